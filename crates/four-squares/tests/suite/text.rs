use crate::common::*;
use four_squares::{BigInteger, Error, Int, parse, parse_with_limit};
use num_bigint::BigInt;
use rand_chacha::{ChaCha8Rng, rand_core::Rng};

#[test]
fn the_grammar() {
    let cases = [
        ("007", 7),
        (" 1_000 ", 1000),
        ("0xfF_0", 4080),
        ("1e3", 1000),
        ("12E+2", 1200),
        ("+5", 5),
        ("-0", 0),
        ("2+3*4", 14),
        ("(2+3)*4", 20),
        ("10-2-3", 5),
        ("2^3^2", 512),
        ("2 ** 3", 8),
        ("-2^2", -4),
        ("(-2)^3", -8),
        ("2*-3", -6),
        ("5!", 120),
        ("0!", 1),
        ("3!^2", 36),
        ("2^3!", 64),
        ("(3!)!", 720),
        ("0^0", 1),
        ("7^0", 1),
        ("1^(10^30)", 1),
        ("(-1)^(10^30+1)", -1),
        ("0^(10^30)", 0),
        ("0x0", 0),
        ("1e2^2", 10_000),
    ];
    for (text, value) in cases {
        assert_eq!(parse(text), Ok::<i64, Error>(value), "{text}");
    }
}

#[test]
fn a_syntax_error_points_at_its_column() {
    let cases = [
        ("", 1),
        ("abc", 1),
        ("12x3", 3),
        ("12 34", 4),
        ("2.5", 2),
        ("1,000", 2),
        ("2^", 3),
        ("(1+2", 5),
        ("1+2)", 4),
        ("0x", 3),
        ("1_", 3),
        ("1__0", 3),
        ("_1", 1),
        ("1e", 3),
        ("1e-3", 3),
        ("6/2", 2),
        ("5!!", 3),
        ("2(3)", 2),
        ("2^-1", 2),
        ("(-1)!", 5),
        ("\u{a0}\u{a0}x", 3),
        ("١٢", 1),
        ("2***3", 4),
        ("9^9^9^9 x", 9),
    ];
    for (text, expected) in cases {
        let result: Result<Z, Error> = parse(text);
        assert!(
            matches!(result, Err(Error::Syntax { column, .. }) if column == expected),
            "{text}: {result:?}"
        );
    }
}

#[test]
fn huge_values_and_deep_nesting_are_refused() {
    let nines = "9".repeat(6_000_000);
    for text in [
        "9^9^9^9",
        "(10^9)!",
        "(10^30)!",
        "1e99999999999999999999999",
        "3^10600000",
        "1000000!",
        &nines,
    ] {
        assert!(matches!(parse::<Z, _>(text), Err(Error::TooLarge { .. })));
    }
    for piece in ["(", "-", "1^", "1+"] {
        assert!(
            matches!(parse::<Z, _>(&(piece.repeat(100_000) + "1")), Err(Error::Syntax { .. })),
            "{piece}"
        );
    }
    assert_eq!(parse(&format!("{}7{}", "(".repeat(100), ")".repeat(100))), Ok(7u8));
    assert_eq!(parse(&("0".repeat(6_000_000) + "7")), Ok(7u8));
}

#[test]
fn the_size_limit_is_exact() {
    for text in [
        "2^300-1",
        "2^300",
        "3^500",
        "200!",
        "10^99*7",
        "0x1ffffffffffffffffffffffffffffffffff",
        &"9".repeat(90),
    ] {
        let n = z(text);
        assert_eq!(parse_with_limit(text, n.bit_len()), Ok(n.clone()));
        assert!(matches!(
            parse_with_limit::<Z, _>(text, n.bit_len() - 1),
            Err(Error::TooLarge { .. })
        ));
    }
    assert_eq!(parse::<u8, _>("256"), Err(Error::Overflow));
    assert_eq!(parse::<u8, _>("1-2"), Err(Error::Negative));
    assert_eq!(parse("-2^127"), Ok(i128::MIN));
}

/// A random expression and its value, with the binding strength of its outermost operator.
fn expression(rng: &mut ChaCha8Rng, depth: u32) -> (String, BigInt, u8) {
    let operand = |rng: &mut ChaCha8Rng, strength| match expression(rng, depth - 1) {
        (text, value, own) if own < strength => (format!("({text})"), value),
        (text, value, _) => (text, value),
    };
    let space = [" ", "", ""][rng.next_u32() as usize % 3];
    match rng.next_u32() % if depth == 0 { 2 } else { 7 } {
        kind @ (0 | 1) => {
            let bits = 1 + rng.next_u64() % 400;
            let value = oracle(random::<four_squares::backend::Builtin>(rng, bits));
            (if kind == 0 { format!("{value}") } else { format!("{value:#x}") }, value, 4)
        }
        kind @ (2 | 3) => {
            let ((left, a), (right, b)) = (operand(rng, 0), operand(rng, 1));
            if kind == 2 {
                (format!("{left}{space}+{right}"), a + b, 0)
            } else {
                (format!("{left}-{space}{right}"), a - b, 0)
            }
        }
        4 => {
            let ((left, a), (right, b)) = (operand(rng, 1), operand(rng, 2));
            (format!("{left}{space}*{space}{right}"), a * b, 1)
        }
        5 => {
            let (text, value) = operand(rng, 2);
            (format!("-{text}"), -value, 2)
        }
        _ => {
            let ((text, value), e) = (operand(rng, 4), rng.next_u32() % 4);
            (format!("{text}{space}{}{e}", ["^", "**"][e as usize % 2]), value.pow(e), 3)
        }
    }
}

#[test]
fn random_expressions_have_their_values_on_every_backend() {
    fn value<B: BigInteger>(text: &str) -> Result<String, Error> {
        parse_with_limit::<Int<B>, B>(text, 100_000).map(|n| n.to_string())
    }
    let rng = &mut rng(1);
    for _ in 0..1500 {
        let (mut text, expected, _) = expression(rng, 4);
        assert!(
            on_each_backend!(value(&text)).iter().all(|found| *found == Ok(expected.to_string())),
            "{text}"
        );
        // Damaged text must get one verdict everywhere, and no panic.
        let noise =
            ['(', ')', '^', '!', '_', 'e', ' ', '-', 'é', '\0'][rng.next_u32() as usize % 10];
        text.insert(rng.next_u32() as usize % text.len(), noise);
        let verdicts = on_each_backend!(value(&text));
        assert!(verdicts.iter().all(|verdict| *verdict == verdicts[0]), "{text}");
    }
}
