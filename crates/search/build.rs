//! Hashes the source files that decide what is indexed. An index with another hash is rebuilt.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::{fs, io};

/// The lock file is here for Tantivy's version, and for Unicode's tables.
const SOURCES: [&str; 5] = [
    "src/indexing",
    "src/storage",
    "../text/src",
    "../model/src",
    "../../Cargo.lock",
];

fn hash(path: &Path, hasher: &mut DefaultHasher) -> io::Result<()> {
    if path.is_dir() {
        let mut inside = fs::read_dir(path)?
            .map(|entry| Ok(entry?.path()))
            .collect::<io::Result<Vec<_>>>()?;
        inside.sort();
        return inside.iter().try_for_each(|path| hash(path, hasher));
    }
    fs::read(path).map(|bytes| bytes.hash(hasher))
}

fn main() -> io::Result<()> {
    let mut hasher = DefaultHasher::new();
    for source in SOURCES
        .into_iter()
        .filter(|source| Path::new(source).exists())
    {
        println!("cargo::rerun-if-changed={source}");
        hash(Path::new(source), &mut hasher)?;
    }
    println!("cargo::rustc-env=INDEXING_HASH={}", hasher.finish() as u32);
    Ok(())
}
