//! `riser.natives.Numbers`, and the natives of `Math`, `StrictMath` and `java.lang.Long`.
//!
//! `StrictMath` is defined by fdlibm, from which the libm crate descends. HotSpot's `Math` uses fdlibm too, except for a
//! few functions that it has in assembly. Those are nearly always correctly rounded, as the platform's are.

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
    natives
        .add("riser.natives.Numbers.doubleText", |cx: &mut Context, value: f64| cx.new_string(&floats::decimal(value)));
    natives
        .add("riser.natives.Numbers.floatText", |cx: &mut Context, value: f32| cx.new_string(&floats::decimal(value)));
    natives.add("riser.natives.Numbers.doubleHexText", |cx: &mut Context, value: f64| {
        cx.new_string(&floats::hexadecimal(value, f64::MIN_EXP - 1))
    });
    natives.add("riser.natives.Numbers.floatHexText", |cx: &mut Context, value: f32| {
        cx.new_string(&floats::hexadecimal(value.into(), f32::MIN_EXP - 1))
    });
    natives.add(
        "riser.natives.Numbers.parseSigned",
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
    natives.add("riser.natives.Numbers.parseDouble", |cx: &mut Context, text: Local| {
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
    natives.pure("java.lang.Math.tanh", f64::tanh);
    natives.pure("java.lang.Math.exp", f64::exp);
    natives.pure("java.lang.Math.log", f64::ln);
    natives.pure("java.lang.Math.log10", f64::log10);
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
    natives.pure("java.lang.StrictMath.log", libm::log);
    natives.pure("java.lang.StrictMath.log10", libm::log10);
    natives.pure("java.lang.StrictMath.pow", |base: f64, exponent: f64| power(base, exponent, libm::pow));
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
