//! Whole jobs, as users run them.

use crate::{
    Plan, Row, Workload,
    inputs::{self, convert, on_each_backend, random},
};
use four_squares::{
    BigInteger, Kernel, Method, Number, Solver,
    backend::{Builtin, NumBigint, Rug},
    rug::Integer,
};
use rand_chacha::{ChaCha20Rng, rand_core::SeedableRng};
use std::cell::RefCell;

pub(crate) fn solving<B: BigInteger>(name: &str, solver: Solver, numbers: &[Integer]) -> Workload {
    Workload::checked(name, convert::<B>(numbers), move |n| solver.four_squares(n))
}

fn peer(plan: &Plan, name: &str, function: &'static str, numbers: &[Integer]) -> Option<Workload> {
    plan.peers.as_ref().map(|peers| peers.workload(name, function, numbers))
}

/// With the kernel that this CPU would get if it lacked IFMA.
fn without_ifma<B: BigInteger>(numbers: &[Integer]) -> Option<Workload> {
    let name = format!("{}, no IFMA", B::NAME);
    Kernel::Ifma
        .is_available()
        .then(|| solving::<B>(&name, Solver::new().kernel(Kernel::Avx2), numbers))
}

/// With the kernel that a CPU with no vector kernel would get. Candidates have a quarter of the
/// bits, and the search allows 44 more.
fn scalar<B: BigInteger>(bits: u64, numbers: &[Integer]) -> Option<Workload> {
    let kernel =
        if bits / 4 + 44 >= B::OWN_POWER_FROM_BITS { Kernel::Backend } else { Kernel::Portable };
    let name = format!("{}, scalar", B::NAME);
    Kernel::Avx2.is_available().then(|| solving::<B>(&name, Solver::new().kernel(kernel), numbers))
}

pub(crate) fn four_squares(plan: &Plan) -> Vec<Row> {
    let sizes = [
        (128, 10_000),
        (192, 10_000),
        (256, 10_000),
        (512, 5000),
        (1024, 3000),
        (2048, 2000),
        (4096, 500),
        (8192, 200),
    ];
    let row = |(bits, count)| {
        let numbers = &random(bits, count);
        let sympy = peer(plan, "SymPy", "sympy-four", numbers).filter(|_| bits <= 2048);
        let columns = [
            peer(plan, "Sage", "sage-four", numbers),
            sympy.map(|sympy| sympy.at_most(count * 64 / bits as usize)),
            Some(solving::<Rug>("rug", Solver::new(), numbers)),
            Some(solving::<NumBigint>("num-bigint", Solver::new(), numbers)),
            without_ifma::<Rug>(numbers),
            without_ifma::<NumBigint>(numbers),
            scalar::<Rug>(bits, numbers),
            scalar::<NumBigint>(bits, numbers),
        ];
        Row::new(bits, columns)
    };
    plan.sizes(&sizes, 2048).into_iter().map(row).collect()
}

pub(crate) fn words(plan: &Plan) -> Vec<Row> {
    fn of_type<N: Number<Builtin> + 'static>(numbers: &[Integer]) -> Workload {
        let words = numbers.iter().filter_map(|n| N::from_word(n.to_u128()?)).collect();
        Workload::checked("four-squares", words, four_squares::four_squares)
    }
    let row = |(bits, count)| {
        let numbers = &random(bits, count);
        let ours = match bits {
            32 => of_type::<u32>(numbers),
            64 => of_type::<u64>(numbers),
            _ => of_type::<u128>(numbers),
        };
        let sympy =
            peer(plan, "SymPy", "sympy-four", numbers).map(|sympy| sympy.at_most(count / 10));
        Row::new(format!("u{bits}"), [peer(plan, "Sage", "sage-four", numbers), sympy, Some(ours)])
    };
    plan.sizes(&[(32, 100_000), (64, 100_000), (128, 20_000)], 128).into_iter().map(row).collect()
}

/// On numbers 4x + 1, as in a range proof.
pub(crate) fn three_squares(plan: &Plan) -> Vec<Row> {
    fn ours<B: BigInteger>(numbers: &[Integer]) -> Option<Workload> {
        Some(Workload::checked(B::NAME, convert::<B>(numbers), four_squares::three_squares))
    }
    let row = |(bits, count): (u64, usize)| {
        let numbers: &Vec<Integer> =
            &random(bits - 2, count).into_iter().map(|x| 4 * x + 1).collect();
        Row::new(
            bits,
            [
                peer(plan, "Sage", "sage-three", numbers),
                ours::<Rug>(numbers),
                ours::<NumBigint>(numbers),
            ],
        )
    };
    plan.sizes(&[(128, 5000), (256, 5000), (512, 3000), (1024, 1000), (2048, 400)], 1024)
        .into_iter()
        .map(row)
        .collect()
}

