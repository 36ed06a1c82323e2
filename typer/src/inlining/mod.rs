//! The expansion of `inline` methods.
//!
//! An inline method's body is typed once, where it is defined, which settles its overloads and givens. A call is then
//! replaced by a copy of that typed body, in which the arguments keep their own static types and constant values, and
//! whatever those decide is decided: conditions, `inline match`, arithmetic and type tests.
//!
//! Bodies are expanded after they have been checked, so the checks see what the program says. Only a `transparent`
//! call is also expanded while it is typed, to learn its type.

mod copying;
mod expansion;
mod reduction;
mod trees;

use std::collections::HashSet;
use std::sync::Arc;

use riser_syntax::{Diagnostic, FileId, Span};

use crate::Typer;
use crate::model::*;
use crate::naming::ScopeId;
use copying::Frame;

#[derive(Default)]
pub(crate) struct Inlining {
    /// The files in which an inline method is called. The bodies of the others need no look.
    files: HashSet<FileId, FixedState>,
    /// Where each `inline if`, each `inline match` and each case of the latter stands.
    marked: HashSet<Span, FixedState>,
    bodies: Map<Sym, Expr>,
    class_bodies: Map<Sym, Arc<ClassBody>>,
    /// For a class and one around it, the method through which an expansion reaches that outer instance.
    accessors: Map<(Sym, Sym), Sym>,
}

/// Rewrites one body, or expands one call.
struct Inliner<'t> {
    t: &'t mut Typer,
    frame: Frame,
    /// The right sides of the locals that hold arguments.
    known: Map<Sym, Expr>,
    /// The calls that are being expanded, outermost first.
    calls: Vec<(Sym, Span)>,
    /// Whether the tree is itself the body of an inline method, and so is only copied.
    is_suspended: bool,
    /// Whether the outermost call has met an error.
    has_failed: bool,
}

impl<'t> Inliner<'t> {
    fn new(t: &'t mut Typer, frame: Frame) -> Inliner<'t> {
        Inliner { t, frame, known: Map::default(), calls: Vec::new(), is_suspended: false, has_failed: false }
    }

    /// Reports, at the call that the program wrote, what went wrong at `span` in its expansion.
    fn fail(&mut self, span: Span, message: String) -> Expr {
        if !std::mem::replace(&mut self.has_failed, true) {
            let site = self.calls.first().map_or(span, |call| call.1);
            let mut error = Diagnostic::error(site, message);
            if let Some(&(method, _)) = self.calls.last().filter(|_| site != span) {
                let (path, line) = (self.t.sources.path(span.file), self.t.sources.line(span));
                error = error.with_note(format!("that is in `{}`, at {path}:{line}", self.t.name(method)));
            }
            self.t.fail(error);
        }
        Expr::error(span)
    }
}

impl Typer {
    pub(crate) fn is_inline_method(&self, sym: Sym) -> bool {
        self.flags(sym).has(Flags::INLINE) && self.is_kind(sym, SymbolKind::Method)
    }

    /// Whether `sym` is an inline method, or is defined somewhere in one.
    fn is_within_inline_method(&self, sym: Sym) -> bool {
        self.symbols.owners(sym).any(|owner| self.is_inline_method(owner))
    }

    pub(crate) fn is_typing_inline_method(&self) -> bool {
        self.is_within_inline_method(self.scopes[self.scope].owner)
    }

    /// Notes that the `if`, `match` or case at `span` must be decided by expansion.
    pub(crate) fn mark_inline(&mut self, span: Span) {
        self.inlining.marked.insert(span);
    }

    pub(crate) fn is_marked_inline(&self, span: Span) -> bool {
        self.inlining.marked.contains(&span)
    }

