//! `[T: Ordering]` becomes `[T](using evidence: Ordering[T])`.

use riser_syntax::Name;
use riser_syntax::ast::{self, Clause, ClauseKind, Flags, Param, ParamClause, TypeParam};

use super::Desugarer;

impl Desugarer<'_> {
    /// The clauses with their context bounds made into parameters, or `None` if they have no such bounds.
    pub(crate) fn context_bounds(&mut self, clauses: &[Clause]) -> Option<Vec<Clause>> {
        let is_bounded = |param: &TypeParam| !param.context_bounds.is_empty();
        let first_bounded = clauses
            .iter()
            .position(|clause| matches!(clause, Clause::Types(params) if params.iter().any(is_bounded)))?;
        let mut clauses = clauses.to_vec();
        let mut evidence = Vec::new();
        for clause in &mut clauses {
            if let Clause::Types(params) = clause {
                params.iter_mut().for_each(|param| self.take_bounds(param, &mut evidence));
            }
        }
        // A bound that has a name must come before the first parameter whose type uses that name.
        let is_evidence = |name: Name| evidence.iter().any(|param| param.name == name);
        // In `[F[_]: Monad as F]`, only a path means the given.
        let starts_with_evidence = |part: &ast::TypeTree| {
            matches!(part.kind, ast::TypeKind::Select(..) | ast::TypeKind::Singleton(_)) && part.mentions(&is_evidence)
        };
        let first_use = (first_bounded..clauses.len()).find(|&index| match &clauses[index] {
            Clause::Terms(clause) => {
                clause.params.iter().flat_map(|param| &param.tpe).any(|tpe| tpe.has_part(&starts_with_evidence))
            }
            Clause::Types(_) => false,
        });
        match (first_use, clauses.last_mut()) {
            (None, Some(Clause::Terms(last))) if last.kind != ClauseKind::Plain => {
                _ = last.params.splice(..0, evidence)
            }
            _ => {
                let clause = ParamClause { kind: ClauseKind::Using, span: evidence[0].span, params: evidence };
                clauses.insert(first_use.unwrap_or(clauses.len()), Clause::Terms(clause));
            }
        }
        Some(clauses)
    }

    /// The parameters that the context bounds of `params` stand for.
    pub(crate) fn evidence(&mut self, params: &[TypeParam]) -> Vec<Param> {
        let mut evidence = Vec::new();
        params.iter().for_each(|param| self.take_bounds(&mut param.clone(), &mut evidence));
        evidence
    }

    /// `type T: Ordering` has a `given Ordering[T] = deferred` beside it.
    pub(super) fn deferred_givens(&mut self, def: &ast::TypeDef) -> Vec<ast::Stat> {
        let givens = def.context_bounds.iter().map(|bound| {
            let b = self.at(bound.tpe.span);
            let name = bound.name.map_or_else(|| b.fresh("evidence"), |name| name.name);
            let tpe = b.applied(bound.tpe.clone(), vec![b.type_named(def.name)]);
            let body = ast::GivenBody::Alias(tpe, Some(b.library("scala.compiletime.deferred")));
            let given = ast::GivenDef { modifiers: Flags::NONE.into(), name, clauses: Vec::new(), body, span: b.span };
            ast::Stat::Given(given.into())
        });
        givens.collect()
    }

    fn take_bounds(&mut self, param: &mut TypeParam, evidence: &mut Vec<Param>) {
        for bound in std::mem::take(&mut param.context_bounds) {
            let b = self.at(bound.tpe.span);
            let name = bound.name.map_or_else(|| b.fresh("evidence"), |name| name.name);
            let tpe = b.applied(bound.tpe, vec![b.type_named(param.name)]);
            evidence.push(Param { modifiers: Flags::SYNTHETIC.into(), ..b.param(name, Some(tpe)) });
        }
    }
}
