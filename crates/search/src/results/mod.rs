//! What a reader gets: pages of results, facet counts, suggestions and the lists of the whole catalogue.

mod directory;
pub mod facets;
mod search;
mod suggestions;
mod values;
