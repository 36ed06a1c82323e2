//! Types as written.

use super::{Annotation, Expr, ExprKind, Ident, Literal, Param, Stat, Tree};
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
    /// Never parsed: the class of this name that is defined at this place, whatever else has its name.
    Defined(Name, Span),
    Error,
}

impl TypeTree {
    /// Whether a simple name in the type, or one that starts a path in it, is `wanted`. Shadowing is ignored.
    pub fn mentions(&self, wanted: &dyn Fn(Name) -> bool) -> bool {
        self.has_part(&|part| match &part.kind {
            TypeKind::Ident(name) | TypeKind::Infix(_, Ident { name, .. }, _) => wanted(*name),
            TypeKind::Select(path, _) | TypeKind::Singleton(path) => {
                let mut root = path;
                while let ExprKind::Select(qualifier, _) = &root.kind {
                    root = qualifier;
                }
                matches!(root.kind, ExprKind::Ident(name) if wanted(name))
            }
            _ => false,
        })
    }

    /// Whether the type, or any type written inside it, is `wanted`.
    pub fn has_part(&self, wanted: &dyn Fn(&TypeTree) -> bool) -> bool {
        let inside = |tpe: &TypeTree| tpe.has_part(wanted);
        wanted(self)
            || match &self.kind {
                TypeKind::Project(inner, _)
                | TypeKind::PolyFunction(_, inner)
                | TypeKind::Lambda(_, inner)
                | TypeKind::Annotated(inner, _)
                | TypeKind::ByName(inner)
                | TypeKind::Repeated(inner) => inside(inner),
                TypeKind::Apply(last, others) | TypeKind::Function { params: others, result: last, .. } => {
                    inside(last) || others.iter().any(inside)
                }
                TypeKind::Infix(left, _, right) => inside(left) || inside(right),
                TypeKind::Tuple(elements) => elements.iter().any(inside),
                TypeKind::NamedTuple(elements) => elements.iter().any(|(_, element)| inside(element)),
                TypeKind::DependentFunction { params, result, .. } => {
                    inside(result) || params.iter().flat_map(|param| &param.tpe).any(inside)
                }
                TypeKind::Wildcard(bounds) => bounds.lower.iter().chain(&bounds.upper).any(inside),
                TypeKind::Refined(parent, members) => {
                    let declared = members.iter().filter_map(|member| match member {
                        Stat::Type(def) => def.rhs.as_ref().or(def.bounds.upper.as_ref()),
                        Stat::Val(def) => def.tpe.as_ref(),
                        Stat::Def(def) => def.result.as_ref(),
                        _ => None,
                    });
                    parent.iter().chain(declared).any(inside)
                }
                TypeKind::Match(scrutinee, cases) => {
                    inside(scrutinee) || cases.iter().any(|(pattern, result)| inside(pattern) || inside(result))
                }
                TypeKind::Ident(_)
                | TypeKind::Select(..)
                | TypeKind::Singleton(_)
                | TypeKind::Literal(_)
                | TypeKind::Resolved(_)
                | TypeKind::Defined(..)
                | TypeKind::Error => false,
            }
    }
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
