//! Small makers of typed trees, and the temporaries that keep an expression from being evaluated twice.

use riser_syntax::Span;

use crate::model::*;
use crate::{Typer, known};

impl Expr {
    pub(crate) fn error(span: Span) -> Expr {
        Expr::new(ExprKind::Error, Type::ERROR, span)
    }

    pub(crate) fn literal(literal: Literal, ty: Type, span: Span) -> Expr {
        Expr::new(ExprKind::Literal(literal), ty, span)
    }

    pub(crate) fn unit(span: Span) -> Expr {
        Expr::literal(Literal::Unit, Type::UNIT, span)
    }

    /// The statements, if there are any, and then `result`, whose type must not mention what they define.
    pub(crate) fn block(statements: Vec<Statement>, result: Expr, span: Span) -> Expr {
        let ty = result.ty;
        if statements.is_empty() { result } else { Expr::new(ExprKind::Block(statements, result), ty, span) }
    }

    pub(crate) fn by_name(self) -> Expr {
        let (ty, span) = (self.ty, self.span);
        Expr::new(ExprKind::ByName(self), ty, span)
    }

    pub(crate) fn ascribed(self, ty: Type) -> Expr {
        let span = self.span;
        Expr::new(ExprKind::Ascribe(self), ty, span)
    }

    pub(crate) fn negated_if(self, negate: bool) -> Expr {
        let span = self.span;
        let kind = match &self.kind {
            _ if !negate => return self,
            ExprKind::Binary(BinaryOp::Equal, operands, left, right) => {
                ExprKind::Binary(BinaryOp::NotEqual, *operands, left.clone(), right.clone())
            }
            _ => ExprKind::Unary(UnaryOp::Not, Primitive::Boolean, self),
        };
        Expr::new(kind, Type::BOOLEAN, span)
    }
}

impl Typer {
    /// Whether evaluating `expr` again, later or not at all would make no difference.
    pub(crate) fn is_pure(&self, expr: &Expr) -> bool {
        match &expr.kind {
            ExprKind::Literal(_) | ExprKind::This(_) | ExprKind::Object(_) | ExprKind::ClassOf(_) | ExprKind::Error => {
                true
            }
            ExprKind::Local(sym) => self.is_stable(*sym) && !self.flags(*sym).has(Flags::LAZY),
            ExprKind::Call(Call { receiver: Receiver::Value(receiver), member, .. }) => {
                self.is_stable(*member)
                    && !self.flags(*member).has(Flags::LAZY)
                    && matches!(receiver.kind, ExprKind::This(_) | ExprKind::Object(_))
            }
            ExprKind::ByName(_) => true,
            _ => false,
        }
    }

    /// `expr`, or a temporary that `prelude` now gives its value.
    pub(crate) fn lift(&mut self, expr: Expr, prelude: &mut Vec<Statement>) -> Expr {
        if self.is_pure(&expr) {
            return expr;
        }
        let (ty, span) = (expr.ty, expr.span);
        let temporary = self.temporary(ty, span);
        prelude.push(Statement::Define(temporary, expr));
        Expr::new(ExprKind::Local(temporary), ty, span)
    }

    pub(crate) fn temporary(&mut self, ty: Type, span: Span) -> Sym {
        self.new_local(known::TEMPORARY, Flags::SYNTHETIC, ty, span)
    }
}
