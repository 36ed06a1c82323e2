//! The machine stack that an engine runs on, so that how deep a script may go does not depend on the host's thread.

use std::io;
use std::ops::Range;

use corosensei::stack::{DefaultStack, Stack as _};

const MIN_GUEST_BYTES: usize = 64 << 10;
const MAX_GUEST_BYTES: usize = 1 << 40;
/// Below the guest's limit: for natives, and for the front end, which lowers a method wherever it is first called.
const MARGIN_BYTES: usize = 96 << 20;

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

/// About where the stack pointer is.
#[inline(always)]
pub(crate) fn position() -> usize {
    let marker = 0u8;
    std::hint::black_box(&raw const marker) as usize
}
