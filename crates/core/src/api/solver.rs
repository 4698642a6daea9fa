//! The solver and its options. Its operations are in the files beside this one.

use super::boundary::import;
use crate::{
    integers::{BigInteger, Number},
    settings::{Kernel, Method, Progress, Reduction, Settings},
};
use alloc::{sync::Arc, vec::Vec};

/// Every operation of the crate, with a set of options.
///
/// A solver holds no state between calls, works for any integer type, and can be shared between
/// threads. Besides the errors that each operation names, any of them can return
/// [`Cancelled`](crate::Error::Cancelled) or [`KernelUnavailable`](crate::Error::KernelUnavailable)
/// if the options call for it.
///
/// ```
/// use four_squares_core::{Method, Solver};
///
/// let solver = Solver::new().method(Method::Hurwitz);
/// assert_eq!(solver.four_squares(&15u32)?, [1, 1, 2, 3]);
/// assert_eq!(solver.count(&15u32, 4)?, 192);
/// # Ok::<(), four_squares_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Solver {
    pub(super) settings: Settings,
}

impl Default for Solver {
    fn default() -> Self {
        Self::new()
    }
}

impl Solver {
    /// The fastest choices, on one thread.
    #[inline]
    pub const fn new() -> Self {
        Self { settings: Settings::new() }
    }

    /// Sets how four squares are found.
    #[must_use]
    pub fn method(mut self, method: Method) -> Self {
        self.settings.method = method;
        self
    }

    /// Forces a kernel for prime searches. Inputs that fit a `u128` have arithmetic of their own.
    #[must_use]
    pub fn kernel(mut self, kernel: Kernel) -> Self {
        self.settings.kernel = kernel;
        self
    }

    /// Forces a variant of the continued fraction.
    #[must_use]
    pub fn reduction(mut self, reduction: Reduction) -> Self {
        self.settings.reduction = reduction;
        self
    }

    /// Limits the work of Pollard's rho in one factorisation.
    ///
    /// A step on a number of L 64-bit words costs L², and finding a prime p takes about 2√p steps.
    /// The default, 2^25, is about a second's work at most. Trial division, perfect powers and the
    /// test for primality are not charged to it, and on huge numbers they take longer than that.
    #[must_use]
    pub fn budget(mut self, budget: u64) -> Self {
        self.settings.budget = budget;
        self
    }

    /// Supplies known factors, for the operations that factor their input.
    ///
    /// They need not be prime or complete. Each is checked when it is used, and one that does not
    /// divide the input is [`NotAFactor`](crate::Error::NotAFactor).
    ///
    /// ```
    /// # use four_squares_core::{Error, Solver};
    /// let (p, q) = (1_000_000_009u64, 1_000_000_021u64);
    /// let solver = Solver::new().budget(0);
    /// assert_eq!(solver.count(&(p * q), 2), Err(Error::CouldNotFactor));
    /// assert_eq!(solver.factors(&[p]).count(&(p * q), 2), Ok(16));
    /// ```
    #[must_use]
    pub fn factors<N: Number<B>, B: BigInteger>(mut self, factors: &[N]) -> Self {
        // A negative factor is stored as zero, which is refused in the same way.
        let limbs = |factor: &N| match import(factor) {
            factor if factor.is_negative() => Vec::new(),
            factor => factor.to_limbs(),
        };
        self.settings.factors = factors.iter().map(limbs).collect();
        self
    }

    /// Lets a search for a large prime use every thread of the current rayon pool. The answers
    /// stay the same. For many inputs, [`batch`](crate::batch) is more efficient.
    #[cfg(feature = "rayon")]
    #[must_use]
    pub fn parallel(mut self, parallel: bool) -> Self {
        self.settings.parallel = parallel;
        self
    }

    /// Calls `watch` after each test of a candidate, or group of them, in a prime search.
    ///
    /// ```
    /// # use four_squares_core::{Builtin, Int, Solver, parse};
    /// use std::sync::mpsc;
    ///
    /// let (sender, reports) = mpsc::channel();
    /// let solver = Solver::new().on_progress(move |progress| sender.send(progress).unwrap());
    /// let n: Int<Builtin> = parse("10^200 + 7^200")?;
    /// solver.four_squares(&n)?;
    /// assert!(reports.recv().unwrap().tried > 0);
    /// # Ok::<(), four_squares_core::Error>(())
    /// ```
    #[must_use]
    pub fn on_progress(mut self, watch: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        self.settings.progress = Some(Arc::new(watch));
        self
    }

    /// Gives up with [`Cancelled`](crate::Error::Cancelled) once `cancel` returns `true`.
    ///
    /// It is called often, even inside a modular power, so it should be as cheap as reading a flag
    /// or a clock. A single product, quotient or square root in the backend is not interrupted.
    /// Above 4,096 bits an interruptible power replaces the backend's, and is a little slower.
    ///
    /// ```
    /// # use four_squares_core::{Builtin, Error, Int, Solver, parse};
    /// use std::time::{Duration, Instant};
    ///
    /// let deadline = Instant::now() + Duration::from_millis(10);
    /// let solver = Solver::new().cancel_when(move || Instant::now() > deadline);
    /// let n: Int<Builtin> = parse("7^100001")?;
    /// assert_eq!(solver.four_squares(&n), Err(Error::Cancelled));
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn cancel_when(mut self, cancel: impl Fn() -> bool + Send + Sync + 'static) -> Self {
        self.settings.cancel = Some(Arc::new(cancel));
        self
    }
}