    /// Takes note of a call that has just been typed. If it is `transparent`, it gets the type of its expansion.
    pub(crate) fn typed_inline_call(&mut self, expr: Expr) -> Expr {
        let ExprKind::Call(call) = &expr.kind else { return expr };
        self.inlining.files.extend([expr.span.file, self.symbols[call.member].span.file]);
        if !self.flags(call.member).has(Flags::TRANSPARENT) || self.is_typing_inline_method() {
            return expr;
        }
        call.type_args.iter().for_each(|&arg| _ = self.fully_defined(arg));
        let (first, scope) = (self.symbols.next(), self.open_body_scope());
        let expansion = self.in_scope(scope, |t| Inliner::new(t, Frame::copying()).expr(&expr));
        match expansion.kind {
            ExprKind::Literal(_) | ExprKind::Error => expansion,
            _ => Expr::new(expr.kind.clone(), self.avoid(expansion.ty, first), expr.span),
        }
    }

    /// Whether expansion could change the code of `sym`.
    pub(crate) fn may_call_inline(&self, sym: Sym) -> bool {
        self.inlining.files.contains(&self.symbols[sym].span.file) && !self.is_within_inline_method(sym)
    }

    /// Whether an inline method can be reached by a virtual call, so that it needs a body at run time.
    pub(crate) fn is_retained(&mut self, method: Sym) -> bool {
        self.overridden(method).into_iter().any(|other| !self.flags(other).has(Flags::INLINE))
    }

    /// The typed `body` of `sym`, with its calls of inline methods expanded.
    pub(crate) fn expanded_body(&mut self, sym: Sym, body: Expr) -> Expr {
        let is_retained = self.is_inline_method(sym) && self.is_retained(sym);
        if !is_retained && !self.may_call_inline(sym) {
            return body;
        }
        if let Some(expanded) = self.inlining.bodies.get(&sym) {
            return expanded.clone();
        }
        let expanded = self.expanding(sym, self.definitions[sym].scope, |inliner| {
            let body = if is_retained { inliner.t.call_of_itself(sym) } else { body };
            inliner.expr(&body)
        });
        self.inlining.bodies.insert(sym, expanded.clone());
        expanded
    }

    pub(crate) fn expanded_class_body(&mut self, class: Sym, body: Arc<ClassBody>) -> Arc<ClassBody> {
        if !self.may_call_inline(class) {
            return body;
        }
        if let Some(expanded) = self.inlining.class_bodies.get(&class) {
            return expanded.clone();
        }
        let scope = self.enter_members(class);
        let expanded = Arc::new(self.expanding(class, scope, |inliner| inliner.class_body(&body)));
        self.inlining.class_bodies.insert(class, expanded.clone());
        expanded
    }

    fn expanding<R>(&mut self, sym: Sym, outside: ScopeId, work: impl FnOnce(&mut Inliner) -> R) -> R {
        let scope = self.scopes.push_locals(outside, sym);
        self.completing(sym, scope, |t| work(&mut Inliner::new(t, Frame::default())))
    }

    /// A call of `method` on `this`, with its own parameters.
    fn call_of_itself(&mut self, method: Sym) -> Expr {
        let Symbol { owner, span, .. } = self.symbols[method];
        let receiver = Receiver::Value(self.this_of(owner, span));
        let (type_args, args) = self.own_arguments(method);
        Expr::new(ExprKind::Call(Call { receiver, member: method, type_args, args }), self.type_of(method), span)
    }

    /// Reports an `inline val` whose right side is no constant. In an inline method, that depends on the call.
    pub(crate) fn check_inline_value(&mut self, value: Sym) {
        if self.flags(value).has(Flags::LIBRARY) || self.is_within_inline_method(value) {
            return;
        }
        let Some(rhs) = self.right_side(value) else { return };
        let scope = self.scopes.push_locals(self.definitions[value].scope, value);
        let is_constant = self.in_scope(scope, |t| {
            let mut inliner = Inliner::new(t, Frame::copying());
            let rhs = inliner.expr(&rhs);
            rhs.ty == Type::ERROR || inliner.constant(&rhs).is_some()
        });
        if !is_constant {
            self.error(rhs.span, format!("`{}` is an `inline val`, so it must be a constant", self.name(value)));
        }
    }
}
