//! Two squares, from the factors.

use crate::{
    congruences::split_prime,
    error::{Error, Obstruction, Result},
    integers::{BigInteger, Int},
    primes::{Factoring, Power},
    rings::Gaussian,
    settings::Settings,
};
use alloc::string::ToString;

pub(crate) fn find<B: BigInteger>(n: &Int<B>, settings: &Settings) -> Result<[Int<B>; 2]> {
    if n.is_zero() {
        return Ok([Int::zero(), Int::zero()]);
    }
    let mut factoring = Factoring::for_caller(n, settings)?;
    // A number just above a square may be hard to factor, and needs no factors.
    let top = n.isqrt();
    if let Some(other) = (n - top.square()).exact_sqrt() {
        return Ok([other, top]);
    }
    // An even power is a square whatever its factors are.
    let matters = |part: &Power<B>| part.exponent % 2 == 1;
    if let Some(factor) = look_for_obstruction(&mut factoring, matters, settings)? {
        return Err(Error::NoRepresentation(Obstruction::OddPower { factor: factor.to_string() }));
    }
    let mut z = power_of_two(factoring.twos);
    for part in factoring.primes.iter().chain(&factoring.open).chain(&factoring.stuck) {
        let square_root = part.base.pow(part.exponent / 2);
        z = z.map(|term| term * &square_root);
        if matters(part) {
            z = &z * &gaussian_prime(&part.base, settings)?;
        }
    }
    Ok(z.into_parts())
}

/// Factors the parts that `matter` into primes, but stops at the first proof that the number is
/// not a sum of two squares: a part that is 3 modulo 4, with an odd exponent. It need not be prime,
/// since one of its primes would then be such a part.
pub(super) fn look_for_obstruction<B: BigInteger>(
    factoring: &mut Factoring<B>,
    matters: impl Fn(&Power<B>) -> bool,
    settings: &Settings,
) -> Result<Option<Int<B>>> {
    loop {
        let mut parts = factoring.primes.iter().chain(&factoring.open);
        if let Some(part) = parts.find(|part| part.exponent % 2 == 1 && !splits(&part.base)) {
            return Ok(Some(part.base.clone()));
        }
        match factoring.open.iter().position(&matters) {
            Some(index) => factoring.examine(index, settings)?,
            None if factoring.stuck.iter().any(&matters) => return Err(Error::CouldNotFactor),
            None => return Ok(None),
        }
    }
}

/// Whether an odd prime is a product of two Gaussian primes.
pub(super) fn splits<B: BigInteger>(p: &Int<B>) -> bool {
    p.low_word() % 4 == 1
}

/// A Gaussian integer of norm 2^e.
pub(super) fn power_of_two<B: BigInteger>(e: u64) -> Gaussian<B> {
    &Gaussian::new(Int::one(), Int::from((e % 2) as i64)) << (e / 2)
}

pub(super) fn gaussian_prime<B: BigInteger>(
    p: &Int<B>,
    settings: &Settings,
) -> Result<Gaussian<B>> {
    split_prime(p, settings)?.ok_or(Error::Internal("a composite passed the Baillie-PSW test"))
}
