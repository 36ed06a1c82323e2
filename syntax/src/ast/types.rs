//! Types as written.

use super::{Annotation, Expr, Ident, Literal, Param, Stat, Tree};
use crate::{Name, Span};

pub type TypeTree = Tree<TypeKind>;

#[derive(Clone, Debug)]
pub enum TypeKind {
    Ident(Name),
    /// `path.Name`. The span's point is the name.
    Select(Expr, Name),
    /// `Type#Name`.
    Project(TypeTree, Name),
    /// `path.type`.
    Singleton(Expr),
    Literal(Literal),
    Apply(TypeTree, Vec<TypeTree>),
    /// `A op B`, with `A | B` and `A & B`. `A with B` has the operator `&`.
    Infix(TypeTree, Ident, TypeTree),
    /// Two or more elements. Mere parentheses leave no node.
    Tuple(Vec<TypeTree>),
    /// `(name: A, other: B)`.
    NamedTuple(Vec<(Ident, TypeTree)>),
    /// `(A, B) => R`, or `?=>` if contextual.
    Function {
        params: Vec<TypeTree>,
        result: TypeTree,
        contextual: bool,
    },
    /// `(a: A) => R`.
    DependentFunction {
        params: Vec<Param>,
        result: TypeTree,
        contextual: bool,
    },
    /// `[T] => (A) => R`.
    PolyFunction(Vec<TypeParam>, TypeTree),
    /// `[T] =>> R`.
    Lambda(Vec<TypeParam>, TypeTree),
    /// `?` or `_`.
    Wildcard(Bounds),
    /// `Parent { declarations }`.
    Refined(Option<TypeTree>, Vec<Stat>),
    Annotated(TypeTree, Annotation),
    /// `=> T`, the type of a parameter.
    ByName(TypeTree),
    /// `T*`, the type of a parameter.
    Repeated(TypeTree),
    /// `T match { case Pattern => Result }`.
    Match(TypeTree, Vec<(TypeTree, TypeTree)>),
    /// Never parsed: the typer's index of a type that it has resolved already.
    Resolved(u32),
    Error,
}

#[derive(Clone, Default, Debug)]
pub struct Bounds {
    pub lower: Option<TypeTree>,
    pub upper: Option<TypeTree>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Variance {
    Invariant,
    Covariant,
    Contravariant,
}

#[derive(Clone, Debug)]
pub struct TypeParam {
    pub annotations: Vec<Annotation>,
    pub variance: Variance,
    /// [`WILDCARD`](crate::known::WILDCARD) in `F[_]`.
    pub name: Name,
    /// The parameters of a higher-kinded parameter.
    pub params: Vec<TypeParam>,
    pub bounds: Bounds,
    pub context_bounds: Vec<ContextBound>,
    pub span: Span,
}

/// The `Ordering as ord` of `T: Ordering as ord`.
#[derive(Clone, Debug)]
pub struct ContextBound {
    pub tpe: TypeTree,
    pub name: Option<Ident>,
}
