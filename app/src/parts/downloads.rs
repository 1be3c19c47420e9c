//! Citations, files and feeds of a record or a search.

use bmj_export::{Format, Style, Work};
use bmj_model::{Filter, Marks, Search};
use leptos::prelude::*;

use super::controls::{fact, folded};
use super::entry;
use crate::{PageContext, links};

/// A download link for each format. `url` is the export's URL without the `format` parameter.
#[component]
pub fn FormatLinks<'a>(context: &'a PageContext, url: String, formats: &'a [Format]) -> AnyView {
    let start = [
        url.as_str(),
        if url.contains('?') { "&" } else { "?" },
        "format=",
    ]
    .concat();
    let download = |format: &Format| {
        view! {
            <a href=[&start, format.name].concat() rel="nofollow">
                {format.label}
            </a>
        }
    };
    view! {
        <span>{context.text("download")}</span>
        {formats.iter().map(download).collect_view()}
    }
    .into_any()
}

/// The links that download a search's results, and the link to its feed.
#[component]
pub fn SearchDownloads<'a>(context: &'a PageContext, search: &'a Search) -> AnyView {
    let is_a_volume =
        matches!(search.filters[..], [Filter::Volume(_)]) && search.filled_rows().next().is_none();
    let formats = if is_a_volume && context.is_signed_in {
        Format::ALL
    } else {
        Format::FOR_LISTS
    };
    view! {
        <p class="choices downloads">
            <FormatLinks context url=links::export(search) formats />
            <a href=links::feed(search) rel="nofollow">
                {context.text("feed")}
            </a>
        </p>
    }
    .into_any()
}

/// A record's citation in each style, and the links that download the record.
#[component]
pub fn Citations<'a>(context: &'a PageContext, work: Work<'a>) -> AnyView {
    let citations = |in_latin: bool| {
        let language = entry::language_of(work.record).filter(|_| !in_latin);
        let citation = |style: Style| {
            fact(
                context.word("style", style.word()),
                view! {
                    <span class="citation" lang=language translate="no">
                        {entry::printed(
                            &work.worded_citation(style, in_latin, context.wording()),
                            &Marks::default(),
                        )}
                    </span>
                },
            )
        };
        view! {
            <dl
                class="facts citations"
                data-copy=context.text("copy")
                data-copied=context.text("copied")
            >
                {Style::ALL.into_iter().map(citation).collect_view()}
            </dl>
        }
    };

    let other_script = work.has_cyrillic().then(|| {
        let key = if context.in_latin {
            "cite-original"
        } else {
            "cite-romanised"
        };
        folded(context.text(key), false, citations(!context.in_latin))
    });
    view! {
        <h2>{context.text("cite")}</h2>
        {citations(context.in_latin)}
        {other_script}
        <p class="choices downloads">
            <FormatLinks
                context
                url=format!("/export?record={}", work.record.id())
                formats=Format::FOR_RECORDS
            />
        </p>
    }
    .into_any()
}
