//! Types as written, resolved.

use riser_syntax::{Name, Span, ast};

use super::{Namespace, Reference};
use crate::builtins::{Family, MAX_ARITY};
use crate::model::*;
use crate::{Typer, known};

impl Typer {
    /// A type that values can have.
    pub(crate) fn value_type(&mut self, tree: &ast::TypeTree) -> Type {
        let ty = self.any_kind_type(tree);
        if self.constructor_params(ty).is_empty() {
            return ty;
        }
        self.error(tree.span, format!("`{}` needs type arguments", self.show(ty))).ty
    }

    /// A type or a type constructor.
    pub(crate) fn any_kind_type(&mut self, tree: &ast::TypeTree) -> Type {
        use ast::TypeKind as Tree;
        let span = tree.span;
        match &tree.kind {
            _ if !self.spend(1) => Type::ERROR,
            Tree::Ident(name) => self.type_named(*name, span),
            Tree::Defined(name, place) => {
                match self.lookup_where(*name, Namespace::Type, span, |symbol| symbol.span == *place) {
                    Some(class) => self.referenced_type(class),
                    None => self.not_found(*name, Namespace::Type, span).ty,
                }
            }
            Tree::Select(qualifier, name) => {
                let path = self.stable_path(qualifier);
                self.selected_type(path, *name, span)
            }
            Tree::Project(qualifier, name) => {
                let qualifier = self.value_type(qualifier);
                self.selected_type(qualifier, *name, span)
            }
            Tree::Singleton(path) => self.stable_path(path),
            Tree::Literal(literal) => self.literal_type(literal),
            Tree::Apply(constructor, args) => {
                let constructor = self.any_kind_type(constructor);
                self.applied_tree(constructor, args, span)
            }
            Tree::Infix(left, operator, right) if self.is_built_in_operator(*operator) => {
                let (left, right) = (self.any_kind_type(left), self.any_kind_type(right));
                if operator.name == known::BAR { self.or(left, right) } else { self.and(left, right) }
            }
            Tree::Infix(left, operator, right) => {
                let constructor = self.type_named(operator.name, operator.span);
                self.applied_tree(constructor, &[left.clone(), right.clone()], span)
            }

            Tree::Tuple(elements) => {
                let elements: Types = elements.iter().map(|element| self.value_type(element)).collect();
                self.tuple_type(&elements)
            }
            Tree::Function { params, result, contextual } => {
                let params: Types = params.iter().map(|param| self.function_parameter_type(param)).collect();
                let result = self.value_type(result);
                self.written_function_type(&params, result, *contextual, span)
            }
            Tree::DependentFunction { params, result, contextual } => {
                self.dependent_function(params, result, *contextual, span)
            }
            Tree::PolyFunction(params, body) => self.poly_function_type(params, body),
            Tree::Lambda(params, body) => {
                let owner = self.anonymous_owner();
                let header = self.type_header(owner, self.scope, params);
                let body = self.in_scope(header.scope, |t| t.any_kind_type(body));
                self.lambda_type(&header.params().collect::<Vec<_>>(), body)
            }
            Tree::Wildcard(bounds) => self.written_bounds(bounds),
            Tree::Refined(parent, declarations) => {
                let parent = match parent {
                    Some(parent) => self.value_type(parent),
                    None => self.object_type(),
                };
                self.refined_type(parent, declarations)
            }
            Tree::Annotated(inner, _) => self.any_kind_type(inner),
            Tree::ByName(_) | Tree::Repeated(_) => self.error(span, "only a parameter can have this type").ty,
            Tree::NamedTuple(elements) => self.written_named_tuple(elements, span),
            Tree::Match(..) => self.unsupported(span, "match types").ty,
            Tree::Resolved(index) => Type(*index),
            Tree::Error => Type::ERROR,
        }
    }

    /// Whether `operator` makes a union or an intersection, as `|` and `&` do unless the program has its own.
    fn is_built_in_operator(&mut self, operator: ast::Ident) -> bool {
        matches!(operator.name, known::AMPERSAND | known::BAR)
            && (self.flags(self.scopes[self.scope].owner).has(Flags::LIBRARY)
                // `with` is parsed as `&`, and the desugarer writes some.
                || self.sources.snippet(operator.span) != self.text(operator.name)
                || self.lookup(operator.name, Namespace::Type, operator.span).iter().all(|own| self.flags(own.sym).has(Flags::LIBRARY)))
    }

    /// The owner for the parameters of a type lambda or a polymorphic function, which have no symbol of their own.
    pub(crate) fn anonymous_owner(&mut self) -> Sym {
        let owner = self.scopes[self.scope].owner;
        self.new_symbol(known::ANONYMOUS, SymbolKind::Value, owner, Flags::LOCAL | Flags::SYNTHETIC, Span::NONE)
    }

    pub(crate) fn too_many(&mut self, what: &str, parts: &str, span: Span) -> Expr {
        self.unsupported(span, &format!("{what} with more than {MAX_ARITY} {parts}"))
    }

