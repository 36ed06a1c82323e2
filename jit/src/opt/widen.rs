//! Counting in 64 bits, so that an element's address needs neither an addition nor an extension.
//!
//! Accesses whose indices differ only by constants form a *family*, which gets a Long counter. That always agrees with
//! the Int index in its low half. It is also equal to it, because it starts at the index of an access that every
//! iteration makes, and an index that stays in bounds cannot wrap.

use riser_nodes::Binary::*;
use riser_nodes::Unary;
use smallvec::SmallVec;

use super::counted::Scope;
use super::edit::{Cursor, Homes, as_integer, integer, jump_of_mut};
use super::loops::Loops;
use crate::ir::{Block, Graph, Inst, Ty, Value};

/// Bigger steps and offsets are left alone, so that a step from an index in bounds cannot wrap to another.
const MAX_OFFSET: i64 = 1 << 16;
/// Each family but a counter's own takes one more register.
const MAX_FAMILIES: usize = 4;

/// The values that are added up to an index, each with whether it is negated, in order.
type Terms = SmallVec<[(Value, bool); 3]>;

struct Access {
    block: Block,
    inst: Value,
    index: Value,
    /// The constant in its index.
    lead: i64,
}

pub(super) fn run(graph: &mut Graph) {
    let (flow, loops) = Loops::normalized(graph);
    let homes = Homes::of(graph, &flow);
    for each in loops.all.iter().filter(|each| each.is_innermost) {
        let scope = Scope { each, flow: &flow, homes: &homes };
        // The counters themselves are replaced last, since the other families start from them.
        let mut replaced = Vec::new();
        for (terms, accesses) in find_families(graph, scope) {
            match terms[..] {
                [(param, false)] if let Some(counter) = scope.induction(graph, param) => {
                    replaced.extend(widen(graph, scope, &accesses).map(|wide| (counter.position, param, wide)));
                }
                _ if accesses.len() > 1 => _ = widen(graph, scope, &accesses),
                _ => {}
            }
        }
        replaced.sort_unstable();
        for (position, param, wide) in replaced.into_iter().rev() {
            *graph.inst_mut(param) = Inst::Unary(Unary::LongToInt, wide);
            let header = graph.block_mut(each.header);
            header.params.remove(position);
            header.insts.insert(0, param);
            [each.preheader, each.latch]
                .into_iter()
                .for_each(|from| _ = jump_of_mut(graph, from).args.remove(position));
        }
    }
}

/// In each family, the first access is made in every iteration, and before the others.
fn find_families(graph: &Graph, scope: Scope) -> Vec<(Terms, Vec<Access>)> {
    let mut families: Vec<(Terms, Vec<Access>)> = Vec::new();
    for &block in &scope.each.blocks {
        for &inst in &graph.block(block).insts {
            let (Inst::LoadElement { index, offset: 0, .. }
            | Inst::StoreElement { index, offset: 0, .. }
            | Inst::LoadChar { index, .. }) = *graph.inst(inst)
            else {
                continue;
            };
            if graph.ty(index) != Ty::Int || scope.is_invariant(index) || !scope.is_linear(graph, index) {
                continue;
            }
            let mut terms = Terms::new();
            let access = Access { block, inst, index, lead: split(graph, scope, index, false, &mut terms) };
            terms.sort_unstable();
            let has_room = families.len() < MAX_FAMILIES;
            match families.iter_mut().find(|family| family.0 == terms) {
                _ if access.lead.abs() > MAX_OFFSET => {}
                Some((_, family)) if scope.flow.dominates(family[0].block, block) => family.push(access),
                None if has_room && scope.flow.dominates(block, scope.each.latch) => {
                    families.push((terms, vec![access]))
                }
                _ => {}
            }
        }
    }
    families
}

/// Adds the terms of a sum to a list, and returns its constant.
fn split(graph: &Graph, scope: Scope, value: Value, negated: bool, terms: &mut Terms) -> i64 {
    match *graph.inst(value) {
        Inst::Const(word) => {
            if negated {
                -(word as i64)
            } else {
                word as i64
            }
        }
        Inst::Binary(op @ (AddInt | SubInt), a, b) if !scope.is_invariant(value) => {
            split(graph, scope, a, negated, terms) + split(graph, scope, b, negated != (op == SubInt), terms)
        }
        _ => {
            terms.push((value, negated));
            0
        }
    }
}

/// Returns the new parameter, which is the family's index without its constant.
fn widen(graph: &mut Graph, scope: Scope, accesses: &[Access]) -> Option<Value> {
    let (each, anchor) = (scope.each, &accesses[0]);
    let mut above = Cursor { graph, block: each.preheader };
    let slope = scope.slope(&mut above, anchor.index);
    let step = as_integer(above.graph, slope).filter(|step| step.abs() <= MAX_OFFSET)?;
    let first = scope.first(&mut above, anchor.index);
    let first = above.long(first);
    let first = above.with_constant(AddLong, first, -anchor.lead);

    let wide = graph.add_param(each.header, Ty::Long);
    let next = Cursor { graph, block: each.latch }.with_constant(AddLong, wide, step);
    jump_of_mut(graph, each.preheader).args.push(first);
    jump_of_mut(graph, each.latch).args.push(next);
    for access in accesses {
        match graph.inst_mut(access.inst) {
            Inst::LoadElement { index, offset, .. } | Inst::StoreElement { index, offset, .. } => {
                (*index, *offset) = (wide, access.lead as i32);
            }
            _ => {
                // A character's load has no offset of its own.
                let lead = integer(graph, Ty::Long, access.lead);
                let sum = graph.add(Ty::Long, Inst::Binary(AddLong, wide, lead));
                if let Inst::LoadChar { index, .. } = graph.inst_mut(access.inst) {
                    *index = sum;
                }
                let insts = &mut graph.block_mut(access.block).insts;
                insts.insert(insts.iter().position(|&inst| inst == access.inst)?, sum);
            }
        }
    }
    Some(wide)
}
