//! The kernels against num-bigint, and so against each other.

extern crate std;

use crate::{Lanes, Sieve, Stopped, portable, screen};
use num_bigint::BigUint;
use rand_chacha::ChaCha8Rng;
use rand_core::{Rng, SeedableRng};
use std::{io::Write, vec, vec::Vec};

fn number(limbs: &[u64]) -> BigUint {
    BigUint::from_bytes_le(&limbs.iter().flat_map(|limb| limb.to_le_bytes()).collect::<Vec<_>>())
}

fn random(rng: &mut ChaCha8Rng, bits: usize) -> BigUint {
    let limbs: Vec<u64> = (0..bits.div_ceil(64)).map(|_| rng.next_u64()).collect();
    number(&limbs) >> (64 * limbs.len() - bits)
}

/// Eight moduli of at most `bits` bits, all `class` modulo 4: the extremes, short ones and random.
fn moduli(rng: &mut ChaCha8Rng, bits: usize, class: u32) -> Vec<Vec<u64>> {
    let top = BigUint::from(1u32) << (bits - 1);
    let mut all = vec![&top * 2u32 - 1u32, top.clone(), 4u32.into(), random(rng, bits / 2) + 4u32];
    all.extend((0..4).map(|_| random(rng, bits) | &top));
    all.iter().map(|m| ((m >> 2u32 << 2u32) + class).to_u64_digits()).collect()
}

fn expected(modulus: &[u64]) -> [BigUint; 2] {
    let m = number(modulus);
    let exponent = (&m - 1u32) / if modulus[0] % 4 == 1 { 4u32 } else { 2 };
    let power = BigUint::from(2u32).modpow(&exponent, &m);
    let square = &power * &power % m;
    [power, square]
}

/// Sizes on each side of a full limb and of the headroom, for every fixed length and beyond.
fn boundaries(limb_bits: usize, limbs: usize) -> impl Iterator<Item = usize> {
    (1..=limbs).flat_map(move |n| [5, 4, 3, 1, 0].map(|less| n * limb_bits + 1 - less))
}

/// The test harness hides `eprintln!`, and a skip must be seen.
fn vector_kernels() -> Vec<Lanes> {
    let all = [("IFMA", Lanes::ifma()), ("AVX2", Lanes::avx2())];
    for (name, _) in all.iter().filter(|(_, lanes)| lanes.is_none()) {
        writeln!(std::io::stderr(), "SKIPPED: this CPU cannot run the {name} kernel").unwrap();
    }
    all.into_iter().filter_map(|(_, lanes)| lanes).collect()
}

fn powers_and_squares(lanes: Lanes, moduli: &[Vec<u64>]) -> Vec<[BigUint; 2]> {
    let mut found = Vec::new();
    for group in moduli.chunks(lanes.width()) {
        lanes
            .powers_and_squares(group, &|| false, &mut |s, square| {
                found.push([s, square].map(number))
            })
            .unwrap();
    }
    found
}

#[test]
fn portable_powers_are_right_at_every_limb_boundary() {
    let rng = &mut ChaCha8Rng::seed_from_u64(1);
    for bits in
        boundaries(60, 21).chain(boundaries(64, 8)).chain(3..12).chain([2995, 2996, 2997, 3056])
    {
        for m in moduli(rng, bits, 1 + 2 * (bits as u32 % 2)) {
            let found = portable::power_and_square(&m, &|| false).unwrap();
            assert_eq!(found.map(|x| number(&x)), expected(&m), "{m:x?}");
        }
    }
}

#[test]
fn lane_powers_are_right_at_every_digit_boundary() {
    let (kernels, rng) = (vector_kernels(), &mut ChaCha8Rng::seed_from_u64(2));
    let sizes = boundaries(52, 29).chain(boundaries(29, 32)).chain(boundaries(64, 8));
    for bits in sizes.chain(3..12).chain([3552, 3553, 4200]) {
        let group = moduli(rng, bits, 1 + 2 * (bits as u32 % 2));
        let wanted: Vec<_> = group.iter().map(|m| expected(m)).collect();
        for &lanes in &kernels {
            assert_eq!(
                powers_and_squares(lanes, &group),
                wanted,
                "{bits} bits, {} lanes",
                lanes.width()
            );
        }
    }
}

#[test]
fn the_longest_modulus_does_not_overflow_the_lanes() {
    for lanes in vector_kernels() {
        // Modulo m = 2^k − 1 the power is 2^(e mod k), and every digit of m is as large as can be.
        let k = lanes.max_bits();
        let m = (BigUint::from(1u32) << k) - 1u32;
        let shift = u64::try_from((&m >> 1u32) % k).unwrap();
        assert_eq!(
            powers_and_squares(lanes, &[m.to_u64_digits()])[0][0],
            BigUint::from(1u32) << shift
        );
    }
}

#[test]
fn verdicts_follow_the_definition() {
    let wanted = |m: u64| {
        let [power, square] = (m % 2 == 1 && m > 1).then(|| expected(&[m]))?;
        (square == 1u32.into() || square == (m - 1).into()).then_some(power)
    };
    let kernels = vector_kernels();
    for step in [1, 4] {
        let group: Vec<Vec<u64>> = (0..3003).map(|i| vec![step * i + step / 4, 0]).collect();
        let mut runs = vec![group.iter().map(|m| screen(m, &|| false).unwrap()).collect()];
        runs.extend(kernels.iter().map(|lanes| lanes.screen(&group, &|| false).unwrap()));
        for verdicts in runs {
            assert_eq!(verdicts.len(), group.len());
            for (m, verdict) in group.iter().zip(verdicts) {
                assert_eq!(verdict.map(|s| number(&s)), wanted(m[0]), "{m:?}");
            }
        }
    }
    assert_eq!(screen(&[], &|| false), Ok(None));
}

#[test]
fn a_power_stops_when_asked() {
    let m = vec![u64::MAX; 4];
    assert_eq!(screen(&m, &|| true), Err(Stopped));
    for lanes in vector_kernels() {
        assert_eq!(lanes.screen(std::slice::from_ref(&m), &|| true), Err(Stopped));
    }
}

#[test]
fn the_sieve_agrees_with_trial_division() {
    let rng = &mut ChaCha8Rng::seed_from_u64(3);
    let is_prime = |n: &u32| (2..=n.isqrt()).all(|d| !n.is_multiple_of(d));
    let primes: Vec<u32> = (3..400).chain(16_777_000..16_777_216).filter(is_prime).collect();
    for bits in [1, 31, 32, 33, 64, 65, 300] {
        let c1 = random(rng, bits) + 1u32;
        let c2 = BigUint::from(rng.next_u32() % 3 * 16);
        // The largest prime divides the value at t = 7.
        let rough = random(rng, bits) + (1u64 << 40) + &c1;
        let c0 = rough * primes[primes.len() - 1] - &c1 * 7u32 + &c2 * 49u32;
        let limbs = [&c0, &c1, &c2].map(BigUint::to_u64_digits);
        let coefficients = limbs.each_ref().map(|c| &c[..]);
        let sieve =
            Sieve::new(&primes[..21], coefficients).join(Sieve::new(&primes[21..], coefficients));
        for t in (0..500).chain(100_000..100_200) {
            let value = &c0 + &c1 * t - &c2 * t * t;
            let survives = primes.iter().all(|&p| &value % p != BigUint::ZERO);
            assert_eq!(sieve.first_survivor(t..t + 1).is_some(), survives, "{value}");
        }
    }
}
