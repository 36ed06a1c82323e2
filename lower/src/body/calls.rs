//! Calls, and the reads and writes of members, which the typed tree also has as calls.
//!
//! A field is used directly and a method is called directly wherever nothing can override them.

use riser_nodes::{Callee, Op, Slot};
use riser_shapes::{self as shapes, ClassId, Kind};
use riser_typer::{Call, ExprKind, Flags, Receiver, Sym, SymbolKind, Type};

use super::sites::{Arguments, Use};
use super::{Builder, Dest, THROWABLE, Value};
use crate::Lowered;
use crate::erasure::{Nodes, argument_for};
use crate::fields::{Field, Role};
use crate::functions::Function;

impl Builder<'_> {
    pub(super) fn call(&mut self, call: &Call, dest: Option<Dest>) -> Lowered<Value> {
        let any = self.cx.typer.any_type();
        let using =
            Use { member: call.member, on: any, type_args: &call.type_args, args: Arguments::Trees(&call.args) };
        match &call.receiver {
            Receiver::None => self.call_local_method(using, dest),
            Receiver::Super { class, exact } => self.call_super(*class, *exact, using, dest),
            Receiver::Value(receiver) => {
                let using = Use { on: receiver.ty, ..using };
                if let Some(module) = self.cx.module_named(receiver) {
                    return self.use_module(module, using, dest);
                }
                if let ExprKind::This(class) = receiver.kind
                    // In a constructor `x` is the parameter, but `this.x` may be overridden.
                    && (receiver.span == self.span || self.is_final(call.member))
                    && let Some(value) = self.use_own_member(class, using, dest)?
                {
                    return Ok(value);
                }
                let value = match self.cx.class_id(self.cx.owner(call.member)) {
                    ClassId::OBJECT => self.any_operand(receiver, &call.args)?,
                    _ => self.operand(receiver, &call.args)?,
                };
                self.use_member(value, using, dest)
            }
        }
    }

    /// Uses a member of `this` with no receiver, if it is a constructor's parameter or a call can be a jump.
    fn use_own_member(&mut self, class: Sym, using: Use<'_>, dest: Option<Dest>) -> Lowered<Option<Value>> {
        if class != self.cx.owner(using.member) {
            return Ok(None);
        }
        if let Some(&slot) = self.parameters.get(&using.member) {
            return self.stored_value(using.member, self.read(slot), using.on, dest).map(Some);
        }
        if self.can_repeat(using, dest) {
            return self.tail_call(None, using).map(Some);
        }
        Ok(None)
    }

    /// Uses a member of a static object. The object is left alone if it has no state and nothing to initialize.
    pub(super) fn use_module(&mut self, module: Sym, using: Use<'_>, dest: Option<Dest>) -> Lowered<Value> {
        let member = using.member;
        if let Some(value) = self.use_own_member(module, using, dest)? {
            return Ok(value);
        }
        if self.cx.has(member, Flags::NATIVE) {
            return self.native(None, using, dest);
        }
        let is_own_method = self.cx.kind_of(member) == SymbolKind::Method && self.cx.owner(member) == module;
        if is_own_method && self.cx.is_plain(module) {
            let callee = Callee::Static(self.cx.functions.id(Function::Static(member)));
            return self.invoke(callee, None, using, dest);
        }
        let receiver = self.this(module)?;
        self.use_member(receiver, using, dest)
    }

    pub(super) fn use_member(&mut self, receiver: Value, using: Use<'_>, dest: Option<Dest>) -> Lowered<Value> {
        let owner = self.cx.owner(using.member);
        if self.cx.class_id(owner) == ClassId::OBJECT
            && let Some(value) = self.use_object_member(&receiver, using, dest)?
        {
            return Ok(value);
        }
        let known = self.known_target(using.member, using.on);
        let using = Use { member: known.unwrap_or(using.member), ..using };
        let receiver = self.as_receiver(receiver, using);
        match known {
            Some(_) => self.use_directly(receiver, using, dest),
            None => {
                let callee = Callee::Virtual(self.cx.functions.selector(using.member, None));
                self.invoke(callee, Some(receiver), using, dest)
            }
        }
    }

    /// The receiver as an instance of the member's owner. If that takes a cast, it is to the receiver's static class.
    fn as_receiver(&mut self, receiver: Value, using: Use<'_>) -> Value {
        let owner = self.cx.class_kind(self.cx.owner(using.member));
        if owner == Kind::ANY || self.flows(receiver.kind, owner) {
            return self.coerce(receiver, owner);
        }
        if self.value_class(using.on).is_some() {
            return self.unboxed_instance(receiver, using.on);
        }
        let own = self.kind(using.on);
        let wanted = if self.flows(own, owner) { own } else { owner };
        self.coerce(receiver, wanted)
    }

    /// The member that is sure to answer, if the receiver's class makes no difference or is known.
    pub(super) fn known_target(&mut self, member: Sym, on: Type) -> Option<Sym> {
        if self.is_final(member) {
            return Some(member);
        }
        let class = self.cx.class_of(on).filter(|&class| self.cx.is_final_class(class))?;
        let is_member = self.cx.bases(class).contains(&self.cx.owner(member));
        if is_member { self.cx.typer.implementation(class, member, None) } else { None }
    }

    pub(super) fn is_final(&self, member: Sym) -> bool {
        let symbol = self.cx.typer.symbol(member);
        match symbol.partner {
            Some(var) if symbol.kind == SymbolKind::Setter => self.is_final(var),
            _ if symbol.has(Flags::DEFERRED) => false,
            _ => symbol.has(Flags::PRIVATE | Flags::FINAL) || self.cx.is_final_class(symbol.owner),
        }
    }

    /// Uses exactly this member, of a receiver that has its owner's class.
    pub(super) fn use_directly(&mut self, receiver: Value, using: Use<'_>, dest: Option<Dest>) -> Lowered<Value> {
        let member = using.member;
        if self.cx.has(member, Flags::NATIVE) {
            return self.native(Some(receiver), using, dest);
        }
        if self.cx.is_stored(member) {
            let field = self.field_of(member)?;
            let kind = if field.kind.rep().is_some() { field.kind } else { self.site(using).result };
            let kind = self.result_kind(member, kind, dest);
            let object = self.in_slot(receiver);
            let value = self.get_field(object, field.id, kind, dest.filter(|_| !self.cx.has(member, Flags::BY_NAME)));
            return self.stored_value(member, value, using.on, dest);
        }
        if let (SymbolKind::Setter, Some(var)) = (self.cx.kind_of(member), self.cx.typer.symbol(member).partner) {
            let (field, site) = (self.field_of(var)?, self.site(using));
            let object = self.in_slot(receiver);
            for value in self.arguments(&site, using.args)? {
                self.set_field(object, field, value);
            }
            return Ok(Value::UNIT);
        }
        if self.can_repeat(using, dest) && self.keeps_class_arguments(using) {
            return self.tail_call(Some(receiver), using);
        }
        let callee = Callee::Final(self.cx.functions.id(Function::Member(member)));
        self.invoke(callee, Some(receiver), using, dest)
    }

    /// What reading a val gives, when its field holds `stored`.
    fn stored_value(&mut self, member: Sym, stored: Value, on: Type, dest: Option<Dest>) -> Lowered<Value> {
        if !self.cx.has(member, Flags::BY_NAME) {
            return Ok(stored);
        }
        let (thunk, kind) = (self.in_slot(stored), self.site(Use::plain(member, on, &[])).result);
        self.force(thunk, kind, dest)
    }

    pub(super) fn field_of(&mut self, member: Sym) -> Lowered<Field> {
        match self.cx.field(self.cx.owner(member), Role::Value(member)) {
            Some(field) => Ok(field),
            None => self.fail(format!("`{}` has no field", self.cx.typer.name(member))),
        }
    }

    /// A slot for a field to take the value from. A generic field converts for itself.
    pub(super) fn for_field(&mut self, field: Field, value: Value) -> Slot {
        let kind = if field.kind.rep().is_some() { field.kind } else { value.kind };
        self.pass(value, kind)
    }

    pub(super) fn set_field(&mut self, object: Slot, field: Field, value: Value) {
        let value = self.for_field(field, value);
        self.code.emit(Op::SetField { object, field: field.id, value });
    }

    fn call_super(&mut self, class: Sym, exact: bool, using: Use<'_>, dest: Option<Dest>) -> Lowered<Value> {
        let receiver = self.this(class)?;
        let using = Use { on: self.cx.typer.own_type(class), ..using };
        if !exact && self.cx.has(class, Flags::TRAIT) {
            let callee = Callee::Virtual(self.cx.functions.selector(using.member, Some(class)));
            return self.invoke(callee, Some(receiver), using, dest);
        }
        // What follows a class in a linearization is the same in all of its subclasses.
        let next = if exact { None } else { self.cx.typer.implementation(class, using.member, Some(class)) };
        self.use_directly(receiver, Use { member: next.unwrap_or(using.member), ..using }, dest)
    }

    fn call_local_method(&mut self, using: Use<'_>, dest: Option<Dest>) -> Lowered<Value> {
        if self.can_repeat(using, dest) {
            return self.tail_call(None, using);
        }
        let site = self.site(using);
        let args = self.argument_slots(None, &site, using.args)?;
        let type_args = self.type_arguments(&site, using);
        let value = self.call_local(using.member, args, &type_args, site.result, dest)?;
        Ok(self.after_call(using.member, value))
    }

    pub(super) fn invoke(
        &mut self,
        callee: Callee,
        receiver: Option<Value>,
        using: Use<'_>,
        dest: Option<Dest>,
    ) -> Lowered<Value> {
        let site = self.site(using);
        let args = self.argument_slots(receiver, &site, using.args)?;
        let type_args = self.type_arguments(&site, using);
        let result = self.result_kind(using.member, site.result, dest);
        let value = self.emit_call(callee, &type_args, args, result, dest);
        Ok(self.after_call(using.member, value))
    }

    /// Control does not go past a call whose result is declared to be Nothing, unless a cast has lied.
    fn after_call(&mut self, member: Sym, result: Value) -> Value {
        if !self.cx.member_kinds(member).diverges {
            return result;
        }
        self.throw_null_pointer();
        Value::NULL
    }

    pub(super) fn throw_null_pointer(&mut self) {
        let exception = self.pass(Value::NULL, THROWABLE);
        self.code.emit(Op::Throw { exception });
    }

    pub(super) fn emit_call(
        &mut self,
        callee: Callee,
        type_args: &[shapes::Type],
        args: Vec<Slot>,
        result: Kind,
        dest: Option<Dest>,
    ) -> Value {
        let type_args = self.types.list(type_args);
        if let Some(left) = self.bounce(callee, type_args, &args, dest) {
            return left;
        }
        let dst = (result != Kind::UNIT && dest != Some(Dest::Discard)).then(|| self.target(result, dest));
        self.code.emit(Op::Call { dst, callee, type_args, args: args.into() });
        dst.map_or(Value::UNIT, |dst| self.read(dst))
    }

    /// Calls a method in `riser.runtime` that is not generic.
    pub(super) fn helper<const N: usize>(
        &mut self,
        name: &'static str,
        args: [Slot; N],
        result: Kind,
        dest: Option<Dest>,
    ) -> Value {
        let callee = Callee::Static(self.cx.functions.id(Function::Helper(name)));
        self.emit_call(callee, &[], args.into(), result, dest)
    }

    /// Calls a method in `riser.runtime` that has a type parameter for each of its parameters.
    pub(super) fn generic_helper(
        &mut self,
        name: &'static str,
        args: &[Value],
        result: Kind,
        dest: Option<Dest>,
    ) -> Value {
        let (mut slots, mut type_args) = (Vec::new(), Nodes::new());
        for value in args {
            let kind = self.generic_kind(value.kind);
            slots.push(self.pass(value.clone(), kind));
            type_args.extend((!self.cx.erased).then(|| argument_for(self.types, kind)));
        }
        let callee = Callee::Static(self.cx.functions.id(Function::Helper(name)));
        self.emit_call(callee, &type_args, slots, result, dest)
    }

    /// Throws what a method in `riser.runtime` gives.
    pub(super) fn throw_from<const N: usize>(&mut self, name: &'static str, args: [Slot; N]) {
        let exception = self.helper(name, args, THROWABLE, None);
        let exception = self.in_slot(exception);
        self.code.emit(Op::Throw { exception });
    }
}
