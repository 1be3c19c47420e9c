//! BibTeX and BibLaTeX, entry by entry: the parsers at hand give up a whole file over one bad entry.

use std::collections::HashMap;

use bmj_model::{Kind, Message, Role, limits};

use super::Collector;
use super::draft::{Draft, Slot, kind_named};
use super::latex::{group_length, to_text};
use crate::grammar::pieces::expressions;
use crate::plain::LineCounter;

expressions! {
    /// `@book{`
    START = r"@ [\ \t]* (?<type> [A-Za-z]+ ) \s* [{(]";

    /// An entry that starts a line ends the one before it, whatever that one's braces say.
    START_OF_LINE = r"[\r\n] [\ \t]* @ [\ \t]* [A-Za-z]+ \s* [{(]";
}

struct Entry<'a> {
    line: usize,
    text: &'a str,
    kind: &'a str,
    key: &'a str,
    fields: Vec<(String, String)>,
}

/// The names of `@string`s, in lower case, with their values.
type Strings = HashMap<String, String>;

/// BibTeX counts the brace of `\{`. People do not, so that is tried next.
fn braced_length(text: &str, counts_escaped: bool) -> Option<usize> {
    if counts_escaped {
        group_length(text)
    } else {
        group_length(
            &text[..text.floor_char_boundary(2 * limits::RECORD_BYTES)].replace("\\{", "  ").replace("\\}", "  "),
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
            strings.get(&piece.trim().to_lowercase()).map_or(piece.trim(), String::as_str)
        };
        if value.len() <= 4 * limits::RECORD_BYTES {
            value.push_str(piece);
        }
        *rest = after.trim_start();
        match rest.strip_prefix('#') {
            Some(after) => *rest = after,
            None => return Some(value),
        }
    }
}

/// The fields up to the closing bracket, and what follows that.
fn fields<'a>(mut rest: &'a str, strings: &Strings, counts_escaped: bool) -> Option<(Vec<(String, String)>, &'a str)> {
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
        // Past the limit the entry is refused anyway, and only its end is still wanted.
        if size <= 4 * limits::RECORD_BYTES {
            size += name.len() + value.len() + 1;
            fields.push((name.trim().to_lowercase(), value));
        }
    }
}

/// Visits each entry with its offset, or only the offset and text of one that cannot be read.
fn scan<'a>(
    text: &'a str,
    mut visit: impl FnMut(usize, Result<Entry<'a>, (usize, &'a str)>) -> Result<(), Message>,
) -> Result<(), Message> {
    let (mut strings, mut lines, mut done, mut bound) = (Strings::new(), LineCounter::default(), 0, 0);
    while let Some(found) = START.find_at(text, done) {
        let (start, kind) = (found.start(), found.as_str().trim_matches(|c: char| !c.is_ascii_alphabetic()));
        let is_commented =
            text[done..start].rsplit(['\n', '\r']).next().is_some_and(|before| before.trim_start().starts_with('%'));
        if bound <= start {
            bound = START_OF_LINE.find_at(text, found.end()).map_or(text.len(), |next| next.start());
        }
        let (line, body) = (lines.line_at(text, start), text.get(found.end()..bound).unwrap_or_default());
        let is_string = kind.eq_ignore_ascii_case("string");
        let key_end =
            body.find([',', '=', '}']).filter(|end| !is_string && !body[*end..].starts_with('=')).unwrap_or(0);
        done = bound;
        if is_commented || kind.eq_ignore_ascii_case("comment") || kind.eq_ignore_ascii_case("preamble") {
            continue;
        }
        let Some((fields, after)) =
            fields(&body[key_end..], &strings, true).or_else(|| fields(&body[key_end..], &strings, false))
        else {
            visit(start, Err((line, &text[start..bound])))?;
            continue;
        };
        done = bound - after.len();
        if is_string {
            strings.extend(fields.into_iter().take(if strings.len() < 10_000 { 100 } else { 0 }));
        } else {
            visit(start, Ok(Entry { line, text: &text[start..done], kind, key: body[..key_end].trim(), fields }))?;
        }
    }
    Ok(())
}

pub fn read(text: &str, collector: &mut Collector<'_>) -> Result<(), Message> {
    // An entry can refer to one that comes later.
    let mut parents: HashMap<String, Vec<(String, String)>> = HashMap::new();
    if ["crossref", "Crossref", "CROSSREF", "CrossRef"].iter().any(|name| text.contains(name)) {
        scan(text, |_, entry| {
            let referred = entry.into_iter().flat_map(|entry| entry.fields).filter(|(name, _)| name == "crossref");
            parents.extend(
                referred
                    .take(usize::from(parents.len() < 10_000))
                    .map(|(_, key)| (key.trim().to_lowercase(), Vec::new())),
            );
            Ok(())
        })?;
        scan(text, |_, entry| {
            entry.into_iter().for_each(|entry| {
                parents
                    .get_mut(&entry.key.to_lowercase())
                    .into_iter()
                    .for_each(|fields| fields.clone_from(&entry.fields))
            });
            Ok(())
        })?;
    }
    scan(text, |offset, entry| {
        (collector.progress)(offset, text.len());
        match entry {
            Ok(entry) if !entry.fields.is_empty() => return collector.add(entry.line, draft(entry, &parents)),
            Ok(Entry { line, text, .. }) | Err((line, text)) => collector.reject(line, "problem-bad-entry", text),
        }
        Ok(())
    })
}

