//! Givens, in the syntax of Scala 3.0 (`given name[T](using A): B with`) and of 3.6 (`given name: [T] => A => B:`).

use std::sync::Arc;

use super::Parser;
use super::params::Owner;
use super::statements::Scope;
use crate::ast::{
    Clause, ClauseKind, ExprKind, GivenBody, GivenDef, Modifiers, ParamClause, Stat, Template, TypeKind, TypeTree,
};
use crate::lexer::Kind;
use crate::lexer::chars::is_variable_name;
use crate::{Name, Names, known};

impl Parser<'_> {
    pub(super) fn given_def(&mut self, modifiers: Modifiers, start: u32) -> Stat {
        self.bump();
        self.skip_break();
        let point = self.start();
        let (mut name, mut clauses) = (None, Vec::new());
        if self.at_given_signature() {
            name = (self.kind == Kind::Ident).then(|| self.ident().name);
            clauses = self.clauses();
            self.expect(Kind::Colon, "`:`");
        }
        let tpe = self.given_conditions(&mut clauses);
        let body = self.given_body(tpe);
        let span = self.span_from(start).with_point(point);
        if name.is_none() && matches!(body, GivenBody::Alias(_, None)) {
            self.expected("`=` or a body");
        }
        let name = name.unwrap_or_else(|| invent_name(&body, self.names));
        Stat::Given(Arc::new(GivenDef { modifiers, name, clauses, body, span }))
    }

    /// Whether a name or parameters come before a colon, rather than a type before the colon of a body.
    fn at_given_signature(&self) -> bool {
        let is_named = self.kind == Kind::Ident;
        let mut index = self.at + usize::from(is_named);
        let mut has_using = false;
        while matches!(self.token_at(index).kind, Kind::OpenBracket | Kind::OpenParen) {
            has_using |= self.is_word(self.token_at(index + 1), known::USING);
            index = self.after_group(index);
        }
        let after_colon = self.token_at(index + 1);
        let could_be_type = matches!(after_colon.kind, Kind::Ident | Kind::OpenParen | Kind::OpenBracket)
            && !matches!(after_colon.name, known::EXTENSION | known::INLINE | known::TRANSPARENT | known::INFIX);
        let looks_like_signature = has_using || !is_named || is_variable_name(self.text_of(self.token()));
        self.token_at(index).kind == Kind::Colon
            && (!after_colon.starts_line() || (could_be_type && looks_like_signature))
    }

    /// Adds each condition before a `=>` to `clauses`, and gives the type after the last.
    fn given_conditions(&mut self, clauses: &mut Vec<Clause>) -> TypeTree {
        loop {
            self.skip_break();
            let start = self.start();
            if self.kind == Kind::OpenBracket {
                clauses.push(self.method_type_params());
            } else {
                let params = if self.kind == Kind::OpenParen
                    && self.token_at(self.after_group(self.at)).kind == Kind::Arrow
                {
                    self.enclosed(|p| {
                        p.eat_word(known::USING);
                        if p.kind == Kind::CloseParen { Vec::new() } else { p.params(ClauseKind::Using, Owner::Method) }
                    })
                } else {
                    let tpe = self.given_type();
                    if self.kind != Kind::Arrow {
                        return tpe;
                    }
                    vec![self.anonymous_param(tpe)]
                };
                clauses.push(Clause::Terms(ParamClause {
                    kind: ClauseKind::Using,
                    params,
                    span: self.span_from(start),
                }));
            }
            self.expect(Kind::Arrow, "`=>`");
        }
    }

    fn given_body(&mut self, tpe: TypeTree) -> GivenBody {
        if !matches!(self.kind, Kind::OpenParen | Kind::With | Kind::Comma | Kind::Colon | Kind::OpenBrace) {
            return GivenBody::Alias(tpe, self.eat(Kind::Equals).then(|| self.expr()));
        }
        let start = tpe.span.start;
        let members = |p: &mut Self| p.members(Scope::Template);
        let mut parents = vec![self.constructor_of(tpe)];
        let (self_type, body) = loop {
            let after_with = self.eat(Kind::With);
            if after_with && self.kind != Kind::OpenBrace && self.token().starts_line() {
                break self.indented_body(members);
            } else if (after_with && self.kind != Kind::OpenBrace) || self.eat(Kind::Comma) {
                let parent = self.annotated_type();
                parents.push(self.constructor_of(parent));
            } else {
                break self.body(members).unwrap_or_default();
            }
        };
        let template = Template { parents, derives: Vec::new(), self_type, body, span: self.span_from(start) };
        GivenBody::Instance(Arc::new(template))
    }
}

/// `given_`, the names of the implemented types, and the names of their arguments.
fn invent_name(body: &GivenBody, names: &mut Names) -> Name {
    let mut words = vec!["given"];
    match body {
        GivenBody::Alias(tpe, _) => add_words(tpe, true, names, &mut words),
        GivenBody::Instance(template) => {
            template.parents.iter().for_each(|parent| add_words(&parent.tpe, true, names, &mut words));
        }
    }
    let name = words.join("_");
    names.intern(&name)
}

fn add_words<'a>(tpe: &TypeTree, is_outermost: bool, names: &'a Names, words: &mut Vec<&'a str>) {
    match &tpe.kind {
        TypeKind::Ident(name) | TypeKind::Select(_, name) | TypeKind::Project(_, name) => words.push(names.text(*name)),
        TypeKind::Singleton(path) => {
            if let ExprKind::Ident(name) | ExprKind::Select(_, name) = path.kind {
                words.extend([names.text(name), "type"]);
            }
        }
        TypeKind::Apply(constructor, args) => {
            add_words(constructor, false, names, words);
            if is_outermost {
                args.iter().for_each(|arg| add_words(arg, false, names, words));
            }
        }
        TypeKind::Infix(left, operator, right) => {
            words.push(names.text(operator.name));
            if is_outermost {
                add_words(left, false, names, words);
                add_words(right, false, names, words);
            }
        }
        TypeKind::Tuple(elements) => elements.iter().for_each(|element| add_words(element, false, names, words)),
        TypeKind::NamedTuple(elements) => {
            elements.iter().for_each(|(_, element)| add_words(element, false, names, words))
        }
        TypeKind::Function { params, result, .. } if is_outermost => {
            params.iter().for_each(|param| add_words(param, false, names, words));
            words.push("to");
            add_words(result, false, names, words);
        }
        TypeKind::Function { .. } | TypeKind::DependentFunction { .. } => words.push("Function"),
        TypeKind::Annotated(inner, _)
        | TypeKind::Refined(Some(inner), _)
        | TypeKind::Lambda(_, inner)
        | TypeKind::PolyFunction(_, inner)
        | TypeKind::ByName(inner) => add_words(inner, is_outermost, names, words),
        _ => {}
    }
}
