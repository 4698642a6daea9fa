//! `root` and `count`, which print one line.

use super::Printer;
use crate::{
    args::{Root, Target},
    context::Context,
    failure::Failure,
    format::Format,
};
use four_squares::{BigInteger, Int};

pub(super) fn root<B: BigInteger>(
    args: &Root,
    context: &Context,
    printer: &mut Printer<'_>,
) -> Result<(), Failure> {
    let w: Int<B> = context.argument(&args.w)?;
    let d =
        context.argument(&args.coefficient).map_err(|failure| failure.about("--coefficient"))?;
    let k = context.argument(&args.residue).map_err(|failure| failure.about("--residue"))?;
    let [x, y] = context.solver.solve_congruence(&w, &d, &k)?;
    printer.print(&match context.output.format {
        Format::Text if d == 1 => format!("{x}^2 + {y}^2 = {k} (mod {w})\n"),
        Format::Text if d < 0 => format!("{x}^2 - {}*{y}^2 = {k} (mod {w})\n", -d),
        Format::Text => format!("{x}^2 + {d}*{y}^2 = {k} (mod {w})\n"),
        Format::Plain => format!("{x} {y}\n"),
        Format::Json => {
            format!(r#"{{"w":"{w}","coefficient":"{d}","residue":"{k}","x":"{x}","y":"{y}"}}"#)
                + "\n"
        }
    });
    Ok(())
}

pub(super) fn count<B: BigInteger>(
    args: &Target,
    context: &Context,
    printer: &mut Printer<'_>,
) -> Result<(), Failure> {
    let (n, k) = (context.argument::<B>(&args.n)?, args.squares);
    let count = context.solver.count(&n, k)?;
    printer.print(&match context.output.format {
        Format::Text => format!("r_{k}({n}) = {count}\n"),
        Format::Plain => format!("{count}\n"),
        Format::Json => format!(r#"{{"n":"{n}","k":{k},"count":"{count}"}}"#) + "\n",
    });
    Ok(())
}
