//! The start and end of a call from the host, and the checks by which a call in between is stopped.

use std::sync::Arc;

use crate::alarm::{Alarm, is_call};
use crate::faults::{Abort, Fault, Outcome};
use crate::{Stop, Vm, stack};

impl Vm {
    /// Starts an outermost call from the host: its time runs from here, and an interrupt applies to it.
    #[inline(always)]
    pub fn begin_call(&mut self) {
        // After a call that never ended, because of a panic, this is still a new turn.
        self.alarm.set_turn((self.alarm.turn() + 1) | 1);
        if let Some(watchdog) = &self.watchdog {
            watchdog.notice_call();
        }
    }

    /// Ends that call, once no guest frame is left.
    #[inline(always)]
    pub fn end_call(&mut self) {
        self.alarm.set_turn((self.alarm.turn() | 1) + 1);
        if self.is_untidy {
            self.tidy();
        }
    }

    /// Whether an outermost call has begun and not ended.
    #[inline]
    pub fn is_in_call(&self) -> bool {
        is_call(self.alarm.turn())
    }

    /// A number that differs from one outermost call to the next.
    pub fn turn(&self) -> u64 {
        self.alarm.turn()
    }

    /// Why the current call must stop, if it must. The answer stays until the call ends.
    #[inline]
    pub fn stop(&self) -> Option<Stop> {
        self.alarm.stop()
    }

    pub fn alarm(&self) -> &Arc<Alarm> {
        &self.alarm
    }

    /// Whether compiled loops must look at the alarm. They need not while nobody can ring it.
    pub fn is_stoppable(&self) -> bool {
        self.is_stoppable.get()
    }

    /// Makes compiled loops look at the alarm from now on.
    pub fn make_stoppable(&self) {
        if !self.is_stoppable.replace(true) {
            self.discard_code();
        }
    }

    /// The slow path of any check of a limit's word. It does not collect.
    #[cold]
    pub fn answer_alarm(&mut self) -> Outcome<()> {
        self.publish_limits().map_or(Ok(()), |why| Err(self.abort(Abort::Stopped(why))))
    }

    /// The slow path of compiled code's check of its stack, which has reached `position`. It collects only if it throws.
    #[cold]
    pub fn check_stack(&mut self, position: usize) -> Outcome<()> {
        self.answer_alarm()?;
        if self.take_due_overflow() || position < self.stack_limit {
            Err(self.raise(Fault::StackOverflow))
        } else {
            Ok(())
        }
    }

    pub(crate) fn publish_limits(&self) -> Option<Stop> {
        self.alarm.set_limits(self.stack_limit, self.slots.limit)
    }

    /// Stops using all machine code. What is hot is compiled again.
    pub fn discard_code(&self) {
        if let Some(compiler) = self.compiler() {
            compiler.discard_code(self);
        }
    }

    /// Lets go of what a call that was cut short has left behind.
    #[cold]
    fn tidy(&mut self) {
        (self.is_untidy, self.is_overflow_due, self.abort) = (false, false, None);
        self.heap.restore_headroom();
        self.constants.release_abandoned();
        if std::mem::take(&mut self.has_overflowed) {
            self.release_stacks();
        }
    }

    /// Gives the pages of both stacks that are not in use back to the system, but for the first few.
    pub fn release_stacks(&mut self) {
        stack::release_unused(self.stack_limit..self.stack_base);
        self.slots.release_above(self.frame);
    }
}
