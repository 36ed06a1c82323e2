//! Comparing the starts of strings a word at a time.
//!
//! A word may lie partly or wholly past its string, where the heap is mapped. What it has there is never trusted.

use riser_nodes::{Binary, Unary};
use riser_shapes::{ClassId, ELEMENTS_OFFSET, FieldId, Mutability, Place, Rep, Tag};

use super::{Evaluator, Slow};
use crate::ir::{Field, Inst, Ty, Value};

const WORD: usize = size_of::<u64>();
/// How many characters of two strings are compared inline.
const PREFIX: i64 = 2 * WORD as i64;
/// The longest constant that is compared whole, and the longest that is looked for at an offset.
const MAX_CONSTANT: usize = 4 * WORD;
const MAX_SOUGHT: usize = 5;

impl Evaluator<'_> {
    pub(super) fn texts_equal(&mut self, left: Value, right: Value, slow: &mut Slow) -> Option<Value> {
        for (text, other) in [(left, right), (right, left)] {
            if let Some(units) = self.constant_units(other, MAX_CONSTANT) {
                self.usually_shaped(text, Tag::LATIN1_STRING, slow)?;
                return Some(self.equals_constant(text, &units));
            }
        }
        let shared = self.shared_prefix(left, right, slow)?;
        let (length, other_length) = (self.builder.length(left), self.builder.length(right));
        let is_short = self.builder.with_constant(Binary::LeInt, length, PREFIX);
        let (long, goes_on) = self.split(is_short, false, 0.2);
        slow.extend(long);
        goes_on.then_some(())?;
        let is_all = self.builder.binary(Binary::LeInt, length, shared);
        let is_as_long = self.builder.binary(Binary::EqInt, length, other_length);
        Some(self.builder.binary(Binary::AndBoolean, is_all, is_as_long))
    }

    pub(super) fn compare_texts(&mut self, left: Value, right: Value, slow: &mut Slow) -> Option<Value> {
        let shared = self.shared_prefix(left, right, slow)?;
        let (length, other_length) = (self.builder.length(left), self.builder.length(right));
        let least = self.builder.binary(Binary::MinInt, length, other_length);
        let known = self.builder.with_constant(Binary::MinInt, least, PREFIX);
        let differs = self.builder.binary(Binary::LtInt, shared, known);
        let (alike, goes_on) = self.split(differs, false, 0.2);
        if goes_on {
            let [a, b] = [left, right].map(|text| self.narrow_char(text, shared));
            let difference = self.builder.binary(Binary::SubInt, a, b);
            self.finish(Some(difference));
        }
        self.resume(alike?);
        let is_short = self.builder.with_constant(Binary::LeInt, least, PREFIX);
        let (long, goes_on) = self.split(is_short, false, 0.2);
        slow.extend(long);
        goes_on.then(|| self.builder.binary(Binary::SubInt, length, other_length))
    }

    pub(super) fn occurs_at(&mut self, text: Value, part: Value, offset: Value, slow: &mut Slow) -> Option<Value> {
        let Some(units) = self.constant_units(part, MAX_SOUGHT) else {
            slow.push(self.suspend());
            return None;
        };
        self.usually_shaped(text, Tag::LATIN1_STRING, slow)?;
        let (length, no) = (self.builder.length(text), self.builder.graph.int(0));
        let last = self.builder.with_constant(Binary::SubInt, length, units.len() as i64);
        for (lower, upper) in [(no, offset), (offset, last)] {
            let is_outside = self.builder.binary(Binary::LtInt, upper, lower);
            let (outside, goes_on) = self.split(is_outside, true, 0.05);
            let within = goes_on.then(|| self.suspend());
            if let Some(path) = outside {
                self.resume(path);
                self.finish(Some(no));
            }
            self.resume(within?);
        }
        let mut difference = no;
        for (at, unit) in (0..).zip(units) {
            let index = self.builder.with_constant(Binary::AddInt, offset, at);
            let found = self.narrow_char(text, index);
            let own = self.builder.with_constant(Binary::XorInt, found, unit.into());
            difference = self.builder.binary(Binary::OrInt, difference, own);
        }
        Some(self.builder.binary(Binary::EqInt, difference, no))
    }

    fn equals_constant(&mut self, text: Value, units: &[u8]) -> Value {
        let length = self.builder.length(text);
        let is_as_long = self.builder.with_constant(Binary::EqInt, length, units.len() as i64);
        let mut difference = self.builder.long(0);
        for (at, chunk) in units.chunks(WORD).enumerate() {
            let wanted = chunk.iter().rfold(0, |word, &unit| word << 8 | i64::from(unit));
            let word = self.word_of_text(text, at);
            let own = self.builder.with_constant(Binary::XorLong, word, wanted);
            let within = self.builder.with_constant(Binary::ShlLong, own, 8 * (WORD - chunk.len()) as i64);
            difference = self.builder.binary(Binary::OrLong, difference, within);
        }
        let is_alike = self.builder.with_constant(Binary::EqLong, difference, 0);
        if self.builder.truth(is_as_long) == Some(true) {
            return is_alike;
        }
        self.builder.binary(Binary::AndBoolean, is_as_long, is_alike)
    }

    /// How many bytes are the same at the start of two strings, up to [`PREFIX`], whatever their lengths.
    fn shared_prefix(&mut self, left: Value, right: Value, slow: &mut Slow) -> Option<Value> {
        self.usually_shaped(left, Tag::LATIN1_STRING, slow)?;
        self.usually_shaped(right, Tag::LATIN1_STRING, slow)?;
        let [first, second] = [0, 1].map(|at| {
            let [a, b] = [left, right].map(|text| self.word_of_text(text, at));
            let difference = self.builder.binary(Binary::XorLong, a, b);
            self.builder.unary(Unary::TrailingZerosLong, difference)
        });
        // The second word counts only if all 64 bits of the first agree.
        let is_whole = self.builder.with_constant(Binary::UshrInt, first, 6);
        let mask = self.builder.unary(Unary::NegInt, is_whole);
        let more = self.builder.binary(Binary::AndInt, second, mask);
        let bits = self.builder.binary(Binary::AddInt, first, more);
        Some(self.builder.with_constant(Binary::UshrInt, bits, 3))
    }

    fn word_of_text(&mut self, text: Value, at: usize) -> Value {
        let id = FieldId { class: ClassId::STRING, index: 1 + at as u32 };
        let place = Place { offset: ELEMENTS_OFFSET + (at * WORD) as u32, rep: Rep::Long };
        let field = Field { id, place, mutability: Mutability::Final };
        self.builder.pure(Ty::Long, Inst::Load { object: text, field })
    }

    fn narrow_char(&mut self, text: Value, index: Value) -> Value {
        self.builder.pure(Ty::Int, Inst::LoadChar { text, index, wide: false })
    }

    /// The characters of a constant Latin-1 string, unless it has more than `most`.
    fn constant_units(&self, text: Value, most: usize) -> Option<Vec<u8>> {
        let object = self.builder.constant_object(text).filter(|object| object.tag() == Tag::LATIN1_STRING)?;
        let length = Some(object.length() as usize).filter(|&length| length <= most)?;
        // SAFETY: a Latin-1 string has a byte for each character.
        Some(unsafe { std::slice::from_raw_parts(object.elements_ptr(), length) }.to_vec())
    }
}
