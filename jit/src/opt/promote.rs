//! Keeping in a register a field or an element that a loop both reads and writes.
//!
//! The loop's stores stay where they are if it has guards, calls or a poll, which need memory to be right. Otherwise one
//! store on each way out does for all of them.

use riser_shapes::Mutability;

use super::counted::Scope;
use super::edit::{Cursor, Homes, Replacements, jump_of_mut, selector, split_edge};
use super::loops::{Loop, Loops};
use super::memory::{Location, Writes};
use super::polls::must_poll;
use super::tested::Tested;
use crate::ir::{Graph, Inst, Ty, Value};

const MIN_TRIPS: f32 = 3.0;
/// More than this would not stay in registers anyway.
const MAX_LOCATIONS: usize = 4;

pub(super) fn run(graph: &mut Graph) -> bool {
    let (flow, loops) = Loops::normalized(graph);
    let homes = Homes::of(graph, &flow);
    let mut replaced = Replacements::default();
    let mut changed = false;
    for each in loops.all.iter().filter(|each| each.is_innermost) {
        let polls = must_poll(graph, &flow, &homes, each);
        for (location, load) in find_locations(graph, Scope { each, flow: &flow, homes: &homes }) {
            let exit = each.entry_exit(graph);
            let mut above = Cursor { graph, block: each.preheader };
            match (&load, exit) {
                (&Inst::LoadElement { array, index, .. }, Some(exit)) => above.guard_bounds(array, index, &exit),
                (Inst::LoadElement { .. }, None) => continue,
                _ => {}
            }
            let first = above.push(Ty::of(location.rep()), load);
            let defers = !polls && can_defer(graph, each, location);
            promote(graph, each, location, first, defers, &mut replaced);
            changed = true;
        }
    }
    replaced.apply(graph);
    changed
}

/// The locations that are worth promoting, each with a load of it.
fn find_locations(graph: &Graph, scope: Scope) -> Vec<(Location, Inst)> {
    let each = scope.each;
    let mut tested = Tested::default();
    let mut found: Vec<(Location, Inst)> = Vec::new();
    for &block in each.blocks.iter().filter(|_| each.trips(graph) >= MIN_TRIPS) {
        let always = scope.flow.dominates(block, each.latch);
        for inst in graph.block(block).insts.iter().map(|&value| graph.inst(value)) {
            let (object, load) = match *inst {
                Inst::Store { object, field, .. } => (object, Inst::Load { object, field }),
                Inst::StoreElement { array, index, offset: 0, rep, .. } if always && scope.is_invariant(index) => {
                    (array, Inst::LoadElement { array, index, offset: 0, rep })
                }
                Inst::Guard { condition, .. } => {
                    tested.add(graph, condition);
                    continue;
                }
                Inst::Recheck { .. } => {
                    tested.add_all();
                    continue;
                }
                _ => continue,
            };
            let Some(location) = Location::of(graph, inst) else { continue };
            let is_loaded = || each.insts(graph).any(|value| *graph.inst(value) == load);
            if found.len() < MAX_LOCATIONS
                && scope.is_invariant(object)
                && tested.may_read(graph, object)
                && found.iter().all(|known| known.0 != location)
                && is_possible(graph, each, location)
                && (is_loaded() || can_defer(graph, each, location))
            {
                found.push((location, load));
            }
        }
        selector(&graph.block(block).end).into_iter().for_each(|test| tested.add(graph, test));
    }
    found
}

/// Whether a loop changes a location only by storing to that very location.
fn is_possible(graph: &Graph, each: &Loop, location: Location) -> bool {
    let mut others = Writes::default();
    for inst in each.insts(graph).map(|value| graph.inst(value)) {
        match Location::of(graph, inst) {
            Some(other) if other == location || !other.may_alias(location, graph) => {}
            _ => others.add(inst),
        }
    }
    // A final field is stored only while its object is being made, and a load of it may have been moved by now.
    let is_final = matches!(location, Location::Field { field, .. } if field.mutability == Mutability::Final);
    !is_final && !others.may_change(location)
}

/// Whether nothing in a loop could tell that its stores to a location have been put off.
fn can_defer(graph: &Graph, each: &Loop, location: Location) -> bool {
    each.insts(graph).map(|value| graph.inst(value)).all(|inst| match Location::of(graph, inst) {
        Some(other) => other == location || !other.may_alias(location, graph),
        None => inst.is_pure() || matches!(inst, Inst::LoopHead { poll: false, .. }),
    })
}

/// `first` is the location's value at the end of the preheader.
fn promote(
    graph: &mut Graph,
    each: &Loop,
    location: Location,
    first: Value,
    defers: bool,
    replaced: &mut Replacements,
) {
    let (mut last_store, mut exits) = (None, Vec::new());
    jump_of_mut(graph, each.preheader).args.push(first);
    for &block in &each.blocks {
        let mut current = graph.add_param(block, graph.ty(first));
        let mut insts = std::mem::take(&mut graph.block_mut(block).insts);
        insts.retain(|&value| match *graph.inst(value) {
            ref inst if Location::of(graph, inst) != Some(location) => true,
            Inst::Store { value: stored, .. } | Inst::StoreElement { value: stored, .. } => {
                (current, last_store) = (stored, Some(value));
                !defers
            }
            _ => {
                replaced.set(value, current);
                false
            }
        });
        graph.block_mut(block).insts = insts;
        for (index, edge) in graph.block_mut(block).end.edges_mut().into_iter().enumerate() {
            if each.contains(edge.to) { edge.args.push(current) } else { exits.push((block, index, current)) }
        }
    }
    let Some(store) = last_store.filter(|_| defers) else { return };
    for (block, index, current) in exits {
        let mut inst = graph.inst(store).clone();
        if let Inst::Store { value, barrier, .. } | Inst::StoreElement { value, barrier, .. } = &mut inst {
            (*value, *barrier) = (current, graph.ty(current) == Ty::Ref);
        }
        let way_out = split_edge(graph, block, index);
        graph.append(way_out, Ty::Void, inst);
    }
}
