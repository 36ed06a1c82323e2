//! Internal to Riser: what the `riser` command needs beyond running programs. It changes without notice.

pub mod diagnostics;
