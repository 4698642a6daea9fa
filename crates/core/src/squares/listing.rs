//! Every representation as k squares, up to order and signs.
//!
//! All terms but the two smallest are chosen by backtracking, largest first, so what they leave
//! starts out small. The last two come from the factors of that rest. A rest that resists a short
//! attempt at factoring is left for a second pass, so that it holds up nothing.

use super::{pairs::Pairs, three};
use crate::{
    error::{Error, Result},
    integers::{BigInteger, Int},
    primes::Factoring,
    settings::Settings,
};
use alloc::{vec, vec::Vec};

/// The first pass spends this on a rest above 2^64: a few times the cost of a primality test.
/// Smaller rests are always factored.
const SHORT_BUDGET: u64 = 1 << 13;

pub(crate) struct Listing<B> {
    n: Int<B>,
    k: usize,
    /// Whether to leave out representations with a zero.
    pub(crate) nonzero: bool,
    /// The chosen terms, largest first.
    levels: Vec<Level<B>>,
    pairs: Pairs<B>,
    stage: Stage,
    second_pass: bool,
    left_some_out: bool,
}

#[derive(PartialEq)]
enum Stage {
    Starting,
    Running,
    Finished,
}

struct Level<B> {
    term: Int<B>,
    /// What this term and those before it leave.
    rest: Int<B>,
}

impl<B: BigInteger> Listing<B> {
    pub(crate) fn new(n: Int<B>, k: usize) -> Self {
        let (levels, pairs, stage) = (Vec::new(), Pairs::Done, Stage::Starting);
        Self {
            n,
            k,
            nonzero: false,
            levels,
            pairs,
            stage,
            second_pass: false,
            left_some_out: false,
        }
    }

    pub(crate) fn n(&self) -> &Int<B> {
        &self.n
    }

    /// Makes `next` return `None` from now on.
    pub(crate) fn finish(&mut self) {
        self.stage = Stage::Finished;
    }

    /// The next representation, in ascending order.
    pub(crate) fn next(&mut self, settings: &Settings) -> Result<Option<Vec<Int<B>>>> {
        if self.stage == Stage::Finished {
            return Ok(None);
        }
        let found = self.search(settings)?;
        if self.k == 1 || found.is_none() {
            self.finish();
        }
        Ok(found)
    }

    fn search(&mut self, settings: &Settings) -> Result<Option<Vec<Int<B>>>> {
        let lowest = i64::from(self.nonzero);
        if self.k == 1 {
            return Ok(self.n.exact_sqrt().filter(|root| *root >= lowest).map(|root| vec![root]));
        }
        loop {
            settings.poll()?;
            if let Some([c, d]) = self.pairs.next() {
                if c >= lowest && self.levels.last().is_none_or(|level| d <= level.term) {
                    let chosen = self.levels.iter().rev().map(|level| level.term.clone());
                    return Ok(Some([c, d].into_iter().chain(chosen).collect()));
                }
            } else if self.choose_terms(settings)? {
                self.pairs = self.last_two(settings)?;
            } else if self.left_some_out && !self.second_pass {
                (self.second_pass, self.stage) = (true, Stage::Starting);
            } else {
                return Ok(None);
            }
        }
    }

    fn rest(&self) -> &Int<B> {
        self.levels.last().map_or(&self.n, |level| &level.rest)
    }

    /// Moves on to the next choice of k − 2 terms, if there is one.
    fn choose_terms(&mut self, settings: &Settings) -> Result<bool> {
        let mut deeper = self.stage == Stage::Starting;
        self.stage = Stage::Running;
        while !(deeper && self.levels.len() == self.k - 2) {
            settings.poll()?;
            let cap = if deeper {
                self.highest_term()
            } else {
                let Some(level) = self.levels.pop() else { return Ok(false) };
                level.term - 1
            };
            deeper = self.level_at_most(cap).map(|level| self.levels.push(level)).is_some();
        }
        Ok(true)
    }

    /// The most that the next term can be, which is negative if nothing will do.
    fn highest_term(&self) -> Int<B> {
        let others = if self.nonzero { self.k - self.levels.len() - 1 } else { 0 };
        let available = self.rest() - others as i64;
        let highest = if available.is_negative() { available } else { available.isqrt() };
        match self.levels.last() {
            Some(level) if level.term < highest => level.term.clone(),
            _ => highest,
        }
    }

    /// The next level, with the largest term up to `cap` that is not ruled out.
    fn level_at_most(&self, cap: Int<B>) -> Option<Level<B>> {
        let (rest, left) = (self.rest(), self.k - self.levels.len());
        // Three squares with a sum divisible by 4, or four with one divisible by 8, are all even.
        let twos = match left {
            3 if three::obstruction(rest).is_some() => return None,
            3 => rest.twos() / 2,
            4 => rest.twos().saturating_sub(1) / 2,
            _ => 0,
        };
        let term = if twos == 0 { cap } else { cap >> twos << twos };
        let square = term.square();
        let is_largest = &square * left as i64 >= *rest;
        (is_largest && term >= i64::from(self.nonzero)).then(|| Level { rest: rest - square, term })
    }

    fn last_two(&mut self, settings: &Settings) -> Result<Pairs<B>> {
        let m = self.rest().clone();
        if self.k == 2 && !m.is_zero() {
            return Pairs::from_factors(Factoring::for_caller(&m, settings)?, settings);
        }
        let with_budget =
            |budget| Pairs::from_factors(Factoring::new(&m, budget, settings)?, settings);
        let first_try = match m.to_u64() {
            _ if m.0.bits_at(m.twos()) % 4 == 3 => Ok(Pairs::Done),
            Some(m) if m < Pairs::<B>::WALK_BELOW => {
                let cap = self.levels.last().and_then(|level| level.term.to_u64());
                Ok(Pairs::by_walking(m, cap.unwrap_or(u64::MAX)))
            }
            Some(_) => with_budget(u64::MAX),
            None => with_budget(SHORT_BUDGET),
        };
        match (first_try, self.second_pass) {
            (Err(Error::CouldNotFactor), false) => {
                self.left_some_out = true;
                Ok(Pairs::Done)
            }
            (Err(Error::CouldNotFactor), true) => with_budget(settings.budget),
            (Ok(_), true) => Ok(Pairs::Done),
            (other, _) => other,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::integers::Builtin;

    /// No listing that has a hard rest is short enough to run to its second pass.
    #[test]
    fn each_rest_is_listed_in_exactly_one_pass() {
        let settings = &Settings::new();
        let easy = Int::<Builtin>::from(5).pow(30);
        let hard = Int::from(8_589_934_609) * 17_179_869_209;
        for (rest, expected) in [(easy, [16, 0]), (hard, [0, 2])] {
            let mut listing = Listing::new(Int::zero(), 3);
            listing.levels.push(Level { term: Int::one() << 70, rest });
            let found = [false, true].map(|second_pass| {
                listing.second_pass = second_pass;
                listing.last_two(settings).unwrap().count()
            });
            assert_eq!(found, expected);
            assert_eq!(listing.left_some_out, expected[0] == 0);
        }
    }
}
