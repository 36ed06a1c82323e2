//! Implicit conversions, and the other routes by which a given does something for a value.

use riser_syntax::{Name, Span};

use super::candidates::Candidate;
use crate::builtins::Core;
use crate::calls::Application;
use crate::model::*;
use crate::naming::{ClauseKind, Namespace, Reference};
use crate::{Typer, known};

/// A given that does something for a value.
#[derive(Clone, Copy)]
pub(super) struct Route {
    candidate: Candidate,
    pub(super) way: Way,
}

#[derive(Clone, Copy)]
pub(super) enum Way {
    /// An implicit method, and its parameter.
    Method(Sym),
    /// An instance of `Conversion` or `<:<`, which is this class.
    Instance(Sym),
    /// An instance that has this extension method.
    Extension(Sym),
}

#[derive(Clone, Copy)]
pub(super) enum Goal {
    Type(Type),
    Member(Name),
}

impl Typer {
    /// `value`, converted implicitly to `expected`.
    pub(crate) fn convert(&mut self, value: &Expr, expected: Type) -> Option<Expr> {
        let expected = self.resolve(expected);
        if matches!(value.ty, Type::NULL | Type::NOTHING)
            || matches!(expected, Type::NOTHING | Type::ANY_VAL)
            || self.searches.len() > MAX_NESTED_CONVERSIONS
        {
            return None;
        }
        let mut tie = None;
        let converted = self.attempt(|t| {
            t.instantiate_bounded(value.ty);
            let in_scope = t.givens_in_scope();
            t.convert_by_one_of(in_scope, value, expected, &mut tie).or_else(|| {
                let anchors = t.anchors(&[value.ty, expected]);
                let candidates = t.givens_of_anchors(&anchors);
                t.convert_by_one_of(candidates, value, expected, &mut tie)
            })
        });
        tie.map(|tie| self.report_tie(tie, value)).or(converted)
    }

    fn convert_by_one_of(
        &mut self,
        candidates: Vec<Candidate>,
        value: &Expr,
        expected: Type,
        tie: &mut Option<[Route; 2]>,
    ) -> Option<Expr> {
        let mut routes = self.routes(&candidates, value.ty, Goal::Type(expected));
        while let Some(route) = self.take_best_route(&mut routes) {
            let converted =
                self.attempt(|t| t.follow(route, value, expected).filter(|result| t.is_subtype(result.ty, expected)));
            if converted.is_some() {
                *tie = self.equal_of(route, &routes).map(|other| [route, other]);
                return converted;
            }
        }
        None
    }

    /// A conversion that is just as good as the `best`. Only the program's own are compared, if they need no givens.
    pub(super) fn equal_of(&mut self, best: Route, others: &[Route]) -> Option<Route> {
        others.iter().copied().find(|&other| {
            let [own, rival] = [best, other].map(|route| route.candidate.reference.sym);
            let are_alike = match (best.way, other.way) {
                (Way::Method(_), Way::Method(_)) => true,
                (Way::Instance(_), Way::Instance(_)) => self.type_of(own) == self.type_of(rival),
                _ => false,
            };
            are_alike
                && best.candidate.distance == other.candidate.distance
                && self.symbols[own].name != self.symbols[rival].name
                && [own, rival].iter().all(|&sym| {
                    !self.flags(sym).has(Flags::LIBRARY | Flags::EXPORTED)
                        && !self.header(sym).clauses.iter().any(|clause| clause.is_contextual())
                })
                && {
                    let (forwards, backwards) = (self.takes_no_more(best, other), self.takes_no_more(other, best));
                    !self.is_better(own, rival, forwards, backwards)
                }
        })
    }

    pub(super) fn report_tie(&mut self, tie: [Route; 2], value: &Expr) -> Expr {
        let widened = self.widen(value.ty);
        let [first, second] = tie.map(|route| self.name(route.candidate.reference.sym));
        self.error(
            value.span,
            format!("ambiguous conversions of `{}`: `{first}` and `{second}` both fit", self.show(widened)),
        )
    }

