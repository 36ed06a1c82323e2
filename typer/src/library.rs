//! The standard library as the typer sees it: source files that it asks for by the names they define.

use std::borrow::Cow;

/// An index of library sources. Packages are named with dots, as in `scala.collection`, and the root is "".
pub trait Library: Send {
    /// The files that define `name` at the top level of `package`, as a term or as a type. A package object is
    /// listed in its own package under the name `package`, and under the name of each member that it declares.
    fn files_defining(&self, package: &str, name: &str) -> Vec<usize>;

    /// Whether any file is in `package` or in a package within it.
    fn has_package(&self, package: &str) -> bool;

    /// Every top-level name of `package`, to suggest one in place of a misspelt name.
    fn names_in(&self, package: &str) -> Vec<String>;

    /// Files are numbered from zero up to this.
    fn file_count(&self) -> usize;

    /// The file's path, for messages and stack traces, and its text.
    fn file(&self, index: usize) -> (String, Cow<'static, str>);
}
