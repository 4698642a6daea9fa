//! Hermite's method: a square root s of −1 modulo m makes (s, 0) a root, and its expansion stays
//! real, so it gives two squares. Nothing here needs m to be prime once s is found.

use crate::{
    error::Result,
    fractions,
    integers::{BigInteger, Int, word::Word},
    primes::{Hit, pow_mod},
    rings::Gaussian,
    settings::{Reduction, Settings},
};

/// [a, b] with a² + b² = m, from s² ≡ −1 (mod m): the first two remainders below √m.
pub(crate) fn split_word<W: Word>(m: W, s: W) -> [W; 2] {
    let (mut a, mut b) = (m, s);
    while b >> (W::BITS / 2) > W::from(0) || b * b > m {
        (a, b) = (b, a % b);
    }
    [b, a % b]
}

/// The Gaussian integer of norm m > 1 that s² ≡ −1 (mod m) gives, with 0 < re ≤ im.
fn split<B: BigInteger>(m: &Int<B>, s: Int<B>, settings: &Settings) -> Result<Gaussian<B>> {
    let [a, b] = match (m.to_u128(), s.to_u128()) {
        (Some(m), Some(s)) if settings.reduction == Reduction::Auto => {
            split_word(m, s).map(Int::from_u128)
        }
        // Each half is a real number times a unit.
        _ => fractions::from_root(m, Gaussian::real(s), settings)?
            .into_halves()
            .map(|half| (half.re + half.im).abs()),
    };
    Ok(if a <= b { Gaussian::new(a, b) } else { Gaussian::new(b, a) })
}

/// A Gaussian integer of norm p ≡ 1 (mod 4). Only a composite p can give `None`.
pub(crate) fn split_prime<B: BigInteger>(
    p: &Int<B>,
    settings: &Settings,
) -> Result<Option<Gaussian<B>>> {
    sqrt_minus_one(p, settings)?.map(|s| split(p, s, settings)).transpose()
}

/// As `split_prime`, for a value that a search has already raised 2 to a power for. That power
/// is the root unless 2 is a square, which it is modulo primes ≡ 1 (mod 8).
pub(crate) fn split_hit<B: BigInteger>(
    hit: Hit<B>,
    settings: &Settings,
) -> Result<Option<Gaussian<B>>> {
    if squares_to_minus_one(&hit.power, &hit.value) {
        return split(&hit.value, hit.power, settings).map(Some);
    }
    split_prime(&hit.value, settings)
}

/// A square root of −1 modulo p ≡ 1 (mod 4): any non-square to the power (p − 1)/4.
pub(super) fn sqrt_minus_one<B: BigInteger>(
    p: &Int<B>,
    settings: &Settings,
) -> Result<Option<Int<B>>> {
    // Unless p is a square, some base has the symbol −1. It is below 2·ln²p under the
    // generalised Riemann hypothesis (Bach), and below p in any case.
    if p.exact_sqrt().is_some() {
        return Ok(None);
    }
    let mut base = Int::from(2);
    while base.jacobi(p) == 1 {
        settings.poll()?;
        base = base + 1;
    }
    let s = pow_mod(&base, &(p >> 2), p, settings)?;
    Ok(squares_to_minus_one(&s, p).then_some(s))
}

fn squares_to_minus_one<B: BigInteger>(s: &Int<B>, m: &Int<B>) -> bool {
    (s.square() + 1).modulo(m).is_zero()
}
