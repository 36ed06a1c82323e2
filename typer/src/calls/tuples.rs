//! The results of `Tuple`'s operations. Scala declares them with match types. Here they are declared as plain tuples,
//! and a call gets the exact type when the lengths of its tuples are known.

use riser_syntax::Span;
use riser_syntax::ast::Literal;

use super::{Callee, Target};
use crate::Typer;
use crate::builtins::Core;
use crate::model::*;

impl Typer {
    /// The exact type of a call, if it is one of those operations and the type can be told.
    pub(super) fn tuple_result(&mut self, callee: &Callee, type_args: &[Type], args: &[Expr]) -> Option<Type> {
        let owner = self.owner(callee.sym);
        if !matches!(self.name(owner), "Tuple" | "NonEmptyTuple") || self.owner(owner) != Sym::SCALA {
            return None;
        }
        let operation = self.name(callee.sym).to_owned();
        if let ("fromProductTyped", [product]) = (&*operation, args) {
            let fields = self.case_fields(product.ty)?;
            return Some(self.tuple_type(&fields));
        }
        let own = self.known_elements(callee.prefix)?;
        let elements = match (&*operation, args) {
            ("last", []) => return own.last().copied(),
            ("toList", []) => {
                let any = own.into_iter().fold(Type::NOTHING, |all, element| self.union(all, element));
                return Some(self.core_type(Core::List, &[any]));
            }
            ("apply", [index]) => return own.get(self.constant_count(index)?).copied(),
            ("init", []) => own.split_last()?.1.to_vec(),
            ("reverse", []) => own.into_iter().rev().collect(),
            (":*", [_]) => [own, vec![self.fully_defined(*type_args.first()?)]].concat(),
            ("++", [other]) => [own, self.known_elements(other.ty)?].concat(),
            ("zip", [other]) => {
                let pairs = own.into_iter().zip(self.known_elements(other.ty)?);
                pairs.map(|(first, second)| self.tuple_type(&[first, second])).collect()
            }
            ("map", [_]) => {
                let constructor = self.instantiated(*type_args.first()?);
                own.into_iter().map(|element| self.applied(constructor, &[element])).collect()
            }
            ("take" | "drop" | "splitAt", [count]) => {
                let (front, back) = own.split_at(self.constant_count(count)?.min(own.len()));
                match &*operation {
                    "take" => front.to_vec(),
                    "drop" => back.to_vec(),
                    _ => vec![self.tuple_type(front), self.tuple_type(back)],
                }
            }
            _ => return None,
        };
        Some(self.tuple_type(&elements))
    }

    pub(super) fn constant_count(&mut self, count: &Expr) -> Option<usize> {
        let Literal::Int(count) = self.constant_of(count.ty)? else { return None };
        usize::try_from(count).ok()
    }

    /// `getClass` of a pair that is seen to come from generic code, as `1 -> 2` does. The JVM has specialized classes
    /// only for pairs that are constructed with primitive types, and a pair itself does not know how it was made.
    pub(super) fn class_of_generic_pair(&mut self, get_class: &Callee, ty: Type, span: Span) -> Option<Expr> {
        let Target::Receiver(Receiver::Value(pair)) = &get_class.target else { return None };
        let ExprKind::Call(Call { member, .. }) = &pair.kind else { return None };
        // `apply` is still a call only if its receiver has an effect, and the JVM then runs the generic method too.
        let maker = self.qualified_name(*member);
        matches!(&*maker, "scala.Predef.ArrowAssoc.->" | "scala.Tuple2.apply").then(|| {
            let class = Expr::new(ExprKind::ClassOf(self.widen(pair.ty)), ty, span);
            Expr::block(vec![Statement::Expr(pair.clone())], class, span)
        })
    }

    /// The types of the fields of a case class.
    fn case_fields(&mut self, product: Type) -> Option<Vec<Type>> {
        let product = self.widen(product);
        let class = self.class_of(product).filter(|&class| self.flags(class).has(Flags::CASE))?;
        let constructor = self.primary_constructor(class);
        let arity = self.header(constructor).plain_clauses().next().map_or(0, |clause| clause.params.len());
        let fields = self.definitions.class(class).parameter_fields.get(..arity)?.to_vec();
        Some(fields.into_iter().map(|field| self.declared_type(product, field)).collect())
    }
}
