//! Each supported type goes in and comes out, with no annotation.

use crate::common::*;
use four_squares::{Solver, four_squares, parse};

macro_rules! round_trip {
    ($($type:ty => $signed:ty, $text:expr;)*) => {$(
        let n: $type = parse($text).unwrap();
        assert_eq!(n.to_string(), z($text).to_string());
        let terms = four_squares(&n).unwrap();
        assert_eq!(terms.each_ref().map(|term: &$type| z(term)), four_squares(&z($text)).unwrap());
        let sample: [$signed; 4] = Solver::new().sampler(&n).unwrap().sample(&mut rng(1)).unwrap();
        assert_eq!(sum_of_squares(&sample), oracle(&n));
        assert_eq!(parse::<$signed, _>("-5").unwrap().to_string(), "-5");
    )*};
}

#[test]
fn every_type_comes_back_as_itself() {
    round_trip! {
        u8 => i16, "255"; u16 => i32, "65535"; u32 => i64, "2^32-1"; u64 => i128, "2^64-1";
        u128 => i128, "2^128-1"; usize => i128, "2^32-1"; i8 => i16, "127"; i64 => i128, "2^63-1";
    }
    #[cfg(feature = "rug")]
    round_trip! { four_squares::rug::Integer => four_squares::rug::Integer, "7^99"; }
    #[cfg(feature = "num-bigint")]
    round_trip! { num_bigint::BigUint => num_bigint::BigInt, "7^99"; num_bigint::BigInt => num_bigint::BigInt, "7^9"; }
    #[cfg(feature = "ibig")]
    {
        use four_squares::ibig::{IBig, UBig};
        round_trip! { UBig => IBig, "7^99"; IBig => IBig, "7^9"; }
    }
    #[cfg(feature = "dashu")]
    {
        use four_squares::dashu_int::{IBig, UBig};
        round_trip! { UBig => IBig, "7^99"; IBig => IBig, "7^9"; }
    }
}
