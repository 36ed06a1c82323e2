//! Checks Scala sources against a library on disk, for work on the library or on the typer that needs no engine.
//!
//! ```text
//! typecheck LIBRARY_DIRS FILE...             check the files as one program
//! typecheck LIBRARY_DIRS --each FILE...      check each file as a program of its own
//! typecheck LIBRARY_DIRS --library [FILTER]  check the library files whose paths contain FILTER
//! ```
//!
//! `LIBRARY_DIRS` is a list like `PATH`. With `--short` before it, each diagnostic takes one line.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::path::Path;
use std::process::ExitCode;
use std::sync::Arc;

use riser_syntax::{Diagnostic, Names, Sources};
use riser_typer::{Library, Typer};

/// Operator chains are typed recursively, and can be thousands deep.
const STACK_BYTES: usize = 256 << 20;

#[derive(Default)]
struct Index {
    files: Vec<(String, String)>,
    packages: BTreeMap<String, BTreeMap<String, Vec<usize>>>,
}

impl Index {
    fn add_folder(&mut self, folder: &Path, names: &mut Names) -> std::io::Result<()> {
        let mut paths =
            std::fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<std::io::Result<Vec<_>>>()?;
        paths.sort();
        for path in paths {
            if path.is_dir() {
                self.add_folder(&path, names)?;
            } else if path.extension().is_some_and(|extension| extension == "scala") {
                let text = std::fs::read_to_string(&path)?;
                let unit = riser_syntax::parse(Sources::default().add("", ""), &text, names, &mut Vec::new());
                for defined in riser_syntax::top_level_names(&unit, names) {
                    let files = self.packages.entry(defined.package).or_default().entry(defined.name).or_default();
                    files.push(self.files.len());
                }
                self.files.push((path.display().to_string(), text));
            }
        }
        Ok(())
    }
}

struct Folders(Arc<Index>);

impl Library for Folders {
    fn files_defining(&self, package: &str, name: &str) -> Vec<usize> {
        self.0.packages.get(package).and_then(|names| names.get(name)).cloned().unwrap_or_default()
    }

    fn has_package(&self, package: &str) -> bool {
        self.0
            .packages
            .keys()
            .any(|other| other.strip_prefix(package).is_some_and(|rest| rest.is_empty() || rest.starts_with('.')))
    }

    fn names_in(&self, package: &str) -> Vec<String> {
        self.0.packages.get(package).map(|names| names.keys().cloned().collect()).unwrap_or_default()
    }

    fn file_count(&self) -> usize {
        self.0.files.len()
    }

    fn file(&self, index: usize) -> (String, Cow<'static, str>) {
        let (path, text) = self.0.files[index].clone();
        (path, text.into())
    }
}

/// Runs one check on a new typer, prints what it reports, and returns whether that has no error.
fn check(index: &Arc<Index>, short: bool, work: impl FnOnce(&mut Typer) -> Vec<Diagnostic>) -> bool {
    let mut typer = Typer::new(Box::new(Folders(index.clone())));
    let diagnostics = work(&mut typer);
    for diagnostic in &diagnostics {
        if short && !diagnostic.span.is_none() {
            let (path, place) = (typer.sources().path(diagnostic.span.file), typer.sources().location(diagnostic.span));
            let severity = if diagnostic.is_error() { "" } else { "warning: " };
            println!("{path}:{}:{}: {severity}{}", place.line, place.column, diagnostic.message);
        } else {
            println!("{}", diagnostic.render(typer.sources(), false));
        }
    }
    !diagnostics.iter().any(Diagnostic::is_error)
}

fn read(paths: &[String]) -> std::io::Result<Vec<(String, String)>> {
    paths.iter().map(|path| Ok((path.clone(), std::fs::read_to_string(path)?))).collect()
}

fn run() -> std::io::Result<bool> {
    let mut args: Vec<String> = std::env::args().skip(1).collect();
    let short = args.extract_if(.., |arg| arg == "--short").count() > 0;
    let Some((folders, args)) = args.split_first() else {
        return Err(std::io::Error::other("usage: typecheck [--short] LIBRARY_DIRS [--each | --library] ARG..."));
    };
    let (mut index, mut names) = (Index::default(), Names::default());
    std::env::split_paths(folders).try_for_each(|folder| index.add_folder(&folder, &mut names))?;
    let index = Arc::new(index);
    Ok(match args {
        [flag, filters @ ..] if flag == "--library" => check(&index, short, |typer| {
            typer.check_library(|path| filters.is_empty() || filters.iter().any(|f| path.contains(f)))
        }),
        [flag, paths @ ..] if flag == "--each" => {
            let failures =
                read(paths)?.into_iter().map(|source| check(&index, short, |typer| typer.add_sources(vec![source])));
            failures.filter(|passed| !passed).count() == 0
        }
        paths => {
            let sources = read(paths)?;
            check(&index, short, |typer| typer.add_sources(sources))
        }
    })
}

fn main() -> std::io::Result<ExitCode> {
    let passed = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(run)?.join().unwrap_or(Ok(false))?;
    Ok(if passed { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
