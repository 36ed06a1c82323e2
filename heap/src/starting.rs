//! An allocator for the first few megabytes that a process's own Rust code asks for.
//!
//! A short script spends a quarter of its time in page faults if a general allocator spreads the front end's many
//! sizes over pages of their own. Here all sizes are cut from one region, most of it in huge pages that cost one fault
//! each. Freed blocks are reused for their own size. Once the region is used up, the general allocator takes over.

use std::alloc::{GlobalAlloc, Layout};
use std::cell::Cell;
use std::ptr;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use crate::memory::HUGE_PAGE;
use crate::{KB, MB};

/// The start of the region has small pages, so that the least of scripts keeps no more than it uses.
const SMALL_PAGED: usize = MB;
const REGION: usize = SMALL_PAGED + 3 * HUGE_PAGE;
/// The alignment of every block, and the step between the small sizes.
const GRAIN: usize = 16;
/// Sizes above this are powers of two.
const MAX_SMALL: usize = 512;
const MAX_BLOCK: usize = 512 * KB;
const SIZES: usize = MAX_SMALL / GRAIN + (MAX_BLOCK / MAX_SMALL).ilog2() as usize + 1;

/// `START` before the region is mapped, and if it cannot be. No address is within a region's length above either.
const UNCLAIMED: usize = usize::MAX - 2 * REGION;
const ABSENT: usize = UNCLAIMED + 1;
static START: AtomicUsize = AtomicUsize::new(UNCLAIMED);

/// One thread's share of the region: what it has freed, and for the first thread to allocate also the unused rest.
struct Share {
    next: Cell<usize>,
    end: Cell<usize>,
    /// For each size, a list that is linked through the first words of its blocks.
    free: [Cell<*mut u8>; SIZES],
}

thread_local! {
    static SHARE: Share = const { Share { next: Cell::new(0), end: Cell::new(0), free: [const { Cell::new(ptr::null_mut()) }; SIZES] } };
}

/// Stands in front of the general allocator `A`.
pub struct StartingAllocator<A>(pub A);

/// The number of the size that holds `bytes`, and that size.
#[inline(always)]
fn size_for(bytes: usize) -> (usize, usize) {
    if bytes <= MAX_SMALL {
        return (bytes.div_ceil(GRAIN), bytes.next_multiple_of(GRAIN));
    }
    let size = bytes.next_power_of_two();
    (MAX_SMALL / GRAIN + (size / MAX_SMALL).ilog2() as usize, size)
}

#[inline(always)]
fn is_in_region(block: *mut u8) -> bool {
    (block as usize).wrapping_sub(START.load(Relaxed)) < REGION
}

impl Share {
    #[inline(always)]
    fn take(&self, layout: Layout) -> Option<*mut u8> {
        if layout.size() > MAX_BLOCK || layout.align() > GRAIN {
            return None;
        }
        let (number, size) = size_for(layout.size());
        let freed = self.free[number].get();
        if !freed.is_null() {
            // SAFETY: a block on the list is unused, aligned, and starts with the link that `give` wrote.
            self.free[number].set(unsafe { freed.cast::<*mut u8>().read() });
            return Some(freed);
        }
        if self.end.get() - self.next.get() < size && !(START.load(Relaxed) == UNCLAIMED && self.claim()) {
            return None;
        }
        Some(self.next.replace(self.next.get() + size) as *mut u8)
    }

    /// # Safety
    ///
    /// `block` must have come from `take` with this size, on any thread, and must not be used again.
    #[inline(always)]
    unsafe fn give(&self, block: *mut u8, bytes: usize) {
        // SAFETY: the block is ours again, and every size has room for a link.
        unsafe { block.cast::<*mut u8>().write(self.free[size_for(bytes).0].replace(block)) }
    }

    #[cold]
    fn claim(&self) -> bool {
        if START.compare_exchange(UNCLAIMED, ABSENT, Relaxed, Relaxed).is_err() {
            return false;
        }
        let Some(mapping) = crate::memory::map(REGION + HUGE_PAGE) else { return false };
        let huge = (mapping.start + SMALL_PAGED).next_multiple_of(HUGE_PAGE);
        let start = huge - SMALL_PAGED;
        crate::memory::prefer_huge_pages(huge..start + REGION);
        // Whatever hands a block to another thread orders this store before that thread's loads.
        START.store(start, Relaxed);
        self.next.set(start);
        self.end.set(start + REGION);
        true
    }
}

