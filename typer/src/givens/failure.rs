//! Why a search for a given has failed, and how that is reported.

use riser_syntax::{Diagnostic, Span};

use super::search::MAX_SEARCH_DEPTH;
use crate::Typer;
use crate::model::*;

#[derive(Clone, Copy)]
pub(crate) enum Failure {
    /// There is no given of this type, which is the one searched for or one that a candidate needed.
    Missing(Type),
    Ambiguous(Sym, Sym),
    /// The candidate needs itself, for a type that is no simpler.
    Diverges(Sym),
    /// The chain of givens is too long at this one.
    TooDeep(Sym),
}

impl Typer {
    pub(crate) fn report_missing_given(
        &mut self,
        failure: Failure,
        wanted: Type,
        site: Option<(Sym, Sym)>,
        span: Span,
    ) -> Expr {
        if matches!(failure, Failure::Missing(_)) && self.sees_broken_import() {
            return Expr::error(span);
        }
        let shown = self.show(wanted);
        let site = site.map_or(String::new(), |(method, param)| match self.name(param).contains('$') {
            true => format!(" for {}", self.describe(method)),
            false => format!(" for {} of {}", self.describe(param), self.describe(method)),
        });
        let missing = Diagnostic::error(span, format!("no given of type `{shown}` was found{site}"));
        let diagnostic = match failure {
            Failure::Missing(inner) if self.show(inner) == shown => missing,
            Failure::Missing(inner) => {
                missing.with_note(format!("a candidate needs a `{}`, and there is none", self.show(inner)))
            }
            Failure::Diverges(given) => {
                missing.with_note(format!("`{}` would need itself without end", self.name(given)))
            }
            Failure::TooDeep(given) => missing.with_note(format!(
                "the search stopped at `{}`, after {MAX_SEARCH_DEPTH} givens that each need the next",
                self.name(given)
            )),
            Failure::Ambiguous(first, second) => {
                let (first, second) = (self.name(first), self.name(second));
                Diagnostic::error(
                    span,
                    format!("ambiguous givens of type `{shown}`{site}: `{first}` and `{second}` both fit"),
                )
            }
        };
        self.fail(diagnostic)
    }
}
