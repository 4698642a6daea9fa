//! The power in lanes, for any kind of vector.

use super::{Lanes, Visit};
use crate::{HEADROOM_BITS, POLL_INTERVAL, Stopped, limbs};
use alloc::{vec, vec::Vec};

/// Rows that one pass over a product adds. With four, the multiplier is busier than the memory.
pub(super) const ROWS: usize = 4;

/// One digit of each of several numbers. A number is a slice of these.
///
/// # Safety
/// The type must be a whole number of `u64` lanes and nothing else. Its methods may be called only
/// on a CPU that has their instructions.
pub(super) unsafe trait Vector: Copy {
    /// Each width of digit, widest first, with the most digits whose column sums still fit a lane.
    const WIDTHS: &[(usize, usize)];

    /// Replaces x by 2^b · x²/R, where b is bit `position` of `exponent`.
    unsafe fn square(ring: &mut Ring<Self>, x: &mut [Self], exponent: &Self, position: usize);

    /// Replaces x by x/R mod m. The result is at most m, and is not m because x is a unit.
    unsafe fn leave_montgomery_form(ring: &mut Ring<Self>, x: &mut [Self]);
}

pub(super) struct Ring<V> {
    pub(super) m: Vec<V>,
    /// −1/m modulo 2^`width`.
    pub(super) inverse: V,
    pub(super) width: usize,
    /// Room for a product, whose columns are left unnormalised.
    pub(super) t: Vec<V>,
}

pub(super) fn kernel<V: Vector>() -> Lanes {
    let (width, digits) = V::WIDTHS[V::WIDTHS.len() - 1];
    Lanes { width: size_of::<V>() / 8, max_bits: width * digits - HEADROOM_BITS, run: run::<V> }
}

fn lanes<V: Vector>(vector: &mut V) -> &mut [u64] {
    // SAFETY: by the trait's contract, the vector consists of exactly this many `u64`s.
    unsafe {
        core::slice::from_raw_parts_mut(core::ptr::from_mut(vector).cast(), size_of::<V>() / 8)
    }
}

/// # Safety
/// The CPU must have the instructions of `V`.
unsafe fn run<V: Vector>(
    moduli: &[Vec<u64>],
    stop: &dyn Fn() -> bool,
    visit: Visit<'_>,
) -> Result<(), Stopped> {
    let bits = moduli.iter().map(|m| limbs::bit_len(m)).max().unwrap_or(0);
    let fits = |&&(width, digits): &&(usize, usize)| bits + HEADROOM_BITS <= width * digits;
    let &(width, _) = V::WIDTHS.iter().find(fits).expect("the caller checks the length");
    let n = (bits + HEADROOM_BITS).div_ceil(width);
    // SAFETY: by the trait's contract, a vector is plain integers.
    let zero: V = unsafe { core::mem::zeroed() };
    let mut ring = Ring { m: vec![zero; n], inverse: zero, width, t: vec![zero; 2 * n] };
    let (mut x, mut buffers) = (vec![zero; n], [Vec::new(), Vec::new()]);
    for (lane, modulus) in moduli.iter().enumerate() {
        limbs::power_of_two(n * width, modulus, &mut buffers[0]);
        for (vectors, value) in [(&mut ring.m, modulus), (&mut x, &buffers[0])] {
            vectors
                .iter_mut()
                .zip(limbs::digits(value, width))
                .for_each(|(v, digit)| lanes(v)[lane] = digit);
        }
        lanes(&mut ring.inverse)[lane] = limbs::word_inverse(modulus[0]).wrapping_neg();
    }

    // The exponent is the modulus without its lowest bits.
    let lowest = limbs::exponent_shift(&moduli[0]);
    for i in (0..n).rev() {
        let digit = ring.m[i];
        for bit in (lowest.max(i * width)..bits.min((i + 1) * width)).rev() {
            if bit % POLL_INTERVAL == 0 && stop() {
                return Err(Stopped);
            }
            // SAFETY: the caller vouches for the CPU.
            unsafe { V::square(&mut ring, &mut x, &digit, bit - i * width) };
        }
    }
    let mut results = [x.clone(), x];
    // SAFETY: the caller vouches for the CPU.
    unsafe {
        V::square(&mut ring, &mut results[1], &zero, 0);
        results.iter_mut().for_each(|x| V::leave_montgomery_form(&mut ring, x));
    }
    for lane in 0..moduli.len() {
        for (vectors, value) in results.iter_mut().zip(&mut buffers) {
            limbs::from_digits(vectors.iter_mut().map(|v| lanes(v)[lane]), width, value);
        }
        visit(&buffers[0], &buffers[1]);
    }
    Ok(())
}
