//! The nursery: eden, where objects are born, and two survivor spaces that take turns.
//!
//! Each has addresses for its greatest size, and uses only the start of them. Eden is reused from its start after
//! every collection, so that it stays in the cache.

use std::ops::Range;

use crate::memory::{self, HUGE_PAGE, POISON};
use crate::{KB, WORD};

/// Small objects are zeroed with this many bytes of stores whatever their size, which may run past their end.
const ZEROED_AT_ONCE: usize = 6 * WORD;
/// Kept free at the end of each space, for accesses that run past an object's end.
const SLACK: usize = 4 * KB;

/// Compiled code reads and writes the first two fields.
#[repr(C)]
pub(crate) struct Nursery {
    pub(crate) top: usize,
    pub(crate) limit: usize,
    /// Where allocation started after the last collection.
    start: usize,
    eden: Range<usize>,
    /// The objects that have survived one collection.
    aged: Range<usize>,
    /// The start of the survivor space that is empty.
    spare: usize,
    /// The most of eden that has been in use since pages were last released.
    peak: usize,
}

impl Nursery {
    /// The addresses that a nursery needs if eden is to reach `max_eden` bytes.
    pub(crate) fn reservation(max_eden: usize) -> usize {
        3 * (max_eden + SLACK).next_multiple_of(HUGE_PAGE)
    }

    pub(crate) fn new(space: Range<usize>, size: usize) -> Nursery {
        let (start, third) = (space.start, space.len() / 3);
        Nursery {
            top: start,
            limit: start + size,
            start,
            eden: start..start + third,
            aged: start + third..start + third,
            spare: start + 2 * third,
            peak: size,
        }
    }

    /// Returns memory that is zero but for its first word.
    #[inline(always)]
    pub(crate) fn allocate_zeroed(&mut self, size: usize) -> Option<usize> {
        let start = self.allocate(size)?;
        // SAFETY: the memory is new, and what follows it is free memory or slack.
        unsafe {
            ((start + WORD) as *mut [u8; ZEROED_AT_ONCE]).write([0; ZEROED_AT_ONCE]);
            if size > WORD + ZEROED_AT_ONCE {
                memory::fill(start + WORD + ZEROED_AT_ONCE..start + size, 0);
            }
        }
        Some(start)
    }

    #[inline(always)]
    pub(crate) fn allocate(&mut self, size: usize) -> Option<usize> {
        let start = self.top;
        (start + size <= self.limit).then(|| {
            self.top = start + size;
            start
        })
    }

    /// The objects made since the last collection.
    pub(crate) fn newborn(&self) -> Range<usize> {
        self.start..self.top
    }

    pub(crate) fn aged(&self) -> Range<usize> {
        self.aged.clone()
    }

    /// Up to `size` bytes of the empty survivor space.
    pub(crate) fn spare(&self, size: usize) -> Range<usize> {
        self.spare..self.spare + size.min(self.eden.len() - SLACK)
    }

    /// Ends a collection that has copied `survivors` into the spare space. Eden has no room until it is opened.
    ///
    /// # Safety
    /// Nothing refers to a newborn or aged object any more.
    pub(crate) unsafe fn flip(&mut self, survivors: Range<usize>, poison: bool) {
        if poison {
            // SAFETY: passed on to the caller.
            [self.newborn(), self.aged()].into_iter().for_each(|dead| unsafe { memory::fill(dead, POISON) });
        } else {
            self.top = self.eden.start;
        }
        self.spare = std::mem::replace(&mut self.aged, survivors).start;
        (self.start, self.limit) = (self.top, self.top);
    }

    /// Lets `size` bytes be allocated in an empty eden. After poisoning they follow the poisoned bytes while they fit
    /// in the first `span`, so that a stale reference does not find a new object.
    pub(crate) fn open(&mut self, size: usize, span: usize) {
        assert!(size <= span && span <= self.eden.len() - SLACK);
        if self.top + size > self.eden.start + span {
            self.top = self.eden.start;
        }
        (self.start, self.limit) = (self.top, self.top + size);
        if self.peak < HUGE_PAGE && span >= HUGE_PAGE {
            memory::prefer_huge_pages(self.eden.clone());
            for survivors in [self.aged.start, self.spare] {
                memory::prefer_huge_pages(survivors + HUGE_PAGE..survivors + self.eden.len());
            }
        }
        self.peak = self.peak.max(span);
        if span >= HUGE_PAGE && span * 4 <= self.peak {
            // SAFETY: eden and the spare space are empty, and the aged objects end where they end.
            unsafe {
                memory::release(self.eden.start + span..self.eden.end);
                memory::release(self.spare..self.spare + self.eden.len());
                memory::release(self.aged.end..self.aged.start + self.eden.len());
            }
            self.peak = span;
        }
    }
}
