//! Named tuples. `(x: Int, y: Int)` is the library's opaque type `NamedTuple[("x", "y"), (Int, Int)]`, so the names exist
//! only here, and a running program has plain tuples.

use riser_syntax::{Name, Span, ast};

use super::{ArgumentList, Terms, Usage};
use crate::builtins::MAX_ARITY;
use crate::model::*;
use crate::{Typer, known};

/// The operations whose result has names that follow from those of their receiver.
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
        let names = self.known_elements(names)?.into_iter().map(|name| match self.constant_of(name)? {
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
            return self.too_many("named tuples", "elements", span).ty;
        }
        let (names, types): (Vec<_>, Vec<_>) = elements.iter().map(|(name, it)| (*name, self.value_type(it))).unzip();
        let values = self.tuple_type(&types);
        self.with_names(&names, values)
    }

    /// `(x = 1, y = 2)`.
    pub(super) fn named_tuple_expr(&mut self, elements: &[ast::Expr], expected: Type, span: Span) -> Expr {
        if elements.len() > MAX_ARITY {
            return self.too_many("named tuples", "elements", span);
        }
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

    /// Does an operation on the plain `tuple`, and names the elements of its result.
    fn renaming_operation(&mut self, tuple: Expr, mut names: Vec<Name>, name: Name, usage: Usage) -> Expr {
        let (operation, span) = (self.text(name).to_owned(), usage.span);
        let takes_argument = !matches!(&*operation, "tail" | "init" | "reverse");
        let last = usage.lists.iter().position(|list| matches!(list, ArgumentList::Terms(_)));
        let (own, rest) = usage.lists.split_at(last.filter(|_| takes_argument).map_or(0, |last| last + 1));
        let (mut lists, mut count) = (own.to_vec(), None);
        if operation != "map"
            && let Some((tree, _)) = super::operators::operand(usage.with_lists(own))
        {
            let mut argument = self.infer(&tree);
            count = self.constant_count(&argument).map(|count| count.min(names.len()));
            match (&*operation, self.named_tuple(argument.ty)) {
                ("++", Some(other)) => {
                    names.extend(other.names);
                    argument = argument.ascribed(other.values);
                }
                ("zip", Some(other)) if other.names == names => argument = argument.ascribed(other.values),
                ("zip", Some(_)) => {
                    return self.error(tree.span, "named tuples can be zipped only if they have the same names");
                }
                _ => {}
            }
            lists = vec![ArgumentList::Terms(Terms::single(self.splice(argument)))];
        }
        let result = self.select(tuple, name, Usage::bare(span).with_lists(&lists));
        let named = |t: &mut Typer, names: &[Name], values: Type| {
            let names: Vec<_> = names.iter().map(|&name| ast::Ident { name, span }).collect();
            let fits = t.known_elements(values).is_some_and(|elements| elements.len() == names.len());
            if fits { t.with_names(&names, values) } else { values }
        };
        let ty = match (&*operation, count) {
            ("tail", _) => named(self, names.get(1..).unwrap_or_default(), result.ty),
            ("init", _) => named(self, &names[..names.len().saturating_sub(1)], result.ty),
            ("reverse", _) => named(self, &names.into_iter().rev().collect::<Vec<_>>(), result.ty),
            ("take", Some(count)) => named(self, &names[..count], result.ty),
            ("drop", Some(count)) => named(self, &names[count..], result.ty),
            ("splitAt", Some(count)) if let Some(&[front, back]) = self.tuple_elements(result.ty).as_deref() => {
                let halves = [named(self, &names[..count], front), named(self, &names[count..], back)];
                self.tuple_type(&halves)
            }
            _ => named(self, &names, result.ty),
        };
        self.apply_value(result.ascribed(ty), usage.with_lists(rest))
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
            return Some(self.renaming_operation(tuple, names, name, usage));
        }
        let is_member = !self.members(values, name, crate::naming::Namespace::Term).is_empty();
        is_member.then(|| self.select(tuple, name, usage))
    }
}
