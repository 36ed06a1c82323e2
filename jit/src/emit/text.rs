//! Making strings.
//!
//! Pieces are copied in order, a whole vector at a time. So a copy may read past its source, where the heap is mapped,
//! and write past its target: over the next piece, or into the nursery, which is free beyond its newest object. The
//! runtime is asked for a string with room for that, since it may put one among old objects.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I8X16, I16X8, I64};
use cranelift_codegen::ir::{self as clif, InstBuilder, MemFlagsData};
use riser_shapes::{ELEMENTS_OFFSET, LENGTH_OFFSET, Rep, Tag};

use super::clif::{TRUSTED, Test, signature};
use super::function::Emitter;
use super::memory::Address;
use super::{CONVENTION, Stub, WORD};
use crate::ir::{NewText, Piece, PieceKind, VECTOR_BYTES, Value};

const UNALIGNED: MemFlagsData = MemFlagsData::new().with_notrap();
const STEP: i32 = VECTOR_BYTES as i32;
/// A piece of a constant length up to this is copied without a loop.
const MAX_UNROLLED: u64 = 64;

impl Emitter<'_> {
    pub(super) fn new_text(&mut self, value: Value, text: &NewText) -> clif::Value {
        let length = self.index(text.length);
        let padded = self.clif.ins().iadd_imm_s(length, i64::from(ELEMENTS_OFFSET) + i64::from(WORD - 1));
        let bytes = self.clif.ins().band_imm_s(padded, i64::from(-WORD));
        let (full, fresh) = self.bump(bytes);
        let tag = u64::from(Tag::LATIN1_STRING.bits());
        let words = |this: &mut Self| vec![this.clif.word(tag), this.clif.ins().iadd_imm_s(length, i64::from(STEP))];
        let string = self.rejoin(value, fresh, full, Stub::AllocateArray, words, None);

        let header = self.clif.word(tag);
        self.clif.ins().store(TRUSTED, header, string, 0);
        // The hash is the other half of this word.
        self.clif.ins().store(TRUSTED, length, string, LENGTH_OFFSET as i32);
        let mut target = (string, ELEMENTS_OFFSET as i32);
        for piece in &text.pieces {
            self.write_piece(piece, target);
            match self.graph.as_constant(piece.count).filter(|&count| count <= MAX_UNROLLED) {
                Some(count) => target.1 += count as i32,
                None => {
                    let count = self.index(piece.count);
                    target.0 = self.clif.ins().iadd(target.0, count);
                }
            }
        }
        string
    }

    fn write_piece(&mut self, piece: &Piece, target: Address) {
        match piece.kind {
            PieceKind::Text => self.copy_units(piece, Rep::Byte, target),
            PieceKind::Chars => self.copy_units(piece, Rep::Char, target),
            PieceKind::Char => {
                let unit = self.value(piece.source);
                self.store(target, Rep::Byte, unit);
            }
            PieceKind::Digits => {
                let at = self.clif.ins().iadd_imm_s(target.0, i64::from(target.1));
                let args = [at, self.value(piece.source), self.index(piece.count)];
                self.clif.call_host(write_decimal as *const () as u64, signature(CONVENTION, args.len(), 0), &args);
            }
        }
    }

    fn copy_units(&mut self, piece: &Piece, rep: Rep, target: Address) {
        let (source, width) = (self.element_address((piece.source, piece.start, 0), rep), rep.size() as i32);
        if let Some(count) = self.graph.as_constant(piece.count).filter(|&count| count <= MAX_UNROLLED) {
            for done in (0..count as i32).step_by(STEP as usize) {
                self.copy_vector((source.0, source.1 + done * width), rep, (target.0, target.1 + done));
            }
            return;
        }
        let (count, zero) = (self.index(piece.count), self.clif.word(0));
        let [round, again, done] = [(); 3].map(|()| self.clif.new_block(self.clif.is_cold()));
        self.clif.jump(round, &[zero]);
        self.clif.block = round;
        let copied = self.clif.param(round, I64);
        let read = if rep == Rep::Char { self.clif.ins().ishl_imm_u(copied, 1) } else { copied };
        let (from, to) = (self.clif.ins().iadd(source.0, read), self.clif.ins().iadd(target.0, copied));
        self.copy_vector((from, source.1), rep, (to, target.1));
        let next = self.clif.ins().iadd_imm_s(copied, i64::from(STEP));
        self.clif.branch(Test::Int(IntCC::UnsignedGreaterThanOrEqual, next, count), done, again);
        self.clif.block = again;
        self.clif.jump(round, &[next]);
        self.clif.block = done;
    }

    fn copy_vector(&mut self, (from, start): Address, rep: Rep, (to, at): Address) {
        let units = if rep == Rep::Char {
            let [low, high] = [0, STEP].map(|half| self.clif.ins().load(I16X8, UNALIGNED, from, start + half));
            self.clif.ins().unarrow(low, high)
        } else {
            self.clif.ins().load(I8X16, UNALIGNED, from, start)
        };
        self.clif.ins().store(UNALIGNED, units, to, at);
    }
}

/// Writes the `count` characters of a number.
///
/// # Safety
/// `count` is right, and there is room at `to` for that many bytes and a word more.
unsafe extern "C" fn write_decimal(to: *mut u8, value: i64, count: usize) {
    const GROUP: u64 = 100_000_000;
    let (sign, magnitude) = (usize::from(value < 0), value.unsigned_abs());
    // SAFETY: each write starts within the `count` bytes, and is at most a word long.
    unsafe {
        let write = |at: usize, digits: u64| to.add(at).cast::<u64>().write_unaligned(digits.to_le());
        let write_first = |group: u64, end: usize| write(sign, eight_digits(group) >> (8 * (8 + sign - end)));
        to.write(b'-');
        if magnitude < GROUP {
            return write_first(magnitude, count);
        }
        let high = magnitude / GROUP;
        if high < GROUP {
            write_first(high, count - 8);
        } else {
            write_first(high / GROUP, count - 16);
            write(count - 16, eight_digits(high % GROUP));
        }
        write(count - 8, eight_digits(magnitude % GROUP));
    }
}

/// The ASCII digits of a number below 10^8, the first in the lowest byte. Each step divides all lanes at once.
#[inline(always)]
fn eight_digits(value: u64) -> u64 {
    let fours = (value / 10_000) | ((value % 10_000) << 32);
    let hundreds = ((fours * 10_486) >> 20) & 0x0000_007F_0000_007F;
    let twos = hundreds | ((fours - hundreds * 100) << 16);
    let tens = ((twos * 103) >> 10) & 0x000F_000F_000F_000F;
    (tens | ((twos - tens * 10) << 8)) + u64::from_ne_bytes([b'0'; 8])
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_number_of_any_length_is_written_as_rust_writes_it() {
        let edges = (0..19).flat_map(|power| [-1, 0, 1].map(|near| 10i64.pow(power) + near));
        let lanes = (0..10_000).map(|n| n * 1_0001_0001_0001 + 7);
        for value in edges.chain(lanes).flat_map(|value| [value, -value]).chain([i64::MIN, i64::MAX]) {
            let (wanted, mut bytes) = (value.to_string(), [0; 28]);
            // SAFETY: the longest number has 20 characters.
            unsafe { super::write_decimal(bytes.as_mut_ptr(), value, wanted.len()) };
            assert_eq!(&bytes[..wanted.len()], wanted.as_bytes());
        }
    }
}
