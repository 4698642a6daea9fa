//! Sage and SymPy, in a Python process that `peers.py` drives.

use crate::Workload;
use anyhow::{Context, Result, ensure};
use four_squares::rug::Integer;
use std::{
    cell::RefCell,
    io::{BufRead, BufReader, Write},
    ops::Range,
    path::Path,
    process::{ChildStdin, ChildStdout, Command, Stdio},
    rc::Rc,
};

/// A running Python process. It ends when its input is closed.
#[derive(Debug)]
pub struct Peers {
    pipes: Rc<RefCell<Pipes>>,
    /// The packages and their versions.
    pub versions: String,
}

#[derive(Debug)]
struct Pipes(ChildStdin, BufReader<ChildStdout>);

impl Pipes {
    fn read(&mut self) -> Result<String> {
        let mut line = String::new();
        ensure!(self.1.read_line(&mut line)? > 0, "the peers' process ended");
        Ok(line.trim().to_owned())
    }

    fn time(&mut self, function: &str, numbers: &[String]) -> Result<f64> {
        self.0.write_all(format!("{function} {}\n", numbers.join(" ")).as_bytes())?;
        Ok(self.read()?.parse()?)
    }
}

impl Peers {
    /// Starts an interpreter that has the packages of `requirements.txt`.
    pub fn start(python: &Path) -> Result<Self> {
        let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("peers.py");
        let mut child = Command::new(python)
            .arg(script)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()?;
        let (stdin, stdout) = child.stdin.take().zip(child.stdout.take()).context("no pipes")?;
        let mut pipes = Pipes(stdin, BufReader::new(stdout));
        Ok(Self { versions: pipes.read()?, pipes: Rc::new(RefCell::new(pipes)) })
    }

    pub(crate) fn workload(
        &self,
        name: &str,
        function: &'static str,
        inputs: &[Integer],
    ) -> Workload {
        let numbers: Vec<String> = inputs.iter().map(|n| n.to_string_radix(16)).collect();
        let pipes = Rc::clone(&self.pipes);
        let time = move |range: Range<usize>| {
            pipes.borrow_mut().time(function, &numbers[range]).expect("a peer failed")
        };
        Workload { name: name.into(), count: inputs.len(), time: Box::new(time) }
    }
}
