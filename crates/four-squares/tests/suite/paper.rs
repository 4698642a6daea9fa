//! Wang and Deng's examples, table and statements.

use crate::common::*;
use four_squares::{BigInteger, Error, Int, Reduction, Row, Solver};
use num_bigint::BigInt;
use rand_chacha::{ChaCha8Rng, rand_core::Rng};

const W: &str = "9878785333482266655552223331179";
const ROOTS: [[&str; 2]; 2] = [
    ["3292928444494088885184074443726", "2902967144089498477004731971911"],
    ["2469696333370566663888055832790", "386824569443398797078511524330"],
];

#[test]
fn both_examples_on_each_backend() {
    fn examples<B: BigInteger>() {
        let expected: [[i64; 4]; 2] = [
            [0, 446167971615681, 1338503914847043, 2808580912939087],
            [807068241548931, 1089926588442075, 1655643282228363, 2301810491935532],
        ];
        for ([x, y], terms) in ROOTS.into_iter().zip(expected) {
            for solver in reducers() {
                let found = solver.four_squares_from_root(&int::<B>(W), [&int(x), &int(y)]);
                assert_eq!(found, Ok(terms.map(Int::from)));
            }
        }
    }
    on_each_backend!(examples());
}

#[test]
fn the_table_and_the_stopping_rows() {
    let [first, second] = ROOTS.map(|root| {
        let [x, y] = root.map(|part| part.parse::<u128>().unwrap());
        Solver::new()
            .expand(&W.parse().unwrap(), [&x, &y])
            .unwrap()
            .map(Result::unwrap)
            .collect::<Vec<_>>()
    });
    let stops = |rows: &[Row<i128>]| {
        rows.iter().filter(|row| row.stop).map(|row| row.k).collect::<Vec<_>>()
    };
    assert_eq!((stops(&first), stops(&second)), (vec![37], vec![30]));
    let table = [
        (1, [2, -1], [1, 0], [2, -1]),
        (2, [-1, 1], [-1, 1], [0, 3]),
        (3, [0, -2], [3, 2], [8, -1]),
        (36, [3, 1], [393331037760940, -446167971615681], [0, -1338503914847043]),
        (37, [0, -2], [-805083291726049, -974048629634780], [-2808580912939087, -446167971615681]),
        (38, [0, 2], [2341428297030500, -2056334555067779], [892335943231362, -6955665740725217]),
    ];
    for (k, a, p, q) in table {
        assert_eq!((first[k].k, first[k].a, first[k].p, first[k].q), (k, a, p, q));
    }
}

#[test]
fn theorem_1_for_every_root_of_every_small_modulus() {
    let solvers = reducers();
    for w in 1..=230i64 {
        let pairs = (0..w * w).map(|i| (i / w, i % w));
        let roots: Vec<_> = pairs.filter(|(x, y)| (x * x + y * y + 1) % w == 0).collect();
        assert_eq!(roots.is_empty(), w % 4 == 0);
        for (x, y) in roots {
            let mut rows = solvers[0].expand(&w, [&x, &y]).unwrap().map(Result::unwrap);
            let Row { s, q, .. } = rows.find(|row| row.stop).unwrap();
            let mut terms = [s[0], s[1], q[0], q[1]].map(|term| term.abs() as i64);
            terms.sort();
            assert_represents(&terms, w);
            // Algorithm 1 expands modulo the odd part only, so for even w it may find other squares.
            if w % 2 == 0 {
                terms = solvers[0].four_squares_from_root(&w, [&x, &y]).unwrap();
                assert_represents(&terms, w);
            }
            for solver in &solvers {
                assert_eq!(solver.four_squares_from_root(&w, [&x, &y]), Ok(terms), "{w}: {x}, {y}");
            }
        }
    }
}

