//! Internal to Riser: the self-rewriting interpreter.
