//! The sieve for machine integers: 64 values of n − b² at a time, from one table entry a prime.

/// The most odd primes whose product fits a `u64`.
pub(crate) const WORD_PRIMES: [u64; 15] = [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53];
const PRIMORIAL: u128 = 16_294_579_238_595_022_365;

/// For each prime p and residue r, bit i is set if i² ≡ r (mod p).
static ROOTS: [[u128; 53]; WORD_PRIMES.len()] = {
    let mut roots = [[0; 53]; WORD_PRIMES.len()];
    let mut entry = 0;
    while entry < 128 * WORD_PRIMES.len() {
        let (prime, i) = (entry / 128, entry % 128);
        roots[prime][i * i % WORD_PRIMES[prime] as usize] |= 1 << i;
        entry += 1;
    }
    roots
};

/// Bit j is set if none of the primes divides n − (first − j)².
#[inline]
pub(crate) fn word_survivors(n: u128, first: u64) -> u64 {
    let n = if n < PRIMORIAL { n } else { n % PRIMORIAL } as u64;
    // Written out, so that each prime is a constant and no remainder needs a division.
    macro_rules! divisible {
        ($($i:literal)*) => {
            0 $(| (ROOTS[$i][(n % WORD_PRIMES[$i]) as usize] >> (WORD_PRIMES[$i] - first % WORD_PRIMES[$i])) as u64)*
        };
    }
    !divisible!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14)
}
