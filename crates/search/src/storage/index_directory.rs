//! The index on disk. A rebuild writes a new generation, which is a numbered folder, while the old one keeps answering.

use std::collections::HashSet;
use std::fs::{self, File};
use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::SystemTime;

use bmj_model::{Authorities, Position};

use crate::indexing::analyser::{self, Analyser};
use crate::indexing::record_store;
use crate::indexing::schema;
use crate::storage::cached_directory::{CachedDirectory, Copies};
use crate::storage::commit_label;
use crate::storage::update::{IndexKind, Update};
use crate::{Error, Index, Result};

/// Registers this crate's analyser and record store with a Tantivy index.
pub(super) fn with_plugins(mut files: tantivy::Index) -> tantivy::Index {
    files
        .tokenizers()
        .register(analyser::NAME, Analyser::default());
    files.register_plugin(Arc::new(record_store::Plugin));
    files
}

/// The directory of one index: it opens the index, and changes or rebuilds it.
pub struct IndexDirectory {
    path: PathBuf,
    /// The lock file, if this process holds it. Only that process may write here.
    lock: Option<File>,
    copies: Copies,
    /// The files whose checksums were right, with the size and time that they had then.
    verified: Mutex<HashSet<(PathBuf, u64, SystemTime)>>,
}

impl IndexDirectory {
    /// Opens the index with the number `slot` in the data folder. Servers that share a data folder use one slot each.
    pub fn at(data_dir: &Path, slot: usize) -> io::Result<IndexDirectory> {
        fs::create_dir_all(data_dir)?;
        let path = data_dir.join(if slot == 0 {
            "index".to_owned()
        } else {
            format!("index-{}", slot + 1)
        });
        let lock = File::open(path.with_extension("lock"))
            .or_else(|_| File::create(path.with_extension("lock")))?;
        Ok(IndexDirectory {
            lock: lock.try_lock().is_ok().then_some(lock),
            path,
            copies: Copies::default(),
            verified: Mutex::default(),
        })
    }

    /// Whether this process holds the lock, and so may write here.
    pub fn is_ours(&self) -> bool {
        self.lock.is_some()
    }

    /// Returns the numbers of the generations on disk, the newest first.
    fn generations(&self) -> Vec<u64> {
        let entries = fs::read_dir(&self.path).into_iter().flatten().flatten();
        let mut generations: Vec<u64> = entries
            .filter_map(|entry| entry.file_name().to_str()?.parse().ok())
            .collect();
        generations.sort_unstable_by(|a, b| b.cmp(a));
        generations
    }

    fn path_of(&self, generation: u64) -> PathBuf {
        self.path.join(generation.to_string())
    }

    fn files(&self, generation: u64) -> Result<tantivy::Index> {
        let files = tantivy::Index::open(CachedDirectory::open(
            self.path_of(generation),
            self.copies.clone(),
        )?)?;
        Ok(with_plugins(files))
    }

    /// Opens the newest finished generation directly from disk, bypassing the copies in memory.
    fn newest(&self) -> Result<(u64, tantivy::Index, Position)> {
        for generation in self.generations() {
            // A crash can leave a generation's folder empty.
            if !self.path_of(generation).join("meta.json").exists() {
                continue;
            }
            let files = tantivy::Index::open_in_dir(self.path_of(generation))?;
            // A generation without a label was never finished.
            if let Some(label) = files.load_metas()?.payload {
                return Ok((generation, files, commit_label::read(&label)?));
            }
        }
        Err(Error::Missing)
    }

    /// Whether the files still hold this index. Only the files that are new or have changed since
    /// the last call are read.
    pub fn holds(&self, index: &Index) -> bool {
        let check = || {
            let (generation, files, position) = self.newest()?;
            Ok::<_, Error>(
                (generation, &position) == (index.generation, &index.position)
                    && self.has_right_checksums(generation, &files)?,
            )
        };
        catch_unwind(AssertUnwindSafe(check)).is_ok_and(|outcome| outcome.unwrap_or(false))
    }

    fn has_right_checksums(&self, generation: u64, files: &tantivy::Index) -> Result<bool> {
        let mut verified = self.verified.lock().unwrap_or_else(PoisonError::into_inner);
        let (known, managed) = (
            std::mem::take(&mut *verified),
            files.directory().list_managed_files(),
        );
        let segments: Vec<String> = files
            .searchable_segment_ids()?
            .iter()
            .map(|id| id.uuid_string())
            .collect();
        let is_in_use = |name: &PathBuf| {
            segments
                .iter()
                .any(|id| name.to_string_lossy().starts_with(id))
        };
        for name in managed.into_iter().filter(is_in_use) {
            let found = self.path_of(generation).join(&name).metadata()?;
            let mark = (name, found.len(), found.modified()?);
            if !known.contains(&mark)
                && !files
                    .directory()
                    .validate_checksum(&mark.0)
                    .unwrap_or(false)
            {
                return Ok(false);
            }
            verified.insert(mark);
        }
        Ok(true)
    }

    /// Frees the space of rebuilds that were never finished.
    pub fn sweep(&self) {
        self.remove_all_but(self.newest().map_or(0, |(generation, ..)| generation));
    }

    /// Returns the position of the change log that the index on disk has reached.
    pub fn position(&self) -> Result<Position> {
        Ok(self.newest()?.2)
    }

    /// Loads the index. It checks every file, so that damage shows now and not in a search.
    pub fn open(&self, authorities: Arc<Authorities>) -> Result<Index> {
        let (generation, files, position) = self.newest()?;
        let load = || {
            if !self.has_right_checksums(generation, &files)? || files.schema() != schema::schema()
            {
                return Err(Error::Damaged);
            }
            let (files, tags) = (self.files(generation)?, Arc::default());
            Index::load(&files, generation, position, authorities, tags, &[])
                .map(Index::without_drafts)
        };
        // Tantivy panics on some damaged files.
        catch_unwind(AssertUnwindSafe(load)).unwrap_or(Err(Error::Damaged))
    }

    /// Starts an update of `base`, or of a new, empty generation if there is no `base`.
    pub fn update(
        &self,
        base: Option<Arc<Index>>,
        authorities: Arc<Authorities>,
    ) -> Result<Update> {
        let (generation, files) = match &base {
            Some(base) => (base.generation, self.files(base.generation)?),
            None => self.create()?,
        };
        let tags = base.as_ref().map(|base| base.tags.clone());
        let kind = IndexKind::Published { generation };
        Update::start(&files, kind, base, tags.unwrap_or_default(), authorities)
    }

    fn create(&self) -> Result<(u64, tantivy::Index)> {
        self.sweep();
        let generation = self
            .generations()
            .first()
            .map_or(1, |newest| newest.wrapping_add(1));
        let path = self.path_of(generation);
        fs::remove_file(&self.path).ok();
        fs::create_dir_all(&path)?;
        tantivy::Index::builder()
            .schema(schema::schema())
            .register_plugin(Arc::new(record_store::Plugin))
            .create_in_dir(path)?;
        Ok((generation, self.files(generation)?))
    }

    fn remove_all_but(&self, kept: u64) {
        for generation in self.generations() {
            if generation != kept {
                fs::remove_dir_all(self.path_of(generation)).ok();
            }
        }
    }

    /// Waits for the merges that an update has started, and deletes the generations that it has replaced.
    pub fn settle(&self, update: Update, index: &Index) -> Result<Index> {
        let settled = update.settle(index)?;
        self.remove_all_but(index.generation);
        Ok(settled)
    }
}
