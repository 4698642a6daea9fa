//! The lines that results are printed as. Scripts depend on them.

use crate::{
    failure::{Failure, Status},
    input::Place,
};
use clap::ValueEnum;
use four_squares::{BigInteger, Int, Obstruction};
use serde_json::Value;
use std::fmt::{Display, Write};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(crate) enum Format {
    /// For people: 23 = 1^2 + 2^2 + 3^2 + 3^2
    Text,
    /// Numbers alone: 1 2 3 3
    Plain,
    /// One object a line, with numbers as strings
    Json,
}

/// What some inputs add to standard output, to standard error, and to the exit status.
pub(crate) struct Report {
    format: Format,
    pub(crate) lines: String,
    pub(crate) messages: String,
    pub(crate) status: Status,
}

impl Report {
    pub(crate) fn new(format: Format) -> Self {
        Self { format, lines: String::new(), messages: String::new(), status: Status::Done }
    }

    fn push(&mut self, text: impl Display) {
        // Writing to a string cannot fail.
        let _ = write!(self.lines, "{text}");
    }

    pub(crate) fn note(&mut self, message: impl Display) {
        let _ = writeln!(self.messages, "four-squares: {message}");
    }

    /// `proven` is given for `--fewest` only.
    pub(crate) fn found<B: BigInteger>(
        &mut self,
        n: impl Display,
        terms: &[Int<B>],
        proven: Option<bool>,
    ) {
        let (separator, close) = match self.format {
            Format::Text => (" + ", ""),
            Format::Plain => (" ", ""),
            Format::Json => (",", "]"),
        };
        match self.format {
            Format::Text => self.push(format_args!("{n} = ")),
            Format::Plain => {}
            Format::Json => self.push(format_args!(r#"{{"n":"{n}","terms":["#)),
        }
        for (i, term) in terms.iter().enumerate() {
            self.lines.push_str(if i > 0 { separator } else { "" });
            match self.format {
                Format::Text if *term < 0 => self.push(format_args!("({term})^2")),
                Format::Text => self.push(format_args!("{term}^2")),
                Format::Plain => self.push(term),
                Format::Json => self.push(format_args!(r#""{term}""#)),
            }
        }
        self.lines.push_str(close);
        match (self.format, proven) {
            (Format::Json, Some(proven)) => self.push(format_args!(",\"proven\":{proven}}}\n")),
            (Format::Json, None) => self.lines.push_str("}\n"),
            _ => self.lines.push('\n'),
        }
    }

    pub(crate) fn none_exists(&mut self, n: impl Display, reason: &Obstruction) {
        self.status = self.status.max(Status::NoneExists);
        match self.format {
            Format::Text => self.push(format_args!("{n} is {reason}\n")),
            Format::Plain => self.push("none\n"),
            Format::Json => {
                let reason = Value::from(reason.to_string());
                self.push(format_args!("{{\"n\":\"{n}\",\"terms\":null,\"reason\":{reason}}}\n"));
            }
        }
    }

    pub(crate) fn failed(&mut self, place: Place, Failure { status, message }: &Failure) {
        self.status = self.status.max(*status);
        self.note(format_args!("{place}: {message}"));
        match self.format {
            Format::Text => {}
            Format::Plain => self.push("error\n"),
            Format::Json => {
                let (line, message) = (place.number(), Value::from(message.as_str()));
                self.push(format_args!("{{\"line\":{line},\"error\":{message}}}\n"));
            }
        }
    }
}
