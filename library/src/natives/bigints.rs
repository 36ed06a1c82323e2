//! `riser.natives.BigInts`, on top of num-bigint. The simplest arithmetic is in `limbs`, and what may be long goes
//! through [`Stepwise`].

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};
use riser_interp::{Context, Failure, Local, Natives};
use riser_shapes::{Rep, Tag};

use super::limbs::{self, Number, signed_count};
use super::{Outcome, numbers};
use crate::stepwise::Stepwise;
use crate::text::integers;

/// The most bits that Java's `BigInteger` can have.
const MAX_BITS: u64 = i32::MAX as u64;

pub(super) fn register(natives: &mut Natives) {
    limbs::register(natives);
    macro_rules! binary {
        ($($name:literal => $operation:expr,)*) => {$(
            natives.add(concat!("riser.natives.BigInts.", $name), |cx: &mut Context, a: Local, b: Local| {
                let operation: fn(Stepwise, BigInt, BigInt) -> Outcome<BigInt> = $operation;
                let result = operation(Stepwise::new(cx.watch()), read(cx, a)?, read(cx, b)?)?;
                write(cx, &result)
            });
        )*};
    }
    binary! {
        "multiply" => |it, a, b| check_size(a.bits() + b.bits()).and_then(|()| it.multiply_signed(&a, &b)),
        "divide" => |it, a, b| Ok(BigInt::from_biguint(a.sign() * b.sign(), it.divide(a.magnitude(), divisor(&b)?)?.0)),
        "remainder" => |it, a, b| Ok(BigInt::from_biguint(a.sign(), it.divide(a.magnitude(), divisor(&b)?)?.1)),
        "gcd" => |it, a, b| it.gcd(a.into_parts().1, b.into_parts().1).map(BigInt::from),
        "and" => |_, a, b| Ok(a & b),
        "or" => |_, a, b| Ok(a | b),
        "xor" => |_, a, b| Ok(a ^ b),
        "modInverse" => |it, a, b| {
            let inverse = it.modular_inverse(a.magnitude(), modulus(&b)?)?;
            Ok(residue(a.is_negative(), inverse.ok_or_else(|| arithmetic("BigInteger not invertible."))?, &b))
        },
    }
    natives.add("riser.natives.BigInts.shift", shift);
    natives.add("riser.natives.BigInts.pow", pow);
    natives.add("riser.natives.BigInts.modPow", |cx: &mut Context, base: Local, exponent: Local, of: Local| {
        let (base, exponent, of) = (read(cx, base)?, read(cx, exponent)?, read(cx, of)?);
        let power = Stepwise::new(cx.watch()).modular_power(base.magnitude(), exponent.magnitude(), modulus(&of)?)?;
        write(cx, &residue(base.is_negative() && exponent.is_odd(), power, &of))
    });
    natives.add("riser.natives.BigInts.toDouble", |cx: &mut Context, a: Local| {
        Ok(read(cx, a)?.to_f64().unwrap_or(f64::NAN))
    });
    natives.add("riser.natives.BigInts.toFloat", |cx: &mut Context, a: Local| {
        Ok(read(cx, a)?.to_f32().unwrap_or(f32::NAN))
    });
    natives.add("riser.natives.BigInts.toText", |cx: &mut Context, a: Local, radix: i32| {
        let (value, radix) = (read(cx, a)?, integers::writing_radix(radix));
        cx.afford((value.bits() as f64 / f64::from(radix).log2()) as usize)?;
        let mut text = String::from(if value.is_negative() { "-" } else { "" });
        Stepwise::new(cx.watch()).write(value.magnitude(), radix, 0, &mut text)?;
        cx.new_string(&text)
    });
    natives.add("riser.natives.BigInts.parse", |cx: &mut Context, text: Local, radix: i32| {
        let (sign, digits) = numbers::parse(cx, text, |text| integers::digits_of_big(text, radix))?;
        let magnitude = Stepwise::new(cx.watch()).read(&digits, radix as u32)?;
        write(cx, &BigInt::from_biguint(sign, magnitude))
    });
    natives.add("riser.natives.BigInts.toBytes", |cx: &mut Context, a: Local| {
        cx.new_array(&read(cx, a)?.to_signed_bytes_be())
    });
    natives.add("riser.natives.BigInts.fromBytes", |cx: &mut Context, bytes: Local| {
        let value = BigInt::from_signed_bytes_be(cx.elements(bytes)?);
        write(cx, &value)
    });
}

