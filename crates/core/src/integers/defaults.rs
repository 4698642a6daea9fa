//! The provided methods of [`BigInteger`], from its required ones.

use super::BigInteger;
use alloc::{
    string::{String, ToString},
    vec,
    vec::Vec,
};
use core::{convert::Infallible, iter, mem};

/// Decimal digits that always fit a `u128`.
const WORD_DIGITS: usize = 38;

/// For backends: [`BigInteger::bits_at`] from limbs of any unsigned type, least significant first.
///
/// ```
/// assert_eq!(four_squares_core::bits_of_limbs([0x34u8, 0x12], 4), 0x123);
/// ```
#[inline]
pub fn bits_of_limbs<L: Into<u128>>(limbs: impl IntoIterator<Item = L>, offset: u64) -> u128 {
    let width = 8 * size_of::<L>().clamp(1, 16) as u32;
    let first = usize::try_from(offset / u64::from(width)).unwrap_or(usize::MAX);
    let shift = (offset % u64::from(width)) as u32;
    let mut limbs = limbs.into_iter();
    let mut bits = limbs.nth(first).map_or(0, L::into) >> shift;
    for i in 1..=128 / width {
        let Some(limb) = limbs.next() else { break };
        bits |= limb.into().unbounded_shl(i * width - shift);
    }
    bits
}

pub(super) fn trailing_zeros(limbs: &[u64]) -> u64 {
    let first = limbs.iter().position(|&limb| limb != 0);
    first.map_or(0, |i| 64 * i as u64 + u64::from(limbs[i].trailing_zeros()))
}

/// The root of the upper half, then one Newton step.
pub(super) fn isqrt<B: BigInteger>(n: &B) -> B {
    let bits = n.bit_len();
    if bits <= 128 {
        return B::from_u128(n.bits_at(0).isqrt());
    }
    // The guess is within 2^h of the root and exceeds 2^2h, so the step lands less than 1/2 above.
    let h = (bits - 1) / 4;
    let guess = n.shr(2 * h).isqrt();
    let mut root = n.shr(h + 1).div_rem(&guess).0;
    root.add(&guess.shl(h - 1));
    if root.mul(&root) > *n {
        root.sub(&B::from_u128(1));
    }
    root
}

pub(super) fn pow_mod<B: BigInteger>(base: &B, exponent: &B, modulus: &B) -> B {
    let Ok(power) = windowed_power(base, exponent, modulus, || Ok::<(), Infallible>(()));
    power
}

/// A modular power, four exponent bits at a time, that calls `poll` before each squaring.
pub(crate) fn windowed_power<B: BigInteger, E>(
    base: &B,
    exponent: &B,
    modulus: &B,
    poll: impl Fn() -> Result<(), E>,
) -> Result<B, E> {
    // Barrett: two products in place of a division. The quotient falls short by at most 2.
    let bits = modulus.bit_len();
    let reciprocal = B::from_u128(1).shl(2 * bits).div_rem(modulus).0;
    let product = |a: &B, b: &B| {
        let mut wide = a.mul(b);
        let quotient = wide.shr(bits - 1).mul(&reciprocal).shr(bits + 1);
        wide.sub_mul(&quotient, modulus);
        wide.rem(modulus)
    };
    let mut table = vec![B::from_u128(1)];
    for i in 0..15 {
        poll()?;
        table.push(product(&table[i], base));
    }
    let limbs = exponent.to_limbs();
    let mut power = table[0].clone();
    for position in (0..exponent.bit_len().div_ceil(4)).rev() {
        for _ in 0..4 {
            poll()?;
            power = product(&power, &power);
        }
        let digit = (limbs[(position / 16) as usize] >> (position % 16 * 4)) as usize & 15;
        if digit != 0 {
            power = product(&power, &table[digit]);
        }
    }
    Ok(power)
}

pub(super) fn gcd<B: BigInteger>(a: &B, b: &B) -> B {
    let (mut a, mut b) = (a.clone(), b.clone());
    while b.sign().is_ne() {
        a = a.rem(&b);
        mem::swap(&mut a, &mut b);
    }
    a
}

pub(super) fn inverse<B: BigInteger>(x: &B, modulus: &B) -> Option<B> {
    let (mut a, mut b) = (modulus.clone(), x.clone());
    let (mut a_over_x, mut b_over_x) = (B::from_u128(0), B::from_u128(1));
    while b.sign().is_ne() {
        let (quotient, remainder) = a.div_rem(&b);
        a = mem::replace(&mut b, remainder);
        a_over_x.sub_mul(&quotient, &b_over_x);
        mem::swap(&mut a_over_x, &mut b_over_x);
    }
    if a_over_x.sign().is_lt() {
        a_over_x.add(modulus);
    }
    (a.bit_len() == 1).then_some(a_over_x)
}

/// By quadratic reciprocity.
pub(super) fn jacobi<B: BigInteger>(a: &B, n: &B) -> i8 {
    let (mut a, mut n, mut symbol) = (a.clone(), n.clone(), 1);
    while a.sign().is_ne() {
        let twos = a.trailing_zeros();
        let odd = a.shr(twos);
        let (odd_mod_4, n_mod_8) = (odd.bits_at(0) % 4, n.bits_at(0) % 8);
        if twos % 2 == 1 && matches!(n_mod_8, 3 | 5) {
            symbol = -symbol;
        }
        if odd_mod_4 == 3 && n_mod_8 % 4 == 3 {
            symbol = -symbol;
        }
        (a, n) = (n.rem(&odd), odd);
    }
    if n.bit_len() == 1 { symbol } else { 0 }
}

/// Joins neighbouring groups of digits pairwise, so that the large products are balanced.
pub(super) fn from_decimal<B: BigInteger>(digits: &[u8]) -> B {
    let word = |group: &[u8]| group.iter().fold(0, |sum, digit| 10 * sum + u128::from(digit & 15));
    let mut parts: Vec<B> = digits.rchunks(WORD_DIGITS).map(|g| B::from_u128(word(g))).collect();
    let mut scale = B::from_u128(10u128.pow(WORD_DIGITS as u32));
    while parts.len() > 1 {
        let mut rest = parts.into_iter();
        parts = Vec::new();
        while let Some(mut low) = rest.next() {
            if let Some(high) = rest.next() {
                low.add_mul(&high, &scale);
            }
            parts.push(low);
        }
        if parts.len() > 1 {
            scale = scale.mul(&scale);
        }
    }
    parts.pop().unwrap_or_else(|| B::from_u128(0))
}

/// The reverse of `from_decimal`.
pub(super) fn to_decimal<B: BigInteger>(n: &B) -> String {
    let mut size = n.clone();
    let mut text = String::new();
    if n.sign().is_lt() {
        size.negate();
        text.push('-');
    }
    let mut scales = Vec::new();
    let mut scale = B::from_u128(10u128.pow(WORD_DIGITS as u32));
    while scale <= size {
        let square = scale.mul(&scale);
        scales.push(mem::replace(&mut scale, square));
    }
    let mut parts = vec![size];
    for scale in scales.iter().rev() {
        parts = parts.iter().flat_map(|part| <[B; 2]>::from(part.div_rem(scale))).collect();
    }
    let leading = parts.iter().position(|part| part.sign().is_ne()).unwrap_or(0);
    for (i, part) in parts[leading..].iter().enumerate() {
        let digits = part.bits_at(0).to_string();
        if i > 0 {
            text.extend(iter::repeat_n('0', WORD_DIGITS - digits.len()));
        }
        text.push_str(&digits);
    }
    text
}
