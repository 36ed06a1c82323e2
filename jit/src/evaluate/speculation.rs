//! Bets, and what is done instead of one that has been lost.
//!
//! A test that has always passed becomes a guard. Otherwise its failure is a path of its own, on which the runtime
//! carries out the whole statement: so every message, and every rare case, is the interpreter's.

use std::sync::Arc;

use riser_interp::{INLINE_CACHE_SIZE, Instance, Ptr};
use riser_nodes::{Binary, Op, SlotSet};
use riser_shapes::{Tag, Types};
use smallvec::SmallVec;

use super::Evaluator;
use super::paths::{Path, grouped};
use crate::ir::{Exit, Frame, FrameState, Inst, Position, Reason, Site, Target, Terminator, Ty, Value};

/// The probability of a path that is there only because a bet is not allowed.
pub(super) const RARELY: f32 = 0.002;
/// A megamorphic site tests for a shape only if that has this share of it.
const MIN_DOMINANT_SHARE: f32 = 0.05;
/// A shared root compares its instance with at most this many.
const MAX_COMPARED_INSTANCES: usize = 4;

/// The paths that an object's shape leads to.
#[derive(Default)]
pub(super) struct Cases {
    pub(super) known: Vec<(Tag, Path)>,
    /// For any other shape, unless there can be none or that is a guard's business.
    pub(super) rest: Option<Path>,
}

