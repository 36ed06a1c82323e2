//! Arithmetic, with the meaning that `riser_nodes` gives each operation.

use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::types::{F32, F64, I8, I16, I32, I64};
use cranelift_codegen::ir::{AbiParam, InstBuilder, Signature, Value};
use riser_nodes::{Binary, Unary};

use super::CONVENTION;
use super::clif::{Clif, Computed, Test};
use crate::ir::{self, Graph, Inst};

pub(super) fn unary(clif: &mut Clif, op: Unary, a: Value) -> Value {
    use Unary::*;
    let mut narrowed = |ty| clif.ins().ireduce(ty, a);
    match op {
        IntToByte | IntToShort => {
            let narrow = narrowed(if op == IntToByte { I8 } else { I16 });
            clif.ins().sextend(I32, narrow)
        }
        IntToChar => {
            let narrow = narrowed(I16);
            clif.ins().uextend(I32, narrow)
        }
        LongToInt => narrowed(I32),
        Not => clif.ins().bxor_imm_u(a, 1),
        NegInt | NegLong => clif.ins().ineg(a),
        NegFloat | NegDouble => clif.ins().fneg(a),
        AbsInt | AbsLong => clif.ins().iabs(a),
        AbsFloat | AbsDouble => clif.ins().fabs(a),
        Sqrt => clif.ins().sqrt(a),
        Floor => clif.ins().floor(a),
        Ceil => clif.ins().ceil(a),
        Rint => clif.ins().nearest(a),
        BitCountInt => clif.ins().popcnt(a),
        LeadingZerosInt => clif.ins().clz(a),
        TrailingZerosInt => clif.ins().ctz(a),
        BitCountLong | LeadingZerosLong | TrailingZerosLong => {
            let count = match op {
                BitCountLong => clif.ins().popcnt(a),
                LeadingZerosLong => clif.ins().clz(a),
                _ => clif.ins().ctz(a),
            };
            clif.ins().ireduce(I32, count)
        }
        IntToLong => clif.ins().sextend(I64, a),
        IntToFloat | LongToFloat => clif.ins().fcvt_from_sint(F32, a),
        IntToDouble | LongToDouble => clif.ins().fcvt_from_sint(F64, a),
        FloatToInt | DoubleToInt => clif.ins().fcvt_to_sint_sat(I32, a),
        FloatToLong | DoubleToLong => clif.ins().fcvt_to_sint_sat(I64, a),
        FloatToDouble => clif.ins().fpromote(F64, a),
        DoubleToFloat => clif.ins().fdemote(F32, a),
        FloatToBits => clif.reinterpret(I32, a),
        BitsToFloat => clif.reinterpret(F32, a),
        DoubleToBits => clif.reinterpret(I64, a),
        BitsToDouble => clif.reinterpret(F64, a),
    }
}

/// `constant` is the right operand's value, if that is known.
pub(super) fn binary(clif: &mut Clif, op: Binary, a: Value, b: Value, constant: Option<i64>) -> Computed {
    use Binary::*;
    let ints = |code| Computed::Test(Test::Int(code, a, b));
    let floats = |code| Computed::Test(Test::Float(code, a, b));
    Computed::Value(match op {
        EqBoolean | EqInt | EqLong | EqRef => return ints(IntCC::Equal),
        NeBoolean | NeInt | NeLong | NeRef => return ints(IntCC::NotEqual),
        LtInt | LtLong => return ints(IntCC::SignedLessThan),
        LeInt | LeLong => return ints(IntCC::SignedLessThanOrEqual),
        EqFloat | EqDouble => return floats(FloatCC::Equal),
        NeFloat | NeDouble => return floats(FloatCC::NotEqual),
        LtFloat | LtDouble => return floats(FloatCC::LessThan),
        LeFloat | LeDouble => return floats(FloatCC::LessThanOrEqual),
        AddInt | AddLong => clif.ins().iadd(a, b),
        SubInt | SubLong => clif.ins().isub(a, b),
        MulInt | MulLong => multiply(clif, a, b, constant),
        DivInt | DivLong => match constant {
            Some(divisor) if divisor != 0 => quotient(clif, a, divisor),
            _ => divide(clif, a, b),
        },
        RemInt | RemLong => match constant {
            Some(divisor) if divisor != 0 => {
                let quotient = quotient(clif, a, divisor);
                let whole = multiply(clif, quotient, b, constant);
                clif.ins().isub(a, whole)
            }
            _ => clif.ins().srem(a, b),
        },
        AndInt | AndLong | AndBoolean => clif.ins().band(a, b),
        OrInt | OrLong | OrBoolean => clif.ins().bor(a, b),
        XorInt | XorLong => clif.ins().bxor(a, b),
        ShlInt | ShlLong => clif.ins().ishl(a, b),
        ShrInt | ShrLong => clif.ins().sshr(a, b),
        UshrInt | UshrLong => clif.ins().ushr(a, b),
        MinInt | MinLong => clif.ins().smin(a, b),
        MaxInt | MaxLong => clif.ins().smax(a, b),
        AddFloat | AddDouble => clif.ins().fadd(a, b),
        SubFloat | SubDouble => clif.ins().fsub(a, b),
        MulFloat | MulDouble => clif.ins().fmul(a, b),
        DivFloat | DivDouble => clif.ins().fdiv(a, b),
        MinFloat | MinDouble => clif.ins().fmin(a, b),
        MaxFloat | MaxDouble => clif.ins().fmax(a, b),
        RemFloat => float_remainder(clif, remainder_of_floats as *const () as u64, a, b),
        RemDouble => float_remainder(clif, remainder_of_doubles as *const () as u64, a, b),
    })
}

