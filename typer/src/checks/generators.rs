//! The pattern of a generator should match every element, unless it starts with `case` and so filters them. Scala 3.3 also
//! filters without that word and warns, and later versions refuse. Here it is filtered wherever 3.3 could.

use riser_syntax::{Diagnostic, Span};

use super::matches::MatchSite;
use crate::calls::Usage;
use crate::model::*;
use crate::{Typer, known};

impl Typer {
    /// The source of a generator without `case`, filtered by the cases that `usage` holds if its pattern can fail.
    pub(crate) fn filtered_if_refutable(&mut self, source: Expr, usage: Usage) -> Expr {
        let Some(place) = usage.term_lists().next().map(|terms| terms.args[0].tree.span) else { return source };
        let filtered = self.attempt(|t| {
            let filtered = t.select(source.clone(), known::WITH_FILTER, usage);
            let (pattern, element) = first_pattern_at(&filtered, place)?;
            can_fail(t, &pattern, element).then_some(filtered)
        });
        self.notes.filtered.extend(filtered.as_ref().map(|_| place));
        filtered.unwrap_or(source)
    }
}

/// The first pattern of the match at `place` in `expr`, and the type that it is matched with.
fn first_pattern_at(expr: &Expr, place: Span) -> Option<(Pattern, Type)> {
    if let ExprKind::Match(element, cases) = &expr.kind
        && expr.span == place
    {
        return Some((cases.first()?.pattern.clone(), element.ty));
    }
    let mut found = None;
    super::each_child(expr, &mut |child| found = found.take().or_else(|| first_pattern_at(child, place)));
    found
}

/// Checks the matches that come from `generators`, and returns the others.
pub(super) fn check(
    t: &mut Typer,
    mut sites: Vec<MatchSite>,
    generators: &[Span],
    filtered: &[Span],
) -> Vec<MatchSite> {
    let generators: Map<Span, ()> = generators.iter().map(|&span| (span, ())).collect();
    sites.retain(|MatchSite { expr, scope }| match &expr.kind {
        ExprKind::Match(element, cases) if generators.contains_key(&expr.span) => {
            if cases.len() == 1 && t.in_scope(*scope, |t| can_fail(t, &cases[0].pattern, element.ty)) {
                let element = t.widen(element.ty);
                let message = format!("this pattern does not match every `{}`", t.show(element));
                t.fail(match filtered.contains(&expr.span) {
                    true => Diagnostic::warning(expr.span, message)
                        .with_note("the others are skipped: write `case` before it to say so"),
                    false => {
                        Diagnostic::error(expr.span, message).with_note("write `case` before it to skip the others")
                    }
                });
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
