//! The ways to run a batch of programs, each in a process of its own, so that a crash is only a result.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{fmt, fs, io};

use crate::program::{Program, files};

/// A run that takes longer has hung. These are of processor time, so a busy machine makes no difference.
const SECONDS: usize = 10;
const SECONDS_PER_PROGRAM: usize = 1;
/// How many times that the JVM gets, with its compiler.
const JVM_FACTOR: usize = 20;
const GENERICS: [&str; 4] = ["erased", "shared", "cloned", "reified"];
/// The flags of each run, with the switches of the compiler that it has in turn. The lengths have no common factor, so
/// every combination comes up.
const RUNS: [(&[&str], &[&str]); 4] = [
    (&["--tier=interp"], &[""]),
    (&["--tier=eager", "--stress=gc"], &["patient", "patient", ""]),
    (&["--tier=eager", "--stress=deopt"], &["patient", "", "patient", "patient,verify", "patient"]),
    (&["--tier=auto"], &[""]),
];
/// Loops are compiled differently if they can be stopped.
const TURNS_PER_TIMEOUT: usize = 7;

/// A command that runs Scala files.
#[derive(Clone)]
pub struct Judge {
    command: Vec<String>,
    environment: (&'static str, String),
    is_riser: bool,
}

/// What a judge made of a batch.
pub(crate) struct Outcome {
    /// One for each program that finished.
    pub(crate) lines: Vec<String>,
    /// Why the run as a whole is wrong.
    pub(crate) failure: Option<String>,
    /// The programs of which a method or a loop was compiled.
    pub(crate) compiled: BTreeSet<String>,
    /// Those in which a guard failed that was not forced to.
    pub(crate) deoptimized: BTreeSet<String>,
}

/// Chooses the judges of a batch.
pub struct Panel {
    /// The `riser` command.
    pub riser: PathBuf,
    /// A command that compiles the Scala files that are added to it, and runs `Main` on the JVM.
    pub jvm: Option<String>,
    /// The word of `RISER_JIT` for a fault to plant.
    pub planted: Option<String>,
}

impl Panel {
    /// The first is the reference. Every batch meets all generics modes, tiers and stresses, and their pairings turn
    /// with its number.
    pub fn judges(&self, batch: u64) -> Vec<Judge> {
        let run = |(turn, (flags, switches)): (usize, (&[&str], &[&str]))| {
            let timeout = turn.is_multiple_of(TURNS_PER_TIMEOUT).then_some("--timeout=3600");
            let flags = [flags, timeout.as_slice()].concat();
            self.riser(GENERICS[turn % GENERICS.len()], &flags, switches[turn % switches.len()])
        };
        let jvm = self.jvm.iter().map(|command| Judge {
            command: command.split_whitespace().map(str::to_owned).collect(),
            // Otherwise HotSpot drops the messages of the exceptions that hot code throws.
            environment: ("JAVA_OPTS", "-XX:-OmitStackTraceInFastThrow".to_owned()),
            is_riser: false,
        });
        jvm.chain((batch as usize..).zip(RUNS).map(run)).collect()
    }

    fn riser(&self, generics: &str, flags: &[&str], words: &str) -> Judge {
        let start = [self.riser.display().to_string(), "run".to_owned(), format!("--generics={generics}")];
        let words = [words].into_iter().chain(self.planted.as_deref()).filter(|word| !word.is_empty());
        Judge {
            command: start.into_iter().chain(flags.iter().map(|&flag| flag.to_owned())).collect(),
            environment: ("RISER_JIT", words.collect::<Vec<_>>().join(",")),
            is_riser: true,
        }
    }
}

impl Judge {
    pub(crate) fn run(&self, programs: &[Program]) -> io::Result<Outcome> {
        let folder = tempfile::tempdir()?;
        let mut command = Command::new("sh");
        let seconds = (SECONDS + SECONDS_PER_PROGRAM * programs.len()) * if self.is_riser { 1 } else { JVM_FACTOR };
        command.args(["-c", &format!("ulimit -t {seconds}; exec \"$@\""), "sh"]).args(&self.command);
        command.env(self.environment.0, &self.environment.1).stdin(Stdio::null());
        if self.is_riser {
            command.args(["--stats=json", "--trace=compile,deopt", "--max-heap=256m"]);
        }
        for (name, text) in files(programs) {
            let path = folder.path().join(name);
            fs::write(&path, text)?;
            command.arg(path);
        }
        let output = command.output()?;
        let (printed, errors) = (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
        if matches!(output.status.code(), Some(2 | 126 | 127)) {
            return Err(io::Error::other(format!("cannot run `{self}`: {errors}")));
        }
        let lines: Vec<_> = printed.lines().map(str::to_owned).collect();
        let failure = if !output.status.success() {
            Some(output.status.to_string())
        } else if self.is_riser && !errors.replace(' ', "").contains("\"compiler_failures\":0") {
            Some("the compiler failed".to_owned())
        } else {
            (lines.len() != programs.len()).then(|| format!("{} lines for {} programs", lines.len(), programs.len()))
        };
        let traced = |event| traced(&errors, event, programs);
        let failure = failure.map(|what| format!("{what}\n{}", complaints(&errors, folder.path())));
        Ok(Outcome { lines, failure, compiled: traced("compile"), deoptimized: traced("deopt") })
    }
}

/// The programs that the lines of one event in a trace are about.
fn traced(trace: &str, event: &str, programs: &[Program]) -> BTreeSet<String> {
    let lines = trace.lines().filter(|line| line.split_whitespace().take(4).any(|word| word == event));
    let words: BTreeSet<_> = lines.flat_map(|line| line.split(|c: char| !c.is_alphanumeric())).collect();
    programs.iter().map(Program::name).filter(|name| words.contains(&**name)).collect()
}

/// The start of what a process said that went wrong, without its warnings and traces.
fn complaints(errors: &str, folder: &Path) -> String {
    let is_complaint = |line: &&str| ["error", "panicked", "failed to", "Exception"].iter().any(|it| line.contains(it));
    let lines = errors.lines().skip_while(|line| !is_complaint(line) || line.contains(" inlined, in ")).take(12);
    let lines: Vec<String> = lines.map(|line| line.chars().take(400).collect()).collect();
    lines.join("\n").replace(&format!("{}/", folder.display()), "")
}

impl fmt::Display for Judge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}={} {}", self.environment.0, self.environment.1, self.command.join(" "))
    }
}
