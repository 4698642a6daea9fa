//! The main command: one representation of each input.

use super::batch;
use crate::{
    args::{Find, Method},
    context::Context,
    failure::Failure,
    format::Report,
    input::{self, Cell, Place, Source},
};
use four_squares::{BigInteger, Error, Int, Solver};
use std::io::{self, IsTerminal};

enum Goal<B> {
    Squares(usize),
    Fewest,
    FromRoot([Int<B>; 2]),
}

pub(super) struct Finder<B> {
    goal: Goal<B>,
    /// The longest run of digits that is surely quick.
    quick_digits: usize,
    pub(super) context: Context,
}

pub(super) fn run<B: BigInteger>(args: Find, mut context: Context) -> Result<(), Failure> {
    let method = args.method.unwrap_or(Method::Auto);
    context.solver = context.solver.method(method.into());
    let goal = match &args.root {
        Some(root) => Goal::FromRoot(context.root::<B>(root)?),
        None if args.fewest => Goal::Fewest,
        None => Goal::Squares(args.squares.unwrap_or(4)),
    };
    let quick_digits = match goal {
        Goal::Squares(17..) | Goal::FromRoot(_) => 0,
        Goal::Squares(4..) if method == Method::Auto => 320,
        Goal::Squares(2) | Goal::Fewest => 19,
        Goal::Squares(_) => 80,
    };
    let source = match args.input.filter(|path| path.as_os_str() != "-") {
        Some(path) => Source::open(&path, context.max_bits)
            .map_err(|e| Failure::bad_input(e).about(path.display()))?,
        None if args.numbers.is_empty() => {
            if io::stdin().is_terminal() {
                let mut hint = Report::new(context.output.format);
                hint.note("reading numbers from the keyboard, one a line; see --help");
                context.output.report(&hint);
            }
            Source::standard_input(context.max_bits)
        }
        None => Source::arguments(&args.numbers),
    };
    batch::run(source, Finder { goal, quick_digits, context });
    Ok(())
}

impl<B: BigInteger> Finder<B> {
    /// Whether this input surely takes no more than milliseconds, and prints little.
    pub(super) fn is_quick(&self, cell: &Cell) -> bool {
        cell.is_digits && cell.text.len() <= self.quick_digits
    }

    /// Adds exactly one line to the report, or fails.
    pub(super) fn answer(
        &self,
        solver: &Solver,
        place: Place,
        cell: &Cell,
        report: &mut Report,
    ) -> Result<(), Failure> {
        let about = |failure: Failure| failure.about(input::excerpt(&cell.text));
        let n = self.context.value::<B>(cell).map_err(about)?;
        let found = match &self.goal {
            Goal::Squares(k) => solver.squares(&n, *k).map(|terms| (terms, None)),
            Goal::Fewest => solver.fewest(&n).map(|fewest| (fewest.terms, Some(fewest.proven))),
            Goal::FromRoot([x, y]) => {
                solver.four_squares_from_root(&n, [x, y]).map(|terms| (terms.into(), None))
            }
        };
        match found {
            Ok((terms, proven)) => {
                report.found(&n, &terms, proven);
                if proven == Some(false) {
                    report.note(format_args!("{place}: three squares are not proven fewest: could not factor the number to rule out two"));
                }
            }
            Err(Error::NoRepresentation(reason)) => report.none_exists(&n, &reason),
            Err(error) => return Err(about(error.into())),
        }
        Ok(())
    }
}
