//! Machine integers never reach the allocator.

#[test]
fn words_do_not_allocate() {
    let counted = allocation_counter::measure(|| {
        for n in (0..128).map(|shift| u128::MAX >> shift).chain(0..10_000) {
            assert!(four_squares::four_squares(&n).is_ok());
            assert!(four_squares::four_squares(&(n as u32)).is_ok());
            assert!(four_squares::three_squares(&(n << 2 | 1)).is_ok());
        }
    });
    assert_eq!(counted.count_total, 0);
    assert!(allocation_counter::measure(|| drop(four_squares::two_squares(&45u8))).count_total > 0);
}
