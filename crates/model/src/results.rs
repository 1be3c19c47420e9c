//! What a search gives back.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;
use std::sync::Arc;

use crate::{ClassId, Facet, Reading, Record, RecordId, RecordJson, Review, Role, Search};

/// One result of a search: a work, or one of its reviews.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hit {
    pub record: Record,
    /// The index in `record.reviews` of the review that was found. `None` if the work itself was
    /// found.
    pub review: Option<usize>,
}

impl Hit {
    /// The review that was found, or `None` when the result is the work itself.
    pub fn review(&self) -> Option<&Review> {
        self.record.reviews.get(self.review?)
    }

    /// The result's record as the API writes it, with `matched_review` if the result is a review.
    pub fn json(&self) -> RecordJson<'_> {
        RecordJson {
            record: &self.record,
            matched_review: self.review,
        }
    }
}

/// A facet's value, and how many results have it. The value of a class is its heading, and the
/// value of a person is the preferred name form.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Count {
    pub value: String,
    pub count: usize,
}

/// How the results of a search divide among the years, the classes and the other facets.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Facets {
    /// Each facet's values with their counts, the commonest value first.
    pub values: Vec<(Facet, Vec<Count>)>,
    /// The number of results in each class, ordered by class id. A class that several volumes share
    /// is counted under its id in the earliest of them.
    pub classes: Vec<(ClassId, usize)>,
    /// The number of results in each year, ordered by year.
    pub years: Vec<(i32, usize)>,
}

impl Facets {
    /// One facet's values with their counts, the commonest first.
    pub fn of(&self, facet: Facet) -> &[Count] {
        self.values
            .iter()
            .find(|(other, _)| *other == facet)
            .map_or(&[], |(_, counts)| counts)
    }
}

type WordTest = dyn Fn(&str) -> bool + Send + Sync;

/// Finds the words of a text that a search matched, so that they can be highlighted.
#[derive(Clone, Default)]
pub struct Marks(Option<Arc<WordTest>>);

impl Marks {
    /// Highlights the words for which `matched` is true. `matched` is given each word normalised as
    /// by [`bmj_text::words`].
    pub fn new(matched: impl Fn(&str) -> bool + Send + Sync + 'static) -> Marks {
        Marks(Some(Arc::new(matched)))
    }

    /// The byte ranges of the matched words in `text`.
    pub fn ranges(&self, text: &str) -> Vec<Range<usize>> {
        let Some(matched) = &self.0 else {
            return Vec::new();
        };
        let mut word = String::new();
        let is_matched = |range: &Range<usize>| {
            bmj_text::normalise_into(&text[range.clone()], &mut word);
            matched(&word)
        };
        bmj_text::word_ranges(text).filter(is_matched).collect()
    }

    /// Splits the text into consecutive pieces, each paired with whether it is a matched word.
    pub fn split<'a>(&self, text: &'a str) -> Vec<(&'a str, bool)> {
        let mut pieces = Vec::new();
        let mut done = 0;
        for range in self.ranges(text) {
            pieces.extend([
                (&text[done..range.start], false),
                (&text[range.clone()], true),
            ]);
            done = range.end;
        }
        pieces.push((&text[done..], false));
        pieces.retain(|(piece, _)| !piece.is_empty());
        pieces
    }
}

/// One page of a search's hits, with the total and the counts of the facets.
#[derive(Clone, Default)]
pub struct Results {
    pub total: usize,
    pub hits: Vec<Hit>,
    /// The records of the collections that contain the chapters among `hits`.
    pub collections: Vec<Record>,
    pub facets: Facets,
    pub marks: Marks,
    /// True when no record has all the words of a long query, and the hits have only most of them.
    pub approximate: bool,
    /// How a forgiving search interpreted the query. `None` for a strict search.
    pub reading: Option<Reading>,
}

/// A changed search that has results, offered when the reader's own search has none.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Advice {
    DidYouMean {
        search: Search,
        total: usize,
    },
    DropWord {
        word: String,
        search: Search,
        total: usize,
    },
    /// The search with one filter fewer, or with no limit on the years.
    DropFilter {
        search: Search,
        total: usize,
    },
    AnyField {
        search: Search,
        total: usize,
    },
}

/// A person, periodical or title that is offered while the reader types.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Suggestion {
    Person(Count),
    Periodical(Count),
    Title(Box<Record>),
}

/// The related records that a record's page links to.
#[derive(Clone, Debug, Default)]
pub struct Surroundings {
    pub previous: Option<RecordId>,
    pub next: Option<RecordId>,
    pub collection: Option<Record>,
    pub chapters: Vec<Record>,
}

/// A person in the list of persons.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Listed {
    pub name: String,
    pub letter: char,
    pub works: usize,
    pub by_role: Vec<(Role, usize)>,
}

/// Counts over the whole catalogue, for the pages that list persons, periodicals, classes and
/// years.
#[derive(Clone, Debug, Default)]
pub struct Directory {
    pub records: usize,
    pub reviews: usize,
    /// This list is in alphabetical order.
    pub persons: Vec<Listed>,
    /// This list is in alphabetical order.
    pub periodicals: Vec<Count>,
    /// The number of records in each class and its subclasses, keyed by the class's heading.
    #[deprecated(note = "use `class_counts`: a heading does not identify a class")]
    pub classes: HashMap<String, usize>,
    /// The number of records in each class, counting its subclasses and the same class in other
    /// volumes.
    pub class_counts: HashMap<ClassId, usize>,
    pub volumes: BTreeMap<u32, usize>,
    pub years: Vec<(i32, usize)>,
}
