//! The one prime search: sieve a progression, then spend one base-2 power on each survivor.
//!
//! The result is the first success in the progression's order, and the sieve depends on the
//! progression alone. So it is the same for every backend, kernel and number of threads.

use super::{power::Screen, small};
use crate::{
    error::{Error, Result},
    integers::{BigInteger, Int},
    settings::{Progress, Settings},
};
use alloc::vec::Vec;
use four_squares_kernels::Sieve;

/// A power costs bits³ and a sieve prime costs bits, so the best number of primes grows as bits².
/// With IFMA, from 512 to 8,192 bits of input, divisors from 100 to 400 time within 5% of one
/// another and 50 is up to 16% slower. The slower kernels prefer the low end.
const BITS_SQUARED_PER_PRIME: u64 = 128;

/// The sieve holds 24 bytes for each prime.
const MOST_PRIMES: u64 = 1 << 20;

/// Fewer would save nothing: the sieve handles this many at once.
const FEWEST_PRIMES: u64 = 16;

/// The odd numbers start + slope·t − curvature·t², for t below 2^32. They must be positive, and
/// all the same modulo 4. A prime is expected before t reaches the number of bits.
pub(crate) struct Progression<B> {
    pub(crate) start: Int<B>,
    pub(crate) slope: Int<B>,
    pub(crate) curvature: u32,
}

/// A member that passed the screen, and so is almost certainly prime.
pub(crate) struct Hit<B> {
    pub(crate) t: u32,
    pub(crate) value: Int<B>,
    /// 2^((value − 1)/4) mod value. If value ≡ 5 (mod 8) is prime, this squares to −1.
    pub(crate) power: Int<B>,
}

impl<B: BigInteger> Progression<B> {
    fn at(&self, t: u32) -> Int<B> {
        let bend = u128::from(self.curvature) * u128::from(t).pow(2);
        let mut value = -Int::from_u128(bend) + &self.start;
        value.add_mul_word(&self.slope, t.into());
        value
    }

    /// The first `Some` that `accept` makes of a hit. Members that `admit` refuses are not tested.
    pub(crate) fn search<T: Send>(
        &self,
        admit: impl Fn(&Int<B>) -> bool + Sync,
        accept: impl Fn(Hit<B>) -> Result<Option<T>> + Sync,
        settings: &Settings,
    ) -> Result<T> {
        let bits = self.start.bit_len().max(self.slope.bit_len()) + 8;
        let screen = Screen::choose::<B>(settings.kernel, bits + 32)?;
        let count =
            (bits.saturating_pow(2) / BITS_SQUARED_PER_PRIME).clamp(FEWEST_PRIMES, MOST_PRIMES);
        let primes = small::odd_primes(count as usize);
        // Mertens: a survivor is prime with probability e^γ·ln(bound)/ln(value), and e^γ ≈ 16/9.
        let expected = 1 + 9 * bits / (16 * u64::from(primes[primes.len() - 1].ilog2()) + 8);

        let coefficients = [self.start.to_limbs(), self.slope.to_limbs()];
        let sieve_by = |primes: &[u32]| -> Result<Sieve> {
            // A part takes a fraction of a second even for the largest candidates.
            let mut parts = primes.chunks(4096).map(|part| {
                settings.poll()?;
                Ok(Sieve::new(part, [&coefficients[0], &coefficients[1], &[self.curvature.into()]]))
            });
            let first = parts.next().unwrap_or(Ok(Sieve::default()));
            parts.fold(first, |sieve: Result<Sieve>, part| Ok(sieve?.join(part?)))
        };

        let test = |batch: Batch<B>, stop: &dyn Fn() -> bool| -> Result<Option<T>> {
            let powers = screen.apply(&batch.values, stop, settings)?;
            settings.report(Progress { tried: batch.tried, expected });
            for ((t, value), power) in batch.indices.into_iter().zip(batch.values).zip(powers) {
                if let Some(found) =
                    power.map_or(Ok(None), |power| accept(Hit { t, value, power }))?
                {
                    return Ok(Some(found));
                }
            }
            Ok(None)
        };
        let exhausted = Error::Internal("a progression held no prime in 2^32 terms");

        #[cfg(feature = "rayon")]
        if super::parallel::is_worthwhile(bits, settings) {
            let sieve = super::parallel::build_sieve(&primes, sieve_by)?;
            let batches = self.batches(sieve, screen.width(), &admit);
            return super::parallel::first_success(batches, test, settings)?.ok_or(exhausted);
        }
        self.batches(sieve_by(&primes)?, screen.width(), &admit)
            .find_map(|batch| test(batch, &|| settings.is_cancelled()).transpose())
            .unwrap_or(Err(exhausted))
    }

    /// The survivors in order, `width` at a time.
    fn batches(
        &self,
        sieve: Sieve,
        width: usize,
        admit: &(impl Fn(&Int<B>) -> bool + Sync),
    ) -> impl Iterator<Item = Batch<B>> + Send {
        let (mut next, mut tried) = (0, 0);
        core::iter::from_fn(move || {
            let (mut indices, mut values) = (Vec::with_capacity(width), Vec::with_capacity(width));
            while values.len() < width {
                let t = sieve.first_survivor(next..u32::MAX)?;
                next = t + 1;
                let value = self.at(t);
                if admit(&value) {
                    indices.push(t);
                    values.push(value);
                }
            }
            tried += width as u64;
            Some(Batch { indices, values, tried })
        })
    }
}

struct Batch<B> {
    indices: Vec<u32>,
    values: Vec<Int<B>>,
    /// Candidates in this batch and all before it.
    tried: u64,
}
