//! The Baillie-PSW test. It is exact below 2^64, and no composite is known to pass it.

use super::pow_mod;
use crate::{
    error::Result,
    integers::{BigInteger, Int},
    settings::Settings,
};

/// For an odd n > 1.
pub(super) fn is_prime<B: BigInteger>(n: &Int<B>, settings: &Settings) -> Result<bool> {
    Ok(is_strong_probable_prime(n, settings)? && is_strong_lucas_probable_prime(n, settings)?)
}

/// Miller and Rabin's test to base 2.
pub(super) fn is_strong_probable_prime<B: BigInteger>(
    n: &Int<B>,
    settings: &Settings,
) -> Result<bool> {
    let minus_one = n - 1;
    let twos = minus_one.twos();
    let mut x = pow_mod(&Int::from(2), &(&minus_one >> twos), n, settings)?;
    if x == 1 {
        return Ok(true);
    }
    for _ in 0..twos {
        if x == minus_one {
            return Ok(true);
        }
        settings.poll()?;
        x = x.square().modulo(n);
    }
    Ok(false)
}

/// With Selfridge's parameters: the first D of 5, −7, 9, … with (D/n) = −1, P = 1, Q = (1 − D)/4.
pub(super) fn is_strong_lucas_probable_prime<B: BigInteger>(
    n: &Int<B>,
    settings: &Settings,
) -> Result<bool> {
    // Only for a square is there no such D.
    if n.exact_sqrt().is_some() {
        return Ok(false);
    }
    let mut d = 5i64;
    loop {
        match Int::from(d).jacobi(n) {
            -1 => break,
            0 if *n > d.abs() => return Ok(false),
            _ => d = -d - 2 * d.signum(),
        }
    }
    let q = (1 - d) / 4;
    let twos = (n + 1).twos();
    let odd = (n + 1) >> twos;

    // V_k, V_{k+1} and Q^k, as k takes on the leading bits of `odd`.
    let (mut v, mut v_next, mut q_k) = (Int::from(2), Int::one(), Int::one());
    let doubled = |v: &Int<B>, q_k: &Int<B>| (v.square() - (q_k << 1)).modulo(n);
    let limbs = odd.to_limbs();
    for bit in (0..odd.bit_len()).rev() {
        settings.poll()?;
        let middle = (&v * &v_next - &q_k).modulo(n);
        if limbs[(bit / 64) as usize] >> (bit % 64) & 1 == 1 {
            let q_next = &q_k * q;
            (v, v_next, q_k) = (middle, doubled(&v_next, &q_next), (q_k * q_next).modulo(n));
        } else {
            (v, v_next, q_k) = (doubled(&v, &q_k), middle, q_k.square().modulo(n));
        }
    }
    // D·U_k = 2V_{k+1} − V_k, and D is prime to n.
    if ((v_next << 1) - &v).modulo(n).is_zero() {
        return Ok(true);
    }
    for _ in 0..twos {
        if v.is_zero() {
            return Ok(true);
        }
        settings.poll()?;
        (v, q_k) = (doubled(&v, &q_k), q_k.square().modulo(n));
    }
    Ok(false)
}
