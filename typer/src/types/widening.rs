//! From precise types to ones that are fit to keep: the least upper bound of branches, and the type that a definition
//! infers.

use super::inference::Polarity;
use crate::Typer;
use crate::builtins::Core;
use crate::model::*;

/// A union with this many operands takes more without comparing them, so that a long one costs linear time.
const MAX_COMPARED_OPERANDS: usize = 16;

impl Typer {
    /// The type of a value that has one type or the other.
    pub(crate) fn lub(&mut self, left: Type, right: Type) -> Type {
        let (left, right) = (self.resolve(left), self.resolve(right));
        if self.is_subtype_frozen(left, right) {
            return right;
        }
        if self.is_subtype_frozen(right, left) {
            return left;
        }
        // `Set(1)` and `Set()` can still be made the same type.
        if self.head_symbol(left).is_some() && self.head_symbol(right).is_some() {
            if self.has_open_variables(right) && self.is_subtype(right, left) {
                return left;
            }
            if self.has_open_variables(left) && self.is_subtype(left, right) {
                return right;
            }
        }
        self.types.intern(TypeKind::SoftOr(left, right))
    }

    /// The type of a value that has any one of these types.
    pub(crate) fn lub_of(&mut self, types: &[Type]) -> Type {
        let (mut union, mut compared, mut rest) = (Type::NOTHING, 0, Vec::new());
        for &ty in types {
            if compared >= MAX_COMPARED_OPERANDS && !self.has_open_variables(ty) {
                rest.push(ty);
            } else if ty != union {
                let before = union;
                union = self.lub(before, ty);
                compared = if union == ty { 1 } else { compared + usize::from(union != before) };
            }
        }
        if rest.is_empty() {
            return union;
        }
        let mut seen = Map::default();
        seen.extend(self.union_operands(union).into_iter().map(|operand| (operand, ())));
        rest.retain(|&ty| ty != Type::NOTHING && seen.insert(ty, ()).is_none());
        rest.insert(0, union);
        self.balanced_union(&rest)
    }

    fn balanced_union(&mut self, operands: &[Type]) -> Type {
        if let [only] = *operands {
            return only;
        }
        let (left, right) = operands.split_at(operands.len() / 2);
        let (left, right) = (self.balanced_union(left), self.balanced_union(right));
        self.types.intern(TypeKind::SoftOr(left, right))
    }

    /// `left | right`, or the larger of the two.
    pub(crate) fn union(&mut self, left: Type, right: Type) -> Type {
        let lub = self.lub(left, right);
        self.hardened(lub)
    }

    /// `left & right`, or the smaller of the two.
    pub(crate) fn glb(&mut self, left: Type, right: Type) -> Type {
        if self.is_subtype_frozen(left, right) {
            left
        } else if self.is_subtype_frozen(right, left) {
            right
        } else {
            self.and(left, right)
        }
    }

    /// An inferred union as one that will not be widened.
    pub(crate) fn hardened(&mut self, ty: Type) -> Type {
        let TypeKind::SoftOr(left, right) = self.types.kind(ty) else { return ty };
        let (left, right) = (self.hardened(left), self.hardened(right));
        self.or(left, right)
    }

    /// The type that a val, var or method infers from its right side.
    pub(crate) fn widen_inferred(&mut self, ty: Type) -> Type {
        let widened = self.widen_operands(ty);
        self.widen_union(widened)
    }

    /// Widens a singleton, or the singletons in an inferred union.
    pub(crate) fn widen_operands(&mut self, ty: Type) -> Type {
        let ty = self.widen(ty);
        if !matches!(self.types.kind(ty), TypeKind::SoftOr(..)) {
            return ty;
        }
        let (mut operands, mut pending, mut has_changed) = (Types::new(), vec![ty], false);
        while let Some(part) = pending.pop().filter(|_| self.spend(1)) {
            let widened = self.widen(part);
            has_changed |= widened != part;
            match self.types.kind(widened) {
                TypeKind::SoftOr(left, right) => pending.extend([right, left]),
                _ => operands.push(widened),
            }
        }
        if has_changed || operands.len() <= MAX_COMPARED_OPERANDS { self.lub_of(&operands) } else { ty }
    }

    /// The type of a value that has any one of these types, each of which is widened first.
    pub(crate) fn lub_of_widened(&mut self, types: &[Type]) -> Type {
        let widened: Types = types.iter().map(|&ty| self.widen_operands(ty)).collect();
        self.lub_of(&widened)
    }