/// What a value rotates to the left, and how far, if it joins two shifts that come to that.
pub(super) fn rotation(graph: &Graph, value: ir::Value) -> Option<(ir::Value, i64)> {
    use Binary::*;
    let Inst::Binary(op @ (OrInt | OrLong), a, b) = *graph.inst(value) else { return None };
    [(a, b), (b, a)].into_iter().find_map(|(high, low)| match (graph.inst(high), graph.inst(low)) {
        (&Inst::Binary(ShlInt | ShlLong, operand, up), &Inst::Binary(UshrInt | UshrLong, same, down)) => {
            let (up, down, bits) =
                (graph.as_constant(up)?, graph.as_constant(down)?, 8 * u64::from(op.result().size()));
            (operand == same && up.wrapping_add(down) % bits == 0).then_some((operand, (up % bits) as i64))
        }
        _ => None,
    })
}

/// A power of two, or one beside it, takes a shift and at most one more cycle.
fn multiply(clif: &mut Clif, a: Value, b: Value, constant: Option<i64>) -> Value {
    let Some(factor @ 2..) = constant else { return clif.ins().imul(a, b) };
    let factor = factor as u64;
    let Some(power) = [factor, factor - 1, factor + 1].into_iter().find(|near| near.is_power_of_two()) else {
        return clif.ins().imul(a, b);
    };
    let shifted = clif.ins().ishl_imm_u(a, i64::from(power.trailing_zeros()));
    match factor.cmp(&power) {
        std::cmp::Ordering::Equal => shifted,
        std::cmp::Ordering::Greater => clif.ins().iadd(shifted, a),
        std::cmp::Ordering::Less => clif.ins().isub(shifted, a),
    }
}

/// The processor traps on the least integer over -1, so that divisor takes a path of its own.
fn divide(clif: &mut Clif, a: Value, b: Value) -> Value {
    let by_minus_one = clif.compare_with(IntCC::Equal, b, -1);
    let negate = clif.rarely(by_minus_one);
    let join = clif.new_block(clif.is_cold());
    let quotient = clif.ins().sdiv(a, b);
    clif.jump(join, &[quotient]);
    clif.block = negate;
    let negated = clif.ins().ineg(a);
    clif.jump(join, &[negated]);
    clif.block = join;
    clif.param(join, clif.type_of(a))
}

/// Division by a constant as multiplication by its reciprocal, after Granlund and Montgomery.
fn quotient(clif: &mut Clif, a: Value, divisor: i64) -> Value {
    let ty = clif.type_of(a);
    let bits = i64::from(ty.bits());
    let magnitude = divisor.unsigned_abs();
    let log = i64::from(magnitude.next_power_of_two().trailing_zeros());
    let sign = clif.ins().sshr_imm_u(a, bits - 1);
    let positive = if magnitude == 1 {
        a
    } else if magnitude.is_power_of_two() {
        let bias = clif.ins().ushr_imm_u(sign, bits - log);
        let biased = clif.ins().iadd(a, bias);
        clif.ins().sshr_imm_u(biased, log)
    } else {
        let reciprocal = clif.word(((1u128 << (bits - 1 + log)) / u128::from(magnitude) + 1) as u64);
        let floor = if ty == I32 {
            let wide = clif.ins().sextend(I64, a);
            let product = clif.ins().imul(wide, reciprocal);
            let shifted = clif.ins().sshr_imm_u(product, bits - 1 + log);
            clif.ins().ireduce(I32, shifted)
        } else {
            let high = clif.ins().smulhi(a, reciprocal);
            let corrected = clif.ins().iadd(high, a);
            clif.ins().sshr_imm_u(corrected, log - 1)
        };
        clif.ins().isub(floor, sign)
    };
    if divisor < 0 { clif.ins().ineg(positive) } else { positive }
}

fn float_remainder(clif: &mut Clif, function: u64, a: Value, b: Value) -> Value {
    let float = AbiParam::new(clif.type_of(a));
    let signature = Signature { params: vec![float; 2], returns: vec![float], call_conv: CONVENTION };
    let call = clif.call_host(function, signature, &[a, b]);
    clif.results(call)[0]
}

extern "C" fn remainder_of_floats(a: f32, b: f32) -> f32 {
    a % b
}

extern "C" fn remainder_of_doubles(a: f64, b: f64) -> f64 {
    a % b
}
