//! The routes for the advanced form, the results, and suggestions while typing.

use axum::response::{Html, IntoResponse, Redirect};
use axum::{Extension, Json};
use bmj_app::{PageContext, links, pages, search_parameters};
use bmj_model::{Field, Matching, RecordId, Suggestion};
use bmj_search::Counting;
use serde::Serialize;

use crate::web::AppState;
use crate::web::error::HttpResult;

const VALUES_OF_A_FACET: usize = 8;

pub async fn advanced(
    Extension(state): Extension<AppState>,
    Extension(context): Extension<PageContext>,
) -> HttpResult<Html<String>> {
    let search = search_parameters::parse(&context.query)?;
    state
        .page(context, move |context, _| {
            Ok(pages::home::advanced(context, &search))
        })
        .await
}

pub async fn results(
    Extension(state): Extension<AppState>,
    Extension(context): Extension<PageContext>,
) -> HttpResult {
    let search = search_parameters::parse_with(Matching::Best, &context.query)?;
    if let [row] = search.filled_rows().collect::<Vec<_>>()[..]
        && let (Field::Any, Ok(id)) = (row.field, row.text.parse::<RecordId>())
        && state.index().await?.record(id)?.is_some()
    {
        return Ok(Redirect::to(&links::record(id)).into_response());
    }
    let page = state.page(context, move |context, index| {
        let results = index.search(&search, Counting::Facets(VALUES_OF_A_FACET))?;
        let advice = if results.total == 0 {
            index.advice(&search)?
        } else {
            Vec::new()
        };
        Ok(pages::results::results(context, &search, &results, &advice))
    });
    Ok(page.await?.into_response())
}

#[derive(Serialize)]
pub struct SuggestionJson {
    label: String,
    detail: String,
    #[serde(rename = "address")]
    url: String,
}

fn offer(context: &PageContext, suggestion: Suggestion) -> SuggestionJson {
    match suggestion {
        Suggestion::Person(person) => SuggestionJson {
            url: links::person(&person.value),
            label: person.value,
            detail: context.text("facet-person"),
        },
        Suggestion::Periodical(periodical) => SuggestionJson {
            label: context
                .authorities
                .periodical_title(&periodical.value)
                .to_owned(),
            detail: context.text("facet-periodical"),
            url: links::periodical(&periodical.value),
        },
        Suggestion::Title(record) => SuggestionJson {
            label: record.heading().chars().take(140).collect(),
            detail: record.id().to_string(),
            url: links::record(record.id()),
        },
    }
}

pub async fn suggestions(
    Extension(state): Extension<AppState>,
    Extension(context): Extension<PageContext>,
) -> HttpResult<Json<Vec<SuggestionJson>>> {
    let row = search_parameters::parse(&context.query)?
        .rows
        .into_iter()
        .next()
        .unwrap_or_default();
    state
        .compute(move |index| {
            Ok(Json(
                index
                    .suggest(&row.text, row.field)?
                    .into_iter()
                    .map(|found| offer(&context, found))
                    .map(|found| {
                        if context.in_latin {
                            SuggestionJson {
                                label: bmj_text::Language::of(&found.label).romanise(&found.label),
                                ..found
                            }
                        } else {
                            found
                        }
                    })
                    .collect(),
            ))
        })
        .await
}
