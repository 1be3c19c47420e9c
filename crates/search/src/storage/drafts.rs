//! The index of the drafts, which is kept only in memory. Editors search it together with the public index.

use std::sync::Arc;

use bmj_model::{Authorities, Facet};
use tantivy::directory::RamDirectory;

use super::index_directory::with_plugins;
use super::update::{IndexKind, Update};
use crate::indexing::tag::TagKind;
use crate::indexing::{record_store, schema};
use crate::{Index, Result};

impl Index {
    /// Removes the drafts from the authorities, with the persons and periodicals that no published record uses.
    pub(super) fn without_drafts(self) -> Index {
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
                    .find(TagKind::Facet(facet), value)
                    .is_some_and(|tag| is_used[tag as usize])
            })
        };
        Index {
            authorities: Arc::new(authorities),
            ..self
        }
    }

    /// Whether the drafts' index was made for this index or an earlier snapshot of it, so that they can be combined.
    pub fn goes_with(&self, drafts: &Index) -> bool {
        Arc::ptr_eq(&self.tags, &drafts.tags)
    }

    /// Returns the volumes that are drafts in this index and published in `later`.
    pub fn published_in(&self, later: &Authorities) -> Vec<u32> {
        let is_published = |volume: &u32| later.volumes.get(volume).is_some_and(|it| !it.is_draft);
        self.authorities.drafts().filter(is_published).collect()
    }

    /// Starts an update of `base`, a drafts' index that [goes with](Index::goes_with) this one, or else of a new one.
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
                with_plugins(tantivy::Index::open(memory)?)
            }
        };
        let tags = self.tags.clone();
        Update::start(&files, IndexKind::Drafts, base, tags, authorities)
    }

    /// Combines this index with the drafts' index, for editors to search.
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
