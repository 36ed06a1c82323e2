//! The thread that times an engine's calls, so that a call itself need not read a clock.
//!
//! It looks at the alarm's turn once a tick, and rings when it has seen the same call for the whole timeout. So a call
//! is never stopped early, and at most a tick late. Once the engine has been idle for a while the thread sleeps, and
//! the next call wakes it.

use std::io;
use std::sync::Arc;
use std::sync::atomic::Ordering::{Relaxed, SeqCst};
use std::sync::atomic::{AtomicBool, compiler_fence};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use crate::alarm::{Alarm, Stop, is_call};

const TICKS_PER_TIMEOUT: u32 = 16;
const MIN_TICK: Duration = Duration::from_micros(250);
const MAX_TICK: Duration = Duration::from_millis(25);
/// An engine that is called more often than this never has to wake the thread.
const IDLE_BEFORE_SLEEP: Duration = Duration::from_millis(100);
const STACK_BYTES: usize = 64 << 10;

#[derive(Default)]
struct Flags {
    is_asleep: AtomicBool,
    is_dismissed: AtomicBool,
}

pub(crate) struct Watchdog {
    flags: Arc<Flags>,
    thread: Option<JoinHandle<()>>,
}

impl Watchdog {
    pub(crate) fn start(alarm: Arc<Alarm>, timeout: Duration) -> io::Result<Watchdog> {
        let flags = Arc::new(Flags::default());
        let shared = flags.clone();
        let builder = thread::Builder::new().name("riser-watchdog".to_owned()).stack_size(STACK_BYTES);
        Ok(Watchdog { flags, thread: Some(builder.spawn(move || watch(&alarm, &shared, timeout))?) })
    }

    /// Follows the store of a call's turn.
    #[inline(always)]
    pub(crate) fn notice_call(&self) {
        compiler_fence(SeqCst);
        if self.flags.is_asleep.load(Relaxed) {
            self.wake();
        }
    }

    #[cold]
    fn wake(&self) {
        self.flags.is_asleep.store(false, SeqCst);
        self.thread.iter().for_each(|handle| handle.thread().unpark());
    }
}

impl Drop for Watchdog {
    fn drop(&mut self) {
        self.flags.is_dismissed.store(true, SeqCst);
        self.wake();
        _ = self.thread.take().map(JoinHandle::join);
    }
}

fn watch(alarm: &Alarm, flags: &Flags, timeout: Duration) {
    let tick = (timeout / TICKS_PER_TIMEOUT).clamp(MIN_TICK, MAX_TICK);
    let (mut seen, mut since) = (alarm.turn(), Instant::now());
    while !flags.is_dismissed.load(SeqCst) {
        let turn = alarm.turn();
        if turn != seen {
            (seen, since) = (turn, Instant::now());
            flags.is_asleep.store(false, SeqCst);
        }
        let elapsed = since.elapsed();
        if is_call(turn) && elapsed < timeout {
            thread::park_timeout(tick.min(timeout - elapsed));
        } else if is_call(turn) {
            alarm.ring(turn, Stop::Timeout);
            thread::park_timeout(tick);
        } else if elapsed < IDLE_BEFORE_SLEEP {
            thread::park_timeout(tick);
        } else if flags.is_asleep.swap(true, SeqCst) {
            thread::park();
        } else {
            // The engine has no fence between storing a turn and reading the flag, so a call that starts just now may
            // miss the flag. Its turn is seen a tick later, before the thread sleeps for good.
            thread::sleep(MIN_TICK);
        }
    }
}
