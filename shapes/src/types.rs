//! Run-time types, interned as a graph.
//!
//! Equal types have equal indices, and a type refers to its arguments by index, so `(A, A)` nested 200 deep takes
//! 200 entries. A type that mentions a parameter is a *type node*: generic code carries it, and evaluates it in an
//! environment, which is the list of that code's type arguments.

use ahash::AHashMap;
use smallvec::SmallVec;

use crate::{ClassId, Kind, Rep, Special};

/// The value of a deeper node is kept, since an inferred type can be exponentially larger than its graph.
const MAX_REWALKED_DEPTH: u32 = 3;

/// An interned type, or type node.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Type(u32);

impl Type {
    /// The type of a class that every engine knows (a constant of [`ClassId`]), with no arguments.
    pub const fn known(class: ClassId) -> Type {
        assert!(class.0 < ClassId::FIRST_FREE.0);
        Type(class.0)
    }

    pub const OBJECT: Type = Type::known(ClassId::OBJECT);

    /// The primitive type with this representation, or Object.
    pub const fn of(rep: Rep) -> Type {
        Type::known(ClassId::of(rep))
    }

    pub fn index(self) -> u32 {
        self.0
    }
}

/// An interned list of types.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct TypeList(u32);

impl TypeList {
    pub const EMPTY: TypeList = TypeList(0);
}

/// What a type node does with the argument of its parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Form {
    /// Passes it on as it is.
    Exact,
    /// Passes it on with a boxed representation, because the parameter may hold foreign values such as null.
    Boxed,
    /// Keeps only how an array stores it: as a primitive other than Unit, or else as Object.
    Storage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TypeData {
    /// A class applied to arguments. `boxed` is set only on a primitive that is represented by references.
    Class { class: ClassId, args: TypeList, boxed: bool },
    /// An entry of the environment.
    Param { index: u16, form: Form },
}

#[derive(Clone, Copy, Default)]
struct Summary {
    depth: u32,
    /// How long an environment must be to evaluate it: 0 if it mentions no parameter.
    env_size: u16,
    /// How many of its parts, counted as a tree, are or contain a parameter of a type lambda around it.
    holes: u16,
}

/// The interner of types and of their lists.
pub struct Types {
    types: Vec<(TypeData, Summary)>,
    type_ids: AHashMap<TypeData, Type>,
    lists: Vec<(SmallVec<[Type; 4]>, Summary)>,
    list_ids: AHashMap<SmallVec<[Type; 4]>, TypeList>,
    /// What each deep list of nodes has come to in an environment.
    evaluated: AHashMap<(TypeList, TypeList), TypeList>,
}

impl Default for Types {
    fn default() -> Self {
        let mut types = Types {
            types: Vec::new(),
            type_ids: AHashMap::default(),
            lists: Vec::new(),
            list_ids: AHashMap::default(),
            evaluated: AHashMap::default(),
        };
        types.list(&[]);
        for class in 0..ClassId::FIRST_FREE.0 {
            types.class(ClassId(class), TypeList::EMPTY);
        }
        types
    }
}

impl Types {
    pub fn class(&mut self, class: ClassId, args: TypeList) -> Type {
        self.intern(TypeData::Class { class, args, boxed: false })
    }

    pub fn applied(&mut self, class: ClassId, args: &[Type]) -> Type {
        let args = self.list(args);
        self.class(class, args)
    }

    pub fn array_of(&mut self, element: Type) -> Type {
        self.applied(ClassId::ARRAY, &[element])
    }

    pub fn param(&mut self, index: u16, form: Form) -> Type {
        self.intern(TypeData::Param { index, form })
    }

    /// The same type, represented by references.
    pub fn boxed(&mut self, ty: Type) -> Type {
        match self.data(ty) {
            TypeData::Class { class, args, .. } if class.primitive().is_some() => {
                self.intern(TypeData::Class { class, args, boxed: true })
            }
            TypeData::Class { .. } => ty,
            TypeData::Param { index, .. } => self.param(index, Form::Boxed),
        }
    }

