//! `val (a, b) = pair` becomes a match, and a `val` for each variable.

use riser_syntax::ast::{Expr, ExprKind, Flags, Literal, PatternDef, PatternKind, Stat};

use super::{Desugarer, Place};

impl Desugarer<'_> {
    pub(super) fn pattern_definition(&mut self, def: &PatternDef, place: Place) -> Vec<Stat> {
        let variables = def.pattern.variables();
        let mut stats = Vec::new();
        let values = match elements_of_literal_tuple(def) {
            Some(elements) => elements.to_vec(),
            None => {
                let b = self.at(def.span);
                let mut bound: Vec<Expr> = variables.iter().map(|variable| b.ident(variable.name)).collect();
                let result = match bound.len() {
                    0 => b.literal(Literal::Unit),
                    1 => bound.remove(0),
                    _ => b.expr(ExprKind::Tuple(bound)),
                };
                let rhs = def.tpe.iter().fold(def.rhs.clone(), |rhs, tpe| b.expr(ExprKind::Ascribed(rhs, tpe.clone())));
                let selector = b.annotated(rhs, b.library_type("unchecked"));
                let matched = b.matching(selector, vec![b.case(def.pattern.clone(), result)]);
                if variables.len() == 1 {
                    vec![matched]
                } else {
                    let access = if place == Place::Local { Flags::NONE } else { Flags::PRIVATE };
                    let all = b.fresh("pattern");
                    stats.push(b.val(
                        Flags::SYNTHETIC | access | def.modifiers.flags.only(Flags::LAZY),
                        all,
                        None,
                        matched,
                    ));
                    (1..=variables.len()).map(|index| b.select(b.ident(all), &format!("_{index}"))).collect()
                }
            }
        };
        for (variable, value) in variables.iter().zip(values) {
            stats.push(self.at(variable.span).val(def.modifiers.clone(), variable.name, None, value));
        }
        stats
    }
}

/// The right sides of `val (a, b) = (x, y)`, which needs no tuple.
fn elements_of_literal_tuple(def: &PatternDef) -> Option<&[Expr]> {
    let (PatternKind::Tuple(patterns), ExprKind::Tuple(elements)) = (&def.pattern.kind, &def.rhs.kind) else {
        return None;
    };
    let is_plain = def.tpe.is_none()
        && !def.modifiers.has(Flags::LAZY)
        && patterns.len() == elements.len()
        && patterns.iter().all(|pattern| matches!(pattern.kind, PatternKind::Variable(_)))
        && elements.iter().all(|element| !matches!(element.kind, ExprKind::NamedArg(..)));
    is_plain.then_some(elements)
}
