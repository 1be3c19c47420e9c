//! Builds links that search for a work in other catalogues.

use bmj_model::Name;
use bmj_text::identifiers::Scheme;

use crate::Work;

/// A link searches for at most this many words of a title, which is enough to identify a work and
/// short enough for any catalogue.
const MAX_TITLE_WORDS: usize = 10;

fn url(start: &str, query: &str) -> String {
    [
        start,
        &String::from_iter(form_urlencoded::byte_serialize(query.as_bytes())),
    ]
    .concat()
}

/// The words of a title before its subtitle, without the punctuation that a catalogue would read as
/// search operators.
fn main_words(title: &str) -> String {
    let main = title
        .split_once([':', '(', '['])
        .map(|(main, _)| main)
        .filter(|main| main.trim().contains(' '))
        .unwrap_or(title);
    Vec::from_iter(
        bmj_text::word_ranges(main)
            .take(MAX_TITLE_WORDS)
            .map(|word| &main[word]),
    )
    .join(" ")
}

impl Work<'_> {
    /// The name of each catalogue, and the URL of its search for this work: by an identifier, or
    /// else by author and title.
    pub fn lookups(&self) -> [(&'static str, String); 3] {
        let record = self.record;
        let author = record.authors.first().map(|name| {
            if record.is_body(name) {
                name
            } else {
                Name::of(name).family
            }
        });
        let (author, title) = (
            main_words(author.unwrap_or_default()),
            main_words(record.heading()),
        );
        let first_isbn = self.isbn().split([';', ',', '(']).next();
        let isbn = first_isbn.and_then(|isbn| Scheme::Isbn.digits(isbn));
        let by_words = [author.as_str(), &title].join(" ").trim().to_owned();
        let world = isbn
            .as_ref()
            .map_or(by_words.clone(), |isbn| format!("bn:{isbn}"));
        let scholar = if record.doi.is_empty() {
            format!("{author} \"{title}\"")
        } else {
            record.doi.clone()
        };
        [
            (
                "COBISS.MK",
                url(
                    "https://plus.cobiss.net/cobiss/mk/mk/bib/search?db=cobib&q=",
                    &isbn.unwrap_or(by_words),
                ),
            ),
            (
                "WorldCat",
                url("https://search.worldcat.org/search?q=", &world),
            ),
            (
                "Google Scholar",
                url("https://scholar.google.com/scholar?q=", scholar.trim()),
            ),
        ]
    }
}
