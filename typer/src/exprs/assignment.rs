//! Assignments: to a local, through a setter, through `update`, and by an operator such as `+=`.

use riser_syntax::{Name, Span, ast};

use super::bare;
use crate::calls::{ArgumentList, Terms, Usage};
use crate::model::*;
use crate::naming::Namespace;
use crate::{Typer, known};

impl Typer {
    pub(super) fn assignment(&mut self, target: &ast::Expr, value: &ast::Expr, span: Span) -> Expr {
        let lists = [ArgumentList::Terms(Terms::single(value.clone()))];
        let usage = Usage::bare(span.with_point(target.span.point)).with_lists(&lists);
        match &bare(target).kind {
            ast::ExprKind::Ident(name) => self.assign_name(*name, value, usage),
            ast::ExprKind::Select(qualifier, name) => self.assign_member(qualifier, *name, usage),
            ast::ExprKind::Prefix(operator, operand) => {
                let name = format!("unary_{}", self.text(*operator));
                let name = self.names.intern(&name);
                self.assign_member(operand, name, usage)
            }
            ast::ExprKind::Apply(function, args) => {
                let args: Vec<_> = args.exprs.iter().chain([value]).cloned().collect();
                self.selection(
                    function,
                    known::UPDATE,
                    usage.with_lists(&[ArgumentList::Terms(Terms::of(&args, span))]),
                )
            }
            _ => self.error(target.span, "this cannot be assigned to"),
        }
    }

    fn assign_name(&mut self, name: Name, value: &ast::Expr, usage: Usage) -> Expr {
        let span = usage.span;
        let Some(&found) = self.lookup(name, Namespace::Term, span).first() else {
            return self.not_found(name, Namespace::Term, span);
        };
        if self.flags(found.sym).has_all(Flags::LOCAL | Flags::MUTABLE) {
            let ty = self.type_of(found.sym);
            return Expr::new(ExprKind::Assign(found.sym, self.check(value, ty)), Type::UNIT, span);
        }
        // An import may have renamed it.
        let setter = self.suffixed(self.symbols[found.sym].name, "_=");
        let setters = match found.prefix {
            Type::NO_PREFIX => self.lookup(setter, Namespace::Term, span),
            prefix => self.references_in(prefix, setter, Namespace::Term),
        };
        if setters.is_empty() || (found.prefix == Type::NO_PREFIX) != (setters[0].prefix == Type::NO_PREFIX) {
            return self.not_assignable(found.sym, span);
        }
        self.use_references(&setters, usage)
    }

    fn assign_member(&mut self, qualifier: &ast::Expr, name: Name, usage: Usage) -> Expr {
        let setter = self.suffixed(name, "_=");
        if matches!(qualifier.kind, ast::ExprKind::Super { .. }) {
            return self.selection(qualifier, setter, usage);
        }
        let receiver = self.qualifier(qualifier);
        self.instantiate_top(receiver.ty);
        if !self.references_in(receiver.ty, setter, Namespace::Term).is_empty() {
            let variable = self.references_in(receiver.ty, name, Namespace::Term).first().copied();
            return match variable.filter(|variable| !self.is_accessible(variable.sym, variable.prefix)) {
                Some(variable) => self.inaccessible(variable.sym, usage.span),
                None => self.select(receiver, setter, usage),
            };
        }
        self.select_extended(&receiver, setter, usage).unwrap_or_else(|| {
            match self.references_in(receiver.ty, name, Namespace::Term).first() {
                Some(found) => self.not_assignable(found.sym, usage.span),
                None => self
                    .assign_dynamic(&receiver, name, usage)
                    .unwrap_or_else(|| self.not_a_member(receiver.ty, name, Namespace::Term, usage.span)),
            }
        })
    }

    fn not_assignable(&mut self, sym: Sym, span: Span) -> Expr {
        self.error(span, format!("cannot assign to {}: it is not a `var`", self.describe(sym)))
    }

