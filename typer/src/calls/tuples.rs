//! The results of `Tuple`'s operations. Scala declares them with match types. Here they are declared as plain tuples,
//! and a call gets the exact type when the lengths of its tuples are known.

use riser_syntax::Span;
use riser_syntax::ast::Literal;

use super::{Callee, Target};
use crate::Typer;
use crate::model::*;

/// The longest tuple that has a class of its own.
const MAX_ELEMENTS: usize = 22;

impl Typer {
    /// The exact type of a call, if it is one of those operations and the type can be told.
    pub(super) fn tuple_result(&mut self, callee: &Callee, type_args: &[Type], args: &[Expr]) -> Option<Type> {
        let ([arg], owner) = (args, self.owner(callee.sym)) else { return None };
        if self.name(owner) != "Tuple" || self.qualified_name(owner) != "scala.Tuple" {
            return None;
        }
        let operation = self.name(callee.sym).to_owned();
        if operation == "fromProductTyped" {
            let fields = self.case_fields(arg.ty)?;
            return self.exact_tuple(&fields);
        }
        let own = self.known_elements(callee.prefix)?;
        let elements = match &*operation {
            "++" => [own, self.known_elements(arg.ty)?].concat(),
            "zip" => {
                let pairs = own.into_iter().zip(self.known_elements(arg.ty)?);
                pairs.map(|(first, second)| self.tuple_type(&[first, second])).collect()
            }
            "map" => {
                let constructor = self.instantiated(*type_args.first()?);
                own.into_iter().map(|element| self.applied(constructor, &[element])).collect()
            }
            "take" | "drop" | "splitAt" => {
                let Literal::Int(count) = self.constant_of(arg.ty)? else { return None };
                let (front, back) = own.split_at(usize::try_from(count).ok()?.min(own.len()));
                match &*operation {
                    "take" => front.to_vec(),
                    "drop" => back.to_vec(),
                    _ => vec![self.tuple_type(front), self.tuple_type(back)],
                }
            }
            _ => return None,
        };
        self.exact_tuple(&elements)
    }

    /// `getClass` of a pair that is seen to come from generic code, as `1 -> 2` does. The JVM has specialized classes
    /// only for pairs that are constructed with primitive types, and a pair itself does not know how it was made.
    pub(super) fn class_of_generic_pair(&mut self, get_class: &Callee, ty: Type, span: Span) -> Option<Expr> {
        let Target::Receiver(Receiver::Value(pair)) = &get_class.target else { return None };
        let ExprKind::Call(Call { member, .. }) = &pair.kind else { return None };
        let maker = self.qualified_name(*member);
        matches!(&*maker, "scala.Predef.ArrowAssoc.->" | "scala.Tuple2.apply").then(|| {
            let class = Expr::new(ExprKind::ClassOf(self.widen(pair.ty)), ty, span);
            Expr::block(vec![Statement::Expr(pair.clone())], class, span)
        })
    }

    fn exact_tuple(&mut self, elements: &[Type]) -> Option<Type> {
        (elements.len() <= MAX_ELEMENTS).then(|| self.tuple_type(elements))
    }

    fn known_elements(&mut self, tuple: Type) -> Option<Vec<Type>> {
        let (tuple, empty) = (self.instantiated(tuple), self.tuple_type(&[]));
        if self.class_of(tuple)? == self.class_of(empty)? {
            return Some(Vec::new());
        }
        self.tuple_elements(tuple).map(|elements| elements.to_vec())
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
