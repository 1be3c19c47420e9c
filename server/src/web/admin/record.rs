//! The routes that add and edit one record.

use axum::Extension;
use axum::extract::Path;
use axum::response::{Html, IntoResponse, Redirect};
use bmj_app::admin::record::{self as page, Editing};
use bmj_app::admin::{Form, records, reports};
use bmj_app::{html, links};
use bmj_export::Line;
use bmj_model::{
    Edit, EntityKind, Kind, Message, Record, RecordId, StoredRecord, carry_over, limits,
};
use bmj_search::Index;
use serde_json::json;

use super::request::{AdminRequest, Confirmation, Refusal};
use super::{record_form, values};
use crate::web::HttpError;
use crate::web::error::HttpResult;
use crate::web::routes::parameter;
use crate::web::routes::record::{id_in, no_such_record};

pub fn url(id: RecordId) -> String {
    format!("/admin{}", links::record(id))
}

/// The other records that look like this one.
fn like_records(index: &Index, record: &Record) -> HttpResult<Vec<Record>> {
    const MOST: usize = 3;
    if record.title.is_empty() {
        return Ok(Vec::new());
    }
    Ok(index.records(&Vec::from_iter(
        index
            .alike_records(Some(&[record]))?
            .iter()
            .map(|alike| alike.pair[0])
            .take(MOST),
    ))?)
}

pub async fn edit(
    Extension(mut request): Extension<AdminRequest>,
    Path(path): Path<(String, String)>,
) -> HttpResult {
    let id = id_in(&path)?;
    let catalog = request.state.catalog.clone();
    let found = catalog
        .record(id)
        .await?
        .ok_or_else(|| no_such_record(id))?;
    let command = request.command().to_owned();
    let has_typed = request.form.all("title").next().is_some();
    let stored = match found.stored {
        // What an editor has typed is shown again, even if the record has gone meanwhile.
        Some(stored) if stored.is_live() || has_typed => stored,
        _ => return gone(request, id).await,
    };
    let has_least_sure_first = records::has_least_sure_first(&request.context);
    let next_in_queue = async || {
        let (next, order) = if has_least_sure_first {
            let ids = catalog.least_sure().await?;
            let after = ids
                .iter()
                .skip_while(|other| **other != id)
                .chain(&ids)
                .find(|other| **other != id);
            (after.copied(), records::LEAST_SURE_FIRST)
        } else {
            (catalog.next_doubtful(id).await?, "")
        };
        Ok::<_, HttpError>(next.map_or_else(|| "/admin/queue".to_owned(), url) + order)
    };
    if !has_typed {
        let answer = match command.as_str() {
            "skip" => Some(Redirect::to(&next_in_queue().await?).into_response()),
            "accept" => {
                let next = next_in_queue().await?;
                request
                    .carry_out(Ok(Edit::AcceptRecord(id)), Confirmation::Never, |_| next)
                    .await?
            }
            "delete" => {
                request
                    .carry_out(Ok(Edit::DeleteRecord(id)), Confirmation::Always, |_| {
                        url(id)
                    })
                    .await?
            }
            "merge" => {
                let kept = values::parsed(&request.form, "kept", "2/1107");
                let next = url(*kept.as_ref().unwrap_or(&id));
                request
                    .carry_out(
                        kept.map(|kept| Edit::MergeRecords { kept, merged: id }),
                        Confirmation::Always,
                        |_| next,
                    )
                    .await?
            }
            _ => None,
        };
        if let Some(answer) = answer {
            return Ok(answer);
        }
        request.form.set("seen", request.position());
        request.add_defaults(page::values(&stored.record));
    }

    page::rearrange(&mut request.form, &command);
    let base = catalog
        .record_at(id, request.seen().unwrap_or(i64::MAX))
        .await?
        .unwrap_or_else(|| stored.record.clone());
    let (own, faults) = record_form::read(&request.form, &base);
    let is_untouched = own == record_form::read(&page::values(&base), &base).0;
    let mut shown = stored.corrected(own.clone()).record;
    if command == "line" {
        return Ok(Html(html(page::preview(&shown))).into_response());
    } else if command == "skip" && is_untouched {
        return Ok(Redirect::to(&next_in_queue().await?).into_response());
    } else if command == "skip" {
        request
            .form
            .faults
            .push(Message::new("error-skip-with-changes"));
    } else if command == "accept" && is_untouched
        || matches!(command.as_str(), "save" | "accept") && faults.is_empty()
    {
        let next = if stored.record.warnings.is_empty() {
            url(id)
        } else {
            next_in_queue().await?
        };
        let collection = match own.collection {
            Some(id) => catalog.record(id).await?.and_then(|found| found.stored),
            None => None,
        };
        let has_collection = collection.is_some_and(|collection| collection.is_live());
        let warnings = own.true_warnings(&request.context.authorities, has_collection);
        let edit = match command.as_str() {
            "accept" if is_untouched => Edit::AcceptRecord(id),
            "accept" => Edit::SaveRecord(Record {
                warnings: Vec::new(),
                ..own.clone()
            }),
            _ => Edit::SaveRecord(Record {
                warnings,
                ..own.clone()
            }),
        };
        if let Some(answer) = request
            .carry_out(Ok(edit), Confirmation::Never, |_| next)
            .await?
        {
            return Ok(answer);
        }
    } else if matches!(command.as_str(), "save" | "accept" | "preview") {
        request.form.faults = faults;
    }
    let report = super::reports::named(&request).await?;
    let is_new = parameter(&request.context, "new").is_some();
    let is_overtaken = request.refusal == Some(Refusal::Overtaken) && stored.is_live();
    if is_overtaken {
        shown = with_both_changes(&base, &stored, &own)?;
        request.form = page::values(&shown);
        request
            .form
            .faults
            .push(Message::new("error-record-overtaken"));
    }
    request
        .show(move |context, form, index| {
            let page = page::edit(
                context,
                form,
                &Editing {
                    stored: &stored.record,
                    shown: &shown,
                    overtaken: is_overtaken.then_some(&own),
                },
            );
            let like = if is_new {
                like_records(index, &stored.record)?
            } else {
                Vec::new()
            };
            Ok(page
                .after(page::like_records(context, &like))
                .after(reports::above_a_form(context, report.as_ref())))
        })
        .await
}

