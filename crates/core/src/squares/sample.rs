//! Uniform random representations as four squares.
//!
//! For odd w, the primitive quaternions of norm w fall into left ideals, eight generators each.
//! Modulo w the quaternions are the 2×2 matrices, one such q is a matrix of rank one, and an
//! ideal is named by the row space of its members. For uniform r, the product qr has a uniform
//! row. So, given that it is primitive, the ideal (qr, w) is uniform.

use super::three;
use crate::{
    error::{Error, Result},
    fractions::{self, Pair},
    integers::{BigInteger, Int},
    rings::{Gaussian, Quaternion},
    settings::Settings,
};
use alloc::vec::Vec;
use rand_core::Rng;

/// Each rejection loop succeeds at least half of the time, so a sound generator never needs more.
const MOST_ATTEMPTS: usize = 256;

pub(crate) struct Sampler<B> {
    /// n = 2^twos·w.
    twos: u64,
    w: Int<B>,
    /// Of norm w, with no factor common to its coordinates.
    q: Quaternion<B>,
}

impl<B: BigInteger> Sampler<B> {
    pub(crate) fn new(n: &Int<B>, settings: &Settings) -> Result<Self> {
        let (twos, w) = (n.twos(), n >> n.twos());
        // Four squares are primitive if one of them is prime to w. The walk ends at 2 or 1 at the
        // latest, as w − 4 or w − 1 is 1 or 2 modulo 4.
        let mut a = w.isqrt();
        while a > 0 && (three::obstruction(&(&w - a.square())).is_some() || a.gcd(&w) != 1) {
            a = a - 1;
        }
        let [b, c, d] = three::find(&(&w - a.square()), settings)?;
        Ok(Self { twos, w, q: Quaternion([a, b, c, d]) })
    }

    pub(crate) fn draw(
        &self,
        rng: &mut (impl Rng + ?Sized),
        settings: &Settings,
    ) -> Result<[Int<B>; 4]> {
        if self.w.is_zero() {
            return Ok(self.q.0.clone());
        }
        for _ in 0..MOST_ATTEMPTS {
            let mut part = || below(&self.w, rng);
            let r = Quaternion([part()?, part()?, part()?, part()?]);
            let member = (&self.q * &r).map(|part| part.modulo(&self.w));
            let Some(basis) = self.basis(member, settings)? else { continue };
            // Fixing the generator first keeps seeded samples the same for every reduction.
            let generator = canonical(fractions::from_basis(&self.w, basis, settings)?);
            // An odd w has 8 representations for each ideal, and 2^e·w has 24 for every e > 0.
            let norm = self.twos.min(1);
            let factor = random_of_norm(norm as u32 + 1, rng)?;
            return Ok((&factor * &generator).times_one_plus_i(self.twos - norm).0);
        }
        Err(Error::StuckGenerator)
    }

    /// The columns S and Q of a basis over Z\[i\] of the left ideal (A + Bj, w), unless A + Bj
    /// shares a rational factor with w.
    ///
    /// The Qs in the ideal are the multiples of some g, and the basis is (w/g, 0), (z, g). Most
    /// often g is a unit, Euclid's algorithm has inverted B, and z/g = A/B is a root. Otherwise the
    /// ideal has no root, as one in three has when 5 divides w, and is no less likely for that.
    fn basis(&self, member: Quaternion<B>, settings: &Settings) -> Result<Option<[Pair<B>; 2]>> {
        let [a, b] = member.into_halves();
        let w = Gaussian::real(self.w.clone());
        let mut columns = [[w.clone(), b.clone()], [Gaussian::zero(), Gaussian::one()]];
        fractions::reduce(&mut columns, 0, settings)?;
        let [[mut g, _], [cofactor, _]] = columns;
        let mut z = &cofactor * &a;
        if g.norm() != 1 {
            // j·(A + Bj) = −B̄ + Āj is in the ideal too.
            let mut columns = [[a.conjugate(), g], [-b.conjugate(), z]];
            fractions::reduce(&mut columns, 0, settings)?;
            [[g, _], [z, _]] = columns;
        }
        let primitive = g.re.gcd(&g.im) == 1;
        Ok(primitive.then(|| {
            [[w.div_nearest(&g), z.map(|part| part.modulo(&self.w))], [Gaussian::zero(), g]]
        }))
    }
}

/// The greatest, in dictionary order, of the eight multiples of q by a unit on the left.
fn canonical<B: BigInteger>(q: Quaternion<B>) -> Quaternion<B> {
    let multiples = of_norm(1).map(|unit| (&Quaternion::from_words(unit) * &q).0);
    multiples.max().map_or(q, Quaternion)
}

/// The 8 quaternions of norm 1, or the 24 of norm 2.
fn of_norm(norm: u32) -> impl Iterator<Item = [i64; 4]> {
    let all = (0..81).map(|index| [1, 3, 9, 27].map(|place: i64| index / place % 3 - 1));
    all.filter(move |parts| parts.iter().map(|part| part * part).sum::<i64>() == i64::from(norm))
}

fn random_of_norm<B: BigInteger>(
    norm: u32,
    rng: &mut (impl Rng + ?Sized),
) -> Result<Quaternion<B>> {
    let choices: Vec<[i64; 4]> = of_norm(norm).collect();
    let index = below(&Int::<B>::from(choices.len() as i64), rng)?;
    Ok(Quaternion::from_words(choices[index.low_word() as usize]))
}

/// Uniform in `0..bound`.
fn below<B: BigInteger>(bound: &Int<B>, rng: &mut (impl Rng + ?Sized)) -> Result<Int<B>> {
    let bits = bound.bit_len();
    let draw = |_| {
        let limbs: Vec<u64> = (0..bits.div_ceil(64)).map(|_| rng.next_u64()).collect();
        Int::from_limbs(&limbs) >> (bits.wrapping_neg() % 64)
    };
    (0..MOST_ATTEMPTS).map(draw).find(|value| value < bound).ok_or(Error::StuckGenerator)
}
