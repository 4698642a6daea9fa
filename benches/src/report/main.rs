//! Measures the suites and writes their tables and chart.

mod chart;
mod measure;
mod table;

use anyhow::{Context, Result, ensure};
use clap::Parser;
use four_squares::Kernel;
use four_squares_benches::{Peers, Plan, suites};
use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
};

/// `cargo xtask bench` runs this.
#[derive(Parser)]
struct Args {
    /// An interpreter that has Sage and SymPy
    #[arg(long)]
    python: Option<PathBuf>,
    /// Run only this suite
    #[arg(long)]
    only: Option<String>,
}

fn main() -> Result<()> {
    let Args { python, only } = Args::parse();
    let mut suites = suites();
    let names: Vec<&str> = suites.iter().map(|suite| suite.name).collect();
    suites.retain(|suite| only.as_ref().is_none_or(|name| name == suite.name));
    ensure!(!suites.is_empty(), "the suites are {}", names.join(", "));

    let peers = python.as_deref().map(Peers::start).transpose()?;
    let mut sections = vec![("machine", machine(peers.as_ref())?)];
    let plan = Plan::new(peers);
    // Figures from different runs, or from too few inputs, must not meet on one page.
    let is_complete = python.is_some() && only.is_none() && !plan.is_quick();
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..").canonicalize()?;
    let folder = root.join(if is_complete { "docs" } else { "target/bench" });
    fs::create_dir_all(&folder)?;

    for suite in suites {
        let rows: Vec<measure::Measured> = (suite.rows)(&plan).iter().map(measure::row).collect();
        let table = table::markdown(&suite, &rows);
        println!("{}\n\n{table}", suite.name);
        sections.push((suite.name, table));
        if suite.name == "four-squares" {
            chart::draw(&rows, &cpu(), &folder.join("performance.svg"))?;
        }
    }

    let page = if is_complete {
        sections.iter().try_fold(fs::read_to_string(folder.join("performance.md"))?, fill)?
    } else {
        sections.iter().map(|(name, text)| format!("## {name}\n\n{text}\n")).collect()
    };
    fs::write(folder.join("performance.md"), page)?;
    println!("wrote {}", folder.join("performance.md").display());
    Ok(())
}

/// Replaces what stands between `<!-- name -->` and the next `<!-- end -->`.
fn fill(page: String, (name, text): &(&str, String)) -> Result<String> {
    let marker = format!("<!-- {name} -->\n");
    let (before, rest) =
        page.split_once(&marker).with_context(|| format!("the page has no {marker}"))?;
    let end = rest.find("<!-- end -->").with_context(|| format!("{marker} has no end"))?;
    Ok(format!("{before}{marker}\n{text}\n{}", &rest[end..]))
}

fn cpu() -> String {
    let info = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let field = |name: &str| {
        info.lines()
            .filter_map(|line| line.split_once(':'))
            .find(|(key, _)| key.trim() == name)
            .map(|(_, value)| value.trim())
    };
    match ["model name", "cpu family", "model"].map(field) {
        [Some(name), Some(family), Some(model)] => {
            format!("{name} (family {family}, model {model})")
        }
        _ => std::env::consts::ARCH.into(),
    }
}

fn machine(peers: Option<&Peers>) -> Result<String> {
    let cores = std::thread::available_parallelism()?;
    let ifma = if Kernel::Ifma.is_available() { "with" } else { "without" };
    let rustc = String::from_utf8(Command::new("rustc").arg("--version").output()?.stdout)?;
    let rustc = rustc.split(" (").next().unwrap_or_default();
    let peers = peers.map_or(String::new(), |peers| format!(" {}.", peers.versions));
    Ok(format!("{}, {cores} cores, {ifma} AVX-512 IFMA; {rustc}.{peers}\n", cpu()))
}
