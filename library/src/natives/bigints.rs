//! `riser.natives.BigInts`, on top of num-bigint. The simplest arithmetic is in `limbs`.

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};
use riser_interp::{Context, Failure, Local, Natives};
use riser_shapes::{Rep, Tag};

use super::limbs::{self, Number, signed_count};
use super::{Outcome, numbers};
use crate::text::integers;

/// The most bits that Java's `BigInteger` can have.
const MAX_BITS: u64 = i32::MAX as u64;

pub(super) fn register(natives: &mut Natives) {
    limbs::register(natives);
    macro_rules! binary {
        ($($name:literal => $operation:expr,)*) => {$(
            natives.add(concat!("riser.natives.BigInts.", $name), |cx: &mut Context, a: Local, b: Local| {
                let operation: fn(BigInt, BigInt) -> Outcome<BigInt> = $operation;
                let result = operation(read(cx, a)?, read(cx, b)?)?;
                write(cx, &result)
            });
        )*};
    }
    binary! {
        "multiply" => |a, b| check_size(a.bits() + b.bits()).map(|()| a * b),
        "divide" => |a, b| Ok(a / divisor(b)?),
        "remainder" => |a, b| Ok(a % divisor(b)?),
        "gcd" => |a, b| Ok(gcd(a, b)),
        "and" => |a, b| Ok(a & b),
        "or" => |a, b| Ok(a | b),
        "xor" => |a, b| Ok(a ^ b),
        "modInverse" => |a, b| a.modinv(&modulus(b)?).ok_or_else(|| arithmetic("BigInteger not invertible.")),
    }
    natives.add("riser.natives.BigInts.shift", shift);
    natives.add("riser.natives.BigInts.pow", pow);
    natives.add("riser.natives.BigInts.modPow", |cx: &mut Context, base: Local, exponent: Local, of: Local| {
        let power = read(cx, base)?.modpow(&read(cx, exponent)?.abs(), &modulus(read(cx, of)?)?);
        write(cx, &power)
    });
    natives.add("riser.natives.BigInts.toDouble", |cx: &mut Context, a: Local| {
        Ok(read(cx, a)?.to_f64().unwrap_or(f64::NAN))
    });
    natives.add("riser.natives.BigInts.toFloat", |cx: &mut Context, a: Local| {
        Ok(read(cx, a)?.to_f32().unwrap_or(f32::NAN))
    });
    natives.add("riser.natives.BigInts.toText", |cx: &mut Context, a: Local, radix: i32| {
        cx.new_string(&read(cx, a)?.to_str_radix(integers::writing_radix(radix)))
    });
    natives.add("riser.natives.BigInts.parse", |cx: &mut Context, text: Local, radix: i32| {
        let value = numbers::parse(cx, text, |text| integers::parse_big(text, radix))?;
        write(cx, &value)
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

fn divisor(value: BigInt) -> Outcome<BigInt> {
    if value.is_zero() { Err(arithmetic("BigInteger divide by zero")) } else { Ok(value) }
}

fn modulus(value: BigInt) -> Outcome<BigInt> {
    if value.is_positive() { Ok(value) } else { Err(arithmetic("BigInteger: modulus not positive")) }
}

/// The binary method takes a step for each bit of the larger number, so one division first evens out their sizes.
fn gcd(a: BigInt, b: BigInt) -> BigInt {
    let (small, large) = if a.bits() < b.bits() { (a, b) } else { (b, a) };
    if small.is_zero() { large.abs() } else { (large % &small).gcd(&small) }
}

fn shift(cx: &mut Context, a: Local, left: i64) -> Outcome<Local> {
    let (value, distance) = (read(cx, a)?, left.unsigned_abs());
    if left < 0 || value.is_zero() {
        return write(cx, &(value >> distance));
    }
    check_size(value.bits() + distance)?;
    write(cx, &(value << distance))
}

fn pow(cx: &mut Context, a: Local, exponent: i32) -> Outcome<Local> {
    let (base, exponent) = (read(cx, a)?, u32::try_from(exponent).map_err(|_| arithmetic("Negative exponent"))?);
    check_size(base.bits().saturating_sub(1).saturating_mul(exponent.into()))?;
    write(cx, &base.pow(exponent))
}
