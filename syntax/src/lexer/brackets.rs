//! Pairing brackets. A missing closer is supplied and a stray one dropped, so the parser can skip any group whole.

use super::quoted::Quotes;
use super::{Gap, Kind, Lexer};
use crate::{Diagnostic, Span};

pub(super) struct OpenBracket {
    token: usize,
    closer: Kind,
    /// For the brace of `${`, the string that goes on after it closes.
    string: Option<Quotes>,
}

impl Lexer<'_> {
    pub(super) fn open_bracket(&mut self, opener: Kind, string: Option<Quotes>) {
        let closer = match opener {
            Kind::OpenParen => Kind::CloseParen,
            Kind::OpenBracket => Kind::CloseBracket,
            _ => Kind::CloseBrace,
        };
        self.open.push(OpenBracket { token: self.tokens.len(), closer, string });
        self.single(opener);
    }

    pub(super) fn is_in_parentheses(&self) -> bool {
        self.open.last().is_some_and(|open| open.closer != Kind::CloseBrace)
    }

    pub(super) fn close_bracket(&mut self, closer: Kind) {
        /// How many unclosed brackets are likelier than one stray closer.
        const MAX_UNCLOSED: usize = 4;
        let start = self.at;
        self.at += 1;
        if !self.open.iter().rev().take(MAX_UNCLOSED).any(|open| open.closer == closer) {
            if self.errors.is_empty() {
                self.error(start, format!("this `{}` closes nothing", &self.text[start..self.at]));
            }
            return;
        }
        // A comma at the end of a line means nothing before a closer.
        if self.gap != Gap::SameLine {
            self.tokens.pop_if(|last| last.kind == Kind::Comma);
        }
        while let Some(open) = self.open.pop() {
            if open.closer != closer {
                self.report_unclosed(open.token);
                self.pair(&open, start);
                continue;
            }
            if closer == Kind::CloseBrace && self.gap != Gap::SameLine && self.indent < self.tokens[open.token].indent {
                self.misaligned_brace.get_or_insert(open.token);
            }
            self.pair(&open, start);
            if let Some(quotes) = open.string {
                self.string_parts(quotes);
            }
            return;
        }
    }

    pub(super) fn close_all_brackets(&mut self) {
        while let Some(open) = self.open.pop() {
            let culprit = self.misaligned_brace.filter(|&brace| open.closer == Kind::CloseBrace && brace > open.token);
            self.report_unclosed(culprit.unwrap_or(open.token));
            self.pair(&open, self.at);
        }
    }

    fn pair(&mut self, open: &OpenBracket, start: usize) {
        self.tokens[open.token].last = self.tokens.len() as u32;
        self.push(open.closer, start);
    }

    /// An earlier error, such as an unclosed string, has probably swallowed the closer.
    fn report_unclosed(&mut self, opener: usize) {
        if self.errors.is_empty() {
            let opener = self.tokens[opener];
            let message = format!("this `{}` is never closed", &self.text[opener.start as usize..opener.end as usize]);
            self.report(Diagnostic::error(Span::new(self.file, opener.start, opener.end), message));
        }
    }
}
