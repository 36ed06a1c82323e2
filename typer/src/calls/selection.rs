//! From a name to the members that it may mean.

use riser_syntax::{Name, Span};

use super::{Application, ArgumentList, Callee, Conversions, Target, Usage};

use crate::model::*;
use crate::naming::{Namespace, Reference, References, Syms};

use crate::types::Substitution;
use crate::{Typer, known};

impl Typer {
    pub(super) fn identifier(&mut self, name: Name, usage: Usage) -> Expr {
        let span = usage.span;
        let found = match usage.lists {
            _ if name == known::ROOT => [Reference { prefix: Type::NO_PREFIX, sym: Sym::ROOT }][..].into(),
            [] => self.lookup(name, Namespace::Term, span),
            _ => self.lookup_applied(name, span),
        };
        if found.is_empty() {
            return self.builtin_identifier(name, usage).unwrap_or_else(|| self.not_found(name, Namespace::Term, span));
        }
        if let Some(receiver) = found.iter().find_map(|method| self.receiver_shared_with(method.sym))
            && let Some(call) = self.attempt(|t| {
                let receiver = t.local(receiver, span);
                // It means `receiver.name`, so a member comes first. The library names its extensions after members that it wraps.
                let members = if t.flags(found[0].sym).has(Flags::LIBRARY) {
                    Syms::new()
                } else {
                    t.members(receiver.ty, name, Namespace::Term)
                };
                if members.into_iter().any(|member| t.is_accessible(member, receiver.ty)) {
                    return Some(t.select(receiver, name, usage));
                }
                t.apply_extension(receiver, &found, usage)
            })
        {
            return call;
        }
        self.use_references(&found, usage)
    }

    /// `classOf[T]`, and the operators of `this` that no class declares.
    fn builtin_identifier(&mut self, name: Name, usage: Usage) -> Option<Expr> {
        if name == known::CLASS_OF {
            return Some(self.class_literal(usage));
        }
        let class = self.innermost_class();
        if let Some(class) = class.filter(|_| name == known::GET_CLASS) {
            let this = self.this_of(class, usage.span);
            return Some(self.select(this, name, usage));
        }
        let this =
            class.map_or(Expr::literal(Literal::Null, Type::NULL, usage.span), |class| self.this_of(class, usage.span));
        let is_own = matches!(this.kind, ExprKind::This(_) | ExprKind::Object(_)) || name == known::SYNCHRONIZED;
        is_own.then(|| self.universal_operation(&this, name, usage)).flatten()
    }

    /// Within an extension, a sibling method is called on the same receiver. Returns the parameter that holds it.
    fn receiver_shared_with(&mut self, method: Sym) -> Option<Sym> {
        if !self.flags(method).has(Flags::EXTENSION) {
            return None;
        }
        let receiver = |t: &mut Typer, method: Sym| {
            let header = t.header(method);
            header
                .plain_clauses()
                .flat_map(|clause| clause.params.iter().copied())
                .min_by_key(|&param| t.symbols[param].span)
        };
        let enclosing =
            self.symbols.owners(self.scopes[self.scope].owner).find(|&o| self.flags(o).has(Flags::EXTENSION))?;
        let (own, other) = (receiver(self, enclosing)?, receiver(self, method)?);
        (self.symbols[own].span == self.symbols[other].span).then_some(own)
    }

    pub(crate) fn use_references(&mut self, found: &[Reference], usage: Usage) -> Expr {
        let first = found[0];
        if !found.iter().any(|reference| self.is_accessible(reference.sym, reference.prefix)) {
            return self.inaccessible(first.sym, usage.span);
        }
        if self.symbols[first.sym].is_type() {
            let class = self.referenced_type(first);
            return self.construct(class, usage, false);
        }
        let callees: Vec<Callee> = found.iter().map(|&reference| self.callee(reference, usage.span)).collect();
        self.call_one_of(callees, usage)
    }

    pub(crate) fn inaccessible(&mut self, sym: Sym, span: Span) -> Expr {
        let Symbol { flags, owner, kind, .. } = self.symbols[sym];
        if let Some(feature) = self.feature_behind(sym) {
            return self.unsupported(span, feature);
        }
        let access = if flags.has(Flags::PROTECTED) { "protected" } else { "private" };
        let place =
            if kind == SymbolKind::Constructor { String::new() } else { format!(" in {}", self.describe(owner)) };
        self.error(span, format!("{} is {access}{place}", self.describe(sym)))
    }

