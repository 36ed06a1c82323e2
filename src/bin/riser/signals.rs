//! What happens beside a running program: Ctrl-C, the deadline, and the passing on of output that waits in the buffer.
//!
//! A plain run is ended from outside and not by an interrupt, so its compiled loops need not poll.

use std::io::{self, IsTerminal, stdout};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread::{self, sleep};
use std::time::{Duration, Instant};

use riser::{Engine, Error, tooling};
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;

use crate::messages::status;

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

/// The engine keeps the time too, but cannot stop a program that is waiting for its input.
pub(crate) fn mind(engine: &mut Engine, timeout: Option<Duration>) -> io::Result<Minder> {
    let minder = Minder(Arc::new(AtomicBool::new(true)));
    if timeout.is_none() && stdout().is_terminal() {
        return Ok(minder);
    }
    let (flusher, is_running, start) = (tooling::flusher(engine), minder.0.clone(), Instant::now());
    thread::Builder::new().spawn(move || {
        while is_running.load(Ordering::Relaxed) {
            if timeout.is_some_and(|timeout| start.elapsed().saturating_sub(GRACE) > timeout) {
                std::process::exit(status(Err(Error::Timeout.into())));
            }
            sleep(TICK);
            flusher.flush();
        }
    })?;
    Ok(minder)
}

/// Has Ctrl-C and `kill` end the process as usual, but only after what has been printed is out.
pub(crate) fn flush_before_dying(engine: &mut Engine) -> io::Result<()> {
    // Output to a terminal never waits.
    if stdout().is_terminal() {
        return Ok(());
    }
    let flusher = tooling::flusher(engine);
    on_signals(&[SIGINT, SIGTERM], move |signal| {
        // The flush blocks if nobody is reading.
        let _ = thread::Builder::new().spawn(move || {
            sleep(GRACE);
            emulate_default_handler(signal)
        });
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
