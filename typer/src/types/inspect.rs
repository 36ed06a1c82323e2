//! Looking through a type: to what a variable stands for, to a singleton's underlying type, to an abstract type's
//! bounds, and in the end to a class.

use super::Substitution;
use crate::builtins::{Core, Family};
use crate::model::*;
use crate::naming::Syms;
use crate::{Typer, known};

/// A class with its prefix and arguments.
pub(crate) struct ClassParts {
    pub(crate) prefix: Type,
    pub(crate) class: Sym,
    pub(crate) args: Types,
}

impl Typer {
    /// `ty` with the variables at its top replaced by their instances.
    #[inline]
    pub(crate) fn resolve(&mut self, ty: Type) -> Type {
        if self.types.contains(ty, Contents::VAR) { self.resolve_variables(ty) } else { ty }
    }

    fn resolve_variables(&mut self, mut ty: Type) -> Type {
        while self.types.contains(ty, Contents::VAR) {
            ty = match self.types.kind(ty) {
                TypeKind::Var(var) => match self.constraints[var].instance {
                    Some(instance) => instance,
                    None => break,
                },
                TypeKind::Applied(constructor, args) => {
                    let resolved = self.resolve(constructor);
                    if resolved == constructor {
                        break;
                    }
                    self.applied(resolved, &self.types.list(args))
                }
                _ => break,
            };
        }
        ty
    }

    /// `ty` with every variable that has an instance replaced by it.
    pub(crate) fn instantiated(&mut self, ty: Type) -> Type {
        let ty = self.resolve(ty);
        if !self.types.contains(ty, Contents::VAR) {
            return ty;
        }
        if let Some(application) = self.alias_application(ty) {
            return self.map_alias_application(application, &mut |t, part| t.instantiated(part));
        }
        self.map_parts(ty, &mut |t, part| t.instantiated(part))
    }

    /// The variable that `ty` is, if it has no instance yet.
    pub(crate) fn open_variable(&mut self, ty: Type) -> Option<Var> {
        let ty = self.resolve(ty);
        if let TypeKind::Var(var) = self.types.kind(ty) { Some(var) } else { None }
    }

    /// The bounds of a wildcard. Any other type is both its own bounds.
    pub(crate) fn as_bounds(&self, ty: Type) -> (Type, Type) {
        match self.types.kind(ty) {
            TypeKind::Bounds(lower, upper) => (lower, upper),
            _ => (ty, ty),
        }
    }

    pub(crate) fn is_wildcard(&self, ty: Type) -> bool {
        matches!(self.types.kind(ty), TypeKind::Bounds(..))
    }

    pub(crate) fn is_singleton(&self, ty: Type) -> bool {
        matches!(self.types.kind(ty), TypeKind::Singleton(..) | TypeKind::This(_) | TypeKind::Constant(_))
    }

    /// A type's constructor and its arguments, of which it may have none.
    pub(crate) fn split_application(&self, ty: Type) -> (Type, Types) {
        match self.types.kind(ty) {
            TypeKind::Applied(constructor, args) => (constructor, self.types.list(args)),
            _ => (ty, Types::new()),
        }
    }

    /// The symbol that `ty` names or applies.
    pub(crate) fn head_symbol(&self, ty: Type) -> Option<Sym> {
        match self.types.kind(ty) {
            TypeKind::Named(_, sym) => Some(sym),
            TypeKind::Applied(constructor, _) => self.head_symbol(constructor),
            _ => None,
        }
    }

    /// The parts of `ty`, if it is itself a class type.
    pub(crate) fn class_parts(&self, ty: Type) -> Option<ClassParts> {
        let (constructor, args) = self.split_application(ty);
        match self.types.kind(constructor) {
            TypeKind::Named(prefix, class) if self.is_kind(class, SymbolKind::Class) => {
                Some(ClassParts { prefix, class, args })
            }
            _ => None,
        }
    }

    /// The class that `ty` names or applies, if inheritance alone says which other such classes it conforms to.
    pub(crate) fn plain_class(&self, ty: Type) -> Option<Sym> {
        self.head_symbol(ty).filter(|&class| {
            self.is_kind(class, SymbolKind::Class)
                && !matches!(class, Sym::NOTHING | Sym::NULL | Sym::SINGLETON)
                && !self.is_core(class, Core::TupleCons)
        })
    }

