//! Internal to Riser: Scala source to untyped trees.
