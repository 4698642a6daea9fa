//! The screen on eight moduli at once: one in each lane of an AVX-512 vector, in 52-bit digits.

mod square;

use crate::{HEADROOM_BITS, POLL_INTERVAL, Stopped, Verdict, limbs, portable};
use alloc::{vec, vec::Vec};
use core::arch::x86_64::{__m512i, _mm512_and_si512, _mm512_set1_epi64, _mm512_srlv_epi64};

cpufeatures::new!(cpu, "avx512f", "avx512ifma");

const LANES: usize = 8;
const DIGIT_BITS: usize = 52;
const DIGIT_MASK: u64 = (1 << DIGIT_BITS) - 1;

/// A column of x² + qm gathers under 4n half-products below 2^52, and a carry, and may then be
/// doubled. That fits a 64-bit lane while 8(n + 1) ≤ 2^12.
const MAX_DIGITS: usize = 511;

/// Proof that this CPU has AVX-512 IFMA.
#[derive(Clone, Copy, Debug)]
pub struct Ifma(());

impl Ifma {
    /// Moduli screened at once.
    pub const LANES: usize = LANES;

    /// The longest modulus that the lanes take.
    pub const MAX_BITS: u64 = (MAX_DIGITS * DIGIT_BITS - HEADROOM_BITS) as u64;

    /// Asks the CPU and the operating system.
    pub fn detect() -> Option<Self> {
        cpu::get().then_some(Self(()))
    }

    /// Applies [the screen](crate#the-screen) to each modulus. A group of eight goes to the
    /// portable kernel if one is too long for the lanes or they differ modulo 4.
    ///
    /// # Errors
    /// [`Stopped`] once `stop` returns `true`.
    pub fn screen(
        self,
        moduli: &[Vec<u64>],
        stop: &dyn Fn() -> bool,
    ) -> Result<Vec<Verdict>, Stopped> {
        let mut verdicts = Vec::with_capacity(moduli.len());
        for group in moduli.chunks(LANES) {
            let fits = |m: &Vec<u64>| {
                limbs::is_modulus(m)
                    && limbs::bit_len(m) as u64 <= Self::MAX_BITS
                    && limbs::exponent_shift(m) == limbs::exponent_shift(&group[0])
            };
            if !group.iter().all(fits) {
                for m in group {
                    verdicts.push(portable::screen(m, stop)?);
                }
                continue;
            }
            let [power, square] = self.power_and_square(group, stop)?;
            let mut x = Vec::new();
            for (lane, m) in group.iter().enumerate() {
                square.read(lane, &mut x);
                verdicts.push(limbs::is_plus_or_minus_one(&x, m).then(|| {
                    power.read(lane, &mut x);
                    x.clone()
                }));
            }
        }
        Ok(verdicts)
    }

    /// The screen's s and s², fully reduced, for one to eight moduli that fit the lanes.
    pub(crate) fn power_and_square(
        self,
        moduli: &[Vec<u64>],
        stop: &dyn Fn() -> bool,
    ) -> Result<[Digits; 2], Stopped> {
        // SAFETY: `self` exists only if `detect` found the features that `exponentiate` enables.
        unsafe { exponentiate(moduli, stop) }
    }
}

#[target_feature(enable = "avx512f,avx512ifma")]
fn exponentiate(moduli: &[Vec<u64>], stop: &dyn Fn() -> bool) -> Result<[Digits; 2], Stopped> {
    let bits = moduli.iter().map(|m| limbs::bit_len(m)).max().unwrap_or(0);
    let n = (bits + HEADROOM_BITS).div_ceil(DIGIT_BITS);
    debug_assert!(n <= MAX_DIGITS);
    let (mut m, mut x, mut inverse) = (Digits::zero(n), Digits::zero(n), [0; LANES]);
    let mut one = Vec::new();
    for (lane, modulus) in moduli.iter().enumerate() {
        limbs::power_of_two(n * DIGIT_BITS, modulus, &mut one);
        m.write(lane, modulus);
        x.write(lane, &one);
        inverse[lane] = limbs::word_inverse(modulus[0]).wrapping_neg();
    }
    let (inverse, zero) = (vector(inverse), vector([0; LANES]));
    let mut scratch = vec![zero; 2 * n];
    for i in (limbs::exponent_shift(&moduli[0])..bits).rev() {
        if i % POLL_INTERVAL == 0 && stop() {
            return Err(Stopped);
        }
        let position = _mm512_set1_epi64((i % DIGIT_BITS) as i64);
        let shifted = _mm512_srlv_epi64(m.0[i / DIGIT_BITS], position);
        let bit = _mm512_and_si512(shifted, _mm512_set1_epi64(1));
        square::square(&mut x.0, &m.0, inverse, bit, &mut scratch);
    }
    let mut x_squared = x.clone();
    square::square(&mut x_squared.0, &m.0, inverse, zero, &mut scratch);
    square::leave_montgomery_form(&mut x.0, &m.0, inverse, &mut scratch);
    square::leave_montgomery_form(&mut x_squared.0, &m.0, inverse, &mut scratch);
    Ok([x, x_squared])
}

/// Eight numbers side by side: vector i holds digit i of each.
#[derive(Clone)]
pub(crate) struct Digits(Vec<__m512i>);

impl Digits {
    fn zero(n: usize) -> Self {
        Self(vec![vector([0; LANES]); n])
    }

    fn write(&mut self, lane: usize, x: &[u64]) {
        for (vector, digit) in self.0.iter_mut().zip(limbs::digits(x, DIGIT_BITS)) {
            // SAFETY: as in `vector`; the vector is also aligned at least as strictly as the array.
            let lanes = unsafe { &mut *core::ptr::from_mut(vector).cast::<[u64; LANES]>() };
            lanes[lane] = digit;
        }
    }

    pub(crate) fn read(&self, lane: usize, x: &mut Vec<u64>) {
        // SAFETY: as in `vector`.
        let lanes = |&vector| unsafe { core::mem::transmute::<__m512i, [u64; LANES]>(vector) };
        limbs::from_digits(self.0.iter().map(|vector| lanes(vector)[lane]), DIGIT_BITS, x);
    }
}

fn vector(lanes: [u64; LANES]) -> __m512i {
    // SAFETY: both types are 64 bytes without padding, and every bit pattern is valid in each.
    unsafe { core::mem::transmute(lanes) }
}
