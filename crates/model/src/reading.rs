//! How the forgiving search ([`Matching::Best`](crate::Matching::Best)) interpreted a query.

use std::collections::BTreeMap;

use crate::{KindFilter, RecordId, Years};

/// A restriction to some years or to a kind of publication, recognised in the words of a query.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    Years(Years),
    Kind(KindFilter),
}

/// A filter that the reader typed as part of the query's text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TypedFilter {
    pub limit: Limit,
    pub typed: String,
    /// The query's text without the words of this filter.
    pub rest: String,
}

/// How a query's words were interpreted. `corrections` and `missing` describe the top result.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Reading {
    /// The query terms that were searched for, after typo correction.
    pub words: Vec<String>,
    /// Each corrected typo, as the typed word and its correction.
    pub corrections: Vec<(String, String)>,
    /// The query terms that were treated as optional.
    pub ignored: Vec<String>,
    pub missing: Vec<String>,
    pub filters: Vec<TypedFilter>,
    /// For each result on this page that was found through the thesaurus, the terms that matched
    /// it.
    pub found_by: BTreeMap<RecordId, Vec<String>>,
}
