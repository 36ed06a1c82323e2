//! When an inference variable gets its instance, and which.
//!
//! As late as is useful: once the expression that made it is typed, unless that expression's type is invariant in it,
//! and earlier only if a lambda's parameter, a selection or a search for givens must know it.

use smallvec::SmallVec;

use super::Substitution;
use super::constraints::{Change, Vars};
use crate::Typer;
use crate::builtins::Core;
use crate::model::*;

/// The positions in which a variable occurs.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Polarity {
    Positive,
    Negative,
    Both,
}

impl Polarity {
    /// The polarity of an argument for a parameter with these flags, in a type of this polarity.
    pub(crate) fn under(self, param: Flags) -> Polarity {
        match self {
            _ if param.has(Flags::COVARIANT) => self,
            _ if param.has(Flags::CONTRAVARIANT) => self.flipped(),
            _ => Polarity::Both,
        }
    }

    pub(crate) fn flipped(self) -> Polarity {
        match self {
            Polarity::Positive => Polarity::Negative,
            Polarity::Negative => Polarity::Positive,
            Polarity::Both => Polarity::Both,
        }
    }
}

type Occurrences = SmallVec<[(Var, Polarity); 4]>;

impl Typer {
    pub(crate) fn new_variable(&mut self, origin: Option<Sym>) -> Type {
        let var = self.constraints.new_variable(origin);
        self.types.intern(TypeKind::Var(var))
    }

    /// Binds each of `params` to a new variable that has its bounds.
    pub(crate) fn bind_variables(&mut self, params: &[Sym], substitution: &mut Substitution) -> Types {
        let first = self.constraints.next_variable();
        let mut variables = Types::new();
        params.iter().for_each(|&param| variables.push(self.new_variable(Some(param))));
        substitution.bind_all(params, &variables);
        for (&param, &variable) in params.iter().zip(&variables) {
            let bounds = self.type_of(param);
            let bounds = self.substitute(bounds, substitution);
            let (lower, upper) = self.as_bounds(bounds);
            if (lower, upper) != (Type::NOTHING, Type::ANY) {
                self.is_subtype(lower, variable);
                self.is_subtype(variable, upper);
            }
        }
        (0..params.len() as u32).for_each(|index| self.constraints.mark_declared(Var(first.0 + index)));
        variables
    }

    /// `ty` with a new variable for each part that is not known, so that it can be a bound.
    pub(super) fn without_unknowns(&mut self, ty: Type) -> Type {
        match ty {
            Type::UNKNOWN => self.new_variable(None),
            _ if !self.types.contains(ty, Contents::UNKNOWN) => ty,
            _ => self.map_parts(ty, &mut |t, part| t.without_unknowns(part)),
        }
    }

    /// The lower or the upper bounds of `var`, other than open variables.
    pub(crate) fn closed_bounds(&mut self, var: Var, lower: bool) -> Types {
        let trivial = if lower { Type::NOTHING } else { Type::ANY };
        let (mut closed, mut index) = (Types::new(), 0);
        while let Some(&bound) = self.constraints[var].bounds(lower).get(index) {
            let bound = self.resolve(bound);
            if bound != trivial && !matches!(self.types.kind(bound), TypeKind::Var(_)) {
                closed.push(bound);
            }
            index += 1;
        }
        closed
    }

    pub(crate) fn has_lower_bound(&mut self, var: Var) -> bool {
        !self.closed_bounds(var, true).is_empty()
    }

    /// Whether the use of `var`, rather than its declaration, has bounded it from below.
    pub(crate) fn is_constrained_below(&mut self, var: Var) -> bool {
        self.constraints[var].lower.len() > self.constraints[var].declared.0 && self.has_lower_bound(var)
    }

    fn is_constrained_above(&mut self, var: Var) -> bool {
        self.constraints[var].upper.len() > self.constraints[var].declared.1
            && !self.closed_bounds(var, false).is_empty()
    }

    /// Gives `var` the least or the greatest instance that its bounds allow.
    pub(crate) fn instantiate(&mut self, var: Var, from_below: bool) {
        if self.constraints[var].instance.is_some() {
            return;
        }
        let mut bounds = self.closed_bounds(var, from_below);
        for bound in &mut bounds {
            *bound = self.without_variable(*bound, var);
        }
        let mut candidates = Types::new();
        if bounds.is_empty() {
            let this = self.types.intern(TypeKind::Var(var));
            let variable = &self.constraints[var];
            let open = if from_below { variable.lower.clone() } else { variable.upper.clone() };
            candidates.extend(open.into_iter().map(|bound| self.resolve(bound)).filter(|&bound| bound != this).take(1));
            candidates.push(if from_below { Type::NOTHING } else { Type::ANY });
        } else if !self.constructor_params(bounds[0]).is_empty() {
            // `Right[E, _]` is only one case of the `Either[E, _]` that is expected.
            let is_one_case =
                from_below && self.class_of(bounds[0]).is_some_and(|class| self.flags(class).has(Flags::CASE));
            if is_one_case && self.is_constrained_above(var) {
                candidates = self.closed_bounds(var, false);
            }
            candidates.extend(bounds);
        } else if from_below {
            candidates = self.widenings(var, &bounds);
        } else {
            candidates.push(bounds.into_iter().fold(Type::ANY, |all, bound| self.glb(all, bound)));
        }
        // Widening a singleton can bring the variable back.
        for candidate in &mut candidates {
            *candidate = self.without_variable(*candidate, var);
        }
        if !candidates.iter().any(|&candidate| self.try_instance(var, candidate)) {
            self.constraints.apply(Change::Instance(var, candidates[candidates.len() - 1]));
        }
    }

