//! The page's timeline: a lane for each of the engine's activities, and a table of the compiler's.

use std::time::Duration;

use riser::tooling::explain::{Activity, Moment, Report};

use super::milliseconds;
use super::page::{anchor, each, escape, link};

const LANES: [(Activity, &str); 4] = [
    (Activity::Evaluation, "evaluated"),
    (Activity::Compilation, "compiled"),
    (Activity::Deoptimization, "deoptimized"),
    (Activity::Collection, "collected"),
];
/// In the drawing's own units.
const LEFT: f64 = 90.0;
const WIDTH: f64 = 980.0;
const LANE_HEIGHT: usize = 24;
const MIN_MARK: f64 = 2.0;
/// If the compiler is done within this part of the run, that part is drawn again, magnified.
const EARLY: f64 = 0.4;

pub(super) fn render(report: &Report) -> String {
    let compiler = || report.timeline.iter().filter(|moment| moment.activity != Activity::Collection);
    if report.timeline.is_empty() {
        return "<p>Nothing was compiled or collected.</p>".to_owned();
    }
    let mut html = drawing(report, report.duration);
    let settled = compiler().map(|moment| moment.end.mul_f64(1.05)).max();
    if let Some(end) = settled.filter(|&end| end < report.duration.mul_f64(EARLY)) {
        html += &format!(
            "<p>The first {}, after which the compiler was idle:</p>{}",
            milliseconds(end),
            drawing(report, end)
        );
    }
    let rows = each(compiler(), |moment| {
        let (end, length, text) = (milliseconds(moment.end), milliseconds(moment.length), escape(&moment.text));
        let word = LANES.iter().find(|lane| lane.0 == moment.activity).map_or("", |lane| lane.1);
        let place = link(report, moment.place.as_ref());
        format!("<tr><td>{end}<td>{length}<td><b class={word}>{word}</b><td><code>{text}</code><td>{place}\n")
    });
    let heading = "<tr><th>at<th>took<th>event<th>code<th>line";
    html.extend(
        (!rows.is_empty())
            .then(|| format!("<details><summary>As a table</summary><table>{heading}{rows}</table></details>")),
    );
    html
}

/// From the start until `end`.
fn drawing(report: &Report, end: Duration) -> String {
    let x = |time: Duration| LEFT + WIDTH * time.as_secs_f64() / end.as_secs_f64().max(1e-6);
    let bottom = LANES.len() * LANE_HEIGHT;
    let step = tick_step(end);
    let ticks = each((0..).map(|count| step * count).take_while(|&time| time <= end), |time| {
        let (x, number) = (x(time), time.as_micros() as f64 / 1e3);
        format!("<path d='M{x:.1} 0V{bottom}'/><text x={x:.1} y={} text-anchor=middle>{number} ms</text>", bottom + 14)
    });
    let lanes = each(LANES.iter().enumerate(), |(lane, &(activity, word))| {
        let (top, mut last) = (lane * LANE_HEIGHT + 4, f64::MIN);
        let moments = report.timeline.iter().filter(|moment| moment.activity == activity && moment.end <= end);
        // A long run has many more collections than the drawing has room for.
        let visible = moments.filter(|moment| {
            let is_hidden = activity == Activity::Collection && x(moment.end) < last + MIN_MARK / 2.0;
            last = if is_hidden { last } else { x(moment.end) };
            !is_hidden
        });
        let marks = each(visible, |moment| {
            let left = x(moment.end.saturating_sub(moment.length));
            mark(report, moment, format!("x={left:.1} y={top} width={:.1}", (x(moment.end) - left).max(MIN_MARK)))
        });
        format!("<text x=0 y={}>{word}</text><g class={word}>{marks}</g>\n", top + 12)
    });
    format!(
        "<svg viewBox='0 0 {} {}' role=img aria-label=timeline>{ticks}\n{lanes}</svg>",
        LEFT + WIDTH + 30.0,
        bottom + 20
    )
}

fn mark(report: &Report, moment: &Moment, geometry: String) -> String {
    let title = format!("{}, at {}", escape(&moment.text), milliseconds(moment.end));
    let mark = format!("<rect {geometry} height=16><title>{title}</title></rect>");
    match &moment.place {
        Some(place) => format!("<a href=#{}>{mark}</a>", anchor(report, place)),
        None => mark,
    }
}

/// The round interval that gives at most ten ticks.
fn tick_step(end: Duration) -> Duration {
    let mut steps = (1..).flat_map(|power| [1, 2, 5].map(|factor| Duration::from_micros(factor * 10u64.pow(power))));
    steps.find(|&step| step * 10 >= end).unwrap_or(end)
}
