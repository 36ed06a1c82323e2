//! Conditionals, loops, matches, exceptions and `return`.

use riser_syntax::{Span, ast};

use crate::builtins::{Core, Family};
use crate::model::*;
use crate::naming::Origin;
use crate::{Typer, known};

impl Typer {
    pub(super) fn conditional(
        &mut self,
        condition: &ast::Expr,
        branches: [&ast::Expr; 2],
        expected: Type,
        span: Span,
    ) -> Expr {
        let condition = self.check(condition, Type::BOOLEAN);
        let checkpoint = self.checkpoint();
        let [mut then, mut otherwise] = branches.map(|branch| self.check(branch, expected));
        self.harmonize(&mut [&mut then, &mut otherwise], expected, checkpoint);
        let ty = self.branches_type([then.ty, otherwise.ty].into_iter(), expected);
        Expr::new(ExprKind::If(condition, then, otherwise), ty, span)
    }

    /// Leaves an `inline if` or an `inline match` for the expansions of its method to decide.
    pub(super) fn note_inline_expr(&mut self, tree: &ast::Expr) {
        let (what, cases) = match &tree.kind {
            ast::ExprKind::If { inline: true, .. } => ("if", &[][..]),
            ast::ExprKind::Match { inline: true, cases, .. } => ("match", &cases[..]),
            _ => return,
        };
        if !self.is_typing_inline_method() {
            self.error(tree.span, format!("an `inline {what}` can stand only in an `inline` method"));
        }
        self.mark_inline(tree.span);
        cases.iter().for_each(|case| self.mark_inline(case.span));
    }

    pub(super) fn one_armed_if(&mut self, condition: &ast::Expr, then: &ast::Expr, span: Span) -> Expr {
        let (condition, then) = (self.check(condition, Type::BOOLEAN), self.check(then, Type::UNIT));
        Expr::new(ExprKind::If(condition, then, Expr::unit(span)), Type::UNIT, span)
    }

    pub(super) fn while_loop(&mut self, condition: &ast::Expr, body: &ast::Expr, span: Span) -> Expr {
        let (condition, body) = (self.check(condition, Type::BOOLEAN), self.check(body, Type::UNIT));
        Expr::new(ExprKind::While(condition, body), Type::UNIT, span)
    }

    pub(super) fn match_expr(&mut self, selector: &ast::Expr, cases: &[ast::Case], expected: Type, span: Span) -> Expr {
        let is_excused = matches!(super::bare(selector).kind, ast::ExprKind::Select(_, known::RUNTIME_CHECKED));
        let first = self.constraints.next_variable();
        let selector = self.infer(selector);
        self.notes.annotated.extend(is_excused.then_some(selector.span));
        self.finish_variables(first);
        let (cases, ty) = self.cases(cases, selector.ty, expected);
        Expr::new(ExprKind::Match(selector, cases), ty, span)
    }

    pub(super) fn try_expr(
        &mut self,
        body: &ast::Expr,
        handler: Option<&ast::Expr>,
        finalizer: Option<&ast::Expr>,
        expected: Type,
        span: Span,
    ) -> Expr {
        let checkpoint = self.checkpoint();
        let mut body = self.check(body, expected);
        let throwable = self.core_type(Core::Throwable, &[]);
        let (mut cases, mut handled) = match handler.map(super::bare) {
            None => (Vec::new(), Type::NOTHING),
            Some(handler) => match &handler.kind {
                ast::ExprKind::Cases(cases) => self.cases(cases, throwable, expected),
                _ => self.handler_function(handler, throwable, expected),
            },
        };
        let mut results: Vec<_> = cases.iter_mut().map(|case| &mut case.body).chain([&mut body]).collect();
        if self.harmonize(&mut results, expected, checkpoint) {
            handled = self.widen(body.ty);
        }
        let finalizer = finalizer.map(|finalizer| self.check(finalizer, Type::UNIT));
        let ty = self.branches_type([body.ty, handled].into_iter(), expected);
        Expr::new(ExprKind::Try { body, cases, finalizer }, ty, span)
    }

