//! Counting in 64 bits, so that an element's address needs neither an addition nor an extension.
//!
//! The wide counter always agrees with the Int in its low half. It is also equal to it wherever it is used as an index,
//! because it starts at the index of an access that every iteration makes, and in bounds an index cannot wrap.

use riser_nodes::{Binary, Unary};

use super::counted::{Induction, Scope};
use super::edit::{Cursor, Homes, as_integer, base_and_offset, integer, jump_of_mut};
use super::loops::Loops;
use crate::ir::{Block, Graph, Inst, Ty, Value};

/// Bigger steps and offsets are left alone, so that a step from an index in bounds cannot wrap to another.
const MAX_OFFSET: i64 = 1 << 16;

pub(super) fn run(graph: &mut Graph) -> bool {
    let (flow, loops) = Loops::normalized(graph);
    let homes = Homes::of(graph, &flow);
    let mut changed = false;
    for each in loops.all.iter().filter(|each| each.is_innermost) {
        let scope = Scope { each, flow: &flow, homes: &homes };
        for param in graph.block(each.header).params.clone() {
            if let Some(counter) = scope.induction(graph, param) {
                changed |= widen(graph, scope, param, counter).is_some();
            }
        }
    }
    changed
}

fn widen(graph: &mut Graph, scope: Scope, param: Value, counter: Induction) -> Option<()> {
    let each = scope.each;
    let step = as_integer(graph, counter.step).filter(|step| step.abs() <= MAX_OFFSET)?;
    let accesses =
        each.blocks.iter().flat_map(|&block| graph.block(block).insts.iter().map(move |&value| (block, value)));
    let accesses = accesses.filter_map(|(block, value)| match *graph.inst(value) {
        Inst::LoadElement { index, offset: 0, .. } | Inst::StoreElement { index, offset: 0, .. } => {
            let (base, lead) = base_and_offset(graph, index);
            (base == param && lead.abs() <= MAX_OFFSET).then_some((block, value, lead))
        }
        _ => None,
    });
    let accesses: Vec<(Block, Value, i64)> =
        accesses.skip_while(|&(block, ..)| !scope.flow.dominates(block, each.latch)).collect();
    let &(anchor, _, anchor_lead) = accesses.first()?;

    let wide = graph.add(Ty::Long, Inst::Param);
    for (_, access, lead) in accesses.into_iter().filter(|&(block, ..)| scope.flow.dominates(anchor, block)) {
        if let Inst::LoadElement { index, offset, .. } | Inst::StoreElement { index, offset, .. } =
            graph.inst_mut(access)
        {
            (*index, *offset) = (wide, lead as i32);
        }
    }
    let mut above = Cursor { graph, block: each.preheader };
    let first_index = above.with_constant(Binary::AddInt, counter.first, anchor_lead);
    let first_index = above.long(first_index);
    let first = above.with_constant(Binary::AddLong, first_index, -anchor_lead);
    let step = integer(graph, Ty::Long, step);
    let next = graph.append(each.latch, Ty::Long, Inst::Binary(Binary::AddLong, wide, step));
    jump_of_mut(graph, each.preheader).args[counter.position] = first;
    jump_of_mut(graph, each.latch).args[counter.position] = next;

    *graph.inst_mut(param) = Inst::Unary(Unary::LongToInt, wide);
    let header = graph.block_mut(each.header);
    header.params[counter.position] = wide;
    header.insts.insert(0, param);
    Some(())
}
