//! The command as a script sees it: its lines, its messages and its exit status.

mod answers;
mod bad_input;
mod long_jobs;
mod subcommands;

use num_bigint::BigInt;
use std::{
    io::Write,
    process::{Child, Command, Stdio},
    thread,
};

const W: &str = "9878785333482266655552223331179";
const ROOTS: [&str; 2] = [
    "3292928444494088885184074443726,2902967144089498477004731971911",
    "2469696333370566663888055832790,386824569443398797078511524330",
];

/// A product of two primes that are 1 modulo 4, and too large to be found.
const HARD: &str = "(2^255-19)*(10^30+57)";

/// Takes hours.
const HUGE: &str = "7^200001";

#[derive(Debug)]
struct Run {
    stdout: String,
    stderr: String,
    status: i32,
}

/// The arguments are split at spaces.
fn command(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_four-squares"));
    command.args(arguments.split_whitespace());
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn finish(child: Child) -> Run {
    let output = child.wait_with_output().unwrap();
    let [stdout, stderr] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { stdout, stderr, status: output.status.code().expect("it was killed by a signal") }
}

fn run_with(arguments: &str, input: impl Into<Vec<u8>>) -> Run {
    let (mut child, input) = (command(arguments).spawn().unwrap(), input.into());
    let mut stdin = child.stdin.take().unwrap();
    thread::spawn(move || stdin.write_all(&input));
    finish(child)
}

fn run(arguments: &str) -> Run {
    run_with(arguments, "")
}

impl Run {
    /// An empty `message` means that standard error must be empty.
    #[track_caller]
    fn is(&self, status: i32, stdout: &str, message: &str) {
        assert_eq!((self.status, self.stdout.as_str()), (status, stdout), "{}", self.stderr);
        assert!(
            self.stderr.contains(message) && self.stderr.is_empty() == message.is_empty(),
            "{}",
            self.stderr
        );
    }

    fn sums(&self) -> Vec<BigInt> {
        let sum =
            |line: &str| line.split(' ').map(|term| term.parse::<BigInt>().unwrap().pow(2)).sum();
        self.stdout.lines().map(sum).collect()
    }
}

/// The backends and the kernels.
fn choices() -> [Vec<String>; 2] {
    let listing = run("backends --format plain").stdout;
    let (backends, kernels) = listing.split_once('\n').unwrap();
    [backends, kernels].map(|names| names.split_whitespace().map(String::from).collect())
}
