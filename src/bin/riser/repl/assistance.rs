//! Colours and completion while a line is typed.

use std::borrow::Cow;
use std::cell::RefCell;
use std::io::stdout;
use std::rc::Rc;

use clap::builder::styling::{AnsiColor, Style};
use riser::tooling::{Highlight, highlights};
use rustyline::completion::{Completer, FilenameCompleter, Pair};
use rustyline::highlight::{CmdKind, Highlighter};
use rustyline::hint::Hinter;
use rustyline::validate::Validator;
use rustyline::{Context, Helper};

use super::commands::{self, COMMANDS};
use super::session::Session;
use crate::messages::Palette;

pub(super) const PROMPT_STYLE: Style = AnsiColor::Blue.on_default().bold();

/// What Tab inserts at the start of a line.
const INDENT: &str = "  ";

pub(super) struct Assistant<'a> {
    session: Rc<RefCell<Session<'a>>>,
    palette: Palette,
    /// The lines of this input that have been entered.
    pub(super) earlier: String,
}

impl<'a> Assistant<'a> {
    pub(super) fn new(session: Rc<RefCell<Session<'a>>>) -> Assistant<'a> {
        Assistant { session, palette: Palette::of(&stdout()), earlier: String::new() }
    }

    /// Where the last word of a line starts, and what it could become. `code` ends as the line does.
    fn names(&self, line: &str, code: &str) -> (usize, Vec<String>) {
        let start = line.trim_end_matches(|c: char| c.is_alphanumeric() || c == '_').len();
        (start, self.session.borrow_mut().completions(code))
    }
}

impl Completer for Assistant<'_> {
    type Candidate = Pair;

    fn complete(&self, line: &str, cursor: usize, _: &Context<'_>) -> rustyline::Result<(usize, Vec<Pair>)> {
        let before = &line[..cursor];
        let (start, names) = if before.rsplit('\n').next().is_some_and(|last| last.trim().is_empty()) {
            (cursor, vec![INDENT.to_owned()])
        } else if !(self.earlier.is_empty() && before.starts_with(':')) {
            self.names(before, &format!("{}{before}", self.earlier))
        } else if !before.contains(' ') {
            let names = COMMANDS.iter().map(|command| command.0).filter(|name| name.starts_with(before));
            (0, names.map(str::to_owned).collect())
        } else {
            match commands::split(before) {
                (Some(":load"), _) => return FilenameCompleter::new().complete_path(line, cursor),
                (Some(":type"), expression) => self.names(before, expression),
                _ => (cursor, Vec::new()),
            }
        };
        Ok((start, names.into_iter().map(|name| Pair { display: name.clone(), replacement: name }).collect()))
    }
}

impl Highlighter for Assistant<'_> {
    fn highlight<'l>(&self, line: &'l str, _: usize) -> Cow<'l, str> {
        if self.earlier.is_empty() && commands::is_command(line) {
            return line.into();
        }
        colored(self.palette, &format!("{}{line}", self.earlier), self.earlier.len()).into()
    }

    /// Any character can change the colour of those before it.
    fn highlight_char(&self, _: &str, _: usize, kind: CmdKind) -> bool {
        self.palette.0 && kind != CmdKind::MoveCursor
    }
}

impl Hinter for Assistant<'_> {
    type Hint = String;
}

impl Validator for Assistant<'_> {}

impl Helper for Assistant<'_> {}

/// Code in its colours, from an offset on.
pub(super) fn colored(palette: Palette, code: &str, mut passed: usize) -> String {
    let mut text = String::new();
    for (range, highlight) in if palette.0 { highlights(code) } else { Vec::new() } {
        let color = match highlight {
            Highlight::Keyword => AnsiColor::Yellow,
            Highlight::Literal => AnsiColor::Green,
            Highlight::Type => AnsiColor::Magenta,
            Highlight::Definition => AnsiColor::Cyan,
            Highlight::Comment => AnsiColor::BrightBlack,
        };
        if range.end > passed {
            let start = range.start.max(passed);
            text += &code[passed..start];
            text += &palette.paint(color.on_default(), &code[start..range.end]);
            passed = range.end;
        }
    }
    text + &code[passed..]
}
