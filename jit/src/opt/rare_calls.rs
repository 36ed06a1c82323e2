//! Taking rare calls out of a loop.
//!
//! A call may write anything, so a loop that has one keeps all its loads and their guards, and its values must survive
//! the call. If its calls are all rare, such as those that grow a buffer, each leaves the loop for a copy of the rest
//! of the iteration, which enters the loop afresh. What is then moved above the loop is repeated only after a call.

use super::duplicate::Duplicator;
use super::edit::{edge_frequency, jump_of, redirect};
use super::loops::{Loop, Loops};
use crate::ir::{Block, Edge, Graph, Inst, Terminator};

/// The most calls that an iteration may make on average.
const MAX_SHARE: f32 = 0.02;
const MIN_TRIPS: f32 = 16.0;
/// A larger loop would gain too little for its copy.
const MAX_SIZE: usize = 200;

pub(super) fn run(graph: &mut Graph) -> bool {
    let (_, loops) = Loops::normalized(graph);
    let mut duplicator = Duplicator::default();
    for each in loops.all.iter().filter(|each| each.is_innermost) {
        let is_call = |inst: &Inst| matches!(inst, Inst::Call(_)) && inst.may_collect();
        let has_call = |block: &Block| graph.block(*block).insts.iter().any(|&value| is_call(graph.inst(value)));
        let calling: Vec<Block> = each.blocks.iter().copied().filter(has_call).collect();
        let calls: f32 = calling.iter().map(|&block| graph.block(block).frequency).sum();
        let is_rare = !calling.is_empty() && calls < graph.block(each.header).frequency * MAX_SHARE;
        if is_rare && each.trips(graph) >= MIN_TRIPS && each.size(graph) <= MAX_SIZE {
            separate(graph, &mut duplicator, each, &calling);
        }
    }
    duplicator.finish(graph)
}

fn separate(graph: &mut Graph, duplicator: &mut Duplicator, each: &Loop, calling: &[Block]) {
    let edges = each.blocks.iter().flat_map(|&from| (0..).zip(graph.successors(from)).map(move |edge| (from, edge)));
    let leaving = edges.filter(|(_, (_, to))| calling.contains(to));
    let departures: f32 = leaving.map(|(from, (index, _))| edge_frequency(graph, from, index)).sum();
    let iterations = graph.block(each.header).frequency;

    let outer = graph.add_block(graph.block(each.preheader).frequency + departures);
    let entering = jump_of(graph, each.preheader).args.clone();
    let args = entering.iter().map(|&arg| graph.add_param(outer, graph.ty(arg))).collect();
    graph.block_mut(outer).end = Terminator::Jump(Edge { to: each.header, args });
    redirect(graph, each.preheader, each.header, outer);

    let copies = duplicator.copy_loop(graph, each, departures / iterations);
    for (&original, &copy) in each.blocks.iter().zip(&copies) {
        redirect(graph, copy, copies[0], outer);
        if calling.contains(&original) {
            graph.block_mut(copy).frequency = graph.block(original).frequency;
            each.blocks.iter().for_each(|&from| redirect(graph, from, original, copy));
        }
    }
}
