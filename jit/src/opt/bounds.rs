//! Removing the tests that ranges decide, bounds checks above all, and the sign fix-ups of division.

use riser_nodes::Binary::*;
use riser_nodes::Unary;

use super::edit::{as_integer, integer, selector, split_edge};
use super::loops::Loops;
use super::ranges::{Point, Ranges};
use crate::ir::{Flow, Graph, Inst, Terminator, Ty, Value};

enum Change {
    Decide(Point, bool),
    Rewrite(Value, riser_nodes::Binary, Value, i64),
}

/// Leaves a constant in place of each decided test, and returns whether anything changed.
pub(super) fn run(graph: &mut Graph) -> bool {
    // A test is known only in a block of its own.
    for block in Loops::normalized(graph).0.order {
        if let Terminator::Branch { yes, no, .. } = &graph.block(block).end {
            let passes = [yes, no].map(|edge| edge.args.iter().any(|&arg| graph.ty(arg) == Ty::Int));
            (0..2).filter(|&index| passes[index]).for_each(|index| _ = split_edge(graph, block, index));
        }
    }
    let changes = find_changes(graph);
    for change in &changes {
        match *change {
            Change::Rewrite(value, op, left, right) => {
                *graph.inst_mut(value) = Inst::Binary(op, left, integer(graph, Ty::of(op.operands()[1]), right));
            }
            Change::Decide(Point(block, position), holds) => {
                let outcome = graph.int(holds.into());
                if let Some(&guard) = graph.block(block).insts.get(position) {
                    graph.inst_mut(guard).direct_operands_mut(&mut |condition| *condition = outcome);
                } else if let Terminator::Branch { condition, .. } = &mut graph.block_mut(block).end {
                    *condition = outcome;
                }
            }
        }
    }
    !changes.is_empty()
}

fn find_changes(graph: &Graph) -> Vec<Change> {
    let flow = Flow::of(graph);
    let mut ranges = Ranges::of(graph, &flow);
    let mut changes = Vec::new();
    for &block in &flow.order {
        let data = graph.block(block);
        for (position, &value) in data.insts.iter().enumerate() {
            let at = Point(block, position);
            changes.extend(match *graph.inst(value) {
                Inst::Guard { condition, .. } => ranges.decide(condition, at).map(|holds| Change::Decide(at, holds)),
                Inst::Binary(op @ (DivInt | RemInt | DivLong | RemLong), left, right) => as_integer(graph, right)
                    .filter(|&divisor| divisor > 0 && divisor.count_ones() == 1 && ranges.is_natural(left, at))
                    .map(|divisor| match op {
                        DivInt => Change::Rewrite(value, UshrInt, left, divisor.ilog2().into()),
                        DivLong => Change::Rewrite(value, UshrLong, left, divisor.ilog2().into()),
                        RemInt => Change::Rewrite(value, AndInt, left, divisor - 1),
                        _ => Change::Rewrite(value, AndLong, left, divisor - 1),
                    }),
                Inst::Binary(op @ (MinInt | MaxInt), a, b) => [(a, b), (b, a)]
                    .into_iter()
                    .find(|&(least, greatest)| ranges.is_at_most(least, greatest, 0, at))
                    .map(|(least, greatest)| {
                        Change::Rewrite(value, AddInt, if op == MinInt { least } else { greatest }, 0)
                    }),
                Inst::Unary(Unary::AbsInt, operand) if ranges.is_natural(operand, at) => {
                    Some(Change::Rewrite(value, AddInt, operand, 0))
                }
                _ => None,
            });
        }
        if let (Terminator::Branch { .. }, Some(test)) = (&data.end, selector(&data.end)) {
            let at = Point(block, data.insts.len());
            changes.extend(ranges.decide(test, at).map(|holds| Change::Decide(at, holds)));
        }
    }
    changes
}
