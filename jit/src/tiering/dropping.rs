//! What becomes of code whose bet is lost, whose assumption is broken, or whose room is needed.

use riser_interp::{Compiler, Event, Inlined, Method, Vm};

use super::{Jit, State, Status, name_of};
use crate::history::Unit;
use crate::ir::{Position, Reason};
use crate::runtime::{Code, method_at};
use crate::{debug, reports};

/// Dropped code gathers profiles for a part of the threshold. That doubles with each drop, up to so many times.
const COOLING_DIVISOR: u32 = 4;
const MAX_DOUBLINGS: u32 = 8;

impl Jit {
    /// Stops using code, unless that has happened already, and blames a statement's bet. Frames that are in it go on.
    /// The unit is then interpreted at least `least_wait` times.
    pub(crate) fn drop_code(&self, vm: &mut Vm, code: &Code, culprit: Option<(Position, Reason)>, least_wait: u32) {
        let (state, unit) = (&mut *self.state.borrow_mut(), code.unit);
        if !matches!(state.units.get(&unit), Some(Status::Ready { entry, .. }) if *entry == code.entry) {
            return;
        }
        let method = vm.methods()[unit.method as usize];
        if let Some((position, reason)) = culprit {
            state.history.blame(unit, method_at(position).index, position.label, reason);
            report_drop(vm, unit, reports::inlined(&code.sites, position), reason);
        }
        self.runtime.retire(code.entry);
        let doublings = state.history.drops(unit).min(MAX_DOUBLINGS);
        let wait = |threshold: u32| (threshold.div_ceil(COOLING_DIVISOR) << doublings).max(least_wait);
        state.history.note_drop(unit);
        if unit.top.is_some() {
            state.units.insert(unit, Status::Cooling(wait(self.thresholds().iterations)));
        } else {
            state.units.insert(unit, Status::Interpreted);
            self.interpret_again(&method, wait(self.thresholds().calls as u32) as i32);
        }
    }

    pub(super) fn discard(&self, state: &mut State, vm: &Vm) {
        state.units.iter_mut().for_each(|(&unit, status)| self.withdraw(vm, unit, status, 0));
    }

    /// Drops the code whose assumptions new shapes have broken. It waits for profiles that have those shapes.
    pub(super) fn invalidate(&self, state: &mut State, vm: &mut Vm) {
        for (unit, position) in state.hierarchy.take_broken(vm) {
            let Some(status) = state.units.get_mut(&unit) else { continue };
            if matches!(status, Status::Ready { .. }) {
                report_drop(vm, unit, reports::inlined(&[], position), Reason::NewClass);
                state.history.note_drop(unit);
            }
            self.withdraw(vm, unit, status, (self.thresholds().calls as u32).div_ceil(COOLING_DIVISOR) as i32);
        }
    }

    /// Stops using a unit's code, if it has or is about to get some. A method is then interpreted so many times.
    fn withdraw(&self, vm: &Vm, unit: Unit, status: &mut Status, calls: i32) {
        match *status {
            Status::Queued => *status = Status::Outdated,
            Status::Ready { entry, .. } => {
                *status = Status::Interpreted;
                self.runtime.retire(entry);
                if unit.top.is_none() {
                    self.interpret_again(&vm.methods()[unit.method as usize], calls);
                }
            }
            _ => {}
        }
    }

    /// A full arena may hold the code of sources that are no longer used, so it is emptied, and what is still hot is
    /// compiled again. If it fills up again within the same call from the host, the rest is interpreted.
    pub(super) fn make_room(&self, state: &mut State, vm: &Vm, bytes: usize) {
        if self.config.eager || self.runtime.is_reclaim_due() || !self.runtime.has_room(bytes) {
            self.runtime.reclaim(vm);
        }
        if !self.runtime.has_room(bytes) && state.emptied_in.replace(vm.turn()) != Some(vm.turn()) {
            self.discard(state, vm);
            self.runtime.reclaim(vm);
        }
    }

    fn interpret_again(&self, method: &Method, calls: i32) {
        method.set_compiled(false);
        method.budget.set(calls);
        self.method_was_made(method);
    }
}

fn report_drop(vm: &mut Vm, unit: Unit, guard: Inlined, reason: Reason) {
    let root = reports::root(vm, unit);
    if debug::wants("trace") {
        let (method, label) = guard[0];
        eprintln!("dropped {}: {reason:?} in {}", name_of(&root.method, unit.top), name_of(&method, Some(label)));
    }
    vm.notify(|| Event::Dropped { root, guard, why: reports::lost_bet(reason) });
}
