//! One walk down the dominator tree that folds, numbers values, forwards loads, and removes decided tests.
//!
//! These feed each other, so they are done together: a load that is forwarded makes a test the twin of an earlier one,
//! whose outcome is known below it, so that an edge dies and a merge has only one value.

use ahash::AHashMap;
use riser_nodes::{Binary, Unary};
use riser_shapes::{Rep, Tag};
use smallvec::SmallVec;

use super::edit::{Replacements, evident_tag, keep_edge, selector, taken_edge};
use super::fold::{Folded, fold, narrow_rep};
use super::loops::Loops;
use super::memory::{Known, Location, Writes};
use super::merged::merged_objects;
use super::numbering::Numbering;
use crate::ir::{Block, Flow, Graph, Inst, Lists, Terminator, Ty, Value};

/// An array of at most this constant length is made with no exit, so that it can be dropped or made virtual.
const SMALL_ARRAY: u64 = 64;

/// Returns whether an edge has gone, after which another run may find more.
pub(super) fn run(graph: &mut Graph) -> bool {
    let flow = Flow::of(graph);
    let loops = Loops::of(graph, &flow);
    let children = flow.dominator_tree();
    let rooms = flow.order.iter().map(|block| (block.index(), flow.predecessors[block.index()].len()));
    let mut pass = Simplifier {
        merged_objects: merged_objects(graph, &flow),
        loop_writes: loops.all.iter().map(|each| (each.header, Writes::of_blocks(graph, &each.blocks))).collect(),
        arrivals: Lists::with_room(graph.blocks.len(), rooms, (Block::ENTRY, 0)),
        leaving: vec![Known::default(); graph.blocks.len()],
        replacements: Replacements::default(),
        numbering: Numbering::for_graph(graph),
        known: Known::default(),
        kept: Vec::new(),
        lost_edge: false,
        graph,
    };
    // Children are visited in reverse postorder, so each block comes after all of its forward predecessors.
    let mut pending = vec![(Block::ENTRY, 0)];
    while let Some((block, scope)) = pending.pop() {
        pass.numbering.return_to(scope);
        if block == Block::ENTRY || !pass.arrivals[block.index()].is_empty() {
            pass.block(block);
            pending.extend(children[block.index()].iter().rev().map(|&child| (child, pass.numbering.scope())));
        }
    }
    pass.lost_edge
}

struct Simplifier<'a> {
    graph: &'a mut Graph,
    /// The parameters that are never null, with their tag if it is always the same.
    merged_objects: AHashMap<Value, Option<Tag>>,
    loop_writes: AHashMap<Block, Writes>,
    /// By block, the live edges into it so far: their source and index.
    arrivals: Lists<(Block, usize)>,
    leaving: Vec<Known>,
    replacements: Replacements,
    numbering: Numbering,
    known: Known,
    /// The new instructions of the current block.
    kept: Vec<Value>,
    lost_edge: bool,
}

impl Simplifier<'_> {
    fn block(&mut self, block: Block) {
        self.enter(block);
        let mut cut_short = None;
        let mut insts = std::mem::take(&mut self.graph.block_mut(block).insts);
        for value in insts.drain(..) {
            self.graph.nodes[value.index()]
                .inst
                .operands_mut(&mut |operand| *operand = self.replacements.get(*operand));
            cut_short = self.inst(value);
            if cut_short.is_some() {
                self.lost_edge = true;
                break;
            }
        }
        insts.append(&mut self.kept);
        let data = self.graph.block_mut(block);
        data.insts = insts;
        match cut_short {
            Some(end) => data.end = end,
            None => data.end.operands_mut(&mut |operand| *operand = self.replacements.get(*operand)),
        }
        self.end(block);
        self.leaving[block.index()] = std::mem::take(&mut self.known);
    }

    fn enter(&mut self, block: Block) {
        let arrivals = SmallVec::<[_; 4]>::from_slice(&self.arrivals[block.index()]);
        let is_header = self.loop_writes.contains_key(&block);
        if let [(from, index)] = arrivals[..] {
            self.known = self.leaving[from.index()].clone();
            let end = &self.graph.block(from).end;
            if !is_header {
                let passed = self.graph.block(block).params.iter().zip(&end.edge(index).args);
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
        let mut values = Vec::new();
        for (location, first) in self.leaving[arrivals[0].0.index()].0.clone() {
            values.clear();
            values.extend(arrivals.iter().map_while(|(from, _)| self.leaving[from.index()].get(location)));
            if values.len() < arrivals.len() {
                continue;
            }
            if values.iter().all(|&value| value == first) {
                self.known.remember(location, first);
            } else if !is_header {
                let param = self.graph.add_param(block, Ty::of(location.rep()));
                for (&(from, index), &value) in arrivals.iter().zip(&values) {
                    self.graph.block_mut(from).end.edge_mut(index).args.push(value);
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
            let is_null = self.numbering.outcome(Binary::EqRef, value, null);
            evident_tag(self.graph, value).is_some() || is_null.and_then(|it| self.graph.as_constant(it)) == Some(0)
        });
        self.known = known;
    }

    /// What stands for a pure instruction: an earlier value, or itself in its simplest form, which is then kept.
    fn pure(&mut self, value: Value) -> Value {
        loop {
            match *self.graph.inst(value) {
                Inst::Unary(op, a) => *self.graph.inst_mut(value) = Inst::Unary(op, self.known_field(a)),
                Inst::Binary(op, a, b) => {
                    *self.graph.inst_mut(value) = Inst::Binary(op, self.known_field(a), self.known_field(b));
                }
                _ => {}
            }
            let inst = self.graph.inst(value).clone();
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
                    let is_test = narrow_rep(&inst) == Some(Rep::Boolean);
                    if let Some(twin) = self.numbering.twin_or_add(inst, value) {
                        return self.numbering.constant(twin).filter(|_| is_test).unwrap_or(twin);
                    }
                    self.kept.push(value);
                    return value;
                }
            }
        }
    }

    /// A field's value, as a constant if a test has shown which. A Range's step is often known only that way.
    fn known_field(&self, value: Value) -> Value {
        self.numbering.constant(value).filter(|_| matches!(self.graph.inst(value), Inst::Load { .. })).unwrap_or(value)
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
        let mut is_informed = false;
        if is_test || matches!(inst, Inst::Binary(Binary::AndInt, ..) | Inst::Select { .. }) {
            inst.direct_operands(&mut |&operand| is_informed |= self.numbering.constant(operand).is_some());
        }
        if is_informed {
            let mut informed = inst.clone();
            informed
                .direct_operands_mut(&mut |operand| *operand = self.numbering.constant(*operand).unwrap_or(*operand));
            if let Some(decided @ Folded::Value(_)) = fold(self.graph, &informed) {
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
            self.arrivals.push(to.index(), (block, index));
        }
    }

    fn without_negation(&self, condition: Value) -> (Value, bool) {
        match *self.graph.inst(condition) {
            Inst::Unary(Unary::Not, test) => (test, true),
            _ => (condition, false),
        }
    }

    fn constant(&self, value: Value) -> Option<u64> {
        self.graph.as_constant(self.numbering.constant(value).unwrap_or(value))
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
            self.numbering.learn(value, constant);
        }
    }
}
