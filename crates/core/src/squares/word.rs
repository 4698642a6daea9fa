//! Three and four squares of a `u128`, with no big integer and no heap.

use super::walk::{self, Walk};
use crate::{
    congruences::split_word,
    error::{Error, Obstruction, Result},
    integers::word::{Montgomery, NARROW_BELOW, Word, narrow_power_of_two},
    primes::{WORD_PRIMES, word_survivors},
};

/// Rests below this are looked up. That settles most 32-bit inputs without a power.
const TABLE_LEN: usize = 1 << 13;

/// For each m, one more than the least c for which m − c² is a square, or 0 if there is none.
static TABLE: [u8; TABLE_LEN] = {
    let mut table = [0; TABLE_LEN];
    let mut c = (TABLE_LEN / 2).isqrt() + 1;
    while c > 0 {
        c -= 1;
        let mut d = c;
        while c * c + d * d < TABLE_LEN {
            table[c * c + d * d] = c as u8 + 1;
            d += 1;
        }
    }
    table
};

pub(crate) fn four(n: u128) -> Result<[u64; 4]> {
    if n == 0 {
        return Ok([0; 4]);
    }
    let shift = n.trailing_zeros() / 2;
    let n = n >> (2 * shift);
    let top = isqrt(n);
    // For n = 2 the walk would pass zero, and for a square there is nothing to search for.
    let a = if n - square(top) <= 1 { top } else { top - walk::first_of_four(n as u64, top) };
    let [b, c, d] = three(n - square(a))?;
    Ok([a, b, c, d].map(|term| term << shift))
}

pub(crate) fn three(n: u128) -> Result<[u64; 3]> {
    if n == 0 {
        return Ok([0; 3]);
    }
    let shift = n.trailing_zeros() / 2;
    let n = n >> (2 * shift);
    if n % 8 == 7 {
        return Err(Error::NoRepresentation(Obstruction::SevenModEight {
            power_of_four: shift.into(),
        }));
    }
    let top = isqrt(n);
    let terms = by_table(n, top).or_else(|| by_prime(n, top)).or_else(|| by_exhaustion(n, top));
    Ok(terms.ok_or(Error::Internal("Legendre's theorem failed"))?.map(|term| term << shift))
}

fn square(x: u64) -> u128 {
    u128::from(x) * u128::from(x)
}

fn isqrt(n: u128) -> u64 {
    u64::try_from(n).map_or_else(|_| n.isqrt() as u64, u64::isqrt)
}

/// This also catches a perfect square, for which every n − b² factors.
fn by_table(n: u128, top: u64) -> Option<[u64; 3]> {
    for b in (0..=top).rev() {
        let m = usize::try_from(n - square(b)).ok()?;
        if let Some(c) = u64::from(*TABLE.get(m)?).checked_sub(1) {
            return Some([b, c, (m as u32 - (c * c) as u32).isqrt().into()]);
        }
    }
    None
}

fn by_prime(n: u128, top: u64) -> Option<[u64; 3]> {
    let walk = Walk::new(n as u64, top);
    let on_the_walk = match walk.stride {
        2 => 0x5555_5555_5555_5555,
        4 => 0x1111_1111_1111_1111,
        _ => 0x0101_0101_0101_0101,
    };
    let mut first = top.checked_sub(walk.offset)?;
    loop {
        let mut survivors = word_survivors(n, first) & on_the_walk;
        while survivors != 0 {
            let b = first.checked_sub(survivors.trailing_zeros().into())?;
            survivors &= survivors - 1;
            if let Some([c, d]) = split((n - square(b)) >> walk.twos) {
                // No term of a number below 2^128 reaches 2^64.
                return Some(if walk.twos == 1 { [b, c + d, c.abs_diff(d)] } else { [b, c, d] });
            }
        }
        first = first.checked_sub(64)?;
    }
}

/// Always succeeds, by Legendre's theorem. Only small n have no usable prime and come this far.
fn by_exhaustion(n: u128, top: u64) -> Option<[u64; 3]> {
    (0..=top).rev().find_map(|b| {
        let m = n - square(b);
        let rests = (0..=isqrt(m / 2)).map(|c| (c, m - square(c)));
        rests.map(|(c, rest)| [b, c, isqrt(rest)]).find(|&[_, c, d]| square(c) + square(d) == m)
    })
}

/// Two squares of m ≡ 1 (mod 4), if a power yields a square root of −1, in the narrowest
/// arithmetic that holds m.
fn split(m: u128) -> Option<[u64; 2]> {
    match u64::try_from(m) {
        Ok(m) if m < NARROW_BELOW && m % 8 == 5 => {
            let s = narrow_power_of_two(m >> 2, m);
            (s * s % m == m - 1).then(|| split_word(m, s))
        }
        Ok(m) => split_if_prime(m),
        Err(_) => split_if_prime(m).map(|pair| pair.map(|term| term as u64)),
    }
}

#[inline(never)]
fn split_if_prime<W: Word>(m: W) -> Option<[W; 2]> {
    if m == W::from(1) {
        return None;
    }
    let ring = Montgomery::new(m);
    let mut s = ring.power(|x| ring.add(x, x), m >> 2);
    // 2 is a square modulo m ≡ 1 (mod 8). One prime in 2^15 defeats these too, and is passed over.
    let mut other_bases = WORD_PRIMES.iter();
    while s == ring.one() || s == ring.minus_one() {
        let base = (0..*other_bases.next()?).fold(W::from(0), |sum, _| ring.add(sum, ring.one()));
        s = ring.power(|x| ring.mul(x, base), m >> 2);
    }
    (ring.mul(s, s) == ring.minus_one()).then(|| split_word(m, ring.value(s)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fallback_alone_solves_every_case() {
        for n in (1..5000u128).filter(|n| !matches!(n % 8, 0 | 4 | 7)) {
            let terms = by_exhaustion(n, isqrt(n)).unwrap();
            assert_eq!(terms.map(square).iter().sum::<u128>(), n);
        }
    }
}
