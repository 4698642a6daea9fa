//! Montgomery squaring in eight lanes with AVX-512 IFMA, which adds the low or the high 52 bits of
//! a product of two digits to a column.

use super::power::{self, ROWS, Ring};
use core::arch::x86_64::{
    __m512i as Vector, _mm512_add_epi64 as add, _mm512_and_si512 as and,
    _mm512_madd52hi_epu64 as add_high, _mm512_madd52lo_epu64 as add_low,
    _mm512_set1_epi64 as splat, _mm512_setzero_si512 as zero, _mm512_sllv_epi64 as shift_left,
    _mm512_srli_epi64 as shift_right, _mm512_srlv_epi64 as shift_right_by,
};

const DIGIT_BITS: usize = 52;
const DIGIT_MASK: u64 = (1 << DIGIT_BITS) - 1;

// SAFETY: a vector is eight `u64` lanes.
unsafe impl power::Vector for Vector {
    /// A column of x² + qm gathers under 4n half-products below 2^52, and a carry, and may then be
    /// doubled. That fits a lane while 8(n + 1) ≤ 2^12.
    const WIDTHS: &[(usize, usize)] = &[(DIGIT_BITS, 511)];

    #[target_feature(enable = "avx512f,avx512ifma")]
    unsafe fn square(ring: &mut Ring<Self>, x: &mut [Self], exponent: &Self, position: usize) {
        let bit = and(shift_right_by(*exponent, splat(position as i64)), splat(1));
        by_length!(
            x.len(),
            N in [1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21] =>
                square_fixed::<N>(x, &ring.m, ring.inverse, bit),
            _ => square_any(x, &ring.m, ring.inverse, bit, &mut ring.t)
        );
    }

    #[target_feature(enable = "avx512f,avx512ifma")]
    unsafe fn leave_montgomery_form(ring: &mut Ring<Self>, x: &mut [Self]) {
        ring.t[..x.len()].copy_from_slice(x);
        ring.t[x.len()..].fill(zero());
        reduce(&mut ring.t, &ring.m, ring.inverse);
        normalise(x, &ring.t[x.len()..], zero());
    }
}

/// With the length known, every loop unrolls and `t` stays in registers.
#[inline(never)]
#[target_feature(enable = "avx512f,avx512ifma")]
fn square_fixed<const N: usize>(x: &mut [Vector], m: &[Vector], inverse: Vector, bit: Vector) {
    let (x, m) = (&mut x[..N], &m[..N]);
    let mut halves = [[zero(); N]; 2];
    let t = halves.as_flattened_mut();
    unrolled!(i < N => { add_row(&mut t[2 * i + 1..], x[i], &x[i + 1..]) });
    double_and_add_diagonal(t, x);
    unrolled!(i < N => { clear_column(&mut t[i..], m, inverse); });
    normalise(x, &t[N..], bit);
}

#[inline(never)]
#[target_feature(enable = "avx512f,avx512ifma")]
fn square_any(x: &mut [Vector], m: &[Vector], inverse: Vector, bit: Vector, t: &mut [Vector]) {
    t.fill(zero());
    let (blocks, rest) = x.as_chunks::<ROWS>();
    for (index, block) in blocks.iter().enumerate() {
        let i = index * ROWS;
        let corner = &mut t[2 * i..][..2 * ROWS];
        unrolled!(r < ROWS => { add_row(&mut corner[2 * r + 1..], block[r], &block[r + 1..]) });
        add_rows(&mut t[2 * i + ROWS..], *block, &x[i + ROWS..]);
    }
    for i in x.len() - rest.len()..x.len() {
        add_row(&mut t[2 * i + 1..], x[i], &x[i + 1..]);
    }
    double_and_add_diagonal(t, x);
    reduce(t, m, inverse);
    normalise(x, &t[m.len()..], bit);
}

/// Adds to `t` the multiple of m that clears its lower half.
#[inline]
#[target_feature(enable = "avx512f,avx512ifma")]
fn reduce(t: &mut [Vector], m: &[Vector], inverse: Vector) {
    let blocked = m.len() / ROWS * ROWS;
    for i in (0..blocked).step_by(ROWS) {
        // The next few digits of q depend on the first few digits of m only.
        let corner = &mut t[i..][..2 * ROWS];
        let mut q = [zero(); ROWS];
        unrolled!(r < ROWS => { q[r] = clear_column(&mut corner[r..], &m[..ROWS], inverse) });
        add_rows(&mut t[i + ROWS..], q, &m[ROWS..]);
    }
    for i in blocked..m.len() {
        clear_column(&mut t[i..], m, inverse);
    }
}

/// Adds the multiple q of m that clears the first column of `t`, carries out of it, and returns q.
#[inline]
#[target_feature(enable = "avx512f,avx512ifma")]
fn clear_column(t: &mut [Vector], m: &[Vector], inverse: Vector) -> Vector {
    let q = add_low(zero(), t[0], inverse);
    // The low half of q·m[0] rounds the column up to a multiple of 2^52, so the carry is known
    // without waiting for q.
    let carry = shift_right::<{ DIGIT_BITS as u32 }>(add(t[0], splat(DIGIT_MASK as i64)));
    t[1] = add_high(add(t[1], carry), q, m[0]);
    add_row(&mut t[1..], q, &m[1..]);
    q
}

/// t += a·b for one digit a.
#[inline]
#[target_feature(enable = "avx512f,avx512ifma")]
fn add_row(t: &mut [Vector], a: Vector, b: &[Vector]) {
    let t = &mut t[..=b.len()];
    for (j, &b) in b.iter().enumerate() {
        t[j] = add_low(t[j], a, b);
        t[j + 1] = add_high(t[j + 1], a, b);
    }
}

/// t += a·b for several digits a, with the columns in flight held in registers.
#[inline]
#[target_feature(enable = "avx512f,avx512ifma")]
fn add_rows(t: &mut [Vector], a: [Vector; ROWS], b: &[Vector]) {
    let t = &mut t[..b.len() + ROWS];
    let mut window: [Vector; ROWS] = core::array::from_fn(|r| t[r]);
    for (j, &b) in b.iter().enumerate() {
        t[j] = add_low(window[0], a[0], b);
        for r in 1..ROWS {
            window[r - 1] = add_high(add_low(window[r], a[r], b), a[r - 1], b);
        }
        window[ROWS - 1] = add_high(t[j + ROWS], a[ROWS - 1], b);
    }
    t[b.len()..].copy_from_slice(&window);
}

/// Turns the sum of the cross products x_i·x_j, i < j, into x².
#[inline]
#[target_feature(enable = "avx512f,avx512ifma")]
fn double_and_add_diagonal(t: &mut [Vector], x: &[Vector]) {
    for ([low, high], &x) in t.as_chunks_mut::<2>().0.iter_mut().zip(x) {
        *low = add_low(add(*low, *low), x, x);
        *high = add_high(add(*high, *high), x, x);
    }
}

/// Sets x to 2^bit · t, in digits below 2^52.
#[inline]
#[target_feature(enable = "avx512f,avx512ifma")]
fn normalise(x: &mut [Vector], t: &[Vector], bit: Vector) {
    let mut carry = zero();
    for (x, &column) in x.iter_mut().zip(t) {
        let sum = add(shift_left(column, bit), carry);
        *x = and(sum, splat(DIGIT_MASK as i64));
        carry = shift_right::<{ DIGIT_BITS as u32 }>(sum);
    }
    debug_assert_eq!(core::arch::x86_64::_mm512_test_epi64_mask(carry, carry), 0);
}
