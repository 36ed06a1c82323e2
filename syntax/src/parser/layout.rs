//! What line breaks mean. The parser is always in a region: the file, a pair of brackets, or an indented block.
//! Given the region and the tokens on either side, a line break separates statements (`Newline`), opens a block
//! (`Indent`), closes the current one (`Outdent`), or is mere space.

use super::Parser;
use crate::known;
use crate::lexer::chars::is_operator_char;
use crate::lexer::{Gap, Kind, Token};

#[derive(Clone, Copy)]
pub(super) struct Region {
    /// The indentation of the region's statements.
    width: u16,
    /// Whether line breaks can separate statements.
    pub(super) separates: bool,
    /// Set if less indentation ends the region.
    block: Option<IndentedBlock>,
}

#[derive(Clone, Copy)]
struct IndentedBlock {
    first_token: usize,
    outer_width: u16,
    /// Whether the region around it is an indented block too.
    is_nested: bool,
}

impl Region {
    pub(super) fn file(first: &Token) -> Region {
        Region { width: first.indent, separates: true, block: None }
    }
}

impl Parser<'_> {
    /// Sets `self.kind`, after a change of position or region.
    #[inline]
    pub(super) fn read_layout(&mut self) {
        let token = self.token();
        self.kind = if token.starts_line() { self.meaning_of_break() } else { token.kind };
    }

    fn meaning_of_break(&self) -> Kind {
        let (previous, next) = (self.previous().kind, self.token());
        if self.break_is_spent || next.kind == Kind::EndOfFile {
            return next.kind;
        }
        if self.region.block.is_some_and(|block| self.leaves(block)) {
            return Kind::Outdent;
        }
        let deeper = next.indent > self.region.width;
        if !self.after_outdent && previous.opens_indentation() && !next.kind.is_closer() {
            // The cases of a `match` or `catch` need not be indented.
            let level_cases = matches!(previous, Kind::Match | Kind::Catch) && next.kind == Kind::Case;
            if deeper || level_cases {
                return Kind::Indent;
            }
        }
        let separates = self.region.separates
            && (self.after_outdent || previous.ends_statement())
            && next.kind.starts_statement()
            && !self.is_leading_infix(self.at)
            && !(deeper && self.continues_with_arguments());
        if separates { Kind::Newline } else { next.kind }
    }

    fn leaves(&self, block: IndentedBlock) -> bool {
        let next = self.token();
        if next.indent == self.region.width {
            let follows_match = matches!(self.tokens[block.first_token - 1].kind, Kind::Match | Kind::Catch);
            let starts_statement = || {
                (self.after_outdent || self.previous().kind.ends_statement())
                    && next.kind.starts_statement()
                    && !self.is_leading_infix(self.at)
            };
            return (self.region.width <= block.outer_width || follows_match && starts_statement())
                && self.tokens[block.first_token].kind == Kind::Case
                && next.kind != Kind::Case;
        }
        next.indent < self.region.width
            && (self.after_outdent || !self.previous().kind.continues_statement())
            && !(next.indent > block.outer_width && self.is_leading_infix(self.at) && !self.aligns_outside(block))
    }

    /// Whether an indented line that starts with a bracket goes on with the line before.
    fn continues_with_arguments(&self) -> bool {
        let next = self.token();
        next.kind.is_opener()
            && next.gap == Gap::LineBreak
            && !self.after_outdent
            && self.token_at(self.after_group(self.at)).kind != Kind::LeftArrow
    }

    /// Whether the token at `index`, which starts a line, is an operator that continues the line before.
    pub(super) fn is_leading_infix(&self, index: usize) -> bool {
        let (operator, operand) = (self.token_at(index), self.token_at(index + 1));
        let is_prefix = matches!(operand.name, known::PLUS | known::MINUS | known::BANG | known::TILDE);
        operator.gap == Gap::LineBreak
            && operand.start > operator.end
            && operand.kind.starts_expr()
            && (self.is_symbolic(operator) || self.is_backquoted(operator))
            && (!self.is_symbolic(operand) || is_prefix || self.text_of(operand) == "???")
            && (!operand.starts_line() || (operand.gap == Gap::LineBreak && operand.indent >= operator.indent))
            && !(operand.starts_line() && self.text_of(operator) == "???")
    }

    pub(super) fn is_symbolic(&self, token: &Token) -> bool {
        token.kind == Kind::Ident && self.text_of(token).ends_with(is_operator_char)
    }

    /// Passes a line break without giving it a meaning.
    pub(super) fn skip_break(&mut self) {
        if matches!(self.kind, Kind::Newline | Kind::Indent) {
            self.break_is_spent = true;
            self.read_layout();
        }
    }

    /// Passes a single line break if a token of this kind follows, and says whether that token is next.
    pub(super) fn continues_with(&mut self, kind: Kind) -> bool {
        if self.kind == Kind::Newline && self.token().kind == kind && self.token().gap == Gap::LineBreak {
            self.skip_break();
        }
        self.kind == kind
    }

    /// Passes semicolons and separating line breaks, and says whether there were any.
    pub(super) fn skip_separators(&mut self) -> bool {
        let mut found = false;
        loop {
            match self.kind {
                Kind::Semicolon => _ = self.bump(),
                Kind::Newline => self.skip_break(),
                _ => return found,
            }
            found = true;
        }
    }

    /// Lets a deeper line open a block here, where the last token alone does not: after `if (condition)`, say.
    pub(super) fn allow_indent(&mut self) {
        let next = self.token();
        if self.is_deeper_than_region(self.at) && next.kind.starts_statement() {
            self.kind = Kind::Indent;
        } else {
            self.skip_break();
        }
    }

    /// Whether the token at `index` starts a line that is deeper than the region, or than the line before.
    pub(super) fn is_indented(&self, index: usize) -> bool {
        let (previous, next) = (self.token_at(index - 1), self.token_at(index));
        next.starts_line() && next.indent > self.region.width.min(previous.indent)
    }

    pub(super) fn is_deeper_than_region(&self, index: usize) -> bool {
        self.token_at(index).starts_line() && self.token_at(index).indent > self.region.width
    }

    pub(super) fn is_in_indented_block(&self) -> bool {
        self.region.block.is_some()
    }

    fn within<T>(&mut self, region: Region, parse: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.region, region);
        self.read_layout();
        let result = parse(self);
        self.region = outer;
        self.read_layout();
        result
    }

    /// Parses with line breaks as mere space, as between `case` and `=>`.
    pub(super) fn ignoring_breaks<T>(&mut self, parse: impl FnOnce(&mut Self) -> T) -> T {
        self.within(Region { separates: false, block: None, ..self.region }, parse)
    }

    /// Parses with line breaks as separators, even inside parentheses.
    pub(super) fn heeding_breaks<T>(&mut self, parse: impl FnOnce(&mut Self) -> T) -> T {
        self.within(Region { separates: true, ..self.region }, parse)
    }

    /// Parses what stands between the bracket here and its closer, and passes both.
    pub(super) fn enclosed<T>(&mut self, parse: impl FnOnce(&mut Self) -> T) -> T {
        let closer = self.token().last as usize;
        let separates = self.token().kind == Kind::OpenBrace;
        let mut first_line = self.at + 1;
        while separates && first_line < closer && !self.tokens[first_line].starts_line() {
            first_line = self.after_group(first_line);
        }
        let first_line = self.token_at(first_line);
        let width = if first_line.starts_line() { first_line.indent } else { self.region.width };
        let outer = std::mem::replace(&mut self.region, Region { width, separates, block: None });
        self.bump();
        let result = parse(self);
        if self.at != closer {
            self.expected(&format!("`{}`", self.text_of(&self.tokens[closer])));
        }
        self.region = outer;
        self.jump(closer + 1);
        result
    }

    /// Parses the indented block that starts here. It also ends, on any line, at a token that `parse` leaves.
    pub(super) fn indented<T>(&mut self, parse: impl FnOnce(&mut Self) -> T) -> T {
        let block = IndentedBlock {
            first_token: self.at,
            outer_width: self.region.width,
            is_nested: self.region.block.is_some(),
        };
        self.check_tabs(self.at - 1);
        self.break_is_spent = true;
        let result = self.within(Region { width: self.token().indent, separates: true, block: Some(block) }, |p| {
            let result = parse(p);
            if p.kind == Kind::Outdent {
                p.check_alignment(block);
            }
            (p.break_is_spent, p.after_outdent) = (false, true);
            result
        });
        if self.at == block.first_token {
            self.break_is_spent = true;
            self.read_layout();
        }
        result
    }

    /// Parses a block in braces or an indented one, whichever starts here.
    pub(super) fn braced_or_indented<T>(&mut self, parse: impl FnOnce(&mut Self) -> T) -> T {
        if self.kind == Kind::Indent { self.indented(parse) } else { self.enclosed(parse) }
    }

    fn check_alignment(&mut self, block: IndentedBlock) {
        let next = self.token();
        if block.is_nested
            && next.indent > block.outer_width
            && next.indent != self.region.width
            && next.kind.starts_statement()
            && !self.aligns_outside(block)
        {
            self.error_here("this line is indented less than the block before it, but more than the one around that");
        }
    }

    /// Whether the next token lines up with a line of the statement that `block` is part of.
    fn aligns_outside(&self, block: IndentedBlock) -> bool {
        let lines = self.tokens[..block.first_token].iter().rev().filter(|token| token.starts_line());
        lines.take_while(|line| line.indent > block.outer_width).any(|line| line.indent == self.token().indent)
    }

    /// Checks that a statement of an indented block starts with the same characters as the block.
    pub(super) fn check_statement_indentation(&mut self) {
        if let Some(block) = self.region.block
            && self.token().starts_line()
        {
            self.check_tabs(block.first_token);
        }
    }

    fn check_tabs(&mut self, earlier: usize) {
        let margin = |token: &Token| {
            let before = &self.text.as_bytes()[..token.start as usize];
            let line = before.rsplit(|&byte| byte == b'\n').next().unwrap_or_default();
            line.iter().take_while(|byte| matches!(byte, b' ' | b'\t'))
        };
        if self.has_tabs && margin(&self.tokens[earlier]).zip(margin(self.token())).any(|(a, b)| a != b) {
            self.error_here("this line and an earlier one mix tabs and spaces, so neither is indented further");
        }
    }

    /// Skips the rest of a statement that has an error.
    pub(super) fn skip_statement(&mut self) {
        loop {
            let next = self.token();
            if next.kind.is_closer() || next.kind == Kind::EndOfFile {
                return;
            }
            self.jump(self.after_group(self.at));
            let next = self.token();
            let outside = next.indent < self.region.width;
            let starts_next = next.indent == self.region.width && next.kind.starts_statement();
            if next.starts_line() && (outside || starts_next) {
                self.after_outdent = true;
                return self.read_layout();
            }
        }
    }
}
