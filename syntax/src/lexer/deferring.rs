//! Passing over the bodies of methods, of which a script needs only a few from the library.
//!
//! A body is found by layout alone, without reading it: it is the rest of the line after the `=`, and the lines below
//! that are indented more than the `def` or that start by closing a bracket at its depth. That holds for tidy
//! sources. A string or comment with a line further left would cut a body short, and fail to parse.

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
                self.at += body_length(self.rest(), indent.into());
                (self.indent, self.method) = (indent, None);
                self.push(Kind::Deferred, start);
            }
            (Kind::Equals | Kind::Val | Kind::Var | Kind::Type | Kind::Given, method) => *method = None,
            _ => {}
        }
    }
}

/// Up to the end of the body's last line that is not blank.
fn body_length(rest: &str, indent: usize) -> usize {
    let (mut length, mut start) = (0, 0);
    for line in rest.split('\n') {
        let code = line.trim_ascii_start();
        let own_indent = line.len() - code.len();
        if start == 0
            || !code.is_empty() && (own_indent > indent || own_indent == indent && code.starts_with(['}', ')']))
        {
            length = start + line.len();
        } else if !code.is_empty() {
            break;
        }
        start += line.len() + 1;
    }
    length
}
