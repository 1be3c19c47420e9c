//! The help on searching.

use bmj_model::{Field, Matching, Search};
use leptos::prelude::*;

use crate::parts::controls::{fact, link, separated};
use crate::search_parameters::parameters;
use crate::{Page, PageContext, links};

/// Each rule of search, with its field and example queries. Every example finds something in the
/// sample volumes.
const RULES: [(&str, Field, &[&str]); 16] = [
    (
        "help-typos",
        Field::Any,
        &["Koneksi gramatika", "obraten re;nik", "Bla`e"],
    ),
    (
        "help-languages",
        Field::Any,
        &["Macedonian dictionary", "Grammatik"],
    ),
    ("help-most", Field::Any, &["Миличиќ голем обратен речник"]),
    (
        "help-filters",
        Field::Any,
        &["книги пред 1970", "Koneski 1950–1960"],
    ),
    (
        "help-short",
        Field::Any,
        &["Koneski (1967a: 12)", "МЈ IV 1953"],
    ),
    (
        "help-scripts",
        Field::Any,
        &["Конески", "Koneski", "Miličiḱ", "Milichikj", "Фелешко"],
    ),
    (
        "help-accents",
        Field::Any,
        &["jezyku macedonskim", "Muenchen", "ре́чник"],
    ),
    (
        "help-inflection",
        Field::Title,
        &["речници", "glagolska forma"],
    ),
    ("help-parts", Field::Title, &["лингво", "статисти", "г*"]),
    (
        "help-phrase",
        Field::Any,
        &["„обратен речник“", "\"obraten recnik\""],
    ),
    ("help-or", Field::Any, &["албански OR турски"]),
    ("help-not", Field::Any, &["речник -турски"]),
    (
        "help-names",
        Field::Author,
        &["Блаже Конески", "Koneski, B."],
    ),
    ("help-class", Field::Class, &["2.5", "терминологија"]),
    ("help-number", Field::Any, &["2/1107"]),
    (
        "help-citation",
        Field::Any,
        &["Конески, Блаже: Граматиката на Ѓорѓи Пулевски."],
    ),
];

/// The page that explains the rules of search, each with examples to try.
pub fn help(context: &PageContext) -> Page {
    let rule = |(key, field, examples): (&str, Field, &[&str])| {
        let examples = examples.iter().map(|example| {
            link(
                links::with_query(
                    "/search",
                    parameters(&Search {
                        matching: Matching::Best,
                        ..Search::simple(field, example)
                    }),
                ),
                *example,
            )
        });
        fact(
            context.text(key),
            view! { <span translate="no">{separated(examples, " · ")}</span> },
        )
    };
    let body = view! {
        <div class="column">
            <p>{context.text("help-order")}</p>
            <dl class="rules">{RULES.map(rule).into_iter().collect_view()}</dl>
            <h2>{context.text("help-reading")}</h2>
            <p>{context.text("help-reading-text")}</p>
            <h2>{context.text("marked")}</h2>
            <p>{context.with("help-marks", "limit", bmj_model::limits::MARKED_RECORDS)}</p>
        </div>
    };
    Page::titled(context.text("help-title"), body)
}
