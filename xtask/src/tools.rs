//! The programs that building GMP and running the checks need.

use anyhow::{Result, bail};
use xshell::{Shell, cmd};

/// Each program, and its Debian package.
const PROGRAMS: [(&str, &str); 6] = [
    ("m4", "m4"),
    ("make", "make"),
    ("cc", "gcc"),
    ("c++", "g++"),
    ("diff", "diffutils"),
    ("git", "git"),
];

/// Each cargo command, and its rustup component.
const COMPONENTS: [(&str, &str); 2] = [("fmt", "rustfmt"), ("clippy", "clippy")];

/// Fails if a program is missing, unless it may `install` it. GMP is never skipped.
pub(crate) fn require(sh: &Shell, install: bool) -> Result<()> {
    let works = |program: &str, arguments: &[&str]| {
        sh.cmd(program).args(arguments).arg("--version").output().is_ok()
    };
    let missing: Vec<&str> = PROGRAMS
        .iter()
        .filter(|(program, _)| !works(program, &[]))
        .map(|(_, package)| *package)
        .collect();
    if !missing.is_empty() {
        let names = missing.join(", ");
        if !install {
            bail!("missing: {names}. Install that, or run `cargo xtask test --install-missing`");
        }
        if !works("apt-get", &[]) {
            bail!(
                "missing: {names}. There is no apt-get here, so use this system's package manager"
            );
        }
        let as_root = if cmd!(sh, "id -u").read()? == "0" { "env" } else { "sudo" };
        cmd!(sh, "{as_root} apt-get update").run()?;
        cmd!(sh, "{as_root} DEBIAN_FRONTEND=noninteractive apt-get install --yes {missing...}")
            .run()?;
    }
    for (command, component) in COMPONENTS {
        if install && !works("cargo", &[command]) {
            cmd!(sh, "rustup component add {component}").run()?;
        }
    }
    Ok(())
}
