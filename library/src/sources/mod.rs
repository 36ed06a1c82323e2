//! The library's Scala sources, embedded in the binary with an index of the names that each file defines.

#[cfg(debug_assertions)]
mod generate;
#[cfg(debug_assertions)]
mod scan;

use std::borrow::Cow;

struct File {
    path: Cow<'static, str>,
    text: Cow<'static, str>,
}

/// A top-level name, and a file that defines it.
struct Definition {
    package: Cow<'static, str>,
    name: Cow<'static, str>,
    file: usize,
}

// `FILES`, and `DEFINITIONS` sorted by package and name.
include!(concat!(env!("OUT_DIR"), "/index.rs"));

/// The standard library's sources. Making one reads and parses nothing.
#[derive(Clone, Copy)]
pub struct StandardLibrary {
    files: &'static [File],
    definitions: &'static [Definition],
}

impl StandardLibrary {
    /// The embedded library. A debug build reads the folder that `RISER_LIBRARY` names instead, if it is set, so
    /// that work on the library needs no rebuild.
    pub fn new() -> Self {
        #[cfg(debug_assertions)]
        if let Some(folder) = std::env::var_os("RISER_LIBRARY") {
            return Self::read(folder.as_ref()).expect("RISER_LIBRARY should name a readable folder");
        }
        Self { files: &FILES, definitions: &DEFINITIONS }
    }

    #[cfg(debug_assertions)]
    fn read(folder: &std::path::Path) -> std::io::Result<Self> {
        let found = scan::scan(folder)?;
        let files = found.files.into_iter().map(|(path, text)| File { path: path.into(), text: text.into() });
        let definitions = found.names.into_iter().map(|(package, name, file)| Definition {
            package: package.into(),
            name: name.into(),
            file,
        });
        Ok(Self { files: Vec::from_iter(files).leak(), definitions: Vec::from_iter(definitions).leak() })
    }

    /// The definitions from the first that is not before `name` in `package`.
    fn starting_at(&self, package: &str, name: &str) -> impl Iterator<Item = &'static Definition> + use<> {
        let start = self.definitions.partition_point(|found| (&*found.package, &*found.name) < (package, name));
        self.definitions[start..].iter()
    }
}

impl Default for StandardLibrary {
    fn default() -> Self {
        Self::new()
    }
}

impl riser_typer::Library for StandardLibrary {
    fn files_defining(&self, package: &str, name: &str) -> Vec<usize> {
        let same = self.starting_at(package, name).take_while(|found| found.package == package && found.name == name);
        same.map(|found| found.file).collect()
    }

    fn has_package(&self, package: &str) -> bool {
        // A dot sorts before every letter, so a package's own definitions and those within it come first.
        let first = self.starting_at(package, "").next();
        let rest = first.and_then(|found| found.package.strip_prefix(package));
        rest.is_some_and(|rest| package.is_empty() || rest.is_empty() || rest.starts_with('.'))
    }

    fn names_in(&self, package: &str) -> Vec<String> {
        let members = self.starting_at(package, "").take_while(|found| found.package == package);
        let mut names: Vec<String> = members.map(|found| found.name.to_string()).collect();
        names.dedup();
        names
    }

    fn file_count(&self) -> usize {
        self.files.len()
    }

    fn file(&self, index: usize) -> (String, Cow<'static, str>) {
        let file = &self.files[index];
        (file.path.to_string(), Cow::Borrowed(&file.text))
    }
}
