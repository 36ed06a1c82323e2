//! Definitions that have been found by their layout, and not parsed.

use crate::{Name, Span};

/// Neighbouring definitions that [`parse_signatures`](crate::parse_signatures) has left for
/// [`parse_unread`](crate::parse_unread).
#[derive(Clone, Debug)]
pub struct Unread {
    pub definitions: Vec<UnreadDef>,
    pub span: Span,
}

/// What the first line of a definition says.
#[derive(Clone, Copy, Debug)]
pub struct UnreadDef {
    pub name: Name,
    pub kind: UnreadKind,
    pub is_implicit: bool,
    pub indent: u16,
    /// All of it, from its first annotation or modifier on.
    pub span: Span,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum UnreadKind {
    Method,
    Type,
    /// A class or a trait.
    Class,
    Object,
    Enum,
}

impl UnreadDef {
    /// Whether this may be a method that a subclass has to implement. `text` is its whole file.
    pub fn may_be_abstract(&self, text: &str) -> bool {
        let own = &text.as_bytes()[self.span.start as usize..self.span.end as usize];
        let mut depth = 0;
        let starts_body = |around: &[u8]| {
            match around[1] {
                b'(' | b'[' | b'{' => depth += 1,
                b')' | b']' | b'}' => depth -= 1,
                _ => {}
            }
            depth == 0 && matches!(around, b" = " | b" =\n")
        };
        self.kind == UnreadKind::Method && (own.starts_with(b"abstract ") || !own.windows(3).any(starts_body))
    }
}
