//! Methods that only pass their arguments to a constructor: `apply`, `copy`, and those that stand for an implicit
//! class or for a given instance with parameters.

use std::sync::Arc;

use riser_syntax::Diagnostic;
use riser_syntax::ast::{
    Args, ClassDef, ClassKind, Clause, ClauseKind, Expr, ExprKind, Flags, GivenBody, GivenDef, Modifiers, Param,
    ParamClause, Stat, Template, TypeParam, TypeTree, Variance,
};

use super::Desugarer;
use super::builder::{repeated_element, with_access_of};
use crate::known;

/// The parts of a method with the parameters of a class, which makes an instance of it.
pub(super) struct Factory {
    pub(super) clauses: Vec<Clause>,
    pub(super) result: TypeTree,
    pub(super) body: Expr,
}

impl Desugarer<'_> {
    pub(super) fn factory(&mut self, class: &ClassDef) -> Factory {
        let invariant = |param: &TypeParam| TypeParam { variance: Variance::Invariant, ..param.clone() };
        let plain = |param: &Param| {
            let annotations =
                param.modifiers.annotations.iter().filter(|it| it.tpe.mentions(&|name| name == known::DEPRECATED_NAME));
            Param {
                modifiers: Modifiers { annotations: annotations.cloned().collect(), ..Modifiers::default() },
                ..param.clone()
            }
        };
        let mut clauses = Vec::new();
        if !class.type_params.is_empty() {
            clauses.push(Clause::Types(class.type_params.iter().map(invariant).collect()));
        }
        clauses.extend(
            class.clauses.iter().map(|clause| {
                Clause::Terms(ParamClause { params: clause.params.iter().map(plain).collect(), ..*clause })
            }),
        );
        let clauses = self.context_bounds(&clauses).unwrap_or(clauses);

        let b = self.at(class.span);
        let pass = |param: &Param| match repeated_element(param) {
            Some(_) => b.expr(ExprKind::Splat(b.ident(param.name))),
            None => b.ident(param.name),
        };
        let args = clauses.iter().filter_map(|clause| match clause {
            Clause::Terms(clause) => {
                Some(Args { exprs: clause.params.iter().map(pass).collect(), using: clause.kind != ClauseKind::Plain })
            }
            Clause::Types(_) => None,
        });
        let result = b.applied_to_params(class);
        let body = b.expr(ExprKind::New(b.constructor(result.clone(), args.collect())));
        Factory { clauses, result, body }
    }

    /// The class itself, and a conversion of the same name.
    pub(super) fn implicit_class(&mut self, class: &ClassDef) -> [Stat; 2] {
        let explicit = class.clauses.iter().find(|clause| clause.kind == ClauseKind::Plain);
        if explicit.is_none_or(|clause| clause.params.len() != 1) {
            self.diagnostics.push(Diagnostic::error(class.span, "an implicit class must take exactly one parameter"));
        }
        let Factory { clauses, result, body } = self.factory(class);
        let b = self.at(class.span);
        let modifiers = with_access_of(&class.modifiers, Flags::IMPLICIT);
        let conversion = b.method(modifiers, &b.text(class.name), clauses, result, body);
        let mut class = class.clone();
        class.modifiers.flags = class.modifiers.flags.without(Flags::IMPLICIT);
        [Stat::Class(Arc::new(class)), conversion]
    }

    /// An object, or a class and a given that makes one if there are parameters.
    pub(super) fn given_instance(&mut self, given: &GivenDef, template: &Arc<Template>) -> Vec<Stat> {
        let b = self.at(given.span);
        if given.clauses.is_empty() {
            let mut object = b.class(given.modifiers.clone(), ClassKind::Object, given.name, template.clone());
            object.modifiers.flags |= Flags::GIVEN;
            return vec![Stat::Class(Arc::new(object))];
        }
        let modifiers = with_access_of(&given.modifiers, Flags::FINAL);
        let mut class = b.class(modifiers, ClassKind::Class, given.name, template.clone());
        for clause in &given.clauses {
            match clause {
                Clause::Types(params) => class.type_params.extend_from_slice(params),
                Clause::Terms(clause) if clause.params.is_empty() => {}
                Clause::Terms(clause) => class.clauses.push(clause.clone()),
            }
        }
        let Factory { mut clauses, result, body } = self.factory(&class);
        if clauses.is_empty() {
            clauses.clone_from(&given.clauses);
        }
        let alias = GivenDef { clauses, body: GivenBody::Alias(result, Some(body)), ..given.clone() };
        vec![Stat::Class(Arc::new(class)), Stat::Given(Arc::new(alias))]
    }
}
