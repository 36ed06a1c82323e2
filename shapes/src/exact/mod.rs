//! Types as Scala sees them, for `riser.reflect`: with variance, generic parents and the types that are not classes.
//!
//! Nothing here depends on how a value is represented, or on the order in which types were interned, so every mode
//! gets the same answers. A type may nest as deeply as memory allows, and be exponentially larger than its graph, so
//! nothing here recurses on it.

mod hashing;
mod subtyping;
mod text;

use std::sync::Arc;

use ahash::{AHashMap, AHashSet};
use smallvec::SmallVec;

use crate::{ClassId, ClassSource, Rep, Shapes, Special, Tag, Type, TypeList};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variance {
    Invariant,
    Covariant,
    Contravariant,
}

/// How a class is written with its arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Prefix,
    Infix,
    Function,
    Tuple,
    /// `*:`, which is infix unless it makes a whole tuple.
    Cons,
}

/// What a program can learn of a class through its types.
#[derive(Clone, Debug)]
pub struct Description {
    /// The name that the source has for it, with no qualifier.
    pub name: Arc<str>,
    pub notation: Notation,
    /// One for each parameter that it captures, and then for each that it declares.
    pub variances: Vec<Variance>,
    pub captured: usize,
    /// The class whose parameters it captures by being a member of it.
    pub outer: Option<ClassId>,
    /// `AnyRef`, `AnyVal`, or for a universal trait `Matchable`.
    pub top: Special,
    /// A supertype that its ancestors do not give exactly, as a type node: a tuple's `*:`.
    pub also_extends: Option<Type>,
    /// The type node that stands for it if a program cannot name it.
    pub stand_in: Option<Type>,
}

impl Description {
    /// A class of references with no variance.
    pub fn invariant(name: Arc<str>, arity: usize) -> Description {
        Description {
            name,
            notation: Notation::Prefix,
            variances: vec![Variance::Invariant; arity],
            captured: 0,
            outer: None,
            top: Special::AnyRef,
            also_extends: None,
            stand_in: None,
        }
    }
}

/// What has been worked out so far.
#[derive(Default)]
pub(crate) struct Exact {
    /// Whether the ancestors of every linked class keep exact types.
    pub(crate) has_ancestors: bool,
    descriptions: AHashMap<ClassId, Arc<Description>>,
    /// Only the answers that took none of a test's budget, so that no test depends on those before it.
    subtypes: AHashMap<(Type, Type), bool>,
    hashes: AHashMap<Type, i32>,
}

/// The longest tuple that has a class of its own.
const MAX_TUPLE: usize = 22;

type Parts = SmallVec<[Type; 4]>;

/// One level of a closed type.
#[derive(Clone, Copy, PartialEq, Eq)]
enum View {
    Any,
    Nothing,
    /// `AnyRef`, `AnyVal`, `Matchable` or `Null`.
    Named(Special),
    Union(Type, Type),
    Intersection(Type, Type),
    Wildcard {
        upper: Type,
        lower: Type,
    },
    Lambda {
        body: Type,
        arity: usize,
    },
    Hole(usize),
    Class(ClassId),
}

impl Shapes {
    /// The type that the objects of a shape were made with, as a program would name it. A box has its primitive's.
    pub fn type_of_shape(&mut self, source: &mut dyn ClassSource, tag: Tag) -> Type {
        let mut ty = tag.unboxed().map_or(self.get(tag).ty, Type::of);
        while let View::Class(class) = self.view(ty)
            && let Some(node) = self.description(source, class).stand_in
        {
            let args = self.padded_arguments(source, ty);
            ty = self.types.evaluate(node, args);
        }
        if ty == Type::OBJECT { self.types.special(Special::AnyRef, &[]) } else { ty }
    }

    /// The arguments that a type is written with, or the operands of a union or an intersection.
    pub fn written_arguments(&mut self, source: &mut dyn ClassSource, ty: Type) -> Vec<Type> {
        let (ty, operands) = self.simplified(source, ty);
        let View::Class(class) = self.view(ty) else { return operands.into_vec() };
        let (captured, args) = (self.description(source, class).captured, self.padded_arguments(source, ty));
        self.types.items(args)[captured..].to_vec()
    }

