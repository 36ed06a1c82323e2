//! How a native that may be long, or large, keeps to the engine's limits.

use std::time::{Duration, Instant};

use super::{Context, Failure};
use crate::alarm::Alarm;
use crate::faults::Fault;

/// Nothing that is safe in a signal handler can wake a sleeper on every system, so it looks at the alarm this often.
const NAP: Duration = Duration::from_millis(5);
/// Buffers up to this size are not worth asking about.
const FREE_BYTES: usize = 64 << 10;

/// Tells whether the host's call must stop, to a native that has views into the heap and so cannot lend its context.
#[derive(Clone, Copy)]
pub struct Watch<'a>(Option<&'a Alarm>);

impl Watch<'_> {
    pub const NEVER: Watch<'static> = Watch(None);

    /// Whether [`Watch::check`] can ever fail.
    pub fn is_stoppable(self) -> bool {
        self.0.is_some()
    }

    #[inline]
    pub fn check(self) -> Result<(), Failure> {
        self.0.and_then(Alarm::stop).map_or(Ok(()), |why| Err(Failure::Stopped(why)))
    }
}

impl<'a> Context<'a> {
    /// Fails if the host's call must stop. A native that may take long asks now and then.
    #[inline]
    pub fn poll(&mut self) -> Result<(), Failure> {
        self.watch().check()
    }

    #[inline]
    pub fn watch(&self) -> Watch<'a> {
        // SAFETY: the engine, which is borrowed for `'a`, keeps the same alarm for as long as it lives.
        Watch(self.vm.is_stoppable().then(|| unsafe { &*std::sync::Arc::as_ptr(&self.vm.alarm) }))
    }

    /// Waits for this long, unless the host's call must stop first.
    pub fn sleep(&mut self, duration: Duration) -> Result<(), Failure> {
        let (start, nap) = (Instant::now(), if self.vm.is_stoppable() { NAP } else { duration });
        while let Some(left) = duration.checked_sub(start.elapsed()).filter(|left| !left.is_zero()) {
            std::thread::sleep(left.min(nap));
            self.poll()?;
        }
        Ok(())
    }

    /// The limit on live data.
    pub fn max_heap(&self) -> usize {
        self.vm.heap.stats().max_bytes as usize
    }

    /// Fails with OutOfMemoryError unless the heap could take this many more bytes. A native asks before it makes
    /// something outside the heap that can be much bigger than its arguments. This may collect.
    #[inline]
    pub fn afford(&mut self, bytes: usize) -> Result<(), Failure> {
        if bytes <= FREE_BYTES || self.has_room_for(bytes) {
            return Ok(());
        }
        if bytes <= self.max_heap() {
            self.collect()?;
        }
        if self.has_room_for(bytes) { Ok(()) } else { Err(Failure::Fault(Fault::OutOfMemory)) }
    }

    fn has_room_for(&self, bytes: usize) -> bool {
        (self.vm.heap.stats().used_bytes as usize).saturating_add(bytes) <= self.max_heap()
    }
}
