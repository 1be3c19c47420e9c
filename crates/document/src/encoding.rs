//! Detects a text's encoding, and decodes it.

use std::borrow::Cow;

use bmj_model::Message;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// How much of a file is looked at to tell its encoding.
const SAMPLE: usize = 1 << 20;

/// The encoding that a user means by `windows-1251`, `cp1250`, `utf-16` or `latin2`.
pub fn named(label: &str) -> Result<&'static Encoding, Message> {
    let spellings = [
        label.to_owned(),
        label.replace('_', "-").replace("16-", "16"),
        format!("windows-{label}"),
        format!("x-{label}"),
    ];
    let found = spellings
        .iter()
        .find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()));
    found.ok_or_else(|| Message::new("error-unknown-encoding").with("name", label))
}

/// Detects UTF-16 without a byte-order mark: in Latin, Cyrillic or Greek, every other byte has few values.
fn utf16_without_mark(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = || bytes.chunks_exact(2).take(SAMPLE);
    let is_text = |high: usize| {
        units()
            .filter(|unit| {
                matches!(
                    (unit[high], unit[1 - high]),
                    (0, 9..) | (1 | 3 | 4, _) | (0x20, 0x10..=0x1f)
                )
            })
            .count()
            * 10
            > units().count() * 8
    };
    [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find(|(high, _)| is_text(*high))
        .map(|(_, encoding)| encoding)
}

/// Whether the text is UTF-8. A few invalid bytes are tolerated.
pub fn is_utf8(bytes: &[u8]) -> bool {
    let (mut good, mut bad) = (0, 0);
    if std::str::from_utf8(bytes).is_err() {
        for chunk in bytes.utf8_chunks() {
            good += chunk.valid().bytes().filter(|byte| *byte >= 0xc2).count();
            bad += usize::from(!chunk.invalid().is_empty());
        }
    }
    good >= 3 * bad
}

/// The likeliest encoding of a text that does not name its own.
pub fn guess(bytes: &[u8]) -> &'static Encoding {
    if let Some(encoding) = Encoding::for_bom(bytes)
        .map(|(encoding, _)| encoding)
        .or_else(|| utf16_without_mark(bytes))
    {
        return encoding;
    } else if is_utf8(bytes) {
        return UTF_8;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let telling = &bytes[Encoding::ascii_valid_up_to(bytes).saturating_sub(100)..];
    detector.feed(&telling[..telling.len().min(SAMPLE)], true);
    let guess = |country: Option<&[u8]>| detector.guess(country, Utf8Detection::Deny);
    // A short text fits many code pages, so Slavic ones are preferred to Asian and Baltic ones.
    let likely = [
        "windows-1250",
        "windows-1251",
        "windows-1252",
        "ISO-8859-2",
        "ISO-8859-5",
        "KOI8-U",
        "IBM866",
    ];
    let is_greek = |encoding: &'static Encoding| {
        ["windows-1253", "ISO-8859-7"].contains(&encoding.name()) && bytes.len() > 2_000
    };
    let mostly_high = bytes.iter().filter(|byte| !byte.is_ascii()).count() * 4 > bytes.len();
    Some(guess(None))
        .filter(|found| likely.contains(&found.name()) || is_greek(found))
        .unwrap_or_else(|| guess(Some(if mostly_high { b"mk" } else { b"cz" })))
}

fn utf32(bytes: &[u8]) -> Option<String> {
    let read = [u32::from_le_bytes, u32::from_be_bytes]
        .into_iter()
        .find(|read| bytes.first_chunk().map(|mark| read(*mark)) == Some(0xfeff))?;
    Some(
        bytes
            .as_chunks()
            .0
            .iter()
            .map(|unit| char::from_u32(read(*unit)).unwrap_or('\u{fffd}'))
            .collect(),
    )
}

/// The text, and the code page if it had to be guessed.
pub fn decode<'a>(
    bytes: &'a [u8],
    chosen: Option<&'static Encoding>,
) -> Result<(Cow<'a, str>, Option<&'static str>), Message> {
    let encoding = chosen.unwrap_or_else(|| guess(bytes));
    let text = utf32(bytes).map_or_else(|| encoding.decode(bytes).0, Cow::Owned);
    let sample = || text.chars().take(SAMPLE);
    let unprintable = sample()
        .filter(|c| c.is_control() && !c.is_whitespace() && *c != '\u{1a}')
        .count();
    if unprintable > 2 && unprintable * 30 > sample().count() {
        return Err(Message::new("error-file-binary"));
    }
    Ok((
        text,
        (chosen.is_none() && encoding.is_single_byte()).then(|| encoding.name()),
    ))
}