    /// `receiver.name`, and whatever follows it.
    pub(crate) fn select(&mut self, receiver: Expr, name: Name, usage: Usage) -> Expr {
        if name == known::FILTER_IF_REFUTABLE {
            return self.filtered_if_refutable(receiver, usage);
        }
        if let Some(call) = self.select_by_detour(&receiver, name, usage) {
            return call;
        }
        let checkpoint = self.checkpoint();
        let result = self.select_member(&receiver, name, usage, Conversions::Allowed);
        match result {
            Err(hidden) => self.select_missing(receiver, name, hidden, usage),
            Ok(result)
                if !(self.blames_arguments(checkpoint, usage) || self.fails_as_function(checkpoint, usage))
                    || self.package_of(receiver.ty).is_some() =>
            {
                result
            }
            // The member does not take these arguments, but an extension of the same name may.
            Ok(_) => {
                let errors = self.roll_back(checkpoint);
                // A result of the wrong type is the nearer miss, unless it has only come from converting a companion to a factory.
                let is_fair = !usage.lists.is_empty() && !matches!(receiver.kind, ExprKind::Object(_));
                let fits = |t: &mut Typer, result: &Expr| {
                    is_fair || t.probe(|t| t.attempt(|t| Some(t.adapt(result.clone(), usage.expected))).is_some())
                };
                self.attempt(|t| t.select_extended(&receiver, name, usage).filter(|result| fits(t, result)))
                    .inspect(|_| {
                        if is_fair {
                            self.note_detour(&receiver, name, usage)
                        }
                    })
                    .unwrap_or_else(|| {
                        errors.into_iter().for_each(|error| self.reporter.report(error));
                        Expr::error(usage.span)
                    })
            }
        }
    }

    /// Selects from the result of a conversion, which is not converted again.
    pub(crate) fn select_own(&mut self, receiver: Expr, name: Name, usage: Usage) -> Expr {
        let result = self.select_member(&receiver, name, usage, Conversions::Spent);
        result.unwrap_or_else(|_| self.not_a_member(receiver.ty, name, Namespace::Term, usage.span))
    }

    pub(crate) fn callees_of(&self, receiver: &Expr, prefix: Type, members: Syms) -> Vec<Callee> {
        let target = Target::Receiver(Receiver::Value(receiver.clone()));
        members.into_iter().map(|sym| Callee { target: target.clone(), prefix, sym }).collect()
    }

    /// Fails if the receiver has no such member, with one that it has but that cannot be accessed from here.
    fn select_member(
        &mut self,
        receiver: &Expr,
        name: Name,
        usage: Usage,
        conversions: Conversions,
    ) -> Result<Expr, Option<Sym>> {
        if let Some(package) = self.package_of(receiver.ty) {
            return Ok(self.select_from_package(package, receiver.ty, name, usage));
        }
        self.instantiate_top(receiver.ty);
        if self.widen(receiver.ty) == Type::ERROR {
            return Ok(Expr::error(usage.span));
        }
        if name == known::APPLY
            && let Some(result) = self.apply_special_function(receiver, usage)
        {
            return Ok(result);
        }
        if let Some(result) = self.builtin_operation(receiver, name, usage, conversions) {
            return Ok(result);
        }
        let prefix = if self.is_singleton(receiver.ty) { receiver.ty } else { self.captured(receiver.ty) };
        let all = self.members(prefix, name, Namespace::Term);
        let members = self.accessible_members(prefix, name, &all);
        if members.is_empty() {
            return Err(all.first().copied());
        }
        let result = self.call_one_of(self.callees_of(receiver, prefix, members), usage);
        Ok(self.with_results_of_all_parts(prefix, name, result))
    }

    /// A member that several parts of an intersection have gives the intersection of what each says it does.
    fn with_results_of_all_parts(&mut self, prefix: Type, name: Name, result: Expr) -> Expr {
        let ExprKind::Call(call) = &result.kind else { return result };
        let mut parts = Types::from_slice(&[self.widen(prefix)]);
        if !matches!(self.types.kind(parts[0]), TypeKind::And(..)) || self.symbols[call.member].name != name {
            return result;
        }
        let mut ty = result.ty;
        while let Some(part) = parts.pop() {
            if let TypeKind::And(left, right) = self.types.kind(part) {
                parts.extend([left, right]);
                continue;
            }
            for other in self.members(part, name, Namespace::Term) {
                if other != call.member && self.has_known_type(other) && self.matches(prefix, call.member, other) {
                    let (header, declared) = (self.header(other), self.type_of(other));
                    let mut substitution = Substitution::seen_from(prefix, self.owner(other));
                    header.type_params().zip(&call.type_args).for_each(|(param, &arg)| substitution.bind(param, arg));
                    header.term_params().zip(&call.args).for_each(|(param, arg)| substitution.bind(param, arg.ty));
                    let also = self.substitute(declared, &substitution);
                    if !self.is_subtype_frozen(ty, also) {
                        ty = self.and(ty, also);
                    }
                }
            }
        }
        if ty == result.ty { result } else { result.ascribed(ty) }
    }

