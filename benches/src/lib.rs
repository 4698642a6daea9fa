//! The benchmarks, defined once. Criterion runs them one by one; the report runs the workloads of
//! a row side by side on the same inputs, so that their ratios survive a noisy machine.

mod inputs;
mod parts;
mod peers;
mod whole;

pub use peers::Peers;

use std::{hint::black_box, ops::Range, time::Instant};

/// One table of the report.
#[derive(Debug)]
pub struct Suite {
    /// Names the table, and the criterion group.
    pub name: &'static str,
    /// How each time is compared with the first in its row.
    pub comparison: Comparison,
    /// Whether the time depends so much on the input that the 99th percentile is worth showing.
    pub is_random: bool,
    /// Whether criterion, which repeats a workload many times, can afford it.
    pub is_repeatable: bool,
    /// Builds the rows.
    pub rows: fn(&Plan) -> Vec<Row>,
}

/// Which way a ratio is taken.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Comparison {
    /// The first time over this one.
    Faster,
    /// This time over the first.
    Cost,
}

/// What a run includes.
#[derive(Debug)]
pub struct Plan {
    quick: bool,
    peers: Option<Peers>,
}

impl Plan {
    /// A quick run is asked for with `FOUR_SQUARES_QUICK=1`, since criterion owns the arguments.
    pub fn new(peers: Option<Peers>) -> Self {
        Self { quick: std::env::var("FOUR_SQUARES_QUICK").is_ok_and(|value| value == "1"), peers }
    }

    /// Whether sizes and counts are cut down.
    pub fn is_quick(&self) -> bool {
        self.quick
    }

    /// Pairs of a size in bits and a number of inputs. A quick run stops at `quick_bits`.
    fn sizes(&self, all: &[(u64, usize)], quick_bits: u64) -> Vec<(u64, usize)> {
        let kept = all.iter().filter(|&&(bits, _)| !self.quick || bits <= quick_bits);
        kept.map(|&(bits, count)| (bits, if self.quick { count.div_ceil(10) } else { count }))
            .collect()
    }
}

/// Workloads on the same inputs.
#[derive(Debug)]
pub struct Row {
    /// Usually the size in bits.
    pub label: String,
    /// The columns. The first is the baseline.
    pub workloads: Vec<Workload>,
}

impl Row {
    fn new(label: impl ToString, workloads: impl IntoIterator<Item = Option<Workload>>) -> Self {
        Self { label: label.to_string(), workloads: workloads.into_iter().flatten().collect() }
    }
}

/// One way to process a list of inputs.
pub struct Workload {
    /// The column's heading.
    pub name: String,
    /// How many inputs there are.
    pub count: usize,
    /// The seconds that the inputs in a range take.
    pub time: Box<dyn Fn(Range<usize>) -> f64>,
}

impl Workload {
    fn new<I: 'static, T>(name: &str, inputs: Vec<I>, job: impl Fn(&I) -> T + 'static) -> Self {
        let count = inputs.len();
        let time = move |range: Range<usize>| {
            let start = Instant::now();
            inputs[range].iter().for_each(|input| drop(black_box(job(black_box(input)))));
            start.elapsed().as_secs_f64()
        };
        Self { name: name.into(), count, time: Box::new(time) }
    }

    /// As `new`, for a job of the library. An error would make its time meaningless.
    fn checked<I: 'static, T>(
        name: &str,
        inputs: Vec<I>,
        job: impl Fn(&I) -> Result<T, four_squares::Error> + 'static,
    ) -> Self {
        Self::new(name, inputs, move |input| job(input).expect("a benchmark's job failed"))
    }

    /// For a column so slow that it gets the first inputs only.
    fn at_most(self, count: usize) -> Self {
        Self { count: self.count.min(count.max(1)), ..self }
    }
}

impl std::fmt::Debug for Workload {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} on {} inputs", self.name, self.count)
    }
}

/// Every suite, in the order of docs/performance.md.
pub fn suites() -> Vec<Suite> {
    use Comparison::{Cost, Faster};
    let suite = |name, comparison, is_random, is_repeatable, rows| Suite {
        name,
        comparison,
        is_random,
        is_repeatable,
        rows,
    };
    vec![
        suite("four-squares", Faster, true, true, whole::four_squares as fn(&Plan) -> Vec<Row>),
        suite("words", Faster, true, true, whole::words),
        suite("three-squares", Faster, true, true, whole::three_squares),
        suite("listing", Faster, false, true, whole::listing),
        suite("sampling", Cost, false, true, whole::sampling),
        suite("threads", Faster, false, false, whole::threads),
        suite("one-power", Cost, false, true, whole::one_power),
        suite("large-prime", Cost, false, false, whole::large_prime),
        suite("backends", Cost, true, true, parts::backends),
        suite("primitives", Cost, false, true, parts::primitives),
        suite("kernels", Cost, true, true, parts::kernels),
        suite("reduction", Cost, false, true, parts::reduction),
        suite("quaternions", Cost, false, true, parts::quaternions),
    ]
}
