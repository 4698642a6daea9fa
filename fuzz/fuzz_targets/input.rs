//! Any bytes, read as the command reads a file: `cargo +nightly fuzz run input`.

#![no_main]

#[allow(dead_code, unused_imports)]
#[path = "../../crates/cli/src/input/mod.rs"]
mod input;

use four_squares::{Error, Int, backend::Builtin, num_bigint::BigInt, parse_with_limit};
use input::{Content, Source};
use std::io::Cursor;

const MAX_BITS: u64 = 2048;

/// Two backends agree, a value survives printing, and an error points into the text.
fn check(text: &str) {
    let value: Result<BigInt, Error> = parse_with_limit(text, MAX_BITS);
    let other: Result<Int<Builtin>, Error> = parse_with_limit(text, MAX_BITS);
    assert_eq!(value.clone().map(|n| n.to_string()), other.map(|n| n.to_string()));
    match value {
        Ok(n) => assert_eq!(parse_with_limit(&n.to_string(), n.bits()), Ok(n)),
        Err(Error::Syntax { column, .. }) => assert!(column <= text.chars().count() + 1),
        Err(error) => assert!(matches!(error, Error::TooLarge { .. })),
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    check(&String::from_utf8_lossy(bytes));
    for entry in Source::new(Cursor::new(bytes.to_vec()), MAX_BITS, false) {
        if let Content::Number(cell) = entry.content {
            assert!(!cell.is_digits || cell.text.bytes().all(|byte| byte.is_ascii_digit()));
            check(&cell.text);
        }
    }
});
