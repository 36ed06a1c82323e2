//! A loop of element-wise arithmetic, fills and integer reductions becomes 128-bit vector code.
//!
//! The iterations go in *groups* of four: one vector of Ints or Floats, or two of Longs or Doubles. Narrower
//! integers are Ints while they are in a vector. Lanes are in the order of the elements, so a loop that counts down
//! has a group's first iteration in the last. Each lane computes just what its iteration would, and floating-point sums
//! are never reductions, so no result changes.
//!
//! Widening Ints to add them as Longs takes two steps for each half of a vector. So for as long as it cannot overflow,
//! a loop of its own keeps such a sum *in halves*: the sum of the Ints, which wraps, and that of their high 16 bits.

use std::ops::Range;

use ahash::AHashMap;
use riser_nodes::Binary::*;
use riser_nodes::Unary::{self, *};
use riser_shapes::Rep;
use smallvec::{SmallVec, smallvec};

use super::{Access, Kernel, Reduction, USUALLY};
use crate::ir::{Block, Edge, Graph, Inst, Terminator, Ty, VECTOR_BYTES, Value, VectorOp};
use crate::opt::edit::{Cursor, as_integer};

const GROUP: i64 = 4;
/// The iterations in one round of the vector loop. That is a whole number of vectors of any element.
const ROUND: i64 = 16;
/// For this many iterations, a lane's sum of either half of its Ints fits an Int.
const ITERATIONS_IN_HALVES: i64 = GROUP << 15;
const HALF_BITS: i32 = 16;

/// The vectors that hold a value for one group.
type Lanes = SmallVec<[Value; 2]>;

pub(super) fn apply(graph: &mut Graph, kernel: &Kernel) -> bool {
    if !is_vectorizable(graph, kernel) {
        return false;
    }
    let rounds = graph.block(kernel.scope.each.header).frequency * USUALLY / ROUND as f32;
    let (mut above, passes) = kernel.begin(graph, ROUND);
    let reach = above.graph.constant(Ty::Long, ROUND as u64);
    for (position, later) in kernel.accesses.iter().enumerate() {
        for earlier in &kernel.accesses[..position] {
            if earlier.rep == later.rep && earlier.stored.or(later.stored).is_some() {
                kernel.unless_just_ahead(&mut above, later, earlier, reach);
            }
        }
    }
    let count = above.with_constant(AndLong, passes, -ROUND);
    let (setup, entries) = (above.block, above.graph.block(above.block).frequency);
    let (start, lanes) = (graph.zero(Ty::Long), AHashMap::default());
    let mut writer = Writer { graph, kernel, setup, body: setup, position: start, group: 0, lanes, in_halves: false };
    let (done, sums) = if kernel.reductions.iter().any(|reduction| writer.widened_term(reduction).is_some()) {
        writer.two_loops(count, [entries, rounds])
    } else {
        let neutral = writer.neutral_sums();
        writer.vector_loop(setup, start..count, neutral, [entries, rounds])
    };

    let mut cursor = Cursor { graph, block: done };
    let mut rest = kernel.resume(&mut cursor, count);
    for (reduction, sum) in kernel.reductions.iter().zip(sums) {
        let (rep, total) = (reduction.op.result(), &mut rest.args[reduction.position]);
        for (vector, lane) in sum.into_iter().flat_map(|vector| (0..per_vector(rep)).map(move |lane| (vector, lane))) {
            let op = VectorOp::Lane(lane as u8);
            let part = cursor.push(Ty::of(rep), Inst::Vector { op, rep, operands: smallvec![vector] });
            *total = cursor.binary(reduction.op, *total, part);
        }
    }
    cursor.jump(rest);
    true
}

fn per_vector(rep: Rep) -> i64 {
    (VECTOR_BYTES / rep.size()).into()
}

fn is_wide(rep: Rep) -> bool {
    matches!(rep, Rep::Int | Rep::Long | Rep::Float | Rep::Double)
}

fn is_narrow(rep: Rep) -> bool {
    matches!(rep, Rep::Byte | Rep::Short | Rep::Char)
}

fn is_fill(kernel: &Kernel, stored: Value) -> bool {
    kernel.scope.is_invariant(stored) && kernel.accesses.len() == 1
}

