//! A `for` becomes calls of `map`, `flatMap`, `foreach` and `withFilter`, by the rules of Scala 3.8.

use std::sync::Arc;

use riser_syntax::ast::{
    Enumerator, Expr, ExprKind, Flags, Literal, Param, Pattern, PatternDef, PatternKind, Stat, TypeTree,
};
use riser_syntax::{Name, Span, known};

use super::Desugarer;
use super::builder::Builder;

/// Annotates a last `map` that gives back its elements. The typer drops the call if it does not change the type either.
pub(crate) const IDENTITY_MAP: &str = "identity$map";

impl Desugarer<'_> {
    pub(crate) fn for_expression(&mut self, enumerators: &[Enumerator], body: &Expr, yields: bool, span: Span) -> Expr {
        let expr = self.comprehension(enumerators, body, yields);
        Expr::new(expr.kind.clone(), expr.span.to(span))
    }

    fn comprehension(&mut self, enumerators: &[Enumerator], body: &Expr, yields: bool) -> Expr {
        let (aliases, rest) = split_aliases(enumerators);
        let stats = aliases.iter().map(|(pattern, value)| definition(&self.at(pattern.span), pattern, value)).collect();
        let result = match rest {
            [Enumerator::Generator { pattern, source, filters }, rest @ ..] => {
                let source = match filters {
                    true => self.only_matching(source, pattern, crate::known::WITH_FILTER),
                    false if is_plain(pattern) => source.clone(),
                    false => self.only_matching(source, pattern, crate::known::FILTER_IF_REFUTABLE),
                };
                self.generator(Binder { pattern: pattern.clone(), is_filtered: *filters }, source, rest, body, yields)
            }
            _ => body.clone(),
        };
        self.at(result.span).block(stats, result)
    }

    fn generator(
        &mut self,
        mut binder: Binder,
        mut source: Expr,
        mut rest: &[Enumerator],
        body: &Expr,
        yields: bool,
    ) -> Expr {
        let span = source.span.with_point(source.span.start);
        loop {
            let (aliases, after_aliases) = split_aliases(rest);
            let [Enumerator::Guard(guard), after_guard @ ..] = after_aliases else { break };
            let b = self.at(span);
            if !aliases.is_empty() {
                source = binder.carry_aliases(&b, source, &aliases);
            }
            source = b.call(source, "withFilter", vec![binder.function(&b, guard.clone())]);
            rest = after_guard;
        }
        let is_last = split_aliases(rest).1.is_empty();
        let method = if !yields {
            "foreach"
        } else if is_last {
            "map"
        } else {
            "flatMap"
        };
        let inner = self.comprehension(rest, body, yields);
        let b = self.at(span);
        let is_identity = method == "map" && rest.is_empty() && rebuilds(&binder.pattern, body);
        let call = b.call(source, method, vec![binder.function(&b, inner)]);
        if is_identity { b.annotated(call, b.type_named(b.name(IDENTITY_MAP))) } else { call }
    }

    fn only_matching(&mut self, source: &Expr, pattern: &Pattern, filter: Name) -> Expr {
        if matches!(as_parameter(pattern), Some((_, None))) {
            return source.clone();
        }
        let b = self.at(pattern.span);
        let [yes, no] = [true, false].map(|answer| b.literal(Literal::Boolean(answer)));
        let test = b.expr(ExprKind::Cases(vec![b.case(pattern.clone(), yes), b.default_case(no)]));
        b.apply(b.member(source.clone(), filter), vec![test])
    }
}

/// Whether a pattern only names a value or the elements of a tuple.
fn is_plain(pattern: &Pattern) -> bool {
    match &pattern.kind {
        PatternKind::Tuple(elements) => elements.iter().all(is_plain),
        PatternKind::Bind(_, inner) => is_plain(inner),
        PatternKind::Given(_) => true,
        _ => as_parameter(pattern).is_some(),
    }
}

/// The aliases that `enumerators` starts with, and what follows them.
fn split_aliases(mut enumerators: &[Enumerator]) -> (Vec<(&Pattern, &Expr)>, &[Enumerator]) {
    let mut aliases = Vec::new();
    while let [Enumerator::Alias { pattern, value }, rest @ ..] = enumerators {
        aliases.push((pattern, value));
        enumerators = rest;
    }
    (aliases, enumerators)
}

/// The pattern of a generator.
struct Binder {
    pattern: Pattern,
    /// Whether the elements that do not match have been filtered out.
    is_filtered: bool,
}

