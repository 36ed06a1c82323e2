//! Making types in normal form: aliases expanded, lambdas reduced, and needless prefixes dropped.

use riser_syntax::{Name, Span};

use super::Substitution;
use crate::Typer;
use crate::builtins::{Core, Family, MAX_ARITY};
use crate::effort::{Limit, MAX_TYPE_DEPTH};
use crate::model::*;
use crate::naming::Namespace;

impl Typer {
    /// The type that `sym` denotes as a member of `prefix`, where `sym` is known to be the member that `prefix` has.
    pub(crate) fn named(&mut self, prefix: Type, sym: Sym) -> Type {
        let Symbol { kind, flags, owner, .. } = self.symbols[sym];
        let standalone = kind == SymbolKind::TypeParameter || flags.has(Flags::STATIC | Flags::LOCAL);
        let prefix = if standalone { Type::NO_PREFIX } else { prefix };
        if flags.has(Flags::ALIAS) {
            let aliased = self.type_of(sym);
            return self.seen_from(aliased, prefix, owner);
        }
        let own = match kind {
            SymbolKind::TypeParameter if flags.has(Flags::SKOLEM) => Contents::FREE.with(Contents::LOCAL),
            SymbolKind::TypeParameter => Contents::FREE,
            _ if flags.has(Flags::LOCAL) => Contents::LOCAL,
            _ => Contents::NONE,
        };
        self.types.intern_reference(TypeKind::Named(prefix, sym), own)
    }

    pub fn parameter_type(&mut self, param: Sym) -> Type {
        self.named(Type::NO_PREFIX, param)
    }

    /// The type member `name` of `prefix`, which may be fixed by a refinement.
    pub(crate) fn type_member(&mut self, prefix: Type, name: Name) -> Option<Type> {
        let refinement = self.refinement(prefix, name);
        if let Some((lower, upper)) = refinement
            && lower == upper
        {
            return Some(upper);
        }
        let sym = match self.members(prefix, name, Namespace::Type).first() {
            Some(&sym) => sym,
            None => refinement.map(|_| self.refinement_member(name))?,
        };
        Some(self.named(prefix, sym))
    }

    fn refinement_member(&mut self, name: Name) -> Sym {
        if let Some(&sym) = self.caches.refinement_members.get(&name) {
            return sym;
        }
        let sym = self.new_symbol(name, SymbolKind::TypeMember, Sym::ANY, Flags::DEFERRED, Span::NONE);
        self.caches.refinement_members.insert(name, sym);
        sym
    }

    /// `prefix.sym.type`.
    pub(crate) fn singleton(&mut self, prefix: Type, sym: Sym) -> Type {
        let flags = self.flags(sym);
        let prefix = if flags.has(Flags::STATIC | Flags::LOCAL) { Type::NO_PREFIX } else { prefix };
        let own = if flags.has(Flags::LOCAL) { Contents::FREE.with(Contents::LOCAL) } else { Contents::NONE };
        self.types.intern_reference(TypeKind::Singleton(prefix, sym), own)
    }

    /// The type of `this` in `class`. In an object that is the object's own path, so that the two are one type.
    pub(crate) fn this_type(&mut self, class: Sym) -> Type {
        match self.symbols[class].partner {
            Some(object) => {
                let prefix = self.own_prefix(object);
                self.singleton(prefix, object)
            }
            None => {
                let own = if self.flags(class).has(Flags::LOCAL) { Contents::LOCAL } else { Contents::NONE };
                self.types.intern_reference(TypeKind::This(class), own)
            }
        }
    }

    /// The prefix that `sym` has where it is defined.
    pub(crate) fn own_prefix(&mut self, sym: Sym) -> Type {
        let Symbol { owner, flags, .. } = self.symbols[sym];
        let is_member = self.is_kind(owner, SymbolKind::Class) && !flags.has(Flags::STATIC | Flags::LOCAL);
        if is_member { self.this_type(owner) } else { Type::NO_PREFIX }
    }

    /// `class[args]`.
    pub fn class_type(&mut self, class: Sym, args: &[Type]) -> Type {
        let prefix = self.own_prefix(class);
        let constructor = self.named(prefix, class);
        self.applied(constructor, args)
    }

