//! Pollard and Schnorr: x² + D·y² ≡ K (mod W), without the factors of W.
//!
//! The left side is the norm of x + y√−D, so solutions multiply. A prime p ≡ K is a norm up to a
//! factor m of about √|D|, and showing that m is a norm too is the same problem with m for D.
//! The coefficient therefore loses half of its bits for each prime that is found.
//!
//! A step fails only when a number that it must invert shares a factor with W. That splits W, and
//! the parts are solved separately.

use super::root::{progression, rabin_shallit};
use crate::{
    error::{Error, Result},
    fractions,
    integers::{BigInteger, Int},
    primes::{Hit, pow_mod, small_factors},
    rings::Gaussian,
    settings::Settings,
};
use alloc::vec::Vec;

type Solution<B> = [Int<B>; 2];

enum Setback<B> {
    /// A divisor of the modulus, other than 1 and itself.
    Factor(Int<B>),
    Error(Error),
}

impl<B> From<Error> for Setback<B> {
    fn from(error: Error) -> Self {
        Self::Error(error)
    }
}

/// x and y in `0..w`, for a positive odd w and for d and k prime to it.
pub(crate) fn solve<B: BigInteger>(
    d: &Int<B>,
    k: &Int<B>,
    w: &Int<B>,
    settings: &Settings,
) -> Result<Solution<B>> {
    // Small primes would cause most setbacks, so they are separated at the start.
    let mut rest = w.clone();
    let mut parts = Vec::new();
    for p in small_factors(w, settings)?.into_iter().map(|p| Int::from(i64::from(p))) {
        parts.push(Part { modulus: p.pow(rest.remove(&p)), core: p });
    }
    parts.push(Part { core: rest.clone(), modulus: rest });

    let (mut solution, mut solved) = ([Int::zero(), Int::zero()], Int::one());
    while let Some(part) = parts.pop() {
        if part.modulus == 1 {
            continue;
        }
        match descend(d, k, &part.core, settings) {
            Ok(local) => {
                // Chinese remainders.
                let local = lift(local, d, k, &part.modulus, settings)?;
                let inverse = solved.inverse(&part.modulus).ok_or(NOT_A_UNIT)?;
                for (x, local) in solution.iter_mut().zip(local) {
                    let multiple = ((local - &*x) * &inverse).modulo(&part.modulus);
                    x.add_mul(&multiple, &solved);
                }
                solved = solved * part.modulus;
            }
            Err(Setback::Factor(factor)) => parts.extend(part.split(factor)),
            Err(Setback::Error(error)) => return Err(error),
        }
    }
    Ok(solution)
}

const NOT_A_UNIT: Error = Error::Internal("a number that is prime to a modulus had no inverse");

/// A factor of W that is prime to the rest, and a divisor of it that has the same primes.
struct Part<B> {
    modulus: Int<B>,
    core: Int<B>,
}

impl<B: BigInteger> Part<B> {
    /// The primes of a proper factor of the core, and the other primes. Both cores are smaller.
    fn split(self, factor: Int<B>) -> [Self; 2] {
        let (mut others, mut shared) = (self.modulus.clone(), factor.clone());
        while shared != 1 {
            others.remove(&shared);
            shared = others.gcd(&shared);
        }
        [
            Self { modulus: self.modulus.div_floor(&others), core: factor },
            Self { core: others.gcd(&self.core), modulus: others },
        ]
    }
}

/// Hensel's lemma. If the norm is k·(1 + ε), scaling by 1 − ε/2 leaves an error of order ε².
fn lift<B: BigInteger>(
    mut solution: Solution<B>,
    d: &Int<B>,
    k: &Int<B>,
    w: &Int<B>,
    settings: &Settings,
) -> Result<Solution<B>> {
    let k_inverse = k.inverse(w).ok_or(NOT_A_UNIT)?;
    for _ in 0..=w.bit_len().ilog2() {
        settings.poll()?;
        let [x, y] = &solution;
        let error = ((x.square() + y.square() * d) * &k_inverse - 1).modulo(w);
        if error.is_zero() {
            break;
        }
        let scale = -error.half_modulo(w) + 1;
        solution = solution.map(|part| (part * &scale).modulo(w));
    }
    Ok(solution)
}

