//! What a big-integer library has to provide.

use super::defaults;
use alloc::{string::String, vec::Vec};
use core::{cmp::Ordering, fmt::Debug};

/// A signed integer of any size: the primitives of one arithmetic library.
///
/// Only authors of backends need this trait. Implement the required methods, then override a
/// provided one wherever the library is faster. Callers keep to the conditions stated here, so an
/// implementation may do anything outside them. The `four-squares-conformance` crate tests all
/// of it. Later releases add only methods that have defaults.
pub trait BigInteger: Clone + Ord + Debug + Send + Sync + 'static {
    /// The library's name, for reports.
    const NAME: &'static str;

    /// The size of modulus from which [`pow_mod`](Self::pow_mod) with base 2 beats the portable
    /// kernel, which is quadratic. The default is where ibig and dashu draw level with it.
    const OWN_POWER_FROM_BITS: u64 = 1 << 15;

    /// The non-negative number with these limbs, least significant first. The top may be zero.
    fn from_limbs(limbs: &[u64]) -> Self;

    /// The limbs of the absolute value, least significant first, with no zero at the top.
    fn to_limbs(&self) -> Vec<u64>;

    /// How the number compares with zero.
    fn sign(&self) -> Ordering;

    /// The number of bits in the absolute value. Zero has none.
    fn bit_len(&self) -> u64;

    /// `self = −self`.
    fn negate(&mut self);

    /// `self += other`.
    fn add(&mut self, other: &Self);

    /// `self −= other`.
    fn sub(&mut self, other: &Self);

    /// `self · other`. A square passes the same reference twice.
    fn mul(&self, other: &Self) -> Self;

    /// The quotient rounded toward zero, and its remainder. The divisor is not zero.
    fn div_rem(&self, divisor: &Self) -> (Self, Self);

    /// `self · 2^bits`.
    fn shl(&self, bits: u64) -> Self;

    /// `self / 2^bits`, rounded toward minus infinity.
    fn shr(&self, bits: u64) -> Self;

    /// The number with this value.
    fn from_u128(value: u128) -> Self {
        Self::from_limbs(&[value as u64, (value >> 64) as u64])
    }

    /// The 128 bits of the absolute value from bit `offset` up. The default copies the whole
    /// number, so this is the first method to override; [`bits_of_limbs`](crate::bits_of_limbs) helps.
    fn bits_at(&self, offset: u64) -> u128 {
        defaults::bits_of_limbs(self.to_limbs(), offset)
    }

    /// The exponent of 2 in a number that is not zero.
    fn trailing_zeros(&self) -> u64 {
        defaults::trailing_zeros(&self.to_limbs())
    }

    /// `self = 0`, keeping the allocation if the library can.
    fn set_zero(&mut self) {
        *self = Self::from_u128(0);
    }

    /// `self += a · b`.
    fn add_mul(&mut self, a: &Self, b: &Self) {
        self.add(&a.mul(b));
    }

    /// `self −= a · b`.
    fn sub_mul(&mut self, a: &Self, b: &Self) {
        self.sub(&a.mul(b));
    }

    /// `self += a · word`.
    fn add_mul_word(&mut self, a: &Self, word: i64) {
        let size = Self::from_u128(word.unsigned_abs().into());
        if word < 0 { self.sub_mul(a, &size) } else { self.add_mul(a, &size) }
    }

    /// The remainder of [`div_rem`](Self::div_rem).
    fn rem(&self, divisor: &Self) -> Self {
        self.div_rem(divisor).1
    }

    /// The square root, rounded down, of a number that is not negative.
    fn isqrt(&self) -> Self {
        defaults::isqrt(self)
    }

    /// `self^exponent mod modulus`, for 0 ≤ `self` < `modulus`, `exponent` ≥ 0, and an odd
    /// `modulus` above 1.
    fn pow_mod(&self, exponent: &Self, modulus: &Self) -> Self {
        defaults::pow_mod(self, exponent, modulus)
    }

    /// The greatest common divisor of two positive numbers.
    fn gcd(&self, other: &Self) -> Self {
        defaults::gcd(self, other)
    }

    /// The inverse in `0..modulus` if there is one, for 0 < `self` < `modulus` and an odd modulus.
    fn inverse(&self, modulus: &Self) -> Option<Self> {
        defaults::inverse(self, modulus)
    }

    /// The Jacobi symbol (`self`/`modulus`), for 0 ≤ `self` < `modulus` and an odd modulus.
    fn jacobi(&self, modulus: &Self) -> i8 {
        defaults::jacobi(self, modulus)
    }

    /// The value of one or more ASCII digits. There is no sign, space or separator.
    fn from_decimal(digits: &str) -> Self {
        defaults::from_decimal(digits.as_bytes())
    }

    /// The decimal digits, with `-` before a negative number.
    fn to_decimal(&self) -> String {
        defaults::to_decimal(self)
    }
}
