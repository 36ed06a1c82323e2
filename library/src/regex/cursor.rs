//! Reads a Java pattern one character at a time, with quotation and comments already dealt with.

/// The bits of `java.util.regex.Pattern`'s flags.
pub(super) mod flag {
    pub(in crate::regex) const UNIX_LINES: i32 = 1;
    pub(in crate::regex) const CASE_INSENSITIVE: i32 = 2;
    pub(in crate::regex) const COMMENTS: i32 = 4;
    pub(in crate::regex) const MULTILINE: i32 = 8;
    pub(in crate::regex) const LITERAL: i32 = 16;
    pub(in crate::regex) const DOTALL: i32 = 32;
    pub(in crate::regex) const UNICODE_CASE: i32 = 64;
    pub(in crate::regex) const UNICODE_CLASSES: i32 = 256;
}

/// The most bytes of a pattern, as it is written and as it is translated. Nothing can stop it from being compiled.
const MAX_BYTES: usize = 4 << 20;

/// What is wrong with a pattern, in the terms of a `PatternSyntaxException`.
#[derive(Debug)]
pub(crate) struct Fault {
    pub(crate) index: i32,
    pub(crate) description: String,
}

pub(super) fn check_size(bytes: usize) -> Result<(), Fault> {
    let fault = || Fault { index: -1, description: "Riser does not support a pattern this long".to_string() };
    if bytes <= MAX_BYTES { Ok(()) } else { Err(fault()) }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Token {
    /// A character that may have a meaning of its own.
    Plain(char),
    /// A character from between `\Q` and `\E`.
    Quoted(char),
}

pub(super) struct Cursor {
    tokens: Vec<Token>,
    at: usize,
    pub(super) flags: i32,
}

impl Cursor {
    pub(super) fn new(pattern: &str, flags: i32) -> Result<Self, Fault> {
        check_size(pattern.len())?;
        let mut tokens = Vec::new();
        let mut rest = pattern;
        if flags & flag::LITERAL != 0 {
            tokens.extend(std::mem::take(&mut rest).chars().map(Token::Quoted));
        }
        while let Some(first) = rest.chars().next() {
            if let Some(opened) = rest.strip_prefix(r"\Q") {
                let (quoted, after) = opened.split_once(r"\E").unwrap_or((opened, ""));
                tokens.extend(quoted.chars().map(Token::Quoted));
                rest = after;
            } else {
                let mut chars = rest.chars();
                tokens.extend(chars.by_ref().take(if first == '\\' { 2 } else { 1 }).map(Token::Plain));
                rest = chars.as_str();
            }
        }
        let implied = if flags & flag::UNICODE_CLASSES != 0 { flag::UNICODE_CASE } else { 0 };
        Ok(Self { tokens, at: 0, flags: flags | implied })
    }

    pub(super) fn has(&self, flag: i32) -> bool {
        self.flags & flag != 0
    }

    /// A fault at the character that was read last.
    pub(super) fn fault(&self, description: impl Into<String>) -> Fault {
        Fault { index: self.at as i32 - 1, description: description.into() }
    }

    /// A fault at the character before the one that was read last.
    pub(super) fn fault_before(&self, description: impl Into<String>) -> Fault {
        Fault { index: self.at as i32 - 2, description: description.into() }
    }

    /// A fault at the character that would be read next.
    pub(super) fn fault_ahead(&self, description: impl Into<String>) -> Fault {
        Fault { index: self.at as i32, description: description.into() }
    }

    /// The character `distance` ahead, unless it is quoted.
    pub(super) fn ahead(&self, distance: usize) -> Option<char> {
        match self.tokens.get(self.at + distance)? {
            Token::Plain(c) => Some(*c),
            Token::Quoted(_) => None,
        }
    }

    /// The very next character, even if it is a space that `COMMENTS` would skip.
    pub(super) fn take_if(&mut self, wanted: impl Fn(char) -> bool) -> Option<char> {
        let found = self.ahead(0).filter(|c| wanted(*c))?;
        self.at += 1;
        Some(found)
    }

    pub(super) fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> String {
        std::iter::from_fn(|| self.take_if(&wanted)).collect()
    }

    pub(super) fn eat(&mut self, wanted: char) -> bool {
        self.skip_comments();
        self.take_if(|c| c == wanted).is_some()
    }

    pub(super) fn next(&mut self) -> Option<Token> {
        self.skip_comments();
        let token = *self.tokens.get(self.at)?;
        self.at += 1;
        Some(token)
    }

    fn skip_comments(&mut self) {
        while self.has(flag::COMMENTS) {
            match self.take_if(|c| c == '#' || c == ' ' || ('\t'..='\r').contains(&c)) {
                Some('#') => drop(self.take_while(|c| c != '\n' && c != '\r')),
                Some(_) => {}
                None => break,
            }
        }
    }
}
