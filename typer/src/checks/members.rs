//! Which members a class of each kind can have, and what their bodies may do with `this` and `super`.

use riser_syntax::Span;

use crate::Typer;
use crate::model::*;
use crate::naming::Origin;

pub(super) fn check_class(t: &mut Typer, class: Sym, members: &[Sym]) {
    for (index, &member) in members.iter().enumerate() {
        if !t.flags(member).has(Flags::SYNTHETIC | Flags::EXPORTED)
            && let Some(message) = fault(t, class, member, &members[..index])
        {
            t.error(t.symbols[member].span, message);
        }
    }
}

fn fault(t: &mut Typer, class: Sym, member: Sym, earlier: &[Sym]) -> Option<String> {
    let (Symbol { name, kind, flags, .. }, owner) = (t.symbols[member].clone(), t.flags(class));
    let is_secondary = kind == SymbolKind::Constructor && matches!(t.definitions[member].origin, Origin::Def(_));
    let is_term = matches!(kind, SymbolKind::Method | SymbolKind::Value);
    let has_state = kind == SymbolKind::Object || kind == SymbolKind::Value && !flags.has(Flags::PARAMETER_FIELD);
    if is_secondary && owner.has(Flags::TRAIT | Flags::OBJECT_CLASS) {
        Some(format!("{} cannot have a constructor of its own", t.describe(class)))
    } else if is_term && flags.has(Flags::DEFERRED) && flags.has(Flags::PRIVATE | Flags::FINAL) {
        let word = if flags.has(Flags::PRIVATE) { "private" } else { "final" };
        Some(format!("{} is `{word}`, so it needs a definition", t.describe(member)))
    } else if is_term && flags.has(Flags::ABSTRACT) && !owner.has(Flags::TRAIT) {
        Some("only a member of a trait can be `abstract override`".into())
    } else if (is_secondary || kind == SymbolKind::Class) && !owner.has(Flags::LIBRARY) && t.is_value_class(class) {
        Some(format!(
            "a value class cannot have {}",
            if is_secondary { "a second constructor" } else { "a class in it" }
        ))
    } else if (has_state || flags.has(Flags::MUTABLE)) && t.is_value_class(class) {
        Some(format!("a value class cannot have {}: its one `val` is all that it holds", t.describe(member)))
    } else if kind == SymbolKind::Method
        && has_defaults(t, member)
        && earlier.iter().any(|&other| t.symbols[other].name == name && has_defaults(t, other))
    {
        Some(format!("only one overload of `{}` can have default arguments", t.text(name)))
    } else {
        None
    }
}

fn has_defaults(t: &mut Typer, method: Sym) -> bool {
    t.header(method).term_params().any(|param| t.flags(param).has(Flags::HAS_DEFAULT))
}

pub(super) fn check_super_call(t: &mut Typer, class: Sym, member: Sym, span: Span) {
    if t.is_kind(member, SymbolKind::Value) && !t.flags(member).has(Flags::LAZY | Flags::MUTABLE | Flags::DEFERRED) {
        t.error(span, format!("`super` cannot select {}, which is not a method", t.describe(member)));
    } else if t.implementation(class, member, Some(class)).is_none() {
        // A trait may count on the class that mixes it in, if it says so.
        let own = t.implementation(class, member, None);
        if !own.is_some_and(|own| t.flags(own).has(Flags::ABSTRACT)) {
            let name = t.name(member);
            t.error(span, format!("`super.{name}` is abstract, so `{name}` must be `abstract override` in this trait"));
        }
    }
}

/// The modifiers that depend on more than the definition's own words.
pub(super) fn check_modifiers(t: &mut Typer, sym: Sym) {
    let Symbol { kind, flags, owner, span, .. } = t.symbols[sym];
    if flags.has(Flags::SYNTHETIC | Flags::EXPORTED) {
        return;
    }
    if let Some(within) = t.definitions[sym].within
        && !t.symbols.owners(owner).any(|outer| t.symbols[outer].name == within)
    {
        t.error(span, format!("`{}` is not an enclosing class, object or package", t.text(within)));
    }
    if matches!(kind, SymbolKind::Method | SymbolKind::Constructor)
        && !flags.has(Flags::INLINE)
        && let Some(param) = t.header(sym).term_params().find(|&param| t.flags(param).has(Flags::INLINE))
        && !flags.has(Flags::EXTENSION)
    {
        t.error(t.symbols[param].span, "only a parameter of an `inline` method can be `inline`");
    }
    if flags.has(Flags::NATIVE) && matches!(&t.definitions[sym].origin, Origin::Def(def) if def.rhs.is_some()) {
        t.error(span, "a `@native` method cannot have a body");
    }
    if flags.has(Flags::TAILREC) && kind == SymbolKind::Value {
        t.error(span, "only a method can be `@tailrec`");
    }
    let is_inferred = match &t.definitions[sym].origin {
        Origin::Def(def) => def.result.is_none(),
        Origin::Val(def) => def.tpe.is_none() && !flags.has(Flags::LOCAL),
        _ => false,
    };
    if flags.has(Flags::IMPLICIT) && is_inferred && t.overridden(sym).is_empty() {
        t.error(span, format!("{} is `implicit`, so its type must be written", t.describe(sym)));
    }
}
