//! What the compiler remembers from one compilation to the next.
//!
//! A guard that fails is blamed on its statement, and after a few failures that statement is compiled with a slow
//! path instead. A unit that has been dropped too often makes no bets at all. So recompilation settles.

use ahash::AHashMap;
use riser_interp::Method;
use riser_nodes::{Label, Slot};
use riser_shapes::Tag;

use crate::ir::Reason;

/// A unit that has been dropped this often is compiled with the paths that have never run.
const MAX_UNREACHED_DROPS: u32 = 20;
/// One that has been dropped this often is compiled without any speculation.
const MAX_DROPS: u32 = 32;
/// A statement stops betting on shapes after meeting a new one this often.
const MAX_SHAPE_LOSSES: u32 = 4;

/// What is compiled as one function: a method, or the rest of one from the top of a loop.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Unit {
    pub(crate) method: u32,
    pub(crate) top: Option<Label>,
    /// A slot that is live at that loop, and the shape of the object that it has whenever this code is entered.
    pub(crate) callback: Option<(Slot, Tag)>,
}

impl Unit {
    pub(crate) const fn whole(method: u32) -> Unit {
        Unit { method, top: None, callback: None }
    }

    /// The slots that its code takes, after the instance.
    pub(crate) fn inputs(self, method: &Method) -> Vec<Slot> {
        match self.top {
            None => (0..method.template().params).map(Slot).collect(),
            Some(top) => method.liveness().before(method.template(), top).iter().collect(),
        }
    }
}

/// What a method's own compilation came to.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Summary {
    /// In instructions.
    pub(crate) size: usize,
    /// How many virtual calls a run makes on what it was passed, which a caller that inlined it might settle.
    pub(crate) callbacks: f32,
    /// Whether a loop of its own makes a polymorphic one.
    pub(crate) is_split: bool,
    /// How much of its budget has gone on its callees' callbacks, and not on calls of its own.
    pub(crate) charged: i32,
}

#[derive(Default)]
pub(crate) struct History {
    drops: AHashMap<Unit, u32>,
    /// By the root's method, and then the statement's, since a bet may be bad only where it is inlined.
    losses: AHashMap<(u32, u32, Label, Reason), u32>,
    summaries: Vec<Summary>,
}

impl History {
    pub(crate) fn allows(&self, unit: Unit, method: u32, label: Label, reason: Reason) -> bool {
        let most = match reason {
            // The interpreter goes down the path, so it is never unreached again.
            Reason::Unreached => return self.drops(unit) < MAX_UNREACHED_DROPS,
            Reason::Shape => MAX_SHAPE_LOSSES,
            Reason::Null | Reason::Fault | Reason::Hoisted | Reason::NewClass => 1,
        };
        let lost = self.losses.get(&(unit.method, method, label, reason)).copied().unwrap_or(0);
        self.drops(unit) < MAX_DROPS && lost < most
    }

    pub(crate) fn blame(&mut self, unit: Unit, method: u32, label: Label, reason: Reason) {
        *self.losses.entry((unit.method, method, label, reason)).or_default() += 1;
    }

    pub(crate) fn drops(&self, unit: Unit) -> u32 {
        self.drops.get(&unit).copied().unwrap_or(0)
    }

    pub(crate) fn note_drop(&mut self, unit: Unit) {
        *self.drops.entry(unit).or_default() += 1;
    }

    /// All zeros for a method that has not been compiled.
    pub(crate) fn summary(&self, method: u32) -> Summary {
        self.summaries.get(method as usize).copied().unwrap_or_default()
    }

    pub(crate) fn summary_mut(&mut self, method: u32) -> &mut Summary {
        if self.summaries.len() <= method as usize {
            self.summaries.resize(method as usize + 1, Summary::default());
        }
        &mut self.summaries[method as usize]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const UNIT: Unit = Unit::whole(1);

    #[test]
    fn a_lost_bet_is_not_made_again_in_the_same_root() {
        let mut history = History::default();
        history.blame(UNIT, 7, Label(3), Reason::Fault);
        assert!(!history.allows(UNIT, 7, Label(3), Reason::Fault));
        assert!(history.allows(UNIT, 7, Label(3), Reason::Shape));
        assert!(history.allows(UNIT, 7, Label(4), Reason::Fault));
        assert!(history.allows(Unit::whole(2), 7, Label(3), Reason::Fault));
    }

    #[test]
    fn a_unit_that_keeps_failing_stops_betting() {
        let mut history = History::default();
        for drops in 0..=MAX_DROPS {
            let allowed = [Reason::Unreached, Reason::Shape].map(|reason| history.allows(UNIT, 1, Label(0), reason));
            assert_eq!(allowed, [drops < MAX_UNREACHED_DROPS, drops < MAX_DROPS]);
            history.note_drop(UNIT);
        }
    }
}
