//! The bounds of an abstract type or an inference variable, as they are in the current scope.
//!
//! A declaration that is its own bound is refused. But patterns, intersections and inference bring bounds together that
//! are each sound, and those can lead round in a circle, as `A <: B` and `B <: A` do. Such a bound is left out, so
//! whoever follows bounds comes to an end.

use crate::Typer;
use crate::model::*;
use crate::naming::Namespace;

/// A chain of abstract types that is longer than this is taken to be endless.
const MAX_CHAIN: usize = 1000;

impl Typer {
    /// The bounds of the abstract type `prefix.sym`, with what refinements, patterns and opaque definitions add here.
    pub(crate) fn bounds_of(&mut self, prefix: Type, sym: Sym) -> (Type, Type) {
        let (lower, upper) = self.stated_bounds(prefix, sym);
        let own = TypeKind::Named(prefix, sym);
        (self.without_circle(lower, own, false), self.without_circle(upper, own, true))
    }

    /// The lower or the upper bounds of the open variable `var` that can be followed.
    pub(crate) fn variable_bounds(&mut self, var: Var, lower: bool) -> Types {
        let bounds = self.closed_bounds(var, lower).into_iter();
        bounds.map(|bound| self.without_circle(bound, TypeKind::Var(var), !lower)).collect()
    }

    /// The upper or the lower `bound` of `own`, without the parts that lead back to it.
    fn without_circle(&mut self, bound: Type, own: TypeKind, upwards: bool) -> Type {
        if matches!(bound, Type::NOTHING | Type::ANY) || !self.leads_back(bound, own, upwards) {
            return bound;
        }
        match (self.types.kind(bound), upwards) {
            (TypeKind::And(..), true) | (TypeKind::Or(..), false) => {
                self.map_parts(bound, &mut |t, part| t.without_circle(part, own, upwards))
            }
            (_, true) => Type::ANY,
            (_, false) => Type::NOTHING,
        }
    }

    fn leads_back(&mut self, bound: Type, own: TypeKind, upwards: bool) -> bool {
        let (mut pending, mut seen) = (Types::from_slice(&[bound]), Types::new());
        while let Some(ty) = pending.pop() {
            let ty = self.resolve(ty);
            let (constructor, args) = self.split_application(ty);
            match self.types.kind(constructor) {
                TypeKind::Named(_, sym) if self.is_kind(sym, SymbolKind::Class) => {}
                kind if kind == own || seen.len() > MAX_CHAIN => return true,
                TypeKind::Named(prefix, sym) if !seen.contains(&ty) => {
                    seen.push(ty);
                    let (lower, upper) = self.stated_bounds(prefix, sym);
                    pending.push(self.applied(if upwards { upper } else { lower }, &args));
                }
                TypeKind::Var(var) if !seen.contains(&ty) => {
                    seen.push(ty);
                    for bound in self.closed_bounds(var, !upwards) {
                        pending.push(self.applied(bound, &args));
                    }
                }
                // A value whose type is still being inferred leads nowhere yet.
                TypeKind::Singleton(prefix, sym)
                    if upwards
                        && !seen.contains(&ty)
                        && self.is_kind(sym, SymbolKind::Value)
                        && self.has_known_type(sym) =>
                {
                    seen.push(ty);
                    pending.push(self.declared_type(prefix, sym));
                }
                TypeKind::And(left, right) | TypeKind::Or(left, right) | TypeKind::SoftOr(left, right) => {
                    pending.extend([left, right]);
                }
                TypeKind::Lambda(_, inner) | TypeKind::Refined(inner, ..) => pending.push(inner),
                TypeKind::Bounds(lower, upper) => pending.push(if upwards { upper } else { lower }),
                _ => {}
            }
        }
        false
    }

