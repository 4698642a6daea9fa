//! Every public algorithm. An error is a result like any other, and must be the same too.

use crate::{
    operands::{Operands, any, few_squares, natural, odd_modulus, planted_root},
    operation::{Operation, Vary, show},
};
use four_squares_core::{BigInteger, Error, Int, Method, Solver, parse};
use rand_chacha::{ChaCha8Rng, rand_core::SeedableRng};
use std::fmt::Debug;

/// The first items of a listing are enough to show a difference.
const ITEMS: usize = 6;

fn text(result: impl Debug) -> String {
    format!("{result:?}")
}

fn first<T: Debug>(items: Result<impl Iterator<Item = T>, Error>) -> String {
    text(items.map(|items| items.take(ITEMS).collect::<Vec<T>>()))
}

/// Writes a row of the table below, with the operands as `Int`s.
macro_rules! algorithm {
    ($name:literal, $arity:literal, $most_bits:literal, $prepare:expr, $vary:ident, |$solver:ident, $operands:pat_param| $body:expr) => {
        Operation {
            name: $name,
            arity: $arity,
            most_bits: $most_bits,
            prepare: $prepare as fn(Operands) -> Operands,
            vary: Vary::$vary,
            run: |operands: [B; 4], $solver: &Solver| {
                let $operands = &operands.map(Int::new);
                $body
            },
        }
    };
}

pub(crate) fn all<B: BigInteger>() -> Vec<Operation<B>> {
    fn k<B: BigInteger>(n: &Int<B>) -> usize {
        n.clone().into_inner().bits_at(0) as usize
    }
    fn by(solver: &Solver, method: Method) -> Solver {
        solver.clone().method(method)
    }
    vec![
        algorithm!("four_squares(a)", 1, 600, any, Kernel, |s, [a, ..]| text(s.four_squares(a))),
        algorithm!("four_squares(a)", 1, 4400, natural, Kernel, |s, [a, ..]| text(
            s.four_squares(a)
        )),
        algorithm!("four_squares(a) by Algorithm 1", 1, 700, natural, Kernel, |s, [a, ..]| text(
            by(s, Method::Hurwitz).four_squares(a)
        )),
        algorithm!("four_squares(a) by quaternions", 1, 300, natural, Kernel, |s, [a, ..]| text(
            by(s, Method::Quaternion).four_squares(a)
        )),
        algorithm!(
            "four_squares_from_root(a, [b, c])",
            3,
            500,
            planted_root,
            AnyReduction,
            |s, [a, b, c, _]| text(s.four_squares_from_root(a, [b, c]))
        ),
        algorithm!(
            "four_squares_from_root(a, [b, c])",
            3,
            9000,
            planted_root,
            FastReduction,
            |s, [a, b, c, _]| text(s.four_squares_from_root(a, [b, c]))
        ),
        algorithm!("gaussian_gcd([a, b], [c, d])", 4, 600, any, AnyReduction, |s, [a, b, c, d]| {
            text(s.gaussian_gcd([a, b], [c, d]))
        }),
        algorithm!(
            "gaussian_gcd([a, b], [c, d])",
            4,
            24000,
            any,
            FastReduction,
            |s, [a, b, c, d]| text(s.gaussian_gcd([a, b], [c, d]))
        ),
        algorithm!("expand(a, [b, c])", 3, 200, planted_root, Nothing, |s, [a, b, c, _]| text(
            s.expand(a, [b, c]).map(Vec::from_iter)
        )),
        algorithm!("expand_fraction([a, b], [c, d])", 4, 3000, any, Nothing, |s, [a, b, c, d]| {
            first(s.expand_fraction([a, b], [c, d]))
        }),
        algorithm!("root(a)", 1, 600, any, Kernel, |s, [a, ..]| text(s.root(a))),
        algorithm!("solve_congruence(a, b, c)", 3, 300, odd_modulus, Kernel, |s, [a, b, c, _]| {
            text(s.solve_congruence(a, b, c))
        }),
        algorithm!(
            "two_squares_of_prime(a)",
            1,
            130,
            odd_modulus,
            AnyReduction,
            |s, [a, ..]| text(s.two_squares_of_prime(a))
        ),
        algorithm!("three_squares(a)", 1, 1300, natural, Kernel, |s, [a, ..]| text(
            s.three_squares(a)
        )),
        algorithm!("two_squares(a² + b²)", 2, 130, any, Nothing, |s, [a, b, ..]| text(
            s.two_squares(&(a * a + b * b))
        )),
        algorithm!("two_squares(a·b²) with the factor b", 2, 200, natural, Nothing, |s,
                                                                                       [
            a,
            b,
            ..,
        ]| {
            text(s.clone().factors(std::slice::from_ref(b)).two_squares(&(a * b * b)))
        }),
        algorithm!("squares(a, b)", 2, 300, few_squares, Kernel, |s, [a, b, ..]| text(
            s.squares(a, k(b))
        )),
        algorithm!("fewest(a)", 1, 300, natural, Kernel, |s, [a, ..]| text(s.fewest(a))),
        algorithm!("all(a, b)", 2, 200, few_squares, Nothing, |s, [a, b, ..]| first(
            s.all(a, k(b))
        )),
        algorithm!("all(a, b).nonzero().signed()", 2, 70, few_squares, Nothing, |s, [a, b, ..]| {
            first(s.all(a, k(b)).map(|all| all.nonzero().signed().step_by(37)))
        }),
        algorithm!("count(a, b)", 2, 10, few_squares, Nothing, |s, [a, b, ..]| text(
            s.count(a, k(b))
        )),
        algorithm!("count(a, 2) and count(a, 4)", 1, 200, natural, Nothing, |s, [a, ..]| text(
            [2, 4].map(|k| s.count(a, k))
        )),
        algorithm!("samples of 5a", 1, 400, natural, AnyReduction, |s, [a, ..]| {
            let mut rng = ChaCha8Rng::seed_from_u64(0);
            let sampler = s.sampler(&(a * 5));
            first(sampler.map(|sampler| std::iter::repeat_with(move || sampler.sample(&mut rng))))
        }),
        algorithm!("parse(\"(a)^3 - (b)*30!\")", 2, 3000, any, Nothing, |_solver, [a, b, ..]| {
            let [a, b] = [a, b].map(|n| show(&n.clone().into_inner()));
            text(parse::<Int<B>, B>(&format!("({a})^3 - ({b})*30!")))
        }),
    ]
}
