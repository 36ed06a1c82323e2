//! Making objects, and running their constructors.
//!
//! Whoever makes an object fills in its outer pointer and its captures as it is allocated, so constructors take
//! neither. A constructor that would only store its parameters is not called: the allocation stores them too.

use riser_nodes::{Callee, Op, Slot};
use riser_shapes::{self as shapes, FieldId, Kind};
use riser_typer::{Construction, ExactType, Expr, ExprKind, Flags, RuntimeType, Statement, Sym, Type};

use super::sites::{Arguments, Site, Use};
use super::{ARRAY, Builder, Dest, Value};
use crate::Lowered;
use crate::captures::Var;
use crate::erasure::{as_generic, storage_for};
use crate::fields::Role;
use crate::functions::Function;

impl Builder<'_> {
    pub(super) fn construct(&mut self, ty: Type, construction: &Construction, dest: Option<Dest>) -> Lowered<Value> {
        if let (Some(element), [length]) = (self.cx.array_element(ty), construction.args.as_slice()) {
            let element = self.cx.element_type(self.types, element).unwrap_or(shapes::Type::OBJECT);
            let length = self.slot_as(length, Kind::INT)?;
            return Ok(self.compute(ARRAY, dest, |dst| Op::NewArray { dst, element, length }));
        }
        let outer = construction.outer.as_ref().map(|outer| self.operand(outer, &construction.args)).transpose()?;
        if let (Some(tree), Some(outer)) = (&construction.outer, &outer)
            && !matches!(tree.kind, ExprKind::This(_) | ExprKind::Object(_))
        {
            self.check_not_null(outer.clone());
        }
        let args = Arguments::Trees(&construction.args);
        self.instantiate(Use { member: construction.constructor, on: ty, type_args: &[], args }, outer, dest)
    }

    fn check_not_null(&mut self, value: Value) {
        let (value, present) = (self.in_slot(value), self.code.label());
        self.code.emit_guard(|yes| Op::IsNull { value, yes, no: present });
        self.throw_null_pointer();
        self.code.bind(present);
    }

    /// The class of a type, if that is a value class. A `Meter | Null` has none, since it can be null.
    pub(super) fn value_class(&mut self, ty: Type) -> Option<Sym> {
        let RuntimeType::Class(class, _) = self.cx.typer.runtime_type(ty) else { return None };
        (self.cx.typer.extends_any_val(class) && !matches!(self.cx.typer.exact_type(ty), ExactType::Union(..)))
            .then_some(class)
    }

    /// What null is as a value of this type, if that is a value class: an instance that holds zero.
    pub(super) fn zero_instance(&mut self, ty: Type) -> Option<Value> {
        let class = self.value_class(ty)?;
        let (kind, ty) = (self.cx.class_kind(class), self.node(ty));
        Some(self.compute(kind, None, |dst| Op::New { dst, ty, fields: Box::new([]) }))
    }

    /// Casts a value to a value class, as unboxing does: null becomes the [`Builder::zero_instance`].
    pub(super) fn unboxed_instance(&mut self, value: Value, ty: Type) -> Value {
        let kind = self.kind(ty);
        let (dst, present) = (self.code.slot(kind), self.code.label());
        self.deliver(value, Dest::Slot(dst));
        self.code.emit_guard(|yes| Op::IsNull { value: dst, yes, no: present });
        self.zero_instance(ty).into_iter().for_each(|zero| self.deliver(zero, Dest::Slot(dst)));
        self.code.bind(present);
        self.read(dst)
    }

    /// Makes an instance of the type that a constructor is used on.
    pub(super) fn instantiate(&mut self, using: Use<'_>, outer: Option<Value>, dest: Option<Dest>) -> Lowered<Value> {
        let class = self.cx.owner(using.member);
        let (site, kind) = (self.site(using), self.cx.class_kind(class));
        let args = self.arguments(&site, using.args)?;
        let ty = self.instance_node(&site, using.on, class);
        let mut fields = self.captured_fields(class)?;
        if let Some((field, outer)) = self.cx.field(class, Role::Outer).zip(outer) {
            fields.push((field.id, self.for_field(field, outer)));
        }
        if self.cx.is_plain_constructor(using.member) {
            for (&member, value) in self.cx.typer.class_body(class).parameter_fields.iter().zip(args) {
                if let Some(field) = self.cx.field(class, Role::Value(member)) {
                    fields.push((field.id, self.for_field(field, value)));
                }
            }
            return Ok(self.compute(kind, dest, |dst| Op::New { dst, ty, fields: fields.into() }));
        }
        let object = self.compute(kind, None, |dst| Op::New { dst, ty, fields: fields.into() });
        let slots = [object.clone()].into_iter().chain(args).map(|value| self.in_slot(value)).collect();
        let callee = Callee::Final(self.cx.functions.id(Function::Member(using.member)));
        self.emit_call(callee, &[], slots, Kind::UNIT, None);
        Ok(object)
    }

    /// The type of a new instance. That of an anonymous class's `new` may be only what it extends.
    fn instance_node(&mut self, site: &Site, ty: Type, class: Sym) -> shapes::Type {
        let ty = if self.cx.class_of(ty) == Some(class) { ty } else { self.cx.typer.own_type(class) };
        let (node, params) = (self.node(ty), self.cx.class_env(class));
        let (id, args) = self.types.parts(node);
        let args = self.with_boxes(site, &params, self.types.items(args).into());
        self.types.applied(id, &args)
    }

    /// What the local classes among the bases of a class capture.
    pub(super) fn captured_fields(&mut self, class: Sym) -> Lowered<Vec<(FieldId, Slot)>> {
        let mut fields = Vec::new();
        if self.cx.has(class, Flags::STATIC) {
            return Ok(fields);
        }
        for base in self.cx.local_bases(class) {
            let Some(scope) = self.cx.local_class_scope(base) else { continue };
            for &var in scope.vars.iter() {
                if let Some(field) = self.cx.field(base, Role::Capture(var)) {
                    fields.push((field.id, self.var(var)?));
                }
            }
        }
        Ok(fields)
    }

    pub(super) fn run_constructor(&mut self, object: Value, using: Use<'_>) -> Lowered {
        let is_idle =
            self.cx.member_kinds(using.member).params.is_empty() && self.cx.is_plain_constructor(using.member);
        if !is_idle {
            let callee = Callee::Final(self.cx.functions.id(Function::Member(using.member)));
            self.invoke(callee, Some(object), using, Some(Dest::Discard))?;
        }
        Ok(())
    }

    /// Runs a parent's constructor, or another of the class's own, on `this`.
    pub(super) fn initialize(&mut self, construction: &Construction) -> Lowered {
        let Some(class) = self.class else { return self.fail("a constructor is called outside any class") };
        let parent = self.cx.owner(construction.constructor);
        if parent != class && !self.cx.has(parent, Flags::TRAIT) {
            self.set_outer(class, construction)?;
        }
        let (object, on) = (self.this(class)?, self.cx.typer.own_type(class));
        let args = Arguments::Trees(&construction.args);
        self.run_constructor(object, Use { member: construction.constructor, on, type_args: &[], args })
    }

    fn set_outer(&mut self, class: Sym, parent: &Construction) -> Lowered {
        let Some(outer) = &parent.outer else { return Ok(()) };
        let Some(field) = self.cx.field(self.cx.owner(parent.constructor), Role::Outer) else { return Ok(()) };
        let (object, outer) = (self.var(Var::This(class))?, self.value(outer)?);
        self.set_field(object, field, outer);
        Ok(())
    }

    /// The code of a primary constructor or a trait's initializer, whose parameters are in place.
    pub(super) fn class_body(&mut self, class: Sym, params: &[Slot]) -> Lowered {
        let body = self.cx.typer.class_body(class);
        let this = self.var(Var::This(class))?;
        for (&member, &slot) in body.parameter_fields.iter().zip(params) {
            if let Some(field) = self.cx.field(class, Role::Value(member)) {
                self.set_field(this, field, self.read(slot));
            }
            if !self.cx.has(member, Flags::MUTABLE) {
                self.parameters.insert(member, slot);
            }
        }
        for member in self.cx.uninitialized_value_fields(class) {
            let (field, ty) = (self.field_of(member)?, self.cx.typer.type_of(member));
            self.zero_instance(ty).into_iter().for_each(|zero| self.set_field(this, field, zero));
        }
        // The superclass's constructor may already call a trait's method, which may need the trait's outer instance.
        for call in body.parents.iter().filter_map(final_initialization) {
            if self.cx.has(self.cx.owner(call.constructor), Flags::TRAIT) {
                self.scoped(|this| this.set_outer(class, call))?;
            }
        }
        body.parents.iter().try_for_each(|parent| self.lower(parent, Dest::Discard))?;
        for statement in &body.statements {
            match statement {
                Statement::Expr(expr) => self.lower(expr, Dest::Discard)?,
                Statement::Define(member, value) if self.cx.is_stored(*member) => self.scoped(|builder| {
                    let field = builder.field_of(*member)?;
                    let value = builder.slot_as(value, field.kind)?;
                    builder.code.emit(Op::SetField { object: this, field: field.id, value });
                    Ok(())
                })?,
                Statement::Define(..) | Statement::Declare(_) => {}
            }
        }
        self.deliver(Value::UNIT, Dest::Return);
        Ok(())
    }

    /// The arguments of a repeated parameter, as an `ArraySeq`.
    pub(super) fn repeated(&mut self, element: Type, all: &[Expr], dest: Option<Dest>) -> Lowered<Value> {
        let kind = self.kind(element);
        let storage = storage_for(self.types, kind);
        let length = self.in_slot(Value::constant(all.len() as i32));
        let array = self.code.slot(ARRAY);
        self.code.emit(Op::NewArray { dst: array, element: storage, length });
        for (index, expr) in (0i32..).zip(all) {
            self.scoped(|this| {
                let value = this.slot_as(expr, as_generic(kind))?;
                let index = this.in_slot(Value::constant(index));
                this.code.emit(Op::SetElement { array, index, value });
                Ok(())
            })?;
        }
        let module = self.cx.required_object("scala.collection.immutable.ArraySeq")?;
        let member = self.cx.required_member(module, "unsafeWrapArray")?;
        let (on, args) = (self.cx.typer.own_type(module), [self.read(array)]);
        self.use_module(module, Use { member, on, type_args: &[element], args: Arguments::Ready(&args) }, dest)
    }
}

/// The call that one of a class's parents ends with.
fn final_initialization(parent: &Expr) -> Option<&Construction> {
    match &parent.kind {
        ExprKind::Initialize(call) => Some(call),
        ExprKind::Block(_, last) => final_initialization(last),
        _ => None,
    }
}