impl Binder {
    /// A guard must see the aliases before it, so each element is put in a tuple with their values.
    fn carry_aliases(&mut self, b: &Builder, source: Expr, aliases: &[(&Pattern, &Expr)]) -> Expr {
        let (element, whole) = named(b, &self.pattern);
        let (mut patterns, mut values, mut stats) = (vec![self.pattern.clone()], vec![b.ident(element)], Vec::new());
        for &(pattern, value) in aliases {
            let (name, named_pattern) = named(b, pattern);
            stats.push(definition(b, &named_pattern, value));
            patterns.push(pattern.clone());
            values.push(b.ident(name));
        }
        let to_tuple = Binder { pattern: whole, ..*self }.function(b, b.block(stats, b.expr(ExprKind::Tuple(values))));
        *self = Binder { pattern: b.pattern(PatternKind::Tuple(patterns)), is_filtered: true };
        b.call(source, "map", vec![to_tuple])
    }

    fn function(&self, b: &Builder, body: Expr) -> Expr {
        let span = self.pattern.span;
        let lambda = |name, tpe, body| ExprKind::Lambda {
            params: vec![Param { span, ..b.param(name, tpe) }],
            body,
            contextual: false,
        };
        let kind = match as_parameter(&self.pattern) {
            Some((name, tpe)) if tpe.is_none() || !self.is_filtered => lambda(name, tpe, body),
            _ if self.is_filtered => {
                let element = b.fresh("x");
                let selector = b.annotated(b.ident(element), b.library_type("unchecked"));
                lambda(element, None, b.matching(selector, vec![b.case(self.pattern.clone(), body)]))
            }
            _ => ExprKind::Cases(vec![b.case(self.pattern.clone(), body)]),
        };
        Expr::new(kind, span)
    }
}

/// Whether `expr` is the very value that `pattern` took apart, or is `()`.
fn rebuilds(pattern: &Pattern, expr: &Expr) -> bool {
    fn same(pattern: &Pattern, expr: &Expr) -> bool {
        match (&pattern.kind, &expr.kind) {
            (PatternKind::Variable(bound), ExprKind::Ident(used)) => bound == used,
            (PatternKind::Tuple(patterns), ExprKind::Tuple(elements)) => {
                patterns.len() == elements.len() && patterns.iter().zip(elements).all(|(pattern, it)| same(pattern, it))
            }
            _ => false,
        }
    }
    same(pattern, expr) || matches!(expr.kind, ExprKind::Literal(Literal::Unit)) && as_parameter(pattern).is_some()
}

/// A name for the whole of what `pattern` matches, and a pattern that binds it too.
fn named(b: &Builder, pattern: &Pattern) -> (Name, Pattern) {
    match as_parameter(pattern) {
        Some((name, _)) if name != known::WILDCARD => (name, pattern.clone()),
        _ => {
            let name = b.fresh("x");
            (name, Pattern::new(PatternKind::Bind(name, pattern.clone()), pattern.span))
        }
    }
}

/// The name and type of the lambda parameter that means the same as `pattern`, if one does.
fn as_parameter(pattern: &Pattern) -> Option<(Name, Option<TypeTree>)> {
    match &pattern.kind {
        PatternKind::Wildcard => Some((known::WILDCARD, None)),
        PatternKind::Variable(name) => Some((*name, None)),
        PatternKind::Typed(inner, tpe) => as_parameter(inner).map(|(name, _)| (name, Some(tpe.clone()))),
        _ => None,
    }
}

fn definition(b: &Builder, pattern: &Pattern, value: &Expr) -> Stat {
    match (as_parameter(pattern), &pattern.kind) {
        (Some((name, tpe)), _) if name != known::WILDCARD => b.val(Flags::NONE, name, tpe, value.clone()),
        (_, PatternKind::Given(tpe)) => b.val(Flags::IMPLICIT, b.fresh("given"), Some(tpe.clone()), value.clone()),
        (_, PatternKind::Bind(name, inner)) if let PatternKind::Given(tpe) = &inner.kind => {
            b.val(Flags::IMPLICIT, *name, Some(tpe.clone()), value.clone())
        }
        _ => {
            let (modifiers, pattern, rhs) = (Flags::NONE.into(), pattern.clone(), value.clone());
            Stat::Pattern(Arc::new(PatternDef { modifiers, pattern, tpe: None, rhs, span: b.span }))
        }
    }
}
