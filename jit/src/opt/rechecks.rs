//! Removing the rechecks of assumptions that no call can have broken.
//!
//! Code is entered only while its assumptions hold, and one recheck answers for all of them until the next call.

use crate::ir::{Flow, Graph, Inst};

/// Returns whether it removed any.
pub(super) fn run(graph: &mut Graph) -> bool {
    if !graph.nodes.iter().any(|node| matches!(node.inst, Inst::Recheck { .. })) {
        return false;
    }
    let flow = Flow::of(graph);
    // By block, whether there is a way to its start with a call since the last recheck.
    let mut in_doubt = vec![false; graph.blocks.len()];
    let mut pending = flow.order.clone();
    while let Some(block) = pending.pop() {
        let insts = graph.block(block).insts.iter();
        if insts.fold(in_doubt[block.index()], |doubt, &value| doubt_after(graph.inst(value), doubt)) {
            let successors = graph.successors(block).into_iter();
            pending.extend(successors.filter(|to| !std::mem::replace(&mut in_doubt[to.index()], true)));
        }
    }
    let mut changed = false;
    for &block in &flow.order {
        let mut doubt = in_doubt[block.index()];
        graph.blocks[block.index()].insts.retain(|value| {
            let inst = &graph.nodes[value.index()].inst;
            let is_needless = !doubt && matches!(inst, Inst::Recheck { .. });
            (doubt, changed) = (doubt_after(inst, doubt), changed || is_needless);
            !is_needless
        });
    }
    changed
}

fn doubt_after(inst: &Inst, doubt: bool) -> bool {
    match inst {
        Inst::Recheck { .. } => false,
        Inst::Call(_) => doubt || inst.may_collect(),
        _ => doubt,
    }
}
