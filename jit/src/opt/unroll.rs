//! Unrolling: a small counted loop gets a loop in front of it that runs several iterations for one test. The original
//! finishes what is left.

use riser_nodes::Binary::*;
use riser_nodes::Unary;

use super::counted::{Counted, Scope};
use super::duplicate::{Duplicator, drop_head};
use super::edit::{Cursor, Homes, jump_of, redirect};
use super::loops::{Loop, Loops};
use crate::ir::{Edge, Graph, Inst, Terminator};

/// The most iterations that are joined, and the most code that they may come to.
const MAX_FACTOR: usize = 4;
const MAX_SIZE: usize = 72;
/// A loop must run this many times for each iteration that is joined.
const TRIPS_PER_COPY: f32 = 4.0;

pub(super) fn run(graph: &mut Graph) -> bool {
    let (flow, loops) = Loops::normalized(graph);
    let homes = Homes::of(graph, &flow);
    let mut duplicator = Duplicator::default();
    for each in loops.all.iter().filter(|each| each.is_innermost) {
        let factor = MAX_FACTOR.min(MAX_SIZE / each.size(graph)).min((each.trips(graph) / TRIPS_PER_COPY) as usize);
        if factor > 1
            && !each
                .insts(graph)
                .any(|value| matches!(graph.inst(value), Inst::Call(_) | Inst::NewArray { .. } | Inst::NewText(_)))
            && let Some(counted) = (Scope { each, flow: &flow, homes: &homes }).counted(graph)
        {
            unroll(graph, &mut duplicator, each, &counted, factor);
        }
    }
    duplicator.finish(graph)
}

fn unroll(graph: &mut Graph, duplicator: &mut Duplicator, each: &Loop, counted: &Counted, factor: usize) {
    let (trips, share) = (each.trips(graph), (factor as f32).recip());
    let mut above = Cursor { graph, block: each.preheader };
    let end = counted.end(&mut above);
    let end = above.with_constant(AddLong, end, -counted.step * (factor as i64 - 1));
    let (clamp, edge) = if counted.step > 0 { (MaxLong, i32::MIN) } else { (MinLong, i32::MAX) };
    let end = above.with_constant(clamp, end, edge.into());
    let end = above.unary(Unary::LongToInt, end);

    let header = graph.add_block(graph.block(each.header).frequency * share);
    let args = jump_of(graph, each.preheader).args.clone();
    let params: Vec<_> = args.iter().map(|&arg| graph.add_param(header, graph.ty(arg))).collect();
    redirect(graph, each.preheader, each.header, header);

    let mut next = header;
    for remaining in (0..factor).rev() {
        let copies = duplicator.copy_loop(graph, each, share);
        for (&original, &copy) in each.blocks.iter().zip(&copies) {
            redirect(graph, copy, copies[0], next);
            if original == counted.test.block {
                counted.test.drop_from(graph, copy);
            }
        }
        if remaining > 0 {
            drop_head(graph, copies[0]);
        }
        next = copies[0];
    }

    let counter = params[counted.counter.position];
    let (near, far) = if counted.step > 0 { (counter, end) } else { (end, counter) };
    let condition = Cursor { graph, block: header }.binary(LtInt, near, far);
    let (yes, no) = (Edge { to: next, args: params.clone() }, Edge { to: each.header, args: params });
    graph.block_mut(header).end = Terminator::Branch { condition, yes, no, probability: 1.0 - factor as f32 / trips };
    each.leave_remainder(graph, factor as f32 / 2.0 / trips);
}
