//! The frame of each sort of function: its environment, its parameters, and the code that it starts from.

use riser_nodes::{self as nodes, Body, Callee, LinkError, Op, Origin, Slot};
use riser_shapes::{ClassId, FieldId, Kind, Types};
use riser_typer::{Expr, Flags, Sym, SymbolKind};

use super::sites::Use;
use super::{Builder, Dest, STRING, THROWABLE, Value};
use crate::captures::{ScopeKey, Var};
use crate::classes::CELL_READY;
use crate::erasure::{Env, Erasure};
use crate::fields::Role;
use crate::functions::Function;
use crate::{Lowered, Lowerer};

const HELPERS: &str = "riser.runtime";

pub(crate) fn lower(cx: &mut Lowerer, types: &mut Types, function: Function) -> Lowered<Body> {
    let body = code_of(cx, types, function)?;
    match function.method() {
        Some(method) if cx.bounces(method) => super::bouncing::driver(cx, types, (function, method), body),
        _ => Ok(body),
    }
}

fn code_of(cx: &mut Lowerer, types: &mut Types, function: Function) -> Lowered<Body> {
    match function {
        Function::Step(method) => {
            let method = cx.functions.function(method).ok_or_else(|| LinkError("a step has no method".to_owned()))?;
            code_of(cx, types, method)
        }
        Function::Bounce(class) => super::bouncing::run(cx, types, class),
        Function::Instantiation(class) => super::polymorphic::instantiation(cx, types, class),
        Function::Member(sym) => member(cx, types, sym),
        Function::Static(sym) => static_method(cx, types, sym),
        Function::Helper(name) => {
            let (object, method) = name.split_once('.').unwrap_or((name, name));
            let class = cx.required_object(&format!("{HELPERS}.{object}"))?;
            let method = cx.required_member(class, method)?;
            static_method(cx, types, method)
        }
        Function::Local(sym) => local(cx, types, sym),
        Function::LazyInitializer(sym) => lazy_initializer(cx, types, sym),
        Function::Closure(class) => closure(cx, types, class, false),
        Function::IsDefinedAt(class) => closure(cx, types, class, true),
        Function::Region(stage) => super::regions::lower(cx, types, stage),
        Function::ModuleInitializer(class) => module_initializer(cx, types, class),
        Function::ExceptionFactory(class) => exception_factory(cx, types, class),
        Function::Instance(object) => instance(cx, types, object),
        Function::Forwarder { object, method } => forwarder(cx, types, object, method),
    }
}

/// What a body needs besides its code.
struct Header {
    origin: Origin,
    owner: Option<ClassId>,
    params: u32,
    never_inline: bool,
}

