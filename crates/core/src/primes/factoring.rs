//! Factoring in steps, so that a caller can stop as soon as it knows enough.

use super::{perfect_power::perfect_power, primality::is_prime, rho, small};
use crate::{
    error::{Error, Result},
    integers::{BigInteger, Int},
    settings::Settings,
};
use alloc::{vec, vec::Vec};

/// base^exponent.
#[derive(Clone)]
pub(crate) struct Power<B> {
    pub(crate) base: Int<B>,
    pub(crate) exponent: u64,
}

/// A positive number as 2^`twos` times powers of odd numbers that are prime to one another.
pub(crate) struct Factoring<B> {
    pub(crate) twos: u64,
    pub(crate) primes: Vec<Power<B>>,
    /// Not examined yet.
    pub(crate) open: Vec<Power<B>>,
    /// Composite, and the budget ran out.
    pub(crate) stuck: Vec<Power<B>>,
    budget: u64,
}

impl<B: BigInteger> Factoring<B> {
    /// Does the trial division. Rho may later spend `budget`.
    pub(crate) fn new(n: &Int<B>, budget: u64, settings: &Settings) -> Result<Self> {
        let twos = n.twos();
        let mut rest = n >> twos;
        let mut primes = Vec::new();
        for p in small::small_factors(&rest, settings)? {
            settings.poll()?;
            let base = Int::from(i64::from(p));
            primes.push(Power { exponent: rest.remove(&base), base });
        }
        let open = if rest == 1 { Vec::new() } else { vec![Power { base: rest, exponent: 1 }] };
        Ok(Self { twos, primes, open, stuck: Vec::new(), budget })
    }

    /// As `new`, with the caller's budget and the caller's factors, which are checked.
    pub(crate) fn for_caller(n: &Int<B>, settings: &Settings) -> Result<Self> {
        let mut factoring = Self::new(n, settings.budget, settings)?;
        for (index, limbs) in settings.factors.iter().enumerate() {
            let factor = Int::from_limbs(limbs);
            if factor < 2 || !n.modulo(&factor).is_zero() {
                return Err(Error::NotAFactor { index });
            }
            for part in core::mem::take(&mut factoring.open) {
                let shared = part.base.gcd(&factor);
                factoring.split(part, &shared);
            }
        }
        Ok(factoring)
    }

    /// Takes `open[index]` one step further: proves it prime, splits it, or gives up on it.
    pub(crate) fn examine(&mut self, index: usize, settings: &Settings) -> Result<()> {
        let part = self.open.swap_remove(index);
        if part.base.bit_len() <= 2 * small::TRIAL_BITS {
            self.primes.push(part);
        } else if let Some((base, k)) = perfect_power(&part.base, settings)? {
            self.open.push(Power { base, exponent: part.exponent * k });
        } else if is_prime(&part.base, settings)? {
            self.primes.push(part);
        } else if let Some(factor) = rho::find_factor(&part.base, &mut self.budget, settings)? {
            self.split(part, &factor);
        } else {
            self.stuck.push(part);
        }
        Ok(())
    }

    /// Goes on until only primes are left.
    pub(crate) fn complete(&mut self, settings: &Settings) -> Result<()> {
        while !self.open.is_empty() && self.stuck.is_empty() {
            self.examine(0, settings)?;
        }
        if self.stuck.is_empty() { Ok(()) } else { Err(Error::CouldNotFactor) }
    }

    /// Adds a part to `open` as pieces that are prime to one another, given a divisor of its base.
    fn split(&mut self, Power { base, exponent }: Power<B>, divisor: &Int<B>) {
        let mut waiting = vec![
            Power { base: base.div_floor(divisor), exponent },
            Power { base: divisor.clone(), exponent },
        ];
        let mut pieces: Vec<Power<B>> = Vec::new();
        // Pulling out a shared factor lowers the product of all the bases, so this ends.
        while let Some(mut a) = waiting.pop() {
            let mut gcds = pieces.iter().map(|b| a.base.gcd(&b.base)).enumerate();
            if let Some((index, shared)) = gcds.find(|(_, shared)| *shared != 1) {
                let mut b = pieces.swap_remove(index);
                let exponent =
                    a.exponent * a.base.remove(&shared) + b.exponent * b.base.remove(&shared);
                waiting.extend([a, b, Power { base: shared, exponent }]);
            } else if a.base != 1 {
                pieces.push(a);
            }
        }
        self.open.append(&mut pieces);
    }
}
