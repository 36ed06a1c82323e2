//! One walk down the dominator tree that folds, numbers values, forwards loads, and removes decided tests.
//!
//! These feed each other, so they are done together: a load that is forwarded makes a test the twin of an earlier one,
//! whose outcome is known below it, so that an edge dies and a merge has only one value.

use ahash::AHashMap;
use riser_nodes::{Binary, Unary};
use riser_shapes::{Rep, Tag};
use smallvec::SmallVec;

use super::edit::{Replacements, evident_tag, incoming, keep_edge, selector, taken_edge};
use super::fold::{Folded, fold, narrow_rep};
use super::loops::Loops;
use super::memory::{Known, Location, Writes};
use crate::ir::{Block, Flow, Graph, Inst, Terminator, Ty, Value};

/// An array of at most this constant length is made with no exit, so that it can be dropped or made virtual.
const SMALL_ARRAY: u64 = 64;

/// Returns whether an edge has gone, after which another run may find more.
pub(super) fn run(graph: &mut Graph) -> bool {
    let flow = Flow::of(graph);
    let loops = Loops::of(graph, &flow);
    let mut children = vec![SmallVec::<[Block; 2]>::new(); graph.blocks.len()];
    flow.order[1..].iter().for_each(|&block| children[flow.dominator(block).index()].push(block));
    let mut pass = Simplifier {
        merged_objects: merged_objects(graph, &flow),
        loop_writes: loops.all.iter().map(|each| (each.header, Writes::of_blocks(graph, &each.blocks))).collect(),
        arrivals: vec![SmallVec::new(); graph.blocks.len()],
        leaving: vec![Known::default(); graph.blocks.len()],
        replacements: Replacements::default(),
        numbers: AHashMap::default(),
        constants: AHashMap::default(),
        undo: Vec::new(),
        known: Known::default(),
        kept: Vec::new(),
        lost_edge: false,
        graph,
    };
    // Children are visited in reverse postorder, so each block comes after all of its forward predecessors.
    let mut pending = vec![(Block::ENTRY, 0)];
    while let Some((block, scope)) = pending.pop() {
        pass.leave_scopes(scope);
        if block == Block::ENTRY || !pass.arrivals[block.index()].is_empty() {
            pass.block(block);
            pending.extend(children[block.index()].iter().rev().map(|&child| (child, pass.undo.len())));
        }
    }
    pass.lost_edge
}

enum Undo {
    Number(Inst),
    Constant(Value),
}

struct Simplifier<'a> {
    graph: &'a mut Graph,
    /// The parameters that are never null, with their tag if it is always the same.
    merged_objects: AHashMap<Value, Option<Tag>>,
    loop_writes: AHashMap<Block, Writes>,
    /// By block, the live edges into it so far: their source and index.
    arrivals: Vec<SmallVec<[(Block, usize); 2]>>,
    leaving: Vec<Known>,
    replacements: Replacements,
    numbers: AHashMap<Inst, Value>,
    /// What the tests above have shown values to be.
    constants: AHashMap<Value, Value>,
    undo: Vec<Undo>,
    known: Known,
    /// The new instructions of the current block.
    kept: Vec<Value>,
    lost_edge: bool,
}

