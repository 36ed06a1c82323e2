//! Internal to Riser: allocation and garbage collection.
