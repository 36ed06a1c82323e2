//! The write barrier, and the set of old slots that may point to young objects.
//!
//! The set is a bitmap with a bit for each word of the old space. It is exact, so a store into a huge array costs the
//! next collection one slot, and no object is ever parsed. A card table, with a byte for each cache line of the
//! bitmap, says where to look. Adding to the set needs no call and cannot overflow.

use std::ops::Range;

use crate::WORD;
use crate::mark::{GROUP, Marks};
use crate::memory::{BYTES_PER_BITMAP_BYTE, CARD, Memory};

/// The constants of one heap's write barrier. After storing `value` at address `slot` of `object`:
///
/// ```text
/// if value & !object & young_bit != 0 {
///     byte[bits + (slot >> BITS_SHIFT)] |= 1 << (slot >> 3 & 7)
///     byte[cards + (slot >> CARD_SHIFT)] = 1
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Barrier {
    /// The one bit that is set in every young address, and in no old one.
    pub young_bit: u64,
    pub bits: usize,
    pub cards: usize,
}

impl Barrier {
    pub const BITS_SHIFT: u32 = BYTES_PER_BITMAP_BYTE.ilog2();
    pub const CARD_SHIFT: u32 = CARD.ilog2();

    pub(crate) fn new(memory: &Memory) -> Barrier {
        Barrier { young_bit: memory.young_bit, bits: memory.remembered, cards: memory.cards }
    }

    #[inline(always)]
    pub fn is_young(&self, word: u64) -> bool {
        word & self.young_bit != 0
    }

    /// Notes that `value` has been stored at `slot`.
    ///
    /// # Safety
    /// `slot` is a reference in an object of this heap.
    #[inline(always)]
    pub(crate) unsafe fn record(&self, slot: usize, value: u64) {
        if self.is_young(value & !(slot as u64)) {
            // SAFETY: the slot is old, and both tables cover the old space.
            unsafe {
                *self.byte(slot) |= 1 << (slot / WORD % 8);
                *self.card(slot) = 1;
            }
        }
    }

    /// Notes whatever the slots now hold.
    ///
    /// # Safety
    /// Every word of `slots` is a reference in one old object of this heap.
    pub(crate) unsafe fn record_all(&self, slots: Range<usize>) {
        let mut start = slots.start;
        while start < slots.end {
            let end = (start + 1).next_multiple_of(GROUP).min(slots.end);
            // SAFETY: these are some of the caller's slots.
            let values = unsafe { std::slice::from_raw_parts(start as *const u64, (end - start) / WORD) };
            if self.is_young(values.iter().fold(0, |any, value| any | value)) {
                // The set may hold more than it must, and the collector looks at what a slot holds anyway.
                let bits = u64::MAX >> (u64::BITS as usize - values.len()) << (start % GROUP / WORD);
                // SAFETY: both tables cover the old space.
                unsafe {
                    *self.group(start) |= bits;
                    *self.card(start) = 1;
                }
            }
            start = end;
        }
    }

    /// Whether any of these old slots, which are not empty, may hold a young reference.
    ///
    /// # Safety
    /// `slots` is in the old space.
    pub(crate) unsafe fn may_hold_young(&self, slots: Range<usize>) -> bool {
        // SAFETY: the card table covers the old space.
        (slots.start / CARD..=(slots.end - 1) / CARD).any(|card| unsafe { *self.card(card * CARD) } != 0)
    }

    /// # Safety
    /// `slot` is in the old space.
    pub(crate) unsafe fn contains(&self, slot: usize) -> bool {
        // SAFETY: both tables cover the old space.
        unsafe { *self.card(slot) != 0 && *self.byte(slot) & 1 << (slot / WORD % 8) != 0 }
    }

    /// Takes each slot out of the set and visits it. The visitor may add slots, which it may then be shown.
    ///
    /// # Safety
    /// `old` is the used part of the old space.
    #[inline(always)]
    pub(crate) unsafe fn drain(&self, old: Range<usize>, mut visit: impl FnMut(usize)) {
        // SAFETY: both tables cover the old space.
        unsafe {
            self.for_each_card(old, |card| {
                *self.card(card) = 0;
                for group in (card..card + CARD).step_by(GROUP) {
                    let mut bits = self.group(group).replace(0);
                    while bits != 0 {
                        visit(group + bits.trailing_zeros() as usize * WORD);
                        bits &= bits - 1;
                    }
                }
            });
        }
    }

    /// Forgets the slots of dead objects.
    ///
    /// # Safety
    /// `old` is the used part of the old space.
    pub(crate) unsafe fn retain_marked(&self, old: Range<usize>, marks: &Marks) {
        // SAFETY: all three tables cover the old space.
        unsafe {
            self.for_each_card(old, |card| {
                (card..card + CARD).step_by(GROUP).for_each(|group| *self.group(group) &= *marks.group(group));
            });
        }
    }

    #[inline(always)]
    unsafe fn for_each_card(&self, old: Range<usize>, mut visit: impl FnMut(usize)) {
        for start in old.step_by(CARD * WORD) {
            // SAFETY: the old space starts and ends on huge pages, so its cards come in aligned words.
            let mut cards = unsafe { self.card(start).cast::<u64>().read() };
            while cards != 0 {
                visit(start + cards.trailing_zeros() as usize / 8 * CARD);
                cards &= cards - 1;
            }
        }
    }

    #[inline(always)]
    fn byte(&self, slot: usize) -> *mut u8 {
        self.bits.wrapping_add(slot >> Self::BITS_SHIFT) as *mut u8
    }

    #[inline(always)]
    fn group(&self, slot: usize) -> *mut u64 {
        self.byte(slot & !(GROUP - 1)).cast()
    }

    #[inline(always)]
    fn card(&self, slot: usize) -> *mut u8 {
        self.cards.wrapping_add(slot >> Self::CARD_SHIFT) as *mut u8
    }
}
