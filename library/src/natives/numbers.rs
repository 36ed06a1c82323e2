//! `riser.natives.Numbers`, and the natives of `Math`, `StrictMath` and `java.lang.Long`.
//!
//! `StrictMath` is defined by fdlibm, from which the libm crate descends. HotSpot's `Math` uses fdlibm too, except for a
//! few functions that it has in assembly. Those are nearly always correctly rounded, as the platform's are.

use std::ops::RangeInclusive;

use riser_interp::{Context, Failure, Local, Natives};

use super::Outcome;
use super::strings::as_utf8;
use crate::text::{floats, integers};

pub(super) fn register(natives: &mut Natives) {
    natives.add("riser.natives.Numbers.longText", |cx: &mut Context, value: i64| {
        integer_text(cx, value < 0, value.unsigned_abs(), 10)
    });
    natives.add("riser.natives.Numbers.unsignedText", |cx: &mut Context, value: i64, radix: i32| {
        integer_text(cx, false, value as u64, integers::writing_radix(radix))
    });
    natives.add("riser.natives.Numbers.doubleText", |cx: &mut Context, value: f64| {
        cx.new_string(&floats::decimal(value, &mut ryu::Buffer::new()))
    });
    natives.add("riser.natives.Numbers.floatText", |cx: &mut Context, value: f32| {
        cx.new_string(&floats::decimal(value, &mut ryu::Buffer::new()))
    });
    natives.add("riser.natives.Numbers.doubleHexText", |cx: &mut Context, value: f64| {
        cx.new_string(&floats::hexadecimal(value, f64::MIN_EXP - 1))
    });
    natives.add("riser.natives.Numbers.floatHexText", |cx: &mut Context, value: f32| {
        cx.new_string(&floats::hexadecimal(value.into(), f32::MIN_EXP - 1))
    });
    natives.add(
        "riser.natives.Numbers.parseAnySigned",
        |cx: &mut Context, text: Local, radix: i32, low: i64, high: i64| {
            parse_integer(cx, text, |text| integers::parse_signed(text, radix, low..=high))
        },
    );
    natives.add(
        "riser.natives.Numbers.parseUnsigned",
        |cx: &mut Context, text: Local, radix: i32, high: i64, kind: Local| {
            let kind = as_utf8(cx.text(kind)?);
            parse_integer(cx, text, |text| {
                integers::parse_unsigned(text, radix, high as u64, &kind).map(|value| value as i64)
            })
        },
    );
    natives.add("riser.natives.Numbers.parseAnyDouble", |cx: &mut Context, text: Local| {
        parse(cx, text, floats::parse::<f64>)
    });
    natives
        .add("riser.natives.Numbers.parseFloat", |cx: &mut Context, text: Local| parse(cx, text, floats::parse::<f32>));

    natives.pure("java.lang.Long.reverse", i64::reverse_bits);
    natives.pure("java.lang.Long.reverseBytes", i64::swap_bytes);
    natives.add("java.lang.Long.divideUnsigned", |_: &mut Context, a: i64, b: i64| {
        let quotient = (a as u64).checked_div(b as u64);
        quotient.map(|quotient| quotient as i64).ok_or(Failure::Fault(riser_interp::Fault::DivisionByZero))
    });
    register_math(natives);
}

fn register_math(natives: &mut Natives) {
    natives.pure("java.lang.Math.sin", f64::sin);
    natives.pure("java.lang.Math.cos", f64::cos);
    natives.pure("java.lang.Math.tan", f64::tan);
    natives.pure("java.lang.Math.tanh", libm::tanh);
    natives.pure("java.lang.Math.exp", f64::exp);
    natives.pure("java.lang.Math.log", f64::ln);
    natives.pure("java.lang.Math.log10", libm::log10);
    natives.pure("java.lang.Math.pow", |base: f64, exponent: f64| power(base, exponent, f64::powf));
    natives.pure("java.lang.Math.cbrt", libm::cbrt);
    natives.pure("java.lang.Math.asin", libm::asin);
    natives.pure("java.lang.Math.acos", libm::acos);
    natives.pure("java.lang.Math.atan", libm::atan);
    natives.pure("java.lang.Math.atan2", libm::atan2);
    natives.pure("java.lang.Math.sinh", libm::sinh);
    natives.pure("java.lang.Math.cosh", libm::cosh);
    natives.pure("java.lang.Math.expm1", libm::expm1);
    natives.pure("java.lang.Math.log1p", libm::log1p);
    natives.pure("java.lang.Math.hypot", libm::hypot);
    natives.pure("java.lang.Math.IEEEremainder", libm::remainder);
    natives.pure("java.lang.Math.fma", f64::mul_add);
    natives.pure("java.lang.Math.scalb", libm::scalbn);
    natives.pure("java.lang.Math.multiplyHigh", |a: i64, b: i64| ((i128::from(a) * i128::from(b)) >> i64::BITS) as i64);

    natives.pure("java.lang.StrictMath.sin", libm::sin);
    natives.pure("java.lang.StrictMath.cos", libm::cos);
    natives.pure("java.lang.StrictMath.tan", libm::tan);
    natives.pure("java.lang.StrictMath.tanh", libm::tanh);
    natives.pure("java.lang.StrictMath.exp", libm::exp);
    natives.pure("java.lang.StrictMath.log", strict_log);
    natives.pure("java.lang.StrictMath.log10", libm::log10);
    natives.pure("java.lang.StrictMath.pow", |base: f64, exponent: f64| power(base, exponent, libm::pow));
}

