//! The type of a lambda's parameter, when nothing is expected of it and the body only passes it on.

use riser_syntax::{Name, ast};

use super::bare;
use crate::builtins::Family;
use crate::model::*;
use crate::{Typer, known};

fn is_named(tree: &ast::Expr, name: Name) -> bool {
    matches!(tree.kind, ast::ExprKind::Ident(own) if own == name)
}

/// Whether `call` has the parameter as one of its arguments.
fn passes(call: &ast::Expr, param: Name) -> bool {
    let is_among = |args: &ast::Args| args.exprs.iter().any(|arg| is_named(arg, param));
    match &bare(call).kind {
        ast::ExprKind::Apply(function, args) => is_among(args) || passes(function, param),
        ast::ExprKind::New(constructor) => constructor.args.iter().any(is_among),
        _ => false,
    }
}

impl Typer {
    /// In `x => f(x)`, the parameter can have the type that `f` takes.
    pub(super) fn type_from_use(&mut self, param: Name, body: &ast::Expr) -> Option<Type> {
        let is_param = |tree: &ast::Expr| is_named(tree, param);
        let (function, index) = match &bare(body).kind {
            ast::ExprKind::Apply(function, args) => match args.exprs.iter().position(is_param) {
                Some(index) => (function.clone(), index),
                None => return self.type_from_use(param, function),
            },
            // A built-in operator as a function is such a lambda itself, and has nobody else to ask.
            ast::ExprKind::Infix(left, operator, right) if is_param(right) && param != known::TEMPORARY => {
                (ast::Expr::new(ast::ExprKind::Select(left.clone(), operator.name), body.span), 0)
            }
            _ => return None,
        };
        self.probe(|t| {
            let function = t.attempt(|t| Some(t.infer(&function)))?;
            let class =
                t.base_classes(function.ty).into_iter().find(|&class| t.family(class) == Some(Family::Function))?;
            let function = t.base_type(function.ty, class)?;
            let ty = *t.split_application(function).1.get(index)?;
            Some(t.fully_defined(ty))
        })
    }

    /// In `Point(_, 0)` or `new Point(_, 0)` there is no function to ask. The call is tried with variables for the types
    /// of the parameters, and the one at `index` takes the bound that it gets.
    pub(super) fn type_as_argument(&mut self, params: &[ast::Param], index: usize, body: &ast::Expr) -> Option<Type> {
        if self.is_probing_argument || !passes(body, params[index].name) {
            return None;
        }
        self.is_probing_argument = true;
        let ty = self.probe(|t| {
            let (scope, mut types) = (t.open_body_scope(), Types::new());
            for param in params {
                let ty = match &param.tpe {
                    Some(tpe) => t.function_parameter_type(tpe),
                    None => t.new_variable(None),
                };
                let local = t.new_local(param.name, Flags::PARAMETER, ty, param.span);
                t.scopes.bind(scope, param.name, local);
                types.push(ty);
            }
            let checkpoint = t.checkpoint();
            t.in_scope(scope, |t| t.infer(body));
            let anything = (!t.failed_since(checkpoint)).then_some(Type::ANY);
            let variable = t.open_variable(types[index])?;
            let bound = t.closed_bounds(variable, false).first().copied().or(anything)?;
            Some(t.fully_defined(bound))
        });
        self.is_probing_argument = false;
        ty
    }
}
