//! Choosing among overloads: first by the number and shape of the arguments, then by their types, then by which
//! alternative is the most specific. A tie is passed on to the next argument list.

mod applicability;
mod specificity;

use riser_syntax::{Diagnostic, ast};

use super::arguments::Source;
use super::{Application, Argument, ArgumentList, Callee, Terms, Usage};

use crate::exprs::{FunctionForm, bare};
use crate::model::*;
use crate::naming::{Lazy, Namespace};
use crate::{Typer, known};

/// The most alternatives that a message lists.
const MAX_LISTED: usize = 8;

/// How far an argument may be from its parameter's type.
#[derive(Clone, Copy, PartialEq)]
enum Fit {
    /// Only lambdas are looked at, for their number of parameters.
    Shape,
    /// By subtyping or numeric widening.
    Direct,
    Converted,
}

struct Resolution<'t> {
    t: &'t mut Typer,
    lists: Vec<ArgumentList>,
    usage_span: riser_syntax::Span,
    /// What was wrong with the functions among the arguments before an alternative was chosen.
    early_errors: Vec<Diagnostic>,
}

/// An alternative that has been taken up to one of the argument lists.
struct Positioned {
    application: Application,
    clause: usize,
}

impl Typer {
    pub(super) fn call_overloaded(&mut self, callees: Vec<Callee>, usage: Usage) -> Expr {
        let mut resolution =
            Resolution { t: self, lists: usage.lists.to_vec(), usage_span: usage.span, early_errors: Vec::new() };
        let chosen = resolution.choose(&callees, usage.expected);
        let Resolution { lists, early_errors, .. } = resolution;
        let usage = usage.with_lists(&lists);
        if chosen.len() == 1 {
            let checkpoint = self.checkpoint();
            let call = self.call_one_of(chosen, usage);
            // The choice was made without a function that is wrong in itself, so whatever else it leads to says nothing.
            let is_early = |error: &Diagnostic| early_errors.iter().any(|early| early.span == error.span);
            if !self.reporter.errors_since(checkpoint).any(is_early) {
                // An argument that is wrong fits any alternative, so the result is not known.
                let mut typed = usage.term_lists().flat_map(|terms| &terms.args).flat_map(|arg| &arg.typed);
                return if typed.any(|arg| arg.ty == Type::ERROR) { Expr::error(usage.span) } else { call };
            }
            self.roll_back(checkpoint).into_iter().filter(is_early).for_each(|error| self.reporter.report(error));
            return Expr::error(usage.span);
        }
        let args: Vec<&Argument> =
            usage.term_lists().next().map(|terms| terms.args.iter().collect()).unwrap_or_default();
        let checkpoint = self.checkpoint();
        let types: Vec<Option<Type>> = args
            .iter()
            .map(|arg| match &arg.typed {
                None if untyped_arity(&arg.tree).is_some() => None,
                None => Some(self.infer(&arg.tree).ty),
                Some(typed) => Some(typed.ty),
            })
            .collect();
        if self.failed_since(checkpoint) || types.iter().flatten().any(|&ty| self.is_erroneous(ty)) {
            return Expr::error(usage.span);
        }
        let params: Vec<Sym> =
            chosen.iter().flat_map(|it| self.header(it.sym).term_params().collect::<Vec<_>>()).collect();
        if params.into_iter().any(|param| {
            let ty = self.type_of(param);
            self.is_erroneous(ty)
        }) {
            return Expr::error(usage.span);
        }
        let shown: Vec<String> = types
            .into_iter()
            .map(|ty| {
                ty.map_or("a lambda".into(), |ty| {
                    let widened = self.widen(ty);
                    self.show(widened)
                })
            })
            .collect();
        let what = self.describe(callees[0].sym);
        let message = match (chosen.is_empty(), usage.lists.is_empty()) {
            (true, _) => format!("no overload of {what} takes `({})`", shown.join(", ")),
            (false, true) => format!("{what} is overloaded, and nothing says which one is meant"),
            (false, false) => format!("several overloads of {what} take `({})`", shown.join(", ")),
        };
        let listed = if chosen.is_empty() { &callees } else { &chosen };
        let notes =
            listed.iter().take(MAX_LISTED).map(|callee| format!("there is `{}`", self.show_signature(callee.sym)));
        // An ambiguity is reported at the name alone, so that it is not taken for a misfit that a conversion could mend.
        let span =
            if chosen.is_empty() { usage.span } else { riser_syntax::Span { start: usage.span.point, ..usage.span } };
        let diagnostic = notes.fold(Diagnostic::error(span, message), Diagnostic::with_note);
        self.fail(diagnostic)
    }
}

