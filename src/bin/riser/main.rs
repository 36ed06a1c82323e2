//! The `riser` command. It uses nothing but the public API.
#![forbid(unsafe_code)]

mod args;
mod bench;
mod stats;

use std::fs::File;
use std::io::{IsTerminal, Write, stderr, stdout};
use std::mem::ManuallyDrop;
use std::os::fd::{AsFd, BorrowedFd};
use std::os::unix::fs::MetadataExt;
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
        Command::Check { files } => with_engine(&cli.options, |engine| load(engine, files, true)),
        Command::Run { files, main, args } => with_engine(&cli.options, |engine| {
            load(engine, files, !errors_join_captured_output()).and_then(|()| engine.run_main(main.as_deref(), args))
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

fn load(engine: &mut Engine, files: &[PathBuf], shows_warnings: bool) -> Result<(), Error> {
    let sources = files.iter().map(Source::read).collect::<Result<Vec<_>, _>>()?;
    let warnings = engine.load_all(sources)?;
    if shows_warnings {
        warnings.iter().for_each(|warning| say(format_args!("{warning}\n")));
    }
    Ok(())
}

/// Whether both streams go to one file or pipe, as after `> log 2>&1`. What is captured so should be the program's
/// alone, as it is on the JVM, where warnings come from a step of their own.
fn errors_join_captured_output() -> bool {
    let identity = |stream: BorrowedFd<'_>| {
        let metadata = File::from(stream.try_clone_to_owned().ok()?).metadata().ok()?;
        Some((metadata.dev(), metadata.ino()))
    };
    !stderr().is_terminal() && identity(stdout().as_fd()) == identity(stderr().as_fd())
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
    let _ = writeln!(stderr().lock(), "{line}");
}