    /// `left op= right` calls a member of that name if there is one, and otherwise means `left = left op right`.
    pub(crate) fn assignment_operation(
        &mut self,
        left: &ast::Expr,
        operator: Name,
        right: &ast::Expr,
        usage: Usage,
    ) -> Expr {
        let checkpoint = self.checkpoint();
        let receiver = self.infer(left);
        self.instantiate_top(receiver.ty);
        let is_assignable = self.is_assignable(&receiver, left);
        let has_member = !self.members(receiver.ty, operator, Namespace::Term).is_empty();
        if has_member || self.is_erroneous(receiver.ty) {
            return self.select(receiver, operator, usage);
        }
        let is_primitive = self.primitive_of(receiver.ty).is_some();
        if !(is_assignable && is_primitive)
            && let Some(extended) = self.attempt(|t| t.select_extended(&receiver, operator, usage))
        {
            return extended;
        }
        let plain = self.text(operator).trim_end_matches('=').to_string();
        let plain = self.names.intern(&plain);
        let has_plain =
            is_primitive || plain == known::PLUS || !self.members(receiver.ty, plain, Namespace::Term).is_empty();
        let is_name =
            matches!(bare(left).kind, ast::ExprKind::Ident(_) | ast::ExprKind::Select(..) | ast::ExprKind::Apply(..));
        if !(is_assignable || has_plain && is_name) {
            return self.select(receiver, operator, usage);
        }
        self.roll_back(checkpoint);
        let (first, span) = (self.symbols.next(), usage.span);
        let mut prelude = Vec::new();
        let target = self.reusable(bare(left), &mut prelude);
        let member = ast::Expr::new(ast::ExprKind::Select(target.clone(), plain), span);
        let assign = |t: &mut Typer, args: Vec<ast::Expr>| {
            t.assignment(&target, &ast::Expr::new(ast::ExprKind::Apply(member.clone(), args.into()), span), span)
        };
        // `set += (a, b)` has two arguments if the operator takes them.
        let spread = match &right.kind {
            ast::ExprKind::Tuple(elements) => self.attempt(|t| Some(assign(t, elements.clone()))),
            _ => None,
        };
        let assignment = spread.unwrap_or_else(|| assign(self, vec![right.clone()]));
        let ty = self.avoid(assignment.ty, first);
        if prelude.is_empty() { assignment } else { Expr::new(ExprKind::Block(prelude, assignment), ty, span) }
    }

    fn is_assignable(&mut self, value: &Expr, tree: &ast::Expr) -> bool {
        match &value.kind {
            _ if matches!(bare(tree).kind, ast::ExprKind::Apply(..)) => true,
            ExprKind::Local(sym) if self.flags(*sym).has(Flags::MUTABLE) => true,
            ExprKind::Call(Call { member, .. }) => !self.is_stable(*member),
            _ => false,
        }
    }

    /// A target that can be both read and assigned, with its parts evaluated once.
    fn reusable(&mut self, target: &ast::Expr, prelude: &mut Vec<Statement>) -> ast::Expr {
        let mut once = |t: &mut Typer, tree: &ast::Expr| match tree.kind {
            ast::ExprKind::Super { .. } | ast::ExprKind::Literal(_) | ast::ExprKind::NamedArg(..) => tree.clone(),
            _ => {
                let value = t.qualifier(tree);
                let value = t.lift(value, prelude);
                t.splice(value)
            }
        };
        let kind = match &target.kind {
            ast::ExprKind::Select(qualifier, name) => ast::ExprKind::Select(once(self, qualifier), *name),
            ast::ExprKind::Apply(function, args) => {
                let function = once(self, function);
                ast::ExprKind::Apply(function, args.exprs.iter().map(|arg| once(self, arg)).collect::<Vec<_>>().into())
            }
            _ => return target.clone(),
        };
        ast::Expr::new(kind, target.span)
    }
}
