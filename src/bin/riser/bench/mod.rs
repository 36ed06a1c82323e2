//! `riser bench`: times workloads in several modes.
//!
//! Every time comes from a fresh process of this same command, so no mode sees another's profiles or heap. The modes
//! take turns, so a machine that slows down over the run slows them alike.

mod chart;
mod interval;
mod report;
mod workload;

use std::io::{self, Write};
use std::path::Path;

use indicatif::{ProgressBar, ProgressStyle};

use crate::args::{BenchArgs, BenchMode};
use interval::Interval;
use workload::{Sample, Workloads};

/// One variant of one workload.
struct Row {
    workload: String,
    variant: String,
    /// One for each mode.
    cells: Vec<Cell>,
}

struct Cell {
    mode: BenchMode,
    samples: Vec<Sample>,
}

impl Cell {
    fn milliseconds(&self) -> Interval {
        Interval::of(&self.samples.iter().map(|sample| sample.milliseconds).collect::<Vec<_>>())
    }
}

impl BenchMode {
    fn name(self) -> &'static str {
        match self {
            BenchMode::Erased => "erased",
            BenchMode::Shared => "shared",
            BenchMode::Cloned => "cloned",
            BenchMode::Reified => "reified",
            BenchMode::Interp => "interp",
        }
    }
}

pub(crate) fn run(args: &BenchArgs) -> io::Result<()> {
    let rows = measure(args)?;
    let shown = if args.json == Some(None) { report::json(&rows) } else { report::table(&rows) };
    // Shown first, so that a file that cannot be written loses no measurement.
    let printed = writeln!(io::stdout(), "{shown}");
    if let Some(Some(path)) = &args.json {
        save(path, &report::json(&rows))?;
    }
    if let Some(path) = &args.plot {
        save(path, &chart::svg(&rows)?)?;
    }
    printed
}

fn measure(args: &BenchArgs) -> io::Result<Vec<Row>> {
    let workloads = Workloads::find(&args.files)?;
    let mut variants = workloads.variants()?;
    variants.retain(|variant| args.variant.as_ref().is_none_or(|wanted| *wanted == variant.name));
    if variants.is_empty() {
        return Err(io::Error::other("there is no such variant to time"));
    }

    let progress = ProgressBar::new((variants.len() * args.modes.len()) as u64 * u64::from(args.forks));
    if let Ok(style) = ProgressStyle::with_template("{bar:30} {pos}/{len}, {eta} left: {msg}") {
        progress.set_style(style);
    }
    let mut rows = Vec::new();
    for variant in variants {
        let mut cells: Vec<_> = args.modes.iter().map(|&mode| Cell { mode, samples: Vec::new() }).collect();
        for _ in 0..args.forks {
            for cell in &mut cells {
                progress.set_message(format!("{}/{} {}", variant.workload(), variant.name, cell.mode.name()));
                cell.samples.push(workloads.time(&variant, cell.mode, args.seconds.as_secs_f64())?);
                progress.inc(1);
            }
        }
        rows.push(Row { workload: variant.workload(), variant: variant.name, cells });
    }
    progress.finish_and_clear();
    Ok(rows)
}

fn save(path: &Path, text: &str) -> io::Result<()> {
    std::fs::write(path, text).map_err(|why| io::Error::other(format!("cannot write {}: {why}", path.display())))
}
