//! Loading and running programs. All of the work is done on the engine's own stack.

use riser_interp::{Abort, Context, Failure, Local, Stack, Vm};
use riser_library::Host;
use riser_lower::Lowerer;
use riser_nodes::FunctionId;

use crate::{Builder, Diagnostic, Error, Source, Stats};

/// The library function that gives an exception's stack trace as text.
const DESCRIBE_EXCEPTION: &str = "riser.natives.Uncaught.describe";

/// A Scala world: its classes, its heap and its machine code. Engines share nothing.
pub struct Engine {
    pub(crate) vm: Box<Vm>,
    pub(crate) stack: Stack,
    /// What was wrong with any sources that were refused. Their definitions are half entered, so nothing may run.
    pub(crate) errors: Vec<Diagnostic>,
}

impl Engine {
    /// Starts from the defaults.
    pub fn builder() -> Builder {
        Builder::default()
    }

    /// Checks sources that may refer to each other, and to those loaded before. It runs nothing, and gives the
    /// warnings. After an error, the engine runs no more programs.
    pub fn load_all(&mut self, sources: impl IntoIterator<Item = Source>) -> Result<Vec<Diagnostic>, Error> {
        let sources = sources.into_iter().map(|source| (source.name, source.text)).collect();
        self.vm.begin_call();
        let found = self.stack.run(|| lowerer(&mut self.vm).typer().add_sources(sources));
        self.vm.end_call();
        let typer = lowerer(&mut self.vm).typer();
        let found: Vec<_> = found.into_iter().map(|inner| Diagnostic::new(inner, typer.sources())).collect();
        if !found.iter().any(|diagnostic| diagnostic.is_error) {
            return Ok(found);
        }
        self.errors.extend_from_slice(&found);
        Err(Error::Compile(found))
    }

    /// Runs the `@main` method or the object of this name, or with `None` the only one. However it ends, what it
    /// has printed is flushed.
    pub fn run_main(&mut self, name: Option<&str>, args: &[impl AsRef<str>]) -> Result<(), Error> {
        if !self.errors.is_empty() {
            return Err(Error::Compile(self.errors.clone()));
        }
        let vm = &mut *self.vm;
        vm.begin_call();
        let result = self.stack.run(|| {
            let main = choose_main(lowerer(vm), name)?;
            let describe = lowerer(vm).function(DESCRIBE_EXCEPTION);
            let mut context = Context::new(vm);
            let args: Vec<_> = args.iter().map(Some).collect();
            let ran = context.new_strings(&args).and_then(|args| context.call(main, &[args]));
            let result = ran.map(drop).map_err(|failure| report(&mut context, failure, describe));
            context.state::<Host>().finish();
            result
        });
        vm.end_call();
        result
    }

    /// What the engine has done so far.
    pub fn stats(&self) -> Stats {
        Stats::new(self.vm.stats())
    }
}

fn lowerer(vm: &mut Vm) -> &mut Lowerer {
    vm.program().expect("the builder gives every engine a lowerer")
}

/// A name may leave out its package, if that is unambiguous.
fn choose_main(lowerer: &mut Lowerer, wanted: Option<&str>) -> Result<FunctionId, Error> {
    let all = lowerer.typer().entry_points();
    let exact = all.iter().find(|entry| Some(&*entry.name) == wanted);
    let near: Vec<_> = all.iter().filter(|entry| wanted.is_none() || entry.name.rsplit('.').next() == wanted).collect();
    match (exact, &near[..]) {
        (Some(entry), _) | (None, &[entry]) => Ok(lowerer.entry(entry)),
        _ => Err(Error::NoMain {
            wanted: wanted.map(str::to_owned),
            available: all.iter().map(|entry| entry.name.clone()).collect(),
        }),
    }
}

fn report(context: &mut Context<'_>, failure: Failure, describe: Option<FunctionId>) -> Error {
    match context.catch(failure).and_then(|exception| trace_of(context, exception, describe)) {
        Ok(trace) => Error::Exception { trace },
        Err(Abort::Exit(status)) => Error::Exit(status),
        Err(Abort::Link(error)) => Error::Unrunnable(error.0),
        Err(Abort::Stopped(why)) => Error::stopped(why),
        Err(Abort::Exhausted) => Error::Unrunnable("the program ran out of stack or memory, twice over".to_owned()),
    }
}

/// Describing an exception runs its `toString`, which may throw in turn. Then the class's name has to do.
fn trace_of(context: &mut Context<'_>, exception: Local, describe: Option<FunctionId>) -> Result<String, Abort> {
    let described = describe.map(|describe| context.call(describe, &[exception]));
    match described.map(|text| Ok(context.text(text?)?.to_string())) {
        Some(Ok(trace)) => return Ok(trace),
        Some(Err(failure)) => drop(context.catch(failure)?),
        None => {}
    }
    Ok(context.class_name(exception).unwrap_or_default())
}
