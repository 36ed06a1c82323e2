//! Translates the code of one function.
//!
//! An expression is lowered in one of three ways: to a [`Value`], which is a pure tree over slots that its user may
//! build on; into a [`Dest`], so that the last operation writes where the result is wanted; or as a branch. Each
//! producer gives the kind that it has, and each consumer converts to the kind that it needs. That one rule boxes,
//! unboxes, and makes the casts that erasure would.

mod arithmetic;
mod bouncing;
mod calls;
mod closures;
mod construction;
mod control;
mod decisions;
mod equality;
mod functions;
mod intrinsics;
mod locals;
mod matches;
mod patterns;
mod pollution;
mod polymorphic;
mod reflection;
mod regions;
mod sites;
mod tail_calls;
mod text;
mod text_cases;
mod values;

use ahash::AHashMap;
use riser_nodes::{Op, Slot};
use riser_shapes::{self as shapes, ClassId, Kind, TypeList, Types};
use riser_syntax::Span;
use riser_typer::{Expr, ExprKind, Literal, RuntimeType, Sym, Type};

pub(crate) use self::bouncing::Bounce;
use self::control::Finalizer;
pub(crate) use self::functions::lower;
use self::regions::Regions;
pub(crate) use self::regions::Stage;
use self::tail_calls::Recursion;
use self::values::{Dest, Value};
use crate::captures::Var;
use crate::code::Code;
use crate::erasure::Env;
use crate::{Lowered, Lowerer};

const ARRAY: Kind = Kind::Ref(ClassId::ARRAY);
const STRING: Kind = Kind::Ref(ClassId::STRING);
const THROWABLE: Kind = Kind::Ref(ClassId::THROWABLE);

struct Builder<'a> {
    cx: &'a mut Lowerer,
    types: &'a mut Types,
    env: Env,
    code: Code,
    /// The place of the code at hand, for errors.
    span: Span,
    result: Kind,
    vars: AHashMap<Var, Slot>,
    /// The declared class whose instance is the receiver. What is not in `vars` is reached through that.
    class: Option<Sym>,
    /// The method that a `return` leaves by leaving this frame.
    method: Option<Sym>,
    /// In a primary constructor, the parameter that stands for each of the class's parameter fields.
    parameters: AHashMap<Sym, Slot>,
    recursion: Option<Recursion>,
    /// The method whose step this is, or is a last part of. The result is then a reference.
    bouncing: Option<Sym>,
    regions: Regions,
    finalizers: Vec<Finalizer>,
    /// How many `try`s and how many loops are around the code at hand.
    tries: u32,
    loops: u32,
}

