//! The measurements as a bar chart: each mode's speed-up over the first, with its confidence interval.

use std::error::Error;
use std::io;

use plotters::prelude::*;

use super::Row;
use super::report::{speedups, title};

const WIDTH: u32 = 860;
const BAR_PIXELS: u32 = 14;
/// For the caption and the axis.
const FRAME_PIXELS: u32 = 130;
/// Room at the right for the legend, as a multiple of the longest bar.
const AXIS_STRETCH: f64 = 1.25;
/// Okabe and Ito's colours, which those with any colour blindness can tell apart.
const COLOURS: [RGBColor; 5] = [
    RGBColor(230, 159, 0),
    RGBColor(86, 180, 233),
    RGBColor(0, 158, 115),
    RGBColor(0, 114, 178),
    RGBColor(204, 121, 167),
];

pub(super) fn svg(rows: &[Row]) -> io::Result<String> {
    let mut text = String::new();
    draw(rows, &mut text).map_err(|why| io::Error::other(format!("cannot draw the chart: {why}")))?;
    Ok(text)
}

/// Row `r` is centred on `y = -r`, and has a bar for each mode and a gap as wide as one.
fn draw(rows: &[Row], text: &mut String) -> Result<(), Box<dyn Error>> {
    let modes = &rows[0].cells;
    let lanes = modes.len() as f64 + 1.0;
    let height = FRAME_PIXELS + BAR_PIXELS * (rows.len() * (modes.len() + 1)) as u32;
    let area = SVGBackend::with_string(text, (WIDTH, height)).into_drawing_area();
    area.fill(&WHITE)?;

    let longest = rows.iter().flat_map(speedups).fold(1.0, f64::max) * AXIS_STRETCH;
    let mut chart = ChartBuilder::on(&area)
        .caption(format!("Speed-up over {}", modes[0].mode.name()), ("sans-serif", 22))
        .margin(16)
        .x_label_area_size(44)
        .y_label_area_size(170)
        .build_cartesian_2d(0.0..longest, 0.5 - rows.len() as f64..0.5)?;
    let axes = ("sans-serif", 15);
    chart
        .configure_mesh()
        .disable_y_mesh()
        .max_light_lines(0)
        .y_labels(0)
        .label_style(axes)
        .x_desc("times as fast")
        .draw()?;
    for (at, row) in rows.iter().enumerate() {
        let (_, y) = chart.backend_coord(&(0.0, -(at as f64)));
        area.draw(&Text::new(title(row), (16, y - 6), axes))?;
    }

    for (lane, (first, colour)) in modes.iter().zip(COLOURS.iter().cycle()).enumerate() {
        let bars = rows.iter().enumerate().map(|(at, row)| {
            let time = row.cells[lane].milliseconds();
            let speedup = speedups(row).nth(lane).unwrap_or_default();
            (0.5 - at as f64 - (lane as f64 + 1.0) / lanes, speedup, speedup * time.margin / time.mean)
        });
        let half = 0.45 / lanes;
        chart
            .draw_series(
                bars.clone().map(|(y, x, _)| Rectangle::new([(0.0, y - half), (x, y + half)], colour.filled())),
            )?
            .label(first.mode.name())
            .legend(|(x, y)| Rectangle::new([(x, y - 5), (x + 14, y + 5)], colour.filled()));
        let whisker = |(y, x, margin): (f64, f64, f64)| [((x - margin).max(0.0), y), ((x + margin).min(longest), y)];
        chart.draw_series(bars.map(|bar| PathElement::new(whisker(bar), BLACK)))?;
    }
    chart
        .configure_series_labels()
        .position(SeriesLabelPosition::UpperRight)
        .label_font(axes)
        .background_style(WHITE)
        .draw()?;
    Ok(area.present()?)
}