    fn view(&self, ty: Type) -> View {
        let (class, args) = self.types.parts(ty);
        match (class.special(), self.types.items(args)) {
            (None, _) if class == ClassId::OBJECT => View::Any,
            (None, _) if class == ClassId::NOTHING => View::Nothing,
            // An array of Unit is one of its box.
            (None, _) if class == ClassId::boxed(Rep::Unit) => View::Class(ClassId::UNIT),
            (None, _) => View::Class(class),
            (Some(Special::Union), &[_, left, right]) => View::Union(left, right),
            (Some(Special::Intersection), &[_, left, right]) => View::Intersection(left, right),
            (Some(Special::Wildcard), &[upper, lower]) => View::Wildcard { upper, lower },
            (Some(Special::Lambda), &[body, ref holes @ ..]) => View::Lambda { body, arity: holes.len() },
            (Some(Special::Hole), position) => View::Hole(position.len()),
            (Some(special), _) => View::Named(special),
        }
    }

    fn description(&mut self, source: &mut dyn ClassSource, class: ClassId) -> Arc<Description> {
        let entry = self.exact.descriptions.entry(class).or_insert_with(|| {
            Arc::new(match class.primitive() {
                Some(rep) => {
                    Description { top: Special::AnyVal, ..Description::invariant(format!("{rep:?}").into(), 0) }
                }
                None => source.describe(&mut self.types, class),
            })
        });
        entry.clone()
    }

    /// One argument for each parameter of a class type. Those that erasure has taken are wildcards.
    fn padded_arguments(&mut self, source: &mut dyn ClassSource, ty: Type) -> TypeList {
        let View::Class(class) = self.view(ty) else { return TypeList::EMPTY };
        let (args, arity) = (self.types.parts(ty).1, self.description(source, class).variances.len());
        if self.types.items(args).len() == arity {
            return args;
        }
        let mut padded = Parts::from_slice(self.types.items(args));
        padded.resize(arity, self.types.unknown());
        self.types.list(&padded)
    }

    /// The `(A, B)` that `A *: Tuple1[B]` is, once evaluation has put a whole tuple after a `*:`.
    fn as_tuple(&mut self, source: &mut dyn ClassSource, mut ty: Type) -> Option<Type> {
        let mut elements = Parts::new();
        while let View::Class(class) = self.view(ty) {
            match (self.description(source, class).notation, self.types.items(self.types.parts(ty).1)) {
                (Notation::Cons, &[head, tail]) if elements.len() < MAX_TUPLE => {
                    elements.push(head);
                    ty = tail;
                }
                (notation, rest) if !elements.is_empty() => {
                    elements.extend_from_slice(rest);
                    let is_whole = notation == Notation::Tuple || source.tuple_class(0) == Some(class);
                    let class = is_whole.then(|| source.tuple_class(elements.len()))??;
                    return Some(self.types.applied(class, &elements));
                }
                _ => break,
            }
        }
        None
    }

    fn upper_bound(&self, mut ty: Type) -> Type {
        while let View::Wildcard { upper, .. } = self.view(ty) {
            ty = upper;
        }
        ty
    }

    fn lower_bound(&self, mut ty: Type) -> Type {
        while let View::Wildcard { lower, .. } = self.view(ty) {
            ty = lower;
        }
        ty
    }

    /// A union or an intersection without the operands that add nothing: the type, and two or more operands. For any
    /// other type, or if only one operand is left, that and no operands.
    fn simplified(&mut self, source: &mut dyn ClassSource, mut ty: Type) -> (Type, Parts) {
        loop {
            let is_union = match self.view(ty) {
                View::Union(..) => true,
                View::Intersection(..) => false,
                _ => return (self.as_tuple(source, ty).unwrap_or(ty), Parts::new()),
            };
            let (mut pending, mut seen, mut kept) = (vec![ty], AHashSet::default(), Parts::new());
            while let Some(next) = pending.pop() {
                match (self.view(next), is_union) {
                    _ if !seen.insert(next) => {}
                    (View::Union(left, right), true) | (View::Intersection(left, right), false) => {
                        pending.extend([right, left]);
                    }
                    _ => {
                        let mut covers = |wide, narrow| match is_union {
                            true => self.is_subtype(source, narrow, wide),
                            false => self.is_subtype(source, wide, narrow),
                        };
                        if !kept.iter().any(|&earlier| covers(earlier, next)) {
                            kept.retain(|&mut earlier| !covers(next, earlier));
                            kept.push(next);
                        }
                    }
                }
            }
            match kept[..] {
                [only] => ty = only,
                _ => return (ty, kept),
            }
        }
    }
}
