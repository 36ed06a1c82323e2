//! Which of two alternatives is the more specific. Givens and conversions are ranked by the same rule.

use riser_syntax::ast;

use super::{Positioned, Resolution};
use crate::Typer;
use crate::calls::Callee;
use crate::calls::arguments::Source;
use crate::exprs::{FunctionForm, bare};
use crate::model::*;

impl Typer {
    /// Whether `left` is the better of two members, when one is or is not `as_specific` as the other.
    pub(crate) fn is_better(&mut self, left: Sym, right: Sym, as_specific: bool, other_as_specific: bool) -> bool {
        let (left, right) = (self.owner(left), self.owner(right));
        match (self.is_more_derived(left, right), self.is_more_derived(right, left)) {
            (true, _) => as_specific || !other_as_specific,
            (_, true) => false,
            _ => as_specific && !other_as_specific,
        }
    }

    /// The companion of a subclass counts as derived from the companion of its superclass.
    fn is_more_derived(&mut self, left: Sym, right: Sym) -> bool {
        left != right
            && [left, right].iter().all(|&owner| self.is_kind(owner, SymbolKind::Class))
            && (self.derives_from(left, right)
                || match (self.companion_class(left), self.companion_class(right)) {
                    (Some(left), Some(right)) => self.derives_from(left, right),
                    _ => false,
                })
    }

    /// Whether a value of type `from` is one of type `to`, or is a number that widens to it.
    pub(crate) fn conforms_weakly(&mut self, from: Type, to: Type) -> bool {
        self.is_subtype(from, to)
            || matches!((self.primitive_of(from), self.expected_primitive(to)), (Some(from), Some(to)) if from.widens_to(to))
    }
}

impl Resolution<'_> {
    /// Those that no other beats.
    pub(super) fn most_specific(&mut self, candidates: &[Callee], position: usize) -> Vec<Callee> {
        let mut best: Vec<&Callee> = Vec::new();
        for candidate in candidates {
            if !best.iter().any(|other| self.beats(other, candidate, position)) {
                best.retain(|other| !self.beats(candidate, other, position));
                best.push(candidate);
            }
        }
        best.into_iter().cloned().collect()
    }

    fn beats(&mut self, left: &Callee, right: &Callee, position: usize) -> bool {
        let as_specific = self.probe(|r| r.is_as_specific(left, right, position)).unwrap_or(false);
        let other_as_specific = self.probe(|r| r.is_as_specific(right, left, position)).unwrap_or(false);
        self.t.is_better(left.sym, right.sym, as_specific, other_as_specific)
    }

    /// Whether `right` could take arguments of the types of the parameters of `left`.
    fn is_as_specific(&mut self, left: &Callee, right: &Callee, position: usize) -> Option<bool> {
        let (left, right) = (self.position(left, position, true)?, self.position(right, position, false)?);
        let is_variadic = |r: &Self, at: &Positioned| {
            at.application.header.clauses[at.clause]
                .params
                .last()
                .is_some_and(|&last| r.t.flags(last).has(Flags::REPEATED))
        };
        let takes_default =
            |r: &mut Self, at| r.sources_at(at, position).is_some_and(|sources| sources.contains(&Source::Default));
        if is_variadic(self, &left) && !is_variadic(self, &right)
            || takes_default(self, &left) && !takes_default(self, &right)
        {
            return Some(false);
        }
        let (own, others) = (self.formals(&left, position, |_| true)?, self.formals(&right, position, |_| true)?);
        Some(own.into_iter().zip(others).enumerate().all(|(index, (own, other))| {
            let is_lambda = matches!(
                bare(&self.terms(position).args[index].tree).kind,
                ast::ExprKind::Lambda { .. } | ast::ExprKind::Cases(_)
            );
            self.t.conforms_weakly(own, other)
                || is_lambda && self.is_function_for_sam(own, other)
                || self.boxes_to(own, other)
        }))
    }

    /// For a lambda, a function type is more specific than a class with one abstract method.
    fn is_function_for_sam(&mut self, own: Type, other: Type) -> bool {
        let form = |r: &mut Self, ty| r.t.function_shape(ty).map(|shape| shape.form);
        form(self, own) == Some(FunctionForm::Function) && matches!(form(self, other), Some(FunctionForm::Single(..)))
    }

    fn boxes_to(&mut self, own: Type, other: Type) -> bool {
        self.t.primitive_of(own).is_some() && other == self.t.object_type()
    }
}
