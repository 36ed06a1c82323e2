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
mod print;
mod state;
mod vectors;
mod verify;

use ahash::AHashMap;
use riser_nodes::Label;
use riser_shapes::{Rep, Tag};
use smallvec::SmallVec;

pub use flow::Flow;
pub use inst::{Call, Edge, Field, Inst, Object, Target, Terminator};
pub use state::{Contents, Exit, Frame, FrameState, Reason, VirtualObject};
pub use vectors::{VECTOR_BYTES, VectorOp};
pub use verify::verify;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Value(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Block(pub u32);

/// A statement, together with the calls that it was inlined through.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Site(pub u32);

impl Value {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Block {
    /// Its parameters are the function's, and nothing jumps to it.
    pub const ENTRY: Block = Block(0);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// What kind of register holds a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Ty {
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
    pub fn of(rep: Rep) -> Ty {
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
pub struct Node {
    pub ty: Ty,
    pub inst: Inst,
}

#[derive(Clone, Debug)]
pub struct BlockData {
    pub params: Vec<Value>,
    pub insts: Vec<Value>,
    pub end: Terminator,
    /// How often it runs for each run of the entry.
    pub frequency: f32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Position {
    /// The address of the method.
    pub method: u64,
    pub label: Label,
    pub caller: Option<Site>,
}

/// What never changes about a constant object.
#[derive(Clone, Copy, Debug)]
pub struct Header {
    pub tag: Tag,
    /// That of an array or a string.
    pub length: Option<u32>,
}

/// One compilation. Blocks that the entry does not reach, and values that no such block uses, mean nothing.
#[derive(Clone, Debug)]
pub struct Graph {
    pub nodes: Vec<Node>,
    pub blocks: Vec<BlockData>,
    pub sites: Vec<Position>,
    /// By constant. The worker cannot look at the heap.
    pub headers: AHashMap<Value, Header>,
    constants: AHashMap<(Ty, u64), Value>,
}

impl Default for Graph {
    fn default() -> Self {
        let (nodes, blocks, sites, headers, constants) = Default::default();
        let mut graph = Graph { nodes, blocks, sites, headers, constants };
        graph.add_block(1.0);
        graph
    }
}

impl Graph {
    pub fn inst(&self, value: Value) -> &Inst {
        &self.nodes[value.index()].inst
    }

    pub fn inst_mut(&mut self, value: Value) -> &mut Inst {
        &mut self.nodes[value.index()].inst
    }

    pub fn ty(&self, value: Value) -> Ty {
        self.nodes[value.index()].ty
    }

    pub fn block(&self, block: Block) -> &BlockData {
        &self.blocks[block.index()]
    }

    pub fn block_mut(&mut self, block: Block) -> &mut BlockData {
        &mut self.blocks[block.index()]
    }

    pub fn add_block(&mut self, frequency: f32) -> Block {
        self.blocks.push(BlockData { params: Vec::new(), insts: Vec::new(), end: Terminator::Unreachable, frequency });
        Block(self.blocks.len() as u32 - 1)
    }

    pub fn add_param(&mut self, block: Block, ty: Ty) -> Value {
        let param = self.add(ty, Inst::Param);
        self.block_mut(block).params.push(param);
        param
    }

    /// Makes a value that is in no block yet.
    pub fn add(&mut self, ty: Ty, inst: Inst) -> Value {
        self.nodes.push(Node { ty, inst });
        Value(self.nodes.len() as u32 - 1)
    }

    pub fn append(&mut self, block: Block, ty: Ty, inst: Inst) -> Value {
        let value = self.add(ty, inst);
        self.block_mut(block).insts.push(value);
        value
    }

    pub fn add_site(&mut self, position: Position) -> Site {
        self.sites.push(position);
        Site(self.sites.len() as u32 - 1)
    }

    /// The one value for a constant, given as a frame's word holds it. A reference is null or an old object.
    pub fn constant(&mut self, ty: Ty, word: u64) -> Value {
        if let Some(&value) = self.constants.get(&(ty, word)) {
            return value;
        }
        let value = self.add(ty, Inst::Const(word));
        self.constants.insert((ty, word), value);
        value
    }

    pub fn int(&mut self, value: i32) -> Value {
        self.constant(Ty::Int, value as u64)
    }

    pub fn zero(&mut self, ty: Ty) -> Value {
        self.constant(ty, 0)
    }

    pub fn as_constant(&self, value: Value) -> Option<u64> {
        match self.inst(value) {
            Inst::Const(word) => Some(*word),
            _ => None,
        }
    }

    pub fn successors(&self, block: Block) -> SmallVec<[Block; 2]> {
        self.block(block).end.edges().iter().map(|edge| edge.to).collect()
    }

    /// The number of instructions and terminators that the entry reaches.
    pub fn size(&self) -> usize {
        Flow::of(self).order.into_iter().map(|block| self.block(block).insts.len() + 1).sum()
    }

    /// Rewrites every operand in every block, those of frame states and edges too.
    pub fn map_operands(&mut self, mut new: impl FnMut(Value) -> Value) {
        for block in &mut self.blocks {
            for value in &block.insts {
                self.nodes[value.index()].inst.operands_mut(&mut |operand| *operand = new(*operand));
            }
            block.end.operands_mut(&mut |operand| *operand = new(*operand));
        }
    }
}