    /// The instances to try for a variable with these lower bounds, from the most widened to the exact union.
    fn widenings(&mut self, var: Var, bounds: &[Type]) -> Types {
        let mut candidates = Types::new();
        let upper = self.closed_bounds(var, false);
        if !upper.into_iter().any(|bound| self.is_subtype_frozen(bound, Type::SINGLETON)) {
            let widened = self.lub_of_widened(bounds);
            candidates.extend([self.widen_union(widened), self.hardened(widened)]);
            if !bounds.iter().any(|&b| self.is_singleton(b) || matches!(self.types.kind(b), TypeKind::SoftOr(..))) {
                return candidates;
            }
        }
        let exact = bounds.iter().fold(Type::NOTHING, |all, &bound| self.or(all, bound));
        candidates.push(exact);
        candidates
    }

    /// A recursive bound such as `X <: Comparable[X]` cannot be the instance as it stands.
    fn without_variable(&mut self, bound: Type, var: Var) -> Type {
        if !self.mentions_variable(bound, var) {
            return bound;
        }
        let bound = self.resolve(bound);
        if self.types.kind(bound) == TypeKind::Var(var) {
            return self.wildcard();
        }
        self.map_parts(bound, &mut |t, part| t.without_variable(part, var))
    }

    /// Instantiates `var` from the side on which something is known of it.
    pub(crate) fn instantiate_somehow(&mut self, var: Var) {
        let from_below = self.has_lower_bound(var) || !self.has_proper_upper_bound(var);
        self.instantiate(var, from_below);
    }

    /// Whether `var` has an upper bound that could be its instance: one that does not mention it.
    fn has_proper_upper_bound(&mut self, var: Var) -> bool {
        let bounds = self.closed_bounds(var, false);
        bounds.into_iter().any(|bound| !self.mentions_variable(bound, var))
    }

    fn occurrences(&mut self, ty: Type, polarity: Polarity, found: &mut Occurrences) {
        let ty = self.resolve(ty);
        if !self.types.contains(ty, Contents::VAR) || !self.spend(1) {
            return;
        }
        match self.types.kind(ty) {
            TypeKind::Var(var) => match found.iter_mut().find(|entry| entry.0 == var) {
                Some(entry) if entry.1 != polarity => entry.1 = Polarity::Both,
                Some(_) => {}
                None => found.push((var, polarity)),
            },
            TypeKind::Applied(constructor, args) => {
                self.occurrences(constructor, polarity, found);
                let mut previous = None;
                for (param, arg) in self.constructor_params(constructor).into_iter().zip(self.types.list(args)) {
                    let inner = if self.is_wildcard(arg) { polarity } else { polarity.under(self.flags(param)) };
                    if previous.replace((arg, inner)) != Some((arg, inner)) {
                        self.occurrences(arg, inner, found);
                    }
                }
            }
            TypeKind::Bounds(lower, upper) => {
                self.occurrences(lower, polarity.flipped(), found);
                self.occurrences(upper, polarity, found);
            }
            kind => self.types.parts(kind).into_iter().for_each(|part| self.occurrences(part, polarity, found)),
        }
    }

    pub(crate) fn open_variables(&mut self, ty: Type) -> SmallVec<[Var; 4]> {
        let mut found = Occurrences::new();
        self.occurrences(ty, Polarity::Positive, &mut found);
        found.into_iter().map(|(var, _)| var).collect()
    }

