//! The heap as its owner sees it: allocating, storing references, and asking for a collection (`collecting`) or a walk
//! (`walking`).

mod collecting;
mod walking;

use riser_shapes::{LENGTH_OFFSET, Rep, Shape, Tag};

pub use self::collecting::OutOfMemory;
use crate::handles::Handles;
use crate::layouts::{Layouts, References};
use crate::machine::default_heap_bytes;
use crate::mark::Marks;
use crate::memory::Memory;
use crate::object::HASH_OFFSET;
use crate::old::OldSpace;
use crate::pacing::{Pacing, Stress};
use crate::young::Nursery;
use crate::{Barrier, Handle, KB, MB, Obj, Roots, WORD, Watched, elements_size, move_bytes};

const MIN_HEAP: usize = 256 * KB;
const MAX_HEAP: usize = 1 << 40;
/// The old space has this many addresses for each byte of the limit, since its objects cannot be moved together.
const ADDRESSES_PER_BYTE: usize = 3;
/// Addresses for what is tenured without asking, between one collection and the next.
const TENURED_RESERVE: usize = 16 * MB;
const HASH_SEED: u32 = 0x2545_F491;

#[derive(Clone, Copy, Debug, Default)]
pub struct HeapConfig {
    /// The limit on live data. The default is a quarter of physical memory, and at most half of a container's.
    pub max_bytes: Option<usize>,
    /// Collect often, poison freed memory, and verify the heap now and then.
    pub stress: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct HeapStats {
    pub allocated_bytes: u64,
    /// All collections, the full ones too.
    pub collections: u64,
    pub full_collections: u64,
    pub promoted_bytes: u64,
    /// The size of all objects that are not known to be dead.
    pub used_bytes: u64,
    pub max_bytes: u64,
}

pub struct Heap {
    nursery: Nursery,
    barrier: Barrier,
    old: OldSpace,
    marks: Marks,
    layouts: Layouts,
    handles: Handles,
    watched: Watched,
    pacing: Pacing,
    stress: Option<Stress>,
    /// How many allocations are left before the one that is to fail.
    fuse: Option<u64>,
    /// What was live when the limit was first found passed, until the data fits again. Whole edens may have been
    /// promoted before that, through no fault of the program's.
    overdrawn_at: Option<usize>,
    tenured_since_collection: usize,
    last_hash: u32,
    /// Leaves out the objects that are now in eden.
    stats: HeapStats,
    _memory: Memory,
}

impl Heap {
    /// Reserves addresses and touches none. If the process may not have enough of them, the limit is lowered, and if
    /// it may not have even the fewest there is no heap.
    pub fn try_new(config: HeapConfig) -> Option<Heap> {
        let mut max_bytes = config.max_bytes.unwrap_or_else(default_heap_bytes).clamp(MIN_HEAP, MAX_HEAP);
        let memory = loop {
            let old_size = max_bytes * ADDRESSES_PER_BYTE + Heap::spare_addresses(max_bytes);
            match Memory::reserve(old_size, Nursery::reservation(Pacing::max_eden(max_bytes))) {
                Some(memory) => break memory,
                None if max_bytes > MIN_HEAP => max_bytes = (max_bytes / 4 * 3).max(MIN_HEAP),
                None => return None,
            }
        };
        let pacing = Pacing::new(max_bytes);
        Some(Heap {
            nursery: Nursery::new(memory.young.clone(), if config.stress { 0 } else { pacing.eden }),
            barrier: Barrier::new(&memory),
            old: OldSpace::new(memory.old.clone()),
            marks: Marks::new(&memory),
            layouts: Layouts::default(),
            handles: Handles::default(),
            watched: Watched::default(),
            pacing,
            stress: config.stress.then(Stress::default),
            fuse: None,
            overdrawn_at: None,
            tenured_since_collection: 0,
            last_hash: HASH_SEED,
            stats: HeapStats { max_bytes: max_bytes as u64, ..HeapStats::default() },
            _memory: memory,
        })
    }

    /// Describes the next shape, in order of [`Tag::index`].
    pub fn register(&mut self, shape: &Shape) {
        self.layouts.add(shape);
    }

    pub fn registered(&self) -> usize {
        self.layouts.len()
    }

    /// A zeroed instance, which is always young. `None` means: collect, and try again.
    #[inline(always)]
    pub fn try_object(&mut self, tag: Tag, size: u32) -> Option<Obj> {
        let address = self.nursery.allocate_zeroed(size as usize)?;
        // SAFETY: the memory has just been allocated.
        Some(unsafe { Obj::create(address, tag) })
    }

