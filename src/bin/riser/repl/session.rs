//! The engine, and what is said of each input.

use std::io::{IsTerminal, stderr, stdout};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use riser::tooling::repl::{Answer, Repl};
use riser::{Error, Source, tooling};

use super::assistance::colored;
use super::input::Input;
use super::interrupts::Interrupts;
use crate::args::{Options, World};
use crate::inputs::Inputs;
use crate::messages::{Failure, Outcome, Palette, print, say, say_diagnostics, say_warning, status};
use crate::run::{configure, load, observe};
use crate::signals::{self, Minder};
use crate::stats;

pub(super) struct Session<'a> {
    setup: Setup<'a>,
    repl: Repl,
    _minder: Minder,
    /// How many inputs there have been. Messages and stack traces call each by its number.
    count: u32,
}

/// What each engine is made from.
struct Setup<'a> {
    options: &'a Options,
    files: &'a [PathBuf],
    world: &'a World,
    interrupts: Arc<Interrupts>,
    input: Input,
}

impl Setup<'_> {
    fn build(&self) -> Outcome<(Repl, Minder)> {
        let mut inputs = Inputs::read(self.files)?;
        let builder = self.options.builder(self.world);
        let mut engine = if self.world.sandbox { builder } else { builder.input(self.input.clone()) }.build()?;
        // So that all code is compiled to look for an interrupt.
        engine.interrupter();
        inputs.warnings.iter().for_each(say_warning);
        say_diagnostics(&load(&mut engine, self.options, std::mem::take(&mut inputs.sources))?);
        configure(&mut engine, self.world, &inputs)?;
        observe(&mut engine, self.options, false)?;
        let minder = signals::mind(&mut engine, None)?;
        Ok((Repl::new(engine), minder))
    }
}

impl<'a> Session<'a> {
    pub(super) fn start(options: &'a Options, files: &'a [PathBuf], world: &'a World) -> Outcome<Session<'a>> {
        let interrupts = Interrupts::catch()?;
        let setup = Setup { options, files, world, input: Input::new(interrupts.clone()), interrupts };
        let (repl, _minder) = setup.build()?;
        Ok(Session { setup, repl, _minder, count: 0 })
    }

    pub(super) fn input(&self) -> Input {
        self.setup.input.clone()
    }

    pub(super) fn reset(&mut self) -> Outcome {
        (self.repl, self._minder) = self.setup.build()?;
        print("Every definition is forgotten.")
    }

    pub(super) fn end(&mut self) {
        tooling::finish(&mut self.repl.engine);
        if let Some(format) = self.setup.options.stats {
            say(stats::render(&self.repl.engine.stats(), format));
        }
    }

    pub(super) fn run(&mut self, code: &str) -> Outcome {
        let (mut inputs, name) = (Inputs::default(), self.next_name());
        inputs.add_source(Source::new(&name, code), &name, Path::new(""))?;
        self.take(inputs, true)
    }

    pub(super) fn load(&mut self, path: &Path) -> Outcome {
        self.take(Inputs::read(&[path.to_owned()])?, !path.is_dir())
    }

    /// Runs the first source if it can be an input. The others, which its directives name, are only made known.
    fn take(&mut self, mut inputs: Inputs, starts_with_input: bool) -> Outcome {
        inputs.warnings.iter().for_each(say_warning);
        let mut sources = std::mem::take(&mut inputs.sources);
        let input = (starts_with_input && !tooling::has_package(sources[0].text())).then(|| sources.remove(0));
        if !(inputs.properties.is_empty() && inputs.resource_folders.is_empty()) {
            configure(&mut self.repl.engine, self.setup.world, &inputs)?;
        }
        if !sources.is_empty() {
            say_diagnostics(&self.stoppably(|repl| repl.engine.load_all(sources))?);
        }
        let Some(input) = input else { return Ok(()) };
        let answer = self.stoppably(|repl| repl.run(input))?;
        self.echo(answer)
    }

    pub(super) fn show_type(&mut self, expression: &str) -> Outcome {
        let source = Source::new(self.next_name(), expression);
        print(colored(Palette::of(&stdout()), &self.stoppably(|repl| repl.type_of(source))?, 0))
    }

    pub(super) fn completions(&mut self, before: &str) -> Vec<String> {
        self.repl.completions(before)
    }

    pub(super) fn complain(&mut self, failure: Failure) {
        match failure {
            // The terminal has printed `^C`.
            Failure::Engine(Error::Interrupted) if stderr().is_terminal() => say("\nInterrupted."),
            Failure::Engine(Error::Interrupted) => say("Interrupted."),
            Failure::Engine(error) if error.exception().is_some() => say(error),
            failure => _ = status(Err(failure)),
        }
    }

    fn next_name(&mut self) -> String {
        self.count += 1;
        format!("<input {}>", self.count)
    }

    /// Whatever the work prints ends its line, which the prompt would otherwise overwrite.
    fn stoppably<T>(&mut self, work: impl FnOnce(&mut Repl) -> Result<T, Error>) -> Outcome<T> {
        let interrupter = self.repl.engine.interrupter();
        let (result, was_interrupted) = self.setup.interrupts.during(interrupter, || work(&mut self.repl));
        match result {
            Err(exit @ Error::Exit(_)) => return Err(exit.into()),
            _ => tooling::flusher(&mut self.repl.engine).end_line(),
        }
        result.map_err(|error| if was_interrupted { Error::Interrupted } else { error }.into())
    }

    fn echo(&mut self, Answer { warnings, echoes }: Answer) -> Outcome {
        say_diagnostics(&warnings);
        for echo in echoes {
            let header = colored(Palette::of(&stdout()), &echo.header, 0);
            match echo.value {
                None => print(header)?,
                Some(Ok(value)) => print(format_args!("{header} = {value}"))?,
                Some(Err(exit @ Error::Exit(_))) => return Err(exit.into()),
                Some(Err(error)) => {
                    print(format_args!("{header} = <its toString failed>"))?;
                    self.complain(error.into());
                }
            }
        }
        Ok(())
    }
}
