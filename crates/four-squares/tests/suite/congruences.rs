use crate::common::*;
use four_squares::{Error, Solver};
use num_bigint::BigInt;

#[track_caller]
fn check(w: &Z, d: &Z, k: &Z) {
    let [x, y] =
        Solver::new().solve_congruence(w, d, k).unwrap_or_else(|e| panic!("{w} {d} {k}: {e}"));
    assert!([&x, &y].iter().all(|&part| *part >= 0 && part < w));
    assert_eq!(
        (oracle(x).pow(2) + oracle(d) * oracle(y).pow(2) - oracle(k)) % oracle(w),
        BigInt::ZERO
    );
}

#[test]
fn step_1_on_every_small_modulus() {
    for w in 1..20_000u64 {
        match Solver::new().root(&w) {
            Ok([x, y]) => assert!(x < w && y < w && (x * x + y * y + 1) % w == 0, "{w}"),
            Err(error) => assert_eq!((w % 4, error), (0, Error::ModulusDivisibleByFour)),
        }
    }
}

#[test]
fn a_prime_needs_no_search() {
    let solver = Solver::new().on_progress(|_| panic!("a search was started"));
    for (p, one_mod_four) in
        [("2^521-1", false), ("2^255-19", true), ("2^64-2^32+1", true), ("7", false)]
    {
        assert_eq!(solver.root(&z(p)).unwrap()[1] == 0, one_mod_four);
    }
}

#[test]
fn composites_that_pass_trial_division_fall_through_to_the_search() {
    for w in
        ["(2^61-1)*(2^89-1)", "(2^61-1)^2", "(2^61-1)^3", "2^67-1", "2^128+1", "1000003*1000033"]
    {
        check(&z(w), &z(1), &z(-1));
    }
}

#[test]
fn hermite_splits_exactly_the_right_primes() {
    for n in 0..5000u64 {
        let is_prime = n > 1 && (2..=n.isqrt()).all(|d| n % d != 0);
        match Solver::new().two_squares_of_prime(&n) {
            Ok(terms) => assert_represents(&terms, n),
            Err(error) => {
                assert!(error == Error::NotASplitPrime && (!is_prime || n % 4 == 3), "{n}")
            }
        }
    }
    let p = z("2^255-19");
    assert_represents(&Solver::new().two_squares_of_prime(&p).unwrap(), p);
}

#[test]
fn pollard_schnorr_on_every_small_case() {
    for w in (1..64).step_by(2) {
        for (d, k) in (0..w * w).map(|i| (i / w - 9, i % w)) {
            if gcd(d * k, w) == 1 {
                check(&w.into(), &d.into(), &k.into());
            } else {
                assert_eq!(Solver::new().solve_congruence(&w, &d, &k), Err(Error::NotCoprime));
            }
        }
    }
}

#[test]
fn pollard_schnorr_on_large_moduli_of_every_shape() {
    let rng = &mut rng(1);
    for w in [
        "(2^127-1)*(2^107-1)",
        "3^200",
        "(2^61-1)^4",
        "1031^5*1033^2*1039",
        "3*5^3*7*11*13*(2^521-1)",
    ] {
        let w = &z(w);
        for d in ["1", "-1", "2", "-2", "4", "-16", "17", "-19", "2^77", "-23^50"] {
            check(w, &z(d), &z("-29^41"));
        }
    }
    // Primes just beyond trial division are met, and split off, in the middle of a descent.
    for w in [z("1031*1033*1039*1049*1051*1061"), z("1031^2*1033^3*1039")] {
        for _ in 0..1000 {
            let (d, k): (Z, Z) = (random(rng, 60), random(rng, 60));
            if oracle(&d * &k).modinv(&oracle(&w)).is_some() {
                check(&w, &d, &k);
            }
        }
    }
}

#[test]
fn a_bad_modulus_is_named() {
    let solve = |w| Solver::new().solve_congruence(&w, &1, &1);
    assert_eq!(
        [0, -7].map(solve),
        [Err(Error::ModulusNotPositive), Err(Error::ModulusNotPositive)]
    );
    assert_eq!(solve(10), Err(Error::EvenModulus));
}
