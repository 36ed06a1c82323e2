//! Arithmetic on numbers so big that one operation could outlast a timeout.
//!
//! Nothing can stop num-bigint, so each operation is divided until its parts take a few milliseconds, and the alarm is
//! looked at between them. In an engine that cannot be stopped, everything counts as small.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Zero};
use riser_interp::{Failure, Watch};

type Outcome<T = BigUint> = Result<T, Failure>;

const LIMB_BITS: u64 = u64::BITS as u64;
/// The most products of limbs that one step may take, by the schoolbook's count.
const STEP: u64 = 1 << 24;
const WINDOW_BITS: u64 = 4;

#[derive(Clone, Copy)]
pub(crate) struct Stepwise<'a> {
    watch: Watch<'a>,
    step: u64,
}

fn limbs(bits: u64) -> u64 {
    bits.div_ceil(LIMB_BITS)
}

/// What is above and what is below this many bits.
fn split(value: &BigUint, bits: u64) -> (BigUint, BigUint) {
    let high = value >> bits;
    let low = value - (&high << bits);
    (high, low)
}

impl<'a> Stepwise<'a> {
    pub(crate) fn new(watch: Watch<'a>) -> Stepwise<'a> {
        Stepwise { watch, step: if watch.is_stoppable() { STEP } else { u64::MAX } }
    }

    fn is_small(self, one: u64, other: u64) -> bool {
        limbs(one).saturating_mul(limbs(other)) <= self.step
    }

    pub(crate) fn multiply(self, a: &BigUint, b: &BigUint) -> Outcome {
        if self.is_small(a.bits(), b.bits()) {
            return Ok(a * b);
        }
        self.watch.check()?;
        let (long, short) = if a.bits() < b.bits() { (b, a) } else { (a, b) };
        if long.bits() <= short.bits() / 2 * 3 {
            return self.toom(a, b, limbs(long.bits()).div_ceil(3) * LIMB_BITS);
        }
        let half = limbs(long.bits()) / 2 * LIMB_BITS;
        let (high, low) = split(long, half);
        Ok((self.multiply(&high, short)? << half) + self.multiply(&low, short)?)
    }

    pub(crate) fn multiply_signed(self, a: &BigInt, b: &BigInt) -> Outcome<BigInt> {
        Ok(BigInt::from_biguint(a.sign() * b.sign(), self.multiply(a.magnitude(), b.magnitude())?))
    }

    /// Takes each number as a polynomial of three coefficients, and finds the product from its values at five points.
    fn toom(self, a: &BigUint, b: &BigUint, bits: u64) -> Outcome {
        let at_points = |value: &BigUint| {
            let (upper, low) = split(value, bits);
            let (high, middle) = split(&upper, bits);
            let [low, middle, high] = [low, middle, high].map(BigInt::from);
            let (even, at_two) = (&low + &high, &low + (&middle << 1u8) + (&high << 2u8));
            [low, &even + &middle, even - middle, at_two, high]
        };
        let products = at_points(a).into_iter().zip(at_points(b)).map(|(x, y)| self.multiply_signed(&x, &y));
        let products: [BigInt; 5] = products.collect::<Outcome<Vec<_>>>()?.try_into().expect("there are five points");
        let [c0, at_one, at_minus_one, at_two, c4] = products;
        let c2 = ((&at_one + &at_minus_one) >> 1u8) - &c0 - &c4;
        let odd = (at_one - at_minus_one) >> 1u8;
        let c3 = (((at_two - &c0 - (&c2 << 2u8) - (&c4 << 4u8)) >> 1u8) - &odd) / 3u8;
        let c1 = odd - &c3;
        Ok([c3, c2, c1, c0].into_iter().fold(c4, |sum, next| (sum << bits) + next).into_parts().1)
    }

    /// The divisor is not zero.
    pub(crate) fn divide(self, a: &BigUint, b: &BigUint) -> Outcome<(BigUint, BigUint)> {
        let quotient_bits = a.bits().saturating_sub(b.bits());
        if self.is_small(quotient_bits, b.bits()) || quotient_bits <= LIMB_BITS {
            return Ok(a.div_rem(b));
        }
        self.watch.check()?;
        if b.bits() <= quotient_bits + 2 * LIMB_BITS {
            let half = quotient_bits / 2;
            let (high, low) = split(a, half);
            let (upper, rest) = self.divide(&high, b)?;
            let (lower, rest) = self.divide(&((rest << half) + low), b)?;
            return Ok(((upper << half) + lower, rest));
        }
        // The leading bits give the quotient, or one more.
        let dropped = b.bits() - quotient_bits - LIMB_BITS;
        let quotient = self.divide(&(a >> dropped), &(b >> dropped))?.0;
        let product = self.multiply(&quotient, b)?;
        Ok(if product > *a { (quotient - 1u8, a + b - product) } else { (quotient, a - product) })
    }

    pub(crate) fn power(self, base: &BigUint, exponent: u32) -> Outcome {
        let bits = base.bits().saturating_mul(exponent.into());
        if self.is_small(bits / 2, bits / 2) || exponent <= 1 || base.is_one() {
            return Ok(base.pow(exponent));
        }
        let root = self.power(base, exponent / 2)?;
        let square = self.multiply(&root, &root)?;
        if exponent % 2 == 1 { self.multiply(&square, base) } else { Ok(square) }
    }

    /// The modulus is not zero.
    pub(crate) fn modular_power(self, base: &BigUint, exponent: &BigUint, modulus: &BigUint) -> Outcome {
        let base = self.divide(base, modulus)?.1;
        if self.is_small(modulus.bits().saturating_mul(exponent.bits()) / 4, modulus.bits()) {
            return Ok(base.modpow(exponent, modulus));
        }
        let times = |a: &BigUint, b: &BigUint| {
            self.watch.check()?;
            self.divide(&self.multiply(a, b)?, modulus).map(|(_, rest)| rest)
        };
        let mut powers = vec![BigUint::one() % modulus];
        for at in 1..1 << WINDOW_BITS {
            powers.push(times(&powers[at - 1], &base)?);
        }
        exponent.to_radix_be(1 << WINDOW_BITS).into_iter().try_fold(powers[0].clone(), |so_far, digit| {
            let shifted = (0..WINDOW_BITS).try_fold(so_far, |value, _| times(&value, &value))?;
            times(&shifted, &powers[usize::from(digit)])
        })
    }

    /// By the binary method, which takes a step for each bit of the larger number. So one division first evens them out.
    pub(crate) fn gcd(self, a: BigUint, b: BigUint) -> Outcome {
        let (mut small, large) = if a < b { (a, b) } else { (b, a) };
        let Some(twos) = small.trailing_zeros() else { return Ok(large) };
        let mut large = self.divide(&large, &small)?.1;
        let shared_twos = large.trailing_zeros().map_or(twos, |own| own.min(twos));
        small >>= twos;
        while let Some(twos) = large.trailing_zeros() {
            self.watch.check()?;
            large >>= twos;
            if large < small {
                std::mem::swap(&mut large, &mut small);
            }
            large -= &small;
        }
        Ok(small << shared_twos)
    }

    /// By Euclid's extended algorithm. The modulus is not zero.
    pub(crate) fn modular_inverse(self, value: &BigUint, modulus: &BigUint) -> Outcome<Option<BigUint>> {
        let (mut earlier, mut latest) = (modulus.clone(), self.divide(value, modulus)?.1);
        // What `value` is multiplied by to give each of those two. Their signs alternate.
        let (mut earlier_factor, mut latest_factor, mut is_earlier_negative) = (BigUint::zero(), BigUint::one(), true);
        while !latest.is_zero() {
            self.watch.check()?;
            let (quotient, rest) = self.divide(&earlier, &latest)?;
            let factor = earlier_factor + self.multiply(&quotient, &latest_factor)?;
            (earlier, latest, earlier_factor, latest_factor) = (latest, rest, latest_factor, factor);
            is_earlier_negative = !is_earlier_negative;
        }
        let is_negative = is_earlier_negative && !earlier_factor.is_zero();
        Ok(earlier.is_one().then(|| if is_negative { modulus - earlier_factor } else { earlier_factor }))
    }

    /// Appends the digits, with zeros before them if there are fewer than `width`.
    pub(crate) fn write(self, value: &BigUint, radix: u32, width: usize, text: &mut String) -> Outcome<()> {
        if radix.is_power_of_two() || self.is_small(value.bits(), value.bits()) {
            let digits = value.to_str_radix(radix);
            text.extend(std::iter::repeat_n('0', width.saturating_sub(digits.len())));
            text.push_str(&digits);
            return Ok(());
        }
        let half = (value.bits() as f64 / f64::from(radix).log2() / 2.0) as u32;
        let (high, low) = self.divide(value, &self.power(&radix.into(), half)?)?;
        self.write(&high, radix, width.saturating_sub(half as usize), text)?;
        self.write(&low, radix, half as usize, text)
    }

    /// Every digit is less than the radix. Dividing the work is also faster, so this does it in any engine.
    pub(crate) fn read(self, digits: &[u8], radix: u32) -> Outcome {
        const FEW_DIGITS: usize = 20_000;
        if radix.is_power_of_two() || digits.len() <= FEW_DIGITS {
            return Ok(BigUint::from_radix_be(digits, radix).unwrap_or_default());
        }
        self.watch.check()?;
        let (high, low) = digits.split_at(digits.len() / 2);
        let scale = self.power(&radix.into(), low.len() as u32)?;
        Ok(self.multiply(&self.read(high, radix)?, &scale)? + self.read(low, radix)?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Numbers of many sizes, with the runs of ones and zeros that make carries and estimates go wrong.
    fn numbers() -> Vec<BigUint> {
        let one = BigUint::one;
        let forms = |bits: u32| [BigUint::from(7u8).pow(bits / 3), one() << bits, (one() << bits) - 1u8];
        [0, 1, 64, 200, 449, 700, 1500, 4000].into_iter().flat_map(forms).collect()
    }

    #[test]
    fn small_steps_give_what_one_step_does() {
        let it = Stepwise { watch: Watch::NEVER, step: 16 };
        for a in &numbers() {
            for b in &numbers() {
                assert_eq!(it.multiply(a, b).unwrap(), a * b);
                assert_eq!(it.gcd(a * 6u8, b * 20u8).unwrap(), (a * 6u8).gcd(&(b * 20u8)));
                if !b.is_zero() {
                    for dividend in [a.clone(), a * b + b - 1u8] {
                        assert_eq!(it.divide(&dividend, b).unwrap(), dividend.div_rem(b));
                    }
                    assert_eq!(it.modular_inverse(a, b).unwrap(), a.modinv(b));
                    let exponent = BigUint::from(0xf0a17u32);
                    assert_eq!(it.modular_power(a, &exponent, b).unwrap(), a.modpow(&exponent, b));
                }
            }
            assert_eq!(it.power(a, 11).unwrap(), a.pow(11));
            for (value, radix) in [(a.clone(), 10), (a.clone(), 7), (a.pow(20), 3)] {
                let mut text = String::new();
                it.write(&value, radix, 0, &mut text).unwrap();
                assert_eq!(text, value.to_str_radix(radix));
                assert_eq!(it.read(&value.to_radix_be(radix), radix).unwrap(), value);
            }
        }
    }
}
