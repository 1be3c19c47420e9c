//! The routes that upload a file, preview it and import it. The file waits in the database. Each
//! view of the preview reads it again, with the options in the URL.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::time::Duration;

use axum::Extension;
use axum::extract::Path;
use axum::http::{HeaderValue, StatusCode};
use axum::response::{IntoResponse, Redirect};
use bmj_app::admin::Form;
use bmj_app::admin::upload::{self as page, Preview};
use bmj_app::admin_routes::Route;
use bmj_app::{Language, links};
use bmj_catalog::{Choices, Import};
use bmj_ingest::{Guidance, Upload};
use bmj_model::{ImportPlan, Message, Outcome, Periodical, Record, RecordField, UploadProgress};
use bmj_search::Index;
use tokio::sync::{Semaphore, SemaphorePermit, watch};

use super::request::{AdminRequest, Refusal};
use super::values;
use crate::web::HttpError;
use crate::web::error::HttpResult;
use crate::web::routes::page_number;

/// Only one file is read, compared or drawn at a time, because a large one takes much memory and a whole
/// core.
static ONE_AT_A_TIME: Semaphore = Semaphore::const_new(1);

pub async fn choose(Extension(mut request): Extension<AdminRequest>) -> HttpResult {
    if request.is_post {
        let volume = request.note(values::optional(&request.form, "volume", values::number))?;
        let pasted =
            Some(request.form.get("pasted").to_owned()).filter(|text| !text.trim().is_empty());
        let is_pasted = request.command() == "paste";
        let file = request
            .file
            .take()
            .filter(|(name, _)| !name.is_empty() && !is_pasted)
            .or(pasted.map(|text| (request.context.text("upload-pasted-name"), text.into())))
            .ok_or(Message::new("error-file-empty"));
        if let Some((volume, (name, content))) = volume.zip(request.note(file)?) {
            let id = request.state.catalog.keep_upload(&name, &content).await?;
            let url = links::with_query(
                &Route::Upload.url_of(id),
                volume.map(|volume| ("volume", volume.to_string())),
            );
            return Ok(Redirect::to(&url).into_response());
        }
    }
    request.add_defaults(Form::decoded(request.context.query.as_bytes()));
    request
        .show(|context, form, _| Ok(page::choose(context, form)))
        .await
}

/// Reads the file. The permit must be kept for as long as what was read is in memory.
async fn read(request: &AdminRequest, id: i64) -> HttpResult<(Upload, SemaphorePermit<'static>)> {
    let permit = ONE_AT_A_TIME.acquire().await.map_err(HttpError::internal)?;
    let content = request.state.catalog.upload_content(id).await?;
    let encoding = Some(request.form.text("encoding")).filter(|name| !name.is_empty());
    let options = bmj_ingest::Options {
        encoding,
        legacy_font: bmj_text::LegacyFont::chosen(request.form.get("legacy_font")),
    };
    let mut guidance = Guidance {
        author: request.form.text("author"),

        columns: page::chosen_columns(&request.form),
        ..Guidance::default()
    };
    let chosen = page::chosen_kinds(&request.form);
    let (catalog, runtime) = (
        request.state.catalog.clone(),
        tokio::runtime::Handle::current(),
    );
    let read = move || {
        let read =
            |guidance: &Guidance| bmj_ingest::read_upload(&content, &options, guidance, &chosen);
        let first = read(&guidance);
        if !first
            .file
            .as_ref()
            .is_ok_and(bmj_ingest::gains_from_knowledge)
        {
            return Ok((first, permit));
        }
        drop(first);
        guidance.known = runtime.block_on(catalog.known())?;
        Ok((read(&guidance), permit))
    };
    tokio::task::spawn_blocking(read)
        .await
        .map_err(HttpError::internal)?
}

/// The decisions that the editor has made in the preview's form.
fn choices(request: &AdminRequest) -> Import {
    let (form, for_all) = (&request.form, request.form.get("conflicts"));
    let ticked = form.all("overwrite").filter(|_| for_all != "ours");
    let answer = |value: &str| {
        let (entry, id) = value.split_once(':')?;
        entry.parse().ok().zip(id.parse().ok())
    };
    Import {
        overwrite: ticked.filter_map(|id| id.parse().ok()).collect(),
        overwrite_all: for_all == "file",
        same_works: form.all("same").filter_map(answer).collect(),
        seen: request.seen().unwrap_or(0),
        ..Import::default()
    }
}

