//! The ibig backend of `four-squares`, which enables it with the feature `ibig`.
//!
//! ibig does not expose its limbs, so they pass through bytes. Its inverse is slower than the
//! trait's default, and it has no square root or Jacobi symbol.

#![no_std]

extern crate alloc;

use alloc::{
    string::{String, ToString},
    vec::Vec,
};
use core::{cmp::Ordering, mem};
use four_squares_core::{BigInteger, Number};
use ibig::{
    IBig, UBig,
    modular::ModuloRing,
    ops::{DivRem, UnsignedAbs},
};

pub use ibig;

/// The backend of [`UBig`] and [`IBig`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ibig {
    // An `IBig` does not lend out its magnitude, and has no bit length. Zero is not negative.
    negative: bool,
    size: UBig,
}

impl Ibig {
    fn new(negative: bool, size: UBig) -> Self {
        Self { negative: negative && size.bit_len() > 0, size }
    }

    fn add_signed(&mut self, negative: bool, size: &UBig) {
        let own = mem::take(&mut self.size);
        *self = match (self.negative == negative, own >= *size) {
            (true, _) => Self::new(negative, own + size),
            (false, true) => Self::new(self.negative, own - size),
            (false, false) => Self::new(negative, size - own),
        };
    }
}

impl Ord for Ibig {
    fn cmp(&self, other: &Self) -> Ordering {
        match (self.negative, other.negative) {
            (false, false) => self.size.cmp(&other.size),
            (true, true) => other.size.cmp(&self.size),
            (negative, other_negative) => other_negative.cmp(&negative),
        }
    }
}

impl PartialOrd for Ibig {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Number<Ibig> for IBig {
    type Signed = Self;

    fn to_backend(&self) -> Ibig {
        Ibig::new(*self < Self::default(), self.unsigned_abs())
    }

    fn from_backend(value: Ibig) -> Option<Self> {
        let size = Self::from(value.size);
        Some(if value.negative { -size } else { size })
    }

    fn to_word(&self) -> Option<u128> {
        self.try_into().ok()
    }
}

impl Number<Ibig> for UBig {
    type Signed = IBig;

    fn to_backend(&self) -> Ibig {
        Ibig::new(false, self.clone())
    }

    fn from_backend(value: Ibig) -> Option<Self> {
        (!value.negative).then_some(value.size)
    }

    fn to_word(&self) -> Option<u128> {
        self.try_into().ok()
    }
}

impl BigInteger for Ibig {
    const NAME: &'static str = "ibig";

    fn from_limbs(limbs: &[u64]) -> Self {
        let bytes: Vec<[u8; 8]> = limbs.iter().map(|limb| limb.to_le_bytes()).collect();
        Self::new(false, UBig::from_le_bytes(bytes.as_flattened()))
    }

    fn to_limbs(&self) -> Vec<u64> {
        let mut bytes = self.size.to_le_bytes();
        bytes.resize(bytes.len().next_multiple_of(8), 0);
        bytes.as_chunks().0.iter().copied().map(u64::from_le_bytes).collect()
    }

    fn sign(&self) -> Ordering {
        if self.negative { Ordering::Less } else { self.size.bit_len().cmp(&0) }
    }

    fn bit_len(&self) -> u64 {
        self.size.bit_len() as u64
    }

    fn negate(&mut self) {
        self.negative = self.sign().is_gt();
    }

    fn add(&mut self, other: &Self) {
        self.add_signed(other.negative, &other.size);
    }

    fn sub(&mut self, other: &Self) {
        self.add_signed(!other.negative, &other.size);
    }

    fn mul(&self, other: &Self) -> Self {
        Self::new(self.negative != other.negative, &self.size * &other.size)
    }

    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, remainder) = (&self.size).div_rem(&divisor.size);
        (
            Self::new(self.negative != divisor.negative, quotient),
            Self::new(self.negative, remainder),
        )
    }

    fn shl(&self, bits: u64) -> Self {
        Self::new(self.negative, &self.size << bits as usize)
    }

    fn shr(&self, bits: u64) -> Self {
        let round_away = self.negative && self.trailing_zeros() < bits;
        Self::new(self.negative, (&self.size >> bits as usize) + u8::from(round_away))
    }

    fn from_u128(value: u128) -> Self {
        Self::new(false, value.into())
    }

    fn bits_at(&self, offset: u64) -> u128 {
        if offset == 0 {
            &self.size & u128::MAX
        } else {
            (&self.size >> offset as usize) & u128::MAX
        }
    }

    fn trailing_zeros(&self) -> u64 {
        self.size.trailing_zeros().unwrap_or(0) as u64
    }

    fn add_mul_word(&mut self, a: &Self, word: i64) {
        self.add_signed(a.negative != (word < 0), &(&a.size * word.unsigned_abs()));
    }

    fn pow_mod(&self, exponent: &Self, modulus: &Self) -> Self {
        let ring = ModuloRing::new(&modulus.size);
        Self::new(false, ring.from(&self.size).pow(&exponent.size).residue())
    }

    fn gcd(&self, other: &Self) -> Self {
        Self::new(false, self.size.gcd(&other.size))
    }

    fn from_decimal(digits: &str) -> Self {
        Self::new(false, digits.parse().expect("the caller passes only digits"))
    }

    fn to_decimal(&self) -> String {
        String::from(if self.negative { "-" } else { "" }) + &self.size.to_string()
    }
}
