//! The paper's claims as plots: hygiene costs little, and expansion takes linear time.

use crate::runner::{Result, Runner};
use hygge_benches::expansion::{large_input, nested_calls};
use plotters::prelude::*;
use std::path::Path;

/// What grows, its largest value, and the program for a value.
type Series = (&'static str, usize, fn(usize) -> String);

const SERIES: [Series; 3] = [
    ("declarations, of 5 nested calls each", 100_000, |count| nested_calls(count, 5)),
    ("nesting depth, in 200 declarations", 1_000, |depth| nested_calls(200, depth)),
    ("size of the input of 1,000 nested calls", 100_000, |size| large_input(20, size)),
];
const POINTS: usize = 5;
const LINES: [(&str, RGBColor); 2] = [("hygiene on", RGBColor(45, 93, 159)), ("hygiene off", RGBColor(204, 121, 40))];

pub fn draw(runner: &Runner, folder: &Path) -> Result<()> {
    let path = folder.join("scaling.svg");
    let figure = SVGBackend::new(&path, (1080, 320)).into_drawing_area();
    figure.fill(&WHITE)?;
    for ((label, largest, program), panel) in SERIES.into_iter().zip(figure.split_evenly((1, SERIES.len()))) {
        // All sizes take turns too, or a busy spell would bend the line.
        let sizes = (1..=POINTS).map(|step| largest * step / POINTS);
        let files = sizes.clone().map(|size| runner.file(&format!("Plot{size}.lean"), &program(size)));
        let files = files.collect::<Result<Vec<_>>>()?;
        let costs =
            runner.race::<{ 2 * POINTS }>(std::array::from_fn(|job| runner.expand(&files[job / 2], job % 2 == 0)))?;
        let times = costs.as_chunks::<2>().0.iter().map(|pair| pair.map(|cost| cost.seconds * 1e3));
        let points: Vec<_> = sizes.zip(times).collect();
        let top = points.iter().flat_map(|(_, times)| *times).fold(0.0, f64::max) * 1.1;
        let mut chart =
            (ChartBuilder::on(&panel).margin(14).margin_right(26).x_label_area_size(40).y_label_area_size(52))
                .build_cartesian_2d(0..largest, 0.0..top)?;
        (chart.configure_mesh().light_line_style(TRANSPARENT).x_labels(POINTS + 1).y_labels(6))
            .y_label_formatter(&|time| format!("{time:.0}"))
            .x_desc(label)
            .y_desc("ms")
            .label_style(("sans-serif", 15))
            .draw()?;
        for (line, (name, colour)) in LINES.into_iter().enumerate() {
            let series =
                LineSeries::new(points.iter().map(|(size, times)| (*size, times[line])), colour.stroke_width(2));
            let key = move |(x, y)| PathElement::new([(x, y), (x + 18, y)], colour.stroke_width(2));
            chart.draw_series(series.point_size(3))?.label(name).legend(key);
        }
        chart
            .configure_series_labels()
            .position(SeriesLabelPosition::UpperLeft)
            .label_font(("sans-serif", 15))
            .draw()?;
    }
    Ok(figure.present()?)
}
