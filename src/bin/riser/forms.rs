//! The short forms of the command line, such as `riser FILE ARG...`, rewritten as the commands that they stand for.

use std::ffi::{OsStr, OsString};
use std::path::Path;

use clap::Command;

/// scala-cli's name for `riser FILE ARG...`.
const SHEBANG: &str = "shebang";

/// Afterwards the command, if there is one, is the second word.
pub(crate) fn spelled_out(grammar: &Command, mut words: Vec<OsString>) -> Vec<OsString> {
    let is_shebang = words.get(1).is_some_and(|word| word == SHEBANG);
    if is_shebang {
        words.remove(1);
    }
    let Some(first) = first_operand(grammar, &words) else { return words };
    let word = &words[first];
    if !is_shebang && (grammar.find_subcommand(word).is_some() || word == "help") {
        words[1..=first].rotate_right(1);
    } else if is_shebang || could_be_file(word) {
        words.insert(first + 1, "--".into());
        words.insert(1, "run".into());
    }
    words
}

/// Anything else is a mistyped command.
fn could_be_file(word: &OsStr) -> bool {
    word == "-" || word.to_string_lossy().contains(['.', '/']) || Path::new(word).exists()
}

/// The position of the first word that is neither an option nor an option's value.
fn first_operand(grammar: &Command, words: &[OsString]) -> Option<usize> {
    let mut at = 1;
    loop {
        let word = words.get(at)?.to_string_lossy();
        if word == "-" || !word.starts_with('-') {
            return Some(at);
        }
        at += if takes_next_word(grammar, &word) { 2 } else { 1 };
    }
}

fn takes_next_word(grammar: &Command, word: &str) -> bool {
    let of_run = grammar.find_subcommand("run").into_iter().flat_map(Command::get_arguments);
    let mut options = grammar.get_arguments().chain(of_run);
    let option = options.find(|option| match word.strip_prefix("--") {
        Some(long) => {
            option.get_long().into_iter().chain(option.get_all_aliases().unwrap_or_default()).any(|it| it == long)
        }
        None => option.get_short().is_some_and(|short| word[1..].chars().eq([short])),
    });
    option.is_some_and(|option| option.get_action().takes_values() && !option.is_require_equals_set())
}
