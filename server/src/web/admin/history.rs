//! The routes that show the history, undo an action and restore a version.

use axum::Extension;
use axum::extract::Path;
use bmj_app::admin::Form;
use bmj_app::admin::history::{self, ON_A_PAGE};
use bmj_app::admin_routes::Route;
use bmj_catalog::Error;
use bmj_model::{Edit, EntityKind, HistoryFilter, RecordId};

use super::request::{AdminRequest, Confirmation};
use super::values;
use crate::web::HttpError;
use crate::web::error::HttpResult;
use crate::web::routes::{page_number, parameter, typed};

pub async fn recent(Extension(request): Extension<AdminRequest>) -> HttpResult {
    let page = page_number(&request.context)?;
    let editor =
        Some(Form::decoded(request.context.query.as_bytes())).filter(|form| form.has("editor"));
    let filter = HistoryFilter {
        actor: editor.map(|form| {
            if form.get("editor") == history::COMMAND_LINE {
                String::new()
            } else {
                form.text("editor")
            }
        }),
        volume: typed(&request.context, "volume", RecordId::parse_number)?,
        day: typed(&request.context, "day", |day| {
            Some(bmj_ingest::When::parse(day).date).filter(|day| !day.is_empty())
        })?,
    };
    let catalog = &request.state.catalog;
    let (ids, actors) = (
        catalog.actions_where(&filter).await?,
        catalog.actors().await?,
    );
    let actions = catalog
        .actions_numbered(ids.chunks(ON_A_PAGE).nth(page - 1).unwrap_or_default())
        .await?;
    let actions = request.visible(actions).await?;
    request
        .show(move |context, _, _| {
            Ok(history::filtered(
                context,
                &actions,
                page,
                ids.len(),
                &actors,
            ))
        })
        .await
}

pub async fn action(
    Extension(mut request): Extension<AdminRequest>,
    Path(id): Path<i64>,
) -> HttpResult {
    let action = request
        .state
        .catalog
        .action(id)
        .await?
        .ok_or_else(HttpError::no_such_page)?;
    let action = request
        .visible(vec![action])
        .await?
        .pop()
        .ok_or(Error::AdministratorsOnly)?;
    if request.is_post
        && let Some(answer) = request
            .carry_out(Ok(Edit::Undo(id)), Confirmation::Always, |_| {
                Route::History.url()
            })
            .await?
    {
        return Ok(answer);
    }
    let page = page_number(&request.context)?;
    let revisions = request
        .state
        .catalog
        .revisions(id, (page - 1).saturating_mul(ON_A_PAGE), ON_A_PAGE)
        .await?;
    request
        .show(move |context, form, _| Ok(history::action(context, form, &action, &revisions, page)))
        .await
}

pub async fn versions(Extension(mut request): Extension<AdminRequest>) -> HttpResult {
    let (subject, key) = typed(&request.context, "subject", EntityKind::from_word)?
        .zip(parameter(&request.context, "key"))
        .ok_or_else(HttpError::no_such_page)?;
    if subject == EntityKind::Account && !request.account().is_admin {
        return Err(Error::AdministratorsOnly.into());
    } else if request.is_post {
        let edit = values::parsed(&request.form, "version", "12").map(|action| Edit::Restore {
            subject,
            key: key.clone(),
            action,
        });
        let confirmation = if subject == EntityKind::Record {
            Confirmation::Never
        } else {
            Confirmation::IfItReachesRecords
        };
        if let Some(answer) = request
            .carry_out(edit, confirmation, |_| history::url_of(subject, &key))
            .await?
        {
            return Ok(answer);
        }
    }
    let versions = request.state.catalog.history_of(subject, &key).await?;
    request
        .show(move |context, form, _| {
            Ok(history::versions(context, form, subject, &key, &versions))
        })
        .await
}
