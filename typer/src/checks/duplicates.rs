//! A scope defines each name once, apart from methods whose parameters differ.

use riser_syntax::{Diagnostic, Name, known};

use crate::Typer;
use crate::builtins::Core;
use crate::model::*;
use crate::naming::Origin;

/// Checks each package's classes, objects and other definitions against each other, across files.
pub(super) fn check_top_level(t: &mut Typer, classes: &[Sym]) {
    let mut packages: Vec<(Sym, Vec<Sym>)> = Vec::new();
    let mut positions = Map::default();
    for &class in classes {
        let Symbol { owner, flags, partner, .. } = t.symbols[class];
        let index = *positions.entry(owner).or_insert_with(|| {
            packages.push((owner, Vec::new()));
            packages.len() - 1
        });
        if flags.has(Flags::PACKAGE_OBJECT) {
            let members = super::entered_members(t, class).into_iter();
            packages[index].1.extend(members.filter(|&member| !t.is_kind(member, SymbolKind::Constructor)));
        } else {
            packages[index].1.push(partner.unwrap_or(class));
        }
    }
    packages.iter().for_each(|(_, members)| check_members(t, members));
}

pub(super) fn check_parameters(t: &mut Typer, sym: Sym) {
    let params: Vec<Sym> = match t.symbols[sym].kind {
        SymbolKind::Constructor => t.header(sym).term_params().collect(),
        SymbolKind::Method | SymbolKind::Class if !t.flags(sym).has(Flags::SYNTHETIC) => {
            t.header(sym).params().collect()
        }
        _ => return,
    };
    // An extension's parameters and its method's own are in different scopes.
    if !t.flags(sym).has(Flags::EXTENSION) {
        check_members(t, &params);
    }
}

pub(super) fn check_members(t: &mut Typer, members: &[Sym]) {
    if members.len() < 2 {
        return;
    }
    let mut namesakes: Map<(Name, bool), crate::naming::Syms> =
        Map::with_capacity_and_hasher(members.len(), Default::default());
    for &member in members {
        let symbol = &t.symbols[member];
        let is_made_up = symbol.has(Flags::SYNTHETIC | Flags::OBJECT_CLASS | Flags::ANONYMOUS | Flags::EXPORTED);
        if is_made_up || symbol.name == known::WILDCARD {
            continue;
        }
        let earlier = namesakes.entry((symbol.name, symbol.is_type())).or_default();
        if let Some(&first) = earlier.iter().find(|&&other| clash(t, other, member)) {
            report(t, first, member);
        }
        earlier.push(member);
    }
}

fn clash(t: &mut Typer, first: Sym, second: Sym) -> bool {
    let both = t.flags(first) | t.flags(second);
    if both.has(Flags::PRIVATE) && t.symbols[first].span.file != t.symbols[second].span.file {
        return false;
    }
    let is_method = |sym: Sym| matches!(t.symbols[sym].kind, SymbolKind::Method | SymbolKind::Constructor);
    if !is_method(first) && !is_method(second) {
        return true;
    }
    if t.flags(first).has(Flags::EXTENSION) != t.flags(second).has(Flags::EXTENSION) {
        return false;
    }
    if both.has(Flags::LOCAL) && !both.has(Flags::EXTENSION) {
        return true;
    }
    if t.target_name(first) != t.target_name(second) {
        return false;
    }
    let Some(class) = t.symbols.enclosing_class(first) else { return false };
    let site = t.this_type(class);
    // A type that is in error is the same as any other.
    let params: Vec<Sym> = t.header(first).term_params().chain(t.header(second).term_params()).collect();
    let is_erroneous = params.into_iter().any(|param| {
        let ty = t.type_of(param);
        t.is_erroneous(ty)
    });
    !is_erroneous
        && (t.matches(site, first, second) && !differ_in_result(t, site, first, second)
            || erase_alike(t, first, second))
}

/// Whether the JVM could not tell two methods apart. Only classes are compared, so an abstract type always differs.
fn erase_alike(t: &mut Typer, first: Sym, second: Sym) -> bool {
    let erased = |t: &mut Typer, method: Sym| -> Option<Vec<(Sym, bool)>> {
        let Origin::Def(def) = t.definitions[method].origin.clone() else { return None };
        if t.flags(method).has(Flags::LIBRARY | Flags::INLINE | Flags::LOCAL) || !def.modifiers.annotations.is_empty() {
            return None;
        }
        let typed: Vec<Sym> = t.header(method).term_params().chain([method]).collect();
        typed
            .into_iter()
            .map(|sym| {
                let ty = t.type_of(sym);
                let class = t.class_parts(ty)?.class;
                let is_special =
                    t.is_core(class, Core::Array) || class.primitive().is_none() && t.is_value_class(class);
                (!is_special).then_some((class, t.flags(sym).has(Flags::BY_NAME)))
            })
            .collect()
    };
    erased(t, first).is_some_and(|own| erased(t, second) == Some(own))
}

/// Methods whose results are of different classes are distinct, though only an expected type can choose one.
fn differ_in_result(t: &mut Typer, site: Type, first: Sym, second: Sym) -> bool {
    let has_parameters = t.header(first).term_params().next().is_some();
    let (one, other) = (t.type_of(first), t.type_in_terms_of(site, second, first));
    let is_contextual = t.flags(first).has(Flags::EXTENSION | Flags::IMPLICIT | Flags::GIVEN);
    has_parameters && is_contextual && t.class_of(one) != t.class_of(other)
}

fn report(t: &mut Typer, first: Sym, second: Sym) {
    let place = t.symbols[first].span;
    let mut note = format!("the first definition is at {}:{}", t.sources.path(place.file), t.sources.line(place));
    if t.show_signature(first) != t.show_signature(second) && erase_alike(t, first, second) {
        note += "; methods that differ only in type arguments need a `@targetName`";
    }
    let what = if t.is_kind(second, SymbolKind::Constructor) {
        "this constructor".into()
    } else {
        format!("`{}`", t.name(second))
    };
    t.fail(Diagnostic::error(t.symbols[second].span, format!("{what} is already defined")).with_note(note));
}
