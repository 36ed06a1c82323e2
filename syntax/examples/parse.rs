//! Checks the syntax of the files named on the command line, and reports how fast they were parsed.

use std::process::ExitCode;
use std::time::{Duration, Instant};

use riser_syntax::{Names, Sources, decode, parse};

fn main() -> ExitCode {
    let (mut sources, mut names) = (Sources::default(), Names::default());
    let (mut files, mut failed, mut lines, mut time) = (0, 0, 0, Duration::ZERO);
    for path in std::env::args().skip(1) {
        files += 1;
        let bytes = std::fs::read(&path).map_err(|error| error.to_string());
        let file = match bytes.and_then(|bytes| decode(bytes).map_err(|error| error.to_string())) {
            Ok(text) => sources.add(path, text),
            Err(error) => {
                println!("error: {path}: {error}");
                failed += 1;
                continue;
            }
        };
        let mut diagnostics = Vec::new();
        let start = Instant::now();
        let _unit = parse(file, sources.text(file), &mut names, &mut diagnostics);
        time += start.elapsed();
        lines += sources.text(file).lines().count();
        failed += usize::from(!diagnostics.is_empty());
        for diagnostic in diagnostics {
            println!("{}", diagnostic.render(&sources, false));
        }
    }
    println!("{failed} of {files} files have errors; {lines} lines in {time:.1?}");
    ExitCode::from(u8::from(failed > 0))
}
