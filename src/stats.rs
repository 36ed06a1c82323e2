//! Counters of what an engine has done.

use std::time::Duration;

/// Totals since the engine was made.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Stats {
    /// Primitives boxed by the interpreter, whether or not that allocated.
    pub boxes: u64,
    /// Bytes allocated on the Scala heap.
    pub allocated_bytes: u64,
    /// Garbage collections, minor and full.
    pub collections: u64,
    /// Copies of generic methods.
    pub specializations: u64,
    /// Methods and loops compiled, counting recompilations.
    pub compilations: u64,
    /// Times that a running loop moved from the interpreter to machine code.
    pub osr_entries: u64,
    /// Times that machine code handed back to the interpreter.
    pub deopts: u64,
    /// Bytes of machine code made.
    pub code_bytes: u64,
    /// Time spent compiling, on both threads.
    pub compile_time: Duration,
    /// Compilations that went wrong inside the compiler. The method then stays interpreted.
    pub compiler_failures: u64,
    /// Times that the sources which nothing needed any more were dropped, and the rest started cold.
    pub reclamations: u64,
}

impl Stats {
    pub(crate) fn new(inner: riser_interp::Stats) -> Stats {
        Stats {
            boxes: inner.boxes,
            allocated_bytes: inner.allocated_bytes,
            collections: inner.collections,
            specializations: inner.specializations,
            compilations: inner.compiler.compilations,
            osr_entries: inner.compiler.osr_entries,
            deopts: inner.compiler.deopts,
            code_bytes: inner.compiler.code_bytes,
            compile_time: inner.compiler.compile_time,
            compiler_failures: inner.compiler.failures,
            reclamations: 0,
        }
    }
}
