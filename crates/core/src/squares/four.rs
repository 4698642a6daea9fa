//! Four squares, by each method.

use super::{three, walk, word};
use crate::{
    congruences::{find_root, is_root},
    error::{Error, Result},
    fractions::{self, quaternion_gcd},
    integers::{BigInteger, Int},
    rings::Gaussian,
    settings::{Method, Settings},
};

pub(crate) fn find<B: BigInteger>(n: &Int<B>, settings: &Settings) -> Result<[Int<B>; 4]> {
    if settings.method == Method::Auto || n.is_zero() {
        return by_peeling(n, settings);
    }
    from_root(n, &find_root(&(n >> n.twos()), settings)?, settings)
}

/// Algorithm 1 after its first step, from a root modulo the odd part of n ≥ 0.
pub(crate) fn from_root<B: BigInteger>(
    n: &Int<B>,
    root: &Gaussian<B>,
    settings: &Settings,
) -> Result<[Int<B>; 4]> {
    let w = n >> n.twos();
    if w.is_zero() {
        return Err(Error::ModulusNotPositive);
    } else if !is_root(root, &w) {
        return Err(Error::NotARoot);
    }
    let root = root.map(|part| part.modulo(&w));
    let of_norm_w = match settings.method {
        Method::Quaternion => quaternion_gcd::from_root(&w, root, settings)?,
        Method::Auto | Method::Hurwitz => fractions::from_root(&w, root, settings)?,
    };
    Ok(of_norm_w.times_one_plus_i(n.twos()).0)
}

/// Peels off a square near n. What is left has half of the bits, and is a sum of three.
fn by_peeling<B: BigInteger>(n: &Int<B>, settings: &Settings) -> Result<[Int<B>; 4]> {
    if let Some(n) = n.to_u128() {
        return Ok(word::four(n)?.map(|term| Int::from_u128(term.into())));
    }
    let shift = n.twos() / 2;
    if shift > 0 {
        return Ok(by_peeling(&(n >> (2 * shift)), settings)?.map(|term| term << shift));
    }
    let top = n.isqrt();
    let excess = n - top.square();
    let below =
        if excess <= 1 { 0 } else { walk::first_of_four(n.low_word(), top.low_word()) as i64 };
    let a = &top - below;
    let [b, c, d] = three::find(&(excess + (top + &a) * below), settings)?;
    Ok([a, b, c, d])
}
