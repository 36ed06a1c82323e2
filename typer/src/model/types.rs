//! Static types, interned, so that equal structure means equal index. The one exception is [`TypeTable::twin`].
//!
//! There are no method types: a method's parameters are symbols, and a call maps their types one at a time. Aliases
//! are expanded when a reference to one is made, so a [`TypeKind::Named`] is never an alias.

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
    /// A twin: the expansion of an alias, by an index that tells which.
    pub const ALIAS: Contents = Contents(1 << 5);

    pub const fn has(self, other: Contents) -> bool {
        self.0 & other.0 != 0
    }

    pub const fn with(self, other: Contents) -> Contents {
        Contents(self.0 | other.0)
    }
}

/// Its hashing has no seed, so every run is the same.
pub type Map<K, V> = std::collections::HashMap<K, V, FixedState>;
pub type FixedState = rustc_hash::FxBuildHasher;

pub struct TypeTable {
    /// Each type, with how deep its arguments are nested.
    entries: Vec<(TypeKind, Contents, u16)>,
    /// The type that is just a symbol, or `NO_PREFIX` if it has not been made. A symbol is a type or a term.
    by_symbol: Vec<Type>,
    by_variable: Vec<Type>,
    /// All the others.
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
            by_symbol: Vec::new(),
            by_variable: Vec::new(),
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

    pub(crate) fn depth(&self, ty: Type) -> u16 {
        self.entries[ty.0 as usize].2
    }

    pub fn intern(&mut self, kind: TypeKind) -> Type {
        self.intern_reference(kind, Contents::NONE)
    }

    /// Interns a type whose symbol contributes `own` to its contents.
    #[inline]
    pub fn intern_reference(&mut self, kind: TypeKind, own: Contents) -> Type {
        if let TypeKind::Named(Type::NO_PREFIX, sym) | TypeKind::Singleton(Type::NO_PREFIX, sym) = kind
            && let Some(&ty) = self.by_symbol.get(sym.index())
            && self.kind(ty) == kind
        {
            return ty;
        }
        self.find_or_add(kind, own)
    }

    fn find_or_add(&mut self, kind: TypeKind, own: Contents) -> Type {
        let next = Type(self.entries.len() as u32);
        let ty = match kind {
            TypeKind::Var(var) => claim(&mut self.by_variable, var.0, next),
            TypeKind::Named(Type::NO_PREFIX, sym) | TypeKind::Singleton(Type::NO_PREFIX, sym)
                if claim(&mut self.by_symbol, sym.0, next) == next =>
            {
                next
            }
            _ => *self.by_kind.entry(kind).or_insert(next),
        };
        if ty == next {
            let mut contents = own.with(match kind {
                TypeKind::Error => Contents::ERROR,
                TypeKind::Unknown => Contents::UNKNOWN,
                TypeKind::Var(_) => Contents::VAR,
                TypeKind::This(_) => Contents::FREE,
                _ => Contents::NONE,
            });
            let mut depth = 0;
            for part in self.parts(kind).iter() {
                let (_, inner, inner_depth) = self.entries[part.0 as usize];
                (contents, depth) = (contents.with(inner), depth.max(inner_depth));
            }
            self.entries.push((kind, contents, depth.saturating_add(matches!(kind, TypeKind::Applied(..)).into())));
        }
        ty
    }

    /// A new index for the structure of `ty`, which also depends on `args`.
    pub fn twin(&mut self, ty: Type, args: &[Type]) -> Type {
        let (kind, own, depth) = self.entries[ty.0 as usize];
        let contents = args.iter().fold(own, |all, arg| all.with(self.entries[arg.0 as usize].1));
        self.entries.push((kind, contents.with(Contents::ALIAS), depth));
        Type(self.entries.len() as u32 - 1)
    }

    /// The types directly inside one, other than the parameters that it binds.
    pub fn parts(&self, kind: TypeKind) -> Types {
        use TypeKind::*;
        match kind {
            NoPrefix | Error | Unknown | This(_) | Constant(_) | Var(_) => Types::new(),
            Named(part, _)
            | Singleton(part, _)
            | Lambda(_, part)
            | DependentFunction(_, part)
            | PolyFunction(part)
            | ByName(part) => Types::from_buf_and_len([part; 4], 1),
            And(a, b) | Or(a, b) | SoftOr(a, b) | Bounds(a, b) | Refined(a, _, b) => {
                Types::from_buf_and_len([a, b, b, b], 2)
            }
            Applied(constructor, args) => match *self.slice(args) {
                [a] => Types::from_buf_and_len([constructor, a, a, a], 2),
                [a, b] => Types::from_buf_and_len([constructor, a, b, b], 3),
                ref args => Types::from_vec([&[constructor], args].concat()),
            },
        }
    }

    pub fn intern_list(&mut self, types: &[Type]) -> TypeList {
        if let Some(&list) = self.lists.get(types) {
            return list;
        }
        let list = TypeList { start: self.elements.len() as u32, length: types.len() as u32 };
        self.elements.extend_from_slice(types);
        self.lists.insert(Types::from_slice(types), list);
        list
    }

    pub fn list(&self, list: TypeList) -> Types {
        match *self.slice(list) {
            [a] => Types::from_buf_and_len([a; 4], 1),
            [a, b] => Types::from_buf_and_len([a, b, b, b], 2),
            ref types => Types::from_slice(types),
        }
    }

    pub fn slice(&self, list: TypeList) -> &[Type] {
        &self.elements[list.start as usize..][..list.length as usize]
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

/// The entry of a dense index, which becomes `ty` if it was vacant.
fn claim(index: &mut Vec<Type>, key: u32, ty: Type) -> Type {
    if index.len() <= key as usize {
        index.resize(key as usize + 1, Type::NO_PREFIX);
    }
    let entry = &mut index[key as usize];
    if *entry == Type::NO_PREFIX {
        *entry = ty;
    }
    *entry
}
