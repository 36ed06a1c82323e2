//! The report for a terminal: each line that there is something to say about, and under it what.

use clap::builder::styling::{AnsiColor, Style};
use riser::tooling::explain::{Finding, Place, Report, Subject};

use super::{NO_PLACE, NOTHING_FOUND, Summary, are_brief, label};
use crate::messages::Palette;

/// The page has the rest.
const MAX_ITEMS: usize = 8;
const MAX_EXCERPT: usize = 100;
const LABEL_WIDTH: usize = 12;

pub(super) fn render(report: &Report, summary: &Summary, palette: Palette) -> String {
    let figures: Vec<_> = summary.iter().map(|(name, value)| format!("{name}: {value}")).collect();
    let mut lines = vec![String::new(), figures[..4].join(", "), figures[4..].join(", ")];
    if report.findings.is_empty() {
        lines.extend([String::new(), NOTHING_FOUND.to_owned()]);
    }
    for findings in report.findings.chunk_by(|one, other| one.place == other.place) {
        let bold = |text: &str| palette.paint(Style::new().bold(), text);
        lines.push(String::new());
        lines.push(match &findings[0].place {
            Some(place) => format!("{}  {}", bold(&place.to_string()), excerpt(report, place)),
            None => bold(NO_PLACE),
        });
        for finding in findings {
            let mut word = label(finding.subject);
            for text in sentences(finding) {
                let word = format!("{:LABEL_WIDTH$}", std::mem::take(&mut word));
                lines.push(format!("  {} {text}", palette.paint(color(finding.subject).on_default(), word)));
            }
        }
    }
    lines.join("\n")
}

fn excerpt(report: &Report, place: &Place) -> String {
    let source = report.sources.iter().find(|source| source.name == place.file);
    let line = source.and_then(|source| source.text.lines().nth(place.line as usize - 1)).unwrap_or("").trim();
    let mut shown: String = line.chars().map(|c| if c.is_control() { ' ' } else { c }).take(MAX_EXCERPT).collect();
    shown.extend((line.chars().count() > MAX_EXCERPT).then_some("..."));
    shown
}

fn sentences(Finding { title, items, .. }: &Finding) -> Vec<String> {
    let mut shown = items[..items.len().min(MAX_ITEMS)].to_vec();
    let is_one_line = are_brief(&shown);
    shown.extend((items.len() > MAX_ITEMS).then(|| format!("and {} more", items.len() - MAX_ITEMS)));
    if is_one_line && !shown.is_empty() {
        shown = vec![shown.join(", ")];
    }
    match &shown[..] {
        _ if title.is_empty() => shown,
        [] => vec![title.clone()],
        [only] if title.len() + only.len() < MAX_EXCERPT => vec![format!("{title}: {only}")],
        _ => std::iter::once(format!("{title}:")).chain(shown.iter().map(|item| format!("  {item}"))).collect(),
    }
}

fn color(subject: Subject) -> AnsiColor {
    match subject {
        Subject::Compiled => AnsiColor::Green,
        Subject::Instances | Subject::Layout => AnsiColor::Cyan,
        Subject::Interpreted | Subject::Deoptimized => AnsiColor::Yellow,
        Subject::Boxed | Subject::Megamorphic | Subject::Budget => AnsiColor::Red,
    }
}