/// The logarithm that `StrictMath` specifies, to the bit, since seeded Gaussians go through it.
///
/// With `x` as `2^k * (1 + f)` and `s` as `f / (2 + f)`, `ln(1 + f)` is `2s + s * R(s^2)` for a fixed polynomial. The
/// specification adds those terms in one of three orders, by the size of `f`. The libm crate always uses the last.
fn strict_log(x: f64) -> f64 {
    const LN_2_HIGH: f64 = f64::from_bits(0x3fe6_2e42_fee0_0000);
    const LN_2_LOW: f64 = f64::from_bits(0x3dea_39ef_3579_3c76);
    /// The coefficients of `R`, from the first power up.
    const POLYNOMIAL: [u64; 7] = [
        0x3fe5_5555_5555_5593,
        0x3fd9_9999_9997_fa04,
        0x3fd2_4924_9422_9359,
        0x3fcc_71c5_1d8e_78af,
        0x3fc7_4664_96cb_03de,
        0x3fc3_9a09_d078_c69f,
        0x3fc2_f112_df3e_5244,
    ];
    // The top twenty bits of the fraction choose the order.
    const AT_ROOT_TWO: u64 = 0x6a09c;
    const NEAR_ROOT_TWO: RangeInclusive<u64> = 0x6147a..=0x6b851;
    const AWAY_FROM_ONE: RangeInclusive<u64> = 1..=0xffffd;

    if !(x > 0.0 && x.is_finite()) {
        return libm::log(x);
    }
    let (half, exponent) = libm::frexp(x);
    let top = (half.to_bits() >> 32) & 0xfffff;
    let (f, k) = if top >= AT_ROOT_TWO { (half - 1.0, exponent) } else { (2.0 * half - 1.0, exponent - 1) };
    let s = f / (2.0 + f);
    let (square, fourth) = (s * s, (s * s) * (s * s));
    let every_other = |first: usize| {
        POLYNOMIAL[first..].iter().step_by(2).rfold(0.0, |higher, bits| f64::from_bits(*bits) + fourth * higher)
    };
    let r = square * every_other(0) + fourth * every_other(1);
    let (high, low) = (f64::from(k) * LN_2_HIGH, f64::from(k) * LN_2_LOW);
    let shortfall = if !AWAY_FROM_ONE.contains(&top) {
        f * f * (0.5 - f * (1.0 / 3.0)) - low
    } else if !NEAR_ROOT_TWO.contains(&top) {
        s * (f - r) - low
    } else {
        0.5 * f * f - (s * (0.5 * f * f + r) + low)
    };
    high - (shortfall - f)
}

/// C makes a power of one always one. Java makes it NaN unless the exponent is finite.
fn power(base: f64, exponent: f64, pow: impl Fn(f64, f64) -> f64) -> f64 {
    if base.abs() == 1.0 && !exponent.is_finite() { f64::NAN } else { pow(base, exponent) }
}

#[inline]
fn integer_text(cx: &mut Context, negative: bool, magnitude: u64, radix: u32) -> Outcome<Local> {
    let mut buffer = [0; size_of::<integers::Buffer>()];
    let digits = integers::write(negative, magnitude, radix, &mut buffer);
    cx.build_latin1(digits.len(), |_, units| units.copy_from_slice(digits))
}

pub(super) fn parse<T>(cx: &Context, text: Local, read: impl FnOnce(&str) -> Result<T, String>) -> Outcome<T> {
    read(&as_utf8(cx.text(text)?)).map_err(|message| Failure::throw("java.lang.NumberFormatException", message))
}

fn parse_integer(cx: &Context, text: Local, read: impl FnOnce(&str) -> Result<i64, String>) -> Outcome<i64> {
    if cx.is_null(text) {
        return Err(Failure::throw("java.lang.NumberFormatException", "Cannot parse null string"));
    }
    parse(cx, text, read)
}
