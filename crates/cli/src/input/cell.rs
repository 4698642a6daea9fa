//! From the text of one input to the library's grammar: quotes, separators and decimal points.

const COLUMN_SEPARATORS: [char; 4] = [',', ';', '\t', '|'];
const QUOTES: [(&str, &str); 5] = [("\"", "\""), ("=\"", "\""), ("'", "'"), ("“", "”"), ("‘", "’")];

const SEVERAL_COLUMNS: &str = "there are several columns; give one number a line";

/// One input, ready for the library's parser.
#[derive(Debug, PartialEq)]
pub(crate) struct Cell {
    pub(crate) text: String,
    /// Characters that were cut from the front, which a syntax error's column has to count.
    pub(crate) indent: usize,
    /// Whether the text is decimal digits and nothing else.
    pub(crate) is_digits: bool,
}

impl Cell {
    pub(super) fn of_digits(digits: &str) -> Self {
        Self { text: digits.into(), indent: 0, is_digits: true }
    }

    pub(crate) fn file_name(&self) -> Option<&str> {
        self.text.strip_prefix('@')
    }
}

/// The start of a text, quoted and safe to print, for a message.
pub(crate) fn excerpt(text: &str) -> String {
    const SHOWN: usize = 40;
    let text = text.trim();
    let safe = |c: char| if c.is_control() { c.escape_default().to_string() } else { c.into() };
    let start: String = text.chars().take(SHOWN).map(safe).collect();
    format!("'{start}{}'", if text.chars().nth(SHOWN).is_some() { "..." } else { "" })
}

/// A comment starts at a `#` that begins the line, or that follows a space or a separator. A
/// spreadsheet puts quotes around one that has a comma in it.
pub(super) fn without_comment(line: &str) -> &str {
    let starts_comment = |&(i, _): &(usize, &str)| {
        let before = &line[..i];
        before.is_empty() || before == "\"" || before.ends_with(is_padding)
    };
    line.match_indices('#').find(starts_comment).map_or(line, |(i, _)| &line[..i])
}

/// A spreadsheet saves an empty row as its separators, or as empty quotes.
pub(super) fn is_blank(line: &str) -> bool {
    line.chars().all(|c| is_padding(c) || c == '"')
}

fn is_padding(c: char) -> bool {
    c.is_whitespace() || COLUMN_SEPARATORS.contains(&c)
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_group_mark(c: char) -> bool {
    matches!(c, ',' | '\'' | '’' | 'ʼ') || c.is_whitespace() && c != '\t'
}

/// East Asian keyboards type digits in a full-width form.
fn narrow(c: char) -> char {
    if ('０'..='９').contains(&c) {
        char::from(b'0' + (c as u32 - '０' as u32) as u8)
    } else {
        c
    }
}

/// With `has_columns`, a comma outside quotes separates columns and never thousands.
pub(super) fn read(line: &str, has_columns: bool) -> Result<Cell, &'static str> {
    let is_file = line.trim_start().starts_with('@');
    let line = &if is_file { line.to_owned() } else { line.chars().map(narrow).collect() };
    let trimmed = line.trim_start().trim_end_matches(is_padding);
    let unquote = |(open, close): &(&str, &str)| {
        Some((open.chars().count(), trimmed.strip_prefix(open)?.strip_suffix(close)?))
    };
    let (quote, inner) = QUOTES.iter().find_map(unquote).unwrap_or((0, trimmed));
    let spaces = |text: &str| text.chars().take_while(|c| c.is_whitespace()).count();
    let indent = spaces(line) + quote + spaces(inner);
    let text = inner.trim();
    if !text.starts_with('@') {
        let splits_at_comma = has_columns && quote == 0
            || text.starts_with(',')
            || text.contains(",\"")
            || text.contains("\",");
        if text.contains([';', '\t', '|']) || splits_at_comma && text.contains(',') {
            return Err(SEVERAL_COLUMNS);
        }
        let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
        if let Some(digits) = written_out(unsigned)? {
            let sign = &text[..text.len() - unsigned.len()];
            return Ok(Cell {
                is_digits: sign.is_empty(),
                text: format!("{sign}{digits}"),
                indent,
            });
        }
    }
    Ok(Cell { text: text.into(), indent, is_digits: false })
}

/// The digits of a number that is written as in a table or in prose, or `None` for anything that
/// is the library's to judge.
fn written_out(text: &str) -> Result<Option<String>, &'static str> {
    if let Some((mantissa, exponent)) = text.split_once(['e', 'E'])
        && let Some((whole, decimals)) = mantissa.split_once(['.', ','])
        && [whole, decimals, exponent.trim_start_matches(['+', '-'])].into_iter().all(is_digits)
    {
        // Nothing is lost if every digit down to the units is there.
        if (mantissa.contains('.') || decimals.len() != 3) && exponent.parse() == Ok(decimals.len())
        {
            return Ok(Some(format!("{whole}{decimals}")));
        }
        return Err("this looks rounded, as by a spreadsheet; write the whole number out in full");
    }
    let lengths: Vec<usize> =
        text.split('-').take(4).map(|part| if is_digits(part) { part.len() } else { 0 }).collect();
    if matches!(lengths[..], [4, 1 | 2, 1 | 2] | [1 | 2, 1 | 2, 4]) {
        return Err("this looks like a date; put spaces around the signs if it is a difference");
    }
    let is_numeral = |c: char| c.is_ascii_digit() || c == '.' || is_group_mark(c);
    if !text.starts_with(|c: char| c.is_ascii_digit()) || !text.chars().all(is_numeral) {
        return Ok(None);
    }
    let (whole, decimals) = text.split_once('.').unwrap_or((text, "0"));
    let could_lead = |group: &str| (1..=3).contains(&group.len()) && !group.starts_with('0');
    if could_lead(whole) && decimals.split('.').all(|group| group.len() == 3 && is_digits(group)) {
        return Err("a point can mark decimals or thousands; leave it out");
    }
    if decimals.is_empty() || decimals.bytes().any(|byte| byte != b'0') {
        return Err("this is not a whole number");
    }
    let Some(mark) = whole.chars().find(|&c| is_group_mark(c)) else {
        return Ok(Some(whole.into()));
    };
    let mut groups = whole.split(|c: char| c == mark || c.is_whitespace() && mark.is_whitespace());
    if groups.next().is_some_and(could_lead)
        && groups.all(|group| group.len() == 3 && is_digits(group))
    {
        return Ok(Some(whole.replace(is_group_mark, "")));
    }
    Err(if mark == ',' {
        "the digits are not in groups of three, so this is several columns or has a decimal comma"
    } else {
        "the digits are not in groups of three, so this may be several numbers; give one a line"
    })
}
