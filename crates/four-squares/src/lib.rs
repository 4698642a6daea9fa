//! Writes any non-negative integer as a sum of four squares, and of fewer where that can be done.
//!
//! ```
//! assert_eq!(four_squares::four_squares(&23u64)?, [1, 2, 3, 3]);
//! # Ok::<(), four_squares::Error>(())
//! ```
//!
//! Pass your own integer type and get the same type back. [`four_squares`], [`three_squares`] and
//! [`two_squares`] need nothing else. A [`Solver`] has the options and the other operations:
//! listing, counting, sampling, and the parts of Wang and Deng's continued-fraction method.
//!
//! | Feature | Adds |
//! |---|---|
//! | none | `u8` to `u128` and the signed machine integers; `no_std` with `alloc` |
//! | `num-bigint` (default) | `BigUint` and `BigInt` of num-bigint 0.5 |
//! | `rug` | `Integer` of rug 1, which links GMP under the LGPL |
//! | `ibig` | `UBig` and `IBig` of ibig 0.3 |
//! | `dashu` | `UBig` and `IBig` of dashu-int 0.6 |
//! | `rayon` | `batch` and `Solver::parallel` |
//!
//! Every representation is checked before it is returned, and is the same on every backend, kernel and
//! number of threads. Which representation comes back may change between releases, never within
//! one. Running time depends on the input, so **nothing here is constant-time**.

#![no_std]

#[cfg(feature = "rayon")]
pub use four_squares_core::batch;
pub use four_squares_core::{
    BigInteger, DEFAULT_MAX_BITS, Error, Expansion, Fewest, Int, Kernel, MAX_SQUARES, Method,
    Number, Obstruction, Progress, Reduction, Representations, Row, Sampler, SignedRepresentations,
    Solver, four_squares, parse, parse_with_limit, rand_core, three_squares, two_squares,
};

#[cfg(feature = "dashu")]
pub use four_squares_dashu::dashu_int;
#[cfg(feature = "ibig")]
pub use four_squares_ibig::ibig;
#[cfg(feature = "num-bigint")]
pub use four_squares_num_bigint::num_bigint;
#[cfg(feature = "rug")]
pub use four_squares_rug::rug;

/// The backends by name, for code that is generic over them through [`Int`].
pub mod backend {
    pub use four_squares_core::Builtin;
    #[cfg(feature = "dashu")]
    pub use four_squares_dashu::Dashu;
    #[cfg(feature = "ibig")]
    pub use four_squares_ibig::Ibig;
    #[cfg(feature = "num-bigint")]
    pub use four_squares_num_bigint::NumBigint;
    #[cfg(feature = "rug")]
    pub use four_squares_rug::Rug;
}
