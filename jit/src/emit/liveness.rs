//! Which values need code, and which references the collector must be told about where.

use ahash::AHashMap;
use smallvec::SmallVec;

use crate::ir::{Block, Flow, Graph, Inst, Ty, Value};

pub(super) struct Liveness {
    needed: Vec<bool>,
    /// By block, the references that are live on entry, other than its parameters. Sorted, like the sets below.
    entering: Vec<Vec<Value>>,
    /// For each instruction that may collect, the references that are live while it does.
    across: AHashMap<Value, Vec<Value>>,
}

impl Liveness {
    pub(super) fn of(graph: &Graph, flow: &Flow) -> Liveness {
        let entering = vec![Vec::new(); graph.blocks.len()];
        let needed = find_needed(graph, flow);
        let mut this = Liveness { needed, entering, across: AHashMap::default() };
        let is_header = |&to: &Block| flow.predecessors[to.index()].iter().any(|&from| flow.is_back_edge(from, to));
        let has_loops = flow.order.iter().any(is_header);
        loop {
            let mut changed = false;
            for &block in flow.order.iter().rev() {
                let live = this.sweep(graph, block);
                changed |= live.len() != this.entering[block.index()].len();
                this.entering[block.index()] = live;
            }
            if !(changed && has_loops) {
                return this;
            }
        }
    }

    pub(super) fn is_needed(&self, value: Value) -> bool {
        self.needed[value.index()]
    }

    pub(super) fn entering(&self, block: Block) -> &[Value] {
        &self.entering[block.index()]
    }

    pub(super) fn across(&self, inst: Value) -> &[Value] {
        &self.across[&inst]
    }

    fn sweep(&mut self, graph: &Graph, block: Block) -> Vec<Value> {
        let data = graph.block(block);
        let mut live = Vec::new();
        let add = |live: &mut Vec<Value>, value: Value| {
            if graph.ty(value) == Ty::Ref
                && self.needed[value.index()]
                && !matches!(graph.inst(value), Inst::Const(_) | Inst::Virtual)
                && let Err(at) = live.binary_search(&value)
            {
                live.insert(at, value);
            }
        };
        for to in graph.successors(block) {
            self.entering[to.index()].iter().for_each(|&value| add(&mut live, value));
        }
        data.end.operands(&mut |&value| add(&mut live, value));
        for &value in data.insts.iter().rev().filter(|value| self.needed[value.index()]) {
            if let Ok(at) = live.binary_search(&value) {
                live.remove(at);
            }
            // A call's arguments are the callee's to keep, but an allocation stores its own afterwards.
            let inst = graph.inst(value);
            if matches!(inst, Inst::Call(_)) {
                self.across.insert(value, live.clone());
            }
            inst.operands(&mut |&operand| add(&mut live, operand));
            if inst.may_collect() && !matches!(inst, Inst::Call(_)) {
                self.across.insert(value, live.clone());
            }
        }
        live.retain(|value| !data.params.contains(value));
        live
    }
}

/// Marks what has an effect and all that it depends on. A loop's head that does not poll keeps nothing alive.
fn find_needed(graph: &Graph, flow: &Flow) -> Vec<bool> {
    let mut incoming: Vec<SmallVec<[Value; 4]>> = vec![SmallVec::new(); graph.nodes.len()];
    let mut pending: Vec<Value> = Vec::new();
    for &block in &flow.order {
        let data = graph.block(block);
        let has_code = |inst: &Inst| inst.has_effect() && !matches!(inst, Inst::LoopHead { poll: false, .. });
        pending.extend(data.insts.iter().filter(|&&value| has_code(graph.inst(value))));
        // The terminator's own operands are visited first, and those on its edges are taken off again.
        data.end.operands(&mut |&operand| pending.push(operand));
        for edge in data.end.edges() {
            pending.truncate(pending.len() - edge.args.len());
            for (param, &arg) in graph.block(edge.to).params.iter().zip(&edge.args) {
                incoming[param.index()].push(arg);
            }
        }
    }
    let mut needed = vec![false; graph.nodes.len()];
    while let Some(value) = pending.pop() {
        if !std::mem::replace(&mut needed[value.index()], true) {
            graph.inst(value).operands(&mut |&operand| pending.push(operand));
            pending.extend_from_slice(&incoming[value.index()]);
        }
    }
    needed
}
