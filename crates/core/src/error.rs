//! Everything that can go wrong, as one enum.

use alloc::string::String;
use core::fmt;

pub(crate) type Result<T, E = Error> = core::result::Result<T, E>;

/// Why a call gave no answer.
///
/// Only [`NoRepresentation`](Self::NoRepresentation) says that none exists.
/// [`CouldNotFactor`](Self::CouldNotFactor) and [`Cancelled`](Self::Cancelled) leave that open.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// It is proven that no such representation exists.
    #[error("{0}")]
    NoRepresentation(Obstruction),
    /// The answer depends on factors that were not found within the budget.
    #[error("could not factor the number within the budget")]
    CouldNotFactor,
    /// The caller's cancel function returned `true`.
    #[error("cancelled")]
    Cancelled,
    /// The number is negative.
    #[error("the number is negative, and must be zero or more")]
    Negative,
    /// The text is not an integer or an expression for one.
    #[error("column {column}: {problem}")]
    #[non_exhaustive]
    Syntax {
        /// Where the problem is, in characters from 1.
        column: usize,
        /// What is wrong, for people to read.
        problem: &'static str,
    },
    /// The text stands for a number beyond the size limit, or passes through one.
    #[error("the number is larger than the limit of {max_bits} bits")]
    #[non_exhaustive]
    TooLarge {
        /// The limit in force.
        max_bits: u64,
    },
    /// The pair (x, y) is not a root.
    #[error("the pair is not a root: x^2 + y^2 + 1 is not divisible by the modulus")]
    NotARoot,
    /// A supposed factor is below 2 or does not divide the number.
    #[error("given factor number {} is below 2 or does not divide the number", index + 1)]
    #[non_exhaustive]
    NotAFactor {
        /// Its position among the factors given, from 0.
        index: usize,
    },
    /// Hermite's method was given something other than 2 or a prime that is 1 modulo 4.
    #[error("the number is not a prime that is 1 modulo 4")]
    NotASplitPrime,
    /// The modulus is zero or negative.
    #[error("the modulus must be positive")]
    ModulusNotPositive,
    /// The modulus of a congruence is even.
    #[error("the modulus is even, and the method needs an odd one")]
    EvenModulus,
    /// A root was wanted modulo a multiple of 4.
    #[error("-1 is not a sum of two squares modulo a multiple of 4, so there is no root")]
    ModulusDivisibleByFour,
    /// The coefficient or the residue of a congruence shares a factor with the modulus.
    #[error("the coefficient and the residue must be prime to the modulus, and one is not")]
    NotCoprime,
    /// A fraction has the denominator zero.
    #[error("the denominator is zero")]
    ZeroDenominator,
    /// The number of squares is zero or above [`MAX_SQUARES`](crate::MAX_SQUARES).
    #[error("the number of squares must be from 1 to {}", crate::MAX_SQUARES)]
    SquaresOutOfRange,
    /// No formula gives this count, and the number is too large to count for.
    #[error("no formula applies to this number of squares, and counting stops at n = {limit}")]
    #[non_exhaustive]
    CountLimit {
        /// The largest n that is counted for.
        limit: u64,
    },
    /// The result does not fit the caller's integer type.
    #[error("the result does not fit the integer type")]
    Overflow,
    /// The kernel that was asked for does not run on this CPU.
    #[error("this CPU cannot run the kernel that was asked for")]
    KernelUnavailable,
    /// The random generator gave hundreds of unusable values in a row.
    #[error("the random generator is stuck")]
    StuckGenerator,
    /// A result failed its check and was withheld. This is a bug here or in the backend.
    #[error("internal error, please report it: {0}")]
    Internal(&'static str),
}

impl From<four_squares_kernels::Stopped> for Error {
    fn from(_: four_squares_kernels::Stopped) -> Self {
        Self::Cancelled
    }
}

/// The proof that a number is not a sum of so few squares.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Obstruction {
    /// One square: the number is not a perfect square.
    NotASquare,
    /// Two squares, by Fermat: the number is an odd power of `factor`, which is 3 modulo 4, times
    /// a number prime to `factor`.
    #[non_exhaustive]
    OddPower {
        /// In decimal. It need not be prime.
        factor: String,
    },
    /// Three squares, by Legendre: the number is 4^a·(8b + 7).
    #[non_exhaustive]
    SevenModEight {
        /// The exponent a.
        power_of_four: u64,
    },
}

impl fmt::Display for Obstruction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotASquare => f.write_str("not a perfect square"),
            Self::OddPower { factor } => write!(
                f,
                "not a sum of two squares: its factor {factor} is 3 modulo 4 and occurs to an odd power"
            ),
            Self::SevenModEight { power_of_four } => write!(
                f,
                "not a sum of three squares: it has the form 4^a(8b+7), with a = {power_of_four}"
            ),
        }
    }
}
