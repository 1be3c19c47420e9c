//! Writes changes to an index.

use std::ops::Bound;
use std::sync::Arc;

use bmj_model::{Authorities, Position, Record, RecordId};
use tantivy::indexer::{IndexWriterOptions, LogMergePolicy, UserOperation};
use tantivy::query::RangeQuery;
use tantivy::{IndexWriter, Term};

use super::{commit_label, publication};
use crate::indexing::document;
use crate::indexing::schema::{self, ID};
use crate::indexing::tag::Tags;
use crate::{Index, Result};

const WRITER_MEMORY: usize = 400 << 20;
const BATCH: usize = 256;

/// Which volumes an index holds. No index holds both kinds, so the public index cannot reveal a word of a draft.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum IndexKind {
    Published { generation: u64 },
    Drafts,
}

/// A set of changes to an index, which searches see once it is committed.
pub struct Update {
    writer: IndexWriter,
    waiting: Vec<UserOperation>,
    kind: IndexKind,
    base: Option<Arc<Index>>,
    /// The drafts' index, if segments were copied from it.
    drafts: Option<Arc<Index>>,
    tags: Arc<Tags>,
    authorities: Arc<Authorities>,
}

impl Update {
    pub(super) fn start(
        files: &tantivy::Index,
        kind: IndexKind,
        base: Option<Arc<Index>>,
        tags: Arc<Tags>,
        authorities: Arc<Authorities>,
    ) -> Result<Update> {
        let options = IndexWriterOptions::builder()
            .memory_budget_per_thread(WRITER_MEMORY)
            .num_merge_threads(1)
            .build();
        let writer = files.writer_with_options(options)?;
        // The default policy would merge the whole catalogue again after every few edits.
        let mut merging = LogMergePolicy::default();
        merging.set_min_layer_size(50);
        merging.set_del_docs_ratio_before_merge(0.3);
        writer.set_merge_policy(Box::new(merging));
        Ok(Update {
            writer,
            waiting: Vec::new(),
            kind,
            base,
            drafts: None,
            tags,
            authorities,
        })
    }

    /// Adds or replaces the record at an address, or removes it for `None`. A record that belongs in the other kind of
    /// index (public or drafts) is removed too.
    pub fn put(&mut self, id: RecordId, record: Option<&Record>) -> Result<()> {
        if let Some(base) = &self.base
            && base.locate(id)?.is_some()
        {
            let term = Term::from_field_u64(ID, schema::packed(id));
            self.waiting.push(UserOperation::Delete(term));
        }
        let belongs_here = self.authorities.is_draft(id.volume) == (self.kind == IndexKind::Drafts);
        if let Some(record) = record.filter(|_| belongs_here) {
            let documents = document::documents(record, &self.authorities)?.into_iter();
            self.waiting.extend(documents.map(UserOperation::Add));
        }
        if self.waiting.len() >= BATCH {
            self.flush()
        } else {
            Ok(())
        }
    }

    /// Moves the volumes that were published since `drafts` was made, without indexing their records again. The public
    /// index takes them from `drafts`, which must [go with](Index::goes_with) it, and the drafts' index drops them.
    ///
    /// The records of these volumes must be as `drafts` has them, and are not [put](Update::put) too.
    pub fn move_published(&mut self, drafts: &Arc<Index>) -> Result<()> {
        let volumes = drafts.published_in(&self.authorities);
        if self.kind != IndexKind::Drafts {
            self.drafts = Some(drafts.clone());
            return publication::copy_volumes(drafts, &volumes, &self.writer);
        }
        for volume in volumes {
            let [first, last] = [0, u32::MAX].map(|number| {
                Bound::Included(Term::from_field_u64(
                    ID,
                    schema::packed(RecordId { volume, number }),
                ))
            });
            self.writer
                .delete_query(Box::new(RangeQuery::new(first, last)))?;
        }
        Ok(())
    }

    /// Sends the waiting changes to Tantivy as one batch. A batch stays in order, so reviews directly follow their
    /// work.
    fn flush(&mut self) -> Result<()> {
        self.writer.run(std::mem::take(&mut self.waiting))?;
        Ok(())
    }

    /// Saves the changes with the position of the change log that they reach, and returns the new snapshot.
    pub fn commit(&mut self, position: Position) -> Result<Index> {
        self.flush()?;
        let mut commit = self.writer.prepare_commit()?;
        commit.set_payload(&commit_label::write(&position)?);
        commit.commit()?;
        let earlier = Vec::from_iter(self.base.iter().chain(&self.drafts).map(Arc::as_ref));
        let load = |generation| {
            Index::load(
                self.writer.index(),
                generation,
                position,
                self.authorities.clone(),
                self.tags.clone(),
                &earlier,
            )
        };
        match self.kind {
            IndexKind::Published { generation } => load(generation).map(Index::without_drafts),
            IndexKind::Drafts => load(0),
        }
    }

    /// Waits for the merges that the commit of `index` has started, and returns the snapshot after them.
    pub fn settle(self, index: &Index) -> Result<Index> {
        let files = self.writer.index().clone();
        self.writer.wait_merging_threads()?;
        Index::load(
            &files,
            index.generation,
            index.position.clone(),
            index.authorities.clone(),
            self.tags,
            &[index],
        )
    }
}
