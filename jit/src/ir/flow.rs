//! The shape of a graph's control flow: an order of its blocks, their predecessors, and their dominators.

use super::{Block, Graph};

/// Valid until an edge changes.
pub(crate) struct Flow {
    /// The reachable blocks in reverse postorder.
    pub(crate) order: Vec<Block>,
    /// By block: one entry for each edge from a reachable block, in the same order.
    pub(crate) predecessors: Vec<Vec<Block>>,
    rank: Vec<u32>,
    parent: Vec<Block>,
}

const UNREACHED: u32 = u32::MAX;

impl Flow {
    pub(crate) fn of(graph: &Graph) -> Flow {
        let order = reverse_postorder(graph);
        let mut rank = vec![UNREACHED; graph.blocks.len()];
        let mut predecessors = vec![Vec::new(); graph.blocks.len()];
        for (position, &block) in (0..).zip(&order) {
            rank[block.index()] = position;
            graph.successors(block).into_iter().for_each(|to| predecessors[to.index()].push(block));
        }
        let mut flow = Flow { order, predecessors, rank, parent: vec![Block::ENTRY; graph.blocks.len()] };
        // In a reducible graph a back edge never changes a dominator, so one pass is enough.
        for position in 1..flow.order.len() {
            let block = flow.order[position];
            let forward = flow.predecessors[block.index()].iter().copied().filter(|&p| !flow.is_back_edge(p, block));
            flow.parent[block.index()] = forward.reduce(|a, b| flow.common_dominator(a, b)).unwrap_or(Block::ENTRY);
        }
        flow
    }

    pub(crate) fn is_reachable(&self, block: Block) -> bool {
        self.rank[block.index()] != UNREACHED
    }

    /// The block's position in [`Flow::order`].
    pub(crate) fn rank(&self, block: Block) -> u32 {
        self.rank[block.index()]
    }

    pub(crate) fn is_back_edge(&self, from: Block, to: Block) -> bool {
        self.rank(to) <= self.rank(from)
    }

    /// The immediate dominator. The entry's is itself.
    pub(crate) fn dominator(&self, block: Block) -> Block {
        self.parent[block.index()]
    }

    pub(crate) fn dominates(&self, above: Block, mut below: Block) -> bool {
        while self.rank(below) > self.rank(above) {
            below = self.dominator(below);
        }
        above == below
    }

    pub(crate) fn common_dominator(&self, mut a: Block, mut b: Block) -> Block {
        while a != b {
            if self.rank(a) > self.rank(b) {
                a = self.dominator(a);
            } else {
                b = self.dominator(b);
            }
        }
        a
    }
}

/// Visits the rarest successor first, which puts the likeliest right after its predecessor.
fn reverse_postorder(graph: &Graph) -> Vec<Block> {
    let pending = |block| {
        let mut successors = graph.successors(block);
        successors.sort_by(|&a, &b| graph.block(b).frequency.total_cmp(&graph.block(a).frequency));
        (block, successors)
    };
    let mut seen = vec![false; graph.blocks.len()];
    seen[Block::ENTRY.index()] = true;
    let mut order = Vec::new();
    let mut stack = vec![pending(Block::ENTRY)];
    while let Some((block, successors)) = stack.last_mut() {
        match successors.pop() {
            Some(next) if std::mem::replace(&mut seen[next.index()], true) => {}
            Some(next) => stack.push(pending(next)),
            None => {
                order.push(*block);
                stack.pop();
            }
        }
    }
    order.reverse();
    order
}
