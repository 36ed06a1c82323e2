//! Rewrites of untyped trees into simpler untyped trees. None of them needs a type or a symbol.
//!
//! The trees made here name library definitions from `_root_`, members through `this` and the program's classes by
//! their place, and their own names have a `$`, so nothing in the program can capture a reference or be captured by one.

mod builder;
mod case_classes;
mod context_bounds;
mod enums;
mod factories;
mod for_expressions;
mod main_methods;
mod pattern_definitions;
mod scripts;
mod statements;

use builder::Builder;
pub(crate) use for_expressions::IDENTITY_MAP;
use riser_syntax::{Diagnostic, Names, Span};

pub(crate) struct Desugarer<'a> {
    pub(crate) names: &'a mut Names,
    /// Counts the fresh names made so far.
    pub(crate) fresh: &'a mut u32,
    pub(crate) diagnostics: &'a mut Vec<Diagnostic>,
}

/// Where a list of statements stands.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Place {
    Local,
    Member,
    TopLevel,
}

impl Desugarer<'_> {
    /// A builder of trees that all stand at `span`.
    fn at(&mut self, span: Span) -> Builder<'_> {
        Builder::new(self.names, self.fresh, span)
    }
}
