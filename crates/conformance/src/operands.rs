//! Operands that lean toward trouble, their shrinking, and the domains that operations need.

use four_squares_core::{BigInteger, Builtin, Int};
use rand_chacha::{
    ChaCha8Rng,
    rand_core::{Rng, SeedableRng},
};

type Z = Int<Builtin>;
pub(crate) type Operands = [Z; 4];

/// Sizes at which some layer changes its method: words, tables, the fixed limb counts of the
/// kernels (for candidates of a quarter the size), products, powers, and the half-gcd.
const CROSSOVERS: [u64; 16] =
    [13, 26, 32, 64, 126, 128, 256, 1024, 2048, 2440, 3000, 4096, 4400, 6000, 8192, 16_384];

pub(crate) fn generate(seed: u64, case: u64, most_bits: u64) -> Operands {
    let rng = &mut ChaCha8Rng::seed_from_u64(seed);
    rng.set_stream(case);
    let shared = size(rng, most_bits);
    let mut operands = [(); 4].map(|()| {
        let bits = if rng.next_u32() % 3 == 0 { size(rng, most_bits) } else { shared };
        number(rng, bits)
    });
    match rng.next_u32() % 16 {
        0 => operands[1] = operands[0].clone(),
        1 => operands[1] = -&operands[0],
        2 => {
            operands[0] = (&operands[0] >> (shared / 2)) * (&operands[0] >> (shared / 2)) - 1
                + i64::from(rng.next_u32() % 3)
        }
        _ => {}
    }
    operands
}

fn size(rng: &mut ChaCha8Rng, most_bits: u64) -> u64 {
    let mut below = |bound: u64| rng.next_u64() % bound;
    let usable = CROSSOVERS.iter().filter(|&&bits| bits <= most_bits).count() as u64;
    let centre = match below(6) {
        0 => below(8),
        1 => 64 * below(1 + most_bits.min(1200) / 64),
        2 => 52 * below(1 + most_bits.min(3000) / 52),
        3 if usable > 0 => CROSSOVERS[below(usable) as usize],
        _ => below(most_bits) >> below(6),
    };
    (centre + below(5)).saturating_sub(2)
}

fn number(rng: &mut ChaCha8Rng, bits: u64) -> Z {
    let one = Z::from(1);
    let size = match rng.next_u32() % 6 {
        0 => (one << bits) - 2 + i64::from(rng.next_u32() % 4),
        // Long runs of ones and of zeros.
        1 | 2 => (0..rng.next_u32() % 6)
            .fold(Z::from(0), |sum, _| (&one << (rng.next_u64() % (bits + 1))) - sum),
        kind => {
            let extremes = [0, 1, u64::MAX, 1 << 63];
            let mut limb =
                || if kind == 3 { extremes[rng.next_u32() as usize % 4] } else { rng.next_u64() };
            let limbs: Vec<u64> = (0..bits.div_ceil(64)).map(|_| limb()).collect();
            Z::new(Builtin::from_limbs(&limbs)) >> (64 * limbs.len() as u64 - bits)
        }
    };
    if rng.next_u32().is_multiple_of(3) { -size } else { size }
}

/// Variations with one operand shorter, or no longer negative.
pub(crate) fn smaller(operands: &Operands) -> impl Iterator<Item = Operands> {
    operands.iter().enumerate().flat_map(move |(i, n)| {
        let (size, bits) = (abs(n), n.bit_len());
        let cuts =
            [bits, bits / 2, 64, 8, 1].into_iter().filter(move |cut| (1..=bits).contains(cut));
        let shorter = cuts
            .flat_map(move |cut| [&size >> cut, &size - (&size >> (bits - cut) << (bits - cut))]);
        let signed = shorter.map(move |size| if *n < 0 { -size } else { size });
        signed.chain((*n < 0).then(|| -n)).map(move |replacement| {
            let mut operands = operands.clone();
            operands[i] = replacement;
            operands
        })
    })
}

fn abs(n: &Z) -> Z {
    if *n < 0 { -n } else { n.clone() }
}

fn rem(n: &Z, modulus: &Z) -> Z {
    Z::new(abs(n).into_inner().rem(&modulus.clone().into_inner()))
}

fn odd(n: &Z) -> Z {
    (abs(n) >> 1 << 1) + 1
}

pub(crate) fn any(operands: Operands) -> Operands {
    operands
}

pub(crate) fn natural(operands: Operands) -> Operands {
    operands.map(|n| abs(&n))
}

pub(crate) fn nonzero(operands: Operands) -> Operands {
    operands.map(|n| if n == 0 { 1.into() } else { n })
}

pub(crate) fn positive(operands: Operands) -> Operands {
    natural(nonzero(operands))
}

/// b is a shift of up to twice the length of a.
pub(crate) fn shift([a, b, c, d]: Operands) -> Operands {
    let b = rem(&b, &Z::from(2 * a.bit_len() as i64 + 130));
    [a, b, c, d]
}

/// b is an `i64`, with its extremes.
pub(crate) fn word([a, b, c, d]: Operands) -> Operands {
    let low = b.clone().into_inner().bits_at(0) as i64;
    [a, Z::from(if b < 0 { low.wrapping_neg() } else { low }), c, d]
}

/// b is from 1 to 6.
pub(crate) fn few_squares([a, b, c, d]: Operands) -> Operands {
    [abs(&a), rem(&b, &6.into()) + 1, c, d]
}

/// 0 ≤ a < b for an odd b > 1, and c ≥ 0.
pub(crate) fn modular([a, b, c, d]: Operands) -> Operands {
    let modulus = odd(&b).max(3.into());
    [rem(&a, &modulus), modulus, abs(&c), d]
}

pub(crate) fn nonzero_modular(operands: Operands) -> Operands {
    nonzero(modular(operands))
}

pub(crate) fn odd_modulus([a, b, c, d]: Operands) -> Operands {
    [odd(&a), b, c, d]
}

/// a is a sum of the four squares, or of nearby ones, and (b, c) is the root that they give.
pub(crate) fn planted_root([mut p, q, mut r, s]: Operands) -> Operands {
    loop {
        let norm = &r * &r + &s * &s;
        let w = &p * &p + &q * &q + &norm;
        let is_usable = w == odd(&w) && norm > 0 && norm < w;
        match is_usable
            .then(|| norm.into_inner().inverse(&w.clone().into_inner()))
            .flatten()
            .map(Z::new)
        {
            Some(inverse) => {
                return [w, (&p * &r + &q * &s) * &inverse, (q * r - p * s) * inverse, 0.into()];
            }
            None if w == odd(&w) => (p, r) = (p + 3, r + 1),
            None => p = p + 1,
        }
    }
}