fn invert<B: BigInteger>(x: &Int<B>, w: &Int<B>) -> Result<Int<B>, Setback<B>> {
    x.inverse(w).ok_or_else(|| match x.gcd(w) {
        factor if factor == *w => Setback::Error(NOT_A_UNIT),
        factor => Setback::Factor(factor),
    })
}

/// Solves modulo w > 1, or finds a factor of it. The recursion is log log w deep.
fn descend<B: BigInteger>(
    d: &Int<B>,
    k: &Int<B>,
    w: &Int<B>,
    settings: &Settings,
) -> Result<Solution<B>, Setback<B>> {
    let d = d.centred(w);
    if let Some(s) = (-&d).exact_sqrt() {
        return difference_of_squares(&s, k, w);
    }
    if let Some(s) = d.exact_sqrt() {
        let [x, y] = rabin_shallit(k, w, settings)?.into_parts();
        return Ok([x, (y * invert(&s, w)?).modulo(w)]);
    }
    let ([x, y], m) = multiple_of_a_prime(&d, k, w, settings)?;
    let m_inverse = invert(&m, w)?;
    // u² − m·v² ≡ −d says that u + √−d has norm m·v².
    let [u, v] = descend(&-&m, &-&d, w, settings)?;
    if v.is_zero() {
        return difference_of_squares(&u, k, w);
    }
    // (x + y√−d)(u + √−d) has norm k·m · m·v².
    let scale = m_inverse * invert(&v, w)?;
    Ok([&x * &u - &d * &y, x + y * u].map(|part| (part * &scale).modulo(w)))
}

/// For −d ≡ s², the form is (x + sy)(x − sy). Make the first factor k and the second 1.
fn difference_of_squares<B: BigInteger>(
    s: &Int<B>,
    k: &Int<B>,
    w: &Int<B>,
) -> Result<Solution<B>, Setback<B>> {
    Ok([k + 1, (k - 1) * invert(s, w)?].map(|twice| twice.half_modulo(w)))
}

/// [x, y] and m with x² + d·y² = p·m for a p ≡ k (mod w), and 0 < |m| ≤ √(4|d|/3) < |d|.
/// Neither d nor −d may be a square.
fn multiple_of_a_prime<B: BigInteger>(
    d: &Int<B>,
    k: &Int<B>,
    w: &Int<B>,
    settings: &Settings,
) -> Result<(Solution<B>, Int<B>)> {
    // Modulo a prime ≡ 3 (mod 4) a square root is one power. Half of them have one for −d.
    let target = -d;
    let square_root = |Hit { value: p, .. }| {
        let root = pow_mod(&target, &((&p + 1) >> 2), &p, settings)?;
        Ok((root.square() + d).modulo(&p).is_zero().then_some((p, root)))
    };
    let (p, root) =
        progression(k, w, 3, 4).search(|p| target.jacobi(p) == 1, square_root, settings)?;

    // p divides the form on the lattice x ≡ root·y (mod p). Take its shortest vector.
    let weight = d.clone().abs();
    let stop = (2 * p.bit_len() + weight.bit_len()) / 4;
    let mut columns =
        [[p.clone(), root], [Int::zero(), Int::one()]].map(|pair| pair.map(Gaussian::real));
    fractions::reduce(&mut columns, stop, settings)?;
    let [x, y] =
        fractions::shortest_vector(columns, &weight, &Int::zero(), settings)?.map(|z| z.re);
    let m = (x.square() + y.square() * d).div_floor(&p);
    Ok(([x, y], m))
}
