//! Times the workloads of a row in turns, so that they meet the same noise.

use four_squares_benches::Row;

const TURNS: usize = 8;

/// With this many inputs a job is so short that reading the clock would show in its mean. Those
/// are timed in blocks for the mean, and again one by one for the percentile.
const BLOCKS_FROM_COUNT: usize = 4000;

pub(crate) struct Measured {
    pub(crate) label: String,
    pub(crate) cells: Vec<Timing>,
}

/// In seconds for one input.
pub(crate) struct Timing {
    pub(crate) name: String,
    pub(crate) count: usize,
    pub(crate) mean: f64,
    pub(crate) percentile_99: f64,
}

pub(crate) fn row(row: &Row) -> Measured {
    let mut samples = vec![(0.0, Vec::new()); row.workloads.len()];
    for turn in 0..TURNS {
        for (workload, (total, singles)) in row.workloads.iter().zip(&mut samples) {
            let range = turn * workload.count / TURNS..(turn + 1) * workload.count / TURNS;
            let block =
                (workload.count >= BLOCKS_FROM_COUNT).then(|| (workload.time)(range.clone()));
            singles.extend(range.clone().map(|i| (workload.time)(i..i + 1)));
            *total += block.unwrap_or_else(|| singles[range].iter().sum());
        }
    }
    let cells = row.workloads.iter().zip(samples).map(|(workload, (total, mut singles))| {
        singles.sort_by(f64::total_cmp);
        let (name, count) = (workload.name.clone(), workload.count);
        Timing {
            name,
            count,
            mean: total / count as f64,
            percentile_99: singles[(99 * count).div_ceil(100) - 1],
        }
    });
    Measured { label: row.label.clone(), cells: cells.collect() }
}
