//! Numbers as people bring them: from bytes to lines, from lines to entries, from entries to text
//! in the library's grammar. Whatever has one clear meaning is read, and nothing is guessed.

mod cell;
mod lines;
mod sheet;
#[cfg(test)]
mod tests;

pub(crate) use cell::{Cell, excerpt};

use lines::Lines;
use sheet::Sheet;
use std::{
    collections::VecDeque,
    fmt,
    fs::File,
    io::{self, ErrorKind, Read},
    path::Path,
};

/// Where an input came from, counting from 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Place {
    Argument(u64),
    Line(u64),
}

impl Place {
    pub(crate) fn number(self) -> u64 {
        let (Self::Argument(number) | Self::Line(number)) = self;
        number
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Argument(number) => write!(f, "argument {number}"),
            Self::Line(number) => write!(f, "line {number}"),
        }
    }
}

#[derive(Debug, PartialEq)]
pub(crate) struct Entry {
    pub(crate) place: Place,
    pub(crate) content: Content,
}

#[derive(Debug, PartialEq)]
pub(crate) enum Content {
    Number(Cell),
    /// An input that cannot be read, and why.
    Bad(String),
    /// A remark for standard error, which takes no line of the output.
    Note(String),
}

/// The entries of a file or of the arguments, read a buffer at a time.
pub(crate) struct Source {
    ready: VecDeque<Entry>,
    stream: Option<Stream>,
}

struct Stream {
    reader: Box<dyn Read + Send>,
    buffer: Vec<u8>,
    lines: Lines,
    sheet: Sheet,
}

impl Source {
    pub(crate) fn arguments(texts: &[String]) -> Self {
        let entry = |(number, text): (u64, &String)| Entry {
            place: Place::Argument(number),
            content: argument(text).map_or_else(Content::Bad, Content::Number),
        };
        Self { ready: (1..).zip(texts).map(entry).collect(), stream: None }
    }

    /// An empty pipe is an empty batch, where an empty file is taken for a mistake.
    pub(crate) fn standard_input(max_bits: u64) -> Self {
        Self::new(io::stdin(), max_bits, true)
    }

    pub(crate) fn open(path: &Path, max_bits: u64) -> Result<Self, String> {
        if path.is_dir() {
            return Err("this is a folder, not a file".into());
        }
        let file = File::open(path).map_err(|error| format!("cannot open the file: {error}"))?;
        Ok(Self::new(file, max_bits, false))
    }

    pub(crate) fn new(
        reader: impl Read + Send + 'static,
        max_bits: u64,
        may_be_empty: bool,
    ) -> Self {
        // A byte for each bit is room for the largest number with any separators.
        let longest = usize::try_from(max_bits + (1 << 16)).unwrap_or(usize::MAX);
        let (lines, sheet) = (Lines::new(longest), Sheet::new(longest, may_be_empty));
        let stream = Stream { reader: Box::new(reader), buffer: vec![0; 1 << 16], lines, sheet };
        Self { ready: VecDeque::new(), stream: Some(stream) }
    }

    /// The next entry, if it can be had without reading.
    pub(crate) fn ready(&self) -> Option<&Entry> {
        self.ready.front()
    }

    pub(crate) fn most_entries(&self) -> usize {
        if self.stream.is_some() { usize::MAX } else { self.ready.len() }
    }
}

impl Iterator for Source {
    type Item = Entry;

    fn next(&mut self) -> Option<Entry> {
        while let (true, Some(Stream { reader, buffer, lines, sheet })) =
            (self.ready.is_empty(), &mut self.stream)
        {
            let ready = &mut self.ready;
            let mut take = |line: lines::Line<'_>| sheet.take(line, ready);
            let outcome = match reader.read(buffer) {
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                Err(error) => Err(format!("cannot read the input: {error}")),
                Ok(0) => lines.finish(&mut take),
                Ok(count) => match lines.feed(&buffer[..count], &mut take) {
                    Ok(()) => continue,
                    Err(problem) => Err(problem),
                },
            };
            sheet.finish(outcome, ready);
            self.stream = None;
        }
        self.ready.pop_front()
    }
}

/// A number given on the command line. It may have been pasted with bc's line breaks.
pub(crate) fn argument(text: &str) -> Result<Cell, String> {
    cell::read(&text.replace("\\\n", ""), false)
        .map_err(|problem| format!("{}: {problem}", excerpt(text)))
}

/// The one number in the file that `@path` names.
pub(crate) fn only_cell(
    path: &str,
    max_bits: u64,
    mut note: impl FnMut(String),
) -> Result<(Place, Cell), String> {
    let mut found = None;
    for Entry { place, content } in Source::open(Path::new(path), max_bits)? {
        match content {
            Content::Note(text) => note(format!("{place}: {text}")),
            Content::Bad(problem) => return Err(format!("{place}: {problem}")),
            Content::Number(cell) if found.is_none() => found = Some((place, cell)),
            Content::Number(_) => {
                return Err(format!(
                    "{place}: a second number, where @FILE takes one; --input reads a list"
                ));
            }
        }
    }
    found.ok_or_else(|| "there is no number in it".into())
}
