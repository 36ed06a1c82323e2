//! The `riser` command. It uses nothing but the public API.
#![forbid(unsafe_code)]

mod args;
mod bench;
mod stats;

use std::io::Write;
use std::mem::ManuallyDrop;
use std::path::PathBuf;
use std::process::exit;

use clap::Parser;
use riser::{Engine, Error, Source};

use crate::args::{Cli, Command, Options};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const FAILED: i32 = 1;
const WRONG_USAGE: i32 = 2;

fn main() {
    let cli = Cli::parse();
    exit(match &cli.command {
        Command::Check { files } => with_engine(&cli.options, |engine| load(engine, files)),
        Command::Run { files, main, args } => with_engine(&cli.options, |engine| {
            load(engine, files).and_then(|()| engine.run_main(main.as_deref(), args))
        }),
        Command::Bench(args) => bench::run(args).map_or_else(|error| report(&Error::Io(error)), |()| 0),
    })
}

/// Does some work on a new engine, and gives the exit status.
fn with_engine(options: &Options, work: impl FnOnce(&mut Engine) -> Result<(), Error>) -> i32 {
    // At exit, the system takes everything back faster than dropping the engine would.
    let mut engine = match options.builder().build() {
        Ok(engine) => ManuallyDrop::new(engine),
        Err(error) => return report(&error),
    };
    let status = work(&mut engine).map_or_else(|error| report(&error), |()| 0);
    if let Some(format) = options.stats {
        say(stats::render(&engine.stats(), format));
    }
    status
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
            return WRONG_USAGE;
        }
        _ => say(format_args!("error: {}", error.to_string().trim_start_matches("error: "))),
    }
    let is_missing_file = matches!(error, Error::Io(why) if why.kind() == std::io::ErrorKind::NotFound);
    if is_missing_file { WRONG_USAGE } else { FAILED }
}

/// Writes a line to standard error. If that is closed there is nobody left to tell.
fn say(line: impl std::fmt::Display) {
    let _ = writeln!(std::io::stderr().lock(), "{line}");
}
