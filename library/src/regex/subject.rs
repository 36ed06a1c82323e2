//! The texts that patterns search. fancy-regex counts bytes of UTF-8, where Java counts units of UTF-16.

use std::borrow::Cow;
use std::collections::VecDeque;
use std::ops::Range;

const KEPT_SUBJECTS: usize = 8;

/// The count of units is kept once for this many bytes.
const STRIDE: usize = 16;

/// What a text is known not to hold, from the least to the most. Java and fancy-regex agree on where words and lines
/// begin and end in a simple text, and elsewhere that takes look-around, which is slow.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Kind {
    Any,
    Ascii,
    /// ASCII with no carriage return.
    Unix,
    /// That, and its last line is not empty.
    Plain,
}

/// A text in UTF-8.
pub(crate) struct Subject<'a> {
    text: Cow<'a, str>,
    /// How many units start before each stride. Empty if the text is ASCII.
    units_before: Vec<u32>,
    has_carriage_return: bool,
}

impl<'a> Subject<'a> {
    /// An unpaired surrogate must already be replaced in `text`, by a character of one unit.
    pub(crate) fn new(text: Cow<'a, str>) -> Self {
        let mut units_before = Vec::new();
        if !text.is_ascii() {
            units_before.push(0);
            units_before.extend(text.as_bytes().chunks(STRIDE).scan(0, |count, stride| {
                *count += units_in(stride) as u32;
                Some(*count)
            }));
        }
        Self { has_carriage_return: text.as_bytes().contains(&b'\r'), text, units_before }
    }

    pub(crate) fn into_owned(self) -> Subject<'static> {
        let Subject { text, units_before, has_carriage_return } = self;
        Subject { text: Cow::Owned(text.into_owned()), units_before, has_carriage_return }
    }

    /// A range of bytes, and its kind.
    pub(super) fn part(&self, bytes: Range<usize>) -> (&str, Kind) {
        let part = &self.text[bytes];
        let kind = if !self.units_before.is_empty() {
            Kind::Any
        } else if self.has_carriage_return {
            Kind::Ascii
        } else if part.as_bytes().last().is_none_or(|&last| last == b'\n') {
            Kind::Unix
        } else {
            Kind::Plain
        };
        (part, kind)
    }

    /// The byte at which the first whole character from this unit on starts.
    pub(super) fn byte_at(&self, unit: usize) -> usize {
        if self.units_before.is_empty() {
            return unit.min(self.text.len());
        }
        let stride = self.units_before.partition_point(|&count| (count as usize) < unit).saturating_sub(1);
        let (mut byte, mut count) = ((stride * STRIDE).min(self.text.len()), self.units_before[stride] as usize);
        while count < unit && byte < self.text.len() {
            count += units_in(&self.text.as_bytes()[byte..=byte]);
            byte += 1;
        }
        self.text.ceil_char_boundary(byte)
    }

    pub(super) fn unit_at(&self, byte: usize) -> i32 {
        let unit = match self.units_before.get(byte / STRIDE) {
            Some(&before) => before as usize + units_in(&self.text.as_bytes()[byte - byte % STRIDE..byte]),
            None => byte,
        };
        unit as i32
    }
}

/// How many units the characters that start among these bytes have.
fn units_in(bytes: &[u8]) -> usize {
    bytes.iter().map(|byte| usize::from(!(0x80..0xc0).contains(byte)) + usize::from(*byte >= 0xf0)).sum()
}

/// The subjects that an engine has searched lately, the latest first, under the numbers that it handed out.
#[derive(Default)]
pub(crate) struct Subjects {
    recent: VecDeque<(i64, Subject<'static>)>,
    last_number: i64,
}

impl Subjects {
    pub(crate) fn new_number(&mut self) -> i64 {
        self.last_number += 1;
        self.last_number
    }

    pub(crate) fn get_or_insert(&mut self, number: i64, make: impl FnOnce() -> Subject<'static>) -> &Subject<'static> {
        match self.recent.iter().position(|(known, _)| *known == number) {
            Some(position) => self.recent.swap(0, position),
            None => {
                self.recent.truncate(KEPT_SUBJECTS - 1);
                self.recent.push_front((number, make()));
            }
        }
        &self.recent[0].1
    }
}

#[cfg(test)]
mod tests {
    use super::Subject;

    #[test]
    fn bytes_and_units_name_the_same_places() {
        for padding in 0..40 {
            let text = "a".repeat(padding) + &"é😀a€😀😀".repeat(5);
            let (subject, mut unit) = (Subject::new(text.as_str().into()), 0);
            for (byte, c) in text.char_indices() {
                assert_eq!((subject.byte_at(unit), subject.unit_at(byte)), (byte, unit as i32));
                assert_eq!(subject.byte_at(unit + 1), byte + c.len_utf8());
                unit += c.len_utf16();
            }
            assert_eq!((subject.byte_at(unit + 9), subject.unit_at(text.len())), (text.len(), unit as i32));
        }
    }
}
