//! Blocks. All of a block's definitions are entered before any statement is typed, so they can refer to each other.

use riser_syntax::{Span, ast};

use crate::Typer;
use crate::model::*;
use crate::naming::{Entry, Home, Namer};

impl Typer {
    pub(super) fn block(&mut self, stats: &[ast::Stat], expected: Type, span: Span) -> Expr {
        let first = self.symbols.next();
        let scope = self.open_body_scope();
        let mut entries = Namer::new(self, Home::Block(scope), scope, Flags::NONE).enter_all(stats);
        let last = entries.pop_if(|_| matches!(stats.last(), Some(ast::Stat::Expr(_))));
        let mut statements = Vec::with_capacity(entries.len());
        for entry in &entries {
            self.statement(entry, &mut statements);
            if let &Entry::Symbol(sym) = entry {
                self.check_definition(sym);
            }
        }
        let result = match last {
            Some(Entry::Expr(tree, scope)) => self.in_scope(scope, |t| t.check(&tree, expected)),
            _ => self.adapt(Expr::unit(span), expected),
        };
        let ty = self.outside(result.ty, first, expected);
        Expr::new(ExprKind::Block(statements, result), ty, span)
    }

    /// The type of a value that conformed to `expected`, once the locals from `first` on are out of scope.
    pub(crate) fn outside(&mut self, ty: Type, first: Sym, expected: Type) -> Type {
        let avoided = self.avoid(ty, first);
        let is_definite = !self.types.contains(expected, Contents::UNKNOWN) && self.open_variable(expected).is_none();
        if avoided != ty && is_definite && !self.is_subtype_frozen(avoided, expected) { expected } else { avoided }
    }

    /// Adds what an entry of a block or a class body does when control reaches it.
    pub(super) fn statement(&mut self, entry: &Entry, statements: &mut Vec<Statement>) {
        let sym = match *entry {
            Entry::Import(scope) if self.scopes[scope].in_body => return self.check_import(scope),
            Entry::Import(_) => return,
            Entry::Expr(ref tree, scope) => {
                let first = self.constraints.next_variable();
                statements.push(Statement::Expr(self.in_scope(scope, |t| t.infer(tree))));
                return self.finish_variables(first);
            }
            Entry::Symbol(sym) => sym,
        };
        let Symbol { kind, flags, partner, .. } = self.symbols[sym];
        let is_local = flags.has(Flags::LOCAL);
        match kind {
            SymbolKind::Value if !flags.has(Flags::LAZY) && (is_local || !flags.has(Flags::INLINE)) => {
                statements.extend(self.right_side(sym).map(|value| Statement::Define(sym, value)));
            }
            SymbolKind::Value | SymbolKind::Method | SymbolKind::Class if is_local => {
                statements.push(Statement::Declare(sym))
            }
            SymbolKind::Object if is_local => {
                statements.extend(partner.into_iter().chain([sym]).map(Statement::Declare))
            }
            _ => {}
        }
    }
}
