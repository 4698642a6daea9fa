//! From lines to entries: comments, titles, and numbers that span lines.

use super::{
    Content, Entry, Place,
    cell::{self, Cell, is_digits},
    excerpt,
    lines::Line,
};
use std::collections::VecDeque;

/// What spreadsheets and programs write in place of a value, besides codes like `#DIV/0!`.
const MISSING_VALUES: [&str; 12] = [
    "#N/A",
    "#NV",
    "N/A",
    "NA",
    "NaN",
    "inf",
    "-inf",
    "infinity",
    "-infinity",
    "nil",
    "None",
    "null",
];

pub(super) struct Sheet {
    longest: usize,
    may_be_empty: bool,
    line: u64,
    /// Whether a number has come, good or bad. Only lines before that can be titles.
    started: bool,
    has_title: bool,
    /// Whether the file has shown that commas separate its columns, so that 1,234 is two numbers.
    has_columns: bool,
    continued: Option<Continued>,
}

/// A number whose last line so far ended in a backslash, as bc breaks them.
struct Continued {
    first_line: u64,
    /// `None` once it is too long.
    text: Option<String>,
}

impl Sheet {
    pub(super) fn new(longest: usize, may_be_empty: bool) -> Self {
        Self {
            longest,
            may_be_empty,
            line: 0,
            started: false,
            has_title: false,
            has_columns: false,
            continued: None,
        }
    }

    pub(super) fn take(&mut self, line: Line<'_>, entries: &mut VecDeque<Entry>) {
        self.line += 1;
        let Line::Text(line) = line else {
            let first_line = self.continued.take().map_or(self.line, |number| number.first_line);
            return self.add(first_line, self.too_long(), entries);
        };
        // The common case, kept short because the threads take turns at reading.
        if self.continued.is_none() && is_digits(line) {
            return self.add(self.line, Content::Number(Cell::of_digits(line)), entries);
        }
        // DOS ends a file with Ctrl-Z.
        let line = line.trim_end_matches(|c: char| c.is_whitespace() || c == '\x1a');

        let broken = line
            .strip_suffix('\\')
            .filter(|start| is_digits(start.trim_start().trim_start_matches('-')));
        if broken.is_none() && !line.trim_start().starts_with(|c: char| c.is_ascii_digit()) {
            self.cut_off(entries);
        }
        if broken.is_none() && self.continued.is_none() {
            return self.whole_line(self.line, line, entries);
        }
        let start = Continued { first_line: self.line, text: Some(String::new()) };
        let Continued { first_line, text } = self.continued.take().unwrap_or(start);
        let text = text
            .map(|text| text + broken.unwrap_or(line).trim_start())
            .filter(|text| text.len() <= self.longest);
        match text {
            _ if broken.is_some() => self.continued = Some(Continued { first_line, text }),
            Some(text) => self.whole_line(first_line, &text, entries),
            None => self.add(first_line, self.too_long(), entries),
        }
    }

    /// The input has ended, or could not be read further.
    pub(super) fn finish(&mut self, outcome: Result<(), String>, entries: &mut VecDeque<Entry>) {
        self.cut_off(entries);
        match outcome {
            Err(problem) => self.add(self.line + 1, Content::Bad(problem), entries),
            Ok(()) if self.started || self.may_be_empty && self.line == 0 => {}
            Ok(()) => self.add(1, Content::Bad("there is no number in the input".into()), entries),
        }
    }

    fn whole_line(&mut self, number: u64, line: &str, entries: &mut VecDeque<Entry>) {
        let content = if is_missing_value(line) {
            Content::Bad(format!("{}: this stands for a missing value", excerpt(line)))
        } else {
            let line = cell::without_comment(line);
            if cell::is_blank(line) || line.starts_with("```") {
                return;
            }
            if !self.started && is_title(line) && !(self.has_title && is_labelled_number(line)) {
                self.has_title = true;
                self.has_columns = names_columns(line);
                Content::Note(format!("skipped as a title: {}", excerpt(line)))
            } else {
                let bad = |problem| Content::Bad(format!("{}: {problem}", excerpt(line)));
                let cell = cell::read(line, self.has_columns);
                // With no header, the first row shows whether there are columns.
                self.has_columns |=
                    !self.started && cell.is_err() && line.trim_end_matches(',').contains(',');
                cell.map_or_else(bad, Content::Number)
            }
        };
        self.add(number, content, entries);
    }

