//! Doing most of a simple loop in bulk, by one copy (`copy`) or with vector instructions (`vectors`).
//!
//! The loop must count, run straight through with no guards, and touch elements only at indices that all grow, or all
//! shrink, by one. The bulk code goes above it and does the first iterations, as many as it can, and the loop itself
//! does the rest. So if arrays turn out to overlap, the bulk code is skipped.

mod copy;
mod vectors;

use riser_nodes::Binary::{self, *};
use riser_nodes::Unary;
use riser_shapes::Rep;

use super::counted::{Counted, Induction, Scope};
use super::edit::{Cursor, Homes, as_integer, jump_of};
use super::fold::associates;
use super::loops::Loops;
use crate::ir::{Edge, Graph, Inst, Terminator, Ty, Value};

const MIN_TRIPS: f32 = 12.0;
/// How often the checks above the bulk code are assumed to pass.
const USUALLY: f32 = 0.9;
/// How many iterations are assumed to be left to the loop.
const REMAINDER: f32 = 5.0;

pub(super) fn run(graph: &mut Graph) -> bool {
    let (flow, loops) = Loops::normalized(graph);
    let homes = Homes::of(graph, &flow);
    let mut changed = false;
    for each in loops.all.iter().filter(|each| each.is_innermost) {
        let trips = each.trips(graph);
        if trips >= MIN_TRIPS
            && let Some(kernel) = Kernel::of(graph, Scope { each, flow: &flow, homes: &homes })
            && (copy::apply(graph, &kernel) || vectors::apply(graph, &kernel))
        {
            each.leave_remainder(graph, REMAINDER / trips);
            changed = true;
        }
    }
    changed
}

struct Access {
    inst: Value,
    array: Value,
    /// The index in the first iteration.
    start: Value,
    index: Value,
    rep: Rep,
    stored: Option<Value>,
}

/// A parameter that gathers one term from each iteration, by an operation whose order does not matter.
struct Reduction {
    position: usize,
    op: Binary,
    term: Value,
}

/// All that a loop does.
struct Kernel<'a> {
    scope: Scope<'a>,
    counted: Counted,
    entry: Edge,
    /// How each index changes in an iteration: 1 or -1.
    direction: i64,
    accesses: Vec<Access>,
    inductions: Vec<Induction>,
    reductions: Vec<Reduction>,
}

impl<'a> Kernel<'a> {
    /// It may leave instructions in the preheader that nothing uses.
    fn of(graph: &mut Graph, scope: Scope<'a>) -> Option<Kernel<'a>> {
        let (each, counted) = (scope.each, scope.counted(graph)?);
        let entry = jump_of(graph, each.preheader).clone();
        let mut kernel =
            Kernel { scope, counted, entry, direction: 1, accesses: vec![], inductions: vec![], reductions: vec![] };
        let test = kernel.counted.test;
        for &block in &each.blocks {
            let data = graph.block(block).clone();
            let ends_in_test = (block, data.insts.len()) == (test.block, test.position);
            if !(matches!(data.end, Terminator::Jump(_)) || ends_in_test)
                || block != each.header && !data.params.is_empty()
            {
                return None;
            }
            for (position, &value) in data.insts.iter().enumerate() {
                match *graph.inst(value) {
                    Inst::LoadElement { array, index, offset: 0, rep } => {
                        kernel.add(graph, value, (array, index, rep), None)?
                    }
                    Inst::StoreElement { array, index, offset: 0, rep, value: stored, .. } => {
                        kernel.add(graph, value, (array, index, rep), Some(stored))?;
                    }
                    Inst::Unary(..) | Inst::Binary(..) | Inst::LoopHead { .. } => {}
                    _ if (block, position) == (test.block, test.position) => {}
                    _ => return None,
                }
            }
        }
        for (position, &param) in graph.block(each.header).params.iter().enumerate() {
            match (scope.induction(graph, param), graph.inst(jump_of(graph, each.latch).args[position])) {
                (Some(induction), _) => kernel.inductions.push(induction),
                (_, &Inst::Binary(op, a, b)) if associates(op) && (a == param) != (b == param) => {
                    kernel.reductions.push(Reduction { position, op, term: if a == param { b } else { a } });
                }
                _ => return None,
            }
        }
        Some(kernel)
    }

    fn add(
        &mut self,
        graph: &mut Graph,
        inst: Value,
        element: (Value, Value, Rep),
        stored: Option<Value>,
    ) -> Option<()> {
        let (array, index, rep) = element;
        if !self.scope.is_invariant(array) || graph.ty(index) != Ty::Int || !self.scope.is_linear(graph, index) {
            return None;
        }
        let mut above = Cursor { graph, block: self.scope.each.preheader };
        let (start, slope) = (self.scope.first(&mut above, index), self.scope.slope(&mut above, index));
        let direction = as_integer(graph, slope).filter(|slope| slope.abs() == 1)?;
        (self.accesses.is_empty() || direction == self.direction).then(|| {
            self.direction = direction;
            self.accesses.push(Access { inst, array, start, index, rep, stored });
        })
    }

    /// Starts the bulk code, which runs only for at least `least` iterations. Returns their number, as a Long.
    fn begin<'g>(&self, graph: &'g mut Graph, least: i64) -> (Cursor<'g>, Value) {
        let mut above = Cursor { graph, block: self.scope.each.preheader };
        let passes = self.counted.passes(&mut above);
        let is_short = above.with_constant(LtLong, passes, least);
        let is_long = above.unary(Unary::Not, is_short);
        above.only_if(is_long, USUALLY, self.entry.clone());
        (above, passes)
    }

    /// Skips the bulk code if `ahead` is in the same array as `behind`, and ahead of it by 1 to `reach - 1` elements.
    fn unless_just_ahead(&self, above: &mut Cursor, ahead: &Access, behind: &Access, reach: Value) {
        if ahead.index == behind.index || !super::memory::may_be_same(above.graph, ahead.array, behind.array) {
            return;
        }
        let [front, back] = [ahead.start, behind.start].map(|start| above.long(start));
        let (high, low) = if self.direction > 0 { (front, back) } else { (back, front) };
        let distance = above.binary(SubLong, high, low);
        let [gap, reach] = [distance, reach].map(|value| above.with_constant(AddLong, value, -1));
        let (is_near, is_same) =
            (above.push(Ty::Int, Inst::Below(gap, reach)), above.binary(EqRef, ahead.array, behind.array));
        let overlaps = above.binary(AndBoolean, is_near, is_same);
        let is_safe = above.unary(Unary::Not, overlaps);
        above.only_if(is_safe, USUALLY, self.entry.clone());
    }

    /// The edge into the loop once `done` iterations, a Long, have been done for it.
    fn resume(&self, above: &mut Cursor, done: Value) -> Edge {
        let (mut edge, done) = (self.entry.clone(), above.unary(Unary::LongToInt, done));
        for induction in &self.inductions {
            let travel = above.binary(MulInt, done, induction.step);
            edge.args[induction.position] = above.binary(AddInt, induction.first, travel);
        }
        edge
    }
}
