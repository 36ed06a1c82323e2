//! Patterns. Each is typed against the type of the value that it is matched with, and binds its variables in the scope
//! of its case.

mod extractors;
mod named;
mod refinement;

use riser_syntax::{Name, Span, ast};

use crate::builtins::Core;
use crate::exprs::{Closure, ParameterSpec};
use crate::model::*;
use crate::naming::{ScopeId, ScopeKind};
use crate::{Typer, known};

const TYPE_TEST: &str = "scala.reflect.TypeTest";

impl Pattern {
    pub(crate) fn wildcard(ty: Type, span: Span) -> Pattern {
        Pattern { kind: PatternKind::Wildcard, ty, span }
    }

    pub(crate) fn binding(variable: Sym, inner: Pattern) -> Pattern {
        let (ty, span) = (inner.ty, inner.span);
        Pattern { kind: PatternKind::Bind(variable, Box::new(inner)), ty, span }
    }

    fn extractor(input: Sym, steps: Vec<Step>, form: ExtractorForm, ty: Type, span: Span) -> Pattern {
        Pattern { kind: PatternKind::Extractor(Box::new(Extractor { input, steps, form })), ty, span }
    }
}

struct PatternTyper<'t> {
    t: &'t mut Typer,
    /// The scope of the case, which is the current one.
    scope: ScopeId,
    in_alternative: bool,
    /// Whether the case is one of an `inline match`, which compares static types and tests nothing at run time.
    is_static: bool,
}

impl Typer {
    /// The cases of a match on a value of type `input`, and the type of their result.
    pub(crate) fn cases(&mut self, trees: &[ast::Case], input: Type, expected: Type) -> (Vec<Case>, Type) {
        self.instantiate_bounded(input);
        let input = self.widen_operands(input);
        let checkpoint = self.checkpoint();
        let (mut cases, mut types): (Vec<Case>, Types) =
            trees.iter().map(|tree| self.case(tree, input, expected)).unzip();
        if self.harmonize(&mut cases.iter_mut().map(|case| &mut case.body).collect::<Vec<_>>(), expected, checkpoint) {
            types = Types::from_slice(&[self.widen(cases[0].body.ty)]);
        }
        let ty = self.branches_type(types.into_iter(), expected);
        let fits = self.is_subtype(ty, expected) || self.types.contains(expected, Contents::UNKNOWN);
        (cases, if fits { ty } else { expected })
    }

    /// A case, and the type that its result has outside it.
    fn case(&mut self, tree: &ast::Case, input: Type, expected: Type) -> (Case, Type) {
        let (first, refinements) = (self.symbols.next(), self.constraints.refinements.len());
        let scope = self.open_body_scope();
        let case = self.in_scope(scope, |t| {
            let is_static = t.is_marked_inline(tree.span);
            let pattern = PatternTyper { t, scope, in_alternative: false, is_static }.pattern(&tree.pattern, input);
            t.note_hidden_types(first, pattern.span);
            let guard = tree.guard.as_ref().map(|guard| t.check(guard, Type::BOOLEAN));
            Case { pattern, guard, body: t.check(&tree.body, expected) }
        });
        // Outside the case, what the pattern showed about type parameters no longer holds.
        self.constraints.refinements.truncate(refinements);
        let ty = self.outside(case.body.ty, first, expected);
        (case, ty)
    }

