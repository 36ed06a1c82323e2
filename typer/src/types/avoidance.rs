//! The type of a block or a lambda's result, without the locals that mean nothing outside it.

use super::Change;
use super::inference::Polarity;
use crate::Typer;
use crate::model::*;
use crate::typer::Checkpoint;

/// Bounds can be recursive. Past this depth a local type is replaced by `Any` or `Nothing`.
const MAX_AVOIDANCE_DEPTH: usize = 3;

impl Typer {
    /// A supertype of `ty` that mentions no local symbol from `first` on.
    pub(crate) fn avoid(&mut self, ty: Type, first: Sym) -> Type {
        Avoidance { t: self, first, depth: 0 }.approximate(ty, true)
    }

    /// A function's body has been typed since `start`, as a `result` that is still being inferred. This takes its locals
    /// out of the lower bounds that it has given, or they would become part of the inferred type.
    pub(crate) fn avoid_in_bounds(&mut self, result: Type, start: Checkpoint) {
        let has_local_bound = self.open_variables(result).into_iter().any(|var| {
            self.closed_bounds(var, true)
                .into_iter()
                .any(|bound| self.avoided_bound(bound, start.first_symbol).is_some())
        });
        if !has_local_bound {
            return;
        }
        let mut replaced = self.constraints.changes_since(start.changes);
        replaced.retain(|&change| {
            let Change::Lower(var, bound) = change else { return false };
            let variable = self.types.intern(TypeKind::Var(var));
            self.constraints[var].instance.is_none()
                && self
                    .avoided_bound(bound, start.first_symbol)
                    .is_some_and(|avoided| self.is_subtype(avoided, variable))
        });
        self.constraints.undo_only(start.changes, &replaced);
    }

    /// Whether `ty` mentions the local `class`, or something local that is defined in it.
    pub(super) fn mentions_locals_of(&mut self, ty: Type, class: Sym) -> bool {
        Avoidance { t: self, first: class, depth: 0 }.escapes(ty)
    }

    /// What must replace a lower bound, if widening it will not get rid of the locals from `first` on.
    fn avoided_bound(&mut self, bound: Type, first: Sym) -> Option<Type> {
        let widened = self.widen(bound);
        let avoided = self.avoid(widened, first);
        (!self.is_same_type_frozen(avoided, widened)).then_some(avoided)
    }
}

struct Avoidance<'t> {
    t: &'t mut Typer,
    first: Sym,
    depth: usize,
}

impl Avoidance<'_> {
    fn escapes(&mut self, ty: Type) -> bool {
        let first = self.first;
        let ty = self.t.resolve(ty);
        if let TypeKind::DependentFunction(..) | TypeKind::PolyFunction(_) = self.t.types.kind(ty) {
            return false;
        }
        self.t.mentions(ty, Contents::LOCAL, &|t, kind| match kind {
            TypeKind::Named(_, sym) | TypeKind::Singleton(_, sym) | TypeKind::This(sym) => {
                let Symbol { kind, flags, .. } = t.symbols[sym];
                sym >= first
                    && t.caches.captured_for.get(&sym).is_none_or(|&value| value >= first)
                    && flags.has(Flags::LOCAL)
                    && (kind != SymbolKind::TypeParameter || flags.has(Flags::SKOLEM))
            }
            _ => false,
        })
    }

    /// A supertype of `ty` if `upwards`, and otherwise a subtype.
    fn approximate(&mut self, ty: Type, upwards: bool) -> Type {
        let ty = self.t.resolve(ty);
        if !self.escapes(ty) {
            return ty;
        }
        let (constructor, mut args) = self.t.split_application(ty);
        match self.t.types.kind(constructor) {
            TypeKind::Named(..) | TypeKind::Var(_) if !self.escapes(constructor) => {
                for (arg, param) in args.iter_mut().zip(self.t.constructor_params(constructor)) {
                    *arg = self.argument(*arg, Polarity::Positive.under(self.t.flags(param)), upwards);
                }
                self.t.applied(constructor, &args)
            }
            TypeKind::Named(..) | TypeKind::Singleton(..) | TypeKind::This(_) => self.replace(ty, upwards),
            TypeKind::Refined(parent, _, bounds) if self.escapes(bounds) => self.approximate(parent, upwards),
            _ => {
                let (first, depth) = (self.first, self.depth);
                self.t.map_parts(ty, &mut |t, part| Avoidance { t, first, depth }.approximate(part, upwards))
            }
        }
    }

    fn argument(&mut self, arg: Type, polarity: Polarity, upwards: bool) -> Type {
        let (lower, upper) = self.t.as_bounds(arg);
        match polarity {
            _ if !self.escapes(arg) => arg,
            Polarity::Positive => self.approximate(upper, upwards),
            Polarity::Negative => self.approximate(lower, !upwards),
            Polarity::Both => {
                let (lower, upper) = (self.approximate(lower, false), self.approximate(upper, true));
                if lower == upper { upper } else { self.t.bounds_type(lower, upper) }
            }
        }
    }

    /// Replaces a type whose own symbol or prefix is local.
    fn replace(&mut self, ty: Type, upwards: bool) -> Type {
        let (constructor, args) = self.t.split_application(ty);
        let nested = !self.t.is_singleton(ty);
        if self.depth > MAX_AVOIDANCE_DEPTH {
            return if upwards { Type::ANY } else { Type::NOTHING };
        }
        let replacement = match self.t.types.kind(constructor) {
            TypeKind::Named(prefix, sym) if !self.t.is_kind(sym, SymbolKind::Class) => {
                let (lower, upper) = self.t.bounds_of(prefix, sym);
                self.t.applied(if upwards { upper } else { lower }, &args)
            }
            _ if !upwards => Type::NOTHING,
            TypeKind::Named(Type::NO_PREFIX, class) => self.parents_of_local(ty, class),
            TypeKind::Named(prefix, class) => {
                let prefix = self.approximate(prefix, true);
                if self.t.base_type(prefix, self.t.owner(class)).is_some() {
                    let projected = self.t.named(prefix, class);
                    self.t.applied(projected, &args)
                } else {
                    self.parents_of_local(ty, class)
                }
            }
            TypeKind::Singleton(prefix, sym) => self.t.declared_type(prefix, sym),
            _ => self.t.upper(ty).unwrap_or(Type::ANY),
        };
        self.depth += usize::from(nested);
        let result = self.approximate(replacement, upwards);
        self.depth -= usize::from(nested);
        result
    }

    /// A local class's parents, refined by the type members that it defines.
    fn parents_of_local(&mut self, ty: Type, class: Sym) -> Type {
        let mut result = Type::ANY;
        let bases: Vec<Sym> = self.t.parents(class).iter().filter_map(|&parent| self.t.head_symbol(parent)).collect();
        let has_telling_parent = bases.iter().any(|&base| !self.t.is_transparent(base));
        for base in bases {
            if result == Type::ANY || !has_telling_parent || !self.t.is_transparent(base) {
                let parent = self.t.base_type(ty, base).unwrap_or(Type::ANY);
                result = self.t.glb(result, parent);
            }
        }
        for member in self.t.declarations(class) {
            if self.t.flags(member).has(Flags::ALIAS) && !self.t.flags(member).has(Flags::PRIVATE) {
                let aliased = self.t.named(ty, member);
                let bounds = self.t.bounds_type(aliased, aliased);
                result = self.t.types.intern(TypeKind::Refined(result, self.t.symbols[member].name, bounds));
            }
        }
        self.t.with_narrowed_terms(result, ty, class)
    }
}
