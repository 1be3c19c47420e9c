//! The index at one moment. It never changes; an update gives a new one.

use std::sync::{Arc, OnceLock};

use bmj_model::{
    Alike, Authorities, Directory, Hit, Position, Record, RecordId, Sort, Surroundings,
};
use tantivy::schema::IndexRecordOption;
use tantivy::{DocAddress, DocSet, ReloadPolicy, Searcher, SegmentReader, TERMINATED, Term};

use crate::Result;
use crate::best::thesaurus::Thesaurus;
use crate::indexing::document;
use crate::indexing::schema::{self, ID};
use crate::indexing::tag::Tags;
use crate::results::order::Alphabet;
use crate::segment::{Segment, digest};

/// The catalogue as search sees it, at one position of the change log.
pub struct Index {
    pub position: Position,
    pub authorities: Arc<Authorities>,
    pub(crate) generation: u64,
    pub(crate) searcher: Searcher,
    /// Those of `searcher`, and in the editors' index those of the drafts after them.
    pub(crate) readers: Vec<SegmentReader>,
    pub(crate) segments: Vec<Arc<Segment>>,
    pub(crate) documents: u64,
    pub(crate) tags: Arc<Tags>,
    pub(crate) derived: Derived,
}

/// What is worked out on first use, and holds for as long as the index.
#[derive(Default)]
pub(crate) struct Derived {
    pub directory: OnceLock<Directory>,
    pub directory_in_latin: OnceLock<Directory>,
    pub alike_persons: OnceLock<Vec<Alike<usize>>>,
    pub alike_records: OnceLock<Vec<Alike<RecordId>>>,
    ids: OnceLock<Vec<RecordId>>,
    by_author: OnceLock<Alphabet>,
    by_title: OnceLock<Alphabet>,
    thesaurus: OnceLock<Thesaurus>,
}

/// The cell's value, which is made now if it has none.
pub(crate) fn cached<T>(cell: &OnceLock<T>, make: impl FnOnce() -> Result<T>) -> Result<&T> {
    match cell.get() {
        Some(value) => Ok(value),
        None => make().map(|value| cell.get_or_init(|| value)),
    }
}

impl Index {
    /// Takes from `earlier` the segments that are still there. `tags` are those that it has.
    pub(crate) fn load(
        files: &tantivy::Index,
        generation: u64,
        position: Position,
        authorities: Arc<Authorities>,
        tags: Arc<Tags>,
        earlier: Option<&Index>,
    ) -> Result<Index> {
        let reader: tantivy::IndexReader = files
            .reader_builder()
            .reload_policy(ReloadPolicy::Manual)
            .try_into()?;
        let searcher = reader.searcher();
        let segment = |reader: &SegmentReader| {
            let mut known = earlier.into_iter().flat_map(Index::segments);
            match known.find(|(_, other, _)| other.segment_id() == reader.segment_id()) {
                Some((_, _, segment)) => Ok(segment.clone()),
                None => Segment::read(reader, &tags).map(Arc::new),
            }
        };
        Ok(Index {
            position,
            authorities,
            generation,
            readers: searcher.segment_readers().to_vec(),
            segments: searcher
                .segment_readers()
                .iter()
                .map(segment)
                .collect::<Result<_>>()?,
            documents: searcher.num_docs(),
            searcher,
            tags,
            derived: Derived::default(),
        })
    }

    pub(crate) fn segments(&self) -> impl Iterator<Item = (u32, &SegmentReader, &Arc<Segment>)> {
        (0..)
            .zip(&self.readers)
            .zip(&self.segments)
            .map(|((at, reader), segment)| (at, reader, segment))
    }

    pub(crate) fn thesaurus(&self) -> &Thesaurus {
        self.derived
            .thesaurus
            .get_or_init(|| Thesaurus::with(&self.authorities.concepts))
    }

    pub(crate) fn alphabet(&self, sort: Sort) -> Result<Option<&Alphabet>> {
        let (cell, column) = match sort {
            Sort::Author => (&self.derived.by_author, "author_order"),
            Sort::Title => (&self.derived.by_title, "title_order"),
            _ => return Ok(None),
        };
        cached(cell, || Alphabet::read(&self.readers, column)).map(Some)
    }

    pub(crate) fn hit(&self, location: DocAddress) -> Result<Hit> {
        let segment = &self.segments[location.segment_ord as usize];
        let review = segment.doc(location.doc_id).review;
        Ok(Hit {
            record: segment
                .records
                .record(location.doc_id - u32::from(review))?,
            review: usize::from(review).checked_sub(1),
        })
    }

