//! The integer that the algorithms compute with. Rounding and edge cases are settled here, once.

use super::BigInteger;
use alloc::vec::Vec;
use core::fmt;

/// An integer of backend `B`, for code that is generic over backends or uses one of its own.
///
/// Programs that have a `rug::Integer`, a `BigUint` or a `u64` pass that instead. An `Int` is
/// accepted wherever they are, prints in decimal, and has `+`, `-`, `*`, `<<` and `>>`.
///
/// ```
/// use four_squares_core::{Builtin, Int, four_squares};
///
/// let n = (Int::<Builtin>::from(1) << 200) - 1;
/// let [a, b, c, d] = four_squares(&n)?;
/// assert_eq!(&a * &a + &b * &b + &c * &c + &d * &d, n);
/// # Ok::<(), four_squares_core::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Int<B>(pub(crate) B);

impl<B: BigInteger> Int<B> {
    /// Wraps a backend's value.
    pub fn new(value: B) -> Self {
        Self(value)
    }

    /// The backend's value.
    pub fn into_inner(self) -> B {
        self.0
    }

    /// The number of bits in the absolute value.
    pub fn bit_len(&self) -> u64 {
        self.0.bit_len()
    }

    pub(crate) fn zero() -> Self {
        Self::from_u128(0)
    }

    pub(crate) fn one() -> Self {
        Self::from_u128(1)
    }

    pub(crate) fn from_u128(value: u128) -> Self {
        Self(B::from_u128(value))
    }

    pub(crate) fn from_limbs(limbs: &[u64]) -> Self {
        Self(B::from_limbs(limbs))
    }

    pub(crate) fn to_limbs(&self) -> Vec<u64> {
        self.0.to_limbs()
    }

    pub(crate) fn to_u128(&self) -> Option<u128> {
        (self.bit_len() <= 128 && !self.is_negative()).then(|| self.0.bits_at(0))
    }

    pub(crate) fn to_u64(&self) -> Option<u64> {
        self.to_u128()?.try_into().ok()
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.sign().is_eq()
    }

    pub(crate) fn is_negative(&self) -> bool {
        self.0.sign().is_lt()
    }

    /// The residue modulo 2^64, whatever the sign.
    pub(crate) fn low_word(&self) -> u64 {
        let low = self.0.bits_at(0) as u64;
        if self.is_negative() { low.wrapping_neg() } else { low }
    }

    pub(crate) fn is_odd(&self) -> bool {
        self.low_word() % 2 == 1
    }

    /// The number over 2^`shift`, rounded toward zero, which must fit.
    pub(crate) fn leading(&self, shift: u64) -> i128 {
        debug_assert!(self.bit_len() < shift + 128);
        let size = self.0.bits_at(shift) as i128;
        if self.is_negative() { -size } else { size }
    }

    /// The exponent of 2 in the number, taken as 0 for zero.
    pub(crate) fn twos(&self) -> u64 {
        if self.is_zero() { 0 } else { self.0.trailing_zeros() }
    }

    pub(crate) fn abs(self) -> Self {
        if self.is_negative() { -self } else { self }
    }

    pub(crate) fn square(&self) -> Self {
        self * self
    }

    pub(crate) fn pow(&self, exponent: u64) -> Self {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(Self::one(), |power, bit| {
            if exponent >> bit & 1 == 1 { power.square() * self } else { power.square() }
        })
    }

    pub(crate) fn add_mul(&mut self, a: &Self, b: &Self) {
        self.0.add_mul(&a.0, &b.0);
    }

    pub(crate) fn sub_mul(&mut self, a: &Self, b: &Self) {
        self.0.sub_mul(&a.0, &b.0);
    }

    pub(crate) fn add_mul_word(&mut self, a: &Self, word: i64) {
        if word != 0 {
            self.0.add_mul_word(&a.0, word);
        }
    }

    pub(crate) fn set_zero(&mut self) {
        self.0.set_zero();
    }

