//! Tidying after other passes: unreachable blocks, parameters that have only one value, dead code, and needless jumps.

use ahash::AHashMap;
use smallvec::SmallVec;

use super::edit::{Replacements, base_and_offset, incoming, selector};
use crate::ir::{Block, Flow, Graph, Inst, Lists, Terminator, Value};

/// The blocks are numbered anew.
pub(super) fn run(graph: &mut Graph) {
    let flow = Flow::of(graph);
    for &block in &flow.order {
        if !flow.predecessors[block.index()].iter().any(|&from| flow.is_back_edge(from, block)) {
            let is_idle_head =
                |value: &Value| matches!(graph.nodes[value.index()].inst, Inst::LoopHead { poll: false, .. });
            graph.blocks[block.index()].insts.retain(|value| !is_idle_head(value));
        }
    }
    let mut incoming = incoming(graph, &flow);
    let mut replacements = redundant_params(graph, &flow, &incoming);
    incoming.map_items(|arg| replacements.get(arg));
    remove_dead(graph, &flow, &incoming, &replacements);
    skip_empty_blocks(graph, &flow, &replacements);
    let is_kept = join_chains(graph, &flow, &mut replacements);
    drop_blocks(graph, &is_kept);
    replacements.apply(graph);
}

/// Finds the parameters that receive one value besides themselves. In a reducible graph that finds cycles of them too.
fn redundant_params(graph: &Graph, flow: &Flow, incoming: &Lists<Value>) -> Replacements {
    let mut replacements = Replacements::default();
    let mut params: Vec<Value> =
        flow.order[1..].iter().flat_map(|&block| &graph.block(block).params).copied().collect();
    loop {
        let before = params.len();
        params.retain(|&param| {
            let args = incoming[param.index()].iter().map(|&arg| replacements.get(arg));
            let mut others = args.filter(|&arg| arg != param);
            let only = others.next().filter(|&first| others.all(|arg| arg == first));
            only.map(|only| replacements.set(param, only)).is_none()
        });
        if params.len() == before {
            break;
        }
    }
    let mut twins = AHashMap::default();
    for &block in &flow.order[1..] {
        // Parameters are twins if each edge passes them the same, or adds the same constant to each.
        twins.clear();
        for &param in graph.block(block).params.iter().filter(|_| graph.block(block).params.len() > 1) {
            let describe = |&arg: &Value| match base_and_offset(graph, replacements.get(arg)) {
                (base, offset) if replacements.get(base) == param => (None, offset),
                _ => (Some(replacements.get(arg)), 0),
            };
            if replacements.get(param) == param {
                let args = &incoming[param.index()];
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

fn remove_dead(graph: &mut Graph, flow: &Flow, incoming: &Lists<Value>, replacements: &Replacements) {
    let mut live = vec![false; graph.nodes.len()];
    let mut pending = Vec::with_capacity(graph.nodes.len());
    let mut reach = |pending: &mut Vec<Value>, value: Value| {
        let value = replacements.get(value);
        if !std::mem::replace(&mut live[value.index()], true) {
            pending.push(value);
        }
    };
    graph.block(Block::ENTRY).params.iter().for_each(|&param| reach(&mut pending, param));
    for &block in &flow.order {
        let data = graph.block(block);
        let effects = data.insts.iter().copied().filter(|&value| graph.inst(value).has_effect());
        effects.chain(selector(&data.end)).for_each(|value| reach(&mut pending, value));
        if matches!(data.end, Terminator::Return(_) | Terminator::Throw(_) | Terminator::Deoptimize(_)) {
            data.end.operands(&mut |&operand| reach(&mut pending, operand));
        }
    }
    while let Some(value) = pending.pop() {
        graph.inst(value).operands(&mut |&operand| reach(&mut pending, operand));
        incoming[value.index()].iter().for_each(|&arg| reach(&mut pending, arg));
    }

    for &block in &flow.order {
        let mut end = std::mem::replace(&mut graph.block_mut(block).end, Terminator::Unreachable);
        end.each_edge_mut(|edge| {
            let mut params = graph.block(edge.to).params.iter();
            edge.args.retain(|_| params.next().is_some_and(|param| live[param.index()]));
        });
        graph.block_mut(block).end = end;
    }
    for &block in &flow.order {
        let data = graph.block_mut(block);
        data.params.retain(|param| live[param.index()]);
        data.insts.retain(|value| live[value.index()]);
    }
}

/// Sends edges past blocks that only jump, and makes a jump of a choice between equal edges.
fn skip_empty_blocks(graph: &mut Graph, flow: &Flow, replacements: &Replacements) {
    for &block in flow.order.iter().rev() {
        let mut end = std::mem::replace(&mut graph.block_mut(block).end, Terminator::Unreachable);
        end.each_edge_mut(|edge| {
            let next = graph.block(edge.to);
            if let (Terminator::Jump(onward), [], []) = (&next.end, &next.params[..], &next.insts[..]) {
                *edge = onward.clone();
            }
            edge.args.iter_mut().for_each(|arg| *arg = replacements.get(*arg));
        });
        if selector(&end).is_some() && end.edges().windows(2).all(|pair| pair[0] == pair[1]) {
            end = Terminator::Jump(end.edge(0).clone());
        }
        graph.block_mut(block).end = end;
    }
}

/// Appends a block to its only predecessor, if that jumps to it. Tells which blocks are still reached. The order of `flow`
/// will do, though edges have been shortened since.
fn join_chains(graph: &mut Graph, flow: &Flow, replacements: &mut Replacements) -> Vec<bool> {
    let mut arrivals = vec![0u32; graph.blocks.len()];
    let mut pending = vec![Block::ENTRY];
    while let Some(block) = pending.pop() {
        graph.block(block).end.each_edge(|edge| {
            arrivals[edge.to.index()] += 1;
            if arrivals[edge.to.index()] == 1 {
                pending.push(edge.to);
            }
        });
    }
    let mut is_kept: Vec<bool> = arrivals.iter().map(|&count| count > 0).collect();
    is_kept[Block::ENTRY.index()] = true;
    for &block in &flow.order {
        while let Terminator::Jump(edge) = &mut graph.blocks[block.index()].end
            && is_kept[block.index()]
            && arrivals[edge.to.index()] == 1
        {
            let (to, args) = (edge.to, std::mem::take(&mut edge.args));
            is_kept[to.index()] = false;
            let next = graph.block_mut(to);
            next.params.drain(..).zip(args).for_each(|(param, arg)| replacements.set(param, arg));
            let insts = std::mem::take(&mut next.insts);
            let end = std::mem::replace(&mut next.end, Terminator::Unreachable);
            let data = graph.block_mut(block);
            data.insts.extend(insts);
            data.end = end;
        }
    }
    is_kept
}

/// Keeps the tables that passes make by block as small as the graph is now.
fn drop_blocks(graph: &mut Graph, is_kept: &[bool]) {
    if is_kept.contains(&false) {
        let number = |next: &mut u32, &is_kept: &bool| Some(Block(std::mem::replace(next, *next + u32::from(is_kept))));
        let numbers: Vec<Block> = is_kept.iter().scan(0, number).collect();
        let mut is_kept = is_kept.iter();
        graph.blocks.retain(|_| is_kept.next() == Some(&true));
        graph.blocks.iter_mut().for_each(|data| data.end.each_edge_mut(|edge| edge.to = numbers[edge.to.index()]));
    }
}
