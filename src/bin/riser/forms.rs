//! The short forms of the command line, such as `riser FILE ARG...`, rewritten as the commands that they stand for.

use std::ffi::{OsStr, OsString};
use std::path::Path;

use clap::{Arg, Command};

use crate::inputs::standard_input_name;

/// scala-cli's name for `riser FILE ARG...`.
const SHEBANG: &str = "shebang";

/// Afterwards the command, if there is one, is the second word.
pub(crate) fn spelled_out(grammar: &Command, mut words: Vec<OsString>) -> Vec<OsString> {
    let mut is_shebang = words.get(1).is_some_and(|word| word == SHEBANG);
    if is_shebang {
        words.remove(1);
    }
    let Lead { end, has_code, asks_for_text, suits_repl } = lead(grammar, &words);
    if !has_code && words.get(end).is_some_and(|word| word == "--") {
        words.remove(end);
        is_shebang = true;
    }
    let command = match words.get(end) {
        None if asks_for_text => return words,
        None if is_shebang || !suits_repl => "run",
        None => "repl",
        Some(word) if has_code => {
            if word != "--" {
                words.insert(end, "--".into());
            }
            "run"
        }
        Some(word) if !is_shebang && (grammar.find_subcommand(word).is_some() || word == "help") => {
            words[1..=end].rotate_right(1);
            return words;
        }
        Some(word) if is_shebang || could_be_file(word) => {
            words.insert(end + 1, "--".into());
            "run"
        }
        Some(word) => {
            if word == "version" {
                words[end] = "--version".into();
            }
            return words;
        }
    };
    words.insert(1.min(words.len()), command.into());
    words
}

/// Anything else is a mistyped command.
fn could_be_file(word: &OsStr) -> bool {
    standard_input_name(Path::new(word)).is_some()
        || word.to_string_lossy().contains(['.', '/'])
        || Path::new(word).exists()
}

/// The options that the command line starts with.
#[derive(Default)]
struct Lead {
    /// The position of the first word that is neither an option nor an option's value.
    end: usize,
    has_code: bool,
    /// The help or the version.
    asks_for_text: bool,
    suits_repl: bool,
}

fn lead(grammar: &Command, words: &[OsString]) -> Lead {
    let mut lead = Lead { end: 1, suits_repl: true, ..Lead::default() };
    while let Some(word) = words.get(lead.end).map(|word| word.to_string_lossy())
        && word.starts_with('-')
        && !matches!(&*word, "-" | "--")
    {
        lead.has_code |= word.starts_with("-e") || word.starts_with("--execute-script");
        lead.asks_for_text |= matches!(&*word, "-h" | "--help" | "-V" | "--version");
        lead.suits_repl &= option_of(grammar, "repl", &word).is_some();
        let option = option_of(grammar, "run", &word).filter(|_| !has_value(&word));
        let takes_next_word = option.is_some_and(|it| it.get_action().takes_values() && !it.is_require_equals_set());
        lead.end += if takes_next_word { 2 } else { 1 };
    }
    lead
}

/// As in `--tier=interp` and `-Dname`.
fn has_value(word: &str) -> bool {
    if word.starts_with("--") { word.contains('=') } else { word.len() > 2 }
}

fn option_of<'a>(grammar: &'a Command, command: &str, word: &str) -> Option<&'a Arg> {
    let own = grammar.find_subcommand(command).into_iter().flat_map(Command::get_arguments);
    grammar.get_arguments().chain(own).find(|option| match word.strip_prefix("--") {
        Some(long) => {
            let mut names = option.get_long().into_iter().chain(option.get_all_aliases().unwrap_or_default());
            names.any(|name| long.split('=').next() == Some(name))
        }
        None => option.get_short().is_some_and(|short| word[1..].starts_with(short)),
    })
}
