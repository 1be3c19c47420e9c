use axum::Extension;
use axum::extract::{Path, State};
use axum::response::Html;
use bmj_app::pages::lists::{self, Works};
use bmj_app::{Page, Visit};
use bmj_model::{ClassId, Filter, Search, Sort, Years};
use bmj_search::{Counting, Index};

use super::page_number;
use crate::web::failure::Answer;
use crate::web::{Failure, Site};

const WORKS_ON_A_PAGE: usize = 50;

pub async fn classes(State(site): State<Site>, Extension(visit): Extension<Visit>) -> Answer<Html<String>> {
    site.page(visit, |visit, index| Ok(lists::classes(visit, index.directory()))).await
}

pub async fn periodicals(State(site): State<Site>, Extension(visit): Extension<Visit>) -> Answer<Html<String>> {
    site.page(visit, |visit, index| Ok(lists::periodicals(visit, index.directory(), page_number(visit)?))).await
}

pub async fn years(State(site): State<Site>, Extension(visit): Extension<Visit>) -> Answer<Html<String>> {
    site.page(visit, |visit, index| Ok(lists::years(visit, index.directory()))).await
}

pub async fn volumes(State(site): State<Site>, Extension(visit): Extension<Visit>) -> Answer<Html<String>> {
    site.page(visit, |visit, index| Ok(lists::volumes(visit, index.directory()))).await
}

pub async fn statistics(State(site): State<Site>, Extension(visit): Extension<Visit>) -> Answer<Html<String>> {
    site.page(visit, |visit, index| Ok(bmj_app::pages::statistics::statistics(visit, index.directory()))).await
}

/// The page of a list's entry. `draw` gives nothing when there is no such entry.
async fn entry(
    site: Site,
    visit: Visit,
    search: Search,
    draw: impl FnOnce(&Visit, &Index, &Works<'_>) -> Option<Page> + Send + 'static,
) -> Answer<Html<String>> {
    let search = Search { page: page_number(&visit)?, limit: WORKS_ON_A_PAGE, ..search };
    let counting =
        if matches!(search.filters[..], [Filter::Volume(_)]) { Counting::Facets(1) } else { Counting::Nothing };
    let page = site.page(visit, move |visit, index| {
        draw(visit, index, &Works { search: &search, results: &index.search(&search, counting)? })
            .ok_or_else(Failure::no_such_page)
    });
    page.await
}

pub async fn class(
    State(site): State<Site>,
    Extension(visit): Extension<Visit>,
    Path((volume, code)): Path<(u32, String)>,
) -> Answer<Html<String>> {
    let id = ClassId { volume, code: code.parse().map_err(|()| Failure::no_such_page())? };
    entry(site, visit, Search::filtered(Filter::Class(id.clone())), move |visit, index, works| {
        Some(lists::class(visit, index.directory(), index.authorities.class(id.volume, &id.code)?, works))
    })
    .await
}

pub async fn periodical(
    State(site): State<Site>,
    Extension(visit): Extension<Visit>,
    Path(name): Path<String>,
) -> Answer<Html<String>> {
    let search = Search { sort: Sort::Year, ..Search::filtered(Filter::Periodical(name.clone())) };
    entry(site, visit, search, move |visit, index, works| {
        (works.results.total > 0 || index.authorities.periodicals.contains_key(&name))
            .then(|| lists::periodical(visit, &name, works))
    })
    .await
}

pub async fn year(
    State(site): State<Site>,
    Extension(visit): Extension<Visit>,
    Path(year): Path<i32>,
) -> Answer<Html<String>> {
    entry(site, visit, Search { years: Years::In(year), ..Search::default() }, move |visit, index, works| {
        (works.results.total > 0).then(|| lists::year(visit, index.directory(), year, works))
    })
    .await
}

pub async fn volume(
    State(site): State<Site>,
    Extension(visit): Extension<Visit>,
    Path(number): Path<u32>,
) -> Answer<Html<String>> {
    entry(site, visit, Search::filtered(Filter::Volume(number)), move |visit, index, works| {
        Some(lists::volume(visit, index.authorities.volumes.get(&number)?, works))
    })
    .await
}