    /// `catch handler`: a function that takes every exception, or a partial function that takes some.
    fn handler_function(&mut self, tree: &ast::Expr, throwable: Type, expected: Type) -> (Vec<Case>, Type) {
        let span = tree.span;
        let function = self.function_type(Family::Function, &[throwable], Type::UNKNOWN);
        let mut prelude = Vec::new();
        let handler = self.check(tree, function);
        let handler = self.lift(handler, &mut prelude);
        let caught = self.temporary(throwable, span);
        let exception = self.local(caught, span);
        let call = self.call_member(handler.clone(), known::APPLY, &[], Some(vec![exception.clone()]));
        let mut body = self.adapt(call, expected);
        let ty = body.ty;
        if self.is_instance_of(handler.ty, Core::PartialFunction) {
            let applies = self.call_member(handler, known::IS_DEFINED_AT, &[], Some(vec![exception.clone()]));
            body = Expr::new(
                ExprKind::If(applies, body, Expr::new(ExprKind::Throw(exception), Type::NOTHING, span)),
                ty,
                span,
            );
        }
        let pattern = Pattern::binding(caught, Pattern::wildcard(throwable, span));
        (vec![Case { pattern, guard: None, body: Expr::block(prelude, body, span) }], ty)
    }

    pub(super) fn throw(&mut self, exception: &ast::Expr, span: Span) -> Expr {
        let throwable = self.core_type(Core::Throwable, &[]);
        Expr::new(ExprKind::Throw(self.check(exception, throwable)), Type::NOTHING, span)
    }

    /// The body of a method that gives a context function runs after the method has ended. If it may `return`, it
    /// becomes the body of a local method, which that function calls. That changes nothing for a body that does not,
    /// so it is enough that the word is in its text.
    pub(super) fn with_method_to_return_from(&mut self, body: &ast::Expr, mut result: Type) -> Option<ast::Expr> {
        let span = body.span;
        if !self.wants_context_function(result)
            || matches!(super::bare(body).kind, ast::ExprKind::Lambda { contextual: true, .. })
            || !self.sources.snippet(span).contains("return")
            || self.is_typing_inline_method()
        {
            return None;
        }
        while self.wants_context_function(result) {
            result = self.family_args(result, Family::ContextFunction)?.pop()?;
        }
        let (modifiers, name) = (ast::Modifiers::default(), known::BODY);
        let result = Some(ast::TypeTree::new(ast::TypeKind::Resolved(result.0), span));
        let method = ast::DefDef { modifiers, name, clauses: Vec::new(), result, rhs: Some(body.clone()), span };
        let call = ast::Expr::new(ast::ExprKind::Ident(name), span);
        Some(ast::Expr::new(ast::ExprKind::Block(vec![ast::Stat::Def(method.into()), ast::Stat::Expr(call)]), span))
    }

    pub(super) fn return_expr(&mut self, value: Option<&ast::Expr>, span: Span) -> Expr {
        let mut owners = self.symbols.owners(self.scopes[self.scope].owner);
        let method = owners.find(|&owner| !self.is_kind(owner, SymbolKind::Value)).unwrap_or(Sym::ROOT);
        drop(owners);
        if !matches!(self.definitions[method].origin, Origin::Def(_)) {
            return self.error(span, "`return` can stand only in a method");
        }
        if self.is_inline_method(method) {
            return self.error(span, "`return` cannot stand in an `inline` method");
        }
        if !self.has_known_type(method) {
            return self.error(span, format!("{} uses `return`, so it needs a result type", self.describe(method)));
        }
        let result = self.type_of(method);
        let value = match value {
            Some(value) => self.check(value, result),
            None => self.adapt(Expr::unit(span), result),
        };
        Expr::new(ExprKind::Return(method, value), Type::NOTHING, span)
    }
}
