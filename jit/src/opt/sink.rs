//! Moving a pure instruction down to the block that needs it, if that runs less often.
//!
//! Everything that protects an instruction is above it, so it is as safe in any block that its own dominates.

use super::edit::split_edge;
use crate::ir::{Block, Flow, Graph, Terminator, Value};

/// A move makes the operands live longer, so it must save at least this share of the runs.
const MIN_SAVING: f32 = 0.3;

pub(super) fn run(graph: &mut Graph) {
    for block in Flow::of(graph).order {
        if let Terminator::Branch { yes, no, .. } = &graph.block(block).end {
            let passes = [yes, no].map(|edge| !edge.args.is_empty());
            (0..2).filter(|&index| passes[index]).for_each(|index| _ = split_edge(graph, block, index));
        }
    }
    let flow = Flow::of(graph);
    // By value, the nearest block that dominates all of its uses so far.
    let mut needed_in: Vec<Option<Block>> = vec![None; graph.nodes.len()];
    let note = |needed_in: &mut [Option<Block>], operand: Value, block: Block| {
        let entry = &mut needed_in[operand.index()];
        *entry = Some(entry.map_or(block, |other| flow.common_dominator(other, block)));
    };
    for &block in flow.order.iter().rev() {
        graph.block(block).end.operands(&mut |&operand| note(&mut needed_in, operand, block));
        let mut kept = Vec::new();
        for value in std::mem::take(&mut graph.block_mut(block).insts).into_iter().rev() {
            let needer = needed_in[value.index()].filter(|_| graph.inst(value).is_pure());
            let home = needer.map_or(block, |needer| rarest_between(graph, &flow, block, needer));
            graph.inst(value).operands(&mut |&operand| {
                if graph.as_constant(operand).is_none() {
                    note(&mut needed_in, operand, home);
                }
            });
            if home == block { kept.push(value) } else { graph.block_mut(home).insts.insert(0, value) }
        }
        kept.reverse();
        graph.block_mut(block).insts = kept;
    }
}

fn rarest_between(graph: &Graph, flow: &Flow, top: Block, bottom: Block) -> Block {
    let frequency = |block| graph.block(block).frequency;
    let path =
        std::iter::successors(Some(bottom), |&block| Some(flow.dominator(block))).take_while(|&block| block != top);
    let rarest = path.min_by(|&a, &b| frequency(a).total_cmp(&frequency(b)));
    rarest.filter(|&block| frequency(block) < frequency(top) * (1.0 - MIN_SAVING)).unwrap_or(top)
}
