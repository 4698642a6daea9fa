//! r_k(n): the representations of n as k squares, counting order and signs.

use super::{three, two};
use crate::{
    error::{Error, Result},
    integers::{BigInteger, Int},
    primes::Factoring,
    settings::Settings,
};
use alloc::vec;

/// Three squares take √n factorisations: some seconds at this limit.
const THREE_SQUARES_LIMIT: u64 = 100_000_000_000;

/// The recurrence takes n^1.5 steps on numbers that grow with k: some seconds at this n·k.
const RECURRENCE_LIMIT: u64 = 2_000_000;

pub(crate) fn count<B: BigInteger>(n: &Int<B>, k: usize, settings: &Settings) -> Result<Int<B>> {
    let within =
        |n: &Int<B>, limit| n.to_u64().filter(|n| *n <= limit).ok_or(Error::CountLimit { limit });
    match k {
        _ if n.is_zero() => Ok(Int::one()),
        1 => Ok(Int::from(if n.exact_sqrt().is_some() { 2 } else { 0 })),
        2 => jacobi_two(Factoring::for_caller(n, settings)?, settings),
        3 if three::obstruction(n).is_some() => Ok(Int::zero()),
        3 => by_slices(within(&(n >> (n.twos() / 2 * 2)), THREE_SQUARES_LIMIT)?, settings),
        4 => jacobi_four(Factoring::for_caller(n, settings)?, settings),
        _ => by_recurrence(within(n, RECURRENCE_LIMIT / k as u64)?, k as i64, settings),
    }
}

/// Four times the product of e + 1 over the prime powers p^e with p ≡ 1 (mod 4).
fn jacobi_two<B: BigInteger>(mut factoring: Factoring<B>, settings: &Settings) -> Result<Int<B>> {
    if two::look_for_obstruction(&mut factoring, |_| true, settings)?.is_some() {
        return Ok(Int::zero());
    }
    let split_primes = factoring.primes.iter().filter(|prime| two::splits(&prime.base));
    Ok(split_primes.fold(Int::from(4), |count, prime| count * (prime.exponent as i64 + 1)))
}

/// The sum of the odd divisors, times 8 for an odd number and 24 for an even one.
fn jacobi_four<B: BigInteger>(mut factoring: Factoring<B>, settings: &Settings) -> Result<Int<B>> {
    factoring.complete(settings)?;
    let units = Int::from(if factoring.twos == 0 { 8 } else { 24 });
    Ok(factoring.primes.iter().fold(units, |count, prime| {
        count * (prime.base.pow(prime.exponent + 1) - 1).div_floor(&(&prime.base - 1))
    }))
}

/// r_3(n) is the sum of r_2(n − a²) over all integers a.
fn by_slices<B: BigInteger>(n: u64, settings: &Settings) -> Result<Int<B>> {
    let mut total = Int::zero();
    for a in 0..=n.isqrt() {
        settings.poll()?;
        let slice = match n - a * a {
            0 => Int::one(),
            m => jacobi_two(
                Factoring::new(&Int::from_u128(m.into()), u64::MAX, settings)?,
                settings,
            )?,
        };
        total.add_mul_word(&slice, if a == 0 { 1 } else { 2 });
    }
    Ok(total)
}

/// The counts are the coefficients of f = θ^k, where θ = Σ q^(j²). Comparing coefficients in
/// θ·f′ = k·θ′·f gives m·r(m) = 2·Σ ((k + 1)·j² − m)·r(m − j²), over j ≥ 1.
fn by_recurrence<B: BigInteger>(n: u64, k: i64, settings: &Settings) -> Result<Int<B>> {
    let mut counts = vec![Int::one()];
    for m in 1..=n as i64 {
        settings.poll()?;
        let mut sum = Int::zero();
        for j in 1..=m.isqrt() {
            sum.add_mul_word(&counts[(m - j * j) as usize], 2 * ((k + 1) * j * j - m));
        }
        counts.push(sum.div_floor(&Int::from(m)));
    }
    Ok(counts.swap_remove(n as usize))
}
