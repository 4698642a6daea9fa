//! The recursive half-gcd: the steps that shed h bits depend on the leading 2h bits only.
//!
//! Over the integers, much care goes into undoing steps that the lower bits would have changed.
//! Here none is undone. Any unimodular matrix keeps the lattice, and the guard bits make sure
//! that a matrix which shrinks the leading part shrinks the whole.

use super::{Pair, euclid, lehmer};
use crate::{error::Result, integers::BigInteger, rings::Gaussian, settings::Settings};

/// With at most this many bits to shed, the recursion hands over to Lehmer's method.
/// At w of 2^17 bits, leaves from 500 to 3,000 time alike, and 4,500 is 10% slower.
pub(super) const LEAF_BITS: u64 = 3_000;

/// Entries of a matrix that sheds h bits are below 2^(h + 3), and so is the disturbance from the
/// bits cut off. The leading part is reduced to this many bits more than h.
const GUARD_BITS: u64 = 16;

/// See [`super::reduce`]. `leaf` must be at least 4 · `GUARD_BITS` for the sizes to go down.
pub(super) fn reduce<B: BigInteger>(
    columns: &mut [Pair<B>],
    stop: u64,
    leaf: u64,
    settings: &Settings,
) -> Result<()> {
    debug_assert!(leaf >= 4 * GUARD_BITS);
    while columns[0][1].bit_len() > stop {
        settings.poll()?;
        let size = euclid::size(&columns[0]);
        let to_shed = size - stop;
        if to_shed <= leaf {
            return lehmer::reduce(columns, stop, settings);
        }
        // Halving a pair takes two calls on half its size: a quarter is shed, then the rest.
        let h = if 8 * to_shed <= 3 * size { to_shed } else { size / 4 };
        if columns[0][1].bit_len() <= size - h {
            euclid::long_step(columns);
            continue;
        }
        let shift = size - 2 * h - GUARD_BITS;
        let leading = columns[0].each_ref().map(|z| z >> shift);
        for (z, top) in columns[0].iter_mut().zip(&leading) {
            *z = -(top << shift) + z;
        }
        let mut inner =
            [leading, [Gaussian::one(), Gaussian::zero()], [Gaussian::zero(), Gaussian::one()]];
        reduce(&mut inner, h + GUARD_BITS, leaf, settings)?;
        let [reduced, matrix @ ..] = inner;
        for column in columns.iter_mut() {
            settings.poll()?;
            *column = transform(&matrix, column);
        }
        for (z, top) in columns[0].iter_mut().zip(&reduced) {
            *z = (top << shift) + z;
        }
    }
    Ok(())
}

/// The matrix with these columns, times a pair.
fn transform<B: BigInteger>([left, right]: &[Pair<B>; 2], [a, b]: &Pair<B>) -> Pair<B> {
    [0, 1].map(|row| {
        let mut sum = &left[row] * a;
        sum.add_mul(&right[row], b);
        sum
    })
}
