//! The natives of `riser.natives.BigInts` that take time in proportion to their operands, or are given short ones.
//!
//! They work in place on the arrays, where converting for num-bigint would cost several times the arithmetic. The
//! caller supplies the array for the result. If that is too short, or is an operand, they leave it alone.

use std::cmp::Ordering;

use riser_interp::{Natives, Raw};

pub(super) fn register(natives: &mut Natives) {
    natives.leaf("riser.natives.BigInts.compare", |a: Raw, b: Raw| {
        let (a, b) = (Number::in_array(&a), Number::in_array(&b));
        let by_magnitude = compare(a.limbs, b.limbs);
        b.is_negative.cmp(&a.is_negative).then(if a.is_negative { by_magnitude.reverse() } else { by_magnitude }) as i32
    });
    natives.leaf("riser.natives.BigInts.add", |a: Raw, b: Raw, negate: bool, mut result: Raw| {
        let (a, mut b) = (Number::in_array(&a), Number::in_array(&b));
        b.is_negative ^= negate;
        let (large, small) = if compare(a.limbs, b.limbs).is_lt() { (b, a) } else { (a, b) };
        fill(&mut result, [a, b], large.limbs.len() + 1, large.is_negative, |limbs| {
            if a.is_negative == b.is_negative {
                combine(large.limbs, small.limbs, limbs, u64::carrying_add);
            } else {
                combine(large.limbs, small.limbs, limbs, u64::borrowing_sub);
            }
        });
    });
    natives.leaf("riser.natives.BigInts.multiplyShort", |a: Raw, b: Raw, mut result: Raw| {
        let (a, b) = (Number::in_array(&a), Number::in_array(&b));
        let (long, short) = if a.limbs.len() < b.limbs.len() { (b.limbs, a.limbs) } else { (a.limbs, b.limbs) };
        if short.len() <= MAX_SHORT {
            let is_negative = a.is_negative != b.is_negative;
            fill(&mut result, [a, b], long.len() + short.len(), is_negative, |limbs| multiply(long, short, limbs));
        }
    });
    natives.leaf("riser.natives.BigInts.divideByLong", |a: Raw, divisor: i64, mut quotient: Raw| {
        let (a, mut rest) = (Number::in_array(&a), 0);
        if divisor != 0 {
            fill(&mut quotient, [a, a], a.limbs.len(), a.is_negative != (divisor < 0), |limbs| {
                rest = divide(a.limbs, divisor.unsigned_abs(), limbs) as i64;
            });
        }
        if a.is_negative { -rest } else { rest }
    });
    natives.leaf("riser.natives.BigInts.divideShort", |a: Raw, b: Raw, mut quotient: Raw, mut rest: Raw| {
        let (a, b) = (Number::in_array(&a), Number::in_array(&b));
        let length = (a.limbs.len() + 1).saturating_sub(b.limbs.len());
        if b.limbs.last().is_none_or(|&top| top == 0) || length.min(b.limbs.len()) > MAX_SHORT {
            return;
        }
        if quotient.elements::<u64>().map(<[u64]>::as_ptr) == rest.elements::<u64>().map(<[u64]>::as_ptr) {
            return;
        }
        fill(&mut rest, [a, b], a.limbs.len() + 1, a.is_negative, |left| {
            left[..a.limbs.len()].copy_from_slice(a.limbs);
            let is_negative = a.is_negative != b.is_negative;
            fill(&mut quotient, [a, b], length, is_negative, |digits| long_division(left, b.limbs, digits));
        });
    });
}

/// The most limbs of the shorter factor in `multiplyShort` and `divideShort`, as `BigInts.MaxShort` has it.
const MAX_SHORT: usize = 32;

#[derive(Clone, Copy)]
pub(super) struct Number<'a> {
    pub(super) is_negative: bool,
    /// The least significant first.
    pub(super) limbs: &'a [u64],
}

