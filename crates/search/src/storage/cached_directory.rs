//! Copies the index's files into memory. A memory-mapped file that is truncated on disk would crash the server at its
//! next search, whereas a copy keeps answering until the index is rebuilt.

use std::collections::HashMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError, Weak};

use tantivy::directory::error::{DeleteError, LockError, OpenReadError, OpenWriteError};
use tantivy::directory::{
    Directory, DirectoryLock, FileHandle, Lock, MmapDirectory, OwnedBytes, WatchCallback,
    WatchHandle, WritePtr,
};

/// Larger files stay mapped, so that a catalogue need not fit in memory.
const LARGEST_COPY: u64 = 32 << 20;

/// A segment's files never change, so every state of the index shares their copies.
pub type Copies = Arc<Mutex<HashMap<PathBuf, Weak<[u8]>>>>;

/// A Tantivy directory that answers from copies of its files in memory.
#[derive(Clone, Debug)]
pub struct CachedDirectory {
    path: PathBuf,
    disk: MmapDirectory,
    copies: Copies,
}

impl CachedDirectory {
    /// Opens a folder, and shares the copies that other states of the index have made.
    pub fn open(path: PathBuf, copies: Copies) -> tantivy::Result<CachedDirectory> {
        Ok(CachedDirectory {
            disk: MmapDirectory::open(&path)?,
            path,
            copies,
        })
    }

    fn copy(&self, path: PathBuf) -> Option<Arc<[u8]>> {
        let mut copies = self.copies.lock().unwrap_or_else(PoisonError::into_inner);
        copies.get(&path).and_then(Weak::upgrade).or_else(|| {
            path.metadata()
                .ok()
                .filter(|file| file.len() <= LARGEST_COPY)?;
            let copy = Arc::from(std::fs::read(&path).ok()?);
            copies.retain(|_, other| other.strong_count() > 0);
            copies.insert(path, Arc::downgrade(&copy));
            Some(copy)
        })
    }
}

impl Directory for CachedDirectory {
    fn get_file_handle(&self, path: &Path) -> Result<Arc<dyn FileHandle>, OpenReadError> {
        match self.copy(self.path.join(path)) {
            Some(copy) => Ok(Arc::new(OwnedBytes::new(copy))),
            None => self.disk.get_file_handle(path),
        }
    }

    fn delete(&self, path: &Path) -> Result<(), DeleteError> {
        self.disk.delete(path)
    }

    fn exists(&self, path: &Path) -> Result<bool, OpenReadError> {
        self.disk.exists(path)
    }

    fn open_write(&self, path: &Path) -> Result<WritePtr, OpenWriteError> {
        self.disk.open_write(path)
    }

    fn atomic_read(&self, path: &Path) -> Result<Vec<u8>, OpenReadError> {
        self.disk.atomic_read(path)
    }

    fn atomic_write(&self, path: &Path, data: &[u8]) -> io::Result<()> {
        self.disk.atomic_write(path, data)
    }

    fn sync_directory(&self) -> io::Result<()> {
        self.disk.sync_directory()
    }

    fn acquire_lock(&self, lock: &Lock) -> Result<DirectoryLock, LockError> {
        self.disk.acquire_lock(lock)
    }

    fn watch(&self, callback: WatchCallback) -> tantivy::Result<WatchHandle> {
        self.disk.watch(callback)
    }
}
