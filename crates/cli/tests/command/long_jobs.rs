//! A fault here shows as a test that never ends, not as one that measures time.

use crate::*;
use std::io::{BufRead, BufReader};

#[test]
fn a_time_out_costs_only_its_own_number() {
    for options in ["--threads 1", "--threads 2", "--kernel backend", "--method hurwitz"] {
        run(&format!("23 {HUGE} 7 --timeout 0.3 --format plain {options}")).is(
            3,
            "1 2 3 3\nerror\n1 1 1 2\n",
            "argument 2: timed out",
        );
    }
    run(&format!("root {HUGE} --timeout 0.3 --format plain")).is(3, "error\n", "timed out");
    run("23 --root 900000!,900000! --timeout 0.01").is(3, "", "--root: timed out");
    run("3^10000000+1 --timeout 0.1").is(3, "", "timed out");
}

#[test]
fn a_time_out_keeps_the_lines_so_far() {
    let result = run("all 10^60+1 --timeout 2 --format plain");
    let found = result.stdout.strip_suffix("error\n").unwrap().to_owned();
    assert_eq!(result.status, 3);
    let sums = Run { stdout: found, ..result }.sums();
    assert!(!sums.is_empty() && sums.iter().all(|sum| *sum == BigInt::from(10).pow(60) + 1));
}

#[test]
fn each_line_is_answered_before_the_next_is_written() {
    let mut child = command("--format plain --threads 2").spawn().unwrap();
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let mut lines = BufReader::new(stdout).lines();
    for (question, answer) in [("7\n", "1 1 1 2"), ("20+3\r", "1 2 3 3"), ("\nx\n", "error")] {
        stdin.write_all(question.as_bytes()).unwrap();
        assert_eq!(lines.next().unwrap().unwrap(), answer);
    }
    drop(stdin);
    finish(child).is(2, "", "line 3");
}

#[cfg(unix)]
#[test]
fn ctrl_c_keeps_finished_answers() {
    let mut child = command(&format!("23 {HUGE} --format plain --threads 2")).spawn().unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    assert_eq!(lines.next().unwrap().unwrap(), "1 2 3 3");
    assert!(
        Command::new("sh")
            .args(["-c", &format!("kill -INT {}", child.id())])
            .status()
            .unwrap()
            .success()
    );
    assert!(lines.all(|line| line.unwrap() == "error"));
    assert_eq!(finish(child).status, 130);
}

#[test]
fn a_closed_pipe_ends_quietly() {
    for arguments in ["all 10^30+1 --signed", "sample 5 --count 1e18", "expand 2^4423-1 --full"] {
        let mut child = command(arguments).spawn().unwrap();
        assert!(BufReader::new(child.stdout.take().unwrap()).lines().next().is_some());
        finish(child).is(0, "", "");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    for arguments in ["23", "all 23", "backends"] {
        let full = std::fs::File::create("/dev/full").unwrap();
        finish(command(arguments).stdout(full).spawn().unwrap()).is(
            2,
            "",
            "cannot write the output",
        );
    }
}
