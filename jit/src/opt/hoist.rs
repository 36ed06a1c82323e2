//! Moving what does not change out of loops: arithmetic, loads that no store in the loop reaches, and guards.
//!
//! A guard that moves fails before the loop starts, so it leaves with the state at the loop's head. A load may move
//! only if no test of its object stays behind. An element's load takes along a bounds check of its own, since the one
//! in the loop may have been proved from tests that stay. A recheck of assumptions is copied, and stays too if the
//! loop has calls.

use ahash::AHashSet;
use riser_nodes::Binary;

use super::edit::{Cursor, Homes, selector};
use super::loops::{Loop, Loops};
use super::memory::{Location, Writes};
use super::rechecks;
use super::tested::Tested;
use crate::ir::{Block, Exit, Flow, Graph, Inst, Reason, Ty, Value};

/// A guard on a path that fewer of the iterations take is more likely to be protected by that path's tests.
const MIN_GUARD_SHARE: f32 = 0.05;

pub(super) fn run(graph: &mut Graph) -> bool {
    let (flow, loops) = Loops::normalized(graph);
    let mut changed = false;
    let mut homes = Homes::of(graph, &flow);
    for each in &loops.all {
        let (writes, exit) = (Writes::of_blocks(graph, &each.blocks), each.entry_exit(graph));
        let tested = Tested::default();
        let above = Cursor { graph, block: each.preheader };
        changed |= Hoister { above, flow: &flow, homes: &mut homes, each, writes, exit, tested }.run();
        graph.block(each.preheader).insts.iter().for_each(|&value| homes.set(value, each.preheader));
    }
    rechecks::run(graph) || changed
}

struct Hoister<'a> {
    above: Cursor<'a>,
    flow: &'a Flow,
    homes: &'a mut Homes,
    each: &'a Loop,
    writes: Writes,
    exit: Option<Exit>,
    /// By the tests that have stayed in the loop so far.
    tested: Tested,
}

impl Hoister<'_> {
    fn run(&mut self) -> bool {
        let mut changed = false;
        // The blocks that run only after a test that is the same in every iteration.
        let mut chosen: AHashSet<Block> = AHashSet::default();
        for &block in &self.each.blocks {
            let graph = &*self.above.graph;
            let parent = self.flow.dominator(block);
            let follows_invariant = self.flow.predecessors[block.index()] == [parent]
                && selector(&graph.block(parent).end).is_some_and(|test| self.is_invariant(test));
            if block != self.each.header && (follows_invariant || chosen.contains(&parent)) {
                chosen.insert(block);
            }
            let frequency = graph.block(block).frequency;
            let always = self.flow.dominates(block, self.each.latch);
            let is_worthwhile = always || frequency >= graph.block(self.each.preheader).frequency;
            let is_common = frequency >= graph.block(self.each.header).frequency * MIN_GUARD_SHARE;
            let may_speculate = is_common && !chosen.contains(&block);

            let mut kept = Vec::new();
            for value in std::mem::take(&mut self.above.graph.block_mut(block).insts) {
                if is_worthwhile && self.hoist(value, may_speculate, always) {
                    changed = true;
                    continue;
                }
                kept.push(value);
                match (self.above.graph.inst(value), &self.exit) {
                    (&Inst::Guard { condition, .. }, _) => self.tested.add(self.above.graph, condition),
                    (&Inst::Recheck { validity, .. }, Some(exit)) => {
                        self.above.push(Ty::Void, Inst::Recheck { validity, exit: Box::new(exit.clone()) });
                    }
                    (Inst::Recheck { .. }, None) => self.tested.add_all(),
                    _ => {}
                }
            }
            self.above.graph.block_mut(block).insts = kept;
            selector(&self.above.graph.block(block).end)
                .into_iter()
                .for_each(|test| self.tested.add(self.above.graph, test));
        }
        changed
    }

    fn is_invariant(&self, value: Value) -> bool {
        self.each.is_invariant(self.homes, value)
    }

    fn hoist(&mut self, value: Value, may_speculate: bool, always: bool) -> bool {
        let graph = &*self.above.graph;
        let inst = graph.inst(value);
        let mut is_invariant = true;
        inst.direct_operands(&mut |&operand| is_invariant &= self.is_invariant(operand));
        if !is_invariant || Location::of(graph, inst).is_some_and(|location| self.writes.may_change(location)) {
            return false;
        }
        let exit = self.exit.as_ref().filter(|_| may_speculate);
        match *inst {
            Inst::Guard { exit: ref own, .. } => {
                // A path that had never been taken says little about iterations that do not come this way.
                let Some(exit) = exit.filter(|_| always || own.reason != Reason::Unreached) else { return false };
                if let Some(own) = self.above.graph.inst_mut(value).exit_mut() {
                    *own = exit.clone();
                }
            }
            Inst::Binary(op, _, divisor) if op.divides() && graph.as_constant(divisor).is_none_or(|word| word == 0) => {
                let Some(exit) = exit else { return false };
                let equal = if graph.ty(divisor) == Ty::Int { Binary::EqInt } else { Binary::EqLong };
                let is_zero = self.above.with_constant(equal, divisor, 0);
                self.above.guard(is_zero, false, exit);
            }
            Inst::Unary(..) | Inst::Binary(..) | Inst::Below(..) | Inst::Select { .. } => {}
            Inst::TagOf(object) | Inst::Length(object) | Inst::Load { object, .. }
                if self.tested.may_read(graph, object) => {}
            Inst::Lookup { tag: key, .. } | Inst::Peek { address: key, .. } if self.tested.may_look_up(graph, key) => {}
            Inst::LoadElement { array, index, offset: 0, .. } | Inst::LoadChar { text: array, index, .. }
                if self.tested.may_read(graph, array) && graph.ty(index) == Ty::Int =>
            {
                let Some(exit) = exit else { return false };
                self.above.guard_bounds(array, index, exit);
            }
            _ => return false,
        }
        self.above.graph.block_mut(self.each.preheader).insts.push(value);
        self.homes.set(value, self.each.preheader);
        true
    }
}
