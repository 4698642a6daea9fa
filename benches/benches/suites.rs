//! The suites under criterion. Each iteration takes the next input, so a figure is a mean over many.

use criterion::{BenchmarkId, Criterion, SamplingMode};
use four_squares_benches::{Plan, suites};
use std::time::Duration;

fn main() {
    let plan = Plan::new(None);
    let time = Duration::from_millis(if plan.is_quick() { 200 } else { 1000 });
    let criterion = Criterion::default().sample_size(10).nresamples(2000);
    let mut criterion =
        criterion.warm_up_time(time / 5).measurement_time(time).configure_from_args();
    for suite in suites().into_iter().filter(|suite| suite.is_repeatable) {
        let mut group = criterion.benchmark_group(suite.name);
        group.sampling_mode(SamplingMode::Flat);
        for row in (suite.rows)(&plan) {
            for workload in &row.workloads {
                let mut next = 0;
                let mut time = |mut left: usize| {
                    let mut seconds = 0.0;
                    while left > 0 {
                        let end = workload.count.min(next + left);
                        seconds += (workload.time)(next..end);
                        (left, next) = (left - (end - next), end % workload.count);
                    }
                    Duration::from_secs_f64(seconds)
                };
                group.bench_function(BenchmarkId::new(&workload.name, &row.label), |bencher| {
                    bencher.iter_custom(|iterations| time(iterations as usize));
                });
            }
        }
        group.finish();
    }
    criterion.final_summary();
}
