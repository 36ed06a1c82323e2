//! Named tuples. `(x: Int, y: Int)` is the library's opaque type `NamedTuple[("x", "y"), (Int, Int)]`, so the names exist
//! only here, and a running program has plain tuples.

use riser_syntax::{Name, Span, ast};

use super::Usage;
use crate::builtins::MAX_ARITY;
use crate::model::*;
use crate::{Typer, known};

/// The operations whose result has other names than their receiver, which takes match types to say.
const RENAMING: [&str; 9] = ["++", "tail", "init", "take", "drop", "splitAt", "reverse", "zip", "map"];

pub(crate) struct NamedTuple {
    pub(crate) names: Vec<Name>,
    /// The plain tuple.
    pub(crate) values: Type,
}

impl Typer {
    pub(crate) fn is_named_tuple_type(&self, sym: Sym) -> bool {
        self.symbols[sym].name == known::NAMED_TUPLE && self.flags(sym).has_all(Flags::OPAQUE | Flags::LIBRARY)
    }

    /// The named tuple that every value of `ty` is.
    pub(crate) fn named_tuple(&mut self, ty: Type) -> Option<NamedTuple> {
        let ty = self.resolve(ty);
        if let TypeKind::Or(left, right) | TypeKind::SoftOr(left, right) = self.types.kind(ty) {
            let (left, right) = (self.named_tuple(left)?, self.named_tuple(right)?);
            let values = self.union(left.values, right.values);
            return (left.names == right.names).then_some(NamedTuple { names: left.names, values });
        }
        if !self.head_symbol(ty).is_some_and(|sym| self.is_named_tuple_type(sym)) {
            return self.upper(ty).and_then(|upper| self.named_tuple(upper));
        }
        let &[names, values] = &self.split_application(ty).1[..] else { return None };
        let names = self.tuple_elements(names)?.into_iter().map(|name| match self.constant_of(name)? {
            Literal::String(text) => Some(self.names.intern(&text.to_string())),
            _ => None,
        });
        Some(NamedTuple { names: names.collect::<Option<_>>()?, values })
    }

    /// The plain tuple if `ty` is a named one, and otherwise `ty`.
    pub(crate) fn without_names(&mut self, ty: Type) -> Type {
        self.named_tuple(ty).map_or(ty, |named| named.values)
    }

    /// The type of the plain tuple `values` with these names.
    pub(crate) fn with_names(&mut self, names: &[ast::Ident], values: Type) -> Type {
        for (index, name) in names.iter().enumerate() {
            if names[..index].iter().any(|earlier| earlier.name == name.name) {
                return self.error(name.span, format!("this tuple already has a `{}`", self.text(name.name))).ty;
            }
        }
        let texts: Vec<Literal> = names.iter().map(|name| Literal::String(self.text(name.name).into())).collect();
        let names: Types = texts.iter().map(|text| self.literal_type(text)).collect();
        let names = self.tuple_type(&names);
        let Some(home) = self.find_object("scala.NamedTuple") else { return Type::ERROR };
        let home = self.singleton(Type::NO_PREFIX, home);
        let constructor = self.type_member(home, known::NAMED_TUPLE).unwrap_or(Type::ERROR);
        self.applied(constructor, &[names, values])
    }

    pub(crate) fn written_named_tuple(&mut self, elements: &[(ast::Ident, ast::TypeTree)], span: Span) -> Type {
        if elements.len() > MAX_ARITY {
            return self.too_many("tuples", "elements", span).ty;
        }
        let (names, types): (Vec<_>, Vec<_>) = elements.iter().map(|(name, it)| (*name, self.value_type(it))).unzip();
        let values = self.tuple_type(&types);
        self.with_names(&names, values)
    }

    /// `(x = 1, y = 2)`.
    pub(super) fn named_tuple_expr(&mut self, elements: &[ast::Expr], expected: Type, span: Span) -> Expr {
        let (mut names, mut values) = (Vec::new(), Vec::new());
        for element in elements {
            let ast::ExprKind::NamedArg(name, value) = &element.kind else {
                return self.error(element.span, "either every element of a tuple has a name, or none has");
            };
            names.push(ast::Ident { name: *name, span: element.span });
            values.push(value.clone());
        }
        let expected = self.without_names(expected);
        let tuple = self.tuple(&values, expected, span);
        let ty = self.with_names(&names, tuple.ty);
        tuple.ascribed(ty)
    }

    /// Selects an element by its name, or a member of the plain tuple.
    pub(super) fn select_from_named_tuple(&mut self, receiver: &Expr, name: Name, usage: Usage) -> Option<Expr> {
        let NamedTuple { names, values } = self.named_tuple(receiver.ty)?;
        let tuple = receiver.clone().ascribed(values);
        if let Some(index) = names.iter().position(|&own| own == name) {
            let selector = self.names.intern(&format!("_{}", index + 1));
            return Some(self.select(tuple, selector, usage));
        }
        if name == known::TO_TUPLE {
            return Some(self.apply_value(tuple, usage));
        }
        if let Some(extended) = self.select_extended(receiver, name, usage) {
            return Some(extended);
        }
        if RENAMING.contains(&self.text(name)) {
            return Some(self.unsupported(usage.span, "operations that compute the names of a named tuple"));
        }
        let is_member = !self.members(values, name, crate::naming::Namespace::Term).is_empty();
        is_member.then(|| self.select(tuple, name, usage))
    }
}
