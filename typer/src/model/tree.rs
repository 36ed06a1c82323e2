//! The typed tree. Names are resolved to symbols, and everything that the source left out is written in.
//!
//! An expression's type *conforms* to what its context needs, which does not make their representations the same:
//! an `Int` may stand where an `Any` or, under a pattern's refinement, a `T` is needed. Numeric widening and the
//! discarding of a value are explicit. The owner of a local symbol is only a hint, since the typer wraps trees in
//! closures after it has typed them; where a local lives follows from where the tree defines it.

use std::ops::Deref;
use std::sync::Arc;

use riser_syntax::Span;
pub use riser_syntax::ast::{Literal, Text};

use super::{Primitive, Sym, Type};

/// A shared, immutable node. `expr.kind`, `expr.ty` and `expr.span` read through it.
#[derive(Clone, Debug)]
pub struct Expr(Arc<ExprNode>);

#[derive(Debug)]
pub struct ExprNode {
    pub kind: ExprKind,
    pub ty: Type,
    pub span: Span,
}

impl Expr {
    pub fn new(kind: ExprKind, ty: Type, span: Span) -> Expr {
        Expr(Arc::new(ExprNode { kind, ty, span }))
    }
}

impl Deref for Expr {
    type Target = ExprNode;

    fn deref(&self) -> &ExprNode {
        &self.0
    }
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    /// A Byte or Short constant is a `Convert` of an Int.
    Literal(Literal),
    ClassOf(Type),
    /// A parameter, or a val, var, lazy val or object defined in a block or a pattern.
    Local(Sym),
    /// The instance of the given class, which is the innermost one or any that encloses it.
    This(Sym),
    /// A static object, by its term symbol. Other objects are `Local`s or members that a `Call` reads.
    Object(Sym),
    /// Assigns a local var, whose symbol is given.
    Assign(Sym, Expr),
    /// Calls a method, a setter, or reads a member that is a val, var, lazy val or object.
    Call(Call),
    /// Makes an instance of the expression's type.
    New(Construction),
    /// Runs another constructor on the object under construction: a parent's, or the class's own for `this(...)`.
    Initialize(Construction),

    /// The argument of a by-name parameter. Its type is that of the value.
    ByName(Expr),
    /// The arguments of a repeated parameter, with their element type, as a `Seq`.
    Repeated(Type, Vec<Expr>),
    Lambda(Lambda),
    /// `{ case ... }` as the `PartialFunction` that is the expression's type.
    PartialFunction(Vec<Case>),

    /// The operand has the primitive's type: Boolean, Int, Long, Float or Double.
    Unary(UnaryOp, Primitive, Expr),
    /// Both operands have the primitive's type, which is one of the same five, but a shift's distance is an Int.
    /// `&&` and `||` are `If`s.
    Binary(BinaryOp, Primitive, Expr, Expr),
    /// From the first numeric type to the second.
    Convert(Primitive, Primitive, Expr),
    /// `==` on anything but two numbers or two Booleans. `!=` is its negation.
    Equals(Expr, Expr),
    /// `eq`, and `==` with a literal `null`, in which case the other operand may have any type.
    Same(Expr, Expr),
    /// `##`.
    Hash(Expr),
    /// The texts of the operands, which have any types, joined.
    Concat(Vec<Expr>),
    /// `asInstanceOf` the expression's type.
    Cast(Expr),
    /// The same value under another static type, to which the typer has shown that it conforms.
    Ascribe(Expr),
    InstanceOf(Expr, Type),

    Block(Vec<Statement>, Expr),
    If(Expr, Expr, Expr),
    While(Expr, Expr),
    /// Throws `MatchError` if no case applies.
    Match(Expr, Vec<Case>),
    Try {
        body: Expr,
        cases: Vec<Case>,
        finalizer: Option<Expr>,
    },
    Throw(Expr),
    /// Leaves the given method, possibly from inside a closure.
    Return(Sym, Expr),
    /// Only in programs for which an error has been reported.
    Error,
}

#[derive(Clone, Debug)]
pub struct Call {
    pub receiver: Receiver,
    pub member: Sym,
    /// One for each type parameter of all the member's clauses.
    pub type_args: Vec<Type>,
    /// One for each parameter of all the member's clauses.
    pub args: Vec<Expr>,
}

