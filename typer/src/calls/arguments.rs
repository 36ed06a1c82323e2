//! Argument lists, and which argument goes to which parameter.

use std::ops::Range;

use riser_syntax::{Diagnostic, Name, Span, ast};
use smallvec::SmallVec;

use crate::model::*;
use crate::naming::{Clause, Origin, annotated_text, count};
use crate::{Typer, known};

#[derive(Clone)]
pub(crate) struct Argument {
    pub(crate) name: Option<Name>,
    pub(crate) tree: ast::Expr,
    /// `tree*`.
    pub(crate) splat: bool,
    /// The tree as it was typed to choose among overloads.
    pub(crate) typed: Option<Expr>,
}

impl Argument {
    pub(crate) fn positional(tree: ast::Expr) -> Argument {
        Argument { name: None, tree, splat: false, typed: None }
    }

    fn written(tree: &ast::Expr) -> Argument {
        match &tree.kind {
            ast::ExprKind::NamedArg(name, value) => Argument { name: Some(*name), ..Argument::written(value) },
            ast::ExprKind::Splat(value) => Argument { splat: true, ..Argument::positional(value.clone()) },
            _ => Argument::positional(tree.clone()),
        }
    }
}

#[derive(Clone)]
pub(crate) struct Terms {
    pub(crate) args: Vec<Argument>,
    pub(crate) using: bool,
    /// The left operand of a right-associative operator, which is evaluated first.
    pub(crate) before_receiver: bool,
    pub(crate) span: Span,
}

impl Terms {
    pub(crate) fn of(trees: &[ast::Expr], span: Span) -> Terms {
        Terms { args: trees.iter().map(Argument::written).collect(), using: false, before_receiver: false, span }
    }

    pub(crate) fn single(tree: ast::Expr) -> Terms {
        Terms::of(std::slice::from_ref(&tree), tree.span)
    }

    /// The right operand of an operator: `a op (b, c)` has two arguments.
    pub(crate) fn operand(tree: &ast::Expr) -> Terms {
        match &tree.kind {
            ast::ExprKind::Tuple(elements) if !matches!(elements[0].kind, ast::ExprKind::NamedArg(..)) => {
                Terms::of(elements, tree.span)
            }
            ast::ExprKind::Parens(inner) if matches!(inner.kind, ast::ExprKind::Splat(_)) => {
                Terms::single(inner.clone())
            }
            _ => Terms::single(tree.clone()),
        }
    }

    /// Whether this is the `()` of `a op ()`, which may be an empty list as well as a value.
    pub(super) fn is_empty_operand(&self) -> bool {
        matches!(&self.args[..], [only] if only.tree.span == self.span && matches!(only.tree.kind, ast::ExprKind::Literal(ast::Literal::Unit)))
    }

    /// The named arguments of `a op (x = 1, y = 2)`, which is first taken to have a named tuple.
    pub(super) fn as_named_operands(&self) -> Option<Terms> {
        let [Argument { tree, .. }] = &self.args[..] else { return None };
        let ast::ExprKind::Tuple(elements) = &tree.kind else { return None };
        (tree.span == self.span && matches!(elements[0].kind, ast::ExprKind::NamedArg(..)))
            .then(|| Terms::of(elements, self.span))
    }

    /// The arguments as one tuple, if there are several and they are plain.
    pub(crate) fn tupled(&self) -> Option<Terms> {
        let is_plain = self.args.len() > 1 && self.args.iter().all(|arg| arg.name.is_none() && !arg.splat);
        is_plain.then(|| {
            let elements = self.args.iter().map(|arg| arg.tree.clone()).collect();
            let tuple = Argument::positional(ast::Expr::new(ast::ExprKind::Tuple(elements), self.span));
            Terms { args: vec![tuple], ..*self }
        })
    }
}

#[derive(Clone)]
pub(crate) enum ArgumentList {
    Types(Types, Span),
    Terms(Terms),
}

impl ArgumentList {
    pub(crate) fn written(args: &ast::Args, span: Span) -> ArgumentList {
        ArgumentList::Terms(Terms { using: args.using, ..Terms::of(&args.exprs, span) })
    }

    pub(crate) fn prepend(first: Terms, rest: &[ArgumentList]) -> Vec<ArgumentList> {
        std::iter::once(ArgumentList::Terms(first)).chain(rest.iter().cloned()).collect()
    }
}

/// Where a parameter's value comes from.
#[derive(Clone, PartialEq)]
pub(super) enum Source {
    Argument(usize),
    /// The arguments of a repeated parameter.
    Repeated(Range<usize>),
    Default,
    /// A given, for a parameter that an explicit `using` list leaves out.
    Given,
}

pub(super) type Sources = SmallVec<[Source; 4]>;

pub(super) enum Misfit {
    TooMany(usize),
    Missing(Sym),
    UnknownName(usize),
    Duplicate(usize),
    MisplacedSplat(usize),
}

