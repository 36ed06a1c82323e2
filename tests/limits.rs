//! The limits of an engine, and its life cycle.
//!
//! No test depends on the machine's speed. A script that is to be stopped would never end by itself, so a limit that
//! does not hold shows as a test that hangs.

mod common;

mod limits {
    mod compiler;
    mod heap;
    mod life_cycle;
    mod natives;
    mod stack;
    mod stopping;
    mod support;
}
