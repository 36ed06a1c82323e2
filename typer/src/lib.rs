//! Internal to Riser: Scala's names, types, inference and givens.

#![forbid(unsafe_code)]

pub mod desugar;
mod library;
mod model;

pub use library::Library;
pub use model::*;
