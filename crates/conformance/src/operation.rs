//! One thing to compare, and how to run it safely.

use crate::operands::Operands;
use four_squares_core::{BigInteger, Builtin, Int, Kernel, Method, Reduction, Solver};
use std::{
    panic::{self, AssertUnwindSafe},
    time::{Duration, Instant},
};

/// Wrong arithmetic can keep a search from ending.
const PATIENCE: Duration = Duration::from_secs(60);

/// The options that must not change an operation's result.
#[derive(Clone, Copy)]
pub(crate) enum Vary {
    Nothing,
    Kernel,
    FastReduction,
    AnyReduction,
}

pub(crate) struct Operation<B> {
    pub(crate) name: &'static str,
    pub(crate) arity: usize,
    pub(crate) most_bits: u64,
    /// Moves arbitrary operands into the operation's domain.
    pub(crate) prepare: fn(Operands) -> Operands,
    pub(crate) vary: Vary,
    pub(crate) run: fn([B; 4], &Solver) -> String,
}

impl<B: BigInteger> Operation<B> {
    /// Each solver to try, with a description. The first has the default options.
    pub(crate) fn options(&self) -> Vec<(String, Solver)> {
        let deadline = Instant::now() + PATIENCE;
        let base = Solver::new().budget(1 << 16).cancel_when(move || Instant::now() > deadline);
        let kernel = |k: Kernel| (format!(" with the kernel {k:?}"), base.clone().kernel(k));
        let reduction =
            |r: Reduction| (format!(" with the reduction {r:?}"), base.clone().reduction(r));
        let mut all = vec![(String::new(), base.clone())];
        match self.vary {
            Vary::Nothing => {}
            Vary::Kernel => {
                let kernels =
                    [Kernel::Backend, Kernel::Portable, Kernel::Avx2, Kernel::Ifma].into_iter();
                all.extend(kernels.filter(|k| k.is_available()).map(kernel));
            }
            Vary::FastReduction => {
                all.extend([Reduction::Lehmer, Reduction::HalfGcd].map(reduction))
            }
            Vary::AnyReduction => {
                all.extend(
                    [Reduction::Lehmer, Reduction::HalfGcd, Reduction::Textbook].map(reduction),
                );
                all.push((" with quaternions".into(), base.clone().method(Method::Quaternion)));
            }
        }
        all
    }

    pub(crate) fn outcome(&self, operands: &Operands, solver: &Solver) -> String {
        let run =
            || (self.run)(operands.each_ref().map(|n| convert(&n.clone().into_inner())), solver);
        panic::catch_unwind(AssertUnwindSafe(run)).unwrap_or_else(|_| "a panic".into())
    }
}

fn convert<From: BigInteger, To: BigInteger>(n: &From) -> To {
    let mut copy = To::from_limbs(&n.to_limbs());
    if n.sign().is_lt() {
        copy.negate();
    }
    copy
}

/// In decimal, by way of the limbs, so that it does not rest on the backend's own printing.
pub(crate) fn show<B: BigInteger>(n: &B) -> String {
    let is_tidy = n.sign().is_eq() == n.to_limbs().is_empty();
    Int::<Builtin>::new(convert(n)).to_string() + if is_tidy { "" } else { " (a malformed zero)" }
}
