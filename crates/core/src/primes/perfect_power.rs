//! Perfect powers, which rho would take as long to split as any other number.

use super::small::{self, TRIAL_BITS};
use crate::{
    error::Result,
    integers::{BigInteger, Int},
    settings::Settings,
};

/// (r, k) with n = r^k and k prime, for an odd n that trial division has passed.
pub(super) fn perfect_power<B: BigInteger>(
    n: &Int<B>,
    settings: &Settings,
) -> Result<Option<(Int<B>, u64)>> {
    if let Some(root) = n.exact_sqrt() {
        return Ok(Some((root, 2)));
    }
    let highest = n.bit_len() / TRIAL_BITS;
    // There are fewer than 2x/log₂x primes up to x.
    let enough = 2 * highest / u64::from(highest.max(2).ilog2());
    for &k in small::odd_primes(enough as usize).iter() {
        let k = u64::from(k);
        if k > highest {
            break;
        }
        settings.poll()?;
        let root = nth_root(n, k);
        if root.low_word().wrapping_pow(k as u32) == n.low_word() && root.pow(k) == *n {
            return Ok(Some((root, k)));
        }
    }
    Ok(None)
}

/// The k-th root of a positive n, rounded down.
pub(super) fn nth_root<B: BigInteger>(n: &Int<B>, k: u64) -> Int<B> {
    let bits = n.bit_len().div_ceil(k);
    // Newton's method is slow until the guess is good to one part in k, so find that much first.
    if bits <= 2 * u64::from(k.ilog2()) + 4 {
        return (0..bits).rev().fold(Int::zero(), |root, bit| {
            let larger = &root + (Int::one() << bit);
            if larger.pow(k) <= *n { larger } else { root }
        });
    }
    let mut root = (nth_root(&(n >> (bits / 2 * k)), k) + 1) << (bits / 2);
    // From above, the iteration falls strictly until it reaches the root.
    loop {
        let sum = &root * (k as i64 - 1) + n.div_floor(&root.pow(k - 1));
        let next = sum.div_floor(&Int::from(k as i64));
        if next >= root {
            return root;
        }
        root = next;
    }
}
