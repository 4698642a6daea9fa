//! Differential tests for a backend of `four-squares`.
//!
//! [`check`] runs every method of [`BigInteger`] and every public algorithm on your backend, with
//! each kernel and reduction, and compares the results with those of [`Builtin`]. Backends that
//! all agree with it agree with one another.
//!
//! ```
//! use four_squares_core::Builtin as MyBackend;
//!
//! if let Err(mismatch) = four_squares_conformance::check::<MyBackend>(1, 0..50) {
//!     panic!("{mismatch}");
//! }
//! ```

mod algorithms;
mod operands;
mod operation;
mod primitives;

use four_squares_core::{BigInteger, Builtin, Int};
use operands::Operands;
use operation::Operation;
use std::{fmt, ops::Range};

/// A case on which a backend and the reference differ, made as small as it would go.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Mismatch {
    /// The backend's name.
    pub backend: &'static str,
    /// The seed of the run.
    pub seed: u64,
    /// The case that failed. Checking `case..case + 1` with the same seed repeats it.
    pub case: u64,
    /// The operation, with its operands called a, b, c and d, and the options in force.
    pub operation: String,
    /// The operands in decimal.
    pub operands: Vec<String>,
    /// The reference's result.
    pub expected: String,
    /// The backend's result, or its panic.
    pub found: String,
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(
            f,
            "{} differs on {} (seed {}, case {})",
            self.backend, self.operation, self.seed, self.case
        )?;
        for (name, operand) in ('a'..).zip(&self.operands) {
            writeln!(f, "  {name} = {operand}")?;
        }
        write!(f, "  expected {}\n  found    {}", self.expected, self.found)
    }
}

impl std::error::Error for Mismatch {}

/// Checks the numbered `cases` that `seed` generates. They take the operations in turn, about fifty
/// in all, so a few thousand make a fair test.
///
/// # Errors
/// The first [`Mismatch`]. A panic in the backend is one, as is an algorithm that runs for a minute.
pub fn check<B: BigInteger>(seed: u64, cases: Range<u64>) -> Result<(), Box<Mismatch>> {
    let (tested, references) = (operations::<B>(), operations::<Builtin>());
    for case in cases {
        let index = (case % tested.len() as u64) as usize;
        let (operation, reference) = (&tested[index], &references[index]);
        let compare = |raw: &Operands| {
            let operands = (operation.prepare)(raw.clone());
            let expected = reference.outcome(&operands, &reference.options()[0].1);
            operation.options().into_iter().find_map(|(options, solver)| {
                let found = operation.outcome(&operands, &solver);
                (found != expected).then(|| Mismatch {
                    backend: B::NAME,
                    seed,
                    case,
                    operation: format!("{}{options}", operation.name),
                    operands: operands[..operation.arity].iter().map(Int::to_string).collect(),
                    expected: expected.clone(),
                    found,
                })
            })
        };
        let mut raw = operands::generate(seed, case, operation.most_bits);
        if let Some(mut mismatch) = compare(&raw) {
            let shrink =
                |raw: &Operands| operands::smaller(raw).find_map(|raw| Some((compare(&raw)?, raw)));
            while let Some(smaller) = shrink(&raw) {
                (mismatch, raw) = smaller;
            }
            return Err(Box::new(mismatch));
        }
    }
    Ok(())
}

fn operations<B: BigInteger>() -> Vec<Operation<B>> {
    primitives::all().into_iter().chain(algorithms::all()).collect()
}
