//! Passing over the bodies of methods, of which a script needs only a few from the library.
//!
//! A body is found by layout alone, without reading it: it is the rest of the line after the `=`, and the lines below
//! that are indented more than the `def` or that start by closing a bracket at its depth. That holds for tidy
//! sources. A string or comment with a line further left would cut a body short, and fail to parse.

use super::skimming::lines_of;
use super::{Kind, Lexer};

/// A method whose `=` has not come yet.
#[derive(Clone, Copy)]
pub(super) struct OpenMethod {
    indent: u16,
    has_result_type: bool,
}

impl Lexer<'_> {
    /// Follows the token that was just made. At the `=` of a method with a result type, makes one token of the body.
    pub(super) fn defer_body(&mut self) {
        let Some(token) = self.tokens.last().filter(|_| self.open.is_empty()) else { return };
        match (token.kind, &mut self.method) {
            (Kind::Def, method) => *method = Some(OpenMethod { indent: token.indent, has_result_type: false }),
            (Kind::Colon, Some(method)) => method.has_result_type = true,
            (Kind::Equals, Some(OpenMethod { indent, has_result_type: true })) => {
                let (start, indent) = (token.start as usize, *indent);
                self.at = lines_of(self.text.as_bytes(), self.at, indent).end;
                (self.indent, self.method) = (indent, None);
                self.push(Kind::Deferred, start);
            }
            (Kind::Equals | Kind::Val | Kind::Var | Kind::Type | Kind::Given, method) => *method = None,
            _ => {}
        }
    }
}
