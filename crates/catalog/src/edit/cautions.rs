//! Finds what is allowed, but is more often a mistake. The editor is asked before it is stored.

use std::time::{SystemTime, UNIX_EPOCH};

use bmj_model::{Concept, Message, Person, Record, RecordId};

use crate::redirects::Redirects;
use crate::writer::Writer;
use crate::{Result, public_versions};

/// Hardly any work is older than printing.
const FIRST_LIKELY_YEAR: i32 = 1400;
/// A work can be announced this many years ahead.
const YEARS_AHEAD: i32 = 2;

fn this_year() -> i32 {
    const SECONDS_IN_A_YEAR: u64 = 31_556_952;
    let since = SystemTime::now()
        .duration_since(UNIX_EPOCH)
        .unwrap_or_default();
    1970 + (since.as_secs() / SECONDS_IN_A_YEAR) as i32
}

fn about_year(year: i32) -> Message {
    Message::new("caution-year").with("year", year)
}

fn all_about(record: &Record) -> Vec<Message> {
    let reviews = record
        .reviews
        .iter()
        .map(|it| (it.year, &it.year_text, &it.pages));
    let mut all = Vec::new();
    for (year, year_text, pages) in reviews.chain([(record.year, &record.year_text, &record.pages)])
    {
        let is_likely = |year: &i32| (FIRST_LIKELY_YEAR..=this_year() + YEARS_AHEAD).contains(year);
        all.extend(
            year.or(year_text.parse().ok())
                .filter(|year| !is_likely(year))
                .map(about_year),
        );
        let range = Record {
            pages: pages.clone(),
            ..Record::default()
        }
        .page_range();
        if range.is_some_and(|(first, last)| first > last) {
            all.push(Message::new("caution-pages").with("pages", pages));
        }
    }
    all
}

/// Returns the cautions about the values that the record did not have before.
pub fn about_record(record: &Record, before: &Record) -> Vec<Message> {
    let (mut all, known) = (all_about(record), all_about(before));
    all.retain(|caution| !known.contains(caution));
    all
}

pub fn about_person(person: &Person, before: &Person) -> Vec<Message> {
    let years = [(person.born, before.born), (person.died, before.died)].into_iter();
    let changed = years.filter_map(|(year, before)| year.filter(|_| year != before));
    changed
        .filter(|year| *year > this_year())
        .map(about_year)
        .collect()
}

pub fn about_concept(concept: &Concept, before: &Concept) -> Vec<Message> {
    let is_new = |term: &(&str, &str)| !before.all_terms().any(|old| old == *term);
    let with_commas = concept
        .all_terms()
        .filter(|it| it.1.contains(',') && is_new(it));
    with_commas
        .map(|(_, term)| Message::new("caution-commas").with("term", term))
        .collect()
}

/// Warns that deleting a draft's record also takes from readers the published records that went into it.
pub async fn about_held_records(writer: &mut Writer) -> Result<()> {
    const MOST_NAMED: usize = 10;
    let held = public_versions::held_back(writer.connection()).await?;
    let redirects = Redirects::load(writer.connection()).await?;
    let is_deleted = |id: &RecordId| {
        redirects
            .path(*id)
            .any(|it| writer.changed_records().contains_key(&it.target))
    };
    let lost = Vec::from_iter(held.into_iter().filter(is_deleted).map(|id| id.to_string()));
    if !lost.is_empty() {
        let caution = Message::new("caution-published-too").with("count", lost.len());
        writer
            .cautions
            .push(caution.with("ids", lost[..lost.len().min(MOST_NAMED)].join(", ")));
    }
    Ok(())
}
