//! Removing write barriers that cannot fire: for a constant, which is old, and for a store into the object that was
//! made last, which is young until something may collect.

use crate::ir::{Flow, Graph, Inst, Value};

/// The nursery takes any array of up to this many references.
const ALWAYS_YOUNG_LENGTH: u64 = 1024;

pub(super) fn run(graph: &mut Graph) {
    let flow = Flow::of(graph);
    let mut leaving: Vec<Option<Value>> = vec![None; graph.blocks.len()];
    for &block in &flow.order {
        let sources = flow.predecessors[block.index()].iter().map(|from| leaving[from.index()]);
        let mut young = sources.reduce(|a, b| a.filter(|_| a == b)).flatten();
        for value in graph.block(block).insts.clone() {
            let is_needless = match *graph.inst(value) {
                Inst::Store { object, value: stored, .. } | Inst::StoreElement { array: object, value: stored, .. } => {
                    young == Some(object) || graph.as_constant(stored).is_some()
                }
                ref inst => {
                    if inst.may_collect() {
                        young = is_born_young(graph, inst).then_some(value);
                    }
                    false
                }
            };
            if let Inst::Store { barrier, .. } | Inst::StoreElement { barrier, .. } = graph.inst_mut(value) {
                *barrier &= !is_needless;
            }
        }
        leaving[block.index()] = young;
    }
}

fn is_born_young(graph: &Graph, inst: &Inst) -> bool {
    match *inst {
        Inst::NewArray { length, .. } => graph.as_constant(length).is_some_and(|length| length <= ALWAYS_YOUNG_LENGTH),
        _ => matches!(inst, Inst::New(_)),
    }
}
