//! The caller's choices, as the algorithms see them.

use crate::error::{Error, Result};
use alloc::{sync::Arc, vec::Vec};
use core::fmt;
use four_squares_kernels::Lanes;

/// How four squares are found.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The fastest: peel off two squares, then split a prime with a quarter of the bits.
    #[default]
    Auto,
    /// Wang and Deng's Algorithm 1: find a root, then expand a Hurwitz continued fraction.
    Hurwitz,
    /// The same root, then a greatest common right divisor among the Hurwitz quaternions.
    Quaternion,
}

/// What computes the modular powers of a prime search. It never changes an answer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kernel {
    /// The fastest for the size and the CPU.
    #[default]
    Auto,
    /// The backend's own modular power.
    Backend,
    /// Montgomery squarings in plain 64-bit arithmetic.
    Portable,
    /// Eight candidates at once with AVX-512 IFMA. Candidates of more than 26,568 bits go to the
    /// portable kernel.
    Ifma,
    /// Four candidates at once with AVX2. Candidates of more than 13,793 bits go to the portable
    /// kernel.
    Avx2,
}

impl Kernel {
    /// Whether this CPU can run the kernel.
    ///
    /// ```
    /// # use four_squares_core::Kernel;
    /// assert!(Kernel::Portable.is_available());
    /// ```
    pub fn is_available(self) -> bool {
        match self {
            Self::Ifma => Lanes::ifma().is_some(),
            Self::Avx2 => Lanes::avx2().is_some(),
            Self::Auto | Self::Backend | Self::Portable => true,
        }
    }
}

/// How a continued fraction is run down to its answer. It never changes an answer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reduction {
    /// The fastest for the size.
    #[default]
    Auto,
    /// One full-size division for each partial quotient, as in the paper.
    Textbook,
    /// Many steps at a time, on the leading words. Quadratic.
    Lehmer,
    /// Recursion on the leading half. Subquadratic if the backend's multiplication is.
    HalfGcd,
}

/// How far a prime search has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// Candidates tested so far. A call that needs several primes starts again from 0 for each.
    pub tried: u64,
    /// Candidates that such a search tests on average. A third of all searches need more.
    pub expected: u64,
}

#[derive(Clone)]
pub(crate) struct Settings {
    pub(crate) method: Method,
    pub(crate) kernel: Kernel,
    pub(crate) reduction: Reduction,
    pub(crate) budget: u64,
    /// As limbs, so that settings belong to no backend.
    pub(crate) factors: Vec<Vec<u64>>,
    #[cfg(feature = "rayon")]
    pub(crate) parallel: bool,
    pub(crate) cancel: Option<Arc<dyn Fn() -> bool + Send + Sync>>,
    pub(crate) progress: Option<Arc<dyn Fn(Progress) + Send + Sync>>,
}

impl Settings {
    /// About 300 times what rho needs, on average, for the hardest numbers below 2^64, and less
    /// than a second's work at any size.
    const DEFAULT_BUDGET: u64 = 1 << 25;

    pub(crate) const fn new() -> Self {
        Self {
            method: Method::Auto,
            kernel: Kernel::Auto,
            reduction: Reduction::Auto,
            budget: Self::DEFAULT_BUDGET,
            factors: Vec::new(),
            #[cfg(feature = "rayon")]
            parallel: false,
            cancel: None,
            progress: None,
        }
    }

    pub(crate) fn is_cancelled(&self) -> bool {
        self.cancel.as_ref().is_some_and(|cancel| cancel())
    }

    /// Called from every loop that can run for long.
    pub(crate) fn poll(&self) -> Result<()> {
        if self.is_cancelled() { Err(Error::Cancelled) } else { Ok(()) }
    }

    pub(crate) fn report(&self, progress: Progress) {
        if let Some(watch) = &self.progress {
            watch(progress);
        }
    }
}

impl fmt::Debug for Settings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Settings")
            .field("method", &self.method)
            .field("kernel", &self.kernel)
            .field("reduction", &self.reduction)
            .field("budget", &self.budget)
            .finish_non_exhaustive()
    }
}
