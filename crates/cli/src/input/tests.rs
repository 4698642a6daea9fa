use super::{Content, Source};
use rand_chacha::{
    ChaCha8Rng,
    rand_core::{Rng, SeedableRng},
};
use std::io::{self, Cursor, Read};

/// Hands over a few bytes at a time, as a pipe may.
struct Trickle(Cursor<Vec<u8>>, usize);

impl Read for Trickle {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(&mut buffer[..self.1])
    }
}

/// Each entry as `line:text`, `line!problem` or `line?`, however the bytes arrive.
#[track_caller]
fn entries(bytes: impl AsRef<[u8]>) -> Vec<String> {
    let [whole, trickled @ ..] = [4096, 1, 3].map(|step| {
        let source = Source::new(Trickle(Cursor::new(bytes.as_ref().to_vec()), step), 64, false);
        let show = |entry: super::Entry| match entry.content {
            Content::Number(cell) => format!("{}:{}", entry.place.number(), cell.text),
            Content::Bad(problem) => format!("{}!{problem}", entry.place.number()),
            Content::Note(_) => format!("{}?", entry.place.number()),
        };
        source.map(show).collect::<Vec<_>>()
    });
    trickled.iter().for_each(|other| assert_eq!(*other, whole));
    whole
}

#[test]
fn notations_with_one_meaning() {
    let spellings = [
        "1234567",
        " 1234567\t",
        "1,234,567",
        "1'234'567",
        "1’234’567",
        "1 234 567",
        "1\u{a0}234\u{202f}567",
        "1\u{2009}234\u{2009}567",
        "\"1,234,567\"",
        "'1234567'",
        "“1234567”",
        "=\"1234567\"",
        "1234567,",
        "1234567;;",
        "\"1,234,567.00\",",
        "1234567.0",
        "1.234567E+06",
        "１２３４５６７",
        "1234567.000",
        "1234567 # note",
        "1234567,# note",
        "1234\\\n567",
        "1234567\x1a",
    ];
    for text in spellings {
        assert_eq!(entries(text), ["1:1234567"], "{text}");
    }
    assert_eq!(entries("23.0\n0.000\n-1,000\n2^5 - 1"), ["1:23", "2:0", "3:-1000", "4:2^5 - 1"]);
}

#[test]
fn doubtful_lines_are_refused_with_their_cause() {
    let cases = [
        ("12 34", "several numbers"),
        ("1234 567", "several numbers"),
        ("1  234", "several numbers"),
        ("1 234,567", "several numbers"),
        ("1.000", "decimals or thousands"),
        ("1.234.567", "decimals or thousands"),
        ("2.5", "not a whole"),
        ("23.", "not a whole"),
        ("1,234.5", "not a whole"),
        ("2,5", "decimal comma"),
        ("0,123", "decimal comma"),
        ("1,2,3", "several columns"),
        ("1;234", "several columns"),
        ("1\t234", "several columns"),
        ("\"1\",\"234\"", "several columns"),
        (",5", "several columns"),
        ("1.23457E+20", "rounded"),
        ("1,23457E+20", "rounded"),
        ("2026-12-21", "date"),
        ("#N/A", "missing"),
        ("#WERT!", "missing"),
        ("#DIV/0!", "missing"),
        ("2026-1-5", "date"),
        ("NaN", "missing"),
        ("\"n/a\",", "missing"),
        ("1.2345E+3", "rounded"),
        ("123\\", "cut off"),
    ];
    for (text, cause) in cases {
        let found = entries(format!("{text}\n\n7\n"));
        assert!(found[0].starts_with("1!") && found[0].contains(cause), "{text}: {found:?}");
        assert_eq!(found[1..], ["3:7"]);
    }
}

