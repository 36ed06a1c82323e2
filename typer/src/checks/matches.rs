//! Cases that are missing, that are never reached, or that cannot match. Where a pattern runs code of its
//! own, nothing is assumed and nothing is said.

use riser_syntax::{Diagnostic, Span};

use super::coverage::{Space, includes, uncovered};
use super::sealed::Hierarchies;
use crate::Typer;
use crate::builtins::Core;
use crate::model::*;
use crate::naming::ScopeId;

/// How deep inside case classes a sealed type still makes a match worth checking.
const MAX_FIELD_DEPTH: u32 = 3;

/// A `match`, a partial function or a `try`.
pub(super) struct MatchSite {
    pub(super) expr: Expr,
    pub(super) scope: ScopeId,
}

pub(super) fn check(t: &mut Typer, sites: &[MatchSite], classes: &[Sym], annotated: &[Span]) {
    let mut hierarchies = Hierarchies::new(t, classes);
    for MatchSite { expr, scope } in sites {
        let (ExprKind::Match(_, cases) | ExprKind::PartialFunction(cases) | ExprKind::Try { cases, .. }) = &expr.kind
        else {
            continue;
        };
        t.in_scope(*scope, |t| {
            let input = match &expr.kind {
                ExprKind::Match(selector, _) => selector.ty,
                ExprKind::Try { .. } => t.core_type(Core::Throwable, &[]),
                _ => Type::ANY,
            };
            if cases.iter().filter(|case| !check_possible(t, &case.pattern, input)).count() > 0 {
                return;
            }
            let mut earlier = Vec::new();
            for case in cases {
                let space = space_of(t, &case.pattern);
                if earlier.iter().any(|earlier| subsumes(t, earlier, &space)) {
                    t.reporter.report(Diagnostic::warning(
                        case.pattern.span,
                        "this case is unreachable: an earlier one matches all that it does",
                    ));
                }
                earlier.extend(case.guard.is_none().then_some(space));
            }
            if let ExprKind::Match(selector, _) = &expr.kind
                && !annotated.contains(&selector.span)
                && earlier.iter().all(is_known)
            {
                check_exhaustive(t, &mut hierarchies, expr, selector.ty, earlier);
            }
        });
    }
}

/// Reports a test for a class that no value of `input` can have, and says whether there is none.
fn check_possible(t: &mut Typer, pattern: &Pattern, input: Type) -> bool {
    let tested = match &pattern.kind {
        PatternKind::Bind(_, inner) | PatternKind::Enclosed { inner, .. } => return check_possible(t, inner, input),
        PatternKind::Alternatives(all) => return all.iter().all(|it| check_possible(t, it, input)),
        PatternKind::Test(ty, _) => *ty,
        PatternKind::Case(_) => pattern.ty,
        _ => return true,
    };
    let input = t.widen(input);
    if let (Some(one), Some(other)) = (t.class_parts(input), t.class_of(tested))
        && are_disjoint(t, one.class, other)
    {
        let message = format!("this pattern can never match: no `{}` is a `{}`", t.show(input), t.name(other));
        t.error(pattern.span, message);
        return false;
    }
    let PatternKind::Case(fields) = &pattern.kind else { return true };
    fields.iter().all(|(field, inner)| {
        let ty = t.declared_type(tested, *field);
        check_possible(t, inner, ty)
    })
}

/// Whether no class can derive from both. Boxing and arrays relate classes in ways that inheritance does not show.
fn are_disjoint(t: &mut Typer, input: Sym, tested: Sym) -> bool {
    let is_special = |t: &mut Typer, class: Sym| {
        class.is_top()
            || matches!(class, Sym::NOTHING | Sym::NULL)
            || t.is_core(class, Core::Array)
            || t.is_value_class(class)
    };
    if input.primitive().is_some() {
        return t.is_core(tested, Core::String) || t.flags(tested).has(Flags::CASE);
    }
    let (input_type, tested_type, both) = (t.own_type(input), t.own_type(tested), t.flags(input) | t.flags(tested));
    !is_special(t, input)
        && !is_special(t, tested)
        && (both.has(Flags::FINAL) || !both.has(Flags::TRAIT))
        && t.base_type(input_type, tested).is_none()
        && t.base_type(tested_type, input).is_none()
}

fn check_exhaustive(t: &mut Typer, hierarchies: &mut Hierarchies, expr: &Expr, selector: Type, spaces: Vec<Space>) {
    let widened = t.widen(selector);
    let ty = t.instantiated(widened);
    if spaces.iter().any(|space| matches!(space, Space::Everything)) || !is_closed(t, hierarchies, ty, MAX_FIELD_DEPTH)
    {
        return;
    }
    let mut missing = uncovered(t, hierarchies, ty, spaces);
    missing.dedup();
    if !missing.is_empty() {
        let message = format!("this match is not exhaustive: it has no case for `{}`", missing.join("`, `"));
        t.reporter.report(Diagnostic::warning(expr.span, message));
    }
}

