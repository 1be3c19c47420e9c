//! Macedonian alphabetical order: Cyrillic first, with ѓ after д and ќ after т.

use std::cmp::Ordering;
use std::sync::LazyLock;

use icu_collator::options::CollatorOptions;
use icu_collator::{Collator, CollatorBorrowed};
use icu_locale_core::locale;
use unicode_normalization::UnicodeNormalization;

use crate::script::Script;

static COLLATOR: LazyLock<CollatorBorrowed<'static>> = LazyLock::new(|| {
    Collator::try_new(locale!("mk").into(), CollatorOptions::default())
        .expect("ICU's mk order is compiled in")
});

/// Skips opening quotes and brackets, which do not count in the order.
fn from_first_letter(text: &str) -> &str {
    text.trim_start_matches(|c: char| !c.is_alphanumeric())
}

/// Orders two names or titles by the Macedonian alphabet.
pub fn compare(left: &str, right: &str) -> Ordering {
    COLLATOR
        .compare(from_first_letter(left), from_first_letter(right))
        .then_with(|| left.cmp(right))
}

/// Bytes that sort as [`compare`] does.
pub fn sort_key(text: &str) -> Vec<u8> {
    let mut key = Vec::with_capacity(text.len() + 8);
    let Ok(()) = COLLATOR.write_sort_key_to(from_first_letter(text), &mut key);
    key
}

/// The letter under which a name is listed: Š under S, Ѓ under itself, and `#` outside the three
/// alphabets.
pub fn initial_letter(name: &str) -> char {
    let word = crate::words(name).next().unwrap_or_default();
    let first = word.chars().next().unwrap_or('#');
    let letter = match (Script::of_letter(first), first) {
        (Some(Script::Cyrillic | Script::Greek), _) => first,
        (_, 'ł') => 'l',
        (_, 'đ') => 'd',
        (_, 'ø') => 'o',
        _ => word
            .nfd()
            .next()
            .filter(char::is_ascii_alphabetic)
            .unwrap_or('#'),
    };
    letter.to_uppercase().next().unwrap_or(letter)
}
