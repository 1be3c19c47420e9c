//! Counts results by year and by the values of each facet.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use bmj_model::{Authorities, ClassId, Count, Facet, Facets};
use tantivy::DocId;

use crate::indexing::tag::{TagKind, TagTable};
use crate::segment::Segment;

/// What to count besides the results themselves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Counting {
    Nothing,
    Years,
    /// Counts the years, and up to this many values of every facet. All classes are kept, because they form a tree.
    Facets(usize),
}

/// The running counts of results by year and by tag.
pub struct FacetCounter<'a> {
    table: &'a TagTable,
    counting: Counting,
    years: Vec<u32>,
    /// The years whose count is not 0.
    seen_years: Vec<u16>,
    pub tags: Vec<u32>,
    /// The tags whose count is not 0.
    pub seen: Vec<u32>,
}

const YEARS: usize = 3_000;

impl<'a> FacetCounter<'a> {
    /// Allocates counters only for what `counting` asks for.
    pub fn new(table: &'a TagTable, counting: Counting) -> FacetCounter<'a> {
        let (years, tags) = match counting {
            Counting::Nothing => (0, 0),
            Counting::Years => (YEARS, 0),
            Counting::Facets(_) => (YEARS, table.len()),
        };
        FacetCounter {
            table,
            counting,
            years: vec![0; years],
            seen_years: Vec::new(),
            tags: vec![0; tags],
            seen: Vec::new(),
        }
    }

    /// Counts a document. A review that is not listed as a result counts only under its own year,
    /// periodical and reviewer.
    pub fn add(&mut self, segment: &Segment, doc: DocId, is_listed: bool) {
        let year = segment.doc(doc).year;
        if let Some(count) = self.years.get_mut(usize::from(year)) {
            if *count == 0 && year > 0 {
                self.seen_years.push(year);
            }
            *count += 1;
        }
        if self.tags.is_empty() {
            return;
        }
        for tag in segment.tags(doc) {
            let is_its_works = || matches!(self.table.kind(*tag), Some(TagKind::Facet(facet)) if !facet.spec().is_a_reviews_own);
            if is_listed || !is_its_works() {
                let count = &mut self.tags[*tag as usize];
                if *count == 0 {
                    self.seen.push(*tag);
                }
                *count += 1;
            }
        }
    }

    /// Returns the counts for display. A class that several volumes share is counted as one.
    pub fn facets(&self, authorities: &Authorities) -> Facets {
        let mut years: Vec<(i32, usize)> = self
            .seen_years
            .iter()
            .map(|year| ((*year).into(), self.years[usize::from(*year)] as usize))
            .collect();
        years.sort_unstable();
        let Counting::Facets(most) = self.counting else {
            return Facets {
                years,
                ..Facets::default()
            };
        };
        let mut by_facet = vec![Vec::new(); Facet::ALL.len()];
        for tag in &self.seen {
            if let Some(TagKind::Facet(facet)) = self.table.kind(*tag) {
                by_facet[facet as usize].push((Reverse(self.tags[*tag as usize]), *tag));
            }
        }
        let mut classes: BTreeMap<ClassId, usize> = BTreeMap::new();
        for (count, tag) in std::mem::take(&mut by_facet[Facet::Class as usize]) {
            if let Ok(id) = self.table.value(tag).parse() {
                *classes
                    .entry(authorities.joined_class(&id).clone())
                    .or_default() += count.0 as usize;
            }
        }
        let commonest = |(facet, mut tags): (&Facet, Vec<(Reverse<u32>, u32)>)| {
            let order = |a: &(_, u32), b: &(_, u32)| {
                Ord::cmp(&a.0, &b.0).then_with(|| self.table.value(a.1).cmp(self.table.value(b.1)))
            };
            if tags.len() > most {
                // The list is first cut by count alone, because comparing thousands of names would cost more than the
                // search.
                let least = tags.select_nth_unstable(most).1.0;
                tags.retain(|(count, _)| *count <= least);
                tags.select_nth_unstable_by(most, order);
                tags.truncate(most);
            }
            tags.sort_unstable_by(order);
            let count = |(count, tag): (Reverse<u32>, u32)| Count {
                value: self.table.value(tag).to_owned(),
                count: count.0 as usize,
            };
            (*facet, tags.into_iter().map(count).collect())
        };
        let mut values: Vec<(Facet, Vec<Count>)> =
            Facet::ALL.iter().zip(by_facet).map(commonest).collect();
        let by_heading = |(id, count): (&ClassId, &usize)| {
            Some(Count {
                value: authorities.class(id.volume, &id.code)?.heading(),
                count: *count,
            })
        };
        let headings = &mut values[Facet::Class as usize].1;
        headings.extend(classes.iter().filter_map(by_heading));
        headings.sort_by(|a, b| (b.count, &a.value).cmp(&(a.count, &b.value)));
        values.retain(|(_, counts)| !counts.is_empty());
        Facets {
            years,
            values,
            classes: classes.into_iter().collect(),
        }
    }
}
