//! Internal to Riser: random well-typed programs, compared across modes and with the JVM.
//!
//! What a program may contain is data: the typed rules of `scala.rules`, which `grammar` reads. `generate` expands them
//! from a seed into a tree (`program`), so every program is well typed by construction, and stays so when `shrink` cuts
//! it down. A `judge` runs a batch of programs in one process, and `compare` looks for two judges that disagree. The
//! `journal` lets a long campaign be stopped and taken up again. `docs/testing.md` has the commands.
#![forbid(unsafe_code)]

mod compare;
mod generate;
mod grammar;
mod journal;
mod judge;
mod program;
mod shrink;
mod types;

pub use compare::{Counts, Finding, compare};
pub use grammar::Grammar;
pub use journal::Journal;
pub use judge::{Judge, Panel};
pub use program::{Program, standalone};
