//! Text to tokens, a whole file at a time. Each token records its line's indentation and whether a line break comes
//! before it, and brackets come out balanced whatever the input. Literals are only delimited here; the parser works
//! out their values.

mod brackets;
pub(crate) mod chars;
mod comments;
mod deferring;
mod quoted;
mod skimming;
mod token;

use brackets::OpenBracket;
use chars::{describe_stray, is_identifier_part, is_letter, is_operator_char};
use deferring::OpenMethod;
pub(crate) use token::{Gap, Kind, Token};

use crate::ast::{Directive, UnreadDef, UnreadKind};
use crate::{Diagnostic, FileId, Name, Names, Span, known};

const TAB_WIDTH: u16 = 8;
/// A little under the average for Scala, so that the list of tokens seldom has to grow.
const BYTES_PER_TOKEN: usize = 4;
/// Enough for most of the pieces in which the library is read.
const SIGNATURE_TOKENS: usize = 96;

pub(crate) struct Lexed {
    /// Ends with [`Kind::EndOfFile`].
    pub(crate) tokens: Vec<Token>,
    pub(crate) directives: Vec<Directive>,
    pub(crate) errors: Vec<Diagnostic>,
    /// What the [`Kind::Unread`] tokens stand for, in order.
    pub(crate) unread: Vec<UnreadDef>,
}

/// What to make of a text.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Extent {
    Whole,
    /// All but the definitions that can wait until their names are asked for, and the bodies of methods that have
    /// result types.
    Signatures,
    /// One of those definitions, up to the end of the text, and again without the parts that can wait.
    Definition {
        start: u32,
        indent: u16,
        kind: UnreadKind,
    },
    /// One of those bodies, from its `=` to the end of the text.
    Body {
        start: u32,
        indent: u16,
    },
}

pub(crate) fn lex(file: FileId, text: &str, extent: Extent, names: &mut Names) -> Lexed {
    let (at, capacity) = match extent {
        Extent::Whole => (0, text.len() / BYTES_PER_TOKEN + 1),
        Extent::Signatures => (0, SIGNATURE_TOKENS),
        Extent::Definition { start, .. } | Extent::Body { start, .. } => (start as usize, SIGNATURE_TOKENS),
    };
    let mut lexer = Lexer {
        file,
        text,
        names,
        at,
        extent,
        method: None,
        gap: Gap::LineBreak,
        indent: 0,
        tokens: Vec::with_capacity(capacity),
        member_indent: skimming::member_indent(extent),
        unread: Vec::new(),
        open: Vec::new(),
        misaligned_brace: None,
        directives: Vec::new(),
        errors: Vec::new(),
    };
    lexer.run();
    Lexed { tokens: lexer.tokens, directives: lexer.directives, errors: lexer.errors, unread: lexer.unread }
}

struct Lexer<'a> {
    file: FileId,
    text: &'a str,
    names: &'a mut Names,
    at: usize,
    extent: Extent,
    method: Option<OpenMethod>,
    /// The indentation of the members of the class that is being read, if they can be passed over.
    member_indent: Option<u16>,
    unread: Vec<UnreadDef>,
    /// What has been passed since the last token.
    gap: Gap,
    indent: u16,
    tokens: Vec<Token>,
    open: Vec<OpenBracket>,
    /// The first `{` whose `}` stands to the left of its line: the likely culprit if a brace proves to be missing.
    misaligned_brace: Option<usize>,
    directives: Vec<Directive>,
    errors: Vec<Diagnostic>,
}

