//! The loops of a graph, and the one form that loop passes want them in.

use super::cleanup;
use super::edit::{Homes, edge_frequency, jump_of, redirect, split_edge};
use crate::ir::{Block, Edge, Exit, Flow, Graph, Inst, Reason, Terminator, Value};

pub(super) struct Loop {
    pub(super) header: Block,
    /// In normal form, the one block that enters the loop and the one that repeats it. Both end in a jump.
    pub(super) preheader: Block,
    pub(super) latch: Block,
    /// In reverse postorder, with those of inner loops.
    pub(super) blocks: Vec<Block>,
    pub(super) is_innermost: bool,
    /// By block. One that was made later is outside.
    members: Vec<bool>,
}

pub(super) struct Loops {
    /// An inner loop comes before those around it.
    pub(super) all: Vec<Loop>,
}

impl Loops {
    pub(super) fn of(graph: &Graph, flow: &Flow) -> Loops {
        let mut all: Vec<Loop> = Vec::new();
        for &header in flow.order.iter().rev() {
            let predecessors = &flow.predecessors[header.index()];
            let mut latches = predecessors.iter().copied().filter(|&from| flow.is_back_edge(from, header)).peekable();
            let Some(&latch) = latches.peek() else { continue };
            let mut pending: Vec<Block> = latches.collect();
            let mut members = vec![false; graph.blocks.len()];
            members[header.index()] = true;
            let mut blocks = vec![header];
            while let Some(block) = pending.pop() {
                if !std::mem::replace(&mut members[block.index()], true) {
                    blocks.push(block);
                    pending.extend(&flow.predecessors[block.index()]);
                }
            }
            blocks.sort_by_key(|&block| flow.rank(block));
            let is_innermost = !all.iter().any(|inner| members[inner.header.index()]);
            all.push(Loop { header, preheader: predecessors[0], latch, blocks, is_innermost, members });
        }
        Loops { all }
    }

    /// Puts every loop in normal form.
    pub(super) fn normalized(graph: &mut Graph) -> (Flow, Loops) {
        let mut flow = Flow::of(graph);
        // Once a loop has one entry, a parameter that only differed between its entries is seen not to change.
        if funnel_all(graph, &mut flow) {
            cleanup::run(graph);
            flow = Flow::of(graph);
            funnel_all(graph, &mut flow);
        }
        let loops = Loops::of(graph, &flow);
        (flow, loops)
    }
}

/// Keeps `flow` true of the graph. Returns whether any loop had several entries.
fn funnel_all(graph: &mut Graph, flow: &mut Flow) -> bool {
    let (mut had_several, blocks) = (false, graph.blocks.len());
    for &header in &flow.order {
        let predecessors = &flow.predecessors[header.index()];
        if predecessors.iter().any(|&from| flow.is_back_edge(from, header)) {
            let (back, forward): (Vec<Block>, Vec<Block>) =
                predecessors.iter().partition(|&&from| flow.is_back_edge(from, header));
            funnel(graph, &forward, header);
            funnel(graph, &back, header);
            had_several |= forward.len() > 1;
        }
    }
    if graph.blocks.len() != blocks {
        *flow = Flow::of(graph);
    }
    had_several
}

/// Makes the edges from these blocks reach `to` as one jump.
fn funnel(graph: &mut Graph, sources: &[Block], to: Block) {
    let index_in = |graph: &Graph, from| graph.successors(from).iter().position(|&block| block == to);
    if let &[only] = sources {
        if !matches!(graph.block(only).end, Terminator::Jump(_)) {
            split_edge(graph, only, index_in(graph, only).unwrap_or_default());
        }
        return;
    }
    let frequency = sources.iter().filter_map(|&from| Some(edge_frequency(graph, from, index_in(graph, from)?))).sum();
    let joint = graph.add_block(frequency);
    let params = graph.block(to).params.clone();
    let args = params.iter().map(|&param| graph.add_param(joint, graph.ty(param))).collect();
    sources.iter().for_each(|&from| redirect(graph, from, to, joint));
    graph.block_mut(joint).end = Terminator::Jump(Edge { to, args });
}

impl Loop {
    pub(super) fn contains(&self, block: Block) -> bool {
        self.members.get(block.index()) == Some(&true)
    }

    pub(super) fn is_invariant(&self, homes: &Homes, value: Value) -> bool {
        !homes.get(value).is_some_and(|home| self.contains(home))
    }

    pub(super) fn insts<'a>(&'a self, graph: &'a Graph) -> impl Iterator<Item = Value> + 'a {
        self.blocks.iter().flat_map(|&block| &graph.block(block).insts).copied()
    }

    /// A measure of the code that a copy would add.
    pub(super) fn size(&self, graph: &Graph) -> usize {
        self.insts(graph).count() + self.blocks.len()
    }

    /// How many times the header runs, on average, each time that the loop is entered.
    pub(super) fn trips(&self, graph: &Graph) -> f32 {
        graph.block(self.header).frequency / graph.block(self.preheader).frequency.max(f32::MIN_POSITIVE)
    }

    /// Notes that only this share of the iterations is left to the loop, since code above it does the rest.
    pub(super) fn leave_remainder(&self, graph: &mut Graph, share: f32) {
        self.blocks.iter().for_each(|&block| graph.block_mut(block).frequency *= share.min(1.0));
    }

    /// The exit for a guard at the end of the preheader, if the loop may be speculated on.
    pub(super) fn entry_exit(&self, graph: &Graph) -> Option<Exit> {
        let header = graph.block(self.header);
        let Inst::LoopHead { exit, speculate: true, .. } = graph.inst(*header.insts.first()?) else { return None };
        let mut exit = Exit { reason: Reason::Hoisted, ..(**exit).clone() };
        let args = &jump_of(graph, self.preheader).args;
        exit.state.values_mut(&mut |value| {
            if let Some(index) = header.params.iter().position(|param| param == value) {
                *value = args[index];
            }
        });
        Some(exit)
    }
}
