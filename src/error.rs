//! What can go wrong.

use std::{fmt, io};

use riser_syntax::Sources;

/// An error or a warning about source code. It displays as the message, its place, and the line with a mark.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diagnostic {
    /// False for a warning.
    pub is_error: bool,
    /// One line.
    pub message: String,
    /// The name of the source, or empty if the message has no place.
    pub file: String,
    /// From 1.
    pub line: u32,
    /// From 1, in characters.
    pub column: u32,
    pub(crate) end: riser_syntax::Location,
    pub(crate) notes: Vec<String>,
    rendered: String,
    pub(crate) colored: String,
}

impl Diagnostic {
    pub(crate) fn new(inner: riser_syntax::Diagnostic, sources: &Sources) -> Diagnostic {
        let location = sources.location(inner.span);
        Diagnostic {
            is_error: inner.is_error(),
            file: if inner.span.is_none() { String::new() } else { sources.path(inner.span.file).to_owned() },
            line: location.line,
            column: location.column,
            end: sources.location(inner.span.with_point(inner.span.end.max(inner.span.point))),
            rendered: inner.render(sources, false),
            colored: inner.render(sources, true),
            notes: inner.notes,
            message: inner.message,
        }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.rendered)
    }
}

/// Why an engine did not do what was asked.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// A source could not be read, or the system refused memory.
    Io(io::Error),
    /// The sources have errors. Their warnings are here too.
    Compile(Vec<Diagnostic>),
    /// There is no such main method, or more than one to choose from.
    #[non_exhaustive]
    NoMain {
        /// The name that was asked for.
        wanted: Option<String>,
        /// The names that there are.
        available: Vec<String>,
    },
    /// The program threw, and did not catch.
    #[non_exhaustive]
    Exception {
        /// What `printStackTrace` would print.
        trace: String,
    },
    /// The program called `sys.exit` with this status.
    Exit(i32),
    /// The call took longer than [`Builder::timeout`](crate::Builder::timeout) allows.
    Timeout,
    /// The call was stopped by an [`Interrupter`](crate::Interrupter).
    Interrupted,
    /// The program reached code that the engine cannot run.
    Unrunnable(String),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::Io(error) => error.fmt(f),
            Error::Compile(diagnostics) => {
                diagnostics.iter().try_for_each(|diagnostic| writeln!(f, "{diagnostic}\n"))?;
                match diagnostics.iter().filter(|diagnostic| diagnostic.is_error).count() {
                    1 => write!(f, "1 error found"),
                    count => write!(f, "{count} errors found"),
                }
            }
            Error::NoMain { wanted, available } => match (wanted, available.join(", ")) {
                (_, names) if names.is_empty() => {
                    write!(
                        f,
                        "there is nothing to run: write `@main def`, or an object with `def main(args: Array[String])`"
                    )
                }
                (Some(wanted), names) => write!(f, "there is no main method `{wanted}`, only {names}"),
                (None, names) => write!(f, "there are several main methods to choose from: {names}"),
            },
            Error::Exception { trace } => f.write_str(trace.trim_end()),
            Error::Exit(status) => write!(f, "the program exited with status {status}"),
            Error::Timeout => f.write_str("the program ran out of time"),
            Error::Interrupted => f.write_str("the program was interrupted"),
            Error::Unrunnable(why) => f.write_str(why),
        }
    }
}

impl std::error::Error for Error {}
