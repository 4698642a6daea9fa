use crate::common::*;
use four_squares::{Error, MAX_SQUARES, Obstruction, Solver, three_squares, two_squares};
use rand_chacha::rand_core::Rng;

#[test]
fn existence_and_fewest_match_brute_force() {
    let solver = Solver::new();
    for n in 0..2500u64 {
        let exists = |k: usize| k >= 4 || !brute_force(n, k).is_empty();
        for k in 1..=6 {
            match solver.squares(&n, k) {
                Ok(terms) => {
                    assert_eq!(terms.len(), k);
                    assert_represents(&terms, n);
                }
                Err(error) => {
                    assert!(matches!(error, Error::NoRepresentation(_)) && !exists(k), "{n}, {k}")
                }
            }
        }
        let fewest = solver.fewest(&n).unwrap();
        assert_represents(&fewest.terms, n);
        assert_eq!((Some(fewest.terms.len()), fewest.proven), ((1..).find(|&k| exists(k)), true));
    }
}

#[test]
fn three_squares_follow_legendre() {
    let rng = &mut rng(1);
    let wide = (0..40_000)
        .map(|i| (u128::from(rng.next_u64()) << 64 | u128::from(rng.next_u64())) >> (i % 128));
    for n in (1..300_000).chain(wide).chain(u128::MAX - 100..=u128::MAX).filter(|&n| n > 0) {
        let a = n.trailing_zeros() / 2;
        match three_squares(&n) {
            Ok(terms) => assert_eq!(terms.iter().map(|term| term * term).sum::<u128>(), n),
            Err(Error::NoRepresentation(Obstruction::SevenModEight { power_of_four, .. })) => {
                assert_eq!(((n >> (2 * a)) % 8, power_of_four), (7, a.into()));
            }
            Err(error) => panic!("{n}: {error}"),
        }
    }
}

#[test]
fn three_squares_in_every_class_and_with_no_prime_form() {
    for n in [1, 2, 3, 10, 34, 58, 85, 130, 214, 226, 370, 526, 706, 730, 1414, 1906, 2986, 9634] {
        for n in [Z::from(n), Z::from(n) << 300] {
            assert_represents(&three_squares(&n).unwrap(), n);
        }
    }
    let rng = &mut rng(2);
    for bits in [125, 130, 200, 300, 600] {
        let root: Z = random(rng, bits / 2 + 3);
        let near_a_square = (0..64).map(|offset| &root * &root * 16 + offset);
        for n in (0..16).map(|class| (random::<_>(rng, bits) << 4) + class).chain(near_a_square) {
            let odd_part = oracle(&n) >> (oracle(&n).trailing_zeros().unwrap() / 2 * 2);
            match three_squares(&n) {
                Ok(terms) => assert_represents(&terms, n),
                Err(_) => assert_eq!(odd_part % 8, 7.into()),
            }
        }
    }
    assert_represents(&three_squares(&z("3^400")).unwrap(), z("3^400"));
    assert!(matches!(three_squares(&z("4^9*(2^1000000-1)")), Err(Error::NoRepresentation(_))));
}

#[test]
fn every_64_bit_number_is_settled() {
    let rng = &mut rng(3);
    for n in (0..2000).map(|_| rng.next_u64()).chain([u64::MAX, 4_294_967_279 * 4_294_967_291]) {
        match two_squares(&n) {
            Ok(terms) => assert_represents(&terms, n),
            Err(Error::NoRepresentation(Obstruction::OddPower { factor, .. })) => {
                let factor: u64 = factor.parse().unwrap();
                let exponent =
                    (1..).take_while(|&e| u128::from(n) % u128::from(factor).pow(e) == 0).count();
                assert!(factor % 4 == 3 && exponent % 2 == 1, "{n}: {factor}");
            }
            Err(error) => panic!("{n}: {error}"),
        }
    }
    for _ in 0..300 {
        let [a, b] = [(); 2].map(|()| u64::from(rng.next_u32() >> 1));
        assert_represents(&two_squares(&(a * a + b * b)).unwrap(), a * a + b * b);
    }
}

/// Both are prime and 1 modulo 4, and far beyond rho.
const HARD: [&str; 2] = ["2^255-19", "10^30+57"];

#[test]
fn the_three_outcomes_of_two_squares_are_kept_apart() {
    let [p, q] = HARD.map(z);
    let solver = Solver::new().budget(100_000);
    let found = [z("2^222+1"), z("5*(2^222+1)"), &p * 2, &p * &p * &p * 45, &p * &p * &q * &q * 13];
    for n in found {
        assert_represents(&two_squares(&n).unwrap(), n);
    }
    for n in [&p * &q * 21, &p * z("2^127-1"), &p * &q * 1_000_003 * 1_000_039] {
        assert!(matches!(two_squares(&n), Err(Error::NoRepresentation(_))), "{n}");
    }
    let n = &p * &q;
    assert_eq!(solver.two_squares(&n), Err(Error::CouldNotFactor));
    assert_eq!(solver.count(&n, 4), Err(Error::CouldNotFactor));
    assert_eq!(solver.all(&n, 2).unwrap().collect::<Vec<_>>(), [Err(Error::CouldNotFactor)]);
    let fewest = solver.fewest(&n).unwrap();
    assert_eq!((fewest.terms.len(), fewest.proven), (3, false));
}

#[test]
fn the_callers_factors_are_used_and_checked() {
    let [p, q] = HARD.map(z);
    let n = &p * &p * &p * &q * 10;
    let with = |factors: &[Z]| Solver::new().budget(0).factors(factors);
    for factors in
        [vec![p.clone()], vec![z(2), z(5), q.clone(), p.clone()], vec![&p * &q, n.clone()]]
    {
        assert_represents(&with(&factors).two_squares(&n).unwrap(), &n);
        assert_eq!(with(&factors).count(&n, 2), Ok(z(4 * 4 * 2 * 2)));
    }
    assert_eq!(with(std::slice::from_ref(&n)).two_squares(&n), Err(Error::CouldNotFactor));
    for bad in [0, 1, -5, 3, 4] {
        let result = with(&[p.clone(), z(bad)]).two_squares(&n);
        assert!(matches!(result, Err(Error::NotAFactor { index: 1, .. })), "{bad}");
    }
}

#[test]
fn the_number_of_squares_is_bounded() {
    for k in [0, MAX_SQUARES + 1, usize::MAX] {
        assert_eq!(Solver::new().squares(&5u8, k), Err(Error::SquaresOutOfRange));
        assert_eq!(Solver::new().count(&5u8, k), Err(Error::SquaresOutOfRange));
        assert_eq!(Solver::new().all(&5u8, k).err(), Some(Error::SquaresOutOfRange));
    }
    assert_eq!(Solver::new().squares(&5u8, MAX_SQUARES).unwrap().len(), MAX_SQUARES);
}
