//! The screen on one modulus at a time, in plain 64-bit arithmetic.
//!
//! Digits are a few bits short of a word, so that a whole column of products adds up in a `u128`
//! with no carry to track. Compilers turn that into much better code than chains of carries.

use crate::{HEADROOM_BITS, POLL_INTERVAL, Stopped, Verdict, limbs};
use alloc::{vec, vec::Vec};

/// The width of a digit for all but long moduli.
const DIGIT_BITS: usize = 60;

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
    let ring = Ring::new(modulus);
    let (n, width) = (ring.m.len(), ring.width);
    let mut one = Vec::new();
    limbs::power_of_two(n * width, modulus, &mut one);
    let mut x: Vec<u64> = limbs::digits(&one, width).take(n).collect();
    let (square, mut q) = (squaring_for(n), vec![0; n]);
    // A squaring of more digits than this takes long enough to poll after each.
    let interval = if n > 256 { 1 } else { POLL_INTERVAL };
    for i in (limbs::exponent_shift(modulus)..bits).rev() {
        if i & (interval - 1) == 0 && stop() {
            return Err(Stopped);
        }
        square(&ring, &mut x, modulus[i / 64] >> (i % 64) & 1, &mut q);
    }
    let mut x_squared = x.clone();
    square(&ring, &mut x_squared, 0, &mut q);
    Ok([x, x_squared].map(|mut x| {
        ring.leave_montgomery_form(&mut x, &mut q);
        let mut value = Vec::new();
        limbs::from_digits(x, width, &mut value);
        value
    }))
}

struct Ring {
    m: Vec<u64>,
    /// −1/m modulo 2^64.
    inverse: u64,
    width: usize,
}

impl Ring {
    fn new(modulus: &[u64]) -> Self {
        let length = |width: usize| (limbs::bit_len(modulus) + HEADROOM_BITS).div_ceil(width);
        // Doubling leaves the digits of x one bit too wide. A column of x² + qm is then at most
        // 5n products of two digits, and the carry into it is less than one more.
        let fits = |width: usize| 5 * length(width) as u128 + 1 < 1 << (128 - 2 * width);
        let width = (1..=DIGIT_BITS).rev().find(|&width| fits(width)).unwrap_or(1);
        let m = limbs::digits(modulus, width).take(length(width)).collect();
        Self { m, inverse: limbs::word_inverse(modulus[0]).wrapping_neg(), width }
    }

    /// Replaces x by x/R mod m. The result is at most m, and is not m because x is a unit.
    fn leave_montgomery_form(&self, x: &mut [u64], q: &mut [u64]) {
        let mut columns =
            Columns { m: &self.m, q, inverse: self.inverse, width: self.width, carry: 0 };
        x.iter().enumerate().for_each(|(k, &digit)| columns.lower(k, digit.into()));
        x.iter_mut().enumerate().for_each(|(k, digit)| *digit = columns.upper(k, 0));
    }
}

/// `(ring, x, bit, scratch)`: replaces x by 2^bit · x²/R.
type Squaring = fn(&Ring, &mut [u64], u64, &mut [u64]);

fn squaring_for(digits: usize) -> Squaring {
    by_length!(digits, N in [1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18] => square_fixed::<N>, _ => square_any)
}

fn square_fixed<const N: usize>(ring: &Ring, x: &mut [u64], bit: u64, _: &mut [u64]) {
    debug_assert_eq!(ring.width, DIGIT_BITS);
    let (x, m, q) = (&mut x[..N], &ring.m[..N], &mut [0; N]);
    let mut columns = Columns { m, q, inverse: ring.inverse, width: DIGIT_BITS, carry: 0 };
    unrolled!(k < N => { columns.lower(k, square_column(&x[..=k])) });
    unrolled!(k < N => { x[k] = columns.upper(k, square_column(&x[k + 1..])) << bit });
}

fn square_any(ring: &Ring, x: &mut [u64], bit: u64, q: &mut [u64]) {
    let mut columns = Columns { m: &ring.m, q, inverse: ring.inverse, width: ring.width, carry: 0 };
    (0..x.len()).for_each(|k| columns.lower(k, square_column(&x[..=k])));
    (0..x.len()).for_each(|k| x[k] = columns.upper(k, square_column(&x[k + 1..])) << bit);
}

/// (t + qm)/R, one column of t at a time, with q chosen to clear the lower half.
struct Columns<'a> {
    m: &'a [u64],
    q: &'a mut [u64],
    inverse: u64,
    width: usize,
    carry: u128,
}

impl Columns<'_> {
    /// Takes column k < n, which fixes digit k of q.
    #[inline(always)]
    fn lower(&mut self, k: usize, t: u128) {
        let sum = t + column(&self.q[..k], &self.m[1..=k]) + self.carry;
        self.q[k] = (sum as u64).wrapping_mul(self.inverse) & ((1 << self.width) - 1);
        self.carry = (sum + product(self.q[k], self.m[0])) >> (self.width % 64);
    }

    /// Takes column n + k, and returns digit k of the result.
    #[inline(always)]
    fn upper(&mut self, k: usize, t: u128) -> u64 {
        let sum = t + column(&self.q[k + 1..], &self.m[k + 1..]) + self.carry;
        self.carry = sum >> (self.width % 64);
        sum as u64 & ((1 << self.width) - 1)
    }
}

#[inline(always)]
fn product(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b)
}

/// The sum of `a` times `b` reversed, term by term.
#[inline(always)]
fn column(a: &[u64], b: &[u64]) -> u128 {
    a.iter().zip(b.iter().rev()).map(|(&a, &b)| product(a, b)).sum()
}

/// As `column(x, x)`, with each product formed once.
#[inline(always)]
fn square_column(x: &[u64]) -> u128 {
    let half = x.len() / 2;
    let middle = if x.len() % 2 == 1 { product(x[half], x[half]) } else { 0 };
    2 * column(&x[..half], &x[x.len() - half..]) + middle
}