fn is_vectorizable(graph: &Graph, kernel: &Kernel) -> bool {
    let is_fill = |stored| is_fill(kernel, stored);
    let is_fit = |access: &Access| match (access.rep, access.stored) {
        (Rep::Unit, _) => false,
        // The collector would not see a reference in a vector, and only null needs no barrier in any array.
        (Rep::Ref, stored) => stored.is_some_and(|stored| is_fill(stored) && graph.as_constant(stored) == Some(0)),
        (rep, None) => is_wide(rep) || is_narrow(rep),
        (rep, Some(stored)) => {
            is_fill(stored) || (is_wide(rep) || is_narrow(rep)) && has_lanes(graph, kernel, stored, 0)
        }
    };
    let gathers = |reduction: &Reduction| {
        !matches!(reduction.op, MulLong | MinLong | MaxLong) && has_lanes(graph, kernel, reduction.term, 0)
    };
    !kernel.accesses.is_empty() && kernel.accesses.iter().all(is_fit) && kernel.reductions.iter().all(gathers)
}

/// Whether a value can be computed for a whole group at once. A reduction's running total cannot.
fn has_lanes(graph: &Graph, kernel: &Kernel, value: Value, depth: u32) -> bool {
    const MAX_DEPTH: u32 = 10;
    let has_lanes = |operand| depth < MAX_DEPTH && has_lanes(graph, kernel, operand, depth + 1);
    kernel.scope.is_invariant(value)
        || match *graph.inst(value) {
            Inst::LoadElement { .. } => true,
            Inst::Param => kernel
                .scope
                .induction(graph, value)
                .is_some_and(|each| as_integer(graph, each.step) == Some(kernel.direction)),
            Inst::Unary(NegInt | NegLong | NegFloat | NegDouble | AbsInt | AbsFloat | AbsDouble, a)
            | Inst::Unary(Sqrt | IntToLong | IntToFloat | IntToByte | IntToShort | IntToChar, a) => has_lanes(a),
            Inst::Binary(ShlInt | ShrInt | UshrInt | ShlLong | UshrLong, a, b) => {
                has_lanes(a) && kernel.scope.is_invariant(b)
            }
            Inst::Binary(AddInt | SubInt | MulInt | AndInt | OrInt | XorInt | MinInt | MaxInt, a, b)
            | Inst::Binary(AddLong | SubLong | AndLong | OrLong | XorLong, a, b)
            | Inst::Binary(AddFloat | SubFloat | MulFloat | DivFloat, a, b)
            | Inst::Binary(AddDouble | SubDouble | MulDouble | DivDouble, a, b) => has_lanes(a) && has_lanes(b),
            _ => false,
        }
}

struct Writer<'a> {
    graph: &'a mut Graph,
    kernel: &'a Kernel<'a>,
    /// The block above the vector loop, and the loop's one block.
    setup: Block,
    body: Block,
    /// The iterations before this round, as a Long.
    position: Value,
    /// The iterations of this round before this group.
    group: i64,
    lanes: AHashMap<Value, Lanes>,
    /// Whether this loop keeps its sums of widened Ints in halves.
    in_halves: bool,
}

