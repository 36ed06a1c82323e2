//! Tokens to trees, by recursive descent.
//!
//! This file is the cursor: the current token, errors, and the limits on depth. `layout` decides what line breaks
//! mean, and each other file parses one part of the grammar. After an error the parser stays quiet until the next
//! statement, so one mistake gives one message.

mod control;
mod definitions;
mod exprs;
mod givens;
mod imports;
mod infix;
mod layout;
mod literals;
mod modifiers;
mod operands;
mod params;
mod patterns;
mod statements;
mod templates;
mod types;

use layout::Region;

use crate::ast::{CompilationUnit, Directive, Expr, ExprKind, Ident, Param, Stat, Tree, UnreadDef};
use crate::lexer::{Extent, Kind, Token, lex};
use crate::{Diagnostic, FileId, Name, Names, Span, known};

/// How deeply the parser's own calls may nest. A pair of parentheses takes two levels.
const MAX_DEPTH: u32 = 600;
/// How tall a tree may grow. Chains such as `a + b + c` and `else if` are parsed by loops, but later stages recurse.
const MAX_HEIGHT: u32 = 5_000;
/// The size of the largest file, in MiB.
pub(crate) const MAX_SIZE: usize = 32;

/// Parses a file, adding its errors to `diagnostics`. Expressions are accepted at the top level, as scripts need.
pub fn parse(file: FileId, text: &str, names: &mut Names, diagnostics: &mut Vec<Diagnostic>) -> CompilationUnit {
    if text.len() > MAX_SIZE << 20 {
        let span = Span::new(file, 0, 0);
        diagnostics
            .push(Diagnostic::error(span, format!("this file is larger than {MAX_SIZE} MiB; split it into several")));
        return CompilationUnit { stats: Vec::new(), directives: Vec::new(), span };
    }
    parse_unit(file, text, Extent::Whole, names, diagnostics)
}

/// Parses a tidily indented file, leaving most definitions as [`Stat::Unread`], and the body of each method that has
/// a result type as [`ExprKind::Deferred`].
pub fn parse_signatures(
    file: FileId,
    text: &str,
    names: &mut Names,
    diagnostics: &mut Vec<Diagnostic>,
) -> CompilationUnit {
    parse_unit(file, text, Extent::Signatures, names, diagnostics)
}

/// Parses a definition as [`parse_signatures`] parses a file. `text` is its whole file.
pub fn parse_unread(def: &UnreadDef, text: &str, names: &mut Names, diagnostics: &mut Vec<Diagnostic>) -> Vec<Stat> {
    let extent = Extent::Definition { start: def.span.start, indent: def.indent, kind: def.kind };
    let rule = |parser: &mut Parser<'_>| parser.all_statements(statements::Scope::Template);
    run(def.span.file, &text[..def.span.end as usize], extent, names, diagnostics, rule).0
}

/// Parses a body if it was deferred. `text` is its whole file.
pub fn parse_deferred(body: &Expr, text: &str, names: &mut Names, diagnostics: &mut Vec<Diagnostic>) -> Expr {
    let (ExprKind::Deferred { indent }, Span { file, start, end, .. }) = (&body.kind, body.span) else {
        return body.clone();
    };
    let rule = |parser: &mut Parser<'_>| {
        parser.bump();
        let body = parser.expr();
        if parser.token().kind != Kind::EndOfFile {
            parser.expected("the end of the method");
        }
        body
    };
    run(file, &text[..end as usize], Extent::Body { start, indent: *indent }, names, diagnostics, rule).0
}

fn parse_unit(
    file: FileId,
    text: &str,
    extent: Extent,
    names: &mut Names,
    diagnostics: &mut Vec<Diagnostic>,
) -> CompilationUnit {
    let (stats, directives) =
        run(file, text, extent, names, diagnostics, |parser| parser.all_statements(statements::Scope::Package));
    CompilationUnit { stats, directives, span: Span::new(file, 0, text.len() as u32) }
}

