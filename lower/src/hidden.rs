//! Hidden types, and the code that gets them from the object that a pattern matched.
//!
//! In `case Fst(pair) => eval(pair)._1`, with `Fst[A, B] extends Expr[A]`, no caller passes `B`. But the `Fst` has it
//! in its shape. So the code that uses `B` is a *region*, which is lowered as if it were a method of `Fst`: the call
//! takes its environment from the receiver, and `B` is a type parameter there like any other.
//!
//! A region is a whole guard or body if it can be. A `return` or a tail call that is a jump must stay in its frame,
//! and then the regions are the largest expressions that have none. Elsewhere a hidden type is unknown, and boxed.
//!
//! With `riser.reflect` every pattern of a user's code binds its hidden types. Without it only the cases of a user's
//! generic class do, and only where that can save boxes and puts no var in a cell.

use std::sync::Arc;

use ahash::{AHashMap, AHashSet};
use riser_typer::{Case, Expr, ExprKind, Flags, Pattern, PatternKind, RuntimeType, Step, Sym, Type};

use crate::Lowerer;
use crate::searching::{cases_of, last_parts};
use crate::walk::{Child, NodeId, children, is_closure};

/// The identity of a pattern. It means something only while its tree is kept.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct PatternId(usize);

impl PatternId {
    pub(crate) fn of(pattern: &Pattern) -> PatternId {
        PatternId(std::ptr::from_ref(pattern).addr())
    }
}

/// An object that a pattern has matched, and what a region takes from it.
#[derive(Clone)]
pub(crate) struct Matched {
    pub(crate) pattern: PatternId,
    pub(crate) ty: Type,
    pub(crate) class: Sym,
    /// Each hidden type, after the class's parameter that it is the argument of.
    pub(crate) types: Vec<(Sym, Sym)>,
    /// Each variable of a hidden type, after its field. The region reads those, so that they are never boxed.
    pub(crate) fields: Vec<(Sym, Sym)>,
}

#[derive(Clone)]
pub(crate) struct Region {
    pub(crate) expr: Expr,
    /// Those that have hidden types come first.
    pub(crate) objects: Vec<Matched>,
}

impl Region {
    pub(crate) fn hidden_types(&self) -> impl Iterator<Item = Sym> {
        self.objects.iter().flat_map(|object| &object.types).map(|&(_, hidden)| hidden)
    }
}

/// A case whose pattern has hidden types. It waits for the survey to end, which decides what is a loop.
struct Candidate {
    /// Keeps the case, and with it the identities of its patterns.
    cases: Expr,
    index: usize,
    method: Option<Sym>,
    objects: Vec<Matched>,
}

#[derive(Default)]
pub(crate) struct Hidden {
    candidates: Vec<Candidate>,
    /// The hidden types of the candidates, and once they are planned those that some region binds.
    types: AHashSet<Sym>,
    regions: AHashMap<NodeId, Arc<Region>>,
    late_variables: AHashSet<Sym>,
    /// The type parameters of each polymorphic function that can see its arguments.
    function_parameters: AHashMap<NodeId, Vec<Sym>>,
}

impl Hidden {
    pub(crate) fn has_regions(&self) -> bool {
        !self.regions.is_empty()
    }

    pub(crate) fn region(&self, node: NodeId) -> Option<Arc<Region>> {
        self.regions.get(&node).cloned()
    }

    pub(crate) fn function_parameters(&self, function: NodeId) -> &[Sym] {
        self.function_parameters.get(&function).map_or(&[], Vec::as_slice)
    }

    /// Whether a pattern is just a variable that its region binds.
    pub(crate) fn is_bound_late(&self, pattern: &Pattern) -> bool {
        matches!(pattern.kind, PatternKind::Bind(variable, _) if self.late_variables.contains(&variable))
    }
}

/// The patterns that must all match for this one to, outermost first.
fn parts<'a>(pattern: &'a Pattern, all: &mut Vec<&'a Pattern>) {
    all.push(pattern);
    match &pattern.kind {
        PatternKind::Bind(_, inner) | PatternKind::Test(_, inner) | PatternKind::Enclosed { inner, .. } => {
            parts(inner, all);
        }
        PatternKind::Case(fields) => fields.iter().for_each(|(_, inner)| parts(inner, all)),
        PatternKind::Extractor(extractor) => {
            for step in &extractor.steps {
                if let Step::Match(_, inner) = step {
                    parts(inner, all);
                }
            }
        }
        _ => {}
    }
}

