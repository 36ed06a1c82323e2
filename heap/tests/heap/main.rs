//! Tests of the heap through its public interface.

mod behaviour;
mod mutator;
mod world;
