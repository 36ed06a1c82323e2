//! Runs every program of `tests/programs` and `benches/workloads` in every mode, and compares what it prints with
//! the `.out` file beside it, which is what the JVM prints. One that imports `riser.reflect` has no counterpart
//! there, and must be refused when generics are erased.

mod common;

use std::fs;
use std::path::{Path, PathBuf};

use common::{HARNESS, Run};
use libtest_mimic::{Arguments, Failed, Trial};

const FOLDERS: [&str; 3] = ["tests/programs", "benches/workloads", "scripts"];
const MODES: [(&str, &str); 9] = [
    ("reified", "--generics=reified"),
    ("erased", "--generics=erased"),
    ("shared", "--generics=shared"),
    ("cloned", "--generics=cloned"),
    ("interp", "--tier=interp"),
    ("eager", "--tier=eager"),
    ("stress-gc", "--stress=gc"),
    ("stress-deopt", "--stress=deopt"),
    ("reflecting", REFLECTING),
];

/// A file that imports `riser.reflect`, which must change nothing for the program beside it.
const REFLECTING: &str = "tests/common/reflecting.scala";
/// It shows the one documented difference: that a set or a map which is widened is `eq` to what it was.
const SEES_REFLECTION: &str = "tests/programs/collections/identity.scala";

fn main() {
    let mut trials = Vec::new();
    for program in FOLDERS.iter().flat_map(|folder| programs(Path::new(folder))) {
        for (mode, flag) in
            MODES.into_iter().filter(|&(_, flag)| flag != REFLECTING || program != Path::new(SEES_REFLECTION))
        {
            let (name, program) = (format!("{}::{mode}", program.with_extension("").display()), program.clone());
            trials.push(Trial::test(name, move || check(&program, flag)));
        }
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit()
}

fn programs(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let is_program = |path: &Path| path.extension().is_some_and(|end| end == "scala") && path != Path::new(HARNESS);
    paths
        .into_iter()
        .flat_map(
            |path| if path.is_dir() { programs(&path) } else { Vec::from_iter(is_program(&path).then_some(path)) },
        )
        .collect()
}

fn check(program: &Path, flag: &str) -> Result<(), Failed> {
    if flag == "--generics=erased" && fs::read_to_string(program)?.contains("import riser.reflect") {
        let run = Run::program(program, &[flag]);
        let is_refused = run.stdout.is_empty() && run.stderr.contains("cannot be used when generics are erased");
        return if is_refused { Ok(()) } else { Err(format!("was not refused\n{}", run.stderr).into()) };
    }
    let expected = fs::read_to_string(program.with_extension("out"))?;
    let run = Run::program(program, &[flag]);
    if run.status != Some(0) {
        return Err(format!("ended with {:?}\n{}", run.status, run.stderr).into());
    }
    if run.stdout != expected {
        let mut lines = run.stdout.lines().chain(["(the end)"]).zip(expected.lines().chain(["(the end)"]));
        let (printed, wanted) = lines.find(|(printed, wanted)| printed != wanted).unwrap_or_default();
        return Err(format!(" printed: {printed}\nexpected: {wanted}").into());
    }
    match run.counter("compiler_failures") {
        0 => Ok(()),
        count => Err(format!("{count} compilations failed").into()),
    }
}
