//! Builds a graph in order, and remembers what is known of its values.
//!
//! A fact, like a pure instruction, belongs to the block where it was established and holds wherever that block
//! dominates. Every block is made after its dominator, so the tree is known as it grows.

use ahash::AHashMap;
use riser_heap::Obj;
use riser_nodes::{Binary, Unary};
use riser_shapes::{Rep, Tag, Type};
use smallvec::{SmallVec, smallvec};

use crate::ir::{Block, Graph, Header, Inst, Terminator, Ty, Value};

pub(super) type Tags = SmallVec<[Tag; 4]>;

#[derive(Clone, PartialEq)]
pub(super) enum Fact {
    /// Of a Boolean.
    Is(bool),
    NotNull,
    /// It is null, or has one of these shapes.
    Shapes(Tags),
    /// It is null, or an instance of this erased type.
    Instance(Type),
}

impl Fact {
    /// Inlined in a loop, this tests the padding of a fact that has no shapes, which valgrind reports.
    #[inline(never)]
    fn is_same(&self, other: &Fact) -> bool {
        self == other
    }
}

pub(super) struct Builder {
    pub(super) graph: Graph,
    /// By block: the immediate dominator and the depth in that tree.
    tree: Vec<(Block, usize)>,
    /// The dominators of the current block, from the entry down to itself.
    chain: Vec<Block>,
    facts: AHashMap<Value, SmallVec<[(Block, Fact); 2]>>,
    available: AHashMap<Inst, (Block, Value)>,
}

impl Default for Builder {
    fn default() -> Self {
        Builder {
            graph: Graph::default(),
            tree: vec![(Block::ENTRY, 0)],
            chain: vec![Block::ENTRY],
            facts: AHashMap::default(),
            available: AHashMap::default(),
        }
    }
}

impl Builder {
    pub(super) fn block(&self) -> Block {
        self.chain[self.chain.len() - 1]
    }

    pub(super) fn frequency(&self) -> f32 {
        self.graph.block(self.block()).frequency
    }

    /// A block that is reached, loops aside, only from these.
    pub(super) fn block_after(&mut self, predecessors: impl IntoIterator<Item = Block>, frequency: f32) -> Block {
        let dominator = predecessors.into_iter().reduce(|mut a, mut b| {
            while a != b {
                let deeper = if self.tree[a.index()].1 > self.tree[b.index()].1 { &mut a } else { &mut b };
                *deeper = self.tree[deeper.index()].0;
            }
            a
        });
        let dominator = dominator.unwrap_or(Block::ENTRY);
        self.tree.push((dominator, self.tree[dominator.index()].1 + 1));
        self.graph.add_block(frequency)
    }

    pub(super) fn switch_to(&mut self, mut block: Block) {
        let mut below: SmallVec<[Block; 8]> = SmallVec::new();
        while !self.dominates_here(block) {
            below.push(block);
            block = self.tree[block.index()].0;
        }
        self.chain.truncate(self.tree[block.index()].1 + 1);
        self.chain.extend(below.into_iter().rev());
    }

    fn dominates_here(&self, block: Block) -> bool {
        self.chain.get(self.tree[block.index()].1) == Some(&block)
    }

    pub(super) fn append(&mut self, ty: Ty, inst: Inst) -> Value {
        self.graph.append(self.block(), ty, inst)
    }

    pub(super) fn end(&mut self, end: Terminator) {
        self.graph.block_mut(self.block()).end = end;
    }

    /// The value of an instruction that has been [`Builder::remember`]ed above.
    pub(super) fn recall(&self, inst: &Inst) -> Option<Value> {
        self.available.get(inst).filter(|(block, _)| self.dominates_here(*block)).map(|&(_, value)| value)
    }

    pub(super) fn remember(&mut self, inst: Inst, value: Value) {
        self.available.insert(inst, (self.block(), value));
    }

    /// Appends an instruction unless its twin is above.
    pub(super) fn pure(&mut self, ty: Ty, inst: Inst) -> Value {
        self.recall(&inst).unwrap_or_else(|| {
            let value = self.append(ty, inst.clone());
            self.remember(inst, value);
            value
        })
    }

