//! Mean time against size, on logarithmic axes.

use crate::{measure::Measured, table::duration};
use anyhow::Result;
use plotters::prelude::*;
use std::path::Path;

/// The columns that are drawn, in Okabe and Ito's colours, which suit any kind of colour vision.
const LINES: [(&str, RGBColor); 6] = [
    ("SymPy", RGBColor(230, 159, 0)),
    ("Sage", RGBColor(213, 94, 0)),
    ("num-bigint, scalar", RGBColor(204, 121, 167)),
    ("num-bigint, no IFMA", RGBColor(86, 180, 233)),
    ("num-bigint", RGBColor(0, 158, 115)),
    ("rug", RGBColor(0, 114, 178)),
];

pub(crate) fn draw(rows: &[Measured], cpu: &str, path: &Path) -> Result<()> {
    let mut lines = LINES.map(|(name, colour)| (name, colour, Vec::new()));
    let mut widest: f64 = 0.0;
    for row in rows {
        widest = row.label.parse::<f64>()?.log2();
        for (name, _, points) in &mut lines {
            points.extend(
                row.cells
                    .iter()
                    .filter(|cell| cell.name == *name)
                    .map(|cell| (widest, cell.mean.log10())),
            );
        }
    }
    let heights = || lines.iter().flat_map(|(.., points)| points).map(|point| point.1);
    let decades = heights().fold(0.0, f64::min).floor()..heights().fold(f64::MIN, f64::max).ceil();

    let area = SVGBackend::new(path, (860, 500)).into_drawing_area();
    area.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&area)
        .caption(
            format!("Four squares of a random number, one thread of {cpu}"),
            ("sans-serif", 20),
        )
        .margin(18)
        .x_label_area_size(46)
        .y_label_area_size(80)
        .build_cartesian_2d(6.9..widest + 0.1, decades.clone())?;
    // Asking for one label for each unit puts them on the whole numbers.
    chart
        .configure_mesh()
        .x_labels(widest as usize - 5)
        .y_labels((decades.end - decades.start) as usize + 2)
        .max_light_lines(0)
        .bold_line_style(BLACK.mix(0.12))
        .x_label_formatter(&|x| format!("{:.0}", x.exp2()))
        .y_label_formatter(&|y| duration(10f64.powf(*y)).replace(".00", "").replace(".0", ""))
        .x_desc("bits")
        .y_desc("mean time (lower is better)")
        .label_style(("sans-serif", 16))
        .draw()?;
    for (name, colour, points) in lines.into_iter().filter(|(.., points)| !points.is_empty()) {
        let style = colour.filled().stroke_width(2);
        let series = chart.draw_series(LineSeries::new(points, style).point_size(3))?;
        series.label(name).legend(move |(x, y)| PathElement::new([(x, y), (x + 20, y)], style));
    }
    let mut legend = chart.configure_series_labels();
    legend
        .position(SeriesLabelPosition::UpperLeft)
        .label_font(("sans-serif", 16))
        .background_style(WHITE)
        .draw()?;
    Ok(area.present()?)
}
