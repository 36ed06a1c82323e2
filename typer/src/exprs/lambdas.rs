//! Function literals. The expected type gives them their parameters' types, and decides what they are an instance of:
//! a function, a context function, a partial function or a class with a single abstract method.

use riser_syntax::{Name, Span, ast};

use super::bare;
use crate::builtins::{Core, Family, MAX_ARITY};
use crate::model::*;
use crate::naming::{Namespace, ScopeId, count};
use crate::typer::Checkpoint;
use crate::types::Substitution;
use crate::{Typer, known};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FunctionForm {
    Function,
    Contextual,
    Partial,
    /// A class type, and its single abstract method.
    Single(Type, Sym),
}

/// What an expected type asks of a function literal.
pub(crate) struct FunctionShape {
    pub(crate) params: Types,
    pub(crate) result: Type,
    pub(crate) form: FunctionForm,
    /// The symbols by which the result refers to the parameters.
    dependencies: crate::naming::Syms,
}

pub(crate) struct ParameterSpec {
    pub(crate) name: Name,
    pub(crate) flags: Flags,
    pub(crate) declared: Option<Type>,
    /// The type to take if the expected type gives none.
    pub(crate) fallback: Option<Type>,
    pub(crate) span: Span,
}

impl ParameterSpec {
    pub(crate) fn unnamed(span: Span) -> ParameterSpec {
        ParameterSpec { name: known::TEMPORARY, flags: Flags::SYNTHETIC, declared: None, fallback: None, span }
    }
}

/// A lambda whose parameters are known, and whose body is still to be typed.
pub(crate) struct Closure {
    pub(crate) scope: ScopeId,
    /// What the body sees: the parameters, or the elements of the tuple that is the only one.
    pub(crate) locals: Vec<Sym>,
    /// The type that the body is expected to have.
    pub(crate) result: Type,
    params: Vec<Sym>,
    prelude: Vec<Statement>,
    form: FunctionForm,
    start: Checkpoint,
    span: Span,
}

impl Closure {
    pub(crate) fn open(t: &mut Typer, specs: &[ParameterSpec], shape: Option<FunctionShape>, span: Span) -> Closure {
        let (start, scope) = (t.checkpoint(), t.open_body_scope());
        let (form, result) = (FunctionForm::Function, Type::UNKNOWN);
        let mut closure =
            Closure { scope, locals: Vec::new(), result, params: Vec::new(), prelude: Vec::new(), form, start, span };
        let mut formals = smallvec::smallvec![Type::UNKNOWN; specs.len()];
        let mut tuple = None;
        if let Some(shape) = &shape {
            t.settle_parameters(shape, specs);
            let elements = if specs.len() > 1 && shape.params.len() == 1 {
                let tuple = t.without_names(shape.params[0]);
                t.tuple_elements(tuple)
            } else {
                None
            };
            if shape.params.len() == specs.len() {
                formals = shape.params.clone();
                (closure.form, closure.result) = (shape.form, shape.result);
            } else if let Some(elements) = elements.filter(|elements| elements.len() == specs.len()) {
                (formals, tuple) = (elements, Some(shape.params[0]));
                (closure.form, closure.result) = (shape.form, shape.result);
            } else if specs.iter().any(|spec| spec.declared.or(spec.fallback).is_none()) {
                if !shape.params.iter().any(|&param| t.is_erroneous(param)) {
                    t.error(
                        span,
                        format!(
                            "expected a function of {}, found one of {}",
                            count(shape.params.len(), "parameter"),
                            specs.len()
                        ),
                    );
                }
                (formals, closure.result) = (smallvec::smallvec![Type::ERROR; specs.len()], Type::ERROR);
            }
        }
        for (spec, formal) in specs.iter().zip(formals) {
            let ty = t.lambda_parameter_type(spec, formal);
            let local = t.new_local(spec.name, spec.flags | Flags::PARAMETER.when(tuple.is_none()), ty, spec.span);
            t.scopes.bind(scope, spec.name, local);
            closure.locals.push(local);
        }
        match tuple {
            Some(tuple) => closure.untuple(t, tuple),
            None => closure.params = closure.locals.clone(),
        }
        if let Some(shape) = shape.filter(|shape| !shape.dependencies.is_empty()) {
            let own: Types = closure.params.iter().map(|&param| t.singleton(Type::NO_PREFIX, param)).collect();
            closure.result = t.substitute(closure.result, &Substitution::of(&shape.dependencies, &own));
        }
        closure
    }

