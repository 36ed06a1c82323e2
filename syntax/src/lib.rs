//! Internal to Riser: Scala source to untyped trees.

#![forbid(unsafe_code)]

pub mod ast;
mod diagnostic;
pub mod known;
mod name;
mod source;

pub use diagnostic::{Diagnostic, Severity};
pub use name::{KnownNames, Name, Names};
pub use source::{FileId, Location, Sources, Span};
