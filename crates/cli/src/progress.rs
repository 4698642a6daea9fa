//! Progress bars for jobs that take more than a second, if standard error is a terminal.

use crate::{input::Place, sync::lock};
use four_squares::Solver;
use indicatif::{MultiProgress, ProgressBar, ProgressStyle};
use std::{
    io::{self, IsTerminal},
    sync::{Arc, Mutex, Weak},
    thread,
    time::{Duration, Instant},
};

const DELAY: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(100);

const WORKING: &str = "{prefix}: working {spinner} {elapsed}";
const SEARCHING: &str =
    "{prefix}: [{bar:30}] {pos} candidates tried, about {len} expected {spinner} {elapsed}";

pub(crate) struct Bars(Option<Arc<Terminal>>);

#[derive(Default)]
struct Terminal {
    display: MultiProgress,
    jobs: Mutex<Vec<Weak<Job>>>,
}

struct Job {
    place: Place,
    started: Instant,
    state: Mutex<JobState>,
}

#[derive(Default)]
struct JobState {
    progress: Option<four_squares::Progress>,
    bar: Option<ProgressBar>,
    finished: bool,
}

/// Keeps a job's bar alive. Dropping it clears the bar.
pub(crate) struct Watch(Option<Arc<Job>>);

impl Bars {
    pub(crate) fn new() -> Self {
        Self(io::stderr().is_terminal().then(|| {
            let terminal = Arc::new(Terminal::default());
            let ticking = Arc::clone(&terminal);
            thread::spawn(move || {
                loop {
                    thread::sleep(TICK);
                    ticking.tick();
                }
            });
            terminal
        }))
    }

    pub(crate) fn watch(&self, place: Place) -> Watch {
        Watch(self.0.as_ref().map(|terminal| {
            let job = Arc::new(Job { place, started: Instant::now(), state: Mutex::default() });
            lock(&terminal.jobs).push(Arc::downgrade(&job));
            job
        }))
    }

    /// Takes the bars off the screen while something else is printed.
    pub(crate) fn hidden_while<T>(&self, print: impl FnOnce() -> T) -> T {
        match &self.0 {
            Some(terminal) => terminal.display.suspend(print),
            None => print(),
        }
    }

    pub(crate) fn clear(&self) {
        if let Some(terminal) = &self.0 {
            lock(&terminal.jobs)
                .drain(..)
                .filter_map(|job| job.upgrade())
                .for_each(|job| job.finish());
        }
    }
}

impl Terminal {
    fn tick(&self) {
        let mut jobs = lock(&self.jobs);
        jobs.retain(|job| job.strong_count() > 0);
        for job in jobs.iter().filter_map(Weak::upgrade).filter(|job| job.started.elapsed() > DELAY)
        {
            let JobState { progress, bar, finished: false } = &mut *lock(&job.state) else {
                continue;
            };
            let bar = bar.get_or_insert_with(|| {
                let bar = ProgressBar::no_length().with_elapsed(job.started.elapsed());
                self.display.add(bar.with_prefix(job.place.to_string()))
            });
            if let Ok(style) =
                ProgressStyle::with_template(if progress.is_some() { SEARCHING } else { WORKING })
            {
                bar.set_style(style.progress_chars("=> "));
            }
            if let Some(progress) = progress {
                bar.set_length(progress.expected);
                bar.set_position(progress.tried);
            }
            bar.tick();
        }
    }
}

impl Job {
    fn finish(&self) {
        let mut state = lock(&self.state);
        state.finished = true;
        if let Some(bar) = state.bar.take() {
            bar.finish_and_clear();
        }
    }
}

impl Watch {
    /// The solver, reporting to this bar.
    pub(crate) fn attach(&self, solver: Solver) -> Solver {
        match self.0.clone() {
            Some(job) => {
                solver.on_progress(move |progress| lock(&job.state).progress = Some(progress))
            }
            None => solver,
        }
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        if let Some(job) = &self.0 {
            job.finish();
        }
    }
}
