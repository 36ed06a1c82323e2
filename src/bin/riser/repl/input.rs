//! Standard input, which the REPL shares with the code that it runs. Each takes only the line that it asks for.

use std::io::{self, BufRead, Read, stdin};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use riser::tooling::{MAX_SOURCE_BYTES, input_is_ready};

use super::interrupts::Interrupts;

/// How often a read looks for Ctrl-C.
const TICK: Duration = Duration::from_millis(50);

#[derive(Clone)]
pub(super) struct Input {
    /// What has arrived and has not been taken.
    waiting: Arc<Mutex<Vec<u8>>>,
    interrupts: Arc<Interrupts>,
}

impl Input {
    pub(super) fn new(interrupts: Arc<Interrupts>) -> Input {
        Input { waiting: Arc::default(), interrupts }
    }

    /// With its end. It is empty at the end of the input.
    pub(super) fn take_line(&self) -> io::Result<Vec<u8>> {
        let (mut waiting, length) = self.wait_for_line(true, MAX_SOURCE_BYTES + 1)?;
        Ok(waiting.drain(..length).collect())
    }

    /// The next line that is not empty, as far as it has arrived.
    pub(super) fn peek(&self) -> io::Result<String> {
        let (waiting, _) = self.wait_for_line(false, MAX_SOURCE_BYTES + 1)?;
        let line = waiting.split(|&byte| byte == b'\n').find(|line| !line.trim_ascii().is_empty());
        Ok(String::from_utf8_lossy(line.unwrap_or_default().trim_ascii_end()).into_owned())
    }

    /// Gives the length of the first line too, or of its start once that is `enough`.
    fn wait_for_line(&self, is_patient: bool, enough: usize) -> io::Result<(MutexGuard<'_, Vec<u8>>, usize)> {
        let (mut waiting, mut searched) = (self.waiting.lock().unwrap_or_else(PoisonError::into_inner), 0);
        loop {
            if let Some(at) = waiting[searched..].iter().position(|&byte| byte == b'\n') {
                return Ok((waiting, searched + at + 1));
            }
            searched = waiting.len();
            let has_ended = if searched >= enough {
                true
            } else if input_is_ready(if is_patient { TICK } else { Duration::ZERO }) {
                let mut input = stdin().lock();
                waiting.extend(input.fill_buf()?);
                input.consume(waiting.len() - searched);
                waiting.len() == searched
            } else if self.interrupts.has_come() {
                return Err(io::Error::other("interrupted"));
            } else {
                !is_patient
            };
            if has_ended {
                return Ok((waiting, searched));
            }
        }
    }
}

impl Read for Input {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        let (mut waiting, length) = self.wait_for_line(true, bytes.len())?;
        let count = (&waiting[..length]).read(bytes)?;
        waiting.drain(..count);
        Ok(count)
    }
}
