//! Checking sources, and running their statements and their main methods.

use riser_library::Host;
use riser_typer::{BatchId, EntryPoint, Flags, Form, Input, Sym};

use crate::error::Result;
use crate::{Caller, Diagnostic, Error};

const SET_ARGS: &str = "riser.runtime.Script.setArgs";

impl Caller<'_> {
    /// Checks a batch of sources, and gives its warnings. It runs nothing, and after an error has changed nothing.
    pub(crate) fn check(&mut self, inputs: Vec<Input>) -> Result<(BatchId, Vec<Diagnostic>)> {
        let typer = self.typer();
        let (batch, found) = typer.load(inputs);
        let found: Vec<_> = found.into_iter().map(|inner| Diagnostic::new(inner, typer.sources())).collect();
        if !found.iter().any(|diagnostic| diagnostic.is_error) {
            return Ok((batch, found));
        }
        Err(self.cx.vm().stop().map_or(Error::Compile(found), Error::stopped))
    }

    /// Checks sources whose definitions later code may use.
    pub(crate) fn define(&mut self, inputs: Vec<Input>) -> Result<(BatchId, Vec<Diagnostic>)> {
        self.state().evaluators.clear();
        self.check(inputs)
    }

    /// Checks a source, and runs its statements. If either fails, what it defines is taken back.
    pub(crate) fn load(&mut self, input: Input) -> Result<(BatchId, Vec<Diagnostic>)> {
        debug_assert!(matches!(input.form, Form::File | Form::Script | Form::Snippet { .. }));
        let (batch, warnings) = self.define(vec![input])?;
        if let Some(object) = self.wrapper(batch) {
            let run = self.lowerer().instance_of(object);
            if let Err(failure) = self.cx.call(run, &[]) {
                let error = self.error(failure);
                self.state().evaluators.clear();
                self.typer().retract(batch);
                return Err(error);
            }
        }
        Ok((batch, warnings))
    }

    /// The object that holds the statements of a batch's one script, snippet or expression.
    pub(crate) fn wrapper(&mut self, batch: BatchId) -> Option<Sym> {
        let typer = self.typer();
        let class = typer.symbol(*typer.batch_classes(batch).first()?);
        class.partner.filter(|_| class.has(Flags::SCRIPT))
    }

    pub(crate) fn run_main(&mut self, name: Option<&str>, args: &[Option<&str>]) -> Result<()> {
        let entry = choose(self.typer().entry_points(), name)?;
        let run = self.lowerer().entry(&entry);
        let set_args = entry.is_in_script().then(|| self.lowerer().function(SET_ARGS)).flatten();
        let ran = self.cx.new_strings(args).and_then(|args| {
            set_args.map(|set| self.cx.call(set, &[args])).transpose()?;
            self.cx.call(run, entry.main.map(|_| args).as_slice())
        });
        let result = ran.map(drop).map_err(|failure| self.error(failure));
        self.cx.state::<Host>().finish();
        result
    }
}

/// A name may leave out its package or a script's `_sc`, if that is unambiguous.
fn choose(mut all: Vec<EntryPoint>, wanted: Option<&str>) -> Result<EntryPoint> {
    let distance = |entry: &EntryPoint| match wanted {
        None => Some(entry.rank),
        Some(wanted) if entry.name == wanted => Some(0),
        Some(wanted) if entry.name.rsplit('.').next() == Some(wanted) => Some(1),
        Some(wanted) => (entry.main.is_none() && entry.name.strip_suffix("_sc") == Some(wanted)).then_some(2),
    };
    let nearest = all.iter().filter_map(distance).min();
    let chosen: Vec<_> = (0..all.len()).filter(|&at| nearest.is_some() && distance(&all[at]) == nearest).collect();
    match chosen[..] {
        [only] => Ok(all.swap_remove(only)),
        _ => Err(Error::NoMain {
            wanted: wanted.map(str::to_owned),
            available: all.into_iter().map(|entry| entry.name).collect(),
        }),
    }
}
