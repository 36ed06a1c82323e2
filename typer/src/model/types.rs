//! Static types, interned, so that equal structure means equal index.
//!
//! There are no method types: a method's parameters are symbols, and a call maps their types one at a time. Aliases
//! are expanded when a reference to one is made, so a [`TypeKind::Named`] is never an alias.

use std::hash::BuildHasher;

use ahash::RandomState;
use riser_syntax::Name;
use smallvec::SmallVec;

use super::{Constant, Sym};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct Type(pub(crate) u32);

impl Type {
    /// The prefix of a reference that needs none: to something static, local, or a type parameter.
    pub const NO_PREFIX: Type = Type(0);
    /// The type of whatever has been reported as wrong. It conforms both ways, so that nothing more is reported.
    pub const ERROR: Type = Type(1);
    /// An expected type, or a part of one, that is not known.
    pub const UNKNOWN: Type = Type(2);
}

pub type Types = SmallVec<[Type; 4]>;

/// An interned list of types.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct TypeList {
    start: u32,
    length: u32,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct ConstantId(u32);

/// An inference variable.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct Var(pub(crate) u32);

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum TypeKind {
    NoPrefix,
    Error,
    Unknown,
    /// A class, abstract type or type parameter, after its prefix. Without its arguments it is a type constructor.
    Named(Type, Sym),
    /// `prefix.x.type`. It is also the type of `this` in an object.
    Singleton(Type, Sym),
    /// `C.this.type`.
    This(Sym),
    Constant(ConstantId),
    Applied(Type, TypeList),
    And(Type, Type),
    Or(Type, Type),
    /// A union that the typer inferred, and will widen before it gives it to a definition.
    SoftOr(Type, Type),
    /// A wildcard argument, or what is known of an abstract type: its lower and its upper bound.
    Bounds(Type, Type),
    /// `[params] =>> body`, where each parameter is a `Named`.
    Lambda(TypeList, Type),
    /// `parent { type name: bounds }`.
    Refined(Type, Name, Type),
    /// `[T] => (A) => R`, as a `Lambda` whose body is the function type.
    PolyFunction(Type),
    /// `(x: A) => x.R`: the `Singleton`s of the parameters, and the function type that mentions them.
    DependentFunction(TypeList, Type),
    /// `=> T` as an argument of a function type.
    ByName(Type),
    Var(Var),
}

/// What occurs somewhere in a type, so that a traversal can skip the parts that it would not change.
#[derive(Clone, Copy, PartialEq, Eq, Default, Debug)]
pub struct Contents(u8);

impl Contents {
    pub const NONE: Contents = Contents(0);
    pub const VAR: Contents = Contents(1);
    pub const ERROR: Contents = Contents(1 << 1);
    pub const UNKNOWN: Contents = Contents(1 << 2);
    /// A `This`, or a reference to a type parameter or a local: whatever substitution can replace.
    pub const FREE: Contents = Contents(1 << 3);
    /// A reference to something local, other than a type parameter that is written in the source.
    pub const LOCAL: Contents = Contents(1 << 4);
    /// An abstract or opaque type member.
    pub const ABSTRACT: Contents = Contents(1 << 5);

    pub const fn has(self, other: Contents) -> bool {
        self.0 & other.0 != 0
    }

    pub const fn with(self, other: Contents) -> Contents {
        Contents(self.0 | other.0)
    }
}

pub type Map<K, V> = std::collections::HashMap<K, V, FixedState>;

/// Hashing with a fixed seed, so that every run is the same.
#[derive(Clone, Copy, Default)]
pub struct FixedState;

impl BuildHasher for FixedState {
    type Hasher = ahash::AHasher;

    fn build_hasher(&self) -> ahash::AHasher {
        const SEEDS: RandomState = RandomState::with_seeds(1, 2, 3, 4);
        SEEDS.build_hasher()
    }
}

pub struct TypeTable {
    entries: Vec<(TypeKind, Contents)>,
    by_kind: Map<TypeKind, Type>,
    elements: Vec<Type>,
    lists: Map<Types, TypeList>,
    constants: Vec<Constant>,
    constant_ids: Map<Constant, ConstantId>,
}

impl Default for TypeTable {
    fn default() -> TypeTable {
        let mut table = TypeTable {
            entries: Vec::new(),
            by_kind: Map::default(),
            elements: Vec::new(),
            lists: Map::default(),
            constants: Vec::new(),
            constant_ids: Map::default(),
        };
        for kind in [TypeKind::NoPrefix, TypeKind::Error, TypeKind::Unknown] {
            table.intern(kind);
        }
        table
    }
}

impl TypeTable {
    pub fn kind(&self, ty: Type) -> TypeKind {
        self.entries[ty.0 as usize].0
    }

    pub fn contains(&self, ty: Type, contents: Contents) -> bool {
        self.entries[ty.0 as usize].1.has(contents)
    }

    pub fn intern(&mut self, kind: TypeKind) -> Type {
        self.intern_reference(kind, Contents::NONE)
    }

    /// Interns a type whose symbol contributes `own` to its contents.
    pub fn intern_reference(&mut self, kind: TypeKind, own: Contents) -> Type {
        if let Some(&ty) = self.by_kind.get(&kind) {
            return ty;
        }
        let mut contents = own.with(match kind {
            TypeKind::Error => Contents::ERROR,
            TypeKind::Unknown => Contents::UNKNOWN,
            TypeKind::Var(_) => Contents::VAR,
            TypeKind::This(_) => Contents::FREE,
            _ => Contents::NONE,
        });
        for part in self.parts(kind) {
            contents = contents.with(self.entries[part.0 as usize].1);
        }
        let ty = Type(self.entries.len() as u32);
        self.entries.push((kind, contents));
        self.by_kind.insert(kind, ty);
        ty
    }

    /// The types directly inside one, other than the parameters that it binds.
    pub fn parts(&self, kind: TypeKind) -> Types {
        use TypeKind::*;
        match kind {
            NoPrefix | Error | Unknown | This(_) | Constant(_) | Var(_) => Types::new(),
            Named(part, _) | Singleton(part, _) | Lambda(_, part) | DependentFunction(_, part) => [part][..].into(),
            PolyFunction(part) | ByName(part) => [part][..].into(),
            And(a, b) | Or(a, b) | SoftOr(a, b) | Bounds(a, b) | Refined(a, _, b) => [a, b][..].into(),
            Applied(constructor, args) => std::iter::once(constructor).chain(self.list(args)).collect(),
        }
    }

    pub fn intern_list(&mut self, types: &[Type]) -> TypeList {
        if let Some(&list) = self.lists.get(types) {
            return list;
        }
        let list = TypeList { start: self.elements.len() as u32, length: types.len() as u32 };
        self.elements.extend_from_slice(types);
        self.lists.insert(types.into(), list);
        list
    }

    pub fn list(&self, list: TypeList) -> Types {
        Types::from_slice(&self.elements[list.start as usize..][..list.length as usize])
    }

    pub fn intern_constant(&mut self, constant: Constant) -> Type {
        let id = *self.constant_ids.entry(constant).or_insert_with_key(|constant| {
            self.constants.push(constant.clone());
            ConstantId(self.constants.len() as u32 - 1)
        });
        self.intern(TypeKind::Constant(id))
    }

    pub fn constant(&self, id: ConstantId) -> &Constant {
        &self.constants[id.0 as usize]
    }
}
