//! Expressions. Each is typed with the type that its context expects, which may be partly or wholly unknown, and is
//! then adapted to it.

mod adaptation;
mod assignment;
mod blocks;
mod bodies;
mod build;
mod control;
mod interpolation;
mod lambdas;
mod parameter_uses;

pub(crate) use lambdas::{Closure, FunctionForm, ParameterSpec};

use riser_syntax::ast::{self, NumberTarget};
use riser_syntax::{Span, parse_deferred};

use crate::Typer;
use crate::desugar::IDENTITY_MAP;
use crate::model::*;

/// A tree without the parentheses and braces around it.
pub(crate) fn bare(tree: &ast::Expr) -> &ast::Expr {
    match &tree.kind {
        ast::ExprKind::Parens(inner) => bare(inner),
        ast::ExprKind::Block(stats) => match &stats[..] {
            [ast::Stat::Expr(inner)] => bare(inner),
            _ => tree,
        },
        _ => tree,
    }
}

impl Typer {
    /// Types `tree` as a value of type `expected`.
    pub(crate) fn check(&mut self, tree: &ast::Expr, expected: Type) -> Expr {
        let expr = self.metered(tree.span, |t| t.typed(tree, expected));
        match self.package_of(expr.ty) {
            Some(package) => {
                self.error(tree.span, format!("package `{}` is not a value", self.qualified_name(package)))
            }
            None => expr,
        }
    }

    pub(crate) fn infer(&mut self, tree: &ast::Expr) -> Expr {
        self.check(tree, Type::UNKNOWN)
    }

    /// Types what stands before a dot, which may be a package.
    pub(crate) fn qualifier(&mut self, tree: &ast::Expr) -> Expr {
        self.metered(tree.span, |t| t.typed(tree, Type::UNKNOWN))
    }

    fn typed(&mut self, tree: &ast::Expr, expected: Type) -> Expr {
        use ast::ExprKind as Tree;
        let first = self.constraints.next_variable();
        let (tree, span) = (bare(tree), tree.span);
        self.note_inline_expr(tree);
        // A compound expression passes the expected type on to its parts, which are adapted one by one.
        let expr = match &tree.kind {
            Tree::Deferred { .. } => {
                let body = self.parse(span.file, |_, text, names, errors| parse_deferred(tree, text, names, errors));
                return self.typed(&body, expected);
            }
            _ if !matches!(tree.kind, Tree::Lambda { contextual: true, .. })
                && self.wants_context_function(expected) =>
            {
                self.context_closure(expected, tree.span, |t, result| t.check(tree, result))
            }
            Tree::Block(stats) => self.block(stats, expected, span),
            Tree::If { condition, then, otherwise: Some(otherwise), .. } => {
                self.conditional(condition, [then, otherwise], expected, tree.span)
            }
            Tree::Match { selector, cases, .. } => self.match_expr(selector, cases, expected, tree.span),
            Tree::Try { body, handler, finalizer } => {
                self.try_expr(body, handler.as_ref(), finalizer.as_ref(), expected, span)
            }
            Tree::Annotated(inner, annotation) => self.annotated(inner, annotation, expected),
            Tree::For { enumerators, body, yields } => {
                for enumerator in enumerators {
                    if let ast::Enumerator::Generator { pattern, filters: false, .. } = enumerator {
                        self.notes.generators.push(pattern.span);
                    }
                }
                let calls = self.desugar(|desugarer| desugarer.for_expression(enumerators, body, *yields, span));
                self.typed(&calls, expected)
            }
            _ => {
                let expr = self.unadapted(tree, expected);
                self.adapt_at(expr, expected, tree.span)
            }
        };
        self.interpolate(first, expr.ty);
        expr
    }

