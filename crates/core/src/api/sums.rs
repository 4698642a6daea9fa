//! One representation, and the number of them.

use super::{Solver, boundary};
use crate::{
    error::{Error, Obstruction},
    integers::{BigInteger, Int, Number},
    settings::Method,
    squares::{count, four, three, two, word},
};
use alloc::{vec, vec::Vec};

/// The result of [`Solver::fewest`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fewest<N> {
    /// One to four terms, ascending. Zero has the one term 0.
    pub terms: Vec<N>,
    /// `false` if there are three terms and the number could not be factored to rule out two.
    pub proven: bool,
}

impl Solver {
    /// As [`four_squares`](crate::four_squares), with this solver's options.
    ///
    /// ```
    /// # use four_squares_core::Solver;
    /// assert_eq!(Solver::new().four_squares(&23u32), Ok([1, 2, 3, 3]));
    /// ```
    pub fn four_squares<N: Number<B>, B: BigInteger>(&self, n: &N) -> Result<[N; 4], Error> {
        if let (Method::Auto, Some(n)) = (self.settings.method, n.to_word()) {
            return boundary::word_answer(word::four(n)?, n);
        }
        let n = boundary::natural(n)?;
        boundary::answer(four::find(&n, &self.settings)?, &n)
    }

    /// As [`three_squares`](crate::three_squares), with this solver's options.
    ///
    /// ```
    /// # use four_squares_core::Solver;
    /// assert_eq!(Solver::new().three_squares(&14u32), Ok([1, 2, 3]));
    /// ```
    pub fn three_squares<N: Number<B>, B: BigInteger>(&self, n: &N) -> Result<[N; 3], Error> {
        if let Some(n) = n.to_word() {
            return boundary::word_answer(word::three(n)?, n);
        }
        let n = boundary::natural(n)?;
        boundary::answer(three::find(&n, &self.settings)?, &n)
    }

    /// As [`two_squares`](crate::two_squares), with this solver's options.
    ///
    /// ```
    /// # use four_squares_core::Solver;
    /// assert_eq!(Solver::new().two_squares(&45u32), Ok([3, 6]));
    /// ```
    pub fn two_squares<N: Number<B>, B: BigInteger>(&self, n: &N) -> Result<[N; 2], Error> {
        let n = boundary::natural(n)?;
        boundary::answer(two::find(&n, &self.settings)?, &n)
    }

    /// `k` numbers whose squares add up to `n`, non-negative and ascending. Zeros are allowed, and
    /// all terms beyond four are zero.
    ///
    /// # Errors
    /// [`Error::SquaresOutOfRange`], and those of the function for that many squares.
    ///
    /// ```
    /// # use four_squares_core::Solver;
    /// assert_eq!(Solver::new().squares(&49u8, 1), Ok(vec![7]));
    /// assert_eq!(Solver::new().squares(&7u8, 5), Ok(vec![0, 1, 1, 1, 2]));
    /// ```
    pub fn squares<N: Number<B>, B: BigInteger>(&self, n: &N, k: usize) -> Result<Vec<N>, Error> {
        Ok(match boundary::number_of_squares(k)? {
            1 => {
                let root = boundary::natural(n)?.exact_sqrt();
                vec![boundary::export(
                    root.ok_or(Error::NoRepresentation(Obstruction::NotASquare))?,
                )?]
            }
            2 => self.two_squares(n)?.into(),
            3 => self.three_squares(n)?.into(),
            _ => {
                let zeros = (4..k).map(|_| boundary::export(Int::zero()));
                zeros.chain(self.four_squares(n)?.map(Ok)).collect::<Result<_, _>>()?
            }
        })
    }

    /// As few squares as possible. Telling two from three needs the factors of `n`; without them
    /// the result has three terms and is marked as not proven.
    ///
    /// # Errors
    /// [`Error::Negative`] and [`Error::NotAFactor`].
    ///
    /// ```
    /// # use four_squares_core::Solver;
    /// let fewest = Solver::new().fewest(&21u32)?;
    /// assert_eq!((fewest.terms, fewest.proven), (vec![1, 2, 4], true));
    /// # Ok::<(), four_squares_core::Error>(())
    /// ```
    pub fn fewest<N: Number<B>, B: BigInteger>(&self, n: &N) -> Result<Fewest<N>, Error> {
        let mut proven = true;
        for k in 1..4 {
            match self.squares(n, k) {
                Ok(mut terms) => {
                    // The search for three can stumble on two.
                    if k == 3 && terms[0].to_word() == Some(0) {
                        terms.remove(0);
                        proven = true;
                    }
                    return Ok(Fewest { terms, proven });
                }
                Err(Error::NoRepresentation(_)) => {}
                Err(Error::CouldNotFactor) => proven = false,
                Err(error) => return Err(error),
            }
        }
        Ok(Fewest { terms: self.squares(n, 4)?, proven: true })
    }

    /// r_k(n): the number of representations as `k` squares, counting order and signs.
    ///
    /// For two and four squares this is Jacobi's formula, from the factors of `n`. Three squares
    /// are counted up to n = 10^11 (after removing factors of 4), and five or more up to
    /// n·k = 2·10^6.
    ///
    /// # Errors
    /// [`Error::CouldNotFactor`], [`Error::CountLimit`], [`Error::SquaresOutOfRange`],
    /// [`Error::Negative`], and [`Error::Overflow`] if the count does not fit the type of `n`.
    ///
    /// ```
    /// # use four_squares_core::Solver;
    /// assert_eq!(Solver::new().count(&25u32, 2), Ok(12));
    /// ```
    pub fn count<N: Number<B>, B: BigInteger>(&self, n: &N, k: usize) -> Result<N, Error> {
        let k = boundary::number_of_squares(k)?;
        boundary::export(count::count(&boundary::natural(n)?, k, &self.settings)?)
    }
}
