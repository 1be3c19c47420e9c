//! Copies a volume from the drafts' index into the public one, which is much faster than indexing its records again.

use std::io::Write;

use tantivy::directory::{OwnedBytes, RamDirectory, TerminatingWrite};
use tantivy::fastfield::{AliveBitSet, write_alive_bitset};
use tantivy::indexer::merge_filtered_segments;
use tantivy::{BitSet, Directory, IndexWriter, TantivyError};

use crate::indexing::schema::unpacked;
use crate::{Error, Index, Result};

/// Adds the documents that `drafts` has of these volumes to the writer's index.
///
/// A segment is copied as it is only if it holds nothing else. The others are first merged in memory without their
/// other drafts and their deleted documents, so that no word of those reaches the disk.
pub(super) fn copy_volumes(drafts: &Index, volumes: &[u32], writer: &IndexWriter) -> Result<()> {
    let files = drafts.searcher.index();
    let (all, mut mixed, mut filters) = (files.searchable_segments()?, Vec::new(), Vec::new());
    for (_, reader, segment) in drafts.segments() {
        let stored = all.iter().find(|it| it.id() == reader.segment_id());
        let stored = stored.ok_or(Error::Damaged)?;
        let mut published = BitSet::with_max_value(reader.max_doc());
        for doc in reader.doc_ids_alive() {
            if volumes.contains(&unpacked(segment.doc(doc).id).volume) {
                published.insert(doc);
            }
        }
        match published.len() {
            0 => {}
            count if count == reader.max_doc() as usize => copy_segment(stored, writer)?,
            _ => {
                let mut bytes = Vec::new();
                write_alive_bitset(&published, &mut bytes)?;
                filters.push(Some(AliveBitSet::open(OwnedBytes::new(bytes))));
                mixed.push(stored.clone());
            }
        }
    }
    if mixed.is_empty() {
        return Ok(());
    }
    let merged = merge_filtered_segments(
        &mixed,
        files.settings().clone(),
        filters,
        RamDirectory::create(),
    )?;
    let merged = merged.searchable_segments()?;
    merged.iter().try_for_each(|it| copy_segment(it, writer))
}

/// Copies a segment that has no deleted documents. It keeps its id, so that its lexicon need not be built again.
fn copy_segment(segment: &tantivy::Segment, writer: &IndexWriter) -> Result<()> {
    // The segment is registered first, because Tantivy deletes the files that belong to no segment.
    let meta = writer
        .index()
        .new_segment_meta(segment.id(), segment.meta().max_doc());
    let (source, target) = (segment.index().directory(), writer.index().directory());
    let id = segment.id().uuid_string();
    for name in source.list_managed_files() {
        if name.to_string_lossy().starts_with(&id) {
            let content = source.open_read(&name).map_err(TantivyError::from)?;
            let mut file = target.open_write(&name).map_err(TantivyError::from)?;
            file.write_all(&content.read_bytes()?)?;
            file.terminate()?;
        }
    }
    Ok(writer.add_segment(meta)?)
}
