//! A covariant parameter may only come out of its class, and a contravariant one may only go in.

use riser_syntax::ast::{self, TypeTree, Variance};

use crate::Typer;
use crate::model::*;
use crate::naming::Origin;

pub(super) fn check_class(t: &mut Typer, class: Sym, members: &[Sym]) {
    let params = variant_params(t, class);
    if params.is_empty() {
        return;
    }
    let written = t.class_def(class).map(|def| def.template.parents.clone()).unwrap_or_default();
    let mut check = Check { t, params };
    if !written.iter().any(|parent| is_annotated(&parent.tpe)) {
        for &parent in check.t.parents(class).iter() {
            check.report(class, "a parent", parent, Variance::Covariant);
        }
    }
    for &member in members {
        let Symbol { kind, flags, .. } = check.t.symbols[member];
        if !flags.has(Flags::PRIVATE | Flags::THIS_ONLY | Flags::SYNTHETIC | Flags::EXPORTED | Flags::OPAQUE) {
            match kind {
                SymbolKind::Method => check.method(member),
                SymbolKind::Value if !flags.has(Flags::MUTABLE) => _ = check.definition(member, Variance::Covariant),
                SymbolKind::TypeMember if !flags.has(Flags::ALIAS) => _ = check.definition(member, Variance::Covariant),
                SymbolKind::Value | SymbolKind::TypeMember => _ = check.definition(member, Variance::Invariant),
                _ => {}
            }
        }
    }
}

/// The right side of an alias or an opaque type must vary as its own parameters say.
pub(super) fn check_alias(t: &mut Typer, alias: Sym) {
    let own = t.type_params(alias);
    let params: Vec<Sym> = own.iter().copied().filter(|&param| variance_of(t, param) != Variance::Invariant).collect();
    if params.is_empty() || t.flags(alias).has(Flags::DEFERRED | Flags::LIBRARY | Flags::EXPORTED) {
        return;
    }
    let constructor = if t.flags(alias).has(Flags::OPAQUE) { t.opaque_alias(alias) } else { t.type_of(alias) };
    let args: Types = own.iter().map(|&param| t.parameter_type(param)).collect();
    let body = t.applied(constructor, &args);
    let mut check = Check { t, params };
    if !check.is_excused(alias) {
        check.report(alias, "the definition", body, Variance::Covariant);
    }
}

/// The variant parameters of `class`, and of the classes from whose outside it can be seen.
fn variant_params(t: &mut Typer, mut class: Sym) -> Vec<Sym> {
    let mut params = Vec::new();
    loop {
        params.extend(t.type_params(class).iter().filter(|&&param| variance_of(t, param) != Variance::Invariant));
        let Symbol { flags, owner, .. } = t.symbols[class];
        if flags.has(Flags::LOCAL | Flags::PRIVATE | Flags::THIS_ONLY | Flags::STATIC)
            || !t.is_kind(owner, SymbolKind::Class)
        {
            return params;
        }
        class = owner;
    }
}

struct Check<'t> {
    t: &'t mut Typer,
    params: Vec<Sym>,
}

impl Check<'_> {
    fn method(&mut self, method: Sym) {
        let header = self.t.header(method);
        if !header.params().any(|param| self.definition(param, Variance::Contravariant)) {
            self.definition(method, Variance::Covariant);
        }
    }

    /// Checks the type or the bounds of `sym`, and says whether that gave an error.
    fn definition(&mut self, sym: Sym, position: Variance) -> bool {
        let ty = self.t.type_of(sym);
        let what = if self.t.symbols[sym].is_type() { "the definition" } else { "the type" };
        !self.is_excused(sym) && self.report(sym, what, ty, position)
    }

    fn report(&mut self, sym: Sym, what: &str, ty: Type, position: Variance) -> bool {
        let Some((param, position)) = self.misplaced(ty, position) else { return false };
        let (t, word) = (&mut *self.t, |variance| ["invariant", "covariant", "contravariant"][variance as usize]);
        let (declared, name, position) = (word(variance_of(t, param)), t.name(param), word(position));
        let message =
            format!("{declared} type `{name}` occurs in {position} position, in {what} of {}", t.describe(sym));
        t.error(t.symbols[sym].span, message);
        true
    }

    /// Types do not keep annotations, so `@uncheckedVariance` is looked for in the source. An inferred type or an
    /// alias may have got it from anywhere in the file.
    fn is_excused(&self, sym: Sym) -> bool {
        let trees = written_types(self.t, sym);
        let is_param = |name| self.params.iter().any(|&param| self.t.symbols[param].name == name);
        trees.iter().any(is_annotated)
            || !trees.iter().any(|tree| tree.mentions(&is_param))
                && self.t.sources.text(self.t.symbols[sym].span.file).contains("uncheckedVariance")
    }

    /// A parameter that `ty` has in a position that its variance forbids, and that position.
    fn misplaced(&mut self, ty: Type, position: Variance) -> Option<(Sym, Variance)> {
        if !self.t.types.contains(ty, Contents::FREE) {
            return None;
        }
        let ty = self.t.resolve(ty);
        match self.t.types.kind(ty) {
            TypeKind::Named(_, sym) if self.params.contains(&sym) => {
                (variance_of(self.t, sym) != position).then_some((sym, position))
            }
            TypeKind::Applied(constructor, args) => self.misplaced(constructor, position).or_else(|| {
                let params = self.t.constructor_params(constructor);
                params.into_iter().zip(self.t.types.list(args)).find_map(|(param, arg)| {
                    let variance =
                        if self.t.is_wildcard(arg) { Variance::Covariant } else { variance_of(self.t, param) };
                    self.misplaced(arg, compose(position, variance))
                })
            }),
            TypeKind::Bounds(lower, upper) if lower == upper => self.misplaced(upper, Variance::Invariant),
            TypeKind::Bounds(lower, upper) => self
                .misplaced(lower, compose(position, Variance::Contravariant))
                .or_else(|| self.misplaced(upper, position)),
            kind => self.t.types.parts(kind).into_iter().find_map(|part| self.misplaced(part, position)),
        }
    }
}

fn written_types(t: &Typer, sym: Sym) -> Vec<TypeTree> {
    let bounds = |bounds: &ast::Bounds| bounds.lower.clone().into_iter().chain(bounds.upper.clone());
    match &t.definitions[sym].origin {
        Origin::Val(def) => Vec::from_iter(def.tpe.clone()),
        Origin::Def(def) => Vec::from_iter(def.result.clone()),
        Origin::Type(def) => bounds(&def.bounds).chain(def.rhs.clone()).collect(),
        Origin::Parameter(tpe) => vec![tpe.clone()],
        Origin::TypeParameter(param) => bounds(&param.bounds).collect(),
        Origin::SameAs(param) => written_types(t, *param),
        _ => Vec::new(),
    }
}

fn is_annotated(tpe: &TypeTree) -> bool {
    tpe.has_part(&|part| matches!(part.kind, ast::TypeKind::Annotated(..)))
}

pub(super) fn variance_of(t: &Typer, param: Sym) -> Variance {
    match t.flags(param) {
        flags if flags.has(Flags::COVARIANT) => Variance::Covariant,
        flags if flags.has(Flags::CONTRAVARIANT) => Variance::Contravariant,
        _ => Variance::Invariant,
    }
}

fn compose(outer: Variance, inner: Variance) -> Variance {
    match (outer, inner) {
        (Variance::Invariant, _) | (_, Variance::Invariant) => Variance::Invariant,
        _ if outer == inner => Variance::Covariant,
        _ => Variance::Contravariant,
    }
}