impl<'a> Builder<'a> {
    /// Starts on a member of a class, or on code that goes with one.
    fn for_member(cx: &'a mut Lowerer, types: &'a mut Types, member: Sym, has_receiver: bool) -> Builder<'a> {
        cx.analyse_captures(member);
        let (class, span) = (cx.owner(member), cx.typer.symbol(member).span);
        let declared = cx.member_kinds(member);
        let env = Env::new(&cx.class_env(class), &declared.type_params);
        let mut builder = Builder::new(cx, types, env, span);
        builder.result = builder.env.kind(declared.result);
        if has_receiver {
            let this = builder.code.slot(builder.cx.class_kind(class));
            builder.vars.insert(Var::This(class), this);
            builder.class = Some(class);
        }
        builder
    }

    fn declare_parameters(&mut self, member: Sym) -> Lowered<Vec<Slot>> {
        let declared = self.cx.member_kinds(member);
        let slots = declared.params.iter().map(|param| {
            let slot = self.parameter((self.env.kind(param.erasure), param.by_name))?;
            self.vars.insert(Var::Local(param.sym), slot);
            Ok(slot)
        });
        slots.collect()
    }

    /// The header, once every parameter has its slot and nothing else has.
    fn header(&mut self, class: Sym, member: Sym, suffix: &str) -> Header {
        Header {
            origin: self.cx.origin(class, member, suffix),
            owner: self.class.map(|class| self.cx.class_id(class)),
            params: self.code.slot_count(),
            never_inline: self.cx.has(member, Flags::NOINLINE),
        }
    }

    fn finish(self, header: Header) -> Body {
        let Header { origin, owner, params, never_inline } = header;
        let (slots, stmts) = self.code.finish();
        Body { origin, owner, type_params: self.env.size(), params, slots, result: self.result, stmts, never_inline }
    }

    /// Ends a method that no source has, whose only parameter is its receiver.
    pub(super) fn finish_hidden(self, origin: Origin, owner: ClassId) -> Body {
        let origin = Origin { hidden: true, ..origin };
        self.finish(Header { origin, owner: Some(owner), params: 1, never_inline: false })
    }

    /// Reads all the fields of a closure or a bounce.
    pub(super) fn fields_of(&mut self, object: Slot, class: ClassId, kinds: &[Kind]) -> Vec<(FieldId, Slot)> {
        let fields = (0..).zip(kinds).map(|(index, &kind)| {
            let field = FieldId { class, index };
            let value = self.get_field(object, field, kind, None);
            (field, self.in_slot(value))
        });
        fields.collect()
    }

    fn source_of(&mut self, sym: Sym) -> Lowered<Expr> {
        match self.cx.typer.body(sym) {
            Some(body) => Ok(body),
            None => self.fail(format!("`{}` has no definition", self.cx.typer.name(sym))),
        }
    }

    /// Returns what a member gives, for which the engine or a field does all the work.
    fn accessor(&mut self, class: Sym, member: Sym, params: &[Slot]) -> Lowered {
        let (this, on) = (self.this(class)?, self.cx.typer.own_type(class));
        let args: Vec<_> = params.iter().map(|&slot| self.read(slot)).collect();
        let value = self.use_directly(this, Use::plain(member, on, &args), None)?;
        self.deliver(value, Dest::Return);
        Ok(())
    }

    /// Returns the value of a lazy val if it has one, and otherwise goes on.
    fn return_if_ready(&mut self, object: Slot, value: FieldId, ready: FieldId) {
        let (condition, no) = (self.get_field(object, ready, Kind::BOOLEAN, None).expr, self.code.label());
        self.code.emit_guard(|yes| Op::Branch { condition, yes, no });
        let value = self.get_field(object, value, self.result, None);
        self.deliver(value, Dest::Return);
        self.code.bind(no);
    }

    /// Computes a lazy val, keeps it and returns it. If that throws, the next use tries again.
    fn compute_lazy(&mut self, sym: Sym, is_member: bool, object: Slot, field: FieldId, ready: FieldId) -> Lowered {
        let source = self.source_of(sym)?;
        let value = self.slot_as(&source, self.result)?;
        // The initializer may have used the val itself, and compiled code relies on a member being written once.
        if is_member {
            self.return_if_ready(object, field, ready);
        }
        self.code.emit(Op::SetField { object, field, value });
        let yes = self.in_slot(Value::constant(true));
        self.code.emit(Op::SetField { object, field: ready, value: yes });
        self.deliver(self.read(value), Dest::Return);
        Ok(())
    }

    /// The fields of a lazy member: its value and its flag.
    fn lazy_fields(&mut self, member: Sym) -> Lowered<(FieldId, FieldId)> {
        let value = self.field_of(member)?.id;
        let ready = self.cx.field(self.cx.owner(member), Role::Ready(member));
        Ok((value, ready.map_or(value, |ready| ready.id)))
    }
}

