//! Schoolbook arithmetic, so that machine integers need no backend.

use super::{BigInteger, defaults};
use alloc::{vec, vec::Vec};
use core::cmp::Ordering;

/// The backend that is always there: plain, quadratic, and without dependencies.
///
/// It holds the intermediate values that outgrow a machine integer, and it is the reference that
/// other backends are tested against. For large inputs any other backend is faster.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Builtin {
    /// Never set for zero.
    negative: bool,
    /// No zero at the top.
    limbs: Vec<u64>,
}

impl Builtin {
    fn new(negative: bool, mut limbs: Vec<u64>) -> Self {
        while limbs.pop_if(|top| *top == 0).is_some() {}
        Self { negative: negative && !limbs.is_empty(), limbs }
    }

    fn add_signed(&mut self, negative: bool, other: &[u64]) {
        let mut limbs = core::mem::take(&mut self.limbs);
        if self.negative == negative {
            limbs.resize(limbs.len().max(other.len()) + 1, 0);
            add_multiple(&mut limbs, other, 1);
        } else if compare(&limbs, other).is_ge() {
            sub_multiple(&mut limbs, other, 1);
        } else {
            let smaller = core::mem::replace(&mut limbs, other.to_vec());
            sub_multiple(&mut limbs, &smaller, 1);
            self.negative = negative;
        }
        *self = Self::new(self.negative, limbs);
    }
}

fn compare(a: &[u64], b: &[u64]) -> Ordering {
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// a += k·b. Returns whether a carry left the top.
fn add_multiple(a: &mut [u64], b: &[u64], k: u64) -> bool {
    let mut carry = 0;
    for (i, a) in a.iter_mut().enumerate() {
        carry += u128::from(*a) + u128::from(k) * u128::from(b.get(i).copied().unwrap_or(0));
        (*a, carry) = (carry as u64, carry >> 64);
    }
    carry != 0
}

/// a −= k·b. Returns whether a borrow left the top.
fn sub_multiple(a: &mut [u64], b: &[u64], k: u64) -> bool {
    let mut borrow = 0;
    for (i, a) in a.iter_mut().enumerate() {
        borrow += u128::from(k) * u128::from(b.get(i).copied().unwrap_or(0));
        let wrapped;
        (*a, wrapped) = a.overflowing_sub(borrow as u64);
        borrow = (borrow >> 64) + u128::from(wrapped);
    }
    borrow != 0
}

/// The limbs shifted left, always with one more limb than the whole limbs of the shift add.
fn shifted_left(limbs: &[u64], bits: u64) -> Vec<u64> {
    let whole = (bits / 64) as usize;
    let mut shifted = vec![0; whole + limbs.len() + 1];
    add_multiple(&mut shifted[whole..], limbs, 1 << (bits % 64));
    shifted
}

impl BigInteger for Builtin {
    const NAME: &'static str = "builtin";
    const OWN_POWER_FROM_BITS: u64 = u64::MAX;

    fn from_limbs(limbs: &[u64]) -> Self {
        Self::new(false, limbs.to_vec())
    }

    fn to_limbs(&self) -> Vec<u64> {
        self.limbs.clone()
    }

    fn sign(&self) -> Ordering {
        if self.negative { Ordering::Less } else { self.limbs.len().cmp(&0) }
    }

    fn bit_len(&self) -> u64 {
        let unused = self.limbs.last().map_or(0, |top| top.leading_zeros());
        64 * self.limbs.len() as u64 - u64::from(unused)
    }

    fn negate(&mut self) {
        self.negative = !self.negative && !self.limbs.is_empty();
    }

    fn add(&mut self, other: &Self) {
        self.add_signed(other.negative, &other.limbs);
    }

    fn sub(&mut self, other: &Self) {
        self.add_signed(!other.negative, &other.limbs);
    }

    fn mul(&self, other: &Self) -> Self {
        let mut product = vec![0; self.limbs.len() + other.limbs.len()];
        for (i, &limb) in other.limbs.iter().enumerate() {
            add_multiple(&mut product[i..=i + self.limbs.len()], &self.limbs, limb);
        }
        Self::new(self.negative != other.negative, product)
    }

    /// Long division. With the divisor's top bit set, a quotient limb guessed from the top limbs
    /// is at most 2 too large (Knuth, *Seminumerical Algorithms*, 4.3.1).
    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let n = divisor.limbs.len();
        let shift = 64 * n as u64 - divisor.bit_len();
        let d = &shifted_left(&divisor.limbs, shift)[..n];
        let mut rest = shifted_left(&self.limbs, shift);
        let mut quotient = vec![0; rest.len().saturating_sub(n)];
        for (i, limb) in quotient.iter_mut().enumerate().rev() {
            let window = &mut rest[i..=i + n];
            let top = u128::from(window[n]) << 64 | u128::from(window[n - 1]);
            *limb = u64::try_from(top / u128::from(d[n - 1])).unwrap_or(u64::MAX);
            let mut negative = sub_multiple(window, d, *limb);
            while negative {
                *limb -= 1;
                negative = !add_multiple(window, d, 1);
            }
        }
        let remainder = Self::new(self.negative, rest).shr(shift);
        (Self::new(self.negative != divisor.negative, quotient), remainder)
    }

    fn shl(&self, bits: u64) -> Self {
        Self::new(self.negative, shifted_left(&self.limbs, bits))
    }

    fn shr(&self, bits: u64) -> Self {
        let limbs = (bits..self.bit_len()).step_by(64).map(|offset| self.bits_at(offset) as u64);
        let mut shifted = Self::new(self.negative, limbs.collect());
        if self.negative && self.trailing_zeros() < bits {
            shifted.add_signed(true, &[1]);
        }
        shifted
    }

    fn from_u128(value: u128) -> Self {
        let limbs = [value as u64, (value >> 64) as u64];
        Self::from_limbs(&limbs[..usize::from(value > 0) + usize::from(limbs[1] > 0)])
    }

    fn bits_at(&self, offset: u64) -> u128 {
        defaults::bits_of_limbs(self.limbs.iter().copied(), offset)
    }

    fn trailing_zeros(&self) -> u64 {
        defaults::trailing_zeros(&self.limbs)
    }
}

impl Ord for Builtin {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_size = compare(&self.limbs, &other.limbs);
        other.negative.cmp(&self.negative).then(if self.negative {
            by_size.reverse()
        } else {
            by_size
        })
    }
}

impl PartialOrd for Builtin {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
