//! Features add up, and each stands alone.

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

const SETS: [&str; 6] = ["", "rug", "num-bigint", "ibig", "dashu", "rug,num-bigint,ibig,dashu"];

/// A second panic handler is an error, so this compiles only if nothing brings in `std`.
const NO_STD_USER: &str = "#![no_std]
pub fn solve(n: u64) -> Option<[u64; 4]> { four_squares::four_squares(&n).ok() }
#[panic_handler]
fn on_panic(_: &core::panic::PanicInfo<'_>) -> ! { loop {} }
";

pub(crate) fn check(sh: &Shell) -> Result<()> {
    for set in SETS {
        for package in ["four-squares", "four-squares-cli"] {
            let selection =
                ["--locked", "--package", package, "--no-default-features", "--features", set];
            cmd!(sh, "cargo clippy {selection...} --all-targets -- --deny warnings").run()?;
            let tree = cmd!(sh, "cargo tree {selection...} --edges normal,build").read()?;
            ensure!(
                tree.contains("gmp-mpfr-sys") == set.contains("rug"),
                "GMP must come with `rug` and only with it:\n{tree}"
            );
        }
    }
    ensure!(
        !cmd!(sh, "cargo tree --locked").read()?.contains("gmp-mpfr-sys"),
        "the default members need GMP"
    );
    cmd!(sh, "cargo run --locked --package four-squares-cli --no-default-features -- 7^99")
        .run()?;

    let library = sh.current_dir().join("crates/four-squares");
    let dependency = format!(r#"{{ path = {library:?}, features = ["ibig", "dashu"] }}"#);
    let folder = tempfile::tempdir()?;
    let _inside = sh.push_dir(folder.path());
    sh.write_file("Cargo.toml", crate::package::user_manifest(&dependency))?;
    sh.write_file("src/lib.rs", NO_STD_USER)?;
    Ok(cmd!(sh, "cargo check").run()?)
}
