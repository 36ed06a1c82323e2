//! The addresses of one heap.
//!
//! A heap is one mapping, which the system backs with pages only where it is touched:
//!
//! ```text
//! | cards | remembered bits | mark bits | old space | nursery |
//! ```
//!
//! The nursery starts at an odd multiple of a power of two that is bigger than either space. So one bit of an address
//! tells young from old, and null counts as old.

use std::ops::Range;

use crate::{KB, MB, WORD};

/// The size of a huge page, and a multiple of any system's page size.
pub(crate) const HUGE_PAGE: usize = 2 * MB;
/// The heap bytes that one byte of a bitmap covers, at a bit a word.
pub(crate) const BYTES_PER_BITMAP_BYTE: usize = 8 * WORD;
/// The heap bytes that one byte of the card table covers.
pub(crate) const CARD: usize = 4 * KB;
/// What freed memory is filled with in stress runs. As a header or an address it faults at once.
pub(crate) const POISON: u8 = 0xDA;

pub(crate) struct Memory {
    mapping: Range<usize>,
    pub(crate) old: Range<usize>,
    pub(crate) young: Range<usize>,
    pub(crate) young_bit: u64,
    /// Each table's address is biased, so that it is indexed by a shifted heap address.
    pub(crate) cards: usize,
    pub(crate) remembered: usize,
    pub(crate) marks: usize,
}

impl Memory {
    /// Fails if the process may not have that many addresses.
    pub(crate) fn reserve(old_size: usize, young_size: usize) -> Option<Memory> {
        let [old_size, young_size] = [old_size, young_size].map(|size| size.next_multiple_of(HUGE_PAGE));
        let table = |coverage: usize| ((old_size + young_size) / coverage).next_multiple_of(HUGE_PAGE);
        let (cards_size, bitmap_size) = (table(CARD), table(BYTES_PER_BITMAP_BYTE));
        let below = cards_size + 2 * bitmap_size + old_size;
        let young_bit = old_size.max(young_size).next_power_of_two();

        let padded = map(below + young_size + 2 * young_bit)?;
        let boundary = (padded.start + below + young_bit).next_multiple_of(2 * young_bit) - young_bit;
        let mapping = boundary - below..boundary + young_size;
        // SAFETY: both ends belong to the new mapping, and nothing refers to them.
        unsafe {
            unmap(padded.start..mapping.start);
            unmap(mapping.end..padded.end);
        }

        let old = boundary - old_size..boundary;
        let bitmap = |start: usize| start.wrapping_sub(old.start / BYTES_PER_BITMAP_BYTE);
        Some(Memory {
            cards: mapping.start.wrapping_sub(old.start / CARD),
            remembered: bitmap(mapping.start + cards_size),
            marks: bitmap(mapping.start + cards_size + bitmap_size),
            young: boundary..mapping.end,
            young_bit: young_bit as u64,
            old,
            mapping,
        })
    }
}

impl Drop for Memory {
    fn drop(&mut self) {
        // SAFETY: the mapping is this value's own, and objects do not outlive their heap.
        unsafe { unmap(self.mapping.clone()) }
    }
}

pub(crate) fn map(size: usize) -> Option<Range<usize>> {
    let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE;
    // SAFETY: a new anonymous mapping, at an address that the system chooses, disturbs nothing.
    let start = unsafe { libc::mmap(std::ptr::null_mut(), size, libc::PROT_READ | libc::PROT_WRITE, flags, -1, 0) };
    (start != libc::MAP_FAILED).then(|| start as usize..start as usize + size)
}

unsafe fn unmap(range: Range<usize>) {
    if !range.is_empty() {
        // SAFETY: the caller owns the range and is done with it.
        unsafe { libc::munmap(range.start as *mut _, range.len()) };
    }
}

/// Asks for huge pages, which make first touches and TLB misses much cheaper. The system may decline.
pub(crate) fn prefer_huge_pages(range: Range<usize>) {
    #[cfg(target_os = "linux")]
    if !range.is_empty() {
        // SAFETY: this advice changes no contents.
        unsafe { libc::madvise(range.start as *mut _, range.len(), libc::MADV_HUGEPAGE) };
    }
    #[cfg(not(target_os = "linux"))]
    let _ = range;
}

/// Gives the whole huge pages within `range` back to the system. Their contents are unspecified afterwards.
///
/// # Safety
/// The range is part of a heap, and holds nothing that is needed.
pub(crate) unsafe fn release(range: Range<usize>) {
    let (start, end) = (range.start.next_multiple_of(HUGE_PAGE), range.end / HUGE_PAGE * HUGE_PAGE);
    if start < end {
        // SAFETY: passed on to the caller.
        unsafe { libc::madvise(start as *mut _, end - start, libc::MADV_DONTNEED) };
    }
}

/// # Safety
/// The range is part of a heap, and holds nothing that is needed.
#[inline]
pub(crate) unsafe fn fill(range: Range<usize>, byte: u8) {
    // SAFETY: passed on to the caller.
    unsafe { (range.start as *mut u8).write_bytes(byte, range.len()) }
}

/// Objects that were made together tend to live together, so a trace that is at `address` will soon be either side.
#[inline(always)]
pub(crate) fn prefetch_around(address: usize) {
    const DISTANCE: usize = KB;
    prefetch(address + DISTANCE);
    prefetch(address - DISTANCE);
}

/// Starts to load the cache line at `address`, which need not be valid.
#[inline(always)]
pub(crate) fn prefetch(address: usize) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch never faults, and SSE is part of x86-64.
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(address as *const i8)
    };
    #[cfg(not(target_arch = "x86_64"))]
    let _ = address;
}
