//! Internal to Riser: what the `riser` command needs beyond running programs. It changes without notice.
//!
//! [`watch`] puts an observer on an engine, which traces, dumps and records. [`explain`] reads that record and the
//! interpreter's profiles once the program has ended. An engine that is not watched records nothing.

pub mod diagnostics;
pub mod explain;
mod names;
mod recorder;
mod trees;
mod typed;

use riser_interp::{Context, Vm};
pub use riser_library::Flusher;
use riser_library::Host;
use riser_lower::Lowerer;
pub use riser_syntax::editing::{Highlight, Progress, continues_statement, highlights, progress};

pub use self::recorder::{Dump, Trace, Watch, watch};
pub use self::typed::typed_trees;
use crate::{Engine, Source};

/// A `//> using KEY VALUE...` line.
pub struct Directive {
    /// The word after `using`.
    pub key: String,
    /// Without their quotes.
    pub values: Vec<String>,
    /// From 1.
    pub line: usize,
}

/// The directives at the top of a source.
pub fn directives(source: &Source) -> Vec<Directive> {
    if !source.text().contains("//>") {
        return Vec::new();
    }
    let mut sources = riser_syntax::Sources::default();
    let file = sources.add("", source.text().to_owned());
    let text = sources.text(file);
    let found = riser_syntax::editing::directives(text).into_iter().map(|directive| Directive {
        line: text[..directive.span.start as usize].matches('\n').count() + 1,
        key: directive.key,
        values: directive.values,
    });
    found.collect()
}

/// Source bytes as text, by the rules of [`Source::read`]. The error says what to do.
pub fn decode(bytes: Vec<u8>) -> Result<String, String> {
    riser_syntax::decode(bytes).map_err(|why| why.to_string())
}

/// A way for another thread to pass on the output that waits in an engine's buffer.
pub fn flusher(engine: &mut Engine) -> Flusher {
    with_vm(engine, |vm| Context::new(vm).state::<Host>().flusher())
}

/// Works on the engine's own stack, since typing and lowering recurse deeply.
fn with_vm<R>(engine: &mut Engine, work: impl FnOnce(&mut Vm) -> R) -> R {
    let vm = &mut *engine.vm;
    engine.stack.run(|| work(vm))
}

fn lowerer(vm: &mut Vm) -> &mut Lowerer {
    vm.program().expect("the builder gives every engine a lowerer")
}
