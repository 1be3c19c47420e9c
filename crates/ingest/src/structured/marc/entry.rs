//! Makes an entry of a MARC record.

use bmj_document::html;
use bmj_model::{Kind, Message, Record};
use bmj_reference::expressions;

use super::super::builder::RecordBuilder;
use super::super::collector::Collector;
use super::record::{Field, Marc};
use super::{marc21, punctuation, unimarc};

expressions! {
    /// Where a field starts in an entry's text, which is on one line: `245 $a`, `008 `
    FIELD_IN_TEXT = r"(?: ^ | \s ) (?: (?<tag> \d{3} | ID ) \s \$ | (?<control> 00\d ) \s )";
}

/// Adds the record to the file's entries, or reports that it has no fields.
pub fn collect(mut marc: Marc, line: usize, collector: &mut Collector<'_>) -> Result<(), Message> {
    if marc.fields.is_empty() {
        return collector.reject(line, "problem-bad-entry", &marc.leader);
    }
    if !marc.is_ours() {
        // Entities such as `&#x201E;` are decoded first, so that their `;` is not stripped as punctuation.
        let values = marc
            .fields
            .iter_mut()
            .flat_map(|field| &mut field.subfields)
            .filter(|(code, _)| *code != ' ');
        values.for_each(|(_, value)| {
            *value = html::to_text(&punctuation::without_sorting_marks(value)).into_owned()
        });
    }
    collector.add(line, builder(&marc))
}

fn builder(marc: &Marc) -> RecordBuilder {
    let mut builder = RecordBuilder::new(&marc.to_string(), Kind::Book);
    if builder.size() <= bmj_model::limits::RECORD_BYTES {
        builder.is_ours = marc.is_ours();
        if marc.is_unimarc() {
            unimarc::fill(marc, &mut builder)
        } else {
            marc21::fill(marc, &mut builder)
        }
    }
    builder
}

/// Parses a stored record's original entry again. That text lacks the leader and the indicators.
pub fn read_again(record: &Record) -> Option<Record> {
    let starts: Vec<_> = FIELD_IN_TEXT.captures_iter(&record.text).collect();
    starts
        .first()
        .filter(|first| first.get_match().start() == 0)?;
    let field = |(at, start): (usize, &regex::Captures<'_>)| {
        let end = starts
            .get(at + 1)
            .map_or(record.text.len(), |next| next.get_match().start());
        let content = &record.text[start.get_match().end()..end];
        let subfield = |text: &str| Some((text.chars().next()?, text.get(1..)?.trim().to_owned()));
        let (tag, subfields) = match start.name("tag") {
            Some(tag) => (
                tag.as_str(),
                content.split(" $").filter_map(subfield).collect(),
            ),
            None => (&start["control"], vec![(' ', content.to_owned())]),
        };
        Field {
            tag: tag.to_owned(),
            indicator: None,
            subfields,
        }
    };
    let mut marc = Marc {
        leader: String::new(),
        fields: starts.iter().enumerate().map(field).collect(),
    };
    let level = if record.is_part() { 'a' } else { 'm' };
    marc.leader = format!(
        "{:>7}{level}{:>11}",
        'a',
        if marc.is_ours() { 'n' } else { ' ' }
    );
    builder(&marc).finish().ok().map(|(record, ..)| record)
}