    /// The `TypeTest` that is `wanted`, if it is one for a type that can be tested for as it is.
    pub(crate) fn synthesize_type_test(&mut self, wanted: Type, span: Span) -> Option<Expr> {
        let parts = self.class_parts(wanted).filter(|parts| self.qualified_name(parts.class) == TYPE_TEST)?;
        let &[from, to] = &parts.args[..] else { return None };
        let (from, to) = (self.fully_defined(from), self.fully_defined(to));
        let always = self.is_subtype_frozen(from, to);
        if !always && !self.has_runtime_class(to) {
            return None;
        }
        let spec = ParameterSpec { declared: Some(from), ..ParameterSpec::unnamed(span) };
        let closure = Closure::open(self, &[spec], None, span);
        let value = self.local(closure.locals[0], span);
        let test =
            if always { self.literal(Literal::Boolean(true), span) } else { self.instance_test(value, to, span) };
        let (function, maker) = (closure.close(self, test), self.find_object("riser.runtime.TypeTests")?);
        let maker = self.singleton(Type::NO_PREFIX, maker);
        let maker = self.path_expr(maker, span);
        Some(self.call_member(maker, known::APPLY, &[from, to], Some(vec![function])))
    }

    /// A pattern that tests for `ty`, before `inner`.
    pub(crate) fn type_test(&mut self, ty: Type, inner: Pattern) -> Pattern {
        let scope = self.scope;
        PatternTyper { t: self, scope, in_alternative: false, is_static: false }.test(ty, inner, None)
    }

    /// `value.isInstanceOf[target]`.
    pub(crate) fn instance_test(&mut self, value: Expr, target: Type, span: Span) -> Expr {
        let test = self.type_test(target, Pattern::wildcard(target, span));
        if let PatternKind::Test(erased, inner) = &test.kind
            && matches!(inner.kind, PatternKind::Wildcard)
        {
            return Expr::new(ExprKind::InstanceOf(value, *erased), Type::BOOLEAN, span);
        }
        let cases = [(test, true), (Pattern::wildcard(value.ty, span), false)];
        let cases = cases.map(|(pattern, answer)| Case {
            pattern,
            guard: None,
            body: self.literal(Literal::Boolean(answer), span),
        });
        Expr::new(ExprKind::Match(value, cases.into()), Type::BOOLEAN, span)
    }
}