    fn annotated(&mut self, tree: &ast::Expr, annotation: &ast::Annotation, expected: Type) -> Expr {
        let expr = self.typed(tree, expected);
        if !matches!(annotation.tpe.kind, ast::TypeKind::Ident(name) if self.text(name) == IDENTITY_MAP) {
            self.notes.annotated.push(expr.span);
            return expr;
        }
        let source = match &expr.kind {
            ExprKind::Call(call) if self.flags(call.member).has(Flags::EXTENSION) => call.args.first(),
            ExprKind::Call(Call { receiver: Receiver::Value(receiver), .. }) => Some(receiver),
            _ => None,
        };
        let is_same = |source: &&Expr| {
            let ty = self.widen(source.ty);
            self.is_same_type_frozen(ty, expr.ty)
        };
        source.filter(is_same).unwrap_or(&expr).clone()
    }

    fn unadapted(&mut self, tree: &ast::Expr, expected: Type) -> Expr {
        use ast::ExprKind as Tree;
        let span = tree.span;
        match &tree.kind {
            Tree::Literal(literal) => self.literal(literal.clone(), span),
            Tree::Number(number) => self.number(*number, expected, span),
            Tree::Interpolated { interpolator, parts, args } => {
                self.interpolation(*interpolator, parts, args, expected, span)
            }
            Tree::This(class) => self.this_expr(*class, span),
            Tree::Ident(_) | Tree::Select(..) | Tree::Apply(..) | Tree::TypeApply(..) => self.call_tree(tree, expected),
            Tree::Infix(..) | Tree::Prefix(..) | Tree::Postfix(..) => self.call_tree(tree, expected),
            Tree::Eta(method) => self.method_value(method, expected),
            Tree::Assign(target, value) => self.assignment(target, value, span),
            Tree::Tuple(elements) => self.tuple(elements, expected, span),
            Tree::Ascribed(inner, tpe) => {
                let ty = self.value_type(tpe);
                let value = self.check(inner, ty);
                Expr::new(ExprKind::Ascribe(value), ty, span)
            }
            Tree::New(constructor) => self.new_instance(constructor, expected, span),
            Tree::NewAnonymous(template) => self.anonymous_instance(template, expected, span),
            Tree::Lambda { params, body, contextual } => {
                self.function_literal(expected, |t| t.lambda(params, body, *contextual, expected, span))
            }
            Tree::PolyLambda(params, body) => self.poly_lambda(params, body, expected, span),
            Tree::Cases(cases) => self.function_literal(expected, |t| t.case_lambda(cases, expected, span)),
            Tree::If { condition, then, .. } => self.one_armed_if(condition, then, span),
            Tree::While(condition, body) => self.while_loop(condition, body, span),
            Tree::Throw(exception) => self.throw(exception, span),
            Tree::Return(value) => self.return_expr(value.as_ref(), span),
            Tree::Typed(index) => self.spliced(*index),
            Tree::Object(name) => self.object_named(*name, span),
            Tree::Field(owner, name) => self.stored_field(owner, *name, span),
            Tree::Super { .. } => self.error(span, "`super` must be followed by a member"),
            Tree::NamedArg(..) => self.error(span, "only an argument can be named"),
            Tree::Splat(_) => self.error(span, "a sequence can be spread only as an argument"),
            Tree::Error => Expr::error(span),
            Tree::Deferred { .. }
            | Tree::Parens(_)
            | Tree::Block(_)
            | Tree::Match { .. }
            | Tree::Try { .. }
            | Tree::Annotated(..)
            | Tree::For { .. } => self.typed(tree, expected),
        }
    }

    pub(crate) fn literal(&mut self, literal: Literal, span: Span) -> Expr {
        let ty = self.literal_type(&literal);
        Expr::literal(literal, ty, span)
    }

    fn number(&mut self, number: ast::Number, expected: Type, span: Span) -> Expr {
        let target = match self.expected_primitive(expected) {
            Some(Primitive::Long) => NumberTarget::Long,
            Some(Primitive::Float) => NumberTarget::Float,
            Some(Primitive::Double) => NumberTarget::Double,
            _ => NumberTarget::Other,
        };
        match number.literal(target) {
            Some(literal) => self.literal(literal, span),
            None => {
                self.error(span, "this number is too large for an `Int`: write an `L` after it to make it a `Long`")
            }
        }
    }
}
