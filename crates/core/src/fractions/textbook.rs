//! The paper's method as written, with one full division a step: the oracle for the fast ones.

use super::{Expansion, Pair, euclid};
use crate::{
    error::{Error, Result},
    integers::{BigInteger, Int},
    rings::{Gaussian, Quaternion},
    settings::Settings,
};

/// Theorem 1: expand root/w. At the last n with |Q_n|² ≤ w, we have w = |S_n|² + |Q_n|².
pub(super) fn theorem_1<B: BigInteger>(
    w: &Int<B>,
    root: Gaussian<B>,
    settings: &Settings,
) -> Result<Quaternion<B>> {
    let mut last = None;
    for row in Expansion::new(root, Gaussian::real(w.clone())).take_while(|row| row.q.norm() <= *w)
    {
        settings.poll()?;
        last = Some(row);
    }
    let n = last.ok_or(Error::Internal("the expansion had no row 0"))?;
    Ok(Quaternion::from_halves([n.s, n.q]))
}

/// See [`super::reduce`].
pub(super) fn reduce<B: BigInteger>(
    columns: &mut [Pair<B>],
    stop: u64,
    settings: &Settings,
) -> Result<()> {
    while columns[0][1].bit_len() > stop {
        settings.poll()?;
        let [a, b] = &columns[0];
        euclid::step(a.div_nearest(b), columns);
    }
    Ok(())
}
