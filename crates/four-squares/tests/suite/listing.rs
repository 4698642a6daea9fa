use crate::common::*;
use four_squares::{Error, MAX_SQUARES, Solver};
use std::collections::BTreeSet;

fn sorted<T: Ord>(all: impl Iterator<Item = Result<T, Error>>) -> Vec<T> {
    let mut all: Vec<T> = all.map(Result::unwrap).collect();
    all.sort();
    all
}

#[track_caller]
fn check(n: u64, k: usize) {
    let mut expected = brute_force(n, k);
    assert_eq!(sorted(Solver::new().all(&n, k).unwrap()), expected, "{n}, {k}");
    expected.retain(|terms| terms[0] > 0);
    assert_eq!(sorted(Solver::new().all(&n, k).unwrap().nonzero()), expected, "{n}, {k}");
}

#[test]
fn listing_matches_brute_force() {
    for k in 1..=8 {
        (0..if k <= 4 { 1100 } else { 200 }).for_each(|n| check(n, k));
    }
    [(100_003, 4), (9634, 3), (5 * 5 * 5 * 13 * 13 * 17 * 18, 2), (130, 100)]
        .iter()
        .for_each(|&(n, k)| check(n, k));
}

#[test]
fn signed_listing_matches_the_count() {
    for (k, limit) in [(1, 200), (2, 1200), (3, 400), (4, 130), (5, 40), (6, 20), (9, 6)] {
        for n in 0..limit {
            let all = sorted(Solver::new().all(&n, k).unwrap().signed());
            assert!(
                all.iter()
                    .all(|terms| terms.iter().map(|term| term * term).sum::<i64>() == i64::from(n))
            );
            assert!(all.windows(2).all(|pair| pair[0] != pair[1]));
            assert_eq!(Solver::new().count(&n, k), Ok(all.len() as u32), "{n}, {k}");
        }
    }
}

#[test]
fn rests_that_are_factored_are_listed_completely() {
    // Rests above 2^26 are factored, and smaller ones are not.
    let n = 300_000_001u64;
    let all = sorted(Solver::new().all(&n, 3).unwrap());
    let by_hand = (0..=(n / 3).isqrt()).flat_map(|a| {
        (a..=((n - a * a) / 2).isqrt()).map(move |b| vec![a, b, (n - a * a - b * b).isqrt()])
    });
    assert_eq!(
        all,
        by_hand.filter(|terms| terms.iter().map(|t| t * t).sum::<u64>() == n).collect::<Vec<_>>()
    );
    assert_eq!(
        Solver::new().count(&n, 3),
        Ok(Solver::new().all(&n, 3).unwrap().signed().count() as u64)
    );
}

#[test]
fn the_first_results_for_large_numbers_are_distinct_and_right() {
    let rng = &mut rng(1);
    let primorial = z(
        "5*13*17*29*37*41*53*61*73*89*97*101*109*113*137*149*157*173*181*193*197*229*233*241*257",
    );
    let mut cases =
        vec![(primorial, 2), (z("3^162"), 3), (z("10^77"), 4), (z("2^256"), 5), (z("10^77"), 50)];
    cases.extend([3, 3, 4, 4].map(|k| ((random(rng, 254) << 2) + 1, k)));
    for (n, k) in cases {
        let first: BTreeSet<_> =
            Solver::new().all(&n, k).unwrap().take(8).map(Result::unwrap).collect();
        assert_eq!(first.len(), 8);
        first.iter().for_each(|terms| assert_represents(terms, &n));
    }
}

#[test]
fn large_numbers_with_few_representations_end() {
    let count = |n: &str, k| Solver::new().all(&z(n), k).unwrap().map(Result::unwrap).count();
    assert_eq!([count("2*4^100", 4), count("4^100", 4), count("14*4^100", 3)], [1, 2, 1]);
    assert_eq!([count("2^256-1", 3), count("2^222+1", 2), count("3", MAX_SQUARES)], [0, 512, 1]);
}

#[test]
fn counts_match_known_values_and_state_their_limits() {
    let solver = Solver::new();
    // r_8(n) = 16·σ_3(n) for odd n, and r_4(p) = 8(p + 1).
    assert_eq!(solver.count(&10_007u64, 8), Ok(16 * (1 + 10_007u64.pow(3))));
    assert_eq!(solver.count(&z("2^127-1"), 4), Ok(z("2^130")));
    assert_eq!(solver.count(&z("2^500*9"), 4), Ok(z(24 * 13)));
    assert_eq!(solver.count(&z("4^200*3"), 3), Ok(z(8)));
    assert_eq!(solver.count(&z(2), MAX_SQUARES), Ok(z("2*65536*65535")));
    assert_eq!(solver.count(&255u8, 4), Err(Error::Overflow));
    assert!(matches!(solver.count(&z("10^12+1"), 3), Err(Error::CountLimit { .. })));
    assert!(matches!(
        solver.count(&z("10^12+1"), 5),
        Err(Error::CountLimit { limit: 400_000, .. })
    ));
}
