//! References and calls. `a.f[T](x)(y)` is typed as one thing: a head, and the argument lists that follow it. Seeing
//! them all at once lets an overload be chosen by a later list, and an extension method take its receiver as a list
//! put in front.

mod application;
mod arguments;
mod blame;
mod case_factories;
mod construction;
mod dynamic;
pub(crate) mod folding;
mod function_values;
mod long_tuples;
mod named_tuples;
mod operators;
mod overloading;
mod paths;
mod primitives;
mod selection;
mod supers;
mod tuples;

pub(crate) use application::Application;
pub(crate) use arguments::{Argument, ArgumentList, Terms};
pub(crate) use primitives::is_built_in;

use riser_syntax::operator::{is_assignment, is_right_associative};
use riser_syntax::{Name, Span, ast};

use crate::Typer;
use crate::model::*;
use crate::naming::Reference;
use crate::typer::Checkpoint;

/// What a member is called on.
#[derive(Clone)]
pub(crate) enum Target {
    Receiver(Receiver),
    /// A new instance, with its outer instance.
    New(Option<Expr>),
    /// The instance under construction, with the outer instance of the parent.
    Initialize(Option<Expr>),
}

/// Whether a receiver may still be converted. The result of a conversion may not.
#[derive(Clone, Copy, PartialEq)]
enum Conversions {
    Allowed,
    Spent,
}

/// A member, and what it is selected from.
#[derive(Clone)]
pub(crate) struct Callee {
    pub(crate) target: Target,
    pub(crate) prefix: Type,
    pub(crate) sym: Sym,
}

impl Callee {
    pub(crate) fn call(self, type_args: Vec<Type>, args: Vec<Expr>, ty: Type, span: Span) -> Expr {
        let constructor = self.sym;
        let kind = match self.target {
            Target::Receiver(receiver) => ExprKind::Call(Call { receiver, member: self.sym, type_args, args }),
            Target::New(outer) => ExprKind::New(Construction { constructor, outer, args }),
            Target::Initialize(outer) => ExprKind::Initialize(Construction { constructor, outer, args }),
        };
        Expr::new(kind, ty, span)
    }
}

/// What a name is followed by, and what is expected of the whole.
#[derive(Clone, Copy)]
pub(crate) struct Usage<'a> {
    pub(crate) lists: &'a [ArgumentList],
    pub(crate) expected: Type,
    /// The whole call, with the name as its point.
    pub(crate) span: Span,
}

impl<'a> Usage<'a> {
    /// A mere mention.
    pub(crate) fn bare(span: Span) -> Usage<'a> {
        Usage { lists: &[], expected: Type::UNKNOWN, span }
    }

    pub(crate) fn with_lists<'b>(self, lists: &'b [ArgumentList]) -> Usage<'b> {
        Usage { lists, expected: self.expected, span: self.span }
    }

    pub(crate) fn term_lists(self) -> impl Iterator<Item = &'a Terms> {
        self.lists.iter().filter_map(|list| if let ArgumentList::Terms(terms) = list { Some(terms) } else { None })
    }
}

impl Typer {
    /// Types a name, a selection, an application or an operation.
    pub(crate) fn call_tree(&mut self, tree: &ast::Expr, expected: Type) -> Expr {
        let mut lists = Vec::new();
        let mut head = tree;
        loop {
            head = match &head.kind {
                ast::ExprKind::Apply(function, args) => {
                    lists.push(ArgumentList::written(args, head.span));
                    function
                }
                ast::ExprKind::TypeApply(function, args) => {
                    let types = args.iter().map(|arg| self.any_kind_type(arg)).collect();
                    lists.push(ArgumentList::Types(types, head.span));
                    function
                }
                ast::ExprKind::Parens(inner) => inner,
                _ => break,
            };
        }
        lists.reverse();
        let usage = Usage { lists: &lists, expected, span: head.span.to(tree.span) };
        match &head.kind {
            ast::ExprKind::Ident(name) => self.identifier(*name, usage),
            ast::ExprKind::Select(qualifier, name) => self.selection(qualifier, *name, usage),
            ast::ExprKind::Postfix(qualifier, operator) => self.selection(qualifier, operator.name, usage),
            ast::ExprKind::Prefix(operator, operand) => {
                let name = format!("unary_{}", self.text(*operator));
                let name = self.names.intern(&name);
                self.selection(operand, name, usage)
            }
            ast::ExprKind::Infix(left, operator, right) => self.infix(left, operator.name, right, usage),
            _ => {
                let function = self.infer(head);
                self.apply_value(function, usage)
            }
        }
    }

