//! Tuples of more than 22 elements. Their type is `A *: B *: ... *: (the last 22)`, and all share one class.

use riser_syntax::{Name, Span, ast};

use super::Usage;
use crate::builtins::Core;
use crate::effort::MAX_TYPE_DEPTH;
use crate::model::*;
use crate::{Typer, known};

impl Typer {
    /// The elements of a tuple whose length is known, whatever that is.
    pub(super) fn known_elements(&mut self, tuple: Type) -> Option<Vec<Type>> {
        let (mut rest, mut elements, empty) = (self.instantiated(tuple), Vec::new(), self.tuple_type(&[]));
        while self.class_of(rest)? != self.class_of(empty)? {
            if let Some(last) = self.tuple_elements(rest) {
                elements.extend(last);
                break;
            }
            let &[head, tail] = &self.core_args(rest, Core::TupleCons)?[..] else { return None };
            // Only an `A <: Int *: A` has more tails than a type can nest.
            (elements.len() < MAX_TYPE_DEPTH.into()).then(|| elements.push(head))?;
            rest = tail;
        }
        Some(elements)
    }

    pub(super) fn long_tuple(&mut self, trees: &[ast::Expr], expected: Type, span: Span) -> Expr {
        let expected = self.known_elements(expected).filter(|elements| elements.len() == trees.len());
        let (mut values, mut types) = (Vec::new(), Vec::new());
        for (index, tree) in trees.iter().enumerate() {
            let wanted = expected.as_ref().map_or(Type::UNKNOWN, |elements| elements[index]);
            let value = self.check(tree, wanted);
            let widened = self.widen_inferred(value.ty);
            types.push(if self.is_subtype(widened, wanted) { widened } else { value.ty });
            values.push(value);
        }
        let Some(maker) = self.find_object("riser.runtime.LongTuples") else { return Expr::error(span) };
        let maker = self.singleton(Type::NO_PREFIX, maker);
        let maker = self.path_expr(maker, span);
        let tuple = self.call_member(maker, known::APPLY, &[], Some(values));
        Expr::new(ExprKind::Cast(tuple), self.tuple_type(&types), span)
    }

    /// `tuple._23` and the like, which no class declares.
    pub(super) fn select_from_long_tuple(&mut self, tuple: &Expr, name: Name, usage: Usage) -> Option<Expr> {
        let index = self.text(name).strip_prefix('_')?.parse::<u16>().ok()?.checked_sub(1)?;
        self.known_elements(tuple.ty)?.get(usize::from(index))?;
        let index = self.literal(Literal::Int(index.into()), usage.span);
        let element = self.call_member(tuple.clone(), known::APPLY, &[], Some(vec![index]));
        Some(self.apply_value(element, usage))
    }
}
