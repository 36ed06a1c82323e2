//! The classes that `\p{...}` names. fancy-regex knows more names than Java, spells them loosely, and lacks some.

use super::cursor::{Cursor, Fault, flag};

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

/// The general categories, and the groups of them, that both dialects name alike.
const CATEGORIES: &str =
    "L Lu Ll Lt Lm Lo LC M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po S Sm Sc Sk So Z Zs Zl Zp C Cc Cf Cs Co Cn";

/// The members of every class that names a case, when case is ignored.
const CASED: &str = r"\p{Lowercase}\p{Uppercase}\p{Lt}";

/// The members of the class of this name, as they stand between brackets.
pub(super) fn members(cursor: &Cursor, name: &str) -> Result<String, Fault> {
    let ignores_case = cursor.has(flag::CASE_INSENSITIVE);
    let block = |name| cursor.fault(format!("Riser does not support the Unicode block {{{name}}}"));
    if let Some((key, value)) = name.split_once('=') {
        let key = key.to_lowercase();
        let found = match key.as_str() {
            "sc" | "script" => script(value),
            "gc" | "general_category" => plain(value, ignores_case),
            "blk" | "block" => return Err(block(value)),
            _ => None,
        };
        return found
            .ok_or_else(|| cursor.fault(format!("Unknown Unicode property {{name=<{key}>, value=<{value}>}}")));
    }
    let found = match name.strip_prefix("Is") {
        Some(bare) => binary(bare, ignores_case).or_else(|| plain(bare, ignores_case)).or_else(|| script(bare)),
        None if name.starts_with("In") => return Err(block(name)),
        None if cursor.has(flag::UNICODE_CLASSES) => {
            unicode_posix(name, ignores_case).or_else(|| plain(name, ignores_case))
        }
        None => plain(name, ignores_case),
    };
    found.ok_or_else(|| cursor.fault(format!("Unknown character property name {{{name}}}")))
}

/// A class whose name needs no prefix.
fn plain(name: &str, ignores_case: bool) -> Option<String> {
    const IGNORABLE: &str = r"\x00-\x08\x0E-\x1B\x7F-\x9F\p{Cf}";
    let members = match name {
        "Lower" | "Upper" if ignores_case => "a-zA-Z",
        "Lu" | "Ll" | "Lt" if ignores_case => r"\p{LC}",
        "javaLowerCase" | "javaUpperCase" | "javaTitleCase" if ignores_case => CASED,
        _ if CATEGORIES.split(' ').any(|known| known == name) => return Some(format!(r"\p{{{name}}}")),
        "LD" | "javaLetterOrDigit" => r"\p{L}\p{Nd}",
        "L1" => r"\x00-\xFF",
        "all" => r"\x00-\x{10FFFF}",
        "javaLowerCase" => r"\p{Lowercase}",
        "javaUpperCase" => r"\p{Uppercase}",
        "javaTitleCase" => r"\p{Lt}",
        "javaAlphabetic" => r"\p{Alphabetic}",
        "javaIdeographic" => r"\p{Ideographic}",
        "javaDigit" => r"\p{Nd}",
        "javaDefined" => r"\P{Cn}",
        "javaLetter" => r"\p{L}",
        "javaSpaceChar" => r"\p{Z}",
        "javaWhitespace" => r"\t-\r\x1C-\x1F[\p{Z}&&[^\xA0\x{2007}\x{202F}]]",
        "javaISOControl" => r"\p{Cc}",
        "javaMirrored" => r"\p{Bidi_Mirrored}",
        "javaIdentifierIgnorable" => IGNORABLE,
        "javaJavaIdentifierStart" => r"\p{L}\p{Nl}\p{Sc}\p{Pc}",
        "javaJavaIdentifierPart" => &format!(r"\p{{L}}\p{{Nl}}\p{{Sc}}\p{{Pc}}\p{{Nd}}\p{{Mn}}\p{{Mc}}{IGNORABLE}"),
        "javaUnicodeIdentifierStart" => r"\p{ID_Start}",
        "javaUnicodeIdentifierPart" => &format!(r"\p{{ID_Continue}}{IGNORABLE}"),
        _ => POSIX.iter().find(|(known, ..)| *known == name)?.1,
    };
    Some(members.to_string())
}

fn unicode_posix(name: &str, ignores_case: bool) -> Option<String> {
    let &(known, _, members) = POSIX.iter().find(|(known, ..)| known.eq_ignore_ascii_case(name))?;
    Some(if ignores_case && matches!(known, "Lower" | "Upper") { CASED } else { members }.to_string())
}

/// A binary property, whose name may be in any case.
fn binary(name: &str, ignores_case: bool) -> Option<String> {
    let members = match name.to_ascii_lowercase().as_str() {
        "lowercase" | "uppercase" | "titlecase" if ignores_case => CASED,
        "titlecase" => r"\p{Lt}",
        "word" => r"\w",
        "alphabetic"
        | "assigned"
        | "control"
        | "emoji"
        | "emoji_component"
        | "emoji_modifier"
        | "emoji_modifier_base"
        | "emoji_presentation"
        | "extended_pictographic"
        | "ideographic"
        | "joincontrol"
        | "join_control"
        | "letter"
        | "lowercase"
        | "noncharactercodepoint"
        | "noncharacter_code_point"
        | "punctuation"
        | "uppercase"
        | "whitespace"
        | "white_space" => return Some(format!(r"\p{{{name}}}")),
        "hexdigit" | "hex_digit" => return unicode_posix("XDigit", ignores_case),
        _ => return unicode_posix(name, ignores_case),
    };
    Some(members.to_string())
}

fn script(name: &str) -> Option<String> {
    let members = format!(r"\p{{sc={name}}}");
    let is_name = name.chars().all(|c| c.is_ascii_alphabetic() || c == '_');
    (is_name && fancy_regex::Regex::new(&members).is_ok()).then_some(members)
}
