//! Choosing among overloads: first by the number and shape of the arguments, then by their types, then by which
//! alternative is the most specific. A tie is passed on to the next argument list.

use riser_syntax::{Diagnostic, ast};

use super::arguments::{Source, Sources};
use super::{Application, Argument, ArgumentList, Callee, Terms, Usage};
use crate::builtins::Core;
use crate::exprs::{FunctionForm, bare};
use crate::model::*;
use crate::naming::{ClauseKind, Lazy, Namespace};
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
                return call;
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
        let last = positions[positions.len() - 1];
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
        let stand_in = |&ty: &Type| Argument {
            typed: Some(Expr::new(ExprKind::Error, ty, span)),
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
        // A method is made an instance of a class only if no value is one.
        let is_class =
            self.t.function_shape(expected).is_some_and(|shape| matches!(shape.form, FunctionForm::Single(..)));
        let values = self.keep(&candidates, |r, callee| {
            is_class && r.t.header(callee.sym).plain_clauses().next().is_none() && r.gives(callee, expected)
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

    fn applicable(&mut self, candidates: Vec<Callee>, position: usize) -> Vec<Callee> {
        let candidates = self.keep(&candidates, |r, callee| r.fits(callee, position, Fit::Shape));
        if candidates.len() <= 1 {
            return candidates;
        }
        self.type_arguments(&candidates, position);
        let direct = self.keep(&candidates, |r, callee| r.fits(callee, position, Fit::Direct));
        if direct.is_empty() {
            self.keep(&candidates, |r, callee| r.fits(callee, position, Fit::Converted))
        } else {
            direct
        }
    }

    /// Those that take the arguments at `position` as one tuple. If any does, the arguments become that tuple.
    fn applicable_to_tuple(&mut self, candidates: &[Callee], position: usize) -> Vec<Callee> {
        let Some(tupled) = self.terms(position).tupled() else { return Vec::new() };
        let original = std::mem::replace(&mut self.lists[position], ArgumentList::Terms(tupled));
        let applicable = self.applicable(candidates.to_vec(), position);
        if applicable.is_empty() {
            self.lists[position] = original;
        }
        applicable
    }

    /// Takes an alternative through the lists before `position`, up to the clause for the list there. With `rigid`
    /// its type parameters stay themselves, and otherwise they are inferred from the earlier arguments.
    fn position(&mut self, callee: &Callee, position: usize, rigid: bool) -> Option<Positioned> {
        let mut application = Application::new(self.t, callee.clone(), self.usage_span);
        let header = application.header.clone();
        let mut next = 0;
        for (index, clause) in header.clauses.iter().enumerate() {
            match &self.lists[next] {
                ArgumentList::Types(args, _) if clause.kind == ClauseKind::Types => {
                    (args.len() == clause.params.len()).then(|| application.bind_types(clause, args))?;
                    next += 1;
                }
                _ if clause.kind == ClauseKind::Types && rigid => {}
                _ if clause.kind == ClauseKind::Types => application.infer_types(self.t, clause),
                ArgumentList::Terms(terms) if application.takes(self.t, clause, terms) => {
                    let positioned = Positioned { application, clause: index };
                    if next == position {
                        return Some(positioned);
                    }
                    if !rigid {
                        self.arguments_fit(&positioned, next, Fit::Converted);
                    }
                    application = positioned.application;
                    next += 1;
                }
                _ if clause.is_contextual() || clause.params.is_empty() && self.terms_using(next) => {}
                _ => return None,
            }
            if clause.kind != ClauseKind::Types {
                clause.params.iter().for_each(|&param| application.skip(param));
            }
        }
        None
    }

    fn terms_using(&self, position: usize) -> bool {
        matches!(&self.lists[position], ArgumentList::Terms(terms) if terms.using)
    }

    fn is_complete_at(&mut self, callee: &Callee, position: usize) -> bool {
        self.position(callee, position, true).is_some_and(|at| {
            at.application.header.clauses[at.clause + 1..].iter().all(|clause| clause.kind != ClauseKind::Plain)
        })
    }

    fn sources(&mut self, callee: &Callee, position: usize) -> Option<Sources> {
        let at = self.position(callee, position, true)?;
        self.sources_at(&at, position)
    }

    fn sources_at(&mut self, at: &Positioned, position: usize) -> Option<Sources> {
        let ArgumentList::Terms(terms) = &self.lists[position] else { return None };
        self.t.match_arguments(at.application.callee.sym, &at.application.header.clauses[at.clause], &terms.args).ok()
    }

    /// The type that each argument of the list at `position` must have, if it is `wanted`.
    fn formals(&mut self, at: &Positioned, position: usize, wanted: impl Fn(&Argument) -> bool) -> Option<Types> {
        let sources = self.sources_at(at, position)?;
        let mut formals: Types = smallvec::smallvec![Type::UNKNOWN; self.terms(position).args.len()];
        for (&param, source) in at.application.header.clauses[at.clause].params.iter().zip(sources) {
            match source {
                Source::Argument(index) if wanted(&self.terms(position).args[index]) => {
                    formals[index] = at.application.formal(self.t, param);
                }
                Source::Repeated(range) if self.terms(position).args[range.clone()].iter().any(&wanted) => {
                    formals[range].fill(at.application.element(self.t, param));
                }
                _ => {}
            }
        }
        Some(formals)
    }

    fn fits(&mut self, callee: &Callee, position: usize, fit: Fit) -> bool {
        self.position(callee, position, fit == Fit::Shape).is_some_and(|at| self.arguments_fit(&at, position, fit))
    }

    fn arguments_fit(&mut self, at: &Positioned, position: usize, fit: Fit) -> bool {
        let wanted = |arg: &Argument| fit != Fit::Shape || untyped_arity(&arg.tree).is_some();
        let Some(formals) = self.formals(at, position, wanted) else { return false };
        formals.into_iter().enumerate().all(|(index, formal)| {
            let Argument { tree, typed, .. } = self.terms(position).args[index].clone();
            match (untyped_arity(&tree), typed) {
                (Some(arity), None) => self.takes_lambda(formal, arity, fit),
                (_, Some(typed)) if fit != Fit::Shape => self.value_fits(&tree, typed, formal, fit),
                _ => true,
            }
        })
    }

    fn takes_lambda(&mut self, formal: Type, arity: Option<usize>, fit: Fit) -> bool {
        let Some(shape) = self.t.function_shape(formal) else {
            // A type parameter may yet turn out to be a function type.
            return fit == Fit::Shape
                && self.t.head_symbol(formal).is_some_and(|sym| !self.t.is_kind(sym, SymbolKind::Class));
        };
        match (arity, &shape.params[..]) {
            (None, params) => !params.is_empty(),
            (Some(arity @ 2..), &[param]) => match self.t.tuple_elements(param) {
                Some(elements) => elements.len() == arity,
                None => self.t.class_parts(param).is_none(),
            },
            (Some(arity), params) => params.len() == arity,
        }
    }

    fn value_fits(&mut self, tree: &ast::Expr, value: Expr, formal: Type, fit: Fit) -> bool {
        if self.t.conforms_weakly(value.ty, formal) {
            return true;
        }
        let is_literal = matches!(bare(tree).kind, ast::ExprKind::Lambda { .. } | ast::ExprKind::Cases(_));
        let is_function = is_literal || matches!(value.kind, ExprKind::Lambda(_));
        match (self.t.function_shape(formal), self.t.function_shape(value.ty)) {
            (Some(expected), _) if expected.form == FunctionForm::Contextual => {
                self.value_fits(tree, value, expected.result, fit)
            }
            // A function literal is typed again for a SAM type or a partial function, and may discard its result.
            (Some(expected), Some(actual)) if is_function && expected.params.len() == actual.params.len() => {
                let result = self.t.resolve(expected.result);
                expected.params.iter().zip(&actual.params).all(|(&given, &taken)| self.t.is_subtype(given, taken))
                    && (self.t.is_subtype(actual.result, result)
                        || fit == Fit::Converted
                            && self
                                .t
                                .try_adapt(Expr::new(ExprKind::Error, actual.result, value.span), result)
                                .is_some())
            }
            _ => {
                fit == Fit::Converted
                    && self.t.resolve(formal) != Type::UNIT
                    && self.t.try_adapt(value, formal).is_some()
            }
        }
    }

    /// Types the arguments with no expected type, but for a lambda's parameters if all alternatives agree on them. A
    /// function that fails is left untyped, and gets another chance with the alternative that is chosen.
    fn type_arguments(&mut self, candidates: &[Callee], position: usize) {
        for index in 0..self.terms(position).args.len() {
            let Argument { tree, typed: None, .. } = self.terms(position).args[index].clone() else { continue };
            let mut typed = match bare(&tree).kind {
                _ if untyped_arity(&tree).is_some() => None,
                // A method's name, or a block that ends in a lambda, may need to know which function is expected.
                ast::ExprKind::Ident(_)
                | ast::ExprKind::Select(..)
                | ast::ExprKind::Eta(_)
                | ast::ExprKind::Block(_) => {
                    self.t.attempt(|t| Some(t.infer(&tree)).filter(|value| !matches!(value.kind, ExprKind::Lambda(_))))
                }
                _ => Some(self.t.infer(&tree)),
            };
            if typed.is_none() {
                let expected = self.common_function(candidates, position, index);
                let expected = expected.or(untyped_arity(&tree).is_none().then_some(Type::UNKNOWN));
                let checkpoint = self.t.checkpoint();
                typed = expected.map(|expected| self.t.check(&tree, expected));
                if self.t.failed_since(checkpoint) {
                    typed = None;
                    self.early_errors.extend(self.t.roll_back(checkpoint));
                }
            }
            if let ArgumentList::Terms(terms) = &mut self.lists[position] {
                terms.args[index].typed = typed;
            }
        }
    }

    /// A function type with the parameters that every alternative gives to the lambda at `index`.
    fn common_function(&mut self, candidates: &[Callee], position: usize, index: usize) -> Option<Type> {
        let (mut common, mut partial): (Option<Types>, bool) = (None, false);
        for callee in candidates {
            let (params, form) = self.probe(|r| {
                let at = r.position(callee, position, false)?;
                r.arguments_fit(&at, position, Fit::Direct);
                let formal = r.formals(&at, position, |_| true)?[index];
                let shape = r.t.function_shape(formal)?;
                shape.params.iter().for_each(|&param| r.t.instantiate_bounded(param));
                let params: Types = shape.params.iter().map(|&param| r.t.instantiated(param)).collect();
                Some((params, shape.form))
            })?;
            let earlier = common.get_or_insert_with(|| params.clone());
            let agree = earlier.len() == params.len()
                && earlier.iter().zip(&params).all(|(&a, &b)| self.t.is_same_type_frozen(a, b));
            agree.then_some(())?;
            partial |= form == FunctionForm::Partial;
        }
        let params = common?;
        Some(match partial {
            true => self.t.core_type(Core::PartialFunction, &[params[0], Type::UNKNOWN]),
            false => self.t.written_function_type(&params, Type::UNKNOWN, false, self.usage_span),
        })
    }

    /// Those that no other beats.
    fn most_specific(&mut self, candidates: &[Callee], position: usize) -> Vec<Callee> {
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