    /// The type of an extension method's receiver, with variables for its type parameters unless `rigid`.
    pub(super) fn receiver_type(&mut self, method: Reference, rigid: bool) -> Option<Type> {
        let header = self.header(method.sym);
        let param = *header.plain_clauses().next()?.params.first()?;
        if rigid {
            let ty = self.type_of(param);
            return Some(self.seen_from(ty, method.prefix, self.owner(method.sym)));
        }
        let mut application = self.trial(method);
        header.term_params().take_while(|&earlier| earlier != param).for_each(|earlier| application.skip(earlier));
        Some(application.formal(self, param))
    }

    /// The ways in which the candidates could take a value of type `from` to the goal. A number is widened for one only
    /// if none takes it as it is.
    pub(super) fn routes(&mut self, candidates: &[Candidate], from: Type, goal: Goal) -> Vec<Route> {
        let widened = self.widen(from);
        let class = self.plain_class(widened);
        let mut routes = Vec::new();
        for &candidate in candidates {
            for &way in self.ways(candidate.reference, goal).iter() {
                let is_plausible = match (way, goal) {
                    (Way::Method(_) | Way::Instance(_), _) if widened == Type::NULL => false,
                    (Way::Method(param), Goal::Member(name)) => {
                        self.may_take(param, class) && self.may_bring(candidate.reference.sym, name)
                    }
                    (Way::Method(param), Goal::Type(_)) => self.may_take(param, class),
                    _ => true,
                };
                routes.extend(is_plausible.then_some(Route { candidate, way }));
            }
        }
        let leading = |t: &mut Typer, widen: bool| -> Vec<Route> {
            routes.iter().copied().filter(|&route| t.probe(|t| t.leads_to(route, from, goal, widen))).collect()
        };
        let mut found = leading(self, false);
        if found.is_empty() && self.primitive_of(from).is_some_and(Primitive::is_numeric) {
            found = leading(self, true);
        }
        found
    }

    fn ways(&mut self, given: Reference, goal: Goal) -> smallvec::SmallVec<[Way; 1]> {
        let mut ways = smallvec::SmallVec::new();
        if !self.is_usable(given) {
            return ways;
        }
        let header = self.header_ref(given.sym);
        if let Some(clause) = header.plain_clauses().find(|clause| !clause.params.is_empty()) {
            if let ([param], 1) = (&clause.params[..], header.plain_clauses().count()) {
                ways.push(Way::Method(*param));
            }
            return ways;
        }
        let result = self.declared_type(given.prefix, given.sym);
        // The library's own `<:<` converts nothing that does not conform already.
        for core in [Core::Conversion, Core::Conforms] {
            if self.is_instance_of(result, core)
                && (core == Core::Conversion || !self.flags(given.sym).has(Flags::LIBRARY) || self.is_stable(given.sym))
            {
                ways.push(Way::Instance(self.core(core)));
            }
        }
        if let Goal::Member(name) = goal {
            let members = self.members(result, name, Namespace::Term).into_iter();
            ways.extend(members.filter(|&member| self.flags(member).has(Flags::EXTENSION)).map(Way::Extension));
        }
        ways
    }

    /// The type that a route takes, when its given is applied as in `application`.
    fn route_input(&mut self, route: Route, application: &Application, rigid: bool) -> Option<Type> {
        match route.way {
            Way::Method(param) => Some(application.formal(self, param)),
            Way::Instance(class) => {
                let instance = application.result(self);
                let base = self.base_type(instance, class)?;
                self.split_application(base).1.first().copied()
            }
            Way::Extension(sym) => {
                let given = route.candidate.reference;
                let prefix = if self.is_stable(given.sym) {
                    self.singleton(given.prefix, given.sym)
                } else {
                    application.result(self)
                };
                self.receiver_type(Reference { prefix, sym }, rigid)
            }
        }
    }

