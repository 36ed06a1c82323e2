//! Passing over whole definitions of the library, noting only their names.
//!
//! A definition is found by layout, as a method's body is. The members of a class are those that stand one step
//! further in than the class does. Whatever is not recognized here is lexed as usual, so that is never a mistake.

use super::chars::{is_operator_char, is_word_byte};
use super::{Extent, Kind, Lexer};
use crate::Span;
use crate::ast::{UnreadDef, UnreadKind};

const INDENT: u16 = 2;

/// Where the members stand in a text that is one class. An enum's cases are needed with the enum.
pub(super) fn member_indent(extent: Extent) -> Option<u16> {
    match extent {
        Extent::Definition { indent, kind: UnreadKind::Class | UnreadKind::Object, .. } => Some(indent + INDENT),
        _ => None,
    }
}

impl Lexer<'_> {
    /// At the start of a line, makes one token of the definitions here that can wait.
    pub(super) fn skim(&mut self) {
        let is_top_level = self.extent == Extent::Signatures && self.indent == 0;
        if is_top_level && self.byte(0) != b'\n' {
            self.member_indent = self.rest().starts_with("package object ").then_some(INDENT);
        }
        if (is_top_level || self.member_indent == Some(self.indent)) && self.open.is_empty() {
            self.pass_definitions(is_top_level);
        }
    }

    fn pass_definitions(&mut self, is_top_level: bool) {
        let (text, first, indent) = (self.text.as_bytes(), self.at, self.indent);
        // The other top-level definitions are members of an object that their file has for them.
        let can_wait = |head: &Head| {
            !is_top_level || !head.is_implicit && !matches!(head.kind, UnreadKind::Method | UnreadKind::Type)
        };
        let mut next = Some(first);
        while let Some(start) = next {
            if self.at > first && matches!(text[start..], [b'/', b'/' | b'*', ..]) {
                next = lines_of(text, start, indent).next;
                continue;
            }
            let Some(Head { name, kind, is_implicit }) = Head::at(text, start).filter(can_wait) else { break };
            let lines = lines_of(text, name.end, indent);
            let (name, span) =
                (self.names.intern(&self.text[name]), Span::new(self.file, start as u32, lines.end as u32));
            self.unread.push(UnreadDef { name, kind, is_implicit, indent, span });
            (self.at, next) = (lines.end, lines.next);
        }
        if self.at > first {
            self.method = None;
            self.push(Kind::Unread, first);
        }
    }
}

/// A definition, up to its name.
struct Head {
    name: std::ops::Range<usize>,
    kind: UnreadKind,
    is_implicit: bool,
}

impl Head {
    fn at(text: &[u8], mut at: usize) -> Option<Head> {
        let mut is_implicit = false;
        let kind = loop {
            let start = at;
            at = skip(text, start + 1, is_word_byte);
            match text.get(start..at)? {
                b"def" => break UnreadKind::Method,
                b"type" => break UnreadKind::Type,
                b"class" | b"trait" => break UnreadKind::Class,
                b"object" => break UnreadKind::Object,
                b"enum" => break UnreadKind::Enum,
                b"implicit" => is_implicit = true,
                b"private" | b"protected" if text.get(at) == Some(&b'[') => at = skip(text, at, |byte| byte != b' '),
                b"override" | b"final" | b"private" | b"protected" | b"abstract" | b"sealed" | b"case" => {}
                b"inline" | b"transparent" | b"infix" | b"opaque" | b"open" => {}
                [b'@', ..] => at = after_annotation(text, at),
                _ => return None,
            }
            at = skip(text, at, |byte| byte == b' ' || byte == b'\n');
        };
        let is_operator = |byte: u8| byte.is_ascii() && is_operator_char(byte.into());
        let start = skip(text, at, |byte| byte == b' ');
        let name = match skip(text, start, is_word_byte) {
            _ if text.get(start) == Some(&b'`') => start + 1..skip(text, start + 1, |byte| byte != b'`'),
            end if end == start || text[end - 1] == b'_' => start..skip(text, end, is_operator),
            end => start..end,
        };
        let is_whole = !name.is_empty() && text.get(name.end).is_none_or(u8::is_ascii);
        (is_whole && text[name.clone()] != *b"this").then_some(Head { name, kind, is_implicit })
    }
}

/// From within the name of an annotation to the space after its arguments.
fn after_annotation(text: &[u8], at: usize) -> usize {
    let (mut depth, mut in_string, mut is_escaped) = (0, false, false);
    skip(text, at, |byte| {
        match byte {
            _ if is_escaped => is_escaped = false,
            b'\\' => is_escaped = true,
            b'"' => in_string = !in_string,
            b'(' | b'[' if !in_string => depth += 1,
            b')' | b']' if !in_string => depth -= 1,
            _ => {}
        }
        depth > 0 || !byte.is_ascii_whitespace()
    })
}

fn skip(text: &[u8], mut at: usize, mut wanted: impl FnMut(u8) -> bool) -> usize {
    while at < text.len() && wanted(text[at]) {
        at += 1;
    }
    at
}

pub(super) fn line_end(text: &[u8], at: usize) -> usize {
    memchr::memchr(b'\n', &text[at..]).map_or(text.len(), |length| at + length)
}

/// The extent of a statement.
pub(super) struct Lines {
    /// The end of its last line that is not blank.
    pub(super) end: usize,
    /// The start of the next statement, if that is indented as much.
    next: Option<usize>,
}

/// The line that `at` is in, and those below that are indented further or that start by closing a bracket.
pub(super) fn lines_of(text: &[u8], at: usize, indent: u16) -> Lines {
    let mut end = line_end(text, at);
    let mut line = end + 1;
    loop {
        let limit = line + usize::from(indent);
        let code = skip(text, line, |byte| byte == b' ');
        match text.get(code) {
            None => return Lines { end, next: None },
            Some(b'\n') => line = code + 1,
            Some(first) if code > limit || code == limit && matches!(first, b')' | b']' | b'}') => {
                end = line_end(text, code);
                line = end + 1;
            }
            Some(_) => return Lines { end, next: (code == limit).then_some(code) },
        }
    }
}
