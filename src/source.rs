//! Scala source, on its way into an engine.

use std::io;
use std::path::Path;

use crate::Error;

/// The text of a Scala file, with the name that messages and stack traces call it by.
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
