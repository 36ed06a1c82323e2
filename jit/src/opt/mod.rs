//! The optimizer, which runs on the worker thread and knows nothing but the graph.
//!
//! Each file is one optimization, and [`optimize`] is their order. First the layers that inlining has exposed are
//! dissolved: repeated tests, merges that are at once tested again, and objects that never escape. Then loops lose what
//! does not change and their bounds checks. Last they are reshaped for the processor.

mod barriers;
mod bounds;
mod bulk;
mod cleanup;
mod counted;
mod duplicate;
mod edit;
mod escape;
mod fold;
mod hoist;
mod loops;
mod memory;
mod merged;
mod numbering;
mod peel;
mod polls;
mod predicate;
mod promote;
mod ranges;
mod rare_calls;
mod rechecks;
mod rotate;
mod select;
mod simplify;
mod sink;
mod tested;
#[cfg(test)]
mod tests;
mod threading;
mod unroll;
mod unswitch;
mod widen;

pub(crate) use self::polls::polled_loops;
use crate::ir::{Graph, Inst};

/// How many times a pass, or a group of them, is repeated while it makes progress.
const MAX_ROUNDS: usize = 3;

/// Returns whether it changed the graph.
type Pass = fn(&mut Graph) -> bool;

pub(crate) fn optimize(graph: &mut Graph) {
    dissolve(graph);
    let has_loops =
        graph.blocks.iter().flat_map(|data| &data.insts).any(|&v| matches!(graph.inst(v), Inst::LoopHead { .. }));
    if has_loops {
        lighten_loops(graph);
    }
    apply(graph, bounds::run);
    apply(graph, select::run);
    if has_loops {
        reshape_loops(graph);
    }
    drop_idle_heads(graph);
    rechecks::run(graph);
    sink::run(graph);
    cleanup::run(graph);
    barriers::run(graph);
}

fn dissolve(graph: &mut Graph) {
    rechecks::run(graph);
    settle(graph);
    repeat(|| apply(graph, threading::run));
    repeat(|| apply(graph, escape::run) && repeat(|| apply(graph, threading::run)));
    if apply(graph, peel::accumulators) {
        apply(graph, escape::run);
    }
}

fn lighten_loops(graph: &mut Graph) {
    apply(graph, rare_calls::run);
    apply(graph, hoist::run);
    repeat(|| apply(graph, unswitch::run) && apply(graph, hoist::run));
    apply(graph, promote::run);
    apply(graph, counted::order_equalities);
}

fn reshape_loops(graph: &mut Graph) {
    if apply(graph, predicate::run) {
        apply(graph, hoist::run);
        apply(graph, bounds::run);
    }
    apply(graph, promote::run);
    apply(graph, bulk::run);
    drop_idle_heads(graph);
    apply(graph, unroll::run);
    widen::run(graph);
    rotate::run(graph);
    settle(graph);
}

/// Runs a pass, and tidies after it if it changed anything.
fn apply(graph: &mut Graph, pass: Pass) -> bool {
    let changed = pass(graph);
    if changed {
        settle(graph);
    }
    changed
}

fn settle(graph: &mut Graph) {
    #[cfg(test)]
    assert_eq!(crate::ir::verify(graph), Ok(()));
    cleanup::run(graph);
    repeat(|| {
        let lost_edge = simplify::run(graph);
        cleanup::run(graph);
        lost_edge
    });
}

/// Returns whether the first round made progress.
fn repeat(mut round: impl FnMut() -> bool) -> bool {
    (0..MAX_ROUNDS).take_while(|_| round()).count() > 0
}

/// Once no more guards will be moved, a loop's head that does not poll would only keep values alive.
fn drop_idle_heads(graph: &mut Graph) {
    for data in &mut graph.blocks {
        data.insts.retain(|value| !matches!(graph.nodes[value.index()].inst, Inst::LoopHead { poll: false, .. }));
    }
}
