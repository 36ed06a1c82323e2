//! Patterns.

use super::Parser;
use super::infix::Operators;
use crate::ast::{Expr, ExprKind, Literal, Pattern, PatternKind};
use crate::known;
use crate::lexer::Kind;
use crate::lexer::chars::is_variable_name;

impl Parser<'_> {
    pub(super) fn at_pattern(&self) -> bool {
        use Kind::*;
        self.kind.is_literal()
            || matches!(self.kind, Ident | Underscore | OpenParen | Interpolator | This | Super | Given)
    }

    pub(super) fn pattern(&mut self) -> Pattern {
        let start = self.start();
        let first = self.typed_pattern();
        if !self.at_word(known::BAR) {
            return first;
        }
        let mut alternatives = vec![first];
        while self.eat_word(known::BAR) {
            alternatives.push(self.typed_pattern());
        }
        let pattern = self.tree(PatternKind::Alternatives(alternatives), start);
        if let Some(variable) = pattern.variables().first() {
            let name = self.names.text(variable.name);
            self.error(variable.span, format!("`{name}` cannot be bound in a pattern that has alternatives"));
        }
        pattern
    }

    fn typed_pattern(&mut self) -> Pattern {
        let start = self.start();
        // Before a type, a name binds whatever its spelling.
        let pattern = if self.kind == Kind::Ident && self.peek(1).kind == Kind::Colon {
            let name = self.ident();
            Pattern::new(PatternKind::Variable(name.name), name.span)
        } else {
            self.binding_pattern()
        };
        if !self.eat(Kind::Colon) {
            return pattern;
        }
        if self.kind == Kind::Underscore && self.is_word(self.peek(1), known::STAR) {
            self.bump();
            return self.rest_pattern(&pattern);
        }
        let tpe = self.pattern_type();
        self.tree(PatternKind::Typed(pattern, tpe), start)
    }

    /// A pattern with no alternatives and no type at its top, as after `val`.
    pub(super) fn binding_pattern(&mut self) -> Pattern {
        self.nested(|p| {
            if !matches!(p.kind, Kind::Ident | Kind::Underscore) || p.peek(1).kind != Kind::At {
                return p.infix_pattern();
            }
            let name = p.ident_or_wildcard();
            p.bump();
            let inner = p.binding_pattern();
            if name.name == known::WILDCARD {
                inner
            } else {
                p.tree(PatternKind::Bind(name.name, inner), name.span.start)
            }
        })
    }

    fn infix_pattern(&mut self) -> Pattern {
        let mut operators = Operators::new(PatternKind::Infix);
        let mut operand = self.simple_pattern();
        while self.kind == Kind::Ident && !self.at_word(known::BAR) {
            if self.at_word(known::STAR) && matches!(self.peek(1).kind, Kind::CloseParen | Kind::Comma) {
                return self.rest_pattern(&operators.finish(operand));
            }
            let operator = self.ident();
            self.skip_break();
            operators.push(self, operand, operator);
            operand = self.simple_pattern();
        }
        operators.finish(operand)
    }

    /// The pattern that `binder` and the `*` here make.
    fn rest_pattern(&mut self, binder: &Pattern) -> Pattern {
        self.bump();
        let rest = self.tree(PatternKind::Rest, binder.span.start);
        if self.kind != Kind::CloseParen {
            self.error(rest.span, "only the last pattern of a sequence can have a `*`");
        }
        match binder.kind {
            PatternKind::Wildcard => rest,
            PatternKind::Variable(name) => self.tree(PatternKind::Bind(name, rest), binder.span.start),
            _ => {
                self.error(rest.span, "only a variable or `_` can stand before the `*` of a pattern");
                rest
            }
        }
    }

    fn simple_pattern(&mut self) -> Pattern {
        let start = self.start();
        let kind = match self.kind {
            _ if self.at_literal() => {
                let literal = self.literal();
                PatternKind::Literal(self.tree(literal, start))
            }
            Kind::Underscore => {
                self.bump();
                PatternKind::Wildcard
            }
            Kind::Given => {
                self.bump();
                PatternKind::Given(self.pattern_type())
            }
            Kind::Interpolator => {
                let (interpolator, parts, args) = self.interpolation(Self::interpolated_pattern);
                PatternKind::Interpolated { interpolator, parts, args }
            }
            Kind::OpenParen => {
                let mut elements = self.enclosed_list(Self::argument_pattern);
                match &elements[..] {
                    [] => PatternKind::Literal(self.tree(ExprKind::Literal(Literal::Unit), start)),
                    [only] if !matches!(only.kind, PatternKind::Named(..)) => return elements.remove(0),
                    _ => PatternKind::Tuple(elements),
                }
            }
            Kind::Ident | Kind::This | Kind::Super => self.path_pattern(),
            _ => {
                self.expected("a pattern");
                PatternKind::Error
            }
        };
        self.tree(kind, start)
    }

    fn path_pattern(&mut self) -> PatternKind {
        let is_variable = is_variable_name(self.text_of(self.token()));
        let path: Expr = self.path();
        let type_args = if self.kind == Kind::OpenBracket { self.type_args() } else { Vec::new() };
        if self.kind == Kind::OpenParen {
            return PatternKind::Extractor { path, type_args, args: self.enclosed_list(Self::argument_pattern) };
        } else if !type_args.is_empty() {
            self.expected("`(`");
        }
        match path.kind {
            ExprKind::Ident(name) if is_variable => PatternKind::Variable(name),
            _ => PatternKind::Stable(path),
        }
    }

    fn argument_pattern(&mut self) -> Pattern {
        if self.kind != Kind::Ident || self.peek(1).kind != Kind::Equals {
            return self.pattern();
        }
        let name = self.ident();
        self.bump();
        let pattern = self.pattern();
        self.tree(PatternKind::Named(name.name, pattern), name.span.start)
    }

    fn interpolated_pattern(&mut self) -> Pattern {
        if self.kind == Kind::OpenBrace { self.enclosed(Self::pattern) } else { self.simple_pattern() }
    }
}