    /// The parameters that `ty` still needs arguments for.
    pub(crate) fn constructor_params(&mut self, ty: Type) -> Syms {
        let ty = self.resolve(ty);
        match self.types.kind(ty) {
            TypeKind::Named(_, sym) => {
                let own = Syms::from_slice(self.type_params_ref(sym));
                if own.is_empty() && !self.is_kind(sym, SymbolKind::Class) {
                    return self.params_of_bound(sym);
                }
                own
            }
            TypeKind::Lambda(params, _) => self.bound_symbols(params),
            TypeKind::Var(var) => {
                self.constraints[var].origin.map_or(Syms::new(), |p| Syms::from_slice(self.type_params_ref(p)))
            }
            _ => Syms::new(),
        }
    }

    pub(crate) fn package_of(&self, ty: Type) -> Option<Sym> {
        match self.types.kind(ty) {
            TypeKind::Singleton(_, sym) if self.is_kind(sym, SymbolKind::Package) => Some(sym),
            _ => None,
        }
    }

    /// The declared type of the value `prefix.sym`.
    pub(crate) fn declared_type(&mut self, prefix: Type, sym: Sym) -> Type {
        if let Some(refined) = self.refined_member(prefix, sym) {
            return refined;
        }
        let ty = self.type_of(sym);
        self.seen_from(ty, prefix, self.owner(sym))
    }

    /// The type that a definition gets from an expression of type `ty`: a singleton other than an object's is widened.
    pub(crate) fn widen(&mut self, mut ty: Type) -> Type {
        loop {
            ty = self.resolve(ty);
            ty = match self.types.kind(ty) {
                TypeKind::Singleton(_, sym)
                    if matches!(self.symbols[sym].kind, SymbolKind::Object | SymbolKind::Package) =>
                {
                    return ty;
                }
                TypeKind::Singleton(prefix, sym) => self.declared_type(prefix, sym),
                TypeKind::This(class) => self.self_type(class),
                TypeKind::Constant(id) => self.constant_class(id),
                _ => return ty,
            };
        }
    }

    fn constant_class(&mut self, id: ConstantId) -> Type {
        Type::of(match self.types.constant(id).0 {
            Literal::Unit => Primitive::Unit,
            Literal::Boolean(_) => Primitive::Boolean,
            Literal::Char(_) => Primitive::Char,
            Literal::Int(_) => Primitive::Int,
            Literal::Long(_) => Primitive::Long,
            Literal::Float(_) => Primitive::Float,
            Literal::Double(_) => Primitive::Double,
            Literal::Null => return Type::NULL,
            Literal::String(_) => return self.string_type(),
        })
    }

    /// The constant that every value of `ty` is.
    pub(crate) fn constant_of(&mut self, ty: Type) -> Option<Literal> {
        let ty = self.resolve(ty);
        match self.types.kind(ty) {
            TypeKind::Constant(id) => Some(self.types.constant(id).0.clone()),
            TypeKind::Singleton(prefix, sym) if self.is_kind(sym, SymbolKind::Value) => {
                let declared = self.declared_type(prefix, sym);
                self.constant_of(declared)
            }
            _ => None,
        }
    }

    /// The next type up from one that stands for another. Classes and intersections have none.
    pub(crate) fn upper(&mut self, ty: Type) -> Option<Type> {
        Some(match self.types.kind(ty) {
            TypeKind::NoPrefix | TypeKind::Error | TypeKind::Unknown | TypeKind::And(..) => return None,
            TypeKind::Named(_, sym) if self.is_kind(sym, SymbolKind::Class) => return None,
            TypeKind::Named(..) | TypeKind::Var(_) if !self.spend(1) => Type::ANY,
            TypeKind::Named(prefix, sym) => self.bounds_of(prefix, sym).1,
            TypeKind::Singleton(_, sym) if self.is_kind(sym, SymbolKind::Package) => return None,
            TypeKind::Singleton(prefix, sym) => {
                let declared = self.declared_type(prefix, sym);
                self.captured_once(ty, declared)
            }
            TypeKind::This(class) => {
                let own = self.self_type(class);
                self.captured_once(ty, own)
            }
            TypeKind::Constant(id) => self.constant_class(id),
            TypeKind::Applied(constructor, args) => {
                if let TypeKind::Named(_, class) = self.types.kind(constructor)
                    && self.is_kind(class, SymbolKind::Class)
                {
                    return if self.is_core(class, Core::TupleCons) {
                        self.consed_tuple(&self.types.list(args))
                    } else {
                        None
                    };
                }
                let upper = self.upper(constructor)?;
                self.applied(upper, &self.types.list(args))
            }
            TypeKind::Or(..) | TypeKind::SoftOr(..) => self.join(ty, false),
            TypeKind::Bounds(_, upper) | TypeKind::Lambda(_, upper) | TypeKind::Refined(upper, ..) => upper,
            TypeKind::DependentFunction(_, function) => function,
            TypeKind::PolyFunction(_) => self.object_type(),
            TypeKind::ByName(value) => self.function_type(Family::Function, &[], value),
            TypeKind::Var(var) => match self.constraints[var].instance {
                Some(instance) => instance,
                None => self.variable_bounds(var, false).into_iter().fold(Type::ANY, |all, bound| self.and(all, bound)),
            },
        })
    }

