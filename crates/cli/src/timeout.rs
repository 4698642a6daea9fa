//! A time limit that holds whatever the job is doing.
//!
//! The library can be cancelled, but one product of huge numbers in a backend cannot. So the job
//! runs on a thread of its own, and is told to stop and then left behind.

use crate::failure::Failure;
use std::{
    sync::mpsc::{self, RecvTimeoutError},
    thread,
    time::{Duration, Instant},
};

/// Short enough that streamed lines seem to appear at once.
const TICK: Duration = Duration::from_millis(20);

/// The job's outcome, unless `limit` passes first. With no limit it runs on this thread.
pub(crate) fn within<T: Send + 'static>(
    limit: Option<Duration>,
    job: impl FnOnce() -> Result<T, Failure> + Send + 'static,
) -> Result<T, Failure> {
    if limit.is_some() { supervise(limit, || (), job)? } else { job() }
}

/// The job's result, unless `limit` passes first. Meanwhile `tick` is called every few hundredths
/// of a second.
pub(crate) fn supervise<T: Send + 'static>(
    limit: Option<Duration>,
    tick: impl Fn(),
    job: impl FnOnce() -> T + Send + 'static,
) -> Result<T, Failure> {
    let started = Instant::now();
    let (sender, result) = mpsc::channel();
    thread::Builder::new()
        .spawn(move || sender.send(job()))
        .map_err(|error| Failure::gave_up(format!("cannot start a thread: {error}")))?;
    loop {
        let left = limit.map_or(TICK, |limit| limit.saturating_sub(started.elapsed()));
        match (result.recv_timeout(left.min(TICK)), limit) {
            (Ok(value), _) => return Ok(value),
            (Err(RecvTimeoutError::Disconnected), _) => {
                return Err(Failure::gave_up("the job crashed"));
            }
            (Err(RecvTimeoutError::Timeout), Some(limit)) if left.is_zero() => {
                return Err(Failure::gave_up(format!("timed out after {} s", limit.as_secs_f64())));
            }
            (Err(RecvTimeoutError::Timeout), _) => tick(),
        }
    }
}
