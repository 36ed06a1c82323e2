//! `val (a, b) = pair` becomes a match, and a `val` for each variable.

use riser_syntax::Name;
use riser_syntax::ast::{Expr, ExprKind, Flags, Literal, Pattern, PatternDef, PatternKind, Stat, TypeTree};

use super::{Desugarer, Place};

impl Desugarer<'_> {
    pub(super) fn pattern_definition(&mut self, def: &PatternDef, place: Place) -> Vec<Stat> {
        let mut givens = Vec::new();
        let def = &PatternDef { pattern: self.with_named_givens(&def.pattern, &mut givens), ..def.clone() };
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
            let tpe = givens.iter().find(|given| given.0 == variable.name).map(|given| given.1.clone());
            let mut modifiers = def.modifiers.clone();
            if tpe.is_some() {
                modifiers.flags |= Flags::IMPLICIT;
            }
            stats.push(self.at(variable.span).val(modifiers, variable.name, tpe, value));
        }
        stats
    }

    /// `pattern` with a variable for each `given` in it. Those are added to `givens`.
    fn with_named_givens(&mut self, pattern: &Pattern, givens: &mut Vec<(Name, TypeTree)>) -> Pattern {
        let mut kind = pattern.kind.clone();
        match &mut kind {
            PatternKind::Given(tpe) => {
                let name = self.at(pattern.span).fresh("given");
                givens.push((name, tpe.clone()));
                kind = PatternKind::Bind(name, pattern.clone());
            }
            PatternKind::Bind(name, inner) if let PatternKind::Given(tpe) = &inner.kind => {
                givens.push((*name, tpe.clone()))
            }
            PatternKind::Bind(_, inner) | PatternKind::Named(_, inner) => {
                *inner = self.with_named_givens(inner, givens)
            }
            PatternKind::Infix(left, _, right) => {
                [left, right].into_iter().for_each(|side| *side = self.with_named_givens(side, givens))
            }
            PatternKind::Extractor { args, .. } | PatternKind::Tuple(args) => {
                args.iter_mut().for_each(|arg| *arg = self.with_named_givens(arg, givens))
            }
            _ => {}
        }
        Pattern::new(kind, pattern.span)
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
