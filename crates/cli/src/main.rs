//! The `four-squares` command. docs/command-line.md is its manual.

mod args;
mod backends;
mod commands;
mod context;
mod failure;
mod format;
mod input;
mod output;
mod progress;
mod sync;
mod timeout;

use args::{Args, Command};
use clap::CommandFactory;
use failure::Failure;
use output::Output;
use std::sync::Arc;

fn main() {
    let args = Args::from_command_line();
    let output = Arc::new(Output::new(args.common.format));
    let on_interrupt = Arc::clone(&output);
    // Without the handler Ctrl-C still works, and loses only answers that wait for earlier ones.
    let _ = ctrlc::set_handler(move || on_interrupt.interrupt());
    if let Err(failure) = run(args, &output) {
        output.abort(&failure);
    }
    output.exit();
}

fn run(args: Args, output: &Arc<Output>) -> Result<(), Failure> {
    match args.command {
        Some(Command::Backends) => output.stream(&backends::describe(args.common.format)),
        Some(Command::Completions { shell }) => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Args::command(), "four-squares", &mut script);
            output.stream(&String::from_utf8_lossy(&script));
        }
        Some(Command::Job(_)) | None => backends::run(args, output)?,
    }
    Ok(())
}
