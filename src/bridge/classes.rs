//! Matching a Rust struct or enum with Scala classes.

use riser_typer::{Flags, RuntimeType, Sym, SymbolKind, Type, Typer};

use super::hints::{Hint, class_of};
use super::names::{HOST, SCALA, are_alike, field_names, quoted};
use super::{Codecs, Written};
use crate::values::{Definition, Fields, Schema};

/// The Scala side of a [`Definition`].
pub(super) struct Family {
    pub(super) ty: String,
    pub(super) cases: Vec<Case>,
}

pub(super) struct Case {
    /// A class with its type arguments, or the path of the one value.
    pub(super) spelling: String,
    pub(super) is_value: bool,
    /// In the order of the Rust fields.
    pub(super) fields: Vec<(String, Hint)>,
}

/// A case, before the type parameters that it mentions are known.
struct Matched {
    sym: Sym,
    /// Absent for a value.
    ty: Option<Type>,
    fields: Vec<(String, Hint)>,
}

impl Codecs<'_> {
    pub(super) fn family(&mut self, index: usize, hint: Hint) -> Written<Family> {
        let definitions = self.definitions.clone();
        let definition = &definitions[index];
        let Some(typer) = self.typer.as_deref_mut() else { return Ok(declared_family(definition)) };
        let (ty, syms) = find(typer, definition, hint)?;
        let cases = syms.into_iter().zip(&definition.cases).map(|(sym, (_, fields))| matched(typer, ty, sym, fields));
        let cases = cases.collect::<Written<Vec<_>>>()?;

        let mut bindings = Vec::new();
        let schemas = definition.cases.iter().flat_map(|(_, fields)| &fields.schemas);
        for (&(_, hint), schema) in cases.iter().flat_map(|case| &case.fields).zip(schemas) {
            let found = self.typer.as_mut().zip(hint).map(|(typer, ty)| typer.runtime_type(ty));
            if let (Some(RuntimeType::Parameter(param)), false) = (found, *schema == Schema::Defined(index)) {
                bindings.push((param, self.type_for(schema, None)?));
            }
        }
        let typer = self.typer.as_deref_mut().expect("it was there above");
        let not_static = || format!("the class for {} is inside a class or a method", definition.name);
        let cases = cases.into_iter().map(|Matched { sym, ty, fields }| {
            let spelling = ty.and_then(|ty| spell_with(typer, ty, &bindings)).or_else(|| typer.spell(sym));
            Ok(Case { spelling: spelling.ok_or_else(not_static)?, is_value: ty.is_none(), fields })
        });
        let cases = cases.collect::<Written<_>>()?;
        Ok(Family { ty: spell_with(typer, ty, &bindings).ok_or_else(not_static)?, cases })
    }
}

/// The classes that the engine itself declares for a definition.
fn declared_family(definition: &Definition) -> Family {
    let ty = format!("{HOST}.{}", quoted(definition.name));
    let case = |(name, fields): &(&str, Fields)| Case {
        spelling: if definition.is_enum { format!("{ty}.{}", quoted(name)) } else { ty.clone() },
        is_value: definition.is_enum && fields.schemas.is_empty(),
        fields: field_names(fields).into_iter().map(|name| (name, None)).collect(),
    };
    Family { cases: definition.cases.iter().map(case).collect(), ty }
}

/// The type that stands for a definition, and the class or value of each case. It is the hint or one of its parents, or
/// else the class that has the definition's name.
fn find(typer: &mut Typer, definition: &Definition, hint: Hint) -> Written<(Type, Vec<Sym>)> {
    let is_users = |typer: &Typer, class: Sym| !typer.symbol(class).has(Flags::LIBRARY);
    let is_abstract = |typer: &Typer, class: Sym| typer.symbol(class).has(Flags::TRAIT | Flags::ABSTRACT);
    let hinted = class_of(typer, hint).filter(|&(class, _)| is_users(typer, class));
    let ty = match hinted.filter(|&(class, _)| definition.is_enum || !is_abstract(typer, class)) {
        Some((class, args)) => typer.class_type(class, &args),
        None => {
            let class = typer.find_visible_class(definition.name).filter(|&class| is_users(typer, class));
            let missing =
                || format!("there is no class for {0}: define {0} in a script, or register it", definition.name);
            typer.own_type(class.ok_or_else(missing)?)
        }
    };
    let (class, _) = class_of(typer, Some(ty)).expect("it was made from a class");
    if !definition.is_enum {
        return Ok((ty, vec![class]));
    }
    let mut bases = typer.runtime_linearization(class);
    bases.retain(|&base| is_users(typer, base) && is_abstract(typer, base));
    let mut first_error = None;
    for base in bases {
        match (cases_of(typer, base, definition), typer.base_type(ty, base)) {
            (Ok(cases), Some(ty)) => return Ok((ty, cases)),
            (outcome, _) => first_error = first_error.or(outcome.err()),
        }
    }
    Err(first_error.unwrap_or_else(|| format!("`{}` is neither an enum nor a sealed trait", typer.name(class))))
}

