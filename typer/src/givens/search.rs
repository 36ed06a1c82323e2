//! The search for a given of some type. The candidates whose result could be that type are tried from the most
//! preferred on, each by searching for its own parameters, and one that succeeds wins unless an equal succeeds too.

use riser_syntax::Span;

use super::Failure;
use super::candidates::Candidate;
use crate::Typer;
use crate::builtins::Core;
use crate::calls::{Application, Callee, Target};
use crate::effort::SEARCH_STEPS;
use crate::model::*;
use crate::naming::{Clause, ClauseKind, Lazy, Reference};

/// The longest chain of givens that each need the next.
pub(super) const MAX_SEARCH_DEPTH: usize = 128;

/// A candidate that is being tried.
pub(crate) struct OpenSearch {
    candidate: Sym,
    wanted: Type,
    /// The measure of `wanted` before the candidate bound its variables, if it had any.
    open_measure: Option<(usize, Vec<Sym>)>,
    /// The lazy val through which the result refers to itself, if a by-name parameter needs that.
    knot: Option<Sym>,
    /// Whether the parameter that is now being searched for is by-name.
    delayed: bool,
}

impl OpenSearch {
    pub(super) fn new(candidate: Sym, wanted: Type) -> OpenSearch {
        OpenSearch { candidate, wanted, open_measure: None, knot: None, delayed: false }
    }
}

impl Typer {
    pub(crate) fn required_given(&mut self, wanted: Type, span: Span) -> Expr {
        self.find_given(wanted, span).unwrap_or_else(|failure| self.report_missing_given(failure, wanted, None, span))
    }

    /// In the right side of a given val, that val itself is the last resort, since it has no value yet.
    pub(crate) fn find_given(&mut self, wanted: Type, span: Span) -> Result<Expr, Failure> {
        let Some(own) = self.given_being_defined().filter(|_| self.excluded_given.is_none()) else {
            return self.search_given(wanted, span);
        };
        self.excluded_given = Some(own);
        let found = self.search_given(wanted, span);
        self.excluded_given = Some(Sym::ROOT);
        let found = found.or_else(|_| self.search_given(wanted, span));
        self.excluded_given = None;
        found
    }

    fn given_being_defined(&self) -> Option<Sym> {
        let mut owners = self
            .symbols
            .owners(self.scopes[self.scope].owner)
            .take_while(|&owner| !self.is_kind(owner, SymbolKind::Class));
        owners.find(|&owner| {
            self.flags(owner).has_all(Flags::GIVEN | Flags::LAZY) && !self.flags(owner).has(Flags::LIBRARY)
        })
    }

    fn search_given(&mut self, wanted: Type, span: Span) -> Result<Expr, Failure> {
        if let Some(var) = self.open_variable(wanted).filter(|&var| !self.closed_bounds(var, false).is_empty()) {
            self.instantiate(var, false);
        }
        let wanted = self.resolve(wanted);
        let is_tag = self.head_symbol(wanted).is_some_and(|class| self.is_core(class, Core::ClassTag));
        if self.searches.is_empty() || is_tag {
            // What the arguments have said about a type parameter is settled first, so a given cannot widen it.
            while let Some(var) = self
                .open_variables(wanted)
                .into_iter()
                .find(|&var| self.is_constrained_below(var) && self.is_decided_by_arguments(var))
            {
                self.instantiate(var, true);
            }
        }
        let unsettled = self.constraints.mark();
        if is_tag {
            self.instantiate_bounded(wanted);
        }
        if !self.spend(SEARCH_STEPS) || self.is_erroneous(wanted) {
            return Ok(Expr::error(span));
        }
        if let Some(result) = self.negated_search(wanted, span) {
            return result;
        }
        let in_scope = self.givens_in_scope();
        let mut failure = match self.best_given(in_scope, wanted, span) {
            Err(failure @ (Failure::Missing(_) | Failure::Diverges(_))) => failure,
            decided => return decided,
        };
        if !is_tag {
            match self.given_from_implicit_scope(wanted, span) {
                Ok(given) => return Ok(given),
                Err(Failure::Missing(missing)) if missing == wanted => {}
                Err(other) => failure = other,
            }
        }
        let made = self.attempt(|t| t.synthesize(wanted, span));
        made.or_else(|| is_tag.then(|| self.tag_within_bounds(wanted, unsettled, span)).flatten()).ok_or(failure)
    }

