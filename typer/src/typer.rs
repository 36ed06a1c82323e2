//! The typer's state, and the two disciplines that everything else relies on: speculation, which can be undone, and
//! completion, which cannot.
//!
//! They meet all the time. An attempt to apply an overload may be the first to need some method's type, and that
//! type, with any errors in it, must outlive the attempt.

use riser_syntax::{Diagnostic, Name, Names, Sources, Span, ast};

use crate::builtins::Builtins;
use crate::desugar::Desugarer;
use crate::givens::OpenSearch;
use crate::model::*;
use crate::naming::{Definition, Definitions, Origin, Packages, ScopeId, Scopes};
use crate::report::Reporter;
use crate::types::{Constraints, TypeCaches};
use crate::{Library, checks, known};

/// Checks sources against a library, and answers questions about both.
pub struct Typer {
    pub(crate) names: Names,
    pub(crate) sources: Sources,
    pub(crate) symbols: Symbols,
    pub(crate) types: TypeTable,
    pub(crate) definitions: Definitions,
    pub(crate) packages: Packages,
    pub(crate) top_level: crate::naming::TopLevel,
    pub(crate) builtins: Builtins,
    pub(crate) scopes: Scopes,
    /// The scope of the tree that is being typed.
    pub(crate) scope: ScopeId,
    pub(crate) constraints: Constraints,
    pub(crate) caches: TypeCaches,
    pub(crate) effort: crate::effort::Effort,
    /// The searches for givens that are under way, outermost first.
    pub(crate) searches: Vec<OpenSearch>,
    /// The given that the search under way must not find.
    pub(crate) excluded_given: Option<Sym>,
    /// Whether an argument is being typed only to learn something: if it or its method is at fault, or which type it needs.
    pub(crate) is_probing_argument: bool,
    pub(crate) detours: crate::givens::Detours,
    pub(crate) reporter: Reporter,
    pub(crate) notes: checks::Notes,
    pub(crate) reflection: crate::reflection::Reflection,
    pub(crate) aliases: crate::types::Aliases,
    pub(crate) inlining: crate::inlining::Inlining,
    /// The typed trees that untyped ones refer to by index.
    splices: Vec<Expr>,
    fresh_names: u32,
    pub(crate) session: crate::session::Session,
}

/// A state that typing can go back to.
#[derive(Clone, Copy)]
pub(crate) struct Checkpoint {
    pub(crate) changes: usize,
    pub(crate) diagnostics: usize,
    pub(crate) first_symbol: Sym,
}

impl Typer {
    pub fn new(library: Box<dyn Library>) -> Typer {
        let mut typer = Typer {
            names: Names::with_known(&known::ALL),
            sources: Sources::default(),
            symbols: Symbols::default(),
            types: TypeTable::default(),
            definitions: Definitions::default(),
            packages: Packages::new(library),
            top_level: Default::default(),
            builtins: Builtins::default(),
            scopes: Scopes::default(),
            scope: ScopeId::ROOT,
            constraints: Constraints::default(),
            caches: TypeCaches::default(),
            effort: Default::default(),
            searches: Vec::new(),
            excluded_given: None,
            is_probing_argument: false,
            detours: Default::default(),
            reporter: Reporter::default(),
            notes: checks::Notes::default(),
            reflection: Default::default(),
            aliases: Default::default(),
            inlining: Default::default(),
            splices: Vec::new(),
            fresh_names: 0,
            session: Default::default(),
        };
        typer.define_builtins();
        typer
    }

    /// Checks in full the library files whose paths `wanted` accepts. Running a program never does this.
    pub fn check_library(&mut self, wanted: impl Fn(&str) -> bool) -> Vec<Diagnostic> {
        let files = self.load_library_files(wanted);
        let classes: Vec<Sym> = files.iter().flat_map(|entries| self.check_top_level(entries)).collect();
        checks::run(self, &classes);
        self.take_diagnostics()
    }

    /// What has been reported since the last call, in source order: errors in library code typed on demand.
    pub fn take_diagnostics(&mut self) -> Vec<Diagnostic> {
        self.reporter.take()
    }

    /// Runs one of the parser's entry points on the text of a file.
    pub(crate) fn parse<R>(
        &mut self,
        file: riser_syntax::FileId,
        entry: impl FnOnce(riser_syntax::FileId, &str, &mut Names, &mut Vec<Diagnostic>) -> R,
    ) -> R {
        let mut diagnostics = Vec::new();
        let tree = entry(file, self.sources.text(file), &mut self.names, &mut diagnostics);
        diagnostics.into_iter().for_each(|diagnostic| self.reporter.report(diagnostic));
        tree
    }

    pub(crate) fn desugar<R>(&mut self, rewrite: impl FnOnce(&mut Desugarer) -> R) -> R {
        let mut diagnostics = Vec::new();
        let result = rewrite(&mut Desugarer {
            names: &mut self.names,
            fresh: &mut self.fresh_names,
            diagnostics: &mut diagnostics,
        });
        diagnostics.into_iter().for_each(|diagnostic| self.reporter.report(diagnostic));
        result
    }