impl Evaluator<'_> {
    pub(super) fn may_bet(&self, reason: Reason) -> bool {
        let scope = self.scope();
        !(reason == Reason::Fault && scope.profile.threw)
            && self.history.allows(self.unit, scope.instance.method.index, scope.label, reason)
    }

    pub(super) fn site(&mut self) -> Site {
        let innermost = self.scopes.len() - 1;
        let scope = &mut self.scopes[innermost];
        let caller = scope.caller.as_ref().map(|&(site, _)| site);
        let position = Position { method: scope.instance.method.address(), label: scope.label, caller };
        *scope.site.get_or_insert_with(|| self.builder.graph.add_site(position))
    }

    /// The innermost frame, with these slots.
    pub(super) fn frame(&self, live: &SlotSet) -> Frame {
        let slots = live.iter().map(|slot| (slot, self.get(slot))).collect();
        Frame { instance: self.scope().instance_value, label: self.scope().label, slots }
    }

    /// A way out from before the current statement's effect.
    pub(super) fn exit(&mut self, reason: Reason) -> Box<Exit> {
        let state = self.path.checkpoint.take().unwrap_or_else(|| {
            let method = self.scope().instance.method;
            let innermost = self.frame(&method.liveness().before(method.template(), self.scope().label));
            let callers = self.scopes.iter().filter_map(|scope| Some(scope.caller.as_ref()?.1.clone()));
            Arc::new(FrameState { frames: callers.chain([innermost]).collect(), objects: Vec::new() })
        });
        let exit = Exit { state: FrameState::clone(&state), site: self.site(), reason };
        self.path.checkpoint = Some(state);
        Box::new(exit)
    }

    /// Appends an instruction that the interpreter must not do again.
    pub(super) fn effect(&mut self, ty: Ty, inst: Inst) -> Value {
        self.path.checkpoint = None;
        self.builder.append(ty, inst)
    }

    pub(super) fn deoptimize(&mut self, reason: Reason) -> Option<()> {
        let exit = self.exit(reason);
        self.builder.end(Terminator::Deoptimize(exit));
        None
    }

    pub(super) fn guard(&mut self, condition: Value, expect: bool, reason: Reason) -> Option<()> {
        match self.builder.truth(condition) {
            Some(holds) if holds == expect => {}
            Some(_) => return self.deoptimize(reason),
            None => {
                let exit = self.exit(reason);
                self.builder.append(Ty::Void, Inst::Guard { condition, expect, exit });
                self.builder.assume(condition, expect);
            }
        }
        Some(())
    }

    /// A test whose failure makes the statement throw.
    pub(super) fn check(&mut self, condition: Value, expect: bool) -> Option<()> {
        if self.may_bet(Reason::Fault) {
            return self.guard(condition, expect, Reason::Fault);
        }
        let (failed, goes_on) = self.split(condition, !expect, RARELY);
        self.scope_mut().faults.extend(failed);
        goes_on.then_some(())
    }

    /// A test whose failure leaves the statement to the runtime, which may or may not throw.
    pub(super) fn expect_or_miss(&mut self, condition: Value, expect: bool) -> Option<()> {
        if self.may_bet(Reason::Fault) && self.builder.truth(condition).is_none() {
            return self.guard(condition, expect, Reason::Fault);
        }
        let (failed, goes_on) = self.split(condition, !expect, RARELY);
        self.scope_mut().misses.extend(failed);
        goes_on.then_some(())
    }

    pub(super) fn check_not_null(&mut self, value: Value) -> Option<()> {
        let is_null = self.builder.is_null(value);
        self.check(is_null, false)
    }

    /// The statement throws on the current path.
    pub(super) fn fault<T>(&mut self) -> Option<T> {
        let never = self.builder.graph.int(0);
        self.check(never, true).and(None)
    }

    /// Leaves the statement to the runtime on the current path.
    pub(super) fn miss(&mut self) -> Option<()> {
        let path = self.suspend();
        self.scope_mut().misses.push(path);
        None
    }

    /// Goes on with a reference that is not null. Gives the path on which it is, if there is one, and tells whether
    /// there is another.
    pub(super) fn split_null(&mut self, value: Value) -> (Option<Path>, bool) {
        const NULL_SHARE: f32 = 0.2;
        let is_null = self.builder.is_null(value);
        if self.builder.truth(is_null).is_none() && !self.scope().profile.met_null && self.may_bet(Reason::Null) {
            return (None, self.guard(is_null, false, Reason::Null).is_some());
        }
        self.split(is_null, true, NULL_SHARE)
    }

    /// The shapes in the statement's profile that a value can have here, the most frequent first.
    pub(super) fn likely_shapes(&mut self, value: Value) -> SmallVec<[(Tag, u32); 4]> {
        let mut seen = self.scope().profile.shapes.clone();
        let (possible, bounds) = (self.builder.shapes(value), self.builder.bounds(value));
        seen.retain(|&mut (tag, _)| match &possible {
            Some(possible) => possible.contains(&tag),
            None => bounds.iter().all(|&bound| self.vm.is_instance(tag, bound)),
        });
        seen.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        seen
    }

    /// Splits the current path by the shape of an object, with at most `limit` tests.
    pub(super) fn by_shape(&mut self, object: Value, limit: usize) -> Cases {
        let mut likely = self.likely_shapes(object);
        let others = self.scope().profile.other_shapes;
        let possible = self.builder.shapes(object);
        let mut is_complete = !likely.is_empty() && others == 0 && self.may_bet(Reason::Shape);
        let mut remaining = likely.iter().map(|&(_, count)| count as f32).sum::<f32>();
        if let Some(possible) = possible {
            for tag in possible.into_iter().filter(|_| !is_complete) {
                if likely.iter().all(|&(seen, _)| seen != tag) {
                    likely.push((tag, 1));
                    remaining += 1.0;
                }
            }
        } else if others > 0 || likely.len() > limit {
            remaining += others as f32;
            likely.retain(|&mut (_, count)| count as f32 >= remaining * MIN_DOMINANT_SHARE);
            likely.truncate(limit.min(INLINE_CACHE_SIZE));
            is_complete = false;
        }

        let mut cases = Cases::default();
        for (position, &(tag, count)) in likely.iter().enumerate() {
            let matches = self.builder.has_tag(object, tag);
            if is_complete && position + 1 == likely.len() {
                cases.known.extend(self.guard(matches, true, Reason::Shape).map(|()| (tag, self.suspend())));
                return cases;
            }
            let (path, goes_on) = self.split(matches, true, (count as f32 / remaining.max(1.0)).min(1.0 - RARELY));
            remaining -= count as f32;
            cases.known.extend(path.map(|path| (tag, path)));
            if !goes_on {
                return cases;
            }
        }
        cases.rest = Some(self.suspend());
        cases
    }

    /// Evaluates the current statement. In a shared root it may be another statement for each instance.
    pub(super) fn for_each_instance(&mut self) {
        let scope = self.scope();
        let (usual, actual, label) = (scope.instance, scope.instance_value, scope.label);
        let is_constant = self.builder.graph.as_constant(actual).is_some();
        if is_constant || !has_type_nodes(&self.vm.shapes.types, &usual.method.template().stmt(label).op) {
            return self.attempt();
        }
        let mut instances = usual.method.instances();
        let is_complete = instances.len() <= MAX_COMPARED_INSTANCES && self.may_bet(Reason::Shape);
        instances.truncate(MAX_COMPARED_INSTANCES);
        let (mut cases, mut goes_on) = (Vec::new(), true);
        for (position, &instance) in instances.iter().enumerate() {
            let address = self.builder.long(instance.address());
            let is_it = self.builder.binary(Binary::EqLong, actual, address);
            let left = instances.len() - position;
            let path;
            (path, goes_on) = match is_complete && left == 1 {
                true => (self.guard(is_it, true, Reason::Shape).map(|()| self.suspend()), false),
                false => self.split(is_it, true, (1.0 / left as f32).min(1.0 - RARELY)),
            };
            cases.extend(path.map(|path| (self.vm.op(instance, label), (instance, path))));
            if !goes_on {
                break;
            }
        }
        if goes_on {
            self.delegate(None, false);
        }
        for (_, group) in grouped(cases) {
            self.scope_mut().instance = group[0].0;
            if self.join(group.into_iter().map(|(_, path)| path).collect()).is_some() {
                self.attempt();
            }
        }
        self.scope_mut().instance = usual;
    }

    /// Evaluates the current statement for the scope's instance, and then its slow paths.
    fn attempt(&mut self) {
        let (instance, label) = (self.scope().instance, self.scope().label);
        self.scope_mut().profile = self.vm.profile(instance, label).unwrap_or_default();
        match self.vm.linked_op(instance, label) {
            Some(op) => self.statement(&op),
            None => match self.vm.op(instance, label) {
                op if matches!(op, Op::Jump { .. }) || !self.may_bet(Reason::Unreached) => self.statement(&op),
                _ => self.deoptimize(Reason::Unreached),
            },
        };
        let scope = self.scope_mut();
        if scope.faults.is_empty() && scope.misses.is_empty() {
            return;
        }
        for (paths, throws) in [(std::mem::take(&mut scope.faults), true), (std::mem::take(&mut scope.misses), false)] {
            if self.join(paths).is_some() {
                self.delegate(Some(instance), throws);
            }
        }
    }

    /// Has the runtime carry out the current statement: for this instance, or else for the frame's own.
    fn delegate(&mut self, instance: Option<Ptr<Instance>>, always_throws: bool) -> Option<()> {
        let (method, label) = (self.scope().instance.method, self.scope().label);
        let op = &method.template().stmt(label).op;
        let (target, first) = match instance.and_then(|instance| self.vm.statement(instance, label).ok()) {
            Some(stub) => (Target::Cell(stub.method.entry.as_ptr() as u64), self.builder.long(stub.address())),
            None => (Target::Statement, self.scope().instance_value),
        };
        let args = std::iter::once(first).chain(op.read().into_iter().map(|slot| self.get(slot))).collect();
        let ty = if matches!(op, Op::IsInstance { .. }) { Ty::Int } else { self.result_type() };
        let value = self.invoke(target, args, ty, always_throws)?;
        match *op {
            Op::IsInstance { yes, no, .. } => {
                let (path, _) = self.split(value, true, 0.5);
                self.go(no);
                self.send(path, yes);
                None
            }
            _ => self.finish(Some(value)),
        }
    }
}

/// The instances of a method agree on representations, so only a type node can tell them apart.
pub(super) fn has_type_nodes(types: &Types, op: &Op) -> bool {
    match *op {
        Op::Cast { to: ty, .. }
        | Op::ClassOf { ty, .. }
        | Op::New { ty, .. }
        | Op::NewArray { element: ty, .. }
        | Op::IsInstance { of: ty, .. } => types.is_open(ty),
        Op::Call { type_args, .. } => types.is_list_open(type_args),
        _ => false,
    }
}
