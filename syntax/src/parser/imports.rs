//! Imports and exports.

use std::sync::Arc;

use super::Parser;
use crate::ast::{Expr, ExprKind, Ident, Import, Selector, Stat};
use crate::known;
use crate::lexer::Kind;

impl Parser<'_> {
    pub(super) fn imports(&mut self, stat: fn(Arc<Import>) -> Stat, stats: &mut Vec<Stat>) {
        self.bump();
        for import in self.comma_separated(Self::import) {
            self.allows_postfix |= enables_postfix(&import);
            stats.push(stat(Arc::new(import)));
        }
    }

    fn import(&mut self) -> Import {
        let start = self.start();
        if self.is_word(self.peek(1), known::AS) {
            return Import { qualifier: None, selectors: vec![self.selector()], span: self.span_from(start) };
        }
        let mut qualifier: Expr = self.path_start();
        self.expect(Kind::Dot, "`.`");
        while self.kind == Kind::Ident && self.peek(1).kind == Kind::Dot {
            qualifier = self.selection(qualifier);
            self.bump();
        }
        let selectors = if self.kind == Kind::OpenBrace {
            self.enclosed(|p| p.ignoring_breaks(|p| p.comma_separated(Self::selector)))
        } else {
            vec![self.selector()]
        };
        Import { qualifier: Some(qualifier), selectors, span: self.span_from(start) }
    }

    fn selector(&mut self) -> Selector {
        if self.eat(Kind::Underscore) || self.eat_word(known::STAR) {
            return Selector::Wildcard;
        } else if self.eat(Kind::Given) {
            return Selector::Given(self.kind.starts_operand().then(|| self.infix_type()));
        }
        let name = self.ident();
        let renames = self.eat_word(known::AS) || self.eat(Kind::Arrow);
        Selector::Named { name, rename: renames.then(|| self.ident_or_wildcard()) }
    }
}

fn enables_postfix(import: &Import) -> bool {
    let qualifier = import.qualifier.as_ref().map(|qualifier| &qualifier.kind);
    matches!(qualifier, Some(ExprKind::Ident(known::LANGUAGE) | ExprKind::Select(_, known::LANGUAGE)))
        && import.selectors.iter().any(|selector| {
            matches!(
                selector,
                Selector::Wildcard | Selector::Named { name: Ident { name: known::POSTFIX_OPS, .. }, .. }
            )
        })
}
