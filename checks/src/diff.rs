//! What `cargo xtask diff` runs: the conformance checks on every backend.

use clap::Parser;
use four_squares::{BigInteger, Kernel, backend};
use four_squares_conformance::{Mismatch, check};
use rayon::prelude::*;
use std::{
    hash::{BuildHasher, RandomState},
    ops::Range,
    process::ExitCode,
};

/// Compares every operation and algorithm on all backends and kernels.
#[derive(Parser)]
#[command(name = "cargo xtask diff", bin_name = "cargo xtask diff")]
struct Args {
    /// Fixes the inputs [default: a new one]
    #[arg(long, value_name = "S")]
    seed: Option<u64>,
    /// How many cases to run
    #[arg(long, value_name = "N", default_value_t = 10_000, value_parser = clap::value_parser!(u64).range(1..))]
    cases: u64,
    /// The number of the first case
    #[arg(long, value_name = "I", default_value_t = 0)]
    from: u32,
}

type Check = fn(u64, Range<u64>) -> Result<(), Box<Mismatch>>;

fn entry<B: BigInteger>() -> (&'static str, Check) {
    (B::NAME, check::<B>)
}

fn main() -> ExitCode {
    let Args { seed, cases, from } = Args::parse();
    let seed = seed.unwrap_or_else(|| RandomState::new().hash_one(0));
    println!("seed {seed}, {cases} cases");
    for kernel in [Kernel::Ifma, Kernel::Avx2].into_iter().filter(|kernel| !kernel.is_available()) {
        println!("SKIPPED: this CPU cannot run the kernel {kernel:?}");
    }
    let backends = [
        entry::<backend::Rug>(),
        entry::<backend::NumBigint>(),
        entry::<backend::Ibig>(),
        entry::<backend::Dashu>(),
        entry::<backend::Builtin>(),
    ];
    let failures = backends.into_par_iter().filter(|(name, check)| {
        let outcome = check(seed, from.into()..cases.saturating_add(from.into()));
        match &outcome {
            Ok(()) => println!("{name}: ok"),
            Err(mismatch) => {
                println!("{mismatch}\nrepeat it with: cargo xtask diff --seed {seed} --from {} --cases 1", mismatch.case);
            }
        }
        outcome.is_err()
    });
    if failures.count() == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
