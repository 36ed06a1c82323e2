//! Taking out of a loop the tests that never change, where a guard above the loop will not do.
//!
//! A branch is made once, to choose between two copies of the loop. A guard that may not be moved is made by a copy of
//! the first iteration. Either way the outcome is then known in the loop, and simplification removes the test.

use super::counted::Scope;
use super::duplicate::Duplicator;
use super::edit::{Homes, jump_of};
use super::loops::Loops;
use super::peel::peel;
use crate::ir::{Edge, Graph, Terminator};

const MAX_SIZE: usize = 120;
const MIN_TRIPS: f32 = 4.0;
/// A branch that fewer of the iterations make is not worth a copy.
const MIN_SHARE: f32 = 0.5;

pub(super) fn run(graph: &mut Graph) -> bool {
    let (flow, loops) = Loops::normalized(graph);
    let homes = Homes::of(graph, &flow);
    let mut duplicator = Duplicator::default();
    for each in &loops.all {
        if !each.is_innermost || each.size(graph) > MAX_SIZE || each.trips(graph) < MIN_TRIPS {
            continue;
        }
        let scope = Scope { each, flow: &flow, homes: &homes };
        if !unswitch(graph, &mut duplicator, scope) && has_fixed_guard(graph, scope) {
            peel(graph, &mut duplicator, each);
        }
    }
    duplicator.finish(graph)
}

fn unswitch(graph: &mut Graph, duplicator: &mut Duplicator, scope: Scope) -> bool {
    let each = scope.each;
    let least = graph.block(each.header).frequency * MIN_SHARE;
    let mut common = each.blocks.iter().map(|&block| graph.block(block)).filter(|data| data.frequency >= least);
    let fixed = common.find_map(|data| match data.end {
        Terminator::Branch { condition, probability, .. } if scope.is_invariant(condition) => {
            Some((condition, probability))
        }
        _ => None,
    });
    let Some((condition, probability)) = fixed else { return false };
    let copies = duplicator.copy_loop(graph, each, probability);
    each.blocks.iter().for_each(|&block| graph.block_mut(block).frequency *= 1.0 - probability);
    let entry = jump_of(graph, each.preheader).clone();
    let [yes, no] = [(copies[0], probability), (each.header, 1.0 - probability)].map(|(to, share)| {
        let preheader = graph.add_block(graph.block(each.preheader).frequency * share);
        graph.block_mut(preheader).end = Terminator::Jump(Edge { to, args: entry.args.clone() });
        Edge::bare(preheader)
    });
    graph.block_mut(each.preheader).end = Terminator::Branch { condition, yes, no, probability };
    true
}

fn has_fixed_guard(graph: &Graph, scope: Scope) -> bool {
    scope.tests(graph).iter().any(|test| scope.is_invariant(test.condition))
}
