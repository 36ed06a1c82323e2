//! The givens that the compiler makes up: `ClassTag`, `ValueOf`, `NotGiven`, `CanEqual`, and a function from an
//! implicit conversion.

use riser_syntax::Span;

use super::Failure;
use crate::builtins::{Core, Family};
use crate::calls::{ArgumentList, Terms, Usage};
use crate::exprs::{Closure, ParameterSpec};
use crate::model::*;
use crate::naming::Namespace;
use crate::{Typer, known};

impl Typer {
    /// There is a `NotGiven[T]` exactly if there is no `T`.
    pub(super) fn negated_search(&mut self, wanted: Type, span: Span) -> Option<Result<Expr, Failure>> {
        let parts = self.class_parts(wanted).filter(|parts| self.is_core(parts.class, Core::NotGiven))?;
        let negated = *parts.args.first()?;
        Some(match self.probe(|t| t.find_given(negated, span)) {
            Ok(_) | Err(Failure::Ambiguous(..)) => Err(Failure::Missing(wanted)),
            Err(_) => {
                let companion = self.core_object(Core::NotGiven, span);
                Ok(self.call_member(companion, known::VALUE, &[], None).ascribed(wanted))
            }
        })
    }

    pub(super) fn synthesize(&mut self, wanted: Type, span: Span) -> Option<Expr> {
        let wanted = self.resolve(wanted);
        let parts = self.class_parts(wanted)?;
        match parts.args[..] {
            [element] if self.is_core(parts.class, Core::ClassTag) => {
                let element = self.fully_defined(element);
                Some(self.class_tag(element, span)?.ascribed(wanted))
            }
            [singleton] if self.is_core(parts.class, Core::ValueOf) => self.value_of(singleton, wanted, span),
            // Nothing ever looks at the evidence.
            [left, right] if self.is_core(parts.class, Core::CanEqual) && !self.are_of_different_kinds(left, right) => {
                Some(Expr::literal(Literal::Null, Type::NULL, span).ascribed(wanted))
            }
            [from, to] if self.family(parts.class) == Some(Family::Function) => {
                self.conversion_function(from, to, span)
            }
            _ => self.synthesize_type_test(wanted, span),
        }
    }

    fn class_tag(&mut self, ty: Type, span: Span) -> Option<Expr> {
        let companion = self.core_object(Core::ClassTag, span);
        let class = match self.runtime_type(ty) {
            RuntimeType::Parameter(_) | RuntimeType::Unknown(_) => return None,
            RuntimeType::Class(class, args) if self.is_core(class, Core::Array) && !self.has_runtime_class(ty) => {
                let element = self.core_type(Core::ClassTag, &args);
                let element = self.find_given(element, span).ok()?;
                return Some(self.call_member(element, known::WRAP, &[], None));
            }
            RuntimeType::Class(class, _) => class,
            RuntimeType::Primitive(primitive) => self.head_symbol(Type::of(primitive))?,
            RuntimeType::Any if self.resolve(ty) == Type::ANY_VAL => Sym::ANY_VAL,
            RuntimeType::Any if self.union_operands(ty).len() > 1 => {
                return Some(self.call_member(companion, known::ANY_REF, &[], None));
            }
            RuntimeType::Any => Sym::ANY,
            RuntimeType::Null => Sym::NULL,
            RuntimeType::Nothing => Sym::NOTHING,
        };
        let name = self.symbols[class].name;
        if self.owner(class) == Sym::SCALA && !self.members(companion.ty, name, Namespace::Term).is_empty() {
            return Some(self.call_member(companion, name, &[], None));
        }
        let literal = Expr::new(ExprKind::ClassOf(ty), self.core_type(Core::Class, &[ty]), span);
        Some(self.call_member(companion, known::APPLY, &[ty], Some(vec![literal])))
    }

    fn value_of(&mut self, singleton: Type, wanted: Type, span: Span) -> Option<Expr> {
        let value = match self.fully_defined(singleton) {
            Type::UNIT => Expr::unit(span),
            path if self.is_singleton(path) => self.path_expr(path, span),
            _ => return None,
        };
        let lists = [ArgumentList::Terms(Terms::single(self.splice(value)))];
        Some(self.construct(wanted, Usage::bare(span).with_lists(&lists), false))
    }

    /// `x => x`, converted.
    fn conversion_function(&mut self, from: Type, to: Type, span: Span) -> Option<Expr> {
        let from = self.fully_defined(from);
        let spec = ParameterSpec { declared: Some(from), ..ParameterSpec::unnamed(span) };
        let mut closure = Closure::open(self, &[spec], None, span);
        closure.result = to;
        let value = self.local(closure.locals[0], span);
        let converted = self.try_adapt(value, to).filter(|_| to != Type::UNIT)?;
        Some(closure.close(self, converted))
    }
}
