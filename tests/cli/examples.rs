//! The examples in `scripts/`, each run by the command that its opening comment gives. What that prints is in the
//! `.out` file beside it.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use crate::common::Run;
use crate::folder::Folder;

fn examples() -> Vec<PathBuf> {
    let paths = fs::read_dir("scripts").unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|end| end == "sc" || end == "scala")).collect()
}

#[test]
fn each_prints_its_output_in_each_mode() {
    assert!(examples().len() >= 10);
    for path in examples() {
        let text = fs::read_to_string(&path).unwrap();
        let words = text.lines().find_map(|line| line.strip_prefix("//   riser ")).unwrap_or(path.to_str().unwrap());
        let expected = fs::read_to_string(path.with_extension("out")).unwrap();
        // `tests/programs.rs` runs those that end in `.scala` in the other modes.
        let modes = if text.starts_with("#!") { &["", "--generics=erased", "--tier=eager"][..] } else { &[""] };
        for mode in modes {
            let line = format!("\"$0\" {mode} {words}");
            let output = Command::new("sh").args(["-c", &line, env!("CARGO_BIN_EXE_riser")]).output().unwrap();
            let (printed, errors) = (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
            assert_eq!((output.status.code(), &*printed), (Some(0), &*expected), "{line}\n{errors}");
            assert!(!errors.contains("warning"), "{line}\n{errors}");
        }
    }
}

#[test]
fn the_heap_boxes_only_when_generics_are_erased() {
    let boxes =
        |mode| Run::new(&["--stats=json", "--tier=interp", mode, "scripts/unboxed.sc", "5000"]).counter("boxes");
    assert!(boxes("--generics=erased") >= 5000 && boxes("--generics=reified") < 50);
}

#[test]
fn they_say_what_is_wrong_with_their_input() {
    let folder = Folder::new(&[("a.csv", "name;n\r\nx;1,5\r\n"), ("a.json", "[1,\n 2 3]"), ("a.txt", "1 2 3")]);
    for (name, args, status, message) in [
        ("csv.sc", &["a.csv", "name", "n"][..], 2, "`1,5` is not a number"),
        ("csv.sc", &["a.csv", "name", "sum"], 2, "no column `sum`, only name, n"),
        ("json.sc", &["a.json"], 1, "line 2: expected `,` or `]`"),
        ("sudoku.sc", &["a.txt"], 2, "this has 3"),
        ("fractions.sc", &["1/(2-2)"], 1, "division by zero"),
    ] {
        let script = fs::canonicalize("scripts").unwrap().join(name);
        folder.refuses(&[&[script.to_str().unwrap()], args].concat(), status, &[message]);
    }
}