// SAFETY: blocks of the region are aligned, large enough and handed out once at a time, and the region is never
// unmapped. Every other block is `A`'s from its birth to its end.
unsafe impl<A: GlobalAlloc> GlobalAlloc for StartingAllocator<A> {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promises are the ones that `A` needs.
        SHARE.with(|share| share.take(layout)).unwrap_or_else(|| unsafe { self.0.alloc(layout) })
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as in `alloc`, and a block that is taken has room for the layout.
        unsafe {
            let Some(block) = SHARE.with(|share| share.take(layout)) else { return self.0.alloc_zeroed(layout) };
            block.write_bytes(0, layout.size());
            block
        }
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the address tells whose block it is, and the caller has finished with it.
        unsafe {
            match is_in_region(block) {
                true => SHARE.with(|share| share.give(block, layout.size())),
                false => self.0.dealloc(block, layout),
            }
        }
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, bytes: usize) -> *mut u8 {
        // SAFETY: the caller vouches for the block and for the new layout. The copy fits both blocks.
        unsafe {
            if !is_in_region(block) {
                return self.0.realloc(block, layout, bytes);
            } else if bytes <= MAX_BLOCK && size_for(bytes) == size_for(layout.size()) {
                return block;
            }
            let moved = self.alloc(Layout::from_size_align_unchecked(bytes, layout.align()));
            if !moved.is_null() {
                ptr::copy_nonoverlapping(block, moved, bytes.min(layout.size()));
                self.dealloc(block, layout);
            }
            moved
        }
    }
}

#[cfg(test)]
mod tests {
    use std::alloc::System;

    use super::*;

    /// A block whose every byte is its mark.
    struct Marked(usize, Layout, u8);

    static ALLOCATOR: StartingAllocator<System> = StartingAllocator(System);

    /// Makes, resizes and frees blocks at random, and returns those that are left.
    fn churn(mut blocks: Vec<Marked>, mut seed: usize) -> Vec<Marked> {
        let mut random = |below: usize| {
            seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            (seed >> 33) % below
        };
        for step in 0..20_000 {
            let scale = if step % 100 == 0 { 21 } else { 12 };
            let largest = 1 << random(scale);
            let (bytes, choice) = (1 + random(largest), random(5));
            let old = (choice < 2 && !blocks.is_empty()).then(|| blocks.swap_remove(random(blocks.len())));
            let holds = |at: usize, bytes: usize, mark: u8| {
                // SAFETY: these bytes of a live block have been written.
                unsafe { std::slice::from_raw_parts(at as *const u8, bytes) }.iter().all(|&byte| byte == mark)
            };
            // SAFETY: each block is used within its layout, and given back once.
            unsafe {
                let (block, layout) = match old {
                    Some(Marked(at, layout, mark)) if choice == 0 => {
                        assert!(holds(at, layout.size(), mark));
                        ALLOCATOR.dealloc(at as *mut u8, layout);
                        continue;
                    }
                    Some(Marked(at, layout, mark)) => {
                        let block = ALLOCATOR.realloc(at as *mut u8, layout, bytes);
                        assert!(holds(block as usize, bytes.min(layout.size()), mark));
                        (block, Layout::from_size_align(bytes, layout.align()).unwrap())
                    }
                    None => {
                        let layout = Layout::from_size_align(bytes, 1 << random(7)).unwrap();
                        let block = ALLOCATOR.alloc_zeroed(layout);
                        assert!(holds(block as usize, bytes, 0));
                        (block, layout)
                    }
                };
                assert_eq!(block as usize % layout.align(), 0);
                block.write_bytes(step as u8, bytes);
                blocks.push(Marked(block as usize, layout, step as u8));
            }
        }
        blocks
    }

    #[test]
    fn blocks_keep_their_contents_across_threads_and_past_the_region() {
        let blocks = (1..4).fold(Vec::new(), churn);
        let ordinary = blocks.iter().filter(|block| block.1.align() <= GRAIN && block.1.size() <= MAX_BLOCK);
        let (inside, outside): (Vec<_>, Vec<_>) = ordinary.partition(|block| is_in_region(block.0 as *mut u8));
        assert!(!inside.is_empty() && !outside.is_empty());
        churn(std::thread::spawn(|| churn(blocks, 5)).join().unwrap(), 6);
    }
}
