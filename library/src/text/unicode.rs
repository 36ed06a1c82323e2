//! Unicode's properties of one character, as `java.lang.Character` reports them.

use std::sync::OnceLock;

use fancy_regex::Regex;
use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};

/// From an ASCII letter to its full-width form.
const FULL_WIDTH_OFFSET: u32 = 0xfee0;

/// The properties that `Unicode.hasProperty` numbers.
const PROPERTIES: [&str; 8] = [
    "Ideographic",
    "Bidi_Mirrored",
    "Emoji",
    "Emoji_Presentation",
    "Emoji_Modifier",
    "Emoji_Modifier_Base",
    "Emoji_Component",
    "Extended_Pictographic",
];

/// Asks the tables of the regular expression engine, which spares the binary a second copy of them.
pub(crate) fn has_property(c: char, property: usize) -> bool {
    static CLASSES: [OnceLock<Option<Regex>>; PROPERTIES.len()] = [const { OnceLock::new() }; PROPERTIES.len()];
    let compile = || Regex::new(&format!(r"\p{{{}}}", PROPERTIES[property])).ok();
    let class = CLASSES.get(property).and_then(|class| class.get_or_init(compile).as_ref());
    let text = c.to_string();
    class.is_some_and(|class| class.is_match(text.as_str()).unwrap_or(false))
}

/// The number that Java gives the general category.
pub(crate) fn category(code_point: u32) -> i32 {
    let category = match char::from_u32(code_point) {
        Some(c) => c.general_category(),
        None if code_point <= u32::from(char::MAX) => GeneralCategory::Surrogate,
        None => GeneralCategory::Unassigned,
    };
    match category {
        GeneralCategory::Unassigned => 0,
        GeneralCategory::UppercaseLetter => 1,
        GeneralCategory::LowercaseLetter => 2,
        GeneralCategory::TitlecaseLetter => 3,
        GeneralCategory::ModifierLetter => 4,
        GeneralCategory::OtherLetter => 5,
        GeneralCategory::NonspacingMark => 6,
        GeneralCategory::EnclosingMark => 7,
        GeneralCategory::SpacingMark => 8,
        GeneralCategory::DecimalNumber => 9,
        GeneralCategory::LetterNumber => 10,
        GeneralCategory::OtherNumber => 11,
        GeneralCategory::SpaceSeparator => 12,
        GeneralCategory::LineSeparator => 13,
        GeneralCategory::ParagraphSeparator => 14,
        GeneralCategory::Control => 15,
        GeneralCategory::Format => 16,
        GeneralCategory::PrivateUse => 18,
        GeneralCategory::Surrogate => 19,
        GeneralCategory::DashPunctuation => 20,
        GeneralCategory::OpenPunctuation => 21,
        GeneralCategory::ClosePunctuation => 22,
        GeneralCategory::ConnectorPunctuation => 23,
        GeneralCategory::OtherPunctuation => 24,
        GeneralCategory::MathSymbol => 25,
        GeneralCategory::CurrencySymbol => 26,
        GeneralCategory::ModifierSymbol => 27,
        GeneralCategory::OtherSymbol => 28,
        GeneralCategory::InitialPunctuation => 29,
        GeneralCategory::FinalPunctuation => 30,
    }
}

/// The value of a decimal digit of any script, or of a Latin letter as a digit in radix 36.
#[inline]
pub(crate) fn digit_value(c: char) -> Option<u8> {
    let is_digit = |c: &char| c.general_category() == GeneralCategory::DecimalNumber;
    let value = if c.is_ascii() {
        c.to_digit(36)?
    } else if is_digit(&c) {
        // Unicode lays out every script's digits in a row, from zero to nine.
        ('\0'..c).rev().take_while(is_digit).count() as u32 % 10
    } else {
        char::from_u32(u32::from(c).checked_sub(FULL_WIDTH_OFFSET)?)?.to_digit(36)?
    };
    Some(value as u8)
}

/// The upper case, where that is a single character.
pub(crate) fn upper_case(c: char) -> char {
    let mut mapped = c.to_uppercase();
    match (mapped.next(), mapped.next()) {
        (Some(single), None) => single,
        _ => title_case_form(c).unwrap_or(c),
    }
}

pub(crate) fn lower_case(c: char) -> char {
    c.to_lowercase().next().unwrap_or(c)
}

/// What a character has in common with those that differ from it only in case.
pub(crate) fn folded(c: char) -> char {
    lower_case(upper_case(c))
}

/// A character that has another case.
pub(crate) struct Case {
    pub(crate) of: char,
    pub(crate) upper: char,
    pub(crate) folded: char,
}

pub(crate) fn cases() -> &'static [Case] {
    /// The planes after the second have no cases.
    const LAST: char = '\u{1ffff}';
    static CASES: OnceLock<Vec<Case>> = OnceLock::new();
    CASES.get_or_init(|| {
        let cased = ('\0'..=LAST).filter(|&c| c.is_lowercase() || lower_case(c) != c);
        let all = cased.map(|of| Case { of, upper: upper_case(of), folded: folded(of) });
        all.filter(|case| case.upper != case.of || case.folded != case.of).collect()
    })
}

pub(crate) fn title_case(c: char) -> char {
    title_case_form(c).unwrap_or_else(|| upper_case(c))
}

/// The title-case letter of a digraph, or of a Greek letter with a subscript iota. Each lies close to its lower case.
fn title_case_form(c: char) -> Option<char> {
    const NEARBY: u32 = 9;
    let lower = lower_case(c);
    let around = u32::from(lower).saturating_sub(NEARBY)..=u32::from(lower) + NEARBY;
    let is_title = |near: &char| near.general_category() == GeneralCategory::TitlecaseLetter;
    around.filter_map(char::from_u32).filter(is_title).find(|near| lower_case(*near) == lower)
}

/// Applies a mapping of whole strings to UTF-16 text, leaving any unpaired surrogate as it is.
pub(crate) fn map_case(units: impl Iterator<Item = u16>, mapping: fn(&str) -> String) -> Vec<u16> {
    let (mut mapped, mut run) = (Vec::new(), String::new());
    for decoded in char::decode_utf16(units) {
        match decoded {
            Ok(c) => run.push(c),
            Err(unpaired) => {
                mapped.extend(mapping(&std::mem::take(&mut run)).encode_utf16());
                mapped.push(unpaired.unpaired_surrogate());
            }
        }
    }
    mapped.extend(mapping(&run).encode_utf16());
    mapped
}
