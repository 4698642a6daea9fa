//! From bytes, in whatever encoding and with whatever line ends, to lines of bounded length.

use encoding_rs::{Decoder, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::mem;

pub(super) enum Line<'a> {
    Text(&'a str),
    /// Longer than the limit. The rest of it is skipped.
    TooLong,
}

enum Encoding {
    /// Too few bytes have come to tell.
    Unknown(Vec<u8>),
    /// UTF-8, or a legacy code page in the lines that are not valid UTF-8. Windows-1252 stands in
    /// for them all: their digits are ASCII, and the Windows ones share their spaces and quotes.
    Bytes,
    Utf16(Decoder),
}

pub(super) struct Lines {
    encoding: Encoding,
    longest: usize,
    /// The start of a line whose end has not come.
    partial: Vec<u8>,
    skipping: bool,
    /// A CR ends its line at once, as its writer may be waiting. An LF right after it is dropped.
    after_cr: bool,
}

impl Lines {
    pub(super) fn new(longest: usize) -> Self {
        let encoding = Encoding::Unknown(Vec::new());
        Self { encoding, longest, partial: Vec::new(), skipping: false, after_cr: false }
    }

    /// Passes on each line that these bytes complete. Fails if the input is not text at all.
    pub(super) fn feed(
        &mut self,
        bytes: &[u8],
        take: &mut impl FnMut(Line<'_>),
    ) -> Result<(), String> {
        let Encoding::Unknown(start) = &mut self.encoding else {
            self.decode(bytes, false, take);
            return Ok(());
        };
        start.extend_from_slice(bytes);
        // The shortest line that someone could be waiting on is a digit and a line end.
        if start.len() >= 4 || start.len() >= 2 && start.ends_with(b"\n") || start.ends_with(b"\r")
        {
            self.begin(take)?;
        }
        Ok(())
    }

    pub(super) fn finish(&mut self, take: &mut impl FnMut(Line<'_>)) -> Result<(), String> {
        self.begin(take)?;
        self.decode(&[], true, take);
        if !self.partial.is_empty() {
            self.end_line(&[], take);
        }
        Ok(())
    }

    fn begin(&mut self, take: &mut impl FnMut(Line<'_>)) -> Result<(), String> {
        if let Encoding::Unknown(start) = &mut self.encoding {
            let start = mem::take(start);
            self.encoding = recognise(&start)?;
            self.decode(&start, false, take);
        }
        Ok(())
    }

    fn decode(&mut self, bytes: &[u8], last: bool, take: &mut impl FnMut(Line<'_>)) {
        let Encoding::Utf16(decoder) = &mut self.encoding else { return self.split(bytes, take) };
        let mut text = String::with_capacity(2 * bytes.len() + 16);
        // There is room for all of it, and what is malformed becomes a character that is no digit.
        let _ = decoder.decode_to_string(bytes, &mut text, last);
        self.split(text.as_bytes(), take);
    }

    fn split(&mut self, bytes: &[u8], take: &mut impl FnMut(Line<'_>)) {
        let mut rest = bytes;
        while !rest.is_empty() {
            let piece;
            (piece, rest) =
                rest.split_at(memchr::memchr2(b'\n', b'\r', rest).map_or(rest.len(), |i| i + 1));
            if mem::replace(&mut self.after_cr, piece.ends_with(b"\r")) && piece == b"\n" {
                continue;
            }
            let ends = matches!(piece, [.., b'\n' | b'\r']);
            let text = &piece[..piece.len() - usize::from(ends)];
            if !self.skipping && self.partial.len() + text.len() > self.longest {
                (self.skipping, self.partial) = (true, Vec::new());
                take(Line::TooLong);
            }
            match (self.skipping, ends) {
                (true, _) => self.skipping = !ends,
                (false, true) => self.end_line(text, take),
                (false, false) => self.partial.extend_from_slice(text),
            }
        }
    }

    fn end_line(&mut self, bytes: &[u8], take: &mut impl FnMut(Line<'_>)) {
        let mut whole = mem::take(&mut self.partial);
        let bytes = if whole.is_empty() {
            bytes
        } else {
            whole.extend_from_slice(bytes);
            &whole
        };
        // Files that were joined have byte-order marks in the middle too.
        let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        match str::from_utf8(bytes) {
            Ok(text) => take(Line::Text(text)),
            Err(_) => take(Line::Text(&WINDOWS_1252.decode_without_bom_handling(bytes).0)),
        }
    }
}

fn recognise(start: &[u8]) -> Result<Encoding, String> {
    let refuse =
        |what: &str| Err(format!("the input is {what}; save it as plain text or CSV in UTF-8"));
    // Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character.
    let sample = &start[..start.len().min(256)];
    let zeros =
        |parity: usize| sample.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let has_line_end = |parity: usize| {
        sample.chunks_exact(2).any(|unit| unit[parity] == 0 && b"\r\n".contains(&unit[1 - parity]))
    };
    let is_upper_half = |parity: usize| {
        4 * zeros(parity) >= sample.len().max(1) || zeros(parity) > 1 && has_line_end(parity)
    };
    let utf16 = match start {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => return refuse("UTF-32"),
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            return refuse("a workbook or an archive");
        }
        [0x1f, 0x8b, ..] => return refuse("compressed"),
        [b'%', b'P', b'D', b'F', ..] | [b'{', b'\\', b'r', b't', ..] => {
            return refuse("a formatted document");
        }
        [0xff, 0xfe, ..] => UTF_16LE,
        [0xfe, 0xff, ..] => UTF_16BE,
        _ => match (is_upper_half(0), is_upper_half(1)) {
            (false, false) => return Ok(Encoding::Bytes),
            (false, true) => UTF_16LE,
            (true, false) => UTF_16BE,
            (true, true) => return refuse("not text"),
        },
    };
    Ok(Encoding::Utf16(utf16.new_decoder_without_bom_handling()))
}
