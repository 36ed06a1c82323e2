//! Patterns.

use super::{Expr, Ident, Text, Tree, TypeTree};
use crate::Name;

pub type Pattern = Tree<PatternKind>;

#[derive(Clone, Debug)]
pub enum PatternKind {
    Wildcard,
    /// A name that binds. Alone before the `=` of a `val` or of an enumerator, or before `<-`, any name does.
    Variable(Name),
    /// A `Literal` or a `Number`, `()` included.
    Literal(Expr),
    /// A path to compare with: `Nil`, `a.b`, `` `x` ``.
    Stable(Expr),
    /// `name @ pattern`. `rest*` and `rest @ _*` bind a [`PatternKind::Rest`].
    Bind(Name, Pattern),
    /// `pattern: Type`.
    Typed(Pattern, TypeTree),
    /// `path[Types](args)`.
    Extractor {
        path: Expr,
        type_args: Vec<TypeTree>,
        args: Vec<Pattern>,
    },
    /// `left op right`, which means `op(left, right)`.
    Infix(Pattern, Ident, Pattern),
    /// Two or more elements, or one or more `Named`. Mere parentheses leave no node.
    Tuple(Vec<Pattern>),
    /// `name = pattern` among an extractor's arguments or in a tuple.
    Named(Name, Pattern),
    Alternatives(Vec<Pattern>),
    /// `_*`, the last argument of an extractor.
    Rest,
    /// `given Type`.
    Given(TypeTree),
    /// `id"part0${arg0}part1"`, with parts as in an interpolated expression.
    Interpolated {
        interpolator: Name,
        parts: Vec<Text>,
        args: Vec<Pattern>,
    },
    Error,
}

impl Pattern {
    /// The names that the pattern binds, from left to right.
    pub fn variables(&self) -> Vec<Ident> {
        let mut variables = Vec::new();
        let mut pending = vec![self];
        while let Some(pattern) = pending.pop() {
            match &pattern.kind {
                PatternKind::Variable(name) => variables.push(Ident { name: *name, span: pattern.span }),
                PatternKind::Bind(name, inner) => {
                    variables.push(Ident { name: *name, span: pattern.span });
                    pending.push(inner);
                }
                PatternKind::Typed(inner, _) | PatternKind::Named(_, inner) => pending.push(inner),
                PatternKind::Infix(left, _, right) => pending.extend([right, left]),
                PatternKind::Extractor { args, .. }
                | PatternKind::Interpolated { args, .. }
                | PatternKind::Tuple(args)
                | PatternKind::Alternatives(args) => pending.extend(args.iter().rev()),
                PatternKind::Wildcard
                | PatternKind::Literal(_)
                | PatternKind::Stable(_)
                | PatternKind::Rest
                | PatternKind::Given(_)
                | PatternKind::Error => {}
            }
        }
        variables
    }
}
