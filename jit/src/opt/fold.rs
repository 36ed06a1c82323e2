//! Constant folding and algebra: what one instruction can become, judging by its operands alone.
//!
//! It also gives each test one form, so that equal tests get equal numbers. A constant goes on the right, "not equal"
//! is the negation of "equal", and integers are ordered only by "less than". Nothing here changes the value of a
//! floating-point operation.

use riser_nodes::Binary::{self, *};
use riser_nodes::Unary::{self, *};
use riser_shapes::Rep;

use super::edit::{as_integer, base_and_offset, evident_tag, integer, is_allocation};
use crate::ir::{Graph, Inst, Ty, Value};

pub(super) enum Folded {
    Value(Value),
    Inst(Inst),
    /// The negation of this test.
    Not(Inst),
    /// An operation on the result of another, and a constant.
    Nested(Binary, Inst, Value),
}

pub(super) fn fold(graph: &mut Graph, inst: &Inst) -> Option<Folded> {
    match *inst {
        Inst::Unary(op, operand) => unary(graph, op, operand),
        Inst::Binary(op, left, right) => binary(graph, op, left, right),
        Inst::Below(index, bound) => below(graph, index, bound),
        Inst::Select { condition, yes, no } => match *graph.inst(condition) {
            _ if yes == no => Some(Folded::Value(yes)),
            Inst::Const(word) => Some(Folded::Value(if word == 0 { no } else { yes })),
            Inst::Unary(Not, condition) => Some(Folded::Inst(Inst::Select { condition, yes: no, no: yes })),
            _ => None,
        },
        Inst::TagOf(object) => evident_tag(graph, object).map(|tag| Folded::Value(graph.int(tag.bits() as i32))),
        Inst::Length(array) => match *graph.inst(array) {
            Inst::NewArray { length, .. } => Some(Folded::Value(length)),
            Inst::NewText(ref text) => Some(Folded::Value(text.length)),
            _ => graph.headers.get(&array)?.length.map(|length| Folded::Value(graph.int(length as i32))),
        },
        _ => None,
    }
}

fn boolean(graph: &mut Graph, holds: bool) -> Option<Folded> {
    Some(Folded::Value(graph.int(holds.into())))
}

fn unary(graph: &mut Graph, op: Unary, operand: Value) -> Option<Folded> {
    let same = Some(Folded::Value(operand));
    match (op, graph.inst(operand)) {
        (_, &Inst::Const(word)) => Some(Folded::Value(graph.constant(Ty::of(op.result()), op.apply(word)))),
        (Not, &Inst::Unary(Not, inner))
        | (NegInt, &Inst::Unary(NegInt, inner))
        | (NegLong, &Inst::Unary(NegLong, inner))
        | (LongToInt, &Inst::Unary(IntToLong, inner))
        | (DoubleToInt, &Inst::Unary(IntToDouble, inner))
        | (DoubleToBits, &Inst::Unary(BitsToDouble, inner))
        | (BitsToDouble, &Inst::Unary(DoubleToBits, inner)) => Some(Folded::Value(inner)),
        (DoubleToLong, &Inst::Unary(IntToDouble, inner)) => Some(Folded::Inst(Inst::Unary(IntToLong, inner))),
        (IntToByte | IntToChar | IntToShort, inner) if narrow_rep(inner) == Some(op.result()) => same,
        _ => None,
    }
}

/// The representation that an Int is known to fit, from how it was made.
pub(super) fn narrow_rep(inst: &Inst) -> Option<Rep> {
    match *inst {
        Inst::Unary(op, _) => Some(op.result()),
        Inst::Binary(op, ..) => Some(op.result()),
        Inst::Below(..) => Some(Rep::Boolean),
        Inst::Load { field, .. } => Some(field.place.rep),
        Inst::LoadElement { rep, .. } => Some(rep),
        Inst::LoadChar { .. } => Some(Rep::Char),
        _ => None,
    }
}

fn commutes(op: Binary) -> bool {
    matches!(op, EqInt | EqLong | EqRef | EqBoolean | EqFloat | EqDouble | AndBoolean | OrBoolean) || associates(op)
}

/// Whether a run of this operation gives the same in any order.
pub(super) fn associates(op: Binary) -> bool {
    matches!(op, AddInt | MulInt | AndInt | OrInt | XorInt | MinInt | MaxInt)
        || matches!(op, AddLong | MulLong | AndLong | OrLong | XorLong | MinLong | MaxLong)
}

