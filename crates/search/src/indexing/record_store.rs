//! Keeps a segment's records in a file of their own: each document's bytes, then the offsets at which they end. Reading
//! a page of twenty scattered records from Tantivy's document store would take as long as the search.

use std::any::Any;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::io::Write;
use std::sync::LazyLock;

use bmj_model::Record;
use tantivy::directory::{OwnedBytes, TerminatingWrite, WritePtr};
use tantivy::index::SegmentComponent;
use tantivy::indexer::DocIdMapping;
use tantivy::schema::document::ErasedDocument;
use tantivy::schema::{Schema, Value};
use tantivy::{
    DocId, PluginMergeContext, PluginWriter, PluginWriterContext, SegmentPlugin, SegmentReader,
    TantivyDocument, TantivyError,
};

use crate::indexing::schema::RECORD;
use crate::{Error, Result};

const EXTENSION: &str = "records";
const END_SIZE: usize = size_of::<u64>();

/// A hash of the layout of `Record`. Borsh stores no field names, so it would misread records of another layout.
pub static LAYOUT: LazyLock<u64> = LazyLock::new(|| {
    let described = format!("{:?}", borsh::schema_container_of::<Record>());
    BuildHasherDefault::<DefaultHasher>::default().hash_one(described)
});

fn component() -> SegmentComponent {
    SegmentComponent::Custom(EXTENSION.to_owned())
}

/// The whole records of one segment, from which results are shown.
pub struct RecordStore {
    records: OwnedBytes,
    ends: OwnedBytes,
}

impl RecordStore {
    pub fn open(reader: &SegmentReader) -> Result<RecordStore> {
        let file = reader
            .open_read(component())
            .map_err(TantivyError::from)?
            .read_bytes()?;
        let length = file
            .len()
            .checked_sub(reader.max_doc() as usize * END_SIZE)
            .ok_or(Error::Damaged)?;
        let (records, ends) = file.split(length);
        Ok(RecordStore { records, ends })
    }

    /// Returns a document's stored record. It is empty for a review, which is stored with its work.
    fn bytes(&self, doc: DocId) -> Result<&[u8]> {
        let end = |doc: DocId| {
            self.ends
                .as_chunks()
                .0
                .get(doc as usize)
                .map(|end| u64::from_le_bytes(*end) as usize)
        };
        let range = doc.checked_sub(1).map_or(Some(0), end).zip(end(doc));
        range
            .and_then(|(start, end)| self.records.get(start..end))
            .ok_or(Error::Damaged)
    }

    /// The record that is kept with a work's document.
    pub fn record(&self, work: DocId) -> Result<Record> {
        borsh::from_slice(self.bytes(work)?).map_err(|_| Error::Damaged)
    }
}

/// Makes Tantivy write and merge the file of records along with a segment's other files.
pub struct Plugin;

impl SegmentPlugin for Plugin {
    fn extensions(&self) -> &[&str] {
        &[EXTENSION]
    }

    fn create_writer(
        &self,
        context: &PluginWriterContext<'_>,
    ) -> tantivy::Result<Box<dyn PluginWriter>> {
        Ok(Box::new(Writer::new(context.segment)?))
    }

    /// The index is not sorted, so a merge keeps the documents in their order.
    fn merge(&self, context: PluginMergeContext<'_>) -> tantivy::Result<()> {
        let failed = |error: Error| TantivyError::InternalError(error.to_string());
        let mut writer = Writer::new(context.target_segment)?;
        for reader in context.readers {
            let store = RecordStore::open(reader).map_err(failed)?;
            reader
                .doc_ids_alive()
                .try_for_each(|doc| writer.append(store.bytes(doc).map_err(failed)?))?;
        }
        writer.finish()
    }
}

struct Writer {
    file: WritePtr,
    ends: Vec<u64>,
}

impl Writer {
    fn new(segment: &tantivy::Segment) -> tantivy::Result<Writer> {
        Ok(Writer {
            file: segment.open_write(component())?,
            ends: Vec::new(),
        })
    }

    fn append(&mut self, bytes: &[u8]) -> tantivy::Result<()> {
        self.ends
            .push(self.ends.last().unwrap_or(&0) + bytes.len() as u64);
        Ok(self.file.write_all(bytes)?)
    }

    fn finish(mut self) -> tantivy::Result<()> {
        self.ends
            .iter()
            .try_for_each(|end| self.file.write_all(&end.to_le_bytes()))?;
        Ok(self.file.terminate()?)
    }
}

impl PluginWriter for Writer {
    fn add_document(
        &mut self,
        _: DocId,
        document: &dyn ErasedDocument,
        _: &Schema,
    ) -> tantivy::Result<()> {
        let record = document
            .as_any()
            .downcast_ref::<TantivyDocument>()
            .and_then(|own| own.get_first(RECORD));
        self.append(
            record
                .and_then(|record| record.as_bytes())
                .unwrap_or_default(),
        )
    }

    fn serialize(
        self: Box<Self>,
        _: &tantivy::Segment,
        _: Option<&DocIdMapping>,
    ) -> tantivy::Result<()> {
        self.finish()
    }

    fn mem_usage(&self) -> usize {
        self.ends.capacity() * END_SIZE
    }

    fn as_any(&self) -> &dyn Any {
        self
    }

    fn as_any_mut(&mut self) -> &mut dyn Any {
        self
    }
}
