//! `all` and `sample`, which print a line for each representation.

use super::Printer;
use crate::{
    args::{All, Sample},
    context::Context,
    failure::{Failure, Status},
    format::Report,
};
use four_squares::{BigInteger, Error, Int};
use rand_chacha::{ChaCha20Rng, rand_core::SeedableRng};

pub(super) fn all<B: BigInteger>(
    args: &All,
    context: &Context,
    printer: &mut Printer<'_>,
) -> Result<(), Failure> {
    let (n, k) = (context.argument::<B>(&args.target.n)?, args.target.squares);
    let mut all = context.solver.all(&n, k)?;
    if args.nonzero {
        all = all.nonzero();
    }
    let limit = args.limit.unwrap_or(u64::MAX);
    let printed = if args.signed {
        print(&n, all.signed(), limit, printer)?
    } else {
        print(&n, all, limit, printer)?
    };
    if printed == 0 && limit > 0 {
        // Nothing goes to standard output, so that its lines can be counted.
        let mut report = Report::new(context.output.format);
        match context.solver.squares(&n, k.min(4)) {
            Err(Error::NoRepresentation(reason)) => report.note(format_args!("{n} is {reason}")),
            _ => report.note(format_args!("{n} has no representation with {k} non-zero terms")),
        }
        report.status = Status::NoneExists;
        context.output.report(&report);
    }
    Ok(())
}

pub(super) fn sample<B: BigInteger>(
    args: &Sample,
    context: &Context,
    printer: &mut Printer<'_>,
) -> Result<(), Failure> {
    let n = context.argument::<B>(&args.n)?;
    let mut rng = match args.seed {
        Some(seed) => ChaCha20Rng::seed_from_u64(seed),
        None => {
            let mut seed = [0; 32];
            getrandom::fill(&mut seed).map_err(|error| {
                Failure::gave_up(format!("the system gave no randomness: {error}"))
            })?;
            ChaCha20Rng::from_seed(seed)
        }
    };
    let sampler = context.solver.sampler(&n)?;
    print(&n, std::iter::repeat_with(|| sampler.sample(&mut rng)), args.count, printer).map(drop)
}

/// Prints at most `limit`, and returns how many.
fn print<B: BigInteger, Terms: AsRef<[Int<B>]>>(
    n: &Int<B>,
    representations: impl Iterator<Item = Result<Terms, Error>>,
    limit: u64,
    printer: &mut Printer<'_>,
) -> Result<u64, Failure> {
    let (n, mut report, mut printed) = (n.to_string(), Report::new(printer.output.format), 0);
    for (_, terms) in (0..limit).zip(representations) {
        report.lines.clear();
        report.found(&n, terms?.as_ref(), None);
        printer.print(&report.lines);
        printed += 1;
    }
    Ok(printed)
}
