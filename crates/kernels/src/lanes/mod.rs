//! The screen on several moduli at once, one in each lane of a vector.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod avx2;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod ifma;
#[cfg_attr(not(all(target_arch = "x86_64", target_feature = "sse2")), allow(dead_code))]
mod power;

use crate::{Stopped, Verdict, limbs, portable};
use alloc::vec::Vec;

/// A vector kernel. Holding one is proof that this CPU can run it.
#[derive(Clone, Copy, Debug)]
pub struct Lanes {
    width: usize,
    max_bits: usize,
    /// Needs the CPU features that were detected when this was made.
    run: Run,
}

type Run = unsafe fn(&[Vec<u64>], &dyn Fn() -> bool, Visit<'_>) -> Result<(), Stopped>;

/// Is given the screen's s and s², fully reduced, for each modulus in turn.
pub(crate) type Visit<'a> = &'a mut dyn FnMut(&[u64], &[u64]);

impl Lanes {
    /// Eight lanes of 52-bit digits, if this CPU has AVX-512 IFMA.
    pub fn ifma() -> Option<Self> {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        {
            cpufeatures::new!(cpu, "avx512f", "avx512ifma");
            if cpu::get() {
                return Some(power::kernel::<core::arch::x86_64::__m512i>());
            }
        }
        None
    }

    /// Four lanes of 27- to 29-bit digits, if this CPU has AVX2.
    pub fn avx2() -> Option<Self> {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        {
            cpufeatures::new!(cpu, "avx2");
            if cpu::get() {
                return Some(power::kernel::<core::arch::x86_64::__m256i>());
            }
        }
        None
    }

    /// How many moduli are screened at once.
    pub fn width(self) -> usize {
        self.width
    }

    /// The longest modulus that the lanes take.
    pub fn max_bits(self) -> u64 {
        self.max_bits as u64
    }

    /// Applies [the screen](crate#the-screen) to each modulus. A group goes to the portable kernel
    /// if one is too long for the lanes or they differ modulo 4.
    ///
    /// # Errors
    /// [`Stopped`] once `stop` returns `true`.
    pub fn screen(
        self,
        moduli: &[Vec<u64>],
        stop: &dyn Fn() -> bool,
    ) -> Result<Vec<Verdict>, Stopped> {
        let mut verdicts = Vec::with_capacity(moduli.len());
        for group in moduli.chunks(self.width) {
            let fits = |m: &Vec<u64>| {
                limbs::is_modulus(m)
                    && limbs::bit_len(m) <= self.max_bits
                    && limbs::exponent_shift(m) == limbs::exponent_shift(&group[0])
            };
            if group.iter().all(fits) {
                self.powers_and_squares(group, stop, &mut |power, square| {
                    let passes = limbs::is_plus_or_minus_one(square, &moduli[verdicts.len()]);
                    verdicts.push(passes.then(|| power.to_vec()));
                })?;
            } else {
                for m in group {
                    verdicts.push(portable::screen(m, stop)?);
                }
            }
        }
        Ok(verdicts)
    }

    /// For one group of moduli that fit the lanes.
    pub(crate) fn powers_and_squares(
        self,
        group: &[Vec<u64>],
        stop: &dyn Fn() -> bool,
        visit: Visit<'_>,
    ) -> Result<(), Stopped> {
        // SAFETY: a `Lanes` is made only after the features that its `run` needs were detected.
        unsafe { (self.run)(group, stop, visit) }
    }
}
