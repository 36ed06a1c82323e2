//! Which lines make one input.
//!
//! Only a later line shows that an indented block has ended. So that line is read first, and is then the start of the
//! next input. After any other whole statement no line is waited for, so a program at the other end of a pipe gets its
//! answers. But one that has arrived already may go on with the statement, as `else` or `.map(f)` does.

use riser::tooling::{Progress, continues_statement, is_bound_to, progress};

use super::commands::is_command;
use super::console::{Console, Typed};
use crate::messages::Outcome;

/// An input of more bytes than this is not parsed again while an indented line is waiting.
const LONG_INPUT: usize = 4 << 10;

pub(super) struct Entries<'a> {
    console: Console<'a>,
    /// What ended the last input, and is no part of it.
    ahead: Option<Typed>,
}

impl<'a> Entries<'a> {
    pub(super) fn new(console: Console<'a>) -> Entries<'a> {
        Entries { console, ahead: None }
    }

    pub(super) fn next(&mut self) -> Outcome<Option<String>> {
        let (mut text, mut state) = (String::new(), Progress::Unfinished);
        while state != Progress::Finished {
            let line = match self.ahead.take().map_or_else(|| self.console.read(&text), Ok)? {
                Typed::End if text.is_empty() => return Ok(None),
                Typed::Cancel => {
                    (text, state) = (String::new(), Progress::Unfinished);
                    continue;
                }
                Typed::Line(line) if text.is_empty() && line.trim().is_empty() => continue,
                Typed::Line(line) if state == Progress::Indented && line.trim().is_empty() => {
                    if self.console.is_terminal() {
                        break;
                    }
                    line
                }
                Typed::Line(line) if state == Progress::Unfinished || belongs_to(&text, &line) => line,
                ahead => {
                    self.ahead = Some(ahead);
                    break;
                }
            };
            text += &line;
            let goes_on = text.len() > LONG_INPUT && margin(&self.console.peek()?) > margin(&text);
            state = match if goes_on { Progress::Unfinished } else { progress_of(&text) } {
                // What is pasted or comes from the history is whole as it stands.
                Progress::Indented if line.contains('\n') => Progress::Finished,
                Progress::Finished if !is_command(&text) && is_part_of(&text, &self.console.peek()?) => {
                    Progress::Unfinished
                }
                state => state,
            };
            text.push('\n');
        }
        self.console.remember(text.trim_end());
        Ok(Some(text))
    }
}

fn progress_of(text: &str) -> Progress {
    if is_command(text) { Progress::Finished } else { progress(text) }
}

fn margin(line: &str) -> usize {
    line.len() - line.trim_start().len()
}

/// Whether a line goes on with a text that ends in an indented block.
fn belongs_to(text: &str, line: &str) -> bool {
    !is_command(line) && (margin(line) > margin(text) || line.starts_with("//") || is_part_of(text, line))
}

/// Whether a line would be wrong, or mean something else, as an input of its own after this text.
fn is_part_of(text: &str, line: &str) -> bool {
    continues_statement(line) || is_bound_to(text, line)
}
