//! The routes that add and edit one record.

use axum::Extension;
use axum::extract::Path;
use axum::response::{Html, IntoResponse, Redirect, Response};
use bmj_app::admin::record::{self as page, Editing};
use bmj_app::admin::{Form, records, reports};
use bmj_app::admin_routes::Route;
use bmj_app::html;
use bmj_catalog::Request;
use bmj_export::Line;
use bmj_model::{
    Action, Edit, EntityKind, Kind, Message, Record, RecordId, Revision, StoredRecord, Warning,
    limits,
};
use bmj_search::Index;

use super::request::{AdminRequest, Confirmation};
use super::{record_form, values};
use crate::web::HttpError;
use crate::web::error::HttpResult;
use crate::web::routes::parameter;
use crate::web::routes::record::{id_in, no_such_record};

/// The stored records that may be duplicates of this one.
fn similar_records(index: &Index, record: &Record) -> HttpResult<Vec<Record>> {
    const MOST_SHOWN: usize = 3;
    if record.title.is_empty() {
        return Ok(Vec::new());
    }
    Ok(index.records(&Vec::from_iter(
        index
            .alike_records(Some(&[record]))?
            .iter()
            .map(|alike| alike.pair[0])
            .take(MOST_SHOWN),
    ))?)
}

/// The versions of a record that one request for its form deals with.
struct Versions {
    /// The record as it is stored now.
    stored: StoredRecord,
    /// The record as it was when the editor opened the form.
    base: Record,
    /// `base` with the editor's changes.
    typed: Record,
}

impl Versions {
    fn is_untouched(&self) -> bool {
        self.typed == record_form::read(&page::values(&self.base), &self.base).0
    }

    /// The record as it would be stored if the form were saved.
    fn preview(&self) -> Record {
        self.stored.corrected(self.typed.clone()).record
    }
}

/// Whether the request has the record's fields. The small form that deletes or merges has none.
fn has_record_fields(form: &Form) -> bool {
    form.all("title").next().is_some()
}

pub async fn edit(
    Extension(mut request): Extension<AdminRequest>,
    Path(path): Path<(String, String)>,
) -> HttpResult {
    // The path names the record as it was numbered when the form was drawn.
    let (catalog, id_then) = (request.state.catalog.clone(), id_in(&path)?);
    let id = catalog
        .renumberings_since(request.seen().unwrap_or(i64::MAX))
        .await?
        .address(id_then);
    let found = catalog
        .record(id)
        .await?
        .ok_or_else(|| no_such_record(id))?;
    if !has_record_fields(&request.form) {
        let Some(stored) = found.stored.as_ref().filter(|stored| stored.is_live()) else {
            return gone(request, id).await;
        };
        if let Some(answer) = act_on_stored(&mut request, id_then, id).await? {
            return Ok(answer);
        }
        request.form.set("seen", request.position());
        request.context.path = Route::Record.url_of(id);
        request.add_defaults(page::values(&stored.record));
    }

    let command = request.command().to_owned();
    page::rearrange(&mut request.form, &command);
    let base = catalog
        .record_as_seen(id, request.seen().unwrap_or(i64::MAX))
        .await?;
    // What an editor has typed is shown again, even if the record has been removed meanwhile.
    let Some(stored) = found.stored.or(base.clone().map(StoredRecord::imported)) else {
        return gone(request, id).await;
    };
    let base = base.unwrap_or_else(|| stored.record.clone());
    super::organisations::recognise(&mut request, &base).await?;
    let (typed, faults) = record_form::read(&request.form, &base);
    let versions = Versions {
        stored,
        base,
        typed,
    };
    match act_on_typed(&mut request, &versions, faults).await? {
        Some(answer) => Ok(answer),
        None => show_form(request, versions).await,
    }
}

/// The URL of the next record with warnings, or of the queue if no other is left.
async fn next_in_queue(request: &AdminRequest, id: RecordId) -> HttpResult<String> {
    let catalog = &request.state.catalog;
    let (next, order) = if records::has_least_sure_first(&request.context) {
        let ids = catalog.least_sure().await?;
        let mut following = ids.iter().skip_while(|other| **other != id).chain(&ids);
        (
            following.find(|other| **other != id).copied(),
            records::LEAST_SURE_FIRST,
        )
    } else {
        (catalog.next_doubtful(id).await?, "")
    };
    Ok(next.map_or_else(|| Route::Queue.url(), |id| Route::Record.url_of(id)) + order)
}

async fn skip(request: &AdminRequest, id: RecordId) -> HttpResult<Option<Response>> {
    Ok(Some(
        Redirect::to(&next_in_queue(request, id).await?).into_response(),
    ))
}

/// Carries out a button that came without the record's fields. `None` means that the form is to be shown.
async fn act_on_stored(
    request: &mut AdminRequest,
    id_then: RecordId,
    id: RecordId,
) -> HttpResult<Option<Response>> {
    let (edit, confirmation, next) = match request.command() {
        "skip" => return skip(request, id).await,
        "accept" => (
            Ok(Edit::AcceptRecord(id_then)),
            Confirmation::Never,
            next_in_queue(request, id).await?,
        ),
        "delete" => (
            Ok(Edit::DeleteRecord(id_then)),
            Confirmation::Always,
            Route::Record.url_of(id),
        ),
        "merge" => {
            let kept = values::parsed(&request.form, "kept", "2/1107");
            let since = request
                .state
                .catalog
                .renumberings_since(request.seen().unwrap_or(i64::MAX))
                .await?;
            let next = Route::Record.url_of(kept.as_ref().map_or(id, |kept| since.address(*kept)));
            (
                kept.map(|kept| Edit::MergeRecords {
                    kept,
                    merged: id_then,
                }),
                Confirmation::Always,
                next,
            )
        }
        _ => return Ok(None),
    };
    request.carry_out(edit, confirmation, |_| next).await
}

