//! New strings. One that is made only to be part of another hands on its pieces, and so is never made.

use riser_heap::Obj;
use riser_nodes::{Binary, Unary};
use riser_shapes::{Rep, Tag};

use super::{Evaluator, Slow};
use crate::ir::{Inst, NewText, Piece, PieceKind, Ty, Value};

/// A string of more pieces than this is copied whole into the next.
const MAX_HANDED_PIECES: usize = 4;
/// Each piece is shorter than this, so that their sum cannot overflow. It is a power of two.
const MAX_COUNT: i32 = 1 << 24;
/// The same, where a handler would get an OutOfMemoryError: the runtime can make good only a small failure.
const MAX_COVERED_COUNT: i32 = 1 << 9;

static POWERS_OF_TEN: [u64; 20] = {
    let mut powers = [1; 20];
    let mut at = 1;
    while at < powers.len() {
        powers[at] = powers[at - 1] * 10;
        at += 1;
    }
    powers
};

impl Evaluator<'_> {
    pub(super) fn join_texts(&mut self, parts: &[Value], slow: &mut Slow) -> Option<Value> {
        let mut pieces = Vec::new();
        for &part in parts {
            if let Some(own) = self.lasting_pieces(part) {
                pieces.extend(own);
                continue;
            }
            self.usually_shaped(part, Tag::LATIN1_STRING, slow)?;
            let (start, count) = (self.builder.graph.int(0), self.builder.length(part));
            pieces.push(Piece { kind: PieceKind::Text, source: part, start, count });
        }
        self.usually_short(&pieces, slow)?;
        Some(self.new_text(pieces))
    }

    pub(super) fn slice_text(&mut self, text: Value, start: Value, end: Value, slow: &mut Slow) -> Option<Value> {
        self.usually_shaped(text, Tag::LATIN1_STRING, slow)?;
        let piece = self.range(PieceKind::Text, text, start, end, slow)?;
        Some(self.new_text(vec![piece]))
    }

    pub(super) fn text_of_chars(&mut self, chars: Value, start: Value, end: Value, slow: &mut Slow) -> Option<Value> {
        self.usually_shaped(chars, Tag::array(Rep::Char), slow)?;
        let piece = self.range(PieceKind::Chars, chars, start, end, slow)?;
        let fits = self.call_plain(fits_latin1 as *const () as u64, vec![chars, start, piece.count], Ty::Int);
        self.usually(fits, true, slow)?;
        Some(self.new_text(vec![piece]))
    }

    pub(super) fn text_of_char(&mut self, unit: Value, slow: &mut Slow) -> Option<Value> {
        let [start, count, limit] = [0, 1, 256].map(|n| self.builder.graph.int(n));
        let fits = self.builder.below(unit, limit);
        self.usually(fits, true, slow)?;
        Some(self.new_text(vec![Piece { kind: PieceKind::Char, source: unit, start, count }]))
    }

    pub(super) fn text_of_long(&mut self, number: Value) -> Value {
        let b = &mut self.builder;
        // Setting the lowest bit gives zero a digit, and takes no number across a power of ten.
        let magnitude = b.unary(Unary::AbsLong, number);
        let magnitude = b.with_constant(Binary::OrLong, magnitude, 1);
        let (width, zeros) = (b.graph.int(64), b.unary(Unary::LeadingZerosLong, magnitude));
        let bits = b.binary(Binary::SubInt, width, zeros);
        // 1233 / 4096 is just below the logarithm of two, so this is the number of digits, or one less.
        let scaled = b.with_constant(Binary::MulInt, bits, 1233);
        let estimate = b.with_constant(Binary::UshrInt, scaled, 12);
        let index = b.unary(Unary::IntToLong, estimate);
        let offset = b.with_constant(Binary::ShlLong, index, 3);
        let address = b.with_constant(Binary::AddLong, offset, POWERS_OF_TEN.as_ptr() as i64);
        let power = b.pure(Ty::Long, Inst::Peek { address, offset: 0 });
        let is_less = b.below(magnitude, power);
        let is_negative = b.with_constant(Binary::LtLong, number, 0);
        let most = b.with_constant(Binary::AddInt, estimate, 1);
        let digits = b.binary(Binary::SubInt, most, is_less);
        let (start, count) = (b.graph.int(0), b.binary(Binary::AddInt, digits, is_negative));
        self.new_text(vec![Piece { kind: PieceKind::Digits, source: number, start, count }])
    }

    /// An equal string for a native that only reads it, so that the usual path need not make the first.
    pub(super) fn made_again(&mut self, value: Value) -> Value {
        self.lasting_pieces(value).map_or(value, |pieces| self.new_text(pieces))
    }

    /// The pieces of a string that is made here, if they are few and cannot have changed since.
    fn lasting_pieces(&self, text: Value) -> Option<Vec<Piece>> {
        let Inst::NewText(made) = self.builder.graph.inst(text) else { return None };
        let lasts = made.pieces.iter().all(|piece| piece.kind != PieceKind::Chars);
        (lasts && made.pieces.len() <= MAX_HANDED_PIECES).then(|| made.pieces.clone())
    }

    fn range(&mut self, kind: PieceKind, source: Value, start: Value, end: Value, slow: &mut Slow) -> Option<Piece> {
        let length = self.builder.length(source);
        for (lower, upper) in [(end, length), (start, end)] {
            let is_outside = self.builder.below(upper, lower);
            self.usually(is_outside, false, slow)?;
        }
        let piece = Piece { kind, source, start, count: self.builder.binary(Binary::SubInt, end, start) };
        self.usually_short(&[piece], slow)?;
        Some(piece)
    }

    fn usually_short(&mut self, pieces: &[Piece], slow: &mut Slow) -> Option<()> {
        let limit = self.builder.graph.int(if self.is_covered() { MAX_COVERED_COUNT } else { MAX_COUNT });
        let ranges = pieces.iter().filter(|piece| matches!(piece.kind, PieceKind::Text | PieceKind::Chars));
        let counts = ranges.map(|piece| piece.count);
        let Some(bits) = counts.reduce(|a, b| self.builder.binary(Binary::OrInt, a, b)) else { return Some(()) };
        let is_short = self.builder.below(bits, limit);
        self.usually(is_short, true, slow)
    }

    fn new_text(&mut self, pieces: Vec<Piece>) -> Value {
        self.note_allocation();
        let (mut length, mut fixed) = (self.builder.graph.int(0), 0);
        for piece in &pieces {
            match self.builder.graph.as_constant(piece.count) {
                Some(count) => fixed += count as i64,
                None => length = self.builder.binary(Binary::AddInt, length, piece.count),
            }
        }
        let length = self.builder.with_constant(Binary::AddInt, length, fixed);
        let text = self.builder.append(Ty::Ref, Inst::NewText(Box::new(NewText { length, pieces })));
        self.builder.learn_shape(text, Tag::LATIN1_STRING);
        text
    }
}

/// Whether all of a range of characters are below 256. It reads a word at a time, and so a little past the end.
///
/// # Safety
/// The range is within an `Array[Char]`.
unsafe extern "C" fn fits_latin1(chars: u64, start: usize, count: usize) -> u64 {
    const HIGH_BYTES: u64 = 0xFF00_FF00_FF00_FF00;
    const IN_WORD: usize = 4;
    // SAFETY: each word starts within the range or at its end, and the heap is mapped past every object.
    unsafe {
        let first = Obj::from_word(chars).elements_ptr().cast::<u16>().add(start).cast::<u64>();
        let mut bits = first.add(count / IN_WORD).read_unaligned() & !(u64::MAX << (16 * (count % IN_WORD)));
        let mut at = 0;
        while at < count / IN_WORD {
            bits |= first.add(at).read_unaligned();
            at += 1;
        }
        (bits & HIGH_BYTES == 0).into()
    }
}
