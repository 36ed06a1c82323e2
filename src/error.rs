//! What can go wrong.

use std::{fmt, io};

use riser_interp::Abort;
use riser_syntax::Sources;

use crate::Exception;

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// An error or a warning about source code. It displays as the message, its place, and the line with a mark.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[cfg_attr(not(feature = "cli"), allow(dead_code, reason = "some parts are for the command's own formats"))]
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
    /// The line where the marked text ends.
    pub end_line: u32,
    /// The column just after its last character.
    pub end_column: u32,
    pub(crate) notes: Vec<String>,
    rendered: String,
    pub(crate) colored: String,
}

impl Diagnostic {
    pub(crate) fn new(inner: riser_syntax::Diagnostic, sources: &Sources) -> Diagnostic {
        let location = sources.location(inner.span);
        let end = sources.location(inner.span.with_point(inner.span.end.max(inner.span.point)));
        Diagnostic {
            is_error: inner.is_error(),
            file: if inner.span.is_none() { String::new() } else { sources.path(inner.span.file).to_owned() },
            line: location.line,
            column: location.column,
            end_line: end.line,
            end_column: end.column,
            rendered: inner.render(sources, false),
            colored: inner.render(sources, true),
            notes: inner.notes,
            message: inner.message,
        }
    }

    /// The message and its notes, on one line.
    pub(crate) fn summary(&self) -> String {
        let notes = self.notes.iter().flat_map(|note| note.lines()).map(str::trim);
        [self.message.as_str()].into_iter().chain(notes).collect::<Vec<_>>().join("; ")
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
    /// A function is not there or does not fit the Rust types, or something cannot be registered. Nothing has run.
    Signature(String),
    /// A value cannot cross: a null, a number out of range, a host's value that is in use.
    Value(String),
    /// A handle was used with an engine that did not make it.
    WrongEngine,
    /// The program threw, and did not catch.
    Exception(Exception),
    /// The same, for an `OutOfMemoryError`: see [`Builder::max_heap`](crate::Builder::max_heap).
    OutOfMemory(Exception),
    /// The same, for a `StackOverflowError`: see [`Builder::max_stack`](crate::Builder::max_stack).
    StackOverflow(Exception),
    /// A host function panicked, with this message. No `catch` or `finally` of the script has seen it.
    Panic(String),
    /// The program called `sys.exit` with this status.
    Exit(i32),
    /// The call took longer than [`Builder::timeout`](crate::Builder::timeout) allows.
    Timeout,
    /// The call was stopped by an [`Interrupter`](crate::Interrupter).
    Interrupted,
    /// The program reached code that the engine cannot run.
    Unrunnable(String),
}

impl Error {
    /// What the program threw, if this is one of the three kinds that have that.
    pub fn exception(&self) -> Option<&Exception> {
        match self {
            Error::Exception(thrown) | Error::OutOfMemory(thrown) | Error::StackOverflow(thrown) => Some(thrown),
            _ => None,
        }
    }

    #[cold]
    pub(crate) fn aborted(why: Abort) -> Error {
        match why {
            Abort::Exit(status) => Error::Exit(status),
            Abort::Link(error) => Error::Unrunnable(error.0),
            Abort::Stopped(why) => Error::stopped(why),
            Abort::Panic(message) => Error::Panic(message),
            Abort::Exhausted => Error::Unrunnable("the program ran out of stack or memory, twice over".to_owned()),
        }
    }

    #[cold]
    pub(crate) fn null_for(what: &str) -> Error {
        Error::Value(format!("the script gave null for {what}"))
    }

    #[cold]
    pub(crate) fn in_use(class: &str) -> Error {
        Error::Value(format!("this {class} is in use by a host function that has not returned"))
    }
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
            Error::Exception(thrown) | Error::OutOfMemory(thrown) | Error::StackOverflow(thrown) => thrown.fmt(f),
            Error::WrongEngine => f.write_str("the handle belongs to another engine"),
            Error::Panic(message) => write!(f, "a host function panicked: {message}"),
            Error::Exit(status) => write!(f, "the program exited with status {status}"),
            Error::Timeout => f.write_str("the program ran out of time"),
            Error::Interrupted => f.write_str("the program was interrupted"),
            Error::Signature(why) | Error::Value(why) | Error::Unrunnable(why) => f.write_str(why),
        }
    }
}

impl std::error::Error for Error {
    /// For a `HostException` that the script did not catch, the error that the host function gave.
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.exception()?.source()
    }
}
