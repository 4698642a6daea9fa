//! The bridge between a caller's integer type and a backend.

use super::{BigInteger, Builtin, Int};

/// An integer type that the functions of this crate take and return, computed with backend `B`.
///
/// It is implemented for the machine integers, for [`Int`], and for the types of each backend
/// that is enabled. Each type has one backend, so the compiler infers `B` and callers never name
/// it. Generic code carries both parameters:
///
/// ```
/// use four_squares_core::{BigInteger, Error, Number, four_squares};
///
/// fn largest_term<N: Number<B>, B: BigInteger>(n: &N) -> Result<N, Error> {
///     four_squares(n).map(|[_, _, _, largest]| largest)
/// }
/// assert_eq!(largest_term(&7u8), Ok(2));
/// ```
pub trait Number<B: BigInteger>: Sized {
    /// The type of results that can be negative: `BigInt` for `BigUint`, and for a machine
    /// integer the next wider signed one, up to `i128`.
    type Signed: Number<B>;

    /// A copy in the backend's type.
    fn to_backend(&self) -> B;

    /// The same value, if this type can hold it.
    fn from_backend(value: B) -> Option<Self>;

    /// The value, if it is in the range of `u128`. Override it to spare the copy.
    fn to_word(&self) -> Option<u128> {
        Int(self.to_backend()).to_u128()
    }

    /// The same value, if this type can hold it.
    fn from_word(word: u128) -> Option<Self> {
        Self::from_backend(B::from_u128(word))
    }
}

impl<B: BigInteger> Number<B> for Int<B> {
    type Signed = Self;

    fn to_backend(&self) -> B {
        self.0.clone()
    }

    fn from_backend(value: B) -> Option<Self> {
        Some(Self(value))
    }

    fn to_word(&self) -> Option<u128> {
        self.to_u128()
    }
}

macro_rules! machine_integers {
    ($($word:ty => $signed:ty),*) => {$(
        impl Number<Builtin> for $word {
            type Signed = $signed;

            fn to_backend(&self) -> Builtin {
                match self.to_word() {
                    Some(word) => Builtin::from_u128(word),
                    None => (-Int::from_u128((*self as i128).unsigned_abs())).0,
                }
            }

            fn from_backend(value: Builtin) -> Option<Self> {
                let size = (value.bit_len() <= 128).then(|| value.bits_at(0))?;
                if value.sign().is_lt() {
                    0i128.checked_sub_unsigned(size)?.try_into().ok()
                } else {
                    Self::from_word(size)
                }
            }

            #[inline]
            fn to_word(&self) -> Option<u128> {
                (*self).try_into().ok()
            }

            #[inline]
            fn from_word(word: u128) -> Option<Self> {
                word.try_into().ok()
            }
        }
    )*};
}

machine_integers!(u8 => i16, u16 => i32, u32 => i64, u64 => i128, u128 => i128, usize => i128);
machine_integers!(i8 => i16, i16 => i32, i32 => i64, i64 => i128, i128 => i128, isize => i128);
