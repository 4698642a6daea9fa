//! Continued fractions over the Gaussian integers, and the ways from a root to four squares.
//!
//! A *root* modulo w is z = x + yi with |z|² ≡ −1. The pairs (S, Q) with S ≡ zQ (mod w) form a
//! lattice in which w divides every |S|² + |Q|², and exactly eight vectors reach w itself. They
//! differ in order and signs only, so every function here that finds one finds the same squares.

mod euclid;
mod expansion;
mod half_gcd;
mod lattice;
mod lehmer;
pub(crate) mod quaternion_gcd;
#[cfg(test)]
mod tests;
mod textbook;

pub(crate) use euclid::Pair;
pub(crate) use expansion::{Convergent, Expansion};
pub(crate) use lattice::shortest_vector;

use crate::{
    error::Result,
    integers::{BigInteger, Int},
    rings::{Gaussian, Quaternion},
    settings::{Reduction, Settings},
};

/// Bits to shed from which the half-gcd beats Lehmer's method. On GMP and on num-bigint they tie
/// here, at w of 16,384 bits; the half-gcd is 10 to 25% slower at half that and 20% faster at twice.
const HALF_GCD_FROM_BITS: u64 = 8192;

/// Runs Euclid's algorithm on `columns[0]` = [a, b] until b has at most `stop` bits, and applies
/// the same unimodular steps to the other columns.
pub(crate) fn reduce<B: BigInteger>(
    columns: &mut [Pair<B>],
    stop: u64,
    settings: &Settings,
) -> Result<()> {
    let to_shed = euclid::size(&columns[0]).saturating_sub(stop);
    match settings.reduction {
        Reduction::Textbook => textbook::reduce(columns, stop, settings),
        Reduction::Lehmer => lehmer::reduce(columns, stop, settings),
        Reduction::Auto if to_shed < HALF_GCD_FROM_BITS => lehmer::reduce(columns, stop, settings),
        Reduction::Auto | Reduction::HalfGcd => {
            half_gcd::reduce(columns, stop, half_gcd::LEAF_BITS, settings)
        }
    }
}

/// A quaternion S + Qj of norm w, from a root modulo w.
pub(crate) fn from_root<B: BigInteger>(
    w: &Int<B>,
    root: Gaussian<B>,
    settings: &Settings,
) -> Result<Quaternion<B>> {
    if settings.reduction == Reduction::Textbook {
        return textbook::theorem_1(w, root, settings);
    }
    let s = [Gaussian::real(w.clone()), root];
    from_basis(w, [s, [Gaussian::zero(), Gaussian::one()]], settings)
}

/// A quaternion S + Qj of norm w in a left ideal of norm w, from the columns S and Q of a basis
/// in which the Qs are small.
pub(crate) fn from_basis<B: BigInteger>(
    w: &Int<B>,
    mut columns: [Pair<B>; 2],
    settings: &Settings,
) -> Result<Quaternion<B>> {
    reduce(&mut columns, w.bit_len() / 2, settings)?;
    Ok(Quaternion::from_halves(shortest_vector(columns, &Int::one(), w, settings)?))
}

/// The greatest common divisor, in the first quadrant.
pub(crate) fn gcd<B: BigInteger>(pair: Pair<B>, settings: &Settings) -> Result<Gaussian<B>> {
    let mut columns = [pair];
    reduce(&mut columns, 0, settings)?;
    let [[divisor, _]] = columns;
    Ok(divisor.into_first_quadrant())
}
