//! How another thread, or a signal handler, stops a call.
//!
//! Guest code already compares its position with the limit of its stack at every call. Ringing the alarm moves both
//! limits so that every such comparison fails, and loops look at the same words. The slow path then asks the alarm
//! what happened.
//!
//! A request names the call that it is meant for. One that comes too late costs the next call one trip down the slow
//! path, which puts the limits back. So starting and ending a call take one plain store each.

use std::sync::atomic::Ordering::{Relaxed, SeqCst};
use std::sync::atomic::{AtomicU64, AtomicUsize};

/// Why a call is being stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    Timeout,
    Interrupt,
}

/// What an engine shares with those who may stop it. It has only atomics, so every method is safe in a signal handler.
#[derive(Debug, Default)]
pub struct Alarm {
    /// The lowest address that compiled code may use of the machine stack, or [`Alarm::TRIPPED`].
    stack_limit: AtomicUsize,
    /// The end of the interpreter's stack of slots, or 0.
    slot_limit: AtomicUsize,
    /// Counts the starts and ends of calls from the host, so it is odd during one. Only the engine writes it.
    turn: AtomicU64,
    /// Twice the latest turn that was asked to stop, plus the [`Stop`].
    request: AtomicU64,
}

impl Alarm {
    /// No stack pointer is as high as this.
    pub const TRIPPED: usize = usize::MAX;

    /// Stops the call that is running, if one is.
    pub fn interrupt(&self) {
        self.ring(self.turn(), Stop::Interrupt);
    }

    /// Why the call that is running must stop, if it must.
    #[inline]
    pub fn stop(&self) -> Option<Stop> {
        let request = self.request.load(SeqCst);
        let why = if request % 2 == Stop::Timeout as u64 { Stop::Timeout } else { Stop::Interrupt };
        (request / 2 == self.turn() && is_call(request / 2)).then_some(why)
    }

    /// The address of the word that compiled code compares its stack pointer with.
    pub fn stack_limit_address(&self) -> u64 {
        self.stack_limit.as_ptr() as u64
    }

    pub(crate) fn ring(&self, turn: u64, why: Stop) {
        if is_call(turn) {
            self.request.fetch_max(turn * 2 + why as u64, SeqCst);
            self.trip();
        }
    }

    #[inline(always)]
    pub(crate) fn turn(&self) -> u64 {
        self.turn.load(Relaxed)
    }

    #[inline(always)]
    pub(crate) fn set_turn(&self, turn: u64) {
        self.turn.store(turn, Relaxed);
    }

    #[inline(always)]
    pub(crate) fn slot_limit(&self) -> usize {
        self.slot_limit.load(Relaxed)
    }

    #[inline(always)]
    pub(crate) fn is_tripped(&self) -> bool {
        self.slot_limit() == 0
    }

    /// Puts the true limits in place, unless the call must stop. A request is made before the limits are tripped, and
    /// is read here after they are set, so none is missed.
    pub(crate) fn set_limits(&self, stack: usize, slots: usize) -> Option<Stop> {
        self.stack_limit.store(stack, SeqCst);
        self.slot_limit.store(slots, SeqCst);
        self.stop().inspect(|_| self.trip())
    }

    /// Sends the next call down its slow path.
    pub(crate) fn trip(&self) {
        self.stack_limit.store(Alarm::TRIPPED, SeqCst);
        self.slot_limit.store(0, SeqCst);
    }
}

#[inline(always)]
pub(crate) fn is_call(turn: u64) -> bool {
    turn % 2 == 1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_request_holds_until_its_call_ends_and_no_longer() {
        let alarm = Alarm::default();
        alarm.set_turn(1);
        alarm.interrupt();
        assert_eq!((alarm.set_limits(8, 16), alarm.is_tripped()), (Some(Stop::Interrupt), true));
        alarm.set_turn(3);
        assert_eq!((alarm.set_limits(8, 16), alarm.slot_limit()), (None, 16));
    }

    #[test]
    fn a_late_request_neither_stops_the_next_call_nor_hides_its_own() {
        let alarm = Alarm::default();
        alarm.set_turn(2);
        alarm.interrupt();
        alarm.set_turn(3);
        alarm.ring(1, Stop::Timeout);
        assert_eq!(alarm.set_limits(8, 16), None);
        alarm.ring(3, Stop::Timeout);
        alarm.ring(1, Stop::Interrupt);
        assert_eq!(alarm.stop(), Some(Stop::Timeout));
    }
}
