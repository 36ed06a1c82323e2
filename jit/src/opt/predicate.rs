//! Loop predication: a bounds check on an index that moves steadily becomes two checks above the loop, of its first and
//! last values. If one fails, the interpreter runs the loop, and throws in the right iteration or not at all.

use riser_nodes::Binary::*;

use super::counted::{Counted, Scope};
use super::edit::{Cursor, Homes, jump_of};
use super::loops::Loops;
use crate::ir::{Graph, Inst, Ty, Value};

/// In a loop with fewer iterations, the checks above it cost more than they save.
const MIN_TRIPS: f32 = 5.0;
/// How often a loop is assumed to be entered and to run.
const RUNS: f32 = 0.95;

struct Check {
    guard: Value,
    index: Value,
    length: Value,
    /// Whether the last iteration, which fails the loop's test, makes it too.
    precedes_test: bool,
}

pub(super) fn run(graph: &mut Graph) -> bool {
    let (flow, loops) = Loops::normalized(graph);
    let homes = Homes::of(graph, &flow);
    let mut changed = false;
    for each in loops.all.iter().filter(|each| each.is_innermost) {
        changed |=
            each.trips(graph) >= MIN_TRIPS && predicate(graph, Scope { each, flow: &flow, homes: &homes }).is_some();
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
        let (steps, start, slope) = (above.with_constant(op, passes, operand), above.long(first), above.long(slope));
        let travel = above.binary(MulLong, steps, slope);
        ends.push((first, above.binary(AddLong, start, travel)));
    }
    for precedes_test in [true, false] {
        if !precedes_test {
            let zero = above.graph.zero(Ty::Long);
            let runs = above.binary(LtLong, zero, passes);
            above.only_if(runs, RUNS, entry.clone());
        }
        for (check, &(first, last)) in
            checks.iter().zip(&ends).filter(|(check, _)| check.precedes_test == precedes_test)
        {
            let starts_within = above.push(Ty::Int, Inst::Below(first, check.length));
            above.guard(starts_within, true, &exit);
            let length = above.long(check.length);
            let ends_within = above.push(Ty::Int, Inst::Below(last, length));
            above.guard(ends_within, true, &exit);
        }
    }
    above.jump(entry);
    for &block in &scope.each.blocks {
        graph.block_mut(block).insts.retain(|&value| checks.iter().all(|check| check.guard != value));
    }
    Some(())
}

/// The bounds checks that every iteration makes. There are none if a second count may end the loop before they fail.
fn find_checks(graph: &Graph, scope: Scope, counted: &Counted) -> Option<Vec<Check>> {
    let mut checks = Vec::new();
    for test in scope.tests(graph).into_iter().filter(|test| test.condition != counted.test.condition) {
        match (graph.inst(test.condition), graph.block(test.block).insts.get(test.position)) {
            (&Inst::Binary(LtInt | EqInt, a, b), None) if scope.is_linear(graph, a) && scope.is_linear(graph, b) => {
                return None;
            }
            (&Inst::Below(index, length), Some(&guard))
                if test.holds
                    && graph.ty(index) == Ty::Int
                    && scope.is_invariant(length)
                    && scope.is_linear(graph, index) =>
            {
                let precedes_test = !counted.test.is_before(scope.flow, test.block, test.position);
                checks.push(Check { guard, index, length, precedes_test });
            }
            _ => {}
        }
    }
    (!checks.is_empty()).then_some(checks)
}