/// Where both have changed a field, this editor's value is proposed.
fn with_both_changes(base: &Record, stored: &StoredRecord, own: &Record) -> HttpResult<Record> {
    let mut both = json!(own);
    carry_over(&json!(base), &json!(stored.record), &mut both);
    Ok(stored
        .corrected(serde_json::from_value(both).map_err(HttpError::internal)?)
        .record)
}

async fn gone(request: AdminRequest, id: RecordId) -> HttpResult {
    let last = request
        .state
        .catalog
        .history_of(EntityKind::Record, &id.to_string())
        .await?
        .into_iter()
        .next();
    let (action, revision) = last.ok_or_else(|| no_such_record(id))?;
    let stored: StoredRecord =
        serde_json::from_value(revision.after.or(revision.before).unwrap_or_default())
            .map_err(HttpError::internal)?;
    let standing = if stored.is_live() {
        bmj_model::RecordStatus::Deleted
    } else {
        stored.standing
    };
    request
        .show(move |context, _, _| Ok(page::gone(context, &stored.record, standing, action.id)))
        .await
}

pub async fn new(Extension(mut request): Extension<AdminRequest>) -> HttpResult {
    let (authorities, report) = (
        request.context.authorities.clone(),
        super::reports::named(&request).await?,
    );
    request.add_defaults(Form::of(
        report
            .iter()
            .map(|report| ("line", report.reference.clone())),
    ));
    // A suggested work goes into the draft that is being prepared.
    let draft = authorities.drafts().last().filter(|_| report.is_some());
    let volume = values::number(&request.form, "volume").unwrap_or_else(|_| {
        draft
            .or(authorities.volumes.keys().last().copied())
            .unwrap_or(1)
    });
    let (command, line) = (request.command().to_owned(), request.form.text("line"));
    let mut base = Record {
        volume,
        kind: Kind::Article,
        ..Record::default()
    };
    if request.form.all("title").next().is_none() && !request.is_post || command == "read" {
        if line.len() > limits::RECORD_BYTES {
            request
                .form
                .faults
                .push(values::fault("error-record-too-large", "line", ""));
        } else if !line.is_empty() {
            base = Record {
                volume,
                ..bmj_ingest::parse_line(&line, &request.state.catalog.known().await?)
            };
            base.collection
                .iter_mut()
                .filter(|id| id.volume == 0)
                .for_each(|id| id.volume = volume);
        }
        request.form.set("volume", volume);
        request.form.set(
            "number",
            Some(base.number)
                .filter(|number| *number > 0)
                .map(|number| number.to_string())
                .unwrap_or_default(),
        );
        request.add_defaults(page::values(&base));
    }
    page::rearrange(&mut request.form, &command);
    let (mut record, mut faults) = record_form::read(&request.form, &base);
    record.verbatim = false;
    if command == "line" {
        let context = request.context;
        let draw = move |index: &Index| {
            Ok(Html(html((
                page::preview(&record),
                page::like_records(&context, &like_records(index, &record)?),
            )))
            .into_response())
        };
        return request.state.compute(draw).await;
    } else if command == "save" {
        faults.extend(values::number(&request.form, "volume").err());
        record.number = values::optional(&request.form, "number", values::number)
            .map_err(|fault| faults.push(fault))
            .ok()
            .flatten()
            .unwrap_or(0);
        record.text = if line.is_empty() {
            Line::from_fields(&record).to_string()
        } else {
            line
        };
        request.form.faults = faults;
        let typed = record.clone();
        let has_like_records = !request
            .state
            .compute(move |index| like_records(index, &typed))
            .await?
            .is_empty();
        if request.form.faults.is_empty()
            && let Some(answer) = request
                .carry_out(
                    Ok(Edit::AddRecord(record.clone())),
                    Confirmation::Never,
                    |done| {
                        done.added.map(url).unwrap_or_default()
                            + if has_like_records { "?new=yes" } else { "" }
                    },
                )
                .await?
        {
            request
                .state
                .catalog
                .set_reports_done(&Vec::from_iter(report.map(|report| report.id)), true)
                .await?;
            return Ok(answer);
        }
    }
    request
        .show(move |context, form, index| {
            Ok(page::new(context, form, &record)
                .after(page::like_records(context, &like_records(index, &record)?))
                .after(reports::above_a_form(context, report.as_ref())))
        })
        .await
}
