//! Implicit conversions and extension methods: the ways to make a value into something that it is not, or to give it a
//! member that it does not have.

use riser_syntax::{Diagnostic, Name, Span};

use super::candidates::Candidate;
use crate::builtins::Core;
use crate::calls::{Application, ArgumentList, Terms, Usage};
use crate::model::*;
use crate::naming::{ClauseKind, Namespace, Reference, References, ScopeKind};
use crate::{Typer, known};

/// A given that does something for a value.
#[derive(Clone, Copy)]
struct Route {
    candidate: Candidate,
    way: Way,
}

#[derive(Clone, Copy)]
enum Way {
    /// An implicit method, and its parameter.
    Method(Sym),
    /// An instance of `Conversion` or `<:<`, which is this class.
    Instance(Sym),
    /// An instance that has this extension method.
    Extension(Sym),
}

#[derive(Clone, Copy)]
enum Goal {
    Type(Type),
    Member(Name),
}

/// The search for a member of one receiver.
struct MemberSearch<'t, 'u> {
    t: &'t mut Typer,
    receiver: &'u Expr,
    name: Name,
    usage: Usage<'u>,
    /// What was wrong with the first member that was found, in case no other fits the arguments.
    errors: Option<Vec<Diagnostic>>,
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
    fn equal_of(&mut self, best: Route, others: &[Route]) -> Option<Route> {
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

    fn report_tie(&mut self, tie: [Route; 2], value: &Expr) -> Expr {
        let widened = self.widen(value.ty);
        let [first, second] = tie.map(|route| self.name(route.candidate.reference.sym));
        self.error(
            value.span,
            format!("ambiguous conversions of `{}`: `{first}` and `{second}` both fit", self.show(widened)),
        )
    }

    /// `receiver.name`, where the member comes from an extension method or a conversion.
    pub(crate) fn select_extended(&mut self, receiver: &Expr, name: Name, usage: Usage) -> Option<Expr> {
        if self.is_erroneous(receiver.ty) || self.package_of(receiver.ty).is_some() {
            return None;
        }
        self.instantiate_bounded(receiver.ty);
        let mut search = MemberSearch { t: self, receiver, name, usage, errors: None };
        let found = search
            .among_visible_extensions()
            .or_else(|| search.among_givens_in_scope())
            .or_else(|| search.in_implicit_scope())
            .or_else(|| search.in_scope_of_arguments());
        found.or_else(|| {
            search.errors?.into_iter().for_each(|error| search.t.reporter.report(error));
            Some(Expr::error(usage.span))
        })
    }

    /// Calls one of the extension methods that take `receiver`, if any does.
    pub(crate) fn apply_extension(&mut self, receiver: Expr, methods: &[Reference], usage: Usage) -> Option<Expr> {
        let mut callees = Vec::new();
        for &method in methods {
            if self.flags(method.sym).has(Flags::EXTENSION)
                && self.is_accessible(method.sym, method.prefix)
                && self.probe(|t| t.takes_receiver(method, &receiver))
            {
                callees.push(self.callee(method, usage.span));
            }
        }
        let lists = ArgumentList::prepend(Terms::single(self.splice(receiver)), usage.lists);
        (!callees.is_empty()).then(|| self.call_one_of(callees, usage.with_lists(&lists)))
    }

    fn takes_receiver(&mut self, method: Reference, receiver: &Expr) -> bool {
        self.receiver_type(method, false)
            .is_some_and(|formal| self.conforms_weakly(receiver.ty, formal) || self.convert(receiver, formal).is_some())
    }

    /// The type of an extension method's receiver, with variables for its type parameters unless `rigid`.
    fn receiver_type(&mut self, method: Reference, rigid: bool) -> Option<Type> {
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
    fn routes(&mut self, candidates: &[Candidate], from: Type, goal: Goal) -> Vec<Route> {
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

    fn take_best_route(&mut self, routes: &mut Vec<Route>) -> Option<Route> {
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
    fn follow(&mut self, route: Route, value: &Expr, expected: Type) -> Option<Expr> {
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

impl MemberSearch<'_, '_> {
    /// Keeps what `select` gives, unless the member that it found does not take the arguments.
    fn try_member(&mut self, select: impl FnOnce(&mut Typer) -> Option<Expr>) -> Option<Expr> {
        let checkpoint = self.t.checkpoint();
        let result = select(self.t);
        let is_at_call =
            self.t.reporter.errors_since(checkpoint).next().is_some_and(|error| error.span == self.usage.span);
        if result.is_some() && !is_at_call && !self.t.blames_arguments(checkpoint, self.usage) {
            return result;
        }
        let errors = self.t.roll_back(checkpoint);
        if result.is_some() {
            self.errors.get_or_insert(errors);
        }
        None
    }

    fn try_extensions(&mut self, methods: &[Reference]) -> Option<Expr> {
        let (receiver, usage) = (self.receiver, self.usage);
        let has_extension = methods.iter().any(|method| self.t.flags(method.sym).has(Flags::EXTENSION));
        has_extension.then(|| self.try_member(|t| t.apply_extension(receiver.clone(), methods, usage))).flatten()
    }

    /// The extension methods of neighbouring imports compete as overloads do, after those that are defined beside the imports.
    fn among_visible_extensions(&mut self) -> Option<Expr> {
        let mut imported = References::new();
        let mut next = Some(self.t.scope);
        while let Some(scope) = next {
            next = self.t.scopes[scope].parent;
            let found = self.t.bound_in(scope, self.name, Namespace::Term).0;
            let kind = &self.t.scopes[scope].kind;
            if matches!(kind, ScopeKind::Import(..)) {
                imported.extend(found.into_iter().filter(|method| !imported.contains(method)).collect::<References>());
                continue;
            }
            let is_elsewhere = |method: &Reference| self.t.symbols[method.sym].span.file != self.usage.span.file;
            let imports_win = matches!(kind, ScopeKind::Package(_)) && found.iter().all(is_elsewhere);
            let imported = std::mem::take(&mut imported);
            let order = if imports_win { [imported, found] } else { [found, imported] };
            if let Some(call) = order.iter().find_map(|methods| self.try_extensions(methods)) {
                return Some(call);
            }
        }
        None
    }

    fn among_givens_in_scope(&mut self) -> Option<Expr> {
        let candidates = self.t.givens_in_scope();
        self.among(&candidates)
    }

    fn in_implicit_scope(&mut self) -> Option<Expr> {
        self.in_companions(&[self.receiver.ty])
    }

    fn in_companions(&mut self, types: &[Type]) -> Option<Expr> {
        let anchors = self.t.anchors(types);
        let methods: Vec<_> =
            anchors.iter().flat_map(|&path| self.t.references_in(path, self.name, Namespace::Term)).collect();
        self.try_extensions(&methods).or_else(|| {
            let candidates = self.t.givens_of_anchors(&anchors);
            self.among(&candidates)
        })
    }

    /// In `2 * big`, the conversion is in the companion of the argument's class.
    fn in_scope_of_arguments(&mut self) -> Option<Expr> {
        let mut types = Vec::new();
        for arg in &self.usage.term_lists().next()?.args {
            let infer = |t: &mut Typer| {
                let value = t.attempt(|t| Some(t.infer(&arg.tree)))?;
                Some(t.definition_type(value.ty))
            };
            types.extend(self.t.probe(infer));
        }
        self.in_companions(&types)
    }

    fn among(&mut self, candidates: &[Candidate]) -> Option<Expr> {
        let (receiver, name, usage) = (self.receiver, self.name, self.usage);
        let mut routes = self.t.routes(candidates, receiver.ty, Goal::Member(name));
        while let Some(route) = self.t.take_best_route(&mut routes) {
            if let Some(other) = self.t.equal_of(route, &routes)
                && [route, other].iter().all(|&route| {
                    self.t.probe(|t| {
                        t.attempt(|t| {
                            t.follow(route, receiver, Type::UNKNOWN).map(|value| t.select_own(value, name, usage))
                        })
                        .is_some()
                    })
                })
            {
                return Some(self.t.report_tie([route, other], receiver));
            }
            let found = self.try_member(|t| {
                let value = t.follow(route, receiver, Type::UNKNOWN)?;
                if !matches!(route.way, Way::Extension(_)) {
                    return Some(t.select_own(value, name, usage));
                }
                let members = t.members(value.ty, name, Namespace::Term);
                let callees = t.callees_of(
                    &value,
                    value.ty,
                    members.into_iter().filter(|&member| t.flags(member).has(Flags::EXTENSION)).collect(),
                );
                let lists = ArgumentList::prepend(Terms::single(t.splice(receiver.clone())), usage.lists);
                Some(t.call_one_of(callees, usage.with_lists(&lists)))
            });
            if found.is_some() {
                return found;
            }
        }
        None
    }
}
