//! `expand`: the paper's table.

use super::{Printer, fraction};
use crate::{args::Expand, context::Context, failure::Failure, format::Format};
use four_squares::{BigInteger, Error, Int, Row};

/// A table up to this size is held back so that its columns fit exactly. A longer one is streamed,
/// in columns wide enough for any row that the inputs allow.
const HELD_BYTES: usize = 1 << 18;

pub(super) fn run<B: BigInteger>(
    args: &Expand,
    context: &Context,
    printer: &mut Printer<'_>,
) -> Result<(), Failure> {
    let solver = &context.solver;
    let (expansion, [numerator, denominator]) = if let Some(text) = &args.fraction {
        let [z, w] =
            fraction::parse::<B>(text, context).map_err(|failure| failure.about("--fraction"))?;
        (solver.expand_fraction(z.each_ref(), w.each_ref())?, [z, w])
    } else {
        let w: Int<B> = context.argument(args.w.as_deref().unwrap_or_default())?;
        let root = match &args.root {
            Some(text) => context.root(text)?,
            None => solver.root(&w)?,
        };
        (solver.expand(&w, root.each_ref())?, [root, [w, 0.into()]])
    };
    // The row after the stop shows why it is the stop.
    let mut last = usize::MAX;
    let mut rows = expansion.enumerate().map_while(|(k, row)| {
        if !args.full && row.as_ref().is_ok_and(|row| row.stop) {
            last = k + 1;
        }
        (k <= last).then_some(row)
    });
    match context.output.format {
        Format::Text => table(rows, &numerator, &denominator, printer)?,
        Format::Plain => rows.try_for_each(|row| row.map(|row| printer.print(&plain(&row))))?,
        Format::Json => rows.try_for_each(|row| row.map(|row| printer.print(&json(&row))))?,
    }
    Ok(())
}

fn plain<B: BigInteger>(row: &Row<Int<B>>) -> String {
    let [a, p, q, s] = [&row.a, &row.p, &row.q, &row.s].map(|[re, im]| format!("{re} {im}"));
    format!("{} {a} {p} {q} {s}{}\n", row.k, if row.stop { " stop" } else { "" })
}

fn json<B: BigInteger>(row: &Row<Int<B>>) -> String {
    let [a, p, q, s] =
        [&row.a, &row.p, &row.q, &row.s].map(|[re, im]| format!(r#"["{re}","{im}"]"#));
    let stop = if row.stop { r#","stop":true"# } else { "" };
    format!(r#"{{"k":{},"a":{a},"p":{p},"q":{q},"s":{s}{stop}}}"#, row.k) + "\n"
}

/// As one writes it: 3, -i, 2-i, 4+7i.
fn complex<B: BigInteger>([re, im]: &[Int<B>; 2]) -> String {
    let real = if *re == 0 { String::new() } else { re.to_string() };
    let plus = if *re != 0 && *im > 0 { "+" } else { "" };
    match im.to_string().as_str() {
        "0" => re.to_string(),
        unit @ ("1" | "-1") => format!("{real}{plus}{}i", &unit[..unit.len() - 1]),
        coefficient => format!("{real}{plus}{coefficient}i"),
    }
}

/// The cells k, a, P, Q and S, and whether the row is the stop.
type Line = ([String; 5], bool);

fn table<B: BigInteger>(
    rows: impl Iterator<Item = Result<Row<Int<B>>, Error>>,
    numerator: &[Int<B>; 2],
    denominator: &[Int<B>; 2],
    printer: &mut Printer<'_>,
) -> Result<(), Error> {
    let mut lines = rows.map(|row| -> Result<Line, Error> {
        let Row { k, a, p, q, s, stop, .. } = row?;
        Ok(([k.to_string(), complex(&a), complex(&p), complex(&q), complex(&s)], stop))
    });
    let mut held = vec![(["k", "a", "P", "Q", "S"].map(String::from), false)];
    let mut bytes = 0;
    while let Some(line) = (bytes < HELD_BYTES).then(|| lines.next()).flatten().transpose()? {
        bytes += line.0.iter().map(String::len).sum::<usize>();
        held.push(line);
    }
    let mut widths: [usize; 5] =
        std::array::from_fn(|i| held.iter().map(|line| line.0[i].len()).fold(0, usize::max));
    if bytes >= HELD_BYTES {
        // |P| grows to the numerator's size at most, and |Q| and |S| stay within the denominator's.
        let bits = |z: &[Int<B>; 2]| z[0].bit_len().max(z[1].bit_len()) as usize + 1;
        let [p, q] = [numerator, denominator].map(|z| 2 * (bits(z) * 30_103 / 100_000 + 1) + 3);
        let k = (2 * bits(denominator)).to_string().len();
        widths = [k, widths[1].max(11), p.max(widths[2]), q, q];
    }
    for line in held.into_iter().map(Ok).chain(lines) {
        let (cells, stop) = line?;
        // Padding by hand: the formatter refuses widths above 65,535.
        let pad =
            |(cell, &width): (&String, &usize)| " ".repeat(width.saturating_sub(cell.len())) + cell;
        let cells: Vec<String> = cells.iter().zip(&widths).map(pad).collect();
        let mark = if stop { "  <- stop: W = |S|^2 + |Q|^2" } else { "" };
        printer.print(&format!("{}{mark}\n", cells.join("  ")));
    }
    Ok(())
}