/// The loops.
impl Writer<'_> {
    /// Ends `from` with a loop over one or more whole rounds, which is entered and goes round as often as `frequencies`
    /// say. Gives the block after it, and each reduction's vectors there.
    fn vector_loop(
        &mut self,
        from: Block,
        iterations: Range<Value>,
        first: Vec<Lanes>,
        [entries, rounds]: [f32; 2],
    ) -> (Block, Vec<Lanes>) {
        let [body, done] = [rounds.max(entries), entries].map(|frequency| self.graph.add_block(frequency));
        (self.body, self.position) = (body, self.graph.add_param(body, Ty::Long));
        let (kernel, mut sums) = (self.kernel, self.params_like(body, &first));
        // A round's terms are gathered first, so that only one operation has to wait for the round before.
        let mut gathered: Vec<Option<Lanes>> = vec![None; sums.len()];
        for group in (0..ROUND).step_by(GROUP as usize) {
            (self.group, self.lanes) = (group, AHashMap::default());
            kernel.accesses.iter().for_each(|access| self.access(access));
            for (reduction, terms) in kernel.reductions.iter().zip(&mut gathered) {
                let term = self.term(reduction);
                *terms = Some(self.reduce(reduction, terms.as_ref(), term));
            }
        }
        for ((reduction, sum), terms) in kernel.reductions.iter().zip(&mut sums).zip(gathered) {
            *sum = self.reduce(reduction, terms.as_ref(), sum.clone());
        }

        let edge = |position, sums: &[Lanes]| Edge {
            to: body,
            args: std::iter::once(position).chain(sums.iter().flatten().copied()).collect(),
        };
        self.graph.block_mut(from).end = Terminator::Jump(edge(iterations.start, &first));
        let mut cursor = Cursor { graph: self.graph, block: body };
        let next = cursor.with_constant(AddLong, self.position, ROUND);
        let condition = cursor.binary(LtLong, next, iterations.end);
        let (yes, probability) = (edge(next, &sums), 1.0 - entries / rounds.max(entries * 2.0));
        self.graph.block_mut(body).end = Terminator::Branch { condition, yes, no: Edge::bare(done), probability };
        (done, sums)
    }

    /// A loop with sums in halves, and one for any iterations past those that it may take.
    fn two_loops(&mut self, count: Value, [entries, rounds]: [f32; 2]) -> (Block, Vec<Lanes>) {
        const LONGER: f32 = 0.1;
        let start = self.position;
        let middle =
            Cursor { graph: self.graph, block: self.setup }.with_constant(MinLong, count, ITERATIONS_IN_HALVES);
        self.in_halves = true;
        let neutral = self.neutral_sums();
        let (between, mut sums) = self.vector_loop(self.setup, start..middle, neutral, [entries, rounds]);
        (self.body, self.in_halves) = (between, false);
        for (reduction, sum) in self.kernel.reductions.iter().zip(&mut sums) {
            if self.widened_term(reduction).is_some() {
                *sum = self.join_halves(sum[0], sum[1]);
            }
        }

        let [longer, done] = [entries * LONGER, entries].map(|frequency| self.graph.add_block(frequency));
        let edge = |sums: &[Lanes]| Edge { to: done, args: sums.iter().flatten().copied().collect() };
        let condition = Cursor { graph: self.graph, block: between }.binary(LtLong, middle, count);
        self.graph.block_mut(between).end =
            Terminator::Branch { condition, yes: Edge::bare(longer), no: edge(&sums), probability: LONGER };
        let (after, sums) = self.vector_loop(longer, middle..count, sums, [entries * LONGER, rounds]);
        self.graph.block_mut(after).end = Terminator::Jump(edge(&sums));
        (done, self.params_like(done, &sums))
    }

    fn params_like(&mut self, block: Block, sums: &[Lanes]) -> Vec<Lanes> {
        sums.iter().map(|lanes| lanes.iter().map(|_| self.graph.add_param(block, Ty::Vector)).collect()).collect()
    }
}

