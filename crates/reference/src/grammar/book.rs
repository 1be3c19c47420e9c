//! What follows the title of a whole publication: edition, imprint, extent, series and notes.

use bmj_model::{Doubt, Kind, Record};

use crate::pieces::{expressions, group};
use crate::values::{When, page_range, trimmed};

expressions! {
    /// `Т. 2. – ` or `Т. 2: Глаголи. – `: the place in a set, before the edition
    VOLUME = r"^ (?<issue> %ISSUE_WORD% \s? %ISSUE% ) (?<title> : \s [^:]+? )?? \. \s %DASH% \s";

    /// `2. изд. – ` or `2nd. – `, before the imprint
    EDITION = r"^ (?<edition> %EDITION% [^:–—]{0,40}? | \d\d? (?: st | nd | rd | th )? \. ) \s? %DASH% \s";

    /// `Скопје : Култура, 1967`, `Скопје; Битола, 1950`, `Скопје : (машинпис), 1967`
    IMPRINT = r"^
        (?<place> [\['‘’] ? (?: %UPPER% | [бsbo]\. | s-%UPPER% ) [^:\d]*? )
        (?: \s? : \s? (?<publisher> .+? ) )?
        (?: , \s? | \.? \s )
        (?<year> %YEAR% ) (?: \s? (?: г | р | год ) \. )?
        (?<rest> $ | [.,;\s] .* )";

    /// `Скопје : (машинпис)`, `Скопје : Култура. – 120с.`
    IMPRINT_WITHOUT_YEAR = r"^ (?<place> \[? (?: %UPPER% | б\. ) [^:\d]{1,40}? ) \s : \s (?<publisher> .+? ) (?<rest> \.? $ | \. \s %DASH% \s .* )";

    /// `552с.`, `XII+340 стр.`, `xii, 340 p. : ill. ; 24 cm`
    EXTENT = r"^
        (?<pages> [\[(]? (?: \d+ | [IVXLCІХ]+ | [ivxlc]+ ) [\])]? (?: \s? (?: [+,;] | %DASH% ) \s? [\[(]? (?: \d+ | [IVXLC]+ | [ivxlc]+ ) [\])]? )* )
        (?: \s? %PAGE_WORD% (?: \. | $ | \s ) | \.? $ | \.? \s (?<bracket> [(\[] ) | \. \s )";

    /// `, 105–118` or `. – С. 105–118`: a chapter's pages, so the imprint is that of its collection
    PAGES_OF_A_PART = r"^ (?: , \s? (?: %PAGE_WORD% \.? \s? )? | [.\s]* %DASH%? \s? %PAGE_WORD% \. \s? ) (?<pages> %PAGES% ) (?<rest> \.? $ | \.? \s [(\[] .* | \. \s .* )";

    /// `: илустр. ; 24 см`, `+ 2 карти`, after the extent
    PHYSICAL_DETAILS = r"^ (?: [:;+] | , \s? (?: ил | ill | карт | табл | со\s | с\s ) ) [^()\[\]–—]*";

    /// `(машинпис)`, `докторска дисертација`, `Ph.D. thesis`
    pub THESIS = r"(?i) машинопис | машинпис | дисертаци | диссертаци | дисертаці | магистерск | докторск | хабилитаци | дипломск | автореф | \s дисс?\.
                   | disertac | dissertation | diss\. | ph\.?\s?d | thesis | thèse | doktorsk | magistarsk | typescript | maszynopis | strojopis | habilitationsschrift";

    /// `[б.м.]`, `[s.n.]`: the place or the publisher is unknown
    NOT_KNOWN = r"(?i) ^ \[? (?: б\.\s?[мив] | s\.\s?[ln] | b\.\s?[mw] | o\.\s?[OV] | n\.\s?p ) \.? \]? $";

    /// A second place with its own publisher: `МАНУ ; Београд : САНУ`
    NEXT_PLACE = r"\s? ; \s? (?<place> %UPPER% [^:;\d]* ) : \s?";

    /// `. – `, which separates the parts of a description, and so is in no place or publisher.
    AREA_SEPARATOR = r"[.?!] \s? %DASH% \s";
}

/// The areas (parts of a description) after the title. If `pages_of_a_part` is set, the work is a
/// chapter, and these areas describe its collection.
pub struct Publication {
    pub fields: Record,
    pub pages_of_a_part: bool,
}

/// A place or publisher without its trailing comma. It is empty for "unknown", such as `[s.n.]`.
pub fn known(value: &str) -> String {
    if NOT_KNOWN.is_match(value) {
        String::new()
    } else {
        value.trim_end_matches([' ', ',']).trim_start().to_owned()
    }
}

/// Reads the areas after the title, if they are those of a whole publication.
pub fn read(text: &str) -> Option<Publication> {
    let mut fields = Record {
        kind: Kind::Book,
        ..Record::default()
    };
    let mut text = text;
    if let Some(found) = VOLUME
        .captures(text)
        .filter(|found| !AREA_SEPARATOR.is_match(group(found, "issue")))
    {
        fields.issue = group(&found, "issue").to_owned();
        let (volume, number) = fields.parts_of_issue_text();
        let title = group(&found, "title");
        match number {
            "" => fields.set_issue([volume, title].concat(), String::new()),
            _ => fields.set_issue(volume.to_owned(), [number, title].concat()),
        }
        text = &text[found[0].len()..];
    }
    if let Some(found) = EDITION
        .captures(text)
        .filter(|found| !AREA_SEPARATOR.is_match(group(found, "edition")))
    {
        let edition = group(&found, "edition");
        let is_abbreviated = edition
            .rsplit_once(' ')
            .map_or(!edition.starts_with(char::is_numeric), |(_, word)| {
                word.chars().count() <= 6
            });
        fields.edition = if is_abbreviated {
            edition
        } else {
            trimmed(edition)
        }
        .to_owned();
        text = &text[found[0].len()..];
    }
    let is_one_area = |found: &regex::Captures<'_>| {
        let place = group(found, "place");
        !AREA_SEPARATOR.is_match(&format!(
            "{} {} ",
            place.replace(".—", "").replace(".–", ""),
            group(found, "publisher")
        ))
    };
    let found = IMPRINT
        .captures(text)
        .filter(is_one_area)
        .or_else(|| IMPRINT_WITHOUT_YEAR.captures(text).filter(is_one_area))?;
    read_imprint(
        group(&found, "place"),
        group(&found, "publisher"),
        &mut fields,
    );
    When::parse(group(&found, "year")).apply(&mut fields);
    let rest = found.name("rest").map_or("", |rest| rest.as_str());
    let part = PAGES_OF_A_PART.captures(rest);
    if let Some(part) = &part {
        fields.pages = page_range(group(part, "pages"));
        read_notes(group(part, "rest"), &mut fields);
    } else {
        read_extent_and_notes(rest, &mut fields);
    }
    Some(Publication {
        fields,
        pages_of_a_part: part.is_some(),
    })
}

/// Sets the record's places and publishers from the two halves of an imprint.
pub fn read_imprint(place: &str, publisher: &str, record: &mut Record) {
    let mut places = vec![known(place)];
    places.extend(
        NEXT_PLACE
            .captures_iter(publisher)
            .map(|found| known(group(&found, "place"))),
    );
    record.place = places.join("; ");
    record.publisher = known(&NEXT_PLACE.replace_all(publisher, "; "));
    // "(машинпис)" stands where a publisher would.
    for field in [&mut record.publisher, &mut record.place] {
        if let Some(open) = field
            .rfind(['(', '['])
            .filter(|open| field.ends_with([')', ']']) && THESIS.is_match(&field[*open..]))
        {
            record
                .notes
                .push(field[open + 1..field.len() - 1].to_owned());
            *field = trimmed(&field[..open]).to_owned();
        }
    }
}

fn after_punctuation(text: &str) -> &str {
    text.trim_start_matches(|c: char| matches!(c, ' ' | '.' | ',') || bmj_text::is_dash(c))
}

/// Reads the number of pages, and the series and notes after it.
pub fn read_extent_and_notes(text: &str, record: &mut Record) {
    let mut rest = after_punctuation(text);
    if let Some(found) = EXTENT.captures(rest) {
        record.pages = page_range(group(&found, "pages"));
        rest = rest[found
            .name("bracket")
            .map_or(found[0].len(), |bracket| bracket.start())..]
            .trim_start();
        if let Some(details) = PHYSICAL_DETAILS.find(rest) {
            record.notes.push(
                details
                    .as_str()
                    .trim_matches([' ', ':', ';', ','])
                    .to_owned(),
            );
            rest = &rest[details.end()..];
        }
    }
    read_notes(rest, record);
}

/// The length of the bracketed text that `text` starts with, brackets included.
fn bracketed_length(text: &str) -> Option<usize> {
    let (open, close) = [('(', ')'), ('[', ']')]
        .into_iter()
        .find(|(open, _)| text.starts_with(*open))?;
    let mut depth = 0;
    text.char_indices().find_map(|(at, c)| {
        depth += i32::from(c == open) - i32::from(c == close);
        (depth == 0).then_some(at + 1)
    })
}

/// `(series)`, `[note]` and further areas. Anything else is kept as a note, with a warning.
pub fn read_notes(text: &str, record: &mut Record) {
    let mut rest = text;
    loop {
        let piece = after_punctuation(rest);
        let is_an_area = rest[..rest.len() - piece.len()].contains(bmj_text::is_dash);
        if piece.is_empty() {
            return;
        } else if let Some(length) = bracketed_length(piece) {
            let inner = piece[1..length - 1].trim();
            if piece.starts_with('(')
                && record.series.is_empty()
                && record.kind != Kind::Article
                && !THESIS.is_match(inner)
            {
                record.series = inner.trim_start_matches(['=', ' ']).to_owned();
            } else {
                record.notes.push(inner.to_owned());
            }
            rest = &piece[length..];
        } else if let Some(found) = bmj_text::identifiers::CITED_ISBN_AREA.captures(piece) {
            record.isbn = group(&found, "value").to_owned();
            rest = &piece[found[0].len()..];
        } else {
            let end = AREA_SEPARATOR
                .find(piece)
                .map_or(piece.len(), |separator| separator.start() + 1);
            let note = trimmed(&piece[..end]);
            if !THESIS.is_match(note) && (!is_an_area || record.pages.is_empty()) {
                record.warn(Doubt::UnclearText, note);
            }
            record.notes.push(note.to_owned());
            rest = &piece[end..];
        }
    }
}
