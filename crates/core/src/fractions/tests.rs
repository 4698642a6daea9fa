//! The fast reductions against the textbook, on inputs built from chosen partial quotients.

use super::{Pair, half_gcd, lehmer, shortest_vector, textbook};
use crate::{
    integers::{Builtin, Int},
    rings::Gaussian,
    settings::Settings,
};
use rand_chacha::ChaCha8Rng;
use rand_core::{Rng, SeedableRng};
use std::vec::Vec;

type G = Gaussian<Builtin>;

fn random(rng: &mut ChaCha8Rng, bits: u64, real: bool) -> G {
    let mut part = || {
        let limbs: Vec<u64> = (0..=bits / 64).map(|_| rng.next_u64()).collect();
        (Int::from_limbs(&limbs) >> (63 - bits % 64)) - (Int::one() << bits)
    };
    G::new(part(), if real { Int::zero() } else { part() })
}

/// A pair whose expansion has mostly small quotients, some of every awkward size, and ties.
fn awkward_pair(rng: &mut ChaCha8Rng, case: u32) -> Pair<Builtin> {
    let real = case.is_multiple_of(3);
    let gcd = random(rng, [0, 3, 200][case as usize / 3 % 3], real);
    // Ending on a quotient of 2 or 1 + i makes the step before it an exact tie.
    let last = G::new(Int::from(if real { 2 } else { 1 }), Int::from(i64::from(!real)));
    let mut pair = [&gcd * &last, gcd];
    for _ in 0..rng.next_u32() % 150 {
        let sizes = [19, 20, 21, 57, 58, 59, 63, 64, 126, 300];
        let bits = *sizes.get(rng.next_u32() as usize % [12, 300][case as usize % 2]).unwrap_or(&2);
        let [a, b] = &mut pair;
        b.add_mul(&random(rng, bits, real), a);
        pair.swap(0, 1);
    }
    if case.is_multiple_of(5) {
        pair.swap(0, 1);
    }
    pair
}

#[test]
fn every_variant_is_unimodular_and_reaches_its_stop() {
    let (rng, settings) = (&mut ChaCha8Rng::seed_from_u64(1), &Settings::new());
    for case in 0..400 {
        let pair = awkward_pair(rng, case);
        let stop = if case % 4 < 2 { 0 } else { rng.next_u64() % (1 + pair[0].bit_len()) };
        let mut gcds = Vec::new();
        for variant in 0..4 {
            let mut columns = [pair.clone(), [G::one(), G::zero()], [G::zero(), G::one()]];
            match variant {
                0 => textbook::reduce(&mut columns, stop, settings),
                1 => lehmer::reduce(&mut columns, stop, settings),
                2 => half_gcd::reduce(&mut columns, stop, 64, settings),
                _ => half_gcd::reduce(&mut columns, stop, 200, settings),
            }
            .unwrap();
            let [result, left, right] = columns;
            assert!(result[1].bit_len() <= stop, "case {case}, variant {variant}");
            assert!((&left[0] * &right[1] - &(&left[1] * &right[0])).norm() == 1);
            for row in 0..2 {
                assert!(&left[row] * &pair[0] + &(&right[row] * &pair[1]) == result[row]);
            }
            gcds.push(result[0].clone().into_first_quadrant());
        }
        assert!(stop > 0 || gcds.iter().all(|gcd| *gcd == gcds[0]), "case {case}");
    }
}

#[test]
fn the_exact_finish_works_from_an_unreduced_basis() {
    let settings = &Settings::new();
    for w in 1..60i64 {
        let pairs = (0..w * w).map(|i| (i / w, i % w));
        for (x, y) in pairs.filter(|(x, y)| (x * x + y * y + 1) % w == 0) {
            let columns = [[G::real(w.into()), G::new(x.into(), y.into())], [G::zero(), G::one()]];
            let [s, q] = shortest_vector(columns, &Int::one(), &Int::zero(), settings).unwrap();
            assert_eq!(s.norm() + q.norm(), w);
        }
    }
}
