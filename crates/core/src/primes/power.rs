//! Modular powers, and the choice of kernel.

use crate::{
    error::{Error, Result},
    integers::{BigInteger, Int, windowed_power},
    settings::{Kernel, Settings},
};
use alloc::vec::Vec;
use four_squares_kernels::{self as kernels, Lanes};

/// A backend's own power cannot be interrupted. Up to this size it takes the slowest backend
/// about a tenth of a second.
const UNINTERRUPTED_BITS: u64 = 4096;

/// base^exponent modulo an odd modulus above 1.
pub(crate) fn pow_mod<B: BigInteger>(
    base: &Int<B>,
    exponent: &Int<B>,
    modulus: &Int<B>,
    settings: &Settings,
) -> Result<Int<B>> {
    let base = base.modulo(modulus);
    if settings.cancel.is_some() && modulus.bit_len() > UNINTERRUPTED_BITS {
        return windowed_power(&base.0, &exponent.0, &modulus.0, || settings.poll()).map(Int);
    }
    settings.poll()?;
    Ok(Int(base.0.pow_mod(&exponent.0, &modulus.0)))
}

/// A kernel that this CPU can run. Each applies the screen that the kernels crate defines.
#[derive(Clone, Copy)]
pub(super) enum Screen {
    Backend,
    Portable,
    Lanes(Lanes),
}

impl Screen {
    /// For candidates of at most `bits` bits.
    pub(super) fn choose<B: BigInteger>(kernel: Kernel, bits: u64) -> Result<Self> {
        let lanes = match kernel {
            Kernel::Backend => return Ok(Self::Backend),
            Kernel::Portable => None,
            Kernel::Ifma => Some(Lanes::ifma().ok_or(Error::KernelUnavailable)?),
            Kernel::Avx2 => Some(Lanes::avx2().ok_or(Error::KernelUnavailable)?),
            Kernel::Auto => Lanes::ifma().or_else(Lanes::avx2),
        };
        Ok(match lanes {
            Some(lanes) if bits <= lanes.max_bits() => Self::Lanes(lanes),
            _ if kernel == Kernel::Auto && bits >= B::OWN_POWER_FROM_BITS => Self::Backend,
            _ => Self::Portable,
        })
    }

    /// How many candidates cost no more than one.
    pub(super) fn width(self) -> usize {
        if let Self::Lanes(lanes) = self { lanes.width() } else { 1 }
    }

    /// For each odd candidate m that looks prime, 2^((m − 1)/4) mod m, or 2^((m − 1)/2) if
    /// m ≡ 3 (mod 4). Our own kernels give up when `stop` says so.
    pub(super) fn apply<B: BigInteger>(
        self,
        candidates: &[Int<B>],
        stop: &dyn Fn() -> bool,
        settings: &Settings,
    ) -> Result<Vec<Option<Int<B>>>> {
        let lift = |verdict: kernels::Verdict| verdict.map(|limbs| Int::from_limbs(&limbs));
        match self {
            Self::Backend => candidates.iter().map(|m| screen_with_backend(m, settings)).collect(),
            Self::Portable => {
                candidates.iter().map(|m| Ok(lift(kernels::screen(&m.to_limbs(), stop)?))).collect()
            }
            Self::Lanes(lanes) => {
                let moduli: Vec<Vec<u64>> = candidates.iter().map(Int::to_limbs).collect();
                Ok(lanes.screen(&moduli, stop)?.into_iter().map(lift).collect())
            }
        }
    }
}

fn screen_with_backend<B: BigInteger>(m: &Int<B>, settings: &Settings) -> Result<Option<Int<B>>> {
    if *m == 1 {
        return Ok(None);
    }
    let exponent = m >> if m.low_word() % 4 == 1 { 2 } else { 1 };
    let power = pow_mod(&Int::from(2), &exponent, m, settings)?;
    Ok((power.square().centred(m).abs() == 1).then_some(power))
}