    /// The bounds with any circles, for a caller that notices when it has been somewhere before.
    pub(super) fn stated_bounds(&mut self, prefix: Type, sym: Sym) -> (Type, Type) {
        let Symbol { name, flags, .. } = self.symbols[sym];
        if flags.has(Flags::OPAQUE) && self.sees_through(sym) {
            let aliased = self.behind_opaque(prefix, sym, &[]);
            return (aliased, aliased);
        }
        let declared = self.declared_type(prefix, sym);
        let (mut lower, mut upper) = self.as_bounds(declared);
        let refinement = if prefix == Type::NO_PREFIX { None } else { self.refinement(prefix, name) };
        let by_patterns = self.constraints.refinements.iter().filter(|refined| refined.param == sym);
        let mut extra: smallvec::SmallVec<[_; 2]> = by_patterns.map(|r| (r.lower, r.upper)).chain(refinement).collect();
        if prefix != Type::NO_PREFIX && flags.has(Flags::DEFERRED) && !flags.has(Flags::LIBRARY) {
            extra.extend(self.bounds_from_other_parents(prefix, sym));
        }
        for (extra_lower, extra_upper) in extra {
            (lower, upper) = (self.or(extra_lower, lower), self.and(extra_upper, upper));
        }
        (lower, upper)
    }

    /// The bounds that the abstract type `sym` is given by the classes of `prefix` that its own does not extend.
    fn bounds_from_other_parents(&mut self, prefix: Type, sym: Sym) -> Vec<(Type, Type)> {
        let Symbol { name, owner, .. } = self.symbols[sym];
        let mut bounds = Vec::new();
        for class in self.base_classes(prefix) {
            if class == owner || self.flags(class).has(Flags::LIBRARY) || self.derives_from(owner, class) {
                continue;
            }
            for other in self.declared(class, name, Namespace::Type) {
                if self.flags(other).has(Flags::DEFERRED) && !self.flags(other).has(Flags::PRIVATE) {
                    let declared = self.declared_type(prefix, other);
                    bounds.push(self.as_bounds(declared));
                }
            }
        }
        bounds
    }

    /// Whether the current scope is one in which the opaque type `sym` is an alias.
    fn sees_through(&self, sym: Sym) -> bool {
        let Symbol { name, owner: home, span, .. } = self.symbols[sym];
        let top_level = self.flags(home).has(Flags::PACKAGE_OBJECT);
        self.symbols.owners(self.scopes[self.scope].owner).any(|owner| {
            let outer = &self.symbols[owner];
            // The companions of a file's top-level types, and its givens and implicit classes, belong with its definitions.
            let has_type =
                |name| self.definitions.class(home).members.get(name).iter().any(|&it| self.symbols[it].is_type());
            let belongs =
                top_level && (outer.name == name || outer.has(Flags::GIVEN | Flags::IMPLICIT) || has_type(outer.name));
            owner == home || belongs && outer.span.file == span.file && outer.owner == self.owner(home)
        })
    }

    /// `ty`, or what it stands for here if it applies an opaque type to variables: that may be one of those variables.
    pub(super) fn exposing_variables(&mut self, ty: Type) -> Type {
        let ty = self.resolve(ty);
        if self.types.contains(ty, Contents::VAR)
            && let TypeKind::Applied(constructor, args) = self.types.kind(ty)
            && let TypeKind::Named(prefix, sym) = self.types.kind(constructor)
            && self.flags(sym).has(Flags::OPAQUE)
            && self.sees_through(sym)
        {
            let aliased = self.behind_opaque(prefix, sym, &self.types.list(args));
            return self.exposing_variables(aliased);
        }
        ty
    }

    /// What an opaque type with these arguments stands for at run time, wherever it is used.
    pub(crate) fn behind_opaque(&mut self, prefix: Type, opaque: Sym, args: &[Type]) -> Type {
        let aliased = self.opaque_alias(opaque);
        let aliased = self.seen_from(aliased, prefix, self.owner(opaque));
        self.applied(aliased, args)
    }
}