    /// The class applied to its own type parameters.
    pub fn own_type(&mut self, class: Sym) -> Type {
        if let Some(known) = self.definitions[class].class.as_ref().and_then(|info| info.own_type) {
            return known;
        }
        let args: Types = self.type_params(class).iter().map(|&param| self.parameter_type(param)).collect();
        let ty = self.class_type(class, &args);
        if let Some(info) = &mut self.definitions[class].class {
            info.own_type = Some(ty);
        }
        ty
    }

    pub(crate) fn applied(&mut self, constructor: Type, args: &[Type]) -> Type {
        if args.is_empty() {
            return constructor;
        }
        let constructor = self.resolve(constructor);
        match self.types.kind(constructor) {
            TypeKind::Error | TypeKind::Unknown => return constructor,
            TypeKind::Named(_, Sym::ANY | Sym::NOTHING) => return constructor,
            TypeKind::Lambda(params, body) => {
                let params = self.bound_symbols(params);
                let expansion = self.substitute(body, &Substitution::of(&params, args));
                return self.as_alias_application(constructor, &params, args, expansion);
            }
            TypeKind::And(..) | TypeKind::Or(..) | TypeKind::SoftOr(..) | TypeKind::Bounds(..) => {
                return self.map_parts(constructor, &mut |t, part| t.applied(part, args));
            }
            _ => {}
        }
        if args.iter().any(|&arg| self.types.depth(arg) >= MAX_TYPE_DEPTH) && !self.pass_limit(Limit::TypeDepth) {
            return Type::ERROR;
        }
        let args = self.types.intern_list(args);
        self.types.intern(TypeKind::Applied(constructor, args))
    }

    /// `head *: tail` as a `TupleN`, if the tail's length is known.
    pub(super) fn consed_tuple(&mut self, args: &[Type]) -> Option<Type> {
        let &[head, tail] = args else { return None };
        let tail = self.resolve(tail);
        let mut elements = if tail == self.tuple_type(&[]) {
            Types::new()
        } else {
            // The tails of an `A <: Int *: A` never end.
            self.caches.open_tails += 1;
            let elements = (self.caches.open_tails < MAX_ARITY).then(|| self.tuple_elements(tail));
            self.caches.open_tails -= 1;
            elements??
        };
        elements.insert(0, head);
        (elements.len() <= MAX_ARITY).then(|| self.tuple_type(&elements))
    }

    /// The symbols that a lambda or a dependent function binds.
    pub(crate) fn bound_symbols(&self, params: TypeList) -> crate::naming::Syms {
        let symbol = |ty| match self.types.kind(ty) {
            TypeKind::Named(_, sym) | TypeKind::Singleton(_, sym) => Some(sym),
            _ => None,
        };
        self.types.list(params).into_iter().filter_map(symbol).collect()
    }

    /// `[params] =>> body`. `[A] =>> List[A]` is just `List`.
    pub(crate) fn lambda_type(&mut self, params: &[Sym], body: Type) -> Type {
        if params.is_empty() {
            return body;
        }
        let references: Types = params.iter().map(|&param| self.parameter_type(param)).collect();
        let list = self.types.intern_list(&references);
        match self.types.kind(body) {
            TypeKind::Applied(constructor, args)
                if args == list && !params.iter().any(|&param| self.narrows_alias(param)) =>
            {
                constructor
            }
            _ => self.types.intern(TypeKind::Lambda(list, body)),
        }
    }

    /// Whether `param` is one of an alias, and has bounds that the aliased constructor may lack.
    fn narrows_alias(&self, param: Sym) -> bool {
        self.flags(self.owner(param)).only(Flags::ALIAS | Flags::LIBRARY) == Flags::ALIAS
            && matches!(&self.definitions[param].origin, crate::naming::Origin::TypeParameter(tree) if tree.bounds.lower.is_some() || tree.bounds.upper.is_some())
    }