impl Simplifier<'_> {
    fn leave_scopes(&mut self, depth: usize) {
        for undo in self.undo.drain(depth..) {
            match undo {
                Undo::Number(inst) => self.numbers.remove(&inst),
                Undo::Constant(value) => self.constants.remove(&value),
            };
        }
    }

    fn block(&mut self, block: Block) {
        self.enter(block);
        let mut cut_short = None;
        for value in std::mem::take(&mut self.graph.block_mut(block).insts) {
            self.graph.nodes[value.index()]
                .inst
                .operands_mut(&mut |operand| *operand = self.replacements.get(*operand));
            cut_short = self.inst(value);
            if cut_short.is_some() {
                self.lost_edge = true;
                break;
            }
        }
        let data = self.graph.block_mut(block);
        data.insts = std::mem::take(&mut self.kept);
        match cut_short {
            Some(end) => data.end = end,
            None => data.end.operands_mut(&mut |operand| *operand = self.replacements.get(*operand)),
        }
        self.end(block);
        self.leaving[block.index()] = std::mem::take(&mut self.known);
    }

    fn enter(&mut self, block: Block) {
        let arrivals = self.arrivals[block.index()].clone();
        let is_header = self.loop_writes.contains_key(&block);
        if let [(from, index)] = arrivals[..] {
            self.known = self.leaving[from.index()].clone();
            let end = &self.graph.block(from).end;
            if !is_header {
                let passed = self.graph.block(block).params.iter().zip(&end.edges()[index].args);
                passed.for_each(|(&param, &arg)| self.replacements.set(param, arg));
            }
            match *end {
                Terminator::Branch { condition, .. } => self.assume(condition, index == 0),
                Terminator::Switch { value, ref cases, .. } if index < cases.len() => {
                    let key = cases[index].0;
                    let key = self.graph.int(key);
                    self.learn(value, key);
                }
                _ => {}
            }
        } else if !arrivals.is_empty() {
            self.merge_memory(block, &arrivals, is_header);
        }
        if let Some(writes) = self.loop_writes.get(&block).cloned() {
            self.forget(&writes);
        }
    }

    /// Keeps what is known on every edge. Where the values differ, a new parameter holds them, and dies if unused.
    fn merge_memory(&mut self, block: Block, arrivals: &[(Block, usize)], is_header: bool) {
        for (location, first) in self.leaving[arrivals[0].0.index()].0.clone() {
            let values = arrivals.iter().map(|(from, _)| self.leaving[from.index()].get(location));
            let Some(values) = values.collect::<Option<SmallVec<[Value; 4]>>>() else { continue };
            if values.iter().all(|&value| value == first) {
                self.known.remember(location, first);
            } else if !is_header {
                let param = self.graph.add_param(block, Ty::of(location.rep()));
                for (&(from, index), value) in arrivals.iter().zip(values) {
                    self.graph.block_mut(from).end.edges_mut()[index].args.push(value);
                }
                self.known.remember(location, param);
            }
        }
    }

    /// Returns the block's new end, if control never gets past the instruction.
    fn inst(&mut self, value: Value) -> Option<Terminator> {
        let inst = self.graph.inst(value);
        let location = Location::of(self.graph, inst);
        match (inst, location) {
            (Inst::Guard { .. }, _) => return self.guard(value),
            (Inst::Load { .. } | Inst::LoadElement { .. }, Some(location)) => {
                let is_pure = inst.is_pure();
                let loaded = self.known.get(location).or_else(|| is_pure.then(|| self.pure(value)));
                match loaded {
                    Some(loaded) if loaded != value => self.replacements.set(value, loaded),
                    Some(_) => {}
                    None => {
                        self.known.remember(location, value);
                        self.kept.push(value);
                    }
                }
                return None;
            }
            (&Inst::Store { value: stored, .. } | &Inst::StoreElement { value: stored, .. }, Some(location)) => {
                if self.known.get(location) == Some(stored) {
                    return None;
                }
                self.known.store(self.graph, location, stored);
            }
            (Inst::New(object), _) => {
                for &(field, held) in &object.fields {
                    self.known.remember(Location::Field { object: value, field }, held);
                }
            }
            (&Inst::NewArray { tag, length, .. }, _) => {
                if self.graph.as_constant(length).is_some_and(|length| length <= SMALL_ARRAY) {
                    *self.graph.inst_mut(value) = Inst::NewArray { tag, length, exit: None };
                }
            }
            _ if inst.is_pure() => {
                let result = self.pure(value);
                if result != value {
                    self.replacements.set(value, result);
                }
                return None;
            }
            _ => {
                let mut writes = Writes::default();
                writes.add(inst);
                self.forget(&writes);
            }
        }
        self.kept.push(value);
        None
    }

    fn forget(&mut self, writes: &Writes) {
        let mut known = std::mem::take(&mut self.known);
        let null = self.graph.zero(Ty::Ref);
        known.forget(writes, |value| {
            let test = self.numbers.get(&Inst::Binary(Binary::EqRef, value, null));
            evident_tag(self.graph, value).is_some() || test.and_then(|&test| self.constant(test)) == Some(0)
        });
        self.known = known;
    }

    /// What stands for a pure instruction: an earlier value, or itself in its simplest form, which is then kept.
    fn pure(&mut self, value: Value) -> Value {
        loop {
            let mut inst = self.graph.inst(value).clone();
            if matches!(inst, Inst::Unary(..) | Inst::Binary(..)) {
                inst.direct_operands_mut(&mut |operand| *operand = self.known_field(*operand));
                *self.graph.inst_mut(value) = inst.clone();
            }
            match self.fold_here(&inst) {
                Some(Folded::Value(result)) => return result,
                Some(Folded::Inst(simpler)) => *self.graph.inst_mut(value) = simpler,
                Some(Folded::Not(test)) => {
                    let test = self.graph.add(Ty::Int, test);
                    let test = self.pure(test);
                    *self.graph.inst_mut(value) = Inst::Unary(Unary::Not, test);
                }
                Some(Folded::Nested(op, inner, constant)) => {
                    let inner = self.graph.add(self.graph.ty(constant), inner);
                    let inner = self.pure(inner);
                    *self.graph.inst_mut(value) = Inst::Binary(op, inner, constant);
                }
                None => {
                    if let Some(&twin) = self.numbers.get(&inst) {
                        let is_test = narrow_rep(&inst) == Some(Rep::Boolean);
                        return self.constants.get(&twin).copied().filter(|_| is_test).unwrap_or(twin);
                    }
                    self.numbers.insert(inst.clone(), value);
                    self.undo.push(Undo::Number(inst));
                    self.kept.push(value);
                    return value;
                }
            }
        }
    }

    /// A field's value, as a constant if a test has shown which. A Range's step is often known only that way.
    fn known_field(&self, value: Value) -> Value {
        let is_field = matches!(self.graph.inst(value), Inst::Load { .. });
        self.constants.get(&value).copied().filter(|_| is_field).unwrap_or(value)
    }

    /// Folds with what is known here. Only tests use all of that, since a loop's counter must keep its form on every
    /// path.
    fn fold_here(&mut self, inst: &Inst) -> Option<Folded> {
        match *inst {
            Inst::TagOf(object) if let Some(Some(tag)) = self.merged_objects.get(&object) => {
                return Some(Folded::Value(self.graph.int(tag.bits() as i32)));
            }
            Inst::Binary(Binary::EqRef, object, other)
                if self.merged_objects.contains_key(&object) && self.graph.as_constant(other) == Some(0) =>
            {
                return Some(Folded::Value(self.graph.int(0)));
            }
            _ => {}
        }
        let is_test = narrow_rep(inst) == Some(Rep::Boolean);
        if is_test || matches!(inst, Inst::Binary(Binary::AndInt, ..) | Inst::Select { .. }) {
            let mut informed = inst.clone();
            informed.direct_operands_mut(&mut |operand| *operand = *self.constants.get(operand).unwrap_or(operand));
            if informed != *inst
                && let Some(decided @ Folded::Value(_)) = fold(self.graph, &informed)
            {
                return Some(decided);
            }
        }
        fold(self.graph, inst)
    }

    fn guard(&mut self, value: Value) -> Option<Terminator> {
        let Inst::Guard { condition, expect, .. } = *self.graph.inst(value) else { return None };
        let (test, negated) = self.without_negation(condition);
        let holds = expect != negated;
        match self.constant(test) {
            Some(word) if (word != 0) == holds => None,
            Some(_) => self.graph.inst(value).exit().map(|exit| Terminator::Deoptimize(Box::new(exit.clone()))),
            None => {
                if let Inst::Guard { condition, expect, .. } = self.graph.inst_mut(value) {
                    (*condition, *expect) = (test, holds);
                }
                self.kept.push(value);
                self.assume(test, holds);
                None
            }
        }
    }

    fn end(&mut self, block: Block) {
        if let Some(chosen_by) = selector(&self.graph.block(block).end) {
            let (test, negated) = self.without_negation(chosen_by);
            if let Terminator::Branch { condition, yes, no, probability } = &mut self.graph.block_mut(block).end
                && negated
            {
                std::mem::swap(yes, no);
                (*condition, *probability) = (test, 1.0 - *probability);
            }
            let end = &self.graph.block(block).end;
            if let Some(word) = selector(end).and_then(|value| self.constant(value)) {
                keep_edge(self.graph, block, taken_edge(end, word));
                self.lost_edge = true;
            }
        }
        for (index, to) in self.graph.successors(block).into_iter().enumerate() {
            self.arrivals[to.index()].push((block, index));
        }
    }

    fn without_negation(&self, condition: Value) -> (Value, bool) {
        match *self.graph.inst(condition) {
            Inst::Unary(Unary::Not, test) => (test, true),
            _ => (condition, false),
        }
    }

    fn constant(&self, value: Value) -> Option<u64> {
        self.graph.as_constant(self.constants.get(&value).copied().unwrap_or(value))
    }

    fn assume(&mut self, condition: Value, holds: bool) {
        let outcome = self.graph.int(holds.into());
        self.learn(condition, outcome);
        match (self.graph.inst(condition), holds) {
            (&Inst::Unary(Unary::Not, test), _) => self.assume(test, !holds),
            (&Inst::Binary(Binary::AndBoolean, left, right), true)
            | (&Inst::Binary(Binary::OrBoolean, left, right), false) => {
                [left, right].into_iter().for_each(|part| self.assume(part, holds));
            }
            (&Inst::Binary(Binary::EqInt | Binary::EqLong, value, constant), true)
                if self.graph.as_constant(constant).is_some() =>
            {
                self.learn(value, constant);
            }
            _ => {}
        }
    }

    fn learn(&mut self, value: Value, constant: Value) {
        if self.constant(value).is_none() {
            self.constants.insert(value, constant);
            self.undo.push(Undo::Constant(value));
        }
    }
}