fn read(cx: &Context, array: Local) -> Outcome<BigInt> {
    let Number { is_negative, limbs } = Number::of(cx.elements(array)?);
    let sign = if is_negative { Sign::Minus } else { Sign::Plus };
    Ok(if cfg!(target_endian = "little") {
        // SAFETY: any word is two halves, and is aligned for them.
        BigInt::from_slice(sign, unsafe { std::slice::from_raw_parts(limbs.as_ptr().cast(), 2 * limbs.len()) })
    } else {
        BigInt::new(sign, limbs.iter().flat_map(|&limb| [limb as u32, (limb >> u32::BITS) as u32]).collect())
    })
}

fn write(cx: &mut Context, value: &BigInt) -> Outcome<Local> {
    let count = value.iter_u64_digits().len();
    let array = cx.new_array_like(Tag::array(Rep::Long), count as i32 + 1)?;
    let words = cx.elements_mut::<u64>(array)?;
    words[0] = signed_count(value.is_negative(), count);
    words[1..].iter_mut().zip(value.iter_u64_digits()).for_each(|(word, limb)| *word = limb);
    Ok(array)
}

fn arithmetic(message: &str) -> Failure {
    Failure::throw("java.lang.ArithmeticException", message)
}

fn check_size(bits: u64) -> Outcome<()> {
    if bits <= MAX_BITS { Ok(()) } else { Err(arithmetic("BigInteger would overflow supported range")) }
}

fn divisor(value: &BigInt) -> Outcome<&BigUint> {
    if value.is_zero() { Err(arithmetic("BigInteger divide by zero")) } else { Ok(value.magnitude()) }
}

fn modulus(value: &BigInt) -> Outcome<&BigUint> {
    if value.is_positive() { Ok(value.magnitude()) } else { Err(arithmetic("BigInteger: modulus not positive")) }
}

/// The least number that is not negative, and is congruent to one of this sign and magnitude.
fn residue(is_negative: bool, magnitude: BigUint, modulus: &BigInt) -> BigInt {
    BigInt::from(if is_negative && !magnitude.is_zero() { modulus.magnitude() - magnitude } else { magnitude })
}

/// Fails unless a result of this many bits could be kept.
fn reserve(cx: &mut Context, bits: u64) -> Outcome<()> {
    check_size(bits)?;
    cx.afford((bits / u64::from(u8::BITS)) as usize)
}

fn shift(cx: &mut Context, a: Local, left: i64) -> Outcome<Local> {
    let (value, distance) = (read(cx, a)?, left.unsigned_abs());
    if left < 0 || value.is_zero() {
        return write(cx, &(value >> distance));
    }
    reserve(cx, value.bits() + distance)?;
    write(cx, &(value << distance))
}

fn pow(cx: &mut Context, a: Local, exponent: i32) -> Outcome<Local> {
    let (base, exponent) = (read(cx, a)?, u32::try_from(exponent).map_err(|_| arithmetic("Negative exponent"))?);
    reserve(cx, base.bits().saturating_sub(1).saturating_mul(exponent.into()))?;
    let sign = if base.is_negative() && exponent % 2 == 1 { Sign::Minus } else { Sign::Plus };
    let magnitude = Stepwise::new(cx.watch()).power(base.magnitude(), exponent)?;
    write(cx, &BigInt::from_biguint(sign, magnitude))
}
