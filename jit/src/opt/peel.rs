//! Peeling: a loop's first iteration runs in a copy of its body, so that the others start from what it has done.

use super::duplicate::{Duplicator, drop_head};
use super::edit::{is_allocation, jump_of, redirect};
use super::loops::{Loop, Loops};
use crate::ir::{Graph, Inst, Value};

const MAX_SIZE: usize = 150;
const MIN_TRIPS: f32 = 3.0;

/// Peels the loops that replace an object in every iteration, but start with one from elsewhere: a fold's accumulator,
/// say. Then every iteration starts with a new object, which escape analysis can keep virtual.
pub(super) fn accumulators(graph: &mut Graph) -> bool {
    let (_, loops) = Loops::normalized(graph);
    let mut duplicator = Duplicator::default();
    for each in loops.all.iter().filter(|each| each.is_innermost) {
        let (first, next) = (&jump_of(graph, each.preheader).args, &jump_of(graph, each.latch).args);
        let accumulates = graph.block(each.header).params.iter().enumerate().any(|(index, &param)| {
            matches!(graph.inst(next[index]), Inst::New(_))
                && !is_allocation(graph, first[index])
                && [param, next[index]].into_iter().all(|object| is_only_read(graph, each, object))
        });
        if accumulates && each.size(graph) <= MAX_SIZE && each.trips(graph) >= MIN_TRIPS {
            peel(graph, &mut duplicator, each);
        }
    }
    duplicator.finish(graph)
}

fn is_only_read(graph: &Graph, each: &Loop, object: Value) -> bool {
    let mut escapes = false;
    for inst in each.insts(graph).map(|value| graph.inst(value)) {
        if !inst.is_pure() && !matches!(inst, Inst::Load { .. }) {
            inst.direct_operands(&mut |&operand| escapes |= operand == object);
        }
    }
    !escapes
}

pub(super) fn peel(graph: &mut Graph, duplicator: &mut Duplicator, each: &Loop) {
    let copies = duplicator.copy_loop(graph, each, each.trips(graph).max(1.0).recip());
    copies.iter().for_each(|&from| redirect(graph, from, copies[0], each.header));
    redirect(graph, each.preheader, each.header, copies[0]);
    drop_head(graph, copies[0]);
}
