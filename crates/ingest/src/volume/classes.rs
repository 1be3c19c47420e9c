//! Tells the classification list from the class headings, and both from short records.

use std::collections::{BTreeMap, HashSet};

use bmj_model::{ClassCode, ParagraphKind};

use super::shape::{Part, Shape};

/// The classes that a volume names, and which of its lines are the list of them.
#[derive(Default)]
pub struct Classification {
    pub names: BTreeMap<ClassCode, String>,
    /// The indexes of the lines that form the classification list, and so are no headings.
    listed: HashSet<usize>,
}

fn code_of(part: Option<&Part>) -> Option<&ClassCode> {
    match &part?.shape {
        Shape::Class(code, _) => Some(code),
        _ => None,
    }
}

/// Whether the line is a short record that only looks like a class, as `38 Отпуск.` does.
fn is_a_short_record(part: &Part) -> bool {
    let text = &part.line.text;
    text.split(' ')
        .next()
        .is_some_and(|number| !number.contains('.'))
        && text.ends_with('.')
}

impl Classification {
    /// Finds the classification list: a run of classes with rising codes. Consecutive headings look similar,
    /// but only step down from a class to its subclass.
    pub fn find(parts: &[Part]) -> Classification {
        let mut classification = Classification::default();
        let mut start = 0;
        while start < parts.len() {
            let rises = |at: &usize| {
                code_of(parts.get(at - 1))
                    .zip(code_of(parts.get(*at)))
                    .is_some_and(|(a, b)| a < b && !is_a_short_record(&parts[*at]))
            };
            let end = (start + 1..).find(|at| !rises(at)).unwrap_or(parts.len());
            let codes: Vec<_> = parts[start..end]
                .iter()
                .filter_map(|part| code_of(Some(part)))
                .collect();
            let steps_down = codes.windows(2).all(|pair| pair[1].is_under(pair[0]));
            let heads_records = parts
                .get(end)
                .is_some_and(|next| matches!(next.shape, Shape::Numbered | Shape::Description));
            let is_announced = start > 0 && parts[start - 1].shape == Shape::Heading;
            let has_levels = codes.iter().any(|code| code.depth() > 1);
            let is_list = if heads_records {
                !steps_down && codes.len() > 3 && (has_levels || is_announced)
            } else {
                is_announced || (!steps_down && has_levels)
            };
            for (at, part) in parts.iter().enumerate().take(end).skip(start) {
                if let Shape::Class(code, name) = &part.shape
                    && part
                        .chosen
                        .map_or(is_list, |kind| kind == ParagraphKind::Classification)
                {
                    classification
                        .names
                        .entry(code.clone())
                        .or_insert_with(|| name.clone());
                    classification.listed.insert(at);
                }
            }
            start = end;
        }
        classification
    }

    /// Whether the volume prints its classification as a list, and not only as headings.
    pub fn has_list(&self) -> bool {
        !self.listed.is_empty()
    }

    /// Whether the part at this place belongs to the classification list.
    pub fn is_listed(&self, at: usize) -> bool {
        self.listed.contains(&at)
    }

    /// `5. Ономастика` is a heading, and `5 Ономастика на Охрид` after record 4 is a record without
    /// a source.
    pub fn is_heading(&self, parts: &[Part], at: usize, last_number: Option<u32>) -> bool {
        let Shape::Class(code, name) = &parts[at].shape else {
            return false;
        };
        if parts[at].chosen.is_some() {
            return true;
        }
        let is_named_so = self
            .names
            .get(code)
            .is_some_and(|listed| listed.to_lowercase() == name.to_lowercase());
        let leads_down =
            code_of(parts.get(at + 1)).is_some_and(|next| next != code && next.is_under(code));
        let own_number = code.to_string().parse::<u32>().ok();
        let next_number = parts
            .get(at + 1)
            .and_then(|next| super::shape::number(&next.line.text)?.value);
        // Some lists count from 1 again under each heading.
        let starts_again = next_number == Some(1) && parts[at + 1].shape == Shape::Numbered;
        let is_in_sequence = own_number.filter(|_| !starts_again).is_some_and(|own| {
            last_number.unwrap_or(0) + 1 == own && next_number != Some(own)
                || next_number == Some(own + 1) && last_number != Some(own)
        });
        let has_full_stop = parts[at]
            .line
            .text
            .split(' ')
            .next()
            .is_some_and(|first| first.contains('.'));
        code.depth() > 1 || is_named_so || leads_down || (has_full_stop && !is_in_sequence)
    }
}
