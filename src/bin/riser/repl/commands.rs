//! The inputs that start with a colon.

use std::path::PathBuf;

pub(super) enum Command<'a> {
    Help,
    Load(PathBuf),
    Quit,
    Reset,
    Type(&'a str),
}

/// Each with its operand and its purpose. The start of a name will do.
pub(super) const COMMANDS: [(&str, &str, &str); 6] = [
    (":help", "", "Show this list"),
    (":load", "FILE", "Run a file as if it had been pasted"),
    (":type", "EXPRESSION", "Show the type of an expression, and do not run it"),
    (":reset", "", "Forget every definition"),
    (":quit", "", "Leave, as Ctrl-D does"),
    (":exit", "", "The same"),
];

const KEYS: &str = "\
Tab completes a name. Up and Ctrl-R bring back earlier inputs. An empty line ends an indented block.
Ctrl-C drops what is being typed, or stops what is running.";

pub(super) fn is_command(entry: &str) -> bool {
    entry.trim_start().strip_prefix(':').is_some_and(|rest| rest.starts_with(char::is_alphabetic))
}

/// The full name of the command that an entry starts with, and the rest.
pub(super) fn split(entry: &str) -> (Option<&'static str>, &str) {
    let entry = entry.trim_start();
    let (word, rest) = entry.split_once(char::is_whitespace).unwrap_or((entry, ""));
    (COMMANDS.iter().map(|command| command.0).find(|name| name.starts_with(word)), rest.trim_start())
}

pub(super) fn parse(entry: &str) -> Option<Result<Command<'_>, String>> {
    is_command(entry).then(|| match split(entry.trim_end()) {
        (Some(":load"), "") => Err("`:load` needs the name of a file after it".into()),
        (Some(":type"), "") => Err("`:type` needs an expression after it".into()),
        (Some(":load"), name) => Ok(Command::Load(path(name))),
        (Some(":type"), expression) => Ok(Command::Type(expression)),
        (Some(":help"), _) => Ok(Command::Help),
        (Some(":reset"), "") => Ok(Command::Reset),
        (Some(_), "") => Ok(Command::Quit),
        (Some(name), _) => Err(format!("`{name}` takes nothing after it")),
        (None, _) => {
            Err(format!("there is no command `{}`; `:help` lists them", entry.split_whitespace().next().unwrap_or("")))
        }
    })
}

/// A file's name, however a shell's user might write it.
fn path(name: &str) -> PathBuf {
    let unquoted = ['"', '\''].iter().find_map(|&quote| name.strip_prefix(quote)?.strip_suffix(quote));
    let name = unquoted.map_or_else(|| name.replace("\\ ", " "), str::to_owned);
    name.strip_prefix("~/").and_then(|rest| Some(std::env::home_dir()?.join(rest))).unwrap_or_else(|| name.into())
}

pub(super) fn help() -> String {
    let lines = COMMANDS.map(|(name, operand, purpose)| format!("{:18}{purpose}\n", format!("{name} {operand}")));
    format!("{}\n{KEYS}", lines.concat())
}