    pub(crate) fn sum_of_squares<'a>(terms: impl IntoIterator<Item = &'a Self>) -> Self {
        let mut sum = Self::zero();
        terms.into_iter().for_each(|term| sum.add_mul(term, term));
        sum
    }

    /// The quotient rounded down and the remainder in `0..divisor`, for a positive divisor.
    pub(crate) fn div_mod(&self, divisor: &Self) -> (Self, Self) {
        debug_assert!(*divisor > 0);
        let (quotient, remainder) = self.0.div_rem(&divisor.0);
        let (quotient, remainder) = (Self(quotient), Self(remainder));
        if remainder.is_negative() {
            (quotient - 1, remainder + divisor)
        } else {
            (quotient, remainder)
        }
    }

    pub(crate) fn div_floor(&self, divisor: &Self) -> Self {
        self.div_mod(divisor).0
    }

    /// The nearest integer to the quotient, for a positive divisor. A tie goes up. This is the
    /// rounding of every partial quotient that a caller can see.
    pub(crate) fn div_nearest(&self, divisor: &Self) -> Self {
        let (quotient, remainder) = self.div_mod(divisor);
        if remainder << 1 >= *divisor { quotient + 1 } else { quotient }
    }

    /// The residue in `0..modulus`, for a positive modulus.
    pub(crate) fn modulo(&self, modulus: &Self) -> Self {
        debug_assert!(*modulus > 0);
        let remainder = Self(self.0.rem(&modulus.0));
        if remainder.is_negative() { remainder + modulus } else { remainder }
    }

    /// The residue of least absolute value.
    pub(crate) fn centred(&self, modulus: &Self) -> Self {
        let residue = self.modulo(modulus);
        if &residue << 1 > *modulus { residue - modulus } else { residue }
    }

    /// Half of the number modulo an odd modulus.
    pub(crate) fn half_modulo(self, modulus: &Self) -> Self {
        let even = if self.is_odd() { self + modulus } else { self };
        (even >> 1).modulo(modulus)
    }

    pub(crate) fn isqrt(&self) -> Self {
        debug_assert!(!self.is_negative());
        Self(self.0.isqrt())
    }

    pub(crate) fn exact_sqrt(&self) -> Option<Self> {
        (!self.is_negative()).then(|| self.isqrt()).filter(|root| root.square() == *self)
    }

    pub(crate) fn gcd(&self, other: &Self) -> Self {
        let (a, b) = (self.clone().abs(), other.clone().abs());
        if a.is_zero() || b.is_zero() { a + b } else { Self(a.0.gcd(&b.0)) }
    }

    /// The inverse modulo an odd modulus above 1.
    pub(crate) fn inverse(&self, modulus: &Self) -> Option<Self> {
        let residue = self.modulo(modulus);
        if residue.is_zero() { None } else { residue.0.inverse(&modulus.0).map(Self) }
    }

    /// The Jacobi symbol for a positive odd modulus.
    pub(crate) fn jacobi(&self, modulus: &Self) -> i8 {
        self.modulo(modulus).0.jacobi(&modulus.0)
    }

    /// Divides a positive number by the highest power of `factor` > 1 in it, and returns the
    /// exponent. Squaring the factor keeps the number of divisions logarithmic.
    pub(crate) fn remove(&mut self, factor: &Self) -> u64 {
        let divide = |n: &mut Self| {
            let (quotient, remainder) = n.div_mod(factor);
            remainder.is_zero().then(|| *n = quotient).is_some()
        };
        if !divide(self) {
            return 0;
        }
        1 + 2 * self.remove(&factor.square()) + u64::from(divide(self))
    }
}

impl<B: BigInteger> From<i64> for Int<B> {
    fn from(value: i64) -> Self {
        let size = Self::from_u128(value.unsigned_abs().into());
        if value < 0 { -size } else { size }
    }
}

impl<B: BigInteger> fmt::Display for Int<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.to_u128() {
            Some(word) => word.fmt(f),
            None => {
                let text = self.0.to_decimal();
                f.pad_integral(!self.is_negative(), "", text.trim_start_matches('-'))
            }
        }
    }
}

impl<B: BigInteger> fmt::Debug for Int<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