    pub(super) fn long(&mut self, word: u64) -> Value {
        self.graph.constant(Ty::Long, word)
    }

    pub(super) fn unary(&mut self, op: Unary, operand: Value) -> Value {
        let ty = Ty::of(op.result());
        match self.graph.as_constant(operand) {
            Some(word) => self.graph.constant(ty, op.apply(word)),
            None => self.pure(ty, Inst::Unary(op, operand)),
        }
    }

    pub(super) fn binary(&mut self, op: Binary, left: Value, right: Value) -> Value {
        let ty = Ty::of(op.result());
        if let (Some(left), Some(right)) = (self.graph.as_constant(left), self.graph.as_constant(right))
            && !(op.divides() && right == 0)
        {
            return self.graph.constant(ty, op.apply(left, right));
        }
        if matches!(op, Binary::EqRef | Binary::NeRef)
            && let Some(same) = self.are_same(left, right)
        {
            return self.graph.int((same == (op == Binary::EqRef)).into());
        }
        self.pure(ty, Inst::Binary(op, left, right))
    }

    /// An operation on an integer and a constant, which wraps to fit.
    pub(super) fn with_constant(&mut self, op: Binary, left: Value, right: i64) -> Value {
        let right = if op.operands()[1] == Rep::Long { self.long(right as u64) } else { self.graph.int(right as i32) };
        self.binary(op, left, right)
    }

    pub(super) fn below(&mut self, left: Value, right: Value) -> Value {
        match (self.graph.as_constant(left), self.graph.as_constant(right)) {
            (Some(left), Some(right)) => self.graph.int((left < right).into()),
            _ => self.pure(Ty::Int, Inst::Below(left, right)),
        }
    }

    pub(super) fn is_null(&mut self, value: Value) -> Value {
        let null = self.graph.zero(Ty::Ref);
        self.binary(Binary::EqRef, value, null)
    }

    pub(super) fn tag_of(&mut self, object: Value) -> Value {
        match self.shape(object) {
            Some(tag) => self.graph.int(tag.bits() as i32),
            None => self.pure(Ty::Int, Inst::TagOf(object)),
        }
    }

    pub(super) fn has_tag(&mut self, object: Value, tag: Tag) -> Value {
        if self.shapes(object).is_some_and(|tags| !tags.contains(&tag)) {
            return self.graph.int(0);
        }
        let (actual, wanted) = (self.tag_of(object), self.graph.int(tag.bits() as i32));
        self.binary(Binary::EqInt, actual, wanted)
    }

    pub(super) fn length(&mut self, of: Value) -> Value {
        match (self.constant_object(of), self.graph.inst(of)) {
            (Some(object), _) => self.graph.int(object.length() as i32),
            (_, &Inst::NewArray { length, .. }) => length,
            (_, Inst::NewText(text)) => text.length,
            _ => self.pure(Ty::Int, Inst::Length(of)),
        }
    }

    pub(super) fn constant_object(&self, value: Value) -> Option<Obj> {
        let word = self.graph.as_constant(value).filter(|_| self.graph.ty(value) == Ty::Ref)?;
        // SAFETY: a constant reference is null or an old object that the engine's constants keep alive.
        unsafe { Obj::from_nullable(word) }
    }

    /// Gives the graph, with what the optimizer needs to know of its constant objects.
    pub(super) fn finish(mut self) -> Graph {
        for value in (0..self.graph.nodes.len() as u32).map(Value) {
            if let Some(object) = self.constant_object(value) {
                let tag = object.tag();
                let has_length = tag.element().is_some() || matches!(tag, Tag::LATIN1_STRING | Tag::UTF16_STRING);
                self.graph.headers.insert(value, Header { tag, length: has_length.then(|| object.length()) });
            }
        }
        self.graph
    }

    pub(super) fn learn(&mut self, value: Value, fact: Fact) {
        if self.graph.as_constant(value).is_none() && !self.facts(value).any(|known| known.is_same(&fact)) {
            let block = self.block();
            self.facts.entry(value).or_default().push((block, fact));
        }
    }

