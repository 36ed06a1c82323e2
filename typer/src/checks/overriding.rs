//! A member must be fit to stand for those that it overrides, and a class that can be instantiated must implement
//! every member.

use riser_syntax::{Diagnostic, Name};

use super::{describe_member, entered_members};
use crate::Typer;
use crate::builtins::Core;
use crate::model::*;
use crate::naming::{Namespace, count};

pub(super) fn check_class(t: &mut Typer, class: Sym, members: &[Sym]) {
    let mut faulty = Vec::new();
    for &member in members {
        if can_override(t, member)
            && let Some(error) = own_fault(t, class, member)
        {
            faulty.push(t.symbols[member].name);
            t.fail(error);
        }
    }
    let error = inherited_fault(t, class, &faulty).or_else(|| unimplemented(t, class, &faulty));
    error.into_iter().for_each(|error| _ = t.fail(error));
}

fn can_override(t: &Typer, member: Sym) -> bool {
    let Symbol { kind, flags, .. } = t.symbols[member];
    let is_hidden_value = kind == SymbolKind::Value && flags.has(Flags::PRIVATE) && !flags.has(Flags::OVERRIDE);
    !is_hidden_value
        && !flags.has(Flags::SYNTHETIC | Flags::EXPORTED)
        && !matches!(kind, SymbolKind::Constructor | SymbolKind::Class)
}

fn own_fault(t: &mut Typer, class: Sym, member: Sym) -> Option<Diagnostic> {
    let Symbol { flags, span, name, .. } = t.symbols[member];
    let overridden = t.overridden(member);
    for &other in &overridden {
        if let Some(reason) = unfitness(t, class, member, other) {
            let message = format!("{} cannot override {}: {reason}", t.describe(member), describe_member(t, other));
            return Some(Diagnostic::error(span, message));
        }
    }
    if !flags.has(Flags::OVERRIDE) {
        let concrete = overridden.into_iter().find(|&other| is_concrete(t, other) && is_concrete(t, member))?;
        let message =
            format!("{} needs `override`, since it replaces {}", t.describe(member), describe_member(t, concrete));
        return Some(Diagnostic::error(span, message));
    }
    if !overridden.is_empty() {
        return None;
    }
    let (site, self_type) = (t.this_type(class), t.self_type(class));
    let namespace = if t.symbols[member].is_type() { Namespace::Type } else { Namespace::Term };
    let bases = t.base_classes(self_type).into_iter().filter(|&base| base != class);
    let namesakes: Vec<Sym> = bases.flat_map(|base| t.declared(base, name, namespace)).collect();
    if namesakes.iter().any(|&other| !t.flags(other).has(Flags::PRIVATE) && t.matches(site, member, other)) {
        return None;
    }
    let error = Diagnostic::error(span, format!("{} overrides nothing", t.describe(member)));
    Some(match namesakes.first() {
        Some(&other) => error.with_note(format!("{} has `{}`", t.describe(t.owner(other)), t.show_signature(other))),
        None => error,
    })
}

fn is_concrete(t: &Typer, member: Sym) -> bool {
    !t.flags(member).has(Flags::DEFERRED | Flags::SYNTHETIC) && !t.symbols[member].is_type()
}

/// Why `member` cannot stand for `other` in `class`.
fn unfitness(t: &mut Typer, class: Sym, member: Sym, other: Sym) -> Option<String> {
    let (own, theirs) = (t.flags(member), t.flags(other));
    let is_stable = |sym: Sym| {
        matches!(t.symbols[sym].kind, SymbolKind::Value | SymbolKind::Object) && !t.flags(sym).has(Flags::MUTABLE)
    };
    let is_public = |sym: Sym| !t.flags(sym).has(Flags::PROTECTED) && t.definitions[sym].within.is_none();
    let [(is_stable, is_public), (other_is_stable, other_is_public)] =
        [member, other].map(|sym| (is_stable(sym), is_public(sym)));
    let both_are_values =
        t.is_kind(member, SymbolKind::Value) && other_is_stable && !(own | theirs).has(Flags::DEFERRED | Flags::GIVEN);
    let reason = if theirs.has(Flags::FINAL) {
        "that is final"
    } else if theirs.has(Flags::INLINE) && !theirs.has(Flags::DEFERRED | Flags::LIBRARY) {
        "that is `inline`, and so final"
    } else if theirs.has_all(Flags::INLINE | Flags::DEFERRED) && !own.has(Flags::INLINE) {
        "it must be `inline` too"
    } else if !theirs.has(Flags::INLINE)
        && t.is_inline_method(member)
        && !t.derives_from(t.owner(member), t.owner(other))
    {
        "it is `inline`, and its own class does not inherit that"
    } else if own.has(Flags::PRIVATE) || other_is_public && !is_public {
        "it is less accessible"
    } else if theirs.has(Flags::MUTABLE) && !theirs.has(Flags::DEFERRED) {
        "a variable cannot be overridden"
    } else if other_is_stable && !is_stable && !(own | theirs).has(Flags::GIVEN | Flags::EXPORTED) {
        "it must be a `val` too"
    } else if both_are_values && own.has(Flags::LAZY) != theirs.has(Flags::LAZY) {
        "either both are lazy or neither is"
    } else {
        return parameter_unfitness(t, class, member, other).or_else(|| type_unfitness(t, class, member, other));
    };
    Some(reason.into())
}

