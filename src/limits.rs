//! What an engine may use, and how the host stops it.
//!
//! Each outermost call from the host is bracketed by `Vm::begin_call` and `Vm::end_call`.

use std::sync::Arc;
use std::time::Duration;

use riser_interp::{Alarm, Stack, Stop, Vm};

use crate::state::lowerer;
use crate::{Builder, Engine, Error};

#[derive(Clone, Copy)]
pub(crate) struct Limits {
    pub(crate) max_heap: Option<usize>,
    pub(crate) max_stack: usize,
    pub(crate) timeout: Option<Duration>,
}

impl Default for Limits {
    fn default() -> Limits {
        Limits { max_heap: None, max_stack: Stack::DEFAULT_BYTES, timeout: None }
    }
}

/// Lets a timeout or an interrupt reach the engine's type checker.
pub(crate) fn watch_checking(vm: &mut Vm) {
    let alarm = vm.alarm().clone();
    lowerer(vm).typer().stop_when(move || alarm.stop().is_some());
}

impl Builder {
    /// The most bytes of live data that scripts may have. Past that they get an `OutOfMemoryError`.
    ///
    /// The default is a quarter of physical memory, and at most half of a container's. The least is 256 KB.
    pub fn max_heap(mut self, bytes: usize) -> Builder {
        self.limits.max_heap = Some(bytes);
        self
    }

    /// The most bytes of stack that scripts may use. Past that they get a `StackOverflowError`. The stack is the
    /// engine's own, so the size of the calling thread's does not matter.
    ///
    /// The default is 64 MB, and the least is 64 KB.
    pub fn max_stack(mut self, bytes: usize) -> Builder {
        self.limits.max_stack = bytes;
        self
    }

    /// The most time that each call from the host may take, loading included. Past that the call ends with
    /// [`Error::Timeout`], which no `catch` or `finally` of the script sees.
    ///
    /// The engine has a thread that keeps the time. By default there is no limit, and no thread.
    ///
    /// ```
    /// use std::time::Duration;
    ///
    /// use riser::{Engine, Error, Source};
    ///
    /// let mut engine = Engine::builder().timeout(Duration::from_millis(200)).build()?;
    /// let loaded = engine.load_all([Source::new("spin.scala", "@main def spin() = while true do ()")]);
    /// let ran = loaded.and_then(|_| engine.run_main(None, &[""; 0]));
    /// assert!(matches!(ran, Err(Error::Timeout)));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn timeout(mut self, timeout: Duration) -> Builder {
        self.limits.timeout = Some(timeout);
        self
    }
}

impl Engine {
    /// A way to stop this engine's calls from another thread.
    ///
    /// Loops are compiled to look for an interrupt only once there is an interrupter or a timeout. So get the first
    /// one before running anything hot, or that is compiled again.
    pub fn interrupter(&self) -> Interrupter {
        self.vm.make_stoppable();
        Interrupter(self.vm.alarm().clone())
    }
}

/// Stops an engine's call from another thread, or from a signal handler. It may outlive its engine.
#[derive(Clone, Debug)]
pub struct Interrupter(Arc<Alarm>);

impl Interrupter {
    /// Makes the call that is running end soon with [`Error::Interrupted`], which no `catch` or `finally` of the
    /// script sees. If none is running this does nothing, and it never affects a later call.
    ///
    /// It does not wait, allocate or take a lock, so it is safe in a signal handler.
    pub fn interrupt(&self) {
        self.0.interrupt();
    }
}

impl Error {
    pub(crate) fn stopped(why: Stop) -> Error {
        match why {
            Stop::Timeout => Error::Timeout,
            Stop::Interrupt => Error::Interrupted,
        }
    }
}
