//! Running a workload in a child process, through its harness.

use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

use crate::args::BenchMode;

/// For workloads that bring none of their own.
const HARNESS: &str = include_str!("../../../../benches/workloads/harness.scala");

pub(super) struct Workloads {
    mains: Vec<PathBuf>,
    support: Vec<PathBuf>,
    _harness_folder: TempDir,
}

pub(super) struct Variant {
    main: PathBuf,
    pub(super) name: String,
    /// What every round must give, in every mode.
    result: String,
}

impl Variant {
    pub(super) fn workload(&self) -> String {
        self.main.file_stem().unwrap_or_default().to_string_lossy().into_owned()
    }
}

/// What one process measured.
pub(super) struct Sample {
    /// Its median round.
    pub(super) milliseconds: f64,
    /// What it printed for `--stats=json`.
    pub(super) counters: Value,
}

impl Workloads {
    pub(super) fn find(files: &[PathBuf]) -> io::Result<Workloads> {
        let (mut mains, mut support, mut has_harness) = (Vec::new(), Vec::new(), false);
        for file in files {
            let source = riser::Source::read(file).map_err(|error| match error {
                riser::Error::Io(why) => why,
                other => io::Error::other(other),
            })?;
            has_harness |= source.text().contains("object Harness");
            if source.text().contains("Harness.run") { &mut mains } else { &mut support }.push(file.clone());
        }
        if mains.is_empty() {
            let example = "Harness.run(args, \"name\" -> (() => checksum()))";
            return Err(io::Error::other(format!("no file is a workload: its main method must call `{example}`")));
        }
        let folder = TempDir::new()?;
        if !has_harness {
            let harness = folder.path().join("harness.scala");
            std::fs::write(&harness, HARNESS)?;
            support.push(harness);
        }
        Ok(Workloads { mains, support, _harness_folder: folder })
    }

    /// Runs each workload once, to learn its variants and their results.
    pub(super) fn variants(&self) -> io::Result<Vec<Variant>> {
        let mut all = Vec::new();
        for main in &self.mains {
            let (printed, _) = self.run(main, BenchMode::Reified, &[])?;
            let lines = printed.lines().filter_map(|line| line.rsplit_once(' '));
            let results = lines.filter(|(_, result)| result.parse::<i64>().is_ok());
            all.extend(results.map(|(name, result)| Variant {
                main: main.clone(),
                name: name.into(),
                result: result.into(),
            }));
        }
        Ok(all)
    }

    pub(super) fn time(&self, variant: &Variant, mode: BenchMode, seconds: f64) -> io::Result<Sample> {
        let (printed, counters) = self.run(&variant.main, mode, &["time", &variant.name, &seconds.to_string()])?;
        let last = printed.lines().last().unwrap_or_default();
        let nanos =
            last.strip_prefix(&format!("result {} median_ns ", variant.result)).and_then(|n| n.parse::<f64>().ok());
        nanos.map(|nanos| Sample { milliseconds: nanos / 1e6, counters }).ok_or_else(|| {
            let (file, name, result) = (variant.main.display(), &variant.name, &variant.result);
            io::Error::other(format!("{file}: {name} gave {result} at first, and in {} mode `{last}`", mode.name()))
        })
    }

    /// What a workload prints, and its counters.
    fn run(&self, main: &Path, mode: BenchMode, args: &[&str]) -> io::Result<(String, Value)> {
        let flag =
            if mode == BenchMode::Interp { "--tier=interp".into() } else { format!("--generics={}", mode.name()) };
        let mut command = Command::new(std::env::current_exe()?);
        command.args(["run", "--stats=json", &flag]).args(&self.support).arg(main).arg("--").args(args);
        let output = command.stdin(Stdio::null()).output()?;
        let errors = String::from_utf8_lossy(&output.stderr);
        let (messages, counters) = errors.trim_end().rsplit_once('\n').unwrap_or(("", &errors));
        match serde_json::from_str(counters) {
            Ok(counters) if output.status.success() => {
                Ok((String::from_utf8_lossy(&output.stdout).into_owned(), counters))
            }
            parsed => {
                let said = if parsed.is_ok() { messages } else { &errors };
                Err(io::Error::other(format!("{} failed ({})\n{said}", main.display(), output.status)))
            }
        }
    }
}
