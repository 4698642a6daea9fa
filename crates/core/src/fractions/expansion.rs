//! The Hurwitz continued fraction of a Gaussian rational, one convergent at a time.

use crate::{integers::BigInteger, rings::Gaussian};
use core::mem;

/// Row k of the paper's table, for the fraction z/w.
#[derive(Clone)]
pub(crate) struct Convergent<B> {
    /// The partial quotient a_k.
    pub(crate) a: Gaussian<B>,
    /// The numerator P_k.
    pub(crate) p: Gaussian<B>,
    /// The denominator Q_k.
    pub(crate) q: Gaussian<B>,
    /// The remainder S_k = z·Q_k − w·P_k.
    pub(crate) s: Gaussian<B>,
}

/// Rows 0, 1, 2, … up to the one with S = 0. Each |S| is at most 1/√2 of the last, so it ends.
#[derive(Clone)]
pub(crate) struct Expansion<B> {
    /// P, Q and S of the row before `last`.
    before: [Gaussian<B>; 3],
    last: [Gaussian<B>; 3],
}

impl<B: BigInteger> Expansion<B> {
    /// Starts from rows −2 and −1.
    pub(crate) fn new(z: Gaussian<B>, w: Gaussian<B>) -> Self {
        Self {
            before: [Gaussian::zero(), Gaussian::one(), z],
            last: [Gaussian::one(), Gaussian::zero(), -w],
        }
    }
}

impl<B: BigInteger> Iterator for Expansion<B> {
    type Item = Convergent<B>;

    fn next(&mut self) -> Option<Convergent<B>> {
        let ([.., s_before], [.., s_last]) = (&self.before, &self.last);
        if s_last.is_zero() {
            return None;
        }
        // Proposition 1: the complete quotient z_k is −S_{k−2}/S_{k−1}.
        let a = s_before.div_nearest(&-s_last.clone());
        // P, Q and S all obey X_k = a_k·X_{k−1} + X_{k−2}.
        for (before, last) in self.before.iter_mut().zip(&self.last) {
            before.add_mul(&a, last);
        }
        mem::swap(&mut self.before, &mut self.last);
        let [p, q, s] = self.last.clone();
        Some(Convergent { a, p, q, s })
    }
}
