//! Standard output and standard error, shared by all threads, and every way for the process to end.

use crate::{
    failure::{Failure, Status},
    format::{Format, Report},
    input::Place,
    progress::Bars,
    sync::lock,
};
use std::{
    collections::VecDeque,
    io::{self, ErrorKind, Write},
    process,
    sync::{Condvar, Mutex, PoisonError},
    thread,
    time::Duration,
};

/// Streamed text is written once there is this much, or when it is flushed.
const BUFFER_BYTES: usize = 1 << 16;

/// Reports that may wait behind a slow one, and their size. These keep memory constant.
const MOST_WAITING: usize = 2048;
const MOST_WAITING_BYTES: usize = 1 << 22;

pub(crate) struct Output {
    pub(crate) format: Format,
    pub(crate) bars: Bars,
    state: Mutex<State>,
    room: Condvar,
}

#[derive(Default)]
struct State {
    buffer: String,
    status: Status,
    /// In input order. The first is unfinished, and its ticket is `written`.
    slots: VecDeque<Slot>,
    written: usize,
    waiting_bytes: usize,
}

enum Slot {
    /// For the inputs at these places.
    Reserved(Vec<Place>),
    Filled(Report),
}

/// The right to fill one slot.
pub(crate) struct Ticket {
    number: usize,
    /// Whether all earlier reports were out when it was issued.
    pub(crate) is_first: bool,
}

impl Output {
    pub(crate) fn new(format: Format) -> Self {
        Self { format, bars: Bars::new(), state: Mutex::default(), room: Condvar::new() }
    }

    /// Reserves the next place in the output, and waits if too much is queued.
    pub(crate) fn reserve(&self, places: Vec<Place>) -> Ticket {
        let mut state = self
            .room
            .wait_while(lock(&self.state), |state| state.is_full())
            .unwrap_or_else(PoisonError::into_inner);
        state.slots.push_back(Slot::Reserved(places));
        Ticket { number: state.written + state.slots.len() - 1, is_first: state.slots.len() == 1 }
    }

    /// Writes the report as soon as all before it are written.
    pub(crate) fn fill(&self, ticket: Ticket, report: Report) {
        let state = &mut *lock(&self.state);
        let was_full = state.is_full();
        state.waiting_bytes += report.lines.len() + report.messages.len();
        state.slots[ticket.number - state.written] = Slot::Filled(report);
        while matches!(state.slots.front(), Some(Slot::Filled(_))) {
            if let Some(Slot::Filled(report)) = state.slots.pop_front() {
                state.written += 1;
                state.waiting_bytes -= report.lines.len() + report.messages.len();
                self.write(state, &report);
            }
        }
        self.drain(state);
        if was_full {
            self.room.notify_all();
        }
    }

    /// Adds whole lines, for a command that has the output to itself.
    pub(crate) fn stream(&self, lines: &str) {
        let state = &mut *lock(&self.state);
        state.buffer.push_str(lines);
        if state.buffer.len() >= BUFFER_BYTES {
            self.drain(state);
        }
    }

    /// As `stream`, with messages and a status.
    pub(crate) fn report(&self, report: &Report) {
        self.write(&mut lock(&self.state), report);
    }

    pub(crate) fn flush(&self) {
        self.drain(&mut lock(&self.state));
    }

    pub(crate) fn exit(&self) -> ! {
        self.exit_after(&Report::new(self.format))
    }

    /// Keeps the lock to the end, so that an abandoned job cannot add to the output.
    pub(crate) fn exit_after(&self, report: &Report) -> ! {
        let state = &mut *lock(&self.state);
        self.write(state, report);
        self.end(state)
    }

    /// For a failure that belongs to no one input.
    pub(crate) fn abort(&self, failure: &Failure) -> ! {
        let mut report = Report::new(self.format);
        report.note(&failure.message);
        report.status = failure.status;
        self.exit_after(&report)
    }

    /// Ctrl-C: writes every finished answer, with an error in the place of each unfinished one.
    pub(crate) fn interrupt(&self) -> ! {
        // The output may be a pipe that nobody reads.
        thread::spawn(|| {
            thread::sleep(Duration::from_secs(1));
            process::exit(Status::Interrupted as i32);
        });
        let state = &mut *lock(&self.state);
        let failure = Failure { status: Status::Interrupted, message: "interrupted".into() };
        state.status = failure.status;
        while let Some(slot) = state.slots.pop_front() {
            match slot {
                Slot::Filled(report) => self.write(state, &report),
                Slot::Reserved(places) => {
                    let mut report = Report::new(self.format);
                    places.into_iter().for_each(|place| report.failed(place, &failure));
                    self.write(state, &report);
                }
            }
        }
        self.end(state)
    }

    fn end(&self, state: &mut State) -> ! {
        self.drain(state);
        self.bars.clear();
        process::exit(state.status as i32)
    }

    fn write(&self, state: &mut State, report: &Report) {
        state.status = state.status.max(report.status);
        state.buffer.push_str(&report.lines);
        if !report.messages.is_empty() {
            self.drain(state);
            self.complain(&report.messages);
        }
    }

    /// There is nowhere to report that standard error failed.
    fn complain(&self, messages: &str) {
        let _ = self.bars.hidden_while(|| io::stderr().write_all(messages.as_bytes()));
    }

    /// Writes the buffer. If that fails, nothing more can be done, and the process ends.
    fn drain(&self, state: &mut State) {
        if state.buffer.is_empty() {
            return;
        }
        let mut stdout = io::stdout().lock();
        let written = self.bars.hidden_while(|| {
            stdout.write_all(state.buffer.as_bytes()).and_then(|()| stdout.flush())
        });
        state.buffer.clear();
        if let Err(error) = written {
            if error.kind() != ErrorKind::BrokenPipe {
                self.complain(&format!("four-squares: cannot write the output: {error}\n"));
                state.status = state.status.max(Status::BadInput);
            }
            self.end(state);
        }
    }
}

impl State {
    fn is_full(&self) -> bool {
        self.slots.len() >= MOST_WAITING || self.waiting_bytes >= MOST_WAITING_BYTES
    }
}