/// The conflicts that the editor has decided for the file, field by field.
fn field_choices(form: &Form) -> Choices {
    let field = |value: &str| {
        let (id, key) = value.split_once(':')?;
        id.parse().ok().zip(RecordField::from_key(key))
    };
    let mut choices = Choices::default();
    choices.from_file.extend(
        form.all("take")
            .filter(|_| form.get("conflicts") != "ours")
            .filter_map(field),
    );
    choices
}

/// Previews or stores a new parse of the volume's original lines, as if they were an uploaded file.
pub async fn reparse(
    Extension(mut request): Extension<AdminRequest>,
    Path(volume): Path<u32>,
) -> HttpResult {
    if !request.context.authorities.volumes.contains_key(&volume) {
        return Err(HttpError::no_such_page());
    }
    request.add_defaults(Form::decoded(request.context.query.as_bytes()));
    let (catalog, permit) = (
        &request.state.catalog,
        ONE_AT_A_TIME.acquire().await.map_err(HttpError::internal)?,
    );
    if request.is_post {
        let (_, action) = catalog
            .reparse_with(
                &request.account().name,
                volume,
                choices(&request),
                field_choices(&request.form),
            )
            .await?;
        drop(permit);
        return Ok(request.done(&Route::Volume.url_of(volume), action).await);
    }
    let plan = catalog.plan_reparse(volume).await?;
    drop(permit);
    request
        .show(move |context, form, _| {
            Ok(page::reparse(context, form, &plan, page_number(context)?))
        })
        .await
}

pub async fn upload(
    Extension(mut request): Extension<AdminRequest>,
    Path(id): Path<i64>,
) -> HttpResult {
    let gone = HttpError::new(StatusCode::NOT_FOUND, Message::new("error-no-such-upload"));
    let (name, progress) = request.state.catalog.upload(id).await?.ok_or(gone)?;
    if progress != UploadProgress::Waiting {
        return show_progress(request, name, progress).await;
    }
    request.add_defaults(Form::decoded(request.context.query.as_bytes()));
    let volume = request.note(values::optional(&request.form, "volume", values::number))?;
    let (Upload { file, outline, .. }, permit) = read(&request, id).await?;
    if let Err(cause) = &file {
        tracing::warn!(
            upload = id,
            cause = Language::English.tell(cause),
            "an upload cannot be read"
        );
    }
    let Some((volume, file)) = volume.zip(request.note(file)?) else {
        if !request.is_post && !page::chosen_kinds(&request.form).is_empty() {
            request.refusal = Some(Refusal::NothingChosen);
        }
        return request
            .show(move |context, form, _| {
                let page = page_number(context)?;
                Ok(page::unreadable_page(context, form, &name, &outline, page))
            })
            .await;
    };
    if request.is_post {
        drop((outline, permit));
        let import = Import {
            file,
            name,
            volume,
            ..choices(&request)
        };
        if request.state.catalog.start_upload(id).await? {
            // The short wait lets a small import finish, so that the next page shows its result and
            // no progress bar.
            tokio::time::timeout(
                Duration::from_secs(1),
                tokio::spawn(store(request, id, import)),
            )
            .await
            .ok();
        }
        return Ok(Redirect::to(&Route::Upload.url_of(id)).into_response());
    }
    let plan = request.state.catalog.plan_upload(file, volume).await?;
    request
        .show(move |context, form, index| {
            let _permit = permit;
            let (new_persons, new_periodicals) = new_persons_and_periodicals(&plan, index);
            let preview = Preview {
                name: &name,
                plan: &plan,
                new_persons: &new_persons,
                new_periodicals: &new_periodicals,
                duplicates: &duplicates(&plan, index)?,
                page: page_number(context)?,
            };
            Ok(page::preview_page(context, form, &preview, &outline))
        })
        .await
}

