//! What holds on a walk down the dominator tree: which pure instructions have been computed, and which values the tests
//! above have shown to be constants.

use ahash::AHashMap;
use riser_nodes::Binary;

use crate::ir::{Graph, Inst, Value};

/// The common instructions are quicker to hash as one number.
#[derive(PartialEq, Eq, Hash)]
struct Key(u128);

impl Key {
    fn of(inst: &Inst) -> Option<Key> {
        let key = |kind: u8, op: u32, a: Value, b: Value| {
            Some(Key(u128::from(kind) << 96 | u128::from(op) << 64 | u128::from(a.0) << 32 | u128::from(b.0)))
        };
        match *inst {
            Inst::Unary(op, a) => key(0, op as u32, a, a),
            Inst::Binary(op, a, b) => key(1, op as u32, a, b),
            Inst::Below(a, b) => key(2, 0, a, b),
            Inst::TagOf(a) => key(3, 0, a, a),
            Inst::Length(a) => key(4, 0, a, a),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Default)]
struct Knowledge {
    is_computed: bool,
    constant: Option<Value>,
}

/// An entry of the maps counts only while its value `is_computed`, so leaving a scope need not look at them.
pub(super) struct Numbering {
    common: AHashMap<Key, Value>,
    others: AHashMap<Inst, Value>,
    /// By value.
    knowledge: Vec<Knowledge>,
    undo: Vec<(Value, Knowledge)>,
}

impl Numbering {
    pub(super) fn for_graph(graph: &Graph) -> Numbering {
        let insts: usize = graph.blocks.iter().map(|data| data.insts.len()).sum();
        Numbering {
            common: AHashMap::with_capacity(insts / 2),
            others: AHashMap::default(),
            knowledge: vec![Knowledge::default(); graph.nodes.len()],
            undo: Vec::with_capacity(insts),
        }
    }

    /// A point to come back to.
    pub(super) fn scope(&self) -> usize {
        self.undo.len()
    }

    pub(super) fn return_to(&mut self, scope: usize) {
        self.undo.drain(scope..).rev().for_each(|(value, before)| self.knowledge[value.index()] = before);
    }

    /// The value that has computed this already. If there is none, the given one does from now on.
    pub(super) fn twin_or_add(&mut self, inst: Inst, value: Value) -> Option<Value> {
        let slot = match Key::of(&inst) {
            Some(key) => self.common.entry(key).or_insert(value),
            None => self.others.entry(inst).or_insert(value),
        };
        if self.knowledge.get(slot.index()).is_some_and(|known| known.is_computed) {
            return Some(*slot);
        }
        *slot = value;
        self.change(value).is_computed = true;
        None
    }

    /// The outcome of a comparison, if it has been made and tested.
    pub(super) fn outcome(&self, op: Binary, left: Value, right: Value) -> Option<Value> {
        let test = *self.common.get(&Key::of(&Inst::Binary(op, left, right))?)?;
        self.knowledge.get(test.index()).filter(|known| known.is_computed)?.constant
    }

    pub(super) fn constant(&self, value: Value) -> Option<Value> {
        self.knowledge.get(value.index())?.constant
    }

    pub(super) fn learn(&mut self, value: Value, constant: Value) {
        self.change(value).constant = Some(constant);
    }

    fn change(&mut self, value: Value) -> &mut Knowledge {
        self.knowledge.resize(self.knowledge.len().max(value.index() + 1), Knowledge::default());
        self.undo.push((value, self.knowledge[value.index()]));
        &mut self.knowledge[value.index()]
    }
}
