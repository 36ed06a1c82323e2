//! The members that every value has and no class declares: equality, casts and type tests, and `String`'s `+`.

use riser_syntax::{Name, Span, ast};

use super::{ArgumentList, Conversions, Usage};
use crate::builtins::{Core, Family};
use crate::model::*;
use crate::naming::Namespace;
use crate::{Typer, known};

/// The single argument of an operator, and the lists after it. Several arguments make a tuple.
pub(super) fn operand<'a>(usage: Usage<'a>) -> Option<(ast::Expr, &'a [ArgumentList])> {
    let [ArgumentList::Terms(terms), rest @ ..] = usage.lists else { return None };
    match &terms.args[..] {
        [only] if !only.splat => Some((only.tree.clone(), rest)),
        _ => terms.tupled().map(|tupled| (tupled.args[0].tree.clone(), rest)),
    }
}

/// Evaluates `value`, and throws a `NullPointerException` if it is `null`.
fn null_check(value: Expr, span: Span) -> Expr {
    let null = Expr::literal(Literal::Null, Type::NULL, span);
    let is_null = Expr::new(ExprKind::Same(value, null.clone()), Type::BOOLEAN, span);
    let throw = Expr::new(ExprKind::Throw(null), Type::NOTHING, span);
    Expr::new(ExprKind::If(is_null, throw, Expr::unit(span)), Type::UNIT, span)
}

impl Typer {
    /// Types `receiver.name` if that is built in.
    pub(super) fn builtin_operation(
        &mut self,
        receiver: &Expr,
        name: Name,
        usage: Usage,
        conversions: Conversions,
    ) -> Option<Expr> {
        if name == known::APPLY {
            return self.tuple_element(receiver, usage);
        }
        if super::is_built_in(name)
            && let Some(primitive) = self.primitive_of(receiver.ty)
            && let Some(result) = self.primitive_operation(receiver, primitive, name, usage, conversions)
        {
            return Some(result);
        }
        if name == known::PLUS && self.class_of(receiver.ty).is_some_and(|class| self.is_core(class, Core::String)) {
            return self.binary_operation(receiver, name, usage, |t, left, right| {
                t.concatenation(vec![left, right], usage.span)
            });
        }
        // A class may overload these, and then its own come first, unless only the usual one gives the Boolean that is wanted.
        if matches!(name, known::EQUAL | known::NOT_EQUAL | known::EQ | known::NE) {
            let own = self.members(receiver.ty, name, Namespace::Term);
            let callees = self.callees_of(receiver, receiver.ty, own);
            let call_own = |t: &mut Typer| {
                let call = t.call_one_of(callees.clone(), usage);
                if usage.expected == Type::BOOLEAN { t.try_adapt(call, Type::BOOLEAN) } else { Some(call) }
            };
            if !callees.is_empty()
                && let Some(call) = self.attempt(call_own)
            {
                return Some(call);
            }
        }
        self.universal_operation(receiver, name, usage)
    }

