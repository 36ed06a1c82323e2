//! Marking: finding every live object, young or old, without moving any.
//!
//! The bitmap has a bit for each word, and all words of a live object are marked. So the clear runs are exactly the
//! free memory, and sweeping never touches an object. Pending objects wait on an explicit stack, and then in a short
//! queue while their cache lines arrive.

use std::ops::Range;

use crate::layouts::{Layouts, References};
use crate::memory::{self, BYTES_PER_BITMAP_BYTE, Memory};
use crate::{KB, Obj, Roots, WORD};

/// The heap bytes that one 64-bit word of a bitmap covers.
pub(crate) const GROUP: usize = BYTES_PER_BITMAP_BYTE * WORD;
/// A long array is scanned this many bytes at a time, which keeps the stack short.
const SLICE: usize = 4 * KB;
const PREFETCH_DEPTH: usize = 8;

/// The mark bitmap. It is all clear between full collections.
pub(crate) struct Marks {
    base: usize,
}

impl Marks {
    pub(crate) fn new(memory: &Memory) -> Marks {
        Marks { base: memory.marks }
    }

    /// The word of the bitmap that has the bit of `address`.
    #[inline(always)]
    pub(crate) fn group(&self, address: usize) -> *mut u64 {
        self.base.wrapping_add(address / GROUP * WORD) as *mut u64
    }

    /// # Safety
    /// `address` is in the heap.
    #[inline(always)]
    pub(crate) unsafe fn has(&self, address: usize) -> bool {
        // SAFETY: the bitmap covers the heap.
        unsafe { *self.group(address) & 1 << bit(address) != 0 }
    }

    /// Marks all that the roots reach, and returns its size.
    ///
    /// # Safety
    /// The roots and the objects that they reach are well formed.
    pub(crate) unsafe fn trace(&mut self, layouts: &Layouts, roots: &mut Roots) -> usize {
        let mut stack = Vec::new();
        roots(&mut |&mut root| stack.extend((root != 0).then_some(root as usize)));
        let mut slices: Vec<Range<usize>> = Vec::new();
        let mut queue = [0; PREFETCH_DEPTH];
        let (mut taken, mut added, mut live) = (0, 0, 0);
        // SAFETY: it is given only the reference slots of live objects.
        let push = |stack: &mut Vec<usize>, slot: usize| match unsafe { (slot as *const usize).read() } {
            0 => {}
            child => stack.push(child),
        };
        loop {
            while added - taken < PREFETCH_DEPTH
                && let Some(address) = stack.pop()
            {
                memory::prefetch(address);
                queue[added % PREFETCH_DEPTH] = address;
                added += 1;
            }
            if taken == added {
                let Some(slots) = slices.pop() else { return live };
                let end = slots.end.min(slots.start + SLICE);
                slices.extend((end < slots.end).then_some(end..slots.end));
                References::Run(slots.start..end).for_each(|slot| push(&mut stack, slot));
                continue;
            }
            let address = queue[taken % PREFETCH_DEPTH];
            taken += 1;
            // SAFETY: the address is a live object's, and the bitmap covers both spaces.
            unsafe {
                if self.has(address) {
                    continue;
                }
                let object = Obj::from_word(address as u64);
                let (size, references) = layouts.describe(object, object.tag());
                self.set(address..address + size);
                live += size;
                memory::prefetch_around(address);
                match references {
                    References::Run(run) if run.len() > SLICE => slices.push(address + run.start..address + run.end),
                    _ => references.for_each(|offset| push(&mut stack, address + offset)),
                }
            }
        }
    }

    /// Visits each longest run of unmarked words in `range`, in order.
    ///
    /// # Safety
    /// `range` is in the heap, and nothing is marked between its end and the end of that group.
    pub(crate) unsafe fn for_each_gap(&self, range: Range<usize>, mut visit: impl FnMut(Range<usize>)) {
        debug_assert!(range.start.is_multiple_of(GROUP));
        let mut gap_start = range.start;
        let mut previous = 0;
        for group in range.clone().step_by(GROUP) {
            // SAFETY: the bitmap covers the heap.
            let bits = unsafe { *self.group(group) };
            let mut edges = bits ^ (bits << 1 | previous);
            previous = bits >> (u64::BITS - 1);
            while edges != 0 {
                let edge = edges.trailing_zeros();
                edges &= edges - 1;
                let address = group + edge as usize * WORD;
                if bits & 1 << edge == 0 {
                    gap_start = address;
                } else if gap_start < address {
                    visit(gap_start..address);
                }
            }
        }
        if previous == 0 && gap_start < range.end {
            visit(gap_start..range.end);
        }
    }

    /// Clears every group that `range` touches.
    ///
    /// # Safety
    /// `range` is in the heap.
    pub(crate) unsafe fn clear(&mut self, range: Range<usize>) {
        let (start, end) = (self.group(range.start), self.group(range.end.next_multiple_of(GROUP)));
        // SAFETY: the bitmap covers the heap.
        unsafe { memory::fill(start as usize..end as usize, 0) }
    }

    #[inline(always)]
    unsafe fn set(&mut self, object: Range<usize>) {
        let last_word = object.end - WORD;
        let (first, last) = (self.group(object.start), self.group(last_word));
        let (from, up_to) = (u64::MAX << bit(object.start), u64::MAX >> (u64::BITS - 1 - bit(last_word)));
        // SAFETY: the bitmap covers the object.
        unsafe {
            if first == last {
                *first |= from & up_to;
            } else {
                *first |= from;
                memory::fill(first as usize + WORD..last as usize, u8::MAX);
                *last |= up_to;
            }
        }
    }
}

#[inline(always)]
fn bit(address: usize) -> u32 {
    (address % GROUP / WORD) as u32
}
