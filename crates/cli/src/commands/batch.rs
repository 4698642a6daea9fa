//! Answers a stream of inputs on several threads, in order and in constant memory.
//!
//! Each thread takes a chunk, answers it, and hands in the report. A chunk is either one input that
//! might be slow or a run of inputs that are surely quick, so a finished answer is never held back
//! by an unfinished one that comes after it.

use super::find::Finder;
use crate::{
    failure::Failure,
    format::Report,
    input::{Cell, Content, Entry, Place, Source},
    output::Ticket,
    sync::lock,
    timeout,
};
use four_squares::BigInteger;
use std::{
    sync::{
        Arc, Mutex,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
    thread,
};

/// Text in one chunk: enough to make the locks and the write cheap beside the work.
const CHUNK_BYTES: usize = 4096;

struct Chunk {
    ticket: Ticket,
    entries: Vec<Entry>,
    /// Whether there is nothing else for the other threads to do.
    alone: bool,
}

pub(super) fn run<B: BigInteger>(source: Source, finder: Finder<B>) {
    let finder = &Arc::new(finder);
    let context = &finder.context;
    let threads = context.threads.min(source.most_entries()).max(1);
    let source = Mutex::new(source);
    let work = || {
        while let Some(Chunk { ticket, entries, alone }) = take(&source, finder) {
            let mut report = Report::new(context.output.format);
            for Entry { place, content } in entries {
                let outcome = match content {
                    Content::Note(note) => {
                        report.note(format_args!("{place}: {note}"));
                        Ok(())
                    }
                    Content::Bad(message) => Err(Failure::bad_input(message)),
                    Content::Number(cell) if finder.is_quick(&cell) => {
                        finder.answer(&context.solver, place, &cell, &mut report)
                    }
                    Content::Number(cell) => {
                        answer_slowly(finder, place, cell, alone).map(|own| report = own)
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
fn take<B: BigInteger>(source: &Mutex<Source>, finder: &Finder<B>) -> Option<Chunk> {
    let quick_bytes = |entry: &Entry| match &entry.content {
        Content::Number(cell) => finder.is_quick(cell).then_some(cell.text.len() + 1),
        Content::Note(text) | Content::Bad(text) => Some(text.len()),
    };
    let mut source = lock(source);
    let mut entries = vec![source.next()?];
    let mut bytes = quick_bytes(&entries[0]).unwrap_or(CHUNK_BYTES);
    while bytes < CHUNK_BYTES {
        let Some(more) = source.ready().and_then(quick_bytes) else { break };
        bytes += more;
        entries.extend(source.next());
    }
    let answered = entries.iter().filter(|entry| !matches!(entry.content, Content::Note(_)));
    let ticket = finder.context.output.reserve(answered.map(|entry| entry.place).collect());
    Some(Chunk { alone: ticket.is_first && source.ready().is_none(), ticket, entries })
}

/// With a progress bar and the time limit.
fn answer_slowly<B: BigInteger>(
    finder: &Arc<Finder<B>>,
    place: Place,
    cell: Cell,
    alone: bool,
) -> Result<Report, Failure> {
    let context = &finder.context;
    let watch = context.output.bars.watch(place);
    let mut solver = watch.attach(context.solver.clone()).parallel(alone && context.threads > 1);
    let over = Arc::new(AtomicBool::new(false));
    // A solver that can be cancelled has slower powers, so it is made one only if it must be.
    if context.timeout.is_some() {
        let over = Arc::clone(&over);
        solver = solver.cancel_when(move || over.load(Relaxed));
    }
    let (finder, mut report) = (Arc::clone(finder), Report::new(context.output.format));
    let job = move || finder.answer(&solver, place, &cell, &mut report).map(|()| report);
    let outcome = timeout::within(context.timeout, job);
    over.store(true, Relaxed);
    outcome
}
