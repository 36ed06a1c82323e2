//! Lambdas, by-name arguments and partial functions: making them, and their methods.
//!
//! Each is a final class whose fields are what it captures and whose type parameters are all those in sight. Its
//! method has the kinds that generic code would call it with, and makes its own casts, so the usual call is direct.

use riser_nodes::{Callee, Op, Slot};
use riser_shapes::{self as shapes, ClassId, FieldId, Kind};
use riser_typer::{Case, Expr, ExprKind, Flags, Lambda, Receiver, RuntimeType, Sym, Type};

use super::sites::Use;
use super::{Builder, Dest, Value};
use crate::Lowered;
use crate::captures::{ScopeKey, Var};
use crate::classes::Closure;
use crate::erasure::{Env, argument_for};
use crate::fields::Role;
use crate::walk::NodeId;

/// What a closure's class extends and implements.
struct Interface {
    parent: Sym,
    node: shapes::Type,
    method: Sym,
    result: Kind,
}

impl Builder<'_> {
    pub(super) fn lambda(&mut self, expr: &Expr, lambda: &Lambda, dest: Option<Dest>) -> Lowered<Value> {
        let Some(parent) = self.cx.class_of(expr.ty) else { return self.fail("this function has no class") };
        let ty = self.implemented_type(expr);
        let result = self.site(Use::plain(lambda.method, ty, &[])).result;
        let interface = Interface { parent, node: self.node(ty), method: lambda.method, result };
        let bases = self.cx.bases(parent);
        if bases.iter().all(|&base| self.cx.is_plain(base)) {
            return self.closure(expr, interface, dest);
        }
        let object = self.closure(expr, interface, None)?;
        // The superclass's constructor takes care of everything that follows it in the linearization.
        let superclass = bases.iter().position(|&base| !self.cx.has(base, Flags::TRAIT)).unwrap_or(0);
        for &base in bases[..=superclass].iter().rev() {
            let constructor = self.constructor_without_parameters(base)?;
            self.run_constructor(object.clone(), Use::plain(constructor, expr.ty, &[]))?;
        }
        Ok(object)
    }

    /// The class type that a lambda is an instance of. For a context function, that is a plain function's.
    fn implemented_type(&mut self, lambda: &Expr) -> Type {
        let typer = &mut self.cx.typer;
        let RuntimeType::Class(class, args) = typer.runtime_type(lambda.ty) else { return lambda.ty };
        typer.base_type(lambda.ty, class).unwrap_or_else(|| typer.class_type(class, &args))
    }

    fn constructor_without_parameters(&mut self, class: Sym) -> Lowered<Sym> {
        let mut all = self.cx.constructors(class).into_iter();
        match all.find(|&constructor| self.cx.member_kinds(constructor).params.is_empty()) {
            Some(constructor) => Ok(constructor),
            None => {
                self.fail(format!("a function cannot extend `{}`, which has parameters", self.cx.typer.name(class)))
            }
        }
    }

    /// The function that evaluates a by-name argument, for a parameter whose values have this kind.
    pub(super) fn thunk(&mut self, expr: &Expr, kind: Kind) -> Lowered<Value> {
        let ExprKind::ByName(inner) = &expr.kind else { return self.fail("this argument must be passed by name") };
        if let ExprKind::Local(sym) = inner.kind
            && self.cx.has(sym, Flags::BY_NAME)
        {
            let slot = self.var(Var::Local(sym))?;
            return Ok(self.read(slot));
        }
        if let ExprKind::Call(call) = &inner.kind
            && let Receiver::Value(receiver) = &call.receiver
            && self.cx.has(call.member, Flags::BY_NAME)
            && matches!(receiver.kind, ExprKind::This(_))
        {
            let field = self.field_of(call.member)?;
            let object = self.slot_as(receiver, Kind::Ref(field.id.class))?;
            return Ok(self.get_field(object, field.id, field.kind, None));
        }
        let (parent, method) = self.function_class("scala.Function0")?;
        let result = self.generic_kind(kind);
        let argument = argument_for(self.types, result);
        let args = if self.cx.erased { &[][..] } else { &[argument] };
        let node = self.types.applied(self.cx.class_id(parent), args);
        self.closure(expr, Interface { parent, node, method, result }, None)
    }

    /// Evaluates a by-name parameter whose value has this kind.
    pub(super) fn force(&mut self, thunk: Slot, kind: Kind, dest: Option<Dest>) -> Lowered<Value> {
        let (_, apply) = self.function_class("scala.Function0")?;
        let callee = Callee::Virtual(self.cx.functions.selector(apply, None));
        let result = self.generic_kind(kind);
        Ok(self.emit_call(callee, &[], vec![thunk], result, dest))
    }

    /// A `FunctionN` and its `apply`.
    fn function_class(&mut self, path: &str) -> Lowered<(Sym, Sym)> {
        let class = self.cx.required_class(path)?;
        Ok((class, self.cx.required_member(class, "apply")?))
    }

    pub(super) fn partial_function(&mut self, expr: &Expr, dest: Option<Dest>) -> Lowered<Value> {
        let partial = self.cx.required_class("scala.PartialFunction")?;
        let parent = self.cx.required_class("scala.runtime.AbstractPartialFunction")?;
        let method = self.cx.required_member(partial, "applyOrElse")?;
        let ty = self.cx.typer.base_type(expr.ty, partial).unwrap_or(expr.ty);
        let node = self.node(ty);
        let node = self.types.class(self.cx.class_id(parent), self.types.parts(node).1);
        self.closure(expr, Interface { parent, node, method, result: Kind::ANY }, dest)
    }

    fn closure(&mut self, expr: &Expr, interface: Interface, dest: Option<Dest>) -> Lowered<Value> {
        let Some(scope) = self.cx.captures.scope(ScopeKey::Closure(NodeId::of(expr))).cloned() else {
            return self.fail("this function is not part of any method");
        };
        let Interface { parent, node, method, result } = interface;
        let (mut parent_node, result) = self.outside_region(&scope.env, node, result);
        let type_params = self.cx.hidden.function_parameters(NodeId::of(expr)).len();
        if type_params > 0 {
            let ty = self.implemented_type(expr);
            parent_node = self.cx.node(self.types, &mut Env::new(&scope.env, &[]), ty);
        }
        let closure = Closure { expr: expr.clone(), scope: scope.clone(), parent, parent_node, method, result };
        let class = self.cx.classes.add_closure(closure);
        let mut fields = self.captured_fields(parent)?;
        for (index, &var) in (0..).zip(scope.vars.iter()) {
            fields.push((FieldId { class, index }, self.var(var)?));
        }
        let mut args = self.cx.param_nodes(self.types, &self.env, &scope.env);
        args.iter_mut().rev().take(type_params).for_each(|arg| *arg = self.types.unknown());
        let (ty, kind) = (self.types.applied(class, &args), self.cx.class_kind(parent));
        for (base, outer) in self.cx.captures.outer_instances(expr) {
            if let Some(field) = self.cx.field(base, Role::Outer) {
                fields.push((field.id, self.slot_as(&outer, field.kind)?));
            }
        }
        Ok(self.compute(kind, dest, |dst| Op::New { dst, ty, fields: fields.into() }))
    }

    /// The code of a closure's main method. It gives the number of parameters.
    pub(super) fn closure_body(&mut self, class: ClassId, closure: &Closure) -> Lowered<u32> {
        let this = self.code.slot(Kind::Ref(class));
        self.result = closure.result;
        match &closure.expr.kind {
            ExprKind::Lambda(lambda) => {
                let ty = self.implemented_type(&closure.expr);
                let site = self.site(Use::plain(lambda.method, ty, &[]));
                let params: Vec<_> = site.params.iter().map(|&param| self.parameter(param)).collect::<Lowered<_>>()?;
                let count = self.code.slot_count();
                self.load_captures(this, class, closure)?;
                for (&sym, slot) in lambda.params.iter().zip(params) {
                    let kind = self.cx.var_kind(Var::Local(sym), &self.env)?;
                    let slot = self.pass(self.read(slot), kind);
                    self.vars.insert(Var::Local(sym), slot);
                }
                self.lower(&lambda.body, Dest::Return).map(|()| count)
            }
            ExprKind::ByName(body) => {
                self.load_captures(this, class, closure)?;
                self.lower(body, Dest::Return).map(|()| 1)
            }
            ExprKind::PartialFunction(cases) => self.apply_or_else(this, class, closure, cases),
            _ => self.fail("this is not a function"),
        }
    }

    /// The next parameter's slot.
    pub(super) fn parameter(&mut self, (kind, by_name): (Kind, bool)) -> Lowered<Slot> {
        let kind = if by_name { self.cx.thunk_kind()? } else { kind };
        Ok(self.code.slot(kind))
    }

    fn apply_or_else(&mut self, this: Slot, class: ClassId, closure: &Closure, cases: &[Case]) -> Lowered<u32> {
        let declared = self.cx.member_kinds(closure.method);
        let params: Vec<_> = declared.params.iter().map(|param| self.code.slot(self.env.kind(param.erasure))).collect();
        let &[argument, default] = params.as_slice() else { return self.fail("`applyOrElse` has two parameters") };
        self.result = self.env.kind(declared.result);
        let count = self.code.slot_count();
        self.load_captures(this, class, closure)?;
        let (_, apply) = self.function_class("scala.Function1")?;
        self.cases(argument, cases, Dest::Return, |this| {
            let callee = Callee::Virtual(this.cx.functions.selector(apply, None));
            let value = this.emit_call(callee, &[], vec![default, argument], this.result, None);
            this.deliver(value, Dest::Return);
            Ok(())
        })?;
        Ok(count)
    }

    /// The code of a partial function's `isDefinedAt`. It gives the number of parameters.
    pub(super) fn is_defined_at(&mut self, class: ClassId, closure: &Closure) -> Lowered<u32> {
        let ExprKind::PartialFunction(cases) = &closure.expr.kind else { return self.fail("this has no cases") };
        let partial = self.cx.owner(closure.method);
        let method = self.cx.required_member(partial, "isDefinedAt")?;
        let this = self.code.slot(Kind::Ref(class));
        let site = self.site(Use::plain(method, closure.expr.ty, &[]));
        let argument = self.code.slot(site.params.first().map_or(Kind::ANY, |&(kind, _)| kind));
        self.result = Kind::BOOLEAN;
        let count = self.code.slot_count();
        self.load_captures(this, class, closure)?;
        for case in cases {
            let next = self.code.label();
            self.scoped(|this| this.guarded_pattern(argument, case, next))?;
            self.deliver(Value::constant(true), Dest::Return);
            self.code.bind(next);
        }
        self.deliver(Value::constant(false), Dest::Return);
        Ok(count)
    }

    fn load_captures(&mut self, this: Slot, class: ClassId, closure: &Closure) -> Lowered {
        for (index, &var) in (0..).zip(closure.scope.vars.iter()) {
            let kind = self.cx.var_kind(var, &self.env)?;
            let value = self.get_field(this, FieldId { class, index }, kind, None);
            let slot = self.in_slot(value);
            self.vars.insert(var, slot);
        }
        Ok(())
    }
}