    /// Replaces an inferred union by what its operands have in common, unless that is nothing worth saying.
    pub(crate) fn widen_union(&mut self, ty: Type) -> Type {
        if !matches!(self.types.kind(ty), TypeKind::SoftOr(..)) {
            return ty;
        }
        match self.join(ty, true) {
            Type::ANY => self.hardened(ty),
            joined => joined,
        }
    }

    pub(crate) fn is_union(&mut self, ty: Type) -> bool {
        let ty = self.resolve(ty);
        matches!(self.types.kind(ty), TypeKind::Or(..) | TypeKind::SoftOr(..))
    }

    pub(crate) fn union_operands(&mut self, ty: Type) -> Types {
        let (mut operands, mut pending) = (Types::new(), Types::from_slice(&[ty]));
        while let Some(ty) = pending.pop() {
            let ty = self.resolve(ty);
            match self.types.kind(ty) {
                TypeKind::Or(left, right) | TypeKind::SoftOr(left, right) if self.spend(1) => {
                    pending.extend([right, left]);
                }
                TypeKind::Or(..) | TypeKind::SoftOr(..) => operands.push(Type::ERROR),
                _ => operands.push(ty),
            }
        }
        operands
    }

    /// The intersection of the most derived classes that all operands of a union are instances of.
    pub(crate) fn join(&mut self, union: Type, visible_only: bool) -> Type {
        let mut operands = self.union_operands(union);
        let nullable = operands.contains(&Type::NULL);
        operands.retain(|operand| !matches!(*operand, Type::NULL | Type::NOTHING));
        let Some((&first, others)) = operands.split_first() else { return Type::NULL };
        let mut common = self.base_classes(first);
        for &other in others {
            let bases = self.base_classes(other);
            common.retain(|class| bases.contains(class));
        }
        common.retain(|&class| !(nullable && self.is_value_class(class) || visible_only && self.is_transparent(class)));
        let mut chosen: Vec<Sym> = Vec::new();
        for class in common {
            if !chosen.iter().any(|&derived| self.derives_from(derived, class)) {
                chosen.push(class);
            }
        }
        chosen.into_iter().rev().fold(Type::ANY, |joined, class| {
            let instances: Types = operands.iter().filter_map(|&operand| self.base_type(operand, class)).collect();
            let instance = self.join_all_instances(&instances);
            self.and(joined, instance)
        })
    }

    /// Classes that so many others extend that they are left out of inferred types.
    pub(super) fn is_transparent(&self, class: Sym) -> bool {
        let symbol = &self.symbols[class];
        let name = self.text(symbol.name);
        let is_template = name.ends_with("Ops") || name.ends_with("Defaults") || name == "DefaultSerializable";
        class.is_top()
            || symbol.has(Flags::TRANSPARENT)
            || symbol.flags.has_all(Flags::LIBRARY | Flags::TRAIT) && is_template
            || [Core::Object, Core::Product, Core::Equals, Core::Serializable, Core::Comparable]
                .into_iter()
                .any(|core| self.is_core(class, core))
    }

    /// Many are joined by halves, so that the unions of their arguments are not compared again for each.
    fn join_all_instances(&mut self, instances: &[Type]) -> Type {
        if instances.len() <= MAX_COMPARED_OPERANDS {
            let joined = instances.iter().copied().reduce(|left, right| self.join_instances(left, right));
            return joined.unwrap_or(Type::ANY);
        }
        let (left, right) = instances.split_at(instances.len() / 2);
        let (left, right) = (self.join_all_instances(left), self.join_all_instances(right));
        self.join_instances(left, right)
    }

    fn join_instances(&mut self, left: Type, right: Type) -> Type {
        if left == right {
            return left;
        }
        let ((mut constructor, mut args), (other, other_args)) =
            (self.split_application(left), self.split_application(right));
        if let (TypeKind::Named(prefix, class), TypeKind::Named(other_prefix, _)) =
            (self.types.kind(constructor), self.types.kind(other))
            && prefix != other_prefix
        {
            let prefix = self.union(prefix, other_prefix);
            constructor = self.named(prefix, class);
        }
        for ((arg, other), param) in args.iter_mut().zip(other_args).zip(self.constructor_params(constructor)) {
            let ((lower, upper), (other_lower, other_upper)) = (self.as_bounds(*arg), self.as_bounds(other));
            *arg = match Polarity::Positive.under(self.flags(param)) {
                Polarity::Positive => self.union(upper, other_upper),
                Polarity::Negative => self.glb(lower, other_lower),
                Polarity::Both if self.is_same_type(*arg, other) => *arg,
                Polarity::Both => {
                    let (lower, upper) = (self.glb(lower, other_lower), self.union(upper, other_upper));
                    self.bounds_type(lower, upper)
                }
            };
        }
        self.applied(constructor, &args)
    }
}
