//! What an operator's spelling says about how it binds.

use crate::lexer::chars::{is_letter, is_operator_char};

/// Whether `a op b` calls a method of `b`, and groups to the right.
pub fn is_right_associative(operator: &str) -> bool {
    operator.ends_with(':')
}

/// Whether `a op= b` can stand for `a = a op b`.
pub fn is_assignment(operator: &str) -> bool {
    operator.ends_with('=')
        && !operator.starts_with('=')
        && !matches!(operator, "<=" | ">=" | "!=")
        && operator.starts_with(is_operator_char)
}

/// A higher precedence binds more tightly.
pub(crate) fn precedence(operator: &str) -> u8 {
    if is_assignment(operator) {
        return 0;
    }
    match operator.chars().next() {
        Some('|') => 2,
        Some('^') => 3,
        Some('&') => 4,
        Some('=' | '!') => 5,
        Some('<' | '>') => 6,
        Some(':') => 7,
        Some('+' | '-') => 8,
        Some('*' | '/' | '%') => 9,
        Some(first) if !is_letter(first) => 10,
        _ => 1,
    }
}
