//! Reads BibTeX and BibLaTeX entry by entry. The available parser crates reject a whole file over one bad entry.

use std::collections::HashMap;

use bmj_document::plain::{LineCounter, numbered_lines};
use bmj_model::{Message, limits};
use bmj_reference::{describes_a_publication, expressions};

use super::bibtex_fields::{Entry, Fields, builder};
use super::collector::Collector;
use super::latex::group_length;
use crate::limits::{Budget, memory_of_items};

expressions! {
    /// `@book{`
    START = r"@ [\ \t]* (?<type> [A-Za-z]+ ) \s* [{(]";

    /// An entry at the start of a line ends the previous one, even if that one's braces are unbalanced.
    START_OF_LINE = r"[\r\n] [\ \t]* @ [\ \t]* [A-Za-z]+ \s* [{(]";
}

/// The names of `@string`s, in lower case, with their values.
type Strings = HashMap<String, String>;

/// The most memory for a file's `@string`s, and likewise for the entries that others refer to.
const MOST_KEPT: u64 = 64 << 20;

/// A stretch of the file.
enum Piece<'a> {
    Entry(Entry<'a>),
    /// An entry that cannot be read, with its line.
    Damaged(usize, &'a str),
    /// What stands between two entries, with its first line. BibTeX takes it for a comment.
    Between(usize, &'a str),
}

fn memory_of(fields: &Fields) -> usize {
    memory_of_items(fields.iter().flat_map(|(name, value)| [name, value]))
}

/// The length of a braced value. BibTeX counts the brace of `\{` but people often do not, so both ways are tried.
fn braced_length(text: &str, counts_escaped: bool) -> Option<usize> {
    if counts_escaped {
        group_length(text)
    } else {
        group_length(
            &text[..text.floor_char_boundary(2 * limits::RECORD_BYTES)]
                .replace("\\{", "  ")
                .replace("\\}", "  "),
        )
    }
}

fn quoted_length(text: &str) -> Option<usize> {
    let (mut depth, mut is_escaped) = (0, false);
    let closes = |byte: u8| {
        depth += i32::from(byte == b'{') - i32::from(byte == b'}');
        let closes = byte == b'"' && depth <= 0 && !is_escaped;
        is_escaped = byte == b'\\';
        closes
    };
    text.bytes().skip(1).position(closes).map(|at| at + 2)
}

fn value(rest: &mut &str, strings: &Strings, counts_escaped: bool) -> Option<String> {
    let mut value = String::new();
    loop {
        *rest = rest.trim_start();
        let length = match rest.chars().next()? {
            '{' => braced_length(rest, counts_escaped)?,
            '"' => quoted_length(rest)?,
            _ => rest.find([',', '#', '}', ')', '\n', '\r'])?,
        };
        let (piece, after) = rest.split_at(length);
        let piece = if piece.starts_with(['{', '"']) {
            &piece[1..length - 1]
        } else {
            strings
                .get(&piece.trim().to_lowercase())
                .map_or(piece.trim(), String::as_str)
        };
        if value.len() <= 4 * limits::RECORD_BYTES {
            value.push_str(&piece[..piece.floor_char_boundary(4 * limits::RECORD_BYTES + 8)]);
        }
        *rest = after.trim_start();
        match rest.strip_prefix('#') {
            Some(after) => *rest = after,
            None => return Some(value),
        }
    }
}

/// The fields up to the closing bracket, and what follows that.
fn fields<'a>(
    mut rest: &'a str,
    strings: &Strings,
    counts_escaped: bool,
) -> Option<(Fields, &'a str)> {
    let (mut fields, mut size) = (Vec::new(), 0);
    loop {
        rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == ',');
        if let Some(after) = rest.strip_prefix(['}', ')']) {
            return Some((fields, after));
        } else if rest.starts_with('%') {
            rest = &rest[rest.find(['\n', '\r'])?..];
            continue;
        }
        let (name, after) = rest.split_at(rest.find(['=', '{', '}', '"', ','])?);
        rest = after.strip_prefix('=')?;
        let value = value(&mut rest, strings, counts_escaped)?;
        // An entry over the size limit is refused, so from there on it is only scanned for its end.
        if size <= 4 * limits::RECORD_BYTES {
            size += name.len() + value.len() + 1;
            // A field's name is on one line.
            let (stray, name) = name.trim().rsplit_once(['\n', '\r']).unwrap_or(("", name));
            fields.extend((!stray.is_empty()).then(|| (String::new(), stray.to_owned())));
            fields.push((name.trim().to_lowercase(), value));
        }
    }
}

