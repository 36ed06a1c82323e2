//! Internal to Riser: partial evaluation to machine code, and deoptimization.
//!
//! When the interpreter finds a method or a loop hot (`tiering`), the partial evaluator turns it and what it inlines
//! into a graph (`evaluate`, `ir`), on the engine's own thread, where profiles and constants hold still. A worker
//! thread (`worker`) optimizes the graph (`opt`) and has Cranelift emit it (`emit`). The engine installs the code when
//! it next asks, and from then on the `runtime` serves it: slow paths, the collector's walk of its frames, and the way
//! back to the interpreter when a guard fails. `history` remembers which bets were lost, so that recompiling settles,
//! `hierarchy` what has been assumed about classes, and `splitting` gives a higher-order loop code for each closure.

mod debug;
mod emit;
mod evaluate;
mod hierarchy;
mod history;
mod ir;
mod opt;
mod planted;
mod reports;
mod runtime;
mod splitting;
mod tiering;
mod worker;

pub use tiering::{Jit, JitConfig};