    fn untuple(&mut self, t: &mut Typer, tuple: Type) {
        let param = t.new_local(known::TEMPORARY, Flags::PARAMETER | Flags::SYNTHETIC, tuple, self.span);
        self.params.push(param);
        for (index, &local) in self.locals.iter().enumerate() {
            let (whole, selector) = (t.local(param, self.span), t.names.intern(&format!("_{}", index + 1)));
            let (element, ty) = (t.call_member(whole, selector, &[], None), t.type_of(local));
            self.prelude.push(Statement::Define(local, t.adapt(element, ty)));
        }
    }

    pub(crate) fn close(self, t: &mut Typer, body: Expr) -> Expr {
        let span = self.span;
        if self.params.len() > MAX_ARITY {
            return t.too_many("functions", "parameters", span);
        }
        if self.result == Type::ERROR {
            return Expr::error(span);
        }
        let mut result = self.result;
        t.avoid_in_bounds(result, self.start);
        if t.types.contains(result, Contents::UNKNOWN) {
            let widened = t.widen_inferred(body.ty);
            let precise = if t.probe(|t| t.is_subtype(widened, result)) { widened } else { body.ty };
            let is_dependent =
                self.prelude.is_empty() && self.result == Type::UNKNOWN && t.mentions_any_of(precise, &self.params);
            result = if is_dependent { precise } else { t.avoid(precise, self.start.first_symbol) };
        }
        let body = Expr::block(self.prelude, body, span);
        let params: Types = self.params.iter().map(|&param| t.type_of(param)).collect();
        let (ty, method) = match self.form {
            FunctionForm::Single(ty, method) => (ty, method),
            FunctionForm::Partial => {
                t.symbols[self.params[0]].flags = t.flags(self.params[0]).without(Flags::PARAMETER);
                let ty = t.core_type(Core::PartialFunction, &[params[0], result]);
                return Expr::new(ExprKind::PartialFunction(partial_cases(self.params[0], params[0], body)), ty, span);
            }
            form => {
                let function = t.written_function_type(&params, result, form == FunctionForm::Contextual, span);
                let class = t.family_class(Family::Function, params.len());
                let Some(&apply) = t.class_members(class, known::APPLY, Namespace::Term).first() else {
                    return Expr::error(span);
                };
                (t.dependent_on(&self.params, function), apply)
            }
        };
        Expr::new(ExprKind::Lambda(Lambda { method, params: self.params, result, body }), ty, span)
    }
}

/// A lambda as a partial function: one whose body is a match is defined where the cases are, and any other everywhere.
fn partial_cases(param: Sym, ty: Type, body: Expr) -> Vec<Case> {
    let ExprKind::Match(selector, cases) = &body.kind else {
        return vec![Case { pattern: Pattern::binding(param, Pattern::wildcard(ty, body.span)), guard: None, body }];
    };
    let on_parameter = |pattern: &Pattern| match selector.kind {
        ExprKind::Local(selected) if selected == param => Pattern::binding(param, pattern.clone()),
        _ => {
            let steps = vec![Step::Match(selector.clone(), pattern.clone())];
            let extractor = Box::new(Extractor { input: param, steps, form: ExtractorForm::Refutable });
            Pattern { kind: PatternKind::Extractor(extractor), ty, span: pattern.span }
        }
    };
    cases.iter().map(|case| Case { pattern: on_parameter(&case.pattern), ..case.clone() }).collect()
}

