//! Conformance. Comparing two types also records, on the inference variables in them, the bounds that make the
//! answer yes.

use super::constraints::{Change, Refinement};
use crate::Typer;
use crate::builtins::{Core, Family};
use crate::model::*;

/// Past this depth each comparison is checked against those under way, to cut off recursive bounds.
const WATCHED_DEPTH: usize = 24;
/// Past this depth the answer is no: the types are expanding without end.
const MAX_DEPTH: usize = 1000;
/// A variable with this many lower bounds takes further singletons widened, so that long literals cost linear time.
const MAX_SINGLETON_BOUNDS: usize = 8;

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    /// Variables take whatever bounds are needed.
    Constrain,
    /// Variables stay as they are.
    Frozen,
    /// Type parameters take bounds too: the types are known to be related, and the question is what follows.
    Refine,
}

struct Subtyping<'t> {
    t: &'t mut Typer,
    mode: Mode,
    depth: usize,
    watched: Vec<(Type, Type)>,
}

impl Typer {
    fn comparing(&mut self, mode: Mode, compare: impl FnOnce(&mut Subtyping) -> bool) -> bool {
        Subtyping { t: self, mode, depth: 0, watched: Vec::new() }.attempt(compare)
    }

    /// Whether `sub` conforms to `sup`. The constraints that make it so are kept, and none if it does not.
    pub(crate) fn is_subtype(&mut self, sub: Type, sup: Type) -> bool {
        sub == sup || self.comparing(Mode::Constrain, |s| s.conforms(sub, sup))
    }

    /// Whether `sub` conforms to `sup` whatever the open variables turn out to be.
    pub(crate) fn is_subtype_frozen(&mut self, sub: Type, sup: Type) -> bool {
        sub == sup || self.comparing(Mode::Frozen, |s| s.conforms(sub, sup))
    }

    pub(crate) fn is_same_type(&mut self, left: Type, right: Type) -> bool {
        left == right || self.comparing(Mode::Constrain, |s| s.same(left, right))
    }

    pub(crate) fn is_same_type_frozen(&mut self, left: Type, right: Type) -> bool {
        left == right || self.comparing(Mode::Frozen, |s| s.same(left, right))
    }

    /// Takes it as given that `sub` conforms to `sup`, and refines the type parameters in them accordingly.
    pub(crate) fn assume_subtype(&mut self, sub: Type, sup: Type) -> bool {
        self.comparing(Mode::Refine, |s| s.conforms(sub, sup))
    }

    pub(crate) fn assume_same_type(&mut self, left: Type, right: Type) -> bool {
        self.comparing(Mode::Refine, |s| s.same(left, right))
    }

    /// Gives `var` the instance `ty`, if that is within its bounds.
    pub(crate) fn try_instance(&mut self, var: Var, ty: Type) -> bool {
        self.comparing(Mode::Constrain, |s| s.bind(var, ty))
    }
}

