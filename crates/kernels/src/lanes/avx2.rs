//! Montgomery squaring in four lanes with AVX2, which multiplies 32 bits by 32.
//!
//! A whole product of two digits goes into one column, so digits must get narrower as numbers get
//! longer. Otherwise this mirrors the IFMA kernel.

use super::power::{self, ROWS, Ring};
use core::arch::x86_64::{
    __m256i as Vector, _mm256_add_epi64 as add, _mm256_and_si256 as and, _mm256_mul_epu32 as mul,
    _mm256_set1_epi64x as splat, _mm256_setzero_si256 as zero, _mm256_sllv_epi64 as shift_left,
    _mm256_srlv_epi64 as shift_right,
};

// SAFETY: a vector is four `u64` lanes.
unsafe impl power::Vector for Vector {
    /// A column of x² + qm is at most 2n products of two digits, and a carry that is less than one
    /// more. That fits a lane while 2n + 1 < 2^(64 − 2·width). With narrower digits than these,
    /// GMP's subquadratic power would be no slower.
    const WIDTHS: &[(usize, usize)] = &[(29, 31), (28, 127), (27, 511)];

    #[target_feature(enable = "avx2")]
    unsafe fn square(ring: &mut Ring<Self>, x: &mut [Self], exponent: &Self, position: usize) {
        let bit = and(shift_right(*exponent, splat(position as i64)), splat(1));
        // Beyond these, sixteen registers are too few for unrolling to pay.
        by_length!(
            x.len(),
            N in [1 2 3 4 5 6 7 8 9 10 11 12 13 14] => square_fixed::<N>(ring, x, bit),
            _ => square_any(ring, x, bit)
        );
    }

    #[target_feature(enable = "avx2")]
    unsafe fn leave_montgomery_form(ring: &mut Ring<Self>, x: &mut [Self]) {
        ring.t[..x.len()].copy_from_slice(x);
        ring.t[x.len()..].fill(zero());
        reduce(ring, x, zero());
    }
}

/// What `clear_column` and `normalise` need of a ring, in registers.
#[derive(Clone, Copy)]
struct Radix {
    inverse: Vector,
    width: Vector,
    mask: Vector,
}

#[inline]
#[target_feature(enable = "avx2")]
fn radix(ring: &Ring<Vector>) -> Radix {
    Radix {
        inverse: ring.inverse,
        width: splat(ring.width as i64),
        mask: splat((1 << ring.width) - 1),
    }
}

#[inline(never)]
#[target_feature(enable = "avx2")]
fn square_fixed<const N: usize>(ring: &Ring<Vector>, x: &mut [Vector], bit: Vector) {
    let (x, m, radix) = (&mut x[..N], &ring.m[..N], radix(ring));
    let mut halves = [[zero(); N]; 2];
    let t = halves.as_flattened_mut();
    unrolled!(i < N => { add_square_row(&mut t[2 * i..], &x[i..]) });
    unrolled!(i < N => { clear_column(&mut t[i..], m, radix); });
    normalise(x, &t[N..], bit, radix);
}

#[inline(never)]
#[target_feature(enable = "avx2")]
fn square_any(ring: &mut Ring<Vector>, x: &mut [Vector], bit: Vector) {
    let t = &mut ring.t;
    t.fill(zero());
    let (blocks, rest) = x.as_chunks::<ROWS>();
    for (index, block) in blocks.iter().enumerate() {
        let i = index * ROWS;
        let corner = &mut t[2 * i..][..2 * ROWS];
        unrolled!(r < ROWS => { add_square_row(&mut corner[2 * r..], &block[r..]) });
        add_rows(&mut t[2 * i + ROWS..], block.map(|digit| add(digit, digit)), &x[i + ROWS..]);
    }
    for i in x.len() - rest.len()..x.len() {
        add_square_row(&mut t[2 * i..], &x[i..]);
    }
    reduce(ring, x, bit);
}

/// Adds to the product the multiple of m that clears its lower half, and normalises the rest into x.
#[inline]
#[target_feature(enable = "avx2")]
fn reduce(ring: &mut Ring<Vector>, x: &mut [Vector], bit: Vector) {
    let (radix, m, t) = (radix(ring), &ring.m, &mut ring.t);
    let blocked = m.len() / ROWS * ROWS;
    for i in (0..blocked).step_by(ROWS) {
        let corner = &mut t[i..][..2 * ROWS];
        let mut q = [zero(); ROWS];
        unrolled!(r < ROWS => { q[r] = clear_column(&mut corner[r..], &m[..ROWS], radix) });
        add_rows(&mut t[i + ROWS..], q, &m[ROWS..]);
    }
    for i in blocked..m.len() {
        clear_column(&mut t[i..], m, radix);
    }
    normalise(x, &t[m.len()..], bit, radix);
}

/// Adds the multiple q of m that clears the first column of `t`, carries out of it, and returns q.
#[inline]
#[target_feature(enable = "avx2")]
fn clear_column(t: &mut [Vector], m: &[Vector], radix: Radix) -> Vector {
    let q = and(mul(t[0], radix.inverse), radix.mask);
    add_row(t, q, m);
    t[1] = add(t[1], shift_right(t[0], radix.width));
    q
}

/// t += a·b for one digit a.
#[inline]
#[target_feature(enable = "avx2")]
fn add_row(t: &mut [Vector], a: Vector, b: &[Vector]) {
    for (t, &b) in t[..b.len()].iter_mut().zip(b) {
        *t = add(*t, mul(a, b));
    }
}

/// Adds the part of x² that involves the first digit. A doubled digit still fits 32 bits.
#[inline]
#[target_feature(enable = "avx2")]
fn add_square_row(t: &mut [Vector], x: &[Vector]) {
    t[0] = add(t[0], mul(x[0], x[0]));
    add_row(&mut t[1..], add(x[0], x[0]), &x[1..]);
}

/// t += a·b for several digits a, with the columns in flight held in registers.
#[inline]
#[target_feature(enable = "avx2")]
fn add_rows(t: &mut [Vector], a: [Vector; ROWS], b: &[Vector]) {
    let (body, tail) = t[..b.len() + ROWS - 1].split_at_mut(b.len());
    let mut window = [zero(); ROWS - 1];
    for (t, &b) in body.iter_mut().zip(b) {
        *t = add(add(*t, window[0]), mul(a[0], b));
        for r in 1..ROWS - 1 {
            window[r - 1] = add(window[r], mul(a[r], b));
        }
        window[ROWS - 2] = mul(a[ROWS - 1], b);
    }
    for (t, column) in tail.iter_mut().zip(window) {
        *t = add(*t, column);
    }
}

/// Sets x to 2^bit · t, in whole digits. A column has no room to be doubled before its carry is out.
#[inline]
#[target_feature(enable = "avx2")]
fn normalise(x: &mut [Vector], t: &[Vector], bit: Vector, Radix { width, mask, .. }: Radix) {
    let (mut carry, mut spill) = (zero(), zero());
    for (x, &column) in x.iter_mut().zip(t) {
        let sum = add(column, carry);
        let doubled = shift_left(and(sum, mask), bit);
        *x = add(and(doubled, mask), spill);
        (carry, spill) = (shift_right(sum, width), shift_right(doubled, width));
    }
    debug_assert!(core::arch::x86_64::_mm256_testz_si256(add(carry, spill), splat(-1)) == 1);
}
