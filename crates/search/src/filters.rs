//! Tests matching records against a search's filters and years.

use bmj_model::{Authorities, Facet, Filter, KindFilter, Search, Years};
use tantivy::DocId;

use crate::indexing::tag::{TagKind, TagTable};
use crate::query::matches::Match;
use crate::segment::Segment;

/// A search's filters and years, in the form in which documents are tested.
pub struct Filters {
    /// A document passes if it has at least one tag of each group.
    groups: Vec<Vec<u32>>,
    years: Years,
    /// Whether a filter tests a value in which a review can differ from its work, such as the year.
    /// Reviews are then listed as results beside their work.
    lists_reviews: bool,
}

impl Filters {
    /// Looks up the tags that the search's filters stand for.
    pub fn new(search: &Search, authorities: &Authorities, tags: &TagTable) -> Filters {
        let find = |facet: Facet, value: &str| tags.find(TagKind::Facet(facet), value);
        let mut kinds: Option<Vec<u32>> = None;
        let mut groups = Vec::new();
        for filter in &search.filters {
            let group = match filter {
                Filter::Kind(kind) => {
                    let values = kind.values().into_iter();
                    let found = values.filter_map(|value| find(Facet::Kind, value));
                    kinds.get_or_insert_default().extend(found);
                    continue;
                }
                Filter::Class(id) => authorities
                    .same_classes(id)
                    .filter_map(|id| find(Facet::Class, &id.to_string()))
                    .collect(),
                Filter::Person(name) => {
                    Vec::from_iter(find(Facet::Person, authorities.preferred_form(name)))
                }
                Filter::Credit(role, name) => Vec::from_iter(
                    tags.find(TagKind::Credit(*role), authorities.preferred_form(name)),
                ),
                other => Vec::from_iter(find(other.facet(), &other.facet_value().1)),
            };
            groups.push(group);
        }
        groups.extend(kinds);
        let is_a_reviews_own = |filter: &Filter| match filter {
            Filter::Kind(kind) => *kind == KindFilter::Review,
            other => other.facet().spec().is_a_reviews_own,
        };
        Filters {
            groups,
            years: search.years,
            lists_reviews: search.years != Years::All
                || search.filters.iter().any(is_a_reviews_own),
        }
    }

    fn admit(&self, segment: &Segment, doc: DocId) -> bool {
        self.groups
            .iter()
            .all(|group| segment.tags(doc).iter().any(|tag| group.contains(tag)))
            && self
                .years
                .admits(Some(segment.doc(doc).year.into()).filter(|year| *year > 0))
    }

    /// Returns the record's documents that pass the filters, each with whether it is listed as a result. A review is
    /// not listed when its work is, but is still counted under its own year, periodical and reviewer.
    pub fn passing<S>(
        &self,
        segment: &Segment,
        found: &Match<S>,
    ) -> impl Iterator<Item = (DocId, bool)> {
        let lists_reviews = self.lists_reviews || !found.docs.contains(0);
        (0..=u16::MAX)
            .zip(segment.with_reviews(found.work))
            .filter(|(review, doc)| found.docs.contains(*review) && self.admit(segment, *doc))
            .map(move |(review, doc)| (doc, review == 0 || lists_reviews))
    }
}