/// The reductions.
impl Writer<'_> {
    /// The Int that a reduction adds as a Long.
    fn widened_term(&self, reduction: &Reduction) -> Option<Value> {
        match *self.graph.inst(reduction.term) {
            Inst::Unary(IntToLong, narrow) if !self.kernel.scope.is_invariant(reduction.term) => {
                (reduction.op == AddLong).then_some(narrow)
            }
            _ => None,
        }
    }

    fn halved_term(&self, reduction: &Reduction) -> Option<Value> {
        self.widened_term(reduction).filter(|_| self.in_halves)
    }

    fn neutral_sums(&mut self) -> Vec<Lanes> {
        let kernel = self.kernel;
        let neutral = |reduction: &Reduction| {
            if self.halved_term(reduction).is_some() {
                let zero = self.graph.zero(Ty::Int);
                return smallvec![self.splat(zero, Rep::Int)[0]; 2];
            }
            // An operation that repeating does not change can start from its first operand in every lane.
            let start = kernel.entry.args[reduction.position];
            let ty = self.graph.ty(start);
            let neutral = match reduction.op {
                AddInt | AddLong | XorInt | XorLong => self.graph.zero(ty),
                MulInt => self.graph.constant(ty, 1),
                _ => start,
            };
            self.splat(neutral, reduction.op.result())
        };
        kernel.reductions.iter().map(neutral).collect()
    }

    fn term(&mut self, reduction: &Reduction) -> Lanes {
        let Some(narrow) = self.halved_term(reduction) else { return self.lanes(reduction.term) };
        let (ints, bits) = (self.lanes(narrow)[0], self.graph.int(HALF_BITS));
        smallvec![ints, self.vector(self.body, VectorOp::Binary(ShrInt), Rep::Int, &[ints, bits])]
    }

    fn reduce(&mut self, reduction: &Reduction, earlier: Option<&Lanes>, term: Lanes) -> Lanes {
        let Some(earlier) = earlier else { return term };
        let op = if self.halved_term(reduction).is_some() { AddInt } else { reduction.op };
        self.lanewise(VectorOp::Binary(op), op.result(), &[earlier, &term])
    }

    /// The Longs that a sum in halves stands for. What the high halves leave of the wrapped sum is that of the low.
    fn join_halves(&mut self, wrapped: Value, high: Value) -> Lanes {
        let (block, bits) = (self.body, self.graph.int(HALF_BITS));
        let raised = self.vector(block, VectorOp::Binary(ShlInt), Rep::Int, &[high, bits]);
        let low = self.vector(block, VectorOp::Binary(SubInt), Rep::Int, &[wrapped, raised]);
        let pair = |upper| {
            let [high, low] =
                [high, low].map(|ints| self.vector(block, VectorOp::Widen { high: upper }, Rep::Int, &[ints]));
            let raised = self.vector(block, VectorOp::Binary(ShlLong), Rep::Long, &[high, bits]);
            self.vector(block, VectorOp::Binary(AddLong), Rep::Long, &[raised, low])
        };
        [false, true].map(pair).into()
    }
}

