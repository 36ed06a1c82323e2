//! Switches for working on the compiler. They exist only in debug builds.
//!
//! `RISER_JIT` is a list of words: `trace` reports compilations and deoptimizations, `ssa` and `opt` print the graph
//! before and after optimization, `clif` and `asm` print Cranelift's input and output, `verify` checks both forms,
//! `plain` skips the optimizer, and `panic` makes every compilation fail. `RISER_JIT_ONLY` limits the printing to
//! methods whose names contain it.

pub(crate) fn wants(word: &str) -> bool {
    cfg!(debug_assertions) && std::env::var("RISER_JIT").is_ok_and(|words| words.split(',').any(|each| each == word))
}

pub(crate) fn selects(name: &str) -> bool {
    cfg!(debug_assertions) && std::env::var("RISER_JIT_ONLY").ok().is_none_or(|part| name.contains(&part))
}
