//! Giving a value a member that it does not have, by an extension method or by a conversion.
//!
//! Each member that is found is tried with the arguments, which are typed anew for it. So that a nest of such calls does
//! not take exponential time, a call remembers the members that did not fit, and passes them over when it is typed again.

use riser_syntax::{Diagnostic, Name, Span};

use super::candidates::Candidate;
use super::conversions::{Goal, Way};
use crate::Typer;
use crate::calls::{ArgumentList, Terms, Usage};
use crate::model::*;
use crate::naming::{Namespace, Origin, Reference, References, ScopeId, ScopeKind};

/// A call, with all that decides which member it means.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Site {
    span: Span,
    arguments: Span,
    scope: ScopeId,
    name: Name,
    receiver: Option<Sym>,
    expected: Option<Sym>,
}

/// The calls that have found their member only after others did not fit.
#[derive(Default)]
pub(crate) struct Detours {
    /// How many extensions and conversions were tried in vain.
    misfits: Map<Site, usize>,
    /// Those whose receiver has a member of its own.
    past_own_member: Map<Site, ()>,
}

/// The search for a member of one receiver.
struct MemberSearch<'t, 'u> {
    t: &'t mut Typer,
    receiver: &'u Expr,
    name: Name,
    usage: Usage<'u>,
    /// What was wrong with the first member that was found, in case no other fits the arguments.
    errors: Option<Vec<Diagnostic>>,
    /// How many members have been found, and how many of the first are known not to fit.
    found: usize,
    misfits: usize,
}

impl Typer {
    fn site(&mut self, receiver: &Expr, name: Name, usage: Usage) -> Option<Site> {
        let arguments = usage.term_lists().next()?.span;
        let (receiver, expected) = (self.class_of(receiver.ty), self.class_of(usage.expected));
        Some(Site { span: usage.span, arguments, scope: self.scope, name, receiver, expected })
    }

    /// Notes that a call means an extension, since the receiver's own member does not take its arguments.
    pub(crate) fn note_detour(&mut self, receiver: &Expr, name: Name, usage: Usage) {
        let site = self.site(receiver, name, usage);
        self.detours.past_own_member.extend(site.map(|site| (site, ())));
    }

    /// A call that has been noted so.
    pub(crate) fn select_by_detour(&mut self, receiver: &Expr, name: Name, usage: Usage) -> Option<Expr> {
        if self.detours.past_own_member.is_empty() {
            return None;
        }
        let site = self.site(receiver, name, usage)?;
        self.detours.past_own_member.get(&site)?;
        self.attempt(|t| t.select_extended(receiver, name, usage))
    }

    /// `receiver.name`, where the member comes from an extension method or a conversion.
    pub(crate) fn select_extended(&mut self, receiver: &Expr, name: Name, usage: Usage) -> Option<Expr> {
        if self.is_erroneous(receiver.ty) || self.package_of(receiver.ty).is_some() {
            return None;
        }
        self.instantiate_bounded(receiver.ty);
        let site = self.site(receiver, name, usage);
        let misfits = site.and_then(|site| self.detours.misfits.remove(&site)).unwrap_or(0);
        let mut search = MemberSearch { t: self, receiver, name, usage, errors: None, found: 0, misfits };
        let call = search
            .among_visible_extensions()
            .or_else(|| search.among_givens_in_scope())
            .or_else(|| search.in_implicit_scope())
            .or_else(|| search.in_scope_of_arguments());
        let MemberSearch { errors, found, .. } = search;
        if call.is_some() {
            self.detours.misfits.extend(site.filter(|_| found > 1).map(|site| (site, found - 1)));
            return call;
        } else if misfits > 0 {
            return self.select_extended(receiver, name, usage);
        }
        errors?.into_iter().for_each(|error| self.reporter.report(error));
        Some(Expr::error(usage.span))
    }

    /// Calls one of the extension methods that take `receiver`, if any does.
    pub(crate) fn apply_extension(&mut self, receiver: Expr, methods: &[Reference], usage: Usage) -> Option<Expr> {
        let mut callees = Vec::new();
        for (index, &method) in methods.iter().enumerate() {
            if self.flags(method.sym).has(Flags::EXTENSION)
                && !methods[..index].iter().any(|&earlier| self.behind_exports(earlier) == self.behind_exports(method))
                && self.is_accessible(method.sym, method.prefix)
                && self.probe(|t| t.takes_receiver(method, &receiver))
            {
                callees.push(self.callee(method, usage.span));
            }
        }
        let lists = ArgumentList::prepend(Terms::single(self.splice(receiver)), usage.lists);
        (!callees.is_empty()).then(|| self.call_one_of(callees, usage.with_lists(&lists)))
    }

    /// The method that `method` is, or that it forwards to from an `export` clause.
    fn behind_exports(&self, mut method: Reference) -> Reference {
        while let Origin::Export(prefix, sym) = self.definitions[method.sym].origin {
            method = Reference { prefix, sym };
        }
        method
    }

    fn takes_receiver(&mut self, method: Reference, receiver: &Expr) -> bool {
        let Some(mut formal) = self.receiver_type(method, false) else { return false };
        // The receiver becomes the body of a context function, as any argument would.
        while self.wants_context_function(formal)
            && let Some(shape) = self.function_shape(formal)
        {
            formal = shape.result;
        }
        self.conforms_weakly(receiver.ty, formal) || self.convert(receiver, formal).is_some()
    }
}

impl MemberSearch<'_, '_> {
    /// Keeps what `select` gives, unless the member that it found does not take the arguments.
    fn try_member(&mut self, select: impl FnOnce(&mut Typer) -> Option<Expr>) -> Option<Expr> {
        self.found += 1;
        if self.found <= self.misfits {
            return None;
        }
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
            if self.t.scopes[scope].shares_level {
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
        let (checkpoint, mut lists, mut types) = (self.t.checkpoint(), self.usage.lists.to_vec(), Vec::new());
        let terms =
            lists.iter_mut().find_map(|list| if let ArgumentList::Terms(terms) = list { Some(terms) } else { None })?;
        for arg in &mut terms.args {
            arg.typed = arg.typed.take().or_else(|| self.t.attempt(|t| Some(t.infer(&arg.tree))));
            types.extend(arg.typed.as_ref().map(|value| self.t.definition_type(value.ty)));
        }
        let (usage, errors) = (self.usage.with_lists(&lists), self.errors.take());
        let mut search = MemberSearch { t: &mut *self.t, usage, errors, ..*self };
        let call = search.in_companions(&types);
        (self.errors, self.found) = (search.errors, search.found);
        if call.is_none() {
            self.t.roll_back(checkpoint);
        }
        call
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