#[derive(Clone, Debug)]
pub enum Receiver {
    /// The member is a method defined in a block.
    None,
    /// A virtual call, unless the member is private. The members of `java.lang.Object` take a receiver of any type.
    /// Otherwise the member's owner says which class is needed: the receiver's type may be an intersection.
    Value(Expr),
    /// `class.super.member`, where `class` may be an enclosing one. If `exact` the member is the one to run, as
    /// for `super[T]`; otherwise it is found after `class` in the linearization of the instance's class.
    Super { class: Sym, exact: bool },
}

#[derive(Clone, Debug)]
pub struct Construction {
    /// Its owner is the class.
    pub constructor: Sym,
    /// The enclosing instance, for a class that is a member of another and is not static.
    pub outer: Option<Expr>,
    pub args: Vec<Expr>,
}

/// An instance of the expression's type: a `FunctionN`, or a class with a single abstract method.
#[derive(Clone, Debug)]
pub struct Lambda {
    /// The abstract method that the body implements.
    pub method: Sym,
    pub params: Vec<Sym>,
    pub result: Type,
    pub body: Expr,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum UnaryOp {
    Negate,
    /// `!` on a Boolean and `~` on an integer.
    Not,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
    ShiftRightUnsigned,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

#[derive(Clone, Debug)]
pub enum Statement {
    /// Evaluated for its effect. It may have any type.
    Expr(Expr),
    /// Gives a val or var its first value: a local in a block, a field in a class body.
    Define(Sym, Expr),
    /// A method, class, lazy val or object defined in a block. It is in scope in the whole block, and its body is
    /// had by asking for it.
    Declare(Sym),
}

impl Statement {
    pub(crate) fn defined(&self) -> Option<Sym> {
        match self {
            Statement::Define(sym, _) | Statement::Declare(sym) => Some(*sym),
            Statement::Expr(_) => None,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Case {
    pub pattern: Pattern,
    pub guard: Option<Expr>,
    pub body: Expr,
}

#[derive(Clone, Debug)]
pub struct Pattern {
    pub kind: PatternKind,
    /// What is known of a value that has matched.
    pub ty: Type,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum PatternKind {
    Wildcard,
    /// Binds the value to a local, if the inner pattern matches.
    Bind(Sym, Box<Pattern>),
    /// A literal or a stable identifier: matches if `expr == value`.
    Equals(Expr),
    /// Matches an instance of the erased type, so never `null`, that also matches the inner pattern. The type of
    /// this test and of `InstanceOf` is never a union, an intersection or a singleton: those are spelled out.
    Test(Type, Box<Pattern>),
    /// Matches what `inner` matches, if that is an instance of the inner class `class` whose enclosing instance
    /// matches `outer`. An instance of `a.Inner` is none of `b.Inner`.
    Enclosed {
        class: Sym,
        outer: Box<Pattern>,
        inner: Box<Pattern>,
    },
    Alternatives(Vec<Pattern>),
    /// Matches an instance of the case class that is the pattern's type, whose fields match. There is a pattern for
    /// each field of the first parameter clause.
    Case(Vec<(Sym, Pattern)>),
    /// Any other extractor, a sequence pattern, or a test through a `ClassTag`.
    Extractor(Box<Extractor>),
}

/// Binds the value to `input`, then takes the steps in order. It matches if none of them fails.
#[derive(Clone, Debug)]
pub struct Extractor {
    pub input: Sym,
    pub steps: Vec<Step>,
    pub form: ExtractorForm,
}

#[derive(Clone, Debug)]
pub enum Step {
    Let(Sym, Expr),
    /// Fails if the condition is false.
    Require(Expr),
    /// Fails if the value does not match. There is one of these for each pattern that the source has as an argument.
    Match(Expr, Pattern),
}

/// What an extractor covers, for the check that a match is exhaustive.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum ExtractorForm {
    /// It may fail, whatever its arguments.
    Refutable,
    /// It fails only if an argument does.
    Irrefutable,
    /// `List(a, b)` or `Seq(a, rest*)`: it fails only on the length or on an argument. With `rest`, the last
    /// argument matches all remaining elements.
    Sequence { rest: bool },
}

/// What a class's primary constructor does, in this order.
#[derive(Clone, Debug)]
pub struct ClassBody {
    /// The field in which to store each parameter of the primary constructor.
    pub parameter_fields: Vec<Sym>,
    /// An `Initialize`, possibly at the end of a block, for the superclass and then for each trait that this class
    /// is the first to mix in, from the last in the linearization to the first. A trait has none. They mention
    /// the constructor's parameters as `Local`s, whereas the statements read the fields.
    pub parents: Vec<Expr>,
    pub statements: Vec<Statement>,
}
