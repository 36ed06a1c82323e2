//! Which slots hold a value that may still be read.
//!
//! The verifier requires that only parameters are live on entry, so a live slot has always been written. That makes
//! this the reference map of an interpreted frame, which is never cleared, and the content of a frame state.

use smallvec::{SmallVec, smallvec};

use crate::{Body, Label, Slot};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SlotSet(SmallVec<[u64; 2]>);

impl SlotSet {
    fn empty(slots: usize) -> SlotSet {
        SlotSet(smallvec![0; slots.div_ceil(64)])
    }

    pub fn contains(&self, slot: Slot) -> bool {
        self.0[slot.index() / 64] >> (slot.0 % 64) & 1 == 1
    }

    pub fn iter(&self) -> impl Iterator<Item = Slot> + '_ {
        let (mut next, mut rest) = (0, 0u64);
        // Valgrind takes the optimized code of a `flat_map` here for a use of uninitialized memory.
        std::iter::from_fn(move || {
            while rest == 0 {
                rest = *self.0.get(next as usize)?;
                next += 1;
            }
            let slot = Slot((next - 1) * 64 + rest.trailing_zeros());
            rest &= rest - 1;
            Some(slot)
        })
    }

    fn insert(&mut self, slot: Slot) {
        self.0[slot.index() / 64] |= 1 << (slot.0 % 64);
    }

    fn remove(&mut self, slot: Slot) {
        self.0[slot.index() / 64] &= !(1 << (slot.0 % 64));
    }

    fn add_all(&mut self, other: &SlotSet) {
        self.0.iter_mut().zip(&other.0).for_each(|(word, more)| *word |= more);
    }
}

/// Sets are kept for the statements that are jumped to, and for every so many others. The rest are worked out from
/// the next one down, so a long method does not cost its length times its slots.
#[derive(Debug)]
pub struct Liveness {
    kept: Vec<Option<Box<SlotSet>>>,
}

const KEEP_EVERY: u32 = 16;

impl Liveness {
    pub fn of(body: &Body) -> Liveness {
        let mut kept = vec![None; body.stmts.len()];
        let mut has_loops = false;
        for label in body.labels() {
            let targets = body.stmt(label).op.targets();
            has_loops |= targets.iter().any(|&to| to <= label);
            let periodic = label.0.is_multiple_of(KEEP_EVERY).then_some(label);
            for to in targets.into_iter().chain(body.handler(label)).chain(periodic) {
                kept[to.index()].get_or_insert_with(|| Box::new(SlotSet::empty(body.slots.len())));
            }
        }
        let mut liveness = Liveness { kept };
        while liveness.sweep(body) && has_loops {}
        liveness
    }

    /// About the most slots that are live at once.
    pub fn widest(&self) -> usize {
        let sizes = self.kept.iter().flatten().map(|set| set.0.iter().map(|word| word.count_ones() as usize).sum());
        sizes.max().unwrap_or(0)
    }

    /// The slots that are live as a statement starts.
    pub fn before(&self, body: &Body, label: Label) -> SlotSet {
        if let Some(set) = &self.kept[label.index()] {
            return (**set).clone();
        }
        let mut live = self.across(body, label);
        body.stmt(label).op.read().into_iter().for_each(|slot| live.insert(slot));
        live
    }

    /// The slots that are live while a statement's callee runs: not its operands, unless they are read again.
    pub fn across(&self, body: &Body, label: Label) -> SlotSet {
        let falls = body.stmt(label).op.falls_through();
        let mut live = if falls { self.before(body, label.next()) } else { SlotSet::empty(body.slots.len()) };
        self.step_back_to_effect(body, label, &mut live);
        live
    }

    /// Turns what is live in the next statement, if control falls into it, into what is live across this one.
    fn step_back_to_effect(&self, body: &Body, label: Label, live: &mut SlotSet) {
        let op = &body.stmt(label).op;
        if let Some(slot) = op.written() {
            live.remove(slot);
        }
        for to in op.targets().into_iter().chain(body.handler(label)) {
            if let Some(set) = &self.kept[to.index()] {
                live.add_all(set);
            }
        }
    }

    /// One backward pass. Tells whether it changed anything.
    fn sweep(&mut self, body: &Body) -> bool {
        let mut changed = false;
        let mut live = SlotSet::empty(body.slots.len());
        for label in body.labels().rev() {
            let op = &body.stmt(label).op;
            if !op.falls_through() {
                live.0.fill(0);
            }
            self.step_back_to_effect(body, label, &mut live);
            op.read().into_iter().for_each(|slot| live.insert(slot));
            if let Some(kept) = self.kept[label.index()].as_deref_mut().filter(|kept| **kept != live) {
                kept.clone_from(&live);
                changed = true;
            }
        }
        changed
    }
}
