//! What the reductions share: pairs of Gaussian integers, and one step of Euclid's algorithm.

use crate::{integers::BigInteger, rings::Gaussian};

/// Two successive terms of a sequence that follows Euclid's recurrence: a column of the table.
pub(crate) type Pair<B> = [Gaussian<B>; 2];

/// The bits of the larger term.
pub(super) fn size<B: BigInteger>([a, b]: &Pair<B>) -> u64 {
    a.bit_len().max(b.bit_len())
}

/// Replaces each [a, b] by [b, a − quotient·b].
pub(super) fn step<B: BigInteger>(quotient: Gaussian<B>, columns: &mut [Pair<B>]) {
    let negated = -quotient;
    for column in columns {
        let [a, b] = column;
        a.add_mul(&negated, b);
        column.swap(0, 1);
    }
}

/// One step whose quotient may be huge, from only as many leading bits as the quotient has and a
/// guard. It is off by 2^−60 at most before rounding, so b still shrinks by nearly √2.
pub(super) fn long_step<B: BigInteger>(columns: &mut [Pair<B>]) {
    const GUARD_BITS: u64 = 64;
    let [a, b] = &columns[0];
    let quotient_bits = a.bit_len().saturating_sub(b.bit_len());
    let shift = b.bit_len().saturating_sub(quotient_bits + GUARD_BITS);
    step((a >> shift).div_nearest(&(b >> shift)), columns);
}