/// The types of value parameters are the same, or the two members would not be compared.
fn parameter_unfitness(t: &mut Typer, class: Sym, member: Sym, other: Sym) -> Option<String> {
    if t.symbols[member].is_type() {
        let [own, theirs] = [member, other].map(|sym| {
            let prefix = t.own_prefix(sym);
            let ty = t.named(prefix, sym);
            t.constructor_params(ty).len()
        });
        return (own != theirs).then(|| format!("it must take {}", count(theirs, "type argument")));
    }
    let [has_parentheses, needs_parentheses] =
        [member, other].map(|sym| t.header(sym).plain_clauses().next().is_some());
    if has_parentheses != needs_parentheses
        && t.is_kind(member, SymbolKind::Method)
        && !stems_from_library(t, member)
        && !stems_from_library(t, other)
    {
        return Some("either both have `()` or neither has".into());
    }
    let site = t.this_type(class);
    let renaming = t.renaming(site, other, member);
    for (own, theirs) in t.header(member).params().zip(t.header(other).params()) {
        let is_by_name = |param: Sym| t.flags(param).has(Flags::BY_NAME) && !t.flags(param).has(Flags::INLINE);
        if is_by_name(own) != is_by_name(theirs) {
            return Some(format!("`{}` must be by-name in both or in neither", t.name(own)));
        } else if t.flags(own).has(Flags::INLINE) && !t.flags(theirs).has(Flags::INLINE) {
            return Some(format!("`{}` cannot be `inline` only here", t.name(own)));
        } else if t.symbols[own].is_type() {
            let (declared, required) = (t.type_of(own), t.type_of(theirs));
            let (declared, required) =
                (t.seen_from(declared, site, t.owner(member)), t.substitute(required, &renaming));
            let ((lower, upper), (least, most)) = (t.as_bounds(declared), t.as_bounds(required));
            if upper != Type::ANY && !t.is_subtype_frozen(most, upper)
                || lower != Type::NOTHING && !t.is_subtype_frozen(lower, least)
            {
                return Some(format!("the bounds of `{}` are narrower", t.name(own)));
            }
        }
    }
    None
}

/// Whether `member` is, or overrides, one whose `()` is optional.
fn stems_from_library(t: &mut Typer, member: Sym) -> bool {
    t.overridden(member).into_iter().chain([member]).any(|it| t.flags(it).has(Flags::LIBRARY | Flags::SYNTHETIC))
}

fn type_unfitness(t: &mut Typer, class: Sym, member: Sym, other: Sym) -> Option<String> {
    if t.is_kind(other, SymbolKind::Class) || t.is_kind(member, SymbolKind::Class) {
        return None;
    }
    let site = t.this_type(class);
    let own = t.type_of(member);
    let (own, required) = (t.seen_from(own, site, t.owner(member)), t.type_in_terms_of(site, other, member));
    if !t.symbols[member].is_type() {
        let is_path = matches!(t.symbols[member].kind, SymbolKind::Value | SymbolKind::Object);
        let precise = if is_path { t.singleton(site, member) } else { own };
        let fits = t.is_subtype_frozen(own, required) || t.is_subtype_frozen(precise, required);
        return (!fits).then(|| format!("expected `{}`, found `{}`", t.show(required), t.show(own)));
    }
    let own = if t.flags(member).has(Flags::OPAQUE) { t.opaque_alias(member) } else { own };
    let ((lower, upper), (least, most)) = (t.as_bounds(own), t.as_bounds(required));
    if most != Type::ANY && !t.is_subtype_frozen(upper, most) {
        return Some(format!("`{}` is not a subtype of `{}`", t.show(upper), t.show(most)));
    }
    (least != Type::NOTHING && !t.is_subtype_frozen(least, lower))
        .then(|| format!("`{}` is not a supertype of `{}`", t.show(lower), t.show(least)))
}

