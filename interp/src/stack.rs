//! The machine stack that an engine runs on, so that how deep a script may go does not depend on the host's thread.

use std::io;
use std::mem::ManuallyDrop;
use std::ops::{Deref, DerefMut, Range};

use corosensei::stack::{DefaultStack, Stack as _};

const MIN_GUEST_BYTES: usize = 64 << 10;
const MAX_GUEST_BYTES: usize = 1 << 40;
/// Below the guest's limit: for natives, and for the front end, which lowers a method wherever it is first called.
const MARGIN_BYTES: usize = 96 << 20;

/// What stays of each stack when its pages are given back. It is a multiple of any page size.
pub(crate) const KEPT_BYTES: usize = 64 << 10;

/// Address space only: a page costs memory once it is touched.
pub struct Stack {
    memory: DefaultStack,
    guest_bytes: usize,
}

// SAFETY: it owns its mapping, and holds no frames between calls of `run`.
unsafe impl Send for Stack {}

impl Stack {
    pub const DEFAULT_BYTES: usize = 64 << 20;

    /// `guest_bytes` are for compiled frames, and for the passages between them and the interpreter.
    pub fn new(guest_bytes: usize) -> io::Result<Stack> {
        let guest_bytes = guest_bytes.clamp(MIN_GUEST_BYTES, MAX_GUEST_BYTES);
        Ok(Stack { memory: DefaultStack::new(guest_bytes + MARGIN_BYTES)?, guest_bytes })
    }

    pub fn run<R>(&mut self, work: impl FnOnce() -> R) -> R {
        corosensei::on_stack(&mut self.memory, work)
    }

    /// The addresses that guest code may use.
    pub fn guest(&self) -> Range<usize> {
        let base = self.memory.base().get();
        base - self.guest_bytes..base
    }
}

/// Gives back the pages that no frame is in of the stack with these addresses for its guest.
pub(crate) fn release_unused(guest: Range<usize>) {
    let (lowest, here) = (guest.start + KEPT_BYTES - MARGIN_BYTES, position());
    let top = if (guest.start - MARGIN_BYTES..guest.end).contains(&here) { here } else { guest.end };
    // SAFETY: the range is in the stack's mapping, and well below its youngest frame.
    unsafe { release(lowest..top - KEPT_BYTES) }
}

/// # Safety
/// The range is part of an anonymous mapping, and holds nothing that is needed.
pub(crate) unsafe fn release(range: Range<usize>) {
    let (start, end) = (range.start.next_multiple_of(KEPT_BYTES), range.end / KEPT_BYTES * KEPT_BYTES);
    if start < end {
        // SAFETY: passed on to the caller.
        unsafe { libc::madvise(start as *mut _, end - start, libc::MADV_DONTNEED) };
    }
}

/// A box of trees so deep that dropping them could overflow the host's stack, so that is done on another.
pub(crate) struct Deep<T: ?Sized>(ManuallyDrop<Box<T>>);

impl<T: ?Sized> Deep<T> {
    pub(crate) fn new(value: Box<T>) -> Deep<T> {
        Deep(ManuallyDrop::new(value))
    }
}

impl<T: ?Sized> Deref for Deep<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T: ?Sized> DerefMut for Deep<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.0
    }
}

impl<T: ?Sized> Drop for Deep<T> {
    fn drop(&mut self) {
        // SAFETY: the box is not used again.
        let value = unsafe { ManuallyDrop::take(&mut self.0) };
        match Stack::new(0) {
            Ok(mut stack) => stack.run(|| drop(value)),
            Err(_) => drop(value),
        }
    }
}

/// About where the stack pointer is.
#[inline(always)]
pub(crate) fn position() -> usize {
    let marker = 0u8;
    std::hint::black_box(&raw const marker) as usize
}
