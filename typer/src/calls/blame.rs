//! Whose fault a failed call is. If it is the member's, an extension of the same name gets its turn.

use riser_syntax::{Span, ast};

use super::{Argument, ArgumentList, Usage};
use crate::Typer;
use crate::typer::Checkpoint;

impl Typer {
    /// Whether the errors since `checkpoint` say that arguments do not fit, rather than that one is wrong in itself.
    pub(crate) fn blames_arguments(&mut self, checkpoint: Checkpoint, usage: Usage) -> bool {
        let Some(error) = self.reporter.errors_since(checkpoint).next().map(|error| error.span) else { return false };
        let covers = |span: Span| (span.start, span.end) == (error.start, error.end);
        let is_list = |list: &ArgumentList| match list {
            ArgumentList::Types(_, span) => covers(*span),
            ArgumentList::Terms(terms) => {
                covers(terms.span)
                    || terms.args.iter().any(|arg| covers(arg.tree.span) || covers(crate::exprs::bare(&arg.tree).span))
            }
        };
        if !usage.lists.is_empty() && (covers(usage.span) || usage.lists.iter().any(is_list)) {
            return true;
        }
        // A lambda's parameter that gets no type shows that the member takes no such function.
        let has_bare_parameter = |arg: &Argument| match &crate::exprs::bare(&arg.tree).kind {
            ast::ExprKind::Lambda { params, .. } => {
                params.iter().any(|param| param.tpe.is_none() && covers(param.span))
            }
            _ => false,
        };
        if usage.term_lists().flat_map(|terms| &terms.args).any(has_bare_parameter) {
            return true;
        }
        // The parameter's type reaches into an argument, so the misfit may show in a branch or an element.
        let surrounds = |span: Span| span.file == error.file && span.start <= error.start && error.end <= span.end;
        let argument = usage.term_lists().flat_map(|terms| &terms.args).find(|arg| surrounds(arg.tree.span));
        argument.is_some_and(|arg| self.is_right_in_itself(&arg.tree))
    }

    /// Whether `tree` has a type when none is expected. One such question is not asked within another, which would take exponential time.
    fn is_right_in_itself(&mut self, tree: &ast::Expr) -> bool {
        if self.is_probing_argument || matches!(crate::exprs::bare(tree).kind, ast::ExprKind::Cases(_)) {
            return false;
        }
        self.is_probing_argument = true;
        let is_right = self.probe(|t| t.attempt(|t| Some(t.infer(tree))).is_some());
        self.is_probing_argument = false;
        is_right
    }

    /// Whether a method has been made a function, and cannot take what that function is given.
    pub(super) fn fails_as_function(&mut self, checkpoint: Checkpoint, usage: Usage) -> bool {
        usage.lists.is_empty() && self.failed_since(checkpoint) && self.function_shape(usage.expected).is_some()
    }
}