#[test]
fn a_root_may_be_unreduced_but_must_be_a_root() {
    for solver in reducers() {
        assert_eq!(
            solver.four_squares_from_root(&23, [&(2 - 230), &(8 + 23_000)]),
            Ok([1, 2, 3, 3])
        );
        assert_eq!(solver.four_squares_from_root(&(23 * 16), [&2, &8]), Ok([4, 8, 12, 12]));
        assert_eq!(solver.four_squares_from_root(&23, [&2, &7]), Err(Error::NotARoot));
        assert_eq!(solver.four_squares_from_root(&0, [&0, &0]), Err(Error::ModulusNotPositive));
    }
    assert_eq!(Solver::new().expand(&23, [&2, &7]).err(), Some(Error::NotARoot));
    assert_eq!(Solver::new().expand(&0, [&2, &7]).err(), Some(Error::ModulusNotPositive));
    assert_eq!(
        Solver::new().expand_fraction([&1, &1], [&0, &0]).err(),
        Some(Error::ZeroDenominator)
    );
}

type Complex = [BigInt; 2];

fn mul([a, b]: &Complex, [c, d]: &Complex) -> Complex {
    [a * c - b * d, a * d + b * c]
}

fn sub([a, b]: Complex, [c, d]: Complex) -> Complex {
    [a - c, b - d]
}

fn norm([a, b]: &Complex) -> BigInt {
    a * a + b * b
}

fn complex(re: impl Into<BigInt>, im: impl Into<BigInt>) -> Complex {
    [re.into(), im.into()]
}

#[test]
fn the_statements_of_the_paper_hold_for_random_roots() {
    let rng = &mut rng(1);
    for bits in (2..200).step_by(3) {
        let modulus: Z = (random(rng, bits) << 1) + 1;
        let [x, y] = Solver::new().root(&modulus).unwrap();
        let rows = Solver::new().expand(&modulus, [&x, &y]).unwrap().map(Result::unwrap);
        let rows: Vec<[Complex; 4]> =
            rows.map(|r| [r.a, r.p, r.q, r.s].map(|z| z.map(oracle))).collect();
        let (root, w) = ([x, y].map(oracle), complex(oracle(&modulus), 0));
        let error = |p: &Complex, q: &Complex| sub(mul(&root, q), mul(&w, p));

        // Proposition 3: each step shrinks the remainder by √2 or more.
        assert!(rows.len() as u64 <= 2 * modulus.bit_len() + 1);
        // The complete quotient z_k as a fraction, by the definition z_{k+1} = 1/(z_k − a_k).
        let mut complete = (root.clone(), w.clone());
        let mut before = [complex(1, 0), complex(0, 0), complex(-&w[0], 0)];
        for (k, [a, p, q, s]) in rows.iter().enumerate() {
            let [p_before, q_before, s_before] = &before;
            let sign = if k % 2 == 0 { 1 } else { -1 };
            assert_eq!(sub(mul(q, p_before), mul(p, q_before)), complex(sign, 0), "determinant");
            assert_eq!(*s, error(p, q));
            assert_eq!((norm(s) + norm(q)) % &w[0], BigInt::ZERO);
            assert!(norm(q) > norm(q_before), "Lemma 1");
            assert!(norm(s) * norm(q) <= norm(&w), "Lemma 2");

            complete = (complete.1.clone(), sub(complete.0, mul(a, &complete.1)));
            assert!(norm(&complete.0) >= norm(&complete.1) * 2, "|z_k| is at least √2");
            // Proposition 1. The product z_1⋯z_{k+1} telescopes to w over the last denominator.
            assert_eq!(mul(s, &complex(sign, 0)), complete.1);
            assert_eq!(mul(&complete.0, s), mul(&complete.1, &mul(s_before, &complex(-1, 0))));
            before = [p.clone(), q.clone(), s.clone()];
        }
        assert_eq!(before[2], complex(0, 0));
    }
}

/// Lemma 3: no fraction with a denominator as small comes closer than a convergent.
#[test]
fn convergents_are_good_approximations() {
    let rng = &mut rng(2);
    for _ in 0..200 {
        let w = i64::from(rng.next_u32() % 5000) + 1;
        let [x, y] = [(); 2].map(|()| i64::from(rng.next_u32()) % w);
        let rows =
            Solver::new().expand_fraction([&(x as i32), &(y as i32)], [&(w as i32), &0]).unwrap();
        let size = |[a, b]: [i64; 2]| a * a + b * b;
        let distance = |part: i64| part.rem_euclid(w).min((-part).rem_euclid(w));
        for row in rows.map(Result::unwrap).take_while(|row| size(row.q) <= 2500) {
            let others = (0..=50).flat_map(|a| (1..=50).map(move |b| [a, b]));
            for [a, b] in others.filter(|&q| size(q) <= size(row.q)) {
                assert!(size([x * a - y * b, x * b + y * a].map(distance)) >= size(row.s));
            }
        }
    }
}

