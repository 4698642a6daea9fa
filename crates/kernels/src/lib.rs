//! The inner loops of `four-squares`: a sieve and a base-2 modular power on 64-bit limbs.
//!
//! Programs should depend on `four-squares`. This crate exists to keep all `unsafe` code, and all
//! knowledge of CPUs, in one place. Numbers are slices of limbs, least significant first.
//!
//! # The screen
//!
//! All power kernels answer one question about an odd modulus m > 1. Let e be (m − 1)/4 if that
//! is whole and (m − 1)/2 if not, and let s = 2^e mod m. Is s² ≡ ±1? Every prime passes, almost
//! no composite does, and for a prime m ≡ 5 (mod 8) the value s is a square root of −1. A kernel
//! returns s for a modulus that passes, and `None` for anything else.
//!
//! # Bounds
//!
//! All work in Montgomery form with a radix R ≥ 16m, and never subtract m on the way. From
//! x < 4m a squaring gives less than x²/R + m < 2m, and a doubling then gives less than 4m.

#![no_std]
#![allow(unsafe_code)]

extern crate alloc;

/// Runs `$body` for each `$i` below the constant `$n` ≤ 24, with the loop written out. The
/// optimiser unrolls the inner loop of a nest by itself, but not the outer one.
macro_rules! unrolled {
    ($i:ident < $n:expr => $body:block) => {
        unrolled!(@ $i, $n, $body, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23)
    };
    (@ $i:ident, $n:expr, $body:block, $($index:literal)*) => {
        const { assert!($n <= 24) };
        $(if const { $index < $n } {
            let $i: usize = $index;
            $body
        })*
    };
}

/// Evaluates `$fixed` with `$n` a constant equal to `$length` if that is listed, and else `$any`.
macro_rules! by_length {
    ($length:expr, $n:ident in [$($listed:literal)*] => $fixed:expr, _ => $any:expr) => {
        match $length {
            $($listed => {
                const $n: usize = $listed;
                $fixed
            })*
            _ => $any,
        }
    };
}

mod lanes;
mod limbs;
mod portable;
mod sieve;
#[cfg(test)]
mod tests;

pub use lanes::Lanes;
pub use portable::screen;
pub use sieve::Sieve;

/// A power was abandoned because the caller's `stop` function returned `true`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stopped;

/// What the screen says of one modulus: the power s if it passes.
pub type Verdict = Option<alloc::vec::Vec<u64>>;

/// Bits by which the Montgomery radix exceeds the modulus. See the crate's bounds.
const HEADROOM_BITS: usize = 4;

/// Squarings between two calls of `stop`: few enough for a prompt answer at any size that these
/// kernels are meant for, and enough to hide the call.
const POLL_INTERVAL: usize = 64;
