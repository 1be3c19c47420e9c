//! MARC-8, and the sets of ISO 5426 and 5427 that UNIMARC switches between in the same way. A code
//! without a character becomes U+FFFD, and so gives a warning.

use std::collections::HashMap;
use std::sync::LazyLock;

use unicode_normalization::char::is_combining_mark;

/// The character sets for the bytes below and above 0x80, each named by the last byte of its escape sequence.
pub type Sets = [u8; 2];

pub const ASCII: u8 = b'B';
pub const BASIC_CYRILLIC: u8 = b'N';
pub const EXTENDED_CYRILLIC: u8 = b'Q';
pub const GREEK: u8 = b'S';
pub const ISO_5426: u8 = b'P';
const ANSEL: u8 = b'E';
/// Chinese, Japanese and Korean, in three bytes each.
const EAST_ASIAN: u8 = b'1';
pub const MARC_8: Sets = [ASCII, ANSEL];

/// Stands for the second half of a tie, which Unicode writes as one mark.
const NOTHING: char = '\u{200b}';

/// `scripts/make-marc-tables` writes the file, and describes it.
static CHARACTERS: LazyLock<HashMap<(u8, u32), char>> = LazyLock::new(|| {
    let row = |line: &'static str| {
        let (first, characters) = line.get(2..)?.split_once(' ')?;
        let codes =
            (u32::from_str_radix(first, 16).ok()?..).map(move |code| (line.as_bytes()[0], code));
        Some(codes.zip(characters.chars()))
    };
    include_str!("code_tables.txt")
        .lines()
        .filter_map(row)
        .flatten()
        .collect()
});

/// Decodes to Unicode, and moves each combining diacritic from before its letter to after it.
/// `sets` are the character sets in use until the first escape sequence.
pub fn decode(mut bytes: &[u8], mut sets: Sets) -> String {
    let (mut text, mut marks) = (String::new(), String::new());
    loop {
        bytes = match bytes {
            [] => return text + &marks,
            [
                0x1b,
                b'$',
                half @ (b'(' | b',' | b')' | b'-'),
                set,
                rest @ ..,
            ]
            | [
                0x1b,
                half @ (b'(' | b',' | b')' | b'-'),
                b'!',
                set,
                rest @ ..,
            ]
            | [
                0x1b,
                half @ (b'(' | b',' | b')' | b'-' | b'$'),
                set,
                rest @ ..,
            ] => {
                sets[usize::from(matches!(half, b')' | b'-'))] = *set;
                rest
            }
            // These short escapes switch to Greek symbols, subscripts or superscripts, or back to ASCII.
            [0x1b, set, rest @ ..] => {
                sets[0] = if *set == b's' { ASCII } else { *set };
                rest
            }
            // The non-sorting marks and the joiners are dropped.
            [0x88 | 0x89 | 0x8d | 0x8e, rest @ ..] => rest,
            [first, ..] => {
                let (set, low) = (sets[usize::from(first >> 7)], first & 0x7f);
                let (code, rest) = bytes.split_at(if set == EAST_ASIAN && low > b' ' {
                    bytes.len().min(3)
                } else {
                    1
                });
                let code = code
                    .iter()
                    .fold(0, |code, byte| code << 8 | u32::from(byte & 0x7f));
                match if *first <= b' ' || set == ASCII || *first == 0xa0 {
                    low.into()
                } else {
                    *CHARACTERS.get(&(set, code)).unwrap_or(&'\u{fffd}')
                } {
                    NOTHING => {}
                    // Arabic's superscript alef is the one mark that follows its letter.
                    mark if is_combining_mark(mark) && mark != '\u{670}' => marks.push(mark),
                    letter => text.extend([letter].into_iter().chain(marks.drain(..))),
                }
                rest
            }
        };
    }
}

/// Whether the bytes are plausible in these sets. Text in a code page is not: it has runs of bytes above
/// ASCII, and what would be combining marks stand before any character.
pub fn fits(bytes: &[u8], sets: Sets) -> bool {
    if bytes.contains(&0x1b) {
        return true;
    }
    let text = decode(bytes, sets);
    let is_odd = |(before, own): (char, char)| {
        own == '\u{fffd}'
            || is_combining_mark(own) && !before.is_alphabetic() && !is_combining_mark(before)
    };
    let odd = text
        .chars()
        .zip(text.chars().skip(1))
        .filter(|pair| is_odd(*pair))
        .count();
    let in_runs = bytes
        .windows(4)
        .filter(|run| run.iter().all(|byte| !byte.is_ascii()))
        .count();
    2 * (odd + in_runs) <= bytes.iter().filter(|byte| !byte.is_ascii()).count()
}
