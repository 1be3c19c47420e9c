//! A snapshot of the index. It never changes, so an update makes a new one.

use std::io;
use std::sync::{Arc, OnceLock};

use bmj_model::{
    Alike, Authorities, Count, Directory, Hit, Position, Record, RecordId, Sort, Surroundings,
};
use tantivy::schema::IndexRecordOption;
use tantivy::{DocAddress, DocSet, ReloadPolicy, Searcher, SegmentReader, TERMINATED, Term};

use crate::Result;
use crate::indexing::document;
use crate::indexing::schema::{self, ID};
use crate::indexing::tag::Tags;
use crate::order::Alphabet;
use crate::query::evaluate::Evaluator;
use crate::query::matches::{IndexMatches, Matches};
use crate::query::thesaurus::Thesaurus;
use crate::segment::{Segment, digest};

/// The catalogue as search sees it, at one position of the change log.
pub struct Index {
    pub position: Position,
    pub authorities: Arc<Authorities>,
    pub(crate) generation: u64,
    pub(crate) searcher: Searcher,
    /// The segments of `searcher`. In the editors' index, the drafts' segments follow them.
    pub(crate) readers: Vec<SegmentReader>,
    pub(crate) segments: Vec<Arc<Segment>>,
    pub(crate) documents: u64,
    pub(crate) tags: Arc<Tags>,
    pub(crate) derived: Derived,
}

/// Values that are computed on first use, and stay valid for as long as the snapshot lives.
#[derive(Default)]
pub(crate) struct Derived {
    pub directory: OnceLock<Directory>,
    pub directory_in_latin: OnceLock<Directory>,
    pub alike_persons: OnceLock<Vec<Alike<usize>>>,
    pub alike_records: OnceLock<Vec<Alike<RecordId>>>,
    /// The alike places, publishers and periodicals of the whole catalogue.
    pub alike_values: [OnceLock<Vec<Vec<Count>>>; 3],
    ids: OnceLock<Vec<RecordId>>,
    by_author: OnceLock<Alphabet>,
    by_title: OnceLock<Alphabet>,
    thesaurus: OnceLock<Thesaurus>,
}

/// Returns the cell's value, and computes it first if the cell is empty.
pub(crate) fn cached<T>(cell: &OnceLock<T>, make: impl FnOnce() -> Result<T>) -> Result<&T> {
    match cell.get() {
        Some(value) => Ok(value),
        None => make().map(|value| cell.get_or_init(|| value)),
    }
}

