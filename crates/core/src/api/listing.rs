//! All representations, lazily.

use super::{Solver, boundary};
use crate::{
    error::Error,
    integers::{BigInteger, Int, Number},
    settings::Settings,
    squares::{listing::Listing, signed},
};
use alloc::vec::Vec;
use core::{fmt, marker::PhantomData};

/// The iterator that [`Solver::all`] returns. After an error it yields no more.
pub struct Representations<N, B> {
    listing: Listing<B>,
    settings: Settings,
    output: PhantomData<fn() -> N>,
}

/// The iterator that [`Representations::signed`] returns. After an error it yields no more.
pub struct SignedRepresentations<N, B> {
    unsigned: Representations<N, B>,
    /// The arrangement that was yielded last, or nothing at the start.
    current: Vec<Int<B>>,
}

impl Solver {
    /// Every representation of `n` as `k` squares, each once, with terms non-negative and
    /// ascending. They are found as they are asked for, in no promised order, in memory that does
    /// not grow with their number.
    ///
    /// # Errors
    /// [`Error::Negative`] and [`Error::SquaresOutOfRange`]. The iterator ends with
    /// [`Error::CouldNotFactor`] if it cannot be sure that it has found them all.
    ///
    /// ```
    /// # use four_squares_core::Solver;
    /// let mut all = Solver::new().all(&50u32, 2)?.collect::<Result<Vec<_>, _>>()?;
    /// all.sort();
    /// assert_eq!(all, [[1, 7], [5, 5]]);
    /// # Ok::<(), four_squares_core::Error>(())
    /// ```
    pub fn all<N: Number<B>, B: BigInteger>(
        &self,
        n: &N,
        k: usize,
    ) -> Result<Representations<N, B>, Error> {
        let listing = Listing::new(boundary::natural(n)?, boundary::number_of_squares(k)?);
        Ok(Representations { listing, settings: self.settings.clone(), output: PhantomData })
    }
}

impl<N: Number<B>, B: BigInteger> Representations<N, B> {
    /// Leaves out those with a term that is zero.
    ///
    /// ```
    /// # use four_squares_core::Solver;
    /// assert_eq!(Solver::new().all(&25u32, 2)?.nonzero().collect::<Vec<_>>(), [Ok(vec![3, 4])]);
    /// # Ok::<(), four_squares_core::Error>(())
    /// ```
    #[must_use]
    pub fn nonzero(mut self) -> Self {
        self.listing.nonzero = true;
        self
    }

    /// Yields each in every distinct order and with every choice of signs. These are what
    /// [`Solver::count`] counts.
    ///
    /// ```
    /// # use four_squares_core::Solver;
    /// assert_eq!(Solver::new().all(&25u32, 2)?.signed().count(), 12);
    /// # Ok::<(), four_squares_core::Error>(())
    /// ```
    pub fn signed(self) -> SignedRepresentations<N::Signed, B> {
        let Self { listing, settings, .. } = self;
        let unsigned = Representations { listing, settings, output: PhantomData };
        SignedRepresentations { unsigned, current: Vec::new() }
    }

    fn next_checked(&mut self) -> Result<Option<Vec<Int<B>>>, Error> {
        let terms = self.listing.next(&self.settings)?;
        terms.map(|terms| boundary::check(&terms, self.listing.n()).map(|()| terms)).transpose()
    }

    fn publish(
        &mut self,
        terms: Result<Option<Vec<Int<B>>>, Error>,
    ) -> Option<Result<Vec<N>, Error>> {
        Some(
            terms
                .transpose()?
                .and_then(boundary::export_vec)
                .inspect_err(|_| self.listing.finish()),
        )
    }
}

impl<N: Number<B>, B: BigInteger> Iterator for Representations<N, B> {
    type Item = Result<Vec<N>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let terms = self.next_checked();
        self.publish(terms)
    }
}

impl<N: Number<B>, B: BigInteger> SignedRepresentations<N, B> {
    fn advance(&mut self) -> Result<Option<Vec<Int<B>>>, Error> {
        // Taken, so that an error leaves nothing to go on from.
        let mut terms = core::mem::take(&mut self.current);
        if signed::next_arrangement(&mut terms) {
            self.unsigned.settings.poll()?;
        } else {
            let Some(next) = self.unsigned.next_checked()? else { return Ok(None) };
            terms = next;
        }
        self.current.clone_from(&terms);
        Ok(Some(terms))
    }
}

impl<N: Number<B>, B: BigInteger> Iterator for SignedRepresentations<N, B> {
    type Item = Result<Vec<N>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let terms = self.advance();
        self.unsigned.publish(terms)
    }
}

impl<N, B> fmt::Debug for Representations<N, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Representations").finish_non_exhaustive()
    }
}

impl<N, B> fmt::Debug for SignedRepresentations<N, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SignedRepresentations").finish_non_exhaustive()
    }
}