/// The persons and periodicals that the import would add to the catalogue.
fn new_persons_and_periodicals(plan: &ImportPlan, index: &Index) -> (Vec<String>, Vec<Periodical>) {
    let records = || {
        plan.entries()
            .filter(|(_, outcome)| **outcome != Outcome::Unchanged)
            .map(|(entry, _)| &entry.record)
    };
    let (directory, authorities) = (index.directory(), &index.authorities);
    let mut known: HashSet<&str> = directory
        .persons
        .iter()
        .map(|person| person.name.as_str())
        .collect();
    let names = records().flat_map(|record| {
        record
            .credits()
            .map(|(_, name)| authorities.preferred_form(record.full_name(name)))
    });
    let mut persons: Vec<String> = names
        .filter(|name| known.insert(name))
        .map(str::to_owned)
        .collect();
    persons.sort_by_cached_key(|name| bmj_text::sort_key(name));

    let listed = plan
        .file
        .periodicals
        .iter()
        .map(|periodical| &periodical.abbreviation)
        .chain(authorities.periodicals.keys());
    let known: HashSet<&str> = listed
        .chain(
            directory
                .periodicals
                .iter()
                .map(|periodical| &periodical.value),
        )
        .map(String::as_str)
        .collect();
    let unlisted: BTreeSet<&str> = records()
        .flat_map(Record::periodicals)
        .filter(|name| !known.contains(name))
        .collect();
    let unlisted = unlisted.into_iter().map(|name| Periodical {
        abbreviation: name.to_owned(),
        ..Periodical::default()
    });
    (
        persons,
        plan.new_periodicals
            .iter()
            .cloned()
            .chain(unlisted)
            .collect(),
    )
}

fn duplicates(plan: &ImportPlan, index: &Index) -> HttpResult<Vec<[Record; 2]>> {
    let new: Vec<&Record> = plan
        .entries()
        .filter(|(_, outcome)| **outcome == Outcome::New)
        .map(|(entry, _)| &entry.record)
        .collect();
    let mut by_id: HashMap<_, _> = new.iter().map(|record| (record.id(), *record)).collect();
    let mut pairs = Vec::new();
    for alike in index.alike_records(Some(&new))? {
        if let Some(incoming) = by_id.remove(&alike.pair[1]) {
            pairs.extend(
                index
                    .record(alike.pair[0])?
                    .map(|stored| [stored, incoming.clone()]),
            );
        }
    }
    Ok(pairs)
}

/// Runs the import in the background. Progress is written to the database, so that any server can
/// show it.
async fn store(request: AdminRequest, id: i64, import: Import) {
    let catalog = &request.state.catalog;
    let (sender, latest) = watch::channel((0, import.file.entries.len()));
    let work = async {
        let progress = |done, total| sender.send_modify(|latest| *latest = (done, total));
        let seen = import.seen;
        let (plan, action) = catalog
            .import_upload(
                &request.account().name,
                import,
                field_choices(&request.form),
                &progress,
            )
            .await?;
        request.wait_for_index(action).await;
        let late = catalog.late_conflicts(&plan, seen, action).await?;
        if !late.is_empty() {
            let message = Message::new("upload-late-conflicts").with("ids", late.join(", "));
            return Ok(UploadProgress::Failed(message));
        }
        Ok::<_, bmj_catalog::Error>(UploadProgress::Stored {
            volume: plan.volume,
            action,
        })
    };
    let report = async {
        loop {
            let (done, total) = *latest.borrow();
            catalog
                .report_upload(id, &UploadProgress::Storing { done, total })
                .await
                .ok();
            tokio::time::sleep(Duration::from_millis(500)).await;
        }
    };
    let outcome = tokio::select! {
        outcome = work => outcome.unwrap_or_else(|error| {
            tracing::error!(upload = id, cause = %error, "an upload was not stored");
            UploadProgress::Failed(error.message())
        }),
        never = report => never,
    };
    if let Err(error) = catalog.report_upload(id, &outcome).await {
        tracing::warn!(%error, "the end of an upload could not be noted");
    }
}

async fn show_progress(
    request: AdminRequest,
    name: String,
    progress: UploadProgress,
) -> HttpResult {
    let is_running = matches!(progress, UploadProgress::Storing { .. });
    let (_, queued) = request.state.catalog.doubtful(0, 0).await?;
    let mut response = request
        .show(move |context, _, _| Ok(page::progress(context, &name, &progress, queued)))
        .await?;
    if is_running {
        response
            .headers_mut()
            .insert("refresh", HeaderValue::from_static("1"));
    }
    Ok(response)
}