impl<'a> Lexer<'a> {
    fn run(&mut self) {
        if let Extent::Body { indent, .. } | Extent::Definition { indent, .. } = self.extent {
            self.indent = indent;
        } else {
            self.skip_script_header();
            self.measure_indentation();
        }
        while let Some(&byte) = self.text.as_bytes().get(self.at) {
            match byte {
                b' ' | b'\t' | b'\r' | b'\x0C' => self.at += 1,
                b'\n' => {
                    self.line_break();
                    self.skim();
                }
                b'a'..=b'z' | b'A'..=b'Z' | b'_' | b'$' => self.word(),
                b'0'..=b'9' => self.number(),
                b'.' if self.byte(1).is_ascii_digit() => self.number(),
                b'.' => self.single(Kind::Dot),
                b',' => self.single(Kind::Comma),
                b';' => self.single(Kind::Semicolon),
                b'(' => self.open_bracket(Kind::OpenParen, None),
                b'[' => self.open_bracket(Kind::OpenBracket, None),
                b'{' => self.open_bracket(Kind::OpenBrace, None),
                b')' => self.close_bracket(Kind::CloseParen),
                b']' => self.close_bracket(Kind::CloseBracket),
                b'}' => self.close_bracket(Kind::CloseBrace),
                b'"' => self.string(),
                b'\'' => self.single_quote(),
                b'`' => self.backquoted(),
                b'/' if self.byte(1) == b'/' => self.line_comment(),
                b'/' if self.byte(1) == b'*' => self.block_comment(),
                _ => match self.char() {
                    c if is_operator_char(c) => self.operator(),
                    c if is_letter(c) => self.word(),
                    c => self.stray(c),
                },
            }
        }
        self.fuse_end_marker();
        self.close_all_brackets();
        (self.gap, self.indent) = (Gap::LineBreak, 0);
        self.push(Kind::EndOfFile, self.at);
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    /// The byte `ahead` of the current one, or 0 past the end.
    fn byte(&self, ahead: usize) -> u8 {
        self.text.as_bytes().get(self.at + ahead).copied().unwrap_or(0)
    }

    fn char(&self) -> char {
        match self.byte(0) {
            byte if byte.is_ascii() => byte.into(),
            _ => self.rest().chars().next().unwrap_or('\0'),
        }
    }

    fn skip_bytes(&mut self, wanted: impl Fn(u8) -> bool) {
        self.at += self.text.as_bytes()[self.at..].iter().take_while(|&&byte| wanted(byte)).count();
    }

    fn skip_to_line_end(&mut self) {
        self.at = skimming::line_end(self.text.as_bytes(), self.at);
    }

    fn span_from(&self, start: usize) -> Span {
        Span::new(self.file, start as u32, self.at as u32)
    }

    fn error(&mut self, start: usize, message: impl Into<String>) {
        self.report(Diagnostic::error(self.span_from(start), message));
    }

    /// Keeps one error for each kind of mistake, since a pasted file has the same one on every line.
    fn report(&mut self, error: Diagnostic) {
        const MAX_ERRORS: usize = 10;
        if self.errors.len() < MAX_ERRORS && self.errors.iter().all(|earlier| earlier.message != error.message) {
            self.errors.push(error);
        }
    }

    fn push(&mut self, kind: Kind, start: usize) {
        self.push_named(kind, start, known::EMPTY);
    }

    fn push_named(&mut self, kind: Kind, start: usize, name: Name) {
        let gap = std::mem::replace(&mut self.gap, Gap::SameLine);
        let last = self.tokens.len() as u32;
        self.tokens.push(Token {
            kind,
            gap,
            indent: self.indent,
            start: start as u32,
            end: self.at as u32,
            name,
            last,
        });
    }

    fn single(&mut self, kind: Kind) {
        self.at += 1;
        self.push(kind, self.at - 1);
    }

    fn line_break(&mut self) {
        self.fuse_end_marker();
        self.at += 1;
        self.measure_indentation();
        self.gap = self.gap.max(if self.byte(0) == b'\n' { Gap::BlankLine } else { Gap::LineBreak });
    }

    fn measure_indentation(&mut self) {
        self.indent = 0;
        loop {
            self.indent = match self.byte(0) {
                b' ' => self.indent.saturating_add(1),
                b'\t' => (self.indent - self.indent % TAB_WIDTH).saturating_add(TAB_WIDTH),
                _ => return,
            };
            self.at += 1;
        }
    }

    /// Makes one token of a line like `end if`, whose keyword would otherwise affect the layout of the next line.
    fn fuse_end_marker(&mut self) {
        use Kind::*;
        if let [.., end, tag] = &mut self.tokens[..]
            && end.name == known::END
            && end.kind == Ident
            && end.starts_line()
            && !tag.starts_line()
            && self.text.as_bytes()[end.start as usize] != b'`'
            && matches!(tag.kind, Ident | If | While | For | Match | Try | New | This | Given | Val | Throw)
        {
            *end = Token { kind: EndMarker, end: tag.end, name: tag.name, ..*end };
            self.tokens.pop();
        }
    }

    fn word(&mut self) {
        let start = self.at;
        loop {
            self.skip_bytes(chars::is_word_byte);
            if self.byte(0).is_ascii() || !is_identifier_part(self.char()) {
                break;
            }
            self.at += self.char().len_utf8();
        }
        if self.at > start + 1 && self.text.as_bytes()[self.at - 1] == b'_' {
            self.skip_operator_chars();
        }
        let word = &self.text[start..self.at];
        match self.byte(0) {
            b'"' if Kind::of_word(word) == Kind::Ident => self.interpolation(start),
            b'{' if word == "$" => self.refuse_macro(start),
            _ => self.push_word(start),
        }
    }

    fn push_word(&mut self, start: usize) {
        let word = &self.text[start..self.at];
        let kind = Kind::of_word(word);
        let name = if kind == Kind::Ident { self.names.intern(word) } else { known::EMPTY };
        self.push_named(kind, start, name);
        if kind != Kind::Ident && matches!(self.extent, Extent::Signatures | Extent::Definition { .. }) {
            self.defer_body();
        }
    }

    fn skip_operator_chars(&mut self) {
        while is_operator_char(self.char()) && !(self.byte(0) == b'/' && matches!(self.byte(1), b'/' | b'*')) {
            self.at += self.char().len_utf8();
        }
    }

    fn operator(&mut self) {
        let start = self.at;
        if self.byte(0) == b'<' && self.starts_xml() {
            self.at += 1;
            self.report(Diagnostic::unsupported(self.span_from(start), "XML literals"));
            // XML has a lexical syntax of its own, so nothing that follows can be trusted.
            self.at = self.text.len();
            return;
        }
        self.skip_operator_chars();
        self.push_word(start);
    }

    /// Whether the `<` here touches a name and stands where an operand is due.
    fn starts_xml(&self) -> bool {
        let operand_is_due = match self.tokens.last() {
            Some(last) if self.gap == Gap::SameLine || self.is_in_parentheses() => !last.kind.ends_statement(),
            _ => true,
        };
        operand_is_due && (self.byte(1).is_ascii_alphabetic() || self.rest().starts_with("<!--"))
    }

    fn refuse_macro(&mut self, start: usize) {
        self.report(Diagnostic::unsupported(self.span_from(start), "macros (quotes and splices)"));
    }

    fn number(&mut self) {
        let start = self.at;
        let is_digit = |byte: u8| byte.is_ascii_digit() || byte == b'_';
        let mut kind = Kind::Integer;
        if self.byte(0) == b'0' && matches!(self.byte(1), b'x' | b'X' | b'b' | b'B') {
            self.at += 2;
            self.skip_bytes(|byte| byte.is_ascii_hexdigit() || byte == b'_');
        } else {
            self.skip_bytes(is_digit);
            if self.byte(0) == b'.' && self.byte(1).is_ascii_digit() {
                kind = Kind::Decimal;
                self.at += 1;
                self.skip_bytes(is_digit);
            }
            let sign = usize::from(matches!(self.byte(1), b'+' | b'-'));
            if matches!(self.byte(0), b'e' | b'E') && self.byte(1 + sign).is_ascii_digit() {
                kind = Kind::Decimal;
                self.at += 1 + sign;
                self.skip_bytes(is_digit);
            }
            if matches!(self.byte(0), b'f' | b'F' | b'd' | b'D') {
                kind = Kind::Decimal;
                self.at += 1;
            }
        }
        if kind == Kind::Integer && matches!(self.byte(0), b'l' | b'L') {
            self.at += 1;
        }
        self.push(kind, start);
    }

    fn stray(&mut self, c: char) {
        let start = self.at;
        self.at += c.len_utf8();
        self.error(start, describe_stray(c));
        // What a curly quote opens is text, not code.
        let line = self.rest().lines().next().unwrap_or("");
        if matches!(c, '“' | '„' | '‘')
            && let Some((length, closer)) = line.char_indices().find(|(_, c)| matches!(c, '”' | '“' | '’' | '"'))
        {
            self.at += length + closer.len_utf8();
        }
    }
}