    fn type_named(&mut self, name: Name, span: Span) -> Type {
        match self.lookup(name, Namespace::Type, span).first() {
            Some(&reference) => self.referenced_type(reference),
            None => self.not_found(name, Namespace::Type, span).ty,
        }
    }

    pub(crate) fn referenced_type(&mut self, Reference { prefix, sym }: Reference) -> Type {
        let may_be_refined = prefix != Type::NO_PREFIX && self.flags(sym).has(Flags::DEFERRED);
        let refined = may_be_refined.then(|| self.type_member(prefix, self.symbols[sym].name)).flatten();
        refined.unwrap_or_else(|| self.named(prefix, sym))
    }

    fn selected_type(&mut self, prefix: Type, name: Name, span: Span) -> Type {
        match self.references_in(prefix, name, Namespace::Type).first() {
            Some(found) if !self.is_accessible(found.sym, found.prefix) => self.inaccessible(found.sym, span).ty,
            Some(&found) => self.referenced_type(found),
            None => self
                .type_member(prefix, name)
                .unwrap_or_else(|| self.not_a_member(prefix, name, Namespace::Type, span).ty),
        }
    }

    /// The singleton type of a path.
    pub(crate) fn stable_path(&mut self, tree: &ast::Expr) -> Type {
        let ty = match tree.kind {
            ast::ExprKind::Super { class, .. } => self.this_expr(class, tree.span).ty,
            _ => {
                let value = self.qualifier(tree);
                self.static_field(&value).unwrap_or(value.ty)
            }
        };
        if self.is_singleton(ty) {
            return ty;
        }
        if !self.is_erroneous(ty) {
            let text = self.sources.snippet(tree.span).replace('`', "");
            self.error(tree.span, format!("`{text}` is not a stable path: it must be made of vals and objects"));
        }
        Type::ERROR
    }

    fn applied_tree(&mut self, constructor: Type, trees: &[ast::TypeTree], span: Span) -> Type {
        let args: Types = trees.iter().map(|tree| self.any_kind_type(tree)).collect();
        let params = self.constructor_params(constructor);
        if constructor == Type::ERROR {
            return constructor;
        }
        if params.len() != args.len() {
            let found = if params.is_empty() { String::new() } else { format!(", not {}", args.len()) };
            let message = format!("`{}` takes {}{found}", self.show(constructor), count(params.len(), "type argument"));
            return self.error(span, message).ty;
        }
        let args: Types = (0..args.len())
            .map(|index| {
                let (param, tree) = (params[index], &trees[index]);
                self.partly_applied_tree(param, tree).unwrap_or_else(|| self.of_kind(param, args[index], tree.span))
            })
            .collect();
        self.note_written_type(constructor, &args, span);
        self.applied(constructor, &args)
    }

    /// The constructor that placeholders make of `tree`. Its type may have lost them, as `Const[M, _]` does if that is `M`.
    fn partly_applied_tree(&mut self, param: Sym, tree: &ast::TypeTree) -> Option<Type> {
        let ast::TypeKind::Apply(constructor, args) = &tree.kind else { return None };
        args.iter().find(|arg| matches!(arg.kind, ast::TypeKind::Wildcard(_)))?;
        let arity = Some(self.type_params_ref(param).len()).filter(|&arity| arity > 0)?;
        let constructor = self.any_kind_type(constructor);
        let args: Types = args.iter().map(|arg| self.any_kind_type(arg)).collect();
        let is_alias = matches!(self.types.kind(constructor), TypeKind::Lambda(..));
        (is_alias && self.constructor_params(constructor).len() == args.len()).then_some(())?;
        self.with_placeholders(constructor, args, arity, tree.span)
    }

    /// `arg`, if it takes as many type arguments as `param` does.
    pub(crate) fn of_kind(&mut self, param: Sym, arg: Type, span: Span) -> Type {
        let param_type = self.parameter_type(param);
        let (expected, found) = (self.constructor_params(param_type).len(), self.constructor_params(arg).len());
        let is_any_kind = matches!(&self.definitions[param].origin, crate::naming::Origin::TypeParameter(tree) if tree.bounds.upper.as_ref().is_some_and(|bound| matches!(bound.kind, ast::TypeKind::Ident(known::ANY_KIND))));
        if expected == found
            || is_any_kind
            || matches!(arg, Type::ANY | Type::NOTHING | Type::ERROR | Type::UNKNOWN)
            || self.is_wildcard(arg)
        {
            return arg;
        }
        let (constructor, args) = match self.alias_application(arg) {
            Some(written) => (written.alias, self.types.list(written.args)),
            None => self.split_application(arg),
        };
        if found == 0
            && let Some(constructor) = self.with_placeholders(constructor, args, expected, span)
        {
            return constructor;
        }
        let message = match expected {
            _ if self.is_erroneous(arg) => return Type::ERROR,
            0 => format!("`{}` needs type arguments", self.show(arg)),
            _ => format!("expected a type that takes {}, found `{}`", count(expected, "type argument"), self.show(arg)),
        };
        self.error(span, message).ty
    }

