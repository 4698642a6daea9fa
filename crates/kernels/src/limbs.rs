//! The little multi-limb arithmetic needed to enter and leave Montgomery form.

use alloc::vec::Vec;

pub(crate) fn bit_len(x: &[u64]) -> usize {
    x.iter().rposition(|&limb| limb != 0).map_or(0, |i| 64 * i + x[i].ilog2() as usize + 1)
}

/// Limb `i`, with zeros beyond the end.
pub(crate) fn limb(x: &[u64], i: usize) -> u64 {
    x.get(i).copied().unwrap_or(0)
}

/// The 64 bits of `x` from bit `offset` up.
pub(crate) fn word_at(x: &[u64], offset: usize) -> u64 {
    let pair = u128::from(limb(x, offset / 64 + 1)) << 64 | u128::from(limb(x, offset / 64));
    (pair >> (offset % 64)) as u64
}

/// The digits of `x` in base 2^`width`, for a width below 64, and then zeros without end.
pub(crate) fn digits(x: &[u64], width: usize) -> impl Iterator<Item = u64> {
    (0..).map(move |i| word_at(x, i * width) & ((1 << width) - 1))
}

/// The reverse of `digits`.
pub(crate) fn from_digits(digits: impl IntoIterator<Item = u64>, width: usize, x: &mut Vec<u64>) {
    x.clear();
    let (mut pending, mut pending_bits) = (0u128, 0);
    for digit in digits {
        pending |= u128::from(digit) << pending_bits;
        pending_bits += width;
        if pending_bits >= 64 {
            x.push(pending as u64);
            (pending, pending_bits) = (pending >> 64, pending_bits - 64);
        }
    }
    x.push(pending as u64);
}

/// Whether the screen is defined for `m`.
pub(crate) fn is_modulus(m: &[u64]) -> bool {
    limb(m, 0) & 1 == 1 && bit_len(m) > 1
}

/// The screen's exponent is `m` without this many low bits.
pub(crate) fn exponent_shift(m: &[u64]) -> usize {
    if limb(m, 0) & 3 == 1 { 2 } else { 1 }
}

/// Whether `x` is 1 or `m` − 1, for an odd `m`.
pub(crate) fn is_plus_or_minus_one(x: &[u64], m: &[u64]) -> bool {
    let mut upper = 1..x.len().max(m.len());
    match limb(x, 0) {
        1 => upper.all(|i| limb(x, i) == 0),
        low => low == limb(m, 0) ^ 1 && upper.all(|i| limb(x, i) == limb(m, i)),
    }
}

/// The inverse of an odd word modulo 2^64. The seed has 5 good bits and each step doubles them.
#[inline(always)]
pub(crate) fn word_inverse(odd: u64) -> u64 {
    let mut inverse = odd.wrapping_mul(3) ^ 2;
    for _ in 0..4 {
        inverse = inverse.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(inverse)));
    }
    inverse
}

/// Sets `x` to a number below 2m that is congruent to 2^`exponent` ≥ m.
pub(crate) fn power_of_two(exponent: usize, m: &[u64], x: &mut Vec<u64>) {
    // With x < 2m before a shift, the quotient by m is below 2^61. The divisor is rounded up by
    // less than one part in 2^63, so the estimate falls short of the quotient by less than 2.
    const STEP: usize = 60;
    let bits = bit_len(m);
    let offset = bits.saturating_sub(64);
    let divisor = u128::from(word_at(m, offset)) + u128::from(offset > 0);
    x.clear();
    x.resize(bits.div_ceil(64) + 1, 0);
    x[(bits - 1) / 64] = 1 << ((bits - 1) % 64);
    let mut remaining = exponent + 1 - bits;
    while remaining > 0 {
        let shift = remaining.min(STEP);
        remaining -= shift;
        let mut spill = 0;
        for limb in x.iter_mut() {
            (*limb, spill) = (*limb << shift | spill, *limb >> (64 - shift));
        }
        let top = u128::from(word_at(x, offset + 64)) << 64 | u128::from(word_at(x, offset));
        let quotient = top / divisor;
        let mut borrow = 0;
        for (i, x_i) in x.iter_mut().enumerate() {
            let product = quotient * u128::from(limb(m, i)) + borrow;
            let wrapped;
            (*x_i, wrapped) = x_i.overflowing_sub(product as u64);
            borrow = (product >> 64) + u128::from(wrapped);
        }
        debug_assert!(spill == 0 && borrow == 0 && bit_len(x) <= bits + 1);
    }
}
