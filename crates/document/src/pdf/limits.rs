//! Limits for a PDF. A small file can unpack to any size, and draw one part any number of times.

use bmj_model::Message;
use lopdf::{DecompressError, Error, Stream};

pub const PAGES: usize = 5_000;
/// The most bytes of one unpacked stream, such as a page's drawing instructions.
pub const STREAM_BYTES: usize = 8 << 20;
pub const PAGE_WORDS: usize = 50_000;
/// How deep forms, saved graphics states and the page tree are followed.
pub const DEPTH: usize = 32;

/// The most bytes that loading may keep, and also the most that the pages may unpack and keep.
const TOTAL_BYTES: usize = 512 << 20;

/// The most bytes of drawing instructions that are followed in a file of this size. Real pages unpack
/// to about ten times their size, and following them takes most of the time.
pub fn instruction_bytes(file_bytes: usize) -> usize {
    (4 << 20) + file_bytes.saturating_mul(64)
}

/// The error for a file that exceeds one of the limits.
pub fn too_large() -> Message {
    Message::new("error-pdf-too-large").with("pages", PAGES)
}

/// The error for a PDF that gives no text: a scan, or one with broken fonts or structure.
pub fn no_text() -> Message {
    Message::new("error-file-pdf")
}

/// Whether the parser stopped at [`STREAM_BYTES`].
pub fn is_past_limit(error: &Error) -> bool {
    matches!(
        error,
        Error::Decompress(DecompressError::MemoryLimitExceeded { .. })
    )
}

/// Counts the bytes that are unpacked or kept, which bounds both time and memory.
#[derive(Default)]
pub struct Budget(usize);

impl Budget {
    /// Counts these bytes, and refuses the file once there are too many.
    pub fn spend(&mut self, bytes: usize) -> Result<(), Message> {
        self.0 = self.0.saturating_add(bytes);
        if self.0 > TOTAL_BYTES {
            Err(too_large())
        } else {
            Ok(())
        }
    }

    /// The stream's content, or `None` if it is damaged.
    pub fn unpack(&mut self, stream: &Stream) -> Result<Option<Vec<u8>>, Message> {
        /// Each stream costs at least this much, because even an empty one takes time to unpack.
        const START: usize = 4 << 10;
        self.spend(START + stream.content.len())?;
        match stream.get_plain_content_with_limit(STREAM_BYTES) {
            Ok(content) => self.spend(content.len()).map(|()| Some(content)),
            Err(error) if is_past_limit(&error) => Err(too_large()),
            Err(_) => self.spend(STREAM_BYTES).map(|()| None),
        }
    }
}
