//! Inheritance: a class's linearization, and a type seen as an instance of one of its base classes.

use std::sync::Arc;

use super::Substitution;
use crate::Typer;
use crate::model::*;

impl Typer {
    /// The class and then its base classes, in the order in which members are looked up.
    pub(crate) fn linearization(&mut self, class: Sym) -> Arc<[Sym]> {
        if let Some(known) = &self.definitions.class(class).linearization {
            return known.clone();
        }
        let provisional = self.caches.provisional_answers;
        let mut reversed: Vec<Sym> = Vec::new();
        for &parent in self.parents(class).iter() {
            let Some(parent) = self.head_symbol(parent) else { continue };
            let earlier = reversed.len();
            for &base in self.linearization(parent).iter().rev() {
                if !reversed[..earlier].contains(&base) {
                    reversed.push(base);
                }
            }
        }
        let linearization: Arc<[Sym]> = std::iter::once(class).chain(reversed.into_iter().rev()).collect();
        if provisional == self.caches.provisional_answers {
            self.definitions.class_mut(class).linearization = Some(linearization.clone());
        }
        linearization
    }

    pub(crate) fn derives_from(&mut self, class: Sym, base: Sym) -> bool {
        if class == base || base == Sym::ANY {
            return true;
        }
        match &self.definitions.class(class).linearization {
            Some(known) => known.contains(&base),
            None => self.linearization(class).contains(&base),
        }
    }

    /// `ty` as an instance of the class `base`, such as `Seq[Int]` for `List[Int]`.
    pub fn base_type(&mut self, ty: Type, base: Sym) -> Option<Type> {
        let ty = self.resolve(ty);
        if let Some(class) = self.head_symbol(ty).filter(|&sym| self.is_kind(sym, SymbolKind::Class)) {
            return if class == base { Some(ty) } else { self.inherited_type(ty, class, base) };
        }
        if let TypeKind::And(left, right) = self.types.kind(ty) {
            return match (self.base_type(left, base), self.base_type(right, base)) {
                (Some(left), Some(right)) => Some(self.meet_instances(left, right)),
                (left, right) => left.or(right),
            };
        }
        let upper = self.upper(ty)?;
        self.base_type(upper, base)
    }

    fn inherited_type(&mut self, ty: Type, class: Sym, base: Sym) -> Option<Type> {
        if !self.derives_from(class, base) {
            // Only `A *: B *: EmptyTuple` has a class above it that it does not derive from.
            return self.upper(ty).and_then(|tuple| self.base_type(tuple, base));
        }
        if let Some(&known) = self.caches.base_types.get(&(ty, base)) {
            return Some(known);
        }
        let provisional = self.caches.provisional_answers;
        let own = self.own_type(class);
        let result = if self.flags(base).has(Flags::STATIC) && self.type_params_ref(base).is_empty() {
            self.named(Type::NO_PREFIX, base)
        } else if ty == own {
            self.merge_parents(own, class, base)?
        } else {
            let generic = self.inherited_type(own, class, base)?;
            let parts = self.class_parts(ty)?;
            let mut substitution = Substitution::seen_from(parts.prefix, self.owner(class));
            substitution.bind_all(self.type_params_ref(class), &parts.args);
            self.substitute(generic, &substitution)
        };
        if provisional == self.caches.provisional_answers && !self.types.contains(ty, Contents::VAR) {
            self.caches.base_types.insert((ty, base), result);
        }
        Some(result)
    }

    /// A class can inherit `base` through several parents, with arguments that differ. It has the most specific.
    fn merge_parents(&mut self, own: Type, class: Sym, base: Sym) -> Option<Type> {
        let parents = self.parents(class);
        let mut instances = Types::new();
        for &parent in parents.iter() {
            if self.head_symbol(parent).is_some_and(|parent| self.derives_from(parent, base)) {
                instances.extend(self.base_type(parent, base));
            }
        }
        let (&last, others) = instances.split_last()?;
        // Comparing F-bounded arguments can ask for this very base type.
        self.caches.base_types.insert((own, base), last);
        let merged = others.iter().rev().fold(last, |merged, &other| self.meet_instances(merged, other));
        self.caches.base_types.remove(&(own, base));
        Some(merged)
    }

    /// The intersection of two instances of one class, as an instance of it.
    fn meet_instances(&mut self, left: Type, right: Type) -> Type {
        if left == right {
            return left;
        }
        let (constructor, mut args) = self.split_application(left);
        let params = self.constructor_params(constructor);
        for ((arg, other), param) in args.iter_mut().zip(self.split_application(right).1).zip(params) {
            let flags = self.flags(param);
            *arg = if flags.has(Flags::COVARIANT) {
                self.glb(self.as_bounds(*arg).1, self.as_bounds(other).1)
            } else if flags.has(Flags::CONTRAVARIANT) {
                self.union(self.as_bounds(*arg).0, self.as_bounds(other).0)
            } else if self.is_wildcard(*arg) {
                other
            } else {
                *arg
            };
        }
        self.applied(constructor, &args)
    }

    /// Every class that `ty` is an instance of, each before its own bases.
    pub(crate) fn base_classes(&mut self, ty: Type) -> Vec<Sym> {
        let ty = self.resolve(ty);
        if let TypeKind::And(left, right) = self.types.kind(ty) {
            let (left, mut classes) = (self.base_classes(left), self.base_classes(right));
            classes.retain(|class| !left.contains(class));
            classes.extend(left);
            return classes;
        }
        match (self.upper(ty), self.head_symbol(ty)) {
            (Some(upper), _) => self.base_classes(upper),
            (None, Some(class)) => self.linearization(class).to_vec(),
            (None, None) => Vec::new(),
        }
    }

    pub(crate) fn is_value_class(&mut self, class: Sym) -> bool {
        self.derives_from(class, Sym::ANY_VAL)
    }

    /// Whether a parent of one of the classes of `ty` could not be resolved, so that its members are not all known.
    pub(crate) fn has_broken_parent(&mut self, ty: Type) -> bool {
        self.base_classes(ty).into_iter().any(|class| self.definitions.class(class).has_broken_parent)
    }
}
