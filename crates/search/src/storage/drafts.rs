//! The drafts' index, which is only in memory. Editors search it and the public's as one.

use std::sync::Arc;

use bmj_model::{Authorities, Facet};
use tantivy::directory::RamDirectory;

use super::index_directory::equipped;
use super::record_store;
use super::update::{Holding, Update};
use crate::indexing::schema;
use crate::indexing::tag::Family;
use crate::{Index, Result};

impl Index {
    /// Forgets the drafts, and the persons and periodicals that may have come with them.
    pub(super) fn for_the_public(self) -> Index {
        if self.authorities.drafts().next().is_none() {
            return self;
        }
        let authorities = {
            let table = self.tags.read();
            let mut is_used = vec![false; table.len()];
            for (_, reader, segment) in self.segments() {
                reader
                    .doc_ids_alive()
                    .flat_map(|doc| segment.tags(doc))
                    .for_each(|tag| is_used[*tag as usize] = true);
            }
            self.authorities.without_drafts(|facet: Facet, value| {
                table
                    .find(Family::Facet(facet), value)
                    .is_some_and(|tag| is_used[tag as usize])
            })
        };
        Index {
            authorities: Arc::new(authorities),
            ..self
        }
    }

    /// Whether these drafts were indexed beside this index, or an earlier state of it.
    pub fn goes_with(&self, drafts: &Index) -> bool {
        Arc::ptr_eq(&self.tags, &drafts.tags)
    }

    /// Starts changes to the index of the drafts that [goes with](Index::goes_with) this one, or
    /// without `base` a new one.
    pub fn update_drafts(
        &self,
        base: Option<Arc<Index>>,
        authorities: Arc<Authorities>,
    ) -> Result<Update> {
        let files = match &base {
            Some(base) => base.searcher.index().clone(),
            None => {
                let memory = RamDirectory::create();
                tantivy::Index::builder()
                    .schema(schema::schema())
                    .register_plugin(Arc::new(record_store::Plugin))
                    .open_or_create(memory.clone())?;
                equipped(tantivy::Index::open(memory)?)
            }
        };
        Update::start(
            &files,
            Holding::Drafts,
            base,
            self.tags.clone(),
            authorities,
        )
    }

    /// The index that editors search.
    #[must_use]
    pub fn with_drafts(&self, drafts: &Index) -> Index {
        Index {
            position: drafts.position.clone(),
            authorities: drafts.authorities.clone(),
            generation: self.generation,
            searcher: self.searcher.clone(),
            readers: [&self.readers[..], &drafts.readers].concat(),
            segments: [&self.segments[..], &drafts.segments].concat(),
            documents: self.documents + drafts.documents,
            tags: self.tags.clone(),
            derived: Default::default(),
        }
    }
}
