//! The method that the paper replaces: Euclid's algorithm among the Hurwitz quaternions.
//!
//! Their coordinates are all integers or all halves of odd integers, so each is kept doubled.

use crate::{
    error::Result,
    integers::{BigInteger, Int},
    rings::{Gaussian, Quaternion},
    settings::Settings,
};
use core::{array, mem};

/// The greatest common right divisor of an odd w and root + j, with integer coordinates.
pub(crate) fn from_root<B: BigInteger>(
    w: &Int<B>,
    root: Gaussian<B>,
    settings: &Settings,
) -> Result<Quaternion<B>> {
    let doubled = |halves| Quaternion::from_halves(halves).map(|part| part << 1);
    let mut a = doubled([Gaussian::real(w.clone()), Gaussian::zero()]);
    let mut b = doubled([root, Gaussian::one()]);
    // Each remainder has at most half the norm of its divisor.
    while !b.is_zero() {
        settings.poll()?;
        let product = &nearest_quotient(&a, &b) * &b;
        a = Quaternion(array::from_fn(|i| &a.0[i] - (&product.0[i] >> 1)));
        mem::swap(&mut a, &mut b);
    }
    Ok(integer_associate(&a))
}

/// The Hurwitz quaternion nearest to a·b⁻¹, doubled.
fn nearest_quotient<B: BigInteger>(a: &Quaternion<B>, b: &Quaternion<B>) -> Quaternion<B> {
    let norm = b.norm();
    // Each coordinate as its floor, and its distance above floor + ½ in units of 1/(2·norm).
    let parts = (a * &b.conjugate()).0.map(|part| {
        let (floor, remainder) = part.div_mod(&norm);
        (floor, (remainder << 1) - &norm)
    });
    // At distances d from the halves, Σd² < Σ(½ − d)² is the same as Σd < 1.
    let distance = parts.iter().fold(Int::zero(), |sum, (_, above)| sum + above.clone().abs());
    let halves_are_nearer = distance < &norm << 1;
    Quaternion(parts.map(|(floor, above)| {
        (floor << 1) + if halves_are_nearer { 1 } else { 2 * i64::from(!above.is_negative()) }
    }))
}

/// A left associate of g with integer coordinates, no longer doubled. If g has halves, then
/// g = ω + 2h for a unit ω = (±1 ± i ± j ± k)/2 and an integer h, and ω̄g = 1 + (2ω̄)h.
fn integer_associate<B: BigInteger>(g: &Quaternion<B>) -> Quaternion<B> {
    if !g.0[0].is_odd() {
        return g.map(|part| part >> 1);
    }
    let omega = g.map(|part| Int::from(if part.low_word() % 4 == 1 { 1 } else { -1 }));
    (&omega.conjugate() * g).map(|part| part >> 2)
}
