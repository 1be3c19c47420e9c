//! The limits on input. Input over a limit is refused at once, with a message that names the limit.

const KB: usize = 1024;

/// The largest file that an editor can upload.
pub const UPLOAD_BYTES: usize = 100 * KB * KB;
/// The largest size of a file given on the command line, and of any archive once unpacked.
pub const FILE_BYTES: u64 = (KB * KB * KB) as u64;
/// How much one file may hold. A small file can unpack, or be read, into far more than its size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FileLimits {
    /// The most records.
    pub records: usize,
    /// The most paragraphs of a document, or rows of a table, that are not empty.
    pub lines: usize,
    /// The most memory that the records may take once they are read.
    pub record_bytes: u64,
}

impl FileLimits {
    /// The limits of an upload. They are low enough for the server to go on answering its readers.
    pub const UPLOAD: FileLimits = FileLimits {
        records: 100_000,
        lines: 300_000,
        record_bytes: 256 << 20,
    };

    /// The limits of a file on the command line.
    pub const COMMAND_LINE: FileLimits = FileLimits {
        records: 1_000_000,
        lines: 5_000_000,
        record_bytes: 4 << 30,
    };
}

/// The largest size of one record, and of its original line.
pub const RECORD_BYTES: usize = 64 * KB;
/// The most characters in all the rows of a search together.
pub const QUERY_CHARACTERS: usize = 1_000;
/// The most words that a search can have, and likewise the most rows and filters.
pub const QUERY_TERMS: usize = 64;
/// The most results that can be asked for on one page.
pub const PAGE_SIZE: usize = 200;
/// The largest volume or record number.
pub const NUMBER: u32 = 999_999_999;
/// The most terms that one concept of the thesaurus can have, in all languages together.
pub const CONCEPT_TERMS: usize = 100;
/// The most characters in one term of the thesaurus.
pub const TERM_CHARACTERS: usize = 100;

/// The most records that one bulk action can change.
pub const BULK_RECORDS: usize = 100_000;

/// The most classes in a file that holds only classes.
pub const CLASSES: usize = 5_000;

/// The most records that a reader can mark.
pub const MARKED_RECORDS: usize = 200;

/// The most characters in each text field of a reader's report.
pub const REPORT_CHARACTERS: usize = 4_000;

/// How many reports one client can send in an hour.
pub const REPORTS_AN_HOUR: i64 = 20;

/// How many reports all readers together can send in a day.
pub const REPORTS_A_DAY: i64 = 1_000;
