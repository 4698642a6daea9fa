//! Quaternions with integer coordinates. The norm is a sum of four squares, and is multiplicative.

use super::Gaussian;
use crate::integers::{BigInteger, Int};
use core::ops::Mul;

/// The coordinates of 1, i, j and k.
#[derive(Clone)]
pub(crate) struct Quaternion<B>(pub(crate) [Int<B>; 4]);

impl<B: BigInteger> Quaternion<B> {
    /// a + b·j.
    pub(crate) fn from_halves([a, b]: [Gaussian<B>; 2]) -> Self {
        Self([a.re, a.im, b.re, b.im])
    }

    pub(crate) fn into_halves(self) -> [Gaussian<B>; 2] {
        let [a, b, c, d] = self.0;
        [Gaussian::new(a, b), Gaussian::new(c, d)]
    }

    pub(crate) fn from_words(words: [i64; 4]) -> Self {
        Self(words.map(Int::from))
    }

    pub(crate) fn map(&self, f: impl Fn(&Int<B>) -> Int<B>) -> Self {
        Self(self.0.each_ref().map(f))
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.iter().all(Int::is_zero)
    }

    pub(crate) fn conjugate(&self) -> Self {
        let [a, b, c, d] = &self.0;
        Self([a.clone(), -b, -c, -d])
    }

    pub(crate) fn norm(&self) -> Int<B> {
        Int::sum_of_squares(&self.0)
    }

    /// Multiplies the norm by 2^e: (1 + i)^e times self, up to a power of i, as (1 + i)² = 2i.
    pub(crate) fn times_one_plus_i(&self, e: u64) -> Self {
        let scaled = self.map(|part| part << (e / 2));
        if e % 2 == 1 { &Self::from_words([1, 1, 0, 0]) * &scaled } else { scaled }
    }
}

impl<B: BigInteger> Mul for &Quaternion<B> {
    type Output = Quaternion<B>;

    fn mul(self, other: Self) -> Quaternion<B> {
        // Basis elements r and c multiply to plus or minus element r xor c.
        const SIGNS: [[i8; 4]; 4] = [[1, 1, 1, 1], [1, -1, 1, -1], [1, -1, -1, 1], [1, 1, -1, -1]];
        let mut product = Quaternion::from_words([0; 4]);
        for (r, left) in self.0.iter().enumerate() {
            for (c, right) in other.0.iter().enumerate() {
                let part = &mut product.0[r ^ c];
                if SIGNS[r][c] > 0 { part.add_mul(left, right) } else { part.sub_mul(left, right) }
            }
        }
        product
    }
}
