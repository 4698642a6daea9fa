//! The orders and signs of one representation.

use crate::integers::{BigInteger, Int};
use core::mem;

/// Steps to the next arrangement, or returns `false` after the last. Starting from ascending
/// non-negative terms, this visits each distinct arrangement once.
pub(crate) fn next_arrangement<B: BigInteger>(terms: &mut [Int<B>]) -> bool {
    // The signs count in binary. When they wrap around, all terms are non-negative again.
    for term in terms.iter_mut().rev().filter(|term| !term.is_zero()) {
        *term = -mem::replace(term, Int::zero());
        if term.is_negative() {
            return true;
        }
    }
    // The next permutation in dictionary order.
    let Some(pivot) = terms.windows(2).rposition(|pair| pair[0] < pair[1]) else { return false };
    terms[pivot + 1..].reverse();
    let successor = terms[pivot + 1..].partition_point(|term| *term <= terms[pivot]);
    terms.swap(pivot, pivot + 1 + successor);
    true
}
