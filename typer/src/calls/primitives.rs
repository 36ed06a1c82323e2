//! The operators of the primitive classes. They are rules here, not overloaded methods: `a + b` is among the
//! commonest things in a program, and this way costs no search.

use riser_syntax::{Name, Span};

use super::operators::operand;
use super::{ArgumentList, Conversions, Terms, Usage, folding};
use crate::builtins::Core;
use crate::model::*;
use crate::{Typer, known};

/// Whether `name` is that of a member that some primitive class has, and no library declares.
pub(crate) fn is_built_in(name: Name) -> bool {
    let is_unary = matches!(name, known::UNARY_PLUS | known::UNARY_MINUS | known::UNARY_NOT | known::UNARY_TILDE);
    is_unary
        || matches!(name, known::AND | known::OR)
        || binary_operator(name).is_some()
        || conversion_target(name).is_some()
}

fn binary_operator(name: Name) -> Option<BinaryOp> {
    Some(match name {
        known::PLUS => BinaryOp::Add,
        known::MINUS => BinaryOp::Subtract,
        known::STAR => BinaryOp::Multiply,
        known::SLASH => BinaryOp::Divide,
        known::PERCENT => BinaryOp::Remainder,
        known::AMPERSAND => BinaryOp::And,
        known::BAR => BinaryOp::Or,
        known::CARET => BinaryOp::Xor,
        known::SHIFT_LEFT => BinaryOp::ShiftLeft,
        known::SHIFT_RIGHT => BinaryOp::ShiftRight,
        known::SHIFT_RIGHT_UNSIGNED => BinaryOp::ShiftRightUnsigned,
        known::LESS => BinaryOp::Less,
        known::LESS_OR_EQUAL => BinaryOp::LessOrEqual,
        known::GREATER => BinaryOp::Greater,
        known::GREATER_OR_EQUAL => BinaryOp::GreaterOrEqual,
        _ => return None,
    })
}

fn conversion_target(name: Name) -> Option<Primitive> {
    Some(match name {
        known::TO_BYTE => Primitive::Byte,
        known::TO_SHORT => Primitive::Short,
        known::TO_CHAR => Primitive::Char,
        known::TO_INT => Primitive::Int,
        known::TO_LONG => Primitive::Long,
        known::TO_FLOAT => Primitive::Float,
        known::TO_DOUBLE => Primitive::Double,
        _ => return None,
    })
}

fn is_shift(op: BinaryOp) -> bool {
    matches!(op, BinaryOp::ShiftLeft | BinaryOp::ShiftRight | BinaryOp::ShiftRightUnsigned)
}

fn is_comparison(op: BinaryOp) -> bool {
    use BinaryOp::*;
    matches!(op, Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual)
}

/// Whether `op` is defined on operands of these types.
fn takes(op: BinaryOp, left: Primitive, right: Primitive) -> bool {
    let integral = left.is_integral() && right.is_integral();
    match op {
        BinaryOp::And | BinaryOp::Or | BinaryOp::Xor => {
            integral || (left, right) == (Primitive::Boolean, Primitive::Boolean)
        }
        _ if is_shift(op) => integral,
        _ => left.is_numeric() && right.is_numeric(),
    }
}

impl Typer {
    pub(super) fn primitive_operation(
        &mut self,
        receiver: &Expr,
        own: Primitive,
        name: Name,
        usage: Usage,
        conversions: Conversions,
    ) -> Option<Expr> {
        let span = usage.span;
        if let Some(op) = binary_operator(name).filter(|&op| takes(op, own, own)) {
            return self.primitive_binary(receiver, own, op, name, usage, conversions);
        }
        let promoted = own.promoted_with(own);
        let result = match name {
            known::AND | known::OR if own == Primitive::Boolean => return self.short_circuit(receiver, name, usage),
            known::UNARY_NOT if own == Primitive::Boolean && matches!(receiver.kind, ExprKind::Literal(_)) => {
                self.unary(UnaryOp::Not, receiver.clone(), own, span)
            }
            known::UNARY_NOT if own == Primitive::Boolean => {
                self.convert_number(receiver.clone(), own, own).negated_if(true)
            }
            known::UNARY_PLUS if own.is_numeric() => self.convert_number(receiver.clone(), own, promoted),
            known::UNARY_MINUS if own.is_numeric() => self.unary(UnaryOp::Negate, receiver.clone(), own, span),
            known::UNARY_TILDE if own.is_integral() => self.unary(UnaryOp::Not, receiver.clone(), own, span),
            _ => {
                let target = conversion_target(name).filter(|_| own.is_numeric())?;
                let converted = self.convert_number(receiver.clone(), own, target);
                // The result of a conversion is never a singleton, even of a literal.
                Expr::new(converted.kind.clone(), Type::of(target), span)
            }
        };
        Some(self.apply_value(result, usage))
    }

    fn short_circuit(&mut self, receiver: &Expr, name: Name, usage: Usage) -> Option<Expr> {
        if usage.lists.is_empty() {
            return Some(self.operator_as_function(receiver, name, usage));
        }
        let (tree, rest) = operand(usage)?;
        let right = self.check(&tree, Type::BOOLEAN);
        let decided = self.literal(Literal::Boolean(name == known::OR), usage.span);
        let (then, otherwise) = if name == known::AND { (right, decided) } else { (decided, right) };
        let result = match (&receiver.kind, &then.kind, &otherwise.kind) {
            (ExprKind::Literal(Literal::Boolean(true)), ExprKind::Literal(_), ExprKind::Literal(_)) => then,
            (ExprKind::Literal(Literal::Boolean(false)), ExprKind::Literal(_), ExprKind::Literal(_)) => otherwise,
            _ => Expr::new(ExprKind::If(receiver.clone(), then, otherwise), Type::BOOLEAN, usage.span),
        };
        Some(self.apply_value(result, usage.with_lists(rest)))
    }

