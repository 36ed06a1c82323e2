//! Values, methods, type members and extensions.

use std::sync::Arc;

use super::Parser;
use super::statements::Scope;
use crate::ast::{
    Clause, ClauseKind, DefDef, Expr, ExprKind, Extension, Flags, Modifiers, PatternDef, Stat, TypeDef, ValDef,
};
use crate::lexer::Kind;
use crate::{Diagnostic, known};

impl Parser<'_> {
    pub(super) fn definition(&mut self, scope: Scope, stats: &mut Vec<Stat>) {
        let start = self.start();
        let mut modifiers = self.modifiers();
        match self.kind {
            Kind::Val | Kind::Var => self.value_defs(modifiers, start, scope, stats),
            Kind::Def => stats.push(self.method_def(modifiers, start, scope)),
            Kind::Type => stats.push(self.type_def(modifiers, start)),
            Kind::Given => stats.push(self.given_def(modifiers, start)),
            Kind::Class | Kind::Trait | Kind::Object | Kind::Enum => stats.push(self.class_def(modifiers, start)),
            Kind::Case if !self.at_case_clause() => {
                self.bump();
                modifiers.flags |= Flags::CASE;
                stats.push(self.class_def(modifiers, start));
            }
            Kind::Case if scope == Scope::Enum => self.enum_cases(modifiers, start, stats),
            Kind::Case => self.error_here("a `case` belongs in a `match`, a `catch`, a function or an `enum`"),
            _ => self.expected("a definition"),
        }
    }

    fn value_defs(&mut self, mut modifiers: Modifiers, start: u32, scope: Scope, stats: &mut Vec<Stat>) {
        if self.bump().kind == Kind::Var {
            modifiers.flags |= Flags::VAR;
        }
        let next = self.peek(1);
        let is_name = next.starts_line()
            || !matches!(next.kind, Kind::Ident | Kind::OpenParen | Kind::OpenBracket | Kind::Dot | Kind::At);
        if self.kind != Kind::Ident || !is_name {
            return self.pattern_defs(modifiers, start, stats);
        }
        let names = self.comma_separated(Self::ident_or_wildcard);
        let tpe = self.eat(Kind::Colon).then(|| self.typ());
        let rhs = self.eat(Kind::Equals).then(|| self.initializer(modifiers.has(Flags::VAR) && tpe.is_some()));
        if rhs.is_none() && (tpe.is_none() || scope == Scope::Block) {
            self.expected("`=`");
        }
        for name in names {
            let span = self.span_from(start).with_point(name.span.start);
            let def =
                ValDef { modifiers: modifiers.clone(), name: name.name, tpe: tpe.clone(), rhs: rhs.clone(), span };
            stats.push(Stat::Val(Arc::new(def)));
        }
    }

    fn initializer(&mut self, can_be_default: bool) -> Expr {
        let next = self.peek(1);
        let stands_alone = next.starts_line() || next.kind == Kind::Semicolon || next.kind.is_closer();
        if can_be_default && self.kind == Kind::Underscore && stands_alone {
            let start = self.bump().start;
            return self.tree(ExprKind::Ident(known::WILDCARD), start);
        }
        self.expr()
    }

    fn pattern_defs(&mut self, modifiers: Modifiers, start: u32, stats: &mut Vec<Stat>) {
        if !self.at_pattern() {
            return self.expected("a name or a pattern");
        }
        let patterns = self.comma_separated(Self::binding_pattern);
        let tpe = self.eat(Kind::Colon).then(|| self.typ());
        self.expect(Kind::Equals, "`=`");
        let rhs = self.expr();
        for pattern in patterns {
            let span = self.span_from(start).with_point(pattern.span.start);
            let def = PatternDef { modifiers: modifiers.clone(), pattern, tpe: tpe.clone(), rhs: rhs.clone(), span };
            stats.push(Stat::Pattern(Arc::new(def)));
        }
    }

    fn method_def(&mut self, modifiers: Modifiers, start: u32, scope: Scope) -> Stat {
        self.bump();
        let point = self.start();
        let name = if self.eat(Kind::This) { known::CONSTRUCTOR } else { self.ident().name };
        let clauses = self.clauses();
        let result = (name != known::CONSTRUCTOR && self.eat(Kind::Colon)).then(|| self.typ());
        if self.kind == Kind::OpenBrace {
            let error = Diagnostic::error(self.span_of(self.token()), "a method's body needs `=` before it");
            self.report(error.with_note("Scala 3 has no procedure syntax: write `: Unit = {`"));
        }
        let mut rhs = self.eat(Kind::Equals).then(|| self.method_body());
        if rhs.is_none() && (result.is_none() || scope == Scope::Block) {
            self.expected(if scope == Scope::Block { "`=`" } else { "a result type or `=`" });
        }
        if name == known::CONSTRUCTOR {
            if !matches!(scope, Scope::Template | Scope::Enum) {
                self.error(self.span_from(point), "a constructor must be a member of a class");
            }
            rhs = rhs.map(|body| self.constructor_body(body));
        }
        Stat::Def(Arc::new(DefDef {
            modifiers,
            name,
            clauses,
            result,
            rhs,
            span: self.span_from(start).with_point(point),
        }))
    }

    fn method_body(&mut self) -> Expr {
        if self.kind != Kind::Deferred {
            return self.expr();
        }
        let token = self.bump();
        Expr::new(ExprKind::Deferred { indent: token.indent }, self.span_of(token))
    }

    fn constructor_body(&mut self, body: Expr) -> Expr {
        let stats = match &body.kind {
            ExprKind::Block(stats) => stats.clone(),
            _ => vec![Stat::Expr(body.clone())],
        };
        if !matches!(stats.first(), Some(Stat::Expr(first)) if calls_this(first)) {
            self.error(stats.first().map_or(body.span, Stat::span), "a constructor must start by calling `this(...)`");
        }
        Expr::new(ExprKind::Block(stats), body.span)
    }

    fn type_def(&mut self, modifiers: Modifiers, start: u32) -> Stat {
        self.bump();
        self.skip_break();
        let name = self.ident();
        let params = self.type_params();
        let bounds = self.bounds();
        let context_bounds = self.context_bounds();
        let rhs = self.eat(Kind::Equals).then(|| self.typ());
        if rhs.is_none() && modifiers.has(Flags::OPAQUE) {
            self.expected("`=`");
        }
        let span = self.span_from(start).with_point(name.span.start);
        Stat::Type(Arc::new(TypeDef { modifiers, name: name.name, params, bounds, context_bounds, rhs, span }))
    }

    pub(super) fn at_extension(&self) -> bool {
        self.at_word(known::EXTENSION) && matches!(self.peek(1).kind, Kind::OpenParen | Kind::OpenBracket)
    }

    pub(super) fn extension(&mut self) -> Stat {
        let start = self.bump().start;
        let clauses = self.clauses();
        let mut receivers = clauses.iter().filter_map(|clause| match clause {
            Clause::Terms(clause) if clause.kind == ClauseKind::Plain => Some(clause.params.len()),
            _ => None,
        });
        if (receivers.next(), receivers.next()) != (Some(1), None) {
            self.error(self.span_from(start), "an extension takes exactly one parameter, apart from `using` ones");
        }
        if !self.continues_with(Kind::OpenBrace) {
            self.eat(Kind::Colon);
            self.allow_indent();
        }
        let mut members = Vec::new();
        if matches!(self.kind, Kind::OpenBrace | Kind::Indent) {
            members = self.braced_or_indented(|p| p.statements(Scope::Extension));
        } else {
            self.statement(Scope::Extension, &mut members);
        }
        Stat::Extension(Arc::new(Extension { clauses, members, span: self.span_from(start) }))
    }
}

fn calls_this(call: &Expr) -> bool {
    match &call.kind {
        ExprKind::Apply(function, _) => matches!(function.kind, ExprKind::This(None)) || calls_this(function),
        _ => false,
    }
}
