//! Which alternatives can take the arguments of one list.

use riser_syntax::ast;

use super::{Fit, Positioned, Resolution, untyped_arity};
use crate::builtins::Core;
use crate::calls::arguments::{Source, Sources};
use crate::calls::{Application, Argument, ArgumentList, Callee};
use crate::exprs::{FunctionForm, bare};
use crate::model::*;
use crate::naming::ClauseKind;

impl Resolution<'_> {
    pub(super) fn applicable(&mut self, candidates: Vec<Callee>, position: usize) -> Vec<Callee> {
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
    pub(super) fn applicable_to_tuple(&mut self, candidates: &[Callee], position: usize) -> Vec<Callee> {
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
    pub(super) fn position(&mut self, callee: &Callee, position: usize, rigid: bool) -> Option<Positioned> {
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

    pub(super) fn is_complete_at(&mut self, callee: &Callee, position: usize) -> bool {
        self.position(callee, position, true).is_some_and(|at| {
            at.application.header.clauses[at.clause + 1..].iter().all(|clause| clause.kind != ClauseKind::Plain)
        })
    }

    pub(super) fn sources(&mut self, callee: &Callee, position: usize) -> Option<Sources> {
        let at = self.position(callee, position, true)?;
        self.sources_at(&at, position)
    }

    pub(super) fn sources_at(&mut self, at: &Positioned, position: usize) -> Option<Sources> {
        let ArgumentList::Terms(terms) = &self.lists[position] else { return None };
        self.t.match_arguments(at.application.callee.sym, &at.application.header.clauses[at.clause], &terms.args).ok()
    }

    /// The type that each argument of the list at `position` must have, if it is `wanted`.
    pub(super) fn formals(
        &mut self,
        at: &Positioned,
        position: usize,
        wanted: impl Fn(&Argument) -> bool,
    ) -> Option<Types> {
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

    pub(super) fn fits(&mut self, callee: &Callee, position: usize, fit: Fit) -> bool {
        self.position(callee, position, fit == Fit::Shape).is_some_and(|at| self.arguments_fit(&at, position, fit))
    }

    pub(super) fn arguments_fit(&mut self, at: &Positioned, position: usize, fit: Fit) -> bool {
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
        let (mut expected, actual) = (self.t.function_shape(formal), self.t.function_shape(value.ty));
        // A literal of several parameters can take the elements of a tuple.
        if let (Some(expected), Some(actual)) = (&mut expected, &actual)
            && let ([tuple], 2..) = (&expected.params[..], actual.params.len())
            && is_literal
            && fit == Fit::Converted
        {
            self.t.instantiate_bounded(*tuple);
            let tuple = self.t.without_names(*tuple);
            expected.params = self.t.tuple_elements(tuple).unwrap_or_default();
        }
        match (expected, actual) {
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
    pub(super) fn type_arguments(&mut self, candidates: &[Callee], position: usize) {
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
}
