//! Splitting and joining paths.

use std::sync::Arc;

use riser_nodes::{Label, Slot};
use riser_shapes::{ClassId, Kind, TypeList};
use smallvec::SmallVec;

use super::builder::{Fact, Tags};
use super::{Evaluator, UNSET};
use crate::ir::{Block, Edge, FrameState, Terminator, Ty, Value};

/// A join remembers up to this many shapes of a value.
const MAX_JOINED_SHAPES: usize = 4;

/// A block that is still open, with the innermost frame as it is at that block's end.
#[derive(Clone)]
pub(super) struct Path {
    pub(super) block: Block,
    pub(super) slots: Vec<Value>,
    /// A state since which nothing has happened that the interpreter could not do again.
    pub(super) checkpoint: Option<Arc<FrameState>>,
}

impl Path {
    pub(super) fn at_entry(slots: usize) -> Path {
        Path { block: Block::ENTRY, slots: vec![UNSET; slots], checkpoint: None }
    }
}

impl Evaluator<'_> {
    /// Takes the current path away, to go on with later.
    pub(super) fn suspend(&mut self) -> Path {
        Path {
            block: self.path.block,
            slots: std::mem::take(&mut self.path.slots),
            checkpoint: self.path.checkpoint.take(),
        }
    }

    pub(super) fn resume(&mut self, path: Path) {
        self.builder.switch_to(path.block);
        self.path = path;
    }

    /// A copy of the current path in a new block, which the current one must be made to branch to.
    pub(super) fn offshoot(&mut self, probability: f32) -> Path {
        let block = self.builder.block_after([self.path.block], self.builder.frequency() * probability);
        Path { block, ..self.path.clone() }
    }

    /// Branches. Gives the path on which the condition is `wanted`, with that probability, and goes on along the
    /// other. The flag tells whether there is another.
    pub(super) fn split(&mut self, condition: Value, wanted: bool, probability: f32) -> (Option<Path>, bool) {
        match self.builder.truth(condition) {
            Some(holds) if holds == wanted => return (Some(self.suspend()), false),
            Some(_) => return (None, true),
            None => {}
        }
        let (taken, other) = (self.offshoot(probability), self.offshoot(1.0 - probability));
        let (yes, no, probability) = if wanted {
            (taken.block, other.block, probability)
        } else {
            (other.block, taken.block, 1.0 - probability)
        };
        self.builder.end(Terminator::Branch { condition, yes: Edge::bare(yes), no: Edge::bare(no), probability });
        self.builder.switch_to(taken.block);
        self.builder.assume(condition, wanted);
        self.resume(other);
        self.builder.assume(condition, !wanted);
        (Some(taken), true)
    }

    /// Ends the current path with one for each key, and one for any other. The keys are sorted, and have probabilities.
    pub(super) fn split_by_key(&mut self, value: Value, keys: &[(i32, f32)], otherwise: f32) -> (Vec<Path>, Path) {
        let paths: Vec<Path> = keys.iter().map(|&(_, probability)| self.offshoot(probability)).collect();
        let other = self.offshoot(otherwise);
        let cases = keys.iter().zip(&paths).map(|(&(key, _), path)| (key, Edge::bare(path.block))).collect();
        self.builder.end(Terminator::Switch { value, cases, default: Edge::bare(other.block) });
        (paths, other)
    }

    /// Writes a slot, whose kind says something of the value.
    pub(super) fn assign(&mut self, slot: Slot, value: Value) {
        self.path.slots[slot.index()] = value;
        if let Kind::Ref(class) = self.scope().instance.method.template().kind(slot)
            && class != ClassId::OBJECT
        {
            let ty = self.vm.shapes.types.class(class, TypeList::EMPTY);
            self.learn_instance(value, ty);
        }
    }

    /// Goes on along one path that stands for all of these, which are at the current statement, if there are any.
    pub(super) fn join(&mut self, mut paths: Vec<Path>) -> Option<()> {
        if paths.len() <= 1 {
            return paths.pop().map(|path| self.resume(path));
        }
        self.join_with(paths.into_iter().map(|path| (path, UNSET)).collect()).map(|_| ())
    }

    /// Joins paths that each have a value besides their slots, and gives the value that stands for those.
    pub(super) fn join_with(&mut self, mut paths: Vec<(Path, Value)>) -> Option<Value> {
        if paths.len() <= 1 {
            let (path, value) = paths.pop()?;
            self.resume(path);
            return Some(value);
        }
        let (method, label) = (self.scope().instance.method, self.scope().label);
        let live: Vec<Slot> = method.liveness().before(method.template(), label).iter().collect();
        let mut columns: Vec<Column> = (0..=live.len()).map(|_| Column::default()).collect();
        for (path, extra) in &paths {
            self.builder.switch_to(path.block);
            let values = live.iter().map(|slot| path.slots[slot.index()]).chain([*extra]);
            columns.iter_mut().zip(values).for_each(|(column, value)| self.add_to(column, value));
        }

        let frequency = paths.iter().map(|(path, _)| self.builder.graph.block(path.block).frequency).sum();
        let block = self.builder.block_after(paths.iter().map(|(path, _)| path.block), frequency);
        let address = |path: &Path| path.checkpoint.as_ref().map(Arc::as_ptr);
        let agree = paths.iter().all(|(path, _)| address(path) == address(&paths[0].0));
        let checkpoint = paths[0].0.checkpoint.clone().filter(|_| agree);
        self.resume(Path { block, slots: vec![UNSET; method.reps.len()], checkpoint });

        let mut edges = vec![Edge::bare(block); paths.len()];
        let mut joined: Vec<Value> = columns.into_iter().map(|column| self.merge(column, &mut edges)).collect();
        for ((path, _), edge) in paths.iter().zip(edges) {
            self.builder.graph.block_mut(path.block).end = Terminator::Jump(edge);
        }
        let extra = joined.pop();
        live.into_iter().zip(joined).for_each(|(slot, value)| self.assign(slot, value));
        extra
    }

    fn add_to(&self, column: &mut Column, value: Value) {
        column.values.push(value);
        if value == UNSET || self.builder.graph.ty(value) != Ty::Ref {
            (column.not_null, column.shapes) = (false, None);
            return;
        }
        column.not_null &= self.builder.is_not_null(value);
        column.shapes = column.shapes.take().zip(self.builder.shapes(value)).and_then(|(mut all, more)| {
            all.extend(more);
            all.sort_unstable();
            all.dedup();
            (all.len() <= MAX_JOINED_SHAPES).then_some(all)
        });
    }

    fn merge(&mut self, column: Column, edges: &mut [Edge]) -> Value {
        let mut merged = column.values[0];
        if column.values.iter().any(|&value| value != merged) {
            merged = self.builder.graph.add_param(self.path.block, self.builder.graph.ty(merged));
            edges.iter_mut().zip(column.values).for_each(|(edge, value)| edge.args.push(value));
        }
        if column.not_null {
            self.builder.learn(merged, Fact::NotNull);
        }
        if let Some(tags) = column.shapes {
            self.builder.learn(merged, Fact::Shapes(tags));
        }
        merged
    }

    /// Ends the current statement, with the value for the slot that it writes.
    pub(super) fn finish(&mut self, value: Option<Value>) -> Option<()> {
        let (method, label) = (self.scope().instance.method, self.scope().label);
        if let (Some(slot), Some(value)) = (method.template().stmt(label).op.written(), value) {
            self.assign(slot, value);
        }
        self.go(label.next())
    }

    /// Sends each of these paths to a statement.
    pub(super) fn send(&mut self, paths: impl IntoIterator<Item = Path>, to: Label) {
        for path in paths {
            self.resume(path);
            self.go(to);
        }
    }
}

/// One slot on each of the paths to a join, and what is known of it on all.
struct Column {
    values: SmallVec<[Value; 4]>,
    not_null: bool,
    shapes: Option<Tags>,
}

impl Default for Column {
    fn default() -> Self {
        Column { values: SmallVec::new(), not_null: true, shapes: Some(Tags::new()) }
    }
}

/// Gathers items by key, in order of arrival.
pub(super) fn grouped<K: PartialEq, T>(items: impl IntoIterator<Item = (K, T)>) -> Vec<(K, Vec<T>)> {
    let mut groups: Vec<(K, Vec<T>)> = Vec::new();
    for (key, item) in items {
        match groups.iter_mut().find(|(known, _)| *known == key) {
            Some((_, group)) => group.push(item),
            None => groups.push((key, vec![item])),
        }
    }
    groups
}
