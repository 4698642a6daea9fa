//! The public functions. They convert from and to the caller's type, refuse bad input, and check
//! every answer that can be checked. They hold no algorithm.

#[cfg(feature = "rayon")]
mod batch;
mod boundary;
mod expansion;
mod listing;
mod paper;
mod sampler;
mod solver;
mod sums;

#[cfg(feature = "rayon")]
pub use batch::batch;
pub use expansion::{Expansion, Row};
pub use listing::{Representations, SignedRepresentations};
pub use sampler::Sampler;
pub use solver::Solver;
pub use sums::Fewest;

use crate::{
    error::Error,
    integers::{BigInteger, Number, text},
};

/// The most squares that can be asked for.
pub const MAX_SQUARES: usize = 1 << 16;

/// The size limit of [`parse`], in bits.
pub const DEFAULT_MAX_BITS: u64 = 1 << 24;

/// Four numbers whose squares add up to `n`, non-negative and ascending.
///
/// Within one release the answer depends on `n` alone. Which representation comes back may change
/// from one release to the next. Machine integers are handled without the heap.
///
/// # Errors
/// [`Error::Negative`].
///
/// ```
/// # use four_squares_core::four_squares;
/// assert_eq!(four_squares(&23u64)?, [1, 2, 3, 3]);
///
/// let terms = four_squares(&u128::MAX)?;
/// assert_eq!(terms.iter().map(|term| term * term).sum::<u128>(), u128::MAX);
/// # Ok::<(), four_squares_core::Error>(())
/// ```
pub fn four_squares<N: Number<B>, B: BigInteger>(n: &N) -> Result<[N; 4], Error> {
    Solver::new().four_squares(n)
}

/// Three numbers whose squares add up to `n`, non-negative and ascending. `n` is not factored.
///
/// # Errors
/// [`Error::NoRepresentation`] for n = 4^a·(8b + 7), and [`Error::Negative`].
///
/// ```
/// # use four_squares_core::{Error, three_squares};
/// assert_eq!(three_squares(&14u32), Ok([1, 2, 3]));
/// assert!(matches!(three_squares(&28u32), Err(Error::NoRepresentation(_))));
/// ```
pub fn three_squares<N: Number<B>, B: BigInteger>(n: &N) -> Result<[N; 3], Error> {
    Solver::new().three_squares(n)
}

/// Two numbers whose squares add up to `n`, non-negative and ascending.
///
/// This needs the factors of `n`. Every number below 2^64 is settled; for larger ones see
/// [`Solver::budget`] and [`Solver::factors`].
///
/// # Errors
/// [`Error::NoRepresentation`] if there are none, [`Error::CouldNotFactor`] if that stays unknown,
/// and [`Error::Negative`].
///
/// ```
/// # use four_squares_core::{Error, two_squares};
/// assert_eq!(two_squares(&45u32), Ok([3, 6]));
/// assert!(matches!(two_squares(&21u32), Err(Error::NoRepresentation(_))));
/// ```
pub fn two_squares<N: Number<B>, B: BigInteger>(n: &N) -> Result<[N; 2], Error> {
    Solver::new().two_squares(n)
}

/// Reads an integer of at most [`DEFAULT_MAX_BITS`] bits, in the same grammar for every type.
///
/// The text is decimal, `0x` hexadecimal, `1_000`, `1e30`, or an expression of those with
/// `+ - * ^ ** ! ( )`. An expression may nest 100 deep and have 100,000 numbers and operators.
///
/// # Errors
/// [`Error::Syntax`] with a column, [`Error::TooLarge`], [`Error::Negative`] for a negative value
/// and an unsigned type, and [`Error::Overflow`] for a type that is too small.
///
/// ```
/// # use four_squares_core::{Error, parse};
/// assert_eq!(parse("2^64 - 1"), Ok(u64::MAX));
/// let typo: Result<u64, Error> = parse("12x3");
/// assert!(matches!(typo, Err(Error::Syntax { column: 3, .. })));
/// ```
pub fn parse<N: Number<B>, B: BigInteger>(text: &str) -> Result<N, Error> {
    parse_with_limit(text, DEFAULT_MAX_BITS)
}

/// As [`parse`], with another size limit. A limit above 2^32 bits counts as 2^32.
///
/// # Errors
/// As for [`parse`]. A value that would pass the limit is refused before it is computed.
///
/// ```
/// # use four_squares_core::{Error, parse_with_limit};
/// let tower: Result<u128, Error> = parse_with_limit("9^9^9^9", 128);
/// assert!(matches!(tower, Err(Error::TooLarge { max_bits: 128, .. })));
/// ```
pub fn parse_with_limit<N: Number<B>, B: BigInteger>(
    text: &str,
    max_bits: u64,
) -> Result<N, Error> {
    let value = text::parse::<B>(text, max_bits)?;
    if value.is_negative() && boundary::export::<N, B>((-1).into()).is_err() {
        return Err(Error::Negative);
    }
    boundary::export(value)
}
