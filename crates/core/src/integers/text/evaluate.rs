//! Runs the steps of an expression within a size limit.

use super::syntax::Step;
use crate::{
    error::{Error, Result},
    integers::{BigInteger, Int},
};
use alloc::vec::Vec;

/// Values on the way may pass the limit by this much, so that 2^B − 1 counts as B bits.
const SLACK_BITS: u64 = 64;

/// Logarithms here are fixed-point numbers with this many fractional bits.
const FRACTION_BITS: u32 = 32;

/// log₂ e, rounded up.
const LOG2_E: u128 = 6_196_328_019;

pub(super) fn run<B: BigInteger>(steps: &[Step<'_>], max_bits: u64) -> Result<Int<B>> {
    let machine = &mut Machine { stack: Vec::new(), max_bits };
    for &step in steps {
        let value = machine.execute(step)?;
        machine.admit(value.bit_len().into())?;
        machine.stack.push(value);
    }
    let value = machine.pop()?;
    if value.bit_len() > max_bits { Err(Error::TooLarge { max_bits }) } else { Ok(value) }
}

struct Machine<B> {
    stack: Vec<Int<B>>,
    max_bits: u64,
}

impl<B: BigInteger> Machine<B> {
    fn pop(&mut self) -> Result<Int<B>> {
        self.stack.pop().ok_or(Error::Internal("an operator had no operand"))
    }

    /// Refuses a value that is known to have at least this many bits, if that is too many.
    fn admit(&self, bits: u128) -> Result<()> {
        let fits = bits <= u128::from(self.max_bits + SLACK_BITS);
        if fits { Ok(()) } else { Err(Error::TooLarge { max_bits: self.max_bits }) }
    }

    fn execute(&mut self, step: Step<'_>) -> Result<Int<B>> {
        Ok(match step {
            Step::Decimal(digits) => self.decimal(digits)?,
            Step::Hex(digits) => self.hex(digits)?,
            Step::Negate => -self.pop()?,
            Step::Add => self.pop()? + self.pop()?,
            Step::Subtract => -self.pop()? + self.pop()?,
            Step::Multiply => {
                let (a, b) = (self.pop()?, self.pop()?);
                self.admit((a.bit_len() + b.bit_len()).saturating_sub(1).into())?;
                a * b
            }
            Step::Power { column } => {
                let exponent = self.natural(column, "the exponent is negative")?;
                let base = self.pop()?;
                self.power(&base, &exponent)?
            }
            Step::Factorial { column } => {
                let n = self.natural(column, "a negative number has no factorial")?;
                self.factorial(n.to_u64().unwrap_or(u64::MAX))?
            }
        })
    }

    fn natural(&mut self, column: usize, problem: &'static str) -> Result<Int<B>> {
        Some(self.pop()?).filter(|n| !n.is_negative()).ok_or(Error::Syntax { column, problem })
    }

    fn decimal(&self, digits: &str) -> Result<Int<B>> {
        if let Ok(word) = digits.parse() {
            return Ok(Int::from_u128(word));
        }
        let count = significant(digits).count() as u128;
        self.admit((count.saturating_sub(1) * log2(10)) >> FRACTION_BITS)?;
        Ok(Int(B::from_decimal(&digits.replace('_', ""))))
    }

    fn hex(&self, digits: &str) -> Result<Int<B>> {
        self.admit(4 * (significant(digits).count() as u128).saturating_sub(1))?;
        let values: Vec<u8> =
            significant(digits).filter_map(|c| Some(c.to_digit(16)? as u8)).collect();
        let limb = |group: &[u8]| group.iter().fold(0, |limb, &digit| limb << 4 | u64::from(digit));
        Ok(Int::from_limbs(&values.rchunks(16).map(limb).collect::<Vec<u64>>()))
    }

    fn power(&self, base: &Int<B>, exponent: &Int<B>) -> Result<Int<B>> {
        if base.bit_len() <= 1 && !exponent.is_zero() {
            return Ok(if exponent.is_odd() { base.clone() } else { base.square() });
        }
        let exponent = exponent.to_u64().unwrap_or(u64::MAX);
        let shift = base.bit_len().saturating_sub(64);
        let log = log2(base.0.bits_at(shift) as u64) + (u128::from(shift) << FRACTION_BITS);
        self.admit(log.saturating_mul(exponent.into()) >> FRACTION_BITS)?;
        let twos = base.twos();
        Ok((base >> twos).pow(exponent) << (twos * exponent))
    }

    fn factorial(&self, n: u64) -> Result<Int<B>> {
        // n! > (n/e)^n, and the gap is a few bits.
        self.admit((u128::from(n) * log2(n).saturating_sub(LOG2_E)) >> FRACTION_BITS)?;
        Ok(product(1, n.max(1)))
    }
}

fn significant(digits: &str) -> impl Iterator<Item = char> {
    digits.chars().filter(|&c| c != '_').skip_while(|&c| c == '0')
}

/// The product of `low..=high`, split in halves so that the large factors are balanced.
fn product<B: BigInteger>(low: u64, high: u64) -> Int<B> {
    if low == high {
        return Int::from_u128(low.into());
    }
    let middle = low.midpoint(high);
    product::<B>(low, middle) * product::<B>(middle + 1, high)
}

/// log₂ n, rounded down, or 0 for zero. Squaring a mantissa in [1, 2) reveals one more bit.
fn log2(n: u64) -> u128 {
    let Some(whole) = n.checked_ilog2() else { return 0 };
    let (mut log, mut mantissa) = (u128::from(whole), u128::from(n) << (63 - whole));
    for _ in 0..FRACTION_BITS {
        mantissa = (mantissa * mantissa) >> 63;
        let bit = mantissa >> 64;
        (log, mantissa) = (log << 1 | bit, mantissa >> bit);
    }
    log
}
