//! The num-bigint backend of `four-squares`, which enables it with the feature `num-bigint`.
//!
//! The trait's defaults beat the library's own square root (by 4 times) and inverse (by 1.5). Its
//! decimal parser is twice as fast on short numbers but quadratic, so the default stays there too.

#![no_std]

extern crate alloc;

use alloc::{string::String, vec::Vec};
use core::{cmp::Ordering, mem};
use four_squares_core::{BigInteger, Number, bits_of_limbs};
use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;

pub use num_bigint;

/// The backend of [`BigUint`] and [`BigInt`].
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct NumBigint(BigInt);

impl Number<NumBigint> for BigInt {
    type Signed = Self;

    fn to_backend(&self) -> NumBigint {
        NumBigint(self.clone())
    }

    fn from_backend(value: NumBigint) -> Option<Self> {
        Some(value.0)
    }

    fn to_word(&self) -> Option<u128> {
        self.try_into().ok()
    }
}

impl Number<NumBigint> for BigUint {
    type Signed = BigInt;

    fn to_backend(&self) -> NumBigint {
        NumBigint(self.clone().into())
    }

    fn from_backend(value: NumBigint) -> Option<Self> {
        value.0.try_into().ok()
    }

    fn to_word(&self) -> Option<u128> {
        self.try_into().ok()
    }
}

impl BigInteger for NumBigint {
    const NAME: &'static str = "num-bigint";
    /// Its power is quadratic too, and takes twice the kernel's time at every size.
    const OWN_POWER_FROM_BITS: u64 = u64::MAX;

    fn from_limbs(limbs: &[u64]) -> Self {
        let halves: Vec<[u32; 2]> =
            limbs.iter().map(|&limb| [limb as u32, (limb >> 32) as u32]).collect();
        Self(BigInt::from_slice(Sign::Plus, halves.as_flattened()))
    }

    fn to_limbs(&self) -> Vec<u64> {
        self.0.iter_u64_digits().collect()
    }

    #[inline]
    fn sign(&self) -> Ordering {
        self.0.sign().cmp(&Sign::NoSign)
    }

    #[inline]
    fn bit_len(&self) -> u64 {
        self.0.bits()
    }

    #[inline]
    fn negate(&mut self) {
        self.0 = -mem::take(&mut self.0);
    }

    fn add(&mut self, other: &Self) {
        self.0 += &other.0;
    }

    fn sub(&mut self, other: &Self) {
        self.0 -= &other.0;
    }

    fn mul(&self, other: &Self) -> Self {
        Self(&self.0 * &other.0)
    }

    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, remainder) = self.0.div_rem(&divisor.0);
        (Self(quotient), Self(remainder))
    }

    fn shl(&self, bits: u64) -> Self {
        Self(&self.0 << bits)
    }

    fn shr(&self, bits: u64) -> Self {
        Self(&self.0 >> bits)
    }

    #[inline]
    fn from_u128(value: u128) -> Self {
        Self(u64::try_from(value).map_or_else(|_| value.into(), BigInt::from))
    }

    #[inline]
    fn bits_at(&self, offset: u64) -> u128 {
        bits_of_limbs(self.0.iter_u64_digits(), offset)
    }

    fn trailing_zeros(&self) -> u64 {
        self.0.trailing_zeros().unwrap_or(0)
    }

    fn add_mul(&mut self, a: &Self, b: &Self) {
        self.0 = mem::take(&mut self.0) + &a.0 * &b.0;
    }

    fn sub_mul(&mut self, a: &Self, b: &Self) {
        self.0 = mem::take(&mut self.0) - &a.0 * &b.0;
    }

    fn add_mul_word(&mut self, a: &Self, word: i64) {
        self.0 = mem::take(&mut self.0) + &a.0 * word;
    }

    fn pow_mod(&self, exponent: &Self, modulus: &Self) -> Self {
        Self(self.0.modpow(&exponent.0, &modulus.0))
    }

    fn gcd(&self, other: &Self) -> Self {
        Self(self.0.gcd(&other.0))
    }

    fn to_decimal(&self) -> String {
        self.0.to_str_radix(10)
    }
}
