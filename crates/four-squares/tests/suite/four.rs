use crate::common::*;
use four_squares::{BigInteger, Error, Method, Solver, four_squares};
use rand_chacha::rand_core::Rng;

#[track_caller]
fn check(n: &Z, methods: &[Method]) {
    for &method in methods {
        assert_represents(&Solver::new().method(method).four_squares(n).unwrap(), n);
    }
}

#[track_caller]
fn check_word(n: u128) {
    let terms = four_squares(&n).unwrap();
    assert_eq!(terms.iter().map(|term| term * term).sum::<u128>(), n);
    assert!(terms.is_sorted());
}

#[test]
fn every_number_up_to_a_million() {
    (0..=1_000_000).for_each(check_word);
}

#[test]
fn every_number_up_to_a_million_by_algorithm_1() {
    let solver = Solver::new().method(Method::Hurwitz);
    for n in 0..=1_000_000 {
        let [a, b, c, d] = solver.four_squares(&Z::from(n)).unwrap();
        assert_eq!(&a * &a + &b * &b + &c * &c + &d * &d, n);
    }
}

#[test]
fn words_of_every_size() {
    let rng = &mut rng(1);
    for shift in (0..128).cycle().take(100_000) {
        check_word((u128::from(rng.next_u64()) << 64 | u128::from(rng.next_u64())) >> shift);
    }
    (0..2000).for_each(|below| check_word(u128::MAX - below));
    (0..2000).for_each(|i| check_word(u128::from(u64::MAX).pow(2) - 1000 + i));
}

#[test]
fn around_powers_of_two() {
    for e in 4..=600 {
        for offset in -9..=9 {
            let methods = if e <= 140 { &METHODS[..] } else { &METHODS[..1] };
            check(&((Z::from(1) << e) + offset), methods);
        }
    }
}

#[test]
fn around_large_squares() {
    let rng = &mut rng(2);
    for bits in [20, 32, 63, 64, 65, 100, 128, 129, 300] {
        let root: Z = random(rng, bits);
        (-40..=300).for_each(|offset| check(&(&root * &root + offset), &METHODS[..1]));
        (-2..=2).for_each(|offset| check(&(&root * &root + offset), &METHODS));
    }
}

#[test]
fn a_square_plus_a_square_or_a_number_with_no_prime_form() {
    let rng = &mut rng(3);
    for _ in 0..100 {
        let (a, b): (Z, Z) = (random(rng, 300), random(rng, 140));
        for rest in [0, 1, 2, 3, 10, 34, 58, 214, 9634] {
            check(&(&a * &a + &b * &b + rest), &METHODS[..1]);
            check(&(&a * &a + rest), &METHODS[..1]);
        }
    }
}

#[test]
fn multiples_of_powers_of_four() {
    for k in [1, 2, 3, 6, 7, 14, 110] {
        (0..70).chain([500, 100_000]).for_each(|e| check(&(Z::from(k) << (2 * e)), &METHODS));
    }
}

#[test]
fn numbers_that_have_broken_other_programs() {
    let carmichael = [
        "561",
        "1105",
        "1729",
        "2465",
        "8911",
        "3215031751",
        "(6*1000051+1)*(12*1000051+1)*(18*1000051+1)",
    ];
    let others =
        ["9634", "805306368", "9999999999999999", "2^127-1", "2^128+1", "2^257-1", "(2^61-1)^2"];
    carmichael.iter().chain(&others).for_each(|n| check(&z(n), &METHODS));
    check(&z("10^1000"), &METHODS[..2]);
}

#[test]
fn answers_are_the_same_on_every_backend_and_kernel() {
    fn answers<B: BigInteger>() -> Vec<String> {
        let per_kernel = kernels().map(|kernel| {
            let rng = &mut rng(4);
            let cases = (100..1000).step_by(13).map(|bits| (bits, Method::Auto));
            let cases = cases.chain((1..300).step_by(11).map(|bits| (bits, Method::Hurwitz)));
            let solve = |(bits, method)| {
                Solver::new().kernel(kernel).method(method).four_squares(&random::<B>(rng, bits))
            };
            format!("{:?}", cases.map(solve).collect::<Result<Vec<_>, _>>().unwrap())
        });
        per_kernel.collect()
    }
    let all = on_each_backend!(answers()).concat();
    assert!(all.len() >= 3 && all.iter().all(|answers| *answers == all[0]));
}

#[test]
fn large_random_numbers() {
    let rng = &mut rng(5);
    for bits in [2048, 2048, 2049, 4096, 8192] {
        check(&random(rng, bits), &METHODS[..1]);
    }
}

#[test]
fn negative_numbers_are_refused_everywhere() {
    let (solver, n) = (Solver::new(), &z("-2^200"));
    let errors = [
        four_squares(&-1).err(),
        solver.four_squares(n).err(),
        solver.four_squares_from_root(n, [n, n]).err(),
        solver.two_squares_of_prime(n).err(),
        solver.fewest(n).err(),
        solver.count(n, 4).err(),
        solver.all(n, 4).err(),
        solver.sampler(n).err(),
    ];
    for error in errors.into_iter().chain((1..7).map(|k| solver.squares(n, k).err())) {
        assert_eq!(error, Some(Error::Negative));
    }
}
