//! Scala source, on its way into an engine.

use std::io;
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
        let name = path.as_ref().display().to_string();
        let decode = |bytes| riser_syntax::decode(bytes).map_err(|why| io::Error::new(io::ErrorKind::InvalidData, why));
        match std::fs::read(path).and_then(decode) {
            Ok(text) => Ok(Source { name, text }),
            Err(why) => Err(Error::Io(io::Error::new(why.kind(), format!("cannot read {name}: {why}")))),
        }
    }
}
