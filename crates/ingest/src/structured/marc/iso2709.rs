//! Reads binary MARC (ISO 2709). Its stated lengths are often wrong after a change of encoding, so fields are
//! split at their terminators.

use std::cell::OnceCell;

use bmj_document::encoding;
use bmj_model::Message;
use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use super::super::collector::Collector;
use super::record::{Field, Marc};
use super::{entry, marc8};

const LEADER: usize = 24;
const END_OF_RECORD: u8 = 0x1d;
const END_OF_FIELD: u8 = 0x1e;
const SUBFIELD: u8 = 0x1f;

/// Whether the file starts like a binary MARC record.
pub fn is_iso2709(bytes: &[u8]) -> bool {
    let directory = bytes.get(LEADER..LEADER + 12);
    directory.is_some_and(|entry| entry.iter().all(u8::is_ascii_digit))
        && bytes.iter().take(100_000).any(|byte| *byte == END_OF_FIELD)
}

#[derive(Clone, Copy)]
enum Coding {
    Sets(marc8::Sets),
    Encoding(&'static Encoding),
}

/// The character sets that a record declares. UNIMARC names them in field 100, and MARC 21 marks MARC-8 by a
/// blank in its leader.
fn declared_sets(record: &[u8]) -> Option<marc8::Sets> {
    let marc = parse(record, Coding::Encoding(WINDOWS_1252))?;
    if !marc.is_unimarc() {
        return (record[9] != b'a').then_some(marc8::MARC_8);
    }
    let set =
        |at: usize, unsaid: u8| match marc.first("100", "a").get(at..at + 2).unwrap_or_default() {
            "02" => marc8::BASIC_CYRILLIC,
            "04" => marc8::EXTENDED_CYRILLIC,
            "05" => marc8::GREEK,
            _ => unsaid,
        };
    Some([set(26, marc8::ASCII), set(28, marc8::ISO_5426)])
}

/// Detects a record's encoding, which catalogues often declare wrongly. `code_page` guesses the
/// code page of the whole file.
fn coding(record: &[u8], code_page: impl FnOnce() -> &'static Encoding) -> Coding {
    let is_utf8 = !record.is_ascii() && encoding::is_utf8(record)
        || record.is_ascii() && !record.contains(&0x1b);
    match (!is_utf8).then(|| declared_sets(record)) {
        None => Coding::Encoding(UTF_8),
        Some(Some(sets)) if sets[1] == marc8::BASIC_CYRILLIC || marc8::fits(record, sets) => {
            Coding::Sets(sets)
        }
        Some(None) if record.contains(&0x1b) => Coding::Sets(marc8::MARC_8),
        Some(_) => Coding::Encoding(code_page()),
    }
}

fn decode(bytes: &[u8], coding: Coding) -> String {
    let text = match coding {
        Coding::Sets(sets) => return marc8::decode(bytes, sets),
        Coding::Encoding(encoding) => encoding.decode_without_bom_handling(bytes).0.into_owned(),
    };
    // Some systems encode UTF-8 a second time.
    let once = text
        .chars()
        .map(|c| u8::try_from(c).ok())
        .collect::<Option<Vec<u8>>>()
        .and_then(|bytes| String::from_utf8(bytes).ok());
    once.unwrap_or(text)
}

fn parse(record: &[u8], coding: Coding) -> Option<Marc> {
    let mut pieces = record.get(LEADER..)?.split(|byte| *byte == END_OF_FIELD);
    let mut directory: Vec<&[u8]> = pieces
        .next()
        .filter(|directory| directory.len() % 12 == 0)?
        .chunks(12)
        .collect();
    directory.sort_by_key(|entry| &entry[7..]);
    let field = |entry: &[u8]| {
        let mut parts = pieces.next()?.split(|byte| *byte == SUBFIELD);
        let before = parts.next()?;
        let subfields: Vec<_> = parts
            .filter_map(<[u8]>::split_first)
            .map(|(code, value)| (char::from(*code), decode(value, coding)))
            .collect();
        let tag = std::str::from_utf8(&entry[..3]).ok()?.to_owned();
        Some(Field {
            subfields: if subfields.is_empty() {
                vec![(' ', decode(before, coding))]
            } else {
                subfields
            },
            tag,
            indicator: before
                .get(1)
                .map(|byte| char::from(*byte))
                .filter(|kind| *kind != ' '),
        })
    };
    let fields = directory.into_iter().map(field).collect::<Option<_>>()?;
    // A record that lacks its last terminator is truncated.
    pieces.next().map(|_| Marc {
        leader: String::from_utf8_lossy(&record[..LEADER]).into_owned(),
        fields,
    })
}

/// Each record's bytes, and its fields unless it is damaged. `guessed` is set to the file's code page if a
/// record needs one.
fn records<'a>(
    bytes: &'a [u8],
    chosen: Option<&'static Encoding>,
    guessed: &'a OnceCell<&'static Encoding>,
) -> impl Iterator<Item = (&'a [u8], Option<Marc>)> {
    let code_page = move || {
        *guessed.get_or_init(|| {
            encoding::guess(&Vec::from_iter(bytes.iter().map(|byte| (*byte).max(b' '))))
        })
    };
    let records = bytes
        .split(|byte| *byte == END_OF_RECORD)
        .map(<[u8]>::trim_ascii_start)
        .filter(|record| record.iter().any(u8::is_ascii_graphic));
    records.map(move |record| {
        let parsed = || {
            parse(
                record,
                chosen.map_or_else(|| coding(record, code_page), Coding::Encoding),
            )
        };
        (record, (record.len() < 1 << 20).then(parsed).flatten())
    })
}

/// Reads all records. A record's position in the file serves as its line number.
pub fn read(
    bytes: &[u8],
    chosen: Option<&'static Encoding>,
    collector: &mut Collector<'_>,
) -> Result<(), Message> {
    let guessed = OnceCell::new();
    for (place, (record, marc)) in (1..).zip(records(bytes, chosen, &guessed)) {
        (collector.progress)(record.as_ptr().addr() - bytes.as_ptr().addr(), bytes.len());
        match marc {
            Some(marc) => entry::collect(marc, place, collector)?,
            None => collector.reject(
                place,
                "problem-bad-entry",
                &String::from_utf8_lossy(&record[..record.len().min(LEADER)]),
            )?,
        }
    }
    if let Some(code_page) = guessed.get().filter(|guessed| guessed.is_single_byte()) {
        collector.file.report(
            0,
            Message::new("problem-guessed-encoding").with("name", code_page.name()),
        );
    }
    Ok(())
}

/// The file's records as text that a person can read.
pub fn as_text(bytes: &[u8]) -> String {
    records(bytes, None, &OnceCell::new())
        .filter_map(|(_, marc)| Some(format!("{}\n", marc?)))
        .collect()
}
