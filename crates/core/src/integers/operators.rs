//! Operators for [`Int`], on values, references and words, so that formulas need no clones.

use super::{BigInteger, Int};
use core::{
    cmp::Ordering,
    ops::{Add, Mul, Neg, Shl, Shr, Sub},
};

/// From the forms with a reference on the right, derives those with a value or a word there.
macro_rules! other_right_sides {
    ($operator:ident, $method:ident, $($left:ty),*) => {$(
        impl<B: BigInteger> $operator<Int<B>> for $left {
            type Output = Int<B>;
            fn $method(self, other: Int<B>) -> Int<B> {
                self.$method(&other)
            }
        }

        impl<B: BigInteger> $operator<i64> for $left {
            type Output = Int<B>;
            fn $method(self, word: i64) -> Int<B> {
                self.$method(&Int::from(word))
            }
        }
    )*};
}

macro_rules! in_place {
    ($operator:ident, $method:ident) => {
        impl<B: BigInteger> $operator<&Int<B>> for Int<B> {
            type Output = Int<B>;
            fn $method(mut self, other: &Int<B>) -> Int<B> {
                BigInteger::$method(&mut self.0, &other.0);
                self
            }
        }

        impl<B: BigInteger> $operator<&Int<B>> for &Int<B> {
            type Output = Int<B>;
            fn $method(self, other: &Int<B>) -> Int<B> {
                self.clone().$method(other)
            }
        }

        other_right_sides!($operator, $method, Int<B>, &Int<B>);
    };
}

in_place!(Add, add);
in_place!(Sub, sub);

macro_rules! into_new_value {
    ($($left:ty),*) => {$(
        impl<B: BigInteger> Mul<&Int<B>> for $left {
            type Output = Int<B>;
            fn mul(self, other: &Int<B>) -> Int<B> {
                Int(self.0.mul(&other.0))
            }
        }

        impl<B: BigInteger> Shl<u64> for $left {
            type Output = Int<B>;
            fn shl(self, bits: u64) -> Int<B> {
                Int(self.0.shl(bits))
            }
        }

        /// Rounds toward minus infinity.
        impl<B: BigInteger> Shr<u64> for $left {
            type Output = Int<B>;
            fn shr(self, bits: u64) -> Int<B> {
                Int(self.0.shr(bits.min(self.bit_len())))
            }
        }

        other_right_sides!(Mul, mul, $left);
    )*};
}

into_new_value!(Int<B>, &Int<B>);

impl<B: BigInteger> Neg for Int<B> {
    type Output = Self;
    fn neg(mut self) -> Self {
        self.0.negate();
        self
    }
}

impl<B: BigInteger> Neg for &Int<B> {
    type Output = Int<B>;
    fn neg(self) -> Int<B> {
        -self.clone()
    }
}

impl<B: BigInteger> PartialEq<i64> for Int<B> {
    fn eq(&self, word: &i64) -> bool {
        self.partial_cmp(word) == Some(Ordering::Equal)
    }
}

impl<B: BigInteger> PartialOrd<i64> for Int<B> {
    fn partial_cmp(&self, word: &i64) -> Option<Ordering> {
        Some(if self.bit_len() > 64 { self.0.sign() } else { self.leading(0).cmp(&(*word).into()) })
    }
}
