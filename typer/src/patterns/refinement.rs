//! What a successful match reveals. That a value of type `Expr[T]` is an `IntLit` says that `T` is `Int` within the
//! case, and that an `Option[Int]` is a `Some[?]` says what the `?` is.

use crate::builtins::Core;
use crate::model::*;
use crate::types::Change;
use crate::{Typer, known};

impl Typer {
    /// Bounds the variables in `pattern`, and refines type parameters, given that some value has both types.
    pub(super) fn relate_pattern(&mut self, pattern: Type, input: Type) {
        let Some(class) = self.class_of(pattern) else { return };
        let mut input = self.widen(input);
        if self.is_union(input) {
            let mut related = self.union_operands(input);
            related.retain(|&mut operand| {
                self.class_of(operand)
                    .is_some_and(|other| self.derives_from(class, other) || self.derives_from(other, class))
            });
            input = related.into_iter().reduce(|all, operand| self.or(all, operand)).unwrap_or(Type::ANY);
        }
        let input = self.captured(input);
        if self.has_open_variables(pattern) && self.base_type(input, class).is_some() && self.is_subtype(input, pattern)
        {
            return self.relate_at(class, pattern, input);
        }
        let mut handled: Vec<Sym> = Vec::new();
        for base in self.base_classes(input) {
            if !self.type_params(base).is_empty() && self.base_type(pattern, base).is_some() {
                if !handled.iter().any(|&derived| self.derives_from(derived, base)) {
                    self.relate_at(base, pattern, input);
                }
                handled.push(base);
            }
        }
    }

    fn relate_at(&mut self, class: Sym, pattern: Type, input: Type) {
        let (Some(pattern), Some(input)) = (self.base_type(pattern, class), self.base_type(input, class)) else {
            return;
        };
        let args = self.split_application(pattern).1.into_iter().zip(self.split_application(input).1);
        for (&param, (own, given)) in self.type_params(class).iter().zip(args) {
            let (lower, upper) = self.as_bounds(given);
            let flags = self.flags(param);
            if self.is_wildcard(own) {
                continue;
            } else if flags.has(Flags::COVARIANT) {
                self.assume_subtype(own, upper);
            } else if flags.has(Flags::CONTRAVARIANT) {
                self.assume_subtype(lower, own);
            } else if self.is_wildcard(given) {
                self.assume_subtype(lower, own);
                self.assume_subtype(own, upper);
            } else {
                self.assume_same_type(own, given);
            }
        }
    }

    /// Gives each of a pattern's variables, from `first` on, the most that can be assumed of it: the bound that the
    /// matched value's type sets, or else a new abstract type.
    pub(super) fn fix_pattern_variables(&mut self, first: Var) {
        for var in self.constraints.open_since(first) {
            let origin = self.constraints[var].origin;
            let flags = origin.map_or(Flags::NONE, |param| self.flags(param));
            let lower =
                self.closed_bounds(var, true).into_iter().fold(Type::NOTHING, |all, bound| self.union(all, bound));
            let upper = self.closed_bounds(var, false).into_iter().fold(Type::ANY, |all, bound| self.glb(all, bound));
            let is_recursive = self.mentions_variable(upper, var);
            let is_bounded_above =
                self.constraints[var].upper.len() > self.constraints[var].declared.1 && !is_recursive;
            let is_refining = self.constraints.refinements.clone().iter().any(|refinement| {
                [refinement.lower, refinement.upper].iter().any(|&bound| self.mentions_variable(bound, var))
            });
            let instance = if is_bounded_above || flags.has(Flags::COVARIANT) && !is_recursive && !is_refining {
                upper
            } else if flags.has(Flags::CONTRAVARIANT) && !is_refining {
                lower
            } else {
                let skolem =
                    self.skolem(origin.map_or(known::WILDCARD, |param| self.symbols[param].name), lower, upper);
                self.definitions[skolem].header = origin.map(|param| self.header(param));
                self.parameter_type(skolem)
            };
            self.constraints.apply(Change::Instance(var, instance));
        }
    }

    /// Makes each variable from `first` on an abstract type, for which an `inline match` finds the real one.
    pub(super) fn keep_variables_abstract(&mut self, first: Var) {
        for var in self.constraints.open_since(first) {
            let upper = self.closed_bounds(var, false).into_iter().fold(Type::ANY, |all, bound| self.glb(all, bound));
            let upper = if self.has_open_variables(upper) { Type::ANY } else { upper };
            let skolem = self.skolem(known::WILDCARD, Type::NOTHING, upper);
            self.definitions[skolem].header = self.constraints[var].origin.map(|param| self.header(param));
            let instance = self.parameter_type(skolem);
            self.constraints.apply(Change::Instance(var, instance));
        }
    }

    /// The type `claimed`, which a test or a cast gives to a value of type `input` without looking at its arguments.
    ///
    /// In `case that: Box[T]` nothing says that the box really has a `T`, and `that.value == value` must work if it has
    /// not. So a type parameter that `input` does not vouch for is replaced by a stand-in, which equals it for the
    /// typer and has no representation of its own.
    pub(crate) fn distrusted(&mut self, claimed: Type, input: Type) -> Type {
        let claimed = self.resolve(claimed);
        if self.class_parts(claimed).is_none() || self.is_instance_of(claimed, Core::Array) {
            return claimed;
        }
        let (constructor, mut args) = self.split_application(claimed);
        let input = self.widen(input);
        for arg in &mut args {
            *arg = match self.runtime_type(*arg) {
                RuntimeType::Parameter(param)
                    if *arg == self.parameter_type(param) && !self.mentions_any_of(input, &[param]) =>
                {
                    let stand_in = self.skolem(self.symbols[param].name, *arg, *arg);
                    self.symbols[stand_in].flags |= Flags::SYNTHETIC;
                    self.parameter_type(stand_in)
                }
                _ => self.distrusted(*arg, input),
            };
        }
        self.applied(constructor, &args)
    }

    /// Undoes [`Typer::distrusted`], for the type of a member or a method: no use could substitute for a stand-in.
    pub(crate) fn trusted(&mut self, ty: Type) -> Type {
        let is_stand_in = |t: &Typer, kind: TypeKind| matches!(kind, TypeKind::Named(_, sym) if t.flags(sym).has_all(Flags::SKOLEM | Flags::SYNTHETIC));
        if !self.mentions(ty, Contents::LOCAL, &is_stand_in) {
            return ty;
        }
        let ty = self.resolve(ty);
        match self.types.kind(ty) {
            kind @ TypeKind::Named(_, sym) if is_stand_in(self, kind) => self.upper_bound(sym),
            _ => self.map_parts(ty, &mut |t, part| t.trusted(part)),
        }
    }

    /// The type of a value of type `input` that has passed a test for `tested`.
    pub(super) fn narrowed(&mut self, tested: Type, input: Type) -> Type {
        let is_class = |t: &mut Typer, ty: Type| t.class_parts(ty).map(|parts| parts.class);
        let input = self.resolve(input);
        if self.is_subtype_frozen(tested, input) || self.is_union(input) {
            return tested;
        }
        match (is_class(self, tested), is_class(self, input)) {
            (Some(class), Some(other)) if self.derives_from(class, other) || class.primitive().is_some() => tested,
            _ if self.is_subtype_frozen(input, tested) => input,
            _ => self.and(tested, input),
        }
    }
}
