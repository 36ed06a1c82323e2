//! Internal to Riser: run-time types, instantiations and layouts.