    /// An instance is always born young, so no collection makes room for one that is larger than eden.
    pub fn has_nursery_for(&self, size: u32) -> bool {
        size as usize <= self.pacing.eden
    }

    /// A zeroed array or string, which is old if it is large. `None` means: collect, and try again.
    #[inline]
    pub fn try_elements(&mut self, tag: Tag, element_size: u32, length: u32) -> Option<Obj> {
        let size = elements_size(element_size, length);
        let address = self.nursery.allocate_zeroed(size).or_else(|| self.try_large(size))?;
        // SAFETY: the memory has just been allocated, with room for the elements.
        Some(unsafe { create_elements(address, tag, length) })
    }

    /// A copy of an object with an identity of its own. `None` means: collect [`Heap::size_of`] it, and try again.
    pub fn try_clone(&mut self, original: Obj) -> Option<Obj> {
        let size = self.size_of(original);
        let address = self.nursery.allocate(size).or_else(|| self.try_large(size))?;
        // SAFETY: the memory has just been allocated, with the original's size.
        unsafe {
            original.at::<u8>(0).copy_to_nonoverlapping(address as *mut u8, size);
            let copy = Obj::create(address, original.tag());
            self.record_object(copy);
            Some(copy)
        }
    }

    /// A zeroed instance that never moves. This never collects, and ignores the limit until the next collection.
    pub fn tenured_object(&mut self, tag: Tag, size: u32) -> Obj {
        // SAFETY: the memory has just been allocated.
        unsafe { Obj::create(self.tenured(size as usize), tag) }
    }

    /// Like [`Heap::tenured_object`], for an array or a string.
    pub fn tenured_elements(&mut self, tag: Tag, element_size: u32, length: u32) -> Obj {
        // SAFETY: the memory has just been allocated, with room for the elements.
        unsafe { create_elements(self.tenured(elements_size(element_size, length)), tag, length) }
    }

    /// Stores a reference in a field.
    ///
    /// # Safety
    /// The object has a reference at `offset`, and `value` is 0 or an object of this heap.
    #[inline(always)]
    pub unsafe fn write_ref(&mut self, object: Obj, offset: u32, value: u64) {
        // SAFETY: passed on to the caller.
        unsafe { self.write_slot(object.at(offset), value) }
    }

    /// Stores a frame word in a field, with the barrier if it is a reference.
    ///
    /// # Safety
    /// The object has a `rep` at `offset`, and `word` is one.
    #[inline(always)]
    pub unsafe fn write(&mut self, object: Obj, offset: u32, rep: Rep, word: u64) {
        // SAFETY: passed on to the caller.
        unsafe { if rep == Rep::Ref { self.write_ref(object, offset, word) } else { object.store(offset, rep, word) } }
    }

    /// Stores a reference in an array.
    ///
    /// # Safety
    /// The array has more than `index` references, and `value` is 0 or an object of this heap.
    #[inline(always)]
    pub unsafe fn write_element(&mut self, array: Obj, index: u32, value: u64) {
        // SAFETY: passed on to the caller.
        unsafe { self.write_slot(array.element(index, Rep::Ref).cast(), value) }
    }

    /// Copies `count` elements between arrays of references, which may be the same array.
    ///
    /// # Safety
    /// Both ranges are within their arrays.
    pub unsafe fn copy_refs(&mut self, from: Obj, start: u32, to: Obj, at: u32, count: u32) {
        let (source, target) = (from.element(start, Rep::Ref), to.element(at, Rep::Ref));
        let size = count as usize * WORD;
        let slots = |first: *mut u8| first as usize..first as usize + size;
        // SAFETY: the ranges are references within their arrays, and each is checked to be old where that matters.
        unsafe {
            move_bytes(target, source, size);
            if count > 0 && !self.is_young(to) && (self.is_young(from) || self.barrier.may_hold_young(slots(source))) {
                self.barrier.record_all(slots(target));
            }
        }
    }

    /// The barrier for an object whose references have been stored without one, since the last collection.
    pub fn record_object(&mut self, object: Obj) {
        if self.is_young(object) {
            return;
        }
        let address = object.address();
        // SAFETY: the object is old, and its layout says which words are references.
        unsafe {
            match self.layouts.describe(object, object.tag()).1 {
                References::Run(run) => self.barrier.record_all(address + run.start..address + run.end),
                fields => fields.for_each(|at| self.barrier.record(address + at, *((address + at) as *const u64))),
            }
        }
    }

    /// Whether the object may still move.
    #[inline(always)]
    pub fn is_young(&self, object: Obj) -> bool {
        self.barrier.is_young(object.word())
    }

