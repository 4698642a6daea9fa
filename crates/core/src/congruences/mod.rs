//! Quadratic congruences: step 1 of the paper's algorithm, and its generalisation.

mod hermite;
pub(crate) mod pollard_schnorr;
mod root;

pub(crate) use hermite::{split_hit, split_prime, split_word};
pub(crate) use root::{find_root, is_root};
