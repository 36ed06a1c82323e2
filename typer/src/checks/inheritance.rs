//! What a class may extend, and what may be instantiated.

use riser_syntax::{Diagnostic, Span};

use std::fmt;

use crate::Typer;
use crate::builtins::Core;
use crate::model::*;

/// Reports the first fault in the parents of `class`, and says whether there was none.
pub(super) fn check_class(t: &mut Typer, class: Sym) -> bool {
    let parents = t.parents(class);
    let classes: Vec<Sym> = parents.iter().filter_map(|&parent| t.head_symbol(parent)).collect();
    let fault = (0..classes.len())
        .find_map(|index| {
            parent_fault(t, class, &classes, index).map(|fault| (parent_span(t, class, classes[index]), fault))
        })
        .or_else(|| class_fault(t, class, &parents).map(|fault| (t.symbols[class].span, fault)));
    if let Some((span, message)) = fault {
        t.error(span, message);
        return false;
    }
    // Its `equals` and `hashCode` are entered before any alias can be resolved.
    let is_aliased = classes.first() == Some(&Sym::ANY_VAL)
        && t.class_def(class).is_some_and(|def| !t.is_written_as_value_class(&def));
    if is_aliased {
        t.unsupported(parent_span(t, class, Sym::ANY_VAL), "value classes that extend `AnyVal` by another name");
    }
    !is_aliased
}

/// Where `parent` is written, or else where the class is.
fn parent_span(t: &Typer, class: Sym, parent: Sym) -> Span {
    let written = t.definitions.class(class).written_parents.iter().rfind(|(ty, _)| t.head_symbol(*ty) == Some(parent));
    written.map_or(t.symbols[class].span, |(_, tree)| tree.span)
}

fn parent_fault(t: &mut Typer, class: Sym, parents: &[Sym], index: usize) -> Option<String> {
    let parent = parents[index];
    let (own, flags, described) = (t.flags(class), t.flags(parent), fmt::from_fn(|f| f.write_str(&t.describe(parent))));
    let is_foreign = t.symbols[parent].span.file != t.symbols[class].span.file;
    let is_implied =
        own.has(Flags::CASE) && [Core::Product, Core::Serializable].iter().any(|&core| t.is_core(parent, core));
    if flags.has(Flags::FINAL) {
        Some(format!("{described} is final, so it cannot be extended"))
    } else if flags.has(Flags::SEALED) && is_foreign && !own.has(Flags::LIBRARY) {
        Some(format!("{described} is sealed, so it can be extended only in its own file"))
    } else if flags.has(Flags::ENUM) && !t.symbols.owners(class).any(|owner| is_in_enum(t, owner, parent)) {
        Some(format!("`{}` is an enum, so only its own cases can extend it", t.name(parent)))
    } else if parents[..index].contains(&parent) && !is_implied && flags.has(Flags::TRAIT) {
        Some(format!("{described} is extended twice"))
    } else if parent == Sym::ANY && !own.has(Flags::TRAIT | Flags::LIBRARY) {
        Some("only a trait can extend `Any`; a class extends `AnyRef` or `AnyVal`".into())
    } else if index > 0 && !flags.has(Flags::TRAIT) {
        Some(format!("{described} is not a trait, so it can only be the first parent"))
    } else {
        None
    }
}

/// Whether `sym` is the companion of `enumeration`, where its cases are.
fn is_in_enum(t: &Typer, sym: Sym, enumeration: Sym) -> bool {
    t.flags(sym).has(Flags::OBJECT_CLASS) && t.symbols[sym].name == t.symbols[enumeration].name
}

fn class_fault(t: &mut Typer, class: Sym, parents: &[Type]) -> Option<String> {
    let flags = t.flags(class);
    if let Some(&parent) = parents.iter().find(|&&it| t.split_application(it).1.iter().any(|&arg| t.is_wildcard(arg))) {
        return Some(format!("`{}` cannot be extended, since it has a wildcard", t.show(parent)));
    }
    let bases = t.linearization(class);
    let superclasses: Vec<Sym> = bases[1..].iter().copied().filter(|&base| !t.flags(base).has(Flags::TRAIT)).collect();
    if let Some(&base) = superclasses.iter().find(|&&base| flags.has(Flags::CASE) && t.flags(base).has(Flags::CASE)) {
        return Some(format!("case {} cannot extend case {}", t.describe(class), t.describe(base)));
    }
    for pair in superclasses.windows(2) {
        if !t.derives_from(pair[0], pair[1]) && !t.derives_from(pair[1], pair[0]) {
            return Some(format!(
                "{} cannot inherit from both {} and {}",
                t.describe(class),
                t.describe(pair[1]),
                t.describe(pair[0])
            ));
        }
    }
    if superclasses.contains(&Sym::ANY_VAL) {
        let constructor = t.primary_constructor(class);
        if flags.has(Flags::TRAIT | Flags::OBJECT_CLASS) || t.header(constructor).term_params().count() != 1 {
            return Some("what extends `AnyVal` must be a class with exactly one parameter".into());
        }
        if let Some(fault) = value_class_fault(t, class, constructor) {
            return Some(format!("a value class cannot {fault}"));
        }
    }
    conflicting_arguments(t, class, parents)
        .or_else(|| parents.iter().find_map(|&parent| unmet_self_type(t, class, parent)))
}