impl<'a> Builder<'a> {
    fn new(cx: &'a mut Lowerer, types: &'a mut Types, env: Env, span: Span) -> Builder<'a> {
        let mut code = Code::default();
        code.line = cx.typer.sources().line(span);
        Builder {
            cx,
            types,
            env,
            code,
            span,
            result: Kind::UNIT,
            vars: AHashMap::default(),
            class: None,
            method: None,
            parameters: AHashMap::default(),
            recursion: None,
            bouncing: None,
            regions: Regions::default(),
            finalizers: Vec::new(),
            tries: 0,
            loops: 0,
        }
    }

    fn kind(&mut self, ty: Type) -> Kind {
        self.cx.kind(ty, &self.env)
    }

    fn node(&mut self, ty: Type) -> shapes::Type {
        self.cx.node(self.types, &mut self.env, ty)
    }

    fn fail<T>(&self, message: impl Into<String>) -> Lowered<T> {
        Err(self.cx.error(self.span, message))
    }

    /// Gives the statements that `lower` emits the line of `span`.
    fn at<T>(&mut self, span: Span, lower: impl FnOnce(&mut Self) -> T) -> T {
        if span.is_none() {
            return lower(self);
        }
        let around = (self.span, self.code.line);
        (self.span, self.code.line) = (span, self.cx.typer.sources().line(span));
        let result = lower(self);
        (self.span, self.code.line) = around;
        result
    }

    /// Gives back the slots that `lower` takes.
    fn scoped(&mut self, lower: impl FnOnce(&mut Self) -> Lowered) -> Lowered {
        let mark = self.code.mark();
        lower(self)?;
        self.code.release(mark);
        Ok(())
    }

    /// The slots of the value stay taken until the enclosing [`Builder::scoped`] ends.
    fn value(&mut self, expr: &Expr) -> Lowered<Value> {
        self.at(expr.span, |this| this.produce(expr, None))
    }

    fn value_as(&mut self, expr: &Expr, kind: Kind) -> Lowered<Value> {
        let value = self.value(expr)?;
        Ok(self.coerce(value, kind))
    }

    fn slot_as(&mut self, expr: &Expr, kind: Kind) -> Lowered<Slot> {
        let value = self.value(expr)?;
        Ok(self.pass(value, kind))
    }

    /// The value of an operand, safe from whatever the later operands assign.
    fn operand(&mut self, expr: &Expr, later: &[Expr]) -> Lowered<Value> {
        let value = self.value(expr)?;
        let may_change = later.iter().any(|later| self.cx.captures.assigns_local(later));
        Ok(if may_change { self.copy(value) } else { value })
    }

    fn lower(&mut self, expr: &Expr, dest: Dest) -> Lowered {
        self.at(expr.span, |this| {
            this.scoped(|this| match &expr.kind {
                _ if this.is_region(expr) => this.call_region(expr, Some(dest)).map(|value| this.deliver(value, dest)),
                ExprKind::Block(statements, last) => {
                    this.statements(statements)?;
                    this.lower(last, dest)
                }
                ExprKind::Ascribe(inner) => this.lower(inner, dest),
                ExprKind::If(..) | ExprKind::Match(..)
                    if dest == Dest::Discard && this.cx.typer.runtime_type(expr.ty) == RuntimeType::Nothing =>
                {
                    this.unfinishing(expr)
                }
                ExprKind::If(condition, yes, no) => this.conditional(condition, yes, no, dest),
                ExprKind::Match(scrutinee, cases) => this.matching(scrutinee, cases, dest),
                ExprKind::Try { body, cases, finalizer: None } => this.catching(body, cases, dest),
                ExprKind::Try { body, cases, finalizer: Some(last) } => this.finalizing(body, cases, last, dest),
                _ => {
                    let value = this.produce(expr, Some(dest))?;
                    this.deliver(value, dest);
                    Ok(())
                }
            })
        })
    }

    /// Lowers an expression to a value. Its last operation may write to `dest`, where the value is about to go.
    fn produce(&mut self, expr: &Expr, dest: Option<Dest>) -> Lowered<Value> {
        if self.is_region(expr) {
            return self.call_region(expr, dest);
        }
        if let Some(value) = self.exactly(expr, dest)? {
            return Ok(value);
        }
        match &expr.kind {
            ExprKind::Literal(literal) => Ok(self.literal(literal, dest)),
            ExprKind::ClassOf(ty) => self.class_literal(*ty, dest),
            ExprKind::Local(sym) => self.read_local(*sym, dest),
            ExprKind::This(class) => self.this(*class),
            ExprKind::Object(object) => self.object(*object, dest),
            ExprKind::Assign(sym, value) => self.assign_local(*sym, value).map(|()| Value::UNIT),
            ExprKind::Call(call) => self.call(call, dest),
            ExprKind::New(construction) => self.construct(expr.ty, construction, dest),
            ExprKind::Initialize(construction) => self.initialize(construction).map(|()| Value::UNIT),
            ExprKind::ByName(_) => {
                let kind = self.kind(expr.ty);
                self.thunk(expr, kind)
            }
            ExprKind::Repeated(element, all) => self.repeated(*element, all, dest),
            ExprKind::Lambda(lambda) => self.lambda(expr, lambda, dest),
            ExprKind::PartialFunction(_) => self.partial_function(expr, dest),
            ExprKind::Unary(op, primitive, operand) => self.unary(*op, *primitive, operand),
            ExprKind::Binary(op, primitive, left, right) => self.binary(*op, *primitive, left, right, dest),
            ExprKind::Convert(from, to, operand) => self.numeric_conversion(*from, *to, operand),
            ExprKind::Hash(operand) => self.hash(operand, dest),
            ExprKind::Concat(all) => self.concat(all, dest),
            ExprKind::Cast(operand) => self.cast(operand, expr.ty, dest),
            ExprKind::Ascribe(inner) => self.at(inner.span, |this| this.produce(inner, dest)),
            ExprKind::Equals(..) | ExprKind::Same(..) | ExprKind::InstanceOf(..) => {
                self.truth(dest, |this, yes, no| this.branch(expr, yes, no))
            }
            ExprKind::Block(statements, last) => {
                self.statements(statements)?;
                self.value(last)
            }
            ExprKind::If(..) | ExprKind::Match(..) | ExprKind::Try { .. } => {
                let kind = self.kind(expr.ty);
                if kind == Kind::UNIT {
                    return self.lower(expr, Dest::Discard).map(|()| Value::UNIT);
                }
                let slot = self.code.slot(kind);
                self.lower(expr, Dest::Slot(slot))?;
                Ok(self.read(slot))
            }
            ExprKind::While(condition, body) => self.while_loop(condition, body).map(|()| Value::UNIT),
            ExprKind::Throw(exception) => {
                let exception = self.slot_as(exception, THROWABLE)?;
                self.code.emit(Op::Throw { exception });
                Ok(Value::NULL)
            }
            ExprKind::Return(method, value) => self.return_from(*method, value).map(|()| Value::NULL),
            ExprKind::Error => self.fail("this code has errors, and cannot run"),
        }
    }

    fn literal(&mut self, literal: &Literal, dest: Option<Dest>) -> Value {
        match *literal {
            Literal::Unit => Value::UNIT,
            Literal::Null => Value::NULL,
            Literal::Boolean(value) => Value::constant(value),
            Literal::Char(value) => Value::constant(value),
            Literal::Int(value) => Value::constant(value),
            Literal::Long(value) => Value::constant(value),
            Literal::Float(value) => Value::constant(value),
            Literal::Double(value) => Value::constant(value),
            Literal::String(ref text) => self.compute(STRING, dest, |dst| Op::Text { dst, text: text.0.clone() }),
        }
    }

    fn class_literal(&mut self, ty: Type, dest: Option<Dest>) -> Lowered<Value> {
        let erased = if self.cx.typer.runtime_type(ty) == RuntimeType::Null {
            let class = self.cx.required_class("scala.runtime.Null$")?;
            Some(self.types.class(self.cx.class_id(class), TypeList::EMPTY))
        } else {
            // An array of unknown elements has no class of its own.
            self.cx.erased_type(self.types, ty).filter(|&erased| erased != shapes::Type::known(ClassId::ARRAY))
        };
        Ok(self.class_object(erased.unwrap_or(shapes::Type::OBJECT), dest))
    }

    fn class_object(&mut self, ty: shapes::Type, dest: Option<Dest>) -> Value {
        self.compute(Kind::Ref(ClassId::CLASS), dest, |dst| Op::ClassOf { dst, ty })
    }
}
