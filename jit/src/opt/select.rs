//! If-conversion: a branch that only chooses between cheap integers becomes a selection, if it is hard to predict or
//! the choice is a minimum, a maximum or the test's own outcome.

use riser_nodes::Binary::{self, *};
use riser_nodes::Unary;

use super::edit::{Cursor, as_integer};
use crate::ir::{Block, Edge, Flow, Graph, Inst, Terminator, Ty, Value};

/// A branch that goes the rarer way less often than this is taken to be predictable.
const MIN_BALANCE: f32 = 0.15;
/// The most instructions and selections that may replace a branch.
const MAX_COST: usize = 5;

pub(super) fn run(graph: &mut Graph) -> bool {
    let flow = Flow::of(graph);
    flow.order.iter().rev().fold(false, |changed, &block| convert(graph, &flow, block).is_some() | changed)
}

fn convert(graph: &mut Graph, flow: &Flow, block: Block) -> Option<()> {
    let Terminator::Branch { condition, ref yes, ref no, probability } = graph.block(block).end else { return None };
    let [(yes_insts, yes), (no_insts, no)] = [yes, no].map(|edge| arm(graph, flow, edge));
    let pairs: Vec<(Value, Value)> = yes.args.iter().copied().zip(no.args.iter().copied()).collect();
    let choices = || pairs.iter().filter(|(a, b)| a != b);
    let is_integer = |&(a, _): &(Value, Value)| matches!(graph.ty(a), Ty::Int | Ty::Long);
    if yes.to != no.to || !choices().all(is_integer) {
        return None;
    }
    let insts = [yes_insts, no_insts].concat();
    let is_idiom = insts.is_empty() && choices().all(|&(a, b)| idiom(graph, condition, a, b).is_some());
    let is_balanced = probability.min(1.0 - probability) >= MIN_BALANCE;
    if !(is_idiom || is_balanced && insts.len() + choices().count() <= MAX_COST) {
        return None;
    }

    let to = yes.to;
    graph.block_mut(block).insts.extend(insts);
    let mut cursor = Cursor { graph, block };
    let mut choose = |&(yes, no): &(Value, Value)| {
        let choice = idiom(cursor.graph, condition, yes, no).unwrap_or(Inst::Select { condition, yes, no });
        if yes == no { yes } else { cursor.push(cursor.graph.ty(yes), choice) }
    };
    let args = pairs.iter().map(&mut choose).collect();
    cursor.jump(Edge { to, args });
    Some(())
}

/// The instructions on one side of a branch, if they can run on the other too, and the edge after them.
fn arm<'a>(graph: &'a Graph, flow: &Flow, edge: &'a Edge) -> (&'a [Value], &'a Edge) {
    let data = graph.block(edge.to);
    let is_cheap = |&value: &Value| match *graph.inst(value) {
        Inst::Unary(op, operand) => {
            [graph.ty(operand), Ty::of(op.result())].iter().all(|ty| matches!(ty, Ty::Int | Ty::Long))
        }
        Inst::Binary(op, _, right) if op.divides() => {
            as_integer(graph, right).is_some_and(|divisor| divisor > 0 && divisor.count_ones() == 1)
        }
        Inst::Binary(_, left, _) => matches!(graph.ty(left), Ty::Int | Ty::Long),
        ref other => matches!(other, Inst::Select { .. }),
    };
    match &data.end {
        Terminator::Jump(onward)
            if flow.predecessors[edge.to.index()].len() == 1
                && data.params.is_empty()
                && data.insts.iter().all(is_cheap) =>
        {
            (&data.insts, onward)
        }
        _ => (&[], edge),
    }
}

fn idiom(graph: &Graph, condition: Value, yes: Value, no: Value) -> Option<Inst> {
    let ordered = |min: Binary, max: Binary, a, b| match (yes, no) {
        pair if pair == (a, b) => Some(Inst::Binary(min, a, b)),
        pair if pair == (b, a) => Some(Inst::Binary(max, a, b)),
        _ => None,
    };
    match (graph.inst(condition), graph.ty(yes), as_integer(graph, yes), as_integer(graph, no)) {
        (_, Ty::Int, Some(1), Some(0)) => Some(Inst::Binary(AndBoolean, condition, condition)),
        (_, Ty::Int, Some(0), Some(1)) => Some(Inst::Unary(Unary::Not, condition)),
        (&Inst::Binary(LtInt, a, b), ..) => ordered(MinInt, MaxInt, a, b),
        (&Inst::Binary(LtLong, a, b), ..) => ordered(MinLong, MaxLong, a, b),
        _ => None,
    }
}
