//! What every command needs: a solver set up from the options, and a way to read numbers.

use crate::{
    args::Common,
    failure::Failure,
    format::Report,
    input::{self, Cell},
    output::Output,
    timeout,
};
use four_squares::{BigInteger, Int, Solver};
use std::{num::NonZero, sync::Arc, thread, time::Duration};

#[derive(Clone)]
pub(crate) struct Context {
    pub(crate) solver: Solver,
    pub(crate) output: Arc<Output>,
    pub(crate) threads: usize,
    pub(crate) timeout: Option<Duration>,
    pub(crate) max_bits: u64,
}

impl Context {
    pub(crate) fn new<B: BigInteger>(
        options: &Common,
        output: &Arc<Output>,
    ) -> Result<Self, Failure> {
        let cores = || thread::available_parallelism().map_or(1, NonZero::get);
        let threads = options.threads.map_or_else(cores, |threads| threads as usize);
        if options.threads.is_some_and(|threads| threads > 1) {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build_global();
            pool.map_err(|error| Failure::gave_up(format!("cannot start the threads: {error}")))?;
        }
        let mut solver =
            Solver::new().kernel(options.kernel.into()).reduction(options.reduction.into());
        if let Some(budget) = options.budget {
            solver = solver.budget(budget);
        }
        let (timeout, max_bits) = (options.timeout, options.max_bits);
        let context = Self { solver, output: Arc::clone(output), threads, timeout, max_bits };
        let factors = options.factors.iter().map(|text| context.option("--factors", text));
        let factors: Vec<Int<B>> = factors.collect::<Result<_, _>>()?;
        Ok(Self { solver: context.solver.factors(&factors), ..context })
    }

    /// The value of a cell, which may name a file.
    pub(crate) fn value<B: BigInteger>(&self, cell: &Cell) -> Result<Int<B>, Failure> {
        let Some(path) = cell.file_name() else { return self.evaluate(cell) };
        let mut notes = Report::new(self.output.format);
        let cell = input::only_cell(path, self.max_bits, |note| {
            notes.note(format_args!("{path}: {note}"))
        });
        self.output.report(&notes);
        let (place, cell) = cell.map_err(|message| Failure::bad_input(message).about(path))?;
        self.evaluate(&cell).map_err(|failure| failure.about(format_args!("{path}: {place}")))
    }

    fn evaluate<B: BigInteger>(&self, cell: &Cell) -> Result<Int<B>, Failure> {
        four_squares::parse_with_limit(&cell.text, self.max_bits).map_err(|error| match error {
            four_squares::Error::Syntax { column, problem, .. } => {
                Failure::bad_input(format!("column {}: {problem}", column + cell.indent))
            }
            other => other.into(),
        })
    }

    pub(crate) fn argument<B: BigInteger>(&self, text: &str) -> Result<Int<B>, Failure> {
        let cell = input::argument(text).map_err(Failure::bad_input)?;
        self.value(&cell).map_err(|failure| failure.about(input::excerpt(text)))
    }

    /// A number that is read before any job starts, and so needs the time limit applied here.
    fn option<B: BigInteger>(&self, name: &str, text: &str) -> Result<Int<B>, Failure> {
        let (context, text) = (self.clone(), text.to_owned());
        timeout::within(self.timeout, move || context.argument(&text))
            .map_err(|failure| failure.about(name))
    }

    /// The `X,Y` of `--root`.
    pub(crate) fn root<B: BigInteger>(&self, text: &str) -> Result<[Int<B>; 2], Failure> {
        let parts = text.split_once(',').filter(|(_, y)| !y.contains(','));
        let (x, y) = parts.ok_or_else(|| Failure::bad_input("--root takes two numbers, as X,Y"))?;
        Ok([self.option("--root", x)?, self.option("--root", y)?])
    }
}
