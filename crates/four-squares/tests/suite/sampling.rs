use crate::common::*;
use four_squares::{Error, Solver, rand_core::TryRng};
use std::{
    collections::BTreeMap,
    convert::Infallible,
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering::Relaxed},
    },
};

/// Every signed, ordered representation whose terms share no odd factor.
fn population(n: i64) -> BTreeMap<[i64; 4], u64> {
    let range = || -n.isqrt()..=n.isqrt();
    let all = range().flat_map(|a| {
        range().flat_map(move |b| range().flat_map(move |c| range().map(move |d| [a, b, c, d])))
    });
    all.filter(|terms| terms.iter().map(|term| term * term).sum::<i64>() == n)
        .filter(|terms| terms.iter().fold(0, |common, &term| gcd(common, term)).count_ones() == 1)
        .map(|terms| (terms, 0))
        .collect()
}

#[test]
fn samples_pass_a_chi_square_test() {
    const PER_CELL: u64 = 30;
    let rng = &mut rng(1);
    for n in [1, 2, 3, 4, 5, 8, 9, 10, 12, 15, 20, 25, 40, 45, 50, 65, 77, 125] {
        let mut cells = population(n);
        let sampler = Solver::new().sampler(&Z::from(n)).unwrap();
        for _ in 0..PER_CELL * cells.len() as u64 {
            let terms = sampler.sample(rng).unwrap().map(|term| term.to_string().parse().unwrap());
            *cells.get_mut(&terms).expect("a sample outside the population") += 1;
        }
        let chi_square = cells.values().map(|&seen| seen.abs_diff(PER_CELL).pow(2)).sum::<u64>()
            as f64
            / PER_CELL as f64;
        let freedom = cells.len() as f64 - 1.0;
        assert!(
            (chi_square - freedom).abs() < 4.0 * (2.0 * freedom).sqrt(),
            "{n}: {chi_square} on {freedom}"
        );
        assert!(cells.values().all(|&seen| seen > 0), "{n}");
    }
}

#[test]
fn large_samples_are_balanced_and_need_no_search() {
    let rng = &mut rng(2);
    for n in [z("10^300"), z("2^521-1"), z("5*13*17*29*3^300"), random(rng, 1000)] {
        let reports = Arc::new(AtomicU64::new(0));
        let counter = reports.clone();
        let sampler = Solver::new()
            .on_progress(move |_| _ = counter.fetch_add(1, Relaxed))
            .sampler(&n)
            .unwrap();
        let at_the_start = reports.load(Relaxed);
        for _ in 0..30 {
            let terms = sampler.sample(rng).unwrap();
            assert_eq!(sum_of_squares(&terms), oracle(&n));
            assert!(terms.iter().all(|term| term.bit_len() + 30 > n.bit_len() / 2));
        }
        assert_eq!(reports.load(Relaxed), at_the_start);
    }
}

#[test]
fn every_small_number_has_primitive_samples() {
    let rng = &mut rng(4);
    for n in 1..3000u32 {
        let terms = Solver::new().sampler(&n).unwrap().sample(rng).unwrap();
        assert_eq!(terms.into_iter().fold(0, gcd).count_ones(), 1, "{n}: {terms:?}");
    }
}

#[test]
fn the_extremes_of_machine_words() {
    let rng = &mut rng(3);
    assert_eq!(Solver::new().sampler(&0u8).unwrap().sample(rng), Ok([0; 4]));
    let terms = Solver::new().sampler(&u128::MAX).unwrap().sample(rng).unwrap();
    assert_eq!(sum_of_squares(&terms), u128::MAX.into());
}

#[test]
fn a_stuck_generator_is_an_error_and_not_a_hang() {
    struct Constant(u8);
    impl TryRng for Constant {
        type Error = Infallible;
        fn try_next_u32(&mut self) -> Result<u32, Infallible> {
            Ok(u32::from_le_bytes([self.0; 4]))
        }
        fn try_next_u64(&mut self) -> Result<u64, Infallible> {
            Ok(u64::from_le_bytes([self.0; 8]))
        }
        fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
            bytes.fill(self.0);
            Ok(())
        }
    }
    for byte in [0, 255] {
        assert_eq!(
            Solver::new().sampler(&23u8).unwrap().sample(&mut Constant(byte)),
            Err(Error::StuckGenerator)
        );
    }
}
