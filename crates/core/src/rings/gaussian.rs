//! The ring Z\[i\].

use crate::integers::{BigInteger, Int};
use core::ops::{Add, Mul, Neg, Shl, Shr, Sub};

/// From this size of both factors, three products and five sums are cheaper than four products.
const THREE_PRODUCTS_FROM_BITS: u64 = 1024;

#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Gaussian<B> {
    pub(crate) re: Int<B>,
    pub(crate) im: Int<B>,
}

impl<B: BigInteger> Gaussian<B> {
    pub(crate) fn new(re: Int<B>, im: Int<B>) -> Self {
        Self { re, im }
    }

    pub(crate) fn real(re: Int<B>) -> Self {
        Self::new(re, Int::zero())
    }

    pub(crate) fn zero() -> Self {
        Self::real(Int::zero())
    }

    pub(crate) fn one() -> Self {
        Self::real(Int::one())
    }

    pub(crate) fn into_parts(self) -> [Int<B>; 2] {
        [self.re, self.im]
    }

    pub(crate) fn map(&self, f: impl Fn(&Int<B>) -> Int<B>) -> Self {
        Self::new(f(&self.re), f(&self.im))
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.re.is_zero() && self.im.is_zero()
    }

    /// The bits in the larger part, so that 2^(bits − 1) ≤ |z| < 2^(bits + ½).
    pub(crate) fn bit_len(&self) -> u64 {
        self.re.bit_len().max(self.im.bit_len())
    }

    pub(crate) fn conjugate(&self) -> Self {
        Self::new(self.re.clone(), -&self.im)
    }

    /// |z|².
    pub(crate) fn norm(&self) -> Int<B> {
        Int::sum_of_squares([&self.re, &self.im])
    }

    pub(crate) fn pow(&self, exponent: u64) -> Self {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(Self::one(), |power, bit| {
            let square = &power * &power;
            if exponent >> bit & 1 == 1 { &square * self } else { square }
        })
    }

    /// The Gaussian integer nearest to the quotient, for a divisor that is not zero. What remains
    /// is at most |divisor|/√2 in size.
    pub(crate) fn div_nearest(&self, divisor: &Self) -> Self {
        let norm = divisor.norm();
        (self * &divisor.conjugate()).map(|part| part.div_nearest(&norm))
    }

    /// The associate with re > 0 and im ≥ 0, or zero.
    pub(crate) fn into_first_quadrant(mut self) -> Self {
        while !(self.is_zero() || self.re > 0 && self.im >= 0) {
            self = Self::new(-self.im, self.re);
        }
        self
    }

    /// self += a·b.
    pub(crate) fn add_mul(&mut self, a: &Self, b: &Self) {
        let parts = [&a.re, &a.im, &b.re, &b.im];
        if parts.iter().all(|part| part.bit_len() >= THREE_PRODUCTS_FROM_BITS) {
            let shared = (&a.re + &a.im) * &b.re;
            self.re.sub_mul(&a.im, &(&b.re + &b.im));
            self.im.add_mul(&a.re, &(&b.im - &b.re));
            self.re.0.add(&shared.0);
            self.im.0.add(&shared.0);
        } else {
            self.re.add_mul(&a.re, &b.re);
            self.re.sub_mul(&a.im, &b.im);
            self.im.add_mul(&a.re, &b.im);
            self.im.add_mul(&a.im, &b.re);
        }
    }

    /// self += a·(re + im·i), for words other than `i64::MIN`.
    pub(crate) fn add_mul_words(&mut self, a: &Self, [re, im]: [i64; 2]) {
        self.re.add_mul_word(&a.re, re);
        self.re.add_mul_word(&a.im, -im);
        self.im.add_mul_word(&a.re, im);
        self.im.add_mul_word(&a.im, re);
    }
}

impl<B: BigInteger> Add<&Self> for Gaussian<B> {
    type Output = Self;
    fn add(self, other: &Self) -> Self {
        Self::new(self.re + &other.re, self.im + &other.im)
    }
}

impl<B: BigInteger> Sub<&Self> for Gaussian<B> {
    type Output = Self;
    fn sub(self, other: &Self) -> Self {
        Self::new(self.re - &other.re, self.im - &other.im)
    }
}

impl<B: BigInteger> Neg for Gaussian<B> {
    type Output = Self;
    fn neg(self) -> Self {
        Self::new(-self.re, -self.im)
    }
}

impl<B: BigInteger> Mul for &Gaussian<B> {
    type Output = Gaussian<B>;
    fn mul(self, other: Self) -> Gaussian<B> {
        let mut product = Gaussian::zero();
        product.add_mul(self, other);
        product
    }
}

impl<B: BigInteger> Shl<u64> for &Gaussian<B> {
    type Output = Gaussian<B>;
    fn shl(self, bits: u64) -> Gaussian<B> {
        self.map(|part| part << bits)
    }
}

impl<B: BigInteger> Shr<u64> for &Gaussian<B> {
    type Output = Gaussian<B>;
    fn shr(self, bits: u64) -> Gaussian<B> {
        self.map(|part| part >> bits)
    }
}
