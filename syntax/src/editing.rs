//! What tools ask about text before any of it is checked: its directives, its colours, and whether it is finished.

use std::ops::Range;

use crate::ast::Directive;
use crate::lexer::chars::is_operator_char;
use crate::lexer::{Extent, Kind, Lexed, Token, lex};
use crate::{Diagnostic, FileId, Names, Sources};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Highlight {
    Keyword,
    Literal,
    /// A name that starts with a capital.
    Type,
    /// The name after `def`, `val` or `var`.
    Definition,
    Comment,
}

/// How far some lines of code have got.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Progress {
    /// They are whole, or have a mistake that no further line would mend.
    Finished,
    /// They end inside an indented block, which may or may not go on.
    Indented,
    Unfinished,
}

/// The `//> using` lines at the top of a text whose lines end in `\n`.
pub fn directives(text: &str) -> Vec<Directive> {
    // Only as far as the last one, so that a long file is not lexed twice.
    let Some(last) = text.rfind("//>") else { return Vec::new() };
    lex_alone(&text[..text[last..].find('\n').map_or(text.len(), |length| last + length)]).directives
}

/// The ranges to colour, in order and apart.
pub fn highlights(text: &str) -> Vec<(Range<usize>, Highlight)> {
    let tokens = lex_alone(text).tokens;
    let (mut found, mut passed, mut previous) = (Vec::new(), 0, Kind::Semicolon);
    for token in &tokens {
        let range = token.start as usize..token.end as usize;
        if range.start < passed {
            continue;
        }
        // Between tokens there are only comments, an interpolation's quotes, and what could not be read.
        let between = text[passed..range.start].trim();
        if !between.is_empty() {
            let start = passed + text[passed..].len() - text[passed..].trim_start().len();
            let is_comment = between.starts_with(['/', '#']);
            found
                .push((start..start + between.len(), if is_comment { Highlight::Comment } else { Highlight::Literal }));
        }
        let highlight = highlight_of(token.kind, &text[range.clone()], previous).filter(|_| !range.is_empty());
        (passed, previous) = (range.end, token.kind);
        found.extend(highlight.map(|highlight| (range, highlight)));
    }
    found
}

fn highlight_of(kind: Kind, text: &str, previous: Kind) -> Option<Highlight> {
    match kind {
        Kind::Interpolator | Kind::StringPart => Some(Highlight::Literal),
        _ if kind.is_literal() => Some(Highlight::Literal),
        Kind::Ident if matches!(previous, Kind::Def | Kind::Val | Kind::Var) => Some(Highlight::Definition),
        Kind::Ident if matches!(text, "using" | "extension" | "inline" | "opaque" | "derives") => {
            Some(Highlight::Keyword)
        }
        Kind::Ident => text.starts_with(char::is_uppercase).then_some(Highlight::Type),
        _ => text.starts_with(char::is_alphabetic).then_some(Highlight::Keyword),
    }
}

pub fn progress(text: &str) -> Progress {
    let Lexed { tokens, errors, .. } = lex_alone(text);
    if let Some(error) = errors.first() {
        return if may_close_later(error, text) { Progress::Unfinished } else { Progress::Finished };
    }
    let [.., last, _end] = &tokens[..] else { return Progress::Finished };
    let mut errors = Vec::new();
    crate::parse(scratch_file(), text, &mut Names::default(), &mut errors);
    let ends_in_operator = text[last.start as usize..].starts_with(is_operator_char);
    let is_open = !last.kind.ends_statement() && last.kind != Kind::Semicolon;
    match errors.iter().find(|error| error.is_error()) {
        Some(error) if error.span.point >= last.end => Progress::Unfinished,
        Some(error) if error.span.end >= last.end && (is_open || ends_in_operator) => Progress::Unfinished,
        None if is_open && last.kind != Kind::Underscore => Progress::Unfinished,
        _ if ends_indented(&tokens) => Progress::Indented,
        _ => Progress::Finished,
    }
}

/// Whether a line starts with what can only go on with the statement before it.
pub fn continues_statement(line: &str) -> bool {
    match &lex_alone(line).tokens[..] {
        [first, second, ..] if first.kind == Kind::Case => !matches!(second.kind, Kind::Class | Kind::Object),
        [first, ..] => first.kind.continues_statement() || matches!(first.kind, Kind::EndMarker | Kind::Dot),
        [] => false,
    }
}

/// Whether a line must be checked together with a text: it starts the companion of something there, or extends
/// something sealed there.
pub fn is_bound_to(text: &str, line: &str) -> bool {
    let (earlier, later) = (templates(text), templates(line));
    let words = || line.split(|c: char| !c.is_alphanumeric() && c != '_').skip_while(|&word| word != "extends");
    later.first().is_some_and(|new| {
        earlier.iter().any(|old| {
            old.name == new.name && old.is_object != new.is_object || old.is_sealed && words().any(|it| it == old.name)
        })
    })
}

