//! Montgomery arithmetic modulo a machine word, with no heap.

use core::ops::{Add, BitAnd, Mul, Rem, Shr, Sub};

/// `u64` or `u128`.
pub(crate) trait Word:
    Copy
    + Ord
    + From<u64>
    + Into<u128>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Rem<Output = Self>
    + BitAnd<Output = Self>
    + Shr<u32, Output = Self>
{
    const BITS: u32;
    fn ilog2(self) -> u32;
    fn wrapping_mul(self, other: Self) -> Self;
    fn wrapping_sub(self, other: Self) -> Self;
    /// The upper half of the double-length product.
    fn high_mul(self, other: Self) -> Self;
}

macro_rules! inherent {
    ($word:ty) => {
        const BITS: u32 = <$word>::BITS;

        fn ilog2(self) -> u32 {
            self.ilog2()
        }

        fn wrapping_mul(self, other: Self) -> Self {
            self.wrapping_mul(other)
        }

        fn wrapping_sub(self, other: Self) -> Self {
            self.wrapping_sub(other)
        }
    };
}

impl Word for u64 {
    inherent!(u64);

    #[inline]
    fn high_mul(self, other: Self) -> Self {
        ((u128::from(self) * u128::from(other)) >> 64) as u64
    }
}

impl Word for u128 {
    inherent!(u128);

    #[inline]
    fn high_mul(self, other: Self) -> Self {
        let halves = |x: u128| (u128::from(x as u64), x >> 64);
        let ((a0, a1), (b0, b1)) = (halves(self), halves(other));
        // Neither sum overflows: (2^64 − 1)² + 2(2^64 − 1) < 2^128.
        let (middle, upper) = halves(a1 * b0 + ((a0 * b0) >> 64));
        a1 * b1 + upper + ((a0 * b1 + middle) >> 64)
    }
}

/// The inverse of an odd m modulo 2^`BITS`. It is its own inverse modulo 8, and each Newton step
/// doubles the number of good bits.
fn inverse<W: Word>(m: W) -> W {
    (1..W::BITS.ilog2()).fold(m, |x, _| x.wrapping_mul(W::from(2).wrapping_sub(m.wrapping_mul(x))))
}

/// Moduli below this can use [`narrow_power_of_two`].
pub(crate) const NARROW_BELOW: u64 = 1 << 31;

/// Plus or minus 2^`exponent`, modulo an odd m below `NARROW_BELOW`.
///
/// Twice a square fits one word, so the upper half of Montgomery's product is zero and the lower
/// half gives the result up to sign. That takes the comparisons out of the chain of squarings.
pub(crate) fn narrow_power_of_two(exponent: u64, m: u64) -> u64 {
    debug_assert!(m < NARROW_BELOW);
    let inverse = inverse(m);
    // One division deals with the first five bits.
    let left = (u64::BITS - exponent.leading_zeros()).saturating_sub(5);
    let start = ((m.wrapping_neg() % m) << (exponent >> left)) % m;
    let square =
        |x: u64, bit: u32| (x * x).wrapping_mul(inverse << (exponent >> bit & 1)).high_mul(m);
    (0..left).rev().fold(start, square).wrapping_mul(inverse).high_mul(m)
}

/// Residues modulo an odd m > 1. The word x in `0..m` stands for x/R, where R = 2^`BITS`.
pub(crate) struct Montgomery<W> {
    m: W,
    inverse: W,
    one: W,
}

impl<W: Word> Montgomery<W> {
    pub(crate) fn new(m: W) -> Self {
        Self { m, inverse: inverse(m), one: W::from(0).wrapping_sub(m) % m }
    }

    pub(crate) fn modulus(&self) -> W {
        self.m
    }

    pub(crate) fn one(&self) -> W {
        self.one
    }

    pub(crate) fn minus_one(&self) -> W {
        self.m - self.one
    }

    /// The plain value of a residue.
    pub(crate) fn value(&self, x: W) -> W {
        self.mul(x, W::from(1))
    }

    /// a − b, for a < m and b ≤ m.
    pub(crate) fn sub(&self, a: W, b: W) -> W {
        let wrapped = a.wrapping_sub(b.wrapping_sub(self.m));
        core::hint::select_unpredictable(a < b, wrapped, a.wrapping_sub(b))
    }

    pub(crate) fn add(&self, a: W, b: W) -> W {
        self.sub(a, self.m - b)
    }

    /// With q = ab/m mod R, the lower halves of ab and qm cancel.
    pub(crate) fn mul(&self, a: W, b: W) -> W {
        let q = a.wrapping_mul(b).wrapping_mul(self.inverse);
        self.sub(a.high_mul(b), q.high_mul(self.m))
    }

    /// A power with a positive exponent, given the multiplication by its base.
    pub(crate) fn power(&self, times_base: impl Fn(W) -> W, exponent: W) -> W {
        (0..exponent.ilog2()).rev().fold(times_base(self.one), |power, bit| {
            let square = self.mul(power, power);
            let set = (exponent >> bit) & W::from(1) == W::from(1);
            core::hint::select_unpredictable(set, times_base(square), square)
        })
    }
}
