//! Internal to Riser: the executable tree, its printer and its verifier.