impl Typer {
    /// The source of each parameter of one of `method`'s clauses.
    pub(super) fn match_arguments(
        &mut self,
        method: Sym,
        clause: &Clause,
        args: &[Argument],
    ) -> Result<Sources, Misfit> {
        let params = &clause.params;
        let mut sources: SmallVec<[Option<Source>; 4]> = smallvec::smallvec![None; params.len()];
        let mut next = 0;
        for (index, arg) in args.iter().enumerate() {
            let position = match arg.name {
                Some(name) => {
                    let position = params.iter().position(|&p| self.symbols[p].name == name);
                    let position = position.or_else(|| params.iter().position(|&p| self.was_called(method, p, name)));
                    position.ok_or(Misfit::UnknownName(index))?
                }
                // Named arguments may be in any order, if they leave no gap before one that has no name.
                None if index < params.len()
                    && sources[index].is_none()
                    && sources[..index].iter().all(|it| matches!(it, Some(Source::Argument(_)))) =>
                {
                    index
                }
                None if next < params.len() => next,
                None => return Err(Misfit::TooMany(index)),
            };
            let repeated = self.flags(params[position]).has(Flags::REPEATED);
            match &mut sources[position] {
                _ if arg.splat && !repeated => return Err(Misfit::MisplacedSplat(index)),
                Some(Source::Repeated(_)) if arg.splat => return Err(Misfit::MisplacedSplat(index)),
                Some(Source::Repeated(range)) if arg.name.is_none() => range.end = index + 1,
                Some(_) => return Err(Misfit::Duplicate(index)),
                source if repeated && !arg.splat => *source = Some(Source::Repeated(index..index + 1)),
                source => *source = Some(Source::Argument(index)),
            }
            next = if repeated && !arg.splat { position } else { position + 1 };
        }
        let complete = |(source, &param): (Option<Source>, &Sym)| match source {
            Some(source) => Ok(source),
            None if self.flags(param).has(Flags::REPEATED) => Ok(Source::Repeated(0..0)),
            None if clause.is_contextual() => Ok(Source::Given),
            None if self.has_default(method, param) => Ok(Source::Default),
            None => Err(Misfit::Missing(param)),
        };
        sources.into_iter().zip(params.iter()).map(complete).collect()
    }

    /// Whether a `@deprecatedName` on `param` of `method` gives `name`.
    fn was_called(&self, method: Sym, param: Sym, name: Name) -> bool {
        let clauses: Vec<&ast::ParamClause> = match &self.definitions[method].origin {
            Origin::Class(def) => def.clauses.iter().collect(),
            Origin::Def(def) => def
                .clauses
                .iter()
                .filter_map(|clause| if let ast::Clause::Terms(terms) = clause { Some(terms) } else { None })
                .collect(),
            _ => return false,
        };
        clauses.into_iter().flat_map(|clause| &clause.params).any(|tree| {
            tree.name == self.symbols[param].name
                && annotated_text(&tree.modifiers, known::DEPRECATED_NAME).is_some_and(|old| old == self.text(name))
        })
    }

    /// Whether a parameter has a default, of its own or from a method that its own overrides.
    pub(super) fn has_default(&mut self, method: Sym, param: Sym) -> bool {
        self.flags(param).has(Flags::HAS_DEFAULT) || {
            let position = self.header(method).term_params().position(|other| other == param).unwrap_or_default();
            self.overridden(method).into_iter().any(|other| {
                self.header(other).term_params().nth(position).is_some_and(|p| self.flags(p).has(Flags::HAS_DEFAULT))
            })
        }
    }

    pub(super) fn report_misfit(&mut self, misfit: Misfit, method: Sym, clause: &Clause, terms: &Terms) -> Expr {
        let what = self.describe(method);
        let name = |index: usize| terms.args[index].name.map_or("", |name| self.text(name));
        let (index, message) = match misfit {
            Misfit::TooMany(index) if terms.args.len() <= clause.params.len() => {
                (Some(index), "this argument needs a name, as it follows a named one that is out of order".to_string())
            }
            Misfit::TooMany(index) => (
                Some(index),
                format!("{what} takes {}, not {}", count(clause.params.len(), "argument"), terms.args.len()),
            ),
            Misfit::Missing(param) => (None, format!("missing argument for {} of {what}", self.describe(param))),
            Misfit::UnknownName(index) => (Some(index), format!("{what} has no parameter `{}`", name(index))),
            Misfit::Duplicate(index) => (Some(index), "this argument's parameter already has one".to_string()),
            Misfit::MisplacedSplat(index) => {
                (Some(index), "a sequence can be spread only as the sole argument of a repeated parameter".to_string())
            }
        };
        let span = index.map_or(terms.span, |index| terms.args[index].tree.span);
        let signature = self.show_signature(method);
        self.fail(Diagnostic::error(span, message).with_note(format!("its parameters are `{signature}`")))
    }
}