/// The case for each variant, among the members of the class's companion and the definitions beside it.
fn cases_of(typer: &mut Typer, parent: Sym, definition: &Definition) -> Written<Vec<Sym>> {
    let (owner, file) = (typer.symbol(parent).owner, typer.symbol(parent).span.file);
    let companion = typer.companion_object(parent).and_then(|object| typer.symbol(object).partner);
    let mut all = companion.map_or_else(Vec::new, |class| typer.declarations(class));
    if typer.symbol(owner).kind == SymbolKind::Class {
        all.extend(typer.declarations(owner));
    } else {
        let beside = typer.source_classes().iter().filter(|&&class| typer.symbol(class).span.file == file);
        all.extend(beside.map(|&class| typer.symbol(class).partner.unwrap_or(class)));
    }
    all.retain(|&sym| {
        let symbol = typer.symbol(sym).clone();
        let ty = match symbol.kind {
            SymbolKind::Class if !symbol.has(Flags::TRAIT | Flags::ABSTRACT | Flags::OBJECT_CLASS) => {
                typer.own_type(sym)
            }
            SymbolKind::Object => typer.type_of(sym),
            SymbolKind::Value if symbol.flags.has_all(Flags::ENUM | Flags::CASE) => typer.type_of(sym),
            _ => return false,
        };
        typer.base_type(ty, parent).is_some()
    });
    let (name, variants) = (typer.name(parent), definition.cases.iter().map(|&(variant, _)| variant));
    if let Some(&extra) = all.iter().find(|&&sym| !variants.clone().any(|variant| are_alike(variant, typer.name(sym))))
    {
        return Err(format!("the Rust enum {} has no variant for `{}`", definition.name, typer.name(extra)));
    }
    let case = |variant| all.iter().copied().find(|&sym| are_alike(variant, typer.name(sym)));
    variants.map(|variant| case(variant).ok_or_else(|| format!("`{name}` has no case `{variant}`"))).collect()
}

/// Pairs the fields of a struct or a variant with the parameters of its class, which is `family` or extends it.
fn matched(typer: &mut Typer, family: Type, sym: Sym, fields: &Fields) -> Written<Matched> {
    let name = typer.name(sym).to_owned();
    if typer.symbol(sym).kind != SymbolKind::Class {
        let matched = Matched { sym, ty: None, fields: Vec::new() };
        return fields.schemas.is_empty().then_some(matched).ok_or_else(|| format!("`{name}` has no fields"));
    }
    let ty = within(typer, sym, family);
    let constructor = typer.primary_constructor(sym);
    let (params, types) = (typer.signature(constructor).params, typer.signature_at(ty, constructor, &[]).0);
    let places = (0..fields.schemas.len()).map(|at| match fields.names {
        Some(names) => {
            let exact = params.iter().position(|&param| typer.name(param) == names[at]);
            let place = exact.or_else(|| params.iter().position(|&param| are_alike(typer.name(param), names[at])));
            place.ok_or_else(|| format!("`{name}` has no field for `{}`", names[at]))
        }
        None if params.len() == fields.schemas.len() => Ok(at),
        None => Err(format!("`{name}` has {} fields, and not {}", params.len(), fields.schemas.len())),
    });
    let fields = places.map(|place| place.map(|at| (quoted(typer.name(params[at])), Some(types[at]))));
    Ok(Matched { sym, ty: Some(ty), fields: fields.collect::<Written<_>>()? })
}

/// A class with the arguments that make it an instance of `parent`. One that the parent does not fix is `Any`.
fn within(typer: &mut Typer, class: Sym, parent: Type) -> Type {
    let (base, given) = class_of(typer, Some(parent)).expect("a family's type is a class");
    let own = typer.own_type(class);
    let passed = typer.base_type(own, base);
    let passed = class_of(typer, passed).map_or_else(Vec::new, |(_, args)| args);
    let passed: Vec<_> = passed.into_iter().map(|arg| typer.runtime_type(arg)).collect();
    let argument =
        |&param: &Sym| passed.iter().position(|arg| *arg == RuntimeType::Parameter(param)).map(|at| given[at]);
    let args: Vec<_> =
        typer.type_params(class).iter().map(|param| argument(param).unwrap_or(typer.any_type())).collect();
    typer.class_type(class, &args)
}

/// Spells a type, with `Any` for each type parameter that has no binding.
fn spell_with(typer: &mut Typer, ty: Type, bindings: &[(Sym, String)]) -> Option<String> {
    match typer.runtime_type(ty) {
        RuntimeType::Parameter(param) => Some(
            bindings.iter().find(|(bound, _)| *bound == param).map_or(format!("{SCALA}.Any"), |(_, ty)| ty.clone()),
        ),
        RuntimeType::Class(class, args) if !args.is_empty() && typer.spell_type(ty).is_none() => {
            let args = args.iter().map(|&arg| spell_with(typer, arg, bindings)).collect::<Option<Vec<_>>>()?;
            Some(format!("{}[{}]", typer.spell(class)?, args.join(", ")))
        }
        _ => typer.spell_type(ty),
    }
}
