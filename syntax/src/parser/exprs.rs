//! Expressions from the outside in: lambdas, assignments, ascriptions and infix operations.

use super::Parser;
use super::infix::Operators;
use super::operands::without_block;
use crate::ast::{Expr, ExprKind, Flags, Ident, Modifiers, Param, TypeTree};
use crate::lexer::{Gap, Kind};
use crate::{Diagnostic, known};

/// Where an expression stands, which decides how far a lambda's body and an ascribed type reach.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Block,
    Parentheses,
    /// A lambda after a colon, which ends with its indented block.
    AfterColon,
    Elsewhere,
}

impl Parser<'_> {
    pub(super) fn expr(&mut self) -> Expr {
        self.expr_in(Place::Elsewhere)
    }

    /// A whole expression. It binds the `_`s in it, unless it is nothing but one.
    pub(super) fn expr_in(&mut self, place: Place) -> Expr {
        self.nested(|p| {
            let outer = p.placeholders.len();
            let body = if p.at_lambda() { p.lambda(place) } else { p.unbound_expr(place) };
            if p.placeholders.len() == outer || p.is_placeholder(&body) {
                body
            } else {
                p.bind_placeholders(outer, body)
            }
        })
    }

    fn bind_placeholders(&mut self, outer: usize, body: Expr) -> Expr {
        let span = body.span;
        Expr::new(ExprKind::Lambda { params: self.placeholders.split_off(outer), body, contextual: false }, span)
    }

    fn is_placeholder(&self, expr: &Expr) -> bool {
        match &expr.kind {
            ExprKind::Ident(name) => self.placeholders.last().is_some_and(|param| param.name == *name),
            ExprKind::Parens(inner)
            | ExprKind::Splat(inner)
            | ExprKind::Ascribed(inner, _)
            | ExprKind::Annotated(inner, _) => self.is_placeholder(inner),
            _ => false,
        }
    }

    fn at_lambda(&self) -> bool {
        match self.kind {
            Kind::Implicit | Kind::OpenBracket => true,
            Kind::Ident | Kind::Underscore | Kind::OpenParen => {
                self.token_at(self.after_group(self.at)).kind.is_arrow()
            }
            _ => false,
        }
    }

    pub(super) fn lambda(&mut self, place: Place) -> Expr {
        let start = self.start();
        if self.kind == Kind::OpenBracket {
            let params = self.type_params();
            self.expect(Kind::Arrow, "`=>`");
            let body = self.lambda_body(place);
            return self.tree(ExprKind::PolyLambda(params, body), start);
        }
        let is_implicit = self.eat(Kind::Implicit);
        let mut params = if self.kind == Kind::OpenParen {
            self.enclosed_list(|p| p.lambda_param(Self::param_type))
        } else {
            vec![self.lambda_param(Self::infix_type)]
        };
        if is_implicit {
            params.iter_mut().for_each(|param| param.modifiers.flags |= Flags::IMPLICIT);
        }
        let contextual = self.eat(Kind::ContextArrow);
        if !contextual {
            self.expect(Kind::Arrow, "`=>`");
        }
        let body = self.lambda_body(place);
        self.tree(ExprKind::Lambda { params, body, contextual }, start)
    }

    fn lambda_body(&mut self, place: Place) -> Expr {
        match place {
            Place::Block => self.rest_of_block(),
            Place::AfterColon if self.kind == Kind::Indent => without_block(self.block_expr()),
            Place::AfterColon => self.expr_in(place),
            Place::Parentheses | Place::Elsewhere => self.expr(),
        }
    }

    fn lambda_param(&mut self, parse_type: fn(&mut Self) -> TypeTree) -> Param {
        let name = self.ident_or_wildcard();
        let tpe = self.eat(Kind::Colon).then(|| parse_type(self));
        let span = self.span_from(name.span.start);
        Param { modifiers: Modifiers::default(), name: name.name, tpe, default: None, span }
    }

    /// An expression that is not a lambda, with its `_`s left for the caller to bind.
    fn unbound_expr(&mut self, place: Place) -> Expr {
        match self.kind {
            Kind::If => self.if_expr(self.start(), false),
            Kind::While => self.while_expr(),
            Kind::For => self.for_expr(),
            Kind::Try => self.try_expr(),
            Kind::Throw => self.throw_expr(),
            Kind::Return => self.return_expr(),
            Kind::Do => self.refuse_do_while(),
            Kind::Ident if self.at_inline_expr() => self.inline_expr(),
            _ => {
                let expr = self.infix_expr();
                match self.kind {
                    Kind::Equals => self.assignment(expr),
                    Kind::Colon => self.ascription(expr, place),
                    _ => expr,
                }
            }
        }
    }

    fn assignment(&mut self, target: Expr) -> Expr {
        if !matches!(
            target.kind,
            ExprKind::Ident(_) | ExprKind::Select(..) | ExprKind::Apply(..) | ExprKind::Prefix(..)
        ) {
            self.error_here("what stands before this `=` cannot be assigned to");
        }
        let (start, point) = (target.span.start, self.bump().start);
        let value = self.expr();
        self.tree_at(ExprKind::Assign(target, value), start, point)
    }

    fn ascription(&mut self, mut expr: Expr, place: Place) -> Expr {
        let start = expr.span.start;
        self.bump();
        if self.kind == Kind::Underscore && self.is_word(self.peek(1), known::STAR) {
            self.jump(self.at + 2);
            return self.splat(expr);
        }
        if self.kind == Kind::At {
            for annotation in self.annotations() {
                self.lengthen_chain();
                expr = self.tree(ExprKind::Annotated(expr, annotation), start);
            }
            return expr;
        }
        let tpe = if place == Place::Parentheses { self.typ() } else { self.infix_type() };
        if self.kind == Kind::Arrow && place == Place::Block {
            self.error(self.span_from(start), "a lambda's parameter needs parentheses when it has a type");
        }
        if self.is_placeholder(&expr)
            && let Some(param) = self.placeholders.last_mut()
        {
            param.tpe = Some(tpe.clone());
        }
        self.tree(ExprKind::Ascribed(expr, tpe), start)
    }

    fn splat(&mut self, sequence: Expr) -> Expr {
        let start = sequence.span.start;
        if self.kind != Kind::CloseParen {
            self.error(self.span_from(start), "only the last argument of a call can be spread with `*`");
        }
        self.tree(ExprKind::Splat(sequence), start)
    }

    /// Operands with infix operators and `match` clauses between them, and perhaps a postfix operator.
    pub(super) fn infix_expr(&mut self) -> Expr {
        let mut operators = Operators::new(ExprKind::Infix);
        let mut operand = self.prefix_expr();
        loop {
            if self.kind == Kind::Match {
                operand = self.match_clause(operators.finish(operand));
                continue;
            } else if self.kind != Kind::Ident {
                return operators.finish(operand);
            }
            if self.at_word(known::STAR) && matches!(self.peek(1).kind, Kind::CloseParen | Kind::Comma) {
                self.bump();
                return self.splat(operators.finish(operand));
            }
            let operator = self.ident();
            if self.token().kind.starts_operand() && (self.token().gap == Gap::LineBreak || !self.allows_postfix) {
                self.skip_break();
            }
            if self.allows_postfix && !self.kind.starts_operand() && !self.at_colon_argument() {
                let operand = operators.finish(operand);
                let start = operand.span.start;
                return self.tree_at(ExprKind::Postfix(operand, operator), start, operator.span.start);
            }
            operators.push(self, operand, operator);
            operand = if self.at_colon_argument() {
                self.colon_argument()
            } else if self.kind.starts_operand() {
                self.prefix_expr()
            } else {
                self.report_missing_operand(operator);
                Expr::new(ExprKind::Error, operator.span)
            };
        }
    }

    fn report_missing_operand(&mut self, operator: Ident) {
        let name = self.names.text(operator.name);
        if self.is_symbolic(self.previous()) {
            return self.expected(&format!("an operand after `{name}`"));
        }
        let error = Diagnostic::error(operator.span, format!("`{name}` cannot follow an expression on its own"));
        self.report(error.with_note("a `.`, a `,` or a keyword such as `then` may be missing before it"));
    }

    fn prefix_expr(&mut self) -> Expr {
        let (operator, next) = (self.token(), self.peek(1));
        let is_prefix = matches!(operator.name, known::PLUS | known::MINUS | known::BANG | known::TILDE)
            && self.at_word(operator.name)
            && next.kind.starts_operand()
            && !next.starts_line()
            && !self.at_literal();
        if !is_prefix {
            return self.operand();
        }
        self.bump();
        let operand = self.operand();
        self.tree(ExprKind::Prefix(operator.name, operand), operator.start)
    }
}
