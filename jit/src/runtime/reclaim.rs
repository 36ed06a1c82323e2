//! Freeing code that has been dropped.
//!
//! Compiled functions call each other through their methods' cells, so once a function is dropped only the frames that
//! are already in it can run it. Those are found by walking the stack, as the collector does.

use ahash::AHashSet;
use riser_interp::Vm;

use super::Runtime;

/// A walk is worth its cost once this much code is waiting.
const BATCH_BYTES: usize = 64 << 10;

impl Runtime {
    /// Notes that nothing will enter a function again.
    pub(crate) fn retire(&self, entry: usize) {
        self.installed.borrow_mut().retired.push(entry);
    }

    pub(crate) fn has_room(&self, bytes: usize) -> bool {
        self.installed.borrow().arena.as_ref().is_some_and(|arena| arena.place(bytes).is_some())
    }

    pub(crate) fn is_reclaim_due(&self) -> bool {
        let installed = self.installed.borrow();
        let bytes = installed.arena.iter().flat_map(|arena| installed.retired.iter().map(|&it| arena.length_of(it)));
        bytes.sum::<usize>() >= BATCH_BYTES
    }

    /// Frees the retired functions that no frame is in. The engine must be where it could collect.
    pub(crate) fn reclaim(&self, vm: &Vm) {
        let mut dead: AHashSet<usize> = self.installed.borrow().retired.iter().copied().collect();
        if dead.is_empty() {
            return;
        }
        for exit in vm.exits() {
            // SAFETY: each is the last exit of an activation that is waiting in the run time.
            unsafe {
                self.walk(exit, |code, _, _| {
                    dead.remove(&code.entry);
                    !dead.is_empty()
                });
            }
        }
        let installed = &mut *self.installed.borrow_mut();
        let Some(arena) = installed.arena.as_mut().filter(|_| !dead.is_empty()) else { return };
        installed.retired.retain(|entry| !dead.contains(entry));
        for entry in dead {
            for address in installed.return_addresses.remove(&entry).unwrap_or_default() {
                installed.safepoints.remove(&address);
            }
            // SAFETY: it is retired, and has no frame.
            unsafe { arena.free(entry) };
        }
    }
}
