//! A method that lacks an argument list becomes a function of it.

use super::Application;
use crate::Typer;
use crate::builtins::Core;
use crate::calls::{Argument, ArgumentList, Terms, Usage};
use crate::exprs::{Closure, ParameterSpec};
use crate::model::*;
use crate::naming::Clause;

impl Application {
    /// The call stops short of the clause at `index`. It becomes a function of that clause's parameters.
    pub(super) fn incomplete(mut self, t: &mut Typer, index: usize, usage: Usage) -> Expr {
        let header = self.header.clone();
        let clause = &header.clauses[index];
        let what = t.describe(self.callee.sym);
        let shape = t.function_shape(usage.expected);
        match usage.lists.first() {
            Some(ArgumentList::Types(_, span)) => {
                return t.error(*span, format!("{what} takes no type arguments here"));
            }
            Some(ArgumentList::Terms(terms)) => {
                return t.error(terms.span, format!("{what} takes no `using` arguments here"));
            }
            None if shape.is_none() && clause.params.is_empty() => {
                return t.error(self.span, format!("{what} must be called with `()`"));
            }
            None => {}
        }
        self.lift_all(t, self.args.len());
        let (prelude, span) = (std::mem::take(&mut self.prelude), self.span);
        let (specs, splat) = self.lambda_parameters(t, clause, shape.as_ref().map(|shape| shape.params.as_slice()));
        let closure = Closure::open(t, &specs, shape, span);
        let body = t.in_scope(closure.scope, |t| {
            let mut args: Vec<_> =
                closure.locals.iter().map(|&local| Argument::positional(t.splice_local(local, span))).collect();
            if let Some(last) = args.last_mut() {
                last.splat = splat;
            }
            let lists = [ArgumentList::Terms(Terms { args, using: false, before_receiver: false, span })];
            let call = |t: &mut Typer, expected: Type| {
                let call = self.run(t, index, Usage { lists: &lists, expected, span });
                t.adapt(call, expected)
            };
            if t.wants_context_function(closure.result) {
                t.context_closure(closure.result, span, call)
            } else {
                call(t, closure.result)
            }
        });
        let lambda = closure.close(t, body);
        Expr::block(prelude, lambda, span)
    }

    /// The parameters of the lambda that a clause expands to, and whether the last is a sequence to spread.
    fn lambda_parameters(
        &self,
        t: &mut Typer,
        clause: &Clause,
        expected: Option<&[Type]>,
    ) -> (Vec<ParameterSpec>, bool) {
        let mut params = clause.params.to_vec();
        let repeated = params.last().copied().filter(|&last| t.flags(last).has(Flags::REPEATED));
        let mut splat = repeated.is_some();
        if let (Some(last), Some(expected)) = (repeated, expected) {
            splat =
                expected.len() == params.len() && expected.last().is_some_and(|&ty| t.is_instance_of(ty, Core::Seq));
            params.resize(expected.len().max(params.len() - 1), last);
        }
        let open = self.with_unknown_arguments();
        let specs = params.into_iter().map(|param| {
            let declared = if splat { t.type_of(param) } else { t.element_type(param) };
            let mut ty = t.substitute(declared, &open);
            if t.flags(param).has(Flags::BY_NAME) && !t.flags(param).has(Flags::INLINE) {
                ty = t.types.intern(TypeKind::ByName(ty));
            }
            ParameterSpec { fallback: Some(ty), ..ParameterSpec::unnamed(self.span) }
        });
        (specs.collect(), splat)
    }
}
