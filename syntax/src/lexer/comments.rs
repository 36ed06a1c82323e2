//! Comments, and the `//> using` directives among them.

use super::{Gap, Lexer};
use crate::Diagnostic;
use crate::ast::Directive;

impl Lexer<'_> {
    pub(super) fn skip_script_header(&mut self) {
        if self.text.starts_with("#!") {
            self.skip_to_line_end();
        }
    }

    pub(super) fn line_comment(&mut self) {
        let start = self.at;
        self.skip_to_line_end();
        // Directives count only before the first line of code.
        if self.tokens.is_empty()
            && let Some(comment) = self.text[start..self.at].strip_prefix("//>")
            && let [using, key, values @ ..] = &directive_words(comment)[..]
            && *using == "using"
        {
            let values = values.iter().map(|&value| value.to_owned()).collect();
            self.directives.push(Directive { key: (*key).to_owned(), values, span: self.span_from(start) });
        }
    }

    pub(super) fn block_comment(&mut self) {
        let start = self.at;
        self.at += 2;
        let opener = self.span_from(start);
        let mut depth = 1;
        while depth > 0 {
            self.skip_bytes(|byte| !matches!(byte, b'*' | b'/' | b'\n'));
            match self.text.as_bytes()[self.at..] {
                [] => return self.report(Diagnostic::error(opener, "this comment is never closed")),
                [b'*', b'/', ..] => (depth, self.at) = (depth - 1, self.at + 2),
                [b'/', b'*', ..] => (depth, self.at) = (depth + 1, self.at + 2),
                [b'\n', ..] if self.gap == Gap::SameLine => self.line_break(),
                _ => self.at += 1,
            }
        }
    }
}

/// Splits at spaces, and at commas before spaces, outside double quotes.
fn directive_words(mut rest: &str) -> Vec<&str> {
    let mut words = Vec::new();
    loop {
        rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == ',');
        if rest.is_empty() || rest.starts_with("//") {
            return words;
        }
        let word;
        (word, rest) = match rest.strip_prefix('"') {
            Some(quoted) => quoted.split_once('"').unwrap_or((quoted, "")),
            None => {
                let (word, rest) = rest.split_once(char::is_whitespace).unwrap_or((rest, ""));
                (word.trim_end_matches(','), rest)
            }
        };
        words.push(word);
    }
}
