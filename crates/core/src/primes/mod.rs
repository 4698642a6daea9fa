//! Primes: the sieved search, tests, and factoring.

mod factoring;
#[cfg(feature = "rayon")]
mod parallel;
mod perfect_power;
mod power;
mod primality;
mod rho;
mod search;
mod small;
#[cfg(test)]
mod tests;
mod word_sieve;

pub(crate) use factoring::{Factoring, Power};
pub(crate) use power::pow_mod;
pub(crate) use search::{Hit, Progression};
pub(crate) use small::small_factors;
pub(crate) use word_sieve::{WORD_PRIMES, word_survivors};
