//! Everything in quotes: characters, strings, interpolations and backquoted names.

use super::chars::{is_identifier_part, is_letter};
use super::{Kind, Lexer};
use crate::{Diagnostic, Span};

const TRIPLE_QUOTE: &str = "\"\"\"";

/// How a string was opened, and where.
#[derive(Clone, Copy)]
pub(super) struct Quotes {
    triple: bool,
    start: u32,
}

impl Quotes {
    fn len(self) -> usize {
        if self.triple { TRIPLE_QUOTE.len() } else { 1 }
    }
}

/// Why the text of a string stopped.
#[derive(PartialEq)]
enum Stop {
    Quote,
    Dollar,
    Unclosed,
}

impl Lexer<'_> {
    pub(super) fn string(&mut self) {
        let start = self.at;
        let quotes = self.open_quotes();
        if self.skip_string_text(quotes, false) == Stop::Quote {
            self.at += quotes.len();
            self.push(if quotes.triple { Kind::MultilineString } else { Kind::String }, start);
        }
    }

    /// Lexes a string whose interpolator began at `start`.
    pub(super) fn interpolation(&mut self, start: usize) {
        let name = self.names.intern(&self.text[start..self.at]);
        self.push_named(Kind::Interpolator, start, name);
        let quotes = self.open_quotes();
        self.string_parts(quotes);
    }

    /// Lexes up to the end of an interpolated string, or up to a `${`, whose closing brace comes back here.
    pub(super) fn string_parts(&mut self, quotes: Quotes) {
        loop {
            let start = self.at;
            let stop = self.skip_string_text(quotes, true);
            self.push(Kind::StringPart, start);
            match stop {
                Stop::Quote => return self.at += quotes.len(),
                Stop::Unclosed => return,
                Stop::Dollar => self.at += 1,
            }
            let start = self.at;
            if self.byte(0) == b'{' {
                return self.open_bracket(Kind::OpenBrace, Some(quotes));
            } else if is_letter(self.char()) {
                self.at += self.rest().find(|c| c == '$' || !is_identifier_part(c)).unwrap_or(self.rest().len());
                self.push_word(start);
            } else {
                self.error(start - 1, "`$` must be followed by a name or `{`; write `$$` for a dollar sign");
            }
        }
    }

    fn open_quotes(&mut self) -> Quotes {
        let quotes = Quotes { triple: self.rest().starts_with(TRIPLE_QUOTE), start: self.at as u32 };
        self.at += quotes.len();
        quotes
    }

    fn skip_string_text(&mut self, quotes: Quotes, interpolated: bool) -> Stop {
        loop {
            self.skip_bytes(|byte| !matches!(byte, b'"' | b'\\' | b'$' | b'\n'));
            match self.text.as_bytes()[self.at..] {
                [] => break,
                [b'\n', ..] if !quotes.triple => break,
                [b'\\', b'\\' | b'"', ..] if !quotes.triple => self.at += 2,
                [b'"', ..] if !quotes.triple => return Stop::Quote,
                // Of a longer run of quotes, the last three close the string.
                [b'"', b'"', b'"', ..] if self.byte(3) != b'"' => return Stop::Quote,
                [b'$', b'$' | b'"', ..] if interpolated => self.at += 2,
                [b'$', ..] if interpolated => return Stop::Dollar,
                _ => self.at += 1,
            }
        }
        let opener = Span::new(self.file, quotes.start, quotes.start + quotes.len() as u32);
        self.report(Diagnostic::error(opener, "this string is never closed"));
        Stop::Unclosed
    }

    pub(super) fn single_quote(&mut self) {
        let start = self.at;
        self.at += 1;
        let first = self.char();
        let mut end = first.len_utf8();
        if first == '\\' && self.byte(1).is_ascii_graphic() {
            end = 2 + self.rest()[2..].bytes().take_while(u8::is_ascii_alphanumeric).count();
        }
        if first != '\n' && self.byte(end) == b'\'' {
            self.at += end + 1;
            return self.push(Kind::Char, start);
        }
        let line = self.rest().lines().next().unwrap_or("");
        let after_macro = self.errors.iter().any(|error| error.message.starts_with("macros"));
        if matches!(first, '{' | '[') || (after_macro && is_letter(first)) {
            self.refuse_macro(start);
        } else if let Some(length) = line.find('\'').filter(|&length| !line[..length].ends_with([' ', '('])) {
            self.at += length + 1;
            self.error(start, "single quotes hold exactly one character; a string takes double quotes");
        } else if is_letter(first) {
            self.report(Diagnostic::unsupported(self.span_from(start), "symbol literals and quoted names"));
        } else {
            self.error(start, "this character literal is never closed");
        }
    }

    pub(super) fn backquoted(&mut self) {
        let start = self.at;
        self.at += 1;
        self.skip_bytes(|byte| byte != b'`' && byte != b'\n');
        if self.byte(0) != b'`' {
            return self.error(start, "this backquote is never closed");
        }
        let name = &self.text[start + 1..self.at];
        self.at += 1;
        if name.is_empty() {
            return self.error(start, "backquotes must hold a name");
        }
        let name = self.names.intern(name);
        self.push_named(Kind::Ident, start, name);
    }
}
