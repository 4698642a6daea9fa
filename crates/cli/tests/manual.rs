//! Every `$ command` in a console block of the manual prints what the manual says.

#![cfg(unix)]

use std::{env, fs, path::Path, process::Command};

#[test]
fn the_examples_in_the_manual_are_true() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let binary = Path::new(env!("CARGO_BIN_EXE_four-squares"));
    let path = format!("{}:{}", binary.parent().unwrap().display(), env::var("PATH").unwrap());
    let pages = fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let mut examples = 0;
    for page in pages.chain([root.join("README.md")]) {
        let text = fs::read_to_string(&page).unwrap();
        for block in
            text.split("```console").skip(1).map(|rest| rest.split("\n```").next().unwrap())
        {
            for example in block.split("\n$ ").skip(1) {
                let (command, expected) = example.split_once('\n').unwrap_or((example, ""));
                let script = format!("exec 2>&1; {command}");
                let output =
                    Command::new("sh").args(["-c", &script]).env("PATH", &path).output().unwrap();
                assert_eq!(
                    String::from_utf8(output.stdout).unwrap().trim_end(),
                    expected.trim_end(),
                    "{command}"
                );
                examples += 1;
            }
        }
    }
    assert!(examples >= 10, "only {examples} examples were found");
}