    pub fn size_of(&self, object: Obj) -> usize {
        self.layouts.describe(object, object.tag()).0
    }

    /// A positive number that stays with the object. It depends only on how many objects were asked before.
    pub fn identity_hash(&mut self, object: Obj) -> i32 {
        // SAFETY: the high half of every header is the hash.
        let hash = unsafe { &mut *object.at::<u32>(HASH_OFFSET) };
        while *hash == 0 {
            // Marsaglia's xorshift.
            self.last_hash ^= self.last_hash << 13;
            self.last_hash ^= self.last_hash >> 17;
            self.last_hash ^= self.last_hash << 5;
            *hash = self.last_hash >> 1;
        }
        *hash as i32
    }

    pub fn hold(&mut self, object: Obj) -> Handle {
        self.handles.hold(object.word())
    }

    /// Where the object of a handle is now. The handle must not have been released.
    #[inline]
    pub fn held(&self, handle: Handle) -> Obj {
        // SAFETY: an entry is 0 or a root, which collections keep up to date.
        unsafe { Obj::from_nullable(self.handles.get(handle)) }.expect("the handle has been released")
    }

    pub fn release(&mut self, handle: Handle) {
        self.handles.release(handle);
    }

    #[inline]
    pub fn watched(&self) -> &Watched {
        &self.watched
    }

    pub fn watched_mut(&mut self) -> &mut Watched {
        &mut self.watched
    }

    pub fn stats(&self) -> HeapStats {
        let newborn = self.nursery.newborn().len();
        HeapStats {
            allocated_bytes: self.stats.allocated_bytes + newborn as u64,
            used_bytes: (self.old.used() + self.nursery.aged().len() + newborn) as u64,
            ..self.stats
        }
    }

    /// Where in a `Heap` the bump pointer is. Compiled code allocates by adding to it, if the sum is at most the word
    /// at [`Heap::LIMIT_OFFSET`]. It must then write the header, every reference and all elements.
    pub const TOP_OFFSET: usize = std::mem::offset_of!(Heap, nursery.top);
    pub const LIMIT_OFFSET: usize = std::mem::offset_of!(Heap, nursery.limit);

    /// The constants of the write barrier, which are the same for the heap's whole life.
    pub fn barrier(&self) -> Barrier {
        self.barrier
    }

    /// The size of the old objects that are not known to be dead.
    pub fn old_bytes(&self) -> usize {
        self.old.used()
    }

    /// Runs `work` with the handles added to the roots.
    fn with_handles<T>(&mut self, roots: &mut Roots, work: impl FnOnce(&mut Heap, &mut Roots) -> T) -> T {
        let mut held = std::mem::take(&mut self.handles.words);
        let result = work(self, &mut |visit| {
            roots(visit);
            held.iter_mut().for_each(visit);
        });
        self.handles.words = held;
        result
    }

    /// The addresses that the old space keeps free for what cannot be refused: promotion, and tenured objects.
    fn spare_addresses(max_bytes: usize) -> usize {
        4 * Pacing::max_eden(max_bytes) + TENURED_RESERVE
    }

    /// Whether the old space can take `size` more bytes before a full collection is due.
    fn old_admits(&self, size: usize) -> bool {
        self.old.used() + size <= self.pacing.old_limit
            && self.old.has_room(size, Heap::spare_addresses(self.pacing.max_bytes))
    }

    #[cold]
    fn try_large(&mut self, size: usize) -> Option<usize> {
        if size <= self.pacing.large() || !self.old_admits(size) || self.fuse == Some(0) {
            return None;
        }
        self.fuse = self.fuse.map(|left| left - 1);
        Some(self.tenured(size))
    }

    fn tenured(&mut self, size: usize) -> usize {
        self.stats.allocated_bytes += size as u64;
        self.tenured_since_collection += size;
        self.old.allocate_zeroed(size)
    }

    #[inline(always)]
    unsafe fn write_slot(&mut self, slot: *mut u64, value: u64) {
        // SAFETY: the caller says that the slot is a reference in an object.
        unsafe {
            slot.write(value);
            self.barrier.record(slot as usize, value);
        }
    }
}

/// # Safety
/// `address` is the start of memory that has just been allocated for that many elements.
#[inline(always)]
unsafe fn create_elements(address: usize, tag: Tag, length: u32) -> Obj {
    // SAFETY: passed on to the caller.
    unsafe {
        let object = Obj::create(address, tag);
        object.at::<u32>(LENGTH_OFFSET).write(length);
        object
    }
}
