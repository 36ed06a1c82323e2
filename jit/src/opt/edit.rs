//! Small edits that many passes make.

use riser_nodes::{Binary, Unary};
use riser_shapes::Tag;

use crate::ir::{Block, Edge, Exit, Flow, Graph, Inst, Lists, Terminator, Ty, Value};

/// Values that stand in for others.
#[derive(Default)]
pub(super) struct Replacements(Vec<Option<Value>>);

impl Replacements {
    pub(super) fn set(&mut self, old: Value, new: Value) {
        if self.0.len() <= old.index() {
            self.0.resize(old.index() + 1, None);
        }
        self.0[old.index()] = Some(new);
    }

    pub(super) fn get(&self, mut value: Value) -> Value {
        while let Some(&Some(new)) = self.0.get(value.index()) {
            value = new;
        }
        value
    }

    pub(super) fn apply(&self, graph: &mut Graph) {
        if !self.0.is_empty() {
            graph.map_operands(|value| self.get(value));
        }
    }
}

/// The block of each value. Constants have none.
pub(super) struct Homes(Vec<Option<Block>>);

impl Homes {
    pub(super) fn of(graph: &Graph, flow: &Flow) -> Homes {
        let mut homes = vec![None; graph.nodes.len()];
        for &block in &flow.order {
            let data = graph.block(block);
            data.params.iter().chain(&data.insts).for_each(|value| homes[value.index()] = Some(block));
        }
        Homes(homes)
    }

    /// `None` too for a value that was made later.
    pub(super) fn get(&self, value: Value) -> Option<Block> {
        self.0.get(value.index()).copied().flatten()
    }

    pub(super) fn set(&mut self, value: Value, block: Block) {
        self.0.resize(self.0.len().max(value.index() + 1), None);
        self.0[value.index()] = Some(block);
    }
}

/// Appends to one block after another.
pub(super) struct Cursor<'a> {
    pub(super) graph: &'a mut Graph,
    pub(super) block: Block,
}

impl Cursor<'_> {
    pub(super) fn push(&mut self, ty: Ty, inst: Inst) -> Value {
        self.graph.append(self.block, ty, inst)
    }

    pub(super) fn unary(&mut self, op: Unary, operand: Value) -> Value {
        self.push(Ty::of(op.result()), Inst::Unary(op, operand))
    }

    pub(super) fn binary(&mut self, op: Binary, left: Value, right: Value) -> Value {
        self.push(Ty::of(op.result()), Inst::Binary(op, left, right))
    }

    pub(super) fn with_constant(&mut self, op: Binary, left: Value, right: i64) -> Value {
        let right = integer(self.graph, Ty::of(op.operands()[1]), right);
        self.binary(op, left, right)
    }

    /// An Int or a Long, as a Long.
    pub(super) fn long(&mut self, value: Value) -> Value {
        if self.graph.ty(value) == Ty::Long { value } else { self.unary(Unary::IntToLong, value) }
    }

    pub(super) fn guard(&mut self, condition: Value, expect: bool, exit: &Exit) {
        self.push(Ty::Void, Inst::Guard { condition, expect, exit: Box::new(exit.clone()) });
    }

    pub(super) fn guard_bounds(&mut self, array: Value, index: Value, exit: &Exit) {
        let length = self.push(Ty::Int, Inst::Length(array));
        let in_bounds = self.push(Ty::Int, Inst::Below(index, length));
        self.guard(in_bounds, true, exit);
    }

    pub(super) fn jump(&mut self, edge: Edge) {
        self.graph.block_mut(self.block).end = Terminator::Jump(edge);
    }

    /// Takes the edge unless the condition holds, which it does with this probability, and goes on in a new block.
    pub(super) fn only_if(&mut self, condition: Value, probability: f32, otherwise: Edge) {
        let next = self.graph.add_block(self.graph.block(self.block).frequency * probability);
        let end = Terminator::Branch { condition, yes: Edge::bare(next), no: otherwise, probability };
        self.graph.block_mut(std::mem::replace(&mut self.block, next)).end = end;
    }
}

/// An Int or Long constant, wrapped to fit.
pub(super) fn integer(graph: &mut Graph, ty: Ty, value: i64) -> Value {
    graph.constant(ty, if ty == Ty::Int { value as i32 as u64 } else { value as u64 })
}

/// The value of an Int or Long constant.
pub(super) fn as_integer(graph: &Graph, value: Value) -> Option<i64> {
    graph.as_constant(value).map(|word| word as i64)
}

