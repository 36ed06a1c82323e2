//! The pattern of a generator must match every element, unless it starts with `case` and so filters them.

use riser_syntax::{Diagnostic, Span};

use super::matches::MatchSite;
use crate::Typer;
use crate::model::*;

/// Checks the matches that come from `generators`, and returns the others.
pub(super) fn check(t: &mut Typer, mut sites: Vec<MatchSite>, generators: &[Span]) -> Vec<MatchSite> {
    let generators: Map<Span, ()> = generators.iter().map(|&span| (span, ())).collect();
    sites.retain(|MatchSite { expr, scope }| match &expr.kind {
        ExprKind::Match(element, cases) if cases.len() == 1 && generators.contains_key(&expr.span) => {
            if t.in_scope(*scope, |t| can_fail(t, &cases[0].pattern, element.ty)) {
                let element = t.widen(element.ty);
                let message = format!("this pattern does not match every `{}`", t.show(element));
                t.fail(Diagnostic::error(expr.span, message).with_note("write `case` before it to skip the others"));
            }
            false
        }
        _ => true,
    });
    sites
}

fn can_fail(t: &mut Typer, pattern: &Pattern, input: Type) -> bool {
    match &pattern.kind {
        PatternKind::Wildcard => false,
        PatternKind::Bind(_, inner) | PatternKind::Enclosed { inner, .. } => can_fail(t, inner, input),
        PatternKind::Equals(value) => !t.is_subtype_frozen(input, value.ty),
        PatternKind::Alternatives(all) => {
            let operands = t.union_operands(input);
            operands.into_iter().any(|operand| all.iter().all(|alternative| can_fail(t, alternative, operand)))
        }
        PatternKind::Test(ty, inner) => !is_always(t, input, *ty) || can_fail(t, inner, input),
        PatternKind::Case(fields) => {
            !is_always(t, input, pattern.ty)
                || fields.iter().any(|(field, inner)| {
                    let ty = t.declared_type(pattern.ty, *field);
                    can_fail(t, inner, ty)
                })
        }
        PatternKind::Extractor(extractor) => {
            let parts = extractor.steps.iter().filter_map(|step| match step {
                Step::Match(value, inner) => Some((value.ty, inner)),
                _ => None,
            });
            let parts: Vec<_> = parts.collect();
            let is_total = match extractor.form {
                ExtractorForm::Sequence { rest } => rest && parts.len() == 1,
                form => form == ExtractorForm::Irrefutable,
            };
            !is_total || parts.into_iter().any(|(ty, inner)| can_fail(t, inner, ty))
        }
    }
}

/// Whether every value of `input` has the class of `tested`.
fn is_always(t: &mut Typer, input: Type, tested: Type) -> bool {
    let input = t.without_names(input);
    t.widen(input) == Type::NOTHING || t.class_of(tested).is_none_or(|class| t.base_type(input, class).is_some())
}