/// Whether the cases of `ty`, or those of one of its fields, can be listed.
fn is_closed(t: &mut Typer, hierarchies: &mut Hierarchies, ty: Type, depth: u32) -> bool {
    if hierarchies.split(t, ty).is_some() {
        return true;
    }
    let Some(parts) = t.class_parts(ty).filter(|parts| depth > 0 && t.flags(parts.class).has(Flags::CASE)) else {
        return false;
    };
    t.enter_members(parts.class);
    t.definitions.class(parts.class).parameter_fields.clone().into_iter().any(|field| {
        let field_type = t.declared_type(ty, field);
        is_closed(t, hierarchies, field_type, depth - 1)
    })
}

fn is_known(space: &Space) -> bool {
    match space {
        Space::Everything | Space::Instances(_) => true,
        Space::Product(_, fields) => fields.iter().all(|(_, field)| is_known(field)),
        Space::Union(spaces) => spaces.iter().all(is_known),
        Space::Unknown => false,
    }
}

fn space_of(t: &mut Typer, pattern: &Pattern) -> Space {
    match &pattern.kind {
        PatternKind::Wildcard => Space::Everything,
        PatternKind::Bind(_, inner) | PatternKind::Enclosed { inner, .. } => space_of(t, inner),
        PatternKind::Equals(value) => value_space(t, value),
        PatternKind::Alternatives(alternatives) => {
            Space::Union(alternatives.iter().map(|it| space_of(t, it)).collect())
        }
        PatternKind::Test(ty, inner) => match space_of(t, inner) {
            Space::Everything => Space::Instances(t.instantiated(*ty)),
            space @ Space::Product(..) => space,
            space @ Space::Union(_) if t.is_instance_of(*ty, Core::List) => space,
            _ => Space::Unknown,
        },
        PatternKind::Case(fields) => match t.class_of(pattern.ty) {
            Some(class) => Space::Product(class, fields.iter().map(|(field, it)| (*field, space_of(t, it))).collect()),
            None => Space::Unknown,
        },
        PatternKind::Extractor(extractor) => match extractor.form {
            ExtractorForm::Sequence { rest } => list_space(t, extractor, rest).unwrap_or(Space::Unknown),
            ExtractorForm::Refutable | ExtractorForm::Irrefutable => Space::Unknown,
        },
    }
}

fn value_space(t: &mut Typer, value: &Expr) -> Space {
    if let ExprKind::Literal(literal) = &value.kind {
        return Space::Instances(t.literal_type(literal));
    }

    // A val such as `Nil` can be another name for an object.
    let widened = t.widen(value.ty);
    match [widened, value.ty].into_iter().find(|&ty| t.is_singleton(ty)) {
        Some(singleton) => Space::Instances(singleton),
        None => Space::Unknown,
    }
}

/// `List(a, b)` as `a :: b :: Nil`.
fn list_space(t: &mut Typer, extractor: &Extractor, rest: bool) -> Option<Space> {
    let input = t.type_of(extractor.input);
    if !t.is_instance_of(input, Core::List) {
        return None;
    }
    let (cons, nil) =
        (t.find_class("scala.collection.immutable.::")?, t.find_object("scala.collection.immutable.Nil")?);
    t.enter_members(cons);
    let [head, tail] = t.definitions.class(cons).parameter_fields[..] else { return None };
    let patterns =
        extractor.steps.iter().filter_map(|step| if let Step::Match(_, it) = step { Some(it) } else { None });
    let mut elements: Vec<Space> = patterns.map(|pattern| space_of(t, pattern)).collect();
    let end = if rest { elements.pop()? } else { Space::Instances(t.singleton(Type::NO_PREFIX, nil)) };
    let list =
        elements.into_iter().rev().fold(end, |list, element| Space::Product(cons, vec![(head, element), (tail, list)]));
    Some(Space::Union(vec![list]))
}

/// Whether a test for `class` also depends on the object that an instance belongs to.
fn has_outer(t: &Typer, class: Sym) -> bool {
    !t.flags(class).has(Flags::STATIC | Flags::LOCAL)
}

/// Whether every value in `inner` is surely in `outer`.
fn subsumes(t: &mut Typer, outer: &Space, inner: &Space) -> bool {
    match (outer, inner) {
        (Space::Everything, _) => true,
        (_, Space::Union(spaces)) => spaces.iter().all(|inner| subsumes(t, outer, inner)),
        (Space::Union(spaces), _) => spaces.iter().any(|outer| subsumes(t, outer, inner)),
        (Space::Instances(outer), Space::Instances(inner)) if t.is_singleton(*outer) => outer == inner,
        (Space::Instances(ty), _) if t.class_of(*ty).is_none_or(|class| has_outer(t, class)) => false,
        (Space::Product(class, _), _) if has_outer(t, *class) => false,
        (Space::Instances(_), Space::Instances(ty)) => *ty != Type::NULL && includes(t, outer, *ty),
        (Space::Instances(_), Space::Product(class, _)) => {
            let ty = t.own_type(*class);
            includes(t, outer, ty)
        }
        (Space::Product(one, outer), Space::Product(other, inner)) => {
            one == other && outer.iter().zip(inner).all(|((_, outer), (_, inner))| subsumes(t, outer, inner))
        }
        _ => false,
    }
}
