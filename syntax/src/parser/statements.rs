//! Sequences of statements: files, packages, blocks and the bodies of templates. Recovery from errors happens here.

use std::sync::Arc;

use super::Parser;
use super::exprs::Place;
use super::operands::without_block;
use crate::ast::{Expr, ExprKind, Flags, Package, Stat, Unread};
use crate::lexer::Kind;
use crate::{Name, known};

/// What a sequence of statements belongs to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Scope {
    Package,
    Template,
    Enum,
    Extension,
    Refinement,
    Block,
}

impl Parser<'_> {
    /// The statements up to the end of the text.
    pub(super) fn all_statements(&mut self, scope: Scope) -> Vec<Stat> {
        let mut stats = self.statements(scope);
        while self.kind != Kind::EndOfFile {
            self.expected("a definition");
            self.bump();
            self.skip_statement();
            stats.extend(self.statements(scope));
        }
        stats
    }

    pub(super) fn block_statements(&mut self) -> Vec<Stat> {
        self.statements(Scope::Block)
    }

    /// The body of a case, or of a lambda that stands in a block.
    pub(super) fn rest_of_block(&mut self) -> Expr {
        let start = if self.at_end_of_statements(Scope::Block) { self.previous().end } else { self.start() };
        let stats = self.block_statements();
        without_block(self.tree(ExprKind::Block(stats), start))
    }

    pub(super) fn statements(&mut self, scope: Scope) -> Vec<Stat> {
        let mut stats = Vec::new();
        self.skip_separators();
        while !self.at_end_of_statements(scope) {
            let first = self.at;
            self.check_statement_indentation();
            self.bound_statement(scope, &mut stats);
            if self.at == first || !(self.at_separator() || self.at_end_of_statements(scope)) {
                self.expected("the end of the statement");
                self.skip_statement();
            }
            // What follows a mistake is trusted again once a line starts a new statement.
            self.recovering &= !(self.token().starts_line() && self.kind == Kind::Newline);
            self.skip_separators();
        }
        stats
    }

    /// A statement can end in a token that does not usually end one, such as the `=>` of an empty case.
    fn at_separator(&self) -> bool {
        matches!(self.kind, Kind::Semicolon | Kind::Newline)
            || (self.token().starts_line() && self.kind.starts_statement())
    }

    fn at_end_of_statements(&self, scope: Scope) -> bool {
        use Kind::*;
        match self.kind {
            Outdent | EndOfFile | CloseBrace | CloseParen | CloseBracket => true,
            Case => scope == Scope::Block && self.at_case_clause(),
            Then | Else | Catch | Finally | Yield | Comma => self.is_in_indented_block(),
            Do => self.is_in_indented_block() && !self.previous().kind.opens_indentation(),
            _ => false,
        }
    }

    /// A statement, which no `_` can escape from.
    fn bound_statement(&mut self, scope: Scope, stats: &mut Vec<Stat>) {
        let outer = self.placeholders.len();
        self.statement(scope, stats);
        if let Some(placeholder) = self.placeholders.get(outer) {
            self.error(placeholder.span, "this `_` is not part of an expression that it could be the parameter of");
            self.placeholders.truncate(outer);
        }
    }

    pub(super) fn statement(&mut self, scope: Scope, stats: &mut Vec<Stat>) {
        let first = stats.len();
        match self.kind {
            Kind::EndMarker => self.end_marker(stats.last()),
            Kind::Unread => stats.push(self.unread()),
            Kind::Import => self.imports(Stat::Import, stats),
            Kind::Export if scope != Scope::Block => self.imports(Stat::Export, stats),
            Kind::Package if scope == Scope::Package => stats.push(self.nested(Self::package)),
            Kind::Ident if self.at_extension() => stats.push(self.nested(Self::extension)),
            _ if self.at_definition() => self.nested(|p| p.definition(scope, stats)),
            _ => stats.push(Stat::Expr(self.expr_in(if scope == Scope::Block {
                Place::Block
            } else {
                Place::Elsewhere
            }))),
        }
        let Some(stat) = stats.get(first) else { return };
        self.check_modifiers(stat, scope);
        match (scope, stat) {
            (Scope::Extension, Stat::Def(_) | Stat::Export(_)) => {}
            (Scope::Extension, _) => self.error(stat.span(), "an extension can hold only methods and exports"),
            (Scope::Refinement, Stat::Def(_) | Stat::Val(_) | Stat::Type(_)) => {}
            (Scope::Refinement, _) => self.error(stat.span(), "a refinement can hold only declarations"),
            _ => {}
        }
    }

    fn unread(&mut self) -> Stat {
        let token = self.bump();
        let [first, last] = [token.start, token.end].map(|at| self.unread.partition_point(|def| def.span.start < at));
        Stat::Unread(Arc::new(Unread { definitions: self.unread[first..last].to_vec(), span: self.span_of(token) }))
    }

    fn at_definition(&self) -> bool {
        match self.kind {
            // `implicit x => ...` is a lambda.
            Kind::Implicit => {
                !matches!(self.peek(1).kind, Kind::OpenParen | Kind::Underscore)
                    && !matches!(self.peek(2).kind, Kind::Arrow | Kind::Colon)
            }
            Kind::At | Kind::Case => true,
            kind => kind.starts_definition() || kind.is_modifier() || self.at_soft_modifier(),
        }
    }

    fn end_marker(&mut self, last: Option<&Stat>) {
        let marker = self.bump();
        let is_keyword = matches!(marker.name, known::EMPTY | known::EXTENSION);
        if last.is_none_or(|last| !is_keyword && defined_name(last) != Some(marker.name)) {
            let message = format!("`{}` does not match the statement before it", self.text_of(marker));
            self.error(self.span_of(marker), message);
        }
    }

    fn package(&mut self) -> Stat {
        let start = self.bump().start;
        if self.kind == Kind::Object {
            return self.class_def(Flags::PACKAGE.into(), start);
        }
        let mut path = vec![self.ident()];
        while self.eat(Kind::Dot) {
            self.lengthen_chain();
            path.push(self.ident());
        }
        let stats = self.body(|p| p.statements(Scope::Package)).unwrap_or_else(|| self.statements(Scope::Package));
        let span = self.span_from(start).with_point(path[0].span.start);
        Stat::Package(Arc::new(Package { path, stats, span }))
    }
}

fn defined_name(stat: &Stat) -> Option<Name> {
    match stat {
        Stat::Val(def) => Some(def.name),
        Stat::Def(def) => Some(def.name),
        Stat::Type(def) => Some(def.name),
        Stat::Class(def) => Some(def.name),
        Stat::Given(def) => Some(def.name),
        Stat::Unread(unread) => unread.definitions.last().map(|last| last.name),
        Stat::Package(package) => package.path.last().map(|last| last.name),
        Stat::Expr(_) | Stat::Pattern(_) | Stat::Extension(_) | Stat::Import(_) | Stat::Export(_) => None,
    }
}
