//! Running the `riser` command from a test.
#![allow(dead_code, reason = "each test binary uses its own part")]

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use tempfile::TempDir;

pub(crate) const HARNESS: &str = "benches/workloads/harness.scala";

pub(crate) struct Run {
    /// Absent if a signal ended it.
    pub(crate) status: Option<i32>,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Run {
    pub(crate) fn new(args: &[&str]) -> Run {
        Run::of(Command::new(env!("CARGO_BIN_EXE_riser")).args(args))
    }

    pub(crate) fn of(command: &mut Command) -> Run {
        let output = command.stdin(Stdio::null()).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run { status: output.status.code(), stdout: text(output.stdout), stderr: text(output.stderr) }
    }

    /// Runs a program with its counters on, and with the harness if it is a workload.
    pub(crate) fn program(path: &Path, flags: &[&str]) -> Run {
        let harness = path.starts_with("benches/workloads").then_some(HARNESS);
        Run::new(&[&["run", "--stats=json", path.to_str().unwrap()], harness.as_slice(), flags].concat())
    }

    pub(crate) fn counter(&self, name: &str) -> u64 {
        let counters: serde_json::Value = serde_json::from_str(self.stderr.lines().last().unwrap()).unwrap();
        counters[name].as_u64().unwrap()
    }
}

/// A source file that lasts as long as a test.
pub(crate) struct Script(TempDir);

impl Script {
    pub(crate) fn new(text: &str) -> Script {
        let script = Script(TempDir::new().unwrap());
        std::fs::write(script.path(), text).unwrap();
        script
    }

    pub(crate) fn path(&self) -> PathBuf {
        self.0.path().join("script.scala")
    }

    pub(crate) fn run(&self, flags: &[&str]) -> Run {
        Run::new(&[&["run", self.path().to_str().unwrap()], flags].concat())
    }
}
