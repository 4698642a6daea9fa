//! Integers from text, in one grammar for every backend.
//!
//! The whole text is parsed before anything is computed, and each result's size is estimated
//! before it is formed, so that bad text costs next to nothing.

mod evaluate;
mod syntax;

use super::{BigInteger, Int};
use crate::error::Result;

/// The highest limit that is honoured: half a gibibyte for one number.
const HIGHEST_LIMIT: u64 = 1 << 32;

pub(crate) fn parse<B: BigInteger>(text: &str, max_bits: u64) -> Result<Int<B>> {
    evaluate::run(&syntax::postfix(text)?, max_bits.min(HIGHEST_LIMIT))
}