/// Every representation as four squares of the numbers from 10^5 up.
pub(crate) fn listing(plan: &Plan) -> Vec<Row> {
    let words: Vec<u64> = (100_000..).take(if plan.quick { 2 } else { 8 }).collect();
    let numbers: Vec<Integer> = words.iter().map(|&n| n.into()).collect();
    let ours = Workload::checked("four-squares", words, |n| {
        Solver::new().all(n, 4)?.collect::<Result<Vec<_>, _>>()
    });
    vec![Row::new("near 10^5", [peer(plan, "SymPy", "sympy-all", &numbers), Some(ours)])]
}

/// One sample, after the set-up.
pub(crate) fn sampling(plan: &Plan) -> Vec<Row> {
    fn drawing<B: BigInteger>(numbers: &[Integer]) -> Option<Workload> {
        let samplers = convert::<B>(numbers).iter().map(|n| Solver::new().sampler(n)).collect();
        let rng = RefCell::new(ChaCha20Rng::seed_from_u64(1));
        Some(Workload::checked(
            B::NAME,
            samplers,
            move |sampler: &Result<four_squares::Sampler<_, B>, _>| {
                sampler.as_ref().map_err(Clone::clone)?.sample(&mut *rng.borrow_mut())
            },
        ))
    }
    let row = |(bits, count)| Row::new(bits, on_each_backend!(drawing(&random(bits, count))));
    plan.sizes(&[(256, 1000), (2048, 300)], 2048).into_iter().map(row).collect()
}

pub(crate) fn threads(plan: &Plan) -> Vec<Row> {
    fn on_threads<I: Sync + Clone + 'static>(
        inputs: &[I],
        job: fn(&I) -> Result<usize, four_squares::Error>,
    ) -> [Option<Workload>; 2] {
        [(1, "one thread"), (2, "two threads")].map(|(threads, name)| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().ok()?;
            Some(Workload::checked(name, inputs.to_vec(), move |input| pool.install(|| job(input))))
        })
    }
    let batches: Vec<Vec<Integer>> =
        random(2048, if plan.quick { 2000 } else { 16_000 }).chunks(2000).map(Vec::from).collect();
    let batch = on_threads(&batches, |numbers| {
        four_squares::batch(numbers, four_squares::four_squares).map(|terms| terms.map(|_| 1)).sum()
    });
    let large = on_threads(&random(16_384, if plan.quick { 5 } else { 60 }), |n| {
        Solver::new().parallel(true).four_squares(n).map(|_| 1)
    });
    vec![Row::new("2,000 inputs of 2,048 bits", batch), Row::new("one input of 16,384 bits", large)]
}

/// A power with base, exponent and odd modulus of full size.
fn gmp_power(moduli: Vec<Integer>, bits: u64) -> Option<Workload> {
    let operands = inputs::stream(bits - 1, 2).zip(inputs::stream(bits, 3)).zip(moduli).collect();
    Some(Workload::new(
        "GMP's power",
        operands,
        |((base, exponent), modulus): &((Integer, Integer), Integer)| {
            base.clone().pow_mod(exponent, &(modulus.clone() | 1))
        },
    ))
}

pub(crate) fn one_power(plan: &Plan) -> Vec<Row> {
    let row = |(bits, count)| {
        let numbers = &random(bits, count);
        let ours = Some(solving::<Rug>("rug", Solver::new(), numbers));
        Row::new(
            bits,
            [
                gmp_power(numbers.clone(), bits),
                ours,
                without_ifma::<Rug>(numbers),
                scalar::<Rug>(bits, numbers),
            ],
        )
    };
    plan.sizes(&[(2048, 1000)], 2048).into_iter().map(row).collect()
}

/// Algorithm 1 on a prime ≡ 3 (mod 4), where it needs one power.
pub(crate) fn large_prime(plan: &Plan) -> Vec<Row> {
    let bits: u32 = if plan.quick { 9689 } else { 44_497 };
    let primes = vec![(Integer::from(1) << bits) - 1; 2];
    let solver = Solver::new().method(Method::Hurwitz);
    let columns = [
        gmp_power(primes.clone(), bits.into()),
        Some(solving::<Rug>("hurwitz", solver.clone(), &primes)),
        Some(solving::<Rug>("hurwitz, cancellable", solver.cancel_when(|| false), &primes)),
    ];
    vec![Row::new(format!("2^{bits} − 1"), columns)]
}
