//! The commands that compute, generic over the backend.

mod batch;
mod expand;
mod find;
mod fraction;
mod many;
mod single;

use crate::{
    args::{Args, Command, Job},
    context::Context,
    failure::Failure,
    format::Report,
    input::Place,
    output::Output,
    progress::Watch,
    timeout,
};
use four_squares::BigInteger;
use std::sync::Arc;

pub(crate) fn run<B: BigInteger>(args: Args, output: &Arc<Output>) -> Result<(), Failure> {
    let mut context = Context::new::<B>(&args.common, output)?;
    let Some(Command::Job(job)) = args.command else { return find::run::<B>(args.find, context) };

    let place = Place::Argument(1);
    let watch = output.bars.watch(place);
    context.solver = watch.attach(context.solver).parallel(context.threads > 1);
    let limit = context.timeout;
    let work = move || {
        let mut printer = Printer { output: &context.output, watch: Some(watch) };
        match job {
            Job::Expand(args) => expand::run::<B>(&args, &context, &mut printer),
            Job::Root(args) => single::root::<B>(&args, &context, &mut printer),
            Job::Count(args) => single::count::<B>(&args, &context, &mut printer),
            Job::All(args) => many::all::<B>(&args, &context, &mut printer),
            Job::Sample(args) => many::sample::<B>(&args, &context, &mut printer),
        }
    };
    if let Ok(Err(failure)) | Err(failure) = timeout::supervise(limit, || output.flush(), work) {
        let mut report = Report::new(output.format);
        report.failed(place, &failure);
        output.exit_after(&report);
    }
    Ok(())
}

/// Streams a command's lines. Once they flow, they show its progress better than a bar.
struct Printer<'a> {
    output: &'a Output,
    watch: Option<Watch>,
}

impl Printer<'_> {
    fn print(&mut self, lines: &str) {
        self.watch = None;
        self.output.stream(lines);
    }
}
