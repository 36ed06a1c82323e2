//! Translates what matches one character: literals, escapes, and bracketed classes.
//!
//! Java's predefined classes and its case folding know only ASCII unless a flag says otherwise, and fancy-regex's know
//! all of Unicode. So every class is spelt out.

use super::cursor::{Cursor, Fault, Token, flag};
use crate::text::unicode;

/// How deep brackets may nest, which keeps the recursion here shallow.
const MAX_DEPTH: usize = 50;

/// The class that has no character in it.
pub(super) const NOTHING: &str = r"[^\x00-\x{10FFFF}]";

/// Java's names for classes, each with its members in ASCII and with `UNICODE_CHARACTER_CLASS`.
const POSIX: [(&str, &str, &str); 13] = [
    ("Lower", "a-z", r"\p{Lowercase}"),
    ("Upper", "A-Z", r"\p{Uppercase}"),
    ("ASCII", r"\x00-\x7F", r"\x00-\x7F"),
    ("Alpha", "a-zA-Z", r"\p{Alphabetic}"),
    ("Digit", "0-9", r"\p{Nd}"),
    ("Alnum", "a-zA-Z0-9", r"\p{Alphabetic}\p{Nd}"),
    ("Punct", r"\x21-\x2F\x3A-\x40\x5B-\x60\x7B-\x7E", r"\p{P}"),
    ("Graph", r"\x21-\x7E", r"[^\p{White_Space}\p{Cc}\p{Cn}]"),
    ("Print", r"\x20-\x7E", r"[^\p{Zl}\p{Zp}\p{Cc}\p{Cn}]"),
    ("Blank", r"\x20\t", r"\p{Zs}\t"),
    ("Cntrl", r"\x00-\x1F\x7F", r"\p{Cc}"),
    ("XDigit", "0-9a-fA-F", r"\p{Nd}\p{Hex_Digit}"),
    ("Space", r"\x20\t-\r", r"\p{White_Space}"),
];

/// The classes that are named after a method of `java.lang.Character`.
const METHODS: [(&str, &str); 8] = [
    ("javaLowerCase", r"\p{Lowercase}"),
    ("javaUpperCase", r"\p{Uppercase}"),
    ("javaAlphabetic", r"\p{Alphabetic}"),
    ("javaDigit", r"\p{Nd}"),
    ("javaLetter", r"\p{L}"),
    ("javaLetterOrDigit", r"\p{L}\p{Nd}"),
    ("javaSpaceChar", r"\p{Z}"),
    ("javaWhitespace", r"\t-\r\x1C-\x1F[\p{Z}&&[^\xA0\x{2007}\x{202F}]]"),
];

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
        let folded = if cursor.has(flag::UNICODE_CASE | flag::UNICODE_CLASSES) { high } else { high.min('z'.into()) };
        let cases =
            (low..=folded).filter_map(char::from_u32).flat_map(|c| [unicode::lower_case(c), unicode::upper_case(c)]);
        members.extend(cases.map(u32::from).filter(|other| !(low..=high).contains(other)).map(spelt));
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
        'd' => property(cursor, "Digit")?,
        's' => property(cursor, "Space")?,
        'w' => word(cursor).to_string(),
        'h' => r"\t\p{Zs}\x{180E}".to_string(),
        'v' => r"\n-\r\x85\x{2028}\x{2029}".to_string(),
        'p' => {
            let name = if cursor.eat('{') {
                let name = cursor.take_while(|c| c != '}');
                cursor.take_if(|_| true).ok_or_else(|| cursor.fault_ahead("Unclosed character family"))?;
                name
            } else {
                String::from_iter(cursor.take_if(|_| true))
            };
            property(cursor, &name)?
        }
        _ => return character(cursor, letter).map(Escape::Character),
    };
    Ok(Escape::Class(format!("[{}{members}]", if letter.is_ascii_uppercase() { "^" } else { "" })))
}

fn property(cursor: &Cursor, name: &str) -> Result<String, Fault> {
    let ignores_case = cursor.has(flag::CASE_INSENSITIVE);
    let name = match name {
        "Lower" | "Upper" if ignores_case => "Alpha",
        "Lu" | "Ll" | "Lt" | "IsLu" | "IsLl" | "IsLt" if ignores_case => "LC",
        _ => name,
    };
    let bare = name.strip_prefix("Is").unwrap_or(name);
    if let Some((_, ascii, any)) = POSIX.iter().find(|(known, ..)| *known == bare) {
        return Ok(if cursor.has(flag::UNICODE_CLASSES) || bare != name { any } else { ascii }.to_string());
    } else if let Some((_, members)) = METHODS.iter().find(|(known, _)| *known == name) {
        return Ok(members.to_string());
    } else if name.starts_with("In") {
        return Err(cursor.fault(format!("Riser does not support the Unicode block {{{name}}}")));
    }
    // Only a general category may be named with no prefix.
    let members = format!(r"\p{{{bare}}}");
    let is_known = (bare != name || name.len() <= 2 || name.contains('=')) && fancy_regex::Regex::new(&members).is_ok();
    if is_known { Ok(members) } else { Err(cursor.fault(format!("Unknown character property name {{{name}}}"))) }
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
        'x' => {
            let value = if cursor.eat('{') {
                number(cursor, 16, 1, 7).filter(|_| cursor.eat('}'))
            } else {
                number(cursor, 16, 2, 2)
            };
            let value = value.filter(|value| *value <= char::MAX.into());
            value.ok_or_else(|| cursor.fault_ahead("Illegal hexadecimal escape sequence"))?
        }
        'u' => code_units(cursor)?,
        _ if letter.is_ascii_alphanumeric() => return Err(cursor.fault("Illegal/unsupported escape sequence")),
        _ => letter.into(),
    })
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
    // The unions that `&&` joins.
    let (mut operands, mut members) = (Vec::new(), String::new());
    loop {
        let token = cursor.next().ok_or_else(|| cursor.fault("Unclosed character class"))?;
        match token {
            Token::Plain(']') if !(members.is_empty() && operands.is_empty()) => break,
            Token::Plain('[') => members += &bracketed(cursor, depth + 1)?,
            Token::Plain('&') if cursor.eat('&') => operands.push(std::mem::take(&mut members)),
            _ => members += &member(cursor, token)?,
        }
    }
    operands.push(members);
    operands.retain(|members| !members.is_empty());
    Ok(if operands.is_empty() { NOTHING.to_string() } else { format!("[{negation}{}]", operands.join("&&")) })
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
