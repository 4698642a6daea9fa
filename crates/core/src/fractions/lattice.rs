//! The exact finish: Gauss's reduction of a lattice of rank two over Z\[i\].
//!
//! The fast reductions stop near the paper's row n, not on it. From there this takes a step or
//! two, and it finds a shortest vector wherever they stopped.

use super::Pair;
use crate::{
    error::Result,
    integers::{BigInteger, Int},
    settings::Settings,
};
use core::mem;

/// A non-zero [S, Q] that minimises |S|² + weight·|Q|², from the columns S and Q of a basis.
/// Returns early with a vector that reaches `minimum`, a known lower bound.
pub(crate) fn shortest_vector<B: BigInteger>(
    [[s0, s1], [q0, q1]]: [Pair<B>; 2],
    weight: &Int<B>,
    minimum: &Int<B>,
    settings: &Settings,
) -> Result<Pair<B>> {
    let length = |[s, q]: &Pair<B>| s.norm() + q.norm() * weight;
    let (mut u, mut v) = ([s0, q0], [s1, q1]);
    let mut shortest = length(&v);
    // The length of v is a positive integer that falls in every round.
    while shortest > *minimum {
        settings.poll()?;
        let inner =
            (&u[1] * &v[1].conjugate()).map(|part| part * weight) + &(&u[0] * &v[0].conjugate());
        let multiple = -inner.map(|part| part.div_nearest(&shortest));
        u.iter_mut().zip(&v).for_each(|(u, v)| u.add_mul(&multiple, v));
        let reduced = length(&u);
        if reduced >= shortest {
            break;
        }
        mem::swap(&mut u, &mut v);
        shortest = reduced;
    }
    Ok(v)
}
