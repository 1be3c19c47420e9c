//! Opens the file within the limits, and finds its pages.

use std::cell::RefCell;

use bmj_model::Message;
use lopdf::{Dictionary, Document, Error, LoadOptions, Object, ObjectId};

use super::content::Interpreter;
use super::limits::{self, Budget};
use super::objects::child;
use super::words::Word;

thread_local! {
    /// The budget is thread-local because lopdf's filter is a plain function. Each file has a new thread.
    static LOADED: RefCell<Budget> = RefCell::default();
}

fn memory_of(object: &Object) -> usize {
    let of_entries = |entries: &Dictionary| -> usize {
        let sizes = entries
            .iter()
            .map(|(key, value)| key.len() + memory_of(value));
        sizes.sum()
    };
    size_of::<Object>()
        + match object {
            Object::Name(bytes) | Object::String(bytes, _) => bytes.len(),
            Object::Array(items) => items.iter().map(memory_of).sum(),
            Object::Dictionary(entries) => of_entries(entries),
            Object::Stream(stream) => of_entries(&stream.dict) + stream.content.len(),
            _ => 0,
        }
}

/// The filter for loading: it drops images, and every object once the budget is spent.
fn keep(id: ObjectId, object: &mut Object) -> Option<(ObjectId, Object)> {
    LOADED.with_borrow_mut(|budget| {
        if let Object::Stream(stream) = &*object {
            if stream.dict.get(b"Subtype").and_then(Object::as_name).ok() == Some(b"Image") {
                return None;
            } else if stream.dict.has_type(b"ObjStm") {
                budget.unpack(stream).ok();
            }
        }
        budget.spend(memory_of(object)).ok()?;
        Some((id, object.clone()))
    })
}

/// Whether an object is too long to parse. An array takes sixty times its length in memory, before
/// [`keep`] can count it. The data of a stream is only copied.
fn has_too_long_an_object(bytes: &[u8]) -> bool {
    const LONGEST: usize = 2 * limits::STREAM_BYTES;
    let (mut start, mut is_in_stream) = (0, false);
    for (at, window) in bytes.windows(6).enumerate() {
        match window {
            b"endobj" => (start, is_in_stream) = (at, false),
            b"stream" => (start, is_in_stream) = (at, !bytes[..at].ends_with(b"end")),
            _ if !is_in_stream && at - start > LONGEST => return true,
            _ => {}
        }
    }
    false
}

fn load(bytes: &[u8]) -> Result<Document, Message> {
    if has_too_long_an_object(bytes) {
        return Err(limits::too_large());
    }
    let options = LoadOptions {
        filter: Some(keep),
        max_decompressed_size: Some(limits::STREAM_BYTES),
        ..LoadOptions::default()
    };
    let loaded = Document::load_mem_with_options(bytes, options);
    LOADED.with_borrow_mut(|budget| budget.spend(0))?;
    match loaded {
        // A file that only restricts printing or editing has been decrypted by now.
        Ok(file) if !file.trailer.has(b"Encrypt") => Ok(file),
        Ok(_)
        | Err(Error::InvalidPassword | Error::Decryption(_))
        | Err(Error::UnsupportedSecurityHandler(_)) => Err(Message::new("error-file-password")),
        Err(error) if limits::is_past_limit(&error) => Err(limits::too_large()),
        Err(_) => Err(limits::no_text()),
    }
}

/// The words of each page.
pub fn pages(bytes: &[u8]) -> Result<Vec<Vec<Word>>, Message> {
    let file = load(bytes)?;
    let pages: Vec<ObjectId> = file.page_iter().take(limits::PAGES + 1).collect();
    if pages.len() > limits::PAGES {
        return Err(limits::too_large());
    }
    let mut interpreter = Interpreter::new(&file, bytes.len());
    let words_of = |id| {
        let resources = std::iter::successors(file.get_dictionary(id).ok(), |node| {
            child(&file, node, "Parent")
        })
        .take(limits::DEPTH)
        .find_map(|node| child(&file, node, "Resources"));
        interpreter.page(&file.get_page_contents(id), resources)
    };
    pages.into_iter().map(words_of).collect()
}