impl Subtyping<'_> {
    fn attempt(&mut self, compare: impl FnOnce(&mut Self) -> bool) -> bool {
        let (mark, refinements) = (self.t.constraints.mark(), self.t.constraints.refinements.len());
        let holds = compare(self);
        if !holds {
            self.t.constraints.undo(mark);
            self.t.constraints.refinements.truncate(refinements);
        }
        holds
    }

    fn tried(&mut self, sub: Type, sup: Type) -> bool {
        self.attempt(|s| s.conforms(sub, sup))
    }

    fn frozen(&mut self, sub: Type, sup: Type) -> bool {
        let mode = std::mem::replace(&mut self.mode, Mode::Frozen);
        let holds = self.conforms(sub, sup);
        self.mode = mode;
        holds
    }

    fn kind(&self, ty: Type) -> TypeKind {
        self.t.types.kind(ty)
    }

    fn conforms(&mut self, sub: Type, sup: Type) -> bool {
        let (sub, sup) = (self.t.resolve(sub), self.t.resolve(sup));
        if sub == sup || sup == Type::ANY || sub == Type::NOTHING || sub == Type::UNKNOWN || sup == Type::UNKNOWN {
            return true;
        }
        if !self.t.spend(2) {
            return true;
        }
        let watch = self.depth >= WATCHED_DEPTH;
        if watch {
            if self.depth >= MAX_DEPTH || self.watched.contains(&(sub, sup)) {
                return false;
            }
            self.watched.push((sub, sup));
        }
        self.depth += 1;
        let holds = self.decompose(sub, sup);
        self.depth -= 1;
        if watch {
            self.watched.pop();
        }
        holds
    }

    /// The rules that lose nothing come first.
    fn decompose(&mut self, sub: Type, sup: Type) -> bool {
        use TypeKind::*;
        match (self.kind(sub), self.kind(sup)) {
            (_, Bounds(lower, _)) => self.conforms(sub, lower),
            (Bounds(_, upper), _) => self.conforms(upper, sup),
            (Var(var), _) => self.add_upper(var, sub, sup),
            (_, Var(var)) => self.add_lower(var, sub, sup),
            (Error, _) | (_, Error) => true,
            _ if self.are_unrelated_classes(sub, sup) => false,
            (Or(..) | SoftOr(..), _) => self.t.union_operands(sub).into_iter().all(|part| self.conforms(part, sup)),
            (_, And(left, right)) => self.conforms(sub, left) && self.conforms(sub, right),
            _ if self.mode == Mode::Refine && self.refine(sub, sup) => true,
            (Applied(..), Applied(..)) if self.same_alias(sub, sup) => true,
            (Applied(constructor, _), Applied(..))
                if matches!(self.kind(constructor), Var(_))
                    && self.is_abstract(sup)
                    && self.attempt(|s| s.unify_constructor(sup, sub, true)) =>
            {
                true
            }
            _ => match self.as_constructors(sub, sup) {
                Some((sub, sup)) => self.conforms(sub, sup),
                None => self.attempt(|s| s.by_supertype(sub, sup)) || self.by_subtype(sub, sup),
            },
        }
    }

    /// The commonest reason for a no, which needs none of the rules.
    fn are_unrelated_classes(&mut self, sub: Type, sup: Type) -> bool {
        let (Some(class), Some(base)) = (self.t.plain_class(sub), self.t.plain_class(sup)) else { return false };
        !self.t.derives_from(class, base)
    }

    fn is_abstract(&self, ty: Type) -> bool {
        self.t.head_symbol(ty).is_some_and(|sym| !self.t.is_kind(sym, SymbolKind::Class))
    }

    /// Whether both types apply one alias, to arguments that can be made the same.
    fn same_alias(&mut self, left: Type, right: Type) -> bool {
        self.t.types.contains(left, Contents::ALIAS)
            && self
                .t
                .shared_alias_arguments(left, right)
                .is_some_and(|pairs| self.attempt(|s| pairs.into_iter().all(|(own, other)| s.same(own, other))))
    }

    /// Two type constructors are compared by applying both to the same parameters.
    fn as_constructors(&mut self, sub: Type, sup: Type) -> Option<(Type, Type)> {
        if !matches!(self.kind(sup), TypeKind::Named(..) | TypeKind::Lambda(..)) {
            return None;
        }
        let params = self.t.constructor_params(sup);
        if params.is_empty() {
            return None;
        }
        let own = self.t.constructor_params(sub);
        if own.len() != params.len() {
            return None;
        }
        let args: Types = own.iter().map(|&param| self.t.parameter_type(param)).collect();
        Some((self.t.applied(sub, &args), self.t.applied(sup, &args)))
    }

    /// The rules that look at the form of the supertype.
    fn by_supertype(&mut self, sub: Type, sup: Type) -> bool {
        use TypeKind::*;
        match (self.kind(sub), self.kind(sup)) {
            (_, Or(..) | SoftOr(..)) => self.conforms_to_union(sub, sup),
            (_, Named(_, Sym::SINGLETON)) => self.t.is_singleton(sub),
            (_, Named(..) | Applied(..)) => self.conforms_to_named(sub, sup),
            (Singleton(prefix, sym), Singleton(other, other_sym)) if sym == other_sym => self.conforms(prefix, other),
            (Named(prefix, class), Singleton(other, object)) if self.t.symbols[class].partner == Some(object) => {
                self.conforms(prefix, other)
            }
            (_, Singleton(prefix, sym)) if !self.t.is_kind(sym, SymbolKind::Package) => {
                let declared = self.t.declared_type(prefix, sym);
                self.t.is_singleton(declared) && self.conforms(sub, declared)
            }
            (_, Refined(parent, name, term)) if let ByName(value) = self.kind(term) => {
                self.conforms(sub, parent)
                    && (sub == Type::NULL
                        || self.t.member_as_refined(sub, name, value).is_some_and(|ty| self.conforms(ty, value)))
            }
            (_, Refined(parent, name, bounds)) => {
                self.conforms(sub, parent)
                    && (sub == Type::NULL || self.t.type_member(sub, name).is_some_and(|ty| self.within(ty, bounds)))
            }
            (ByName(value), ByName(other)) | (PolyFunction(value), PolyFunction(other)) => self.conforms(value, other),
            (DependentFunction(params, function), DependentFunction(other_params, other)) => {
                let renaming = super::Substitution::of(&self.t.bound_symbols(other_params), &self.t.types.list(params));
                let other = self.t.substitute(other, &renaming);
                self.conforms(function, other)
            }
            (_, DependentFunction(_, function)) => self.conforms(sub, function),
            _ => false,
        }
    }

    /// An operand that needs no new constraint is preferred, and a bare variable is the last resort.
    fn conforms_to_union(&mut self, sub: Type, union: Type) -> bool {
        let mut operands = self.t.union_operands(union);
        if operands.contains(&sub) {
            return true;
        }
        if self.t.types.contains(sub, Contents::VAR) || self.t.types.contains(union, Contents::VAR) {
            if self.mode != Mode::Frozen && operands.iter().any(|&operand| self.frozen(sub, operand)) {
                return true;
            }
            // A value of a union type is taken apart, so that a variable stands only for what the other operands do not.
            let widened = self.t.widen(sub);
            if self.t.is_union(widened) && self.tried(widened, union) {
                return true;
            }
            let (mut variables, others): (Types, Types) =
                operands.into_iter().partition(|&operand| matches!(self.kind(operand), TypeKind::Var(_)));
            variables.reverse();
            operands = others.into_iter().chain(variables).collect();
        }
        operands.into_iter().any(|operand| self.tried(sub, operand))
    }

    fn conforms_to_named(&mut self, sub: Type, sup: Type) -> bool {
        let (constructor, args) = self.t.split_application(sup);
        let (prefix, sym) = match self.kind(constructor) {
            TypeKind::Named(prefix, sym) => (prefix, sym),
            TypeKind::Var(_) => return self.unify_constructor(sub, sup, false),
            _ => return false,
        };
        if self.t.is_kind(sym, SymbolKind::Class) {
            if sub == Type::NULL {
                return sym != Sym::NOTHING && !self.t.is_value_class(sym);
            }
            // Anything else is first taken up to a class, one step at a time, so that variables on the way are seen.
            let is_class = self.t.head_symbol(sub).is_some_and(|head| self.t.is_kind(head, SymbolKind::Class));
            return (is_class || matches!(self.kind(sub), TypeKind::And(..)))
                && self.t.base_type(sub, sym).is_some_and(|base| self.same_constructor(base, sup));
        }
        self.attempt(|s| s.same_constructor(sub, sup)) || {
            let lower = self.t.stated_bounds(prefix, sym).0;
            lower != Type::NOTHING && {
                let lower = self.t.applied(lower, &args);
                self.conforms(sub, lower)
            }
        }
    }

    /// Compares two applications of what should be one class or abstract type.
    fn same_constructor(&mut self, sub: Type, sup: Type) -> bool {
        let ((constructor, args), (other, other_args)) = (self.t.split_application(sub), self.t.split_application(sup));
        let (TypeKind::Named(prefix, sym), TypeKind::Named(other_prefix, other_sym)) =
            (self.kind(constructor), self.kind(other))
        else {
            return false;
        };
        let [symbol, other_symbol] = [sym, other_sym].map(|sym| &self.t.symbols[sym]);
        let same_member = prefix != Type::NO_PREFIX && symbol.name == other_symbol.name;
        if sym != other_sym && !same_member || args.len() != other_args.len() || !self.conforms(prefix, other_prefix) {
            return false;
        }
        if args.is_empty() {
            return true;
        }
        let params = self.t.constructor_params(other);
        params.into_iter().zip(args).zip(other_args).all(|((param, arg), other)| self.argument(param, arg, other))
    }

    fn argument(&mut self, param: Sym, sub: Type, sup: Type) -> bool {
        let flags = self.t.flags(param);
        let (sub, sup) = (self.t.resolve(sub), self.t.resolve(sup));
        let ((sub_lower, mut sub_upper), (sup_lower, sup_upper)) = (self.t.as_bounds(sub), self.t.as_bounds(sup));
        if self.t.is_wildcard(sub) {
            let declared = self.t.type_of(param);
            if !self.t.types.contains(declared, Contents::FREE) {
                sub_upper = self.t.and(sub_upper, self.t.as_bounds(declared).1);
            }
        }
        if flags.has(Flags::COVARIANT) {
            self.conforms(sub_upper, sup_upper)
        } else if flags.has(Flags::CONTRAVARIANT) {
            self.conforms(sup_lower, sub_lower)
        } else if self.t.is_wildcard(sup) {
            self.conforms(sup_lower, sub_lower) && self.conforms(sub_upper, sup_upper)
        } else if self.t.is_wildcard(sub) && self.t.open_variable(sup).is_some() {
            let captured = self.t.skolem(self.t.symbols[param].name, sub_lower, sub_upper);
            let captured = self.t.parameter_type(captured);
            self.same(captured, sup)
        } else {
            self.same(sub, sup)
        }
    }

    fn within(&mut self, ty: Type, bounds: Type) -> bool {
        let (lower, upper) = self.t.as_bounds(bounds);
        if lower == upper { self.same(ty, upper) } else { self.conforms(lower, ty) && self.conforms(ty, upper) }
    }

    /// The rules that replace the subtype with a larger type.
    fn by_subtype(&mut self, sub: Type, sup: Type) -> bool {
        match self.kind(sub) {
            TypeKind::And(left, right) => {
                self.tried(left, sup) || self.tried(right, sup) || self.distribute(left, right, sup)
            }
            TypeKind::Applied(constructor, _) if matches!(self.kind(constructor), TypeKind::Var(_)) => {
                self.attempt(|s| s.unify_constructor(sup, sub, true))
                    || self.attempt(|s| s.by_upper(sub, sup))
                    || self.as_lower_constructor(constructor, sub, sup)
            }
            TypeKind::Lambda(..) | TypeKind::ByName(_) => false,
            _ => self.by_upper(sub, sup),
        }
    }

    fn by_upper(&mut self, sub: Type, sup: Type) -> bool {
        let (constructor, args) = self.t.split_application(sub);
        let upper = match self.kind(constructor) {
            TypeKind::Named(prefix, sym) if self.is_abstract(sub) => {
                let bound = self.t.stated_bounds(prefix, sym).1;
                Some(self.t.applied(bound, &args))
            }
            _ => self.t.upper(sub),
        };
        upper.is_some_and(|upper| self.conforms(upper, sup))
    }

    /// `(A | B) & C` is `A & C | B & C`.
    fn distribute(&mut self, left: Type, right: Type, sup: Type) -> bool {
        [(left, right), (right, left)].into_iter().any(|(union, other)| match self.kind(union) {
            TypeKind::Or(a, b) | TypeKind::SoftOr(a, b) => {
                let (a, b) = (self.t.and(a, other), self.t.and(b, other));
                self.attempt(|s| s.conforms(a, sup) && s.conforms(b, sup))
            }
            _ => false,
        })
    }

    /// Relates `known` to `open`, which is `F[args]` for a variable `F`, by taking `F` to be the constructor of `known`
    /// with its leftmost arguments fixed. `open` is the subtype if `open_is_below`.
    fn unify_constructor(&mut self, known: Type, open: Type, open_is_below: bool) -> bool {
        let (variable, args) = self.t.split_application(open);
        let mut candidates = vec![known];
        if let Some(parts) = self.t.class_parts(known).filter(|_| !open_is_below) {
            let bases = self.t.linearization(parts.class);
            candidates.extend(bases[1..].iter().filter_map(|&base| self.t.base_type(known, base)));
        }
        // The alias that the type was written with is tried before what it expands to.
        let aliases = self.t.alias_applications(known).into_iter();
        let alias: Vec<_> = aliases.map(|it| (known, (it.alias, self.t.types.list(it.args)))).collect();
        let expanded: Vec<_> =
            candidates.into_iter().map(|candidate| (candidate, self.t.split_application(candidate))).collect();
        alias.into_iter().chain(expanded).any(|(candidate, (constructor, known_args))| {
            let Some(fixed) = known_args.len().checked_sub(args.len()) else { return false };
            if matches!(self.kind(constructor), TypeKind::Var(_)) {
                let same_args = |s: &mut Self| known_args.iter().zip(&args).all(|(&a, &b)| s.same(a, b));
                return fixed == 0 && self.attempt(|s| s.same(constructor, variable) && same_args(s));
            }
            let constructor = self.t.partly_applied(constructor, &known_args[..fixed]);
            let applied = self.t.applied(constructor, &args);
            self.attempt(|s| match open_is_below {
                true => s.conforms(variable, constructor) && s.conforms(applied, candidate),
                false => s.conforms(constructor, variable) && s.conforms(candidate, applied),
            })
        }) || !open_is_below && self.through_lower_constructor(known, variable, &args)
    }

    /// `sub` applies `variable`, and may conform if that is the least constructor that it can be.
    fn as_lower_constructor(&mut self, variable: Type, sub: Type, sup: Type) -> bool {
        let TypeKind::Var(var) = self.kind(variable) else { return false };
        self.mode != Mode::Frozen
            && self.t.closed_bounds(var, true).into_iter().any(|least| {
                self.attempt(|s| !s.t.mentions_variable(least, var) && s.bind(var, least) && s.conforms(sub, sup))
            })
    }

    /// If `F` is already known to be above some constructor, such as `[A] =>> A`, that one may do.
    fn through_lower_constructor(&mut self, known: Type, variable: Type, args: &[Type]) -> bool {
        let TypeKind::Var(var) = self.kind(variable) else { return false };
        self.t.closed_bounds(var, true).into_iter().any(|constructor| {
            let applied = self.t.applied(constructor, args);
            self.tried(known, applied)
        })
    }

    fn same(&mut self, left: Type, right: Type) -> bool {
        let (left, right) = (self.t.resolve(left), self.t.resolve(right));
        if left == right || !self.t.spend(1) {
            return true;
        }
        if let Some((cons, tuple)) = self.as_conses(left, right).or_else(|| self.as_conses(right, left)) {
            return self.same(cons, tuple);
        }
        let bindable = |s: &mut Self, var: Var, other: Type| {
            s.mode != Mode::Frozen
                && !s.t.types.contains(other, Contents::UNKNOWN)
                && !s.t.is_wildcard(other)
                && !s.t.mentions_variable(other, var)
        };
        match (self.kind(left), self.kind(right)) {
            // The younger variable gives way, since the older one outlives it.
            (TypeKind::Var(a), TypeKind::Var(b)) if self.mode != Mode::Frozen => {
                if a > b {
                    self.bind(a, right)
                } else {
                    self.bind(b, left)
                }
            }
            (TypeKind::Var(var), _) if bindable(self, var, right) => self.bind(var, right),
            (_, TypeKind::Var(var)) if bindable(self, var, left) => self.bind(var, left),
            (TypeKind::Applied(constructor, args), TypeKind::Applied(other, other_args))
                if constructor == other && self.t.class_parts(left).is_some() =>
            {
                let pairs = self.t.types.list(args).into_iter().zip(self.t.types.list(other_args));
                let wildcards = pairs.clone().any(|(a, b)| self.t.is_wildcard(a) || self.t.is_wildcard(b));
                if wildcards {
                    return self.conforms(left, right) && self.conforms(right, left);
                }
                pairs.into_iter().all(|(a, b)| self.same(a, b))
            }
            _ => self.conforms(left, right) && self.conforms(right, left),
        }
    }

    /// `H *: T` and a `TupleN` are compared with the latter as a head and a tail too.
    fn as_conses(&mut self, cons: Type, tuple: Type) -> Option<(Type, Type)> {
        let class = self.t.head_symbol(cons).filter(|&class| self.t.is_core(class, Core::TupleCons))?;
        self.t.family_args(tuple, Family::Tuple)?;
        Some((cons, self.t.base_type(tuple, class)?))
    }

    fn bounds(&self, var: Var, lower: bool) -> Types {
        Types::from_slice(self.t.constraints[var].bounds(lower))
    }

    fn bind(&mut self, var: Var, ty: Type) -> bool {
        let (lower, upper) = (self.bounds(var, true), self.bounds(var, false));
        self.t.constraints.apply(Change::Instance(var, ty));
        lower.into_iter().all(|bound| self.conforms(bound, ty))
            && upper.into_iter().all(|bound| self.conforms(ty, bound))
    }

    /// Whether `var` is one of the alternatives of a union, or of the parts of an intersection, that is `ty`.
    fn is_operand(&mut self, var: Type, ty: Type, union: bool) -> bool {
        let ty = self.t.exposing_variables(ty);
        match (self.kind(ty), union) {
            (TypeKind::Or(left, right) | TypeKind::SoftOr(left, right), true) | (TypeKind::And(left, right), false) => {
                self.is_operand(var, left, union) || self.is_operand(var, right, union)
            }
            _ => ty == var,
        }
    }

    fn add_upper(&mut self, var: Var, this: Type, bound: Type) -> bool {
        if self.t.constraints[var].upper.contains(&bound) || self.is_operand(this, bound, true) {
            return true;
        }
        if self.mode == Mode::Frozen {
            let uppers = self.t.closed_bounds(var, false);
            return bound == Type::ERROR || uppers.into_iter().any(|upper| self.conforms(upper, bound));
        }
        if let TypeKind::And(left, right) = self.kind(bound) {
            return self.conforms(this, left) && self.conforms(this, right);
        }
        let bound = self.t.without_unknowns(bound);
        let lower = self.bounds(var, true);
        self.t.constraints.apply(Change::Upper(var, bound));
        let mirrored = match self.kind(bound) {
            TypeKind::Var(other) => self.add_lower(other, this, bound),
            _ => true,
        };
        mirrored && lower.into_iter().all(|lower| self.conforms(lower, bound))
    }

    fn add_lower(&mut self, var: Var, bound: Type, this: Type) -> bool {
        if self.t.constraints[var].lower.contains(&bound) || self.is_operand(this, bound, false) {
            return true;
        }
        if self.mode == Mode::Frozen {
            let lowers = self.t.closed_bounds(var, true);
            return bound == Type::ERROR || lowers.into_iter().any(|lower| self.conforms(bound, lower));
        }
        if let TypeKind::Or(left, right) | TypeKind::SoftOr(left, right) = self.kind(bound)
            && self.is_operand(this, bound, true)
        {
            return self.conforms(left, this) && self.conforms(right, this);
        }
        // A value whose own type is still open bounds the variable by that type, which may be the variable itself.
        let own = if let TypeKind::Singleton(..) = self.kind(bound) { self.t.widen(bound) } else { bound };
        let own = self.t.exposing_variables(own);
        if own != bound
            && self.t.types.contains(own, Contents::VAR)
            && (matches!(self.kind(own), TypeKind::Var(_))
                || self.is_operand(this, own, true)
                || self.is_operand(this, own, false))
        {
            return self.conforms(own, this);
        }
        if self.t.constraints[var].lower.len() >= MAX_SINGLETON_BOUNDS {
            let widened = self.t.widen(bound);
            if widened != bound && self.tried(widened, this) {
                return true;
            }
        }
        let bound = self.t.without_unknowns(bound);
        let upper = self.bounds(var, false);
        self.t.constraints.apply(Change::Lower(var, bound));
        upper.into_iter().all(|upper| self.conforms(bound, upper))
    }

    /// Records `sub <: sup` on whichever is a type parameter. Of two it is the younger, so that bounds form no cycle.
    fn refine(&mut self, sub: Type, sup: Type) -> bool {
        let parameter = |s: &Self, ty: Type| match s.kind(ty) {
            TypeKind::Named(_, sym) if s.t.is_kind(sym, SymbolKind::TypeParameter) => Some(sym),
            _ => None,
        };
        let (below, above) = (parameter(self, sub), parameter(self, sup));
        let Some(param) = below.max(above) else { return false };
        if self.frozen(sub, sup) {
            return true;
        }
        let (lower, upper) = self.t.bounds_of(Type::NO_PREFIX, param);
        if Some(param) == below {
            // An upper bound that is itself bounded by the parameter would close a cycle.
            if !self.frozen(sup, sub) || above.is_none() || self.frozen(sup, lower) {
                self.t.constraints.refinements.push(Refinement { param, lower: Type::NOTHING, upper: sup });
            }
            self.tried(lower, sup);
        } else {
            self.t.constraints.refinements.push(Refinement { param, lower: sub, upper: Type::ANY });
            self.tried(sub, upper);
        }
        true
    }
}