    fn primitive_binary(
        &mut self,
        receiver: &Expr,
        own: Primitive,
        op: BinaryOp,
        name: Name,
        usage: Usage,
        conversions: Conversions,
    ) -> Option<Expr> {
        if usage.lists.is_empty() {
            return Some(self.operator_as_function(receiver, name, usage));
        }
        let (tree, rest) = operand(usage)?;
        let right = self.infer(&tree);
        self.instantiate_top(right.ty);
        let class = self.class_of(right.ty);
        let span = usage.span;
        let result = match class.and_then(Sym::primitive) {
            Some(other) if takes(op, own, other) => self.arithmetic(op, (receiver.clone(), own), (right, other), span),
            _ if class == Some(Sym::NOTHING) => self.arithmetic(op, (receiver.clone(), own), (right, own), span),
            _ if self.is_erroneous(right.ty) => Expr::error(span),
            _ if op == BinaryOp::Add && class.is_some_and(|class| self.is_core(class, Core::String)) => {
                self.concatenation(vec![receiver.clone(), right], span)
            }
            _ => match self.with_converted_operand(receiver, own, op, &right, span) {
                Some(result) => result,
                None if conversions == Conversions::Spent => self.mismatch(right.ty, Type::of(own), tree.span),
                None => {
                    return Some(self.extended_operator(receiver, own, name, right, usage.with_lists(rest), tree.span));
                }
            },
        };
        Some(self.apply_value(result, usage.with_lists(rest)))
    }

    /// The operand is no primitive that the operator takes. It may convert to one.
    fn with_converted_operand(
        &mut self,
        receiver: &Expr,
        own: Primitive,
        op: BinaryOp,
        right: &Expr,
        span: Span,
    ) -> Option<Expr> {
        let all = [Primitive::Boolean, Primitive::Int, Primitive::Long, Primitive::Float, Primitive::Double];
        all.into_iter().filter(|&other| takes(op, own, other)).find_map(|other| {
            let converted = self.try_adapt(right.clone(), Type::of(other))?;
            Some(self.arithmetic(op, (receiver.clone(), own), (converted, other), span))
        })
    }

    /// `2 * big`. The operand is not typed again, or a nest of these would take exponential time.
    fn extended_operator(
        &mut self,
        receiver: &Expr,
        own: Primitive,
        name: Name,
        right: Expr,
        rest: Usage,
        operand: Span,
    ) -> Expr {
        let ty = right.ty;
        let lists = ArgumentList::prepend(Terms::single(self.splice(right)), rest.lists);
        let extended = self.attempt(|t| t.select_extended(receiver, name, rest.with_lists(&lists)));
        extended.unwrap_or_else(|| self.mismatch(ty, Type::of(own), operand))
    }

    /// Applies `op` after promoting the operands to one type.
    pub(super) fn arithmetic(
        &mut self,
        op: BinaryOp,
        left: (Expr, Primitive),
        right: (Expr, Primitive),
        span: Span,
    ) -> Expr {
        let (operands, distance) = match left.1 {
            Primitive::Boolean => (Primitive::Boolean, Primitive::Boolean),
            own if is_shift(op) => (own.promoted_with(own), Primitive::Int),
            own => (own.promoted_with(right.1), own.promoted_with(right.1)),
        };
        let (left, right) =
            (self.convert_number(left.0, left.1, operands), self.convert_number(right.0, right.1, distance));
        if let (ExprKind::Literal(left), ExprKind::Literal(right)) = (&left.kind, &right.kind)
            && let Some(folded) = folding::binary(op, left, right)
        {
            return self.literal(folded, span);
        }
        let ty = if is_comparison(op) { Type::BOOLEAN } else { Type::of(operands) };
        Expr::new(ExprKind::Binary(op, operands, left, right), ty, span)
    }

    fn unary(&mut self, op: UnaryOp, operand: Expr, own: Primitive, span: Span) -> Expr {
        let promoted = if own.is_numeric() { own.promoted_with(own) } else { own };
        let operand = self.convert_number(operand, own, promoted);
        if let ExprKind::Literal(literal) = &operand.kind
            && let Some(folded) = folding::unary(op, literal)
        {
            return self.literal(folded, span);
        }
        Expr::new(ExprKind::Unary(op, promoted, operand), Type::of(promoted), span)
    }

    /// A value that conforms to the primitive `from`, as one whose type is `to`.
    pub(crate) fn convert_number(&mut self, value: Expr, from: Primitive, to: Primitive) -> Expr {
        let span = value.span;
        if let ExprKind::Literal(number) = &value.kind
            && from != to
            && to >= Primitive::Char
            && let Some(folded) = folding::converted(number, to)
        {
            return self.literal(folded, span);
        }
        let value = if self.widen(value.ty) == Type::of(from) { value } else { value.ascribed(Type::of(from)) };
        if from == to { value } else { Expr::new(ExprKind::Convert(from, to, value), Type::of(to), span) }
    }
}