/// Finds the parameters that only ever receive new or constant objects, and the tag that those share, if they do.
fn merged_objects(graph: &Graph, flow: &Flow) -> AHashMap<Value, Option<Tag>> {
    #[derive(Clone, Copy, PartialEq)]
    enum Seen {
        Nothing,
        Objects(Option<Tag>),
        Anything,
    }
    let incoming = incoming(graph, flow);
    let params = flow.order[1..].iter().flat_map(|&block| &graph.block(block).params).copied();
    let params: Vec<Value> = params.filter(|&param| graph.ty(param) == Ty::Ref).collect();
    let mut seen: AHashMap<Value, Seen> = params.iter().map(|&param| (param, Seen::Nothing)).collect();
    loop {
        let mut changed = false;
        for &param in &params {
            let of = |&arg: &Value| match evident_tag(graph, arg) {
                Some(tag) => Seen::Objects(Some(tag)),
                None => seen.get(&arg).copied().unwrap_or(Seen::Anything),
            };
            let all = incoming[param.index()].iter().map(of).fold(Seen::Nothing, |all, one| match (all, one) {
                (Seen::Nothing, other) | (other, Seen::Nothing) => other,
                (Seen::Objects(a), Seen::Objects(b)) => Seen::Objects(a.filter(|_| a == b)),
                _ => Seen::Anything,
            });
            changed |= seen.insert(param, all) != Some(all);
        }
        if !changed {
            let objects = |(param, seen)| if let Seen::Objects(tag) = seen { Some((param, tag)) } else { None };
            return seen.into_iter().filter_map(objects).collect();
        }
    }
}