impl Lowerer {
    /// As the typer has it, but a hidden type that gets an argument is a parameter.
    pub(crate) fn runtime_type(&mut self, ty: Type) -> RuntimeType {
        match self.typer.runtime_type(ty) {
            RuntimeType::Unknown(_)
                if !self.hidden.types.is_empty()
                    && let Some(hidden) = self.typer.hidden_type(ty)
                    && self.hidden.types.contains(&hidden) =>
            {
                RuntimeType::Parameter(hidden)
            }
            other => other,
        }
    }

    /// Notes the cases of an expression that have hidden types, and gives those types.
    pub(crate) fn find_hidden_types(&mut self, expr: &Expr, method: Option<Sym>) -> Vec<Sym> {
        let mut found = Vec::new();
        if cases_of(expr).is_empty() || !self.reflects() && (self.erased || !self.matches_generic_class(expr)) {
            return found;
        }
        for (index, case) in cases_of(expr).iter().enumerate() {
            let (mut patterns, before) = (Vec::new(), found.len());
            parts(&case.pattern, &mut patterns);
            let mut objects: Vec<_> =
                patterns.into_iter().filter_map(|pattern| self.matched(pattern, case, &mut found)).collect();
            if found.len() > before {
                objects.sort_by_key(|object| object.types.is_empty());
                self.hidden.candidates.push(Candidate { cases: expr.clone(), index, method, objects });
            }
        }
        self.hidden.types.extend(&found);
        found
    }

    /// Notes the type parameters of a function literal of this type, if it passes any on. They too have no argument
    /// where they are written: see `body::polymorphic`.
    pub(crate) fn find_function_parameters(&mut self, ty: Type, function: &Expr) {
        let ExprKind::Lambda(lambda) = &function.kind else { return };
        let params = self.typer.function_parameters(ty);
        if !params.is_empty() && self.any_in(&lambda.body, &mut |cx, expr| cx.passes_any_of(expr, &params)) {
            self.hidden.function_parameters.insert(NodeId::of(function), params);
        }
    }

    /// Whether the value to be matched is of a user's generic class, or a tuple with such a value in it.
    fn matches_generic_class(&mut self, expr: &Expr) -> bool {
        let input = match &expr.kind {
            ExprKind::Match(scrutinee, _) => scrutinee.ty,
            _ => return false,
        };
        let RuntimeType::Class(class, args) = self.typer.runtime_type(input) else { return false };
        let is_tuple = self.has(class, Flags::LIBRARY) && self.typer.name(class).starts_with("Tuple");
        (if is_tuple { &args[..] } else { std::slice::from_ref(&input) }).iter().any(|&ty| {
            matches!(self.typer.runtime_type(ty),
                RuntimeType::Class(class, args) if !args.is_empty() && !self.has(class, Flags::LIBRARY))
        })
    }

    /// What can be had from the object that one part of a case's pattern matches. It adds to the hidden types `found`.
    fn matched(&mut self, pattern: &Pattern, case: &Case, found: &mut Vec<Sym>) -> Option<Matched> {
        let (ty, fields) = match &pattern.kind {
            PatternKind::Test(ty, _) => (*ty, &[][..]),
            PatternKind::Case(fields) => (pattern.ty, &fields[..]),
            _ => return None,
        };
        let RuntimeType::Class(class, args) = self.typer.runtime_type(ty) else { return None };
        let mut matched = Matched { pattern: PatternId::of(pattern), ty, class, types: Vec::new(), fields: Vec::new() };
        for (&param, arg) in self.own_class_params(class).iter().zip(args) {
            if let Some(hidden) = self.typer.hidden_type(arg)
                && self.typer.symbol(hidden).span == case.pattern.span
                && !found.contains(&hidden)
                && !self.hidden.types.contains(&hidden)
                && (self.reflects() || !self.has(class, Flags::LIBRARY) && self.may_be_primitive(hidden))
            {
                found.push(hidden);
                matched.types.push((param, hidden));
            }
        }
        for (field, inner) in fields {
            if let PatternKind::Bind(variable, rest) = &inner.kind
                && matches!(rest.kind, PatternKind::Wildcard)
                && !self.has(*field, Flags::MUTABLE)
                && self.typer.hidden_type(inner.ty).is_some_and(|hidden| found.contains(&hidden))
            {
                matched.fields.push((*field, *variable));
            }
        }
        (!matched.types.is_empty() || !matched.fields.is_empty()).then_some(matched)
    }

