//! Translates what matches one character: literals, escapes, and bracketed classes.
//!
//! Java's predefined classes and its case folding know only ASCII unless a flag says otherwise, and fancy-regex's know
//! all of Unicode. So every class is spelt out.

use super::cursor::{Cursor, Fault, Token, check_size, flag};
use super::properties;
use crate::text::unicode::{self, Case};

/// How deep brackets may nest, which keeps the recursion here shallow.
const MAX_DEPTH: usize = 50;

/// The class that has no character in it.
pub(super) const NOTHING: &str = r"[^\x00-\x{10FFFF}]";

/// The meaning of an escape that stands for one character.
pub(super) enum Escape {
    Character(u32),
    Class(String),
}

fn spelt(code_point: u32) -> String {
    match char::from_u32(code_point) {
        Some(c) if c.is_ascii_alphanumeric() => c.to_string(),
        // An unpaired surrogate of the text is searched as the replacement character.
        other => format!(r"\x{{{:X}}}", u32::from(other.unwrap_or(char::REPLACEMENT_CHARACTER))),
    }
}

/// The members of a class for the range, in either case if the flags ask for that.
fn range(cursor: &Cursor, first: u32, last: u32) -> String {
    let is_surrogate = |code_point: &u32| char::from_u32(*code_point).is_none();
    let (Some(low), Some(high)) =
        ((first..=last).find(|c| !is_surrogate(c)), (first..=last).rfind(|c| !is_surrogate(c)))
    else {
        return spelt(first);
    };
    let mut members = if low == high { spelt(low) } else { format!("{}-{}", spelt(low), spelt(high)) };
    if cursor.has(flag::CASE_INSENSITIVE) {
        let is_within = |c: char| (low..=high).contains(&c.into());
        let others: Vec<char> = if cursor.has(flag::UNICODE_CASE) {
            // One character is compared in its folded form, and a range as it is written.
            let alone = char::from_u32(low).filter(|_| low == high).map(unicode::folded);
            let is_alike = |case: &&Case| is_within(case.upper) || is_within(case.folded) || alone == Some(case.folded);
            unicode::cases().iter().filter(is_alike).map(|case| case.of).collect()
        } else {
            let letters = (low..=high.min('z'.into())).filter_map(char::from_u32);
            letters.flat_map(|c| [c.to_ascii_lowercase(), c.to_ascii_uppercase()]).collect()
        };
        members.extend(others.into_iter().filter(|&c| !is_within(c)).map(|c| spelt(c.into())));
    }
    members
}

pub(super) fn literal(cursor: &Cursor, code_point: u32) -> String {
    if cursor.has(flag::CASE_INSENSITIVE) {
        format!("[{}]", range(cursor, code_point, code_point))
    } else {
        spelt(code_point)
    }
}

pub(super) fn word(cursor: &Cursor) -> &'static str {
    if cursor.has(flag::UNICODE_CLASSES) { r"\w" } else { "0-9A-Za-z_" }
}

/// Reads what follows a backslash.
pub(super) fn escape(cursor: &mut Cursor) -> Result<Escape, Fault> {
    let letter = cursor.take_if(|_| true).ok_or_else(|| cursor.fault_ahead("Unescaped trailing backslash"))?;
    let members = match letter.to_ascii_lowercase() {
        'd' => properties::members(cursor, "Digit")?,
        's' => properties::members(cursor, "Space")?,
        'w' => word(cursor).to_string(),
        'h' => r"\t\p{Zs}\x{180E}".to_string(),
        'v' => r"\n-\r\x85\x{2028}\x{2029}".to_string(),
        'p' => {
            let name = if cursor.eat('{') {
                let name = cursor.take_while(|c| c != '}');
                cursor.take_if(|_| true).ok_or_else(|| cursor.fault_ahead("Unclosed character family"))?;
                if name.is_empty() {
                    return Err(cursor.fault("Empty character family"));
                }
                name
            } else {
                String::from_iter(cursor.take_if(|_| true))
            };
            properties::members(cursor, &name)?
        }
        _ => return character(cursor, letter).map(Escape::Character),
    };
    Ok(Escape::Class(format!("[{}{members}]", if letter.is_ascii_uppercase() { "^" } else { "" })))
}

