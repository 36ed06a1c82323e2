//! Making a value fit the type that is expected of it: by conforming, by being discarded, by numeric widening or by an
//! implicit conversion.

use riser_syntax::{Span, ast};

use super::bare;
use crate::builtins::Core;
use crate::calls::Usage;
use crate::model::*;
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

    /// Types the alternatives of a conditional or a match, or the elements of a sequence. When nothing says what they
    /// should be and all but some Int literals have one numeric type, the literals take that type too.
    pub(crate) fn harmonized(
        &mut self,
        trees: &[&ast::Expr],
        expected: Type,
        typed: &mut dyn FnMut(&mut Typer, usize, Type) -> Expr,
    ) -> Vec<Expr> {
        let int_literal = |tree: &ast::Expr| match bare(tree).kind {
            ast::ExprKind::Literal(Literal::Int(value)) => Some(value),
            _ => None,
        };
        let is_open = expected == Type::UNKNOWN || self.open_variable(expected).is_some();
        if !is_open || trees.iter().all(|tree| int_literal(tree).is_none()) {
            return (0..trees.len()).map(|index| typed(self, index, expected)).collect();
        }
        let others: Vec<Option<Expr>> = trees
            .iter()
            .enumerate()
            .map(|(index, tree)| int_literal(tree).is_none().then(|| typed(self, index, expected)))
            .collect();
        let mut primitives: Vec<_> = others
            .iter()
            .flatten()
            .filter(|other| other.ty != Type::NOTHING)
            .map(|other| self.primitive_of(other.ty))
            .collect();
        primitives.dedup();
        let common = match primitives[..] {
            [Some(common)] if common.is_numeric() && common != Primitive::Int => Some(common),
            _ => None,
        };
        let holds = |t: &mut Typer, common: Primitive, value: i32| match common {
            Primitive::Float => f64::from(value as f32) == f64::from(value),
            _ if common > Primitive::Int => true,
            _ => {
                let constant = t.literal_type(&Literal::Int(value));
                t.narrows_exactly(constant, common)
            }
        };
        let common = common.filter(|&common| {
            trees.iter().filter_map(|tree| int_literal(tree)).all(|value| holds(self, common, value))
        });
        let target = common.map_or(expected, Type::of);
        others
            .into_iter()
            .enumerate()
            .map(|(index, other)| other.unwrap_or_else(|| typed(self, index, target)))
            .collect()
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
