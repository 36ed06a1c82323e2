//! Copying blocks, and restoring SSA form afterwards.
//!
//! A copy's operands go on naming the original values. So for a while each copied value is a variable, which the
//! original and every copy assign, and edges can be moved freely. [`Duplicator::finish`] then gives each use the
//! assignment that reaches it, adding parameters where several do.

use ahash::AHashMap;

use super::edit::{redirect, selector};
use super::loops::Loop;
use super::tested::looks_at_object;
use crate::ir::{Block, Flow, Graph, Inst, Terminator, Value};

#[derive(Default)]
pub(super) struct Duplicator {
    /// The variable that each original and each copy assigns.
    variables: Vec<Option<Value>>,
}

impl Duplicator {
    /// The copy has the original's successors, and no predecessors yet.
    pub(super) fn copy(&mut self, graph: &mut Graph, block: Block, frequency: f32) -> Block {
        let mut data = graph.block(block).clone();
        data.frequency = frequency;
        for value in data.params.iter_mut().chain(&mut data.insts) {
            *value = self.copy_value(graph, *value);
        }
        graph.blocks.push(data);
        Block(graph.blocks.len() as u32 - 1)
    }

    /// The copy is in no block yet.
    pub(super) fn copy_value(&mut self, graph: &mut Graph, value: Value) -> Value {
        let variable = self.variable(value).unwrap_or(value);
        let copy = graph.add(graph.ty(value), graph.inst(value).clone());
        self.variables.resize(graph.nodes.len(), None);
        self.variables[variable.index()] = Some(variable);
        self.variables[copy.index()] = Some(variable);
        copy
    }

    /// Copies a loop's blocks, in order, to run `share` times as often. The copy's edges stay within it or leave it.
    pub(super) fn copy_loop(&mut self, graph: &mut Graph, original: &Loop, share: f32) -> Vec<Block> {
        let copy = |&block: &Block| self.copy(graph, block, graph.block(block).frequency * share);
        let copies: Vec<Block> = original.blocks.iter().map(copy).collect();
        for &from in &copies {
            for to in graph.successors(from) {
                if let Some(index) = original.blocks.iter().position(|&block| block == to) {
                    redirect(graph, from, to, copies[index]);
                }
            }
        }
        copies
    }

    fn variable(&self, value: Value) -> Option<Value> {
        self.variables.get(value.index()).copied().flatten()
    }

    /// Computes a copied test of an object afresh where it is used. If its outcome or the object's tag became a
    /// parameter, the test would no longer name the object whose loads it protects.
    fn repeat_object_tests(&self, graph: &mut Graph, block: Block) {
        let mut insts = Vec::new();
        for value in std::mem::take(&mut graph.block_mut(block).insts) {
            if let Inst::Guard { condition, .. } = *graph.inst(value) {
                let condition = self.repeat(graph, condition, &mut insts);
                graph.inst_mut(value).direct_operands_mut(&mut |operand| *operand = condition);
            }
            insts.push(value);
        }
        if let Some(test) = selector(&graph.block(block).end).map(|test| self.repeat(graph, test, &mut insts))
            && let Terminator::Branch { condition: old, .. } | Terminator::Switch { value: old, .. } =
                &mut graph.block_mut(block).end
        {
            *old = test;
        }
        graph.block_mut(block).insts = insts;
    }

    fn repeat(&self, graph: &mut Graph, value: Value, insts: &mut Vec<Value>) -> Value {
        if !looks_at_object(graph, value) {
            return value;
        }
        let mut inst = graph.inst(value).clone();
        inst.direct_operands_mut(&mut |operand| *operand = self.repeat(graph, *operand, insts));
        if self.variable(value).is_none() && inst == *graph.inst(value) {
            return value;
        }
        insts.push(graph.add(graph.ty(value), inst));
        insts[insts.len() - 1]
    }