    /// `constructor` applied to `fixed`, and still waiting for the rest of its arguments.
    pub(crate) fn partly_applied(&mut self, constructor: Type, fixed: &[Type]) -> Type {
        if fixed.is_empty() {
            return constructor;
        }
        let params = self.constructor_params(constructor);
        let open: Vec<Sym> = params.iter().skip(fixed.len()).map(|&param| self.placeholder(param)).collect();
        let mut args = Types::from_slice(fixed);
        args.extend(open.iter().map(|&param| self.parameter_type(param)));
        let body = self.applied(constructor, &args);
        self.lambda_type(&open, body)
    }

    fn placeholder(&mut self, param: Sym) -> Sym {
        if let Some(&placeholder) = self.caches.placeholders.get(&param) {
            return placeholder;
        }
        let Symbol { name, flags, .. } = self.symbols[param];
        let placeholder = self.new_symbol(name, SymbolKind::TypeParameter, Sym::ROOT, flags, Span::NONE);
        self.caches.placeholders.insert(param, placeholder);
        placeholder
    }

    pub(crate) fn bounds_type(&mut self, lower: Type, upper: Type) -> Type {
        let (lower, upper) = (self.as_bounds(lower).0, self.as_bounds(upper).1);
        self.types.intern(TypeKind::Bounds(lower, upper))
    }

    /// `?`, with no bounds.
    pub(crate) fn wildcard(&mut self) -> Type {
        self.bounds_type(Type::NOTHING, Type::ANY)
    }

    /// A new abstract type, which stands for one that only the running program knows.
    pub(crate) fn skolem(&mut self, name: Name, lower: Type, upper: Type) -> Sym {
        let owner = self.scopes[self.scope].owner;
        let sym = self.new_symbol(name, SymbolKind::TypeParameter, owner, Flags::SKOLEM | Flags::LOCAL, Span::NONE);
        let bounds = self.bounds_type(lower, upper);
        self.definitions[sym].set_type(bounds);
        sym
    }

    /// `left & right`, simplified only where that needs no comparison.
    pub(crate) fn and(&mut self, left: Type, right: Type) -> Type {
        match (left, right) {
            _ if left == right => left,
            (Type::ANY | Type::UNKNOWN, other) | (other, Type::ANY | Type::UNKNOWN) => other,
            (Type::NOTHING, _) | (_, Type::NOTHING) => Type::NOTHING,
            _ => self.types.intern(TypeKind::And(left, right)),
        }
    }

    /// `left | right`, simplified likewise.
    pub(crate) fn or(&mut self, left: Type, right: Type) -> Type {
        match (left, right) {
            _ if left == right => left,
            (Type::NOTHING, other) | (other, Type::NOTHING) => other,
            (Type::ANY, _) | (_, Type::ANY) => Type::ANY,
            _ => self.types.intern(TypeKind::Or(left, right)),
        }
    }

    pub(crate) fn function_type(&mut self, family: Family, params: &[Type], result: Type) -> Type {
        let class = self.family_class(family, params.len());
        let args: Types = params.iter().copied().chain([result]).collect();
        self.class_type(class, &args)
    }

    pub(crate) fn tuple_type(&mut self, elements: &[Type]) -> Type {
        if elements.is_empty() {
            let empty = self.find_object("scala.EmptyTuple");
            return empty.map_or(Type::ERROR, |object| self.singleton(Type::NO_PREFIX, object));
        }
        let (front, last) = elements.split_at(elements.len().saturating_sub(MAX_ARITY));
        if !front.is_empty() {
            let last = self.tuple_type(last);
            return front.iter().rfold(last, |tail, &head| self.core_type(Core::TupleCons, &[head, tail]));
        }
        let class = self.family_class(Family::Tuple, elements.len());
        self.class_type(class, elements)
    }

    pub(crate) fn literal_type(&mut self, literal: &Literal) -> Type {
        match literal {
            Literal::Unit => Type::UNIT,
            Literal::Null => Type::NULL,
            _ => self.types.intern_constant(Constant(literal.clone())),
        }
    }

    pub(crate) fn string_type(&mut self) -> Type {
        self.core_type(Core::String, &[])
    }

    pub(crate) fn object_type(&mut self) -> Type {
        self.core_type(Core::Object, &[])
    }
}
