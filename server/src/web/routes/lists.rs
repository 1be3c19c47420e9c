//! The routes for browsing classes, periodicals, years and volumes, and for the statistics.

use axum::Extension;
use axum::extract::Path;
use axum::response::Html;
use bmj_app::pages::lists::{self, Works};
use bmj_app::{Page, PageContext};
use bmj_model::{ClassId, Directory, Filter, Search, Sort, Years};
use bmj_search::{Counting, Index};

use super::page_number;
use crate::web::error::HttpResult;
use crate::web::{AppState, HttpError};

const WORKS_ON_A_PAGE: usize = 50;

/// The lists of persons and periodicals, sorted in the script that the reader has chosen.
pub fn directory<'a>(context: &PageContext, index: &'a Index) -> &'a Directory {
    if context.in_latin {
        index.directory_in_latin()
    } else {
        index.directory()
    }
}

pub async fn classes(
    Extension(state): Extension<AppState>,
    Extension(context): Extension<PageContext>,
) -> HttpResult<Html<String>> {
    state
        .page(context, |context, index| {
            Ok(lists::classes(context, index.directory()))
        })
        .await
}

pub async fn periodicals(
    Extension(state): Extension<AppState>,
    Extension(context): Extension<PageContext>,
) -> HttpResult<Html<String>> {
    state
        .page(context, |context, index| {
            Ok(lists::periodicals(
                context,
                directory(context, index),
                page_number(context)?,
            ))
        })
        .await
}

pub async fn years(
    Extension(state): Extension<AppState>,
    Extension(context): Extension<PageContext>,
) -> HttpResult<Html<String>> {
    state
        .page(context, |context, index| {
            Ok(lists::years(context, index.directory()))
        })
        .await
}

pub async fn volumes(
    Extension(state): Extension<AppState>,
    Extension(context): Extension<PageContext>,
) -> HttpResult<Html<String>> {
    state
        .page(context, |context, index| {
            Ok(lists::volumes(context, index.directory()))
        })
        .await
}

pub async fn statistics(
    Extension(state): Extension<AppState>,
    Extension(context): Extension<PageContext>,
) -> HttpResult<Html<String>> {
    state
        .page(context, |context, index| {
            Ok(bmj_app::pages::statistics::statistics(
                context,
                index.directory(),
            ))
        })
        .await
}

/// Serves the page of one class, year or volume, with the results of `search`. `draw` returns
/// `None` if there is no such page.
async fn entry(
    state: AppState,
    context: PageContext,
    search: Search,
    draw: impl FnOnce(&PageContext, &Index, &Works<'_>) -> Option<Page> + Send + 'static,
) -> HttpResult<Html<String>> {
    let search = Search {
        page: page_number(&context)?,
        limit: WORKS_ON_A_PAGE,
        ..search
    };
    let counting = if matches!(search.filters[..], [Filter::Volume(_)]) {
        Counting::Facets(1)
    } else {
        Counting::Nothing
    };
    let page = state.page(context, move |context, index| {
        draw(
            context,
            index,
            &Works {
                search: &search,
                results: &index.search(&search, counting)?,
            },
        )
        .ok_or_else(HttpError::no_such_page)
    });
    page.await
}

pub async fn class(
    Extension(state): Extension<AppState>,
    Extension(context): Extension<PageContext>,
    Path((volume, code)): Path<(u32, String)>,
) -> HttpResult<Html<String>> {
    let id = ClassId {
        volume,
        code: code.parse().map_err(|()| HttpError::no_such_page())?,
    };
    entry(
        state,
        context,
        Search::filtered(Filter::Class(id.clone())),
        move |context, index, works| {
            Some(lists::class(
                context,
                index.directory(),
                index.authorities.class(id.volume, &id.code)?,
                works,
            ))
        },
    )
    .await
}

pub async fn periodical(
    Extension(state): Extension<AppState>,
    Extension(context): Extension<PageContext>,
    Path(name): Path<String>,
) -> HttpResult<Html<String>> {
    let name = bmj_export::name_in_path(&name);
    let search = Search {
        sort: Sort::Year,
        page: page_number(&context)?,
        limit: WORKS_ON_A_PAGE,
        ..Search::filtered(Filter::Periodical(name.clone()))
    };
    let page = state.page(context, move |context, index| {
        match index.all_hits(&search)? {
            hits if hits.is_empty() && !index.authorities.periodicals.contains_key(&name) => {
                Err(HttpError::no_such_page())
            }
            hits => Ok(bmj_app::pages::periodical::page(
                context, &name, &search, hits,
            )),
        }
    });
    page.await
}

pub async fn year(
    Extension(state): Extension<AppState>,
    Extension(context): Extension<PageContext>,
    Path(year): Path<i32>,
) -> HttpResult<Html<String>> {
    entry(
        state,
        context,
        Search {
            years: Years::In(year),
            ..Search::default()
        },
        move |context, index, works| {
            (works.results.total > 0).then(|| lists::year(context, index.directory(), year, works))
        },
    )
    .await
}

pub async fn volume(
    Extension(state): Extension<AppState>,
    Extension(context): Extension<PageContext>,
    Path(number): Path<u32>,
) -> HttpResult<Html<String>> {
    entry(
        state,
        context,
        Search::filtered(Filter::Volume(number)),
        move |context, index, works| {
            Some(lists::volume(
                context,
                index.authorities.volumes.get(&number)?,
                works,
            ))
        },
    )
    .await
}