    /// Returns whether anything was copied. It leaves redundant parameters for the cleanup.
    pub(super) fn finish(self, graph: &mut Graph) -> bool {
        if self.variables.is_empty() {
            return false;
        }
        let flow = Flow::of(graph);
        flow.order.iter().for_each(|&block| self.repeat_object_tests(graph, block));
        let mut repair =
            Repair { flow: &flow, leaving: AHashMap::default(), entering: AHashMap::default(), open: Vec::new() };
        for &block in &flow.order {
            let data = graph.block(block);
            for &value in data.params.iter().chain(&data.insts) {
                repair.leaving.extend(self.variable(value).map(|variable| ((block, variable), value)));
            }
        }
        // The latest assignment of each variable, and the block that it is in.
        let mut latest: Vec<Option<(Block, Value)>> = vec![None; self.variables.len()];
        for &block in &flow.order {
            let data = graph.block(block);
            let values: Vec<Value> = data.params.iter().chain(&data.insts).copied().collect();
            let mut rename = |graph: &mut Graph, latest: &[Option<(Block, Value)>], operand: &mut Value| {
                if let Some(variable) = self.variable(*operand) {
                    *operand = match latest[variable.index()] {
                        Some((home, value)) if home == block => value,
                        _ => repair.on_entry(graph, block, variable),
                    };
                }
            };
            for value in values {
                let mut inst = std::mem::replace(graph.inst_mut(value), Inst::Param);
                inst.operands_mut(&mut |operand| rename(graph, &latest, operand));
                *graph.inst_mut(value) = inst;
                if let Some(variable) = self.variable(value) {
                    latest[variable.index()] = Some((block, value));
                }
            }
            let mut end = std::mem::replace(&mut graph.block_mut(block).end, Terminator::Unreachable);
            end.operands_mut(&mut |operand| rename(graph, &latest, operand));
            graph.block_mut(block).end = end;
        }
        repair.pass_arguments(graph);
        true
    }
}

struct Repair<'a> {
    flow: &'a Flow,
    /// The value of a variable at the end of a block that assigns it.
    leaving: AHashMap<(Block, Value), Value>,
    entering: AHashMap<(Block, Value), Value>,
    /// The parameters that have been added, in order, as their block and variable.
    open: Vec<(Block, Value)>,
}

impl Repair<'_> {
    fn on_entry(&mut self, graph: &mut Graph, block: Block, variable: Value) -> Value {
        let mut at = block;
        let value = loop {
            if let Some(&value) = self.entering.get(&(at, variable)) {
                break value;
            }
            let &[from] = &self.flow.predecessors[at.index()][..] else {
                debug_assert!(at != Block::ENTRY, "a use is reached by no assignment");
                let param = graph.add_param(at, graph.ty(variable));
                self.entering.insert((at, variable), param);
                self.open.push((at, variable));
                break param;
            };
            if let Some(&value) = self.leaving.get(&(from, variable)) {
                break value;
            }
            at = from;
        };
        self.entering.insert((block, variable), value);
        value
    }

    fn pass_arguments(&mut self, graph: &mut Graph) {
        let mut next = 0;
        while let Some(&(block, variable)) = self.open.get(next) {
            next += 1;
            let mut sources = self.flow.predecessors[block.index()].to_vec();
            sources.dedup();
            for from in sources {
                let assigned = self.leaving.get(&(from, variable)).copied();
                let value = assigned.unwrap_or_else(|| self.on_entry(graph, from, variable));
                let edges = graph.block_mut(from).end.edges_mut();
                edges.into_iter().filter(|edge| edge.to == block).for_each(|edge| edge.args.push(value));
            }
        }
    }
}

/// Removes the loop's head from a copy of its header.
pub(super) fn drop_head(graph: &mut Graph, copy: Block) {
    if graph.block(copy).insts.first().is_some_and(|&first| matches!(graph.inst(first), Inst::LoopHead { .. })) {
        graph.block_mut(copy).insts.remove(0);
    }
}
