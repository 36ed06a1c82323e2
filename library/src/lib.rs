//! Internal to Riser: the Scala standard library and its natives.

mod sources;

pub use sources::StandardLibrary;
