//! Control structures, in the style with parentheses and in the one with `then` and `do`.

use super::Parser;
use super::exprs::Place;
use crate::ast::{Case, Enumerator, Expr, ExprKind, Pattern, PatternKind};
use crate::lexer::Kind;
use crate::{Diagnostic, known};

impl Parser<'_> {
    /// A whole chain of `else if`s, which is parsed by a loop because generated code makes long ones.
    pub(super) fn if_expr(&mut self, mut start: u32, inline: bool) -> Expr {
        let mut branches = Vec::new();
        let mut otherwise = loop {
            self.bump();
            let condition = self.condition(Kind::Then, "`then`");
            branches.push((start, condition, self.expr()));
            if self.kind == Kind::Semicolon && self.peek(1).kind == Kind::Else {
                self.bump();
            }
            if !self.eat(Kind::Else) {
                break None;
            } else if self.kind != Kind::If {
                break Some(self.expr());
            }
            self.lengthen_chain();
            start = self.start();
        };
        while let Some((start, condition, then)) = branches.pop() {
            let inline = inline && branches.is_empty();
            otherwise = Some(self.tree(ExprKind::If { condition, then, otherwise, inline }, start));
        }
        otherwise.unwrap_or_else(|| self.tree(ExprKind::Error, start))
    }

    /// The condition of an `if` or a `while`, with the `keyword` after it or in parentheses.
    fn condition(&mut self, keyword: Kind, spelling: &str) -> Expr {
        if self.kind == Kind::Indent && self.token().kind == Kind::OpenParen && !self.reaches(keyword) {
            self.skip_break();
        }
        if self.kind == Kind::OpenParen && !self.reaches(keyword) {
            let condition = self.enclosed(|p| p.expr_in(Place::Parentheses));
            self.allow_indent();
            return condition;
        }
        let condition = if self.kind == Kind::Indent { self.expr() } else { self.ignoring_breaks(Self::expr) };
        self.expect(keyword, spelling);
        condition
    }

    /// Whether the parentheses here are only the start of a condition, or all of one that `keyword` follows.
    fn reaches(&self, keyword: Kind) -> bool {
        let mut index = self.after_group(self.at);
        if matches!(self.token_at(index).kind, Kind::Dot | Kind::Match) {
            return true;
        }
        loop {
            let (previous, token) = (self.token_at(index - 1), self.token_at(index));
            let is_next_statement = token.starts_line()
                && previous.kind.ends_statement()
                && !self.is_symbolic(previous)
                && token.kind.starts_statement()
                && !self.is_leading_infix(index);
            let continues = token.kind.starts_operand()
                || matches!(token.kind, Kind::Dot | Kind::OpenBracket | Kind::StringPart | Kind::Match);
            if is_next_statement || !continues {
                return token.kind == keyword;
            }
            index = self.after_group(index);
        }
    }

    pub(super) fn while_expr(&mut self) -> Expr {
        let start = self.bump().start;
        let condition = self.condition(Kind::Do, "`do`");
        let body = self.expr();
        self.tree(ExprKind::While(condition, body), start)
    }

    pub(super) fn refuse_do_while(&mut self) -> Expr {
        let error = Diagnostic::error(self.span_of(self.token()), "`do ... while` loops are not part of Scala 3");
        self.report(error.with_note("write `while { body; condition } do ()`"));
        let start = self.bump().start;
        self.expr();
        if self.continues_with(Kind::While) {
            self.bump();
            self.expr();
        }
        self.tree(ExprKind::Error, start)
    }

    pub(super) fn throw_expr(&mut self) -> Expr {
        let start = self.bump().start;
        let exception = self.expr();
        self.tree(ExprKind::Throw(exception), start)
    }

    pub(super) fn return_expr(&mut self) -> Expr {
        let start = self.bump().start;
        let value = self.kind.starts_expr().then(|| self.expr());
        self.tree(ExprKind::Return(value), start)
    }

    pub(super) fn try_expr(&mut self) -> Expr {
        let start = self.bump().start;
        let body = self.expr();
        let handler = self.eat(Kind::Catch).then(|| self.handler());
        let finalizer = self.eat(Kind::Finally).then(|| self.expr());
        self.tree(ExprKind::Try { body, handler, finalizer }, start)
    }

    fn handler(&mut self) -> Expr {
        if self.kind != Kind::Case {
            return self.expr();
        }
        let case = self.case_clause(Self::expr);
        let span = case.span;
        Expr::new(ExprKind::Cases(vec![case]), span)
    }

    pub(super) fn at_inline_expr(&self) -> bool {
        let next = self.peek(1);
        self.at_word(known::INLINE)
            && !next.starts_line()
            && next.start > self.token().end
            && (next.kind == Kind::If || (next.kind.starts_operand() && !self.is_symbolic(next)))
    }

    pub(super) fn inline_expr(&mut self) -> Expr {
        let keyword = self.bump();
        if self.kind == Kind::If {
            return self.if_expr(keyword.start, true);
        }
        let expr = self.infix_expr();
        let ExprKind::Match { selector, cases, .. } = expr.kind.clone() else {
            self.error(self.span_of(keyword), "only an `if` or a `match` can be an `inline` expression");
            return expr;
        };
        self.tree_at(ExprKind::Match { selector, cases, inline: true }, keyword.start, expr.span.point)
    }

    pub(super) fn match_clause(&mut self, selector: Expr) -> Expr {
        let (start, point) = (selector.span.start, self.bump().start);
        if self.token().kind == Kind::OpenBrace {
            self.skip_break();
        }
        let cases = if matches!(self.kind, Kind::OpenBrace | Kind::Indent) {
            self.nested(|p| p.braced_or_indented(Self::case_clauses))
        } else {
            self.expected("cases, indented or in braces");
            Vec::new()
        };
        self.lengthen_chain();
        self.tree_at(ExprKind::Match { selector, cases, inline: false }, start, point)
    }

    pub(super) fn at_case_clause(&self) -> bool {
        self.kind == Kind::Case && !matches!(self.peek(1).kind, Kind::Class | Kind::Object)
    }

    pub(super) fn case_clauses(&mut self) -> Vec<Case> {
        let mut cases = Vec::new();
        while self.kind == Kind::Case {
            cases.push(self.case_clause(Self::rest_of_block));
        }
        if cases.is_empty() {
            self.expected("`case`");
        }
        cases
    }

    fn case_clause(&mut self, parse_body: fn(&mut Self) -> Expr) -> Case {
        let start = self.start();
        let (pattern, guard) = self.ignoring_breaks(|p| {
            p.bump();
            (p.pattern(), (p.kind == Kind::If).then(|| p.guard()))
        });
        self.expect(Kind::Arrow, "`=>`");
        let body = parse_body(self);
        Case { pattern, guard, body, span: self.span_from(start) }
    }

    fn guard(&mut self) -> Expr {
        self.bump();
        if self.token().kind.starts_expr() {
            self.skip_break();
        }
        self.infix_expr()
    }

    pub(super) fn for_expr(&mut self) -> Expr {
        let start = self.bump().start;
        if self.kind == Kind::Indent && self.at_enclosed_enumerators() {
            self.skip_break();
        }
        let enclosed = self.kind != Kind::Indent && self.at_enclosed_enumerators();
        let enumerators = match self.kind {
            Kind::Indent => self.indented(Self::enumerators),
            _ if enclosed => self.enclosed(Self::enumerators),
            _ => self.heeding_breaks(Self::enumerators),
        };
        let yields = self.eat(Kind::Yield);
        if !yields && !self.eat(Kind::Do) {
            if !enclosed {
                self.expected("`do` or `yield`");
            }
            self.allow_indent();
        }
        let body = self.expr();
        self.tree(ExprKind::For { enumerators, body, yields }, start)
    }

    /// Tells `for (x <- xs)` from `for (x, y) <- pairs`.
    fn at_enclosed_enumerators(&self) -> bool {
        let mut inside = std::iter::successors(Some(self.at + 1), |&index| Some(self.after_group(index)))
            .take_while(|&index| index < self.token().last as usize);
        inside.any(|index| self.tokens[index].kind == Kind::LeftArrow)
    }

    fn enumerators(&mut self) -> Vec<Enumerator> {
        let first = self.span_of(self.token());
        let mut enumerators = Vec::new();
        loop {
            // Each enumerator becomes a call around those after it.
            self.lengthen_chain();
            enumerators.push(self.enumerator());
            let separated = self.skip_separators();
            if self.kind != Kind::If && !(separated && (self.at_pattern() || self.kind == Kind::Case)) {
                break;
            }
        }
        let after_aliases = enumerators.iter().find(|enumerator| !matches!(enumerator, Enumerator::Alias { .. }));
        if !matches!(after_aliases, Some(Enumerator::Generator { .. })) {
            self.error(first, "a `for` must start with a generator, such as `x <- xs`");
        }
        enumerators
    }

    fn enumerator(&mut self) -> Enumerator {
        if self.kind == Kind::If {
            return Enumerator::Guard(self.guard());
        }
        let filters = self.eat(Kind::Case);
        let is_name = self.kind == Kind::Ident && matches!(self.peek(1).kind, Kind::LeftArrow | Kind::Equals);
        let pattern = if is_name && !filters {
            let name = self.ident();
            Pattern::new(PatternKind::Variable(name.name), name.span)
        } else {
            self.pattern()
        };
        if !filters && self.eat(Kind::Equals) {
            return Enumerator::Alias { pattern, value: self.expr() };
        }
        self.expect(Kind::LeftArrow, "`<-`");
        Enumerator::Generator { pattern, source: self.expr(), filters }
    }
}
