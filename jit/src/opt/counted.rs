//! Loops that count: their induction variables, the test that ends them, and Ints that move in step with them.

use riser_nodes::Binary::*;
use riser_nodes::Unary;

use super::edit::{Cursor, Homes, as_integer, base_and_offset, jump_of, keep_edge};
use super::loops::{Loop, Loops};
use crate::ir::{Block, Exit, Flow, Graph, Inst, Terminator, Ty, Value};

/// Steps and offsets are at most this big, so that arithmetic on them cannot overflow.
const MAX_STEP: i64 = 1 << 16;
/// How deep an index's expression is followed.
const MAX_DEPTH: u32 = 6;

/// A loop in normal form, with what is needed to ask about its values.
#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    pub(super) each: &'a Loop,
    pub(super) flow: &'a Flow,
    pub(super) homes: &'a Homes,
}

/// An Int parameter of the header that grows by the same amount in every iteration.
#[derive(Clone, Copy)]
pub(super) struct Induction {
    pub(super) position: usize,
    pub(super) first: Value,
    pub(super) step: Value,
}

/// A test that every iteration makes, and that leaves the loop if it fails.
#[derive(Clone, Copy)]
pub(super) struct Test {
    pub(super) block: Block,
    /// The index of the guard among the block's instructions. Their number stands for the block's branch.
    pub(super) position: usize,
    pub(super) condition: Value,
    /// The outcome with which the loop goes on.
    pub(super) holds: bool,
}

/// A loop that goes on while `counter + lead` has not passed a limit.
pub(super) struct Counted {
    pub(super) test: Test,
    pub(super) counter: Induction,
    pub(super) step: i64,
    lead: i64,
    limit: Value,
    is_inclusive: bool,
}

impl Scope<'_> {
    pub(super) fn is_invariant(&self, value: Value) -> bool {
        self.each.is_invariant(self.homes, value)
    }

    pub(super) fn induction(&self, graph: &Graph, param: Value) -> Option<Induction> {
        let position = graph.block(self.each.header).params.iter().position(|&each| each == param)?;
        let Inst::Binary(AddInt, a, b) = *graph.inst(jump_of(graph, self.each.latch).args[position]) else {
            return None;
        };
        let step = [(a, b), (b, a)].into_iter().find(|&(base, step)| base == param && self.is_invariant(step))?.1;
        Some(Induction { position, first: jump_of(graph, self.each.preheader).args[position], step })
    }

    /// The branches first, since a guard ends a loop only if that has not yet been seen to end.
    pub(super) fn tests(&self, graph: &Graph) -> Vec<Test> {
        let (mut branches, mut guards) = (Vec::new(), Vec::new());
        for &block in self.each.blocks.iter().filter(|&&block| self.flow.dominates(block, self.each.latch)) {
            let data = graph.block(block);
            for (position, &value) in data.insts.iter().enumerate() {
                if let Inst::Guard { condition, expect, .. } = *graph.inst(value) {
                    guards.push(Test { block, position, condition, holds: expect });
                }
            }
            if let Terminator::Branch { condition, ref yes, ref no, .. } = data.end
                && self.each.contains(yes.to) != self.each.contains(no.to)
            {
                branches.push(Test { block, position: data.insts.len(), condition, holds: self.each.contains(yes.to) });
            }
        }
        branches.append(&mut guards);
        branches
    }

    /// The counter in `counter + lead`, with its constant step and that lead.
    fn counter(&self, graph: &Graph, value: Value) -> Option<(Induction, i64, i64)> {
        let (param, lead) = base_and_offset(graph, value);
        let counter = self.induction(graph, param)?;
        let step = as_integer(graph, counter.step)?;
        let is_modest = (1..=MAX_STEP).contains(&step.abs()) && (0..=MAX_STEP).contains(&(lead * step.signum()));
        is_modest.then_some((counter, step, lead))
    }

    pub(super) fn counted(&self, graph: &Graph) -> Option<Counted> {
        self.tests(graph).into_iter().find_map(|test| {
            let Inst::Binary(LtInt, left, right) = *graph.inst(test.condition) else { return None };
            let (moving, limit) = if self.is_invariant(right) { (left, right) } else { (right, left) };
            let (counter, step, lead) = self.counter(graph, moving)?;
            let goes_up = (moving == left) == test.holds;
            let counted = Counted { test, counter, step, lead, limit, is_inclusive: !test.holds };
            (self.is_invariant(limit) && goes_up == (step > 0)).then_some(counted)
        })
    }

    /// Whether an Int changes by the same amount in every iteration, with wrapping.
    pub(super) fn is_linear(&self, graph: &Graph, value: Value) -> bool {
        self.is_linear_within(graph, value, MAX_DEPTH)
    }

    fn is_linear_within(&self, graph: &Graph, value: Value, depth: u32) -> bool {
        let is_linear = |operand| depth > 0 && self.is_linear_within(graph, operand, depth - 1);
        self.is_invariant(value)
            || match *graph.inst(value) {
                Inst::Param => self.induction(graph, value).is_some(),
                Inst::Unary(Unary::NegInt, a) => is_linear(a),
                Inst::Binary(AddInt | SubInt, a, b) => is_linear(a) && is_linear(b),
                Inst::Binary(MulInt | ShlInt, a, b) if self.is_invariant(b) => is_linear(a),
                Inst::Binary(MulInt, a, b) => self.is_invariant(a) && is_linear(b),
                _ => false,
            }
    }

    /// Computes above the loop what a linear Int is in the first iteration.
    pub(super) fn first(&self, above: &mut Cursor, value: Value) -> Value {
        if self.is_invariant(value) {
            return value;
        }
        if let Some(induction) = self.induction(above.graph, value) {
            return induction.first;
        }
        let mut inst = above.graph.inst(value).clone();
        inst.direct_operands_mut(&mut |operand| *operand = self.first(above, *operand));
        above.push(Ty::Int, inst)
    }

    /// Computes above the loop how much a linear Int changes in an iteration.
    pub(super) fn slope(&self, above: &mut Cursor, value: Value) -> Value {
        let (op, left, right) = match *above.graph.inst(value) {
            _ if self.is_invariant(value) => return above.graph.int(0),
            Inst::Unary(_, a) => (SubInt, above.graph.int(0), self.slope(above, a)),
            Inst::Binary(op @ (AddInt | SubInt), a, b) => (op, self.slope(above, a), self.slope(above, b)),
            Inst::Binary(op, a, b) if self.is_invariant(b) => (op, self.slope(above, a), b),
            Inst::Binary(op, a, b) => (op, self.slope(above, b), a),
            _ => return self.induction(above.graph, value).expect("a linear parameter is an induction variable").step,
        };
        match (above.graph.as_constant(left), above.graph.as_constant(right)) {
            (Some(a), Some(b)) => above.graph.constant(Ty::Int, op.apply(a, b)),
            _ => above.binary(op, left, right),
        }
    }
}

