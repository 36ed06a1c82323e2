//! What the emitter wants to know of loops: where to keep references in them, and which blocks are out of the way.

use ahash::{AHashMap, AHashSet};

use crate::ir::{Block, Flow, Graph, Inst, Ty, Value};

/// A block is laid out of line if it runs less often than this for each run of its loop, or of the function.
const COLD_SHARE: f32 = 0.03;

#[derive(Default)]
pub(super) struct Loop {
    pub(super) may_collect: bool,
    /// Calls for each iteration.
    pub(super) calls: f32,
    /// The references that it uses, other than in frame states.
    pub(super) used: AHashSet<Value>,
}

pub(super) struct Loops {
    by_header: AHashMap<Block, Loop>,
    /// By block: the header of its innermost loop, or else the entry.
    innermost: Vec<Block>,
    depth: Vec<u32>,
}

impl Loops {
    pub(super) fn of(graph: &Graph, flow: &Flow) -> Loops {
        let blocks = graph.blocks.len();
        let mut loops =
            Loops { by_header: AHashMap::default(), innermost: vec![Block::ENTRY; blocks], depth: vec![0; blocks] };
        // Outer headers come first, so an inner loop has the last word.
        for &header in &flow.order {
            let predecessors = flow.predecessors[header.index()].iter().copied();
            let latches: Vec<Block> = predecessors.filter(|&from| flow.is_back_edge(from, header)).collect();
            if !latches.is_empty() {
                loops.add(graph, flow, header, latches);
            }
        }
        loops
    }

    pub(super) fn at(&self, header: Block) -> Option<&Loop> {
        self.by_header.get(&header)
    }

    pub(super) fn depth(&self, block: Block) -> u32 {
        self.depth[block.index()]
    }

    pub(super) fn is_cold(&self, graph: &Graph, block: Block) -> bool {
        graph.block(block).frequency < COLD_SHARE * graph.block(self.innermost[block.index()]).frequency
    }

    fn add(&mut self, graph: &Graph, flow: &Flow, header: Block, mut pending: Vec<Block>) {
        let mut summary = Loop::default();
        while let Some(block) = pending.pop() {
            if std::mem::replace(&mut self.innermost[block.index()], header) == header {
                continue;
            }
            self.depth[block.index()] += 1;
            if block != header {
                pending.extend(&flow.predecessors[block.index()]);
            }
            let data = graph.block(block);
            let mut note = |&operand: &Value| {
                if graph.ty(operand) == Ty::Ref {
                    summary.used.insert(operand);
                }
            };
            data.end.edges().into_iter().flat_map(|edge| &edge.args).for_each(&mut note);
            for inst in data.insts.iter().map(|&value| graph.inst(value)) {
                inst.direct_operands(&mut note);
                summary.may_collect |= inst.may_collect();
                if matches!(inst, Inst::Call(_)) && inst.may_collect() {
                    summary.calls += data.frequency / graph.block(header).frequency.max(f32::MIN_POSITIVE);
                }
            }
        }
        self.by_header.insert(header, summary);
    }
}