    pub(crate) fn text(&self, name: Name) -> &str {
        self.names.text(name)
    }

    /// `name` with `suffix` appended.
    pub(crate) fn suffixed(&mut self, name: Name, suffix: &str) -> Name {
        let text = format!("{}{suffix}", self.text(name));
        self.names.intern(&text)
    }

    pub(crate) fn flags(&self, sym: Sym) -> Flags {
        self.symbols[sym].flags
    }

    pub(crate) fn owner(&self, sym: Sym) -> Sym {
        self.symbols[sym].owner
    }

    pub(crate) fn is_kind(&self, sym: Sym, kind: SymbolKind) -> bool {
        self.symbols[sym].kind == kind
    }

    /// Makes a symbol that is defined in the current scope, and has nothing to complete it from yet.
    pub(crate) fn new_symbol(&mut self, name: Name, kind: SymbolKind, owner: Sym, flags: Flags, span: Span) -> Sym {
        let flags = flags | self.flags(owner).only(Flags::LIBRARY);
        self.definitions.push(Definition::new(Origin::None, self.scope));
        self.symbols.add(name, kind, owner, flags, span)
    }

    /// Makes a local value whose type is known.
    pub(crate) fn new_local(&mut self, name: Name, flags: Flags, ty: Type, span: Span) -> Sym {
        let owner = self.scopes[self.scope].owner;
        let sym = self.new_symbol(name, SymbolKind::Value, owner, flags | Flags::LOCAL, span);
        self.definitions[sym].set_type(ty);
        sym
    }

    /// An untyped tree that stands for `expr`.
    pub(crate) fn splice(&mut self, expr: Expr) -> ast::Expr {
        let span = expr.span;
        self.splices.push(expr);
        ast::Expr::new(ast::ExprKind::Typed(self.splices.len() as u32 - 1), span)
    }

    pub(crate) fn spliced(&self, index: u32) -> Expr {
        self.splices[index as usize].clone()
    }

    pub(crate) fn in_scope<R>(&mut self, scope: ScopeId, work: impl FnOnce(&mut Typer) -> R) -> R {
        let outer = std::mem::replace(&mut self.scope, scope);
        let result = work(self);
        self.scope = outer;
        result
    }

    pub(crate) fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            changes: self.constraints.mark(),
            diagnostics: self.reporter.mark(),
            first_symbol: self.symbols.next(),
        }
    }

    /// Forgets the constraints and diagnostics since `checkpoint`, and returns the latter.
    pub(crate) fn roll_back(&mut self, checkpoint: Checkpoint) -> Vec<Diagnostic> {
        self.constraints.undo(checkpoint.changes);
        self.reporter.retract(checkpoint)
    }

    pub(crate) fn failed_since(&self, checkpoint: Checkpoint) -> bool {
        self.reporter.errors_since(checkpoint).next().is_some()
    }

    /// Runs `work`, and undoes it unless it gives a result and reports no error.
    pub(crate) fn attempt<R>(&mut self, work: impl FnOnce(&mut Typer) -> Option<R>) -> Option<R> {
        let checkpoint = self.checkpoint();
        let result = work(self).filter(|_| !self.failed_since(checkpoint));
        if result.is_none() {
            self.roll_back(checkpoint);
        }
        result
    }

    /// Runs `work` for its answer alone.
    pub(crate) fn probe<R>(&mut self, work: impl FnOnce(&mut Typer) -> R) -> R {
        let checkpoint = self.checkpoint();
        let result = work(self);
        self.roll_back(checkpoint);
        result
    }

    /// Runs `work` in `scope` to find out something lasting about `sym`, shielded from the speculation, the searches
    /// and the pattern refinements of whoever asked.
    pub(crate) fn completing<R>(&mut self, sym: Sym, scope: ScopeId, work: impl FnOnce(&mut Typer) -> R) -> R {
        let checkpoint = self.checkpoint();
        let first_variable = self.constraints.next_variable();
        let in_body = self.scopes[self.definitions[sym].scope].in_body;
        let searches = (std::mem::take(&mut self.searches), self.excluded_given.take());
        let refinements = (!in_body).then(|| std::mem::take(&mut self.constraints.refinements));
        let allowance = (!in_body).then(|| self.open_allowance(sym));
        let result = self.in_scope(scope, work);
        if let Some(outer) = allowance {
            self.close_allowance(sym, outer, checkpoint);
        }
        (self.searches, self.excluded_given) = searches;
        if let Some(refinements) = refinements {
            self.constraints.refinements = refinements;
        }
        self.constraints.commit(checkpoint.changes, first_variable);
        self.reporter.attribute(checkpoint.diagnostics, if in_body { sym } else { Sym::ROOT });
        result
    }
}
