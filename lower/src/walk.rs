//! One level of a typed tree, for the analyses that only need to see all of it.

use riser_typer::{
    Case, ClassBody, Expr, ExprKind, ExprNode, Pattern, PatternKind, Receiver, Statement, Step, Sym, Type,
};

/// Something that an expression contains directly.
#[derive(Clone, Copy)]
pub(crate) enum Child<'a> {
    Expr(&'a Expr),
    /// A parameter of a lambda, or a val or var, that the expression introduces.
    Binds(Sym),
    /// A local method, class, lazy val or object.
    Declares(Sym),
    /// A pattern that takes a value to have this type.
    Assumes(Type),
}

/// The identity of a node of a tree. It means something only while the tree is kept.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct NodeId(usize);

impl NodeId {
    pub(crate) fn of(expr: &Expr) -> NodeId {
        NodeId(std::ptr::from_ref::<ExprNode>(expr).addr())
    }
}

/// Whether an expression's children run later, as the method of an object that it makes.
pub(crate) fn is_closure(expr: &Expr) -> bool {
    matches!(expr.kind, ExprKind::Lambda(_) | ExprKind::ByName(_) | ExprKind::PartialFunction(_))
}

type Visit<'v, 'a> = &'v mut dyn FnMut(Child<'a>);

/// Visits the children in the order of the source.
pub(crate) fn children<'a>(expr: &'a Expr, visit: Visit<'_, 'a>) {
    match &expr.kind {
        ExprKind::Literal(_)
        | ExprKind::ClassOf(_)
        | ExprKind::Local(_)
        | ExprKind::This(_)
        | ExprKind::Object(_)
        | ExprKind::Error => {}
        ExprKind::Assign(_, only)
        | ExprKind::ByName(only)
        | ExprKind::Unary(_, _, only)
        | ExprKind::Convert(_, _, only)
        | ExprKind::Hash(only)
        | ExprKind::Cast(only)
        | ExprKind::Ascribe(only)
        | ExprKind::InstanceOf(only, _)
        | ExprKind::Throw(only)
        | ExprKind::Return(_, only) => visit(Child::Expr(only)),
        ExprKind::Binary(_, _, first, second)
        | ExprKind::Equals(first, second)
        | ExprKind::Same(first, second)
        | ExprKind::While(first, second) => exprs([first, second], visit),
        ExprKind::If(condition, yes, no) => exprs([condition, yes, no], visit),
        ExprKind::Call(call) => {
            if let Receiver::Value(receiver) = &call.receiver {
                visit(Child::Expr(receiver));
            }
            exprs(&call.args, visit);
        }
        ExprKind::New(construction) | ExprKind::Initialize(construction) => {
            exprs(construction.outer.iter().chain(&construction.args), visit);
        }
        ExprKind::Repeated(_, all) | ExprKind::Concat(all) => exprs(all, visit),
        ExprKind::Lambda(lambda) => {
            lambda.params.iter().for_each(|&param| visit(Child::Binds(param)));
            visit(Child::Expr(&lambda.body));
        }
        ExprKind::PartialFunction(all) => cases(all, visit),
        ExprKind::Block(all, last) => {
            statements(all, visit);
            visit(Child::Expr(last));
        }
        ExprKind::Match(scrutinee, all) => {
            visit(Child::Expr(scrutinee));
            cases(all, visit);
        }
        ExprKind::Try { body, cases: all, finalizer } => {
            visit(Child::Expr(body));
            cases(all, visit);
            exprs(finalizer, visit);
        }
    }
}

/// The children of a primary constructor.
pub(crate) fn class_children<'a>(body: &'a ClassBody, visit: Visit<'_, 'a>) {
    exprs(&body.parents, visit);
    for statement in &body.statements {
        if let Statement::Expr(expr) | Statement::Define(_, expr) = statement {
            visit(Child::Expr(expr));
        }
    }
}

fn exprs<'a>(all: impl IntoIterator<Item = &'a Expr>, visit: Visit<'_, 'a>) {
    all.into_iter().for_each(|expr| visit(Child::Expr(expr)));
}

fn statements<'a>(all: &'a [Statement], visit: Visit<'_, 'a>) {
    for statement in all {
        match statement {
            Statement::Expr(expr) => visit(Child::Expr(expr)),
            Statement::Define(sym, value) => {
                visit(Child::Binds(*sym));
                visit(Child::Expr(value));
            }
            Statement::Declare(sym) => visit(Child::Declares(*sym)),
        }
    }
}

fn cases<'a>(all: &'a [Case], visit: Visit<'_, 'a>) {
    for case in all {
        pattern(&case.pattern, visit);
        exprs(case.guard.iter().chain([&case.body]), visit);
    }
}

fn pattern<'a>(outer: &'a Pattern, visit: Visit<'_, 'a>) {
    match &outer.kind {
        PatternKind::Wildcard => {}
        PatternKind::Bind(sym, inner) => {
            visit(Child::Binds(*sym));
            pattern(inner, visit);
        }
        PatternKind::Equals(value) => visit(Child::Expr(value)),
        PatternKind::Test(ty, inner) => {
            visit(Child::Assumes(*ty));
            pattern(inner, visit);
        }
        PatternKind::Enclosed { outer, inner, .. } => [outer, inner].into_iter().for_each(|part| pattern(part, visit)),
        PatternKind::Alternatives(all) => all.iter().for_each(|inner| pattern(inner, visit)),
        PatternKind::Case(fields) => {
            visit(Child::Assumes(outer.ty));
            fields.iter().for_each(|(_, inner)| pattern(inner, visit));
        }
        PatternKind::Extractor(extractor) => {
            visit(Child::Binds(extractor.input));
            for step in &extractor.steps {
                match step {
                    Step::Let(sym, value) => {
                        visit(Child::Binds(*sym));
                        visit(Child::Expr(value));
                    }
                    Step::Require(condition) => visit(Child::Expr(condition)),
                    Step::Match(value, inner) => {
                        visit(Child::Expr(value));
                        pattern(inner, visit);
                    }
                }
            }
        }
    }
}
