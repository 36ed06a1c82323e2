//! Internal to Riser: Scala source to untyped trees.
//!
//! [`decode`] turns bytes into text, and [`parse`] turns text into an [`ast::CompilationUnit`]. Parsing always gives
//! a tree, with a [`Diagnostic`] for each mistake. The lexer makes all of a file's tokens at once and pairs its
//! brackets, so the parser can look any distance ahead. Line breaks and indentation get their meaning in the parser,
//! which knows what construct it is in.

#![forbid(unsafe_code)]

pub mod ast;
mod decode;
mod diagnostic;
pub mod editing;
mod escape;
pub mod known;
mod lexer;
mod name;
pub mod operator;
mod outline;
mod parser;
mod source;

pub use decode::{DecodeError, MAX_SOURCE_BYTES, decode, read};
pub use diagnostic::{Diagnostic, Severity};
pub use escape::unescape;
pub use name::{KnownNames, Name, Names};
pub use outline::{Namespace, TopLevelName, top_level_names};
pub use parser::{parse, parse_deferred, parse_signatures, parse_unread};
pub use source::{FileId, Location, Sources, Span};
