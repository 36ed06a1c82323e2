//! The command line, as a user meets it.

#[path = "../common/mod.rs"]
mod common;
mod editing;
mod examples;
mod explaining;
mod folder;
mod inputs;
mod repl;
mod running;
mod scripts;
mod stopping;
mod terminal;
mod tools;