    /// For `toArray[B >: A]` where `A` has no tag, that of some type above it does as well. It is looked for with the
    /// variables as they were at `mark`.
    fn tag_within_bounds(&mut self, wanted: Type, mark: usize, span: Span) -> Option<Expr> {
        let settled = self.constraints.changes_since(mark);
        self.constraints.undo(mark);
        let in_scope = self.givens_in_scope();
        let tag = self.best_given(in_scope, wanted, span).ok();
        if tag.is_none() {
            settled.into_iter().for_each(|change| self.constraints.apply(change));
        }
        tag
    }

    /// Whether `var` is for a type parameter that its method's explicit parameters mention, or is no method's.
    fn is_decided_by_arguments(&mut self, var: Var) -> bool {
        let Some(param) =
            self.constraints[var].origin.filter(|&param| self.is_kind(self.owner(param), SymbolKind::Method))
        else {
            return true;
        };
        let header = self.header(self.owner(param));
        header.plain_clauses().flat_map(|clause| clause.params.iter()).any(|&explicit| {
            let ty = self.type_of(explicit);
            self.mentions_any_of(ty, &[param])
        })
    }

    /// For `sorted[B >: A]`, the given for `A` itself is the answer if there is one, and is much quicker to find.
    fn given_from_implicit_scope(&mut self, wanted: Type, span: Span) -> Result<Expr, Failure> {
        let anchors = self.anchors(&[wanted]);
        let candidates = self.givens_of_anchors(&anchors);
        let mut bounded = self.open_variables(wanted);
        bounded.retain(|var| self.has_lower_bound(*var));
        let narrowest = |t: &mut Typer| {
            bounded.iter().for_each(|&var| t.instantiate(var, true));
            t.best_given(candidates.clone(), wanted, span).ok()
        };
        match (!bounded.is_empty()).then(|| self.attempt(narrowest)).flatten() {
            Some(given) => Ok(given),
            None => self.best_given(candidates, wanted, span),
        }
    }

    fn best_given(&mut self, mut candidates: Vec<Candidate>, wanted: Type, span: Span) -> Result<Expr, Failure> {
        let resolved = self.resolve(wanted);
        candidates.retain(|&Candidate { reference, .. }| {
            self.is_given_value(reference)
                && self.may_be_instance(reference.sym, resolved)
                && self.could_provide(reference, wanted)
        });
        let mut failure = Failure::Missing(wanted);
        while let Some(best) = self.take_preferred(&mut candidates) {
            let mark = self.constraints.mark();
            let given = match self.try_given(best.reference, wanted, span) {
                Ok(given) => given,
                Err(reason) => {
                    failure = if matches!(failure, Failure::Missing(missing) if missing == wanted) {
                        reason
                    } else {
                        failure
                    };
                    continue;
                }
            };
            if candidates.is_empty() {
                return Ok(given);
            }
            let changes = self.constraints.changes_since(mark);
            self.constraints.undo(mark);
            for &rival in &candidates {
                if !self.is_same_given(best.reference, rival.reference)
                    && !self.is_preferred(best, rival)
                    && self.probe(|t| t.try_given(rival.reference, wanted, span).is_ok())
                {
                    // A given whose type is in error fits anything.
                    let types = [best, rival].map(|Candidate { reference, .. }| {
                        let ty = self.type_of(reference.sym);
                        self.interface_of(reference.sym, ty)
                    });
                    if types.into_iter().any(|ty| self.is_erroneous(ty)) {
                        return Ok(Expr::error(span));
                    }
                    return Err(Failure::Ambiguous(best.reference.sym, rival.reference.sym));
                }
            }
            changes.into_iter().for_each(|change| self.constraints.apply(change));
            return Ok(given);
        }
        Err(failure)
    }

