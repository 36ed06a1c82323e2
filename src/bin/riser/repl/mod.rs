//! `riser repl`.
//!
//! | module | subject |
//! | --- | --- |
//! | `console` | Where lines come from: a terminal with its editor and history, or a pipe. |
//! | `entries` | Which lines make one input. |
//! | `commands` | The inputs that start with a colon. |
//! | `session` | The engine, and what is said of each input. |
//! | `assistance` | Colours and completion while a line is typed. |
//! | `input` | Standard input, shared with the code that runs. |
//! | `interrupts` | Ctrl-C while an input runs. |

mod assistance;
mod commands;
mod console;
mod entries;
mod input;
mod interrupts;
mod session;

use std::cell::RefCell;
use std::io::ErrorKind;
use std::path::PathBuf;
use std::rc::Rc;

use riser::Error;

use self::commands::Command;
use self::console::Console;
use self::entries::Entries;
use self::session::Session;
use crate::args::{Options, World};
use crate::messages::{Failure, Outcome, print};

pub(crate) fn repl(options: &Options, files: &[PathBuf], world: &World) -> Outcome {
    let session = Rc::new(RefCell::new(Session::start(options, files, world)?));
    let mut entries = Entries::new(Console::open(session.clone())?);
    let outcome = converse(&session, &mut entries);
    session.borrow_mut().end();
    outcome
}

fn converse(session: &RefCell<Session<'_>>, entries: &mut Entries<'_>) -> Outcome {
    while let Some(entry) = entries.next()? {
        let mut session = session.borrow_mut();
        let outcome = match commands::parse(&entry) {
            None => session.run(&entry),
            Some(Ok(Command::Quit)) => break,
            Some(Ok(Command::Help)) => print(commands::help()),
            Some(Ok(Command::Type(expression))) => session.show_type(expression),
            Some(Ok(Command::Load(path))) => session.load(&path),
            Some(Ok(Command::Reset)) => session.reset(),
            Some(Err(mistake)) => Err(Failure::Usage(mistake)),
        };
        match outcome {
            Err(failure) if is_fatal(&failure) => return Err(failure),
            Err(failure) => session.complain(failure),
            Ok(()) => {}
        }
    }
    Ok(())
}

/// `sys.exit`, or that the reader of the output has gone.
fn is_fatal(failure: &Failure) -> bool {
    match failure {
        Failure::Engine(Error::Exit(_)) => true,
        Failure::Engine(Error::Io(why)) => why.kind() == ErrorKind::BrokenPipe,
        _ => false,
    }
}