fn binary(graph: &mut Graph, op: Binary, left: Value, right: Value) -> Option<Folded> {
    let words = (graph.as_constant(left), graph.as_constant(right));
    let negation = |op, left, right| Some(Folded::Not(Inst::Binary(op, left, right)));
    match (op, words) {
        (_, (Some(a), Some(b))) if !(op.divides() && b == 0) => {
            Some(Folded::Value(graph.constant(Ty::of(op.result()), op.apply(a, b))))
        }
        (NeInt, _) => negation(EqInt, left, right),
        (NeLong, _) => negation(EqLong, left, right),
        (NeRef, _) => negation(EqRef, left, right),
        (NeBoolean, _) => negation(EqBoolean, left, right),
        (NeFloat, _) => negation(EqFloat, left, right),
        (NeDouble, _) => negation(EqDouble, left, right),
        (LeInt, _) => negation(LtInt, right, left),
        (LeLong, _) => negation(LtLong, right, left),
        (_, (Some(_), None)) if commutes(op) => Some(Folded::Inst(Inst::Binary(op, right, left))),
        (_, (None, None)) if commutes(op) && right < left => Some(Folded::Inst(Inst::Binary(op, right, left))),
        _ if left == right => with_itself(graph, op, left),
        (EqRef, _) => same_object(graph, left, right),
        (MulDouble, (Some(word), None)) if word == 1f64.to_bits() => Some(Folded::Value(right)),
        (LtInt | LtLong, (Some(word), None)) => {
            // `c < x` is the negation of `x < c + 1`.
            let ty = graph.ty(left);
            let next = integer(graph, ty, (word as i64).wrapping_add(1));
            if as_integer(graph, next) < Some(word as i64) { boolean(graph, false) } else { negation(op, right, next) }
        }
        (_, (None, Some(word))) => with_constant(graph, op, left, right, word as i64),
        (SubInt, (Some(0), None)) => Some(Folded::Inst(Inst::Unary(NegInt, right))),
        (SubLong, (Some(0), None)) => Some(Folded::Inst(Inst::Unary(NegLong, right))),
        (SubInt | SubLong, _) => difference(graph, op, left, right),
        (EqLong | LtLong, _) => match (graph.inst(left), graph.inst(right)) {
            (&Inst::Unary(IntToLong, a), &Inst::Unary(IntToLong, b)) => {
                Some(Folded::Inst(Inst::Binary(if op == EqLong { EqInt } else { LtInt }, a, b)))
            }
            _ => None,
        },
        _ => None,
    }
}

fn with_itself(graph: &mut Graph, op: Binary, value: Value) -> Option<Folded> {
    match op {
        EqInt | EqLong | EqRef | EqBoolean => boolean(graph, true),
        LtInt | LtLong => boolean(graph, false),
        SubInt | SubLong | XorInt | XorLong => Some(Folded::Value(graph.zero(graph.ty(value)))),
        AndInt | AndLong | OrInt | OrLong | AndBoolean | OrBoolean | MinInt | MaxInt | MinLong | MaxLong => {
            Some(Folded::Value(value))
        }
        _ => None,
    }
}

fn same_object(graph: &mut Graph, left: Value, right: Value) -> Option<Folded> {
    let differs =
        |new, other| is_allocation(graph, new) && (is_allocation(graph, other) || graph.as_constant(other).is_some());
    if differs(left, right) || differs(right, left) { boolean(graph, false) } else { None }
}

fn difference(graph: &mut Graph, op: Binary, left: Value, right: Value) -> Option<Folded> {
    let ((a, plus), (b, minus)) = (base_and_offset(graph, left), base_and_offset(graph, right));
    if a == b {
        return Some(Folded::Value(integer(graph, graph.ty(left), plus.wrapping_sub(minus))));
    }
    match (op, graph.inst(left)) {
        (SubInt, &Inst::Binary(AddInt, a, b)) | (SubLong, &Inst::Binary(AddLong, a, b)) if a == right || b == right => {
            Some(Folded::Value(if a == right { b } else { a }))
        }
        _ => None,
    }
}

