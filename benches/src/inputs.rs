//! Seeded inputs, made once in GMP and converted for each column.

use four_squares::{
    BigInteger, Int,
    rug::{Integer, integer::Order},
};
use rand_chacha::{
    ChaCha8Rng,
    rand_core::{Rng, SeedableRng},
};

/// Distinct uniform numbers of exactly `bits` bits. Each `stream` gives other ones.
pub(crate) fn stream(bits: u64, stream: u64) -> impl Iterator<Item = Integer> {
    let mut rng = ChaCha8Rng::seed_from_u64(bits);
    rng.set_stream(stream);
    std::iter::repeat_with(move || {
        let limbs: Vec<u64> = (0..bits.div_ceil(64)).map(|_| rng.next_u64()).collect();
        let mut n = Integer::from_digits(&limbs, Order::Lsf).keep_bits(bits as u32);
        n.set_bit(bits as u32 - 1, true);
        n
    })
}

pub(crate) fn random(bits: u64, count: usize) -> Vec<Integer> {
    stream(bits, 0).take(count).collect()
}

/// [w, x, y] with x² + y² ≡ −1 modulo an odd w of about `bits` bits. The root is planted from four
/// random squares, since no search could find one at the larger sizes.
pub(crate) fn roots(bits: u64, count: usize) -> Vec<[Integer; 3]> {
    let mut numbers = stream(bits / 2, 1).map(|n| n.keep_bits(bits as u32 / 2 - 1));
    let attempts = std::iter::repeat_with(|| {
        let [a, b, c, d] = [(); 4].map(|()| numbers.next().unwrap_or_default());
        let norm = c.clone().square() + &d * &d;
        let w = Some(a.clone().square() + &b * &b + &norm).filter(Integer::is_odd)?;
        let inverse = norm.invert(&w).ok()?;
        let [x, y] =
            [a.clone() * &c + &b * &d, b * c - a * d].map(|part| (part * &inverse).modulo(&w));
        Some([w, x, y])
    });
    attempts.flatten().take(count).collect()
}

pub(crate) fn backend<B: BigInteger>(n: &Integer) -> B {
    B::from_limbs(&n.to_digits(Order::Lsf))
}

pub(crate) fn convert<B: BigInteger>(numbers: &[Integer]) -> Vec<Int<B>> {
    numbers.iter().map(|n| Int::new(backend(n))).collect()
}

/// An array of the results of a generic function on each backend, GMP first.
macro_rules! on_each_backend {
    ($function:ident $arguments:tt) => {{
        use four_squares::backend::{Dashu, Ibig, NumBigint, Rug};
        [$function::<Rug> $arguments, $function::<NumBigint> $arguments, $function::<Dashu> $arguments, $function::<Ibig> $arguments]
    }};
}
pub(crate) use on_each_backend;
