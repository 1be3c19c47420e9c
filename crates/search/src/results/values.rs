//! Counts the values of a field: the places, the publishers or the periodicals.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use bmj_model::{Count, Facet, RecordField};
use tantivy::DocId;

use crate::indexing::schema::unpacked;
use crate::indexing::tag::TagKind;
use crate::results::facets::FacetCounter;
use crate::segment::Segment;
use crate::{Counting, Index, Result};

/// Whether the document is in this volume. `None` stands for all volumes.
fn is_in(segment: &Segment, doc: DocId, volume: Option<u32>) -> bool {
    volume.is_none_or(|volume| unpacked(segment.doc(doc).id).volume == volume)
}

impl Index {
    /// Counts the values of a field (places, publishers, or periodicals for the source), the commonest first.
    pub fn values_of(&self, field: RecordField, volume: Option<u32>) -> Result<Vec<Count>> {
        match field {
            RecordField::Source => Ok(self.periodicals(volume)),
            RecordField::Place => self.values_in_column(field, volume),
            _ => self.values_in_column(RecordField::Publisher, volume),
        }
    }

    /// Counts the periodicals alone. A search would sort all the persons too.
    fn periodicals(&self, volume: Option<u32>) -> Vec<Count> {
        let table = self.tags.read();
        let mut counter = FacetCounter::new(&table, Counting::Facets(usize::MAX));
        for (_, reader, segment) in self.segments() {
            for doc in reader
                .doc_ids_alive()
                .filter(|doc| is_in(segment, *doc, volume))
            {
                counter.add(segment, doc, true);
            }
        }
        let is_periodical = |tag: &u32| table.kind(*tag) == Some(TagKind::Facet(Facet::Periodical));
        counter.seen.retain(is_periodical);
        counter
            .facets(&self.authorities)
            .of(Facet::Periodical)
            .to_vec()
    }

    /// Counts the values in one of the schema's value columns, without reading any record.
    fn values_in_column(&self, field: RecordField, volume: Option<u32>) -> Result<Vec<Count>> {
        let mut totals: BTreeMap<String, usize> = BTreeMap::new();
        for (_, reader, segment) in self.segments() {
            let Some(column) = reader.fast_fields().bytes(field.key())? else {
                continue;
            };
            let mut counts = vec![0; column.num_terms()];
            for doc in reader.doc_ids_alive() {
                if is_in(segment, doc, volume)
                    && let Some(value) = column.ords().first(doc)
                    && let Some(count) = counts.get_mut(value as usize)
                {
                    *count += 1;
                }
            }
            let mut values = column.dictionary().stream()?;
            for count in counts {
                if values.advance() && count > 0 {
                    let value = String::from_utf8_lossy(values.key()).into_owned();
                    *totals.entry(value).or_default() += count;
                }
            }
        }
        let mut counts = Vec::from_iter(
            totals
                .into_iter()
                .map(|(value, count)| Count { value, count }),
        );
        counts.sort_by_key(|count| Reverse(count.count));
        Ok(counts)
    }
}
