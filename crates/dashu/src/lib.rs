//! The dashu backend of `four-squares`, which enables it with the feature `dashu`.

#![no_std]

extern crate alloc;

use alloc::{
    string::{String, ToString},
    vec::Vec,
};
use core::{cmp::Ordering, mem};
use dashu_int::{
    IBig, Sign, UBig,
    monty::MontgomeryRepr,
    ops::{DivRem, Gcd, SquareRoot, UnsignedAbs},
};
use four_squares_core::{BigInteger, Number, bits_of_limbs};

pub use dashu_int;

/// The backend of [`UBig`] and [`IBig`].
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Dashu(IBig);

impl Dashu {
    fn size(&self) -> UBig {
        (&self.0).unsigned_abs()
    }
}

impl Number<Dashu> for IBig {
    type Signed = Self;

    fn to_backend(&self) -> Dashu {
        Dashu(self.clone())
    }

    fn from_backend(value: Dashu) -> Option<Self> {
        Some(value.0)
    }

    fn to_word(&self) -> Option<u128> {
        self.try_into().ok()
    }
}

impl Number<Dashu> for UBig {
    type Signed = IBig;

    fn to_backend(&self) -> Dashu {
        Dashu(self.clone().into())
    }

    fn from_backend(value: Dashu) -> Option<Self> {
        value.0.try_into().ok()
    }

    fn to_word(&self) -> Option<u128> {
        self.try_into().ok()
    }
}

impl BigInteger for Dashu {
    const NAME: &'static str = "dashu";

    fn from_limbs(limbs: &[u64]) -> Self {
        // The width of dashu's words depends on the target, and bytes do not.
        let bytes: Vec<u8> = limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect();
        Self(UBig::from_le_bytes(&bytes).into())
    }

    fn to_limbs(&self) -> Vec<u64> {
        (0..self.bit_len().div_ceil(64)).map(|i| self.bits_at(64 * i) as u64).collect()
    }

    #[inline]
    fn sign(&self) -> Ordering {
        match self.0.as_sign_words() {
            (Sign::Negative, _) => Ordering::Less,
            (Sign::Positive, words) => words.len().cmp(&0),
        }
    }

    #[inline]
    fn bit_len(&self) -> u64 {
        let (_, words) = self.0.as_sign_words();
        8 * size_of_val(words) as u64 - words.last().map_or(0, |top| top.leading_zeros().into())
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
        let (quotient, remainder) = (&self.0).div_rem(&divisor.0);
        (Self(quotient), Self(remainder))
    }

    fn shl(&self, bits: u64) -> Self {
        Self(&self.0 << bits as usize)
    }

    fn shr(&self, bits: u64) -> Self {
        Self(&self.0 >> bits as usize)
    }

    #[inline]
    fn from_u128(value: u128) -> Self {
        Self(value.into())
    }

    #[inline]
    fn bits_at(&self, offset: u64) -> u128 {
        bits_of_limbs(self.0.as_sign_words().1.iter().copied(), offset)
    }

    fn trailing_zeros(&self) -> u64 {
        self.0.trailing_zeros().unwrap_or(0) as u64
    }

    fn add_mul_word(&mut self, a: &Self, word: i64) {
        self.0 += &a.0 * word;
    }

    fn rem(&self, divisor: &Self) -> Self {
        Self(&self.0 % &divisor.0)
    }

    fn isqrt(&self) -> Self {
        Self(self.0.sqrt().into())
    }

    fn pow_mod(&self, exponent: &Self, modulus: &Self) -> Self {
        let ring = MontgomeryRepr::new(modulus.size());
        Self(ring.reduce(self.size()).pow(&exponent.size()).residue().into())
    }

    fn gcd(&self, other: &Self) -> Self {
        Self((&self.0).gcd(&other.0).into())
    }

    fn inverse(&self, modulus: &Self) -> Option<Self> {
        let ring = MontgomeryRepr::new(modulus.size());
        ring.reduce(self.size()).inv().map(|inverse| Self(inverse.residue().into()))
    }

    fn to_decimal(&self) -> String {
        self.0.to_string()
    }
}