struct Template<'a> {
    name: &'a str,
    is_object: bool,
    is_sealed: bool,
}

/// The classes, traits, enums and objects that are defined at the margin.
fn templates(text: &str) -> Vec<Template<'_>> {
    let tokens = lex_alone(text).tokens;
    let (mut found, mut is_sealed) = (Vec::new(), false);
    for pair in tokens.windows(2).filter(|pair| pair[0].indent <= tokens[0].indent) {
        is_sealed |= pair[0].kind == Kind::Sealed;
        if matches!(pair[0].kind, Kind::Class | Kind::Trait | Kind::Enum | Kind::Object) {
            let (name, is_object) = (&text[pair[1].start as usize..pair[1].end as usize], pair[0].kind == Kind::Object);
            found.push(Template { name, is_object, is_sealed: std::mem::take(&mut is_sealed) });
        }
    }
    found
}

/// Whether a text has a package clause, and so can only be a file.
pub fn has_package(text: &str) -> bool {
    lex_alone(text).tokens.iter().any(|token| token.kind == Kind::Package)
}

/// What closes the brackets that are open at the end of a text.
pub fn closers(text: &str) -> String {
    let supplied = lex_alone(text).tokens.into_iter().filter(|token| token.start as usize == text.len());
    let closers = supplied.filter_map(|token| match token.kind {
        Kind::CloseParen => Some(')'),
        Kind::CloseBracket => Some(']'),
        Kind::CloseBrace => Some('}'),
        _ => None,
    });
    closers.collect()
}

/// Brackets, block comments and strings in triple quotes go on past the end of a line.
fn may_close_later(error: &Diagnostic, text: &str) -> bool {
    let marked = &text[error.span.start as usize..error.span.end as usize];
    // A bracket is also reported when the wrong one closes it, and then one more line would change nothing.
    let is_mended_by = |closer: &str| {
        lex_alone(&format!("{text}\n{closer}")).errors.first().is_none_or(|still| still.span != error.span)
    };
    match marked {
        "(" => is_mended_by(")"),
        "[" => is_mended_by("]"),
        "{" => is_mended_by(&"}".repeat(text.matches('{').count())),
        _ => matches!(marked, "/*" | "\"\"\""),
    }
}

/// Whether the last line outside brackets is deeper than the first, or is a case of a `match`.
fn ends_indented(tokens: &[Token]) -> bool {
    let outermost = std::iter::successors(Some(0), |&at| Some(tokens[at].last as usize + 1));
    let starts = outermost.take_while(|&at| at + 1 < tokens.len()).filter(|&at| tokens[at].starts_line());
    starts.last().is_some_and(|at| {
        let is_case = tokens[at].kind == Kind::Case && !matches!(tokens[at + 1].kind, Kind::Class | Kind::Object);
        tokens[at].indent > tokens[0].indent || is_case
    })
}

fn lex_alone(text: &str) -> Lexed {
    lex(scratch_file(), text, Extent::Whole, &mut Names::default())
}

fn scratch_file() -> FileId {
    Sources::default().add("", "")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn input_is_unfinished_while_another_line_could_mend_it() {
        let unfinished = [
            "def f(x: Int) =",
            "class A:",
            "enum Colour:",
            "1 +",
            "List(1,",
            "f(g(Array[",
            "object A {\n  def f = {\n    1",
            "x match",
            "xs.map: x =>",
            "xs.",
            "if a then",
            "for x <- xs",
            "extension (x: Int)",
            "\"\"\"one",
            "s\"\"\"one ${",
            "/* a",
            "@tailrec",
        ];
        for text in unfinished {
            assert_eq!(progress(text), Progress::Unfinished, "{text}");
        }
        let finished = [
            "",
            "// a",
            "1 + 2",
            "import a.*",
            "f(1,\n  2)",
            "\"one",
            "1)",
            "f(a[1)",
            "val = 1",
            "def f =\n  1\nend f",
        ];
        for text in finished {
            assert_eq!(progress(text), Progress::Finished, "{text}");
        }
        for text in ["def f =\n  1", "x match\ncase 1 => 2", "class A:\n  def f = g(\n1)"] {
            assert_eq!(progress(text), Progress::Indented, "{text}");
        }
    }

    #[test]
    fn open_brackets_are_closed_innermost_first() {
        assert_eq!(closers("f(g(1), \"(\", xs.map { x => Array["), "]})");
    }

    #[test]
    fn highlights_cover_keywords_names_literals_and_comments() {
        let text = "val é: Int = f(1, s\"a$b\") // c";
        let found: Vec<_> =
            highlights(text).into_iter().map(|(range, kind)| format!("{kind:?} {}", &text[range])).collect();
        let expected = "Keyword val, Definition é, Type Int, Literal 1, Literal s, Literal \", Literal a, Literal $, \
                        Literal \", Comment // c";
        assert_eq!(found.join(", "), expected);
    }
}