    pub fn list(&mut self, types: &[Type]) -> TypeList {
        if let Some(&list) = self.list_ids.get(types) {
            return list;
        }
        let summary = types.iter().map(|ty| self.types[ty.0 as usize].1).fold(Summary::default(), |all, one| Summary {
            depth: all.depth.max(one.depth),
            env_size: all.env_size.max(one.env_size),
            holes: all.holes.saturating_add(one.holes),
        });
        let list = TypeList(self.lists.len() as u32);
        self.lists.push((types.into(), summary));
        self.list_ids.insert(types.into(), list);
        list
    }

    pub fn concat(&mut self, first: TypeList, second: TypeList) -> TypeList {
        let all: SmallVec<[Type; 8]> = self.items(first).iter().chain(self.items(second)).copied().collect();
        self.list(&all)
    }

    pub fn data(&self, ty: Type) -> TypeData {
        self.types[ty.0 as usize].0
    }

    /// The type with this [`Type::index`], if there is one.
    pub fn at(&self, index: u32) -> Option<Type> {
        ((index as usize) < self.types.len()).then_some(Type(index))
    }

    pub fn items(&self, list: TypeList) -> &[Type] {
        &self.lists[list.0 as usize].0
    }

    /// The class and the arguments of a type. A parameter counts as Object.
    pub fn parts(&self, ty: Type) -> (ClassId, TypeList) {
        match self.data(ty) {
            TypeData::Class { class, args, .. } => (class, args),
            TypeData::Param { .. } => (ClassId::OBJECT, TypeList::EMPTY),
        }
    }

    /// The element type, if this is an array type that has one.
    pub fn element(&self, ty: Type) -> Option<Type> {
        let (class, args) = self.parts(ty);
        self.items(args).first().copied().filter(|_| class == ClassId::ARRAY)
    }

    /// Whether the type mentions a parameter.
    pub fn is_open(&self, ty: Type) -> bool {
        self.env_size(ty) > 0
    }

    pub fn is_list_open(&self, list: TypeList) -> bool {
        self.lists[list.0 as usize].1.env_size > 0
    }

    /// The length of the shortest environment that has every parameter of a type.
    pub fn env_size(&self, ty: Type) -> u16 {
        self.types[ty.0 as usize].1.env_size
    }

    /// How deeply the deepest of the types nests: 1 for `Int`, 2 for `List[Int]`.
    pub fn depth(&self, list: TypeList) -> u32 {
        self.lists[list.0 as usize].1.depth
    }

    pub(crate) fn depth_of(&self, ty: Type) -> u32 {
        self.types[ty.0 as usize].1.depth
    }

    pub(crate) fn holes_in(&self, ty: Type) -> u16 {
        self.types[ty.0 as usize].1.holes
    }

    /// The representation of a closed type's values.
    pub fn rep(&self, ty: Type) -> Rep {
        match self.data(ty) {
            TypeData::Class { class, boxed: false, .. } => class.primitive().unwrap_or(Rep::Ref),
            _ => Rep::Ref,
        }
    }

    /// What `kind` stands for in `env`: never [`Kind::Param`].
    pub fn kind_in(&self, kind: Kind, env: TypeList) -> Kind {
        match kind {
            Kind::Param(index) => Kind::of(self.rep(self.items(env)[index as usize])),
            _ => kind,
        }
    }

    pub fn rep_in(&self, kind: Kind, env: TypeList) -> Rep {
        self.kind_in(kind, env).rep().unwrap_or(Rep::Ref)
    }

    /// Evaluates a type node. This walks the node's graph, and never the arguments.
    pub fn evaluate(&mut self, node: Type, env: TypeList) -> Type {
        if !self.is_open(node) {
            return node;
        }
        match self.data(node) {
            TypeData::Class { class, args, .. } => {
                let args = self.evaluate_list(args, env);
                if class.special() == Some(Special::Application) { self.reduce(args) } else { self.class(class, args) }
            }
            TypeData::Param { index, form } => {
                let argument = self.items(env)[index as usize];
                match form {
                    Form::Exact => argument,
                    Form::Boxed => self.boxed(argument),
                    Form::Storage if self.rep(argument) == Rep::Unit => Type::OBJECT,
                    Form::Storage => Type::of(self.rep(argument)),
                }
            }
        }
    }