    /// `ty` with each wildcard argument replaced by a type, so that members can be selected from it.
    pub(crate) fn captured(&mut self, ty: Type) -> Type {
        let ty = self.resolve(ty);
        let (constructor, list) = match self.types.kind(ty) {
            TypeKind::Applied(constructor, list) => (constructor, list),
            TypeKind::And(..) if self.has_wildcard_argument(ty) => {
                return self.map_parts(ty, &mut |t, part| t.captured(part));
            }
            _ => return ty,
        };
        let wildcards = self.types.list(list);
        if !wildcards.iter().any(|&arg| self.is_wildcard(arg)) {
            return ty;
        }
        let params = self.constructor_params(constructor);
        let mut args = wildcards.clone();
        let mut skolems = Vec::new();
        for (arg, &param) in args.iter_mut().zip(&params) {
            if let TypeKind::Bounds(lower, upper) = self.types.kind(*arg) {
                let skolem = self.skolem(known::WILDCARD, lower, upper);
                self.symbols[skolem].name = self.symbols[param].name;
                self.definitions[skolem].header = Some(self.header(param));
                skolems.push((skolem, param, lower, upper));
                *arg = self.parameter_type(skolem);
            }
        }
        let substitution = Substitution::of(&params, &args);
        let mut exact = Substitution::default();
        for (skolem, param, lower, upper) in skolems {
            let declared = self.type_of(param);
            let declared = self.substitute(declared, &substitution);
            let (declared_lower, declared_upper) = self.as_bounds(declared);
            let (lower, upper) = (self.or(lower, declared_lower), self.and(upper, declared_upper));
            let bounds = self.bounds_type(lower, upper);
            self.definitions[skolem].set_type(bounds);
            if self.flags(param).has(Flags::COVARIANT) && !self.types.contains(declared_upper, Contents::LOCAL) {
                exact.bind(skolem, upper);
            }
        }
        let captured = self.applied(constructor, &args);
        self.substitute(captured, &exact)
    }

    /// Whether `ty`, or a part of it if it is an intersection, is applied to a wildcard.
    fn has_wildcard_argument(&self, ty: Type) -> bool {
        match self.types.kind(ty) {
            TypeKind::Applied(_, args) => self.types.slice(args).iter().any(|&arg| self.is_wildcard(arg)),
            TypeKind::And(left, right) => self.has_wildcard_argument(left) || self.has_wildcard_argument(right),
            _ => false,
        }
    }

    fn captured_once(&mut self, path: Type, declared: Type) -> Type {
        let declared = self.resolve(declared);
        if !self.has_wildcard_argument(declared) {
            return declared;
        }
        if let Some(&captured) = self.caches.captures.get(&path) {
            return captured;
        }
        let (first, captured) = (self.symbols.next(), self.captured(declared));
        let mut start = path;
        while let TypeKind::Singleton(prefix, _) = self.types.kind(start)
            && prefix != Type::NO_PREFIX
        {
            start = prefix;
        }
        if let TypeKind::Singleton(_, value) | TypeKind::This(value) = self.types.kind(start) {
            let mut parts = Types::from_slice(&[captured]);
            while let Some(part) = parts.pop() {
                if let TypeKind::And(left, right) = self.types.kind(part) {
                    parts.extend([left, right]);
                }
                for arg in self.split_application(part).1 {
                    self.caches.captured_for.extend(
                        self.head_symbol(arg)
                            .filter(|&skolem| skolem >= first && self.flags(skolem).has(Flags::SKOLEM))
                            .map(|skolem| (skolem, value)),
                    );
                }
            }
        }
        self.caches.captures.insert(path, captured);
        captured
    }

