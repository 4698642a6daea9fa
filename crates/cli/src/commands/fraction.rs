//! The notation of `--fraction`: Gaussian integers whose parts are ordinary numbers.

use crate::{context::Context, failure::Failure};
use four_squares::{BigInteger, Int};

/// [numerator, denominator], each as [re, im].
pub(super) fn parse<B: BigInteger>(
    text: &str,
    context: &Context,
) -> Result<[[Int<B>; 2]; 2], Failure> {
    let sides = match split_outside_brackets(text, |_, c| c == '/')[..] {
        [whole] => return Ok([gaussian(whole, context)?, [1.into(), 0.into()]]),
        [numerator, denominator] => [numerator, &denominator[1..]],
        _ => return Err(Failure::bad_input("there is more than one /")),
    };
    let is_product =
        split_outside_brackets(&sides[1].replace("**", "^"), |_, c| c == '*').len() > 1;
    if is_product || sides.iter().any(|side| terms(side).len() > 1) {
        return Err(Failure::bad_input(
            "a sum beside /, or a product after it, needs brackets, as in (3+4i)/(7-2i)",
        ));
    }
    Ok([gaussian(sides[0], context)?, gaussian(sides[1], context)?])
}

fn gaussian<B: BigInteger>(text: &str, context: &Context) -> Result<[Int<B>; 2], Failure> {
    let text = text.trim();
    // The first bracket encloses everything if nothing after it is outside.
    let is_enclosed = text.starts_with('(') && split_outside_brackets(text, |_, _| true).len() == 1;
    let inner =
        text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).filter(|_| is_enclosed);
    let [mut re, mut im] = [0, 0].map(Int::from);
    for term in terms(inner.unwrap_or(text)) {
        let Some(coefficient) = term.trim().strip_suffix('i').map(str::trim_end) else {
            re = re + context.argument(term)?;
            continue;
        };
        let is_bare = coefficient.is_empty() || coefficient.ends_with(['+', '-', '*']);
        im = im + context.argument(&format!("{coefficient}{}", if is_bare { "1" } else { "" }))?;
    }
    Ok([re, im])
}

/// The terms of a sum, each with its sign. A sign after an operator or an exponent's e starts none.
fn terms(text: &str) -> Vec<&str> {
    split_outside_brackets(text, |before, c| {
        let word = before.rsplit(|c: char| !c.is_alphanumeric()).next().unwrap_or_default();
        let in_exponent = word.ends_with(['e', 'E']) && !word.contains(['x', 'X']);
        let after_operand = before.trim_end().ends_with(|c| !"+-*^".contains(c));
        matches!(c, '+' | '-') && after_operand && !in_exponent
    })
}

/// Cuts before each character outside brackets for which `cuts(text before it, it)` holds.
fn split_outside_brackets(text: &str, cuts: impl Fn(&str, char) -> bool) -> Vec<&str> {
    let (mut pieces, mut start, mut depth) = (Vec::new(), 0, 0i64);
    for (i, c) in text.char_indices() {
        if depth == 0 && i > 0 && cuts(&text[start..i], c) {
            pieces.push(&text[start..i]);
            start = i;
        }
        depth += i64::from(c == '(') - i64::from(c == ')');
    }
    pieces.push(&text[start..]);
    pieces
}
