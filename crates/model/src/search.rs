//! What a reader asks for.

use crate::macros::worded_enum;
use crate::{Filter, Message, limits};

worded_enum! {
    /// The part of a record that a row of the search form searches in.
    #[derive(Default)]
    Field {
        #[default]
        Any = "any",
        Title = "title",
        Class = "class",
        Author = "author",
        Editor = "editor",
        Reviewer = "reviewer",
        Subject = "subject",
        Person = "person",
        Publisher = "publisher",
    }
}

worded_enum! {
    /// The operator that combines a row of the search form with the rows above it.
    #[derive(Default)]
    Join {
        #[default]
        And = "and",
        Or = "or",
        Not = "not",
    }
}

worded_enum! {
    /// How strictly a record must match the words of a search.
    #[derive(Default)]
    Matching {
        /// The record has every word, in any order.
        #[default]
        Words = "words",
        /// The record has the whole words, in the order typed.
        Phrase = "phrase",
        /// The record has the words in the order typed, and the first and last may be parts of
        /// words.
        PartOfPhrase = "part",
        /// The record has every word exactly as typed, in any order.
        Exact = "exact",
        /// The forgiving search, which corrects typos and also finds the terms in other languages.
        Best = "best",
    }
}

worded_enum! {
    /// The order in which results are listed.
    #[derive(Default)]
    Sort {
        #[default]
        Relevance = "relevance",
        Number = "number",
        Year = "year",
        Newest = "newest",
        Author = "author",
        Title = "title",
    }
}

/// One row of the search form: its words, the field to search, and the operator that combines it
/// with the rows above.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Row {
    pub join: Join,
    pub field: Field,
    pub text: String,
}

/// The years of publication that a search is limited to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Years {
    #[default]
    All,
    Before(i32),
    After(i32),
    In(i32),
    Between(i32, i32),
}

impl Years {
    /// Whether a result from this year is within the limit. A result without a year passes only
    /// `All`.
    pub fn admits(self, year: Option<i32>) -> bool {
        match (self, year) {
            (Years::All, _) => true,
            (_, None) => false,
            (Years::Before(limit), Some(year)) => year < limit,
            (Years::After(limit), Some(year)) => year > limit,
            (Years::In(only), Some(year)) => year == only,
            (Years::Between(first, last), Some(year)) => (first..=last).contains(&year),
        }
    }
}

/// All that a reader asks for: the words, the filters, the order and the page.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Search {
    pub rows: Vec<Row>,
    pub matching: Matching,
    pub years: Years,
    pub filters: Vec<Filter>,
    pub sort: Sort,
    /// The number of the page of results, counted from 1.
    pub page: usize,
    pub limit: usize,
}

impl Default for Search {
    fn default() -> Search {
        Search {
            rows: Vec::new(),
            matching: Matching::Words,
            years: Years::All,
            filters: Vec::new(),
            sort: Sort::Relevance,
            page: 1,
            limit: Search::PAGE_SIZE,
        }
    }
}

impl Search {
    /// How many results a page has unless the reader asks otherwise.
    pub const PAGE_SIZE: usize = 20;

    /// A search for some words in one field.
    pub fn simple(field: Field, text: &str) -> Search {
        Search {
            rows: vec![Row {
                join: Join::And,
                field,
                text: text.to_owned(),
            }],
            ..Search::default()
        }
    }

    /// A forgiving search in all fields.
    pub fn best(text: &str) -> Search {
        Search {
            matching: Matching::Best,
            ..Search::simple(Field::Any, text)
        }
    }

    /// A search without words, which finds every record that passes the filter.
    pub fn filtered(filter: Filter) -> Search {
        Search {
            filters: vec![filter],
            ..Search::default()
        }
    }

    /// How many results come before this page.
    pub fn offset(&self) -> usize {
        self.page.saturating_sub(1).saturating_mul(self.limit)
    }

    /// The rows in which something is typed.
    pub fn filled_rows(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| !row.text.trim().is_empty())
    }

    /// Refuses a search that is too long or asks for too large a page, and names the limit.
    pub fn check_limits(&self) -> Result<(), Message> {
        let over = |key: &'static str, limit: usize| Err(Message::new(key).with("limit", limit));
        if self
            .rows
            .iter()
            .map(|row| row.text.chars().count())
            .sum::<usize>()
            > limits::QUERY_CHARACTERS
        {
            return over("error-query-too-long", limits::QUERY_CHARACTERS);
        }
        let words: usize = self
            .rows
            .iter()
            .map(|row| bmj_text::word_ranges(&row.text).count())
            .sum();
        if words.max(self.rows.len()).max(self.filters.len()) > limits::QUERY_TERMS {
            return over("error-query-too-many-terms", limits::QUERY_TERMS);
        }
        if self.limit > limits::PAGE_SIZE {
            return over("error-page-too-large", limits::PAGE_SIZE);
        }
        Ok(())
    }
}
