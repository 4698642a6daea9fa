//! Measurements as Markdown.

use crate::measure::{Measured, Timing};
use four_squares_benches::{Comparison, Suite};

pub(crate) fn markdown(suite: &Suite, rows: &[Measured]) -> String {
    let names: Vec<&str> = rows[0].cells.iter().map(|cell| cell.name.as_str()).collect();
    let mut text =
        format!("| | inputs | {} |\n|---|--:|{}\n", names.join(" | "), "--:|".repeat(names.len()));
    for Measured { label, cells } in rows {
        let column = |name: &&str| {
            cells
                .iter()
                .find(|cell| cell.name == *name)
                .map_or(String::new(), |timing| cell(suite, timing, &cells[0]))
        };
        let columns: Vec<String> = names.iter().map(column).collect();
        text += &format!("| {label} | {} | {} |\n", cells[0].count, columns.join(" | "));
    }
    text
}

fn cell(suite: &Suite, timing: &Timing, baseline: &Timing) -> String {
    let mut text = duration(timing.mean);
    if timing.name != baseline.name {
        let cost = timing.mean / baseline.mean;
        text += &format!(
            " **{}×**",
            figure(if suite.comparison == Comparison::Cost { cost } else { 1.0 / cost })
        );
    }
    if suite.is_random {
        text += &format!("<br>p99 {}", duration(timing.percentile_99));
    }
    if timing.count != baseline.count {
        text += &format!("<br>first {}", timing.count);
    }
    text
}

/// To three figures, or two below 1.
fn figure(value: f64) -> String {
    let decimals = if value < 1.0 { 1.0 } else { 2.0 } - value.log10().floor();
    format!("{value:.*}", decimals.max(0.0) as usize)
}

pub(crate) fn duration(seconds: f64) -> String {
    let units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")];
    let (scale, unit) =
        units.into_iter().find(|&(scale, _)| seconds >= 0.9995 * scale).unwrap_or((1e-9, "ns"));
    format!("{} {unit}", figure((seconds / scale).max(1.0)))
}
