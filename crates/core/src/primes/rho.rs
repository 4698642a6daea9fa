//! Pollard's rho with Brent's cycle finding, under a budget.

use crate::{
    error::Result,
    integers::{
        BigInteger, Int,
        word::{Montgomery, Word},
    },
    settings::Settings,
};

/// Differences that are multiplied together before one gcd is taken.
const STEPS_PER_GCD: u64 = 256;

/// A proper factor of an odd composite n, or `None` when the budget runs out. A step on a number
/// of L 64-bit limbs costs L², so that a budget buys about the same time at every size.
pub(super) fn find_factor<B: BigInteger>(
    n: &Int<B>,
    budget: &mut u64,
    settings: &Settings,
) -> Result<Option<Int<B>>> {
    match (n.to_u64(), n.to_u128()) {
        (Some(word), _) => brent(&Montgomery::new(word), n, budget, settings),
        (_, Some(word)) => brent(&Montgomery::new(word), n, budget, settings),
        _ => brent(&Plain(n), n, budget, settings),
    }
}

/// Arithmetic modulo n. Results may be scaled by a unit, which does not change a gcd with n.
trait Residues<B> {
    type Value: Clone;
    fn small(&self, value: u64) -> Self::Value;
    /// x² + c.
    fn step(&self, x: &Self::Value, c: &Self::Value) -> Self::Value;
    /// product · (x − y).
    fn times_difference(
        &self,
        product: &Self::Value,
        x: &Self::Value,
        y: &Self::Value,
    ) -> Self::Value;
    fn lift(&self, x: &Self::Value) -> Int<B>;
}

impl<B: BigInteger, W: Word> Residues<B> for Montgomery<W> {
    type Value = W;

    fn small(&self, value: u64) -> W {
        W::from(value) % self.modulus()
    }

    fn step(&self, x: &W, c: &W) -> W {
        self.add(self.mul(*x, *x), *c)
    }

    fn times_difference(&self, product: &W, x: &W, y: &W) -> W {
        self.mul(*product, self.sub(*x, *y))
    }

    fn lift(&self, x: &W) -> Int<B> {
        Int::from_u128((*x).into())
    }
}

struct Plain<'a, B>(&'a Int<B>);

impl<B: BigInteger> Residues<B> for Plain<'_, B> {
    type Value = Int<B>;

    fn small(&self, value: u64) -> Int<B> {
        Int::from_u128(value.into())
    }

    fn step(&self, x: &Int<B>, c: &Int<B>) -> Int<B> {
        (x.square() + c).modulo(self.0)
    }

    fn times_difference(&self, product: &Int<B>, x: &Int<B>, y: &Int<B>) -> Int<B> {
        ((x - y) * product).modulo(self.0)
    }

    fn lift(&self, x: &Int<B>) -> Int<B> {
        x.clone()
    }
}

fn brent<B: BigInteger, R: Residues<B>>(
    ring: &R,
    n: &Int<B>,
    budget: &mut u64,
    settings: &Settings,
) -> Result<Option<Int<B>>> {
    let cost = n.bit_len().div_ceil(64).saturating_pow(2);
    // Each attempt draws on the budget, so the attempts end.
    'attempts: for c in 1.. {
        let c = ring.small(c);
        let (mut hare, mut product) = (ring.small(2), ring.small(1));
        for lap in (0..u64::BITS).map(|doublings| 1u64 << doublings) {
            let tortoise = hare.clone();
            let steps = lap.min(STEPS_PER_GCD);
            for _ in 0..lap / steps {
                settings.poll()?;
                let Some(left) = budget.checked_sub(steps.saturating_mul(cost)) else {
                    break 'attempts;
                };
                *budget = left;
                let mut checkpoint = hare.clone();
                for _ in 0..steps {
                    hare = ring.step(&hare, &c);
                    product = ring.times_difference(&product, &tortoise, &hare);
                }
                if ring.lift(&product).gcd(n) == 1 {
                    continue;
                }
                // Retrace, since several primes may have closed their cycles among these steps.
                for _ in 0..steps {
                    checkpoint = ring.step(&checkpoint, &c);
                    let factor = (ring.lift(&tortoise) - ring.lift(&checkpoint)).gcd(n);
                    if factor == *n {
                        continue 'attempts;
                    } else if factor != 1 {
                        return Ok(Some(factor));
                    }
                }
            }
        }
    }
    Ok(None)
}
