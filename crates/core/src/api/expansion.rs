//! The paper's table.

use super::{Solver, boundary};
use crate::{
    congruences,
    error::Error,
    fractions::{self, Convergent},
    integers::{BigInteger, Int, Number},
    rings::Gaussian,
    settings::Settings,
};
use core::{fmt, iter::Peekable, marker::PhantomData};

/// Row k of the Hurwitz continued fraction of z/w. Gaussian integers are `[re, im]`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Row<N> {
    /// The index, from 0.
    pub k: usize,
    /// The partial quotient a_k. Each part is rounded to nearest, and a tie goes up.
    pub a: [N; 2],
    /// The convergent's numerator P_k.
    pub p: [N; 2],
    /// The convergent's denominator Q_k.
    pub q: [N; 2],
    /// The remainder S_k = z·Q_k − w·P_k.
    pub s: [N; 2],
    /// Whether this is the row of Theorem 1: the last with |Q_k|² ≤ w, where |S_k|² + |Q_k|² = w.
    /// Only [`Solver::expand`] marks one.
    pub stop: bool,
}

/// The rows of a continued fraction, computed as they are asked for, up to the one with S = 0.
/// After an error there are no more.
pub struct Expansion<N, B: BigInteger> {
    rows: Option<Peekable<fractions::Expansion<B>>>,
    fraction: [Gaussian<B>; 2],
    /// The modulus, until its stopping row has passed.
    w: Option<Int<B>>,
    k: usize,
    settings: Settings,
    output: PhantomData<fn() -> N>,
}

impl Solver {
    /// The continued fraction of (x + yi)/`w` for a `root` = `[x, y]` modulo `w`, with the row
    /// that gives four squares marked.
    ///
    /// # Errors
    /// [`Error::NotARoot`] and [`Error::ModulusNotPositive`]. A row that does not fit `N::Signed`
    /// is [`Error::Overflow`].
    ///
    /// ```
    /// # use four_squares_core::Solver;
    /// let rows = Solver::new().expand(&23u32, [&2, &8])?.collect::<Result<Vec<_>, _>>()?;
    /// let row = rows.iter().find(|row| row.stop).unwrap();
    /// assert_eq!(row.s.iter().chain(&row.q).map(|part| part * part).sum::<i64>(), 23);
    /// # Ok::<(), four_squares_core::Error>(())
    /// ```
    pub fn expand<N: Number<B>, B: BigInteger>(
        &self,
        w: &N,
        root: [&N; 2],
    ) -> Result<Expansion<N::Signed, B>, Error> {
        let (w, root) = (boundary::modulus(w)?, boundary::gaussian(root));
        if !congruences::is_root(&root, &w) {
            return Err(Error::NotARoot);
        }
        Ok(Expansion::new([root, Gaussian::real(w.clone())], Some(w), &self.settings))
    }

    /// The continued fraction of any quotient of Gaussian integers, each given as `[re, im]`.
    ///
    /// # Errors
    /// [`Error::ZeroDenominator`]. A row that does not fit `N::Signed` is [`Error::Overflow`].
    ///
    /// ```
    /// # use four_squares_core::Solver;
    /// let mut rows = Solver::new().expand_fraction([&3i32, &4], [&7, &-2])?;
    /// assert_eq!(rows.next().unwrap()?.a, [0, 1]);
    /// # Ok::<(), four_squares_core::Error>(())
    /// ```
    pub fn expand_fraction<N: Number<B>, B: BigInteger>(
        &self,
        numerator: [&N; 2],
        denominator: [&N; 2],
    ) -> Result<Expansion<N::Signed, B>, Error> {
        let fraction = [numerator, denominator].map(boundary::gaussian);
        if fraction[1].is_zero() {
            return Err(Error::ZeroDenominator);
        }
        Ok(Expansion::new(fraction, None, &self.settings))
    }
}

impl<N: Number<B>, B: BigInteger> Expansion<N, B> {
    fn new(fraction: [Gaussian<B>; 2], w: Option<Int<B>>, settings: &Settings) -> Self {
        let [numerator, denominator] = fraction.clone();
        let rows = Some(fractions::Expansion::new(numerator, denominator).peekable());
        Self { rows, fraction, w, k: 0, settings: settings.clone(), output: PhantomData }
    }

    fn publish(&mut self, Convergent { a, p, q, s }: Convergent<B>) -> Result<Row<N>, Error> {
        self.settings.poll()?;
        let [numerator, denominator] = &self.fraction;
        if numerator * &q - &(denominator * &p) != s {
            return Err(Error::Internal("a row broke the definition of S"));
        }
        let next = self.rows.as_mut().and_then(Peekable::peek);
        let stop = self.w.take_if(|w| next.is_none_or(|next| next.q.norm() > *w)).is_some();
        let parts = |z: Gaussian<B>| boundary::export_array(z.into_parts());
        self.k += 1;
        Ok(Row { k: self.k - 1, a: parts(a)?, p: parts(p)?, q: parts(q)?, s: parts(s)?, stop })
    }
}

impl<N: Number<B>, B: BigInteger> Iterator for Expansion<N, B> {
    type Item = Result<Row<N>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let convergent = self.rows.as_mut()?.next()?;
        Some(self.publish(convergent).inspect_err(|_| self.rows = None))
    }
}

impl<N, B: BigInteger> fmt::Debug for Expansion<N, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Expansion").field("k", &self.k).finish_non_exhaustive()
    }
}