/// Carries out a button of the record's own form. `None` means that the form is to be shown.
async fn act_on_typed(
    request: &mut AdminRequest,
    versions: &Versions,
    faults: Vec<Message>,
) -> HttpResult<Option<Response>> {
    let id = versions.stored.record.id();
    let save_with = |warnings| {
        Edit::SaveRecord(Record {
            warnings,
            ..versions.typed.clone()
        })
    };
    let edit = match request.command() {
        // The page's script asks for the record's line while the editor types.
        "line" => {
            return Ok(Some(
                Html(html(page::preview(&versions.preview()))).into_response(),
            ));
        }
        "skip" if versions.is_untouched() => return skip(request, id).await,
        "skip" => {
            request
                .form
                .faults
                .push(Message::new("error-skip-with-changes"));
            return Ok(None);
        }
        "accept" if versions.is_untouched() => Edit::AcceptRecord(versions.base.id()),
        "accept" if faults.is_empty() => save_with(Vec::new()),
        "save" if faults.is_empty() => {
            save_with(remaining_warnings(request, &versions.typed).await?)
        }
        "restore" if faults.is_empty() => {
            let edit = Edit::Restore {
                subject: EntityKind::Record,
                key: id.to_string(),
                action: last_revision(request, id).await?.0.id,
            };
            let restored = request
                .state
                .catalog
                .edit(Request {
                    editor: &request.account(),
                    edit,
                    seen: None,
                })
                .await;
            request.note(restored)?;
            save_with(remaining_warnings(request, &versions.typed).await?)
        }
        "save" | "accept" | "restore" | "preview" => {
            request.form.faults = faults;
            return Ok(None);
        }
        _ => return Ok(None),
    };
    let next = if versions.stored.record.warnings.is_empty() {
        Route::Record.url_of(id)
    } else {
        next_in_queue(request, id).await?
    };
    request
        .carry_out(Ok(edit), Confirmation::Never, |_| next)
        .await
}

/// The record's warnings that still apply after the editor's changes.
async fn remaining_warnings(request: &AdminRequest, record: &Record) -> HttpResult<Vec<Warning>> {
    let collection = match record.collection {
        Some(id) => request
            .state
            .catalog
            .record(id)
            .await?
            .and_then(|found| found.stored),
        None => None,
    };
    let has_collection = collection.is_some_and(|collection| collection.is_live());
    Ok(record.true_warnings(&request.context.authorities, has_collection))
}

async fn show_form(mut request: AdminRequest, versions: Versions) -> HttpResult {
    let report = super::reports::named(&request).await?;
    let is_new = parameter(&request.context, "new").is_some();
    let (stored, shown) = match request
        .rebased
        .take()
        .map(|it| (serde_json::from_value(it.stored), it.edit))
    {
        Some((Ok(stored), Edit::SaveRecord(merged))) => (
            Some(stored),
            Record {
                verbatim: false,
                ..merged
            },
        ),
        _ => (None, versions.preview()),
    };
    request
        .show(move |context, form, index| {
            let is_overtaken = stored.is_some();
            let stored = stored.as_ref().unwrap_or(&versions.stored.record);
            let editing = Editing {
                stored,
                shown: &shown,
                overtaken: is_overtaken.then_some(&versions.typed),
            };
            let similar = if is_new {
                similar_records(index, stored)?
            } else {
                Vec::new()
            };
            Ok(page::edit(context, form, &editing)
                .prepend(page::like_records(context, &similar))
                .prepend(reports::above_a_form(context, report.as_ref())))
        })
        .await
}

async fn last_revision(request: &AdminRequest, id: RecordId) -> HttpResult<(Action, Revision)> {
    let history = request
        .state
        .catalog
        .history_of(EntityKind::Record, &id.to_string())
        .await?;
    history.into_iter().next().ok_or_else(|| no_such_record(id))
}

/// Shows a deleted or merged record, with the button that brings it back.
async fn gone(request: AdminRequest, id: RecordId) -> HttpResult {
    let (action, revision) = last_revision(&request, id).await?;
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
    // A work that a reader has reported missing goes into the latest draft volume.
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
    if !has_record_fields(&request.form) && !request.is_post || command == "read" {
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
    super::organisations::recognise(&mut request, &base).await?;
    let (mut record, mut faults) = record_form::read(&request.form, &base);
    record.verbatim = false;
    if command == "line" {
        let context = request.context;
        let draw = move |index: &Index| {
            Ok(Html(html((
                page::preview(&record),
                page::like_records(&context, &similar_records(index, &record)?),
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
        let has_similar_records = !request
            .state
            .compute(move |index| similar_records(index, &typed))
            .await?
            .is_empty();
        if request.form.faults.is_empty()
            && let Some(answer) = request
                .carry_out(
                    Ok(Edit::AddRecord(record.clone())),
                    Confirmation::Never,
                    |done| {
                        done.added
                            .map(|id| Route::Record.url_of(id))
                            .unwrap_or_default()
                            + if has_similar_records { "?new=yes" } else { "" }
                    },
                )
                .await?
        {
            let answered = report
                .filter(|_| answer.status().is_redirection())
                .map(|report| report.id);
            request
                .state
                .catalog
                .set_reports_done(&Vec::from_iter(answered), true)
                .await?;
            return Ok(answer);
        }
    }
    request
        .show(move |context, form, index| {
            Ok(page::new(context, form, &record)
                .prepend(page::like_records(
                    context,
                    &similar_records(index, &record)?,
                ))
                .prepend(reports::above_a_form(context, report.as_ref())))
        })
        .await
}
