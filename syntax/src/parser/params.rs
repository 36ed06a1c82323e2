//! Type parameters and value parameters.

use super::Parser;
use crate::ast::{
    Clause, ClauseKind, ContextBound, Flags, Modifiers, Param, ParamClause, TypeKind, TypeParam, TypeTree, Variance,
};
use crate::lexer::Kind;
use crate::{Diagnostic, known};

/// Whose parameters they are, which decides the modifiers they can have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Owner {
    Class,
    Method,
}

impl Parser<'_> {
    /// The type parameters here, or none if no bracket is next.
    pub(super) fn type_params(&mut self) -> Vec<TypeParam> {
        if self.kind != Kind::OpenBracket {
            return Vec::new();
        }
        self.nested(|p| p.enclosed(|p| p.comma_separated(Self::type_param)))
    }

    fn type_param(&mut self) -> TypeParam {
        let start = self.start();
        let annotations = self.annotations();
        let variance = if self.eat_word(known::PLUS) {
            Variance::Covariant
        } else if self.eat_word(known::MINUS) {
            Variance::Contravariant
        } else {
            Variance::Invariant
        };
        let name = self.ident_or_wildcard();
        let params = self.type_params();
        let bounds = self.bounds();
        if self.at_word(known::VIEW_BOUND) {
            let error = Diagnostic::error(self.span_of(self.token()), "view bounds are not part of Scala 3");
            self.report(error.with_note("take a `using` parameter of type `Conversion[A, B]`"));
        }
        let context_bounds = self.context_bounds();
        let span = self.span_from(start).with_point(name.span.start);
        TypeParam { annotations, variance, name: name.name, params, bounds, context_bounds, span }
    }

    pub(super) fn context_bounds(&mut self) -> Vec<ContextBound> {
        let mut bounds = Vec::new();
        while self.eat(Kind::Colon) {
            if self.kind == Kind::OpenBrace {
                bounds.extend(self.enclosed(|p| p.ignoring_breaks(|p| p.comma_separated(Self::context_bound))));
            } else {
                bounds.push(self.context_bound());
            }
        }
        bounds
    }

    fn context_bound(&mut self) -> ContextBound {
        let outer = std::mem::replace(&mut self.in_context_bound, true);
        let tpe = self.typ();
        self.in_context_bound = outer;
        ContextBound { tpe, name: self.eat_word(known::AS).then(|| self.ident()) }
    }

    /// The type and value parameter lists of a method, a given or an extension.
    pub(super) fn clauses(&mut self) -> Vec<Clause> {
        let mut clauses = Vec::new();
        loop {
            if self.at_param_clause() {
                if matches!(clauses.last(), Some(Clause::Terms(last)) if last.kind == ClauseKind::Implicit) {
                    self.error_here("no parameters can follow `implicit` ones; `using` ones can stand anywhere");
                }
                clauses.push(Clause::Terms(self.param_clause(Owner::Method)));
            } else if self.continues_with(Kind::OpenBracket) {
                if let Some(Clause::Types(_)) = clauses.last() {
                    self.error_here("two lists of type parameters cannot be next to each other");
                }
                clauses.push(self.method_type_params());
            } else {
                return clauses;
            }
        }
    }

    pub(super) fn method_type_params(&mut self) -> Clause {
        let params = self.type_params();
        if let Some(param) = params.iter().find(|param| param.variance != Variance::Invariant) {
            self.error(param.span, "a method's type parameter cannot have a variance");
        }
        Clause::Types(params)
    }

    /// Whether parameters are next. On a new line, parentheses could also be a statement of their own.
    pub(super) fn at_param_clause(&mut self) -> bool {
        let (first, second) = (self.peek(1), self.peek(2));
        let holds_params = !first.kind.starts_expr()
            || second.kind == Kind::Colon
            || self.is_word(first, known::USING)
            || self.is_word(first, known::INLINE);
        self.kind == Kind::OpenParen || (holds_params && self.continues_with(Kind::OpenParen))
    }

    pub(super) fn param_clause(&mut self, owner: Owner) -> ParamClause {
        let start = self.start();
        let (kind, params) = self.enclosed(|p| {
            let kind = if p.eat(Kind::Implicit) {
                ClauseKind::Implicit
            } else if p.peek(1).kind != Kind::Colon && p.eat_word(known::USING) {
                ClauseKind::Using
            } else {
                ClauseKind::Plain
            };
            (kind, p.params(kind, owner))
        });
        let is_repeated =
            |param: &&Param| matches!(param.tpe.as_ref().map(|tpe| &tpe.kind), Some(TypeKind::Repeated(_)));
        if let Some(param) = params.iter().rev().skip(1).find(is_repeated) {
            self.error(param.span, "a repeated parameter must be the last of its list");
        }
        ParamClause { kind, params, span: self.span_from(start) }
    }

    /// The inside of a parameter list. That of a `using` list can be mere types.
    pub(super) fn params(&mut self, kind: ClauseKind, owner: Owner) -> Vec<Param> {
        let is_named = self.peek(1).kind == Kind::Colon
            || self.kind.is_modifier()
            || matches!(self.kind, Kind::At | Kind::Val | Kind::Var)
            || self.at_inline_param();
        if kind == ClauseKind::Plain && self.kind == Kind::CloseParen {
            Vec::new()
        } else if kind == ClauseKind::Using && !is_named {
            self.comma_separated(|p| {
                let tpe = p.param_type();
                p.anonymous_param(tpe)
            })
        } else {
            self.comma_separated(if owner == Owner::Class { Self::class_param } else { Self::param })
        }
    }

    pub(super) fn anonymous_param(&mut self, tpe: TypeTree) -> Param {
        let (name, span) = (self.fresh_name("x"), tpe.span);
        Param { modifiers: Modifiers::default(), name, tpe: Some(tpe), default: None, span }
    }

    fn at_inline_param(&self) -> bool {
        self.at_word(known::INLINE) && self.peek(1).kind == Kind::Ident
    }

    fn class_param(&mut self) -> Param {
        let start = self.start();
        let mut modifiers = self.modifiers();
        if self.eat(Kind::Val) {
            modifiers.flags |= Flags::VAL;
        } else if self.eat(Kind::Var) {
            modifiers.flags |= Flags::VAR;
        } else if modifiers.flags.without(Flags::IMPLICIT) != Flags::NONE {
            self.expected("`val` or `var`");
        }
        let param = self.param_after(modifiers, start);
        self.check_param_modifiers(&param);
        param
    }

    pub(super) fn param(&mut self) -> Param {
        let start = self.start();
        let mut modifiers = Modifiers { annotations: self.annotations(), ..Modifiers::default() };
        if self.at_inline_param() {
            self.bump();
            modifiers.flags |= Flags::INLINE;
        }
        self.param_after(modifiers, start)
    }

    fn param_after(&mut self, modifiers: Modifiers, start: u32) -> Param {
        let mut name = self.ident_or_wildcard();
        if name.name == known::WILDCARD {
            name.name = self.fresh_name("x");
        }
        self.expect(Kind::Colon, "`:` and the parameter's type");
        let tpe = Some(self.param_type());
        let default = self.eat(Kind::Equals).then(|| self.expr());
        Param { modifiers, name: name.name, tpe, default, span: self.span_from(start).with_point(name.span.start) }
    }
}
