//! What lowering asks of a type in order to keep all of it, where [`RuntimeType`] keeps only what decides how its
//! values are stored.

use riser_syntax::Span;

use crate::Typer;
use crate::builtins::Core;
use crate::model::*;

/// One level of a type, with singletons widened, opaque types expanded and refinements dropped.
pub enum ExactType {
    Any,
    AnyRef,
    AnyVal,
    Matchable,
    Null,
    /// A class with its arguments, a primitive, or Nothing.
    Class(Type),
    Union(Type, Type),
    Intersection(Type, Type),
    /// The lower bound, and the upper.
    Wildcard(Type, Type),
    /// A type constructor's parameters, and its body.
    Lambda(Vec<Sym>, Type),
    /// A type parameter, an abstract type member or a skolem.
    Abstract {
        prefix: Type,
        sym: Sym,
        args: Types,
    },
}

impl Typer {
    pub fn exact_type(&mut self, ty: Type) -> ExactType {
        let ty = self.resolve(ty);
        let (constructor, args) = self.split_application(ty);
        let next = match self.types.kind(constructor) {
            TypeKind::Named(prefix, sym) if self.flags(sym).has(Flags::OPAQUE) => {
                self.behind_opaque(prefix, sym, &args)
            }
            TypeKind::Named(_, Sym::ANY | Sym::SINGLETON) => return ExactType::Any,
            TypeKind::Named(_, Sym::ANY_VAL) => return ExactType::AnyVal,
            TypeKind::Named(_, Sym::MATCHABLE) => return ExactType::Matchable,
            TypeKind::Named(_, Sym::NULL) => return ExactType::Null,
            TypeKind::Named(_, class) if self.is_kind(class, SymbolKind::Class) => {
                let params = self.type_params(class);
                return match args.len() {
                    0 if self.is_core(class, Core::Object) => ExactType::AnyRef,
                    0 if !params.is_empty() => {
                        let args: Types = params.iter().map(|&param| self.parameter_type(param)).collect();
                        ExactType::Lambda(params.to_vec(), self.applied(ty, &args))
                    }
                    // `A *: B *: EmptyTuple` is `(A, B)`.
                    _ => ExactType::Class(self.upper(ty).unwrap_or(ty)),
                };
            }
            TypeKind::Named(prefix, sym) => return ExactType::Abstract { prefix, sym, args },
            TypeKind::Bounds(lower, upper) => return ExactType::Wildcard(lower, upper),
            TypeKind::Lambda(params, body) => return ExactType::Lambda(self.bound_symbols(params).to_vec(), body),
            TypeKind::And(left, right) => return ExactType::Intersection(left, right),
            TypeKind::Or(left, right) | TypeKind::SoftOr(left, right) => return ExactType::Union(left, right),
            TypeKind::Var(_) | TypeKind::NoPrefix | TypeKind::Error | TypeKind::Unknown => return ExactType::Any,
            TypeKind::PolyFunction(lambda) => self.upper(lambda).unwrap_or(Type::ANY),
            _ => self.upper(ty).unwrap_or(Type::ANY),
        };
        self.exact_type(next)
    }

    /// The lower and the upper bound of an [`ExactType::Abstract`].
    pub fn abstract_bounds(&mut self, prefix: Type, sym: Sym, args: &[Type]) -> (Type, Type) {
        let (lower, upper) = self.bounds_of(prefix, sym);
        (self.applied(lower, args), self.applied(upper, args))
    }

    /// Whether any of these parameters or skolems occurs in a type.
    pub fn depends_on(&mut self, ty: Type, params: &[Sym]) -> bool {
        let widened = self.widen(ty);
        self.mentions_any_of(widened, params)
    }

    /// The type parameters of a polymorphic function type, and none for any other.
    pub fn function_parameters(&mut self, ty: Type) -> Vec<Sym> {
        match self.types.kind(ty) {
            TypeKind::PolyFunction(lambda) => self.constructor_params(lambda).to_vec(),
            _ => Vec::new(),
        }
    }

    /// The parents that a class is declared with.
    pub fn declared_parents(&mut self, class: Sym) -> Vec<Type> {
        self.parents(class).to_vec()
    }

    /// Whether code outside the class's own package is kept from naming it.
    pub fn is_restricted(&self, class: Sym) -> bool {
        self.symbols.owners(class).any(|sym| {
            self.flags(sym).has(Flags::PRIVATE | Flags::PROTECTED | Flags::LOCAL)
                || self.definitions[sym].within.is_some()
        })
    }

    /// Whether a class extends `Any` and not `AnyRef`, as a value class or a universal trait does.
    pub fn is_outside_any_ref(&mut self, class: Sym) -> bool {
        let object = self.core(Core::Object);
        !self.derives_from(class, object)
    }

    /// A tuple's `*:` with its arguments, in terms of its own type parameters.
    pub fn cons_parent(&mut self, class: Sym) -> Option<(Sym, [Type; 2])> {
        let own = self.own_type(class);
        let elements = self.family_args(own, crate::builtins::Family::Tuple)?;
        let (&head, tail) = elements.split_first()?;
        Some((self.core(Core::TupleCons), [head, self.tuple_type(tail)]))
    }

    /// Marks the skolems from `first` on as brought in by a user's pattern, by giving them its span.
    pub(crate) fn note_hidden_types(&mut self, first: Sym, pattern: Span) {
        for sym in (first.0..self.symbols.next().0).map(Sym) {
            let Symbol { flags, span, .. } = &mut self.symbols[sym];
            if flags.has(Flags::SKOLEM) && !flags.has(Flags::SYNTHETIC | Flags::LIBRARY) && span.is_none() {
                *span = pattern;
            }
        }
    }

    /// The *hidden type* that `ty` is: a skolem that a pattern has brought in, and whose span is that pattern's.
    pub fn hidden_type(&mut self, ty: Type) -> Option<Sym> {
        let widened = self.widen(ty);
        let TypeKind::Named(_, sym) = self.types.kind(widened) else { return None };
        (self.flags(sym).has(Flags::SKOLEM) && !self.symbols[sym].span.is_none()).then_some(sym)
    }
}
