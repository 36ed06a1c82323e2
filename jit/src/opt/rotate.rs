//! Rotation: a loop's test is made once above it and then at its bottom, so that an iteration takes one branch.

use riser_nodes::Unary;

use super::duplicate::{Duplicator, drop_head};
use super::edit::{base_and_offset, redirect};
use super::loops::Loops;
use crate::ir::{Graph, Inst, Terminator, Value};

/// The most instructions that are copied.
const MAX_HEADER: usize = 16;
const MIN_TRIPS: f32 = 1.5;

pub(super) fn run(graph: &mut Graph) -> bool {
    let (_, loops) = Loops::normalized(graph);
    let mut duplicator = Duplicator::default();
    for each in &loops.all {
        let header = graph.block(each.header);
        let Terminator::Branch { yes, no, .. } = &header.end else { continue };
        let [stays, leaves] = if each.contains(yes.to) { [yes.to, no.to] } else { [no.to, yes.to] };
        let is_at_bottom = stays == each.latch && graph.block(stays).insts.is_empty();
        let is_cheap =
            header.insts.len() <= MAX_HEADER && !header.insts.iter().any(|&v| matches!(graph.inst(v), Inst::Call(_)));
        if each.contains(leaves) || is_at_bottom || !is_cheap || each.trips(graph) < MIN_TRIPS {
            continue;
        }
        // What is nearly free to compute again need not take a register around the loop.
        let is_free = |&value: &Value| {
            matches!(graph.inst(value), Inst::Unary(Unary::LongToInt, _)) || base_and_offset(graph, value).0 != value
        };
        let free: Vec<Value> = header.insts.iter().copied().filter(is_free).collect();
        let again: Vec<Value> = free.into_iter().map(|value| duplicator.copy_value(graph, value)).collect();
        graph.block_mut(stays).insts.splice(0..0, again);

        let entries = graph.block(each.preheader).frequency;
        let copy = duplicator.copy(graph, each.header, entries);
        drop_head(graph, copy);
        redirect(graph, each.preheader, each.header, copy);
        graph.block_mut(each.header).frequency -= entries;
    }
    duplicator.finish(graph)
}
