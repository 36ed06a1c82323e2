//! The minor collection: copying the nursery's live objects out of it.
//!
//! A newborn object goes to the spare survivor space while that has room, and any other to the old space. Copying is
//! depth first, from an explicit stack of slots, which keeps a list or a tree in the order that it is walked.

use std::ops::Range;

use riser_shapes::Tag;

use crate::layouts::Layouts;
use crate::memory;
use crate::old::OldSpace;
use crate::{Barrier, KB, Obj, Roots, WORD};

const FORWARDED: u64 = 1;
/// An object of this size is promoted at its first collection, to be copied only once.
const TOO_BIG_TO_AGE: usize = 64 * KB;

/// How many remembered slots are fetched at a time.
const BATCH: usize = 64;

/// What a minor collection found.
#[derive(Clone, Debug, Default)]
pub(crate) struct Survival {
    /// The objects in the survivor space.
    pub(crate) survivors: Range<usize>,
    pub(crate) promoted_bytes: usize,
    /// The part of those that had survived before.
    pub(crate) aged_bytes: usize,
    /// How many roots, and how many remembered slots, were looked at.
    pub(crate) roots: usize,
    pub(crate) remembered: usize,
}

pub(crate) struct Scavenger<'a> {
    layouts: &'a Layouts,
    old: &'a mut OldSpace,
    barrier: Barrier,
    /// Newborn objects are below this address, and the survivor spaces above it.
    eden_top: usize,
    survivors: Range<usize>,
    survivors_limit: usize,
    aged_bytes: usize,
    /// Slots of copied objects that still point to where a young object was.
    pending: Vec<usize>,
}

impl<'a> Scavenger<'a> {
    pub(crate) fn new(
        layouts: &'a Layouts,
        old: &'a mut OldSpace,
        barrier: Barrier,
        eden_top: usize,
        spare: Range<usize>,
    ) -> Self {
        let survivors = spare.start..spare.start;
        let (survivors_limit, pending) = (spare.end, Vec::new());
        Scavenger { layouts, old, barrier, eden_top, survivors, survivors_limit, aged_bytes: 0, pending }
    }

    /// # Safety
    /// The roots and the objects that they reach are well formed, and the remembered set is complete.
    pub(crate) unsafe fn run(mut self, roots: &mut Roots) -> Survival {
        let (barrier, old_before, mut remembered, mut visited) = (self.barrier, self.old.used(), 0, 0);
        // SAFETY: a remembered slot is a reference in an object that no sweep has freed, and a root is a reference.
        unsafe {
            let mut batch = Vec::new();
            barrier.drain(self.old.extent(), |slot| {
                remembered += 1;
                memory::prefetch(slot);
                batch.push(slot);
                if batch.len() == BATCH {
                    self.visit_remembered(&mut batch);
                }
            });
            self.visit_remembered(&mut batch);
            roots(&mut |root| {
                visited += 1;
                self.visit(root);
            });
        }
        Survival {
            promoted_bytes: self.old.used() - old_before,
            aged_bytes: self.aged_bytes,
            survivors: self.survivors,
            roots: visited,
            remembered,
        }
    }

    /// Empties a batch of old slots, whose objects are fetched together since they are scattered.
    unsafe fn visit_remembered(&mut self, batch: &mut Vec<usize>) {
        // SAFETY: the caller says that each is a reference in an old object.
        unsafe {
            batch.iter().for_each(|&slot| memory::prefetch(*(slot as *const usize)));
            for slot in batch.drain(..) {
                let place = &mut *(slot as *mut u64);
                self.visit(place);
                self.barrier.record(slot, *place);
            }
        }
    }

    /// Moves all that is reachable from a place, which may have been visited before.
    #[inline(always)]
    unsafe fn visit(&mut self, place: &mut u64) {
        if self.barrier.is_young(*place) && !self.survivors.contains(&(*place as usize)) {
            // SAFETY: the place refers to an object in the part of the nursery that is being emptied.
            unsafe {
                *place = self.forward(*place);
                if !self.pending.is_empty() {
                    self.drain();
                }
            }
        }
    }

    #[inline(never)]
    unsafe fn drain(&mut self) {
        while let Some(slot) = self.pending.pop() {
            let place = slot as *mut u64;
            // SAFETY: `forward` pushed this slot of a copy once, when it held a young reference.
            unsafe {
                let moved = self.forward(place.read());
                place.write(moved);
                self.barrier.record(slot, moved);
            }
        }
    }

    /// The new address of the object at `from`, which is copied if this is the first time.
    #[inline(always)]
    unsafe fn forward(&mut self, from: u64) -> u64 {
        // SAFETY: `from` is an object, so it has a header and its layout describes it. `to` is fresh and as big.
        unsafe {
            let header = (from as *const u64).read();
            if header & FORWARDED != 0 {
                return header - FORWARDED;
            }
            let object = Obj::from_word(from);
            let from = object.address();
            let (size, references) = self.layouts.describe(object, Tag::from_bits(header as u32));
            let mut to = self.survivors.end;
            if from < self.eden_top && to + size <= self.survivors_limit && size < TOO_BIG_TO_AGE {
                self.survivors.end = to + size;
            } else {
                self.aged_bytes += if from < self.eden_top { 0 } else { size };
                to = self.old.allocate(size);
            }
            memory::prefetch_around(from);
            copy(from, to, size);
            (from as *mut u64).write(to as u64 + FORWARDED);
            references.for_each(|offset| {
                let child = ((from + offset) as *const u64).read();
                if self.barrier.is_young(child) {
                    memory::prefetch(child as usize);
                    self.pending.push(to + offset);
                }
            });
            to as u64
        }
    }
}

/// Where the object that was at `from` has been moved to, if it has.
///
/// # Safety
/// An object was there when this collection began, and its space has not been emptied yet.
pub(crate) unsafe fn forwarded(from: u64) -> Option<u64> {
    // SAFETY: every object has a header.
    let header = unsafe { (from as *const u64).read() };
    (header & FORWARDED != 0).then(|| header - FORWARDED)
}

/// Copies an object. Most are small, and two overlapping moves are much cheaper than a call or a loop.
#[inline(always)]
unsafe fn copy(from: usize, to: usize, size: usize) {
    let (from, to) = (from as *const u8, to as *mut u8);
    // SAFETY: the caller says that these are two distinct objects of that size, and each arm fits its sizes.
    unsafe {
        match size / WORD {
            2..=4 => copy_ends::<{ 2 * WORD }>(from, to, size),
            5..=8 => copy_ends::<{ 4 * WORD }>(from, to, size),
            _ => from.copy_to_nonoverlapping(to, size),
        }
    }
}

#[inline(always)]
unsafe fn copy_ends<const COUNT: usize>(from: *const u8, to: *mut u8, size: usize) {
    // SAFETY: as for `copy`, and the size is at least `COUNT`.
    unsafe {
        from.copy_to_nonoverlapping(to, COUNT);
        from.add(size - COUNT).copy_to_nonoverlapping(to.add(size - COUNT), COUNT);
    }
}
