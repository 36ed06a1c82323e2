//! The measurements as a table, and as JSON.

use serde_json::json;

use super::Row;

const CELL_WIDTH: usize = 27;

/// How many times faster than the first mode each mode is.
pub(super) fn speedups(row: &Row) -> impl Iterator<Item = f64> {
    row.cells.iter().map(|cell| row.cells[0].milliseconds().mean / cell.milliseconds().mean)
}

pub(super) fn title(row: &Row) -> String {
    format!("{}/{}", row.workload, row.variant)
}

pub(super) fn table(rows: &[Row]) -> String {
    const FOOTER: &str = "geometric mean";
    let width = rows.iter().map(|row| title(row).len()).fold(FOOTER.len(), usize::max);
    let line = |title: &str, cells: Vec<String>| {
        cells.iter().fold(format!("{title:width$}"), |line, cell| format!("{line}{cell:>CELL_WIDTH$}"))
    };
    let modes = &rows[0].cells;
    let mut lines = vec![line("", modes.iter().map(|cell| cell.mode.name().to_owned()).collect())];
    let mut log_sums = vec![0.0; modes.len()];
    for row in rows {
        let cells = row.cells.iter().zip(speedups(row)).zip(&mut log_sums).map(|((cell, speedup), sum)| {
            *sum += speedup.ln();
            let time = cell.milliseconds();
            format!("{:.3} ± {:.3} {speedup:6.2}x", time.mean, time.margin)
        });
        lines.push(line(&title(row), cells.collect()));
    }
    lines.push(line(FOOTER, log_sums.iter().map(|sum| format!("{:.2}x", (sum / rows.len() as f64).exp())).collect()));
    let (forks, first) = (modes[0].samples.len(), modes[0].mode.name());
    lines.push(format!(
        "\nMilliseconds a round, with the 95% interval over {forks} processes, and the speed-up over {first}."
    ));
    lines.join("\n")
}

/// An array with an object for each variant in each mode. The counters are those of its first process.
pub(super) fn json(rows: &[Row]) -> String {
    let cells = rows.iter().flat_map(|row| row.cells.iter().map(move |cell| (row, cell)));
    let objects = cells.map(|(row, cell)| {
        json!({
            "workload": row.workload,
            "variant": row.variant,
            "mode": cell.mode.name(),
            "mean_ms": cell.milliseconds().mean,
            "margin_ms": cell.milliseconds().margin,
            "samples_ms": cell.samples.iter().map(|sample| sample.milliseconds).collect::<Vec<_>>(),
            "counters": cell.samples[0].counters,
        })
    });
    format!("{:#}", objects.collect::<serde_json::Value>())
}
