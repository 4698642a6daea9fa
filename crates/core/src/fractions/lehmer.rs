//! Lehmer's method: find many steps from the leading bits, then apply them as one matrix.
//!
//! There are three levels. Steps run in `f64`; a few such runs reduce the leading 126 bits in
//! `i128`; and their product, with entries that nearly fill a word, is applied to the numbers.
//! The quotients can differ from the textbook's near a tie. That is harmless: the matrix is
//! unimodular whatever they are, and each step shrinks the remainder by nearly √2.

use super::{Pair, euclid};
use crate::{error::Result, integers::BigInteger, rings::Gaussian, settings::Settings};
use core::{array, mem};

const LEADING_BITS: u64 = 126;

/// Bits shed for each matrix. An entry is at most a small multiple of the factor by which the
/// remainders shrank, so it fits an `i64`, and the bits cut off disturb the leading ones by about
/// 2^60, far below the 2^67 at which they stop.
const MATRIX_BITS: u32 = 58;

/// Bits shed in one run of `f64` steps. Entries stay near 2^20, so they and their products with a
/// quotient are exact, and rounding errors stay 2^10 times below the remainders.
const FLOAT_BITS: u32 = 20;

/// A complex number as [re, im].
type Complex<T> = [T; 2];

/// The new [a, b] is this matrix times the old.
type Matrix = [[Complex<i64>; 2]; 2];

/// See [`super::reduce`].
pub(super) fn reduce<B: BigInteger>(
    columns: &mut [Pair<B>],
    stop: u64,
    settings: &Settings,
) -> Result<()> {
    let mut spare = [Gaussian::zero(), Gaussian::zero()];
    while columns[0][1].bit_len() > stop {
        settings.poll()?;
        let shift = euclid::size(&columns[0]).saturating_sub(LEADING_BITS);
        let leading = columns[0].each_ref().map(|z| [z.re.leading(shift), z.im.leading(shift)]);
        match leading_steps(leading, stop.saturating_sub(shift) as u32) {
            Some(matrix) => {
                columns.iter_mut().for_each(|column| apply(&matrix, column, &mut spare))
            }
            None => euclid::long_step(columns),
        }
    }
    Ok(())
}

/// Builds the result in `spare` and swaps, so that a backend can reuse its allocations.
fn apply<B: BigInteger>(matrix: &Matrix, column: &mut Pair<B>, spare: &mut Pair<B>) {
    for (row, result) in matrix.iter().zip(spare.iter_mut()) {
        result.re.set_zero();
        result.im.set_zero();
        result.add_mul_words(&column[0], row[0]);
        result.add_mul_words(&column[1], row[1]);
    }
    mem::swap(column, spare);
}

/// The steps that take b below 2^`stop`, or as far as `MATRIX_BITS` allows. `None` if the first
/// quotient is too large to be found this way.
fn leading_steps(mut pair: [Complex<i128>; 2], stop: u32) -> Option<Matrix> {
    let stop = stop.max(size(&pair).saturating_sub(MATRIX_BITS));
    let mut total = None;
    while let Some(steps) = float_steps(&pair, stop) {
        // The bound on the entries is not tight enough to rely on, so `compose` checks it.
        let Some(product) = total.map_or(Some(steps), |total| compose(&steps, &total)) else {
            break;
        };
        total = Some(product);
        pair = transform(&steps, &pair);
    }
    total
}

fn size(pair: &[Complex<i128>; 2]) -> u32 {
    u128::BITS - pair.as_flattened().iter().fold(0, |all, x| all | x.unsigned_abs()).leading_zeros()
}

/// Matrix times column. Sums may wrap on the way to a result that fits.
fn transform(matrix: &Matrix, [a, b]: &[Complex<i128>; 2]) -> [Complex<i128>; 2] {
    let dot = |words: [i64; 4], parts: [i128; 4]| {
        (0..4).fold(0i128, |sum, i| sum.wrapping_add(parts[i].wrapping_mul(words[i].into())))
    };
    matrix.map(|[[p, q], [r, s]]| {
        [dot([p, -q, r, -s], [a[0], a[1], b[0], b[1]]), dot([q, p, s, r], [a[0], a[1], b[0], b[1]])]
    })
}

/// `second` · `first`, unless an entry passes 2^62.
fn compose(second: &Matrix, first: &Matrix) -> Option<Matrix> {
    let column = |c: usize| transform(second, &first.map(|row| row[c].map(i128::from)));
    let columns = [column(0), column(1)];
    (columns.iter().all(|column| size(column) <= 62))
        .then(|| array::from_fn(|r| columns.map(|column| column[r].map(|part| part as i64))))
}

/// The steps that take b below 2^`stop`, or as far as `FLOAT_BITS` allows, if there are any.
fn float_steps(pair: &[Complex<i128>; 2], stop: u32) -> Option<Matrix> {
    let size = size(pair);
    let shift = size.saturating_sub(62);
    let limit = power_of_two(2 * (stop.max(size.saturating_sub(FLOAT_BITS)) - shift));
    let [mut a, mut b] = pair.map(|z| z.map(|part| (part >> shift) as i64 as f64));
    let (mut upper, mut lower) = ([[1.0, 0.0], [0.0; 2]], [[0.0; 2], [1.0, 0.0]]);
    let mut moved = false;
    loop {
        let norm = b[0] * b[0] + b[1] * b[1];
        if norm < limit {
            return moved.then(|| [upper, lower].map(|row| row.map(|z| z.map(|part| part as i64))));
        }
        let q = [a[0] * b[0] + a[1] * b[1], a[1] * b[0] - a[0] * b[1]].map(|x| round(x / norm));
        let next = |a: Complex<f64>, b: Complex<f64>| {
            [a[0] - q[0] * b[0] + q[1] * b[1], a[1] - q[0] * b[1] - q[1] * b[0]]
        };
        (a, b) = (b, next(a, b));
        (upper, lower) = (lower, [next(upper[0], lower[0]), next(upper[1], lower[1])]);
        moved = true;
    }
}

fn power_of_two(exponent: u32) -> f64 {
    f64::from_bits(u64::from(1023 + exponent) << 52)
}

/// To nearest, for |x| < 2^51: the sum has no room for a fraction. `core` has no `f64::round`.
fn round(x: f64) -> f64 {
    const NO_FRACTION: f64 = (3u64 << 51) as f64;
    // Going through the bits rounds the sum even on a CPU that keeps excess precision.
    f64::from_bits((x + NO_FRACTION).to_bits()) - NO_FRACTION
}
