//! Finds the library's files and the top-level names that each defines.
//!
//! The build script runs this, and cannot afford to compile a parser first. So it relies on how the library is laid
//! out: one package clause to a file, and each top-level definition at the start of a line. A test compares its
//! answers with the parser's.

use std::path::Path;
use std::{fs, io};

/// Every source of the library, with the names that they define.
pub(crate) struct Scan {
    /// Path within the library, and text.
    pub(crate) files: Vec<(String, String)>,
    /// Package, name and position in `files`, sorted.
    pub(crate) names: Vec<(String, String, usize)>,
}

const MODIFIERS: [&str; 11] =
    ["abstract", "case", "final", "implicit", "infix", "inline", "lazy", "opaque", "open", "sealed", "transparent"];
const KEYWORDS: [&str; 8] = ["class", "def", "enum", "object", "trait", "type", "val", "var"];
const INDENT: &str = "  ";

/// Reads the Scala files under `root`, and adds the generated ones.
pub(crate) fn scan(root: &Path) -> io::Result<Scan> {
    let mut files = super::generate::files();
    read_folder(root, "", &mut files)?;
    files.sort();
    let mut names = Vec::new();
    for (index, (_, text)) in files.iter().enumerate() {
        names.extend(top_level_names(text).into_iter().map(|(package, name)| (package, name.to_string(), index)));
    }
    names.sort();
    names.dedup();
    Ok(Scan { files, names })
}

fn read_folder(folder: &Path, prefix: &str, files: &mut Vec<(String, String)>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let path = format!("{prefix}{}", entry.file_name().to_string_lossy());
        if entry.file_type()?.is_dir() {
            read_folder(&entry.path(), &format!("{path}/"), files)?;
        } else if path.ends_with(".scala") {
            files.push((path, fs::read_to_string(entry.path())?));
        }
    }
    Ok(())
}

/// The package and name of each top-level definition, and of each member of a package object or of a top-level
/// extension.
fn top_level_names(text: &str) -> Vec<(String, &str)> {
    let mut names = Vec::new();
    let mut package = String::new();
    // The package that indented definitions belong to, where they count as top-level.
    let mut members_of = None;
    for line in text.lines().filter(|line| !line.is_empty()) {
        if let Some(member) = line.strip_prefix(INDENT) {
            if let Some(owner) = &members_of {
                names.extend(defined_name(member).map(|name| (String::clone(owner), name)));
            }
        } else if let Some(rest) = line.strip_prefix("package object ") {
            let own = qualified(&package, identifier(rest));
            names.push((own.clone(), "package"));
            members_of = Some(own);
        } else if let Some(rest) = line.strip_prefix("package ") {
            package = qualified(&package, rest.trim());
        } else if line.starts_with("extension") {
            names.extend(line.split_once(") def ").map(|(_, rest)| (package.clone(), identifier(rest))));
            members_of = Some(package.clone());
        } else if let Some(name) = defined_name(line) {
            names.push((package.clone(), name));
            members_of = None;
        }
    }
    names
}

fn qualified(package: &str, name: &str) -> String {
    if package.is_empty() { name.to_string() } else { format!("{package}.{name}") }
}

fn defined_name(mut line: &str) -> Option<&str> {
    loop {
        let (word, rest) = line.split_once(' ')?;
        if KEYWORDS.contains(&word) {
            return Some(identifier(rest));
        }
        if !(MODIFIERS.contains(&word) || word.starts_with("private") || word.starts_with('@')) {
            return None;
        }
        line = rest;
    }
}

/// The identifier at the start of `text`, without its backquotes.
fn identifier(text: &str) -> &str {
    let is_letter = |c: char| c.is_alphanumeric() || c == '_' || c == '$';
    let end = if let Some(quoted) = text.strip_prefix('`') {
        return quoted.split('`').next().unwrap_or(quoted);
    } else if text.starts_with(is_letter) {
        text.find(|c| !is_letter(c))
    } else {
        text.find([' ', '[', '('])
    };
    &text[..end.unwrap_or(text.len())]
}
