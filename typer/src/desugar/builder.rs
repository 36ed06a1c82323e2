//! Short ways to write untyped trees.

use std::cell::RefCell;
use std::sync::Arc;

use riser_syntax::ast::{
    Args, Bounds, Case, ClassDef, ClassKind, Clause, ClauseKind, Constructor, DefDef, Expr, ExprKind, Flags, Ident,
    Literal, Modifiers, Param, ParamClause, Pattern, PatternKind, Stat, Template, TypeKind, TypeParam, TypeTree,
    ValDef, Variance,
};
use riser_syntax::{Name, Names, Span, known};

/// Makes trees at one place. It is shared rather than borrowed mutably, so that its calls can nest as the trees do.
pub(super) struct Builder<'a> {
    names: RefCell<&'a mut Names>,
    fresh: RefCell<&'a mut u32>,
    pub(super) span: Span,
}

impl<'a> Builder<'a> {
    pub(super) fn new(names: &'a mut Names, fresh: &'a mut u32, span: Span) -> Builder<'a> {
        Builder { names: RefCell::new(names), fresh: RefCell::new(fresh), span }
    }

    pub(super) fn name(&self, text: &str) -> Name {
        self.names.borrow_mut().intern(text)
    }

    pub(super) fn text(&self, name: Name) -> String {
        self.names.borrow().text(name).to_owned()
    }

    /// A new name. The second `$` keeps it apart from those that the parser makes.
    pub(super) fn fresh(&self, prefix: &str) -> Name {
        let mut count = self.fresh.borrow_mut();
        **count += 1;
        self.name(&format!("{prefix}$${count}"))
    }

    pub(super) fn expr(&self, kind: ExprKind) -> Expr {
        Expr::new(kind, self.span)
    }

    pub(super) fn ident(&self, name: Name) -> Expr {
        self.expr(ExprKind::Ident(name))
    }

    pub(super) fn this(&self) -> Expr {
        self.expr(ExprKind::This(None))
    }

    pub(super) fn literal(&self, literal: Literal) -> Expr {
        self.expr(ExprKind::Literal(literal))
    }

    pub(super) fn int(&self, value: usize) -> Expr {
        self.literal(Literal::Int(value as i32))
    }

    pub(super) fn string(&self, text: &str) -> Expr {
        self.literal(Literal::String(text.into()))
    }

    /// The library term at a dotted path.
    pub(super) fn library(&self, path: &str) -> Expr {
        path.split('.').fold(self.ident(known::ROOT), |qualifier, name| self.select(qualifier, name))
    }

    pub(super) fn select(&self, qualifier: Expr, name: &str) -> Expr {
        self.member(qualifier, self.name(name))
    }

    pub(super) fn member(&self, qualifier: Expr, name: Name) -> Expr {
        self.expr(ExprKind::Select(qualifier, name))
    }

    pub(super) fn apply(&self, function: Expr, args: Vec<Expr>) -> Expr {
        self.expr(ExprKind::Apply(function, args.into()))
    }

    pub(super) fn call(&self, receiver: Expr, method: &str, args: Vec<Expr>) -> Expr {
        self.apply(self.select(receiver, method), args)
    }

    pub(super) fn infix(&self, left: Expr, operator: &str, right: Expr) -> Expr {
        self.expr(ExprKind::Infix(left, self.located(self.name(operator)), right))
    }

    pub(super) fn located(&self, name: Name) -> Ident {
        Ident { name, span: self.span }
    }

    pub(super) fn block(&self, mut stats: Vec<Stat>, result: Expr) -> Expr {
        if stats.is_empty() {
            return result;
        }
        stats.push(Stat::Expr(result));
        self.expr(ExprKind::Block(stats))
    }

    pub(super) fn annotated(&self, expr: Expr, annotation: TypeTree) -> Expr {
        self.expr(ExprKind::Annotated(expr, self.constructor(annotation, Vec::new())))
    }

    pub(super) fn constructor(&self, tpe: TypeTree, args: Vec<Args>) -> Constructor {
        Constructor { tpe, args, span: self.span }
    }

    /// `throw new Class(message)`, for a class of the library.
    pub(super) fn throw(&self, class: &str, message: Expr) -> Expr {
        let exception = self.constructor(self.library_type(class), vec![vec![message].into()]);
        self.expr(ExprKind::Throw(self.expr(ExprKind::New(exception))))
    }

    pub(super) fn pattern(&self, kind: PatternKind) -> Pattern {
        Pattern::new(kind, self.span)
    }

    pub(super) fn typed_pattern(&self, name: Name, tpe: TypeTree) -> Pattern {
        self.pattern(PatternKind::Typed(self.pattern(PatternKind::Variable(name)), tpe))
    }

    pub(super) fn case(&self, pattern: Pattern, body: Expr) -> Case {
        Case { pattern, guard: None, body, span: self.span }
    }

    pub(super) fn default_case(&self, body: Expr) -> Case {
        self.case(self.pattern(PatternKind::Wildcard), body)
    }

    pub(super) fn matching(&self, selector: Expr, cases: Vec<Case>) -> Expr {
        self.expr(ExprKind::Match { selector, cases, inline: false })
    }

    /// A match of `selector` against constants, each with its result.
    pub(super) fn switch(&self, selector: Expr, arms: impl Iterator<Item = (Expr, Expr)>, otherwise: Expr) -> Expr {
        let cases = arms.map(|(constant, result)| self.case(self.pattern(PatternKind::Literal(constant)), result));
        self.matching(selector, cases.chain([self.default_case(otherwise)]).collect())
    }

    pub(super) fn tpe(&self, kind: TypeKind) -> TypeTree {
        TypeTree::new(kind, self.span)
    }

    pub(super) fn type_named(&self, name: Name) -> TypeTree {
        self.tpe(TypeKind::Ident(name))
    }

    /// The library type at a dotted path.
    pub(super) fn library_type(&self, path: &str) -> TypeTree {
        let (owner, name) = path.rsplit_once('.').unwrap_or(("scala", path));
        self.tpe(TypeKind::Select(self.library(owner), self.name(name)))
    }

    pub(super) fn applied(&self, constructor: TypeTree, args: Vec<TypeTree>) -> TypeTree {
        if args.is_empty() { constructor } else { self.tpe(TypeKind::Apply(constructor, args)) }
    }

    /// The class that `def` defines, without arguments.
    pub(super) fn class_type(&self, def: &ClassDef) -> TypeTree {
        self.tpe(TypeKind::Defined(def.name, def.span))
    }

    /// `Class[A, B]`, for its parameters `A` and `B`.
    pub(super) fn applied_to_params(&self, def: &ClassDef) -> TypeTree {
        self.applied(self.class_type(def), def.type_params.iter().map(|param| self.type_named(param.name)).collect())
    }

    pub(super) fn wildcard_type(&self) -> TypeTree {
        self.tpe(TypeKind::Wildcard(Bounds::default()))
    }

    pub(super) fn type_param(&self, name: Name) -> TypeParam {
        TypeParam {
            annotations: Vec::new(),
            variance: Variance::Invariant,
            name,
            params: Vec::new(),
            bounds: Bounds::default(),
            context_bounds: Vec::new(),
            span: self.span,
        }
    }

    pub(super) fn param(&self, name: Name, tpe: Option<TypeTree>) -> Param {
        Param { modifiers: Modifiers::default(), name, tpe, default: None, span: self.span }
    }

    pub(super) fn clause(&self, params: impl IntoIterator<Item = (Name, TypeTree)>) -> Clause {
        let params = params.into_iter().map(|(name, tpe)| self.param(name, Some(tpe))).collect();
        Clause::Terms(ParamClause { kind: ClauseKind::Plain, params, span: self.span })
    }

    pub(super) fn val(&self, modifiers: impl Into<Modifiers>, name: Name, tpe: Option<TypeTree>, rhs: Expr) -> Stat {
        Stat::Val(Arc::new(ValDef { modifiers: modifiers.into(), name, tpe, rhs: Some(rhs), span: self.span }))
    }

    /// A synthetic method.
    pub(super) fn method(
        &self,
        modifiers: impl Into<Modifiers>,
        name: &str,
        clauses: Vec<Clause>,
        result: TypeTree,
        rhs: Expr,
    ) -> Stat {
        let (mut modifiers, name) = (modifiers.into(), self.name(name));
        modifiers.flags |= Flags::SYNTHETIC;
        Stat::Def(Arc::new(DefDef { modifiers, name, clauses, result: Some(result), rhs: Some(rhs), span: self.span }))
    }

    /// A method that gives way to the program's own. Its `result` is a library type.
    pub(super) fn derived(&self, name: &str, clauses: Vec<Clause>, result: &str, rhs: Expr) -> Stat {
        self.method(Flags::DERIVED, name, clauses, self.library_type(result), rhs)
    }

    pub(super) fn template(&self, parents: Vec<Constructor>, body: Vec<Stat>) -> Arc<Template> {
        Arc::new(Template { parents, derives: Vec::new(), self_type: None, body, span: self.span })
    }

    /// A class or an object with no parameters.
    pub(super) fn class(&self, modifiers: Modifiers, kind: ClassKind, name: Name, template: Arc<Template>) -> ClassDef {
        let (type_params, constructor_modifiers, clauses) = Default::default();
        ClassDef { modifiers, kind, name, type_params, constructor_modifiers, clauses, template, span: self.span }
    }
}

/// The access of `modifiers`, and `flags`.
pub(super) fn with_access_of(modifiers: &Modifiers, flags: Flags) -> Modifiers {
    let access = modifiers.flags.only(Flags::PRIVATE | Flags::PROTECTED | Flags::THIS);
    Modifiers { flags: access | flags, within: modifiers.within, annotations: Vec::new() }
}

/// The element type, if `param` is repeated.
pub(super) fn repeated_element(param: &Param) -> Option<&TypeTree> {
    match &param.tpe.as_ref()?.kind {
        TypeKind::Repeated(element) => Some(element),
        _ => None,
    }
}
