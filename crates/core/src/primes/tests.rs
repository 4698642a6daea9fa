//! Primes against trial division, and against the published lists of pseudoprimes.

use super::{Factoring, perfect_power, primality, small};
use crate::{
    integers::{Builtin, Int},
    settings::Settings,
};
use std::{vec, vec::Vec};

type Z = Int<Builtin>;

fn is_prime(n: i64) -> bool {
    n > 1 && (2..=n.isqrt()).all(|d| n % d != 0)
}

#[test]
fn the_list_of_primes_goes_on_past_the_table() {
    let expected: Vec<u32> = (3..300_000).filter(|&n| is_prime(n.into())).collect();
    for count in [0, 1, 6541, 6542, expected.len()] {
        assert_eq!(small::odd_primes(count)[..], expected[..count]);
    }
}

#[test]
fn each_half_of_baillie_psw_is_fooled_by_its_known_pseudoprimes_only() {
    let settings = &Settings::new();
    let (mut strong, mut lucas) = (vec![], vec![]);
    for n in (3..20_000).step_by(2) {
        let z = &Z::from(n);
        assert_eq!(primality::is_prime(z, settings), Ok(is_prime(n)), "{n}");
        if !is_prime(n) {
            strong.extend(primality::is_strong_probable_prime(z, settings).unwrap().then_some(n));
            lucas.extend(
                primality::is_strong_lucas_probable_prime(z, settings).unwrap().then_some(n),
            );
        }
    }
    assert_eq!(strong, [2047, 3277, 4033, 4681, 8321, 15841]);
    assert_eq!(lucas, [5459, 5777, 10877, 16109, 18971]);
    // Squares of the Wieferich primes, and a strong pseudoprime to every base up to 23.
    for n in [1093 * 1093, 3511 * 3511, 3_825_123_056_546_413_051] {
        assert_eq!(primality::is_prime(&Z::from(n), settings), Ok(false));
    }
}

#[test]
fn roots_are_exact_on_both_sides_of_a_power() {
    for k in [3, 5, 7, 31, 101] {
        for root in [Z::from(2), Z::from(1031), Z::from(65_535), Z::from(3).pow(90)] {
            let power = root.pow(k);
            assert_eq!(perfect_power::nth_root(&power, k), root);
            assert_eq!(perfect_power::nth_root(&(&power + 1), k), root);
            assert_eq!(perfect_power::nth_root(&(power - 1), k), root - 1);
        }
    }
}

#[test]
fn factoring_recovers_planted_factors() {
    let m61 = (1 << 61) - 1;
    let cases: [&[(i64, u64)]; 7] = [
        &[(3, 1000), (1021, 3)],
        &[(1031, 1), (1033, 1)],
        &[(1031, 5), (1033, 2), (1039, 1)],
        &[(m61, 15)],
        &[(65_537, 7), (1_000_003, 3), (m61, 2)],
        &[(4_294_967_279, 1), (4_294_967_291, 1)],
        &[(1_000_000_007, 1), (1_000_000_009, 1), (m61, 1)],
    ];
    let settings = &Settings::new();
    for planted in cases {
        let n = planted.iter().fold(Z::from(8), |n, &(p, e)| n * Z::from(p).pow(e));
        let mut factoring = Factoring::for_caller(&n, settings).unwrap();
        factoring.complete(settings).unwrap();
        let mut found: Vec<_> =
            factoring.primes.iter().map(|p| (p.base.low_word() as i64, p.exponent)).collect();
        found.sort();
        assert_eq!((factoring.twos, &found[..]), (3, planted));
    }
}

#[test]
fn the_word_sieve_agrees_with_trial_division() {
    for n in (0..500).flat_map(|i| [1_000_000 + i, (1 << 70) + i, u128::MAX - i]) {
        let first = n.isqrt() as u64 - n as u64 % 100;
        let is_rough = |j: u64| {
            super::WORD_PRIMES
                .iter()
                .all(|&p| (n - u128::from(first - j).pow(2)) % u128::from(p) != 0)
        };
        assert_eq!(
            super::word_survivors(n, first),
            (0..64).map(|j| u64::from(is_rough(j)) << j).sum::<u64>()
        );
    }
}
