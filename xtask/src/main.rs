//! `cargo xtask`. It depends on none of the project's crates, so it builds in seconds and can
//! install what they need.

mod bench;
mod features;
mod package;
mod tools;

use anyhow::Result;
use clap::Parser;
use std::path::Path;
use xshell::{Shell, cmd};

/// The project's automation.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Run everything that CI runs, GMP included
    Test {
        /// Install missing system packages (with apt-get, and sudo unless root) and Rust components
        #[arg(long)]
        install_missing: bool,
    },
    /// Compare all backends and kernels on the same inputs: [--seed S] [--cases N]
    #[command(disable_help_flag = true)]
    Diff {
        #[arg(allow_hyphen_values = true)]
        arguments: Vec<String>,
    },
    /// Run the benchmarks, and write their tables and chart
    Bench(bench::Options),
    /// Check formatting, clippy and rustdoc
    Lint,
    /// Build each combination of features that users rely on
    Features,
    /// Package the crates, then install and use them from outside the checkout
    Package,
}

fn main() -> Result<()> {
    let task = Task::parse();
    let sh = &Shell::new()?;
    let xtask = Path::new(env!("CARGO_MANIFEST_DIR"));
    sh.change_dir(xtask.parent().unwrap_or(xtask));
    tools::require(sh, matches!(task, Task::Test { install_missing: true }))?;
    match task {
        Task::Test { .. } => {
            lint(sh)?;
            cmd!(sh, "cargo test --locked --workspace --all-features").run()?;
            cmd!(sh, "cargo run --locked --package four-squares-checks -- --seed 1 --cases 2000")
                .run()?;
            features::check(sh)?;
            package::check(sh)
        }
        Task::Diff { arguments } => {
            Ok(cmd!(sh, "cargo run --release --package four-squares-checks -- {arguments...}")
                .run()?)
        }
        Task::Bench(options) => bench::run(sh, &options),
        Task::Lint => lint(sh),
        Task::Features => features::check(sh),
        Task::Package => package::check(sh),
    }
}

fn lint(sh: &Shell) -> Result<()> {
    cmd!(sh, "cargo fmt --all --check").run()?;
    cmd!(sh, "cargo check --locked").run()?;
    cmd!(sh, "cargo clippy --locked --workspace --all-features --all-targets -- --deny warnings")
        .run()?;
    let fuzz = "--manifest-path=fuzz/Cargo.toml";
    cmd!(sh, "cargo fmt {fuzz} --check").run()?;
    cmd!(sh, "cargo clippy {fuzz} --target-dir target -- --deny warnings").run()?;
    let docs = cmd!(
        sh,
        "cargo doc --locked --workspace --all-features --no-deps --document-private-items"
    );
    Ok(docs.env("RUSTDOCFLAGS", "--deny warnings").run()?)
}
