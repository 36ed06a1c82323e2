//! A `@tailrec` method must be one that runs as a loop.

use riser_syntax::{Diagnostic, Span};

use super::children::each_child;
use crate::Typer;
use crate::model::*;

pub(super) fn check_method(t: &mut Typer, method: Sym, body: &Expr) {
    let Symbol { flags, owner, span, .. } = t.symbols[method];
    let mut calls = RecursiveCalls { method, has_tail_call: false, other: None, in_closure: None };
    calls.visit(body, true);
    let name = t.name(method);
    let is_final =
        flags.has(Flags::FINAL | Flags::PRIVATE | Flags::LOCAL) || t.flags(owner).has(Flags::FINAL | Flags::ANONYMOUS);
    let error = if let Some(call) = calls.other.or(calls.in_closure.filter(|_| !calls.has_tail_call)) {
        Diagnostic::error(call, format!("`{name}` is marked `@tailrec`, but this call is not in tail position"))
    } else if !calls.has_tail_call {
        Diagnostic::error(span, format!("`{name}` is marked `@tailrec`, but never calls itself"))
    } else if !is_final {
        Diagnostic::error(span, format!("`{name}` is marked `@tailrec`, but can be overridden"))
            .with_note("make it `final` or `private`")
    } else {
        return;
    };
    t.fail(error);
}

struct RecursiveCalls {
    method: Sym,
    has_tail_call: bool,
    /// The first call that has work left after it.
    other: Option<Span>,
    /// The first call in a closure, which runs in an activation of its own.
    in_closure: Option<Span>,
}

impl RecursiveCalls {
    fn visit(&mut self, expr: &Expr, is_tail: bool) {
        match &expr.kind {
            ExprKind::Call(call) if call.member == self.method => {
                self.has_tail_call |= is_tail;
                self.other = self.other.or((!is_tail).then_some(expr.span));
            }
            ExprKind::Lambda(_) | ExprKind::PartialFunction(_) | ExprKind::ByName(_) => {
                let mut inside = RecursiveCalls { has_tail_call: false, other: None, ..*self };
                each_child(expr, &mut |child| inside.visit(child, false));
                self.in_closure = inside.in_closure.or(inside.other);
                return;
            }
            _ => {}
        }
        each_child(expr, &mut |child| self.visit(child, self.stays_in_tail(expr, child, is_tail)));
    }

    fn stays_in_tail(&self, parent: &Expr, child: &Expr, is_tail: bool) -> bool {
        let is = |other: &Expr| std::ptr::eq(&**other, &**child);
        match &parent.kind {
            ExprKind::Return(method, _) => *method == self.method,
            ExprKind::Ascribe(_) | ExprKind::Cast(_) => is_tail,
            ExprKind::Block(_, result) => is_tail && is(result),
            ExprKind::If(condition, ..) => is_tail && !is(condition),
            ExprKind::Match(_, cases) | ExprKind::Try { cases, finalizer: None, .. } => {
                is_tail && cases.iter().any(|case| is(&case.body))
            }
            _ => false,
        }
    }
}
