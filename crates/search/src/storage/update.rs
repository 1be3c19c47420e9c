//! Changes on their way into an index.

use std::sync::Arc;

use bmj_model::{Authorities, Position, Record, RecordId};
use tantivy::indexer::{IndexWriterOptions, LogMergePolicy, UserOperation};
use tantivy::{IndexWriter, Term};

use super::index_directory::label;
use crate::indexing::document;
use crate::indexing::schema::{self, ID};
use crate::indexing::tag::Tags;
use crate::{Index, Result};

const WRITER_MEMORY: usize = 400 << 20;
const BATCH: usize = 256;

/// Which volumes an index has. No index has both sorts, so the public's knows no word of a draft.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Holding {
    Published { generation: u64 },
    Drafts,
}

/// Changes on their way into the index.
pub struct Update {
    writer: IndexWriter,
    waiting: Vec<UserOperation>,
    holding: Holding,
    base: Option<Arc<Index>>,
    tags: Arc<Tags>,
    authorities: Arc<Authorities>,
}

impl Update {
    pub(super) fn start(
        files: &tantivy::Index,
        holding: Holding,
        base: Option<Arc<Index>>,
        tags: Arc<Tags>,
        authorities: Arc<Authorities>,
    ) -> Result<Update> {
        let options = IndexWriterOptions::builder()
            .memory_budget_per_thread(WRITER_MEMORY)
            .num_merge_threads(1)
            .build();
        let writer = files.writer_with_options(options)?;
        // By default every few edits would be merged into the whole catalogue.
        let mut merging = LogMergePolicy::default();
        merging.set_min_layer_size(50);
        merging.set_del_docs_ratio_before_merge(0.3);
        writer.set_merge_policy(Box::new(merging));
        Ok(Update {
            writer,
            waiting: Vec::new(),
            holding,
            base,
            tags,
            authorities,
        })
    }

    /// Adds or replaces the record at an address; `None` takes it out. So does a draft's record in
    /// the public's index, and a published one in that of the drafts.
    pub fn put(&mut self, id: RecordId, record: Option<&Record>) -> Result<()> {
        if self
            .base
            .as_ref()
            .map(|base| base.locate(id))
            .transpose()?
            .flatten()
            .is_some()
        {
            self.waiting
                .push(UserOperation::Delete(Term::from_field_u64(
                    ID,
                    schema::packed(id),
                )));
        }
        if let Some(record) = record
            .filter(|_| self.authorities.is_draft(id.volume) == (self.holding == Holding::Drafts))
        {
            self.waiting.extend(
                document::documents(record, &self.authorities)?
                    .into_iter()
                    .map(UserOperation::Add),
            );
        }
        if self.waiting.len() >= BATCH {
            self.hand_over()
        } else {
            Ok(())
        }
    }

    /// The documents of one batch stay together and in order, which keeps reviews right after their
    /// work.
    fn hand_over(&mut self) -> Result<()> {
        self.writer.run(std::mem::take(&mut self.waiting))?;
        Ok(())
    }

    /// Saves the changes with the log position that they reach, and gives the new index.
    pub fn commit(&mut self, position: Position) -> Result<Index> {
        self.hand_over()?;
        let mut commit = self.writer.prepare_commit()?;
        commit.set_payload(&label(&position)?);
        commit.commit()?;
        let load = |generation| {
            Index::load(
                self.writer.index(),
                generation,
                position,
                self.authorities.clone(),
                self.tags.clone(),
                self.base.as_deref(),
            )
        };
        match self.holding {
            Holding::Published { generation } => load(generation).map(Index::for_the_public),
            Holding::Drafts => load(0),
        }
    }

    /// Waits for the merges that the commit of `index` has started, and gives it as it is then.
    pub fn settle(self, index: &Index) -> Result<Index> {
        let files = self.writer.index().clone();
        self.writer.wait_merging_threads()?;
        Index::load(
            &files,
            index.generation,
            index.position.clone(),
            index.authorities.clone(),
            self.tags,
            Some(index),
        )
    }
}
