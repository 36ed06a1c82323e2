//! Loop predication: a guard on an index that moves steadily becomes two checks above the loop, of its first and
//! last values. If one fails, the interpreter runs the loop, and throws in the right iteration or not at all.

use riser_nodes::Binary::*;
use riser_nodes::Unary;

use super::counted::{Counted, Scope};
use super::edit::{Cursor, Homes, jump_of, selector};
use super::loops::Loops;
use crate::ir::{Exit, Graph, Inst, Reason, Ty, Value};

/// In a loop with fewer iterations, the checks above it cost more than they save.
const MIN_TRIPS: f32 = 5.0;
/// How often a loop is assumed to be entered and to run.
const RUNS: f32 = 0.95;
/// A check on a path that fewer of the iterations take stays where it is.
const MIN_SHARE: f32 = 0.05;

/// What an index is compared with.
#[derive(Clone, Copy)]
enum Bound {
    Length(Value),
    /// `index < limit` must be as given.
    Before(Value, bool),
    /// `limit < index` must be as given.
    After(Value, bool),
}

struct Check {
    guard: Value,
    index: Value,
    bound: Bound,
    /// Whether the last iteration, which fails the loop's test, makes it too.
    precedes_test: bool,
}

pub(super) fn run(graph: &mut Graph) -> bool {
    let (flow, loops) = Loops::normalized(graph);
    let homes = Homes::of(graph, &flow);
    let mut changed = false;
    for each in loops.all.iter().filter(|each| each.is_innermost) {
        let scope = Scope { each, flow: &flow, homes: &homes };
        changed |= each.trips(graph) >= MIN_TRIPS && predicate(graph, scope).is_some();
    }
    changed
}

fn predicate(graph: &mut Graph, scope: Scope) -> Option<()> {
    let (counted, exit) = (scope.counted(graph)?, scope.each.entry_exit(graph)?);
    let checks = find_checks(graph, scope, &counted)?;
    let entry = jump_of(graph, scope.each.preheader).clone();
    let mut above = Cursor { graph, block: scope.each.preheader };
    counted.guard_against_wrapping(&mut above, &exit);
    let passes = counted.passes(&mut above);
    let mut ends = Vec::new();
    for check in &checks {
        let (first, slope) = (scope.first(&mut above, check.index), scope.slope(&mut above, check.index));
        let (op, operand) = if check.precedes_test { (MaxLong, 0) } else { (AddLong, -1) };
        let (steps, first, slope) = (above.with_constant(op, passes, operand), above.long(first), above.long(slope));
        let travel = above.binary(MulLong, steps, slope);
        ends.push([first, above.binary(AddLong, first, travel)]);
    }
    for precedes_test in [true, false] {
        if !precedes_test {
            let zero = above.graph.zero(Ty::Long);
            let runs = above.binary(LtLong, zero, passes);
            above.only_if(runs, RUNS, entry.clone());
        }
        for (check, &ends) in checks.iter().zip(&ends).filter(|(check, _)| check.precedes_test == precedes_test) {
            guard_ends(&mut above, check.bound, ends, &exit);
        }
    }
    above.jump(entry);
    for &block in &scope.each.blocks {
        graph.block_mut(block).insts.retain(|&value| checks.iter().all(|check| check.guard != value));
    }
    Some(())
}

/// The ends are Longs. If both pass, and the last is an Int, then nothing between them wraps or fails.
fn guard_ends(above: &mut Cursor, bound: Bound, ends: [Value; 2], exit: &Exit) {
    let (Bound::Length(limit) | Bound::Before(limit, _) | Bound::After(limit, _)) = bound;
    let limit = above.long(limit);
    for end in ends {
        let (test, expect) = match bound {
            Bound::Length(_) => (Inst::Below(end, limit), true),
            Bound::Before(_, holds) => (Inst::Binary(LtLong, end, limit), holds),
            Bound::After(_, holds) => (Inst::Binary(LtLong, limit, end), holds),
        };
        let test = above.push(Ty::Int, test);
        above.guard(test, expect, exit);
    }
    if !matches!(bound, Bound::Length(_)) {
        let wrapped = above.unary(Unary::LongToInt, ends[1]);
        let wrapped = above.long(wrapped);
        let is_int = above.binary(EqLong, wrapped, ends[1]);
        above.guard(is_int, true, exit);
    }
}

/// A branch on the counters may be what keeps a check from failing. If the loop has one, then only the checks that
/// every iteration makes are found, and none if that branch can end the loop.
fn find_checks(graph: &Graph, scope: Scope, counted: &Counted) -> Option<Vec<Check>> {
    let each = scope.each;
    let mut is_steered = false;
    for &block in each.blocks.iter().filter(|&&block| block != counted.test.block || !counted.test.is_branch(graph)) {
        if let Some(condition) = selector(&graph.block(block).end)
            && mentions_only_counters(graph, scope, condition)
        {
            is_steered = true;
            graph.successors(block).iter().all(|&to| each.contains(to)).then_some(())?;
        }
    }
    let mut checks = Vec::new();
    for &block in &each.blocks {
        let is_common = graph.block(block).frequency >= graph.block(each.header).frequency * MIN_SHARE;
        if !(scope.flow.dominates(block, each.latch) || is_common && !is_steered) {
            continue;
        }
        for (position, &guard) in graph.block(block).insts.iter().enumerate() {
            let Inst::Guard { condition, expect, ref exit } = *graph.inst(guard) else { continue };
            // A path that has never been taken may only not have come up yet, unless all iterations decide on it.
            let is_sure = exit.reason == Reason::Fault || scope.flow.dominates(block, each.latch);
            let (index, bound) = match *graph.inst(condition) {
                _ if condition == counted.test.condition || !is_sure => continue,
                Inst::Below(index, length) if expect && scope.is_invariant(length) => (index, Bound::Length(length)),
                Inst::Binary(LtInt, index, limit) if scope.is_invariant(limit) => (index, Bound::Before(limit, expect)),
                Inst::Binary(LtInt, limit, index) if scope.is_invariant(limit) => (index, Bound::After(limit, expect)),
                _ => continue,
            };
            if graph.ty(index) == Ty::Int && scope.is_linear(graph, index) {
                let precedes_test = !counted.test.is_before(scope.flow, block, position);
                checks.push(Check { guard, index, bound, precedes_test });
            }
        }
    }
    (!checks.is_empty()).then_some(checks)
}

fn mentions_only_counters(graph: &Graph, scope: Scope, condition: Value) -> bool {
    let mut is_linear = matches!(graph.inst(condition), Inst::Binary(..) | Inst::Below(..));
    graph.inst(condition).direct_operands(&mut |&operand| is_linear &= scope.is_linear(graph, operand));
    is_linear || scope.is_invariant(condition)
}
