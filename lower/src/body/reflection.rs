//! The parts of `riser.reflect` that are nodes, and the arrays and `ClassTag`s that keep exact types.
//!
//! `x.is[T]` is the ordinary test of a shape, with an exact question. A comparison of two `typeOf`s is such a test too,
//! on a value that is always `()`. The specializer folds any test on a primitive, so neither is left in a copy.

use riser_nodes::{Callee, Label, Op};
use riser_shapes::{self as shapes, Kind, Special};
use riser_typer::{Call, Expr, ExprKind, Flags, Receiver, RuntimeType, Type};

use super::sites::{Arguments, Use};
use super::{ARRAY, Builder, Dest, Value};
use crate::Lowered;
use crate::erasure::{argument_for, as_generic};
use crate::functions::Function;

const CLASS_TAG: &str = "scala.reflect.ClassTag";

#[derive(Clone, Copy)]
pub(super) enum ExactTest<'a> {
    Is(&'a Expr, Type),
    Below(Type, Type),
    Same(Type, Type),
}

impl Builder<'_> {
    /// The name of the member of `riser.reflect` that an expression calls.
    fn reflective_call<'e>(&self, expr: &'e Expr) -> Option<(&str, &'e Call)> {
        let ExprKind::Call(call) = &expr.kind else { return None };
        self.cx.typer.is_reflective(call.member).then(|| (self.cx.typer.name(call.member), call))
    }

    /// The `T` of `typeOf[T]`.
    fn named_type(&self, expr: &Expr) -> Option<Type> {
        self.reflective_call(expr).filter(|&(name, _)| name == "typeOf")?.1.type_args.first().copied()
    }

    pub(super) fn exact_test<'e>(&self, expr: &'e Expr) -> Option<ExactTest<'e>> {
        if !self.cx.keeps_exact_types() {
            return None;
        }
        if let ExprKind::Equals(left, right) = &expr.kind {
            return Some(ExactTest::Same(self.named_type(left)?, self.named_type(right)?));
        }
        let (name, call) = self.reflective_call(expr)?;
        match (name, &call.receiver, &call.type_args[..], &call.args[..]) {
            ("is", _, &[ty], [value]) => Some(ExactTest::Is(value, ty)),
            ("<:<", Receiver::Value(left), _, [right]) => {
                Some(ExactTest::Below(self.named_type(left)?, self.named_type(right)?))
            }
            _ => None,
        }
    }

    pub(super) fn branch_on_exact(&mut self, test: ExactTest<'_>, yes: Label, no: Label) -> Lowered {
        match test {
            ExactTest::Is(operand, ty) => {
                let (value, node) = (self.value(operand)?, self.argument_node(ty));
                let (value, of) = (self.in_slot(value), self.types.special(Special::Exactly, &[node]));
                self.code.emit(Op::IsInstance { value, of, yes, no });
            }
            ExactTest::Below(lower, upper) => {
                let both = [lower, upper].map(|ty| self.argument_node(ty));
                self.branch_on_conformance(both, yes, no);
            }
            ExactTest::Same(left, right) => {
                // `Array` is invariant, so this tells an unknown type from its bound, as `Type.equals` does.
                let [left, right] = [left, right].map(|ty| self.argument_node(ty)).map(|ty| self.types.array_of(ty));
                let next = self.code.label();
                self.branch_on_conformance([left, right], next, no);
                self.code.bind(next);
                self.branch_on_conformance([right, left], yes, no);
            }
        }
        Ok(())
    }

    fn branch_on_conformance(&mut self, types: [shapes::Type; 2], yes: Label, no: Label) {
        let (value, of) = (self.in_slot(Value::UNIT), self.types.special(Special::Conformance, &types));
        self.code.emit(Op::IsInstance { value, of, yes, no });
    }

    pub(super) fn argument_node(&mut self, ty: Type) -> shapes::Type {
        self.cx.argument_node(self.types, &mut self.env, ty)
    }

    /// Lowers an expression, if keeping exact types makes a difference to it.
    pub(super) fn exactly(&mut self, expr: &Expr, dest: Option<Dest>) -> Lowered<Option<Value>> {
        if !self.cx.keeps_exact_types() {
            return Ok(None);
        }
        if let Some(test) = self.exact_test(expr) {
            return self.truth(dest, |this, yes, no| this.branch_on_exact(test, yes, no)).map(Some);
        }
        match (self.reflective_call(expr), &expr.kind) {
            (Some(("as", call)), _) => self.with_operand_type("Exact.checked", call, dest).map(Some),
            (Some(("unapply", call)), _) => self.with_operand_type("Exact.extracted", call, dest).map(Some),
            (_, ExprKind::New(made)) => match (&made.args[..], self.element_to_keep(expr.ty)) {
                ([length], Some(element)) => self.exact_array(element, length, dest).map(Some),
                _ => Ok(None),
            },
            (_, ExprKind::Ascribe(inner)) => self.exact_tag(expr.ty, inner, dest),
            _ => Ok(None),
        }
    }

    /// Calls the helper for a method from `Any`, which has the operand's own representation as its first type argument.
    fn with_operand_type(&mut self, helper: &'static str, call: &Call, dest: Option<Dest>) -> Lowered<Value> {
        let (&[ty], [operand]) = (&call.type_args[..], &call.args[..]) else { return self.fail("this needs one type") };
        let on = self.cx.typer.any_type();
        let site = self.site(Use { member: call.member, on, type_args: &[ty], args: Arguments::Trees(&call.args) });
        let value = self.value(operand)?;
        let type_args = [argument_for(self.types, as_generic(value.kind)), self.argument_node(ty)];
        let (callee, args) =
            (Callee::Static(self.cx.functions.id(Function::Helper(helper))), vec![self.in_slot(value)]);
        Ok(self.emit_call(callee, &type_args, args, site.result, dest))
    }

    /// The element of a `new Array` in a user's code. Those in which the library keeps its elements stay erased.
    fn element_to_keep(&mut self, array: Type) -> Option<Type> {
        let element = self.cx.array_element(array)?;
        let typer = &self.cx.typer;
        let is_users = typer.source_classes().iter().any(|&class| typer.symbol(class).span.file == self.span.file);
        (is_users && self.cx.typer.runtime_type(element) != RuntimeType::Nothing).then_some(element)
    }

    pub(super) fn exact_array(&mut self, element: Type, length: &Expr, dest: Option<Dest>) -> Lowered<Value> {
        let element = match self.cx.keeps_exact_types() {
            true => self.argument_node(element),
            false => self.cx.element_type(self.types, element).unwrap_or(shapes::Type::OBJECT),
        };
        let length = self.slot_as(length, Kind::INT)?;
        Ok(self.compute(ARRAY, dest, |dst| Op::NewArray { dst, element, length }))
    }

    /// A `ClassTag` that the compiler has made up for a type that says more than its class.
    fn exact_tag(&mut self, ty: Type, tag: &Expr, dest: Option<Dest>) -> Lowered<Option<Value>> {
        let is_tag =
            |cx: &crate::Lowerer, sym| cx.has(sym, Flags::LIBRARY) && cx.typer.qualified_name(sym) == CLASS_TAG;
        let maker = match &tag.kind {
            ExprKind::Call(call) => self.cx.owner(call.member),
            ExprKind::Object(object) => self.cx.owner(*object),
            _ => return Ok(None),
        };
        let RuntimeType::Class(class, args) = self.cx.typer.runtime_type(ty) else { return Ok(None) };
        if !(self.cx.is_module(maker) && is_tag(self.cx, maker) && is_tag(self.cx, class)) {
            return Ok(None);
        }
        let node = self.argument_node(args[0]);
        // `AnyRef`, `AnyVal` and `Null` have tags of their own.
        if self.types.parts(node).1 == shapes::TypeList::EMPTY || self.types.erase(node) == node {
            return Ok(None);
        }
        let kind = self.cx.class_kind(class);
        let (callee, tag) =
            (Callee::Static(self.cx.functions.id(Function::Helper("ExactTag.of"))), self.slot_as(tag, kind)?);
        Ok(Some(self.emit_call(callee, &[node], vec![tag], kind, dest)))
    }
}
