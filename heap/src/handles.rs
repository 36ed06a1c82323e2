//! Roots that the heap keeps itself, for the host.

/// Keeps an object alive, and follows it when it moves, until it is released.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Handle(u32);

#[derive(Default)]
pub(crate) struct Handles {
    /// A released entry is 0, so all of them can be treated as roots.
    pub(crate) words: Vec<u64>,
    free: Vec<Handle>,
}

impl Handles {
    pub(crate) fn hold(&mut self, word: u64) -> Handle {
        let handle = self.free.pop().unwrap_or_else(|| {
            self.words.push(0);
            Handle(self.words.len() as u32 - 1)
        });
        self.words[handle.0 as usize] = word;
        handle
    }

    #[inline]
    pub(crate) fn get(&self, handle: Handle) -> u64 {
        self.words[handle.0 as usize]
    }

    pub(crate) fn release(&mut self, handle: Handle) {
        self.words[handle.0 as usize] = 0;
        self.free.push(handle);
    }
}
