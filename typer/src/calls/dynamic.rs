//! A member that a `scala.Dynamic` lacks becomes a call that is given the member's name.

use riser_syntax::{Name, ast};

use super::{Argument, ArgumentList, Terms, Usage};
use crate::builtins::Core;
use crate::model::*;
use crate::{Typer, known};

const HANDLERS: [Name; 4] =
    [known::SELECT_DYNAMIC, known::UPDATE_DYNAMIC, known::APPLY_DYNAMIC, known::APPLY_DYNAMIC_NAMED];

impl Typer {
    pub(super) fn select_dynamic(&mut self, receiver: &Expr, name: Name, usage: Usage) -> Option<Expr> {
        let mut lists = usage.lists.to_vec();
        let position = usize::from(matches!(lists.first(), Some(ArgumentList::Types(..))));
        let handler = match lists.get_mut(position) {
            Some(ArgumentList::Terms(terms)) if terms.args.iter().any(|arg| arg.name.is_some()) => {
                for arg in &mut terms.args {
                    let name = ast::ExprKind::Literal(Literal::String(arg.name.map_or("", |it| self.text(it)).into()));
                    let pair = ast::ExprKind::Tuple(vec![ast::Expr::new(name, arg.tree.span), arg.tree.clone()]);
                    *arg = Argument::positional(ast::Expr::new(pair, arg.tree.span));
                }
                known::APPLY_DYNAMIC_NAMED
            }
            Some(ArgumentList::Terms(terms)) if !terms.using => known::APPLY_DYNAMIC,
            _ => known::SELECT_DYNAMIC,
        };
        self.call_handler(receiver, handler, name, usage.with_lists(&lists))
    }

    /// `receiver.name = value`, where the value is the one list of `usage`.
    pub(crate) fn assign_dynamic(&mut self, receiver: &Expr, name: Name, usage: Usage) -> Option<Expr> {
        self.call_handler(receiver, known::UPDATE_DYNAMIC, name, usage)
    }

    fn call_handler(&mut self, receiver: &Expr, handler: Name, name: Name, usage: Usage) -> Option<Expr> {
        if HANDLERS.contains(&name) || !self.is_instance_of(receiver.ty, Core::Dynamic) {
            return None;
        }
        let name = ast::Expr::new(ast::ExprKind::Literal(Literal::String(self.text(name).into())), usage.span);
        let mut lists = usage.lists.to_vec();
        let position = usize::from(matches!(lists.first(), Some(ArgumentList::Types(..))));
        lists.insert(position, ArgumentList::Terms(Terms::single(name)));
        Some(self.select(receiver.clone(), handler, usage.with_lists(&lists)))
    }
}
