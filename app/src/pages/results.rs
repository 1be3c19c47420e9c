//! The page of a search's results.

use bmj_model::{Advice, Join, Message, Results, Search};
use leptos::prelude::*;

use crate::admin_routes::Route;
use crate::parts::controls::{counted, link, list};
use crate::parts::downloads::SearchDownloads;
use crate::parts::entry::HitList;
use crate::parts::facets;
use crate::parts::facets::{FacetPanel, FilterChips};
use crate::parts::paging::Pagination;
use crate::parts::reading::ReadingLine;
use crate::parts::search_form::{AdvancedSearchForm, SearchBox};
pub use crate::released::results::*;
use crate::{Page, PageContext, links, search_parameters};

/// What is typed in all the rows of a search, as one line for a title.
pub fn words_of(search: &Search) -> String {
    search
        .filled_rows()
        .map(|row| row.text.trim())
        .collect::<Vec<_>>()
        .join(" · ")
}

/// The page with a search's results and facets, or with advice when it found nothing.
pub fn results(
    context: &PageContext,
    search: &Search,
    results: &Results,
    advice: &[Advice],
) -> Page {
    let is_advanced =
        search.filled_rows().count() > 1 || search.filled_rows().any(|row| row.join == Join::Not);
    let form = if is_advanced {
        view! { <AdvancedSearchForm context search /> }.into_any()
    } else {
        view! { <SearchBox context search /> }.into_any()
    };
    let reading = results.reading.as_ref();
    let found = match results.total {
        0 => nothing_found(context, search, advice),
        _ => view! {
            <FacetPanel context search facets=&results.facets />
            <div class="hits">
                {results
                    .approximate
                    .then(|| view! { <p class="notice">{context.text("results-approximate")}</p> })}
                <ResultListing context search results />
            </div>
        }
        .into_any(),
    };
    let for_editors = links::with_query(
        Route::Home.path(),
        search_parameters::parameters(&Search {
            page: 1,
            ..search.clone()
        }),
    );
    let body = view! {
        {form}
        <div class="results">
            <div class="outcome">
                <h1 class="total">{context.count("results-count", results.total)}</h1>
                {reading.map(|reading| view! { <ReadingLine context search reading /> })}
                <FilterChips
                    context
                    search
                    typed=reading.map_or(&[][..], |reading| &reading.filters)
                />
                {(context.is_signed_in && results.total > 0)
                    .then(|| {
                        view! {
                            <p class="choices">{link(for_editors, context.text("bulk-link"))}</p>
                        }
                    })}
            </div>
            {found}
        </div>
    };
    let title = Some(words_of(search))
        .filter(|words| !words.is_empty())
        .unwrap_or_else(|| context.text("nav-search"));
    Page::new(title, body).unindexed().with_feed(search)
}

/// One page of results, with the links to the others.
#[component]
pub fn ResultListing<'a>(
    context: &'a PageContext,
    search: &'a Search,
    results: &'a Results,
) -> AnyView {
    view! {
        <HitList
            context
            hits=&results.hits
            collections=&results.collections
            marks=&results.marks
            reading=results.reading.as_ref()
        />
        {(results.hits.is_empty() && results.total > 0)
            .then(|| view! { <p>{context.text("results-past-the-end")}</p> })}
        <Pagination context page=search.page total=results.total page_size=search.limit />
        {(results.total > 0).then(|| view! { <SearchDownloads context search /> })}
    }
    .into_any()
}

fn nothing_found(context: &PageContext, asked: &Search, advice: &[Advice]) -> AnyView {
    let piece = |advice: &Advice| {
        let (message, search, total) = match advice {
            Advice::DidYouMean { search, total } => (
                Message::new("advice-did-you-mean").with("words", words_of(search)),
                search,
                total,
            ),
            Advice::DropWord {
                word,
                search,
                total,
            } => (
                Message::new("advice-drop-word").with("word", word),
                search,
                total,
            ),
            Advice::AnyField { search, total } => (Message::new("advice-any-field"), search, total),
            Advice::DropFilter { search, total } => {
                let dropped = asked
                    .filters
                    .iter()
                    .find(|filter| !search.filters.contains(filter));
                let name = dropped.map_or_else(
                    || facets::years_name(context, asked.years),
                    |filter| facets::filter_name(context, filter),
                );
                (
                    Message::new("filter-remove").with("name", name),
                    search,
                    total,
                )
            }
        };
        counted(link(links::search(search), context.tell(&message)), *total)
    };
    view! {
        <div class="hits column">
            {list("advice", advice.iter().map(piece))}
            <p>
                {context.text("results-none")} " " <a href="/help">{context.text("help-title")}</a>
                " · "
                {link(
                    links::with_query("/advanced", search_parameters::parameters(asked)),
                    context.text("advanced-title"),
                )}
            </p>
            <p>
                {link(
                    links::with_query("/report", [("reference", words_of(asked))]),
                    context.text("report-missing"),
                )}
            </p>
        </div>
    }
    .into_any()
}