/// A fault between two members that meet for the first time in `class`, since no one parent has both.
fn inherited_fault(t: &mut Typer, class: Sym, faulty: &[Name]) -> Option<Diagnostic> {
    let parents: Vec<Sym> = t.parents(class).iter().filter_map(|&parent| t.head_symbol(parent)).collect();
    if parents.len() < 2 {
        return None;
    }
    let (bases, site) = (t.linearization(class), t.this_type(class));
    if parents.iter().any(|&parent| t.linearization(parent).len() + 1 == bases.len()) {
        return None;
    }
    for (index, &near) in bases.iter().enumerate().skip(1) {
        // What one parent brings together has been compared in that parent.
        let mut compared = Vec::new();
        for &parent in &parents {
            if t.derives_from(parent, near) {
                compared.extend_from_slice(&t.linearization(parent));
            }
        }
        compared.sort_unstable();
        for &far in &bases[index + 1..] {
            // The library's traits are made to be mixed, and are too large to compare at each start.
            let is_trusted = t.flags(near).has(Flags::LIBRARY)
                && t.flags(far).has(Flags::LIBRARY)
                && !t.flags(class).has(Flags::LIBRARY);
            if is_trusted || far == Sym::ANY || compared.binary_search(&far).is_ok() {
                continue;
            }
            for member in entered_members(t, near) {
                let Symbol { name, flags, .. } = t.symbols[member];
                if !can_override(t, member)
                    || flags.has(Flags::PRIVATE)
                    || t.symbols[member].is_type()
                    || faulty.contains(&name)
                {
                    continue;
                }
                for other in t.declared(far, name, Namespace::Term) {
                    if !t.flags(other).has(Flags::PRIVATE | Flags::SYNTHETIC)
                        && t.matches(site, member, other)
                        && let Some(error) = pair_fault(t, class, member, other)
                    {
                        return Some(error);
                    }
                }
            }
        }
    }
    None
}

fn pair_fault(t: &mut Typer, class: Sym, near: Sym, far: Sym) -> Option<Diagnostic> {
    let (chosen, other) = match t.implementation(class, near, None)? {
        chosen if chosen == near => (near, far),
        chosen if chosen == far => (far, near),
        _ => return None,
    };
    let (span, described) = (t.symbols[class].span, t.describe(class));
    let (one, another) = (describe_member(t, chosen), describe_member(t, other));
    if chosen == near && is_concrete(t, other) && !t.flags(chosen).has(Flags::OVERRIDE) {
        let error = Diagnostic::error(span, format!("{described} inherits both {another} and {one}"));
        return Some(error.with_note(format!("override `{}` here to choose between them", t.name(chosen))));
    }
    let reason = unfitness(t, class, chosen, other)?;
    Some(Diagnostic::error(span, format!("in {described}, {one} cannot override {another}: {reason}")))
}

fn unimplemented(t: &mut Typer, class: Sym, faulty: &[Name]) -> Option<Diagnostic> {
    if t.flags(class).has(Flags::TRAIT | Flags::ABSTRACT) {
        return None;
    }
    let site = t.this_type(class);
    let mut missing: Vec<Sym> = Vec::new();
    for &base in t.linearization(class).iter() {
        if base != class && !t.flags(base).has(Flags::TRAIT | Flags::ABSTRACT) {
            continue;
        }
        // A case class is given whatever these two lack.
        if t.flags(class).has(Flags::CASE) && (t.is_core(base, Core::Product) || t.is_core(base, Core::Equals)) {
            continue;
        }
        for member in t.abstract_declarations(base) {
            let Symbol { name, partner, .. } = t.symbols[member];
            if !faulty.contains(&name)
                && !is_implemented(t, class, member)
                && !missing
                    .iter()
                    .any(|&it| Some(it) == partner || t.symbols[it].name == name && t.matches(site, it, member))
            {
                missing.push(member);
            }
        }
    }
    let first = *missing.first()?;
    let signatures: Vec<String> = missing.iter().map(|&member| format!("`{}`", t.show_signature(member))).collect();
    let error = Diagnostic::error(
        t.symbols[class].span,
        format!("{} does not implement {}", t.describe(class), signatures.join(", ")),
    );
    Some(error.with_note(match t.owner(first) == class {
        true => format!("give `{}` a definition, or make the class `abstract`", t.name(first)),
        false => format!("`{}` is declared in {}", t.name(first), t.describe(t.owner(first))),
    }))
}

/// Whether `member` has an implementation that is more than an `abstract override`.
fn is_implemented(t: &mut Typer, class: Sym, member: Sym) -> bool {
    let mut after = None;
    while let Some(found) = t.implementation(class, member, after) {
        if !t.flags(found).has(Flags::ABSTRACT) {
            return true;
        }
        after = Some(t.owner(found));
    }
    false
}
