//! From the run time's functions and classes back to the source, for tools.

use riser_nodes::{Callee, FunctionId};
use riser_shapes::ClassId;
use riser_syntax::Span;
use riser_typer::Sym;

use crate::Lowerer;
use crate::captures::ScopeKey;
use crate::functions::Function;

/// Where a function or a class comes from.
#[derive(Clone, Copy)]
pub struct Definition {
    /// For a closure, the member that it is written in.
    pub sym: Sym,
    pub span: Span,
    pub is_closure: bool,
}

impl Lowerer {
    /// There is none for plumbing.
    pub fn function_definition(&mut self, function: FunctionId) -> Option<Definition> {
        match self.functions.function(function)? {
            Function::Member(sym) | Function::Static(sym) | Function::Local(sym) | Function::LazyInitializer(sym) => {
                Some(self.definition_of(sym))
            }
            Function::Closure(class) | Function::IsDefinedAt(class) | Function::ModuleInitializer(class) => {
                self.class_definition(class)
            }
            Function::Step(method) => self.function_definition(method),
            Function::Region(stage) => {
                let (scope, region) =
                    (self.captures.scope(ScopeKey::Region(stage.region))?, self.hidden.region(stage.region)?);
                Some(Definition { sym: scope.member, span: region.expr.span, is_closure: true })
            }
            _ => None,
        }
    }

    /// What a call names, which for a virtual call may be abstract.
    pub fn callee_definition(&mut self, callee: Callee) -> Option<Definition> {
        match callee {
            Callee::Static(function) | Callee::Final(function) => self.function_definition(function),
            Callee::Virtual(selector) => self.functions.selected(selector).map(|sym| self.definition_of(sym)),
        }
    }

    /// There is none for a primitive or a cell.
    pub fn class_definition(&mut self, class: ClassId) -> Option<Definition> {
        match self.classes.closure(class) {
            Some(closure) => Some(Definition { sym: closure.scope.member, span: closure.expr.span, is_closure: true }),
            None => self.class_sym(class).map(|sym| self.definition_of(sym)),
        }
    }

    fn definition_of(&self, sym: Sym) -> Definition {
        Definition { sym, span: self.typer.symbol(sym).span, is_closure: false }
    }
}
