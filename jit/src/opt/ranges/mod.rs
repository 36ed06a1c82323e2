//! What is known of an Int at a point: its bounds, as constants and as other Ints plus constants.
//!
//! Bounds are found on demand, as in ABCD (Bodík, Gupta and Sarkar, PLDI 2000), by following the tests above the point
//! and the value's own definition. They are about true integers, so a sum inherits a bound only where it cannot wrap.

mod longs;

use ahash::AHashMap;
use riser_nodes::Binary::*;
use riser_nodes::Unary;
use riser_shapes::Rep;
use smallvec::SmallVec;

use super::edit::{Homes, as_integer, entry_condition};
use super::fold::narrow_rep;
use crate::ir::{Block, Flow, Graph, Inst, Ty, Value};
use crate::planted::bounds_slack;

/// How many values one question may visit, and how deeply questions may nest.
const FUEL: u32 = 160;
const MAX_DEPTH: u32 = 6;
const MAX_BOUNDS: usize = 12;

/// Just before the instruction at this position.
#[derive(Clone, Copy)]
pub(super) struct Point(pub(super) Block, pub(super) usize);

/// A lower bound of `x` is treated as an upper bound of `-x`, so that each rule is written once.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Side {
    Lower = -1,
    Upper = 1,
}

impl Side {
    fn opposite(self) -> Side {
        if self == Side::Upper { Side::Lower } else { Side::Upper }
    }

    fn of(self, least: i64, greatest: i64) -> i64 {
        if self == Side::Upper { greatest } else { -least }
    }

    fn of_any_int(self) -> i64 {
        self.of(i32::MIN.into(), i32::MAX.into())
    }
}

/// With `s` for the side's sign: `s * value <= constant`, and `s * value <= s * base + offset` for each relation.
#[derive(Clone)]
struct Bounds {
    constant: i64,
    relations: SmallVec<[(Value, i64); 6]>,
}

impl Bounds {
    fn offset_from(&self, base: Value) -> Option<i64> {
        self.relations.iter().find(|relation| relation.0 == base).map(|relation| relation.1)
    }

    /// What holds of a value that has either these bounds or the others.
    fn or(mut self, other: Bounds) -> Bounds {
        self.constant = self.constant.max(other.constant);
        self.relations
            .retain(|(base, offset)| other.offset_from(*base).map(|more| *offset = more.max(*offset)).is_some());
        self
    }
}

/// From a point on, `s * value <= s * other + offset`, provided that `length` is not negative.
#[derive(Clone, Copy)]
struct Fact {
    from: Point,
    other: Value,
    offset: i64,
    length: Option<Value>,
}

pub(super) struct Ranges<'a> {
    graph: &'a Graph,
    flow: &'a Flow,
    homes: Homes,
    facts: AHashMap<(Value, Side), SmallVec<[Fact; 2]>>,
    /// The constants that values are known to differ from.
    exclusions: AHashMap<Value, SmallVec<[(Point, i64); 2]>>,
    /// `None` while they are being worked out.
    params: AHashMap<(Value, Side), Option<Bounds>>,
    long_params: AHashMap<(Value, Side), Option<i128>>,
    fuel: u32,
    depth: u32,
}

