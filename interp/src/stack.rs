//! The machine stack that an engine runs on, so that how deep a script may go does not depend on the host's thread.

use std::io;

use corosensei::stack::{DefaultStack, Stack as _};

/// For compiled frames, and for the passages between them and the interpreter.
const GUEST_BYTES: usize = 96 << 20;
/// Below the guest's limit: for natives, and for the front end, which lowers a method wherever it is first called.
const MARGIN_BYTES: usize = 96 << 20;

/// Address space only: a page costs memory once it is touched.
pub struct Stack(DefaultStack);

// SAFETY: it owns its mapping, and holds no frames between calls of `run`.
unsafe impl Send for Stack {}

impl Stack {
    pub fn new() -> io::Result<Stack> {
        DefaultStack::new(GUEST_BYTES + MARGIN_BYTES).map(Stack)
    }

    pub fn run<R>(&mut self, work: impl FnOnce() -> R) -> R {
        corosensei::on_stack(&mut self.0, work)
    }

    /// The lowest address that guest code may use.
    pub fn limit(&self) -> usize {
        self.0.base().get() - GUEST_BYTES
    }
}

/// About where the stack pointer is.
#[inline(always)]
pub(crate) fn position() -> usize {
    let marker = 0u8;
    std::hint::black_box(&raw const marker) as usize
}
