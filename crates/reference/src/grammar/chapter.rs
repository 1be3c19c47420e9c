//! The collection that a chapter is in, by its record number or by its title.

use bmj_model::{Kind, Record, RecordId};

use super::{article, book, head};
use crate::context::Context;
use crate::pieces::{expressions, group};
use crate::text::Text;
use crate::values::{When, page_range, trimmed};

expressions! {
    /// `[1022], 1976, 105–118`; `[2/1022]` is in another volume
    BY_NUMBER = r"^ (?: (?: Во | In ) :? \s )? \[ (?: (?: бр\. | № | в\. | види ) \s? )? (?: (?<volume> \d+ ) / )? (?<number> \d+ ) \]
        (?: ,? \s (?<issue> %ISSUE% ) )??
        (?: ,? \s (?<year> %YEAR% ) )?
        (?: [,:] \s? (?: %PAGE_WORD% \.? \s? )? (?<pages> %PAGES% ) )?
        (?<rest> \.? $ | \.? \s [(\[] .* | \. \s .* )";

    /// `Во: `, `In: `, `В кн.: `
    pub IN = r"^ (?: (?i: во | в | у | in | u | w | v | vo | dans | në ) \s? : | (?: Во? | У ) \s (?: кн | сб | зб ) \. :? ) \s?";

    /// Where the imprint can start after the collection's title.
    BEFORE_IMPRINT = r"[.,]? \s %DASH% \s | [.,] \s";

    /// `Зборник во чест на…`, `Festschrift für…`: words that suggest a collection's title
    pub COLLECTION_TITLE = r"(?i) (?: ^ | \s ) (?: [зс]борник | збірник | реферати | симпозиум | предавања | споменица | семинар | конгрес | конференци | дискусија
        | zbornik | sborník | księga | festschrift | proceedings | papers | mélanges | actes | akten | symposium | in\shonou?r | во\sчест )";

    /// `, 2` or `, кн. 2`, after the collection's title
    VOLUME_OF_COLLECTION = r"^ (?<title> .+? ) , \s (?<issue> %ISSUE% ) $";
}

/// Reads the source of a chapter that names its collection by a record number.
pub fn by_number(text: &str) -> Option<Record> {
    let found = BY_NUMBER.captures(text)?;
    let volume = RecordId::parse_number(group(&found, "volume")).unwrap_or(0);
    let mut fields = Record {
        kind: Kind::Chapter,
        collection: Some(RecordId {
            volume,
            number: RecordId::parse_number(group(&found, "number"))?,
        }),
        issue: group(&found, "issue").to_owned(),
        pages: page_range(group(&found, "pages")),
        ..Record::default()
    };
    When::parse(group(&found, "year")).apply(&mut fields);
    book::read_notes(group(&found, "rest"), &mut fields);
    Some(fields)
}

/// `Во: Зборник. – Скопје : МАНУ, 1976, 105–118`, or the same without `Во:`, or without the
/// imprint.
pub fn by_title(text: Text<'_>, context: &Context) -> Option<Record> {
    let marker = IN.find(text.text).map(|marker| marker.end());
    let text = text.after(marker.unwrap_or(0));
    let borders: Vec<_> = BEFORE_IMPRINT
        .find_iter(text.text)
        .take(4 * head::MOST_SEPARATORS)
        .collect();
    let with_imprint = |border: &regex::Match<'_>| {
        let publication = book::read(&text.text[border.end()..])?;
        let Record {
            place, publisher, ..
        } = &publication.fields;
        let has_dash = border.as_str().contains(bmj_text::is_dash);
        let is_a_place = has_dash
            || (place.split(' ').count() <= 3 && !place.contains(", ") && !place.contains(". "));
        let title = &text.text[..border.start()];
        let is_announced = marker.is_some() || COLLECTION_TITLE.is_match(title);
        let is_chapter = marker.is_some()
            || (publication.pages_of_a_part
                && (is_announced
                    || has_dash
                    || !publisher.is_empty()
                    || !title.contains(|c: char| c.is_ascii_digit())));
        (is_a_place && is_chapter && context.periodical(title).is_none())
            .then_some((border.start(), publication.fields))
    };
    let has_dash = |border: &&regex::Match<'_>| border.as_str().contains(bmj_text::is_dash);
    let found = borders
        .iter()
        .filter(has_dash)
        .find_map(with_imprint)
        .or_else(|| borders.iter().find_map(with_imprint));
    let (title, mut fields) = match found {
        Some((end, fields)) => (text.before(end), fields),
        None => marker.and_then(|_| without_imprint(text, context))?,
    };
    let (title, editors) = head::split_title(title, context);
    if !editors.is_empty() {
        fields.notes.insert(0, editors.to_owned());
    }
    let volume = VOLUME_OF_COLLECTION.captures(title);
    fields.source = volume
        .as_ref()
        .map_or(title, |found| group(found, "title"))
        .to_owned();
    if let Some(found) = &volume {
        fields.issue = group(found, "issue").to_owned();
    }
    fields.kind = Kind::Chapter;
    Some(fields)
}

fn without_imprint<'a>(text: Text<'a>, context: &Context) -> Option<(Text<'a>, Record)> {
    let mut fields = Record {
        kind: Kind::Chapter,
        ..Record::default()
    };
    let Some(appearance) = article::read(text, context) else {
        return Some((text, fields)).filter(|_| !trimmed(text.text).is_empty());
    };
    fields.pages = appearance.pages;
    appearance.when.apply(&mut fields);
    book::read_notes(appearance.rest, &mut fields);
    Some((text.before(appearance.source_end), fields))
}
