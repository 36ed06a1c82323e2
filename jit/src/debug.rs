//! Switches for working on the compiler. They exist only in debug builds, and with the feature `switches`.
//!
//! `RISER_JIT` is a list of words: `trace` reports compilations and deoptimizations, `ssa` and `opt` print the graph
//! before and after optimization, `clif` and `asm` print Cranelift's input and output, `verify` checks both forms,
//! `plain` skips the optimizer, `panic` makes every compilation fail, and `patient` makes the eager tier wait for
//! fuller profiles. `planted` has more. `RISER_JIT_ONLY` limits the printing to methods whose names contain it.

use std::sync::LazyLock;

const ARE_BUILT: bool = cfg!(any(debug_assertions, feature = "switches"));

pub(crate) fn wants(word: &str) -> bool {
    static WORDS: LazyLock<String> = LazyLock::new(|| std::env::var("RISER_JIT").unwrap_or_default());
    ARE_BUILT && WORDS.split(',').any(|each| each == word)
}

pub(crate) fn selects(name: &str) -> bool {
    ARE_BUILT && std::env::var("RISER_JIT_ONLY").ok().is_none_or(|part| name.contains(&part))
}
