//! The GMP backend of `four-squares`, which enables it with the feature `rug`.
//!
//! GMP and rug are under the LGPL, version 3 or later.

use four_squares_core::{BigInteger, Number, bits_of_limbs};
use rug::{Assign, Integer, integer::Order, ops::NegAssign};
use std::cmp::Ordering;

pub use rug;

/// The backend of [`rug::Integer`].
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rug(Integer);

impl Number<Rug> for Integer {
    type Signed = Self;

    fn to_backend(&self) -> Rug {
        Rug(self.clone())
    }

    fn from_backend(value: Rug) -> Option<Self> {
        Some(value.0)
    }

    fn to_word(&self) -> Option<u128> {
        self.to_u128()
    }
}

impl BigInteger for Rug {
    const NAME: &'static str = "rug";
    /// The kernel is 10 to 25% faster while its loops are unrolled, and slower after that.
    const OWN_POWER_FROM_BITS: u64 = 1100;

    fn from_limbs(limbs: &[u64]) -> Self {
        Self(Integer::from_digits(limbs, Order::Lsf))
    }

    fn to_limbs(&self) -> Vec<u64> {
        self.0.to_digits(Order::Lsf)
    }

    #[inline]
    fn sign(&self) -> Ordering {
        self.0.cmp0()
    }

    #[inline]
    fn bit_len(&self) -> u64 {
        // rug's own count is a `u32`.
        let limbs = self.0.as_limbs();
        8 * size_of_val(limbs) as u64 - limbs.last().map_or(0, |top| top.leading_zeros().into())
    }

    #[inline]
    fn negate(&mut self) {
        self.0.neg_assign();
    }

    fn add(&mut self, other: &Self) {
        self.0 += &other.0;
    }

    fn sub(&mut self, other: &Self) {
        self.0 -= &other.0;
    }

    fn mul(&self, other: &Self) -> Self {
        Self((&self.0 * &other.0).into())
    }

    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, remainder) = self.0.div_rem_ref(&divisor.0).into();
        (Self(quotient), Self(remainder))
    }

    fn shl(&self, bits: u64) -> Self {
        Self((&self.0 << bits as usize).into())
    }

    fn shr(&self, bits: u64) -> Self {
        Self((&self.0 >> bits as usize).into())
    }

    #[inline]
    fn from_u128(value: u128) -> Self {
        Self(if value == 0 { Integer::new() } else { value.into() })
    }

    #[inline]
    fn bits_at(&self, offset: u64) -> u128 {
        bits_of_limbs(self.0.as_limbs().iter().copied(), offset)
    }

    fn trailing_zeros(&self) -> u64 {
        let limbs = self.0.as_limbs();
        let zeros = limbs.iter().take_while(|&&limb| limb == 0).count();
        8 * size_of_val(&limbs[..zeros]) as u64 + u64::from(limbs[zeros].trailing_zeros())
    }

    #[inline]
    fn set_zero(&mut self) {
        self.0.assign(0u32);
    }

    fn add_mul(&mut self, a: &Self, b: &Self) {
        self.0 += &a.0 * &b.0;
    }

    fn sub_mul(&mut self, a: &Self, b: &Self) {
        self.0 -= &a.0 * &b.0;
    }

    #[inline]
    fn add_mul_word(&mut self, a: &Self, word: i64) {
        self.0 += &a.0 * word;
    }

    fn rem(&self, divisor: &Self) -> Self {
        Self((&self.0 % &divisor.0).into())
    }

    fn isqrt(&self) -> Self {
        Self(self.0.sqrt_ref().into())
    }

    fn pow_mod(&self, exponent: &Self, modulus: &Self) -> Self {
        let power = self.0.pow_mod_ref(&exponent.0, &modulus.0);
        Self(power.expect("only a negative exponent can fail").into())
    }

    fn gcd(&self, other: &Self) -> Self {
        Self(self.0.gcd_ref(&other.0).into())
    }

    fn inverse(&self, modulus: &Self) -> Option<Self> {
        self.0.invert_ref(&modulus.0).map(|inverse| Self(inverse.into()))
    }

    fn jacobi(&self, modulus: &Self) -> i8 {
        self.0.jacobi(&modulus.0) as i8
    }

    fn from_decimal(digits: &str) -> Self {
        Self(digits.parse().expect("the caller passes only digits"))
    }

    fn to_decimal(&self) -> String {
        self.0.to_string_radix(10)
    }
}
