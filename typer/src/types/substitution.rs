//! Substitution, and with it the type of a member *as seen from* a receiver.
//!
//! One pass replaces the owner's `this` and type parameters and the member's own parameters, all at once. That is
//! what keeps `xs.map(f)` inside `map` itself from confusing the two uses of `B`.

use smallvec::SmallVec;

use crate::Typer;
use crate::model::*;
use crate::naming::Namespace;

#[derive(Clone, Default)]
pub(crate) struct Substitution {
    /// The receiver's type, and the class whose `this` it stands for.
    receiver: Option<(Type, Sym)>,
    /// Type parameters with their arguments, and term parameters with the types of theirs.
    pairs: SmallVec<[(Sym, Type); 6]>,
}

impl Substitution {
    pub(crate) fn of(params: &[Sym], args: &[Type]) -> Substitution {
        Substitution { receiver: None, pairs: params.iter().copied().zip(args.iter().copied()).collect() }
    }

    /// For the members of `owner`, when they are selected from `prefix`.
    pub(crate) fn seen_from(prefix: Type, owner: Sym) -> Substitution {
        Substitution { receiver: (prefix != Type::NO_PREFIX).then_some((prefix, owner)), pairs: SmallVec::new() }
    }

    pub(crate) fn bind(&mut self, param: Sym, arg: Type) {
        self.pairs.push((param, arg));
    }

    pub(crate) fn bind_all(&mut self, params: &[Sym], args: &[Type]) {
        self.pairs.extend(params.iter().copied().zip(args.iter().copied()));
    }

    pub(crate) fn get(&self, param: Sym) -> Option<Type> {
        self.pairs.iter().find(|pair| pair.0 == param).map(|pair| pair.1)
    }
}

impl Typer {
    pub(crate) fn seen_from(&mut self, ty: Type, prefix: Type, owner: Sym) -> Type {
        if prefix == Type::NO_PREFIX || self.types.kind(prefix) == TypeKind::This(owner) {
            return ty;
        }
        self.substitute(ty, &Substitution::seen_from(prefix, owner))
    }

    pub(crate) fn substitute(&mut self, ty: Type, substitution: &Substitution) -> Type {
        if !self.types.contains(ty, Contents::FREE) {
            return ty;
        }
        if let Some(application) = self.alias_application(ty) {
            return self.map_alias_application(application, &mut |t, part| t.substitute(part, substitution));
        }
        match self.types.kind(ty) {
            TypeKind::Named(Type::NO_PREFIX, param) => {
                substitution.get(param).or_else(|| self.class_argument(param, substitution)).unwrap_or(ty)
            }
            TypeKind::Singleton(Type::NO_PREFIX, param) => substitution.get(param).unwrap_or(ty),
            TypeKind::This(class) => self.instance_of(class, substitution).unwrap_or(ty),
            TypeKind::Lambda(params, _)
                if self.bound_symbols(params).iter().any(|&p| substitution.get(p).is_some()) =>
            {
                let bound = self.bound_symbols(params);
                let mut free = substitution.clone();
                free.pairs.retain(|pair| !bound.contains(&pair.0));
                self.substitute(ty, &free)
            }
            TypeKind::PolyFunction(lambda) if let Some(function) = self.with_new_bounds(lambda, substitution) => {
                function
            }
            _ => self.map_parts(ty, &mut |t, part| t.substitute(part, substitution)),
        }
    }

    /// The polymorphic function `lambda` after a substitution that changes its parameters' bounds, so it has new ones.
    fn with_new_bounds(&mut self, lambda: Type, substitution: &Substitution) -> Option<Type> {
        let TypeKind::Lambda(params, body) = self.types.kind(lambda) else { return None };
        let params = self.bound_symbols(params);
        let changes = |t: &mut Typer, param: Sym| {
            let bounds = t.type_of(param);
            t.substitute(bounds, substitution) != bounds
        };
        if params.iter().any(|&param| substitution.get(param).is_some())
            || !params.iter().any(|&param| changes(self, param))
        {
            return None;
        }
        let (mut renaming, mut copies) = (substitution.clone(), Vec::new());
        for &param in &params {
            let Symbol { name, kind, owner, flags, span, .. } = self.symbols[param];
            let copy = self.new_symbol(name, kind, owner, flags, span);
            self.definitions[copy].header = Some(self.header(param));
            renaming.bind(param, self.parameter_type(copy));
            copies.push(copy);
        }
        for (&param, &copy) in params.iter().zip(&copies) {
            let bounds = self.type_of(param);
            let bounds = self.substitute(bounds, &renaming);
            // A symbol outlives inference, so a bound that is still being inferred is left out.
            let bounds = self.instantiated(bounds);
            let is_open = self.types.contains(bounds, Contents::VAR.with(Contents::UNKNOWN));
            let bounds = if is_open { self.wildcard() } else { bounds };
            self.definitions[copy].set_type(bounds);
        }
        let body = self.substitute(body, &renaming);
        Some(self.poly_function(&copies, body))
    }

