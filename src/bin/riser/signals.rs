//! What happens beside a running program: Ctrl-C, the deadline, and the passing on of output that waits in the buffer.
//!
//! A plain run is ended from outside and not by an interrupt, so its compiled loops need not poll.

use std::io::{self, IsTerminal, stdout};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread::{self, sleep};
use std::time::Duration;

use riser::{Engine, Error, tooling};
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;

use crate::messages::{TIMED_OUT, status};

/// The longest that output waits.
const TICK: Duration = Duration::from_millis(100);
/// How long a program gets to stop by itself, and a last flush to get through.
const GRACE: Duration = Duration::from_millis(500);

/// While this lives, output is passed on from time to time, and a program that outlasts its timeout is ended.
pub(crate) struct Minder(Arc<AtomicBool>);

impl Drop for Minder {
    fn drop(&mut self) {
        self.0.store(false, Ordering::Relaxed);
    }
}

/// The engine keeps the time too, but cannot stop a program that is waiting to read or to write.
pub(crate) fn mind(engine: &mut Engine, timeout: Option<Duration>) -> io::Result<Minder> {
    let minder = Minder(Arc::new(AtomicBool::new(true)));
    // Output to a terminal never waits.
    if !stdout().is_terminal() {
        let (flusher, is_running) = (tooling::flusher(engine), minder.0.clone());
        thread::Builder::new().spawn(move || {
            while is_running.load(Ordering::Relaxed) {
                sleep(TICK);
                flusher.flush();
            }
        })?;
    }
    if let Some(timeout) = timeout {
        let (flusher, is_running) = (tooling::flusher(engine), minder.0.clone());
        thread::Builder::new().spawn(move || {
            sleep(timeout + GRACE);
            if is_running.load(Ordering::Relaxed) {
                after_grace(|| std::process::exit(TIMED_OUT));
                flusher.flush();
                std::process::exit(status(Err(Error::Timeout.into())));
            }
        })?;
    }
    Ok(minder)
}

/// Ends the process in a while, in case its last words block because nobody is reading.
fn after_grace(end: impl FnOnce() + Send + 'static) {
    let _ = thread::Builder::new().spawn(move || {
        sleep(GRACE);
        end();
    });
}

/// Has Ctrl-C and `kill` end the process as usual, but only after what has been printed is out.
pub(crate) fn flush_before_dying(engine: &mut Engine) -> io::Result<()> {
    // Output to a terminal never waits.
    if stdout().is_terminal() {
        return Ok(());
    }
    let flusher = tooling::flusher(engine);
    on_signals(&[SIGINT, SIGTERM], move |signal| {
        after_grace(move || _ = emulate_default_handler(signal));
        flusher.flush();
        let _ = emulate_default_handler(signal);
    })
}

/// Calls `react` on another thread for each Ctrl-C.
pub(crate) fn on_interrupt(mut react: impl FnMut() + Send + 'static) -> io::Result<()> {
    on_signals(&[SIGINT], move |_| react())
}

fn on_signals(wanted: &[i32], react: impl FnMut(i32) + Send + 'static) -> io::Result<()> {
    let mut signals = Signals::new(wanted)?;
    thread::Builder::new().spawn(move || signals.forever().for_each(react)).map(drop)
}
