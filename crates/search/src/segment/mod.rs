//! What is kept in memory of a segment, which is one part of a Tantivy index. A segment never
//! changes, so it is read once.

pub mod digest;
pub mod lexicon;
pub mod spellings;
mod stems;
mod trigrams;
mod typos;
pub mod works;

use std::sync::{Arc, OnceLock};

use bmj_text::Families;
use tantivy::columnar::BytesColumn;
use tantivy::{DocId, InvertedIndexReader, SegmentReader};

use crate::Result;
use crate::indexing::record_store::RecordStore;
use crate::indexing::schema::WORDS;
use crate::indexing::tag::Tags;
use crate::segment::lexicon::Lexicon;
use crate::segment::works::Work;

/// What ordering and filtering need to know of a work or a review.
#[derive(Clone, Copy)]
pub struct Doc {
    pub id: u64,
    /// How many documents after its work a review stands. It is 0 for a work.
    pub review: u16,
    /// The year of publication, or 0 if it is unknown.
    pub year: u16,
    /// The number of words in the title, without its function words.
    pub title_words: u8,
    /// The languages that its title can be in.
    pub families: Families,
}

/// One part of the index, with its lexicon, records and tags ready for searching.
pub struct Segment {
    pub words: Arc<InvertedIndexReader>,
    pub lexicon: Lexicon,
    pub records: RecordStore,
    pub docs: Vec<Doc>,
    pub has_reviews: bool,
    /// Where each document's tags start in `tags`. A last entry marks the end.
    first_tags: Vec<u32>,
    tags: Vec<u32>,
    /// A hash of each document's words. It is computed only when the index is checked.
    digests: OnceLock<Vec<u64>>,
    /// The works are read only when an editor first needs them. `None` means that a record is damaged.
    pub works: OnceLock<Option<Vec<(DocId, Work)>>>,
}

impl Segment {
    /// Loads a segment, and gives its tags their numbers in `all_tags`.
    pub fn read(reader: &SegmentReader, all_tags: &Tags) -> Result<Segment> {
        let words = reader.inverted_index(WORDS)?;
        let columns = reader.fast_fields();
        let [id, review, year, words_in_title, families] =
            ["id", "review", "year", "title_words", "families"].map(|name| {
                columns
                    .u64(name)
                    .map(|column| column.first_or_default_col(0))
            });
        let (id, review, year, title_words, families) =
            (id?, review?, year?, words_in_title?, families?);
        let doc = |doc| Doc {
            id: id.get_val(doc),
            review: review.get_val(doc) as u16,
            year: year.get_val(doc) as u16,
            title_words: title_words.get_val(doc) as u8,
            families: Families(families.get_val(doc) as u8),
        };
        let docs: Vec<Doc> = (0..reader.max_doc()).map(doc).collect();

        let column = columns
            .bytes("tags")?
            .unwrap_or_else(|| BytesColumn::empty(reader.max_doc()));
        let mut numbers = Vec::with_capacity(column.num_terms());
        let mut stream = column.dictionary().stream()?;
        while stream.advance() {
            numbers.push(all_tags.number(&String::from_utf8_lossy(stream.key())));
        }
        let (mut first_tags, mut tags) = (vec![0], Vec::new());
        for doc in 0..reader.max_doc() {
            tags.extend(
                column
                    .term_ords(doc)
                    .filter_map(|at| numbers.get(at as usize)),
            );
            first_tags.push(tags.len() as u32);
        }
        Ok(Segment {
            lexicon: Lexicon::read(&words)?,
            records: RecordStore::open(reader)?,
            words,
            has_reviews: docs.iter().any(|doc| doc.review > 0),
            docs,
            first_tags,
            tags,
            digests: OnceLock::new(),
            works: OnceLock::new(),
        })
    }

    pub fn doc(&self, doc: DocId) -> Doc {
        self.docs[doc as usize]
    }

    /// The numbers of the tags that a document is counted and filtered by.
    pub fn tags(&self, doc: DocId) -> &[u32] {
        &self.tags
            [self.first_tags[doc as usize] as usize..self.first_tags[doc as usize + 1] as usize]
    }

    /// Returns the range of documents that holds a work and its reviews.
    pub fn with_reviews(&self, work: DocId) -> std::ops::Range<DocId> {
        let after = self.docs[work as usize + 1..]
            .iter()
            .take_while(|doc| self.has_reviews && doc.review > 0);
        work..work + 1 + after.count() as DocId
    }
}
