//! Integers: the backend trait, the type that the algorithms compute with, words, and text.

mod backend;
mod builtin;
mod defaults;
mod int;
mod number;
mod operators;
pub(crate) mod text;
pub(crate) mod word;

pub use backend::BigInteger;
pub use builtin::Builtin;
pub use defaults::bits_of_limbs;
pub(crate) use defaults::windowed_power;
pub use int::Int;
pub use number::Number;
