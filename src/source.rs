//! Scala source, on its way into an engine.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use riser_typer::{Form, Input};

use crate::Error;

/// The text of a Scala file, with the name that messages and stack traces call it by.
///
/// If the name ends in `.scala`, or the text has a package clause, it is read as such a file is: it has only
/// definitions, which are initialized when they are first used. Anything else is a *script*, as a `.sc` file is, whose
/// statements run in order.
#[derive(Clone, Debug)]
pub struct Source {
    pub(crate) name: String,
    pub(crate) text: String,
}

impl Source {
    /// Source that is already in memory.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Source {
        Source { name: name.into(), text: text.into() }
    }

    pub(crate) fn into_input(self) -> Input {
        let form = if self.name.ends_with(".scala") { Form::File } else { Form::Script };
        Input { name: self.name, text: self.text, form }
    }

    /// The text, decoded.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Reads a file of UTF-8 or UTF-16. The error names the file.
    pub fn read(path: impl AsRef<Path>) -> Result<Source, Error> {
        Source::read_from(path.as_ref().display().to_string(), File::open(path))
    }

    pub(crate) fn read_from(name: String, reader: io::Result<impl Read>) -> Result<Source, Error> {
        match reader.and_then(riser_syntax::read) {
            Ok(text) => Ok(Source { name, text }),
            Err(why) => Err(Error::Io(io::Error::new(why.kind(), format!("cannot read {name}: {why}")))),
        }
    }
}