    /// `Either[E, _]` as `[X] =>> Either[E, X]`, if it has `arity` wildcards without bounds.
    fn with_placeholders(&mut self, constructor: Type, mut args: Types, arity: usize, span: Span) -> Option<Type> {
        let placeholder = self.wildcard();
        (args.iter().filter(|&&arg| arg == placeholder).count() == arity).then_some(())?;
        let param = ast::TypeParam {
            annotations: Vec::new(),
            variance: ast::Variance::Invariant,
            name: known::WILDCARD,
            params: Vec::new(),
            bounds: ast::Bounds::default(),
            context_bounds: Vec::new(),
            span,
        };
        let owner = self.anonymous_owner();
        let params: Vec<Sym> = self.type_header(owner, self.scope, &vec![param; arity]).params().collect();
        for (arg, &param) in args.iter_mut().filter(|arg| **arg == placeholder).zip(&params) {
            *arg = self.parameter_type(param);
        }
        let body = self.applied(constructor, &args);
        Some(self.lambda_type(&params, body))
    }

    fn written_bounds(&mut self, bounds: &ast::Bounds) -> Type {
        let lower = bounds.lower.as_ref().map_or(Type::NOTHING, |tree| self.any_kind_type(tree));
        let upper = bounds.upper.as_ref().map_or(Type::ANY, |tree| self.any_kind_type(tree));
        self.bounds_type(lower, upper)
    }

    pub(crate) fn function_parameter_type(&mut self, tree: &ast::TypeTree) -> Type {
        let ast::TypeKind::ByName(value) = &tree.kind else { return self.value_type(tree) };
        let value = self.value_type(value);
        self.types.intern(TypeKind::ByName(value))
    }

    pub(crate) fn written_function_type(
        &mut self,
        params: &[Type],
        result: Type,
        contextual: bool,
        span: Span,
    ) -> Type {
        match params.len() {
            arity if arity > MAX_ARITY => self.too_many("functions", "parameters", span).ty,
            0 if contextual => self.error(span, "a context function needs a parameter").ty,
            _ => {
                self.function_type(if contextual { Family::ContextFunction } else { Family::Function }, params, result)
            }
        }
    }

    fn dependent_function(
        &mut self,
        params: &[ast::Param],
        result: &ast::TypeTree,
        contextual: bool,
        span: Span,
    ) -> Type {
        let scope = self.open_body_scope();
        self.in_scope(scope, |t| {
            let (mut symbols, mut types) = (Vec::new(), Types::new());
            for param in params {
                let ty = param.tpe.as_ref().map_or(Type::ERROR, |tpe| t.function_parameter_type(tpe));
                let sym = t.new_local(param.name, Flags::PARAMETER, ty, param.span);
                t.scopes.bind(scope, param.name, sym);
                symbols.push(sym);
                types.push(ty);
            }
            let result = t.value_type(result);
            let function = t.written_function_type(&types, result, contextual, span);
            t.dependent_on(&symbols, function)
        })
    }

    /// Binds `params` in `function`, if it mentions them.
    pub(crate) fn dependent_on(&mut self, params: &[Sym], function: Type) -> Type {
        if !self.mentions_any_of(function, params) {
            return function;
        }
        let singletons: Types = params.iter().map(|&param| self.singleton(Type::NO_PREFIX, param)).collect();
        let singletons = self.types.intern_list(&singletons);
        self.types.intern(TypeKind::DependentFunction(singletons, function))
    }

    fn poly_function_type(&mut self, params: &[ast::TypeParam], body: &ast::TypeTree) -> Type {
        let owner = self.anonymous_owner();
        let header = self.type_header(owner, self.scope, params);
        let function = self.in_scope(header.scope, |t| {
            let evidence = t.desugar(|desugarer| desugarer.evidence(params));
            let evidence: Types = evidence.iter().flat_map(|param| &param.tpe).map(|tpe| t.value_type(tpe)).collect();
            let function = t.value_type(body);
            if evidence.is_empty() { function } else { t.with_evidence(function, &evidence, body.span) }
        });
        self.poly_function(&header.params().collect::<Vec<_>>(), function)
    }

    /// `function` with a result that takes `evidence` as context, which is what context bounds mean for a function.
    fn with_evidence(&mut self, function: Type, evidence: &[Type], span: Span) -> Type {
        if let TypeKind::DependentFunction(params, plain) = self.types.kind(function) {
            let plain = self.with_evidence(plain, evidence, span);
            return self.types.intern(TypeKind::DependentFunction(params, plain));
        }
        let (constructor, mut args) = self.split_application(function);
        if let Some(result) = args.last_mut() {
            *result = self.written_function_type(evidence, *result, true, span);
        }
        self.applied(constructor, &args)
    }

    pub(crate) fn poly_function(&mut self, params: &[Sym], function: Type) -> Type {
        let params: Types = params.iter().map(|&param| self.parameter_type(param)).collect();
        let params = self.types.intern_list(&params);
        let lambda = self.types.intern(TypeKind::Lambda(params, function));
        self.types.intern(TypeKind::PolyFunction(lambda))
    }
}

/// "no arguments", "1 argument", "2 arguments".
pub(crate) fn count(number: usize, noun: &str) -> String {
    match number {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{number} {noun}s"),
    }
}
