//! Errors and warnings about source code, and how they are shown.

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use crate::{Sources, Span};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Severity {
    Error,
    Warning,
}

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Diagnostic {
    pub severity: Severity,
    pub span: Span,
    /// One line, in lower case, with no full stop. Code stands in backquotes.
    pub message: String,
    pub notes: Vec<String>,
}

impl Diagnostic {
    pub fn error(span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic { severity: Severity::Error, span, message: message.into(), notes: Vec::new() }
    }

    pub fn warning(span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic { severity: Severity::Warning, ..Diagnostic::error(span, message) }
    }

    /// The error for valid Scala that Riser does not run. `feature` is a plural, such as "match types".
    pub fn unsupported(span: Span, feature: &str) -> Diagnostic {
        Diagnostic::error(span, format!("{feature} are not supported"))
    }

    pub fn with_note(mut self, note: impl Into<String>) -> Diagnostic {
        self.notes.push(note.into());
        self
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// The message, `file:line:column`, the source line with a mark, and the notes. There is no final line break.
    pub fn render(&self, sources: &Sources, color: bool) -> String {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
        };
        let mut group = Group::with_title(level.primary_title(&self.message));
        if !self.span.is_none() {
            let text = sources.text(self.span.file);
            let marked = marked_range(text, self.span);
            // The renderer takes memory for every line that it is given. It shows the end of a file on the line before.
            let start = text[..marked.start].rmatch_indices('\n').nth(1).map_or(0, |(at, _)| at + 1);
            let end = text[marked.end..].find('\n').map_or(text.len(), |length| marked.end + length + 1);
            let first_line = sources.line(self.span).saturating_sub(1).max(1) as usize;
            let snippet = Snippet::source(&text[start..end]).line_start(first_line).path(sources.path(self.span.file));
            group = group
                .element(snippet.annotation(AnnotationKind::Primary.span(marked.start - start..marked.end - start)));
        }
        group = group.elements(self.notes.iter().map(|note| Level::NOTE.message(note)));
        let renderer = if color { Renderer::styled() } else { Renderer::plain() };
        renderer.render(&[group])
    }
}

/// From the span's point to its end, or to the end of that line.
fn marked_range(text: &str, span: Span) -> std::ops::Range<usize> {
    let start = text.floor_char_boundary(span.point as usize);
    let end = text.floor_char_boundary(span.end as usize).max(start);
    start..text[start..end].find('\n').map_or(end, |length| start + length)
}
