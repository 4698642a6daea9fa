//! The algorithms of `four-squares`, generic over the [`BigInteger`] trait.
//!
//! Programs should depend on the `four-squares` crate, which re-exports all of this and adds the
//! backends. Depend on this one to write a backend. It is `no_std` with `alloc` unless the `rayon`
//! feature is on.
//!
//! ```
//! assert_eq!(four_squares_core::four_squares(&23u32), Ok([1, 2, 3, 3]));
//! ```

#![no_std]

extern crate alloc;
#[cfg(any(feature = "rayon", test))]
extern crate std;

// Each module uses only those in the groups above its own.
mod error;
mod settings;

mod integers;
mod rings;

mod fractions;

mod primes;

mod congruences;

mod squares;

mod api;

#[cfg(feature = "rayon")]
pub use api::batch;
pub use api::{
    DEFAULT_MAX_BITS, Expansion, Fewest, MAX_SQUARES, Representations, Row, Sampler,
    SignedRepresentations, Solver, four_squares, parse, parse_with_limit, three_squares,
    two_squares,
};
pub use error::{Error, Obstruction};
pub use integers::{BigInteger, Builtin, Int, Number, bits_of_limbs};
pub use rand_core;
pub use settings::{Kernel, Method, Progress, Reduction};