    fn is_same_given(&mut self, left: Reference, right: Reference) -> bool {
        left.sym == right.sym && self.is_same_type_frozen(left.prefix, right.prefix)
    }

    /// Whether a given can be a value without being given arguments, and can be used here and now.
    pub(super) fn is_given_value(&mut self, given: Reference) -> bool {
        self.header_ref(given.sym).plain_clauses().all(|clause| clause.params.is_empty()) && self.is_usable(given)
    }

    pub(super) fn is_usable(&mut self, Reference { prefix, sym }: Reference) -> bool {
        // One whose type is inferred from a right side that comes later, or is being typed, is not visible yet.
        let is_ready = self.has_known_type(sym)
            || !self.flags(sym).has(Flags::LOCAL) && !matches!(self.definitions[sym].ty, Lazy::Running);
        let is_deferred = |sym| self.flags(sym).has(Flags::DEFERRED_GIVEN);
        let is_excluded =
            self.excluded_given.is_some_and(|other| other == sym || is_deferred(other) && is_deferred(sym));
        is_ready && !is_excluded && self.is_accessible(sym, prefix)
    }

    /// An application of `given` that only has variables for its type parameters.
    pub(super) fn trial(&mut self, Reference { prefix, sym }: Reference) -> Application {
        let mut application =
            Application::new(self, Callee { target: Target::Receiver(Receiver::None), prefix, sym }, Span::NONE);
        application.infer_all_types(self);
        application
    }

    pub(crate) fn could_provide(&mut self, given: Reference, wanted: Type) -> bool {
        self.probe(|t| {
            let result = t.provided_type(given);
            t.is_subtype(result, wanted)
        })
    }

    pub(super) fn provided_type(&mut self, given: Reference) -> Type {
        if self.is_stable(given.sym) { self.singleton(given.prefix, given.sym) } else { self.trial(given).result(self) }
    }

    /// Applies a candidate to givens for its own parameters. It leaves no trace if it fails.
    fn try_given(&mut self, given: Reference, wanted: Type, span: Span) -> Result<Expr, Failure> {
        let checkpoint = self.checkpoint();
        let result = self.apply_given(given, wanted, span);
        match result {
            Ok(_) => self.note_reference(given),
            Err(_) => _ = self.roll_back(checkpoint),
        }
        result
    }

    fn apply_given(&mut self, given: Reference, wanted: Type, span: Span) -> Result<Expr, Failure> {
        let first = self.constraints.next_variable();
        let wanted = self.instantiated(wanted);
        let callee = self.callee(given, span);
        let mut application = Application::new(self, callee, span);
        application.infer_all_types(self);
        let header = application.header.clone();
        let mut knot = None;
        if header.term_params().next().is_some() {
            if self.diverges(given.sym, wanted) {
                return Err(Failure::Diverges(given.sym));
            } else if self.searches.len() >= MAX_SEARCH_DEPTH {
                return Err(Failure::TooDeep(given.sym));
            }
            let open_measure = self.types.contains(wanted, Contents::VAR).then(|| self.measure(wanted));
            let result = application.result(self);
            self.is_subtype(result, wanted);
            self.searches.push(OpenSearch { open_measure, ..OpenSearch::new(given.sym, wanted) });
            let supplied =
                header.clauses.iter().try_for_each(|clause| self.supply_givens(&mut application, clause, span));
            knot = self.searches.pop().and_then(|search| search.knot);
            supplied?;
        }
        // A transparent given is expanded for the type that is wanted, and passed over if that fails.
        let is_transparent = self.flags(given.sym).has(Flags::TRANSPARENT);
        if is_transparent {
            let result = application.result(self);
            self.is_subtype(result, wanted);
        }
        let value = application.finish(self, Type::UNKNOWN);
        if is_transparent && value.ty == Type::ERROR || !self.is_subtype(value.ty, wanted) {
            return Err(Failure::Missing(wanted));
        }
        self.interpolate(first, value.ty);
        let Some(knot) = knot else { return Ok(value) };
        self.definitions[knot].body = Lazy::Done(Some(value));
        Ok(Expr::block(vec![Statement::Declare(knot)], Expr::new(ExprKind::Local(knot), wanted, span), span))
    }