/// Visits each piece of the file, with its offset.
fn scan<'a>(
    text: &'a str,
    mut visit: impl FnMut(usize, Piece<'a>) -> Result<(), Message>,
) -> Result<(), Message> {
    let (mut strings, mut lines, mut done, mut bound) =
        (Strings::new(), LineCounter::default(), 0, 0);
    let kept = Budget::new(MOST_KEPT);
    while let Some(found) = START.find_at(text, done) {
        let (start, kind) = (
            found.start(),
            found
                .as_str()
                .trim_matches(|c: char| !c.is_ascii_alphabetic()),
        );
        let is_commented = text[done..start]
            .rsplit(['\n', '\r'])
            .next()
            .is_some_and(|before| before.trim_start().starts_with('%'));
        visit(
            done,
            Piece::Between(lines.line_at(text, done), &text[done..start]),
        )?;
        if bound <= start {
            bound = START_OF_LINE
                .find_at(text, found.end())
                .map_or(text.len(), |next| next.start());
        }
        let (line, body) = (
            lines.line_at(text, start),
            text.get(found.end()..bound).unwrap_or_default(),
        );
        let is_string = kind.eq_ignore_ascii_case("string");
        let key_end = body
            .find([',', '=', '}'])
            .filter(|end| !is_string && !body[*end..].starts_with('='))
            .unwrap_or(0);
        done = bound;
        if is_commented
            || kind.eq_ignore_ascii_case("comment")
            || kind.eq_ignore_ascii_case("preamble")
        {
            continue;
        }
        let Some((fields, after)) = fields(&body[key_end..], &strings, true)
            .or_else(|| fields(&body[key_end..], &strings, false))
        else {
            visit(start, Piece::Damaged(line, &text[start..bound]))?;
            continue;
        };
        done = bound - after.len();
        if is_string {
            kept.spend(memory_of(&fields))?;
            strings.extend(
                fields
                    .into_iter()
                    .take(if strings.len() < 10_000 { 100 } else { 0 }),
            );
        } else {
            visit(
                start,
                Piece::Entry(Entry {
                    line,
                    text: &text[start..done],
                    kind,
                    key: body[..key_end].trim(),
                    fields,
                }),
            )?;
        }
    }
    visit(
        done,
        Piece::Between(lines.line_at(text, done), &text[done..]),
    )
}

/// Lists the lines between two entries, and reports those that look like a reference.
fn read_between(first: usize, text: &str, collector: &mut Collector<'_>) -> Result<(), Message> {
    for (number, line) in numbered_lines(text) {
        let line = line.trim();
        if line.contains(char::is_alphanumeric) && !line.starts_with('%') {
            let key = describes_a_publication(line).then_some("problem-not-a-record");
            collector.pass_over(first + number - 1, line, key)?;
        }
    }
    Ok(())
}

/// Makes a record of each entry, and reports those that cannot be read.
pub fn read(text: &str, collector: &mut Collector<'_>) -> Result<(), Message> {
    // An entry can refer to one that comes later.
    let mut parents: HashMap<String, Fields> = HashMap::new();
    if ["crossref", "Crossref", "CROSSREF", "CrossRef"]
        .iter()
        .any(|name| text.contains(name))
    {
        let kept = Budget::new(MOST_KEPT);
        scan(text, |_, piece| {
            if let Piece::Entry(entry) = piece
                && let Some((_, key)) = entry.fields.iter().find(|(name, _)| name == "crossref")
                && parents.len() < 10_000
                && parents
                    .insert(key.trim().to_lowercase(), Vec::new())
                    .is_none()
            {
                kept.spend(key.len())?;
            }
            Ok(())
        })?;
        scan(text, |_, piece| {
            if let Piece::Entry(entry) = piece
                && let Some(fields) = parents.get_mut(&entry.key.to_lowercase())
            {
                kept.spend(memory_of(&entry.fields))?;
                *fields = entry.fields;
            }
            Ok(())
        })?;
    }
    scan(text, |offset, piece| {
        (collector.progress)(offset, text.len());
        match piece {
            Piece::Entry(mut entry) if !entry.fields.is_empty() => {
                for (_, stray) in entry.fields.extract_if(.., |(name, _)| name.is_empty()) {
                    collector.skip(entry.line, &stray)?;
                }
                collector.add(entry.line, builder(entry, &parents))
            }
            Piece::Entry(Entry { line, text, .. }) | Piece::Damaged(line, text) => {
                collector.reject(line, "problem-bad-entry", text)
            }
            Piece::Between(first, text) => read_between(first, text, collector),
        }
    })
}
