//! Checks record numbers for repeats and gaps, and links chapters to their collections.

use std::collections::{HashMap, HashSet};

use bmj_model::{Doubt, Entry, Kind, Message, ParsedFile, ProblemKind, RecordId};
use bmj_text::loose_key;

/// Reports repeated and missing numbers. A record that repeats a number loses it, and gets a new one later.
pub fn check(file: &mut ParsedFile) {
    let mut seen = HashSet::new();
    let mut problems = Vec::new();
    for Entry { line, record } in file
        .entries
        .iter_mut()
        .filter(|entry| entry.record.number > 0)
    {
        if !seen.insert(record.number) {
            problems.push((
                *line,
                Message::new("problem-repeated-number").with("number", record.number),
            ));
            record.warn(Doubt::RepeatedNumber, record.number);
            record.number = 0;
        }
    }
    let mut numbers: Vec<u32> = seen.into_iter().collect();
    numbers.sort_unstable();
    let gaps = numbers
        .windows(2)
        .filter(|pair| pair[1] > pair[0] + 1)
        .map(|pair| match (pair[0] + 1, pair[1] - 1) {
            (first, last) if first == last => first.to_string(),
            (first, last) => format!("{first}–{last}"),
        });
    let gaps: Vec<String> = gaps.collect();
    if !gaps.is_empty() {
        let skipped = Message::new("problem-skipped-numbers").with("numbers", gaps.join(", "));
        file.report_as(ProblemKind::Numbering, 0, skipped);
    }
    for (line, message) in problems {
        file.report(line, message);
    }
}

/// Links chapters to their collections, and tells a chapter from an article by the collection's
/// title.
pub fn link_collections(file: &mut ParsedFile) {
    let wholes = || {
        file.entries
            .iter()
            .map(|entry| &entry.record)
            .filter(|record| record.number > 0 && record.kind == Kind::Book)
    };
    let mut by_title: HashMap<String, Vec<(u32, Option<i32>)>> = HashMap::new();
    for record in wholes() {
        by_title
            .entry(loose_key(&record.title))
            .or_default()
            .push((record.number, record.year));
    }
    let numbers: HashSet<u32> = file
        .entries
        .iter()
        .map(|entry| entry.record.number)
        .collect();
    let periodicals: HashSet<&str> = file
        .periodicals
        .iter()
        .map(|periodical| periodical.abbreviation.as_str())
        .collect();
    for Entry { record, .. } in &mut file.entries {
        match record.collection {
            Some(id) if id.volume == 0 && !numbers.contains(&id.number) => {
                record.warn(Doubt::UnknownCollection, id.number)
            }
            None if record.kind == Kind::Chapter
                || (record.kind == Kind::Article
                    && record.issue.is_empty()
                    && record.date.is_empty()) =>
            {
                let same_title = by_title
                    .get(&loose_key(&record.source))
                    .filter(|_| !periodicals.contains(record.source.as_str()));
                let mut same_year = same_title
                    .into_iter()
                    .flatten()
                    .filter(|(_, year)| *year == record.year);
                if let (Some((number, _)), None) = (same_year.next(), same_year.next()) {
                    (record.kind, record.collection) = (
                        Kind::Chapter,
                        Some(RecordId {
                            volume: 0,
                            number: *number,
                        }),
                    );
                }
            }
            _ => {}
        }
    }
}
