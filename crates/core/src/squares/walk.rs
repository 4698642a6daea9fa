//! Which squares to peel off, decided from residues modulo 16 for words and big integers alike.

/// How far below `top` the first a lies for which n − a² is worth a search, for 4 ∤ n.
///
/// The rest must be a sum of three squares, and 2 modulo 16 is avoided because it costs a second
/// power. Of any four consecutive a, one will do.
pub(super) fn first_of_four(n: u64, top: u64) -> u64 {
    // Bit masks, since a branch here would be mispredicted for most inputs.
    const USABLE_RESTS: u64 =
        1 << 1 | 1 << 3 | 1 << 5 | 1 << 6 | 1 << 9 | 1 << 10 | 1 << 11 | 1 << 13 | 1 << 14;
    let usable = |below: u64| {
        let rest = n.wrapping_sub(top.wrapping_sub(below).wrapping_pow(2));
        (USABLE_RESTS >> (rest % 16) & 1) << below
    };
    (usable(0) | usable(1) | usable(2) | 1 << 3).trailing_zeros().into()
}

/// The b for which m = n − b² can be prime or twice a prime, and a sum of two squares.
///
/// They make m, or m/2, 5 modulo 8, so that 2 is not a square modulo it. Only n ≡ 2 (mod 16)
/// has no such b, and gets 1 modulo 8.
pub(super) struct Walk {
    /// How far below ⌊√n⌋ the first b lies.
    pub(super) offset: u64,
    /// The distance from one b to the next.
    pub(super) stride: u64,
    /// The exponent of 2 in every m: 0 or 1.
    pub(super) twos: u64,
}

impl Walk {
    /// From the low words of n and ⌊√n⌋, for an n that is not 0, 4 or 7 modulo 8.
    pub(super) fn new(n: u64, top: u64) -> Self {
        let (class, stride, twos) = match n % 16 {
            1 | 9 => (2, 4, 0),
            5 | 13 => (0, 4, 0),
            2 | 6 | 14 => (1, 2, 0),
            10 => (0, 4, 1),
            3 => (3, 8, 1),
            _ => (1, 8, 1),
        };
        Self { offset: top.wrapping_sub(class) & (stride - 1), stride, twos }
    }
}
