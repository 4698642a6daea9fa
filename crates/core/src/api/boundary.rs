//! Conversions on the way in, and checks on the way out.

use super::MAX_SQUARES;
use crate::{
    error::{Error, Result},
    integers::{BigInteger, Int, Number},
    rings::Gaussian,
};
use alloc::vec::Vec;

const WRONG_SUM: Error = Error::Internal("the squares did not add up");

pub(super) fn import<N: Number<B>, B: BigInteger>(n: &N) -> Int<B> {
    Int(n.to_backend())
}

pub(super) fn gaussian<N: Number<B>, B: BigInteger>([re, im]: [&N; 2]) -> Gaussian<B> {
    Gaussian::new(import(re), import(im))
}

pub(super) fn natural<N: Number<B>, B: BigInteger>(n: &N) -> Result<Int<B>> {
    Some(import(n)).filter(|n| !n.is_negative()).ok_or(Error::Negative)
}

pub(super) fn modulus<N: Number<B>, B: BigInteger>(w: &N) -> Result<Int<B>> {
    Some(import(w)).filter(|w| *w > 0).ok_or(Error::ModulusNotPositive)
}

pub(super) fn number_of_squares(k: usize) -> Result<usize> {
    (1..=MAX_SQUARES).contains(&k).then_some(k).ok_or(Error::SquaresOutOfRange)
}

pub(super) fn export<N: Number<B>, B: BigInteger>(value: Int<B>) -> Result<N> {
    N::from_backend(value.0).ok_or(Error::Overflow)
}

pub(super) fn export_array<N: Number<B>, B: BigInteger, const K: usize>(
    values: [Int<B>; K],
) -> Result<[N; K]> {
    all_some(values.map(|value| N::from_backend(value.0)))
}

pub(super) fn export_vec<N: Number<B>, B: BigInteger>(values: Vec<Int<B>>) -> Result<Vec<N>> {
    values.into_iter().map(export).collect()
}

pub(super) fn check<B: BigInteger>(terms: &[Int<B>], n: &Int<B>) -> Result<()> {
    if Int::sum_of_squares(terms) == *n { Ok(()) } else { Err(WRONG_SUM) }
}

/// The terms, checked, non-negative and ascending.
pub(super) fn answer<N: Number<B>, B: BigInteger, const K: usize>(
    terms: [Int<B>; K],
    n: &Int<B>,
) -> Result<[N; K]> {
    check(&terms, n)?;
    let mut terms = terms.map(Int::abs);
    terms.sort_unstable();
    export_array(terms)
}

/// As `answer`, without the heap.
#[inline]
pub(super) fn word_answer<N: Number<B>, B: BigInteger, const K: usize>(
    mut terms: [u64; K],
    n: u128,
) -> Result<[N; K]> {
    if terms.iter().try_fold(n, |rest, &term| rest.checked_sub(u128::from(term).pow(2))) != Some(0)
    {
        return Err(WRONG_SUM);
    }
    terms.sort_unstable();
    all_some(terms.map(|term| N::from_word(term.into())))
}

/// `array::try_map`, which is not stable yet.
#[inline]
fn all_some<N, const K: usize>(values: [Option<N>; K]) -> Result<[N; K]> {
    if values.iter().any(Option::is_none) {
        return Err(Error::Overflow);
    }
    Ok(values.map(|value| value.expect("none was missing a line ago")))
}
