//! Diagnostics. Those of a speculation can be retracted, unless they belong to a definition that outlives it.

mod declarations;
mod left_out;
mod messages;
mod questions;
mod show;

use riser_syntax::Diagnostic;

use crate::model::Sym;
use crate::typer::Checkpoint;

struct Entry {
    diagnostic: Diagnostic,
    /// The definition whose completion reported this. It will not be completed again, so the diagnostic must stay
    /// for as long as the definition does.
    subject: Option<Sym>,
}

impl Entry {
    fn outlives(&self, checkpoint: Checkpoint) -> bool {
        self.subject.is_some_and(|subject| subject < checkpoint.first_symbol)
    }
}

#[derive(Default)]
pub(crate) struct Reporter {
    entries: Vec<Entry>,
}

impl Reporter {
    pub(crate) fn report(&mut self, diagnostic: Diagnostic) {
        self.entries.push(Entry { diagnostic, subject: None });
    }

    pub(crate) fn has_errors(&self) -> bool {
        self.entries.iter().any(|entry| entry.diagnostic.is_error())
    }

    pub(crate) fn mark(&self) -> usize {
        self.entries.len()
    }

    /// Ties what has been reported since `mark` to `subject`.
    pub(crate) fn attribute(&mut self, mark: usize, subject: Sym) {
        for entry in &mut self.entries[mark..] {
            entry.subject = Some(entry.subject.map_or(subject, |inner| inner.min(subject)));
        }
    }

    /// The errors that going back to `checkpoint` would retract.
    pub(crate) fn errors_since(&self, checkpoint: Checkpoint) -> impl Iterator<Item = &Diagnostic> {
        let retractable = self.entries[checkpoint.diagnostics..].iter().filter(move |e| !e.outlives(checkpoint));
        retractable.map(|entry| &entry.diagnostic).filter(|diagnostic| diagnostic.is_error())
    }

    pub(crate) fn retract(&mut self, checkpoint: Checkpoint) -> Vec<Diagnostic> {
        let retracted = self.entries.extract_if(checkpoint.diagnostics.., |entry| !entry.outlives(checkpoint));
        retracted.map(|entry| entry.diagnostic).collect()
    }

    /// Everything reported, in source order. Desugaring can copy a tree, so only one error is kept for each place.
    pub(crate) fn take(&mut self) -> Vec<Diagnostic> {
        let mut diagnostics: Vec<_> = self.entries.drain(..).map(|entry| entry.diagnostic).collect();
        let place = |diagnostic: &Diagnostic| (diagnostic.span.file, diagnostic.span.point, !diagnostic.is_error());
        diagnostics.sort_by_key(place);
        diagnostics.dedup_by(|a, b| place(a) == place(b) && (!a.span.is_none() || a.message == b.message));
        diagnostics
    }
}
