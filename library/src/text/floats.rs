//! Floating-point numbers to text and back, as `Double.toString` and `Double.parseDouble` do it.

use std::borrow::Cow;
use std::fmt::LowerExp;
use std::ops::Range;
use std::str::FromStr;

use num_bigint::BigUint;

/// The magnitudes that Java writes with no exponent. There it writes just what ryu does.
const PLAIN: Range<f64> = 1e-3..1e7;

/// Of a hexadecimal literal's digits past this many, it matters only whether all are zero.
const HEX_DIGITS: usize = 20;
/// A power of two past which every number of that many digits is zero or infinite.
const EXPONENT_LIMIT: i64 = 10_000;

/// The shortest decimal that reads back as `value`.
pub(crate) fn decimal<F: ryu::Float + LowerExp + Into<f64>>(value: F, buffer: &mut ryu::Buffer) -> Cow<'_, str> {
    if PLAIN.contains(&value.into().abs()) { buffer.format_finite(value).into() } else { scientific(value).into() }
}

fn scientific<F: ryu::Float + LowerExp + Into<f64>>(value: F) -> String {
    let wide: f64 = value.into();
    if let Some(name) = special(wide, "0.0") {
        return name;
    }
    let (mut digits, mut exponent) = significant(ryu::Buffer::new().format_finite(value));
    if digits.len() == 1 {
        // Two digits are always shown, and Java picks the nearest two: 4.9E-324, not 5.0E-324.
        (digits, exponent) = significant(&format!("{value:.1e}"));
    }
    let sign = if wide < 0.0 { "-" } else { "" };
    let (first, rest) = digits.split_at(1);
    format!("{sign}{first}.{rest:0<1}E{exponent}")
}

/// The text of NaN, an infinity or a zero.
fn special(value: f64, zero: &str) -> Option<String> {
    let sign = if value.is_sign_negative() { "-" } else { "" };
    match value.abs() {
        0.0 => Some(format!("{sign}{zero}")),
        f64::INFINITY => Some(format!("{sign}Infinity")),
        _ => value.is_nan().then(|| "NaN".to_string()),
    }
}

/// The digits of a number that is not zero, with no zeros at either end, and the power of ten of the first.
fn significant(text: &str) -> (String, i32) {
    let (mantissa, shift) = text.split_once('e').unwrap_or((text, "0"));
    let mantissa = mantissa.trim_start_matches('-');
    let whole = mantissa.find('.').unwrap_or(mantissa.len());
    let all = mantissa.replace('.', "");
    let zeros = all.len() - all.trim_start_matches('0').len();
    (all.trim_matches('0').to_string(), whole as i32 - 1 - zeros as i32 + shift.parse::<i32>().unwrap_or(0))
}

/// `value` in hexadecimal, for a type whose smallest normal number is two to the `least_exponent`.
pub(crate) fn hexadecimal(value: f64, least_exponent: i32) -> String {
    const FRACTION_BITS: i32 = f64::MANTISSA_DIGITS as i32 - 1;
    if let Some(name) = special(value, "0x0.0p0") {
        return name;
    }
    let exponent = libm::ilogb(value).max(least_exponent);
    let digits = format!("{:014x}", libm::scalbn(value.abs(), FRACTION_BITS - exponent) as u64);
    let sign = if value < 0.0 { "-" } else { "" };
    format!("{sign}0x{}.{:0<1}p{exponent}", &digits[..1], digits[1..].trim_end_matches('0'))
}

/// Reads a Java floating-point literal. An error is the message of a `NumberFormatException`.
pub(crate) fn parse<F: FromStr>(padded: &str) -> Result<F, String> {
    let text = padded.trim_matches(|c| c <= ' ');
    if text.is_empty() {
        return Err("empty String".to_string());
    }
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let sign = &text[..text.len() - unsigned.len()];
    let number = unsigned.strip_suffix(['f', 'F', 'd', 'D']).unwrap_or(unsigned);
    let parsed = if unsigned == "NaN" {
        unsigned.parse().ok()
    } else if let Some(digits) = number.strip_prefix("0x").or_else(|| number.strip_prefix("0X")) {
        hexadecimal_as_decimal(digits).and_then(|exact| format!("{sign}{exact}").parse().ok())
    } else if unsigned == "Infinity" || number.starts_with(|c: char| c.is_ascii_digit() || c == '.') {
        text[..sign.len() + number.len()].parse().ok()
    } else {
        None
    };
    parsed.ok_or_else(|| {
        let points = number.chars().take_while(|c| c.is_ascii_digit() || *c == '.').filter(|c| *c == '.').count();
        if points > 1 { "multiple points".to_string() } else { format!("For input string: \"{padded}\"") }
    })
}

/// A decimal that rounds as text such as `1.8p-3` does, so that it is rounded only once.
fn hexadecimal_as_decimal(text: &str) -> Option<String> {
    let (mantissa, exponent) = text.split_once(['p', 'P'])?;
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = format!("{whole}{fraction}");
    if digits.is_empty() || !digits.chars().all(|c| c.is_ascii_hexdigit()) {
        return None;
    }
    let significant = digits.trim_start_matches('0');
    let (kept, dropped) = significant.split_at(significant.len().min(HEX_DIGITS));
    let sticky = u8::from(dropped.bytes().any(|digit| digit != b'0'));
    let value = BigUint::parse_bytes(format!("{kept}{sticky}").as_bytes(), 16)?;
    let shift = 4 * (dropped.len() as i64 - 1 - fraction.len() as i64);
    let power = exponent.parse::<i64>().ok()?.saturating_add(shift).clamp(-EXPONENT_LIMIT, EXPONENT_LIMIT);
    let size = u32::try_from(power.abs()).ok()?;
    Some(if power >= 0 {
        (value << size).to_string()
    } else {
        format!("{}e{power}", value * BigUint::from(5u8).pow(size))
    })
}
