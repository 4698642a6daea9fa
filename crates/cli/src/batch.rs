//! Answers a stream of inputs on several threads, in order and in constant memory.
//!
//! Each thread takes a chunk, answers it, and hands in the report. A chunk is either one input that
//! might be slow or a run of inputs that are surely quick, so a finished answer is never held back
//! by an unfinished one that comes after it.

use crate::{
    context::Context,
    failure::Failure,
    format::Report,
    input::{Cell, Content, Entry, Place, Source},
    output::Ticket,
    timeout,
};
use four_squares::Solver;
use std::{
    sync::{
        Arc, Mutex, PoisonError,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
    thread,
};

/// Text in one chunk: enough to make the locks and the write cheap beside the work.
const CHUNK_BYTES: usize = 4096;

pub(crate) trait Task: Send + Sync + 'static {
    /// Whether this input surely takes no more than milliseconds, and prints little.
    fn is_quick(&self, cell: &Cell) -> bool;

    /// Adds exactly one line to the report, or fails.
    fn answer(
        &self,
        solver: &Solver,
        place: Place,
        cell: &Cell,
        report: &mut Report,
    ) -> Result<(), Failure>;
}

struct Chunk {
    ticket: Ticket,
    entries: Vec<Entry>,
    /// Whether there is nothing else for the other threads to do.
    alone: bool,
}

pub(crate) fn run<T: Task>(source: Source, task: T, context: &Context) {
    let threads = context.threads.min(source.most_entries()).max(1);
    let (source, task) = (Mutex::new(source), Arc::new(task));
    let work = || {
        while let Some(Chunk { ticket, entries, alone }) = take(&source, &*task, context) {
            let mut report = Report::new(context.output.format);
            for Entry { place, content } in entries {
                let outcome = match content {
                    Content::Note(note) => {
                        report.note(format_args!("{place}: {note}"));
                        Ok(())
                    }
                    Content::Bad(message) => Err(Failure::bad_input(message)),
                    Content::Number(cell) if task.is_quick(&cell) => {
                        task.answer(&context.solver, place, &cell, &mut report)
                    }
                    Content::Number(cell) => {
                        answer_slowly(&task, place, cell, alone, context).map(|own| report = own)
                    }
                };
                if let Err(failure) = outcome {
                    report.failed(place, &failure);
                }
            }
            context.output.fill(ticket, report);
        }
    };
    thread::scope(|scope| {
        for _ in 1..threads {
            // With fewer threads than were asked for, the work still gets done.
            let _ = thread::Builder::new().spawn_scoped(scope, work);
        }
        work();
    });
}

/// Waits for one entry, but never for a second: the writer may be waiting for its answer.
fn take(source: &Mutex<Source>, task: &impl Task, context: &Context) -> Option<Chunk> {
    let quick_bytes = |entry: &Entry| match &entry.content {
        Content::Number(cell) => task.is_quick(cell).then_some(cell.text.len() + 1),
        Content::Note(text) | Content::Bad(text) => Some(text.len()),
    };
    let mut source = source.lock().unwrap_or_else(PoisonError::into_inner);
    let mut entries = vec![source.next()?];
    let mut bytes = quick_bytes(&entries[0]).unwrap_or(CHUNK_BYTES);
    while bytes < CHUNK_BYTES {
        let Some(more) = source.ready().and_then(quick_bytes) else { break };
        bytes += more;
        entries.extend(source.next());
    }
    let answered = entries.iter().filter(|entry| !matches!(entry.content, Content::Note(_)));
    let ticket = context.output.reserve(answered.map(|entry| entry.place).collect());
    Some(Chunk { alone: ticket.is_first && source.ready().is_none(), ticket, entries })
}

/// With a progress bar and the time limit.
fn answer_slowly<T: Task>(
    task: &Arc<T>,
    place: Place,
    cell: Cell,
    alone: bool,
    context: &Context,
) -> Result<Report, Failure> {
    let watch = context.output.bars.watch(place);
    let solver = watch.attach(context.solver.clone()).parallel(alone && context.threads > 1);
    let (task, mut report) = (Arc::clone(task), Report::new(context.output.format));
    let job =
        move |solver: Solver| task.answer(&solver, place, &cell, &mut report).map(|()| report);
    if context.timeout.is_none() {
        return job(solver);
    }
    let over = Arc::new(AtomicBool::new(false));
    let is_over = Arc::clone(&over);
    let solver = solver.cancel_when(move || is_over.load(Relaxed));
    let outcome = timeout::supervise(context.timeout, || (), move || job(solver));
    over.store(true, Relaxed);
    outcome?
}