    pub(crate) fn selection(&mut self, qualifier: &ast::Expr, name: Name, usage: Usage) -> Expr {
        if let ast::ExprKind::Super { class, mixin } = qualifier.kind {
            return self.select_from_super(class, mixin, name, usage);
        }
        let checkpoint = self.checkpoint();
        let receiver = self.qualifier(qualifier);
        let result = self.select(receiver, name, usage);
        if !self.failed_since(checkpoint) {
            return result;
        }
        self.select_from_overload(qualifier, name, usage, checkpoint).unwrap_or(result)
    }

    /// In `f.tupled` and the like, the member says which of the overloads of `f` is meant. Returns `None`, and keeps the errors since
    /// `checkpoint`, if it does not.
    fn select_from_overload(
        &mut self,
        qualifier: &ast::Expr,
        name: Name,
        usage: Usage,
        checkpoint: Checkpoint,
    ) -> Option<Expr> {
        let mut arities = match self.text(name) {
            "andThen" | "compose" => 1..2,
            "tupled" | "curried" => 2..crate::builtins::MAX_ARITY,
            _ => return None,
        };
        let mut path = qualifier;
        while let ast::ExprKind::Select(outer, _) = &path.kind {
            path = outer;
        }
        matches!(path.kind, ast::ExprKind::Ident(_) | ast::ExprKind::This(_)).then_some(())?;
        let errors = self.roll_back(checkpoint);
        let function = arities.find_map(|arity| {
            let expected =
                self.function_type(crate::builtins::Family::Function, &vec![Type::UNKNOWN; arity], Type::UNKNOWN);
            self.attempt(|t| Some(t.check(qualifier, expected)))
        });
        let result = function.and_then(|function| self.attempt(|t| Some(t.select(function, name, usage))));
        if result.is_none() {
            errors.into_iter().for_each(|error| self.reporter.report(error));
        }
        result
    }

    fn infix(&mut self, left: &ast::Expr, operator: Name, right: &ast::Expr, usage: Usage) -> Expr {
        let (receiver, operand) = match is_right_associative(self.text(operator)) {
            true => (right, Terms { before_receiver: true, ..Terms::single(left.clone()) }),
            false => (left, Terms::operand(right)),
        };
        let lists = ArgumentList::prepend(operand, usage.lists);
        if is_assignment(self.text(operator)) && usage.lists.is_empty() {
            return self.assignment_operation(left, operator, right, usage.with_lists(&lists));
        }
        self.selection(receiver, operator, usage.with_lists(&lists))
    }

    /// The member that a look-up found, with the expression for its prefix.
    pub(crate) fn callee(&mut self, Reference { prefix, sym }: Reference, span: Span) -> Callee {
        let receiver = match prefix {
            Type::NO_PREFIX => Receiver::None,
            _ => Receiver::Value(self.path_expr(prefix, span)),
        };
        Callee { target: Target::Receiver(receiver), prefix, sym }
    }

    /// Calls a member with arguments that are already typed, as generated code does.
    pub(crate) fn call_member(
        &mut self,
        receiver: Expr,
        name: Name,
        type_args: &[Type],
        args: Option<Vec<Expr>>,
    ) -> Expr {
        let span = receiver.span;
        let mut lists = Vec::new();
        if !type_args.is_empty() {
            lists.push(ArgumentList::Types(type_args.into(), span));
        }
        if let Some(args) = args {
            let args = args.into_iter().map(|arg| Argument::positional(self.splice(arg))).collect();
            lists.push(ArgumentList::Terms(Terms { args, using: false, before_receiver: false, span }));
        }
        let first = self.constraints.next_variable();
        let result = self.select(receiver, name, Usage::bare(span).with_lists(&lists));
        self.interpolate(first, result.ty);
        result
    }
}
