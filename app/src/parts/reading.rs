//! The line above the results that says how the query was interpreted.

use bmj_model::{Matching, Message, Reading, Search};
use leptos::prelude::*;

use crate::{PageContext, links};

/// Shows the words searched for, the typos corrected and the words not found, with a link to the
/// strict search.
#[component]
pub fn ReadingLine<'a>(
    context: &'a PageContext,
    search: &'a Search,
    reading: &'a Reading,
) -> AnyView {
    let with_words = |message: Message, words: &[String]| {
        (!words.is_empty()).then(|| message.with("words", words.join(" ")))
    };
    let correction = |(typed, right): &(String, String)| {
        Message::new("reading-corrected")
            .with("typed", typed)
            .with("right", right)
    };
    let sentences = with_words(Message::new("reading-words"), &reading.words)
        .into_iter()
        .chain(reading.corrections.iter().map(correction))
        .chain(with_words(
            Message::new("reading-missing"),
            &reading.missing,
        ))
        .chain((!reading.found_by.is_empty()).then(|| Message::new("reading-translated")));
    let text: String = sentences
        .map(|message| context.tell(&message) + " ")
        .collect();
    let strict = Search {
        matching: Matching::Words,
        page: 1,
        ..search.clone()
    };
    view! {
        <p class="reading">
            {text} <a href=links::search(&strict) rel="nofollow">
                {context.text("reading-strict")}
            </a>
        </p>
    }
    .into_any()
}