impl Typer {
    pub(crate) fn function_shape(&mut self, expected: Type) -> Option<FunctionShape> {
        let expected = self.resolve(expected);
        match self.types.kind(expected) {
            _ if !self.spend(1) => None,
            TypeKind::Var(var) => {
                let upper = self.variable_bounds(var, false).into_iter().find_map(|bound| self.function_shape(bound));
                upper.or_else(|| {
                    let lower =
                        self.variable_bounds(var, true).into_iter().map(|bound| self.widen(bound)).collect::<Types>();
                    let shape = lower.into_iter().find_map(|bound| self.function_shape(bound))?;
                    Some(FunctionShape { result: Type::UNKNOWN, ..shape })
                        .filter(|shape| shape.form == FunctionForm::Function)
                })
            }
            TypeKind::Or(left, right) | TypeKind::And(left, right) => {
                self.function_shape(left).or_else(|| self.function_shape(right))
            }
            TypeKind::DependentFunction(params, function) => {
                Some(FunctionShape { dependencies: self.bound_symbols(params), ..self.function_shape(function)? })
            }
            TypeKind::Refined(parent, ..) => self.function_shape(parent),
            _ => match self.class_parts(expected) {
                Some(parts) => self.class_shape(expected, parts.class, parts.args),
                None => {
                    let (constructor, args) = self.split_application(expected);
                    let TypeKind::Named(prefix, sym) = self.types.kind(constructor) else { return None };
                    let lower = self.bounds_of(prefix, sym).0;
                    let lower = self.applied(lower, &args);
                    self.function_shape(lower)
                }
            },
        }
    }

    fn class_shape(&mut self, ty: Type, class: Sym, mut args: Types) -> Option<FunctionShape> {
        let form = match self.family(class) {
            Some(Family::Function) => FunctionForm::Function,
            Some(Family::ContextFunction) => FunctionForm::Contextual,
            _ if self.is_core(class, Core::PartialFunction) => FunctionForm::Partial,
            _ => {
                let method = self.single_abstract_method(class)?;
                // `Comparator[? >: T]` is implemented as a `Comparator[T]`.
                for arg in &mut args {
                    let (lower, upper) = self.as_bounds(*arg);
                    *arg = if lower == Type::NOTHING { upper } else { lower };
                }
                let ty = self.applied(self.split_application(ty).0, &args);
                let dependencies: crate::naming::Syms = self.header(method).term_params().collect();
                let params = dependencies.iter().map(|&param| {
                    let declared = self.type_of(param);
                    let seen = self.seen_from(declared, ty, self.owner(method));
                    if self.flags(param).has(Flags::BY_NAME) { self.types.intern(TypeKind::ByName(seen)) } else { seen }
                });
                let params = params.collect();
                let result = self.declared_type(ty, method);
                return Some(FunctionShape { params, result, form: FunctionForm::Single(ty, method), dependencies });
            }
        };
        let result = self.as_bounds(args.pop()?).1;
        let params =
            args.into_iter().map(|arg| if self.is_wildcard(arg) { self.as_bounds(arg).0 } else { arg }).collect();
        Some(FunctionShape { params, result, form, dependencies: Default::default() })
    }

    /// Fixes what must be known of the expected parameters before the lambda's own can be matched with them.
    fn settle_parameters(&mut self, shape: &FunctionShape, specs: &[ParameterSpec]) {
        for (&param, spec) in shape.params.iter().zip(specs) {
            let param = if let TypeKind::ByName(value) = self.types.kind(param) { value } else { param };
            let accumulator = self.open_variable(param).filter(|&var| self.open_variable(shape.result) == Some(var));
            if let Some(var) = accumulator.filter(|_| spec.declared.or(spec.fallback).is_none()) {
                self.loosen_accumulator(var);
            }
        }
        if let (&[tuple], 2..) = (&shape.params[..], specs.len()) {
            self.instantiate_bounded(tuple);
        }
    }

    /// Types a function literal with `check`. The step of a fold gets a second try, with the other type that its
    /// accumulator can have.
    pub(super) fn function_literal(&mut self, expected: Type, check: impl Fn(&mut Typer) -> Expr) -> Expr {
        let step = self.family_args(expected, Family::Function).filter(|args| args.len() == 3);
        let other = step.and_then(|args| {
            let var = self.open_variable(args[2]).filter(|_| args[..2].contains(&args[2]))?;
            Some((var, self.other_accumulator(var)?))
        });
        let Some((var, from_below)) = other else { return check(self) };
        let checkpoint = self.checkpoint();
        let literal = check(self);
        if !self.failed_since(checkpoint) {
            return literal;
        }
        let errors = self.roll_back(checkpoint);
        self.attempt(|t| {
            t.instantiate(var, from_below);
            Some(check(t))
        })
        .unwrap_or_else(|| {
            errors.into_iter().for_each(|error| self.reporter.report(error));
            Expr::error(literal.span)
        })
    }

