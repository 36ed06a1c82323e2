//! The classes of characters that Scala's lexical syntax is built from.

use unicode_properties::{GeneralCategory, GeneralCategoryGroup, UnicodeGeneralCategory};

/// Whether `c` can start an alphanumeric identifier.
pub(crate) fn is_letter(c: char) -> bool {
    if c.is_ascii() {
        return c.is_ascii_alphabetic() || c == '_' || c == '$';
    }
    c.general_category_group() == GeneralCategoryGroup::Letter || c.general_category() == GeneralCategory::LetterNumber
}

/// Whether `byte` is an ASCII character that can continue an alphanumeric identifier.
pub(super) fn is_word_byte(byte: u8) -> bool {
    static TABLE: [bool; 256] = {
        let (mut table, mut byte) = ([false; 256], 0u8);
        while byte.is_ascii() {
            table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'$';
            byte += 1;
        }
        table
    };
    TABLE[byte as usize]
}

/// Whether `c` can continue an alphanumeric identifier.
pub(crate) fn is_identifier_part(c: char) -> bool {
    let is_digit_or_mark = || {
        c.general_category() == GeneralCategory::DecimalNumber
            || c.general_category_group() == GeneralCategoryGroup::Mark
    };
    is_letter(c) || c.is_ascii_digit() || (!c.is_ascii() && is_digit_or_mark())
}

pub(crate) fn is_operator_char(c: char) -> bool {
    match c {
        '!' | '#' | '%' | '&' | '*' | '+' | '-' | '/' | ':' | '<' | '=' | '>' | '?' | '@' | '\\' | '^' | '|' | '~' => {
            true
        }
        _ => {
            !c.is_ascii() && matches!(c.general_category(), GeneralCategory::MathSymbol | GeneralCategory::OtherSymbol)
        }
    }
}

/// Whether an identifier with this spelling binds a variable in a pattern.
pub(crate) fn is_variable_name(name: &str) -> bool {
    name.starts_with(|first: char| first == '_' || (first.is_lowercase() && is_letter(first)))
}

/// The message for a character that starts no token. Most come from pasting code out of a web page or a document.
pub(super) fn describe_stray(c: char) -> String {
    let code = c as u32;
    let (name, advice) = match c {
        '“' | '”' | '„' => ("a curly quote", "write `\"`"),
        '‘' | '’' => ("a curly quote", "write `'`"),
        '–' | '—' | '‐' | '‑' => ("a dash", "write `-`"),
        '\u{A0}' | '\u{2007}' | '\u{202F}' => ("a no-break space", "write an ordinary space"),
        '\u{200B}'..='\u{200D}' | '\u{2060}' | '\u{FEFF}' => ("a zero-width character", "delete it"),
        _ if c.is_whitespace() => ("an unusual space", "write an ordinary space"),
        _ if c.general_category_group() == GeneralCategoryGroup::Other => ("a control character", "delete it"),
        _ => return format!("the character `{c}` (U+{code:04X}) cannot appear outside a string or a comment"),
    };
    format!("found {name} (U+{code:04X}); {advice}")
}
