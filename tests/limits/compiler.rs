//! Failures of the compiler, which only a debug build can be asked for.
#![cfg(all(debug_assertions, target_arch = "x86_64"))]

use std::process::Command;

use crate::common::{Run, Script};

#[test]
fn a_panic_in_the_compiler_leaves_the_method_interpreted() {
    let script = Script::new("def twice(n: Int) = n * 2\n@main def sum() = println((1 to 100).map(twice).sum)");
    let mut command = Command::new(env!("CARGO_BIN_EXE_riser"));
    let run =
        Run::of(command.env("RISER_JIT", "panic").args(["run", "--tier=eager", "--stats=json"]).arg(script.path()));
    assert_eq!((run.status, &*run.stdout), (Some(0), "10100\n"));
    assert!(run.counter("compilations") == 0 && run.counter("compiler_failures") > 0, "{}", run.stderr);
}