/// The values of one group.
impl Writer<'_> {
    fn vector(&mut self, block: Block, op: VectorOp, rep: Rep, operands: &[Value]) -> Value {
        let ty = if op.stores() { Ty::Void } else { Ty::Vector };
        self.graph.append(block, ty, Inst::Vector { op, rep, operands: operands.into() })
    }

    fn splat(&mut self, value: Value, rep: Rep) -> Lanes {
        let vector = self.vector(self.setup, VectorOp::Splat, rep, &[value]);
        smallvec![vector; (GROUP / per_vector(rep)).max(1) as usize]
    }

    fn lanewise(&mut self, op: VectorOp, rep: Rep, operands: &[&Lanes]) -> Lanes {
        let part = |index: usize| {
            let operands: SmallVec<[Value; 2]> = operands.iter().map(|lanes| lanes[index]).collect();
            self.vector(self.body, op, rep, &operands)
        };
        (0..operands[0].len()).map(part).collect()
    }

    /// The index of an access at the start of this round.
    fn index(&mut self, access: &Access) -> Value {
        let start = Cursor { graph: self.graph, block: self.setup }.long(access.start);
        let op = if self.kernel.direction > 0 { AddLong } else { SubLong };
        Cursor { graph: self.graph, block: self.body }.binary(op, start, self.position)
    }

    /// The offset from that index of the lowest element that `count` iterations touch, from this group's first on.
    fn lowest(&self, count: i64) -> i32 {
        (if self.kernel.direction > 0 { self.group } else { 1 - self.group - count }) as i32
    }

    fn access(&mut self, access: &Access) {
        let (array, index, rep) = (access.array, self.index(access), access.rep);
        if let Some(stored) = access.stored.filter(|&stored| is_fill(self.kernel, stored) && !is_wide(rep)) {
            return self.fill([array, index], stored, rep);
        }
        let step = if is_narrow(rep) { GROUP } else { per_vector(rep) };
        let offsets = (self.lowest(GROUP)..).take(GROUP as usize).step_by(step as usize);
        let Some(mut stored) = access.stored else {
            let op = |offset| if is_narrow(rep) { VectorOp::LoadWidened { offset } } else { VectorOp::Load { offset } };
            let lanes = offsets.map(|offset| self.vector(self.body, op(offset), rep, &[array, index])).collect();
            self.lanes.insert(access.inst, lanes);
            return;
        };
        if let Inst::Unary(op @ (IntToByte | IntToShort | IntToChar), whole) = *self.graph.inst(stored)
            && op.result() == rep
        {
            stored = whole;
        }
        for (offset, vector) in offsets.zip(self.lanes(stored)) {
            let op = if is_narrow(rep) { VectorOp::StoreNarrowed { offset } } else { VectorOp::Store { offset } };
            self.vector(self.body, op, rep, &[array, index, vector]);
        }
    }

    /// Stores whole vectors. One of narrow elements does for several groups.
    fn fill(&mut self, [array, index]: [Value; 2], stored: Value, rep: Rep) {
        let (width, covered) = (per_vector(rep), per_vector(rep).max(GROUP));
        if self.group % covered == 0 {
            for (offset, vector) in (self.lowest(covered)..).step_by(width as usize).zip(self.splat(stored, rep)) {
                self.vector(self.body, VectorOp::Store { offset }, rep, &[array, index, vector]);
            }
        }
    }

    fn lanes(&mut self, value: Value) -> Lanes {
        if let Some(lanes) = self.lanes.get(&value) {
            return lanes.clone();
        }
        let rep = match self.graph.ty(value) {
            Ty::Long => Rep::Long,
            Ty::Float => Rep::Float,
            Ty::Double => Rep::Double,
            _ => Rep::Int,
        };
        let lanes = match *self.graph.inst(value) {
            _ if self.kernel.scope.is_invariant(value) => self.splat(value, rep),
            Inst::Unary(IntToLong, narrow) => self.widened(narrow),
            Inst::Unary(op @ (IntToByte | IntToShort | IntToChar), whole) => {
                let (ints, count) = (self.lanes(whole)[0], self.graph.int(32 - 8 * op.result().size() as i32));
                let raised = self.vector(self.body, VectorOp::Binary(ShlInt), rep, &[ints, count]);
                let back = VectorOp::Binary(if op == IntToChar { UshrInt } else { ShrInt });
                smallvec![self.vector(self.body, back, rep, &[raised, count])]
            }
            Inst::Unary(op, operand) => {
                let operand = self.lanes(operand);
                self.lanewise(VectorOp::Unary(op), op.operands()[0], &[&operand])
            }
            Inst::Binary(op, left, right) => {
                let left = self.lanes(left);
                let is_shift = matches!(op, ShlInt | ShrInt | UshrInt | ShlLong | UshrLong);
                let right = if is_shift { smallvec![right; left.len()] } else { self.lanes(right) };
                self.lanewise(VectorOp::Binary(op), rep, &[&left, &right])
            }
            _ => self.counter(value),
        };
        self.lanes.insert(value, lanes.clone());
        lanes
    }

    /// Ints as Longs. If nothing is stored, they can be loaded that way.
    fn widened(&mut self, narrow: Value) -> Lanes {
        let accesses = &self.kernel.accesses;
        let only_loads = accesses.iter().all(|each| each.stored.is_none());
        match accesses.iter().find(|load| load.inst == narrow && load.rep == Rep::Int && only_loads) {
            Some(load) => {
                let operands = [load.array, self.index(load)];
                let offsets = [0, per_vector(Rep::Long) as i32].map(|more| self.lowest(GROUP) + more);
                offsets
                    .map(|offset| self.vector(self.body, VectorOp::LoadWidened { offset }, Rep::Int, &operands))
                    .into()
            }
            None => {
                let ints = self.lanes(narrow);
                [false, true].map(|high| self.vector(self.body, VectorOp::Widen { high }, Rep::Int, &ints)).into()
            }
        }
    }

    fn counter(&mut self, param: Value) -> Lanes {
        let mut params = self.graph.block(self.kernel.entry.to).params.iter().zip(&self.kernel.entry.args);
        let first = *params.find(|entry| *entry.0 == param).expect("a counter is a parameter of the header").1;
        let mut cursor = Cursor { graph: self.graph, block: self.body };
        let done = cursor.unary(Unary::LongToInt, self.position);
        let current = cursor.binary(if self.kernel.direction > 0 { AddInt } else { SubInt }, first, done);
        let base = self.vector(self.body, VectorOp::Splat, Rep::Int, &[current]);
        let ramp = self.vector(self.setup, VectorOp::Ramp(self.lowest(GROUP)), Rep::Int, &[]);
        smallvec![self.vector(self.body, VectorOp::Binary(AddInt), Rep::Int, &[base, ramp])]
    }
}
