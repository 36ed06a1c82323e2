//! The compiler on bodies that are written by hand, so that each test reaches exactly the code that it is about.

mod control;
mod memory;
mod primitives;
mod program;
mod reclaiming;