fn member(cx: &mut Lowerer, types: &mut Types, sym: Sym) -> Lowered<Body> {
    let (class, kind) = (cx.owner(sym), cx.kind_of(sym));
    let mut builder = Builder::for_member(cx, types, sym, true);
    let params = builder.declare_parameters(sym)?;
    let header = builder.header(class, sym, "");
    if builder.cx.is_lazy(sym) {
        let (value, ready) = builder.lazy_fields(sym)?;
        builder.return_if_ready(Slot(0), value, ready);
        let callee = Callee::Final(builder.cx.functions.id(Function::LazyInitializer(sym)));
        let value = builder.emit_call(callee, &[], vec![Slot(0)], builder.result, None);
        builder.deliver(value, Dest::Return);
    } else if kind == SymbolKind::Object {
        let object = builder.object(sym, None)?;
        builder.deliver(object, Dest::Return);
    } else if kind == SymbolKind::Setter || builder.cx.is_stored(sym) || builder.cx.has(sym, Flags::NATIVE) {
        builder.accessor(class, sym, &params)?;
    } else if builder.cx.is_primary_constructor(sym) {
        builder.class_body(class, &params)?;
    } else {
        let source = builder.source_of(sym)?;
        builder.method_body(sym, params, &source)?;
    }
    Ok(builder.finish(header))
}

fn static_method(cx: &mut Lowerer, types: &mut Types, sym: Sym) -> Lowered<Body> {
    let class = cx.owner(sym);
    let mut builder = Builder::for_member(cx, types, sym, false);
    let params = builder.declare_parameters(sym)?;
    let header = builder.header(class, sym, "");
    let source = builder.source_of(sym)?;
    builder.method_body(sym, params, &source)?;
    Ok(builder.finish(header))
}

fn lazy_initializer(cx: &mut Lowerer, types: &mut Types, sym: Sym) -> Lowered<Body> {
    let class = cx.owner(sym);
    let mut builder = Builder::for_member(cx, types, sym, true);
    let header = builder.header(class, sym, "$lzyINIT1");
    let (value, ready) = builder.lazy_fields(sym)?;
    builder.compute_lazy(sym, true, Slot(0), value, ready)?;
    Ok(builder.finish(Header { never_inline: true, ..header }))
}

fn local(cx: &mut Lowerer, types: &mut Types, sym: Sym) -> Lowered<Body> {
    let span = cx.typer.symbol(sym).span;
    let scope = cx.captures.scope(ScopeKey::Declared(sym)).cloned();
    let scope = scope.ok_or_else(|| cx.error(span, "this is not part of any method"))?;
    let declared = cx.member_kinds(sym);
    let mut builder = Builder::new(cx, types, Env::new(&scope.env, &declared.type_params), span);
    builder.result = builder.env.kind(declared.result);
    let params = builder.declare_parameters(sym)?;
    for &var in scope.vars.iter() {
        let kind = builder.cx.var_kind(var, &builder.env)?;
        let slot = builder.code.slot(kind);
        builder.vars.insert(var, slot);
    }
    let header = builder.header(scope.class, sym, "$1");
    if builder.cx.is_lazy(sym) {
        let (cell, (value, _)) = (builder.var(Var::Local(sym))?, builder.cell_of(sym, true));
        let ready = FieldId { index: CELL_READY, ..value };
        builder.return_if_ready(cell, value, ready);
        builder.compute_lazy(sym, false, cell, value, ready)?;
    } else {
        let source = builder.source_of(sym)?;
        builder.method_body(sym, params, &source)?;
    }
    Ok(builder.finish(header))
}

fn closure(cx: &mut Lowerer, types: &mut Types, class: ClassId, is_test: bool) -> Lowered<Body> {
    let closure = cx.classes.closure(class).ok_or_else(|| LinkError(format!("class {} is no closure", class.0)))?;
    let declared = cx.member_kinds(closure.method);
    let env = Env::new(&closure.scope.env, if is_test { &[] } else { &declared.type_params });
    let origin = cx.origin(closure.scope.class, closure.scope.member, &format!("$$anonfun${}", closure.scope.number));
    let mut builder = Builder::new(cx, types, env, closure.expr.span);
    let params =
        if is_test { builder.is_defined_at(class, &closure)? } else { builder.closure_body(class, &closure)? };
    Ok(builder.finish(Header { origin, owner: Some(class), params, never_inline: false }))
}

