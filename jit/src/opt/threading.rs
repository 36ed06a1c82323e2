//! Jump threading: when an edge into a merge decides a test below it, that edge gets its own copy of the way there.
//!
//! Inlining leaves many such tests: a Boolean that `&&` returned, the sign of a comparison, whether an Option is empty.
//! Without the merge the Option is also seen to be new, so that it need not be made.

use ahash::AHashMap;
use riser_nodes::Binary;
use smallvec::SmallVec;

use super::duplicate::Duplicator;
use super::edit::{edge_frequency, keep_edge, selector, taken_edge};
use super::fold::{Folded, fold};
use crate::ir::{Block, Flow, Graph, Inst, Terminator, Value};

/// The most instructions that are copied to decide one more test, and in all for one edge.
const MAX_STEP: usize = 12;
const MAX_PATH: usize = 48;
/// How many blocks above an edge are searched for tests that hold on it.
const MAX_ABOVE: usize = 8;
/// One run may grow the graph by this many instructions, and by half of its size.
const MIN_BUDGET: usize = 200;

/// Returns whether any edge was threaded.
pub(super) fn run(graph: &mut Graph) -> bool {
    let flow = Flow::of(graph);
    let mut is_header = vec![false; graph.blocks.len()];
    let mut arrivals = vec![0; graph.blocks.len()];
    for &block in &flow.order {
        is_header[block.index()] = flow.predecessors[block.index()].iter().any(|&from| flow.is_back_edge(from, block));
        arrivals[block.index()] = flow.predecessors[block.index()].len();
    }
    let mut budget = MIN_BUDGET + flow.order.iter().map(|&block| graph.block(block).insts.len()).sum::<usize>() / 2;
    // All paths are found in the graph as it is, so that the tests above an edge are known to hold on it.
    let mut paths = Vec::new();
    for &from in &flow.order {
        for (index, to) in graph.successors(from).into_iter().enumerate() {
            if arrivals[to.index()] > 1 && !is_header[to.index()] {
                let mut walk = Walk { graph, values: AHashMap::default() };
                walk.assume_above(&flow, from, index);
                let (path, size) = walk.follow(from, index, &is_header);
                if !path.is_empty() && size <= budget {
                    budget -= size;
                    paths.push((from, index, path));
                }
            }
        }
    }
    // Earlier edges go first, so a path is copied before any of its own edges is moved.
    let mut duplicator = Duplicator::default();
    for (mut from, mut index, path) in paths {
        let frequency = edge_frequency(graph, from, index);
        for (block, taken) in path {
            let copy = duplicator.copy(graph, block, frequency);
            keep_edge(graph, copy, taken);
            divert(graph, block, taken, frequency);
            graph.block_mut(from).end.edge_mut(index).to = copy;
            (from, index) = (copy, 0);
        }
    }
    duplicator.finish(graph)
}

/// Accounts for runs of a block, all leaving by one edge, that now go through a copy.
fn divert(graph: &mut Graph, block: Block, taken: usize, frequency: f32) {
    const LEAST_SHARE: f32 = 0.001;
    let data = graph.block_mut(block);
    let remaining = (data.frequency - frequency).max(data.frequency * LEAST_SHARE);
    if let Terminator::Branch { probability, .. } = &mut data.end
        && remaining > 0.0
    {
        let yes = data.frequency * *probability - if taken == 0 { frequency } else { 0.0 };
        *probability = (yes / remaining).clamp(LEAST_SHARE, 1.0 - LEAST_SHARE);
    }
    data.frequency = remaining;
}

/// Blocks, each with the index of the edge that leaves it.
type Path = SmallVec<[(Block, usize); 4]>;

struct Walk<'a> {
    graph: &'a mut Graph,
    /// What values are on this path.
    values: AHashMap<Value, Value>,
}

impl Walk<'_> {
    fn get(&self, value: Value) -> Value {
        let passed = self.values.get(&value).copied().unwrap_or(value);
        self.values.get(&passed).copied().unwrap_or(passed)
    }

    fn assume_above(&mut self, flow: &Flow, mut from: Block, mut index: usize) {
        for _ in 0..MAX_ABOVE {
            if let Terminator::Branch { condition, .. } = self.graph.block(from).end {
                self.assume(condition, index == 0);
            }
            for position in 0..self.graph.block(from).insts.len() {
                if let Inst::Guard { condition, expect, .. } = *self.graph.inst(self.graph.block(from).insts[position])
                {
                    self.assume(condition, expect);
                }
            }
            let &[above] = &flow.predecessors[from.index()][..] else { return };
            index = self.graph.successors(above).iter().position(|&to| to == from).unwrap_or_default();
            from = above;
        }
    }

    fn assume(&mut self, condition: Value, holds: bool) {
        self.values.insert(condition, self.graph.int(holds.into()));
        if let Inst::Binary(Binary::EqInt, value, constant) = *self.graph.inst(condition)
            && holds
            && self.graph.as_constant(constant).is_some()
        {
            self.values.insert(value, constant);
        }
    }

    /// The path from an edge through the last test that it decides, and the instructions on it.
    fn follow(&mut self, mut from: Block, mut index: usize, is_header: &[bool]) -> (Path, usize) {
        let (mut path, mut size) = (Path::new(), 0);
        let (mut useful_length, mut useful_size) = (0, 0);
        loop {
            let edge = self.graph.block(from).end.edge(index);
            let data = self.graph.block(edge.to);
            size += data.insts.len() + 1;
            if is_header[edge.to.index()] || size > MAX_PATH || size - useful_size > MAX_STEP {
                break;
            }
            let args: SmallVec<[Value; 8]> = edge.args.iter().map(|&arg| self.get(arg)).collect();
            self.values.extend(data.params.iter().copied().zip(args));
            from = edge.to;
            data.insts.clone().into_iter().for_each(|value| self.evaluate(value));
            let end = &self.graph.block(from).end;
            match selector(end).and_then(|value| self.graph.as_constant(self.get(value))) {
                Some(word) => {
                    index = taken_edge(end, word);
                    (useful_length, useful_size) = (path.len() + 1, size);
                }
                None if matches!(end, Terminator::Jump(_)) => index = 0,
                None => break,
            }
            path.push((from, index));
        }
        path.truncate(useful_length);
        (path, useful_size)
    }

    fn evaluate(&mut self, value: Value) {
        if self.graph.inst(value).is_pure() {
            let mut inst = self.graph.inst(value).clone();
            inst.direct_operands_mut(&mut |operand| *operand = self.get(*operand));
            if let Some(Folded::Value(result)) = fold(self.graph, &inst) {
                self.values.insert(value, result);
            }
        }
    }
}