    fn cut_off(&mut self, entries: &mut VecDeque<Entry>) {
        if let Some(Continued { first_line, .. }) = self.continued.take() {
            self.add(
                first_line,
                Content::Bad("the number is cut off after a backslash".into()),
                entries,
            );
        }
    }

    fn too_long(&self) -> Content {
        Content::Bad(format!(
            "the line is longer than the limit of {} bytes; --max-bits changes it",
            self.longest
        ))
    }

    fn add(&mut self, line: u64, content: Content, entries: &mut VecDeque<Entry>) {
        self.started |= !matches!(content, Content::Note(_));
        entries.push_back(Entry { place: Place::Line(line), content });
    }
}

/// Such a line is neither a comment nor a title. The error codes differ by language.
fn is_missing_value(line: &str) -> bool {
    let bare = line.trim_matches(['"', ' ', ',', ';']);
    let code = bare.strip_prefix('#').and_then(|rest| rest.strip_suffix(['!', '?']));
    code.is_some_and(|code| {
        code.contains(char::is_uppercase) && !code.contains(|c: char| c == ' ' || c.is_lowercase())
    }) || MISSING_VALUES.iter().any(|marker| marker.eq_ignore_ascii_case(bare))
}

/// Whether a line is words, and not an attempt at a number such as `12x3`, `l23` or `n = 5`.
fn is_title(line: &str) -> bool {
    let bare = |text: &'_ str| {
        text.trim_matches(|c: char| c.is_whitespace() || "\"'([,;".contains(c)).to_owned()
    };
    let whole = bare(line);
    let digits = whole.chars().filter(|c| c.is_numeric()).count();
    if whole.starts_with('@') || digits == 0 {
        return !whole.starts_with('@') && !whole.starts_with("0x");
    }
    // A letter typed for a digit, or hexadecimal without its 0x.
    if is_digits(&whole.replace(['l', 'I', 'o', 'O'], ""))
        || whole.len() > 3 && whole.chars().all(|c| c.is_ascii_hexdigit())
    {
        return false;
    }
    // A row of data with a label beside the number. In prose a space follows the comma.
    let is_number = |field: &str| !field.starts_with(' ') && is_digits(&bare(field));
    if whole.split([',', ';', '\t']).any(is_number) {
        return false;
    }
    let words: Vec<String> = whole.split([' ', ',', ';', '\t']).map(bare).collect();
    let letters = |word: &str| word.chars().take_while(|c| c.is_alphabetic()).count();
    let is_call = |word: &str| word.chars().nth(letters(word)) == Some('(');
    let is_name = |word: &String| {
        letters(word) > 0 && 2 * letters(word) >= word.chars().count() - word.matches('_').count()
    };
    words.iter().all(is_name) && !words.iter().any(|word| is_call(word))
        || words.iter().any(|word| letters(word) >= 3 && !is_call(word))
}

/// Whether a line is like `about 23`, and unlike `Run 2`. Under a header that is a value.
fn is_labelled_number(line: &str) -> bool {
    let is_number = |text| cell::read(text, false).is_ok_and(|cell| cell.is_digits);
    line.starts_with(char::is_lowercase)
        && line.split_once(' ').is_some_and(|(_, rest)| is_number(rest))
}

/// Whether a header is like `id,value` or `a, b`, and unlike `value,` or `Large numbers, sorted`.
fn names_columns(header: &str) -> bool {
    let outside_quotes: String =
        header.trim_end_matches([',', ' ']).split('"').step_by(2).collect();
    let fields: Vec<&str> = outside_quotes.split(',').collect();
    let is_name = |field: &&str| !field.trim().contains(' ') && !is_digits(field.trim());
    fields.len() > 1
        && (fields.iter().all(is_name) || fields[1..].iter().any(|field| !field.starts_with(' ')))
}
