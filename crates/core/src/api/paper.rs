//! The parts of the paper's method, one at a time.

use super::{Solver, boundary};
use crate::{
    congruences::{self, pollard_schnorr},
    error::Error,
    fractions,
    integers::{BigInteger, Int, Number},
    rings::Gaussian,
    squares::four,
};

impl Solver {
    /// Step 1: a *root*, `[x, y]` in `0..w` with x² + y² ≡ −1 (mod `w`).
    ///
    /// # Errors
    /// [`Error::ModulusNotPositive`] and [`Error::ModulusDivisibleByFour`].
    ///
    /// ```
    /// # use four_squares_core::Solver;
    /// let [x, y] = Solver::new().root(&1001u64)?;
    /// assert_eq!((x * x + y * y + 1) % 1001, 0);
    /// # Ok::<(), four_squares_core::Error>(())
    /// ```
    pub fn root<N: Number<B>, B: BigInteger>(&self, w: &N) -> Result<[N; 2], Error> {
        let w = boundary::modulus(w)?;
        if w.twos() > 1 {
            return Err(Error::ModulusDivisibleByFour);
        }
        let odd = &w >> w.twos();
        let mut root = congruences::find_root(&odd, &self.settings)?;
        if !w.is_odd() && !root.norm().is_odd() {
            root.re = root.re + odd;
        }
        if !congruences::is_root(&root, &w) {
            return Err(Error::Internal("the root was not one"));
        }
        boundary::export_array(root.into_parts())
    }

    /// Four squares of `n`, non-negative and ascending, from a root modulo its odd part.
    ///
    /// No prime is searched for. The root fixes the answer, whatever the method and reduction.
    ///
    /// # Errors
    /// [`Error::NotARoot`], [`Error::Negative`], and [`Error::ModulusNotPositive`] for zero.
    ///
    /// ```
    /// # use four_squares_core::Solver;
    /// // 2² + 8² + 1 = 3·23.
    /// assert_eq!(Solver::new().four_squares_from_root(&23u32, [&2, &8]), Ok([1, 2, 3, 3]));
    /// ```
    pub fn four_squares_from_root<N: Number<B>, B: BigInteger>(
        &self,
        n: &N,
        root: [&N; 2],
    ) -> Result<[N; 4], Error> {
        let n = boundary::natural(n)?;
        boundary::answer(four::from_root(&n, &boundary::gaussian(root), &self.settings)?, &n)
    }

    /// Hermite's method: the two squares of a prime `p` ≡ 1 (mod 4), or of 2, in ascending order.
    ///
    /// It takes one modular power and does not test `p`, so a few composites get an answer too.
    /// That answer is still right.
    ///
    /// # Errors
    /// [`Error::NotASplitPrime`] and [`Error::Negative`].
    ///
    /// ```
    /// # use four_squares_core::Solver;
    /// assert_eq!(Solver::new().two_squares_of_prime(&97u32), Ok([4, 9]));
    /// ```
    pub fn two_squares_of_prime<N: Number<B>, B: BigInteger>(
        &self,
        p: &N,
    ) -> Result<[N; 2], Error> {
        let p = boundary::natural(p)?;
        let prime = match p.low_word() % 4 {
            1 => congruences::split_prime(&p, &self.settings)?,
            _ => (p == 2).then(|| Gaussian::new(Int::one(), Int::one())),
        };
        boundary::answer(prime.ok_or(Error::NotASplitPrime)?.into_parts(), &p)
    }

    /// Pollard and Schnorr's method: `[x, y]` in `0..w` with x² + `d`·y² ≡ `k` (mod `w`), without
    /// factoring `w`. With an unsigned type, pass a negative `d` or `k` as its residue.
    ///
    /// # Errors
    /// [`Error::ModulusNotPositive`], [`Error::EvenModulus`], and [`Error::NotCoprime`] unless
    /// d·k is prime to `w`.
    ///
    /// ```
    /// # use four_squares_core::Solver;
    /// let w = 1_000_003i128 * 1_000_033;
    /// let [x, y] = Solver::new().solve_congruence(&w, &-7, &2026)?;
    /// assert_eq!((x * x - 7 * y * y).rem_euclid(w), 2026);
    /// # Ok::<(), four_squares_core::Error>(())
    /// ```
    pub fn solve_congruence<N: Number<B>, B: BigInteger>(
        &self,
        w: &N,
        d: &N,
        k: &N,
    ) -> Result<[N; 2], Error> {
        let w = boundary::modulus(w)?;
        if !w.is_odd() {
            return Err(Error::EvenModulus);
        }
        let [d, k] = [d, k].map(|value| boundary::import(value).centred(&w));
        if d.gcd(&w) != 1 || k.gcd(&w) != 1 {
            return Err(Error::NotCoprime);
        }
        let [x, y] = if d == 1 && k == -1 {
            congruences::find_root(&w, &self.settings)?.into_parts()
        } else {
            pollard_schnorr::solve(&d, &k, &w, &self.settings)?
        };
        if !(x.square() + y.square() * d - k).modulo(&w).is_zero() {
            return Err(Error::Internal("the solution did not satisfy the congruence"));
        }
        boundary::export_array([x, y])
    }

    /// The greatest common divisor of two Gaussian integers, each given as `[re, im]`. Of its four
    /// associates, the one with re > 0 and im ≥ 0 comes back. That of two zeros is zero.
    ///
    /// # Errors
    /// [`Error::Overflow`] if the result does not fit the type, as for `i8::MIN` and zero.
    ///
    /// ```
    /// # use four_squares_core::Solver;
    /// assert_eq!(Solver::new().gaussian_gcd([&11, &3], [&1, &8]), Ok([2, 1]));
    /// ```
    pub fn gaussian_gcd<N: Number<B>, B: BigInteger>(
        &self,
        a: [&N; 2],
        b: [&N; 2],
    ) -> Result<[N; 2], Error> {
        let pair = [a, b].map(boundary::gaussian);
        let gcd = fractions::gcd(pair.clone(), &self.settings)?;
        // Unimodular steps keep the result a combination of the two, so dividing both is enough.
        let divides =
            |z: &Gaussian<B>| z.is_zero() || !gcd.is_zero() && &z.div_nearest(&gcd) * &gcd == *z;
        if !pair.iter().all(divides) {
            return Err(Error::Internal("the gcd was not a divisor"));
        }
        boundary::export_array(gcd.into_parts())
    }
}