    /// Learns a condition's value, and what follows from that.
    pub(super) fn assume(&mut self, condition: Value, holds: bool) {
        self.learn(condition, Fact::Is(holds));
        match *self.graph.inst(condition) {
            Inst::Unary(Unary::Not, operand) => self.assume(operand, !holds),
            Inst::Binary(op @ (Binary::EqRef | Binary::NeRef), left, right) => {
                for (value, other) in [(left, right), (right, left)] {
                    match (holds == (op == Binary::EqRef), self.constant_object(other)) {
                        (true, Some(object)) => self.learn_shape(value, object.tag()),
                        (false, None) if self.graph.as_constant(other).is_some() => self.learn(value, Fact::NotNull),
                        _ => {}
                    }
                }
            }
            Inst::Binary(Binary::EqInt, left, right) => {
                if let (&Inst::TagOf(object), Some(bits)) = (self.graph.inst(left), self.graph.as_constant(right)) {
                    let tag = Tag::from_bits(bits as u32);
                    if holds {
                        self.learn_shape(object, tag);
                    } else if let Some(mut others) = self.shapes(object) {
                        others.retain(|other| *other != tag);
                        self.learn(object, Fact::Shapes(others));
                    }
                }
            }
            _ => {}
        }
    }

    pub(super) fn learn_shape(&mut self, object: Value, tag: Tag) {
        self.learn(object, Fact::NotNull);
        self.learn(object, Fact::Shapes(smallvec![tag]));
    }

    /// The latest first.
    fn facts(&self, value: Value) -> impl Iterator<Item = &Fact> {
        let all = self.facts.get(&value).into_iter().flatten().rev();
        all.filter(|(block, _)| self.dominates_here(*block)).map(|(_, fact)| fact)
    }

    pub(super) fn truth(&self, condition: Value) -> Option<bool> {
        match *self.graph.inst(condition) {
            Inst::Const(word) => Some(word != 0),
            Inst::Unary(Unary::Not, operand) => self.truth(operand).map(|holds| !holds),
            _ => self.facts(condition).find_map(|fact| if let Fact::Is(holds) = fact { Some(*holds) } else { None }),
        }
    }

    pub(super) fn is_not_null(&self, value: Value) -> bool {
        match *self.graph.inst(value) {
            Inst::Const(word) => word != 0,
            _ => self.facts(value).any(|fact| *fact == Fact::NotNull),
        }
    }

    /// All the shapes that a reference can have if it is not null, if they are known.
    pub(super) fn shapes(&self, value: Value) -> Option<Tags> {
        if self.graph.as_constant(value).is_some() {
            return Some(self.constant_object(value).map(Obj::tag).into_iter().collect());
        }
        let sets = self.facts(value).filter_map(|fact| if let Fact::Shapes(tags) = fact { Some(tags) } else { None });
        sets.min_by_key(|tags| tags.len()).cloned()
    }

    pub(super) fn shape(&self, value: Value) -> Option<Tag> {
        self.shapes(value).and_then(|tags| if let [only] = tags[..] { Some(only) } else { None })
    }

    /// The types that a reference is an instance of, if it is not null.
    pub(super) fn bounds(&self, value: Value) -> SmallVec<[Type; 2]> {
        self.facts(value).filter_map(|fact| if let Fact::Instance(ty) = fact { Some(*ty) } else { None }).collect()
    }

    fn are_same(&self, left: Value, right: Value) -> Option<bool> {
        if left == right {
            return Some(true);
        }
        let one_is_an_object = self.is_not_null(left) || self.is_not_null(right);
        let (left, right) = (self.shapes(left), self.shapes(right));
        let is_null = |tags: &Option<Tags>| tags.as_ref().is_some_and(|tags| tags.is_empty());
        let differ = is_null(&left)
            || is_null(&right)
            || left.zip(right).is_some_and(|(left, right)| left.iter().all(|tag| !right.contains(tag)));
        (one_is_an_object && differ).then_some(false)
    }
}
