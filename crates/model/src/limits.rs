//! Past a limit the answer is a quick refusal that names it.

const KB: usize = 1024;

pub const UPLOAD_BYTES: usize = 100 * KB * KB;
/// A file on the command line, and any archive once unpacked.
pub const FILE_BYTES: u64 = (KB * KB * KB) as u64;
pub const RECORD_BYTES: usize = 64 * KB;
pub const QUERY_CHARACTERS: usize = 1_000;
pub const QUERY_TERMS: usize = 64;
pub const PAGE_SIZE: usize = 200;
/// The largest volume or record number.
pub const NUMBER: u32 = 999_999_999;
