//! The witness for a range proof: a ≤ x ≤ b exactly when 4(b − x)(x − a) + 1 is three squares.
//!
//! Inside the range that number is 1 modulo 4, so Legendre's theorem always applies. Outside it is
//! negative. The time taken depends on x, so a prover must not let that time be observed.
//!
//! Run it with `cargo run --example range_proof`.

use four_squares::{Error, num_bigint::BigInt, three_squares};

fn witness(x: &BigInt, a: &BigInt, b: &BigInt) -> Result<[BigInt; 3], Error> {
    three_squares(&(4u32 * (b - x) * (x - a) + 1u32))
}

fn main() -> Result<(), Error> {
    let (a, b) = (BigInt::from(18), BigInt::from(1) << 256u32);
    println!("the range is 18 to 2^256");
    for x in [a.clone(), BigInt::from(42), &b / 3u32, b.clone()] {
        let [p, q, r] = witness(&x, &a, &b)?;
        println!("x = {x}\n    witness {p}, {q}, {r}");
    }
    if let Err(error) = witness(&BigInt::from(17), &a, &b) {
        println!("x = 17\n    no witness: {error}");
    }
    Ok(())
}

#[test]
fn there_is_a_witness_exactly_inside_the_range() {
    let (a, b) = (BigInt::from(-3), BigInt::from(20));
    for x in -10..30 {
        let sum =
            witness(&x.into(), &a, &b).map(|terms| terms.iter().map(|t| t * t).sum::<BigInt>());
        let inside = (-3..=20).contains(&x).then(|| BigInt::from(4 * (20 - x) * (x + 3) + 1));
        assert_eq!(sum, inside.ok_or(Error::Negative));
    }
}
