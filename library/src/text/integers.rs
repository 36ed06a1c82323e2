//! Integers to text and back. An error is the message of a `NumberFormatException`.

use std::ops::RangeInclusive;

use num_bigint::Sign;

use super::unicode;

const RADIXES: RangeInclusive<i32> = 2..=36;

/// The radix in which Java writes when asked for `radix`.
pub(crate) fn writing_radix(radix: i32) -> u32 {
    if RADIXES.contains(&radix) { radix as u32 } else { 10 }
}

/// Room for the longest text of a 64-bit integer.
pub(crate) type Buffer = [u8; 64];

/// Writes the number at the end of `buffer`, and returns that part.
#[inline]
pub(crate) fn write(negative: bool, mut magnitude: u64, radix: u32, buffer: &mut Buffer) -> &[u8] {
    let mut start = buffer.len();
    loop {
        start -= 1;
        buffer[start] = b"0123456789abcdefghijklmnopqrstuvwxyz"[(magnitude % u64::from(radix)) as usize];
        magnitude /= u64::from(radix);
        if magnitude == 0 {
            break;
        }
    }
    if negative {
        start -= 1;
        buffer[start] = b'-';
    }
    &buffer[start..]
}

fn malformed(text: &str, radix: i32) -> String {
    let note = if radix == 10 { String::new() } else { format!(" under radix {radix}") };
    format!("For input string: \"{text}\"{note}")
}

fn digit(c: char, radix: i32) -> Option<u8> {
    unicode::digit_value(c).filter(|&value| i32::from(value) < radix)
}

/// Reads a signed integer, where any too large for 64 bits comes out merely large.
fn parse(text: &str, radix: i32) -> Result<i128, String> {
    const LARGE: i128 = 1 << 100;
    if radix < *RADIXES.start() {
        return Err(format!("radix {radix} less than Character.MIN_RADIX"));
    } else if radix > *RADIXES.end() {
        return Err(format!("radix {radix} greater than Character.MAX_RADIX"));
    }
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    let append = |sum: i128, c| Some((sum * i128::from(radix) + i128::from(digit(c, radix)?)).min(LARGE));
    match digits.chars().try_fold(0, append) {
        Some(magnitude) if !digits.is_empty() => Ok(if text.starts_with('-') { -magnitude } else { magnitude }),
        _ => Err(malformed(text, radix)),
    }
}

pub(crate) fn parse_signed(text: &str, radix: i32, range: RangeInclusive<i64>) -> Result<i64, String> {
    let value = i64::try_from(parse(text, radix)?).ok();
    value.filter(|value| range.contains(value)).ok_or_else(|| malformed(text, radix))
}

/// `kind` names the type whose largest value is `largest`.
pub(crate) fn parse_unsigned(text: &str, radix: i32, largest: u64, kind: &str) -> Result<u64, String> {
    if text.starts_with('-') {
        return Err(format!("Illegal leading minus sign on unsigned string {text}."));
    }
    let value = u64::try_from(parse(text, radix)?).ok().filter(|value| *value <= largest);
    value.ok_or_else(|| format!("String value {text} exceeds range of unsigned {kind}."))
}

/// The sign of a `BigInteger`, and the value of each digit.
pub(crate) fn digits_of_big(text: &str, radix: i32) -> Result<(Sign, Vec<u8>), String> {
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    if !RADIXES.contains(&radix) {
        return Err("Radix out of range".to_string());
    } else if unsigned.is_empty() {
        return Err("Zero length BigInteger".to_string());
    } else if unsigned.contains(['+', '-']) {
        return Err("Illegal embedded sign character".to_string());
    }
    let sign = if text.starts_with('-') { Sign::Minus } else { Sign::Plus };
    let digits: Option<Vec<u8>> = unsigned.chars().map(|c| digit(c, radix)).collect();
    let value = digits.map(|digits| (sign, digits));
    value.ok_or_else(|| malformed(&faulty_group(unsigned.trim_start_matches('0'), radix), radix))
}

/// Java reads as many digits at a time as always fit an `Int`, and its message quotes the group at fault.
fn faulty_group(digits: &str, radix: i32) -> String {
    let digits: Vec<char> = digits.chars().collect();
    let mut groups = digits.rchunks(i32::MAX.ilog(radix) as usize);
    groups.rfind(|group| group.iter().any(|&c| digit(c, radix).is_none())).unwrap_or(&digits).iter().collect()
}
