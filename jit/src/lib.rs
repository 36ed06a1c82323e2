//! Internal to Riser: partial evaluation to machine code, and deoptimization.
