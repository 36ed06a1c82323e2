//! An interpreter of graphs, which panics on any access that would be unsafe in machine code.
//!
//! A run is judged by all that a program could see: its calls, its result, and at a deoptimization its frames and all
//! objects that they or the inputs reach. Objects are numbered in the order that they are reached, so it makes no
//! difference when, or whether, they were allocated.

use std::hash::{BuildHasher, Hash, Hasher};

use ahash::{AHashMap, AHashSet, RandomState};
use riser_shapes::{Rep, Tag};

use super::source::{A, FIELDS, NONE, ONLY_IN_A};
use crate::ir::*;
use crate::opt::edit::taken_edge;

const MAX_STEPS: usize = 200_000;
const MAX_ARRAY: u64 = 500;
/// This many calls break the assumptions.
const BREAKING_CALLS: usize = 100;

/// An object's fields are in the order of [`FIELDS`].
#[derive(Clone)]
pub(super) struct Cell {
    pub(super) tag: Tag,
    pub(super) words: Vec<u64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Outcome {
    Returned(u64),
    Deoptimized(u64),
    /// A guard above a loop has failed. That is right if the original reaches a loop's head in the same state.
    LeftAtHead(u64),
    TimedOut,
}

#[derive(Default)]
pub(super) struct Counts {
    pub(super) guards: usize,
    pub(super) allocations: usize,
    pub(super) loads: usize,
    pub(super) branches: usize,
}

pub(super) struct Machine<'a> {
    graph: &'a Graph,
    /// An address is an index plus one, so the first is [`NONE`].
    heap: Vec<Cell>,
    inputs: usize,
    values: Vec<u64>,
    vectors: AHashMap<Value, Vec<u64>>,
    /// A digest of the calls so far.
    history: u64,
    calls: usize,
    pub(super) heads: AHashSet<u64>,
    pub(super) counts: Counts,
}

