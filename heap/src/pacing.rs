//! How big the spaces are, and when to collect. Every choice depends on byte counts alone, so runs repeat exactly.
//!
//! Eden starts small, so that a short script touches few pages. In time it reaches a size that still fits the cache,
//! and grows past that only while much of it survives. The old space may grow in proportion to what was live at the
//! last full collection.

use crate::scavenge::Survival;
use crate::{KB, MB, WORD};

const FIRST_EDEN: usize = MB;
const CACHED_EDEN: usize = 4 * MB;
const MAX_EDEN: usize = 128 * MB;
const MIN_EDEN: usize = 64 * KB;
/// Eden is never more than this part of all that has been allocated, so a short run keeps a small footprint.
const EARNED_PART: usize = 8;
/// Eden doubles when a collection's work is more than this part of it.
const GROW_ABOVE: usize = 24;
/// Eden halves when the work has been less than this part of it, [`CALM_COLLECTIONS`] times in a row.
const SHRINK_BELOW: usize = 256;
const CALM_COLLECTIONS: u32 = 16;
const MIN_OLD_GROWTH: usize = 4 * MB;
/// Up to this size the old space may double between full collections. Beyond it, it grows by two thirds.
const DOUBLING_LIMIT: usize = 128 * MB;

/// A stress run collects at every allocation, until it has done so this often or has visited this many roots.
const STRESS_FREE_COLLECTIONS: u64 = 2000;
const STRESS_FREE_ROOTS: usize = 4 << 20;
/// After that it collects after this part of all that it has allocated, and a word for each root.
const STRESS_SLOWDOWN: usize = 2048;
/// It may verify this many bytes, and this part of all that it has allocated.
const STRESS_FREE_VERIFYING: usize = 32 * MB;
const STRESS_VERIFIED_PART: usize = 4;
const STRESS_MINORS_PER_FULL: u64 = 16;

pub(crate) struct Pacing {
    pub(crate) max_bytes: usize,
    pub(crate) eden: usize,
    /// A full collection is due when the old space holds more than this.
    pub(crate) old_limit: usize,
    calm: u32,
    /// The size of the survivors of the last collection.
    aged: usize,
    is_aging_futile: bool,
}

impl Pacing {
    pub(crate) fn new(max_bytes: usize) -> Pacing {
        let eden = FIRST_EDEN.min(Pacing::max_eden(max_bytes));
        Pacing { max_bytes, eden, old_limit: MIN_OLD_GROWTH.min(max_bytes), calm: 0, aged: 0, is_aging_futile: false }
    }

    pub(crate) fn max_eden(max_bytes: usize) -> usize {
        (max_bytes / 8).clamp(MIN_EDEN, MAX_EDEN) / WORD * WORD
    }

    /// An object bigger than this starts in the old space, unless the nursery happens to have room for it.
    pub(crate) fn large(&self) -> usize {
        self.eden / 4
    }

    /// While what survives once survives again, it is cheaper to promote it at once. A sample is aged all the same,
    /// to notice when that ends.
    pub(crate) fn survivor_size(&self) -> usize {
        if self.is_aging_futile { self.eden / 16 } else { self.eden / 2 }
    }

    /// Whether `live` bytes leave enough of the limit that the program would do more than collect.
    pub(crate) fn admits(&self, live: usize) -> bool {
        live <= self.max_bytes - self.max_bytes / 64
    }

    pub(crate) fn after_minor(&mut self, survival: &Survival, allocated: usize) {
        self.is_aging_futile = survival.aged_bytes > self.aged / 4 * 3;
        self.aged = survival.survivors.len();
        let work = work(survival);
        self.calm = if work < self.eden / SHRINK_BELOW { self.calm + 1 } else { 0 };
        if self.eden < CACHED_EDEN || work > self.eden / GROW_ABOVE {
            let earned = (allocated / EARNED_PART + 1).next_power_of_two() / 2;
            self.eden = (self.eden * 2).min(earned.max(self.eden)).min(Pacing::max_eden(self.max_bytes));
        } else if self.calm >= CALM_COLLECTIONS {
            (self.eden, self.calm) = ((self.eden / 2).max(CACHED_EDEN), 0);
        }
    }

    pub(crate) fn after_full(&mut self, live: usize) {
        let proportional = live.min(DOUBLING_LIMIT).max(live / 3 * 2);
        self.old_limit = (live + proportional.max(MIN_OLD_GROWTH).max(2 * self.eden)).min(self.max_bytes);
    }
}

/// The cost of a minor collection, as bytes copied.
fn work(survival: &Survival) -> usize {
    survival.survivors.len() + survival.promoted_bytes + (survival.roots + survival.remembered) * WORD
}

/// The pace of a stress run: as many collections as keep their total cost in proportion to the program's own.
///
/// Copying does not slow it, since each object is copied at most twice however often it collects.
#[derive(Default)]
pub(crate) struct Stress {
    /// The number of the last full collection.
    last_full: u64,
    visited_roots: usize,
    verified_bytes: usize,
}

impl Stress {
    /// The bytes to allocate before the next collection, besides those that are wanted now.
    pub(crate) fn interval(&mut self, survival: &Survival, collections: u64, allocated: usize) -> usize {
        self.visited_roots += survival.roots;
        if collections < STRESS_FREE_COLLECTIONS && self.visited_roots < STRESS_FREE_ROOTS {
            return 0;
        }
        (allocated / STRESS_SLOWDOWN / WORD + survival.roots) * WORD
    }

    /// Whether this collection should verify the heap and be a full one.
    pub(crate) fn takes_full_turn(&mut self, collections: u64, allocated: usize, heap_bytes: usize) -> bool {
        let due = collections >= self.last_full + STRESS_MINORS_PER_FULL
            && self.verified_bytes + heap_bytes <= STRESS_FREE_VERIFYING + allocated / STRESS_VERIFIED_PART;
        if due {
            (self.last_full, self.verified_bytes) = (collections, self.verified_bytes + heap_bytes);
        }
        due
    }
}