    pub(super) fn universal_operation(&mut self, receiver: &Expr, name: Name, usage: Usage) -> Option<Expr> {
        let span = usage.span;
        match name {
            known::EQUAL | known::NOT_EQUAL => self.binary_operation(receiver, name, usage, |t, left, right| {
                t.equality(left, right, span).negated_if(name == known::NOT_EQUAL)
            }),
            known::EQ | known::NE if self.is_reference(receiver.ty) => {
                self.binary_operation(receiver, name, usage, |t, left, right| {
                    let object = t.object_type();
                    let right = t.adapt(right, object);
                    Expr::new(ExprKind::Same(left, right), Type::BOOLEAN, span).negated_if(name == known::NE)
                })
            }
            known::HASH => Some(self.apply_value(Expr::new(ExprKind::Hash(receiver.clone()), Type::INT, span), usage)),
            known::AS_INSTANCE_OF | known::IS_INSTANCE_OF => {
                let (target, rest) = self.sole_type_argument(usage);
                let result = match name {
                    known::AS_INSTANCE_OF => self.cast(receiver.clone(), target, span),
                    _ if matches!(target, Type::NOTHING | Type::NULL) && !usage.lists.is_empty() => {
                        self.error(span, format!("no value can be tested for being a `{}`", self.show(target)))
                    }
                    _ => self.instance_test(receiver.clone(), target, span),
                };
                Some(self.apply_value(result, usage.with_lists(rest)))
            }
            // With a single thread there is nothing to exclude.
            known::SYNCHRONIZED if self.is_reference(receiver.ty) => {
                let (expected, lists) = match usage.lists {
                    [ArgumentList::Types(args, _), rest @ ..] if args.len() == 1 => (args[0], rest),
                    lists => (if lists.len() == 1 { usage.expected } else { Type::UNKNOWN }, lists),
                };
                let (body, rest) = operand(usage.with_lists(lists))?;
                let body = self.check(&body, expected);
                let effects = match receiver.kind {
                    ExprKind::This(_) | ExprKind::Literal(_) => None,
                    ExprKind::Object(_) => (!self.is_pure(receiver)).then(|| receiver.clone()),
                    _ => Some(null_check(receiver.clone(), span)),
                };
                let effects = effects.map(Statement::Expr);
                Some(self.apply_value(Expr::block(effects.into_iter().collect(), body, span), usage.with_lists(rest)))
            }
            _ => None,
        }
    }

    fn is_reference(&mut self, ty: Type) -> bool {
        let object = self.object_type();
        self.is_subtype(ty, object)
    }

    /// Types the operand and combines it with the receiver. With no operand, the result is a function.
    pub(super) fn binary_operation(
        &mut self,
        receiver: &Expr,
        name: Name,
        usage: Usage,
        combine: impl FnOnce(&mut Typer, Expr, Expr) -> Expr,
    ) -> Option<Expr> {
        if usage.lists.is_empty() {
            return Some(self.operator_as_function(receiver, name, usage));
        }
        let (tree, rest) = operand(usage)?;
        let right = self.infer(&tree);
        self.instantiate_top(right.ty);
        let result = combine(self, receiver.clone(), right);
        Some(self.apply_value(result, usage.with_lists(rest)))
    }

    pub(super) fn operator_as_function(&mut self, receiver: &Expr, name: Name, usage: Usage) -> Expr {
        let span = usage.span;
        let mut prelude = Vec::new();
        let receiver = self.lift(receiver.clone(), &mut prelude);
        let operand = ast::Expr::new(ast::ExprKind::Ident(known::TEMPORARY), span);
        let body =
            ast::Expr::new(ast::ExprKind::Infix(self.splice(receiver), ast::Ident { name, span }, operand), span);
        let param =
            ast::Param { modifiers: ast::Modifiers::default(), name: known::TEMPORARY, tpe: None, default: None, span };
        let function = self.lambda(&[param], &body, false, usage.expected, span);
        Expr::block(prelude, function, span)
    }