impl<'a> Machine<'a> {
    pub(super) fn new(graph: &'a Graph, heap: Vec<Cell>) -> Machine<'a> {
        let values = graph.nodes.iter().map(|node| if let Inst::Const(word) = node.inst { word } else { 0 }).collect();
        let (vectors, heads, counts) = Default::default();
        Machine { graph, inputs: heap.len(), heap, values, vectors, history: 0, calls: 0, heads, counts }
    }

    pub(super) fn run(&mut self, args: &[u64]) -> Outcome {
        let mut data = self.graph.block(Block::ENTRY);
        data.params.iter().zip(args).for_each(|(param, &arg)| self.values[param.index()] = arg);
        let mut steps = 0;
        while steps < MAX_STEPS {
            steps += data.insts.len() + 1;
            for &value in &data.insts {
                match self.inst(value) {
                    Ok(word) => self.values[value.index()] = word,
                    Err(exit) => return self.leave(exit),
                }
            }
            let edge = match &data.end {
                Terminator::Jump(edge) => edge,
                &Terminator::Branch { condition: value, .. } | &Terminator::Switch { value, .. } => {
                    self.counts.branches += 1;
                    data.end.edges()[taken_edge(&data.end, self.get(value))]
                }
                &Terminator::Return(value) => {
                    return Outcome::Returned(self.digest(0, vec![(self.graph.ty(value), self.get(value))]));
                }
                Terminator::Deoptimize(exit) => return self.leave(exit),
                other => panic!("{other:?} is reached"),
            };
            data = self.graph.block(edge.to);
            let passed: Vec<_> = edge.args.iter().map(|arg| (self.get(*arg), self.vectors.get(arg).cloned())).collect();
            for (&param, (word, lanes)) in data.params.iter().zip(passed) {
                self.values[param.index()] = word;
                self.vectors.extend(lanes.map(|lanes| (param, lanes)));
            }
        }
        Outcome::TimedOut
    }

    fn get(&self, value: Value) -> u64 {
        self.values[value.index()]
    }

    fn cell(&mut self, object: Value) -> &mut Cell {
        let index = self.get(object).checked_sub(NONE).expect("null is dereferenced");
        &mut self.heap[index as usize]
    }

    fn element(&mut self, array: Value, index: Value, offset: i64) -> &mut u64 {
        let index =
            if self.graph.ty(index) == Ty::Int { i64::from(self.get(index) as u32) } else { self.get(index) as i64 };
        self.cell(array).words.get_mut((index + offset) as usize).expect("an element is out of bounds")
    }

    fn allocate(&mut self, tag: Tag, words: Vec<u64>) -> u64 {
        self.heap.push(Cell { tag, words });
        self.heap.len() as u64
    }

    fn fields(&self, object: &Object) -> Vec<u64> {
        let mut words = vec![0; FIELDS.len()];
        object.fields.iter().for_each(|(field, value)| words[field.id.index as usize] = self.get(*value));
        words
    }

    fn inst(&mut self, value: Value) -> Result<u64, &'a Exit> {
        let inst = self.graph.inst(value);
        self.counts.loads += usize::from(matches!(inst, Inst::Load { .. } | Inst::LoadElement { .. }));
        self.counts.allocations += usize::from(matches!(inst, Inst::New(_) | Inst::NewArray { .. }));
        Ok(match *inst {
            Inst::Unary(op, a) => op.apply(self.get(a)),
            Inst::Binary(op, a, b) => op.apply(self.get(a), self.get(b)),
            Inst::Below(a, b) => (self.get(a) < self.get(b)).into(),
            Inst::Select { condition, yes, no } => self.get(if self.get(condition) != 0 { yes } else { no }),
            Inst::TagOf(object) => self.cell(object).tag.bits().into(),
            Inst::Length(array) => self.cell(array).words.len() as u64,
            Inst::Load { object, field } => {
                let (cell, index) = (self.cell(object), field.id.index as usize);
                assert!(cell.tag == A || FIELDS[index].0 != ONLY_IN_A, "an object of the wrong class is read");
                cell.words[index]
            }
            Inst::Store { object, field, value, .. } => {
                let word = self.get(value);
                std::mem::replace(&mut self.cell(object).words[field.id.index as usize], word)
            }
            Inst::LoadElement { array, index, offset, .. } => *self.element(array, index, offset.into()),
            Inst::StoreElement { array, index, offset, value, .. } => {
                let word = self.get(value);
                std::mem::replace(self.element(array, index, offset.into()), word)
            }
            Inst::CopyElements { from, start, to, at, count, .. } => {
                let words: Vec<u64> = (0..self.get(count) as i64).map(|n| *self.element(from, start, n)).collect();
                (0..).zip(words).for_each(|(n, word)| *self.element(to, at, n) = word);
                0
            }
            Inst::Vector { op, rep, ref operands } => self.vector(value, op, rep, operands),
            Inst::New(ref object) => self.allocate(object.tag, self.fields(object)),
            Inst::NewArray { length, ref exit, .. } if self.get(length) > MAX_ARRAY => {
                return Err(exit.as_ref().unwrap());
            }
            Inst::NewArray { tag, length, .. } => self.allocate(tag, vec![0; self.get(length) as usize]),
            Inst::Call(ref call) => self.call(&call.args),
            Inst::Guard { condition, expect, ref exit } => {
                self.counts.guards += 1;
                return if (self.get(condition) != 0) == expect { Ok(0) } else { Err(exit) };
            }
            Inst::Recheck { ref exit, .. } => {
                self.counts.guards += 1;
                return if self.calls < BREAKING_CALLS { Ok(0) } else { Err(exit) };
            }
            Inst::LoopHead { ref exit, .. } => {
                let state = self.state(exit);
                self.heads.insert(state).into()
            }
            ref other => panic!("{other:?} is not modelled"),
        })
    }