/// `left op right`, where `right` is the constant `word`.
fn with_constant(graph: &mut Graph, op: Binary, left: Value, right: Value, word: i64) -> Option<Folded> {
    let ty = graph.ty(left);
    let rewrite = |op, left, right| Some(Folded::Inst(Inst::Binary(op, left, right)));
    match (op, word) {
        (AddInt | AddLong | OrInt | OrLong | XorInt | XorLong | OrBoolean, 0)
        | (ShlInt | ShrInt | UshrInt | ShlLong | ShrLong | UshrLong, 0)
        | (MulInt | MulLong | DivInt | DivLong | AndBoolean | EqBoolean, 1)
        | (AndInt | AndLong, -1) => Some(Folded::Value(left)),
        (MulInt | MulLong | AndInt | AndLong | AndBoolean, 0) | (OrInt | OrLong, -1) | (OrBoolean, 1) => {
            Some(Folded::Value(right))
        }
        (RemInt | RemLong, 1 | -1) => Some(Folded::Value(graph.zero(ty))),
        (MulInt | DivInt, -1) => Some(Folded::Inst(Inst::Unary(NegInt, left))),
        (MulLong | DivLong, -1) => Some(Folded::Inst(Inst::Unary(NegLong, left))),
        (EqBoolean, 0) => Some(Folded::Inst(Inst::Unary(Not, left))),
        (SubInt, _) => rewrite(AddInt, left, integer(graph, ty, word.wrapping_neg())),
        (SubLong, _) => rewrite(AddLong, left, integer(graph, ty, word.wrapping_neg())),
        (SubDouble | SubFloat, 0) => Some(Folded::Value(left)),
        (MulDouble, _) if word as u64 == 1f64.to_bits() => Some(Folded::Value(left)),
        (DivDouble, _) => {
            // Only a power of two has an exact reciprocal.
            let divisor = f64::from_bits(word as u64);
            let exact = word << (i64::BITS + 1 - f64::MANTISSA_DIGITS) == 0 && divisor.recip().is_normal();
            exact.then(|| rewrite(MulDouble, left, graph.constant(ty, divisor.recip().to_bits())))?
        }
        _ => match *graph.inst(left) {
            Inst::Binary(inner, base, first) if inner == op && associates(op) => {
                let both = op.apply(graph.as_constant(first)?, word as u64);
                rewrite(op, base, graph.constant(ty, both))
            }
            Inst::Unary(IntToLong, narrow) if matches!(op, EqLong | LtLong) => match i32::try_from(word) {
                Ok(word) => rewrite(if op == EqLong { EqInt } else { LtInt }, narrow, graph.int(word)),
                Err(_) => boolean(graph, op == LtLong && word > 0),
            },
            // A remainder by a power of two is zero just when the low bits are, whatever the sign.
            Inst::Binary(inner @ (RemInt | RemLong), a, divisor) if matches!(op, EqInt | EqLong) && word == 0 => {
                let divisor = as_integer(graph, divisor).filter(|&divisor| divisor > 0 && divisor.count_ones() == 1)?;
                let and = if inner == RemInt { AndInt } else { AndLong };
                Some(Folded::Nested(op, Inst::Binary(and, a, integer(graph, ty, divisor - 1)), right))
            }
            Inst::Binary(SubInt | XorInt, a, b) if (op, word) == (EqInt, 0) => rewrite(EqInt, a, b),
            ref test if op == EqInt && narrow_rep(test) == Some(Rep::Boolean) => match word {
                0 | 1 => rewrite(EqBoolean, left, right),
                _ => boolean(graph, false),
            },
            _ => None,
        },
    }
}

fn below(graph: &mut Graph, index: Value, bound: Value) -> Option<Folded> {
    match (graph.inst(index), graph.inst(bound)) {
        (&Inst::Const(a), &Inst::Const(b)) => boolean(graph, a < b),
        (_, &Inst::Const(0)) => boolean(graph, false),
        _ if index == bound => boolean(graph, false),
        (&Inst::Unary(IntToLong, a), &Inst::Unary(IntToLong, b)) => Some(Folded::Inst(Inst::Below(a, b))),
        (&Inst::Binary(AndInt, a, b), _) if [a, b].iter().any(|&mask| base_and_offset(graph, mask) == (bound, -1)) => {
            // `hash & (length - 1)` is in bounds unless the array is empty, and that test does not depend on the hash.
            Some(Folded::Not(Inst::Binary(EqInt, bound, graph.int(0))))
        }
        _ => None,
    }
}
