//! The user's sources, which arrive in *batches* over an engine's life.
//!
//! The sources of one batch may refer to each other. A batch sees those before it, and its definitions hide theirs. A
//! source that is replaced, or whose batch is retracted, is *hidden*: no look-up finds its definitions, but they stay
//! as they were for the code that has already found them.
//!
//! | module | subject |
//! | --- | --- |
//! | `loading` | Checking a batch, and taking it back. |
//! | `entry_points` | What can be run as a program. |
//! | `replay` | Loading the batches that are still needed into a new typer. |
//! | `script_names` | How other sources reach a script. |
//! | `spelling` | How generated code names definitions and types, hidden ones too. |

mod entry_points;
mod loading;
mod replay;
mod script_names;
mod spelling;

use std::collections::BTreeSet;

pub use entry_points::EntryPoint;
pub use replay::{Change, Kept};
use riser_syntax::FileId;

use crate::model::*;
use crate::naming::ScopeId;

/// How the text of a source is read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Form {
    /// Top-level definitions, perhaps in packages. It replaces an earlier file or script of its name.
    File,
    /// The body of an object, whose members later batches see. It replaces as a file does. With a package clause it
    /// is a file.
    Script,
    /// A script that is nested in the snippets before it, as in a REPL, so that their imports hold too. Its
    /// expressions become `val resN`, from this number on.
    Snippet { first_result: u32 },
    /// A block, which becomes the method `value$` of an object that nothing sees, with this result type if any.
    Expression { result: Option<String>, is_generated: bool },
    /// A file that the engine wrote, which stack traces leave out. Every later source sees what it puts in the package
    /// `riser.host`.
    Generated,
}

#[derive(Clone, Debug)]
pub struct Input {
    pub name: String,
    pub text: String,
    pub form: Form,
}

/// Batches are numbered in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BatchId(u32);

/// One source of a batch.
struct Unit {
    file: FileId,
    form: Form,
    /// The first batch that does not see it.
    hidden_from: Option<BatchId>,
}

struct Batch {
    id: BatchId,
    /// Its top-level definitions are no older than this, and are older than the next batch's.
    first_symbol: Sym,
    units: Vec<Unit>,
    /// Its top-level classes, those of objects included. A batch with errors has none.
    classes: Vec<Sym>,
    /// The files that it has hidden.
    replaced: Vec<FileId>,
    /// The scope of the snippets before it.
    snippets: Option<ScopeId>,
    /// The earlier batches whose definitions it has found.
    uses: BTreeSet<BatchId>,
    /// The first batch to come after it was taken back.
    retracted_from: Option<BatchId>,
}

#[derive(Default)]
pub(crate) struct Session {
    batches: Vec<Batch>,
    next: u32,
    /// Whether the latest batch is being checked.
    is_loading: bool,
    /// The batch of each file, and its place there.
    places: Map<FileId, (usize, usize)>,
    /// The visible file or script of each name.
    named: Map<String, FileId>,
    /// The scope in which the definitions and imports of every snippet so far are visible.
    snippets: Option<ScopeId>,
    /// `riser.host` and `riser.loaded`, once there is generated code.
    host_package: Option<Sym>,
    archive: Option<Sym>,
    /// The top-level classes of every batch without errors, in order.
    classes: Vec<Sym>,
    /// The length of all sources.
    bytes: usize,
    replacements: usize,
    /// The first batch after the one that first named `riser.reflect`.
    reflects_from: Option<BatchId>,
}

impl Session {
    /// Whether a symbol is defined by the batch that is being checked.
    pub(crate) fn is_loading(&self, symbol: &Symbol) -> bool {
        let latest = self.batches.len().wrapping_sub(1);
        self.is_loading
            && !symbol.has(Flags::LIBRARY)
            && self.places.get(&symbol.span.file).is_some_and(|&(batch, _)| batch == latest)
    }

    /// Whether look-ups pass over the definitions of a file.
    pub(crate) fn hides(&self, file: FileId) -> bool {
        self.places.get(&file).is_some_and(|&(batch, at)| self.batches[batch].units[at].hidden_from.is_some())
    }

    /// The oldest symbol that can be of the same batch as a definition in `file`.
    pub(crate) fn first_symbol_beside(&self, file: FileId) -> Sym {
        self.batch_of(file).map_or(Sym::ROOT, |batch| batch.first_symbol)
    }

    pub(crate) fn is_archive(&self, package: Sym) -> bool {
        self.archive == Some(package)
    }

    fn batch_of(&self, file: FileId) -> Option<&Batch> {
        self.places.get(&file).map(|&(batch, _)| &self.batches[batch])
    }

    fn position(&self, id: BatchId) -> Option<usize> {
        self.batches.binary_search_by_key(&id, |batch| batch.id).ok()
    }

    fn batch(&self, id: BatchId) -> Option<&Batch> {
        self.position(id).map(|at| &self.batches[at])
    }

    fn set_hidden(&mut self, file: FileId, from: Option<BatchId>) {
        if let Some(&(batch, at)) = self.places.get(&file) {
            self.batches[batch].units[at].hidden_from = from;
        }
    }
}
