//! Expressions.

use super::{Annotation, Ident, Literal, Number, Param, Pattern, Stat, Template, Text, Tree, TypeParam, TypeTree};
use crate::{Name, Span};

pub type Expr = Tree<ExprKind>;

#[derive(Clone, Debug)]
pub enum ExprKind {
    Ident(Name),
    /// `qualifier.name`. The span's point is the name.
    Select(Expr, Name),
    /// `this` or `C.this`.
    This(Option<Name>),
    /// `C.super[Mixin]`, always the qualifier of a selection.
    Super {
        class: Option<Name>,
        mixin: Option<Name>,
    },
    /// `()` is [`Literal::Unit`], and a minus sign is part of the number after it.
    Literal(Literal),
    Number(Number),
    /// `id"part0${arg0}part1"`, with one more part than arguments. Parts keep their backslashes, for
    /// `unescape` to process, but `$$` and `$"` are already `$` and `"`.
    Interpolated {
        interpolator: Name,
        parts: Vec<Text>,
        args: Vec<Expr>,
    },

    /// `f(args)`, `f { block }` and `f: block`. A constructor's `this(args)` applies [`ExprKind::This`].
    Apply(Expr, Args),
    TypeApply(Expr, Vec<TypeTree>),
    /// `name = value` as an argument or an element of a named tuple.
    NamedArg(Name, Expr),
    /// `xs*` or `xs: _*` as an argument.
    Splat(Expr),
    /// Precedence and associativity are resolved. The right operand of `a op (b, c)` is a `Tuple`, and that of
    /// `a op ()` is [`Literal::Unit`]. `a += b` is this too.
    Infix(Expr, Ident, Expr),
    /// The operator is one of `+ - ! ~`, without `unary_`.
    Prefix(Name, Expr),
    Postfix(Expr, Ident),
    /// `f _`.
    Eta(Expr),
    /// The target is an `Ident`, `Select`, `Apply` or `Prefix`.
    Assign(Expr, Expr),

    Parens(Expr),
    /// Two or more elements, or one or more `NamedArg`s.
    Tuple(Vec<Expr>),
    /// `expr: Type`.
    Ascribed(Expr, TypeTree),
    /// `expr: @annotation`.
    Annotated(Expr, Annotation),
    /// `new C[T](args)`, with one parent and no body.
    New(Constructor),
    /// `new A with B { ... }`: an instance of an anonymous class.
    NewAnonymous(std::sync::Arc<Template>),

    /// Its value is that of its last statement if that is an expression, and `()` otherwise.
    Block(Vec<Stat>),
    /// `(params) => body`, or `?=>` if contextual. `implicit x => body` marks the parameter as implicit. A
    /// parameter written `_` is named [`WILDCARD`](crate::known::WILDCARD); placeholders get fresh names.
    Lambda {
        params: Vec<Param>,
        body: Expr,
        contextual: bool,
    },
    /// `[T] => body`.
    PolyLambda(Vec<TypeParam>, Expr),
    /// `{ case ... }`.
    Cases(Vec<Case>),

    If {
        condition: Expr,
        then: Expr,
        otherwise: Option<Expr>,
        inline: bool,
    },
    Match {
        selector: Expr,
        cases: Vec<Case>,
        inline: bool,
    },
    While(Expr, Expr),
    For {
        enumerators: Vec<Enumerator>,
        body: Expr,
        yields: bool,
    },
    /// The handler is `Cases`, or any other expression that gives a function.
    Try {
        body: Expr,
        handler: Option<Expr>,
        finalizer: Option<Expr>,
    },
    Throw(Expr),
    Return(Option<Expr>),

    /// A method's body that [`parse_signatures`](crate::parse_signatures) has left for
    /// [`parse_deferred`](crate::parse_deferred).
    Deferred {
        indent: u16,
    },
    /// Never parsed: the typer's index of a tree that it has typed already.
    Typed(u32),
    /// Never parsed: the nearest object of this name, whatever other term has its name.
    Object(Name),
    /// Never parsed: a field of a value as it is stored, so a context function is not applied.
    Field(Expr, Name),
    Error,
}

/// One list of arguments.
#[derive(Clone, Debug)]
pub struct Args {
    pub exprs: Vec<Expr>,
    /// `(using ...)`.
    pub using: bool,
}

impl From<Vec<Expr>> for Args {
    fn from(exprs: Vec<Expr>) -> Args {
        Args { exprs, using: false }
    }
}

/// A class and its argument lists, if any: after `new`, `extends` or `@`.
#[derive(Clone, Debug)]
pub struct Constructor {
    pub tpe: TypeTree,
    pub args: Vec<Args>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Case {
    pub pattern: Pattern,
    pub guard: Option<Expr>,
    pub body: Expr,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Enumerator {
    /// `pattern <- source`. It `filters` if it starts with `case`.
    Generator {
        pattern: Pattern,
        source: Expr,
        filters: bool,
    },
    /// `pattern = value`.
    Alias {
        pattern: Pattern,
        value: Expr,
    },
    Guard(Expr),
}
