//! Holds a file's records to the limits on their number and their memory.

use std::sync::atomic::{AtomicU64, Ordering};

use bmj_document::plain::numbered_lines;
use bmj_model::limits::{FileLimits, RECORD_BYTES};
use bmj_model::{Message, Record, RecordField, Review, Value};

/// The memory that an item of a list takes, such as a name or a keyword, apart from its letters.
pub const ITEM_BYTES: usize = 64;

/// Refuses a file that has more records than the limit.
pub fn check_count(records: usize, limits: FileLimits) -> Result<(), Message> {
    if records > limits.records {
        Err(Message::new("error-too-many-records").with("limit", limits.records))
    } else {
        Ok(())
    }
}

/// Each line with its number. A line is cut where it is sure to be too long for a record, because
/// splitting it into fields would take many times its length.
pub fn bounded_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    const LONGEST: usize = 2 * RECORD_BYTES + 8;
    numbered_lines(text).map(|(number, line)| (number, &line[..line.floor_char_boundary(LONGEST)]))
}

/// About how much memory these items of a list take.
pub fn memory_of_items(items: impl IntoIterator<Item = impl AsRef<str>>) -> usize {
    let memory = |item: &str| ITEM_BYTES + item.len();
    items.into_iter().map(|item| memory(item.as_ref())).sum()
}

/// About how much memory a record's values take.
pub fn memory_of(record: &Record) -> usize {
    let of_review = |review: &Review| {
        2 * size_of::<Review>() + review.note.len() + memory_of_items(&review.authors)
    };
    let of_field = |field: &RecordField| match record.value(*field) {
        Value::Text(text) => text.len(),
        Value::Texts(texts) => memory_of_items(texts),
        Value::Classes(codes) => codes.len() * ITEM_BYTES,
        Value::Reviews(reviews) => reviews.iter().map(of_review).sum(),
        Value::NameForms(forms) => memory_of_items(forms.keys().chain(forms.values())),
        Value::Pairs(pairs) => pairs
            .iter()
            .map(|(name, value)| ITEM_BYTES + name.len() + value.len())
            .sum(),
        Value::Warnings(warnings) => memory_of_items(warnings.iter().map(|it| &it.detail)),
        Value::Number(_) | Value::Year(_) | Value::Flag(_) | Value::Choice(..) | Value::Link(_) => {
            0
        }
    };
    RecordField::ALL.iter().map(of_field).sum()
}

/// Counts the memory that a file's records take. Abbreviations, shared cells, repeated authors and
/// ranges in an index all let a small file expand greatly. Several threads can count at once.
pub struct Budget {
    limit: u64,
    spent: AtomicU64,
}

impl Budget {
    pub fn new(limit: u64) -> Budget {
        Budget {
            limit,
            spent: AtomicU64::new(0),
        }
    }

    /// Counts these bytes, and refuses the file once there are too many.
    pub fn spend(&self, bytes: usize) -> Result<(), Message> {
        let before = self.spent.fetch_add(bytes as u64, Ordering::Relaxed);
        if before + bytes as u64 > self.limit {
            Err(Message::new("error-records-too-large").with("limit", self.limit >> 20))
        } else {
            Ok(())
        }
    }

    /// Refuses the file if too much has been counted.
    pub fn check(&self) -> Result<(), Message> {
        self.spend(0)
    }
}