fn run<T>(
    file: FileId,
    text: &str,
    extent: Extent,
    names: &mut Names,
    diagnostics: &mut Vec<Diagnostic>,
    rule: impl FnOnce(&mut Parser<'_>) -> T,
) -> (T, Vec<Directive>) {
    let lexed = lex(file, text, extent, names);
    let mut parser = Parser {
        file,
        text,
        has_tabs: extent == Extent::Whole && text.contains('\t'),
        names,
        region: Region::file(&lexed.tokens[0]),
        tokens: &lexed.tokens,
        unread: &lexed.unread,
        at: 0,
        kind: lexed.tokens[0].kind,
        break_is_spent: true,
        after_outdent: false,
        errors: Vec::new(),
        recovering: false,
        abandoned: false,
        depth: 0,
        height: 0,
        placeholders: Vec::new(),
        in_context_bound: false,
        fresh_names: 0,
        allows_postfix: lexed.directives.iter().any(enables_postfix),
    };
    let tree = rule(&mut parser);
    diagnostics.extend(lexed.directives.iter().filter_map(refuse_dependency));
    // The lexer drops what it cannot read, so the parser's complaints would be echoes of its errors.
    diagnostics.extend(if lexed.errors.is_empty() { parser.errors } else { lexed.errors });
    (tree, lexed.directives)
}

fn enables_postfix(directive: &Directive) -> bool {
    directive.values.iter().any(|value| value.starts_with("-language:") && value.contains("postfixOps"))
}

fn refuse_dependency(directive: &Directive) -> Option<Diagnostic> {
    let key = directive.key.as_str();
    matches!(key, "dep" | "deps" | "dependency" | "dependencies" | "lib" | "libs" | "jar" | "jars" | "toolkit")
        .then(|| Diagnostic::unsupported(directive.span, &format!("library dependencies (`//> using {key}`)")))
}

struct Parser<'a> {
    file: FileId,
    text: &'a str,
    has_tabs: bool,
    names: &'a mut Names,
    tokens: &'a [Token],
    unread: &'a [UnreadDef],
    /// The index of the next real token.
    at: usize,
    /// What comes next: that token's kind, or the meaning of the line break before it.
    kind: Kind,
    region: Region,
    /// The line break before the next token has been taken as a `Newline` or an `Indent`.
    break_is_spent: bool,
    /// An indented block has just closed, which ends a statement as a brace does.
    after_outdent: bool,
    errors: Vec<Diagnostic>,
    /// The current statement has an error already.
    recovering: bool,
    /// A limit was passed, and the rest of the file is skipped.
    abandoned: bool,
    depth: u32,
    /// An upper bound on the height of the trees made since the innermost [`Parser::nested`] began.
    height: u32,
    /// The `_`s that no enclosing expression has bound yet.
    placeholders: Vec<Param>,
    fresh_names: u32,
    allows_postfix: bool,
    /// There `as` names the given, and is not an infix type.
    in_context_bound: bool,
}

