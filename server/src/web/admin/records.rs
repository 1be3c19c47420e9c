//! The routes that find records to edit, change many at once, and list those with warnings.

use axum::Extension;
use axum::response::{IntoResponse, Redirect};
use bmj_app::admin::records::{self, Finding, ON_A_PAGE};
use bmj_app::admin::{bulk as page, filters, reports};
use bmj_app::admin_routes::Route;
use bmj_app::search_parameters;
use bmj_model::{Hit, Record, RecordId, Results, Search};
use bmj_search::{Counting, Index};

use super::request::{AdminRequest, Confirmation};
use super::{bulk, ticks};
use crate::web::error::HttpResult;
use crate::web::routes::page_number;

/// How many of the last uploads the filter offers.
const IMPORTS_OFFERED: usize = 50;

/// Keeps the ids of the records that `passes` accepts. The records are read in batches, to bound
/// memory.
pub fn passing(
    index: &Index,
    ids: Vec<RecordId>,
    passes: impl Fn(&Record) -> bool,
) -> HttpResult<Vec<RecordId>> {
    let mut kept = Vec::new();
    for ids in ids.chunks(1_000) {
        kept.extend(
            index
                .records(ids)?
                .iter()
                .filter(|record| passes(record))
                .map(Record::id),
        );
    }
    Ok(kept)
}

/// Every record that the search and the editors' filters find.
async fn all_found(request: &AdminRequest, search: &Search) -> HttpResult<Vec<RecordId>> {
    let (filter, search) = (filters::parse(&request.context.query)?, search.clone());
    let changed = request.state.catalog.changed_records(&filter).await?;
    let search_index = move |index: &Index| {
        let mut ids = index.all(&search)?;
        ids.retain(|id| changed.as_ref().is_none_or(|changed| changed.contains(id)));
        if filter.reads_records() {
            passing(index, ids, |record| {
                filter.admits(record, &index.authorities)
            })
        } else {
            Ok(ids)
        }
    };
    request.state.compute(search_index).await
}

pub async fn find(Extension(mut request): Extension<AdminRequest>) -> HttpResult {
    let search = search_parameters::parse(&request.context.query)?;
    // A query that is an address leads to that record's form, so that a deleted record can be found
    // too.
    if let Some(id) = search.rows.first().and_then(|row| row.text.parse().ok())
        && request.state.catalog.record(id).await?.is_some()
    {
        return Ok(Redirect::to(&Route::Record.url_of(id)).into_response());
    }
    let found = all_found(&request, &search).await?;
    if request.is_post {
        // The records are written into the form, so that the confirmed change applies to those that
        // the preview counted, even if the search's results change meanwhile.
        if !request.form.has("records") {
            // The search has found today's addresses, which must not be renumbered again.
            let since = request
                .state
                .catalog
                .renumberings_since(request.seen().unwrap_or(i64::MAX))
                .await?;
            if request.form.get("which") == "all" && !since.all().is_empty() {
                request.form.set("seen", request.position());
            }
            let ticked =
                Vec::from_iter(request.form.all("record").filter_map(|id| id.parse().ok()));
            request.form.set(
                "records",
                page::written(if request.form.get("which") == "all" {
                    &found
                } else {
                    &ticked
                }),
            );
        }
        let edit = bulk::read(&request.form, page::read(request.form.get("records")));
        if let Some(answer) = ticks::carry_out(&mut request, edit, Confirmation::Always).await? {
            return Ok(answer);
        }
    }
    let catalog = &request.state.catalog;
    let reported = if request.context.query.is_empty() {
        catalog.report_ids(false).await?.len()
    } else {
        0
    };
    let (queued, actors, imports) = (
        catalog.doubtful(0, 0).await?.1,
        catalog.actors().await?,
        catalog.imports(IMPORTS_OFFERED).await?,
    );
    request
        .show(move |context, form, index| {
            let shown = index.records(&Vec::from_iter(
                found
                    .iter()
                    .copied()
                    .skip(search.offset())
                    .take(search.limit),
            ))?;
            let results = Results {
                total: found.len(),
                hits: shown
                    .into_iter()
                    .map(|record| Hit {
                        record,
                        review: None,
                    })
                    .collect(),
                ..index.search(
                    &Search {
                        limit: 0,
                        ..search.clone()
                    },
                    Counting::Nothing,
                )?
            };
            let volumes = &found.iter().map(|id| id.volume).collect();
            Ok(records::find(
                context,
                form,
                Finding {
                    search: &search,
                    results: &results,
                    volumes,
                    queued,
                    actors: &actors,
                    imports: &imports,
                },
            )
            .prepend(reports::waiting(context, reported)))
        })
        .await
}

pub async fn queue(Extension(request): Extension<AdminRequest>) -> HttpResult {
    let page = page_number(&request.context)?;
    let (catalog, offset) = (&request.state.catalog, (page - 1).saturating_mul(ON_A_PAGE));
    let (records, total) = if records::has_least_sure_first(&request.context) {
        let (ids, mut records) = (catalog.least_sure().await?, Vec::new());
        for id in ids.iter().skip(offset).take(ON_A_PAGE) {
            records.extend(
                catalog
                    .record(*id)
                    .await?
                    .and_then(|found| Some(found.stored?.record)),
            );
        }
        (records, ids.len())
    } else {
        catalog.doubtful(offset, ON_A_PAGE).await?
    };
    request
        .show(move |context, _, _| Ok(records::queue(context, &records, total, page)))
        .await
}
