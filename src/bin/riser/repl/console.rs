//! Where lines come from: a terminal with its editor and history, or a pipe.

use std::cell::RefCell;
use std::io::{self, ErrorKind, IsTerminal, stdin, stdout};
use std::path::PathBuf;
use std::rc::Rc;

use riser::tooling;
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{Behavior, CompletionType, Config, Editor};

use super::assistance::{Assistant, PROMPT_STYLE};
use super::input::Input;
use super::session::Session;
use crate::messages::{Outcome, Palette, print, say_error, say_warning};

const PROMPT: &str = "scala> ";
const CONTINUATION: &str = "     | ";
const HISTORY_ENTRIES: usize = 10_000;

pub(super) enum Typed {
    /// Without its end. A paste has several.
    Line(String),
    /// The input so far is to be dropped.
    Cancel,
    End,
}

pub(super) enum Console<'a> {
    Terminal { editor: Box<Editor<Assistant<'a>, FileHistory>>, history: Option<PathBuf> },
    Pipe(Input),
}

impl<'a> Console<'a> {
    pub(super) fn open(session: Rc<RefCell<Session<'a>>>) -> Outcome<Console<'a>> {
        if !stdin().is_terminal() {
            return Ok(Console::Pipe(session.borrow().input()));
        }
        let config = Config::builder().completion_type(CompletionType::List).completion_show_all_if_ambiguous(true);
        // The editor's question about a long list takes no key but y and n, not even Ctrl-C.
        let config = config.completion_prompt_limit(usize::MAX);
        // After `riser | tee log`, the editing stays on the terminal.
        let config = config.behavior(if stdout().is_terminal() { Behavior::Stdio } else { Behavior::PreferTerm });
        let config = config.max_history_size(HISTORY_ENTRIES).map_err(io::Error::other)?.build();
        let mut editor = Box::new(Editor::with_config(config).map_err(io::Error::other)?);
        editor.set_helper(Some(Assistant::new(session)));
        // A file that cannot be read is left as it is.
        let history = history_file().filter(|path| match editor.load_history(path) {
            Err(ReadlineError::Io(why)) if why.kind() == ErrorKind::NotFound => true,
            read => read.inspect_err(|why| warn_of_history(path, why)).is_ok(),
        });
        print(format_args!("Riser {}: Scala 3 without the JVM. Type :help for help.", env!("CARGO_PKG_VERSION")))?;
        Ok(Console::Terminal { editor, history })
    }

    pub(super) fn is_terminal(&self) -> bool {
        matches!(self, Console::Terminal { .. })
    }

    /// The next line, if a pipe has it already. Otherwise nothing.
    pub(super) fn peek(&self) -> io::Result<String> {
        if let Console::Pipe(input) = self { input.peek() } else { Ok(String::new()) }
    }

    /// The line that follows these of the same input.
    pub(super) fn read(&mut self, earlier: &str) -> Outcome<Typed> {
        let editor = match self {
            Console::Terminal { editor, .. } => editor,
            Console::Pipe(input) => return decoded(input.take_line()?),
        };
        editor.helper_mut().into_iter().for_each(|assistant| earlier.clone_into(&mut assistant.earlier));
        let prompt = if earlier.is_empty() { PROMPT } else { CONTINUATION };
        match editor.readline(&(prompt, Palette::of(&stdout()).paint(PROMPT_STYLE, prompt))) {
            Ok(line) => Ok(Typed::Line(line)),
            Err(ReadlineError::Interrupted) => Ok(Typed::Cancel),
            Err(ReadlineError::Eof) => Ok(Typed::End),
            Err(ReadlineError::Io(why)) if why.kind() == ErrorKind::InvalidData => {
                say_error("the terminal sent text that is not UTF-8; set its encoding to UTF-8");
                Ok(Typed::Cancel)
            }
            Err(why) => Err(io::Error::other(format!("cannot read the terminal: {why}")).into()),
        }
    }

    /// Saves an input at once, so that it is kept however the session ends.
    pub(super) fn remember(&mut self, entry: &str) {
        let Console::Terminal { editor, history } = self else { return };
        let _ = editor.add_history_entry(entry);
        let Some(path) = history else { return };
        let made = path.parent().map_or(Ok(()), std::fs::create_dir_all);
        if let Err(why) = made.map_err(ReadlineError::Io).and_then(|()| editor.append_history(path)) {
            warn_of_history(path, &why);
            *history = None;
        }
    }
}

fn decoded(bytes: Vec<u8>) -> Outcome<Typed> {
    if bytes.is_empty() {
        return Ok(Typed::End);
    }
    if bytes.contains(&0) {
        let advice = "the REPL reads UTF-8, and this seems to be UTF-16; `:load` and `riser -` read that too";
        return Err(io::Error::other(advice).into());
    }
    match tooling::decode(bytes) {
        Ok(line) => Ok(Typed::Line(line.trim_end_matches(['\r', '\n']).replace('\r', "\n"))),
        Err(why) => {
            say_error(format_args!("cannot read this input: {why}"));
            Ok(Typed::Cancel)
        }
    }
}

fn history_file() -> Option<PathBuf> {
    let chosen = std::env::var_os("XDG_STATE_HOME").map(PathBuf::from).filter(|folder| folder.is_absolute());
    Some(chosen.or_else(|| Some(std::env::home_dir()?.join(".local/state")))?.join("riser/history"))
}

fn warn_of_history(path: &std::path::Path, why: &ReadlineError) {
    say_warning(format_args!("cannot use {}, so this session's history will not be saved: {why}", path.display()));
}