impl Index {
    /// Loads the last commit. Segments that one of `earlier` has already loaded are shared, so `tags` must be their tags.
    pub(crate) fn load(
        files: &tantivy::Index,
        generation: u64,
        position: Position,
        authorities: Arc<Authorities>,
        tags: Arc<Tags>,
        earlier: &[&Index],
    ) -> Result<Index> {
        let (searcher, segments) = open_segments(files, &tags, earlier)?;
        Ok(Index {
            position,
            authorities,
            generation,
            readers: searcher.segment_readers().to_vec(),
            segments,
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

    /// Calls `run` for each segment, with the segment's number, and collects the matches that are not deleted.
    pub(crate) fn evaluate<S: Default>(
        &self,
        mut run: impl FnMut(u32, &Segment, &mut Evaluator<'_>) -> io::Result<Matches<S>>,
    ) -> Result<IndexMatches<S>> {
        let mut found = IndexMatches::default();
        for (at, reader, segment) in self.segments() {
            let mut evaluator = Evaluator::new(segment);
            let mut matches = run(at, segment, &mut evaluator)?;
            if let Some(alive) = reader.alive_bitset() {
                matches.0.retain(|found| alive.is_alive(found.work));
            }
            found.segments.push(matches);
            found.highlighted.push(evaluator.highlighted);
        }
        Ok(found)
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

    /// Looks up a text such as `2/13`: first the work at that address, then the works that volume 2 prints as no. 13.
    pub(crate) fn numbered(&self, text: &str) -> Result<Vec<DocAddress>> {
        const MOST: usize = 100;
        let Some((volume, number)) = text.trim().split_once('/') else {
            return Ok(Vec::new());
        };
        let Some(volume) = RecordId::parse_number(volume) else {
            return Ok(Vec::new());
        };
        let at_address = text.parse().map_or(Ok(None), |id| self.locate(id))?;
        let printed = self.with_key(&schema::printed_key(volume, number.trim()), MOST)?;
        Ok(at_address.into_iter().chain(printed).collect())
    }

    /// Whether any record marks this name, or another form of it, as an organisation's.
    pub fn is_organisation(&self, name: &str) -> Result<bool> {
        for form in [name, self.authorities.preferred_form(name)] {
            if !self
                .with_key(&schema::organisation_key(form), 1)?
                .is_empty()
            {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn with_key(&self, key: &str, most: usize) -> Result<Vec<DocAddress>> {
        let term = Term::from_field_bytes(schema::PRINTED, key.as_bytes());
        self.with_term(&term, most)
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

    /// Reads the record at this address from the index, without asking the database.
    pub fn record(&self, id: RecordId) -> Result<Option<Record>> {
        self.locate(id)?
            .map(|location| Ok(self.hit(location)?.record))
            .transpose()
    }

    /// Reads the records at these addresses, in the order of `ids`. Addresses that the index lacks are skipped.
    pub fn records(&self, ids: &[RecordId]) -> Result<Vec<Record>> {
        ids.iter()
            .filter_map(|id| self.record(*id).transpose())
            .collect()
    }

    /// Returns the addresses of all indexed records, in order.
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

    /// Returns the records before and after this one in its volume, the collection that it is in, and its chapters.
    pub fn surroundings(&self, record: &Record) -> Result<Surroundings> {
        let (ids, own) = (self.derived.ids.get_or_init(|| self.ids()), record.id());
        let in_volume = |id: Option<&RecordId>| id.copied().filter(|id| id.volume == own.volume);
        let chapters = self.with_key(&schema::collection_key(own), usize::MAX)?;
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
        let segment = &self.segments[location.segment_ord as usize];
        let table = self.tags.read();
        let indexed = segment.with_reviews(location.doc_id).map(|doc| {
            let tags = segment.tags(doc).iter();
            let mut tags = Vec::from_iter(tags.map(|tag| table.text(*tag).to_owned()));
            tags.sort_unstable();
            Ok((tags, segment.doc(doc).year, segment.digest(doc)?))
        });
        let wanted = document::parts(record, authorities).map(|part| {
            let digest = digest::of_text(&document::words(part));
            (document::tags(part), document::year(part), digest)
        });
        Ok(indexed.collect::<Result<Vec<_>>>()?.into_iter().eq(wanted)
            && self.hit(location)?.record == *record)
    }
}

/// Opens the segments of the last commit, and reuses those that `earlier` has.
///
/// Tantivy protects only its own files while it opens a segment. A merge that ends meanwhile can
/// delete the segment's file of records, and the segments are then opened again.
fn open_segments(
    files: &tantivy::Index,
    tags: &Tags,
    earlier: &[&Index],
) -> Result<(tantivy::Searcher, Vec<Arc<Segment>>)> {
    let segment = |reader: &SegmentReader| {
        let mut known = earlier.iter().flat_map(|index| index.segments());
        match known.find(|(_, other, _)| other.segment_id() == reader.segment_id()) {
            Some((_, _, segment)) => Ok(segment.clone()),
            None => Segment::read(reader, tags).map(Arc::new),
        }
    };
    loop {
        let builder = files.reader_builder().reload_policy(ReloadPolicy::Manual);
        let reader: tantivy::IndexReader = builder.try_into()?;
        let searcher = reader.searcher();
        let readers = searcher.segment_readers();
        let segments: Result<Vec<_>> = readers.iter().map(segment).collect();
        if segments.is_err() {
            let current = files.searchable_segment_ids()?;
            if readers.iter().any(|it| !current.contains(&it.segment_id())) {
                continue;
            }
        }
        return Ok((searcher, segments?));
    }
}