    /// The type of the instance of `class` that is the receiver, or encloses it.
    fn instance_of(&mut self, class: Sym, substitution: &Substitution) -> Option<Type> {
        let (mut prefix, mut owner) = substitution.receiver?;
        while prefix != Type::NO_PREFIX && self.is_kind(owner, SymbolKind::Class) {
            if owner == class {
                return Some(prefix);
            }
            // The type of an inherited member can mention the `this` of a base class, or of a self type.
            if !self.symbols.is_inside(owner, class) && self.base_type(prefix, class).is_some() {
                return Some(prefix);
            }
            let base = self.base_type(prefix, owner)?;
            (prefix, owner) = (self.class_parts(base)?.prefix, self.owner(owner));
        }
        None
    }

    /// What the receiver gives for `param`, if that is a type parameter of a class.
    fn class_argument(&mut self, param: Sym, substitution: &Substitution) -> Option<Type> {
        let class = self.owner(param);
        if substitution.receiver.is_none() || !self.is_kind(class, SymbolKind::Class) {
            return None;
        }
        let index = self.type_params_ref(class).iter().position(|&own| own == param)?;
        let instance = self.instance_of(class, substitution)?;
        match self.base_type(instance, class) {
            Some(base) => match self.types.kind(base) {
                TypeKind::Applied(_, args) => self.types.slice(args).get(index).copied(),
                _ => None,
            },
            None => Some(if self.is_erroneous(instance) { Type::ERROR } else { Type::NOTHING }),
        }
    }

    /// Rebuilds `ty` in normal form from its parts, each mapped by `map`.
    pub(crate) fn map_parts(&mut self, ty: Type, map: &mut dyn FnMut(&mut Typer, Type) -> Type) -> Type {
        if !self.spend(2) {
            return Type::ERROR;
        }
        let kind = self.types.kind(ty);
        let parts = self.types.parts(kind);
        // A repeated part is mapped once, or `(A, A)` nested in itself would take exponential time.
        let mut mapped = Types::new();
        for (index, &part) in parts.iter().enumerate() {
            let earlier = parts[..index].iter().position(|&other| other == part && part != Type::UNKNOWN);
            mapped.push(match earlier {
                Some(earlier) => mapped[earlier],
                None if part == Type::NO_PREFIX => part,
                None => map(self, part),
            });
        }
        if mapped == parts {
            return ty;
        }
        let kind = match kind {
            TypeKind::Named(_, sym) => return self.rebind_type(mapped[0], sym),
            TypeKind::Singleton(_, sym) => return self.rebind_value(mapped[0], sym),
            TypeKind::Applied(..) => return self.applied(mapped[0], &mapped[1..]),
            TypeKind::And(..) => return self.and(mapped[0], mapped[1]),
            TypeKind::Or(..) => return self.or(mapped[0], mapped[1]),
            TypeKind::Bounds(..) => return self.bounds_type(mapped[0], mapped[1]),
            TypeKind::SoftOr(..) if mapped[0] == mapped[1] => return mapped[0],
            TypeKind::SoftOr(..) => TypeKind::SoftOr(mapped[0], mapped[1]),
            TypeKind::Lambda(params, _) => TypeKind::Lambda(params, mapped[0]),
            TypeKind::Refined(_, name, _) => TypeKind::Refined(mapped[0], name, mapped[1]),
            TypeKind::PolyFunction(_) => TypeKind::PolyFunction(mapped[0]),
            TypeKind::DependentFunction(params, _) => TypeKind::DependentFunction(params, mapped[0]),
            TypeKind::ByName(_) => TypeKind::ByName(mapped[0]),
            _ => kind,
        };
        self.types.intern(kind)
    }

    /// The type member `sym` of a new prefix, which may override it.
    fn rebind_type(&mut self, prefix: Type, sym: Sym) -> Type {
        if matches!(prefix, Type::ERROR | Type::UNKNOWN) {
            return prefix;
        }
        let overriding = self.flags(sym).has(Flags::DEFERRED).then(|| self.type_member(prefix, self.symbols[sym].name));
        overriding.flatten().unwrap_or_else(|| self.named(prefix, sym))
    }

    fn rebind_value(&mut self, prefix: Type, sym: Sym) -> Type {
        if matches!(prefix, Type::ERROR | Type::UNKNOWN) {
            return prefix;
        }
        let Symbol { name, kind, flags, .. } = self.symbols[sym];
        let mut actual = sym;
        if kind == SymbolKind::Value && !flags.has(Flags::PRIVATE | Flags::FINAL) {
            let members = self.members(prefix, name, Namespace::Term);
            let overrides =
                |&member: &Sym| !self.is_kind(member, SymbolKind::Method) && !self.flags(member).has(Flags::PRIVATE);
            actual = members.into_iter().find(overrides).unwrap_or(sym);
        }
        self.singleton(prefix, actual)
    }
}
