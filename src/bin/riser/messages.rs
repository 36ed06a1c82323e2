//! What the command says when something is wrong, in what colours, and the exit status for it.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write, stderr, stdout};
use std::sync::LazyLock;

use clap::builder::styling::{AnsiColor, Style};
use riser::{Diagnostic, Error, tooling};

pub(crate) const FAILED: i32 = 1;
const WRONG_USAGE: i32 = 2;
/// As the `timeout` command has it.
pub(crate) const TIMED_OUT: i32 = 124;
/// What a shell reports for a program that SIGINT or SIGPIPE ended.
pub(crate) const INTERRUPTED: i32 = 130;
const BROKEN_PIPE: i32 = 141;

const ERROR: Style = AnsiColor::BrightRed.on_default().bold();
const WARNING: Style = AnsiColor::Yellow.on_default().bold();

pub(crate) type Outcome<T = ()> = Result<T, Failure>;

pub(crate) enum Failure {
    Engine(Error),
    /// The command line asks for what cannot be.
    Usage(String),
    /// All has been said, and this is the status.
    Status(i32),
}

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        Failure::Engine(error)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Failure {
        Failure::Engine(Error::Io(error))
    }
}

/// Whether a stream gets colours.
#[derive(Clone, Copy)]
pub(crate) struct Palette(pub(crate) bool);

static ERRORS: LazyLock<Palette> = LazyLock::new(|| Palette::of(&stderr()));

impl Palette {
    pub(crate) fn of(stream: &impl IsTerminal) -> Palette {
        let is_refused = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        Palette(stream.is_terminal() && !is_refused && std::env::var_os("TERM").is_none_or(|name| name != "dumb"))
    }

    pub(crate) fn paint(self, style: Style, text: impl Display) -> String {
        if self.0 { format!("{style}{text}{style:#}") } else { text.to_string() }
    }
}

/// Writes a line to standard output.
pub(crate) fn print(line: impl Display) -> Outcome {
    Ok(writeln!(stdout().lock(), "{line}")?)
}

/// Writes a line to standard error. If that is closed there is nobody left to tell.
pub(crate) fn say(line: impl Display) {
    let _ = stderr().write_all(format!("{line}\n").as_bytes());
}

pub(crate) fn say_error(message: impl Display) {
    say(format_args!("{}: {message}", ERRORS.paint(ERROR, "error")));
}

pub(crate) fn say_warning(message: impl Display) {
    say(format_args!("{}: {message}", ERRORS.paint(WARNING, "warning")));
}

/// What the command says of its own doings, among a program's output.
pub(crate) fn say_aside(message: impl Display) {
    say(ERRORS.paint(Style::new().dimmed(), message));
}

pub(crate) fn say_diagnostics(diagnostics: &[Diagnostic]) {
    for diagnostic in diagnostics {
        let text = if ERRORS.0 { tooling::diagnostics::colored(diagnostic).to_owned() } else { diagnostic.to_string() };
        say(text + "\n");
    }
}

/// Shows any failure, and gives the exit status.
pub(crate) fn status(outcome: Outcome) -> i32 {
    match outcome {
        Ok(()) => 0,
        Err(Failure::Status(status)) => status,
        Err(Failure::Usage(message)) => {
            say_error(message);
            WRONG_USAGE
        }
        Err(Failure::Engine(error)) => report(&error),
    }
}

/// The same outcome, with nothing left to say about it.
pub(crate) fn reported(outcome: Outcome) -> Outcome {
    outcome.map_err(|failure| Failure::Status(status(Err(failure))))
}

fn report(error: &Error) -> i32 {
    match error {
        Error::Exit(status) => return *status,
        Error::Io(why) if why.kind() == io::ErrorKind::BrokenPipe => return BROKEN_PIPE,
        Error::Interrupted => return INTERRUPTED,
        Error::Timeout => {
            say_error("the program timed out; allow it longer with --timeout");
            return TIMED_OUT;
        }
        Error::Compile(diagnostics) => {
            say_diagnostics(diagnostics);
            match diagnostics.iter().filter(|diagnostic| diagnostic.is_error).count() {
                1 => say("1 error found"),
                count => say(format_args!("{count} errors found")),
            }
        }
        _ if error.exception().is_some() => say(format_args!("Exception in thread \"main\" {error}")),
        Error::NoMain { available, .. } if !available.is_empty() => {
            say_error(format_args!("{error}\nChoose one with --main, as in `--main {}`.", available[0]));
            return WRONG_USAGE;
        }
        _ => say_error(error.to_string().trim_start_matches("error: ")),
    }
    let is_missing_file = matches!(error, Error::Io(why) if why.kind() == io::ErrorKind::NotFound);
    if is_missing_file { WRONG_USAGE } else { FAILED }
}
