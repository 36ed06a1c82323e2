//! Source files and places in them. A place is a byte range; lines and columns are worked out only when asked for.

use std::borrow::Cow;
use std::sync::OnceLock;

/// A file of a [`Sources`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct FileId(u32);

impl FileId {
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// A range of bytes in a file. `point` is where a caret goes: the name of a selection or definition, the operator
/// of an infix expression, the opening parenthesis of a call.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct Span {
    pub file: FileId,
    pub start: u32,
    pub end: u32,
    pub point: u32,
}

impl Span {
    /// The place of what has no source, such as a built-in class.
    pub const NONE: Span = Span::new(FileId(u32::MAX), 0, 0);

    pub const fn new(file: FileId, start: u32, end: u32) -> Span {
        Span { file, start, end, point: start }
    }

    pub fn is_none(self) -> bool {
        self.file == Span::NONE.file
    }

    pub const fn with_point(self, point: u32) -> Span {
        Span { point, ..self }
    }

    /// The smallest span that holds both, with the point of `self`.
    pub fn to(self, other: Span) -> Span {
        if self.file != other.file {
            return self;
        }
        Span { start: self.start.min(other.start), end: self.end.max(other.end), ..self }
    }
}

/// A line and a column, both counted from 1. Columns count characters.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Location {
    pub line: u32,
    pub column: u32,
}

struct File {
    path: String,
    text: Cow<'static, str>,
    line_starts: OnceLock<Vec<u32>>,
}

/// Every file that an engine has read. Lines end in `\n` alone.
#[derive(Default)]
pub struct Sources {
    files: Vec<File>,
}

impl Sources {
    /// Adds a file. Embedded text is borrowed, not copied.
    pub fn add(&mut self, path: impl Into<String>, text: impl Into<Cow<'static, str>>) -> FileId {
        let mut text = text.into();
        if memchr::memchr(b'\r', text.as_bytes()).is_some() {
            text = Cow::Owned(text.replace("\r\n", "\n").replace('\r', "\n"));
        }
        self.files.push(File { path: path.into(), text, line_starts: OnceLock::new() });
        FileId(self.files.len() as u32 - 1)
    }

    pub fn path(&self, file: FileId) -> &str {
        &self.files[file.index()].path
    }

    pub fn text(&self, file: FileId) -> &str {
        &self.files[file.index()].text
    }

    /// The text that `span` covers.
    pub fn snippet(&self, span: Span) -> &str {
        let file = self.files.get(span.file.index());
        file.and_then(|file| file.text.get(span.start as usize..span.end as usize)).unwrap_or("")
    }

    /// The line of the span's point, or 0 for [`Span::NONE`].
    pub fn line(&self, span: Span) -> u32 {
        if span.is_none() {
            return 0;
        }
        self.line_starts(span.file).partition_point(|&start| start <= span.point) as u32
    }

    /// The line and column of the span's point, or zeros for [`Span::NONE`].
    pub fn location(&self, span: Span) -> Location {
        let line = self.line(span);
        if line == 0 {
            return Location { line, column: 0 };
        }
        let start = self.line_starts(span.file)[line as usize - 1];
        let before = self.snippet(Span::new(span.file, start, span.point));
        Location { line, column: before.chars().count() as u32 + 1 }
    }

    fn line_starts(&self, file: FileId) -> &[u32] {
        let file = &self.files[file.index()];
        file.line_starts.get_or_init(|| {
            let after_breaks = memchr::memchr_iter(b'\n', file.text.as_bytes()).map(|offset| offset as u32 + 1);
            std::iter::once(0).chain(after_breaks).collect()
        })
    }
}
