//! Internal to Riser: what the `riser` command and the tests need beyond the API. It changes without notice.
//!
//! [`watch`] puts an observer on an engine, which traces, dumps and records. [`explain`] reads that record and the
//! interpreter's profiles once the program has ended. An engine that is not watched records nothing.

pub mod diagnostics;
pub mod explain;
mod names;
mod recorder;
pub mod repl;
mod trees;
mod typed;

use riser_interp::{Context, Vm};
use riser_library::Host;
pub use riser_library::{Flusher, allow_many_open_files, input_is_ready};
pub use riser_syntax::editing::{
    Highlight, Progress, continues_statement, has_package, highlights, is_bound_to, progress,
};
pub use riser_syntax::{MAX_SOURCE_BYTES, decode};
use riser_typer::EntryPoint;

pub use self::recorder::{Dump, Trace, Watch, watch};
pub use self::typed::typed_trees;
use crate::context::Enter;
use crate::state::lowerer;
use crate::{Engine, Error, Source};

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

/// Standard input as a source, by the rules of [`Source::read`].
pub fn read_standard_input(name: &str) -> Result<Source, Error> {
    let Source { text, .. } = Source::read_from("standard input".to_owned(), Ok(std::io::stdin()))?;
    Ok(Source::new(name, text))
}

/// Lets this many allocations succeed, and makes the next one fail. Gives what was left of the last such count.
pub fn fail_allocation(engine: &mut Engine, after: Option<u64>) -> Option<u64> {
    engine.vm.heap.fail_allocation(after)
}

/// A way for another thread to pass on the output that waits in an engine's buffer.
pub fn flusher(engine: &mut Engine) -> Flusher {
    with_vm(engine, |vm| Context::new(vm).state::<Host>().flusher())
}

/// Does what is due when a program ends, such as deleting the files that it marked for that.
pub fn finish(engine: &mut Engine) {
    with_vm(engine, |vm| Context::new(vm).state::<Host>().finish());
}

/// Sets a system property.
pub fn set_property(engine: &mut Engine, name: &str, value: &str) -> Result<(), Error> {
    engine.enter(|caller| {
        let set = caller.lowerer().function("java.lang.System.setProperty").expect("the library has this method");
        let cx = &mut caller.cx;
        let texts = cx.new_string(name).and_then(|name| Ok([name, cx.new_string(value)?]));
        texts.and_then(|texts| cx.call(set, &texts)).map(drop).map_err(|failure| caller.error(failure))
    })
}

/// The name of what one source has to run, if that is clear.
pub fn entry_point_in(engine: &mut Engine, source: &str) -> Option<String> {
    with_vm(engine, |vm| {
        let typer = lowerer(vm).typer();
        let mut all = typer.entry_points();
        all.retain(|entry| typer.sources().path(typer.symbol(entry.object).span.file) == source);
        let best = all.iter().map(|entry| entry.rank).min()?;
        all.retain(|entry| entry.rank == best);
        all.pop().filter(|_| all.is_empty()).map(|only| only.name)
    })
}

/// The `@main` methods that stand in a script beside statements, which are what runs. Each comes with its place.
pub fn passed_over_mains(engine: &mut Engine) -> Vec<(explain::Place, String)> {
    with_vm(engine, |vm| {
        let typer = lowerer(vm).typer();
        let all = typer.entry_points();
        let span = |entry: &EntryPoint| typer.symbol(entry.object).span;
        let has_statements = |file| all.iter().any(|entry| entry.rank == 1 && span(entry).file == file);
        let mains = all.iter().filter(|entry| typer.name(entry.object).ends_with("$main"));
        let passed_over = mains.filter(|entry| has_statements(span(entry).file));
        passed_over.filter_map(|entry| Some((names::span_place(typer, span(entry))?, entry.name.clone()))).collect()
    })
}

/// Works on the engine's own stack, since typing and lowering recurse deeply.
fn with_vm<R>(engine: &mut Engine, work: impl FnOnce(&mut Vm) -> R) -> R {
    let vm = &mut *engine.vm;
    engine.stack.run(|| work(vm))
}
