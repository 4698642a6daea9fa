//! Watching, cancelling, and threads.

use crate::common::*;
use four_squares::{Error, Kernel, Method, Solver};
use std::sync::{
    Arc, Mutex,
    atomic::{AtomicU64, Ordering::Relaxed},
};

/// Counting polls makes the moment of cancellation independent of the machine's speed.
fn cancelled_after(polls: u64) -> Solver {
    let count = AtomicU64::new(0);
    Solver::new().cancel_when(move || count.fetch_add(1, Relaxed) >= polls)
}

#[test]
fn a_huge_power_is_interrupted_on_every_kernel() {
    for kernel in kernels() {
        let solver =
            cancelled_after(120).kernel(kernel).on_progress(|_| panic!("a power was finished"));
        assert_eq!(solver.four_squares(&z("7^15001")), Err(Error::Cancelled), "{kernel:?}");
    }
    let prime = z("2^44497-1");
    assert_eq!(
        cancelled_after(2000).method(Method::Hurwitz).four_squares(&prime),
        Err(Error::Cancelled)
    );
}

#[test]
fn every_long_operation_can_be_cancelled() {
    let (hard, solver) = (z("(2^255-19)*(10^30+57)"), || cancelled_after(20).budget(u64::MAX));
    let (a, b) = (z("7^9000"), z("11^7000"));
    let errors = [
        solver().two_squares(&hard).err(),
        solver().fewest(&hard).err(),
        solver().count(&hard, 4).err(),
        solver().count(&z("10^10+1"), 3).err(),
        solver().count(&z("10^5"), 7).err(),
        solver().all(&hard, 3).unwrap().find_map(Result::err),
        solver().all(&z(30), 40).unwrap().signed().find_map(Result::err),
        solver().gaussian_gcd([&a, &b], [&b, &z(1)]).err(),
        solver().expand_fraction([&a, &b], [&b, &z(1)]).unwrap().find_map(Result::err),
        solver().solve_congruence(&a, &b, &z(2)).err(),
    ];
    assert_eq!(errors, [const { Some(Error::Cancelled) }; 10]);
}

#[test]
fn the_interruptible_power_gives_the_same_root() {
    let prime = z("2^4253-1");
    assert_eq!(
        cancelled_after(u64::MAX).root(&prime).unwrap(),
        Solver::new().root(&prime).unwrap()
    );
}

#[test]
fn the_expected_number_of_candidates_is_near_the_mean() {
    let last = Arc::new(Mutex::new(None));
    let slot = last.clone();
    let solver = Solver::new()
        .kernel(Kernel::Portable)
        .on_progress(move |p| *slot.lock().unwrap() = Some(p));
    let (rng, mut tried, mut expected) = (&mut rng(1), 0, 0);
    for _ in 0..400 {
        solver.four_squares::<Z, _>(&random(rng, 1024)).unwrap();
        let progress = last.lock().unwrap().take().unwrap();
        (tried, expected) = (tried + progress.tried, expected + progress.expected);
    }
    assert!(tried.abs_diff(expected) < expected / 4, "{tried} tried, {expected} expected");
}

#[test]
fn a_forced_kernel_runs_or_says_that_it_cannot() {
    for kernel in [Kernel::Ifma, Kernel::Avx2] {
        let result = Solver::new().kernel(kernel).four_squares(&z("7^301"));
        assert_eq!(result.err(), (!kernel.is_available()).then_some(Error::KernelUnavailable));
    }
}

#[cfg(feature = "rayon")]
#[test]
fn threads_do_not_change_the_answers() {
    let rng = &mut rng(2);
    let inputs: Vec<Z> =
        (0..1500).map(|i| random(rng, if i % 100 == 0 { 3000 } else { 1 + i % 400 })).collect();
    for kernel in [Kernel::Auto, Kernel::Portable] {
        let solver = Solver::new().kernel(kernel);
        let expected: Vec<_> = inputs.iter().map(|n| solver.four_squares(n)).collect();
        let solver = solver.parallel(true);
        for threads in [2, 5] {
            rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(|| {
                assert!(inputs.iter().map(|n| solver.four_squares(n)).eq(expected.iter().cloned()));
                assert!(
                    four_squares::batch(&inputs, |n| solver.four_squares(n))
                        .eq(expected.iter().cloned())
                );
                assert_eq!(
                    cancelled_after(40).parallel(true).four_squares(&z("7^15001")),
                    Err(Error::Cancelled)
                );
            });
        }
    }
}
