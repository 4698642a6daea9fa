//! Trial division of the values of a quadratic, at two multiplications a prime.
//!
//! A classical sieve needs the roots of the quadratic modulo each prime. A search stops after a
//! few dozen survivors, so it is cheaper to keep the reduced coefficients and evaluate them. The
//! loops are plain Rust, compiled once for each vector width, and give the same answers in all.

use crate::limbs;
use alloc::vec::Vec;
use core::ops::Range;

/// Primes that are handled together, with no branch between them.
const BLOCK: usize = 16;

/// Finds the t for which none of a set of primes divides c₀ + c₁t − c₂t².
///
/// ```
/// use four_squares_kernels::Sieve;
///
/// // 1001 + 2t: 1001 = 7·143, 1003 = 17·59, 1005 = 3·335, and 1007 = 19·53.
/// let sieve = Sieve::new(&[3, 5, 7, 11, 13, 17], [&[1001], &[2], &[]]);
/// assert_eq!(sieve.first_survivor(0..100), Some(3));
/// ```
#[derive(Clone, Debug, Default)]
pub struct Sieve {
    blocks: Vec<Block>,
}

/// For each prime p, a multiple of the quadratic with coefficients reduced to at most 2p, then
/// divided by p modulo 2^64. Where p divides the value, evaluating these gives the true, small
/// quotient. Elsewhere it gives at least 2^64/p.
#[derive(Clone, Debug)]
#[repr(align(64))]
struct Block([[u64; BLOCK]; 3]);

/// Defines `$name` to run `$body` compiled for the widest vectors that this CPU has.
macro_rules! widest {
    (fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty $body:block) => {
        fn $name($($argument: $type),*) -> $result {
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            {
                cpufeatures::new!(has_avx512, "avx512f", "avx512dq");
                cpufeatures::new!(has_avx2, "avx2");
                #[target_feature(enable = "avx512f,avx512dq")]
                fn avx512($($argument: $type),*) -> $result $body
                #[target_feature(enable = "avx2")]
                fn avx2($($argument: $type),*) -> $result $body
                if has_avx512::get() {
                    // SAFETY: the features that the function enables were just detected.
                    return unsafe { avx512($($argument),*) };
                }
                if has_avx2::get() {
                    // SAFETY: the feature that the function enables was just detected.
                    return unsafe { avx2($($argument),*) };
                }
            }
            $body
        }
    };
}

impl Sieve {
    /// Prepares odd `primes` below 2^31 for the quadratic with coefficients `[c₀, c₁, c₂]`.
    pub fn new(primes: &[u32], coefficients: [&[u64]; 3]) -> Self {
        Self { blocks: prepare(primes, coefficients) }
    }

    /// The sieve with the primes of both, which must be for the same quadratic.
    #[must_use]
    pub fn join(mut self, mut other: Self) -> Self {
        self.blocks.append(&mut other.blocks);
        self
    }

    /// The least survivor in `range`. No multiple of a prime survives. While 4pt² < 2^64 for
    /// every prime p, all other values do; beyond that a few may be dropped by chance.
    pub fn first_survivor(&self, range: Range<u32>) -> Option<u32> {
        scan(&self.blocks, range)
    }
}

widest! {
    fn prepare(primes: &[u32], coefficients: [&[u64]; 3]) -> Vec<Block> {
        let bits = coefficients.iter().map(|c| limbs::bit_len(c)).max().unwrap_or(0);
        let digit = |c: &[u64], i: usize| u64::from(limbs::word_at(c, 32 * i) as u32);
        let digits: Vec<[u64; 3]> =
            (0..bits.div_ceil(32)).map(|i| coefficients.map(|c| digit(c, i))).collect();
        let mut blocks = Vec::with_capacity(primes.len().div_ceil(BLOCK));
        for chunk in primes.chunks(BLOCK) {
            let mut padded = [chunk[0]; BLOCK];
            padded[..chunk.len()].copy_from_slice(chunk);
            blocks.push(Block::new(&padded, &digits));
        }
        blocks
    }
}

widest! {
    fn scan(blocks: &[Block], range: Range<u32>) -> Option<u32> {
        'candidates: for t in range {
            for block in blocks {
                if block.divides(t) {
                    continue 'candidates;
                }
            }
            return Some(t);
        }
        None
    }
}

impl Block {
    #[inline(always)]
    fn new(primes: &[u32; BLOCK], digits: &[[u64; 3]]) -> Self {
        let mut inverses = [0; BLOCK];
        for (inverse, &p) in inverses.iter_mut().zip(primes) {
            *inverse = limbs::word_inverse(u64::from(p));
        }
        // Montgomery's reduction, a 32-bit digit at a time, leaves each residue at most p + 1. It
        // scales all three by the same power of two, which does not affect divisibility.
        let low = |x: u64| x & 0xffff_ffff;
        let mut residues = [[0u64; BLOCK]; 3];
        for digit in digits {
            for (residue, &digit) in residues.iter_mut().zip(digit) {
                for lane in 0..BLOCK {
                    let sum = residue[lane].wrapping_add(digit);
                    let q = low(sum).wrapping_mul(low(inverses[lane].wrapping_neg()));
                    let multiple = low(q).wrapping_mul(u64::from(primes[lane]));
                    residue[lane] = sum.wrapping_add(multiple) >> 32;
                }
            }
        }
        for (residue, &p) in residues[2].iter_mut().zip(primes) {
            *residue = (2 * u64::from(p)).wrapping_sub(*residue);
        }
        for residue in &mut residues {
            for (residue, &inverse) in residue.iter_mut().zip(&inverses) {
                *residue = residue.wrapping_mul(inverse);
            }
        }
        Self(residues)
    }

    #[inline(always)]
    fn divides(&self, t: u32) -> bool {
        let [c0, c1, c2] = &self.0;
        let t = u64::from(t);
        let largest_quotient = (1 + t + t * t).saturating_mul(2);
        let mut found = false;
        for lane in 0..BLOCK {
            let slope = c1[lane].wrapping_add(t.wrapping_mul(c2[lane]));
            found |= c0[lane].wrapping_add(t.wrapping_mul(slope)) <= largest_quotient;
        }
        found
    }
}