/// w, a root, and the four squares that it stands for: the root is (a + bi)/(c + di) modulo w.
fn planted(rng: &mut ChaCha8Rng, bits: [u64; 4]) -> (BigInt, Complex, Vec<String>) {
    loop {
        let mut terms =
            bits.map(|bits| if bits == 0 { BigInt::ZERO } else { oracle(random_z(rng, bits)) });
        let [a, b, c, d] = terms.clone();
        let w = sum_of_squares(&terms);
        let Some(inverse) = w.bit(0).then(|| (&c * &c + &d * &d).modinv(&w)).flatten() else {
            continue;
        };
        terms.sort();
        let root = mul(&[a, b], &[c, -d]).map(|part| part * &inverse % &w);
        return (w, root, terms.iter().map(BigInt::to_string).collect());
    }
}

fn random_z(rng: &mut ChaCha8Rng, bits: u64) -> Z {
    random(rng, bits)
}

#[test]
fn planted_roots_give_back_their_squares() {
    fn recover<B: BigInteger>(solver: &Solver, w: &BigInt, [x, y]: &Complex) -> Vec<String> {
        let terms = solver.four_squares_from_root(&int::<B>(w), [&int(x), &int(y)]).unwrap();
        terms.iter().map(Int::to_string).collect()
    }
    let rng = &mut rng(3);
    for n in [8, 29, 31, 32, 33, 62, 63, 64, 65, 127, 200, 700, 3100, 6500, 13_000, 30_000] {
        // Balanced; y = 0; one huge quotient; lopsided either way.
        for shape in
            [[n; 4], [n, 0, n, 0], [n, n, 1, 0], [n, n / 2, n / 4, n / 4], [2, 0, n, n / 2]]
        {
            let (w, root, terms) = planted(rng, shape);
            for solver in &reducers()[..if n <= 700 { 5 } else { 3 }] {
                let answers = on_each_backend!(recover(solver, &w, &root));
                assert!(answers.iter().all(|found| *found == terms), "{shape:?}, {solver:?}");
            }
        }
    }
}

#[test]
fn the_gaussian_gcd_is_the_largest_common_divisor() {
    let divides = |[c, d]: [i32; 2], [a, b]: [i32; 2]| {
        [a * c + b * d, b * c - a * d].iter().all(|x| x % (c * c + d * d) == 0)
    };
    let rng = &mut rng(4);
    for _ in 0..2000 {
        let [a, b] = [(); 2].map(|()| [(); 2].map(|()| (rng.next_u32() % 25) as i32 - 12));
        let candidates = (1..=17).flat_map(|re| (0..=17).map(move |im| [re, im]));
        let largest = candidates
            .filter(|&g| divides(g, a) && divides(g, b))
            .max_by_key(|[c, d]| c * c + d * d);
        for reduction in [Reduction::Textbook, Reduction::Lehmer, Reduction::HalfGcd] {
            let found = Solver::new().reduction(reduction).gaussian_gcd(a.each_ref(), b.each_ref());
            assert_eq!(found.ok(), largest, "{a:?}, {b:?}");
        }
    }
    assert_eq!(Solver::new().gaussian_gcd([&0, &0], [&0, &0]), Ok([0, 0]));
    assert_eq!(Solver::new().gaussian_gcd([&i8::MIN, &0], [&0, &0]), Err(Error::Overflow));
    // 7^40001 and (2 + i)·7^3 differ in size by a factor of ten thousand.
    assert_eq!(
        Solver::new().gaussian_gcd([&z(686), &z(343)], [&z("7^40001"), &z(0)]),
        Ok([z(343), z(0)])
    );
}
