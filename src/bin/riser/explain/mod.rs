//! `riser explain`: runs a program while recording, and shows the report as text or as a page.

mod page;
mod text;
mod timeline;

use std::io::{self, stdout};
use std::path::Path;
use std::time::Duration;

use riser::Stats;
use riser::tooling::explain::{self, Report, Subject};

use crate::args::{Options, Program};
use crate::inputs::Inputs;
use crate::messages::{Failure, INTERRUPTED, Outcome, Palette, print, reported, say_aside};
use crate::run::{observe, prepare, start, with_engine};
use crate::signals;

/// A program that fails or is stopped is explained too, and its exit status stands.
pub(crate) fn explain(options: &Options, program: &Program, html: Option<&Path>) -> Outcome {
    let inputs = Inputs::of(program)?;
    if let Some(path) = html.filter(|path| path.extension().is_some_and(|end| end == "scala" || end == "sc")) {
        let name = path.display();
        return Err(Failure::Usage(format!("--html would overwrite {name}; give it a name such as report.html")));
    }
    with_engine(options, &program.world, |engine| {
        let main = prepare(engine, options, program, inputs)?;
        observe(engine, options, true)?;
        // The first Ctrl-C ends the program, and the second this command.
        let mut interrupter = Some(engine.interrupter());
        signals::on_interrupt(move || match interrupter.take() {
            Some(interrupter) => interrupter.interrupt(),
            None => std::process::exit(INTERRUPTED),
        })?;
        let ran = match start(engine, program, main.as_deref()) {
            Err(Failure::Engine(error @ riser::Error::NoMain { .. })) => return Err(error.into()),
            ran => reported(ran),
        };
        let stats = engine.stats();
        let report = explain::explain(engine, options.generics());
        let summary = summary(&report, &stats, options);
        // The page is written even if nobody reads the text.
        let printed = print(text::render(&report, &summary, Palette::of(&stdout())));
        if let Some(path) = html {
            let written = std::fs::write(path, page::render(&report, &summary));
            written.map_err(|why| io::Error::other(format!("cannot write {}: {why}", path.display())))?;
            say_aside(format_args!("Wrote {}.", path.display()));
        }
        printed.and(ran)
    })
}

/// Figures for the whole run, each with its name.
type Summary = [(&'static str, String); 7];

fn summary(report: &Report, stats: &Stats, options: &Options) -> Summary {
    [
        ("run time", milliseconds(report.duration)),
        ("generics", format!("{:?}", options.generics()).to_lowercase()),
        ("compilations", stats.compilations.to_string()),
        ("deoptimizations", stats.deopts.to_string()),
        ("boxes in the interpreter", stats.boxes.to_string()),
        ("allocated", format!("{:.1} MB", stats.allocated_bytes as f64 / f64::from(1 << 20))),
        ("collections", stats.collections.to_string()),
    ]
}

fn milliseconds(time: Duration) -> String {
    format!("{:.1} ms", time.as_secs_f64() * 1e3)
}

fn label(subject: Subject) -> &'static str {
    match subject {
        Subject::Compiled => "compiled",
        Subject::Interpreted => "interpreted",
        Subject::Instances => "instances",
        Subject::Layout => "layout",
        Subject::Boxed => "boxed",
        Subject::Megamorphic => "megamorphic",
        Subject::Deoptimized => "deoptimized",
        Subject::Budget => "budget",
    }
}

/// Whether items read best in one line, with commas.
fn are_brief(items: &[String]) -> bool {
    items.iter().all(|item| item.starts_with('`') && item.ends_with('`') && item.matches('`').count() == 2)
}

const NOTHING_FOUND: &str = "Nothing ran often enough to be hot, and no generic code of yours ran.";
const NO_PLACE: &str = "In the library";
