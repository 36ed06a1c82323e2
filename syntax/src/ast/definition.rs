//! Statements and definitions. The point of a definition's span is its name.

use std::sync::Arc;

use super::{Bounds, Constructor, ContextBound, Expr, Ident, Modifiers, Pattern, TypeKind, TypeParam, TypeTree};
use crate::{Name, Span};

/// A statement of a block, a template, a package or a file.
#[derive(Clone, Debug)]
pub enum Stat {
    Expr(Expr),
    /// `val a, b = e` is two of these, which share `e`.
    Val(Arc<ValDef>),
    Pattern(Arc<PatternDef>),
    Def(Arc<DefDef>),
    Type(Arc<TypeDef>),
    Class(Arc<ClassDef>),
    Given(Arc<GivenDef>),
    Extension(Arc<Extension>),
    /// `import a.b, c.d` is two of these.
    Import(Arc<Import>),
    Export(Arc<Import>),
    Package(Arc<Package>),
    /// Only in the library, as members of a class or a package.
    Unread(Arc<super::Unread>),
}

impl Stat {
    pub fn span(&self) -> Span {
        match self {
            Stat::Expr(expr) => expr.span,
            Stat::Val(def) => def.span,
            Stat::Pattern(def) => def.span,
            Stat::Def(def) => def.span,
            Stat::Type(def) => def.span,
            Stat::Class(def) => def.span,
            Stat::Given(def) => def.span,
            Stat::Extension(extension) => extension.span,
            Stat::Import(import) | Stat::Export(import) => import.span,
            Stat::Package(package) => package.span,
            Stat::Unread(unread) => unread.span,
        }
    }
}

/// `val name: Type = rhs`, or `var` with [`Flags::VAR`](super::Flags::VAR).
#[derive(Clone, Debug)]
pub struct ValDef {
    pub modifiers: Modifiers,
    pub name: Name,
    pub tpe: Option<TypeTree>,
    /// The `_` of `var x: T = _` is the identifier [`WILDCARD`](crate::known::WILDCARD).
    pub rhs: Option<Expr>,
    pub span: Span,
}

/// `val pattern: Type = rhs`, where the pattern is not a mere name. `val _ = e` is one.
#[derive(Clone, Debug)]
pub struct PatternDef {
    pub modifiers: Modifiers,
    pub pattern: Pattern,
    pub tpe: Option<TypeTree>,
    pub rhs: Expr,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct DefDef {
    pub modifiers: Modifiers,
    /// [`CONSTRUCTOR`](crate::known::CONSTRUCTOR) for `def this`, whose right side is a block that starts with
    /// a call of `this`.
    pub name: Name,
    pub clauses: Vec<Clause>,
    pub result: Option<TypeTree>,
    pub rhs: Option<Expr>,
    pub span: Span,
}

/// A list of parameters of a method, a given or an extension, where the two sorts can alternate.
#[derive(Clone, Debug)]
pub enum Clause {
    Types(Vec<TypeParam>),
    Terms(ParamClause),
}

#[derive(Clone, Debug)]
pub struct ParamClause {
    pub kind: ClauseKind,
    pub params: Vec<Param>,
    pub span: Span,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum ClauseKind {
    Plain,
    Using,
    Implicit,
}

#[derive(Clone, Debug)]
pub struct Param {
    pub modifiers: Modifiers,
    /// The parameters of `(using A, B)` get fresh names.
    pub name: Name,
    /// Only a lambda's parameter can lack a type.
    pub tpe: Option<TypeTree>,
    pub default: Option<Expr>,
    pub span: Span,
}

impl Param {
    pub(crate) fn is_by_name(&self) -> bool {
        self.tpe.as_ref().is_some_and(|tpe| matches!(tpe.kind, TypeKind::ByName(_)))
    }
}

/// `type Name[params] >: lower <: upper = rhs`.
#[derive(Clone, Debug)]
pub struct TypeDef {
    pub modifiers: Modifiers,
    pub name: Name,
    pub params: Vec<TypeParam>,
    pub bounds: Bounds,
    pub context_bounds: Vec<ContextBound>,
    pub rhs: Option<TypeTree>,
    pub span: Span,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum ClassKind {
    Class,
    Trait,
    Object,
    Enum,
    /// A `case` of an enum: a class if it has parameters, else a value. `case A, B` is two of these.
    EnumCase,
}

#[derive(Clone, Debug)]
pub struct ClassDef {
    pub modifiers: Modifiers,
    pub kind: ClassKind,
    pub name: Name,
    pub type_params: Vec<TypeParam>,
    /// The `private` of `class C private (x: Int)`.
    pub constructor_modifiers: Modifiers,
    pub clauses: Vec<ParamClause>,
    pub template: Arc<Template>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Template {
    pub parents: Vec<Constructor>,
    pub derives: Vec<TypeTree>,
    pub self_type: Option<SelfType>,
    pub body: Vec<Stat>,
    pub span: Span,
}

/// `name: Type =>` at the start of a template. `this` and `_` give no name.
#[derive(Clone, Debug)]
pub struct SelfType {
    pub name: Option<Name>,
    pub tpe: Option<TypeTree>,
    pub span: Span,
}

/// A given in either syntax. Its conditions are `Using` clauses, and `() =>` is an empty one.
#[derive(Clone, Debug)]
pub struct GivenDef {
    pub modifiers: Modifiers,
    /// An anonymous given has the name that the language makes up for it, such as `given_Ordering_Int`.
    pub name: Name,
    pub clauses: Vec<Clause>,
    pub body: GivenBody,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum GivenBody {
    /// `Type = rhs`, or an abstract given.
    Alias(TypeTree, Option<Expr>),
    /// `Parents with { ... }` or `Parents: ...`.
    Instance(Arc<Template>),
}

#[derive(Clone, Debug)]
pub struct Extension {
    /// Exactly one is a plain clause, and it has one parameter.
    pub clauses: Vec<Clause>,
    /// `Def`s and `Export`s.
    pub members: Vec<Stat>,
    pub span: Span,
}

/// `qualifier.{selectors}` after `import` or `export`.
#[derive(Clone, Debug)]
pub struct Import {
    /// Only `import a as b` has none.
    pub qualifier: Option<Expr>,
    pub selectors: Vec<Selector>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Selector {
    /// `name` or `name as rename`. Renaming to [`WILDCARD`](crate::known::WILDCARD) hides the name.
    Named { name: Ident, rename: Option<Ident> },
    /// `*` or `_`.
    Wildcard,
    /// `given` or `given Type`.
    Given(Option<TypeTree>),
}

/// `package a.b` and what it holds. A package object is a [`ClassDef`] with
/// [`Flags::PACKAGE`](super::Flags::PACKAGE).
#[derive(Clone, Debug)]
pub struct Package {
    pub path: Vec<Ident>,
    pub stats: Vec<Stat>,
    pub span: Span,
}