/// The character for which `letter`, and what follows it, stand after a backslash.
fn character(cursor: &mut Cursor, letter: char) -> Result<u32, Fault> {
    Ok(match letter {
        't' => 0x09,
        'n' => 0x0a,
        'f' => 0x0c,
        'r' => 0x0d,
        'a' => 0x07,
        'e' => 0x1b,
        'c' => {
            u32::from(cursor.take_if(|_| true).ok_or_else(|| cursor.fault("Illegal control escape sequence"))?) ^ 0x40
        }
        '0' => {
            let most = if cursor.ahead(0).is_some_and(|first| first <= '3') { 3 } else { 2 };
            number(cursor, 8, 1, most).ok_or_else(|| cursor.fault_ahead("Illegal octal escape sequence"))?
        }
        'x' if cursor.ahead(1).is_some_and(|c| c.is_ascii_hexdigit()) && cursor.eat('{') => braced_code_point(cursor)?,
        'x' => number(cursor, 16, 2, 2).ok_or_else(|| cursor.fault_ahead("Illegal hexadecimal escape sequence"))?,
        'u' => code_units(cursor)?,
        _ if letter.is_ascii_alphanumeric() => return Err(cursor.fault("Illegal/unsupported escape sequence")),
        _ => letter.into(),
    })
}

/// Reads what follows `\x{`.
fn braced_code_point(cursor: &mut Cursor) -> Result<u32, Fault> {
    let mut value = 0;
    while let Some(digit) = number(cursor, 16, 1, 1) {
        value = value * 16 + digit;
        if value > char::MAX.into() {
            return Err(cursor.fault("Hexadecimal codepoint is too big"));
        }
    }
    if cursor.eat('}') { Ok(value) } else { Err(cursor.fault_ahead("Unclosed hexadecimal escape sequence")) }
}

/// The code point of a `\u` escape, or of two that make a surrogate pair.
fn code_units(cursor: &mut Cursor) -> Result<u32, Fault> {
    let unit = |cursor: &mut Cursor| {
        number(cursor, 16, 4, 4).ok_or_else(|| cursor.fault_ahead("Illegal Unicode escape sequence"))
    };
    let first = unit(cursor)?;
    let following: String = (0..4).filter_map(|distance| cursor.ahead(distance)).collect();
    let low_follows = [r"\udc", r"\udd", r"\ude", r"\udf"].contains(&following.to_ascii_lowercase().as_str());
    if !((0xd800..0xdc00).contains(&first) && low_follows && cursor.eat('\\') && cursor.eat('u')) {
        return Ok(first);
    }
    let pair = [first as u16, unit(cursor)? as u16];
    Ok(char::decode_utf16(pair).find_map(Result::ok).map_or(first, u32::from))
}

fn number(cursor: &mut Cursor, radix: u32, least: usize, most: usize) -> Option<u32> {
    let digits: String = std::iter::from_fn(|| cursor.take_if(|c| c.is_digit(radix))).take(most).collect();
    u32::from_str_radix(&digits, radix).ok().filter(|_| digits.len() >= least)
}

/// Reads a class, after its opening bracket.
pub(super) fn bracketed(cursor: &mut Cursor, depth: usize) -> Result<String, Fault> {
    if depth > MAX_DEPTH {
        return Err(cursor.fault("Riser does not support classes that nest so deeply"));
    }
    let negation = if cursor.take_if(|c| c == '^').is_some() { "^" } else { "" };
    // The unions that `&&` has joined so far, and the one being read.
    let (mut operands, mut members) = (String::new(), String::new());
    let mut is_first = true;
    loop {
        let token = cursor.next().ok_or_else(|| cursor.fault("Unclosed character class"))?;
        match token {
            Token::Plain(']') if !is_first => break,
            Token::Plain('[') => members += &bracketed(cursor, depth + 1)?,
            Token::Plain('&') if cursor.eat('&') => intersect(&mut operands, &std::mem::take(&mut members)),
            _ => members += &member(cursor, token)?,
        }
        check_size(operands.len() + members.len())?;
        is_first = false;
    }
    intersect(&mut operands, &members);
    if operands.is_empty() {
        return Err(cursor.fault_before("Bad class syntax"));
    }
    Ok(format!("[{negation}{operands}]"))
}

/// An empty operand is left out.
fn intersect(operands: &mut String, members: &str) {
    if !operands.is_empty() && !members.is_empty() {
        operands.push_str("&&");
    }
    operands.push_str(members);
}

/// A character, a range or an escaped class, within brackets.
fn member(cursor: &mut Cursor, token: Token) -> Result<String, Fault> {
    let single = |cursor: &mut Cursor, token| match token {
        Token::Plain('\\') => escape(cursor),
        Token::Plain(c) | Token::Quoted(c) => Ok(Escape::Character(c.into())),
    };
    let first = match single(cursor, token)? {
        Escape::Character(first) => first,
        Escape::Class(class) => return Ok(class),
    };
    if matches!(cursor.ahead(1), Some('[' | ']')) || cursor.take_if(|c| c == '-').is_none() {
        return Ok(range(cursor, first, first));
    }
    match cursor.next().map(|token| single(cursor, token)).transpose()? {
        Some(Escape::Character(last)) if last >= first => Ok(range(cursor, first, last)),
        _ => Err(cursor.fault("Illegal character range")),
    }
}
