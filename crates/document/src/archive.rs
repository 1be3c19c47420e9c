//! The zip archive around .docx, .odt, .xlsx and .ods.

use std::io::{BufRead, BufReader, Cursor, Read};

use bmj_model::{Message, limits};
use zip::ZipArchive;
use zip::result::ZipError;

/// A zip archive that has no password, and is within the limit once unpacked.
pub struct Archive<'a>(ZipArchive<Cursor<&'a [u8]>>);

/// The error for a file whose content is broken.
pub fn damaged(cause: impl ToString) -> Message {
    Message::new("error-file-damaged").with("cause", cause)
}

impl<'a> Archive<'a> {
    /// Refuses an archive that is cut short, has a password or unpacks to too much.
    pub fn open(bytes: &'a [u8]) -> Result<Archive<'a>, Message> {
        let mut zip = ZipArchive::new(Cursor::new(bytes))
            .map_err(|_| Message::new("error-file-truncated"))?;
        let mut unpacked = 0u64;
        for at in 0..zip.len() {
            let part = zip.by_index_raw(at).map_err(damaged)?;
            if part.encrypted() {
                return Err(Message::new("error-file-password"));
            }
            unpacked = unpacked.saturating_add(part.size());
        }
        if unpacked > limits::FILE_BYTES {
            Err(Message::new("error-archive-too-large"))
        } else {
            Ok(Archive(zip))
        }
    }

    /// The names of the archive's files that `wanted` accepts.
    pub fn names(&self, wanted: impl Fn(&str) -> bool) -> Vec<String> {
        self.0
            .file_names()
            .filter_map(Result::ok)
            .filter(|name| wanted(name))
            .map(|name| name.into_owned())
            .collect()
    }

    /// The first name, in sorted order, that `wanted` accepts.
    pub fn find(&self, wanted: impl Fn(&str) -> bool) -> Option<String> {
        self.names(wanted).into_iter().min()
    }

    /// As [`Archive::part`], for a file of styles or lists, all of which is kept in memory.
    pub(crate) fn small_part(&mut self, name: &str) -> Result<Option<impl BufRead>, Message> {
        const LARGEST: usize = 32 << 20;
        if self
            .0
            .by_name(name)
            .is_ok_and(|part| part.size() > LARGEST as u64)
        {
            return Err(Message::new("error-styles-too-large").with("limit", LARGEST >> 20));
        }
        self.part(name)
    }

    /// Opens a file of the archive. It yields at most its declared size, which [`Archive::open`] has checked.
    pub fn part(&mut self, name: &str) -> Result<Option<impl BufRead>, Message> {
        match self.0.by_name(name) {
            Ok(part) => {
                let declared = part.size();
                Ok(Some(BufReader::with_capacity(
                    1 << 16,
                    part.take(declared + 1),
                )))
            }
            Err(ZipError::FileNotFound) => Ok(None),
            Err(error) => Err(damaged(error)),
        }
    }
}