    /// The nearest class type above `ty`. Of an intersection's parts it takes the one that fixes the representation:
    /// the more derived, or else a class rather than a trait.
    pub(crate) fn class_bound(&mut self, ty: Type) -> Option<Type> {
        let ty = self.resolve(ty);
        if let TypeKind::And(left, right) = self.types.kind(ty) {
            let (left, right) = (self.class_bound(left), self.class_bound(right));
            let (Some(a), Some(b)) = (left.and_then(|t| self.head_symbol(t)), right.and_then(|t| self.head_symbol(t)))
            else {
                return left.or(right);
            };
            let class_over_trait = self.flags(a).has(Flags::TRAIT) && !self.flags(b).has(Flags::TRAIT);
            let take_right = !self.derives_from(a, b) && (self.derives_from(b, a) || class_over_trait && !b.is_top());
            return if take_right { right } else { left };
        }
        match self.upper(ty) {
            Some(upper) => self.class_bound(upper),
            None => self.head_symbol(ty).map(|_| ty),
        }
    }

    pub(crate) fn class_of(&mut self, ty: Type) -> Option<Sym> {
        self.class_bound(ty).and_then(|bound| self.head_symbol(bound))
    }

    pub(crate) fn primitive_of(&mut self, ty: Type) -> Option<Primitive> {
        self.class_of(ty)?.primitive()
    }

    pub(crate) fn is_instance_of(&mut self, ty: Type, core: Core) -> bool {
        self.core_args(ty, core).is_some()
    }

    /// The arguments that `ty` gives to a core class that it derives from.
    pub(crate) fn core_args(&mut self, ty: Type, core: Core) -> Option<Types> {
        let class = self.class_of(ty)?;
        if self.definitions.class(class).linearization.is_none() {
            self.linearization(class);
        }
        let base = self.base_type(ty, self.loaded_core(core)?)?;
        Some(self.split_application(base).1)
    }

    pub(crate) fn family(&self, class: Sym) -> Option<Family> {
        self.definitions[class].class.as_ref()?.family
    }

    /// The arguments of `ty`, if it is exactly a class of the family.
    pub(crate) fn family_args(&mut self, ty: Type, family: Family) -> Option<Types> {
        let ty = self.resolve(ty);
        let TypeKind::Applied(constructor, args) = self.types.kind(ty) else { return None };
        (self.family(self.head_symbol(constructor)?) == Some(family)).then(|| self.types.list(args))
    }

    pub(crate) fn tuple_elements(&mut self, ty: Type) -> Option<Types> {
        let bound = self.class_bound(ty)?;
        self.family_args(bound, Family::Tuple)
    }

    /// Whether `part` holds for `ty` or for any type within it.
    pub(crate) fn mentions(&mut self, ty: Type, within: Contents, part: &dyn Fn(&Typer, TypeKind) -> bool) -> bool {
        let ty = self.resolve(ty);
        let kind = self.types.kind(ty);
        self.types.contains(ty, within.with(Contents::VAR))
            && self.spend(1)
            && (part(self, kind) || {
                let mut parts = self.types.parts(kind);
                parts.dedup();
                parts.into_iter().any(|inner| self.mentions(inner, within, part))
            })
    }

    pub(crate) fn mentions_any_of(&mut self, ty: Type, params: &[Sym]) -> bool {
        self.mentions(
            ty,
            Contents::FREE,
            &|_, kind| matches!(kind, TypeKind::Named(_, sym) | TypeKind::Singleton(_, sym) if params.contains(&sym)),
        )
    }

    pub(crate) fn mentions_variable(&mut self, ty: Type, var: Var) -> bool {
        self.mentions(ty, Contents::VAR, &|_, kind| kind == TypeKind::Var(var))
    }

    pub(crate) fn has_open_variables(&mut self, ty: Type) -> bool {
        self.mentions(ty, Contents::VAR, &|_, kind| matches!(kind, TypeKind::Var(_)))
    }
}