fn module_initializer(cx: &mut Lowerer, types: &mut Types, id: ClassId) -> Lowered<Body> {
    let class = cx.class_sym(id).ok_or_else(|| LinkError(format!("class {} is no object", id.0)))?;
    let constructor = cx.typer.primary_constructor(class);
    let mut builder = Builder::for_member(cx, types, constructor, true);
    let mut header = builder.header(class, constructor, "");
    // What a script throws is its own, as in a main method.
    if builder.cx.has(class, Flags::SCRIPT) {
        builder.class_body(class, &[])?;
        return Ok(builder.finish(Header { never_inline: true, ..header }));
    }
    header.origin.method = "<clinit>".into();
    builder.protect(
        |this| this.class_body(class, &[]),
        |this, exception| {
            this.throw_from("Control.failedInitializer", [exception]);
            Ok(())
        },
    )?;
    Ok(builder.finish(Header { never_inline: true, ..header }))
}

fn exception_factory(cx: &mut Lowerer, types: &mut Types, class: Sym) -> Lowered<Body> {
    let constructors = cx.constructors(class);
    let mut taking = |kinds: &[Kind]| {
        constructors.iter().copied().find(|&constructor| {
            let declared = cx.member_kinds(constructor);
            declared.params.iter().map(|param| param.erasure).eq(kinds.iter().map(|&kind| Erasure::Fixed(kind)))
        })
    };
    let constructor = taking(&[STRING]).or_else(|| taking(&[Kind::ANY])).unwrap_or(constructors[0]);
    let (span, on) = (cx.typer.symbol(class).span, cx.typer.own_type(class));
    let mut builder = Builder::new(cx, types, Env::new(&[], &[]), span);
    builder.result = THROWABLE;
    let message = builder.code.slot(STRING);
    let mut header = builder.header(class, constructor, "");
    header.origin.hidden = true;
    let args = [Value::leaf(nodes::Expr::Slot(message), STRING)];
    let count = builder.cx.member_kinds(constructor).params.len().min(1);
    let exception = builder.instantiate(Use::plain(constructor, on, &args[..count]), None, None)?;
    builder.deliver(exception, Dest::Return);
    Ok(builder.finish(header))
}

fn instance(cx: &mut Lowerer, types: &mut Types, object: Sym) -> Lowered<Body> {
    let symbol = cx.typer.symbol(object);
    let (span, class) = (symbol.span, symbol.partner.unwrap_or(object));
    let mut builder = Builder::new(cx, types, Env::new(&[], &[]), span);
    builder.result = Kind::ANY;
    let mut header = builder.header(class, object, "");
    header.origin.hidden = true;
    let value = builder.module(class, None);
    builder.deliver(value, Dest::Return);
    Ok(builder.finish(header))
}

fn forwarder(cx: &mut Lowerer, types: &mut Types, object: Sym, method: Sym) -> Lowered<Body> {
    let symbol = cx.typer.symbol(object);
    let (span, class) = (symbol.span, symbol.partner.unwrap_or(object));
    let (declared, on) = (cx.member_kinds(method), cx.typer.own_type(class));
    let mut builder = Builder::new(cx, types, Env::new(&[], &[]), span);
    builder.result = builder.env.kind(declared.result);
    let params = builder.declare_parameters(method)?;
    let mut header = builder.header(class, method, "");
    header.origin.hidden = true;
    let args: Vec<_> = params.iter().map(|&slot| builder.read(slot)).collect();
    let value = builder.use_module(class, Use::plain(method, on, &args), None)?;
    builder.deliver(value, Dest::Return);
    Ok(builder.finish(header))
}
