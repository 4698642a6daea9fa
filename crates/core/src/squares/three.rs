//! Three squares: peel off one, so that the rest is a prime with half of the bits.

use super::{walk::Walk, word};
use crate::{
    congruences::split_hit,
    error::{Error, Obstruction, Result},
    integers::{BigInteger, Int},
    primes::{Hit, Progression},
    settings::Settings,
};

/// Legendre: n ≥ 0 is a sum of three squares unless it is 4^a·(8b + 7).
pub(crate) fn obstruction<B: BigInteger>(n: &Int<B>) -> Option<Obstruction> {
    let power_of_four = n.twos() / 2;
    (n.0.bits_at(2 * power_of_four) % 8 == 7)
        .then_some(Obstruction::SevenModEight { power_of_four })
}

pub(crate) fn find<B: BigInteger>(n: &Int<B>, settings: &Settings) -> Result<[Int<B>; 3]> {
    if let Some(obstruction) = obstruction(n) {
        return Err(Error::NoRepresentation(obstruction));
    }
    if let Some(n) = n.to_u128() {
        return Ok(word::three(n)?.map(|term| Int::from_u128(term.into())));
    }
    let shift = n.twos() / 2;
    if shift > 0 {
        return Ok(find(&(n >> (2 * shift)), settings)?.map(|term| term << shift));
    }

    let top = n.isqrt();
    let walk = Walk::new(n.low_word(), top.low_word());
    let excess = n - top.square();
    // For a perfect square every n − b² factors, and a search would never end.
    if excess.is_zero() {
        return Ok([top, Int::zero(), Int::zero()]);
    }
    // n − (b − stride·t)² = (n − b²) + 2·stride·b·t − stride²·t², and b > 2^63 outlasts t.
    let (offset, stride) = (walk.offset as i64, walk.stride as i64);
    let b = &top - offset;
    let rests = Progression {
        start: (excess + (top + &b) * offset) >> walk.twos,
        slope: &b * ((2 * stride) >> walk.twos),
        curvature: (stride * stride) as u32 >> walk.twos,
    };
    let split = |hit: Hit<B>| {
        let t = i64::from(hit.t);
        Ok(split_hit(hit, settings)?.map(|prime| (t, prime.into_parts())))
    };
    let (t, [c, d]) = rests.search(|_| true, split, settings)?;
    let b = b - stride * t;
    Ok(if walk.twos == 1 { [b, &d + &c, d - c] } else { [b, c, d] })
}