/// Splits an Int or a Long into a base and a constant that is added to it, with wrapping.
pub(super) fn base_and_offset(graph: &Graph, value: Value) -> (Value, i64) {
    match *graph.inst(value) {
        Inst::Binary(Binary::AddInt | Binary::AddLong, base, offset) => {
            as_integer(graph, offset).map_or((value, 0), |offset| (base, offset))
        }
        _ => (value, 0),
    }
}

/// The tag of a value that is made here, or is a constant.
pub(super) fn evident_tag(graph: &Graph, value: Value) -> Option<Tag> {
    match graph.inst(value) {
        Inst::New(object) => Some(object.tag),
        Inst::NewArray { tag, .. } => Some(*tag),
        Inst::NewText(_) => Some(Tag::LATIN1_STRING),
        Inst::Const(_) => graph.headers.get(&value).map(|header| header.tag),
        _ => None,
    }
}

pub(super) fn is_allocation(graph: &Graph, value: Value) -> bool {
    matches!(graph.inst(value), Inst::New(_) | Inst::NewArray { .. } | Inst::NewText(_))
}

/// How often the block leaves by its edge of this index.
pub(super) fn edge_frequency(graph: &Graph, from: Block, index: usize) -> f32 {
    let data = graph.block(from);
    match &data.end {
        Terminator::Branch { probability, .. } => data.frequency * [*probability, 1.0 - probability][index],
        end => data.frequency.min(graph.block(end.edge(index).to).frequency),
    }
}

/// Puts a new block on an edge. The arguments move to that block's jump.
pub(super) fn split_edge(graph: &mut Graph, from: Block, index: usize) -> Block {
    let middle = graph.add_block(edge_frequency(graph, from, index));
    let edge = std::mem::replace(graph.block_mut(from).end.edge_mut(index), Edge::bare(middle));
    graph.block_mut(middle).end = Terminator::Jump(edge);
    middle
}

/// Sends all edges from one block to `old` to `new` instead.
pub(super) fn redirect(graph: &mut Graph, from: Block, old: Block, new: Block) {
    graph.block_mut(from).end.each_edge_mut(|edge| edge.to = if edge.to == old { new } else { edge.to });
}

/// The one edge of a block that ends in a jump.
pub(super) fn jump_of(graph: &Graph, block: Block) -> &Edge {
    graph.block(block).end.edge(0)
}

pub(super) fn jump_of_mut(graph: &mut Graph, block: Block) -> &mut Edge {
    graph.block_mut(block).end.edge_mut(0)
}

/// The index of the edge that a branch or a switch takes when its operand is this constant.
pub(super) fn taken_edge(end: &Terminator, word: u64) -> usize {
    match end {
        Terminator::Switch { cases, .. } => {
            cases.binary_search_by_key(&(word as i32), |&(key, _)| key).unwrap_or(cases.len())
        }
        _ => usize::from(word == 0),
    }
}

/// Replaces a block's branch or switch with a jump along one of its edges.
pub(super) fn keep_edge(graph: &mut Graph, block: Block, index: usize) {
    let edge = graph.block(block).end.edge(index).clone();
    graph.block_mut(block).end = Terminator::Jump(edge);
}

/// What a branch or a switch chooses by.
pub(super) fn selector(end: &Terminator) -> Option<Value> {
    match *end {
        Terminator::Branch { condition: value, .. } | Terminator::Switch { value, .. } => Some(value),
        _ => None,
    }
}

/// The condition that holds, and how, throughout a block whose only edge comes from a branch.
pub(super) fn entry_condition(graph: &Graph, flow: &Flow, block: Block) -> Option<(Value, bool)> {
    let &[from] = &flow.predecessors[block.index()][..] else { return None };
    match &graph.block(from).end {
        Terminator::Branch { condition, yes, .. } => Some((*condition, yes.to == block)),
        _ => None,
    }
}

/// Every value that is passed to each parameter, by the parameter's index.
pub(super) fn incoming(graph: &Graph, flow: &Flow) -> Lists<Value> {
    let rooms = flow.order.iter().flat_map(|&block| {
        graph.block(block).params.iter().map(move |param| (param.index(), flow.predecessors[block.index()].len()))
    });
    let mut incoming = Lists::with_room(graph.nodes.len(), rooms, Value(0));
    for &block in &flow.order {
        graph.block(block).end.each_edge(|edge| {
            let passed = graph.block(edge.to).params.iter().zip(&edge.args);
            passed.for_each(|(param, &arg)| incoming.push(param.index(), arg));
        });
    }
    incoming
}