impl<'a> Parser<'a> {
    fn token(&self) -> &'a Token {
        &self.tokens[self.at]
    }

    /// The token at `index`, or the end of the file.
    fn token_at(&self, index: usize) -> &'a Token {
        &self.tokens[index.min(self.tokens.len() - 1)]
    }

    fn peek(&self, ahead: usize) -> &'a Token {
        self.token_at(self.at + ahead)
    }

    /// The index after the token at `index`, and after all that it encloses.
    fn after_group(&self, index: usize) -> usize {
        self.token_at(index).last as usize + 1
    }

    fn previous(&self) -> &'a Token {
        &self.tokens[self.at.saturating_sub(1)]
    }

    fn text_of(&self, token: &Token) -> &'a str {
        &self.text[token.start as usize..token.end as usize]
    }

    fn is_backquoted(&self, token: &Token) -> bool {
        self.text_of(token).starts_with('`')
    }

    /// Whether `token` is the soft keyword `name`.
    fn is_word(&self, token: &Token, name: Name) -> bool {
        token.kind == Kind::Ident && token.name == name && !self.is_backquoted(token)
    }

    fn at_word(&self, name: Name) -> bool {
        self.kind == Kind::Ident && self.is_word(self.token(), name)
    }

    /// Passes the next real token.
    fn bump(&mut self) -> &'a Token {
        let token = self.token();
        self.jump(self.at + 1);
        token
    }

    fn jump(&mut self, index: usize) {
        let end = self.tokens.len() - 1;
        self.at = if self.abandoned { end } else { index.min(end) };
        (self.break_is_spent, self.after_outdent) = (false, false);
        self.read_layout();
    }

    fn eat(&mut self, kind: Kind) -> bool {
        let found = self.kind == kind;
        if found {
            self.bump();
        }
        found
    }

    fn eat_word(&mut self, name: Name) -> bool {
        self.at_word(name) && self.eat(Kind::Ident)
    }

    fn expect(&mut self, kind: Kind, description: &str) {
        if !self.eat(kind) {
            self.expected(description);
        }
    }

    fn ident(&mut self) -> Ident {
        if self.kind == Kind::Ident {
            let token = self.bump();
            return Ident { name: token.name, span: self.span_of(token) };
        }
        self.expected("a name");
        Ident { name: known::ERROR, span: self.span_of(self.token()) }
    }

    fn ident_or_wildcard(&mut self) -> Ident {
        let span = self.span_of(self.token());
        if self.eat(Kind::Underscore) { Ident { name: known::WILDCARD, span } } else { self.ident() }
    }

    /// A name that source code cannot spell without backquotes, or would not.
    fn fresh_name(&mut self, prefix: &str) -> Name {
        self.fresh_names += 1;
        self.names.intern(&format!("{prefix}${}", self.fresh_names))
    }

    /// One or more items, with commas between.
    fn comma_separated<T>(&mut self, mut item: impl FnMut(&mut Self) -> T) -> Vec<T> {
        let mut items = vec![item(self)];
        while self.eat(Kind::Comma) {
            items.push(item(self));
        }
        items
    }

    /// The items between the bracket here and its closer, which may be none.
    fn enclosed_list<T>(&mut self, item: impl FnMut(&mut Self) -> T) -> Vec<T> {
        self.enclosed(|p| if p.kind.is_closer() { Vec::new() } else { p.comma_separated(item) })
    }

    fn start(&self) -> u32 {
        self.token().start
    }

    fn span_of(&self, token: &Token) -> Span {
        Span::new(self.file, token.start, token.end)
    }

    /// From `start` to the end of the last token passed.
    fn span_from(&self, start: u32) -> Span {
        let &Token { kind, mut end, .. } = self.previous();
        if kind == Kind::StringPart {
            // The quotes that close an interpolated string are in no token.
            end += self.text[end as usize..].bytes().take(3).take_while(|&byte| byte == b'"').count() as u32;
        }
        Span::new(self.file, start, end.max(start))
    }

    fn tree<K>(&self, kind: K, start: u32) -> Tree<K> {
        Tree::new(kind, self.span_from(start))
    }

    fn tree_at<K>(&self, kind: K, start: u32, point: u32) -> Tree<K> {
        Tree::new(kind, self.span_from(start).with_point(point))
    }

    fn report(&mut self, error: Diagnostic) {
        if !self.recovering && !self.abandoned {
            self.errors.push(error);
        }
        self.recovering = true;
    }

    fn error(&mut self, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::error(span, message));
    }

    fn error_here(&mut self, message: impl Into<String>) {
        self.error(self.span_of(self.token()), message);
    }

    fn expected(&mut self, description: &str) {
        let line_end = Span::new(self.file, self.previous().end, self.previous().end);
        let here = self.span_of(self.token());
        let (span, found) = match self.kind {
            _ if self.token().kind == Kind::EndOfFile => (line_end, "the end of the file".to_owned()),
            Kind::Newline | Kind::Indent | Kind::Outdent => (line_end, "the end of the line".to_owned()),
            Kind::String | Kind::MultilineString | Kind::Interpolator | Kind::StringPart => (here, "a string".into()),
            _ => (here, format!("`{}`", self.text_of(self.token()).trim_matches('`'))),
        };
        self.error(span, format!("expected {description}, found {found}"));
    }

    /// Runs `parse` one level deeper. Every cycle in the grammar passes through here.
    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> T) -> T {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            self.abandon("this code is nested too deeply; move part of it into a definition of its own");
        }
        let siblings = std::mem::take(&mut self.height);
        let result = parse(self);
        self.height = siblings.max(self.height + 1);
        self.depth -= 1;
        result
    }

    /// Counts a node that a loop puts on top of the trees made so far.
    fn lengthen_chain(&mut self) {
        self.height += 1;
        if self.height > MAX_HEIGHT {
            self.abandon(&format!("this chain has more than {MAX_HEIGHT} links; split it into several definitions"));
        }
    }

    fn abandon(&mut self, message: &str) {
        self.error_here(message);
        self.abandoned = true;
        self.jump(self.tokens.len());
    }
}
