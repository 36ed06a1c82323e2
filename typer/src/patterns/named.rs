//! Patterns that name what they match, as in `(age = a)` and `City(name = n)`. They become positional ones.

use riser_syntax::{Name, Span, ast};

use super::PatternTyper;
use crate::model::*;

pub(super) fn has_names(patterns: &[ast::Pattern]) -> bool {
    patterns.iter().any(|pattern| matches!(pattern.kind, ast::PatternKind::Named(..)))
}

impl PatternTyper<'_> {
    /// A pattern for each element of `product`, which is a named tuple or a case class if the patterns have names.
    pub(super) fn in_order(&mut self, args: &[ast::Pattern], product: Type, span: Span) -> Option<Vec<ast::Pattern>> {
        if !has_names(args) {
            return Some(args.to_vec());
        }
        if self.t.is_erroneous(product) {
            return None;
        }
        let names = self.t.named_tuple(product).map(|named| named.names).unwrap_or_else(|| self.field_names(product));
        let widened = self.t.widen(product);
        self.by_names(args, &names, &format!("an element of `{}`", self.t.show(widened)), span)
    }

    fn field_names(&mut self, ty: Type) -> Vec<Name> {
        let is_named = |t: &crate::Typer, class: Sym| t.flags(class).has(Flags::CASE) && t.family(class).is_none();
        let Some(class) = self.t.class_of(ty).filter(|&class| is_named(self.t, class)) else { return Vec::new() };
        let constructor = self.t.primary_constructor(class);
        let header = self.t.header(constructor);
        let fields = header.plain_clauses().take(1).flat_map(|clause| clause.params.iter());
        fields.map(|&field| self.t.symbols[field].name).collect()
    }

    /// A pattern for each of `names`, each of which is `what`.
    pub(super) fn by_names(
        &mut self,
        args: &[ast::Pattern],
        names: &[Name],
        what: &str,
        span: Span,
    ) -> Option<Vec<ast::Pattern>> {
        let mut ordered = vec![None; names.len()];
        for arg in args {
            let message = match &arg.kind {
                ast::PatternKind::Named(name, inner) if let Some(index) = names.iter().position(|own| own == name) => {
                    match ordered[index].replace(inner.clone()) {
                        Some(_) => format!("`{}` is matched twice", self.t.text(*name)),
                        None => continue,
                    }
                }
                _ => format!("this does not name {what}"),
            };
            self.t.error(arg.span, message);
            return None;
        }
        let wildcard = ast::Pattern::new(ast::PatternKind::Wildcard, span);
        Some(ordered.into_iter().map(|pattern| pattern.unwrap_or_else(|| wildcard.clone())).collect())
    }
}
