//! One search on several threads, with the result that one thread would get.

use crate::{error::Result, settings::Settings};
use alloc::vec::Vec;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use four_squares_kernels::Sieve;
use rayon::prelude::*;
use std::sync::Mutex;

/// Below this size of candidate a whole search takes about as long as waking a thread.
const PARALLEL_FROM_BITS: u64 = 700;

pub(super) fn is_worthwhile(bits: u64, settings: &Settings) -> bool {
    settings.parallel && bits >= PARALLEL_FROM_BITS && rayon::current_num_threads() > 1
}

pub(super) fn build_sieve(
    primes: &[u32],
    sieve_by: impl Fn(&[u32]) -> Result<Sieve> + Sync,
) -> Result<Sieve> {
    let share = primes.len().div_ceil(rayon::current_num_threads());
    let parts: Vec<Sieve> = primes.par_chunks(share).map(&sieve_by).collect::<Result<_>>()?;
    Ok(parts.into_iter().reduce(Sieve::join).unwrap_or_default())
}

/// The first outcome of `test`, in the order of `batches`, other than `Ok(None)`.
///
/// Each thread takes the next batch as soon as it is free. Once a batch has an outcome, tests of
/// later ones are told to stop, while earlier ones run to their end and may still win.
pub(super) fn first_success<Batch, T: Send>(
    batches: impl Iterator<Item = Batch> + Send,
    test: impl Fn(Batch, &dyn Fn() -> bool) -> Result<Option<T>> + Sync,
    settings: &Settings,
) -> Result<Option<T>> {
    let queue = Mutex::new(batches.enumerate());
    let earliest = AtomicUsize::new(usize::MAX);
    let work = |_| {
        while earliest.load(Relaxed) == usize::MAX {
            // A poisoned lock means that a backend panicked, and rayon passes that on.
            let (index, batch) = queue.lock().ok()?.next()?;
            let stop = || earliest.load(Relaxed) < index || settings.is_cancelled();
            if let Some(outcome) = test(batch, &stop).transpose() {
                earliest.fetch_min(index, Relaxed);
                return Some((index, outcome));
            }
        }
        None
    };
    let threads = (0..rayon::current_num_threads()).into_par_iter().with_max_len(1);
    threads.filter_map(work).min_by_key(|(index, _)| *index).map(|(_, outcome)| outcome).transpose()
}