    /// The result of a search for `wanted` that is under way. A by-name parameter can take it before it exists.
    fn pending_result(&mut self, wanted: Type, span: Span) -> Option<Expr> {
        let last_delayed = self.searches.iter().rposition(|search| search.delayed)?;
        let index = (0..=last_delayed).find(|&index| self.is_same_type_frozen(self.searches[index].wanted, wanted))?;
        let knot = self.searches[index]
            .knot
            .unwrap_or_else(|| self.new_local(crate::known::TEMPORARY, Flags::LAZY | Flags::SYNTHETIC, wanted, span));
        self.searches[index].knot = Some(knot);
        Some(Expr::new(ExprKind::Local(knot), wanted, span))
    }

    pub(super) fn supply_givens(
        &mut self,
        application: &mut Application,
        clause: &Clause,
        span: Span,
    ) -> Result<(), Failure> {
        for &param in clause.params.iter().filter(|_| clause.kind != ClauseKind::Types) {
            let formal = application.formal(self, param);
            if let Some(search) = self.searches.last_mut() {
                search.delayed = self.symbols[param].has(Flags::BY_NAME);
            }
            let value = match self.pending_result(formal, span).map_or_else(|| self.find_given(formal, span), Ok) {
                Err(Failure::Missing(_) | Failure::Diverges(_)) if self.flags(param).has(Flags::HAS_DEFAULT) => {
                    application.next_default(self, clause, param)
                }
                found => found?,
            };
            application.pass(self, param, value);
        }
        Ok(())
    }

    /// Whether `candidate` is already being tried for a type that is made of the same classes and is no larger.
    fn diverges(&mut self, candidate: Sym, wanted: Type) -> bool {
        let earlier: Types =
            self.searches.iter().filter(|open| open.candidate == candidate).map(|open| open.wanted).collect();
        !earlier.is_empty() && {
            let (size, classes) = self.measure(wanted);
            let is_as_open = |open: &OpenSearch| {
                open.candidate == candidate
                    && open.open_measure.as_ref().is_some_and(|it| it.0 <= size && it.1 == classes)
            };
            self.searches.iter().any(is_as_open)
                || earlier.into_iter().any(|earlier| {
                    let (earlier_size, earlier_classes) = self.measure(earlier);
                    let repeats = earlier_size == size
                        && (self.has_open_variables(wanted) || self.is_same_type_frozen(earlier, wanted));
                    classes == earlier_classes && (earlier_size < size || repeats)
                })
        }
    }

    /// The number of parts of a type, and the symbols among them.
    fn measure(&mut self, ty: Type) -> (usize, Vec<Sym>) {
        let (mut size, mut symbols, mut pending) = (0, Vec::new(), vec![ty]);
        let mut variables = Vec::new();
        while let Some(ty) = pending.pop().filter(|_| self.spend(1)) {
            let ty = self.resolve(ty);
            size += 1;
            match self.types.kind(ty) {
                TypeKind::Named(_, sym) => symbols.push(sym),
                // A search for a variable gets somewhere if its bound shrinks.
                TypeKind::Var(var) if !variables.contains(&var) => {
                    variables.push(var);
                    pending.extend(self.closed_bounds(var, false).first());
                }
                kind => pending.extend(self.types.parts(kind)),
            }
        }
        symbols.sort_unstable();
        symbols.dedup();
        (size, symbols)
    }
}
