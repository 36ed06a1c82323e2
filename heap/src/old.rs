//! The old space: objects that never move, allocated from the holes between survivors.
//!
//! Holes are exact to the word. With coarser lines, one survivor holds a whole line, and small objects that die at
//! random take two to three times their size. Small objects are bumped into the smallest hole that fits the first of
//! them; a big one takes the best fit for itself. Only when no hole fits does the frontier advance.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::mark::Marks;
use crate::memory::{self, HUGE_PAGE, POISON};
use crate::{KB, WORD};

/// Holes of fewer words than this are listed by their exact size.
const CLASSES: usize = u128::BITS as usize;
const SMALL: usize = CLASSES * WORD;
/// A hole smaller than this fits too few objects to be worth listing.
const MIN_HOLE: usize = 2 * WORD;
/// The most that is taken at a time for small objects, so that a big hole stays available to a big object.
const CHUNK: usize = 32 * KB;
/// Up to this size the space has small pages, so that it takes no more memory than it uses.
const SMALL_HEAP: usize = 4 * HUGE_PAGE;

#[derive(Default)]
struct Holes {
    /// The start of each small hole, by its size in words.
    small: Vec<Vec<usize>>,
    /// Bit `n` is set if `small[n]` is not empty.
    classes: u128,
    /// The size and start of each other hole.
    big: BTreeSet<(usize, usize)>,
}

impl Holes {
    fn add(&mut self, hole: Range<usize>) {
        if hole.len() >= SMALL {
            self.big.insert((hole.len(), hole.start));
        } else if hole.len() >= MIN_HOLE {
            let class = hole.len() / WORD;
            if self.small.len() <= class {
                self.small.resize_with(class + 1, Vec::new);
            }
            self.small[class].push(hole.start);
            self.classes |= 1 << class;
        }
    }

    /// Removes the smallest hole of at least `size` bytes.
    fn take(&mut self, size: usize) -> Option<Range<usize>> {
        let fitting = if size < SMALL { self.classes >> (size / WORD) } else { 0 };
        if fitting == 0 {
            let (size, start) = self.best_big(size)?;
            self.big.remove(&(size, start));
            return Some(start..start + size);
        }
        let class = size / WORD + fitting.trailing_zeros() as usize;
        let start = self.small[class].pop()?;
        match self.small[class].last() {
            Some(&next) => memory::prefetch(next),
            None => self.classes &= !(1 << class),
        }
        Some(start..start + class * WORD)
    }

    fn best_big(&self, size: usize) -> Option<(usize, usize)> {
        self.big.range((size, 0)..).next().copied()
    }
}

pub(crate) struct OldSpace {
    /// What is left of the hole that small objects are going into.
    current: Range<usize>,
    holes: Holes,
    space: Range<usize>,
    /// No object is at or above this address.
    frontier: usize,
    /// The memory from here on has never been used, so it is zero.
    untouched: usize,
    /// Live bytes at the last sweep, plus all that has been handed out since.
    used: usize,
}

impl OldSpace {
    pub(crate) fn new(space: Range<usize>) -> OldSpace {
        let start = space.start;
        // The last word stays free, so that the word after any header can be read.
        let space = start..space.end - WORD;
        OldSpace { current: 0..0, holes: Holes::default(), space, frontier: start, untouched: start, used: 0 }
    }

    pub(crate) fn used(&self) -> usize {
        self.used - self.current.len()
    }

    /// The addresses that may hold objects.
    pub(crate) fn extent(&self) -> Range<usize> {
        self.space.start..self.frontier
    }

    /// Whether a big object can be placed and still leave `spare` bytes beyond the frontier.
    pub(crate) fn has_room(&self, size: usize, spare: usize) -> bool {
        let beyond = self.space.end - self.frontier;
        beyond >= spare && (beyond - spare >= size || self.holes.best_big(size).is_some())
    }

    /// Returns memory with unspecified contents.
    #[inline(always)]
    pub(crate) fn allocate(&mut self, size: usize) -> usize {
        let start = self.current.start;
        if start + size > self.current.end {
            return self.allocate_elsewhere(size);
        }
        self.current.start = start + size;
        start
    }

    pub(crate) fn allocate_zeroed(&mut self, size: usize) -> usize {
        let untouched = self.untouched;
        let start = self.allocate(size);
        // SAFETY: the memory has just been allocated.
        unsafe { memory::fill(start..(start + size).min(untouched.max(start)), 0) };
        start
    }

    #[inline(never)]
    fn allocate_elsewhere(&mut self, size: usize) -> usize {
        if size >= SMALL {
            return self.take(size, size).start;
        }
        self.used -= self.current.len();
        self.holes.add(self.current.clone());
        let hole = self.take(size, CHUNK);
        self.current = hole.start + size..hole.end;
        hole.start
    }

    fn take(&mut self, least: usize, most: usize) -> Range<usize> {
        let hole = self.holes.take(least).unwrap_or_else(|| self.advance(most));
        let end = hole.end.min(hole.start + most);
        self.holes.add(end..hole.end);
        self.used += end - hole.start;
        hole.start..end
    }

    fn advance(&mut self, size: usize) -> Range<usize> {
        let fresh = self.frontier..self.frontier + size;
        // The heap reports that it is out of memory while there is still room for a whole nursery.
        assert!(fresh.end <= self.space.end, "the old space has run out of addresses");
        let small_heap_end = self.space.start + SMALL_HEAP;
        if self.untouched <= small_heap_end && fresh.end > small_heap_end {
            memory::prefer_huge_pages(small_heap_end..self.space.end + WORD);
        }
        self.frontier = fresh.end;
        self.untouched = self.untouched.max(fresh.end);
        fresh
    }

    /// Makes holes of all that is not marked.
    ///
    /// # Safety
    /// Every live object is marked.
    pub(crate) unsafe fn sweep(&mut self, marks: &Marks, poison: bool) {
        let extent = self.extent();
        (self.current, self.holes, self.used) = (0..0, Holes::default(), extent.len());
        // SAFETY: the extent is in the heap, with no object beyond it, and a gap holds nothing live.
        unsafe {
            marks.for_each_gap(extent.clone(), |gap| {
                if poison {
                    memory::fill(gap.clone(), POISON);
                }
                self.used -= gap.len();
                if gap.end == extent.end { self.frontier = gap.start } else { self.holes.add(gap) }
            });
        }
    }

    /// Gives free pages back to the system, but for the `keep` bytes that will be used first.
    pub(crate) fn trim(&mut self, mut keep: usize) {
        let holes = self.holes.big.iter().map(|&(size, start)| start..start + size);
        for free in holes.chain(std::iter::once(self.frontier..self.untouched)) {
            let kept = keep.min(free.len());
            keep -= kept;
            // SAFETY: nothing lives in a hole or beyond the frontier.
            unsafe { memory::release(free.start + kept..free.end) };
        }
    }
}