    fn lambda_parameter_type(&mut self, spec: &ParameterSpec, formal: Type) -> Type {
        if let Some(declared) = spec.declared {
            self.is_subtype(formal, declared);
            return declared;
        }
        // A method that becomes a function keeps its parameter's type, which may be what decides a variable.
        if let Some(own) =
            spec.fallback.filter(|&own| !self.types.contains(own, Contents::UNKNOWN) && !self.has_open_variables(own))
            && self.open_variable(formal).is_some()
            && self.is_subtype(formal, own)
        {
            return own;
        }
        self.instantiate_bounded(formal);
        let is_unknown = self.types.contains(formal, Contents::UNKNOWN);
        match (self.open_variable(formal), spec.fallback) {
            (open, Some(fallback)) if open.is_some() || is_unknown => {
                self.is_subtype(formal, fallback);
                fallback
            }
            (Some(var), None) => {
                self.instantiate(var, false);
                formal
            }
            _ if is_unknown => {
                let name = self.text(spec.name);
                let what = if name.contains('$') || name == "_" {
                    "this parameter".into()
                } else {
                    format!("parameter `{name}`")
                };
                self.error(spec.span, format!("{what} needs a type, as none can be inferred here")).ty
            }
            _ => self.resolve(formal),
        }
    }

    pub(crate) fn lambda(
        &mut self,
        params: &[ast::Param],
        body: &ast::Expr,
        contextual: bool,
        expected: Type,
        span: Span,
    ) -> Expr {
        if self.resolve(expected) == Type::ERROR {
            return Expr::error(span);
        }
        let shape = self.function_shape(expected).filter(|shape| match shape.form {
            FunctionForm::Single(_, method) if contextual => self.header(method).plain_clauses().next().is_none(),
            form => (form == FunctionForm::Contextual) == contextual,
        });
        let mut specs = Vec::new();
        for (index, param) in params.iter().enumerate() {
            let flags = Flags::GIVEN.when(contextual) | Flags::IMPLICIT.when(param.modifiers.has(ast::Flags::IMPLICIT));
            let declared = param.tpe.as_ref().map(|tpe| self.function_parameter_type(tpe));
            let formal =
                shape.as_ref().and_then(|shape| shape.params.get(index.min(shape.params.len().max(1) - 1)).copied());
            let is_open = formal.is_none_or(|formal| {
                formal == Type::UNKNOWN || self.open_variable(formal).is_some_and(|var| !self.has_lower_bound(var))
            });
            let mut fallback = (declared.is_none() && is_open).then(|| self.type_from_use(param.name, body)).flatten();
            if declared.or(fallback).is_none() && formal.is_none_or(|formal| formal == Type::UNKNOWN) {
                fallback = self.type_as_argument(params, index, body);
            }
            specs.push(ParameterSpec { name: param.name, flags, declared, fallback, span: param.span });
        }
        let mut closure = Closure::open(self, &specs, shape, span);
        if contextual && !matches!(closure.form, FunctionForm::Single(..)) {
            closure.form = FunctionForm::Contextual;
        }
        let body = self.in_scope(closure.scope, |t| t.check(body, closure.result));
        closure.close(self, body)
    }

    /// `{ case ... }`.
    pub(super) fn case_lambda(&mut self, cases: &[ast::Case], expected: Type, span: Span) -> Expr {
        let shape = self
            .function_shape(expected)
            .filter(|shape| !shape.params.is_empty() && !shape.params.contains(&Type::UNKNOWN));
        let Some(shape) = shape else {
            if self.is_erroneous(expected) {
                return Expr::error(span);
            }
            return self
                .error(span, "these cases need an expected type that says what they match, as none is known here");
        };
        if shape.form == FunctionForm::Partial {
            let input = self.lambda_parameter_type(&ParameterSpec::unnamed(span), shape.params[0]);
            let start = self.checkpoint();
            let (cases, mut result) = self.cases(cases, input, shape.result);
            self.avoid_in_bounds(shape.result, start);
            result = if self.types.contains(shape.result, Contents::UNKNOWN) {
                self.widen_inferred(result)
            } else {
                shape.result
            };
            return Expr::new(
                ExprKind::PartialFunction(cases),
                self.core_type(Core::PartialFunction, &[input, result]),
                span,
            );
        }
        let specs: Vec<_> = shape.params.iter().map(|_| ParameterSpec::unnamed(span)).collect();
        let closure = Closure::open(self, &specs, Some(shape), span);
        let body = self.in_scope(closure.scope, |t| {
            let mut inputs: Vec<_> = closure.locals.iter().map(|&local| t.splice_local(local, span)).collect();
            let selector =
                if inputs.len() == 1 { inputs.remove(0) } else { ast::Expr::new(ast::ExprKind::Tuple(inputs), span) };
            t.match_expr(&selector, cases, closure.result, span)
        });
        closure.close(self, body)
    }

