//! The project as a stranger gets it: from its packages or from git, away from the checkout.

use anyhow::{Result, ensure};
use std::path::{Path, PathBuf};
use xshell::{Shell, cmd};

const PRIVATE: [&str; 3] = ["xtask", "four-squares-benches", "four-squares-checks"];

/// A feature, and the integer type that it brings.
const USERS: [(&str, &str); 2] = [("rug", "rug::Integer"), ("num-bigint", "num_bigint::BigUint")];

pub(crate) fn check(sh: &Shell) -> Result<()> {
    let folder = tempfile::tempdir()?;
    let outside = folder.path();
    // A fresh target folder also keeps cargo from reusing packages of the same version.
    let _target = sh.push_env("CARGO_TARGET_DIR", outside.join("target"));
    let excluded = PRIVATE.map(|name| format!("--exclude={name}"));
    cmd!(sh, "cargo package --locked --workspace {excluded...} --allow-dirty").run()?;
    snapshot(sh, &outside.join("repository"))?;

    let _inside = sh.push_dir(outside);
    let crates = unpack(sh)?;
    let command = crates.iter().find(|(name, _)| name == "four-squares-cli").map(|(_, path)| path);
    // Until the crates are published, these stand in for the registry.
    let patches = crates
        .iter()
        .filter(|(name, _)| !name.ends_with("-cli") && !name.ends_with("-conformance"));
    let patches: &Vec<String> = &patches
        .map(|(name, path)| format!("--config=patch.crates-io.{name}.path={path:?}"))
        .collect();
    cmd!(sh, "cargo install --debug --root from-packages --path {command...} {patches...}")
        .run()?;
    let url = format!("file://{}", outside.join("repository").display());
    cmd!(sh, "cargo install --debug --locked --root from-git --git {url} four-squares-cli")
        .run()?;
    for root in ["from-packages", "from-git"] {
        let binary = outside.join(root).join("bin/four-squares");
        let answer = cmd!(sh, "{binary} 23").read()?;
        ensure!(
            answer == "23 = 1^2 + 2^2 + 3^2 + 3^2",
            "the command installed {root} printed {answer}"
        );
    }

    for (feature, integer) in USERS {
        let _project = sh.push_dir(outside.join(format!("user-of-{feature}")));
        let dependency =
            format!(r#"{{ version = "0.1", default-features = false, features = ["{feature}"] }}"#);
        sh.write_file("Cargo.toml", user_manifest(&dependency))?;
        sh.write_file("src/main.rs", include_str!("../user.rs.in").replace("INTEGER", integer))?;
        cmd!(sh, "cargo run {patches...}").run()?;
    }
    Ok(())
}

/// The manifest of a project whose one dependency is the library.
pub(crate) fn user_manifest(dependency: &str) -> String {
    format!(
        "[package]\nname = \"user\"\nedition = \"2024\"\n\n[dependencies]\nfour-squares = {dependency}\n\n[workspace]\n"
    )
}

/// A repository with the working tree as its one commit, so that changes in progress are tested.
fn snapshot(sh: &Shell, repository: &Path) -> Result<()> {
    cmd!(sh, "git init --quiet {repository}").run()?;
    let git = [format!("--git-dir={}", repository.join(".git").display()), "--work-tree=.".into()];
    let (git, identity) =
        (&git, ["-c", "user.name=xtask", "-c", "user.email=", "-c", "commit.gpgsign=false"]);
    cmd!(sh, "git {git...} add --all").run()?;
    Ok(cmd!(sh, "git {git...} {identity...} commit --quiet --no-verify --message snapshot")
        .run()?)
}

/// Unpacks each `.crate` file, and returns the names and folders.
fn unpack(sh: &Shell) -> Result<Vec<(String, PathBuf)>> {
    let mut crates = Vec::new();
    for file in sh.read_dir("target/package")? {
        let file_name = file.file_name().unwrap_or_default().to_string_lossy();
        if let Some(stem) = file_name.strip_suffix(".crate")
            && let Some((name, _version)) = stem.rsplit_once('-')
        {
            cmd!(sh, "tar -xzf {file}").run()?;
            crates.push((name.to_owned(), sh.current_dir().join(stem)));
        }
    }
    Ok(crates)
}
