//! Every method of the backend trait, within the conditions that it states.

use crate::{
    operands::{Operands, any, modular, natural, nonzero, nonzero_modular, positive, shift, word},
    operation::{Operation, Vary, show},
};
use four_squares_core::{BigInteger, Solver};

/// Past the point where libraries turn to Toom's product and to recursive division.
const LARGE: u64 = 24_000;

fn primitive<B>(
    name: &'static str,
    arity: usize,
    most_bits: u64,
    prepare: fn(Operands) -> Operands,
    run: fn([B; 4], &Solver) -> String,
) -> Operation<B> {
    Operation { name, arity, most_bits, prepare, vary: Vary::Nothing, run }
}

fn after<B: BigInteger>(mut n: B, change: impl FnOnce(&mut B)) -> String {
    change(&mut n);
    show(&n)
}

fn small<B: BigInteger>(n: &B) -> u64 {
    n.to_limbs().first().copied().unwrap_or(0)
}

pub(crate) fn all<B: BigInteger>() -> Vec<Operation<B>> {
    vec![
        primitive("the limbs of a", 1, LARGE, any, |[a, ..]: [B; 4], _| {
            let padded = B::from_limbs(&[a.to_limbs(), vec![0, 0]].concat());
            format!("{:x?} {:x?}", a.to_limbs(), padded.to_limbs())
        }),
        primitive("a.sign() and a.bit_len()", 1, LARGE, any, |[a, ..], _| {
            format!("{:?} {}", a.sign(), a.bit_len())
        }),
        primitive("a.cmp(b)", 2, LARGE, any, |[a, b, ..], _| format!("{:?} {}", a.cmp(&b), a == b)),
        primitive("a.negate()", 1, LARGE, any, |[a, ..], _| after(a, B::negate)),
        primitive("a.set_zero()", 1, LARGE, any, |[a, ..], _| after(a, B::set_zero)),
        primitive("a.add(b)", 2, LARGE, any, |[a, b, ..], _| after(a, |a| a.add(&b))),
        primitive("a.sub(b)", 2, LARGE, any, |[a, b, ..], _| after(a, |a| a.sub(&b))),
        primitive("a.mul(b)", 2, LARGE, any, |[a, b, ..], _| show(&a.mul(&b))),
        primitive("a.mul(a)", 1, LARGE, any, |[a, ..], _| show(&a.mul(&a))),
        primitive("a.div_rem(b)", 2, LARGE, nonzero, |[a, b, ..], _| {
            <[B; 2]>::from(a.div_rem(&b)).map(|n| show(&n)).join(" ")
        }),
        primitive("a.rem(b)", 2, LARGE, nonzero, |[a, b, ..], _| show(&a.rem(&b))),
        primitive("a.shl(b)", 2, LARGE, shift, |[a, b, ..], _| show(&a.shl(small(&b)))),
        primitive("a.shr(b)", 2, LARGE, shift, |[a, b, ..], _| show(&a.shr(small(&b)))),
        primitive("a.bits_at(b)", 2, 1000, shift, |[a, b, ..], _| a.bits_at(small(&b)).to_string()),
        primitive("from_u128(a.bits_at(0))", 1, 140, natural, |[a, ..], _| {
            show(&B::from_u128(a.bits_at(0)))
        }),
        primitive("a.trailing_zeros()", 1, LARGE, nonzero, |[a, ..], _| {
            a.trailing_zeros().to_string()
        }),
        primitive("a.add_mul(b, c)", 3, LARGE, any, |[a, b, c, _], _| {
            after(a, |a| a.add_mul(&b, &c))
        }),
        primitive("a.sub_mul(b, c)", 3, LARGE, any, |[a, b, c, _], _| {
            after(a, |a| a.sub_mul(&b, &c))
        }),
        primitive("a.add_mul_word(c, b)", 3, 3000, word, |[a, b, c, _], _| {
            let size = small(&b) as i64;
            after(a, |a| {
                a.add_mul_word(&c, if b.sign().is_lt() { size.wrapping_neg() } else { size })
            })
        }),
        primitive("a.isqrt()", 1, LARGE, natural, |[a, ..], _| show(&a.isqrt())),
        primitive("a.pow_mod(c, b)", 3, 2048, modular, |[a, b, c, _], _| show(&a.pow_mod(&c, &b))),
        primitive("a.gcd(b)", 2, 6000, positive, |[a, b, ..], _| show(&a.gcd(&b))),
        primitive("a.inverse(b)", 2, 6000, nonzero_modular, |[a, b, ..], _| {
            a.inverse(&b).map_or("none".into(), |n| show(&n))
        }),
        primitive("a.jacobi(b)", 2, 6000, modular, |[a, b, ..], _| a.jacobi(&b).to_string()),
        primitive("a.to_decimal()", 1, LARGE, any, |[a, ..], _| a.to_decimal()),
        primitive("from_decimal(a)", 1, LARGE, natural, |[a, ..], _| {
            show(&B::from_decimal(&format!("00{}", show(&a))))
        }),
    ]
}