#[test]
fn titles_are_words_above_the_numbers() {
    let titles = [
        "n",
        "x1",
        "Zahlen für 2026",
        "2026 results",
        "64-bit inputs",
        "RSA-2048",
        "\"value\",",
        "sep=;",
        "-----",
        "数字",
        "Results, 2026",
    ];
    for title in titles {
        assert_eq!(entries(format!("{title}\n1,000\n")), ["1?", "2:1000"], "{title}");
    }
    for typo in [
        "12x3",
        "l23",
        "l2",
        "O7",
        "FFFFFFFFC90FDAA2",
        "O123",
        "$100",
        "12abc",
        "12 x 3",
        "n = 5",
        "0xZZ",
        "sqrt(16)",
        "23,alice",
        "bob;23",
        "@file",
    ] {
        assert_ne!(entries(format!("{typo}\n7\n"))[0], "1?", "{typo}");
    }
    assert_eq!(entries("value\nRun 2\nabout 23\n"), ["1?", "2?", "3:about 23"]);
    assert_eq!(entries("```text\n7\n```\n"), ["2:7"]);
    assert_eq!(entries("7\nabc\n"), ["1:7", "2:abc"]);
    assert_eq!(entries("abc\n# comment\n"), ["1?", "1!there is no number in the input"]);
    assert_eq!(entries(""), ["1!there is no number in the input"]);
}

#[test]
fn under_a_header_with_columns_a_comma_is_not_for_thousands() {
    for first in ["id,value", "a, b", "\"a\",\"b\"", "1,2"] {
        let found = entries(format!("{first}\n1,234\n\"1,234\",\n"));
        assert!(found[1].contains("several columns"), "{found:?}");
        assert_eq!(found[2], "3:1234");
    }
}

#[test]
fn unmarked_utf_16_is_recognised_under_a_title_in_another_script() {
    let bytes: Vec<u8> =
        "Числа для проверки\r\n23\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let last = Source::new(Cursor::new(bytes), 64, false).last().unwrap();
    assert!(matches!(last.content, Content::Number(cell) if cell.text == "23"));
}

#[test]
fn an_endless_line_is_dropped_and_the_next_is_read() {
    for text in ["1".repeat(70_000), "1111111111\\\n".repeat(7000) + "1"] {
        let found = entries(text + "\n7");
        assert!(
            found.len() == 2
                && found[0].contains("1!the line is longer")
                && found[1].ends_with(":7")
        );
    }
}

#[test]
fn other_kinds_of_file_are_named() {
    for (bytes, kind) in [
        (&b"PK\x03\x04abc"[..], "workbook"),
        (b"\xff\xfe\0\x007\0\0\0", "UTF-32"),
        (&[0; 99], "not text"),
    ] {
        assert!(matches!(&entries(bytes)[..], [only] if only.contains(kind)), "{kind}");
    }
}

#[test]
fn any_mix_of_dressings_gives_the_clean_numbers() {
    let rng = &mut ChaCha8Rng::seed_from_u64(1);
    let mut pick = |count: usize| rng.next_u32() as usize % count;
    for _ in 0..2000 {
        let numbers: Vec<String> =
            (0..1 + pick(5)).map(|_| (pick(1 << 30) >> pick(30)).to_string()).collect();
        let end = ["\n", "\r\n", "\r"][pick(3)];
        let mut text = ["", "Größe", "# é", "\"n\";"][pick(4)].to_owned() + end;
        text = text.trim_start().to_owned();
        for number in &numbers {
            let groups: Vec<_> =
                number.as_bytes().rchunks(3).rev().map(|g| str::from_utf8(g).unwrap()).collect();
            let quote = ["", "\""][pick(2)];
            let body =
                groups.join(["", ",", "'", " ", "\u{a0}", "’"][pick(6)]) + ["", ".0"][pick(2)];
            text += &format!(
                "{quote}{body}{quote}{}{}",
                ["", ",", ";", " # x"][pick(4)],
                end.repeat(1 + pick(2))
            );
        }
        let marked = format!("\u{feff}{text}");
        let bytes: Vec<u8> = match pick(7) {
            0 => text.clone().into(),
            1 => marked.into(),
            2 => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            3 => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            4 => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            5 => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            _ => encoding_rs::WINDOWS_1252.encode(&text).0.into(),
        };
        let found = entries(bytes);
        let found: Vec<_> = found
            .iter()
            .filter(|e| !e.ends_with('?'))
            .map(|e| e.split_once([':', '!']).unwrap().1)
            .collect();
        assert_eq!(found, numbers, "{text:?}");
    }
}
