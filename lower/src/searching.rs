//! Questions about a whole tree: what it uses, and where it ends.

use riser_typer::{Call, Case, Expr, ExprKind, Sym, SymbolKind};

use crate::Lowerer;
use crate::walk::{Child, children, class_children};

impl Lowerer {
    /// Whether an expression itself passes any of these types, as a part of a type argument.
    pub(crate) fn passes_any_of(&mut self, expr: &Expr, params: &[Sym]) -> bool {
        match &expr.kind {
            ExprKind::Call(Call { type_args, .. }) => type_args.iter().any(|&arg| self.typer.depends_on(arg, params)),
            ExprKind::New(_)
            | ExprKind::Initialize(_)
            | ExprKind::Lambda(_)
            | ExprKind::PartialFunction(_)
            | ExprKind::Repeated(..) => self.typer.depends_on(expr.ty, params),
            _ => false,
        }
    }

    /// Whether a test holds of an expression or of any inside it, in local definitions too.
    pub(crate) fn any_in(&mut self, expr: &Expr, test: Test<'_>) -> bool {
        let mut holds = test(self, expr);
        children(expr, &mut |child| holds = holds || self.any_in_child(child, test));
        holds
    }

    fn any_in_child(&mut self, child: Child<'_>, test: Test<'_>) -> bool {
        match child {
            Child::Expr(expr) => self.any_in(expr, test),
            Child::Declares(sym) => self.any_in_definition(sym, test),
            Child::Binds(_) | Child::Assumes(_) => false,
        }
    }

    pub(crate) fn any_in_definition(&mut self, sym: Sym, test: Test<'_>) -> bool {
        if self.kind_of(sym) != SymbolKind::Class {
            return self.typer.body(sym).is_some_and(|body| self.any_in(&body, test));
        }
        let (body, mut holds) = (self.typer.class_body(sym), false);
        class_children(&body, &mut |child| holds = holds || self.any_in_child(child, test));
        holds || self.code_members(sym).into_iter().skip(1).any(|member| self.any_in_definition(member, test))
    }
}

type Test<'a> = &'a mut dyn FnMut(&mut Lowerer, &Expr) -> bool;

pub(crate) fn cases_of(expr: &Expr) -> &[Case] {
    match &expr.kind {
        ExprKind::Match(_, cases) | ExprKind::PartialFunction(cases) | ExprKind::Try { cases, .. } => cases,
        _ => &[],
    }
}

/// The expressions directly inside one whose values may be its own.
pub(crate) fn last_parts(expr: &Expr) -> Vec<&Expr> {
    match &expr.kind {
        ExprKind::Block(_, last) | ExprKind::Ascribe(last) | ExprKind::Cast(last) | ExprKind::Return(_, last) => {
            vec![last]
        }
        ExprKind::If(_, yes, no) => vec![yes, no],
        _ => cases_of(expr).iter().map(|case| &case.body).collect(),
    }
}