fn slot(name: &str) -> Option<Slot> {
    Some(match name {
        "title" => Slot::Title,
        "subtitle" => Slot::Subtitle,
        "author" => Slot::Name(Role::Author),
        "editor" => Slot::Name(Role::Editor),
        "compiler" => Slot::Name(Role::Compiler),
        "translator" => Slot::Name(Role::Translator),
        "contributor" | "commentator" | "annotator" | "introduction" | "foreword" => Slot::Name(Role::Contributor),
        "subjectperson" => Slot::Name(Role::Subject),
        "year" | "date" => Slot::When,
        "journal" | "journaltitle" | "booktitle" => Slot::Source,
        "volume" => Slot::Volume,
        "number" | "issue" => Slot::Issue,
        "pages" | "pagetotal" => Slot::Pages,
        "edition" => Slot::Edition,
        "address" | "location" => Slot::Place,
        "publisher" | "school" | "institution" | "organization" => Slot::Publisher,
        "series" => Slot::Series,
        "note" | "addendum" | "howpublished" => Slot::Note,
        "keywords" => Slot::Keywords,
        "language" | "langid" => Slot::Language,
        "doi" => Slot::Doi,
        "isbn" => Slot::Isbn,
        "issn" => Slot::Issn,
        "url" => Slot::Url,
        "responsibility" => Slot::Responsibility,
        "siglum" => Slot::Siglum,
        "classes" => Slot::Classes,
        "reviews" => Slot::Reviews,
        _ => return None,
    })
}

fn draft(mut entry: Entry<'_>, parents: &HashMap<String, Vec<(String, String)>>) -> Draft {
    let mut draft = Draft::new(entry.text, kind_named(entry.kind).unwrap_or_default());
    let is_part = matches!(draft.record.kind, Kind::Article | Kind::Chapter);
    let parent = entry
        .fields
        .iter()
        .find(|(name, _)| name == "crossref")
        .and_then(|(_, key)| parents.get(&key.trim().to_lowercase()));
    for (name, value) in parent.into_iter().flatten() {
        let name = if name == "title" && is_part { "booktitle" } else { name };
        if slot(name).is_some_and(|slot| !matches!(slot, Slot::Doi | Slot::Pages | Slot::Subtitle))
            && entry.fields.iter().all(|(own, _)| own != name)
        {
            entry.fields.push((name.to_owned(), value.clone()));
        }
    }
    draft.keep("citation key", entry.key);
    draft.keep(
        "type",
        if draft.record.kind == Kind::Other && kind_named(entry.kind).is_none() { entry.kind } else { "" },
    );
    for (name, value) in &entry.fields {
        match slot(name) {
            Some(slot @ Slot::Name(_)) => outside_braces(value, |word| word.eq_ignore_ascii_case("and"))
                .iter()
                .for_each(|words| draft.set(Some(slot), name, &person(words))),
            Some(Slot::Keywords) if !value.contains(';') => {
                draft.set(slot(name), name, &to_text(value).replace(',', ";"))
            }
            Some(Slot::Note) => value.split(r"\newline").for_each(|note| draft.set(slot(name), name, &to_text(note))),
            // These are not LaTeX, but are often escaped as if they were.
            Some(Slot::Url | Slot::Doi) => draft.set(
                slot(name),
                name,
                &"_%&#~".chars().fold(value.clone(), |value, c| value.replace(&format!("\\{c}"), &c.to_string())),
            ),
            None if name == "file" => draft.keep(name, value),
            slot => draft.set(slot, name, &to_text(value)),
        }
    }
    draft
}

/// The words of a text, in groups between the words that `divides` picks. Commas are words, and braces hold together.
fn outside_braces(text: &str, divides: impl Fn(&str) -> bool) -> Vec<Vec<&str>> {
    let (mut words, mut start, mut depth, mut after_backslash) = (Vec::new(), 0, 0, false);
    for (at, c) in text.char_indices() {
        depth += i32::from(c == '{') - i32::from(c == '}');
        if depth <= 0 && !after_backslash && (c.is_whitespace() || c == ',' || c == '~') {
            words.extend([&text[start..at], if c == ',' { "," } else { "" }]);
            start = at + c.len_utf8();
        }
        // The space in `\v c` belongs to the letter.
        after_backslash =
            c == '\\' || (text[..at].ends_with('\\') && c.is_ascii_alphabetic() && "uvHckdrb".contains(c));
    }
    words.push(&text[start..]);
    words.retain(|word| !word.is_empty());
    words.split(|word| divides(word)).map(<[_]>::to_vec).collect()
}

/// `First von Last`, `von Last, First` or `von Last, Jr, First`, as `von Last, First, Jr`.
fn person(words: &[&str]) -> String {
    let text = |words: &[&str]| to_text(&words.join(" "));
    let parts = match words.split(|word| *word == ",").collect::<Vec<_>>()[..] {
        [["others"]] | [[]] => Vec::new(),
        // Not a person, although it is not in braces: "ISO 639-3 Registration Authority".
        [words] if words.iter().any(|word| word.starts_with(|c: char| c.is_ascii_digit())) => vec![text(words)],
        [words] => {
            let particle =
                words.iter().position(|word| !word.starts_with('{') && to_text(word).starts_with(char::is_lowercase));
            let (given, family) = words.split_at(particle.unwrap_or(words.len() - 1));
            vec![text(family), text(given)]
        }
        [family, junior, given] => vec![text(family), text(given), text(junior)],
        ref parts => parts.iter().map(|part| text(part)).collect(),
    };
    parts.into_iter().filter(|part| !part.trim().is_empty()).collect::<Vec<_>>().join(", ")
}
