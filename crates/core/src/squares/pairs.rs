//! Every way to write one number as two squares.

use super::two;
use crate::{
    error::Result,
    integers::{BigInteger, Int},
    primes::Factoring,
    rings::Gaussian,
    settings::Settings,
};
use alloc::vec::Vec;

/// Each [c, d] with 0 ≤ c ≤ d and c² + d² = m, once.
pub(super) enum Pairs<B> {
    /// Found by walking along the circle, which for small m is cheaper than factoring.
    Walk {
        m: u64,
        c: u64,
        d: u64,
    },
    /// There can be exponentially many, so they are formed on demand.
    Products {
        fixed: Gaussian<B>,
        choices: Vec<Choice<B>>,
    },
    Done,
}

/// A prime p = π·π̄ to the power e contributes π^j·π̄^(e − j), for any j from 0 to e.
pub(super) struct Choice<B> {
    pi: Gaussian<B>,
    e: u64,
    j: u64,
}

impl<B: BigInteger> Pairs<B> {
    /// A walk takes up to √m steps of a nanosecond or so; factoring takes some microseconds.
    pub(super) const WALK_BELOW: u64 = 1 << 26;

    /// Those with d ≤ `cap`, for m < `WALK_BELOW`.
    pub(super) fn by_walking(m: u64, cap: u64) -> Self {
        let d = m.isqrt().min(cap);
        Self::Walk { m, c: (m - d * d).isqrt(), d }
    }

    pub(super) fn from_factors(mut factoring: Factoring<B>, settings: &Settings) -> Result<Self> {
        if two::look_for_obstruction(&mut factoring, |_| true, settings)?.is_some() {
            return Ok(Self::Done);
        }
        let mut fixed = two::power_of_two(factoring.twos);
        let mut choices = Vec::new();
        for prime in factoring.primes {
            if two::splits(&prime.base) {
                let pi = two::gaussian_prime(&prime.base, settings)?;
                choices.push(Choice { pi, e: prime.exponent, j: 0 });
            } else {
                fixed = &fixed * &Gaussian::real(prime.base.pow(prime.exponent / 2));
            }
        }
        Ok(Self::Products { fixed, choices })
    }
}

impl<B: BigInteger> Iterator for Pairs<B> {
    type Item = [Int<B>; 2];

    fn next(&mut self) -> Option<Self::Item> {
        match self {
            Self::Done => None,
            Self::Walk { m, c, d } => {
                while *c <= *d {
                    let (pair, sum) = ([*c, *d], *c * *c + *d * *d);
                    *c += u64::from(sum <= *m);
                    *d -= u64::from(sum > *m);
                    if sum == *m {
                        return Some(pair.map(|term| Int::from_u128(term.into())));
                    }
                }
                None
            }
            Self::Products { fixed, choices } => {
                // Conjugates give the same pair and swap each j with e − j. So count through the
                // first half of the choices only.
                let sides = choices.iter().map(|choice| (2 * choice.j).cmp(&choice.e));
                if sides.into_iter().find(|side| side.is_ne()).is_some_and(|side| side.is_gt()) {
                    return None;
                }
                let z = choices.iter().fold(fixed.clone(), |z, Choice { pi, e, j }| {
                    &(&z * &pi.pow(*j)) * &pi.conjugate().pow(e - j)
                });
                match choices.iter().rposition(|choice| choice.j < choice.e) {
                    Some(last) => {
                        choices[last].j += 1;
                        choices[last + 1..].iter_mut().for_each(|choice| choice.j = 0);
                    }
                    None => *self = Self::Done,
                }
                let mut pair = z.into_parts().map(Int::abs);
                pair.sort();
                Some(pair)
            }
        }
    }
}
