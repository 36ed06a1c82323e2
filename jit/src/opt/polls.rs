//! Which loops must look at the engine's alarm, in an engine whose calls can be stopped.
//!
//! A stopped call runs no more handlers, so a poll needs no frame state, and the choice can wait until the loops have
//! their final shape. A small loop that walks an array does not poll: it ends with the array, sooner than a collection
//! of the heap would. Most vectorized and unrolled loops are of that kind.

use riser_nodes::Binary::*;
use riser_nodes::Unary;

use super::edit::{Homes, as_integer};
use super::loops::{Loop, Loops};
use crate::ir::{Block, Flow, Graph, Inst, Value};

/// The most instructions that a loop may run for each element that it moves on by, and still not poll.
const MAX_SIZE_PER_ELEMENT: u64 = 64;
/// An index that moves by no more than this leaves its bounds before it can wrap.
const MAX_STRIDE: u64 = 1 << 16;
/// How deep an index's expression is followed.
const MAX_DEPTH: u32 = 8;

/// The headers of the loops that must poll.
pub(crate) fn polled_loops(graph: &Graph, flow: &Flow) -> Vec<Block> {
    if !graph.is_stoppable {
        return Vec::new();
    }
    let homes = Homes::of(graph, flow);
    let loops = Loops::of(graph, flow).all.into_iter();
    loops.filter(|each| must_poll(graph, flow, &homes, each)).map(|each| each.header).collect()
}

pub(super) fn must_poll(graph: &Graph, flow: &Flow, homes: &Homes, each: &Loop) -> bool {
    let predecessors = flow.predecessors[each.header.index()].iter().copied();
    let latches = predecessors.filter(|&from| each.contains(from)).collect();
    graph.is_stoppable && !Walk { graph, flow, homes, each, latches }.is_bounded()
}

struct Walk<'a> {
    graph: &'a Graph,
    flow: &'a Flow,
    homes: &'a Homes,
    each: &'a Loop,
    latches: Vec<Block>,
}

impl Walk<'_> {
    /// Every access is within bounds, so one that each iteration makes further along bounds the iterations.
    fn is_bounded(&self) -> bool {
        let (graph, each) = (self.graph, self.each);
        let may_be_long =
            |value| matches!(graph.inst(value), Inst::Call(_) | Inst::NewArray { .. } | Inst::CopyElements { .. });
        if !each.is_innermost || each.insts(graph).any(may_be_long) {
            return false;
        }
        let strides = (each.size(graph) as u64).div_ceil(MAX_SIZE_PER_ELEMENT)..=MAX_STRIDE;
        let always = each.blocks.iter().filter(|&&block| self.latches.iter().all(|&it| self.flow.dominates(block, it)));
        let mut indices = always.flat_map(|&block| &graph.block(block).insts).filter_map(|&v| index_of(graph.inst(v)));
        indices.any(|index| self.slope(index, MAX_DEPTH).is_some_and(|slope| strides.contains(&slope.unsigned_abs())))
    }

    /// The constant by which a value changes in every iteration.
    fn slope(&self, value: Value, depth: u32) -> Option<i64> {
        if self.each.is_invariant(self.homes, value) {
            return Some(0);
        }
        let slope = |operand| self.slope(operand, depth.checked_sub(1)?);
        match *self.graph.inst(value) {
            Inst::Param => self.step(value),
            Inst::Unary(Unary::IntToLong | Unary::LongToInt, a) => slope(a),
            Inst::Binary(AddInt | AddLong, a, b) => slope(a)?.checked_add(slope(b)?),
            Inst::Binary(SubInt | SubLong, a, b) => slope(a)?.checked_sub(slope(b)?),
            _ => None,
        }
    }

    fn step(&self, param: Value) -> Option<i64> {
        let header = self.each.header;
        let position = self.graph.block(header).params.iter().position(|&each| each == param)?;
        let edges = self.latches.iter().flat_map(|&latch| self.graph.block(latch).end.edges());
        let back = edges.filter(|edge| edge.to == header);
        let mut steps = back.map(|edge| self.distance(param, edge.args[position], MAX_DEPTH));
        let first = steps.next()?;
        first.filter(|_| steps.all(|step| step == first))
    }

    /// The constant that is added to `from` to make `to`.
    fn distance(&self, from: Value, to: Value, depth: u32) -> Option<i64> {
        match *self.graph.inst(to) {
            _ if from == to => Some(0),
            Inst::Binary(AddInt | AddLong, base, step) => {
                self.distance(from, base, depth.checked_sub(1)?)?.checked_add(as_integer(self.graph, step)?)
            }
            _ => None,
        }
    }
}

fn index_of(inst: &Inst) -> Option<Value> {
    match inst {
        Inst::LoadElement { index, .. } | Inst::StoreElement { index, .. } | Inst::LoadChar { index, .. } => {
            Some(*index)
        }
        Inst::Vector { op, operands, .. } if op.touches_memory() => Some(operands[1]),
        _ => None,
    }
}