    /// Chooses the regions of the candidates, and gives the hidden types that must be boxed for that.
    pub(crate) fn plan_regions(&mut self) -> Vec<Sym> {
        let mut boxed = Vec::new();
        for Candidate { cases, index, method, mut objects } in std::mem::take(&mut self.hidden.candidates) {
            let case = &cases_of(&cases)[index];
            let hidden: Vec<Sym> = objects.iter().flat_map(|object| &object.types).map(|&(_, hidden)| hidden).collect();
            let mut planner = Planner { cx: self, hidden, method, regions: Vec::new(), is_split: false, shares: false };
            case.guard.iter().for_each(|guard| planner.plan(guard, false));
            planner.plan(&case.body, true);
            let Planner { hidden, regions, is_split, shares, .. } = planner;
            if regions.is_empty() {
                hidden.iter().for_each(|unused| _ = self.hidden.types.remove(unused));
                continue;
            }
            boxed.extend(hidden.into_iter().filter(|_| shares));
            if is_split {
                objects.retain(|object| !object.types.is_empty());
                objects.iter_mut().for_each(|object| object.fields.clear());
            }
            self.hidden.late_variables.extend(objects.iter().flat_map(|object| &object.fields).map(|field| field.1));
            for expr in regions {
                let entry = self.hidden.regions.entry(NodeId::of(&expr));
                let region = Arc::make_mut(entry.or_insert_with(|| Arc::new(Region { expr, objects: Vec::new() })));
                region.objects.extend_from_slice(&objects);
                region.objects.sort_by_key(|object| object.types.is_empty());
            }
        }
        boxed
    }
}

/// Finds the regions of one case.
struct Planner<'a> {
    cx: &'a mut Lowerer,
    hidden: Vec<Sym>,
    method: Option<Sym>,
    regions: Vec<Expr>,
    /// Whether a hidden type is also used outside the regions.
    is_split: bool,
    /// Whether a cell or a local class is defined there. Code on both sides must then agree on how it holds values.
    shares: bool,
}

impl Planner<'_> {
    fn plan(&mut self, expr: &Expr, may_be_last: bool) {
        let hidden = &self.hidden;
        let uses = self.cx.any_in(expr, &mut |cx, expr| {
            cx.passes_any_of(expr, hidden) || cx.typer.hidden_type(expr.ty).is_some_and(|sym| hidden.contains(&sym))
        });
        if !uses {
            return;
        }
        if self.can_move(expr, may_be_last) {
            return self.regions.push(expr.clone());
        }
        self.is_split = true;
        if is_closure(expr) {
            return;
        }
        let last = if may_be_last { last_parts(expr) } else { Vec::new() };
        children(expr, &mut |child| match child {
            Child::Expr(inner) => self.plan(inner, last.iter().any(|&last| NodeId::of(last) == NodeId::of(inner))),
            Child::Declares(_) => self.shares = true,
            Child::Binds(sym) => self.shares |= self.cx.has(sym, Flags::MUTABLE),
            Child::Assumes(_) => {}
        });
    }

    /// Whether an expression means the same in a frame of its own, and is worth one.
    fn can_move(&mut self, expr: &Expr, may_be_last: bool) -> bool {
        if matches!(expr.kind, ExprKind::Local(_) | ExprKind::ByName(_) | ExprKind::Initialize(_))
            || may_be_last && self.may_jump(expr)
        {
            return false;
        }
        let (allows_cells, mut own) = (self.cx.reflects(), AHashSet::default());
        !self.cx.any_in(expr, &mut |cx, inner| {
            children(inner, &mut |child| {
                if let Child::Binds(sym) | Child::Declares(sym) = child {
                    own.insert(sym);
                }
            });
            match inner.kind {
                ExprKind::Return(method, _) => !own.contains(&method),
                ExprKind::Local(sym) | ExprKind::Assign(sym, _) => {
                    !allows_cells && cx.has(sym, Flags::MUTABLE) && !own.contains(&sym)
                }
                _ => false,
            }
        })
    }

    /// Whether an expression may end in a call of the method at hand that is a jump.
    fn may_jump(&mut self, expr: &Expr) -> bool {
        match &expr.kind {
            ExprKind::Call(call) if Some(call.member) == self.method => {
                let passed = self.cx.passed_to_method(call.member, &call.type_args);
                self.cx.keeps_environment(call.member, &passed)
            }
            _ => last_parts(expr).into_iter().any(|last| self.may_jump(last)),
        }
    }
}
