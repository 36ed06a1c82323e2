//! Classes, traits, objects and enums, and the templates that they share with `new`.

use std::sync::Arc;

use super::Parser;
use super::params::Owner;
use super::statements::Scope;
use crate::ast::{
    ClassDef, ClassKind, Constructor, ExprKind, Flags, Ident, Modifiers, SelfType, Stat, Template, TypeTree,
};
use crate::lexer::Kind;
use crate::lexer::chars::is_variable_name;
use crate::{Diagnostic, known};

impl Parser<'_> {
    pub(super) fn class_def(&mut self, modifiers: Modifiers, start: u32) -> Stat {
        let kind = match self.bump().kind {
            Kind::Trait => ClassKind::Trait,
            Kind::Object => ClassKind::Object,
            Kind::Enum => ClassKind::Enum,
            _ => ClassKind::Class,
        };
        let name = self.ident();
        let def = self.class_after_name(modifiers, kind, name, start);
        if kind == ClassKind::Class && def.modifiers.has(Flags::CASE) && def.clauses.is_empty() {
            let error = Diagnostic::error(name.span, "a case class needs a parameter list");
            self.report(error.with_note("add `()`, or make it a `case object`"));
        }
        Stat::Class(Arc::new(def))
    }

    pub(super) fn enum_cases(&mut self, modifiers: Modifiers, start: u32, stats: &mut Vec<Stat>) {
        self.bump();
        stats.extend(self.comma_separated(|p| {
            let name = p.ident();
            Stat::Class(Arc::new(p.class_after_name(modifiers.clone(), ClassKind::EnumCase, name, start)))
        }));
    }

    fn class_after_name(&mut self, modifiers: Modifiers, kind: ClassKind, name: Ident, start: u32) -> ClassDef {
        let (mut type_params, mut constructor_modifiers, mut clauses) = (Vec::new(), Modifiers::default(), Vec::new());
        if kind != ClassKind::Object {
            self.continues_with(Kind::OpenBracket);
            type_params = self.type_params();
            constructor_modifiers.annotations = self.annotations();
            if matches!(self.kind, Kind::Private | Kind::Protected) {
                self.modifier(&mut constructor_modifiers);
            }
            while self.at_param_clause() {
                clauses.push(self.param_clause(Owner::Class));
            }
        } else if matches!(self.kind, Kind::OpenParen | Kind::OpenBracket) {
            self.error_here("an object cannot have parameters");
        }
        if modifiers.has(Flags::CASE) || kind == ClassKind::EnumCase {
            let fields = clauses.first().map_or(&[][..], |clause| &clause.params);
            if let Some(field) =
                fields.iter().find(|field| field.is_by_name() && !field.modifiers.has(Flags::VAL | Flags::VAR))
            {
                self.error(field.span, "a field of a case class cannot be by-name");
            }
        }
        let template = Arc::new(self.class_template(kind));
        let span = self.span_from(start).with_point(name.span.start);
        ClassDef { modifiers, kind, name: name.name, type_params, constructor_modifiers, clauses, template, span }
    }

    fn class_template(&mut self, kind: ClassKind) -> Template {
        let start = self.previous().end;
        let mut parents = Vec::new();
        if self.eat(Kind::Extends) {
            if self.kind == Kind::OpenBrace {
                self.error_here("early initializers are not part of Scala 3; pass parameters to the trait instead");
            }
            parents.push(self.constructor());
            while self.eat(Kind::With) || self.eat(Kind::Comma) {
                parents.push(self.constructor());
            }
        }
        if self.is_word(self.token(), known::DERIVES) && self.peek(1).kind == Kind::Ident {
            self.skip_break();
        }
        let derives = if self.eat_word(known::DERIVES) { self.comma_separated(Self::simple_type) } else { Vec::new() };
        let scope = if kind == ClassKind::Enum { Scope::Enum } else { Scope::Template };
        let body = if kind == ClassKind::EnumCase { None } else { self.body(|p| p.members(scope)) };
        let (self_type, body) = body.unwrap_or_default();
        Template { parents, derives, self_type, body, span: self.span_from(start) }
    }

    fn constructor(&mut self) -> Constructor {
        let tpe = self.annotated_type();
        self.constructor_of(tpe)
    }

    pub(super) fn constructor_of(&mut self, tpe: TypeTree) -> Constructor {
        let mut args = Vec::new();
        while self.kind == Kind::OpenParen {
            args.push(self.arguments());
        }
        let span = self.span_from(tpe.span.start);
        Constructor { tpe, args, span }
    }

    pub(super) fn new_expr(&mut self) -> ExprKind {
        let start = self.bump().start;
        let mut parents = Vec::new();
        if !matches!(self.kind, Kind::OpenBrace | Kind::Colon) {
            parents.push(self.constructor());
            while self.eat(Kind::With) {
                parents.push(self.constructor());
            }
        }
        // A colon with more on its line is an ascription.
        let is_ascribed = self.kind == Kind::Colon && !self.peek(1).starts_line();
        let body = if is_ascribed { None } else { self.body(|p| p.members(Scope::Template)) };
        if body.is_none() && parents.len() == 1 {
            return ExprKind::New(parents.remove(0));
        }
        let (self_type, body) = body.unwrap_or_default();
        let template = Template { parents, derives: Vec::new(), self_type, body, span: self.span_from(start) };
        ExprKind::NewAnonymous(Arc::new(template))
    }

    /// Parses a body in braces or after a colon, if there is one.
    pub(super) fn body<T: Default>(&mut self, parse: impl FnOnce(&mut Self) -> T) -> Option<T> {
        if self.continues_with(Kind::OpenBrace) {
            return Some(self.enclosed(parse));
        }
        self.eat(Kind::Colon).then(|| self.indented_body(parse))
    }

    /// An indented body, which can be empty only before an `end` marker.
    pub(super) fn indented_body<T: Default>(&mut self, parse: impl FnOnce(&mut Self) -> T) -> T {
        if self.is_indented(self.at) {
            return self.indented(parse);
        } else if self.token().kind != Kind::EndMarker {
            self.error(self.span_of(self.previous()), "expected an indented body on the next line");
        }
        T::default()
    }

    pub(super) fn members(&mut self, scope: Scope) -> (Option<SelfType>, Vec<Stat>) {
        let self_type = self.at_self_type().then(|| {
            let first = self.bump();
            let tpe = self.eat(Kind::Colon).then(|| self.infix_type());
            let span = self.span_from(first.start);
            self.expect(Kind::Arrow, "`=>`");
            self.skip_break();
            SelfType { name: (first.kind == Kind::Ident).then_some(first.name), tpe, span }
        });
        (self_type, self.statements(scope))
    }

    fn at_self_type(&self) -> bool {
        if !matches!(self.kind, Kind::Ident | Kind::This | Kind::Underscore) {
            return false;
        } else if self.peek(1).kind != Kind::Colon || self.peek(2).starts_line() {
            return self.peek(1).kind == Kind::Arrow;
        }
        let mut index = self.at + 2;
        loop {
            let token = self.token_at(index);
            let is_next_statement = token.starts_line()
                && token.kind.starts_statement()
                && self.token_at(index - 1).kind != Kind::With
                && !self.is_symbolic(token)
                && !self.is_symbolic(self.token_at(index - 1));
            if token.kind == Kind::Arrow {
                // `run: x =>` before an indented block is a call.
                let is_parameter = index == self.at + 3 && is_variable_name(self.text_of(self.peek(2)));
                return !(is_parameter && self.is_deeper_than_region(index + 1));
            } else if is_next_statement
                || token.kind.is_closer()
                || matches!(token.kind, Kind::Semicolon | Kind::EndOfFile)
            {
                return false;
            }
            index = self.after_group(index);
        }
    }
}
