//! Applying a value: through its `apply`, or as a context, polymorphic or dependent function.

use super::{ArgumentList, Terms, Usage};
use crate::builtins::Family;
use crate::model::*;
use crate::types::Substitution;
use crate::{Typer, known};

impl Typer {
    /// Applies a value to the lists that follow it, and a context function to givens even if none do.
    pub(crate) fn apply_value(&mut self, value: Expr, usage: Usage) -> Expr {
        if let Some(applied) = self.apply_context_function(&value, usage) {
            return applied;
        }
        // An `apply` without parameters may give something that has one too, without end.
        if usage.lists.is_empty() { value } else { self.metered(usage.span, |t| t.select(value, known::APPLY, usage)) }
    }

    fn apply_context_function(&mut self, function: &Expr, usage: Usage) -> Option<Expr> {
        if !self.has_context_functions() || self.package_of(function.ty).is_some() {
            return None;
        }
        let mut ty = self.widen(function.ty);
        let mut binder = None;
        if let TypeKind::DependentFunction(params, inner) = self.types.kind(ty) {
            (ty, binder) = (inner, Some(params));
        }
        let args = self.family_args(ty, Family::ContextFunction)?;
        let (result, params) = args.split_last()?;
        let (terms, rest) = match usage.lists {
            [ArgumentList::Terms(terms), rest @ ..] if terms.using => (Terms { using: false, ..terms.clone() }, rest),
            rest => {
                let givens: Vec<_> = params
                    .iter()
                    .map(|&param| {
                        let given = self.required_given(param, usage.span);
                        self.splice(given)
                    })
                    .collect();
                (Terms::of(&givens, usage.span), rest)
            }
        };
        let mut plain = self.function_type(Family::Function, params, *result);
        if let Some(params) = binder {
            plain = self.types.intern(TypeKind::DependentFunction(params, plain));
        }
        let lists = ArgumentList::prepend(terms, rest);
        Some(self.select(function.clone().ascribed(plain), known::APPLY, usage.with_lists(&lists)))
    }

    /// Applies `function` if it is polymorphic or dependent, and so has no `apply` that a class declares.
    pub(super) fn apply_special_function(&mut self, function: &Expr, usage: Usage) -> Option<Expr> {
        match self.special_function(function.ty)? {
            TypeKind::PolyFunction(lambda) => Some(self.apply_polymorphic(function.clone(), lambda, usage)),
            TypeKind::DependentFunction(params, plain) => {
                Some(self.apply_dependent(function.clone(), params, plain, usage))
            }
            _ => None,
        }
    }

    /// The polymorphic or dependent function type that is above `ty`.
    fn special_function(&mut self, ty: Type) -> Option<TypeKind> {
        let ty = self.resolve(ty);
        match self.types.kind(ty) {
            kind @ (TypeKind::PolyFunction(_) | TypeKind::DependentFunction(..)) => Some(kind),
            TypeKind::And(left, right) => self.special_function(left).or_else(|| self.special_function(right)),
            _ => self.upper(ty).and_then(|upper| self.special_function(upper)),
        }
    }

    fn apply_polymorphic(&mut self, function: Expr, lambda: Type, usage: Usage) -> Expr {
        let params = self.constructor_params(lambda);
        let (args, lists) = match usage.lists {
            [ArgumentList::Types(args, _), rest @ ..] if args.len() == params.len() => (args.clone(), rest),
            lists => (self.bind_variables(&params, &mut Substitution::default()), lists),
        };
        let instance = self.applied(lambda, &args);
        let function = args.iter().fold(function, |function, &arg| self.with_type_argument(function, arg));
        self.apply_value(function.ascribed(instance), usage.with_lists(lists))
    }

    /// Calls the plain function, and gives its result the type that these arguments make it have.
    fn apply_dependent(&mut self, function: Expr, params: TypeList, plain: Type, usage: Usage) -> Expr {
        let (first, rest) = usage.lists.split_at(usage.lists.len().min(1));
        let params = self.bound_symbols(params);
        let (constructor, mut signature) = self.split_application(plain);
        let result = signature.pop().unwrap_or(Type::ERROR);
        signature.push(Type::ANY);
        let independent = self.applied(constructor, &signature);
        let call = self.select(function.ascribed(independent), known::APPLY, Usage::bare(usage.span).with_lists(first));
        let ExprKind::Call(Call { args, .. }) = &call.kind else { return call };
        let types: Types = args.iter().map(|arg| arg.ty).collect();
        let result = self.substitute(result, &Substitution::of(&params, &types));
        self.apply_value(call.ascribed(result), usage.with_lists(rest))
    }
}
