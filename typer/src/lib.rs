//! Internal to Riser: Scala's names, types, inference and givens.