    /// A class parameter that is not for outsiders does not hide from them an inherited member of the same name.
    fn accessible_members(&mut self, prefix: Type, name: Name, all: &[Sym]) -> Syms {
        let mut members: Syms = all.iter().copied().filter(|&member| self.is_accessible(member, prefix)).collect();
        if members.is_empty() && !all.is_empty() {
            self.add_inherited(self.owner(all[0]), name, Namespace::Term, &mut members);
            members.retain(|member| self.is_accessible(*member, prefix));
        }
        members
    }

    fn select_missing(&mut self, receiver: Expr, name: Name, hidden: Option<Sym>, usage: Usage) -> Expr {
        if let Some(case) = self.as_enum_case(&receiver) {
            // An extension may need a given that only the enum has.
            let checkpoint = self.checkpoint();
            let result = self.select(case, name, usage);
            if !self.failed_since(checkpoint) {
                return result;
            }
            let errors = self.roll_back(checkpoint);
            return self.attempt(|t| t.select_extended(&receiver, name, usage)).unwrap_or_else(|| {
                errors.into_iter().for_each(|error| self.reporter.report(error));
                Expr::error(usage.span)
            });
        }
        if hidden.is_none()
            && !usage.lists.is_empty()
            && let Some(class) = self.class_applied(&receiver, name)
        {
            return self.construct(class, usage, false);
        }
        if name == known::CLASS_OF
            && matches!(receiver.kind, ExprKind::Object(object) if self.symbols[object].name == known::PREDEF)
        {
            return self.class_literal(usage);
        }
        let indirect = self
            .select_from_named_tuple(&receiver, name, usage)
            .or_else(|| self.select_from_long_tuple(&receiver, name, usage))
            .or_else(|| self.select_extended(&receiver, name, usage))
            .or_else(|| self.select_dynamic(&receiver, name, usage));
        if let Some(result) = indirect {
            return result;
        }
        match (hidden, usage.lists.first()) {
            (Some(member), _) => self.inaccessible(member, usage.span),
            (None, Some(list)) if name == known::APPLY && !self.is_erroneous(receiver.ty) => {
                if let ExprKind::Object(object) = receiver.kind
                    && let Some(feature) = self.feature_behind(object)
                {
                    return self.unsupported(usage.span, feature);
                }
                let widened = self.widen(receiver.ty);
                let (what, span) = match list {
                    ArgumentList::Types(_, span) => ("type arguments", *span),
                    ArgumentList::Terms(terms) => ("arguments", terms.span),
                };
                self.error(span, format!("a value of type `{}` takes no {what}", self.show(widened)))
            }
            (None, _) if self.sees_broken_import() => Expr::error(usage.span),
            (None, _) => self.not_a_member(receiver.ty, name, Namespace::Term, usage.span),
        }
    }

    /// The class that is made without `new`: by `outer.Class(args)`, or by applying a companion that has no `apply`.
    pub(super) fn class_applied(&mut self, receiver: &Expr, name: Name) -> Option<Type> {
        if name != known::APPLY {
            let class = *self.members(receiver.ty, name, Namespace::Type).first()?;
            return self.can_be_constructed(class).then(|| self.named(receiver.ty, class));
        }
        let object = self.widen(receiver.ty);
        let TypeKind::Singleton(prefix, object) = self.types.kind(object) else { return None };
        let class = self.companion_class(self.symbols[object].partner?)?;
        self.can_be_constructed(class).then(|| self.named(prefix, class))
    }

    fn select_from_package(&mut self, package: Sym, path: Type, name: Name, usage: Usage) -> Expr {
        let mut found: References = self.package_members(package, name, Namespace::Term);
        if found.is_empty() && !usage.lists.is_empty() {
            found = self.package_members(package, name, Namespace::Type);
            found.retain(|reference| self.can_be_constructed(reference.sym));
        }
        if found.is_empty() {
            return self.not_a_member(path, name, Namespace::Term, usage.span);
        }
        self.use_references(&found, usage)
    }

    /// Chooses among overloads, and applies the choice.
    pub(crate) fn call_one_of(&mut self, mut callees: Vec<Callee>, usage: Usage) -> Expr {
        if callees.len() > 1 {
            return self.call_overloaded(callees, usage);
        }
        let callee = callees.remove(0);
        if matches!(self.symbols[callee.sym].kind, SymbolKind::Method | SymbolKind::Setter | SymbolKind::Constructor) {
            return Application::new(self, callee, usage.span).run(self, 0, usage);
        }
        let value = self.read(&callee, usage.span);
        match usage.lists {
            [ArgumentList::Terms(terms), rest @ ..]
                if terms.args.is_empty() && self.has_optional_parentheses(callee.sym) =>
            {
                self.apply_value(value, usage.with_lists(rest))
            }
            _ => self.apply_value(value, usage),
        }
    }
}
