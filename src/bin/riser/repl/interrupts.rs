//! Ctrl-C while an input runs.

use std::io::{self, IsTerminal, stdin};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use riser::Interrupter;

use crate::messages::INTERRUPTED;
use crate::signals;

#[derive(Default)]
pub(super) struct Interrupts {
    running: Mutex<Option<Interrupter>>,
    has_come: AtomicBool,
}

impl Interrupts {
    /// Between inputs, the editor sees to Ctrl-C on a terminal. With a pipe it ends the command.
    pub(super) fn catch() -> io::Result<Arc<Interrupts>> {
        let interrupts = Arc::new(Interrupts::default());
        let (shared, is_piped) = (interrupts.clone(), !stdin().is_terminal());
        signals::on_interrupt(move || match &*shared.running.lock().unwrap_or_else(PoisonError::into_inner) {
            Some(interrupter) => {
                interrupter.interrupt();
                shared.has_come.store(true, Ordering::SeqCst);
            }
            None if is_piped => std::process::exit(INTERRUPTED),
            None => {}
        })?;
        Ok(interrupts)
    }

    /// Since the work began.
    pub(super) fn has_come(&self) -> bool {
        self.has_come.load(Ordering::SeqCst)
    }

    /// Does work that Ctrl-C stops, and tells whether that came.
    pub(super) fn during<R>(&self, interrupter: Interrupter, work: impl FnOnce() -> R) -> (R, bool) {
        let set = |running| *self.running.lock().unwrap_or_else(PoisonError::into_inner) = running;
        set(Some(interrupter));
        let result = work();
        set(None);
        (result, self.has_come.swap(false, Ordering::SeqCst))
    }
}
