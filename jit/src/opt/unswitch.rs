//! Taking out of a loop the tests that never change, where a guard above the loop will not do.
//!
//! A branch is made once, to choose between two copies of the loop. A guard that may not be moved is made by a copy of
//! the first iteration. Either way the outcome is then known in the loop, and simplification removes the test.

use super::counted::Scope;
use super::duplicate::Duplicator;
use super::edit::{Homes, jump_of};
use super::loops::{Loop, Loops};
use super::peel::peel;
use crate::ir::{Block, Edge, Graph, Terminator};

/// The most code that may be doubled.
const MAX_SIZE: usize = 120;
const MIN_TRIPS: f32 = 4.0;
/// Neither copy is taken to run less often than this, so that it keeps its number of iterations.
const LEAST_SHARE: f32 = 0.001;

pub(super) fn run(graph: &mut Graph) -> bool {
    let (flow, loops) = Loops::normalized(graph);
    let homes = Homes::of(graph, &flow);
    let mut duplicator = Duplicator::default();
    let mut copied: Vec<&Loop> = Vec::new();
    for each in loops.all.iter().rev() {
        if each.trips(graph) < MIN_TRIPS || copied.iter().any(|outer| outer.contains(each.header)) {
            continue;
        }
        let scope = Scope { each, flow: &flow, homes: &homes };
        if let Some((branch, shared)) = find_fixed_branch(graph, scope) {
            unswitch(graph, &mut duplicator, each, branch, &shared);
            copied.push(each);
        } else if each.is_innermost && each.size(graph) <= MAX_SIZE && has_fixed_guard(graph, scope) {
            peel(graph, &mut duplicator, each);
        }
    }
    duplicator.finish(graph)
}

/// A branch that is made more often than the loop is entered, and the blocks that both of its sides need. Only
/// those are doubled in the end.
fn find_fixed_branch(graph: &Graph, scope: Scope) -> Option<(Block, Vec<Block>)> {
    let Scope { each, flow, .. } = scope;
    let least = graph.block(each.preheader).frequency * MIN_TRIPS;
    each.blocks.iter().find_map(|&block| {
        let Terminator::Branch { condition, ref yes, ref no, .. } = graph.block(block).end else { return None };
        if !scope.is_invariant(condition) || graph.block(block).frequency < least {
            return None;
        }
        let owns = |side: Block, other| flow.predecessors[side.index()].len() == 1 && flow.dominates(side, other);
        let is_shared = |&other: &Block| !owns(yes.to, other) && !owns(no.to, other);
        let shared: Vec<Block> = each.blocks.iter().copied().filter(is_shared).collect();
        let size: usize = shared.iter().map(|&other| graph.block(other).insts.len() + 1).sum();
        (size <= MAX_SIZE).then_some((block, shared))
    })
}

fn unswitch(graph: &mut Graph, duplicator: &mut Duplicator, each: &Loop, branch: Block, shared: &[Block]) {
    let Terminator::Branch { condition, probability, .. } = graph.block(branch).end else { return };
    let probability = probability.clamp(LEAST_SHARE, 1.0 - LEAST_SHARE);
    let copies = duplicator.copy_loop(graph, each, 1.0);
    for (&original, &copy) in each.blocks.iter().zip(&copies).filter(|pair| shared.contains(pair.0)) {
        graph.block_mut(copy).frequency *= probability;
        graph.block_mut(original).frequency *= 1.0 - probability;
    }
    let entry = jump_of(graph, each.preheader).clone();
    let [yes, no] = [(copies[0], probability), (each.header, 1.0 - probability)].map(|(to, share)| {
        let preheader = graph.add_block(graph.block(each.preheader).frequency * share);
        graph.block_mut(preheader).end = Terminator::Jump(Edge { to, args: entry.args.clone() });
        Edge::bare(preheader)
    });
    graph.block_mut(each.preheader).end = Terminator::Branch { condition, yes, no, probability };
}

fn has_fixed_guard(graph: &Graph, scope: Scope) -> bool {
    scope.tests(graph).iter().any(|test| scope.is_invariant(test.condition))
}
