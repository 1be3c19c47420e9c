//! What a search gives back.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;
use std::sync::Arc;

use crate::{ClassId, Facet, Reading, Record, RecordId, Review, Role, Search};

/// One result of a search: a work, or one of its reviews.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hit {
    pub record: Record,
    /// A place in the record's reviews.
    pub review: Option<usize>,
}

impl Hit {
    /// The review that was found, or `None` when the result is the work itself.
    pub fn review(&self) -> Option<&Review> {
        self.record.reviews.get(self.review?)
    }
}

/// How many results a facet's value leads to. A class is given by its heading, a person by the
/// preferred form.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Count {
    pub value: String,
    pub count: usize,
}

/// How the results of a search divide among the years, the classes and the other facets.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Facets {
    /// The commonest values first.
    pub values: Vec<(Facet, Vec<Count>)>,
    /// The classes by their ids, in order. One that several volumes have is under the earliest's.
    pub classes: Vec<(ClassId, usize)>,
    /// In order of year.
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

/// Knows which words the search matched.
#[derive(Clone, Default)]
pub struct Marks(Option<Arc<WordTest>>);

impl Marks {
    /// Marks the words that pass a test. `matched` is asked about words as [`bmj_text::words`]
    /// gives them.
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

    /// The whole text in pieces, each with whether it is a match.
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
    /// The collections that the chapters among the hits are in.
    pub collections: Vec<Record>,
    pub facets: Facets,
    pub marks: Marks,
    /// No record has all the words of a long query, so these have most of them.
    pub approximate: bool,
    /// `None` for a strict search.
    pub reading: Option<Reading>,
}

/// A search that does find something, offered when the reader's found nothing.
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

/// The records that one record's page leads to.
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

/// What the whole catalogue holds, for the lists.
#[derive(Clone, Debug, Default)]
pub struct Directory {
    pub records: usize,
    pub reviews: usize,
    /// In alphabetical order.
    pub persons: Vec<Listed>,
    /// In alphabetical order.
    pub periodicals: Vec<Count>,
    /// By heading, each with the classes below it.
    #[deprecated(note = "use `class_counts`: a heading does not identify a class")]
    pub classes: HashMap<String, usize>,
    /// The records of each class, with the classes below it and the same class in other volumes.
    pub class_counts: HashMap<ClassId, usize>,
    pub volumes: BTreeMap<u32, usize>,
    pub years: Vec<(i32, usize)>,
}
