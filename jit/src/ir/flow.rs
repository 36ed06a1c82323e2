//! The shape of a graph's control flow: an order of its blocks, their predecessors, and their dominators.

use super::{Block, Graph, Lists, Terminator};

/// Valid until an edge changes.
pub(crate) struct Flow {
    /// The reachable blocks in reverse postorder.
    pub(crate) order: Vec<Block>,
    /// By block: one entry for each edge from a reachable block, in the same order.
    pub(crate) predecessors: Lists<Block>,
    rank: Vec<u32>,
    parent: Vec<Block>,
}

const UNREACHED: u32 = u32::MAX;

impl Flow {
    pub(crate) fn of(graph: &Graph) -> Flow {
        let (order, arrivals) = reverse_postorder(graph);
        let mut rank = vec![UNREACHED; graph.blocks.len()];
        let rooms = order.iter().map(|block| (block.index(), arrivals[block.index()] as usize));
        let mut predecessors = Lists::with_room(graph.blocks.len(), rooms, Block::ENTRY);
        for (position, &block) in (0..).zip(&order) {
            rank[block.index()] = position;
            graph.block(block).end.each_edge(|edge| predecessors.push(edge.to.index(), block));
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

    /// By block, those that it immediately dominates, in order.
    pub(crate) fn dominator_tree(&self) -> Lists<Block> {
        let mut counts = vec![0; self.parent.len()];
        self.order[1..].iter().for_each(|&block| counts[self.dominator(block).index()] += 1);
        let mut children = Lists::with_room(counts.len(), counts.into_iter().enumerate(), Block::ENTRY);
        self.order[1..].iter().for_each(|&block| children.push(self.dominator(block).index(), block));
        children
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

/// Visits the rarest successor first, which puts the likeliest right after its predecessor. Also counts the edges into
/// each block.
fn reverse_postorder(graph: &Graph) -> (Vec<Block>, Vec<u32>) {
    enum Step {
        Enter(Block),
        Leave(Block),
    }
    let frequency = |block| graph.block(block).frequency;
    let mut arrivals = vec![0; graph.blocks.len()];
    let mut order = Vec::with_capacity(graph.blocks.len());
    let mut steps = Vec::with_capacity(graph.blocks.len());
    let mut next = Some(Block::ENTRY);
    loop {
        if let Some(block) = next.take() {
            steps.push(Step::Leave(block));
            match &graph.block(block).end {
                Terminator::Jump(edge) => steps.push(Step::Enter(edge.to)),
                Terminator::Branch { yes, no, .. } => {
                    let is_swapped = frequency(yes.to).total_cmp(&frequency(no.to)).is_lt();
                    steps.extend(if is_swapped { [no.to, yes.to] } else { [yes.to, no.to] }.map(Step::Enter));
                }
                Terminator::Switch { .. } => {
                    let mut successors = graph.successors(block);
                    successors.sort_by(|&a, &b| frequency(b).total_cmp(&frequency(a)));
                    steps.extend(successors.into_iter().map(Step::Enter));
                }
                _ => {}
            }
        }
        match steps.pop() {
            Some(Step::Enter(block)) => {
                arrivals[block.index()] += 1;
                next = (arrivals[block.index()] == 1).then_some(block);
            }
            Some(Step::Leave(block)) => order.push(block),
            None => break,
        }
    }
    order.reverse();
    (order, arrivals)
}
