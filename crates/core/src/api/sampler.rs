//! Random representations.

use super::{Solver, boundary};
use crate::{
    error::Error,
    integers::{BigInteger, Int, Number},
    settings::Settings,
    squares::sample,
};
use core::{fmt, marker::PhantomData};
use rand_core::Rng;

/// Draws representations of one number as four squares. [`Solver::sampler`] makes one.
pub struct Sampler<N, B> {
    n: Int<B>,
    inner: sample::Sampler<B>,
    settings: Settings,
    output: PhantomData<fn() -> N>,
}

impl Solver {
    /// Prepares to draw random representations of `n` as four squares, signed and ordered.
    ///
    /// They are exactly uniform over those whose terms share no odd factor, which are all of them
    /// when the odd part of `n` is square-free. Only this call searches for a prime.
    ///
    /// # Errors
    /// [`Error::Negative`].
    ///
    /// ```
    /// # use four_squares_core::Solver;
    /// use rand_chacha::{ChaCha20Rng, rand_core::SeedableRng};
    ///
    /// let mut rng = ChaCha20Rng::seed_from_u64(1);
    /// let sampler = Solver::new().sampler(&2026u32)?;
    /// let terms = sampler.sample(&mut rng)?;
    /// assert_eq!(terms.iter().map(|term| term * term).sum::<i64>(), 2026);
    /// # Ok::<(), four_squares_core::Error>(())
    /// ```
    pub fn sampler<N: Number<B>, B: BigInteger>(
        &self,
        n: &N,
    ) -> Result<Sampler<N::Signed, B>, Error> {
        let n = boundary::natural(n)?;
        let inner = sample::Sampler::new(&n, &self.settings)?;
        Ok(Sampler { n, inner, settings: self.settings.clone(), output: PhantomData })
    }
}

impl<N: Number<B>, B: BigInteger> Sampler<N, B> {
    /// One representation, independent of all others. All randomness comes from `rng`.
    ///
    /// # Errors
    /// [`Error::StuckGenerator`] if `rng` is far from random.
    pub fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Result<[N; 4], Error> {
        let terms = self.inner.draw(rng, &self.settings)?;
        boundary::check(&terms, &self.n)?;
        boundary::export_array(terms)
    }
}

impl<N, B> fmt::Debug for Sampler<N, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sampler").finish_non_exhaustive()
    }
}
