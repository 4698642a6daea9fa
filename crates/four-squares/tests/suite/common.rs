use four_squares::{BigInteger, Int, Kernel, Method, Reduction, Solver};
use num_bigint::BigInt;
use rand_chacha::{
    ChaCha8Rng,
    rand_core::{Rng, SeedableRng},
};
use std::fmt::Display;

/// The fastest backend of this build, for tests that need only one.
#[cfg(feature = "rug")]
pub(crate) type Z = Int<four_squares::backend::Rug>;
#[cfg(all(not(feature = "rug"), feature = "num-bigint"))]
pub(crate) type Z = Int<four_squares::backend::NumBigint>;
#[cfg(not(any(feature = "rug", feature = "num-bigint")))]
pub(crate) type Z = Int<four_squares::backend::Builtin>;

/// An array of the results of a generic function on each backend of this build.
macro_rules! on_each_backend {
    ($function:ident $arguments:tt) => {
        [
            $function::<four_squares::backend::Builtin> $arguments,
            #[cfg(feature = "rug")]
            $function::<four_squares::backend::Rug> $arguments,
            #[cfg(feature = "num-bigint")]
            $function::<four_squares::backend::NumBigint> $arguments,
            #[cfg(feature = "ibig")]
            $function::<four_squares::backend::Ibig> $arguments,
            #[cfg(feature = "dashu")]
            $function::<four_squares::backend::Dashu> $arguments,
        ]
    };
}
pub(crate) use on_each_backend;

#[track_caller]
pub(crate) fn int<B: BigInteger>(text: impl Display) -> Int<B> {
    four_squares::parse(&text.to_string()).unwrap()
}

#[track_caller]
pub(crate) fn z(text: impl Display) -> Z {
    int(text)
}

/// The same number in arithmetic that shares no code with the library's checks.
pub(crate) fn oracle(n: impl Display) -> BigInt {
    n.to_string().parse().unwrap()
}

pub(crate) fn sum_of_squares(terms: &[impl Display]) -> BigInt {
    terms.iter().map(|term| oracle(term).pow(2)).sum()
}

#[track_caller]
pub(crate) fn assert_represents(terms: &[impl Display], n: impl Display) {
    let values: Vec<BigInt> = terms.iter().map(oracle).collect();
    assert_eq!(sum_of_squares(terms), oracle(&n), "{values:?}");
    assert!(values.is_sorted() && values[0] >= BigInt::ZERO, "{n}: {values:?}");
}

pub(crate) fn rng(seed: u64) -> ChaCha8Rng {
    ChaCha8Rng::seed_from_u64(seed)
}

/// A number of exactly this many bits.
pub(crate) fn random<B: BigInteger>(rng: &mut ChaCha8Rng, bits: u64) -> Int<B> {
    let limbs: Vec<u64> = (0..bits.div_ceil(64)).map(|_| rng.next_u64()).collect();
    (Int::new(B::from_limbs(&limbs)) >> (64 * limbs.len() as u64 - bits + 1))
        + (Int::from(1) << (bits - 1))
}

pub(crate) fn kernels() -> impl Iterator<Item = Kernel> {
    [Kernel::Auto, Kernel::Backend, Kernel::Portable, Kernel::Avx2, Kernel::Ifma]
        .into_iter()
        .filter(|k| k.is_available())
}

pub(crate) const METHODS: [Method; 3] = [Method::Auto, Method::Hurwitz, Method::Quaternion];

/// Every way from a root to four squares. The two quadratic ones with full divisions come last.
pub(crate) fn reducers() -> [Solver; 5] {
    let with = |reduction| Solver::new().reduction(reduction);
    let quaternion = Solver::new().method(Method::Quaternion);
    [
        with(Reduction::Auto),
        with(Reduction::Lehmer),
        with(Reduction::HalfGcd),
        with(Reduction::Textbook),
        quaternion,
    ]
}

/// Every representation as k squares, ascending, in dictionary order.
pub(crate) fn brute_force(n: u64, k: usize) -> Vec<Vec<u64>> {
    fn extend(prefix: &mut Vec<u64>, rest: u64, left: u64, all: &mut Vec<Vec<u64>>) {
        if left == 0 {
            return all.extend((rest == 0).then(|| prefix.clone()));
        }
        for term in prefix.last().copied().unwrap_or(0)..=(rest / left).isqrt() {
            prefix.push(term);
            extend(prefix, rest - term * term, left - 1, all);
            prefix.pop();
        }
    }
    let mut all = Vec::new();
    extend(&mut Vec::new(), n, k as u64, &mut all);
    all
}

pub(crate) fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}
