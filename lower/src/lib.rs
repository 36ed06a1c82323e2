//! Internal to Riser: typed trees to executable nodes.
