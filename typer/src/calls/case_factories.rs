//! Calls of the `apply` and `copy` that a case class gets for free, and the types that they give an enum's cases.

use super::{Callee, Target};
use crate::model::*;
use crate::{Typer, known};

impl Typer {
    /// The case class that `method` is the synthetic `apply` or `copy` of.
    pub(crate) fn case_class_made_by(&mut self, method: Sym) -> Option<Sym> {
        let Symbol { name, owner, flags, .. } = self.symbols[method];
        let class = match name {
            known::APPLY if flags.has(Flags::SYNTHETIC) => self.companion_class(owner)?,
            known::COPY if flags.has(Flags::SYNTHETIC) => owner,
            _ => return None,
        };
        self.flags(class).has(Flags::CASE).then_some(class)
    }

    /// Whether calling a synthetic `apply` is the same as `new`: the companion has no initializer that would be missed.
    pub(super) fn is_plain_factory(&self, callee: &Callee, class: Sym) -> bool {
        self.symbols[callee.sym].name == known::APPLY
            && self.flags(class).has(Flags::STATIC)
            && self.flags(self.owner(callee.sym)).has(Flags::SYNTHETIC | Flags::LIBRARY)
            && matches!(&callee.target, Target::Receiver(Receiver::Value(value)) if matches!(value.kind, ExprKind::Object(_)))
    }

    /// `expr` with the type of the enum's case that it makes, if it has been given that of the enum.
    pub(super) fn as_enum_case(&mut self, expr: &Expr) -> Option<Expr> {
        match &expr.kind {
            ExprKind::Ascribe(made)
                if made.span == expr.span && matches!(made.kind, ExprKind::New(_) | ExprKind::Call(_)) =>
            {
                self.class_parts(made.ty)
                    .filter(|parts| self.flags(parts.class).has_all(Flags::ENUM | Flags::CASE))
                    .map(|_| made.clone())
            }
            ExprKind::Block(prelude, made) => {
                self.as_enum_case(made).map(|case| Expr::block(prelude.clone(), case, expr.span))
            }
            _ => None,
        }
    }

    /// An enum's case is made with the type of the enum, unless a more precise one is expected.
    pub(super) fn widen_enum_case(&mut self, ty: Type, expected: Type) -> Type {
        let Some(case) = self.class_of(ty) else { return ty };
        let parent = self.parents(case).first().and_then(|&parent| self.head_symbol(parent));
        let Some(mut widened) = parent.and_then(|parent| self.base_type(ty, parent)) else { return ty };
        for (written, _) in self.definitions.class(case).written_parents.clone().into_iter().skip(1) {
            let mixin = self.head_symbol(written).and_then(|mixin| self.base_type(ty, mixin));
            widened = self.and(widened, mixin.unwrap_or(Type::ANY));
        }
        if self.probe(|t| t.is_subtype(widened, expected)) { widened } else { ty }
    }
}
