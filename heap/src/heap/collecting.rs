//! The steps of a collection, and what is left to a program that has run out of memory.

use super::{Heap, HeapStats, MAX_HEAP};
use crate::scavenge::{Scavenger, Survival};
use crate::{KB, MB, Roots, WORD};

/// What can be allocated after running out of memory, to report it.
const HEADROOM: usize = 64 * KB;
/// The headroom of a program that has gone on to keep much more than its limit.
const LAST_HEADROOM: usize = 4 * KB;
/// Once it has kept a further eighth of its limit and this much, it has none.
const OVERDRAFT: usize = MB;
/// How much may be tenured without asking, before a collection is overdue.
const TENURED_BETWEEN_COLLECTIONS: usize = MB;

/// The live objects and the one that is wanted do not fit the limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OutOfMemory;

impl Heap {
    /// Collects, so that an object of `wanted_bytes` can be made. After a failure, small objects still can.
    pub fn collect(&mut self, wanted_bytes: usize, roots: &mut Roots) -> Result<(), OutOfMemory> {
        self.collect_for(wanted_bytes, false, roots)?;
        self.burn_fuse(wanted_bytes)
    }

    /// Whether any small object can be made without collecting.
    pub fn has_headroom(&self) -> bool {
        self.nursery.top < self.nursery.limit
    }

    /// After a failure that left no headroom, gives a little, so that the owner can run code that drops some data.
    pub fn restore_headroom(&mut self) {
        let has_addresses = self.old.has_room(0, Heap::spare_addresses(self.pacing.max_bytes) / 2);
        if has_addresses && !self.has_headroom() && self.nursery.newborn().is_empty() {
            self.nursery.open(LAST_HEADROOM, self.pacing.eden);
        }
    }

    /// Whether to collect before tenuring more.
    pub fn is_tenuring_overdue(&self) -> bool {
        self.tenured_since_collection > TENURED_BETWEEN_COLLECTIONS || self.fuse.is_some()
    }

    /// For tests: lets this many allocations succeed, and makes the next one fail. Until then each one collects.
    /// Gives what was left of the last such count.
    pub fn fail_allocation(&mut self, after: Option<u64>) -> Option<u64> {
        self.nursery.limit = self.nursery.top;
        std::mem::replace(&mut self.fuse, after)
    }

    /// Follows a collection, and leaves room for one allocation only, so that the next is counted too.
    fn burn_fuse(&mut self, wanted: usize) -> Result<(), OutOfMemory> {
        let Some(left) = self.fuse else { return Ok(()) };
        self.fuse = left.checked_sub(1);
        let room = if wanted > self.pacing.eden { 0 } else { wanted.next_multiple_of(WORD) };
        self.nursery.open(if left == 0 { HEADROOM } else { room }, self.pacing.eden);
        if left == 0 { Err(OutOfMemory) } else { Ok(()) }
    }

    /// Frees every object that is not reachable.
    pub fn collect_fully(&mut self, roots: &mut Roots) -> Result<(), OutOfMemory> {
        self.collect_for(0, true, roots)
    }

    /// Makes every live object old, so that none of them moves again.
    pub fn promote_all(&mut self, roots: &mut Roots) {
        let room = self.nursery.limit - self.nursery.newborn().start;
        self.with_handles(roots, |heap, roots| heap.scavenge(0, roots));
        self.nursery.open(room, self.pacing.eden.max(room));
    }

    fn collect_for(&mut self, wanted: usize, mut full: bool, roots: &mut Roots) -> Result<(), OutOfMemory> {
        let wanted = wanted.min(MAX_HEAP).next_multiple_of(WORD);
        let HeapStats { collections, allocated_bytes, .. } = self.stats();
        let allocated = allocated_bytes as usize;
        let heap_bytes = self.old.extent().len() + self.nursery.aged().len();
        let verify = self.stress.as_mut().is_some_and(|pace| pace.takes_full_turn(collections, allocated, heap_bytes));
        full |= verify || !self.old_admits(if wanted > self.pacing.large() { wanted } else { 0 });

        let (live, survival) = self.with_handles(roots, |heap, roots| {
            if verify && let Err(fault) = heap.verify_from(roots) {
                panic!("the heap is corrupt: {fault}");
            }
            (full.then(|| heap.mark_and_sweep(roots)), heap.scavenge(heap.pacing.survivor_size(), roots))
        });
        self.tenured_since_collection = 0;
        self.pacing.after_minor(&survival, allocated);

        let spare = Heap::spare_addresses(self.pacing.max_bytes);
        if let Some(live) = live {
            let fits = self.pacing.admits(live + wanted) && self.old.has_room(wanted, spare);
            self.pacing.after_full(if fits { live + wanted } else { live });
            self.old.trim(self.pacing.old_limit.saturating_sub(live));
            let is_overdrawn = live > self.pacing.max_bytes;
            self.overdrawn_at = self.overdrawn_at.or(Some(live)).filter(|_| is_overdrawn);
            if !fits {
                self.nursery.open(self.headroom(live), self.pacing.eden);
                return Err(OutOfMemory);
            }
        }
        if wanted > self.pacing.eden {
            if !full && !self.old_admits(wanted) {
                self.nursery.open(0, self.pacing.eden);
                return self.collect_for(wanted, true, roots);
            }
            self.pacing.old_limit = self.pacing.old_limit.max(self.old.used() + wanted);
        }
        let eden = self.pacing.eden;
        let interval = self.stress.as_mut().map(|pace| pace.interval(&survival, collections, allocated));
        let room = interval.map_or(eden, |interval| (interval + wanted).min(eden));
        self.nursery.open(room, eden);
        Ok(())
    }

    /// What may still be allocated after a failure, when so many bytes are live.
    fn headroom(&self, live: usize) -> usize {
        let overdraft = self.pacing.max_bytes / 8 + OVERDRAFT;
        match live.saturating_sub(self.overdrawn_at.unwrap_or(live)) {
            excess if excess <= overdraft / 2 => HEADROOM,
            excess if excess <= overdraft => LAST_HEADROOM,
            _ => 0,
        }
    }

    /// Frees the dead old objects, and returns the size of all live ones. It comes before the minor collection, which
    /// then has their room, and does not copy what only they refer to.
    fn mark_and_sweep(&mut self, roots: &mut Roots) -> usize {
        self.stats.full_collections += 1;
        let extent = self.old.extent();
        // SAFETY: the owner's roots are well formed, and the ranges are this heap's spaces.
        unsafe {
            let live = self.marks.trace(&self.layouts, roots);
            self.watched.after_marking(&self.marks);
            self.barrier.retain_marked(extent.clone(), &self.marks);
            self.old.sweep(&self.marks, self.stress.is_some());
            [extent, self.nursery.newborn(), self.nursery.aged()].into_iter().for_each(|space| self.marks.clear(space));
            live
        }
    }

    fn scavenge(&mut self, survivor_size: usize, roots: &mut Roots) -> Survival {
        let (newborn, spare) = (self.nursery.newborn(), self.nursery.spare(survivor_size));
        // SAFETY: the owner's roots are well formed and its stores use the barrier, so all that lives is moved.
        let survival = unsafe {
            let survival = Scavenger::new(&self.layouts, &mut self.old, self.barrier, newborn.end, spare).run(roots);
            self.watched.after_moving(self.barrier);
            self.nursery.flip(survival.survivors.clone(), self.stress.is_some());
            survival
        };
        self.stats.collections += 1;
        self.stats.allocated_bytes += newborn.len() as u64;
        self.stats.promoted_bytes += survival.promoted_bytes as u64;
        survival
    }
}
