//! The command line, as a user meets it.

#[path = "../common/mod.rs"]
mod common;
mod explaining;
mod folder;
mod inputs;
mod running;
mod stopping;
mod terminal;
mod tools;