    fn vector(&mut self, value: Value, op: VectorOp, rep: Rep, operands: &[Value]) -> u64 {
        let width = (VECTOR_BYTES / rep.size()) as usize;
        let lanes =
            |operand: &Value| self.vectors.get(operand).cloned().unwrap_or_else(|| vec![self.get(*operand); width]);
        let lanes: Vec<Vec<u64>> = operands.iter().map(lanes).collect();
        let mut load = |offset: i32, count| {
            (0..count).map(|n| *self.element(operands[0], operands[1], i64::from(offset) + n)).collect()
        };
        let result = match op {
            VectorOp::Splat => lanes[0].clone(),
            VectorOp::Ramp(first) => (first..).take(width).map(|lane| lane as u64).collect(),
            VectorOp::Unary(op) => lanes[0].iter().map(|&a| op.apply(a)).collect(),
            VectorOp::Binary(op) => lanes[0].iter().zip(&lanes[1]).map(|(&a, &b)| op.apply(a, b)).collect(),
            VectorOp::Widen { high } => lanes[0][usize::from(high) * 2..][..2].to_vec(),
            VectorOp::Lane(lane) => return lanes[0][lane as usize],
            VectorOp::Load { offset } => load(offset, width as i64),
            VectorOp::LoadWidened { offset } => load(offset, if rep == Rep::Int { 2 } else { 4 }),
            VectorOp::Store { offset } | VectorOp::StoreNarrowed { offset } => {
                let cut = |word| if rep == Rep::Byte { word as i8 as u64 } else { word };
                (offset.into()..)
                    .zip(&lanes[2])
                    .for_each(|(n, &word)| *self.element(operands[0], operands[1], n) = cut(word));
                return 0;
            }
        };
        self.vectors.insert(value, result);
        0
    }

    /// Sees all that its arguments reach, and changes the first word of each of them and of the last input.
    fn call(&mut self, args: &[Value]) -> u64 {
        self.calls += 1;
        self.history = self.digest(1, args.iter().map(|&arg| (self.graph.ty(arg), self.get(arg))).collect());
        let objects = args.iter().filter(|&&arg| self.graph.ty(arg) == Ty::Ref).map(|&arg| self.get(arg));
        for address in objects.chain([self.inputs as u64]).filter(|&address| address != 0).collect::<Vec<_>>() {
            self.heap[(address - NONE) as usize].words.iter_mut().take(1).for_each(|word| *word ^= 1);
        }
        self.history % 8
    }

    fn leave(&mut self, exit: &Exit) -> Outcome {
        let state = self.state(exit);
        if exit.reason == Reason::Hoisted { Outcome::LeftAtHead(state) } else { Outcome::Deoptimized(state) }
    }

    fn state(&mut self, exit: &Exit) -> u64 {
        let real = self.heap.len();
        (real as u64 + NONE..)
            .zip(&exit.state.objects)
            .for_each(|(at, object)| self.values[object.identity.index()] = at);
        for object in &exit.state.objects {
            match &object.contents {
                Contents::Object(object) => self.allocate(object.tag, self.fields(object)),
                Contents::Array { tag, elements, .. } => {
                    self.allocate(*tag, elements.iter().map(|&e| self.get(e)).collect())
                }
            };
        }
        let frame = &exit.state.frames[0];
        let slots = frame.slots.iter().map(|&(_, value)| (self.graph.ty(value), self.get(value)));
        let digest = self.digest(frame.label.0, slots.collect());
        self.heap.truncate(real);
        digest
    }

    fn digest(&self, label: u32, mut pending: Vec<(Ty, u64)>) -> u64 {
        let mut hasher = RandomState::with_seeds(1, 2, 3, 4).build_hasher();
        (label, self.history).hash(&mut hasher);
        pending.extend((NONE..=self.inputs as u64).map(|address| (Ty::Ref, address)));
        let mut numbers = AHashMap::default();
        while let Some((ty, word)) = pending.pop() {
            if ty != Ty::Ref || word == 0 {
                word.hash(&mut hasher);
            } else if let Some(number) = numbers.get(&word) {
                (ty, number).hash(&mut hasher);
            } else {
                numbers.insert(word, numbers.len());
                let Cell { tag, words } = &self.heap[(word - NONE) as usize];
                tag.hash(&mut hasher);
                match tag.element() {
                    Some(_) => words.hash(&mut hasher),
                    None => pending.extend(FIELDS.iter().map(|field| Ty::of(field.1)).zip(words.iter().copied())),
                }
            }
        }
        hasher.finish()
    }
}
