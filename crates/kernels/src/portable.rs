//! The screen on one modulus at a time, in plain 64-bit arithmetic.

use crate::{HEADROOM_BITS, POLL_INTERVAL, Stopped, Verdict, limbs};
use alloc::{vec, vec::Vec};

/// Applies [the screen](crate#the-screen) to `modulus` on any CPU.
///
/// # Errors
/// [`Stopped`] once `stop` returns `true`.
///
/// ```
/// // 2^3 = 8, and 8² ≡ −1 (mod 13).
/// assert_eq!(four_squares_kernels::screen(&[13], &|| false), Ok(Some(vec![8])));
/// assert_eq!(four_squares_kernels::screen(&[21], &|| false), Ok(None));
/// ```
pub fn screen(modulus: &[u64], stop: &dyn Fn() -> bool) -> Result<Verdict, Stopped> {
    if !limbs::is_modulus(modulus) {
        return Ok(None);
    }
    let [power, square] = power_and_square(modulus, stop)?;
    Ok(limbs::is_plus_or_minus_one(&square, modulus).then_some(power))
}

/// The screen's s and s², fully reduced.
pub(crate) fn power_and_square(
    modulus: &[u64],
    stop: &dyn Fn() -> bool,
) -> Result<[Vec<u64>; 2], Stopped> {
    let bits = limbs::bit_len(modulus);
    let n = (bits + HEADROOM_BITS).div_ceil(64);
    let m: Vec<u64> = (0..n).map(|i| limbs::limb(modulus, i)).collect();
    let inverse = limbs::word_inverse(m[0]).wrapping_neg();
    let square = squaring_for(n);
    let mut scratch = vec![0; n];
    let mut x = Vec::new();
    limbs::power_of_two(64 * n, &m, &mut x);
    x.resize(n, 0);
    // A squaring of more limbs than this takes long enough to poll after each.
    let interval = if n > 256 { 1 } else { POLL_INTERVAL };
    for i in (limbs::exponent_shift(&m)..bits).rev() {
        if i & (interval - 1) == 0 && stop() {
            return Err(Stopped);
        }
        square(&mut x, &m, inverse, m[i / 64] >> (i % 64) & 1, &mut scratch);
    }
    let mut x_squared = x.clone();
    square(&mut x_squared, &m, inverse, 0, &mut scratch);
    Ok([x, x_squared].map(|x| leave_montgomery_form(x, &m, inverse)))
}

/// x/R mod m. The result is at most m, and is not m because x is a unit.
fn leave_montgomery_form(mut x: Vec<u64>, m: &[u64], inverse: u64) -> Vec<u64> {
    for _ in m {
        let q = u128::from(x[0].wrapping_mul(inverse));
        let mut carry = (u128::from(x[0]) + q * u128::from(m[0])) >> 64;
        for j in 1..m.len() {
            carry += u128::from(x[j]) + q * u128::from(m[j]);
            x[j - 1] = carry as u64;
            carry >>= 64;
        }
        x[m.len() - 1] = carry as u64;
    }
    x
}

/// `(x, m, −1/m mod 2^64, bit, scratch)`: replaces x by 2^bit · x²/R.
type Squaring = fn(&mut [u64], &[u64], u64, u64, &mut [u64]);

fn squaring_for(limbs: usize) -> Squaring {
    macro_rules! fixed {
        ($($n:literal)*) => {
            match limbs {
                $($n => square_fixed::<$n>,)*
                _ => square_any,
            }
        };
    }
    fixed!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17)
}

fn square_fixed<const N: usize>(x: &mut [u64], m: &[u64], inverse: u64, bit: u64, _: &mut [u64]) {
    let mut columns = Columns::new(&mut x[..N], &m[..N], inverse, bit);
    let q = &mut [0; N];
    unrolled!(k < N => { columns.lower(k, q) });
    unrolled!(k < N => { columns.upper(k, q) });
}

fn square_any(x: &mut [u64], m: &[u64], inverse: u64, bit: u64, q: &mut [u64]) {
    let mut columns = Columns::new(x, m, inverse, bit);
    (0..m.len()).for_each(|k| columns.lower(k, q));
    (0..m.len()).for_each(|k| columns.upper(k, q));
}

/// x² + qm, one column of limb products at a time, with q chosen to clear the lower half.
struct Columns<'a> {
    x: &'a mut [u64],
    m: &'a [u64],
    inverse: u64,
    bit: u64,
    sum: Sum,
    /// The top bit of the last limb written, if the doubling pushed it out.
    spill: u64,
}

impl<'a> Columns<'a> {
    #[inline(always)]
    fn new(x: &'a mut [u64], m: &'a [u64], inverse: u64, bit: u64) -> Self {
        Self { x, m, inverse, bit, sum: Sum::default(), spill: 0 }
    }

    /// Column k < n, which fixes limb k of q.
    #[inline(always)]
    fn lower(&mut self, k: usize, q: &mut [u64]) {
        self.sum.add_square_column(&self.x[..=k]);
        self.sum.add_column(&q[..k], &self.m[1..=k]);
        q[k] = (self.sum.low as u64).wrapping_mul(self.inverse);
        self.sum.add_product(q[k], self.m[0]);
        let cleared = self.sum.pop();
        debug_assert_eq!(cleared, 0);
    }

    /// Column n + k, which is limb k of the result. No later column reads limb k of x.
    #[inline(always)]
    fn upper(&mut self, k: usize, q: &[u64]) {
        self.sum.add_square_column(&self.x[k + 1..]);
        self.sum.add_column(&q[k + 1..], &self.m[k + 1..]);
        let limb = self.sum.pop();
        self.x[k] = limb << self.bit | self.spill;
        self.spill = limb >> 63 & self.bit;
    }
}

/// A 192-bit accumulator: room for 2^64 limb products.
#[derive(Default)]
struct Sum {
    low: u128,
    high: u64,
}

impl Sum {
    #[inline(always)]
    fn add(&mut self, low: u128, high: u64) {
        let carry;
        (self.low, carry) = self.low.overflowing_add(low);
        self.high = self.high.wrapping_add(high).wrapping_add(u64::from(carry));
    }

    #[inline(always)]
    fn add_product(&mut self, a: u64, b: u64) {
        self.add(u128::from(a) * u128::from(b), 0);
    }

    /// Adds `a` times `b` reversed, term by term.
    #[inline(always)]
    fn add_column(&mut self, a: &[u64], b: &[u64]) {
        for (&a, &b) in a.iter().zip(b.iter().rev()) {
            self.add_product(a, b);
        }
    }

    /// As `add_column(x, x)`, with each product formed once.
    #[inline(always)]
    fn add_square_column(&mut self, x: &[u64]) {
        let half = x.len() / 2;
        let mut cross = Self::default();
        cross.add_column(&x[..half], &x[x.len() - half..]);
        self.add(cross.low << 1, cross.high << 1 | (cross.low >> 127) as u64);
        if x.len() % 2 == 1 {
            self.add_product(x[half], x[half]);
        }
    }

    /// Removes the lowest limb.
    #[inline(always)]
    fn pop(&mut self) -> u64 {
        let limb = self.low as u64;
        *self = Self { low: self.low >> 64 | u128::from(self.high) << 64, high: 0 };
        limb
    }
}
