//! Stands in for the IFMA kernel on targets that cannot have it.

use crate::{Stopped, Verdict};
use alloc::vec::Vec;

/// Proof that this CPU has AVX-512 IFMA. On this target there is none.
#[derive(Clone, Copy, Debug)]
pub struct Ifma(core::convert::Infallible);

impl Ifma {
    /// Moduli screened at once.
    pub const LANES: usize = 8;

    /// The longest modulus that the lanes take.
    pub const MAX_BITS: u64 = 0;

    /// Always `None` on this target.
    pub fn detect() -> Option<Self> {
        None
    }

    /// Cannot be called on this target.
    pub fn screen(self, _: &[Vec<u64>], _: &dyn Fn() -> bool) -> Result<Vec<Verdict>, Stopped> {
        match self.0 {}
    }
}
