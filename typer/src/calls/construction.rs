//! Making instances: `new`, anonymous classes, tuples, and the calls of parents' constructors.

use std::sync::Arc;

use riser_syntax::{Span, ast};

use super::{ArgumentList, Callee, Target, Terms, Usage};
use crate::builtins::{Core, Family, MAX_ARITY};
use crate::model::*;
use crate::naming::{Home, Namer, Namespace, template_class};
use crate::types::Substitution;
use crate::{Typer, known};

fn written_lists(tree: &ast::Constructor) -> Vec<ArgumentList> {
    tree.args.iter().map(|args| ArgumentList::written(args, tree.span)).collect()
}

impl Typer {
    pub(crate) fn new_instance(&mut self, tree: &ast::Constructor, expected: Type, span: Span) -> Expr {
        let class = self.any_kind_type(&tree.tpe);
        if let ast::TypeKind::Apply(_, args) = &tree.tpe.kind
            && let Some(wildcard) = args.iter().find(|arg| matches!(arg.kind, ast::TypeKind::Wildcard(_)))
        {
            return self.error(wildcard.span, "an instance cannot be made with a wildcard for a type argument");
        }
        self.construct(class, Usage { lists: &written_lists(tree), expected, span }, false)
    }

    /// Calls a constructor of the class `ty`, whose type arguments may be left to infer: for a new instance, or with
    /// `initialize` for the one under construction.
    pub(crate) fn construct(&mut self, ty: Type, usage: Usage, initialize: bool) -> Expr {
        let (ty, lists) = self.class_to_construct(ty, usage.lists);
        let Some(parts) = self.class_parts(ty) else {
            if self.is_erroneous(ty) {
                return Expr::error(usage.span);
            }
            return self.error(usage.span, format!("`{}` is not a class, so it cannot be instantiated", self.show(ty)));
        };
        if self.is_core(parts.class, Core::String) && !initialize {
            let companion = self.core_object(Core::String, usage.span);
            let no_arguments = [ArgumentList::Terms(Terms::of(&[], usage.span))];
            return self.select(
                companion,
                known::APPLY,
                usage.with_lists(if lists.is_empty() { &no_arguments } else { lists }),
            );
        }
        let mut all_lists = Vec::new();
        if !parts.args.is_empty() {
            all_lists.push(ArgumentList::Types(parts.args, usage.span));
        }
        all_lists.extend_from_slice(self.without_implied_list(parts.class, lists));
        if !lists.iter().any(|list| matches!(list, ArgumentList::Terms(_))) {
            all_lists.push(ArgumentList::Terms(Terms::of(&[], usage.span)));
        }
        let outer = (parts.prefix != Type::NO_PREFIX).then(|| self.path_expr(parts.prefix, usage.span));
        let target = if initialize { Target::Initialize(outer) } else { Target::New(outer) };
        let all = self.class_members(parts.class, known::CONSTRUCTOR, Namespace::Term);
        let caller = self.scopes[self.scope].owner;
        let usable = all.iter().copied().filter(|&constructor| {
            // A constructor may call only those before it, and a protected one is for subclasses to extend.
            let is_later = initialize && self.owner(caller) == parts.class && constructor >= caller;
            !is_later && self.is_accessible(constructor, parts.prefix)
        });
        let callees: Vec<_> = usable.map(|sym| Callee { target: target.clone(), prefix: parts.prefix, sym }).collect();
        if callees.is_empty() {
            return self.inaccessible(all[0], usage.span);
        }
        let instance = self.call_one_of(callees, usage.with_lists(&all_lists));
        if self.is_core(parts.class, Core::Array) { self.array_through_tag(instance) } else { instance }
    }

