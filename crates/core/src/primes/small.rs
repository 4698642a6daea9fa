//! Small primes, and trial division by them.

use crate::{
    error::Result,
    integers::{BigInteger, Int},
    settings::Settings,
};
use alloc::{borrow::Cow, vec, vec::Vec};

const TABLE_BOUND: usize = 1 << 16;

/// The odd primes below `TABLE_BOUND`, sieved by the compiler.
static TABLE: [u32; 6541] = {
    let (mut primes, mut count) = ([0; 6541], 0);
    let mut composite = [false; TABLE_BOUND];
    let mut p = 3;
    while p < TABLE_BOUND {
        if !composite[p] {
            (primes[count], count) = (p as u32, count + 1);
            let mut multiple = p * p;
            while multiple < TABLE_BOUND {
                composite[multiple] = true;
                multiple += 2 * p;
            }
        }
        p += 2;
    }
    assert!(count == primes.len());
    primes
};

/// The first `count` odd primes, for a count up to 10^8.
pub(super) fn odd_primes(count: usize) -> Cow<'static, [u32]> {
    if let Some(primes) = TABLE.get(..count) {
        return Cow::Borrowed(primes);
    }
    let mut primes = Vec::with_capacity(count + TABLE.len());
    primes.extend_from_slice(&TABLE);
    let mut start = TABLE_BOUND;
    while primes.len() < count {
        // Entry i stands for start + 2i + 1.
        let mut is_prime = vec![true; TABLE_BOUND / 2];
        for p in TABLE.iter().map(|&p| p as usize).take_while(|p| p * p < start + TABLE_BOUND) {
            let first = (start.div_ceil(p) | 1) * p;
            ((first - start) / 2..is_prime.len()).step_by(p).for_each(|i| is_prime[i] = false);
        }
        // Writing every number and keeping only the primes avoids an unpredictable branch.
        let mut kept = primes.len();
        primes.resize(kept + TABLE.len(), 0);
        for (i, &is_prime) in is_prime.iter().enumerate() {
            primes[kept] = (start + 2 * i + 1) as u32;
            kept += usize::from(is_prime);
        }
        primes.truncate(kept);
        start += TABLE_BOUND;
    }
    primes.truncate(count);
    Cow::Owned(primes)
}

/// Trial division goes at least this far, so what it leaves has no prime factor below 2^10.
pub(super) const TRIAL_BITS: u64 = 10;

/// The odd primes that trial division finds in a positive n, which may include n itself. Larger
/// numbers are divided further, since a test for primality costs them more.
pub(crate) fn small_factors<B: BigInteger>(n: &Int<B>, settings: &Settings) -> Result<Vec<u32>> {
    let bound = (n.bit_len().saturating_pow(2) / 16).clamp(1 << TRIAL_BITS, TABLE_BOUND as u64);
    let primes = &TABLE[..TABLE.partition_point(|&p| u64::from(p) < bound)];
    let limbs = n.to_limbs();
    let mut found = Vec::new();
    // Four primes below 2^16 share one pass over the limbs.
    for group in primes.chunks(4) {
        if limbs.len() > 64 {
            settings.poll()?;
        }
        let product: u128 = group.iter().map(|&p| u128::from(p)).product();
        let residue = limbs.iter().rfold(0, |r, &limb| (r << 64 | u128::from(limb)) % product);
        found.extend(group.iter().filter(|&&p| (residue as u64).is_multiple_of(p.into())));
    }
    Ok(found)
}
