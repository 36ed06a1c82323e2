//! Riser's own SSA form, between the partial evaluator and Cranelift.
//!
//! A [`Graph`] is plain data, which the engine's thread builds and the worker optimizes. Every instruction is a
//! [`Value`]. Most sit in a [`Block`], in order; constants and the identities of virtual objects sit nowhere and are
//! valid everywhere. Blocks take parameters in place of phis. Control flow is reducible.
//!
//! Nothing here checks anything by itself: a load trusts that the guards and branches above it have tested its own
//! operands, and no others. A guard that fails leaves by an [`Exit`], whose [`FrameState`] is all that the
//! interpreter needs to go on. References may move at any allocation or call, which the emitter deals with.

mod flow;
mod inst;
mod lists;
mod print;
mod state;
mod text;
mod vectors;
mod verify;

use ahash::AHashMap;
use riser_nodes::Label;
use riser_shapes::{FieldId, Rep, Tag};
use smallvec::SmallVec;

pub(crate) use flow::Flow;
pub(crate) use inst::{Call, Edge, Field, Inst, Object, Target, Terminator};
pub(crate) use lists::Lists;
pub(crate) use state::{Contents, Exit, Frame, FrameState, Reason, VirtualObject};
pub(crate) use text::{NewText, Piece, PieceKind};
pub(crate) use vectors::{VECTOR_BYTES, VectorOp};
pub(crate) use verify::verify;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Value(pub(crate) u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Block(pub(crate) u32);

/// A statement, together with the calls that it was inlined through.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Site(pub(crate) u32);

impl Value {
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

impl Block {
    /// Its parameters are the function's, and nothing jumps to it.
    pub(crate) const ENTRY: Block = Block(0);

    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// What kind of register holds a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Ty {
    /// An instruction that gives nothing.
    Void,
    /// Also a Byte, Char or Short by its numeric value, a Boolean as 0 or 1, Unit as 0, and a tag.
    Int,
    /// Also an address that the collector does not know.
    Long,
    Float,
    Double,
    Ref,
    /// [`VECTOR_BYTES`] of primitives. It is never in a frame state.
    Vector,
}

impl Ty {
    pub(crate) fn of(rep: Rep) -> Ty {
        match rep {
            Rep::Unit | Rep::Boolean | Rep::Byte | Rep::Char | Rep::Short | Rep::Int => Ty::Int,
            Rep::Long => Ty::Long,
            Rep::Float => Ty::Float,
            Rep::Double => Ty::Double,
            Rep::Ref => Ty::Ref,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) ty: Ty,
    pub(crate) inst: Inst,
}

#[derive(Clone, Debug)]
pub(crate) struct BlockData {
    pub(crate) params: Vec<Value>,
    pub(crate) insts: Vec<Value>,
    pub(crate) end: Terminator,
    /// How often it runs for each run of the entry.
    pub(crate) frequency: f32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Position {
    /// The address of the method.
    pub(crate) method: u64,
    pub(crate) label: Label,
    pub(crate) caller: Option<Site>,
}

/// What never changes about a constant object.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Header {
    pub(crate) tag: Tag,
    /// That of an array or a string.
    pub(crate) length: Option<u32>,
}

/// The most parts that a call can return.
pub(crate) const MAX_PARTS: usize = 3;

/// A shape of tuple that is returned as its parts, with its fields in their order.
#[derive(Clone, Debug)]
pub(crate) struct Spread {
    pub(crate) tag: Tag,
    pub(crate) fields: Vec<FieldId>,
}

/// One compilation. Blocks that the entry does not reach, and values that no such block uses, mean nothing.
#[derive(Clone, Debug)]
pub(crate) struct Graph {
    pub(crate) nodes: Vec<Node>,
    pub(crate) blocks: Vec<BlockData>,
    pub(crate) sites: Vec<Position>,
    /// By constant. The worker cannot look at the heap.
    pub(crate) headers: AHashMap<Value, Header>,
    /// Whether its loops must notice a timeout or an interrupt.
    pub(crate) is_stoppable: bool,
    /// What it may return in parts, to a caller that asks.
    pub(crate) spread: Option<Spread>,
    constants: AHashMap<(Ty, u64), Value>,
}

impl Default for Graph {
    fn default() -> Self {
        let (nodes, blocks, sites, headers, constants) = Default::default();
        let mut graph = Graph { nodes, blocks, sites, headers, is_stoppable: false, spread: None, constants };
        graph.add_block(1.0);
        graph
    }
}

impl Graph {
    pub(crate) fn inst(&self, value: Value) -> &Inst {
        &self.nodes[value.index()].inst
    }

    pub(crate) fn inst_mut(&mut self, value: Value) -> &mut Inst {
        &mut self.nodes[value.index()].inst
    }

    pub(crate) fn ty(&self, value: Value) -> Ty {
        self.nodes[value.index()].ty
    }

    pub(crate) fn block(&self, block: Block) -> &BlockData {
        &self.blocks[block.index()]
    }

    pub(crate) fn block_mut(&mut self, block: Block) -> &mut BlockData {
        &mut self.blocks[block.index()]
    }

    pub(crate) fn add_block(&mut self, frequency: f32) -> Block {
        self.blocks.push(BlockData { params: Vec::new(), insts: Vec::new(), end: Terminator::Unreachable, frequency });
        Block(self.blocks.len() as u32 - 1)
    }

    pub(crate) fn add_param(&mut self, block: Block, ty: Ty) -> Value {
        let param = self.add(ty, Inst::Param);
        self.block_mut(block).params.push(param);
        param
    }

    /// Makes a value that is in no block yet.
    pub(crate) fn add(&mut self, ty: Ty, inst: Inst) -> Value {
        self.nodes.push(Node { ty, inst });
        Value(self.nodes.len() as u32 - 1)
    }

    pub(crate) fn append(&mut self, block: Block, ty: Ty, inst: Inst) -> Value {
        let value = self.add(ty, inst);
        self.block_mut(block).insts.push(value);
        value
    }

    pub(crate) fn add_site(&mut self, position: Position) -> Site {
        self.sites.push(position);
        Site(self.sites.len() as u32 - 1)
    }

    /// The one value for a constant, given as a frame's word holds it. A reference is null or an old object.
    pub(crate) fn constant(&mut self, ty: Ty, word: u64) -> Value {
        if let Some(&value) = self.constants.get(&(ty, word)) {
            return value;
        }
        let value = self.add(ty, Inst::Const(word));
        self.constants.insert((ty, word), value);
        value
    }

    pub(crate) fn int(&mut self, value: i32) -> Value {
        self.constant(Ty::Int, value as u64)
    }

    pub(crate) fn zero(&mut self, ty: Ty) -> Value {
        self.constant(ty, 0)
    }

    pub(crate) fn as_constant(&self, value: Value) -> Option<u64> {
        match self.inst(value) {
            Inst::Const(word) => Some(*word),
            _ => None,
        }
    }

    pub(crate) fn successors(&self, block: Block) -> SmallVec<[Block; 2]> {
        let mut successors = SmallVec::new();
        self.block(block).end.each_edge(|edge| successors.push(edge.to));
        successors
    }

    /// The number of instructions and terminators that the entry reaches.
    pub(crate) fn size(&self) -> usize {
        Flow::of(self).order.into_iter().map(|block| self.block(block).insts.len() + 1).sum()
    }

    /// Rewrites every operand in every block, those of frame states and edges too.
    pub(crate) fn map_operands(&mut self, mut new: impl FnMut(Value) -> Value) {
        for block in &mut self.blocks {
            for value in &block.insts {
                self.nodes[value.index()].inst.operands_mut(&mut |operand| *operand = new(*operand));
            }
            block.end.operands_mut(&mut |operand| *operand = new(*operand));
        }
    }
}
