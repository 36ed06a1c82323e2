//! From names to symbols, and from symbols to what their definitions say.

mod access;
mod classes;
mod completion;
mod definitions;
mod exports;
mod extension_exports;
mod headers;
mod lookup;
mod markers;
mod namer;
mod packages;
mod refinement_trees;
mod scopes;
mod type_trees;
mod unread;

pub(crate) use definitions::*;
pub(crate) use lookup::{Reference, References};
pub(crate) use markers::annotated_text;
pub(crate) use namer::{Entry, Home, Namer, template_class};
pub(crate) use packages::Packages;
pub(crate) use scopes::*;
pub(crate) use type_trees::count;
pub(crate) use unread::TopLevel;
