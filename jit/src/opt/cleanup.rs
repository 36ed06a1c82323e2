//! Tidying after other passes: unreachable blocks, parameters that have only one value, dead code, and needless jumps.

use ahash::AHashMap;
use smallvec::SmallVec;

use super::edit::{Replacements, base_and_offset, incoming, selector};
use crate::ir::{Block, Flow, Graph, Inst, Terminator, Value};

pub(super) fn run(graph: &mut Graph) {
    let flow = Flow::of(graph);
    for (index, data) in (0..).zip(&mut graph.blocks) {
        let block = Block(index);
        if !flow.is_reachable(block) {
            (data.params, data.insts, data.end) = (Vec::new(), Vec::new(), Terminator::Unreachable);
        } else if !flow.predecessors[block.index()].iter().any(|&from| flow.is_back_edge(from, block)) {
            data.insts.retain(|value| !matches!(graph.nodes[value.index()].inst, Inst::LoopHead { poll: false, .. }));
        }
    }
    let mut incoming = incoming(graph, &flow);
    let replacements = redundant_params(graph, &flow, &incoming);
    replacements.apply(graph);
    incoming.iter_mut().flatten().for_each(|arg| *arg = replacements.get(*arg));
    remove_dead(graph, &flow, &incoming);
    skip_empty_blocks(graph, &flow);
    join_chains(graph);
}

/// Finds the parameters that receive one value besides themselves. In a reducible graph that finds cycles of them too.
fn redundant_params(graph: &Graph, flow: &Flow, incoming: &[impl AsRef<[Value]>]) -> Replacements {
    let mut replacements = Replacements::default();
    let mut params: Vec<Value> =
        flow.order[1..].iter().flat_map(|&block| &graph.block(block).params).copied().collect();
    loop {
        let before = params.len();
        params.retain(|&param| {
            let args = incoming[param.index()].as_ref().iter().map(|&arg| replacements.get(arg));
            let mut others = args.filter(|&arg| arg != param);
            let only = others.next().filter(|&first| others.all(|arg| arg == first));
            only.map(|only| replacements.set(param, only)).is_none()
        });
        if params.len() == before {
            break;
        }
    }
    for &block in &flow.order[1..] {
        // Parameters are twins if each edge passes them the same, or adds the same constant to each.
        let mut twins = AHashMap::default();
        for &param in graph.block(block).params.iter().filter(|_| graph.block(block).params.len() > 1) {
            let describe = |&arg: &Value| match base_and_offset(graph, replacements.get(arg)) {
                (base, offset) if replacements.get(base) == param => (None, offset),
                _ => (Some(replacements.get(arg)), 0),
            };
            if replacements.get(param) == param {
                let args = incoming[param.index()].as_ref();
                let same: SmallVec<[_; 4]> = args.iter().map(|&arg| (Some(replacements.get(arg)), 0)).collect();
                let keys = [args.iter().map(describe).collect(), same];
                match keys.iter().find_map(|key| twins.get(key).copied()) {
                    Some(first) => replacements.set(param, first),
                    None => twins.extend(keys.map(|key| (key, param))),
                }
            }
        }
    }
    replacements
}

fn remove_dead(graph: &mut Graph, flow: &Flow, incoming: &[impl AsRef<[Value]>]) {
    let mut live = vec![false; graph.nodes.len()];
    let mut pending = Vec::new();
    let mut reach = |pending: &mut Vec<Value>, value: Value| {
        if !std::mem::replace(&mut live[value.index()], true) {
            pending.push(value);
        }
    };
    graph.block(Block::ENTRY).params.iter().for_each(|&param| reach(&mut pending, param));
    for &block in &flow.order {
        let data = graph.block(block);
        let effects = data.insts.iter().copied().filter(|&value| graph.inst(value).has_effect());
        effects.chain(selector(&data.end)).for_each(|value| reach(&mut pending, value));
        if data.end.edges().is_empty() {
            data.end.operands(&mut |&operand| reach(&mut pending, operand));
        }
    }
    while let Some(value) = pending.pop() {
        graph.inst(value).operands(&mut |&operand| reach(&mut pending, operand));
        incoming[value.index()].as_ref().iter().for_each(|&arg| reach(&mut pending, arg));
    }

    for &block in &flow.order {
        let mut end = std::mem::replace(&mut graph.block_mut(block).end, Terminator::Unreachable);
        for edge in end.edges_mut() {
            let mut params = graph.block(edge.to).params.iter();
            edge.args.retain(|_| params.next().is_some_and(|param| live[param.index()]));
        }
        graph.block_mut(block).end = end;
    }
    for &block in &flow.order {
        let data = graph.block_mut(block);
        data.params.retain(|param| live[param.index()]);
        data.insts.retain(|value| live[value.index()]);
    }
}

/// Sends edges past blocks that only jump, and makes a jump of a choice between equal edges.
fn skip_empty_blocks(graph: &mut Graph, flow: &Flow) {
    for &block in flow.order.iter().rev() {
        let mut end = graph.block(block).end.clone();
        if end.edges().is_empty() {
            continue;
        }
        for edge in end.edges_mut() {
            let next = graph.block(edge.to);
            if let (Terminator::Jump(onward), [], []) = (&next.end, &next.params[..], &next.insts[..]) {
                *edge = onward.clone();
            }
        }
        let edges = end.edges();
        let only = (edges.len() > 1 && edges.iter().all(|&edge| edge == edges[0])).then(|| edges[0].clone());
        drop(edges);
        graph.block_mut(block).end = only.map_or(end, Terminator::Jump);
    }
}

/// Appends a block to its only predecessor, if that jumps to it.
fn join_chains(graph: &mut Graph) {
    let flow = Flow::of(graph);
    let mut replacements = Replacements::default();
    for &block in &flow.order {
        while let Terminator::Jump(edge) = &graph.block(block).end
            && flow.predecessors[edge.to.index()].len() == 1
        {
            let edge = edge.clone();
            let next = graph.block_mut(edge.to);
            next.params.drain(..).zip(edge.args).for_each(|(param, arg)| replacements.set(param, arg));
            let insts = std::mem::take(&mut next.insts);
            let end = std::mem::replace(&mut next.end, Terminator::Unreachable);
            let data = graph.block_mut(block);
            data.insts.extend(insts);
            data.end = end;
        }
    }
    replacements.apply(graph);
}
