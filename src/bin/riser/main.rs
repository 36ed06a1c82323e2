//! The `riser` command. It uses nothing but the public API.
#![forbid(unsafe_code)]

mod args;
mod stats;

use std::io::Write;
use std::path::PathBuf;
use std::process::{ExitCode, exit};

use clap::Parser;
use riser::{Engine, Error, Source};

use crate::args::{Cli, Command};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const FAILED: u8 = 1;
const WRONG_USAGE: u8 = 2;

fn main() -> ExitCode {
    let cli = Cli::parse();
    let mut engine = match cli.options.builder().build() {
        Ok(engine) => engine,
        Err(error) => return ExitCode::from(report(&error) as u8),
    };
    let result = match &cli.command {
        Command::Check { files } => load(&mut engine, files),
        Command::Run { files, main, args } => {
            load(&mut engine, files).and_then(|()| engine.run_main(main.as_deref(), args))
        }
    };
    let status = result.map_or_else(|error| report(&error), |()| 0);
    if let Some(format) = cli.options.stats {
        say(stats::render(&engine.stats(), format));
    }
    // The system takes everything back faster than dropping the engine would.
    exit(status)
}

fn load(engine: &mut Engine, files: &[PathBuf]) -> Result<(), Error> {
    let sources = files.iter().map(Source::read).collect::<Result<Vec<_>, _>>()?;
    for warning in engine.load_all(sources)? {
        say(format_args!("{warning}\n"));
    }
    Ok(())
}

/// Shows an error, and gives the exit status for it.
fn report(error: &Error) -> i32 {
    match error {
        Error::Exit(status) => return *status,
        Error::Compile(_) => say(error),
        Error::Exception { .. } => say(format_args!("Exception in thread \"main\" {error}")),
        Error::NoMain { available, .. } if !available.is_empty() => {
            say(format_args!("error: {error}\nChoose one with --main."));
            return WRONG_USAGE.into();
        }
        _ => say(format_args!("error: {}", error.to_string().trim_start_matches("error: "))),
    }
    let is_missing_file = matches!(error, Error::Io(why) if why.kind() == std::io::ErrorKind::NotFound);
    if is_missing_file { WRONG_USAGE } else { FAILED }.into()
}

/// Writes a line to standard error. If that is closed there is nobody left to tell.
fn say(line: impl std::fmt::Display) {
    let _ = writeln!(std::io::stderr().lock(), "{line}");
}
