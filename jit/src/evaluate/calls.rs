//! Calls: finding the targets, and then inlining or calling each.

use std::mem::offset_of;

use riser_interp::{CallLink, INLINE_CACHE_SIZE, Instance, Method, Ptr, TagTable, Vm};
use riser_nodes::{Binary, Callee, Label, Op, Slot};
use riser_shapes::{Mutability, Tag};
use smallvec::SmallVec;

use super::paths::grouped;
use super::speculation::RARELY;
use super::tuples::spread_shape;
use super::{Evaluator, Scope, UNSET};
use crate::ir::{Block, Call, Field, Inst, Target, Terminator, Ty, Value};

/// How often a call is taken to throw if it ever has.
const SOMETIMES: f32 = 0.05;

/// What a call's table runs for a shape, unless that throws or fails to link.
pub(super) fn answered_target(vm: &mut Vm, table: Ptr<TagTable>, receiver: Tag) -> Option<Ptr<Instance>> {
    let address = vm.answer(table, receiver).ok().filter(|&address| address != 0)?;
    // SAFETY: a call's table answers with the address of an instance, or with 0.
    Some(unsafe { Ptr::from_address(address) })
}

impl Evaluator<'_> {
    pub(super) fn call(&mut self, op: &Op) -> Option<()> {
        let Op::Call { callee, args, .. } = op else { unreachable!("{op:?} is no call") };
        let args: SmallVec<[Value; 8]> = args.iter().map(|&slot| self.get(slot)).collect();
        let Ok(link) = self.vm.link_call(self.scope().instance, op) else { return self.miss() };
        if !matches!(callee, Callee::Static(_)) {
            self.check_not_null(args[0])?;
        }
        let table = match link {
            CallLink::Direct(target) => return self.call_instance(target, &args),
            CallLink::ByShape(table) => table,
        };
        if matches!(callee, Callee::Virtual(_)) && self.is_passed_in(args[0]) {
            self.callbacks += self.builder.frequency();
        }
        self.assume_shape(args[0]);
        if let Some(target) = self.assume_target(args[0], *callee, table) {
            return self.call_instance(target, &args);
        }
        let cases = self.by_shape(args[0], INLINE_CACHE_SIZE);
        let answered = cases.known.into_iter().map(|(tag, path)| (answered_target(self.vm, table, tag), path));
        for (target, paths) in grouped(answered) {
            self.join(paths)?;
            match target {
                Some(target) => self.call_instance(target, &args),
                None => self.miss(),
            };
        }
        self.resume(cases.rest?);
        self.dispatch(table, &args)
    }

    /// Whether a value is one of the root's parameters, or is held in a final field of such a value.
    fn is_passed_in(&self, mut value: Value) -> bool {
        let graph = &self.builder.graph;
        while let Inst::Load { object, field: Field { mutability: Mutability::Final, .. } } = *graph.inst(value) {
            value = object;
        }
        graph.block(Block::ENTRY).params.contains(&value)
    }

    fn dispatch(&mut self, table: Ptr<TagTable>, args: &[Value]) -> Option<()> {
        let tag = self.builder.tag_of(args[0]);
        let target = self.builder.pure(Ty::Long, Inst::Lookup { table: table.address(), tag });
        let none = self.builder.long(0);
        let is_missing = self.builder.binary(Binary::EqLong, target, none);
        self.check(is_missing, false)?;
        let method = Inst::Peek { address: target, offset: offset_of!(Instance, method) as i32 };
        let (method, entry) =
            (self.builder.pure(Ty::Long, method), self.builder.long(offset_of!(Method, entry) as u64));
        let cell = self.builder.binary(Binary::AddLong, method, entry);
        let words = [&[target], args, &[cell]].concat();
        let value = self.invoke(Target::Indirect, words, self.result_type(), false)?;
        self.finish(Some(value))
    }

    fn call_instance(&mut self, target: Ptr<Instance>, args: &[Value]) -> Option<()> {
        if self.should_inline(target, args) {
            return self.inline(target, args, None);
        }
        if let Some(shortcuts) = self.worthwhile_shortcuts(target) {
            self.inline(target, args, Some(shortcuts))?;
        }
        if let Some(tag) = spread_shape(self.vm, target).filter(|_| self.result_type() == Ty::Ref) {
            return self.call_for_parts(target, args, tag);
        }
        let words = [&[self.builder.long(target.address())], args].concat();
        let value = self.invoke(Target::Cell(target.method.entry.as_ptr() as u64), words, self.result_type(), false)?;
        self.finish(Some(value))
    }

    /// Inlines all of a callee, or only its shortcuts. The path that goes on, if one does, must still make the call.
    fn inline(&mut self, target: Ptr<Instance>, args: &[Value], shortcuts: Option<Vec<Label>>) -> Option<()> {
        let (method, label) = (self.scope().instance.method, self.scope().label);
        let mut callee = Scope::new(target, self.builder.long(target.address()));
        callee.caller = Some((self.site(), self.frame(&method.liveness().across(method.template(), label))));
        (callee.args, callee.is_covered, callee.shortcuts) = (args.to_vec(), self.is_covered(), shortcuts);
        let slots = std::mem::replace(&mut self.path.slots, vec![UNSET; target.method.reps.len()]);
        self.scopes.push(callee);
        // An observer learns what was inlined from the sites, and plain arithmetic would leave none.
        if self.vm.is_observed() {
            self.site();
        }
        (0..).zip(args).for_each(|(slot, &arg)| self.assign(Slot(slot), arg));
        self.run(Label(0));
        let Scope { mut returns, mut throws, mut abandoned, .. } = self.scopes.pop()?;

        for path in returns.iter_mut().chain(&mut throws).map(|(path, _)| path).chain(&mut abandoned) {
            path.slots.clone_from(&slots);
            // A state inside the callee would still do, but it would keep the callee's values alive.
            path.checkpoint.take_if(|state| state.frames.len() > self.scopes.len());
        }
        for (path, value) in returns {
            self.resume(path);
            self.finish(Some(value));
        }
        for (path, exception) in throws {
            self.resume(path);
            self.throw(exception);
        }
        self.join(abandoned)
    }

    /// The type of what the current statement writes.
    pub(super) fn result_type(&self) -> Ty {
        let scope = self.scope();
        let written = scope.instance.method.template().stmt(scope.label).op.written();
        written.map_or(Ty::Void, |slot| Ty::of(self.rep(slot)))
    }

    /// Makes a call that may do anything, and hands on the path on which it throws.
    pub(super) fn invoke(&mut self, target: Target, args: Vec<Value>, ty: Ty, always_throws: bool) -> Option<Value> {
        let call = self.start_call(target, args, ty);
        self.end_call(call, always_throws)
    }

    pub(super) fn start_call(&mut self, target: Target, args: Vec<Value>, ty: Ty) -> Value {
        let caught = self.is_covered();
        let call = Call { target, args, site: self.site(), writes: true, caught };
        // `Threw` needs a value to refer to.
        self.effect(if caught && ty == Ty::Void { Ty::Int } else { ty }, Inst::Call(Box::new(call)))
    }

    pub(super) fn end_call(&mut self, value: Value, always_throws: bool) -> Option<Value> {
        if self.is_covered() {
            let threw = self.builder.append(Ty::Int, Inst::Threw(value));
            let usual = if self.scope().profile.threw { SOMETIMES } else { RARELY };
            let (returned, _) = self.split(threw, false, if always_throws { RARELY } else { 1.0 - usual });
            let exception = self.builder.append(Ty::Ref, Inst::Catch);
            self.throw(exception);
            self.resume(returned?);
        }
        if always_throws {
            self.builder.end(Terminator::Unreachable);
            return None;
        }
        Some(value)
    }
}