    pub fn evaluate_list(&mut self, nodes: TypeList, env: TypeList) -> TypeList {
        if !self.is_list_open(nodes) {
            return nodes;
        }
        let is_deep = self.depth(nodes) > MAX_REWALKED_DEPTH;
        if is_deep && let Some(&known) = self.evaluated.get(&(nodes, env)) {
            return known;
        }
        let mut items = self.lists[nodes.0 as usize].0.clone();
        for item in &mut items {
            *item = self.evaluate(*item, env);
        }
        let list = self.list(&items);
        if is_deep {
            self.evaluated.insert((nodes, env), list);
        }
        list
    }

    /// The type as the JVM knows it: only arrays keep an argument, and an array of Unit is one of its box. A test
    /// that only `riser.reflect` can ask for is left as it is.
    pub fn erase(&mut self, ty: Type) -> Type {
        if matches!(self.parts(ty).0.special(), Some(Special::Exactly | Special::Conformance)) {
            return ty;
        }
        let (class, dimensions) = self.erased_parts(ty);
        let innermost = self.class(class, TypeList::EMPTY);
        (0..dimensions).fold(innermost, |element, _| self.array_of(element))
    }

    /// The class that is left of a type, and how many arrays are around it.
    pub(crate) fn erased_parts(&self, mut ty: Type) -> (ClassId, u32) {
        let mut dimensions = 0;
        loop {
            let (class, args) = self.parts(ty);
            ty = match (class.special(), self.items(args)) {
                (Some(Special::Union | Special::Intersection | Special::Wildcard), &[erasure, ..]) => erasure,
                (Some(_), _) => return (ClassId::OBJECT, dimensions),
                (None, &[element]) if class == ClassId::ARRAY => {
                    dimensions += 1;
                    element
                }
                _ if class == ClassId::UNIT && dimensions > 0 => return (ClassId::boxed(Rep::Unit), dimensions),
                _ => return (class, dimensions),
            };
        }
    }

    fn intern(&mut self, data: TypeData) -> Type {
        *self.type_ids.entry(data).or_insert_with(|| {
            let summary = match data {
                TypeData::Class { class, args, .. } => {
                    let inner = self.lists[args.0 as usize].1;
                    let holes = match class.special() {
                        Some(Special::Hole) => 1,
                        Some(Special::Lambda) => 0,
                        _ => inner.holes.saturating_add((inner.holes > 0).into()),
                    };
                    Summary { depth: inner.depth + 1, env_size: inner.env_size, holes }
                }
                TypeData::Param { index, .. } => Summary { depth: 1, env_size: index + 1, holes: 0 },
            };
            self.types.push((data, summary));
            Type(self.types.len() as u32 - 1)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const PAIR: ClassId = ClassId::FIRST_FREE;

    #[test]
    fn a_type_that_doubles_in_size_grows_by_one_entry() {
        let mut types = Types::default();
        let param = types.param(0, Form::Exact);
        let node = types.applied(PAIR, &[param, param]);
        let before = types.types.len();
        let mut env = types.list(&[Type::of(Rep::Int)]);
        for _ in 0..200 {
            let next = types.evaluate(node, env);
            env = types.list(&[next]);
        }
        assert_eq!((types.depth(env), types.types.len() - before), (201, 200));
    }

    #[test]
    fn a_node_that_doubles_in_size_is_evaluated_as_a_graph() {
        let mut types = Types::default();
        let [node, expected] = [types.param(1, Form::Exact), Type::of(Rep::Int)]
            .map(|leaf| (0..200).fold(leaf, |half, _| types.applied(PAIR, &[half, half])));
        let env = types.list(&[Type::OBJECT, Type::of(Rep::Int)]);
        assert_eq!((types.env_size(node), types.evaluate(node, env)), (2, expected));
    }

    #[test]
    fn forms_choose_the_representation() {
        let mut types = Types::default();
        let env = types.list(&[Type::of(Rep::Long), Type::of(Rep::Unit)]);
        let mut rep = |index, form| {
            let node = types.param(index, form);
            let ty = types.evaluate(node, env);
            (types.parts(ty).0, types.rep(ty))
        };
        assert_eq!(rep(0, Form::Exact), (ClassId::of(Rep::Long), Rep::Long));
        assert_eq!(rep(0, Form::Boxed), (ClassId::of(Rep::Long), Rep::Ref));
        assert_eq!(rep(0, Form::Storage), (ClassId::of(Rep::Long), Rep::Long));
        assert_eq!(rep(1, Form::Storage), (ClassId::OBJECT, Rep::Ref));
    }
}
