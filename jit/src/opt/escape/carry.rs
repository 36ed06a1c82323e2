//! Carrying virtual objects around a loop.
//!
//! At the header, every object is assumed to stay virtual and every part to keep its value. A *slot* is what does
//! change: a parameter, or a part that has been seen to. A slot that enters with a virtual object is assumed to hold an
//! object of that form in every iteration, and no other slot the same one. The back edge checks all this.

use ahash::{AHashMap, AHashSet};

use super::state::{Fresh, Part, State};
use super::{Origin, Walk};
use crate::ir::{Block, Inst, Value};
use crate::opt::edit::jump_of;

/// What earlier walks have shown to be wrong. Objects are named by a loop's header and their identity there.
#[derive(Default)]
pub(super) struct Lessons {
    changing: AHashMap<(Block, Value), Vec<Part>>,
    escaping: AHashSet<(Block, Value)>,
    found_change: bool,
    found_escaping: Vec<(Block, Value)>,
}

impl Lessons {
    /// Ends a walk, and says whether it has learned anything. An object may only seem to escape because a part was
    /// wrongly taken to be constant, so escapes count only once no more parts change.
    pub(super) fn adopt(&mut self) -> bool {
        let escaping = std::mem::take(&mut self.found_escaping);
        let has_escapes = !escaping.is_empty();
        std::mem::take(&mut self.found_change) || {
            self.escaping.extend(escaping);
            has_escapes
        }
    }
}

/// What was assumed at a header.
#[derive(Default)]
pub(super) struct Carried {
    state: State,
    /// The virtual objects that are the same ones in every iteration.
    fixed: Vec<Value>,
    /// What each original parameter stands for.
    slots: Vec<Value>,
    params: Vec<Value>,
}

/// An attempt to enter a loop.
struct Entry {
    preheader: Block,
    header: Block,
    carried: Carried,
    args: Vec<Value>,
    /// The objects that a slot has taken over.
    taken: AHashSet<Value>,
}

/// An attempt fails with an object that has to be made before the loop.
type Attempt = Result<Value, Value>;

/// The check of a back edge.
struct Repeat<'a> {
    latch: Block,
    header: Block,
    carried: &'a Carried,
    args: AHashMap<Value, Value>,
    /// Each object at the back edge, with the object that it is at the header.
    claims: Vec<(Value, Value)>,
}

