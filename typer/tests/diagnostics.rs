//! One small script for each error and warning. A file holds scripts with a line of `-----` between them. Those in
//! `refused/` give one error each and those in `warned/` one warning, which the file's snapshot shows below the script.
//! Those in `accepted/` come close to a rule without breaking it, and give nothing.

use std::fs;
use std::path::{Path, PathBuf};

use riser_library::StandardLibrary;
use riser_syntax::Severity;
use riser_typer::Typer;

const SEPARATOR: &str = "\n-----\n";
/// Splits a script that needs several files.
const NEXT_FILE: &str = "\n// next file\n";

fn diagnostics(script: &str) -> Vec<(Severity, String)> {
    let mut typer = Typer::new(Box::new(StandardLibrary::new()));
    let files = script.split(NEXT_FILE).zip('a'..).map(|(text, name)| (format!("{name}.scala"), text.to_owned()));
    let found = typer.add_sources(files.collect());
    found.iter().map(|diagnostic| (diagnostic.severity, diagnostic.render(typer.sources(), false))).collect()
}

fn files(folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests").join(folder)).unwrap();
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "scala"));
    assert!(!paths.is_empty(), "no scripts in {folder}");
    paths.sort();
    paths
}

/// Checks that each script in `folder` gives diagnostics of just these severities.
fn check(folder: &str, expected: &[Severity]) {
    let mut wrong = Vec::new();
    for path in files(folder) {
        let mut shown = Vec::new();
        for script in fs::read_to_string(&path).unwrap().trim_end().split(SEPARATOR) {
            let (severities, messages): (Vec<_>, Vec<_>) = diagnostics(script).into_iter().unzip();
            let report = format!("{script}\n=====\n{}", messages.join("\n"));
            if severities == expected { shown.push(report) } else { wrong.push(report) }
        }
        if !expected.is_empty() && wrong.is_empty() {
            insta::with_settings!({ snapshot_path => folder, prepend_module_to_snapshot => false, omit_expression => true }, {
                insta::assert_snapshot!(path.file_stem().unwrap().to_str(), shown.join("\n\n"));
            });
        }
    }
    assert!(wrong.is_empty(), "these should give {expected:?}:\n\n{}", wrong.join("\n\n"));
}

#[test]
fn each_mistake_gives_one_error() {
    check("refused", &[Severity::Error]);
}

#[test]
fn each_doubt_gives_one_warning() {
    check("warned", &[Severity::Warning]);
}

#[test]
fn near_misses_give_nothing() {
    check("accepted", &[]);
}