    pub(crate) fn locate(&self, id: RecordId) -> Result<Option<DocAddress>> {
        let term = Term::from_field_u64(ID, schema::packed(id));
        Ok(self.with_term(&term, 1)?.pop())
    }

    /// The work whose address is `2/13`, and then those that volume 2 prints as no. 13.
    pub(crate) fn numbered(&self, text: &str) -> Result<Vec<DocAddress>> {
        const MOST: usize = 100;
        let Some((volume, number)) = text.trim().split_once('/') else {
            return Ok(Vec::new());
        };
        let Some(volume) = RecordId::parse_number(volume) else {
            return Ok(Vec::new());
        };
        let at_address = text
            .parse()
            .ok()
            .map(|id| self.locate(id))
            .transpose()?
            .flatten();
        let key = schema::printed_key(volume, number.trim());
        let printed = self.with_term(
            &Term::from_field_bytes(schema::PRINTED, key.as_bytes()),
            MOST,
        )?;
        Ok(at_address.into_iter().chain(printed).collect())
    }

    fn with_term(&self, term: &Term, most: usize) -> Result<Vec<DocAddress>> {
        let mut found = Vec::new();
        for (at, reader, _) in self.segments() {
            let postings = reader.inverted_index(term.field())?;
            let Some(mut docs) = postings.read_postings(term, IndexRecordOption::Basic)? else {
                continue;
            };
            while docs.doc() != TERMINATED {
                if !reader.is_deleted(docs.doc()) {
                    found.push(DocAddress::new(at, docs.doc()));
                }
                if found.len() == most {
                    return Ok(found);
                }
                docs.advance();
            }
        }
        Ok(found)
    }

    /// The record at this address, read from the index and not from the database.
    pub fn record(&self, id: RecordId) -> Result<Option<Record>> {
        self.locate(id)?
            .map(|location| Ok(self.hit(location)?.record))
            .transpose()
    }

    /// The records at these addresses, as far as it has them, in the order of `ids`.
    pub fn records(&self, ids: &[RecordId]) -> Result<Vec<Record>> {
        ids.iter()
            .filter_map(|id| self.record(*id).transpose())
            .collect()
    }

    /// The addresses of all its records, in order.
    pub fn ids(&self) -> Vec<RecordId> {
        let of_segment = self
            .segments()
            .flat_map(|(_, reader, segment)| reader.doc_ids_alive().map(|doc| segment.doc(doc)));
        let mut ids: Vec<RecordId> = of_segment
            .filter(|doc| doc.review == 0)
            .map(|doc| schema::unpacked(doc.id))
            .collect();
        ids.sort_unstable();
        ids
    }

    /// The record's neighbours in its volume, its collection and its chapters.
    pub fn surroundings(&self, record: &Record) -> Result<Surroundings> {
        let (ids, own) = (self.derived.ids.get_or_init(|| self.ids()), record.id());
        let in_volume = |id: Option<&RecordId>| id.copied().filter(|id| id.volume == own.volume);
        let chapters = self.with_term(
            &Term::from_field_bytes(schema::PRINTED, schema::collection_key(own).as_bytes()),
            usize::MAX,
        )?;
        let mut chapters = chapters
            .into_iter()
            .map(|at| Ok(self.hit(at)?.record))
            .collect::<Result<Vec<_>>>()?;
        chapters.sort_by_key(Record::id);
        Ok(Surroundings {
            previous: in_volume(ids[..ids.partition_point(|id| *id < own)].last()),
            next: in_volume(ids.get(ids.partition_point(|id| *id <= own))),
            collection: self.records(record.collection.as_slice())?.pop(),
            chapters,
        })
    }

    /// Whether the index has exactly this record, with the right words, years and values of the
    /// facets.
    pub fn holds(&self, record: &Record, authorities: &Authorities) -> Result<bool> {
        let Some(location) = self.locate(record.id())? else {
            return Ok(false);
        };
        let (segment, table) = (
            &self.segments[location.segment_ord as usize],
            self.tags.read(),
        );
        let indexed = segment.with_reviews(location.doc_id).map(|doc| {
            let mut tags: Vec<String> = segment
                .tags(doc)
                .iter()
                .map(|tag| table.text(*tag).to_owned())
                .collect();
            tags.sort_unstable();
            Ok((tags, segment.doc(doc).year, segment.digest(doc)?))
        });
        let wanted = document::parts(record, authorities).map(|part| {
            (
                document::tags(part),
                document::year(part),
                digest::of_text(&document::words(part)),
            )
        });
        Ok(indexed.collect::<Result<Vec<_>>>()?.into_iter().eq(wanted)
            && self.hit(location)?.record == *record)
    }
}