/// The number of parameters of a lambda that needs an expected type. `{ case ... }` has any number.
fn untyped_arity(tree: &ast::Expr) -> Option<Option<usize>> {
    match &bare(tree).kind {
        ast::ExprKind::Cases(_) => Some(None),
        ast::ExprKind::Lambda { params, .. } if params.iter().any(|param| param.tpe.is_none()) => {
            Some(Some(params.len()))
        }
        _ => None,
    }
}

impl Resolution<'_> {
    /// The best alternatives: one if all is well.
    fn choose(&mut self, all: &[Callee], expected: Type) -> Vec<Callee> {
        let positions: Vec<usize> =
            (0..self.lists.len()).filter(|&i| matches!(self.lists[i], ArgumentList::Terms(_))).collect();
        let Some(&first) = positions.first() else { return self.choose_unapplied(all, expected) };
        let mut candidates = self.applicable(all.to_vec(), first);
        let values = self
            .keep(all, |r, callee| (candidates.is_empty() || r.may_be_applied_value(callee)) && r.has_apply(callee));
        if candidates.len() == 1 && !values.is_empty() {
            self.type_arguments(&candidates, first);
            candidates = self.keep(&candidates, |r, callee| r.fits(callee, first, Fit::Converted));
        }
        if candidates.is_empty() {
            candidates = values;
        }
        self.prefer(&mut candidates, |r, callee| !r.makes_lambda_partial(callee, first));
        self.prefer(&mut candidates, |r, callee| !r.untuples_lambda(callee, first));
        if candidates.is_empty() {
            candidates = self.applicable_to_tuple(all, first);
        }
        let last = positions[positions.len() - 1];
        // `IArray(row)` makes an array, and is not the first half of the extension method that reads one.
        if candidates.iter().any(|callee| self.t.flags(callee.sym).has(Flags::EXTENSION))
            && self.t.function_shape(expected).is_none()
            && candidates.iter().any(|callee| !self.t.flags(callee.sym).has(Flags::EXTENSION))
        {
            self.prefer(&mut candidates, |r, callee| r.is_complete_at(callee, last));
        }
        for (index, &position) in positions.iter().enumerate() {
            if candidates.len() > 1 && index > 0 {
                let mut narrowed = self.applicable(candidates.clone(), position);
                if narrowed.is_empty() {
                    narrowed = self.applicable_to_tuple(&candidates, position);
                }
                candidates = if narrowed.is_empty() { candidates } else { narrowed };
            }
            if candidates.len() > 1 {
                candidates = self.most_specific(&candidates, position);
            }
        }
        if self.terms(last).args.iter().any(|arg| arg.typed.is_some()) || candidates.len() > 1 {
            candidates = self.by_result(candidates, all, &positions, expected);
        }
        if candidates.len() > 1
            && self.keep(&candidates, |r, callee| r.is_complete_at(callee, last)).is_empty()
            && let Some(chosen) = self.choose_as_function(&candidates, expected)
        {
            return chosen;
        }
        self.prefer(&mut candidates, |r, callee| r.is_complete_at(callee, last));
        self.prefer(&mut candidates, |r, callee| {
            r.sources(callee, first).is_some_and(|s| !s.contains(&Source::Default))
        });
        self.prefer(&mut candidates, |r, callee| r.t.header(callee.sym).type_params().next().is_none());
        candidates
    }

    fn terms(&self, position: usize) -> &Terms {
        match &self.lists[position] {
            ArgumentList::Terms(terms) => terms,
            ArgumentList::Types(..) => unreachable!("positions are those of term lists"),
        }
    }

    /// The alternatives that pass a test, which leaves no trace.
    fn keep(&mut self, callees: &[Callee], mut test: impl FnMut(&mut Self, &Callee) -> bool) -> Vec<Callee> {
        callees.iter().filter(|callee| self.probe(|r| test(r, callee))).cloned().collect()
    }

    fn probe<R>(&mut self, work: impl FnOnce(&mut Self) -> R) -> R {
        let checkpoint = self.t.checkpoint();
        let result = work(self);
        self.t.roll_back(checkpoint);
        result
    }

    /// Breaks a tie in favour of those that pass a test, if any does.
    fn prefer(&mut self, candidates: &mut Vec<Callee>, test: impl FnMut(&mut Self, &Callee) -> bool) {
        if candidates.len() > 1 {
            let preferred = self.keep(candidates, test);
            if !preferred.is_empty() {
                *candidates = preferred;
            }
        }
    }

    /// The parameters of a function type that is expected stand in for a list of arguments that is not written.
    fn choose_as_function(&mut self, candidates: &[Callee], expected: Type) -> Option<Vec<Callee>> {
        let shape = self.t.function_shape(expected).filter(|shape| shape.form != FunctionForm::Contextual)?;
        shape.params.iter().for_each(|&param| self.t.instantiate_bounded(param));
        let span = self.usage_span;
        let value = |ty: Type| if let TypeKind::ByName(value) = self.t.types.kind(ty) { value } else { ty };
        let stand_in = |&ty: &Type| Argument {
            typed: Some(Expr::new(ExprKind::Error, value(ty), span)),
            ..Argument::positional(ast::Expr::new(ast::ExprKind::Error, span))
        };
        let args = shape.params.iter().map(stand_in).collect();
        self.lists.push(ArgumentList::Terms(Terms { args, using: false, before_receiver: false, span }));
        let (chosen, position) = (self.choose(candidates, shape.result), self.lists.len() - 1);
        let chosen = self.keep(&chosen, |r, callee| r.fits(callee, position, Fit::Converted));
        self.lists.pop();
        Some(chosen).filter(|chosen| !chosen.is_empty())
    }

    fn choose_unapplied(&mut self, all: &[Callee], expected: Type) -> Vec<Callee> {
        let mut candidates = all.to_vec();
        if let Some(ArgumentList::Types(args, _)) = self.lists.first() {
            let count = args.len();
            self.prefer(&mut candidates, |r, callee| r.t.header(callee.sym).type_params().count() == count);
        }
        // A method is made a function, or an instance of a class, only if no value is one.
        let form = self.t.function_shape(expected).map(|shape| shape.form);
        let values = self.keep(&candidates, |r, callee| {
            form.is_some_and(|form| matches!(form, FunctionForm::Single(..)) || r.may_be_applied_value(callee))
                && r.t.header(callee.sym).plain_clauses().next().is_none()
                && r.gives(callee, expected)
        });
        if !values.is_empty() {
            candidates = values;
        } else if let Some(chosen) = self.choose_as_function(&candidates, expected) {
            return chosen;
        }
        self.prefer(&mut candidates, |r, callee| r.t.header(callee.sym).plain_clauses().next().is_none());
        self.prefer(&mut candidates, |r, callee| r.t.header(callee.sym).plain_clauses().all(|c| c.params.is_empty()));
        self.prefer(&mut candidates, |r, callee| r.gives(callee, expected));
        self.prefer(&mut candidates, |r, callee| r.t.header(callee.sym).term_params().next().is_none());
        self.prefer(&mut candidates, |r, callee| r.t.header(callee.sym).clauses.is_empty());
        let rivals = candidates.clone();
        self.prefer(&mut candidates, |r, callee| {
            r.t.header(callee.sym).plain_clauses().next().is_none()
                && rivals
                    .iter()
                    .all(|rival| rival.sym == callee.sym || r.t.is_better(callee.sym, rival.sym, true, true))
        });
        candidates
    }

    fn gives(&mut self, callee: &Callee, expected: Type) -> bool {
        let mut application = Application::new(self.t, callee.clone(), self.usage_span);
        application.infer_all_types(self.t);
        let result = application.result(self.t);
        self.t.is_subtype(result, expected)
    }

    /// Whether an alternative takes no arguments itself, but gives something that may.
    fn has_apply(&mut self, callee: &Callee) -> bool {
        self.t.header(callee.sym).plain_clauses().next().is_none() && {
            let result = self.t.declared_type(callee.prefix, callee.sym);
            !self.t.members(result, known::APPLY, Namespace::Term).is_empty()
        }
    }

    /// The library has no such overloads, and a type that is inferred may be waiting for this very choice.
    fn may_be_applied_value(&self, callee: &Callee) -> bool {
        !self.t.flags(callee.sym).has(Flags::LIBRARY) && !matches!(self.t.definitions[callee.sym].ty, Lazy::Running)
    }

    /// Whether an alternative takes a lambda that has no cases as a partial function.
    fn makes_lambda_partial(&mut self, callee: &Callee, position: usize) -> bool {
        let is_lambda = |arg: &Argument| matches!(bare(&arg.tree).kind, ast::ExprKind::Lambda { .. });
        self.terms(position).args.iter().any(is_lambda) && {
            let formals = self.position(callee, position, true).and_then(|at| self.formals(&at, position, is_lambda));
            formals
                .into_iter()
                .flatten()
                .any(|formal| self.t.function_shape(formal).is_some_and(|shape| shape.form == FunctionForm::Partial))
        }
    }

    /// Whether an alternative takes a lambda of several parameters as a function of one tuple.
    fn untuples_lambda(&mut self, callee: &Callee, position: usize) -> bool {
        let has_several = |arg: &Argument| matches!(untyped_arity(&arg.tree), Some(Some(2..)));
        self.terms(position).args.iter().any(has_several) && {
            let formals = self.position(callee, position, true).and_then(|at| self.formals(&at, position, has_several));
            formals
                .into_iter()
                .flatten()
                .any(|formal| self.t.function_shape(formal).is_some_and(|shape| shape.params.len() == 1))
        }
    }

    /// Falls back on less specific alternatives if the result of the best cannot be what is expected.
    fn by_result(&mut self, best: Vec<Callee>, all: &[Callee], positions: &[usize], expected: Type) -> Vec<Callee> {
        if best.is_empty() || matches!(expected, Type::UNKNOWN | Type::UNIT | Type::ANY) {
            return best;
        }
        let position = positions[positions.len() - 1];
        let gives_expected = |r: &mut Self, callee: &Callee| {
            let Some(at) = r.position(callee, position, false).filter(|_| r.t.has_known_type(callee.sym)) else {
                return true;
            };
            r.arguments_fit(&at, position, Fit::Converted);
            let result = at.application.result(r.t);
            !r.is_complete_at(callee, position)
                || r.t.try_adapt(Expr::new(ExprKind::Error, result, r.usage_span), expected).is_some()
        };
        let fitting = self.keep(&best, gives_expected);
        if !fitting.is_empty() {
            return fitting;
        }
        let others = self.keep(all, |r, callee| {
            positions.iter().all(|&at| r.probe(|r| r.fits(callee, at, Fit::Converted))) && gives_expected(r, callee)
        });
        if others.is_empty() { best } else { self.most_specific(&others, position) }
    }
}