impl<'a> Ranges<'a> {
    pub(super) fn of(graph: &'a Graph, flow: &'a Flow) -> Ranges<'a> {
        let (facts, exclusions, params, long_params) = Default::default();
        let homes = Homes::of(graph, flow);
        let mut ranges = Ranges { graph, flow, homes, facts, exclusions, params, long_params, fuel: 0, depth: 0 };
        for &block in &flow.order {
            if let Some((condition, holds)) = entry_condition(graph, flow, block) {
                ranges.assume(condition, holds, Point(block, 0));
            }
            for (position, &value) in graph.block(block).insts.iter().enumerate() {
                let after = Point(block, position + 1);
                match *graph.inst(value) {
                    Inst::Guard { condition, expect, .. } => ranges.assume(condition, expect, after),
                    Inst::NewArray { length, .. } => ranges.assume_natural(length, after, None),
                    _ => {}
                }
            }
        }
        // An outer loop's counter goes first, so that an inner one can be bounded by it while it is in question.
        for &block in &flow.order[1..] {
            for &param in graph.block(block).params.iter().filter(|&&param| graph.ty(param) == Ty::Int) {
                [Side::Lower, Side::Upper].into_iter().for_each(|side| _ = ranges.param_bounds(param, side));
            }
        }
        ranges
    }

    /// The outcome of a test, if the bounds decide it.
    pub(super) fn decide(&mut self, test: Value, at: Point) -> Option<bool> {
        match *self.graph.inst(test) {
            Inst::Binary(LtInt, a, b) if self.is_at_most(a, b, -1, at) => Some(true),
            Inst::Binary(LtInt, a, b) if self.is_at_most(b, a, 0, at) => Some(false),
            Inst::Binary(EqInt, a, b) if self.is_at_most(a, b, -1, at) || self.is_at_most(b, a, -1, at) => Some(false),
            Inst::Below(index, length) if self.graph.ty(index) == Ty::Int => {
                (self.is_natural(index, at) && self.is_at_most(index, length, bounds_slack() - 1, at)).then_some(true)
            }
            Inst::Binary(LtLong, a, b) => {
                self.fuel = FUEL;
                let (a, b) = (self.interval(a, at), self.interval(b, at));
                (a.1 < b.0 || a.0 >= b.1).then_some(a.1 < b.0)
            }
            _ => None,
        }
    }

    /// Of an Int or a Long.
    pub(super) fn is_natural(&mut self, value: Value, at: Point) -> bool {
        self.fuel = FUEL;
        if self.graph.ty(value) == Ty::Long {
            return self.long_limit(value, Side::Lower, at) <= 0;
        }
        self.limit(value, Side::Lower, at) <= 0
    }

    /// Whether `a <= b + offset`.
    pub(super) fn is_at_most(&mut self, a: Value, b: Value, offset: i64, at: Point) -> bool {
        let [above, below] = [(a, Side::Upper), (b, Side::Lower)].map(|(value, side)| {
            self.fuel = FUEL;
            self.bounds(value, side, at)
        });
        above.constant + below.constant <= offset
            || above.relations.iter().any(|&(base, up)| below.offset_from(base).is_some_and(|down| up + down <= offset))
    }

    fn assume(&mut self, condition: Value, holds: bool, from: Point) {
        match (self.graph.inst(condition), holds) {
            (&Inst::Binary(LtInt | LtLong, a, b), true) => self.assume_order(a, b, -1, from, None),
            (&Inst::Binary(LtInt | LtLong, a, b), false) => self.assume_order(b, a, 0, from, None),
            (&Inst::Binary(EqInt, a, b), _) if matches!(self.graph.inst(a), Inst::TagOf(_)) || a == b => {}
            (&Inst::Binary(EqInt, a, b), true) => {
                self.assume_order(a, b, 0, from, None);
                self.assume_order(b, a, 0, from, None);
            }
            (&Inst::Binary(EqInt, a, b), false) if let Some(constant) = as_integer(self.graph, b) => {
                self.exclusions.entry(a).or_default().push((from, constant));
            }
            (&Inst::Below(index, length), true) if self.graph.ty(index) == Ty::Int => {
                let proviso = Some(length).filter(|_| !matches!(self.graph.inst(length), Inst::Length(_)));
                self.assume_order(index, length, -1, from, proviso);
                self.assume_natural(index, from, proviso);
            }
            _ => {}
        }
    }

    /// `a <= b + offset`.
    fn assume_order(&mut self, a: Value, b: Value, offset: i64, from: Point, length: Option<Value>) {
        for (value, side, other) in [(a, Side::Upper, b), (b, Side::Lower, a)] {
            // A proviso on the value itself would be asked about in order to answer itself.
            if self.graph.as_constant(value).is_none() && length != Some(value) {
                self.facts.entry((value, side)).or_default().push(Fact { from, other, offset, length });
            }
        }
    }

    /// This fact is told by its `other`, which is the value itself.
    fn assume_natural(&mut self, value: Value, from: Point, length: Option<Value>) {
        self.facts.entry((value, Side::Lower)).or_default().push(Fact { from, other: value, offset: 0, length });
    }

    fn reaches(&self, from: Point, at: Point) -> bool {
        if from.0 == at.0 { from.1 <= at.1 } else { self.flow.dominates(from.0, at.0) }
    }

    fn limit(&mut self, value: Value, side: Side, at: Point) -> i64 {
        self.bounds(value, side, at).constant
    }

    fn bounds(&mut self, value: Value, side: Side, at: Point) -> Bounds {
        let mut bounds = Bounds { constant: side.of_any_int(), relations: SmallVec::new() };
        if self.depth < MAX_DEPTH || self.graph.as_constant(value).is_some() {
            self.depth += 1;
            self.follow(value, 0, side, at, &mut bounds);
            self.depth -= 1;
        }
        for &(from, excluded) in self.exclusions.get(&value).into_iter().flatten() {
            if excluded * side as i64 == bounds.constant && self.reaches(from, at) {
                bounds.constant -= 1;
            }
        }
        bounds
    }

    /// Adds all that follows from the bound `s * value + offset`.
    fn follow(&mut self, value: Value, offset: i64, side: Side, at: Point, bounds: &mut Bounds) {
        let own =
            as_integer(self.graph, value).map_or_else(|| self.limit_of_type(value, side), |own| own * side as i64);
        bounds.constant = bounds.constant.min(own + offset);
        if self.graph.as_constant(value).is_some() {
            return;
        }
        let is_full = bounds.relations.len() == MAX_BOUNDS;
        match bounds.relations.iter_mut().find(|relation| relation.0 == value) {
            Some(known) if known.1 <= offset => return,
            Some(known) => known.1 = offset,
            None if is_full => return,
            None => bounds.relations.push((value, offset)),
        }
        if self.fuel == 0 {
            return;
        }
        self.fuel -= 1;
        self.follow_definition(value, offset, side, at, bounds);
        for fact in self.facts.get(&(value, side)).cloned().unwrap_or_default() {
            if self.reaches(fact.from, at) && fact.length.is_none_or(|length| self.limit(length, Side::Lower, at) <= 0)
            {
                if fact.other == value {
                    bounds.constant = bounds.constant.min(if side == Side::Lower { offset } else { i64::MAX });
                } else {
                    self.follow(fact.other, offset + fact.offset, side, at, bounds);
                }
            }
        }
    }

    fn limit_of_type(&self, value: Value, side: Side) -> i64 {
        match (self.graph.inst(value), narrow_rep(self.graph.inst(value))) {
            (Inst::Length(_), _) => side.of(0, i32::MAX.into()),
            (Inst::LoadChar { wide: false, .. }, _) => side.of(0, u8::MAX.into()),
            (Inst::Unary(Unary::BitCountInt | Unary::LeadingZerosInt | Unary::TrailingZerosInt, _), _) => {
                side.of(0, 32)
            }
            (Inst::Unary(Unary::BitCountLong | Unary::LeadingZerosLong | Unary::TrailingZerosLong, _), _) => {
                side.of(0, 64)
            }
            (_, Some(Rep::Boolean)) => side.of(0, 1),
            (_, Some(Rep::Byte)) => side.of(i8::MIN.into(), i8::MAX.into()),
            (_, Some(Rep::Char)) => side.of(0, u16::MAX.into()),
            (_, Some(Rep::Short)) => side.of(i16::MIN.into(), i16::MAX.into()),
            _ => side.of_any_int(),
        }
    }

    fn follow_definition(&mut self, value: Value, offset: i64, side: Side, at: Point, bounds: &mut Bounds) {
        let other_side = side.opposite();
        let mut constant = side.of_any_int();
        match *self.graph.inst(value) {
            Inst::Param => {
                let Some(own) = self.param_bounds(value, side) else { return };
                constant = own.constant;
                own.relations.into_iter().for_each(|(base, more)| self.follow(base, offset + more, side, at, bounds));
            }
            Inst::Unary(Unary::LongToInt, wide) => {
                let (least, greatest) = self.interval(wide, at);
                if let (Ok(least), Ok(greatest)) = (i32::try_from(least), i32::try_from(greatest)) {
                    constant = side.of(least.into(), greatest.into());
                }
            }
            Inst::Binary(op @ (AddInt | SubInt), a, b) => {
                // Wrapping past this side's end only moves the value away from the bound.
                let (with, against) = if op == AddInt { (side, other_side) } else { (other_side, side) };
                let pull = self.limit(b, against, at);
                if pull <= 0 || self.limit(a, other_side, at) + pull <= other_side.of_any_int() {
                    let push = self.limit(b, with, at);
                    self.follow(a, offset + push, side, at, bounds);
                }
            }
            Inst::Binary(MulInt, a, b)
                if let Some(factor @ 0..) = as_integer(self.graph, b)
                    && self.limit(a, other_side, at) * factor <= other_side.of_any_int() =>
            {
                constant = self.limit(a, side, at) * factor;
            }
            Inst::Binary(AndInt, a, b) => {
                for mask in [b, a] {
                    if self.limit(mask, Side::Lower, at) <= 0 {
                        if side == Side::Upper { self.follow(mask, offset, side, at, bounds) } else { constant = 0 }
                    }
                }
            }
            Inst::Binary(op @ (ShrInt | UshrInt | DivInt), a, b)
                if let Some(right @ 1..) = as_integer(self.graph, b) =>
            {
                let divisor = if op == DivInt { right } else { 1 << (right % 32) };
                let (least, greatest) = (-self.limit(a, Side::Lower, at), self.limit(a, Side::Upper, at));
                if least >= 0 && side == Side::Upper {
                    self.follow(a, offset, side, at, bounds);
                }
                constant = match op {
                    UshrInt if least < 0 && divisor > 1 => side.of(0, i64::from(u32::MAX) / divisor),
                    DivInt => side.of(least / divisor, greatest / divisor),
                    _ => side.of(least.div_euclid(divisor), greatest.div_euclid(divisor)),
                };
            }
            Inst::Binary(RemInt, a, divisor) => {
                // The divisor is not zero, and the remainder has the sign of the dividend.
                let is_positive = self.limit(divisor, Side::Lower, at) <= 0;
                if is_positive && side == Side::Upper {
                    self.follow(divisor, offset - 1, side, at, bounds);
                } else if is_positive {
                    constant = self.limit(divisor, Side::Upper, at) - 1;
                }
                constant = constant.min(self.limit(a, side, at).max(0));
            }
            Inst::Binary(op @ (MinInt | MaxInt), a, b) if (op == MinInt) == (side == Side::Upper) => {
                [a, b].into_iter().for_each(|operand| self.follow(operand, offset, side, at, bounds));
            }
            Inst::Binary(MinInt | MaxInt, a, b) | Inst::Select { yes: a, no: b, .. } => {
                let either = self.bounds(a, side, at).or(self.bounds(b, side, at));
                constant = either.constant;
                either
                    .relations
                    .into_iter()
                    .for_each(|(base, more)| self.follow(base, offset + more, side, at, bounds));
            }
            _ => {}
        }
        bounds.constant = bounds.constant.min(constant + offset);
    }

    /// The bounds that hold on every edge. One that passes no more than the parameter itself cannot break them.
    fn param_bounds(&mut self, param: Value, side: Side) -> Option<Bounds> {
        if let Some(known) = self.params.get(&(param, side)) {
            return known.clone();
        }
        self.params.insert((param, side), None);
        let (graph, flow, block) = (self.graph, self.flow, self.homes.get(param)?);
        let index = graph.block(block).params.iter().position(|&each| each == param)?;
        let (fuel, depth) = (self.fuel, std::mem::take(&mut self.depth));
        let mut all: Option<Bounds> = None;
        for &from in &flow.predecessors[block.index()] {
            for edge in graph.block(from).end.edges().into_iter().filter(|edge| edge.to == block) {
                self.fuel = FUEL;
                let passed = self.bounds(edge.args[index], side, Point(from, usize::MAX));
                if !(flow.is_back_edge(from, block) && passed.offset_from(param).is_some_and(|offset| offset <= 0)) {
                    all = Some(all.map_or(passed.clone(), |all| all.or(passed)));
                }
            }
        }
        (self.fuel, self.depth) = (fuel, depth);
        self.params.insert((param, side), all.clone());
        all
    }
}