    /// A class that has only `using` clauses is also made by `new C(using x)()`, which needs no `()`.
    fn without_implied_list<'a>(&mut self, class: Sym, lists: &'a [ArgumentList]) -> &'a [ArgumentList] {
        let [.., ArgumentList::Terms(givens), ArgumentList::Terms(last)] = lists else { return lists };
        let has_only_givens =
            |def: Arc<ast::ClassDef>| def.clauses.iter().all(|clause| clause.kind == ast::ClauseKind::Using);
        let is_implied = givens.using && last.args.is_empty() && self.class_def(class).is_some_and(has_only_givens);
        &lists[..lists.len() - usize::from(is_implied)]
    }

    /// Expands an alias that has type parameters, with the written arguments or with variables.
    fn class_to_construct<'a>(&mut self, ty: Type, lists: &'a [ArgumentList]) -> (Type, &'a [ArgumentList]) {
        match (self.types.kind(ty), lists) {
            (TypeKind::Lambda(params, _), [ArgumentList::Types(args, _), rest @ ..])
                if self.types.list(params).len() == args.len() =>
            {
                (self.applied(ty, args), rest)
            }
            (TypeKind::Lambda(params, _), _) => {
                let args = self.bind_variables(&self.bound_symbols(params), &mut Substitution::default());
                (self.applied(ty, &args), lists)
            }
            (TypeKind::Refined(parent, ..), _) => self.class_to_construct(parent, lists),
            _ => (ty, lists),
        }
    }

    /// An array of an abstract type is made by that type's `ClassTag`.
    fn array_through_tag(&mut self, instance: Expr) -> Expr {
        let ExprKind::New(construction) = &instance.kind else { return instance };
        let array = self.fully_defined(instance.ty);
        let Some(&element) = self.split_application(array).1.first() else { return instance };
        if self.has_runtime_class(element) || self.makes_array_without_tag(element, instance.span) {
            return instance;
        }
        let tag = self.core_type(Core::ClassTag, &[element]);
        let tag = self.required_given(tag, instance.span);
        self.call_member(tag, known::NEW_ARRAY, &[], Some(construction.args.clone()))
    }

    /// The type of a parent, whose type arguments are inferred from its constructor's if they are not written.
    pub(crate) fn parent_type(&mut self, tree: &ast::Constructor, expected: Type) -> Type {
        let ty = self.any_kind_type(&tree.tpe);
        if self.constructor_params(ty).is_empty() {
            return ty;
        }
        let lists = written_lists(tree);
        let infer = |t: &mut Typer| {
            let instance = t.construct(ty, Usage { lists: &lists, expected, span: tree.span }, true);
            t.fully_defined(instance.ty)
        };
        // The arguments are typed again in the class's body, which reports what is wrong with them if it can.
        match self.probe(infer) {
            Type::ERROR => infer(self),
            inferred => inferred,
        }
    }

    /// The call of a parent's constructor.
    pub(crate) fn initialize_parent(&mut self, parent: Type, tree: Option<&ast::Constructor>, span: Span) -> Expr {
        if tree.is_none_or(|tree| tree.args.is_empty())
            && let Some(constructor) = self.trivial_constructor(parent)
        {
            let construction = Construction { constructor, outer: None, args: Vec::new() };
            return Expr::new(ExprKind::Initialize(construction), parent, tree.map_or(span, |tree| tree.span));
        }
        let lists = tree.map(written_lists).unwrap_or_default();
        let first = self.constraints.next_variable();
        let call = self.construct(parent, Usage::bare(tree.map_or(span, |tree| tree.span)).with_lists(&lists), true);
        self.finish_variables(first);
        call
    }

    /// The primary constructor of a parent, if a call of it has nothing to supply and nothing to check.
    fn trivial_constructor(&mut self, parent: Type) -> Option<Sym> {
        let parts = self.class_parts(parent).filter(|parts| self.flags(parts.class).has(Flags::STATIC))?;
        let constructor = self.primary_constructor(parts.class);
        let in_library = self.flags(self.scopes[self.scope].owner).has(Flags::LIBRARY);
        let is_trivial = (in_library || parts.args.is_empty())
            && self.header_ref(constructor).term_params().next().is_none()
            && self.is_accessible(constructor, Type::NO_PREFIX);
        is_trivial.then_some(constructor)
    }

    /// `new A with B { ... }`: a local class, and its one instance.
    pub(crate) fn anonymous_instance(&mut self, template: &Arc<ast::Template>, expected: Type, span: Span) -> Expr {
        let mut template = template.clone();
        let mut parents: Vec<Type> = template.parents.iter().map(|tree| self.parent_type(tree, expected)).collect();
        if parents.is_empty()
            && let Some(parent) = self.class_bound(expected).filter(|&ty| {
                self.head_symbol(ty).is_some_and(|class| !class.is_top() && !self.flags(class).has(Flags::FINAL))
            })
        {
            let parent = self.fully_defined(parent);
            let tpe = ast::TypeTree::new(ast::TypeKind::Resolved(parent.0), span);
            Arc::make_mut(&mut template).parents.push(ast::Constructor { tpe, args: Vec::new(), span });
            parents.push(parent);
        }
        let first = self.symbols.next();
        let scope = self.open_body_scope();
        let def = Arc::new(template_class(known::ANONYMOUS, template.clone(), span));
        let class = Namer::new(self, Home::Block(scope), scope, Flags::ANONYMOUS | Flags::FINAL).enter_class(&def);
        self.set_parents(class, &template.parents, &parents);
        self.check_class(class);
        let own = self.own_type(class);
        let construction = Construction { constructor: self.primary_constructor(class), outer: None, args: Vec::new() };
        let instance = Expr::new(ExprKind::New(construction), own, span);
        Expr::new(ExprKind::Block(vec![Statement::Declare(class)], instance), self.avoid(own, first), span)
    }

    pub(crate) fn tuple(&mut self, elements: &[ast::Expr], expected: Type, span: Span) -> Expr {
        if elements.iter().any(|element| matches!(element.kind, ast::ExprKind::NamedArg(..))) {
            return self.named_tuple_expr(elements, expected, span);
        }
        if elements.len() > MAX_ARITY {
            return self.long_tuple(elements, expected, span);
        }
        let class = self.family_class(Family::Tuple, elements.len());
        let constructor = self.named(Type::NO_PREFIX, class);
        let lists = [ArgumentList::Terms(Terms::of(elements, span))];
        self.construct(constructor, Usage { lists: &lists, expected, span }, false)
    }
}
