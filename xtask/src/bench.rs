//! Launches the benchmarks, which live in `benches/`.

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

const PEERS: &str = "target/peers";

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Smaller sizes and fewer inputs
    #[arg(long)]
    quick: bool,
    /// Install Sage and SymPy under target/ and time them too. A full run then updates the docs
    #[arg(long)]
    peers: bool,
    /// Run only the suite with this name
    #[arg(long, value_name = "SUITE")]
    only: Option<String>,
}

pub(crate) fn run(sh: &Shell, options: &Options) -> Result<()> {
    let mut arguments = Vec::new();
    if options.peers {
        let python = sh.current_dir().join(PEERS).join("bin/python");
        if !python.exists() {
            cmd!(sh, "python3 -m venv {PEERS}")
                .run()
                .context("the peers need Python 3 with its venv module")?;
        }
        cmd!(sh, "{python} -m pip install --quiet --requirement benches/requirements.txt").run()?;
        arguments.push(format!("--python={}", python.display()));
    }
    arguments.extend(options.only.iter().map(|suite| format!("--only={suite}")));
    let _quick = sh.push_env("FOUR_SQUARES_QUICK", if options.quick { "1" } else { "0" });
    cmd!(sh, "cargo run --release --package four-squares-benches -- {arguments...}").run()?;
    let filter = options.only.iter().map(|suite| format!("^{suite}/"));
    Ok(cmd!(sh, "cargo bench --package four-squares-benches --bench suites -- {filter...}")
        .run()?)
}
