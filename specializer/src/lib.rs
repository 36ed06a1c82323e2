//! Internal to Riser: copies of generic code for each instantiation.
