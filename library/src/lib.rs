//! Internal to Riser: the Scala standard library and its natives.
//!
//! The library is Scala source, under `scala/`, which [`StandardLibrary`] hands to the type checker one file at a time.
//! Its `@native` methods are the [`natives`]: bulk work on text and big numbers, what only the heap knows, and
//! everything outside the engine. They keep a [`Host`] for each engine, whose [`Access`] says what it may reach.

mod access;
mod natives;
mod regex;
mod sources;
mod stepwise;
mod text;

pub use access::{Access, Flusher, allow_many_open_files, input_is_ready};
pub use natives::{Host, natives};
pub use sources::StandardLibrary;
