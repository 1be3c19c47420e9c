//! What a reader takes along: citations, files and feeds.

use bmj_export::{Format, Style, Work};
use bmj_model::{Filter, Marks, Search};
use leptos::prelude::*;

use super::controls::fact;
use super::entry;
use crate::{Page, Visit, links};

/// `address` is that of the export without its format.
fn downloads(visit: &Visit, address: &str, formats: &[Format]) -> AnyView {
    let start = [address, if address.contains('?') { "&" } else { "?" }, "format="].concat();
    let download = |format: &Format| view! { <a href=[&start, format.name].concat() rel="nofollow">{format.label}</a> };
    view! { <span>{visit.text("download")}</span> {formats.iter().map(download).collect_view()} }.into_any()
}

pub fn of_search(visit: &Visit, search: &Search) -> AnyView {
    let is_a_volume = matches!(search.filters[..], [Filter::Volume(_)]) && search.filled_rows().next().is_none();
    let formats = if is_a_volume && visit.is_signed_in { Format::ALL } else { Format::FOR_LISTS };
    view! {
        <p class="choices downloads">
            {downloads(visit, &links::export(search), formats)} <a href=links::feed(search) rel="nofollow">{visit.text("feed")}</a>
        </p>
    }
    .into_any()
}

impl Page {
    pub(crate) fn with_feed(self, search: &Search) -> Page {
        self.with_head(view! { <link rel="alternate" type="application/atom+xml" href=links::feed(search) /> })
    }

    pub(crate) fn describing(self, work: Work<'_>) -> Page {
        let tags = work
            .highwire_tags()
            .into_iter()
            .map(|(name, content)| view! { <meta name=name content=content /> })
            .collect_view();
        self.with_head(view! { {tags} <script type="application/ld+json" inner_html=work.json_ld()></script> })
    }
}

pub fn of_record(visit: &Visit, work: Work<'_>) -> AnyView {
    let citations = |in_latin: bool, language: Option<&'static str>| {
        let citation = |style: Style| {
            fact(
                visit.word("style", style.word()),
                view! { <span class="citation" lang=language>{entry::printed(&work.citation(style, in_latin), &Marks::default())}</span> },
            )
        };
        view! { <dl class="facts citations" data-copy=visit.text("copy") data-copied=visit.text("copied")>{Style::ALL.into_iter().map(citation).collect_view()}</dl> }
    };

    view! {
        <h2>{visit.text("cite")}</h2>
        {citations(false, entry::language_of(work.record))}
        {work.has_cyrillic().then(|| view! { <details><summary>{visit.text("cite-romanised")}</summary> {citations(true, None)}</details> })}
        <p class="choices downloads">{downloads(visit, &format!("/export?record={}", work.record.id()), Format::FOR_RECORDS)}</p>
    }
    .into_any()
}
