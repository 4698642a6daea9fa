//! Many inputs on many threads.

use alloc::vec::Vec;
use rayon::prelude::*;

/// Inputs in flight for each thread: enough that the wait for a round's slowest job is small.
const ROUND_PER_THREAD: usize = 256;

/// Applies `job` to each input on the current rayon pool, and yields the results in order.
///
/// Inputs are taken a few hundred for each thread at a time, so memory does not grow with their
/// number and the iterator may be endless.
///
/// ```
/// use four_squares_core::{batch, four_squares};
///
/// let mut answers = batch(0u64.., |n| four_squares(&n));
/// assert_eq!(answers.nth(23), Some(Ok([1, 2, 3, 3])));
/// ```
pub fn batch<I, T, F>(inputs: I, job: F) -> impl Iterator<Item = T>
where
    I: IntoIterator<Item: Send>,
    T: Send,
    F: Fn(I::Item) -> T + Sync,
{
    let mut inputs = inputs.into_iter().fuse();
    let rounds = core::iter::from_fn(move || {
        let size = ROUND_PER_THREAD * rayon::current_num_threads();
        let round: Vec<I::Item> = inputs.by_ref().take(size).collect();
        (!round.is_empty())
            .then(|| round.into_par_iter().with_max_len(4).map(&job).collect::<Vec<T>>())
    });
    rounds.flatten()
}
