//! References that follow an object without keeping it alive, and tell when it has died.

use crate::mark::Marks;
use crate::scavenge::forwarded;
use crate::{Barrier, Obj};

/// Entries are numbered densely, and a number is used again once its death has been taken.
#[derive(Default)]
pub struct Watched {
    /// 0 for an entry that is dead or free.
    words: Vec<u64>,
    /// The entries whose objects may still move.
    young: Vec<u32>,
    dead: Vec<u32>,
    free: Vec<u32>,
}

impl Watched {
    pub fn add(&mut self, object: Obj) -> u32 {
        let entry = self.free.pop().unwrap_or_else(|| {
            self.words.push(0);
            self.words.len() as u32 - 1
        });
        self.words[entry as usize] = object.word();
        self.young.push(entry);
        entry
    }

    /// Whether an entry follows this object.
    #[inline]
    pub fn is(&self, entry: u32, object: Obj) -> bool {
        self.words.get(entry as usize) == Some(&object.word())
    }

    #[inline]
    pub fn has_dead(&self) -> bool {
        !self.dead.is_empty()
    }

    /// An entry whose object has died, which this frees.
    pub fn take_dead(&mut self) -> Option<u32> {
        self.dead.pop().inspect(|&entry| self.free.push(entry))
    }

    /// How many entries are not known to be dead, and how many of those no collection has promoted.
    pub fn counts(&self) -> (usize, usize) {
        (self.words.len() - self.free.len() - self.dead.len(), self.young.len())
    }

    /// # Safety
    /// Every live object has just been marked, and a minor collection comes next.
    pub(crate) unsafe fn after_marking(&mut self, marks: &Marks) {
        for (entry, word) in (0..).zip(&mut self.words) {
            // SAFETY: an entry that is not 0 is an object of the heap.
            if *word != 0 && !unsafe { marks.has(*word as usize) } {
                *word = 0;
                self.dead.push(entry);
            }
        }
    }

    /// # Safety
    /// Every live young object has just been moved, and the space that they left is still as they left it.
    pub(crate) unsafe fn after_moving(&mut self, barrier: Barrier) {
        self.young.retain(|&entry| {
            let word = &mut self.words[entry as usize];
            if barrier.is_young(*word) {
                // SAFETY: a young entry is the place of an object before this collection.
                *word = unsafe { forwarded(*word) }.unwrap_or(0);
                self.dead.extend((*word == 0).then_some(entry));
            }
            barrier.is_young(*word)
        });
    }
}