impl Test {
    pub(super) fn is_branch(&self, graph: &Graph) -> bool {
        self.position == graph.block(self.block).insts.len()
    }

    pub(super) fn is_before(&self, flow: &Flow, block: Block, position: usize) -> bool {
        if block == self.block { self.position < position } else { flow.dominates(self.block, block) }
    }

    /// Removes the test from a copy of its block, where it is known to pass.
    pub(super) fn drop_from(&self, graph: &mut Graph, copy: Block) {
        if self.is_branch(graph) {
            keep_edge(graph, copy, usize::from(!self.holds));
        } else {
            graph.block_mut(copy).insts.remove(self.position);
        }
    }

    fn replace(&self, graph: &mut Graph, test: Inst) {
        let new = graph.add(Ty::Int, test);
        match graph.block(self.block).insts.get(self.position) {
            Some(&guard) => graph.inst_mut(guard).direct_operands_mut(&mut |condition| *condition = new),
            None => {
                if let Terminator::Branch { condition, .. } = &mut graph.block_mut(self.block).end {
                    *condition = new;
                }
            }
        }
        graph.block_mut(self.block).insts.insert(self.position, new);
    }
}

impl Counted {
    /// The first value of the counter, as a Long, that would fail the test if nothing wrapped. Any earlier one passes.
    pub(super) fn end(&self, above: &mut Cursor) -> Value {
        let limit = above.long(self.limit);
        above.with_constant(AddLong, limit, self.step.signum() * i64::from(self.is_inclusive) - self.lead)
    }

    /// How many iterations are sure to pass the test, as a Long that may be negative.
    pub(super) fn passes(&self, above: &mut Cursor) -> Value {
        let (first, end) = (above.long(self.counter.first), self.end(above));
        let distance =
            if self.step > 0 { above.binary(SubLong, end, first) } else { above.binary(SubLong, first, end) };
        let rounded = above.with_constant(AddLong, distance, self.step.abs() - 1);
        above.with_constant(DivLong, rounded, self.step.abs())
    }

    /// Guards that nothing wraps, so that the test fails right after [`Counted::passes`] iterations.
    pub(super) fn guard_against_wrapping(&self, above: &mut Cursor, exit: &Exit) {
        let overshoot = self.step.abs() - 1 + i64::from(self.is_inclusive);
        for (value, margin) in [(self.limit, overshoot), (self.counter.first, self.lead.abs())] {
            if margin > 0 {
                let edge = if self.step > 0 { i64::from(i32::MAX) - margin + 1 } else { i64::from(i32::MIN) + margin };
                let is_below = above.with_constant(LtInt, value, edge);
                above.guard(is_below, self.step > 0, exit);
            }
        }
    }
}

/// Makes `counter != limit` into an ordering, behind a guard that the counter starts on the near side of the limit.
/// A Range's loops are written that way, to be right at the ends of Int.
pub(super) fn order_equalities(graph: &mut Graph) -> bool {
    let (flow, loops) = Loops::normalized(graph);
    let homes = Homes::of(graph, &flow);
    let mut changed = false;
    for each in &loops.all {
        let scope = Scope { each, flow: &flow, homes: &homes };
        let is_counted = scope.counted(graph).is_some_and(|counted| counted.test.is_branch(graph));
        let Some(&test) = scope.tests(graph).first().filter(|test| !test.holds && !is_counted) else { continue };
        let Inst::Binary(EqInt, left, right) = *graph.inst(test.condition) else { continue };
        let (moving, limit) = if scope.is_invariant(right) { (left, right) } else { (right, left) };
        if let Some((_, step @ (1 | -1), _)) = scope.counter(graph, moving)
            && scope.is_invariant(limit)
            && let Some(exit) = each.entry_exit(graph)
        {
            let mut above = Cursor { graph, block: each.preheader };
            let first = scope.first(&mut above, moving);
            let ordered = |a, b| if step > 0 { (a, b) } else { (b, a) };
            let (far, near) = ordered(limit, first);
            let is_past = above.binary(LtInt, far, near);
            above.guard(is_past, false, &exit);
            let (far, near) = ordered(limit, moving);
            test.replace(graph, Inst::Binary(LeInt, far, near));
            changed = true;
        }
    }
    changed
}
