//! Which references are still needed where control flow joins.

use crate::ir::{Block, Flow, Graph, Inst, Ty, Value};

/// By block, the references that are live on entry, other than its parameters. Frame states count as uses.
pub(super) struct Liveness(Vec<Vec<Value>>);

impl Liveness {
    pub(super) fn of(graph: &Graph, flow: &Flow) -> Liveness {
        let homes = crate::opt::edit::Homes::of(graph, flow);
        let mut uses: Vec<(Value, Block)> = Vec::new();
        for &block in &flow.order {
            let mut note = |&value: &Value| {
                // Only these can turn out to be new objects.
                let may_be_new = matches!(
                    graph.inst(value),
                    Inst::New(_) | Inst::NewArray { .. } | Inst::Param | Inst::Load { .. } | Inst::LoadElement { .. }
                );
                if graph.ty(value) == Ty::Ref && may_be_new && homes.get(value) != Some(block) {
                    uses.push((value, block));
                }
            };
            let data = graph.block(block);
            data.insts.iter().for_each(|&value| graph.inst(value).operands(&mut note));
            data.end.operands(&mut note);
        }
        uses.sort_unstable();
        let mut live = vec![Vec::new(); graph.blocks.len()];
        let mut pending = Vec::new();
        for (value, user) in uses {
            pending.push(user);
            while let Some(block) = pending.pop() {
                if homes.get(value) != Some(block) && live[block.index()].last() != Some(&value) {
                    live[block.index()].push(value);
                    pending.extend(&flow.predecessors[block.index()]);
                }
            }
        }
        Liveness(live)
    }

    pub(super) fn entering(&self, block: Block) -> &[Value] {
        &self.0[block.index()]
    }
}