    /// The argument of `classOf`, a cast or a test. If it is left out, the expected type stands in.
    fn sole_type_argument<'a>(&mut self, usage: Usage<'a>) -> (Type, &'a [ArgumentList]) {
        match usage.lists {
            [ArgumentList::Types(args, span), rest @ ..] => match args[..] {
                [arg] if self.constructor_params(arg).is_empty() => (arg, rest),
                [arg] => (self.error(*span, format!("`{}` needs type arguments", self.show(arg))).ty, rest),
                _ => (self.error(*span, format!("expected 1 type argument, found {}", args.len())).ty, rest),
            },
            lists if self.types.contains(usage.expected, Contents::UNKNOWN) => (Type::NOTHING, lists),
            lists => (usage.expected, lists),
        }
    }

    pub(super) fn class_literal(&mut self, usage: Usage) -> Expr {
        let expected = self.core_args(usage.expected, Core::Class).and_then(|args| args.first().copied());
        let (ty, rest) = self.sole_type_argument(Usage { expected: expected.unwrap_or(Type::UNKNOWN), ..usage });
        if !self.has_runtime_class(ty) && !self.is_typing_inline_method() {
            return self.error(usage.span, format!("`{}` is not a class, so it has no `classOf`", self.show(ty)));
        }
        let literal = Expr::new(ExprKind::ClassOf(ty), self.core_type(Core::Class, &[ty]), usage.span);
        self.apply_value(literal, usage.with_lists(rest))
    }

    fn cast(&mut self, value: Expr, target: Type, span: Span) -> Expr {
        let is_exactly = |t: &mut Typer, ty: Type| {
            let widened = t.widen(ty);
            t.head_symbol(widened).and_then(Sym::primitive).filter(|primitive| primitive.is_numeric())
        };
        match (is_exactly(self, value.ty), is_exactly(self, target)) {
            (Some(from), Some(to)) if !self.is_singleton(target) => self.convert_number(value, from, to),
            _ => {
                let says_nothing =
                    self.class_of(value.ty).is_none_or(|class| class.is_top() || self.is_core(class, Core::Object))
                        || {
                            let widened = self.widen(value.ty);
                            let (_, args) = self.split_application(widened);
                            args.iter().any(|&arg| matches!(self.runtime_type(arg), RuntimeType::Unknown(_)))
                        };
                let in_library = self.flags(self.scopes[self.scope].owner).has(Flags::LIBRARY);
                let ty = if says_nothing && !in_library { self.distrusted(target, value.ty) } else { target };
                Expr::new(ExprKind::Cast(value), ty, span)
            }
        }
    }

    /// `left == right`.
    pub(crate) fn equality(&mut self, left: Expr, right: Expr, span: Span) -> Expr {
        self.check_comparable(left.ty, right.ty, span);
        self.primitive_equality(&left, &right, span).unwrap_or_else(|| {
            let has_null =
                [&left, &right].iter().any(|operand| matches!(operand.kind, ExprKind::Literal(Literal::Null)));
            Expr::new(
                if has_null { ExprKind::Same(left, right) } else { ExprKind::Equals(left, right) },
                Type::BOOLEAN,
                span,
            )
        })
    }

    /// `left == right`, if they are two numbers or two Booleans.
    pub(crate) fn primitive_equality(&mut self, left: &Expr, right: &Expr, span: Span) -> Option<Expr> {
        let (a, b) = (self.primitive_of(left.ty)?, self.primitive_of(right.ty)?);
        let are_alike = a.is_numeric() && b.is_numeric() || (a, b) == (Primitive::Boolean, Primitive::Boolean);
        are_alike.then(|| self.arithmetic(BinaryOp::Equal, (left.clone(), a), (right.clone(), b), span))
    }

    /// Joins texts. Literals that are next to each other become one, as the JVM's compiler makes them.
    pub(crate) fn concatenation(&mut self, operands: Vec<Expr>, span: Span) -> Expr {
        if let [left, right] = &operands[..]
            && let (ExprKind::Literal(Literal::String(left)), ExprKind::Literal(Literal::String(right))) =
                (&left.kind, &right.kind)
        {
            return self.literal(Literal::String(Text([&left.0[..], &right.0[..]].concat().into())), span);
        }
        let mut parts = Vec::new();
        for (index, operand) in operands.into_iter().enumerate() {
            match &operand.kind {
                ExprKind::Concat(inner) if index == 0 => parts.extend_from_slice(inner),
                _ => parts.push(operand),
            }
        }
        Expr::new(ExprKind::Concat(parts), self.string_type(), span)
    }

    /// `tuple(1)` has the type of that element.
    fn tuple_element(&mut self, receiver: &Expr, usage: Usage) -> Option<Expr> {
        let [ArgumentList::Terms(terms), rest @ ..] = usage.lists else { return None };
        let [super::Argument { tree, .. }] = &terms.args[..] else { return None };
        let ast::ExprKind::Literal(Literal::Int(index @ 0..)) = tree.kind else { return None };
        let class = self.class_of(receiver.ty)?;
        (self.family(class) == Some(Family::Tuple)).then(|| {
            let name = self.names.intern(&format!("_{}", i64::from(index) + 1));
            self.select(receiver.clone(), name, usage.with_lists(rest))
        })
    }
}
