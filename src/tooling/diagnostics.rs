//! The parts of a diagnostic that terminals and editors need.

use crate::Diagnostic;

/// As it displays, with the escapes for a terminal's colours.
pub fn colored(diagnostic: &Diagnostic) -> &str {
    &diagnostic.colored
}

/// What it says under the source line.
pub fn notes(diagnostic: &Diagnostic) -> &[String] {
    &diagnostic.notes
}
