//! Chooses the language whose transliteration table romanises each part of a record.

use bmj_model::Record;
use bmj_text::Language;

/// A record's language. If the record names no known language, it is guessed from the title, and
/// then from the publisher and the series.
pub fn language_of(record: &Record) -> Language {
    let with_imprint =
        || Language::of(&[record.heading(), &record.publisher, &record.series].join(" "));
    Language::named(&record.language).unwrap_or_else(|| match Language::of(record.heading()) {
        // A title counts as Macedonian when nothing in it points elsewhere, so the publisher and
        // the series may still show another language.
        Language::Macedonian if !(record.publisher.is_ascii() && record.series.is_ascii()) => {
            with_imprint()
        }
        language => language,
    })
}

/// Romanises a text by the table of the record's language. A text with letters that this language
/// lacks is romanised by its own language, as when a Russian article is in a Macedonian periodical.
pub fn romanised(text: &str, of_record: Language) -> String {
    if of_record.can_write(text) {
        of_record
    } else {
        Language::of(text)
    }
    .romanise(text)
}
