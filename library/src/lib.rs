//! Internal to Riser: the Scala standard library and its natives.