impl<'a> Number<'a> {
    /// What is not laid out as a number is zero.
    #[inline]
    pub(super) fn of(words: &'a [u64]) -> Number<'a> {
        let Some((&count, rest)) = words.split_first() else { return Number { is_negative: false, limbs: &[] } };
        let limbs = rest.get(..(count as i64).unsigned_abs() as usize).unwrap_or_default();
        Number { is_negative: (count as i64) < 0 && !limbs.is_empty(), limbs }
    }

    #[inline]
    fn in_array(array: &'a Raw) -> Number<'a> {
        Number::of(array.elements().unwrap_or_default())
    }
}

/// The word that comes before a number's limbs.
pub(super) fn signed_count(is_negative: bool, count: usize) -> u64 {
    if is_negative { (count as u64).wrapping_neg() } else { count as u64 }
}

/// Has `work` write `length` limbs of a result that starts as zeros, and counts those that it needs.
#[inline]
fn fill(result: &mut Raw, operands: [Number; 2], length: usize, is_negative: bool, work: impl FnOnce(&mut [u64])) {
    let Some(place) = result.elements::<u64>().map(<[u64]>::as_ptr_range) else { return };
    if operands.iter().any(|operand| place.contains(&operand.limbs.as_ptr())) {
        return;
    }
    // SAFETY: the only other views in use are the operands' and another result's, which are of other arrays or empty.
    let Some([count, rest @ ..]) = (unsafe { result.elements_mut::<u64>() }) else { return };
    let Some(limbs) = rest.get_mut(..length) else { return };
    work(limbs);
    *count = signed_count(is_negative, limbs.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1));
}

#[inline]
fn compare(a: &[u64], b: &[u64]) -> Ordering {
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// Adds or subtracts. The result has one limb more than `large`.
#[inline]
fn combine(large: &[u64], small: &[u64], result: &mut [u64], step: impl Fn(u64, u64, bool) -> (u64, bool)) {
    let ((low, high), mut carry) = (result.split_at_mut(small.len()), false);
    for ((limb, &a), &b) in low.iter_mut().zip(large).zip(small) {
        (*limb, carry) = step(a, b, carry);
    }
    for (limb, &a) in high.iter_mut().zip(&large[small.len()..]) {
        (*limb, carry) = step(a, 0, carry);
    }
    result[large.len()] = carry.into();
}

fn multiply(long: &[u64], short: &[u64], result: &mut [u64]) {
    for (shift, &factor) in short.iter().enumerate() {
        let mut carry = 0;
        for (limb, &a) in result[shift..].iter_mut().zip(long) {
            (*limb, carry) = a.carrying_mul_add(factor, *limb, carry);
        }
        result[shift + long.len()] = carry;
    }
}

/// Gives the remainder.
fn divide(dividend: &[u64], divisor: u64, quotient: &mut [u64]) -> u64 {
    let mut rest = 0;
    for (limb, &a) in quotient.iter_mut().zip(dividend).rev() {
        *limb = ((u128::from(rest) << u64::BITS | u128::from(a)) / u128::from(divisor)) as u64;
        rest = a.wrapping_sub(limb.wrapping_mul(divisor));
    }
    rest
}

/// Knuth's algorithm D, which shifts only the limbs that it estimates from. `rest` starts as the dividend with a zero
/// on top, and ends as the remainder. The divisor's top limb is not zero.
fn long_division(rest: &mut [u64], divisor: &[u64], quotient: &mut [u64]) {
    let (length, shift) = (divisor.len(), divisor[divisor.len() - 1].leading_zeros());
    let from_top = |limbs: &[u64], depth: usize| {
        let limb = |depth: usize| limbs.len().checked_sub(depth + 1).map_or(0, |at| u128::from(limbs[at]));
        u128::from(((limb(depth) << u64::BITS | limb(depth + 1)) << shift >> u64::BITS) as u64)
    };
    let (first, second) = (from_top(divisor, 0), from_top(divisor, 1));
    for (at, digit) in quotient.iter_mut().enumerate().rev() {
        let window = &mut rest[at..=at + length];
        let top = from_top(window, 0) << u64::BITS | from_top(window, 1);
        let mut guess = (top / first).min(u64::MAX.into());
        while u64::try_from(top - guess * first)
            .is_ok_and(|left| guess * second > (u128::from(left) << u64::BITS | from_top(window, 2)))
        {
            guess -= 1;
        }
        *digit = guess as u64;
        let mut owed = 0;
        for (limb, &each) in window.iter_mut().zip(divisor) {
            let (low, high) = each.carrying_mul(*digit, owed);
            let borrow;
            (*limb, borrow) = limb.overflowing_sub(low);
            owed = high + u64::from(borrow);
        }
        // The guess can still be one too many.
        if std::mem::take(&mut window[length]) < owed {
            *digit -= 1;
            let mut carry = false;
            window.iter_mut().zip(divisor).for_each(|(limb, &each)| (*limb, carry) = limb.carrying_add(each, carry));
        }
    }
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    fn big(limbs: &[u64]) -> BigUint {
        limbs.iter().rfold(BigUint::ZERO, |high, &limb| (high << u64::BITS) + limb)
    }

    #[test]
    fn long_division_is_right_for_limbs_at_the_edges() {
        const EDGES: [u64; 6] = [0, 1, 3 << 40, (1 << 63) - 1, 1 << 63, u64::MAX];
        let numbers = |length: u32| {
            let limb = move |n: usize, at| EDGES[n / EDGES.len().pow(at) % EDGES.len()];
            (0..EDGES.len().pow(length)).map(move |n| Vec::from_iter((0..length).map(|at| limb(n, at))))
        };
        for divisor in (1..=3).flat_map(numbers).filter(|limbs| limbs.last() != Some(&0)) {
            for dividend in numbers(4) {
                let (mut rest, mut quotient) = ([&dividend[..], &[0]].concat(), vec![0; 5 - divisor.len()]);
                super::long_division(&mut rest, &divisor, &mut quotient);
                let (a, b) = (big(&dividend), big(&divisor));
                assert_eq!((big(&quotient), big(&rest)), (&a / &b, a % b));
            }
        }
    }
}