impl Walk<'_> {
    pub(super) fn enter_loop(&mut self, preheader: Block, header: Block) {
        loop {
            let mut entry =
                Entry { preheader, header, carried: Carried::default(), args: Vec::new(), taken: AHashSet::default() };
            match self.try_enter(&mut entry) {
                Err(object) => _ = self.materialize(preheader, object),
                Ok(()) => {
                    let params = self.graph.block(header).params.iter();
                    params.zip(&entry.carried.slots).for_each(|(&param, &slot)| self.aliases.set(param, slot));
                    self.plans[preheader.index()].args = entry.args;
                    let plan = &mut self.plans[header.index()];
                    (plan.params, plan.state) = (entry.carried.params.clone(), entry.carried.state.clone());
                    self.carried.insert(header, entry.carried);
                    return;
                }
            }
        }
    }

    fn try_enter(&mut self, entry: &mut Entry) -> Result<(), Value> {
        for &value in self.liveness.entering(entry.header) {
            let identity = self.aliases.get(value);
            let kept = self.keep(entry, identity)?;
            if kept != identity {
                entry.carried.state.set_made(identity, kept);
            }
        }
        let args = jump_of(self.graph, entry.preheader).args.clone();
        for (param, arg) in self.graph.block(entry.header).params.clone().into_iter().zip(args) {
            let slot = self.slot(entry, Origin::Param(param), self.aliases.get(arg))?;
            entry.carried.slots.push(slot);
        }
        Ok(())
    }

    /// A value that is the same in every iteration.
    fn keep(&mut self, entry: &mut Entry, value: Value) -> Attempt {
        let state = &self.plans[entry.preheader.index()].state;
        let Some(fresh) = state.fresh(value).cloned() else { return Ok(state.current(value)) };
        if entry.taken.contains(&value) || self.lessons.escaping.contains(&(entry.header, value)) {
            return Err(value);
        }
        if !entry.carried.fixed.contains(&value) {
            entry.carried.fixed.push(value);
            self.carry(entry, value, fresh)?;
        }
        Ok(value)
    }

    /// A value that changes, and is `first` on entry.
    fn slot(&mut self, entry: &mut Entry, origin: Origin, first: Value) -> Attempt {
        let state = &self.plans[entry.preheader.index()].state;
        let Some(fresh) = state.fresh(first).cloned() else {
            let param = self.graph.add(self.graph.ty(first), Inst::Param);
            entry.carried.params.push(param);
            entry.args.push(state.current(first));
            return Ok(param);
        };
        let identity = self.identities.of(self.graph, origin);
        let is_shared =
            fresh.form.has_identity() && (entry.carried.fixed.contains(&first) || !entry.taken.insert(first));
        if is_shared || self.lessons.escaping.contains(&(entry.header, identity)) {
            return Err(first);
        }
        self.carry(entry, identity, fresh)?;
        Ok(identity)
    }

    fn carry(&mut self, entry: &mut Entry, identity: Value, mut fresh: Fresh) -> Result<(), Value> {
        let changing = self.lessons.changing.get(&(entry.header, identity)).cloned().unwrap_or_default();
        for (part, held) in &mut fresh.parts {
            if !changing.contains(part) {
                *held = self.keep(entry, *held)?;
            }
        }
        for part in changing {
            let first = fresh.get(part).unwrap_or_else(|| self.graph.zero(part.ty()));
            fresh.set(part, self.slot(entry, Origin::Part(entry.header, identity, part), first)?);
        }
        entry.carried.state.set_virtual(identity, fresh);
        Ok(())
    }

    pub(super) fn repeat_loop(&mut self, latch: Block, header: Block) {
        let carried = self.carried.remove(&header).unwrap_or_default();
        let mut repeat = Repeat { latch, header, carried: &carried, args: AHashMap::default(), claims: Vec::new() };
        carried.fixed.iter().for_each(|&object| self.match_object(&mut repeat, object, object));
        for (&slot, arg) in carried.slots.iter().zip(jump_of(self.graph, latch).args.clone()) {
            self.match_slot(&mut repeat, slot, self.aliases.get(arg));
        }
        for param in &carried.params {
            // A parameter has no argument only if the walk has already learned something.
            let arg = self.materialize(latch, repeat.args.get(param).copied().unwrap_or(*param));
            self.plans[latch.index()].args.push(arg);
        }
        let state = &self.plans[latch.index()].state;
        let made = repeat.claims.iter().filter(|&&(object, _)| state.fresh(object).is_none());
        self.lessons.found_escaping.extend(made.map(|&(_, identity)| (header, identity)));
    }

    fn match_slot(&mut self, repeat: &mut Repeat, slot: Value, next: Value) {
        if repeat.carried.state.fresh(slot).is_none() {
            repeat.args.insert(slot, next);
        } else if repeat.carried.fixed.contains(&next)
            && self.plans[repeat.latch.index()].state.fresh(next).is_some_and(|fresh| fresh.form.has_identity())
        {
            self.lessons.found_escaping.push((repeat.header, slot));
        } else {
            self.match_object(repeat, slot, next);
        }
    }

    /// Checks that `next`, at the back edge, can be the header's object `identity` in the next iteration.
    fn match_object(&mut self, repeat: &mut Repeat, identity: Value, next: Value) {
        let state = self.plans[repeat.latch.index()].state.clone();
        let is_claimed = repeat.claims.iter().any(|claim| claim.0 == next);
        let (Some(assumed), Some(found)) = (repeat.carried.state.fresh(identity), state.fresh(next)) else {
            return self.lessons.found_escaping.push((repeat.header, identity));
        };
        if assumed.form != found.form || is_claimed && found.form.has_identity() {
            return self.lessons.found_escaping.push((repeat.header, identity));
        }
        if found.form.has_identity() || identity == next {
            repeat.claims.push((next, identity));
        }
        let key = (repeat.header, identity);
        let changing = self.lessons.changing.get(&key).cloned().unwrap_or_default();
        let added = found.parts.iter().filter(|&&(part, _)| assumed.get(part).is_none());
        for &(part, _) in assumed.parts.iter().chain(added) {
            let zero = self.graph.zero(part.ty());
            let (before, after) = (assumed.get(part).unwrap_or(zero), found.get(part).unwrap_or(zero));
            if changing.contains(&part) {
                self.match_slot(repeat, before, after);
            } else if state.current(before) != state.current(after) {
                self.lessons.changing.entry(key).or_default().push(part);
                self.lessons.found_change = true;
            }
        }
    }
}