    fn leads_to(&mut self, route: Route, from: Type, goal: Goal, widen: bool) -> bool {
        let application = self.trial(route.candidate.reference);
        let Some(input) = self.route_input(route, &application, false) else { return false };
        if !(if widen { self.conforms_weakly(from, input) } else { self.is_subtype(from, input) }) {
            return false;
        }
        let output = match route.way {
            Way::Extension(_) => return true,
            Way::Method(_) => application.result(self),
            Way::Instance(class) => {
                let instance = application.result(self);
                let base = self.base_type(instance, class);
                base.and_then(|base| self.split_application(base).1.last().copied()).unwrap_or(Type::ERROR)
            }
        };
        match goal {
            _ if output == Type::ERROR => false,
            Goal::Type(expected) => self.is_subtype(output, expected),
            Goal::Member(name) => {
                self.instantiate_top(output);
                let is_built_in = self.primitive_of(output).is_some() && crate::calls::is_built_in(name);
                is_built_in
                    || self
                        .members(output, name, Namespace::Term)
                        .into_iter()
                        .any(|member| self.is_accessible(member, output))
            }
        }
    }

    pub(super) fn take_best_route(&mut self, routes: &mut Vec<Route>) -> Option<Route> {
        let mut best = 0;
        for index in 1..routes.len() {
            let (route, other) = (routes[index], routes[best]);
            let is_better = match route.candidate.distance.cmp(&other.candidate.distance) {
                std::cmp::Ordering::Equal => {
                    let (forwards, backwards) = (self.takes_no_more(route, other), self.takes_no_more(other, route));
                    self.is_better(route.candidate.reference.sym, other.candidate.reference.sym, forwards, backwards)
                }
                order => order.is_lt(),
            };
            best = if is_better { index } else { best };
        }
        (!routes.is_empty()).then(|| routes.remove(best))
    }

    /// Whether `other` takes every value that `route` does.
    fn takes_no_more(&mut self, route: Route, other: Route) -> bool {
        self.probe(|t| {
            let callee = t.trial(route.candidate.reference).callee;
            let (rigid, open) = (Application::new(t, callee, Span::NONE), t.trial(other.candidate.reference));
            match (t.route_input(route, &rigid, true), t.route_input(other, &open, false)) {
                (Some(own), Some(other)) => t.conforms_weakly(own, other),
                _ => false,
            }
        })
    }

    /// Applies a route's given: to the value if it is a conversion, and otherwise only to the givens that it needs.
    pub(super) fn follow(&mut self, route: Route, value: &Expr, expected: Type) -> Option<Expr> {
        let (first, span) = (self.constraints.next_variable(), value.span);
        let callee = self.callee(route.candidate.reference, span);
        let mut application = Application::new(self, callee, span);
        application.infer_all_types(self);
        let input = self.route_input(route, &application, false)?;
        self.conforms_weakly(value.ty, input).then_some(())?;
        self.note_reference(route.candidate.reference);
        let argument = match (self.primitive_of(value.ty), self.expected_primitive(input)) {
            (Some(from), Some(to)) if from != to => self.convert_number(value.clone(), from, to),
            _ => value.clone(),
        };
        if let Way::Method(_) = route.way {
            let result = application.result(self);
            self.is_subtype(result, expected);
        }

        self.searches.push(super::OpenSearch::new(route.candidate.reference.sym, expected));
        let supplied = application.header.clone().clauses.iter().try_for_each(|clause| {
            if let (ClauseKind::Plain, [param]) = (clause.kind, &clause.params[..]) {
                application.pass(self, *param, argument.clone());
                return Ok(());
            }
            self.supply_givens(&mut application, clause, span)
        });
        self.searches.pop();
        supplied.ok()?;
        let mut result = application.finish(self, Type::UNKNOWN);
        if let Way::Instance(_) = route.way {
            result = self.call_member(result, known::APPLY, &[], Some(vec![argument]));
        }
        self.interpolate(first, result.ty);
        Some(result)
    }
}

/// How deep in searches for givens a conversion is still looked for. Conversions can need functions that are
/// conversions, without end.
const MAX_NESTED_CONVERSIONS: usize = 8;