    /// Instantiates the variables from `first` on that an expression of type `ty` has no reason to leave open: nothing
    /// that is learnt later could give them a better instance.
    pub(crate) fn interpolate(&mut self, first: Var, ty: Type) {
        if first == self.constraints.next_variable() {
            return;
        }
        let open = self.constraints.open_since(first);
        if open.is_empty() {
            return;
        }
        let mut found = Occurrences::new();
        self.occurrences(ty, Polarity::Positive, &mut found);
        // What occurs in the bounds of a variable that matters, matters too.
        let mut index = 0;
        while let Some(&(var, polarity)) = found.get(index) {
            if polarity != Polarity::Negative {
                self.closed_bounds(var, true).into_iter().for_each(|b| self.occurrences(b, polarity, &mut found));
            }
            index += 1;
        }
        // Those with lower bounds go first, as their instances can bound the others.
        let (bounded, unbounded): (Vars, Vars) = open.into_iter().partition(|&var| self.has_lower_bound(var));
        for var in bounded.into_iter().chain(unbounded) {
            let polarity = found.iter().find(|entry| entry.0 == var).map(|entry| entry.1);
            match polarity {
                Some(Polarity::Both) => {}
                Some(Polarity::Negative) => self.instantiate(var, false),
                Some(Polarity::Positive) => {
                    let from_above = !self.has_lower_bound(var) && self.is_fixed_above(var);
                    self.instantiate(var, !from_above);
                }
                None => self.instantiate_somehow(var),
            }
            // A variable that has become another one leaves its positions to that one.
            if let (Some(polarity), Some(instance)) = (polarity, self.constraints[var].instance)
                && self.open_variable(instance).is_some()
            {
                self.occurrences(instance, polarity, &mut found);
            }
        }
    }

    /// Whether the expected type has given `var` a definite upper bound. That is then a better instance than
    /// `Nothing`, which conforms just as well but would make `val v: Vector[Int] = Vector.empty` lose its `Int`.
    fn is_fixed_above(&mut self, var: Var) -> bool {
        self.is_constrained_above(var)
            && self.constraints[var].upper.clone().into_iter().all(|bound| !self.has_open_variables(bound))
    }

    /// Instantiates every variable from `first` on, at the end of a statement or a definition.
    pub(crate) fn finish_variables(&mut self, first: Var) {
        self.constraints.open_since(first).into_iter().for_each(|var| self.instantiate_somehow(var));
    }

    /// `ty` with no open variable left in it.
    pub(crate) fn fully_defined(&mut self, ty: Type) -> Type {
        while let Some(&var) = self.open_variables(ty).first() {
            self.instantiate_somehow(var);
        }
        self.instantiated(ty)
    }

    /// Instantiates the variables in `ty` that something is known about, and leaves the others open.
    pub(crate) fn instantiate_bounded(&mut self, ty: Type) {
        while let Some(var) =
            self.open_variables(ty).into_iter().find(|&var| self.has_lower_bound(var) || self.is_constrained_above(var))
        {
            self.instantiate_somehow(var);
        }
    }

    /// Instantiates what must be known before members can be selected from `ty`.
    pub(crate) fn instantiate_top(&mut self, ty: Type) {
        loop {
            let widened = self.widen(ty);
            let widened = self.exposing_variables(widened);
            let Some(var) = self.open_variable(self.split_application(widened).0) else { return };
            self.instantiate_somehow(var);
        }
    }

    /// Prepares the accumulator of a fold, which is a lambda's parameter and its result. If it starts out as `Nil` or
    /// `List()`, the element type is left for the lambda's body to decide.
    pub(crate) fn loosen_accumulator(&mut self, var: Var) {
        let [start] = self.closed_bounds(var, true)[..] else { return };
        let mut start = self.widen(start);
        if self.is_fixed_above(var) && self.is_narrow_start(start) {
            return self.instantiate(var, false);
        }
        if let TypeKind::Singleton(..) = self.types.kind(start)
            && let Some(args) = self.core_args(start, Core::List)
        {
            start = self.core_type(Core::List, &args);
        }
        let loosened = self.with_variables_for_nothing(start);
        if loosened != start {
            self.try_instance(var, loosened);
        }
    }

    /// A start such as `None` or `Right(0)` is likely to be only one case of what the expected type allows.
    fn is_narrow_start(&mut self, start: Type) -> bool {
        self.class_of(start).is_some_and(|class| self.flags(class).has(Flags::CASE)) || self.mentions_nothing(start)
    }

    /// If the start of a fold and its expected type differ, whether the one that the accumulator `var` does not take
    /// by itself is the start.
    pub(crate) fn other_accumulator(&mut self, var: Var) -> Option<bool> {
        self.is_fixed_above(var).then_some(())?;
        let [start] = self.closed_bounds(var, true)[..] else { return None };
        let start = self.widen(start);
        let differs = !self.closed_bounds(var, false).into_iter().any(|upper| self.is_subtype_frozen(upper, start));
        differs.then(|| self.is_narrow_start(start))
    }

    fn mentions_nothing(&mut self, ty: Type) -> bool {
        let ty = self.resolve(ty);
        ty == Type::NOTHING || self.split_application(ty).1.into_iter().any(|arg| self.mentions_nothing(arg))
    }

    fn with_variables_for_nothing(&mut self, ty: Type) -> Type {
        let ty = self.resolve(ty);
        let (constructor, mut args) = self.split_application(ty);
        for (arg, param) in args.iter_mut().zip(self.constructor_params(constructor)) {
            if self.flags(param).has(Flags::COVARIANT) {
                let is_nothing = self.resolve(*arg) == Type::NOTHING;
                *arg = if is_nothing { self.new_variable(Some(param)) } else { self.with_variables_for_nothing(*arg) };
            }
        }
        self.applied(constructor, &args)
    }
}
