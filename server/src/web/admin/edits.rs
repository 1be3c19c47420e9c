//! The steps of an edit that all handlers share: asking the editor, making it, and merging it with
//! another editor's later change.

use axum::http::StatusCode;
use axum::response::{Html, IntoResponse, Response};
use bmj_app::admin::confirm::{self, Proposal};
use bmj_app::admin::{Form, conflicts, record};
use bmj_app::admin_routes::{Route, edit_url};
use bmj_app::links;
use bmj_catalog::{Consent, Error, Preview, Request};
use bmj_model::{Done, Edit, Message};

use super::request::{AdminRequest, Confirmation, Refusal};
use crate::web::HttpError;
use crate::web::error::HttpResult;

/// The path of the page that has the form of the thing which the edit saves.
fn form_path(edit: &Edit) -> Option<String> {
    Some(match edit {
        Edit::SaveRecord(record) => Route::Record.url_of(record.id()),
        Edit::SaveClass(id, _) => Route::Class.url_of(id),
        Edit::SavePeriodical(name, _) => edit_url(&links::periodical(name)),
        Edit::SavePerson(name, _) => edit_url(&links::person(name)),
        _ => return None,
    })
}

impl AdminRequest {
    fn consent(&self) -> Consent {
        let position = |name| {
            self.form
                .get(name)
                .parse()
                .ok()
                .or(self.seen())
                .unwrap_or(i64::MAX)
        };
        match self.form.get("confirmed") {
            "" => Consent::NotAsked,
            confirm::EXCEPT_LATER_EDITS => {
                Consent::ExceptLaterEdits(position(confirm::FIRST_PREVIEWED))
            }
            _ => Consent::Confirmed(position(confirm::PREVIEWED)),
        }
    }

    fn with_picks(&self, edit: Edit) -> Result<Edit, Message> {
        let Some(mut value) = edit.saved_value() else {
            return Ok(edit);
        };
        conflicts::apply_picks(&self.form, &mut value);
        edit.saving(value)
            .map_err(|cause| Message::new("error-bad-request").with("cause", cause))
    }

    /// Makes the edit and redirects to `next`, or first answers with the page that asks for
    /// confirmation. `None` means that the edit was refused, and the form has the error.
    pub async fn carry_out(
        &mut self,
        edit: Result<Edit, Message>,
        confirmation: Confirmation,
        next: impl FnOnce(&Done) -> String,
    ) -> HttpResult<Option<Response>> {
        let edit = edit.and_then(|edit| self.with_picks(edit));
        let Some(edit) = self.note(edit)? else {
            return Ok(None);
        };
        let (editor, seen, catalog) = (self.account(), self.seen(), self.state.catalog.clone());
        let (consent, request) = (self.consent(), || Request {
            editor: &editor,
            edit: edit.clone(),
            seen,
        });
        let outcome = async {
            if consent == Consent::NotAsked && confirmation != Confirmation::Never {
                let preview = catalog.preview(request(), consent).await?;
                if confirmation == Confirmation::Always || preview.done.records > 0 {
                    return Ok(Err(preview));
                }
            }
            Ok(match catalog.edit_with(request(), consent).await? {
                Some(done) => Ok(done),
                None => Err(catalog.preview(request(), consent).await?),
            })
        };
        let outcome: Result<_, Error> = outcome.await;
        if matches!(outcome, Err(Error::Overtaken)) && self.merge_into_form(request()).await? {
            return Ok(None);
        }
        Ok(match self.note(outcome)? {
            Some(Ok(done)) => Some(self.done(&next(&done), done.action).await),
            Some(Err(preview)) => Some(self.confirmation_page(&preview).await?),
            None => None,
        })
    }

    /// Fills the form with both editors' changes, and with a choice at each conflict. Returns false if
    /// the edit has no form to merge into.
    async fn merge_into_form(&mut self, request: Request<'_>) -> HttpResult<bool> {
        let rebased = self.state.catalog.rebase(request).await;
        let Some(rebased) = self.note(rebased)?.flatten() else {
            return Ok(false);
        };
        let merged = rebased.edit.saved_value().unwrap_or_default();
        let merged = conflicts::with_all_rows(merged, &rebased.conflicts);
        self.form = match rebased
            .edit
            .clone()
            .saving(merged.clone())
            .map_err(HttpError::internal)?
        {
            Edit::SaveRecord(merged) => record::values(&merged),
            _ => Form::of_json(&merged),
        };
        conflicts::offer(&mut self.form, &merged, &rebased.conflicts);
        self.form.set("seen", rebased.position);
        self.context.path = form_path(&rebased.edit).unwrap_or(self.context.path.clone());
        self.refuse(
            Refusal::Overtaken,
            Message::new("error-merged-with-later").with("count", rebased.conflicts.len()),
        );
        self.rebased = Some(rebased);
        Ok(true)
    }

    async fn confirmation_page(&self, preview: &Preview) -> HttpResult<Response> {
        let (catalog, context) = (&self.state.catalog, &self.context);
        let undone = match preview.edit {
            Edit::Undo(action) => catalog.action(action).await?.map(|action| action.summary),
            _ => None,
        };
        let mut records = Vec::new();
        for id in confirm::records_of(&preview.edit) {
            records.extend(
                catalog
                    .record(id)
                    .await?
                    .and_then(|found| Some(found.stored?.record)),
            );
        }
        let proposal = Proposal {
            wording: confirm::wording(context, &preview.edit, undone.as_ref()),
            records: &records,
            dry_run: &preview.done,
        };
        let page = confirm::ask(
            context,
            &self.form,
            &proposal,
            preview.position,
            &preview.cautions,
            &preview.later_edits,
        );
        let status = if self.consent() == Consent::NotAsked {
            StatusCode::OK
        } else {
            StatusCode::CONFLICT
        };
        Ok((status, Html(page.render(context))).into_response())
    }
}
