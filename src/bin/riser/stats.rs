//! What `--stats` prints.

use riser::Stats;

use crate::args::Format;

pub(crate) fn render(stats: &Stats, format: Format) -> String {
    let counters = [
        ("boxes", stats.boxes.to_string()),
        ("allocated_bytes", stats.allocated_bytes.to_string()),
        ("collections", stats.collections.to_string()),
        ("specializations", stats.specializations.to_string()),
        ("compilations", stats.compilations.to_string()),
        ("osr_entries", stats.osr_entries.to_string()),
        ("deopts", stats.deopts.to_string()),
        ("code_bytes", stats.code_bytes.to_string()),
        ("compile_ms", format!("{:.3}", stats.compile_time.as_secs_f64() * 1e3)),
        ("compiler_failures", stats.compiler_failures.to_string()),
    ];
    match format {
        Format::Text => counters.map(|(name, value)| format!("{name:18}{value:>14}")).join("\n"),
        Format::Json => format!("{{{}}}", counters.map(|(name, value)| format!("\"{name}\":{value}")).join(",")),
    }
}
