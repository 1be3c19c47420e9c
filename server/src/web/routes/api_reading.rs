//! The `reading` key of the API's search results, which says how the query was interpreted.

use std::collections::BTreeMap;

use bmj_app::search_parameters::parameters;
use bmj_model::{Filter, Limit, Reading, Search, TypedFilter};
use serde::Serialize;
use utoipa::ToSchema;

#[derive(Serialize, ToSchema)]
struct Correction {
    typed: String,
    read: String,
}

#[derive(Serialize, ToSchema)]
struct FilterJson {
    typed: String,
    /// The search parameters that say the same.
    parameters: BTreeMap<String, String>,
}

#[derive(Serialize, ToSchema)]
#[schema(as = Reading)]
pub struct ReadingJson {
    /// The strict search has answered, and the other keys are empty.
    strict: bool,
    /// What was sought and found, as corrected.
    words: Vec<String>,
    corrections: Vec<Correction>,
    /// The words that no record needs to have.
    ignored: Vec<String>,
    /// The words that the best hit lacks.
    missing: Vec<String>,
    filters: Vec<FilterJson>,
    /// By a hit's id, the terms of the thesaurus that found it.
    found_by: BTreeMap<String, Vec<String>>,
}

impl From<Option<Reading>> for ReadingJson {
    fn from(reading: Option<Reading>) -> ReadingJson {
        let (strict, reading) = (reading.is_none(), reading.unwrap_or_default());
        let filter = |TypedFilter { limit, typed, .. }| {
            let search = match limit {
                Limit::Years(years) => Search {
                    years,
                    ..Search::default()
                },
                Limit::Kind(kind) => Search::filtered(Filter::Kind(kind)),
            };
            FilterJson {
                typed,
                parameters: parameters(&search)
                    .into_iter()
                    .map(|(name, value)| (name.to_owned(), value))
                    .collect(),
            }
        };
        ReadingJson {
            strict,
            words: reading.words,
            corrections: reading
                .corrections
                .into_iter()
                .map(|(typed, read)| Correction { typed, read })
                .collect(),
            ignored: reading.ignored,
            missing: reading.missing,
            filters: reading.filters.into_iter().map(filter).collect(),
            found_by: reading
                .found_by
                .into_iter()
                .map(|(id, terms)| (id.to_string(), terms))
                .collect(),
        }
    }
}