fn value_class_fault(t: &mut Typer, class: Sym, constructor: Sym) -> Option<&'static str> {
    let (flags, param) = (t.flags(class), t.header(constructor).term_params().next()?);
    let wrapped = t.type_of(param);
    let wrapped = t.class_parts(wrapped).map(|parts| parts.class).filter(|it| !it.is_top() && it.primitive().is_none());
    if flags.has(Flags::LIBRARY) {
        None
    } else if flags.has(Flags::ABSTRACT) {
        Some("be abstract")
    } else if !flags.has(Flags::STATIC) {
        Some("be local, or a member of a class")
    } else if t.flags(param).has(Flags::BY_NAME) {
        Some("have a by-name parameter")
    } else if wrapped.is_some_and(|it| !t.flags(it).has(Flags::LIBRARY) && t.is_value_class(it)) {
        Some("wrap another")
    } else if t.typed_class_body(class).statements.iter().any(|it| matches!(it, Statement::Expr(_))) {
        Some("have statements in its body")
    } else {
        None
    }
}

/// Two parents must not give different arguments to an invariant parameter of a base class that they share.
fn conflicting_arguments(t: &mut Typer, class: Sym, parents: &[Type]) -> Option<String> {
    for &base in t.linearization(class)[1..].iter().filter(|_| parents.len() > 1) {
        let params = t.type_params(base);
        if params.iter().all(|&param| t.flags(param).has(Flags::COVARIANT | Flags::CONTRAVARIANT)) {
            continue;
        }
        let instances: Types = parents.iter().filter_map(|&parent| t.base_type(parent, base)).collect();
        for pair in instances.windows(2) {
            let (left, right) = (t.split_application(pair[0]).1, t.split_application(pair[1]).1);
            let mut arguments = params.iter().zip(left.into_iter().zip(right));
            if arguments.any(|(&param, (left, right))| {
                !t.flags(param).has(Flags::COVARIANT | Flags::CONTRAVARIANT) && !t.is_same_type_frozen(left, right)
            }) {
                return Some(format!(
                    "{} inherits both `{}` and `{}`",
                    t.describe(class),
                    t.show(pair[0]),
                    t.show(pair[1])
                ));
            }
        }
    }
    None
}

fn unmet_self_type(t: &mut Typer, class: Sym, parent: Type) -> Option<String> {
    let (base, this) = (t.head_symbol(parent)?, t.this_type(class));
    let required = declared_self_type(t, base, this)?;
    (!t.is_subtype_frozen(this, required)).then(|| {
        format!("{} must also be a `{}`, as {} requires", t.describe(class), t.show(required), t.describe(base))
    })
}

/// What the self type of `class` asks of `instance`.
fn declared_self_type(t: &mut Typer, class: Sym, instance: Type) -> Option<Type> {
    t.class_def(class)?.template.self_type.as_ref()?.tpe.as_ref()?;
    let whole = t.self_type(class);
    let declared = if let TypeKind::And(_, declared) = t.types.kind(whole) { declared } else { whole };
    Some(t.seen_from(declared, instance, class))
}

pub(super) fn check_instantiation(t: &mut Typer, class: Sym, new: &Expr) {
    if t.flags(class).has(Flags::TRAIT | Flags::ABSTRACT) {
        let reason = if t.flags(class).has(Flags::TRAIT) { "is a trait" } else { "is abstract" };
        let error = Diagnostic::error(new.span, format!("`{}` {reason}, so it cannot be instantiated", t.name(class)));
        t.fail(error.with_note("extend it with a class, or give `new` a body in braces"));
    } else if !t.flags(class).has(Flags::ANONYMOUS | Flags::OBJECT_CLASS)
        && let Some(required) = declared_self_type(t, class, new.ty)
        && !t.is_subtype_frozen(new.ty, required)
    {
        t.error(
            new.span,
            format!("{} can be instantiated only together with `{}`", t.describe(class), t.show(required)),
        );
    }
}