impl PatternTyper<'_> {
    fn pattern(&mut self, tree: &ast::Pattern, input: Type) -> Pattern {
        use ast::PatternKind as Tree;
        let span = tree.span;
        match &tree.kind {
            Tree::Wildcard => Pattern::wildcard(input, span),
            Tree::Variable(name) => self.bind(*name, Flags::NONE, Pattern::wildcard(input, span)),
            Tree::Bind(name, inner) => {
                let inner = self.pattern(inner, input);
                // A case class's pattern has that class for its type, but the value is still an `input` too.
                let is_case = matches!(inner.kind, PatternKind::Case(_) | PatternKind::Enclosed { .. });
                let ty = if is_case { self.t.narrowed(inner.ty, input) } else { inner.ty };
                self.bind_as(*name, Flags::NONE, ty, inner)
            }
            Tree::Literal(literal) => self.literal(literal, input),
            Tree::Stable(path) => self.stable(path, input),
            Tree::Typed(inner, tpe) => self.typed(Some(inner), tpe, input, span),
            Tree::Given(tpe) => self.typed(None, tpe, input, span),
            Tree::Alternatives(alternatives) => {
                let outer = std::mem::replace(&mut self.in_alternative, true);
                let refinements = self.t.constraints.refinements.len();
                let patterns: Vec<_> = alternatives
                    .iter()
                    .map(|alternative| {
                        let pattern = self.pattern(alternative, input);
                        self.t.constraints.refinements.truncate(refinements);
                        pattern
                    })
                    .collect();
                self.in_alternative = outer;
                let ty = self.t.lub_of(&patterns.iter().map(|pattern| pattern.ty).collect::<Types>());
                Pattern { kind: PatternKind::Alternatives(patterns), ty, span }
            }
            Tree::Tuple(elements) => self.tuple(elements, input, span),
            Tree::Extractor { path, type_args, args } => {
                let extractor = self.extractor(path);
                let type_args: Types =
                    type_args.iter().map(|arg| self.pattern_type(arg, Typer::any_kind_type).0).collect();
                self.extract(extractor, &type_args, args, input, span)
            }
            Tree::Infix(left, operator, right) => {
                let extractor = self.extractor(&ast::Expr::new(ast::ExprKind::Ident(operator.name), operator.span));
                self.extract(extractor, &[], &[left.clone(), right.clone()], input, span)
            }
            Tree::Interpolated { interpolator, parts, args } => {
                let context = self.t.string_context(parts, span);
                let extractor = self.t.interpolator_extractor(context, *interpolator);
                self.extract(extractor, &[], args, input, span)
            }
            Tree::Named(_, inner) => {
                self.t
                    .error(span, "only an element of a named tuple or a field of a case class can be matched by name");
                self.pattern(inner, Type::ERROR)
            }
            Tree::Rest => {
                Pattern::wildcard(self.t.error(span, "`*` can stand only last in a sequence pattern").ty, span)
            }
            Tree::Error => Pattern::wildcard(Type::ERROR, span),
        }
    }

    fn extractor(&mut self, path: &ast::Expr) -> Expr {
        let ast::ExprKind::Ident(name) = path.kind else { return self.t.qualifier(path) };
        match &self.t.lookup_extractor(name, path.span)[..] {
            [] => self.t.qualifier(path),
            found => self.t.use_references(found, crate::calls::Usage::bare(path.span)),
        }
    }

    fn bind(&mut self, name: Name, flags: Flags, inner: Pattern) -> Pattern {
        self.bind_as(name, flags, inner.ty, inner)
    }

    fn bind_as(&mut self, name: Name, flags: Flags, ty: Type, inner: Pattern) -> Pattern {
        let span = inner.span;
        if self.in_alternative && !flags.has(Flags::GIVEN) {
            self.t.error(span, "a variable cannot be bound in an alternative");
        }
        if let ScopeKind::Locals(bindings) = &self.t.scopes[self.scope].kind
            && name != known::WILDCARD
            && bindings.get(name).iter().any(|&other| !self.t.symbols[other].is_type())
            && !self.in_alternative
        {
            self.t.error(span, format!("`{}` is bound twice in this pattern", self.t.text(name)));
        }
        let variable = self.t.new_local(name, flags, ty, span);
        self.t.scopes.bind(self.scope, name, variable);
        Pattern::binding(variable, inner)
    }

    /// Still binds the variables of patterns whose extractor is wrong, so that their uses are not errors too.
    fn failed(&mut self, args: &[ast::Pattern], span: Span) -> Pattern {
        for variable in args.iter().flat_map(|arg| arg.variables()) {
            self.bind(variable.name, Flags::NONE, Pattern::wildcard(Type::ERROR, variable.span));
        }
        Pattern::wildcard(Type::ERROR, span)
    }

    fn literal(&mut self, tree: &ast::Expr, input: Type) -> Pattern {
        let number = self.t.primitive_of(input).filter(|primitive| primitive.is_numeric());
        let converted = number.and_then(|number| self.t.attempt(|t| Some(t.check(tree, Type::of(number)))));
        let value = converted.unwrap_or_else(|| self.t.infer(tree));
        self.t.check_comparable(value.ty, input, tree.span);
        // Where any number may come, one of another type can be equal.
        let is_number = self.t.primitive_of(value.ty).is_some_and(Primitive::is_numeric);
        let tells = value.ty != Type::NULL && (!is_number || number.is_some()) || self.t.is_union(input);
        let ty = if tells && self.t.is_subtype_frozen(value.ty, input) { value.ty } else { input };
        Pattern { kind: PatternKind::Equals(value), ty, span: tree.span }
    }

    fn stable(&mut self, tree: &ast::Expr, input: Type) -> Pattern {
        let path = self.t.stable_path(tree);
        if path == Type::ERROR {
            return Pattern::wildcard(path, tree.span);
        }
        let value = self.t.infer(tree);
        self.t.check_comparable(path, input, tree.span);
        // An enum's value or a case object equals nothing but itself, so it says what the matched value's type is.
        let is_unique = matches!(self.t.types.kind(path), TypeKind::Singleton(_, sym) if self.t.flags(sym).has(Flags::CASE) || self.t.is_kind(sym, SymbolKind::Object));
        let mut ty = input;
        if is_unique && !self.t.is_instance_of(path, Core::Seq) {
            self.t.relate_pattern(path, input);
            ty = self.t.narrowed(path, input);
        }
        Pattern { kind: PatternKind::Equals(value), ty, span: tree.span }
    }

    /// `inner: Type`, or with no inner pattern `given Type`.
    fn typed(&mut self, inner: Option<&ast::Pattern>, tpe: &ast::TypeTree, input: Type, span: Span) -> Pattern {
        let first = self.t.constraints.next_variable();
        let (tested, variables) = self.pattern_type(tpe, Typer::value_type);
        self.t.relate_pattern(tested, input);
        if self.is_static {
            self.t.keep_variables_abstract(first);
        }
        self.t.fix_pattern_variables(first);
        for (variable, name) in variables {
            let ty = self.t.instantiated(variable);
            if let TypeKind::Named(_, skolem) = self.t.types.kind(ty)
                && skolem > name
                && self.t.flags(skolem).has(Flags::SKOLEM)
            {
                self.t.symbols[skolem].name = self.t.symbols[name].name;
            }
            self.t.definitions[name].set_type(ty);
        }
        let tested = self.t.instantiated(tested);
        let claimed = if self.is_static { tested } else { self.t.distrusted(tested, input) };
        let ty = self.t.narrowed(claimed, input);
        let inner = match inner {
            Some(inner) => self.pattern(inner, ty),
            None => self.bind(known::WILDCARD, Flags::GIVEN, Pattern::wildcard(ty, span)),
        };
        if self.is_static {
            return Pattern { ty: inner.ty, kind: PatternKind::Test(tested, Box::new(inner)), span };
        }
        let is_unchecked = matches!(tpe.kind, ast::TypeKind::Annotated(..));
        let unknown = (!is_unchecked && !self.t.is_subtype_frozen(input, tested)).then_some(input);
        let test = Pattern { span, ..self.test(tested, inner, unknown) };
        self.enclosed(tested, input, test)
    }

    /// Adds to a pattern for an inner class the test of its prefix, unless the matched value's type vouches for that.
    fn enclosed(&mut self, ty: Type, input: Type, inner: Pattern) -> Pattern {
        let Some(parts) = self.t.class_parts(ty).filter(|parts| parts.prefix != Type::NO_PREFIX) else { return inner };
        let (prefix, span) = (parts.prefix, inner.span);
        let is_known = self.t.outer_type(input).is_some_and(|known| self.t.is_subtype_frozen(known, prefix));
        let is_any = !self.t.is_singleton(prefix) && self.t.class_of(prefix) == Some(self.t.owner(parts.class));
        let outer = (!is_known && !is_any).then(|| {
            // A path that has come from an alias may be out of reach here, and is then taken on trust.
            self.t.attempt(|t| Some(t.type_test(prefix, Pattern::wildcard(prefix, span))))
        });
        let Some(outer) = outer.flatten() else { return inner };
        let ty = inner.ty;
        Pattern {
            kind: PatternKind::Enclosed { class: parts.class, outer: Box::new(outer), inner: Box::new(inner) },
            ty,
            span,
        }
    }

    /// A type in a pattern, in which `?` and each lower-case argument is a variable. Returns those that have names,
    /// with the aliases that now bind the names.
    fn pattern_type(
        &mut self,
        tree: &ast::TypeTree,
        resolve: fn(&mut Typer, &ast::TypeTree) -> Type,
    ) -> (Type, Vec<(Type, Sym)>) {
        let mut named = Vec::new();
        self.bind_type_variables(tree, false, &mut named);
        let ty = resolve(self.t, tree);
        let (constructor, mut args) = self.t.split_application(ty);
        let params = self.t.constructor_params(constructor);
        if self.t.class_parts(ty).is_none()
            || !args.iter().any(|&arg| self.t.is_wildcard(arg) || self.t.open_variable(arg).is_some())
        {
            return (ty, named);
        }
        let fresh = self.t.bind_variables(&params, &mut crate::types::Substitution::default());
        for (arg, variable) in args.iter_mut().zip(fresh) {
            let (lower, upper) = self.t.as_bounds(*arg);
            if self.t.is_wildcard(*arg) {
                self.t.is_subtype(lower, variable);
                self.t.is_subtype(variable, upper);
                *arg = variable;
            } else {
                self.t.is_same_type(variable, *arg);
            }
        }
        (self.t.applied(constructor, &args), named)
    }

    fn bind_type_variables(&mut self, tree: &ast::TypeTree, is_argument: bool, named: &mut Vec<(Type, Sym)>) {
        match &tree.kind {
            &ast::TypeKind::Ident(name) if is_argument && self.is_variable_name(name, tree.span) => {
                named.push(self.bind_type_variable(name, None, tree.span));
            }
            ast::TypeKind::Apply(constructor, args) => {
                for (index, arg) in args.iter().enumerate() {
                    match arg.kind {
                        ast::TypeKind::Ident(name) if self.is_variable_name(name, arg.span) => {
                            let kind = self.higher_kinded_parameter(constructor, index);
                            named.push(self.bind_type_variable(name, kind, arg.span));
                        }
                        _ => self.bind_type_variables(arg, true, named),
                    }
                }
            }
            ast::TypeKind::Tuple(args) => {
                args.iter().for_each(|arg| self.bind_type_variables(arg, true, named));
            }
            ast::TypeKind::Infix(left, operator, right) => {
                let is_applied = !matches!(operator.name, known::AMPERSAND | known::BAR);
                [left, right].into_iter().for_each(|side| self.bind_type_variables(side, is_applied, named));
            }
            ast::TypeKind::Function { params, result, .. } => {
                params.iter().chain([result]).for_each(|part| self.bind_type_variables(part, true, named))
            }
            ast::TypeKind::Annotated(inner, _) => self.bind_type_variables(inner, is_argument, named),
            _ => {}
        }
    }

    /// A variable that takes the type arguments that `kind` does, and the alias that binds its name.
    fn bind_type_variable(&mut self, name: Name, kind: Option<Sym>, span: Span) -> (Type, Sym) {
        let owner = self.t.scopes[self.scope].owner;
        let alias = self.t.new_symbol(name, SymbolKind::TypeMember, owner, Flags::ALIAS | Flags::LOCAL, span);
        let variable = self.t.new_variable(kind);
        self.t.definitions[alias].set_type(variable);
        self.t.scopes.bind(self.scope, name, alias);
        (variable, alias)
    }

    fn higher_kinded_parameter(&mut self, constructor: &ast::TypeTree, index: usize) -> Option<Sym> {
        let constructor = self.t.any_kind_type(constructor);
        let param = *self.t.constructor_params(constructor).get(index)?;
        (!self.t.type_params_ref(param).is_empty()).then_some(param)
    }

    fn is_variable_name(&self, name: Name, span: Span) -> bool {
        self.t.text(name).starts_with(char::is_lowercase) && self.t.sources.snippet(span) == self.t.text(name)
    }

    /// A test for `ty` in terms of classes, before `inner`. Given the type of a value that is not
    /// known to pass, a `TypeTest` or a `ClassTag` tests for an abstract type.
    fn test(&mut self, ty: Type, inner: Pattern, unknown: Option<Type>) -> Pattern {
        let ty = self.t.resolve(ty);
        let (result, span) = (inner.ty, inner.span);
        let kind = match self.t.types.kind(ty) {
            TypeKind::And(left, right) => {
                let inner = self.test(right, inner, unknown);
                return self.test(left, inner, unknown);
            }
            TypeKind::Refined(parent, ..) => return self.test(parent, inner, unknown),
            TypeKind::Or(..) | TypeKind::SoftOr(..) => {
                let operands = self.t.union_operands(ty).into_iter();
                PatternKind::Alternatives(
                    operands.map(|operand| self.test(operand, Pattern::wildcard(operand, span), unknown)).collect(),
                )
            }
            TypeKind::Named(_, Sym::NULL) => PatternKind::Equals(self.t.literal(Literal::Null, span)),
            TypeKind::Constant(id) => {
                let value = self.t.literal(self.t.types.constant(id).0.clone(), span);
                let class = self.t.widen(ty);
                PatternKind::Test(class, Box::new(Pattern { kind: PatternKind::Equals(value), ty, span }))
            }
            TypeKind::Singleton(..) | TypeKind::This(_) => return self.identity_test(ty, inner),
            _ => {
                let tagged = unknown
                    .filter(|_| !self.t.has_runtime_class(ty))
                    .and_then(|from| self.tag_test(from, ty, inner.clone()));
                return tagged.unwrap_or(Pattern { kind: PatternKind::Test(ty, Box::new(inner)), ty: result, span });
            }
        };
        attach(Pattern { kind, ty: result, span }, inner, self.t)
    }

    fn identity_test(&mut self, path: Type, inner: Pattern) -> Pattern {
        let (ty, span) = (inner.ty, inner.span);
        if let TypeKind::Singleton(_, sym) = self.t.types.kind(path)
            && self.t.flags(sym).has(Flags::STATIC)
        {
            return Pattern { kind: PatternKind::Test(self.t.type_of(sym), Box::new(inner)), ty, span };
        }
        let input = self.t.temporary(Type::ANY, span);
        let (expected, actual) = (self.t.path_expr(path, span), self.t.local(input, span));
        let same = match self.t.primitive_of(path) {
            Some(_) => ExprKind::Equals(expected, actual),
            None => ExprKind::Same(expected, actual),
        };
        let steps = vec![Step::Require(Expr::new(same, Type::BOOLEAN, span))];
        attach(Pattern::extractor(input, steps, ExtractorForm::Refutable, ty, span), inner, self.t)
    }

    fn tag_test(&mut self, from: Type, ty: Type, inner: Pattern) -> Option<Pattern> {
        let (result, span) = (inner.ty, inner.span);
        let type_test = self.t.find_class(TYPE_TEST).map(|class| self.t.class_type(class, &[from, ty]));
        let class_tag = self.t.core_type(Core::ClassTag, &[ty]);
        let tag = type_test.into_iter().chain([class_tag]).find_map(|wanted| self.t.find_given(wanted, span).ok())?;
        let input = self.t.temporary(from, span);
        let value = self.t.local(input, span);
        let option = self.t.call_member(tag, known::UNAPPLY, &[], Some(vec![value]));
        let mut steps = Vec::new();
        let value = self.unwrap(option, &mut steps);
        steps.push(Step::Match(value, inner));
        Some(Pattern::extractor(input, steps, ExtractorForm::Refutable, result, span))
    }
}

/// A pattern that matches what both `test` and then `inner` match.
fn attach(test: Pattern, inner: Pattern, t: &mut Typer) -> Pattern {
    let (ty, span) = (inner.ty, inner.span);
    match inner.kind {
        PatternKind::Wildcard => test,
        PatternKind::Bind(variable, rest) => Pattern::binding(variable, attach(test, *rest, t)),
        _ => {
            let input = t.temporary(Type::ANY, span);
            let steps = [test, inner].map(|pattern| Step::Match(t.local(input, span), pattern));
            Pattern::extractor(input, steps.into(), ExtractorForm::Refutable, ty, span)
        }
    }
}
