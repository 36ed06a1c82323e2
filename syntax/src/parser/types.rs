//! Types.

use super::Parser;
use super::infix::Operators;
use super::statements::Scope;
use crate::ast::{Bounds, ExprKind, Ident, Literal, TypeKind, TypeTree};
use crate::lexer::{Gap, Kind};
use crate::{Diagnostic, known};

/// What may follow the operands of an infix type.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Operands {
    Any,
    /// In a pattern, `|` starts another alternative.
    InPattern,
    /// In a given, `with` and braces start the body.
    InGiven,
}

impl Parser<'_> {
    pub(super) fn typ(&mut self) -> TypeTree {
        // Types have no blocks, so one on a line of its own just continues the line before.
        self.skip_break();
        self.nested(|p| match p.kind {
            Kind::OpenBracket => p.type_abstraction(),
            Kind::OpenParen if p.token_at(p.after_group(p.at)).kind.is_arrow() => p.function_type(),
            _ => {
                let tpe = p.infix_type();
                let start = tpe.span.start;
                match p.kind {
                    Kind::Arrow | Kind::ContextArrow => {
                        let (contextual, result) = p.function_result();
                        p.tree(TypeKind::Function { params: vec![tpe], result, contextual }, start)
                    }
                    Kind::Match => p.match_type(tpe),
                    _ => tpe,
                }
            }
        })
    }

    fn type_abstraction(&mut self) -> TypeTree {
        let start = self.start();
        let params = self.type_params();
        let is_function = self.eat(Kind::Arrow);
        if !is_function {
            self.expect(Kind::TypeArrow, "`=>` or `=>>`");
        }
        let body = self.typ();
        self.tree(
            if is_function { TypeKind::PolyFunction(params, body) } else { TypeKind::Lambda(params, body) },
            start,
        )
    }

    fn function_type(&mut self) -> TypeTree {
        let start = self.start();
        let kind = if self.at_named_elements() {
            let params = self.enclosed_list(Self::param);
            let (contextual, result) = self.function_result();
            TypeKind::DependentFunction { params, result, contextual }
        } else {
            let params = self.enclosed_list(Self::param_type);
            let (contextual, result) = self.function_result();
            TypeKind::Function { params, result, contextual }
        };
        self.tree(kind, start)
    }

    fn at_named_elements(&self) -> bool {
        self.peek(1).kind == Kind::Ident && self.peek(2).kind == Kind::Colon
    }

    /// Whether the arrow here is `?=>`, and the type after it.
    fn function_result(&mut self) -> (bool, TypeTree) {
        (self.bump().kind == Kind::ContextArrow, self.typ())
    }

    fn match_type(&mut self, scrutinee: TypeTree) -> TypeTree {
        let (start, point) = (scrutinee.span.start, self.bump().start);
        let mut cases = Vec::new();
        if matches!(self.kind, Kind::OpenBrace | Kind::Indent) {
            self.braced_or_indented(|p| {
                while p.eat(Kind::Case) {
                    let pattern = p.infix_type();
                    p.expect(Kind::Arrow, "`=>`");
                    cases.push((pattern, p.typ()));
                    p.skip_separators();
                }
            });
        }
        if cases.is_empty() {
            self.expected("`case`");
        }
        self.tree_at(TypeKind::Match(scrutinee, cases), start, point)
    }

    /// The type of a parameter, which can be by-name or repeated.
    pub(super) fn param_type(&mut self) -> TypeTree {
        let start = self.start();
        let by_name = self.eat(Kind::Arrow);
        let mut tpe = self.typ();
        if self.eat_word(known::STAR) {
            tpe = self.tree(TypeKind::Repeated(tpe.clone()), tpe.span.start);
        }
        if by_name { self.tree(TypeKind::ByName(tpe), start) } else { tpe }
    }

    pub(super) fn infix_type(&mut self) -> TypeTree {
        self.type_operation(Operands::Any)
    }

    pub(super) fn pattern_type(&mut self) -> TypeTree {
        self.type_operation(Operands::InPattern)
    }

    pub(super) fn given_type(&mut self) -> TypeTree {
        self.type_operation(Operands::InGiven)
    }

    fn type_operation(&mut self, operands: Operands) -> TypeTree {
        let mut operators = Operators::new(TypeKind::Infix);
        loop {
            let operand = if operands == Operands::InGiven { self.annotated_type() } else { self.refined_type() };
            if self.at_word(known::FOR_SOME) {
                let error = Diagnostic::error(self.span_of(self.token()), "`forSome` is not part of Scala 3");
                self.report(error.with_note("write `?` for an unknown type argument"));
            }
            if !self.at_type_operator() || (operands == Operands::InPattern && self.at_word(known::BAR)) {
                return operators.finish(operand);
            }
            let operator = self.ident();
            self.skip_break();
            operators.push(self, operand, operator);
        }
    }

    fn at_type_operator(&self) -> bool {
        let operand = self.peek(1);
        self.kind == Kind::Ident
            && operand.kind.starts_operand()
            && !(operand.gap == Gap::BlankLine && self.region.separates)
            && !matches!(self.token().name, known::DERIVES | known::VIEW_BOUND)
            && !(self.in_context_bound && self.token().name == known::AS)
    }

    fn refined_type(&mut self) -> TypeTree {
        let mut tpe = self.annotated_type();
        let start = tpe.span.start;
        loop {
            let point = self.start();
            let kind = match self.kind {
                Kind::With => {
                    let operator = Ident { name: known::AMPERSAND, span: self.span_of(self.token()) };
                    self.bump();
                    TypeKind::Infix(tpe, operator, self.annotated_type())
                }
                Kind::OpenBrace => TypeKind::Refined(Some(tpe), self.enclosed(|p| p.statements(Scope::Refinement))),
                Kind::Colon if self.is_indented(self.at + 1) && self.peek(1).kind.starts_definition() => {
                    self.bump();
                    TypeKind::Refined(Some(tpe), self.indented(|p| p.statements(Scope::Refinement)))
                }
                _ => return tpe,
            };
            self.lengthen_chain();
            tpe = self.tree_at(kind, start, point);
        }
    }

    pub(super) fn annotated_type(&mut self) -> TypeTree {
        let mut tpe = self.simple_type();
        let start = tpe.span.start;
        while self.kind == Kind::At {
            let annotation = self.annotation();
            self.lengthen_chain();
            tpe = self.tree(TypeKind::Annotated(tpe, annotation), start);
        }
        tpe
    }

    pub(super) fn simple_type(&mut self) -> TypeTree {
        self.nested(|p| {
            let start = p.start();
            let mut tpe = p.type_atom();
            loop {
                tpe = match p.kind {
                    Kind::OpenBracket => {
                        let (point, args) = (tpe.span.point, p.type_args());
                        p.tree_at(TypeKind::Apply(tpe, args), start, point)
                    }
                    Kind::Hash => {
                        p.bump();
                        let name = p.ident();
                        p.tree_at(TypeKind::Project(tpe, name.name), start, name.span.start)
                    }
                    _ => return tpe,
                };
                p.lengthen_chain();
            }
        })
    }

    fn type_atom(&mut self) -> TypeTree {
        let start = self.start();
        // Libraries written for a Scala 2 plugin spell a variant wildcard `+_` or `-_`.
        if (self.at_word(known::PLUS) || self.at_word(known::MINUS)) && self.peek(1).kind == Kind::Underscore {
            self.bump();
        }
        let kind = match self.kind {
            _ if self.at_literal() => self.plain_literal().map_or(TypeKind::Error, TypeKind::Literal),
            Kind::Underscore | Kind::Ident if self.kind == Kind::Underscore || self.at_word(known::QUESTION) => {
                self.bump();
                TypeKind::Wildcard(self.bounds())
            }
            Kind::Ident if self.peek(1).kind != Kind::Dot => TypeKind::Ident(self.bump().name),
            Kind::Ident | Kind::This | Kind::Super => return self.path_type(),
            Kind::OpenBrace => TypeKind::Refined(None, self.enclosed(|p| p.statements(Scope::Refinement))),
            Kind::OpenParen if self.at_named_elements() => TypeKind::NamedTuple(self.enclosed_list(|p| {
                let name = p.ident();
                p.expect(Kind::Colon, "`:`");
                (name, p.typ())
            })),
            Kind::OpenParen => {
                let mut elements = self.enclosed_list(Self::typ);
                match elements.len() {
                    0 => {
                        self.error(self.span_from(start), "`()` is a value; its type is written `Unit`");
                        TypeKind::Literal(Literal::Unit)
                    }
                    1 => return elements.remove(0),
                    _ => TypeKind::Tuple(elements),
                }
            }
            _ => {
                self.expected("a type");
                TypeKind::Error
            }
        };
        self.tree(kind, start)
    }

    fn path_type(&mut self) -> TypeTree {
        let path = self.path();
        if self.eat(Kind::Dot) {
            self.expect(Kind::Type, "a name or `type`");
            let start = path.span.start;
            return self.tree(TypeKind::Singleton(path), start);
        }
        let kind = match &path.kind {
            ExprKind::Select(qualifier, name) => TypeKind::Select(qualifier.clone(), *name),
            ExprKind::Ident(name) => TypeKind::Ident(*name),
            _ => {
                self.expected("`.type`");
                TypeKind::Error
            }
        };
        TypeTree::new(kind, path.span)
    }

    pub(super) fn type_args(&mut self) -> Vec<TypeTree> {
        self.enclosed(|p| {
            if p.kind == Kind::Ident && p.peek(1).kind == Kind::Equals {
                p.report(Diagnostic::unsupported(p.span_of(p.token()), "named type arguments"));
            }
            p.comma_separated(Self::typ)
        })
    }

    pub(super) fn bounds(&mut self) -> Bounds {
        let lower = self.eat(Kind::Supertype).then(|| self.typ());
        let upper = self.eat(Kind::Subtype).then(|| self.typ());
        Bounds { lower, upper }
    }
}
