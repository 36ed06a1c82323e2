//! Internal to Riser: partial evaluation to machine code, and deoptimization.

pub mod ir;
pub mod opt;