    pub(crate) fn wants_context_function(&mut self, expected: Type) -> bool {
        if !self.has_context_functions() {
            return false;
        }
        let mut expected = self.resolve(expected);
        if let Some(var) = self.open_variable(expected) {
            expected = self.closed_bounds(var, false).first().copied().unwrap_or(expected);
        }
        if let TypeKind::DependentFunction(_, function) = self.types.kind(expected) {
            expected = function;
        }
        self.family_args(expected, Family::ContextFunction).is_some()
    }

    /// Where a context function is expected, any expression is the body of one. `body` makes that for the result type.
    pub(crate) fn context_closure(
        &mut self,
        expected: Type,
        span: Span,
        body: impl FnOnce(&mut Typer, Type) -> Expr,
    ) -> Expr {
        let shape = self.function_shape(expected);
        let params = shape.iter().flat_map(|shape| &shape.params);
        let spec = |&ty: &Type| ParameterSpec {
            flags: Flags::GIVEN | Flags::SYNTHETIC,
            declared: Some(ty),
            ..ParameterSpec::unnamed(span)
        };
        let specs: Vec<_> = params.map(spec).collect();
        let closure = Closure::open(self, &specs, shape, span);
        let body = self.in_scope(closure.scope, |t| body(t, closure.result));
        closure.close(self, body)
    }

    /// `[T] => (x: T) => body`.
    pub(super) fn poly_lambda(
        &mut self,
        params: &[ast::TypeParam],
        body: &ast::Expr,
        expected: Type,
        span: Span,
    ) -> Expr {
        let body = &match (self.desugar(|desugarer| desugarer.evidence(params)), &bare(body).kind) {
            (evidence, ast::ExprKind::Lambda { params, body: result, contextual }) if !evidence.is_empty() => {
                let result = ast::ExprKind::Lambda { params: evidence, body: result.clone(), contextual: true };
                let result = ast::Expr::new(result, body.span);
                ast::Expr::new(
                    ast::ExprKind::Lambda { params: params.clone(), body: result, contextual: *contextual },
                    body.span,
                )
            }
            _ => body.clone(),
        };
        let (owner, scope) = (self.anonymous_owner(), self.open_body_scope());
        let header = self.type_header(owner, scope, params);
        let params: Vec<Sym> = header.params().collect();
        let own: Types = params.iter().map(|&param| self.parameter_type(param)).collect();
        let expected = self.resolve(expected);
        let expected = match self.types.kind(expected) {
            TypeKind::PolyFunction(lambda) if self.constructor_params(lambda).len() == own.len() => {
                self.applied(lambda, &own)
            }
            _ => Type::UNKNOWN,
        };
        let function = self.in_scope(header.scope, |t| t.check(body, expected));
        let ty = self.poly_function(&params, function.ty);
        Expr::new(ExprKind::Ascribe(function), ty, span)
    }

    /// `method _`. A method without parameters becomes a function without them.
    pub(super) fn method_value(&mut self, method: &ast::Expr, expected: Type) -> Expr {
        let converts = |t: &mut Typer| {
            let function = t.check(method, expected);
            let mut result = &function;
            while let ExprKind::Block(_, inner) = &result.kind {
                result = inner;
            }
            matches!(result.kind, ExprKind::Lambda(_) | ExprKind::PartialFunction(_)).then(|| function.clone())
        };
        self.attempt(converts).unwrap_or_else(|| {
            let call = ast::Expr::new(ast::ExprKind::Apply(method.clone(), Vec::new().into()), method.span);
            let called = self.attempt(|t| Some(t.lambda(&[], &call, false, expected, method.span)));
            called.unwrap_or_else(|| self.lambda(&[], method, false, expected, method.span))
        })
    }
}
