//! Operands: an atom, followed by any selections and argument lists.

use super::Parser;
use super::exprs::Place;
use crate::ast::{Args, Expr, ExprKind, Ident, Literal, Modifiers, Param, Stat};
use crate::lexer::Kind;
use crate::{Diagnostic, Name, known};

impl Parser<'_> {
    pub(super) fn operand(&mut self) -> Expr {
        self.nested(|p| {
            // In `new C { ... } { ... }` and `{ ... } { ... }`, the second block is no argument.
            let takes_block = !matches!(p.kind, Kind::OpenBrace | Kind::Indent | Kind::New);
            let atom = p.atom();
            p.suffixes(atom, takes_block)
        })
    }

    fn atom(&mut self) -> Expr {
        let start = self.start();
        let kind = match self.kind {
            _ if self.at_literal() => self.literal(),
            Kind::Ident
                if self.at_word(known::MACRO) && self.peek(1).kind == Kind::Ident && !self.peek(1).starts_line() =>
            {
                self.report(Diagnostic::unsupported(self.span_of(self.token()), "macros"));
                ExprKind::Error
            }
            Kind::Ident | Kind::This | Kind::Super => return self.path_start(),
            Kind::Underscore => self.placeholder(),
            Kind::Interpolator => {
                let (interpolator, parts, args) = self.interpolation(Self::interpolated_argument);
                ExprKind::Interpolated { interpolator, parts, args }
            }
            Kind::OpenParen => self.parenthesized(),
            Kind::OpenBrace => return self.block_expr(),
            Kind::Indent => return without_block(self.block_expr()),
            Kind::New => self.new_expr(),
            _ => {
                self.expected("an expression");
                ExprKind::Error
            }
        };
        self.tree(kind, start)
    }

    fn interpolated_argument(&mut self) -> Expr {
        let token = self.token();
        match self.kind {
            Kind::OpenBrace => without_block(self.block_expr()),
            Kind::This => self.path_start(),
            _ => {
                let name = self.ident().name;
                self.tree(ExprKind::Ident(name), token.start)
            }
        }
    }

    /// A name, `this` or `super`, the last two perhaps qualified.
    pub(super) fn path_start(&mut self) -> Expr {
        let start = self.start();
        let mut class = None;
        if !matches!(self.kind, Kind::This | Kind::Super) {
            let name = self.ident().name;
            if self.kind != Kind::Dot || !matches!(self.peek(1).kind, Kind::This | Kind::Super) {
                return self.tree(ExprKind::Ident(name), start);
            }
            self.bump();
            class = Some(name);
        }
        if self.bump().kind == Kind::This {
            return self.tree(ExprKind::This(class), start);
        }
        let mixin: Option<Name> = (self.kind == Kind::OpenBracket).then(|| self.enclosed(Self::ident).name);
        if self.kind != Kind::Dot {
            self.expected("`.` after `super`");
        }
        self.tree(ExprKind::Super { class, mixin }, start)
    }

    /// A path: its start, and every `.name` after it.
    pub(super) fn path(&mut self) -> Expr {
        let mut path = self.path_start();
        while self.kind == Kind::Dot && self.peek(1).kind == Kind::Ident {
            self.bump();
            path = self.selection(path);
        }
        path
    }

    /// Selects the name here from `qualifier`.
    pub(super) fn selection(&mut self, qualifier: Expr) -> Expr {
        self.lengthen_chain();
        let name = self.ident();
        let span = name.span.to(qualifier.span);
        Expr::new(ExprKind::Select(qualifier, name.name), span)
    }

    fn placeholder(&mut self) -> ExprKind {
        let span = self.span_of(self.token());
        self.bump();
        let name = self.fresh_name("_");
        self.placeholders.push(Param { modifiers: Modifiers::default(), name, tpe: None, default: None, span });
        ExprKind::Ident(name)
    }

    fn parenthesized(&mut self) -> ExprKind {
        let mut elements = self.enclosed_list(Self::argument);
        // Where postfix operators are allowed, `(2*)` is one rather than a spread.
        if let [only] = &mut elements[..]
            && let ExprKind::Splat(operand) = &only.kind
            && self.allows_postfix
            && self.token_at(self.at.saturating_sub(3)).kind != Kind::Underscore
        {
            let star = Ident { name: known::STAR, span: only.span.with_point(only.span.end - 1) };
            *only = Expr::new(ExprKind::Postfix(operand.clone(), star), star.span);
        }
        match &elements[..] {
            [] => ExprKind::Literal(Literal::Unit),
            [only] if !matches!(only.kind, ExprKind::NamedArg(..)) => ExprKind::Parens(elements.remove(0)),
            _ => ExprKind::Tuple(elements),
        }
    }

    fn argument(&mut self) -> Expr {
        let expr = self.expr_in(Place::Parentheses);
        if let ExprKind::Assign(target, value) = &expr.kind
            && let ExprKind::Ident(name) = target.kind
        {
            return Expr::new(ExprKind::NamedArg(name, value.clone()), expr.span.with_point(expr.span.start));
        }
        expr
    }

    /// The arguments in the parentheses here.
    pub(super) fn arguments(&mut self) -> Args {
        self.enclosed(|p| {
            let using = p.at_word(known::USING) && p.peek(1).kind.starts_expr() && p.eat(Kind::Ident);
            let exprs = if p.kind == Kind::CloseParen { Vec::new() } else { p.comma_separated(Self::argument) };
            Args { exprs, using }
        })
    }

    fn suffixes(&mut self, mut expr: Expr, mut takes_block: bool) -> Expr {
        let start = expr.span.start;
        loop {
            let point = self.start();
            let kind = match self.kind {
                Kind::Dot => {
                    self.bump();
                    expr = if self.kind == Kind::Match { self.match_clause(expr) } else { self.selection(expr) };
                    takes_block = true;
                    continue;
                }
                Kind::OpenBracket => ExprKind::TypeApply(expr, self.type_args()),
                Kind::OpenParen => ExprKind::Apply(expr, self.arguments()),
                Kind::OpenBrace if takes_block => ExprKind::Apply(expr, vec![self.block_expr()].into()),
                Kind::Colon if self.at_colon_argument() => {
                    let argument = self.colon_argument();
                    if self.is_deeper_than_region(self.at) {
                        self.continues_with(Kind::OpenParen);
                    }
                    ExprKind::Apply(expr, vec![argument].into())
                }
                Kind::Underscore => {
                    self.bump();
                    ExprKind::Eta(expr)
                }
                _ => return expr,
            };
            self.lengthen_chain();
            expr = self.tree_at(kind, start, point);
            takes_block = true;
        }
    }

    /// Whether a colon is next, and then an indented block, perhaps after a lambda's parameters.
    pub(super) fn at_colon_argument(&self) -> bool {
        if self.kind != Kind::Colon {
            return false;
        }
        let mut body = self.at + 1;
        while !self.token_at(body).starts_line() {
            let arrow = self.after_group(body);
            let params = self.token_at(body).kind;
            if !matches!(params, Kind::Ident | Kind::Underscore | Kind::OpenParen | Kind::OpenBracket)
                || !self.token_at(arrow).kind.is_arrow()
            {
                return false;
            }
            body = arrow + 1;
        }
        if body == self.at + 1 { self.is_indented(body) } else { self.is_deeper_than_region(body) }
    }

    pub(super) fn colon_argument(&mut self) -> Expr {
        self.bump();
        if self.token().starts_line() {
            self.kind = Kind::Indent;
            return self.block_expr();
        }
        self.lambda(Place::AfterColon)
    }

    /// A block or a list of cases, in braces or indented.
    pub(super) fn block_expr(&mut self) -> Expr {
        let start = self.start();
        let kind = self.braced_or_indented(|p| {
            if p.at_case_clause() { ExprKind::Cases(p.case_clauses()) } else { ExprKind::Block(p.block_statements()) }
        });
        // A lambda takes its parameters' types from the call, so it should look the same in braces as in parentheses.
        if let ExprKind::Block(stats) = &kind
            && let [Stat::Expr(only)] = &stats[..]
            && matches!(only.kind, ExprKind::Lambda { .. } | ExprKind::PolyLambda(..) | ExprKind::Cases(_))
        {
            return only.clone();
        }
        self.tree(kind, start)
    }
}

/// The expression itself, if a block holds nothing else.
pub(super) fn without_block(expr: Expr) -> Expr {
    match &expr.kind {
        ExprKind::Block(stats) if let [Stat::Expr(only)] = &stats[..] => only.clone(),
        _ => expr,
    }
}
