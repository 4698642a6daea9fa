//! Step 1: a root, x + yi with x² + y² ≡ −1 (mod w).

use super::hermite::{split_hit, sqrt_minus_one};
use crate::{
    error::Result,
    integers::{BigInteger, Int},
    primes::{Progression, pow_mod, small_factors},
    rings::Gaussian,
    settings::Settings,
};

/// Squares tried before bisection takes over. Each succeeds half of the time and saves a power.
const SQUARES_TO_TRY: i64 = 64;

pub(crate) fn is_root<B: BigInteger>(root: &Gaussian<B>, w: &Int<B>) -> bool {
    (root.norm() + 1).modulo(w).is_zero()
}

/// A root modulo a positive odd w, with both parts in `0..w`.
pub(crate) fn find_root<B: BigInteger>(w: &Int<B>, settings: &Settings) -> Result<Gaussian<B>> {
    if *w == 1 {
        return Ok(Gaussian::zero());
    }
    // No proof that w is prime is needed: a wrong guess shows in the result.
    if small_factors(w, settings)?.iter().all(|&p| *w == i64::from(p)) {
        let guess = match w.low_word() % 4 {
            1 => sqrt_minus_one(w, settings)?.map(Gaussian::real),
            _ => root_for_prime_three_mod_four(w, SQUARES_TO_TRY, settings)?,
        };
        if let Some(root) = guess.filter(|root| is_root(root, w)) {
            return Ok(root);
        }
    }
    rabin_shallit(&Int::from(-1), w, settings)
}

/// If a is a square and a + 1 is not, then −(a + 1) is one, and the two add up to −1.
fn root_for_prime_three_mod_four<B: BigInteger>(
    p: &Int<B>,
    squares_to_try: i64,
    settings: &Settings,
) -> Result<Option<Gaussian<B>>> {
    let sqrt = |square: &Int<B>| pow_mod(square, &((p + 1) >> 2), p, settings);
    for x in (1..=squares_to_try).map(Int::from) {
        let next = x.square() + 1;
        if next.jacobi(p) == -1 {
            // (−c)^e is ±c^e, and a small base makes a cheaper power.
            return Ok(Some(Gaussian::new(x.modulo(p), sqrt(&next)?)));
        }
    }
    // 1 is a square and p − 1 is not, so there is a change between them.
    let (mut square, mut other) = (Int::one(), p - 1);
    while &square + 1 < other {
        settings.poll()?;
        let middle = (&square + &other) >> 1;
        match middle.jacobi(p) {
            1 => square = middle,
            -1 => other = middle,
            _ => return Ok(None),
        }
    }
    Ok(Some(Gaussian::new(sqrt(&square)?, sqrt(&other)?)))
}

/// Rabin and Shallit: x² + y² ≡ `residue` (mod w), from a prime ≡ 5 (mod 8) in that class. There
/// is one, by Dirichlet, when the residue is prime to w.
pub(super) fn rabin_shallit<B: BigInteger>(
    residue: &Int<B>,
    w: &Int<B>,
    settings: &Settings,
) -> Result<Gaussian<B>> {
    let prime =
        progression(residue, w, 5, 8).search(|_| true, |hit| split_hit(hit, settings), settings)?;
    Ok(prime.map(|part| part.modulo(w)))
}

/// The positive numbers that are `residue` modulo an odd w, and `class` modulo 4 or 8.
pub(super) fn progression<B: BigInteger>(
    residue: &Int<B>,
    w: &Int<B>,
    class: u64,
    period: u64,
) -> Progression<B> {
    let least = residue.modulo(w);
    // An odd number is its own inverse modulo 8.
    let steps = class.wrapping_sub(least.low_word()).wrapping_mul(w.low_word()) % period;
    Progression { start: least + w * steps as i64, slope: w * period as i64, curvature: 0 }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::integers::Builtin;

    #[test]
    fn bisection_alone_finds_a_root_for_every_prime_three_mod_four() {
        let primes = (3..3000i64).step_by(4).filter(|n| (2..*n).all(|d| n % d != 0));
        for p in primes.map(Int::<Builtin>::from).chain([(Int::one() << 521) - 1]) {
            let root = root_for_prime_three_mod_four(&p, 0, &Settings::new()).unwrap().unwrap();
            assert!(is_root(&root, &p), "{p}");
        }
    }
}
