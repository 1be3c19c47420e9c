//! Looks values up in the dictionaries of a file.

use lopdf::{Dictionary, Document, Object};

/// The value under this key, with references followed.
pub fn get<'a>(file: &'a Document, dictionary: &'a Dictionary, key: &str) -> Option<&'a Object> {
    dictionary.get_deref(key.as_bytes(), file).ok()
}

/// The dictionary under this key.
pub fn child<'a>(file: &'a Document, parent: &'a Dictionary, key: &str) -> Option<&'a Dictionary> {
    get(file, parent, key)?.as_dict().ok()
}

/// The name under this key, or an empty one.
pub fn name<'a>(file: &'a Document, dictionary: &'a Dictionary, key: &str) -> &'a [u8] {
    get(file, dictionary, key)
        .and_then(|name| name.as_name().ok())
        .unwrap_or_default()
}

/// The array under this key, or an empty one.
pub fn array<'a>(file: &'a Document, dictionary: &'a Dictionary, key: &str) -> &'a [Object] {
    get(file, dictionary, key)
        .and_then(|array| array.as_array().ok())
        .map_or(&[], Vec::as_slice)
}

pub fn number(file: &Document, object: &Object) -> Option<f32> {
    file.dereference(object).ok()?.1.as_float().ok()
}
