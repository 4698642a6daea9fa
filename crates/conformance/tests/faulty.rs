//! The checks can fail: backends with one planted fault each are caught, on small cases.

use four_squares_conformance::{Mismatch, check};
use four_squares_core::{BigInteger, Builtin};
use std::cmp::Ordering;

const SOUND: u8 = 0;
const SHIFT_TRUNCATES: u8 = 1;
const CARRY_IS_LOST: u8 = 2;
const GCD_PANICS: u8 = 3;

/// Has the required methods only, and so tests the defaults of all the others.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Faulty<const FAULT: u8>(Builtin);

impl<const FAULT: u8> BigInteger for Faulty<FAULT> {
    const NAME: &'static str = "faulty";

    fn from_limbs(limbs: &[u64]) -> Self {
        Self(Builtin::from_limbs(limbs))
    }
    fn to_limbs(&self) -> Vec<u64> {
        self.0.to_limbs()
    }
    fn sign(&self) -> Ordering {
        self.0.sign()
    }
    fn bit_len(&self) -> u64 {
        self.0.bit_len()
    }
    fn negate(&mut self) {
        self.0.negate();
    }
    fn add(&mut self, other: &Self) {
        let longest = self.bit_len().max(other.bit_len());
        self.0.add(&other.0);
        if FAULT == CARRY_IS_LOST && longest.is_multiple_of(64) && self.bit_len() > longest {
            self.0 = self.0.rem(&Builtin::from_u128(1).shl(longest));
        }
    }
    fn sub(&mut self, other: &Self) {
        self.0.sub(&other.0);
    }
    fn mul(&self, other: &Self) -> Self {
        Self(self.0.mul(&other.0))
    }
    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, remainder) = self.0.div_rem(&divisor.0);
        (Self(quotient), Self(remainder))
    }
    fn shl(&self, bits: u64) -> Self {
        Self(self.0.shl(bits))
    }
    fn shr(&self, bits: u64) -> Self {
        if FAULT == SHIFT_TRUNCATES {
            return Self(self.0.div_rem(&Builtin::from_u128(1).shl(bits)).0);
        }
        Self(self.0.shr(bits))
    }
    fn gcd(&self, other: &Self) -> Self {
        assert!(FAULT != GCD_PANICS || self.bit_len() < 3);
        Self(self.0.gcd(&other.0))
    }
}

/// The first mismatch in the operation with this place in the rotation.
fn caught<const FAULT: u8>(place: u64) -> Box<Mismatch> {
    let failure =
        (0..2000).find_map(|seed| check::<Faulty<FAULT>>(seed, place..place + 1).err()).unwrap();
    let again = check::<Faulty<FAULT>>(failure.seed, failure.case..failure.case + 1).unwrap_err();
    assert_eq!(again.to_string(), failure.to_string());
    failure
}

#[test]
fn the_required_methods_are_enough() {
    check::<Faulty<SOUND>>(1, 0..300).unwrap();
}

#[test]
fn a_plain_run_finds_a_wrong_rounding() {
    assert!(check::<Faulty<SHIFT_TRUNCATES>>(1, 0..2000).is_err());
    let mismatch = caught::<SHIFT_TRUNCATES>(12);
    assert_eq!(mismatch.operation, "a.shr(b)");
    assert!(mismatch.operands.concat().len() < 8, "{mismatch}");
}

#[test]
fn a_fault_at_a_limb_boundary_is_found() {
    assert_eq!(caught::<CARRY_IS_LOST>(5).operation, "a.add(b)");
}

#[test]
fn a_panic_is_a_mismatch() {
    let mismatch = caught::<GCD_PANICS>(21);
    assert_eq!((mismatch.found.as_str(), mismatch.operands.concat().len()), ("a panic", 2));
}
