//! The files in `style`, which are inside the binary.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::LazyLock;

pub use crate::released::assets::*;

macro_rules! files {
    ($($name:literal: $media_type:literal,)+) => {
        &[$(($name, $media_type, include_bytes!(concat!("../../style/", $name))),)+]
    };
}

const FILES: &[(&str, &str, &[u8])] = files! {
    "site.css": "text/css; charset=utf-8",
    "editing.css": "text/css; charset=utf-8",
    "editing.js": "text/javascript; charset=utf-8",
    "site.js": "text/javascript; charset=utf-8",
    "icon.svg": "image/svg+xml",
    "fonts/regular.woff2": "font/woff2",
    "fonts/italic.woff2": "font/woff2",
    "fonts/bold.woff2": "font/woff2",
    "fonts/OFL.txt": "text/plain; charset=utf-8",
};

/// A hash of all the files. It is part of every asset's URL, so browsers can cache the files for
/// ever.
static CONTENT_HASH: LazyLock<String> = LazyLock::new(|| {
    let mut hasher = DefaultHasher::new();
    FILES.hash(&mut hasher);
    format!("{:08x}", hasher.finish() as u32)
});

/// The URL of the file with this name.
pub fn url(name: &str) -> String {
    ["/assets/", &CONTENT_HASH, "/", name].concat()
}

/// The media type and the content of the file with this name.
pub fn find(name: &str) -> Option<(&'static str, &'static [u8])> {
    FILES
        .iter()
        .find(|(known, ..)| *known == name)
        .map(|(_, media_type, content)| (*media_type, *content))
}
