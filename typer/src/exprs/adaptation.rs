//! Making a value fit the type that is expected of it: by conforming, by being discarded, by numeric widening or by an
//! implicit conversion.

use riser_syntax::Span;

use crate::builtins::Core;
use crate::calls::Usage;
use crate::model::*;
use crate::typer::Checkpoint;
use crate::types::Change;
use crate::{Typer, known};

impl Typer {
    pub(crate) fn adapt(&mut self, expr: Expr, expected: Type) -> Expr {
        let span = expr.span;
        self.adapt_at(expr, expected, span)
    }

    pub(super) fn adapt_at(&mut self, expr: Expr, expected: Type, span: Span) -> Expr {
        self.try_adapt(expr.clone(), expected).unwrap_or_else(|| self.mismatch(expr.ty, expected, span))
    }

    pub(crate) fn try_adapt(&mut self, expr: Expr, expected: Type) -> Option<Expr> {
        if let ExprKind::Local(sym) | ExprKind::Call(Call { member: sym, .. }) = expr.kind {
            self.suggest_identity_alias(sym, expr.ty, expected);
        }
        if expected == Type::UNKNOWN || self.is_subtype(expr.ty, expected) {
            return Some(expr);
        }
        let span = expr.span;
        let converted = match (self.primitive_of(expr.ty), self.expected_primitive(expected)) {
            (_, Some(Primitive::Unit)) => {
                Some(Expr::block(vec![Statement::Expr(expr.clone())], Expr::unit(span), span))
            }
            (Some(from), Some(to)) if from.widens_to(to) || self.narrows_exactly(expr.ty, to) => {
                Some(self.convert_number(expr.clone(), from, to))
            }
            _ => self
                .named_tuple(expr.ty)
                .filter(|_| self.named_tuple(expected).is_none())
                .map(|named| expr.clone().ascribed(named.values)),
        };
        match converted {
            Some(converted) if self.is_subtype(converted.ty, expected) => Some(converted),
            _ => self.convert(&expr, expected).or_else(|| self.companion_as_function(expr, expected)),
        }
    }

    /// Where a function is expected, the companion that a case class got for free stands for its `apply`.
    fn companion_as_function(&mut self, object: Expr, expected: Type) -> Option<Expr> {
        let TypeKind::Singleton(_, sym) = self.types.kind(object.ty) else { return None };
        let class = self.symbols[sym].partner.filter(|_| self.flags(sym).has(Flags::SYNTHETIC))?;
        self.companion_class(class).filter(|&class| self.flags(class).has(Flags::CASE))?;
        self.function_shape(expected)?;
        let usage = Usage { expected, ..Usage::bare(object.span) };
        self.attempt(|t| {
            Some(t.select(object, known::APPLY, usage)).filter(|function| t.is_subtype(function.ty, expected))
        })
    }

    /// Whether `ty` is an Int or Char constant that the narrower type `to` can hold.
    fn narrows_exactly(&mut self, ty: Type, to: Primitive) -> bool {
        let value = match self.constant_of(ty) {
            Some(Literal::Int(value)) => value,
            Some(Literal::Char(value)) => i32::from(value),
            _ => return false,
        };
        match to {
            Primitive::Byte => i8::try_from(value).is_ok(),
            Primitive::Short => i16::try_from(value).is_ok(),
            Primitive::Char => u16::try_from(value).is_ok(),
            _ => false,
        }
    }

    /// The primitive class that a value must be of to be an `expected`.
    pub(crate) fn expected_primitive(&mut self, expected: Type) -> Option<Primitive> {
        let expected = self.resolve(expected);
        match self.types.kind(expected) {
            TypeKind::Or(left, right) => match (self.expected_primitive(left), self.expected_primitive(right)) {
                (Some(only), None) | (None, Some(only)) if only.is_numeric() => Some(only),
                _ => None,
            },
            _ => self.primitive_of(expected),
        }
    }

    /// `values` are the branches of an `if`, a `match` or a `try`, or the elements of a sequence, and have been typed
    /// since `checkpoint`. When nothing says what they should be, and all but some Int constants have one numeric type,
    /// the constants take that type too. Returns whether they have.
    pub(crate) fn harmonize(&mut self, values: &mut [&mut Expr], expected: Type, checkpoint: Checkpoint) -> bool {
        let variable = self.open_variable(expected);
        let is_open = expected == Type::UNKNOWN || variable.is_some();
        let Some(common) = is_open.then(|| self.common_number(values)).flatten() else { return false };
        if let Some(variable) = variable {
            self.forget_int_bounds(variable, checkpoint);
        }
        for value in values {
            if self.int_constant(value.ty).is_some() {
                **value = self.convert_number(value.clone(), Primitive::Int, common);
            }
        }
        true
    }

    fn int_constant(&mut self, ty: Type) -> Option<i32> {
        if let Literal::Int(value) = self.constant_of(ty)? { Some(value) } else { None }
    }

    /// The type of all that is no Int constant, if there are such constants and it holds each exactly.
    fn common_number(&mut self, values: &[&mut Expr]) -> Option<Primitive> {
        let (mut common, mut constants) = (None, Vec::new());
        for value in values {
            if let Some(constant) = self.int_constant(value.ty) {
                constants.push((constant, value.ty));
                continue;
            }
            let own = self.primitive_of(value.ty).filter(|&own| own.is_numeric() && own != Primitive::Int)?;
            (*common.get_or_insert(own) == own).then_some(())?;
        }
        common.filter(|&common| {
            !constants.is_empty()
                && constants.into_iter().all(|(constant, ty)| match common {
                    Primitive::Float => f64::from(constant as f32) == f64::from(constant),
                    _ => common > Primitive::Int || self.narrows_exactly(ty, common),
                })
        })
    }

    /// Takes back the lower bounds that Ints have given since `checkpoint` to `variable`, and so to those above it.
    fn forget_int_bounds(&mut self, variable: Var, checkpoint: Checkpoint) {
        let (mut above, mut index) = (vec![variable], 0);
        while let Some(&next) = above.get(index) {
            for bound in self.constraints[next].upper.clone() {
                above.extend(self.open_variable(bound).filter(|other| !above.contains(other)));
            }
            index += 1;
        }
        let mut ints = self.constraints.changes_since(checkpoint.changes);
        ints.retain(|&change| matches!(change, Change::Lower(var, bound) if above.contains(&var) && self.widen(bound) == Type::INT));
        self.constraints.undo_only(checkpoint.changes, &ints);
    }

    /// The type of an expression that has the value of one of `branches`, each already adapted to `expected`.
    pub(crate) fn branches_type(&mut self, branches: impl Iterator<Item = Type>, expected: Type) -> Type {
        let types: Types = branches.filter(|&ty| ty != Type::NOTHING).collect();
        if types.iter().all(|&ty| ty == types[0]) {
            return types.first().copied().unwrap_or(Type::NOTHING);
        }
        let expected = self.resolve(expected);
        let is_definite = !self.types.contains(expected, Contents::UNKNOWN) && !self.has_open_variables(expected);
        if is_definite && !self.head_symbol(expected).is_some_and(Sym::is_top) {
            return expected;
        }
        let widened = self.lub_of_widened(&types);
        if self.probe(|t| t.is_subtype(widened, expected)) {
            return widened;
        }
        self.lub_of(&types)
    }

    /// An array as the sequence that a repeated parameter takes, without copying.
    pub(crate) fn wrap_array(&mut self, array: Expr) -> Expr {
        let factory = self.core_object(Core::ArraySeq, array.span);
        self.call_member(factory, known::UNSAFE_WRAP_ARRAY, &[], Some(vec![array]))
    }
}
