//! A request that the guard has let in, and the way of an edit from its form to the next page.

use std::time::Duration;

use axum::http::StatusCode;
use axum::http::request::Parts;
use axum::response::{Html, IntoResponse, Redirect, Response};
use bmj_app::admin::confirm::{self, Proposal};
use bmj_app::admin::{Form, history};
use bmj_app::admin_routes::AccountRole;
use bmj_app::{Editor, Page, PageContext};
use bmj_catalog::{Error, Request};
use bmj_model::{Account, Action, Done, Edit, Message};
use bmj_search::Index;

use super::{csrf, form_body};
use crate::web::error::HttpResult;
use crate::web::routes::parameter;
use crate::web::{AppState, client};

/// How long a save waits for the index, so that it shows in search on the next page.
const INDEXING_TIMEOUT: Duration = Duration::from_secs(20);

#[derive(Clone)]
pub struct AdminRequest {
    pub state: AppState,
    pub context: PageContext,
    /// What was sent.
    pub form: Form,
    /// Its name and content.
    pub file: Option<form_body::File>,
    /// Whether the form is to be carried out.
    pub is_post: bool,
    /// Whether it came over HTTPS.
    pub is_secure: bool,
    pub login: String,
    pub client_ip: String,
    /// The first refusal that has a status of its own.
    pub refusal: Option<Refusal>,
}

/// Why a form comes back, where that is more than a wrong value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Refusal {
    /// Someone else has changed it meanwhile.
    Overtaken,
    TooManySignIns,
    DiskFull,
    /// The form came without a login or with a stale token, and is shown again for the editor to send.
    Unsent,
}

/// Whether the editor is asked before an edit is made.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Confirmation {
    Never,
    IfItReachesRecords,
    Always,
}

impl AdminRequest {
    /// Finds out who is signed in, and prepares the context of their page. The form is not read yet. The
    /// token of the page's forms is made from `guest_secret` if there is one, and else from the login.
    pub async fn new(
        mut state: AppState,
        mut context: PageContext,
        parts: &Parts,
        guest_secret: Option<&str>,
    ) -> HttpResult<AdminRequest> {
        let login = client::cookie(&parts.headers, client::LOGIN_COOKIE).unwrap_or_default();
        let account = match login {
            "" => None,
            login => state.catalog.signed_in(login).await?,
        };
        // The position is read before anything that a form shows, so that any later change counts as unseen.
        let mut snapshot = state.catalog.snapshot().await?;
        context.is_signed_in = account.is_some();
        if context.is_signed_in {
            context.authorities = state.catalog.authorities_at(&mut snapshot).await?;
            state = state.for_an_editor();
        }
        context.editor = Some(Editor {
            account: account.unwrap_or_default(),
            csrf: csrf::token(guest_secret.unwrap_or(login)),
            position: snapshot.position.action,
        });
        let client_ip = parts.extensions.get::<client::ClientIp>();
        Ok(AdminRequest {
            state,
            context,
            form: Form::default(),
            file: None,
            is_post: false,
            is_secure: client::is_secure(&parts.headers),
            login: login.to_owned(),
            client_ip: client_ip.cloned().unwrap_or_default().0,
            refusal: None,
        })
    }

    pub fn role(&self) -> AccountRole {
        let editor = self
            .context
            .editor
            .as_ref()
            .filter(|_| self.context.is_signed_in);
        editor.map_or(AccountRole::Guest, |editor| {
            AccountRole::of(&editor.account)
        })
    }

    pub fn csrf_token(&self) -> &str {
        self.context
            .editor
            .as_ref()
            .map_or("", |editor| &editor.csrf)
    }

    pub fn account(&self) -> Account {
        self.context
            .editor
            .as_ref()
            .map(|editor| editor.account.clone())
            .unwrap_or_default()
    }

    pub fn position(&self) -> i64 {
        self.context
            .editor
            .as_ref()
            .map_or(0, |editor| editor.position)
    }

    /// The button that was pressed.
    pub fn command(&self) -> &str {
        self.form.get("do")
    }

    pub fn seen(&self) -> Option<i64> {
        self.form.get("seen").parse().ok()
    }

    pub fn add_defaults(&mut self, defaults: Form) {
        self.form = std::mem::take(&mut self.form).or(defaults);
    }

    pub async fn wait_for_index(&self, action: Option<i64>) {
        self.state
            .wait_for_index(|position| Some(position.action) >= action, INDEXING_TIMEOUT)
            .await;
    }

    /// Goes on to a page that says what was done.
    pub async fn done(&self, url: &str, action: Option<i64>) -> Response {
        self.wait_for_index(action).await;
        Redirect::to(&format!(
            "{url}{}done={}",
            if url.contains('?') { '&' } else { '?' },
            action.unwrap_or(0)
        ))
        .into_response()
    }

    pub fn refuse(&mut self, refusal: Refusal, message: Message) {
        self.refusal.get_or_insert(refusal);
        self.form.faults.push(message);
    }

    /// Puts a refusal on the form.
    pub fn note<T>(&mut self, outcome: Result<T, impl Into<Error>>) -> HttpResult<Option<T>> {
        match outcome.map_err(Into::into) {
            Ok(value) => return Ok(Some(value)),
            Err(Error::Overtaken) => {
                self.form.set("seen", self.position());
                self.refuse(Refusal::Overtaken, Error::Overtaken.message());
            }
            Err(Error::Refused(message)) => self.form.faults.push(message),
            Err(error) if error.is_disk_full() => self.refuse(Refusal::DiskFull, error.message()),
            Err(error) => return Err(error.into()),
        }
        Ok(None)
    }

    /// Answers with the question or with the way to `next`. Without an answer, the form has its
    /// fault.
    pub async fn carry_out(
        &mut self,
        edit: Result<Edit, Message>,
        confirmation: Confirmation,
        next: impl FnOnce(&Done) -> String,
    ) -> HttpResult<Option<Response>> {
        let Some(edit) = self.note(edit)? else {
            return Ok(None);
        };
        let (editor, seen, catalog) = (self.account(), self.seen(), self.state.catalog.clone());
        if confirmation != Confirmation::Never && !self.form.has("confirmed") {
            let Some(dry_run) = self.note(
                catalog
                    .dry_run(Request {
                        editor: &editor,
                        edit: edit.clone(),
                        seen,
                    })
                    .await,
            )?
            else {
                return Ok(None);
            };
            if confirmation == Confirmation::Always || dry_run.records > 0 {
                return self.ask(&edit, &dry_run).await.map(Some);
            }
        }
        let Some(done) = self.note(
            catalog
                .edit(Request {
                    editor: &editor,
                    edit,
                    seen,
                })
                .await,
        )?
        else {
            return Ok(None);
        };
        Ok(Some(self.done(&next(&done), done.action).await))
    }

    async fn ask(&self, edit: &Edit, dry_run: &Done) -> HttpResult<Response> {
        let (catalog, context) = (&self.state.catalog, &self.context);
        let undone = match edit {
            Edit::Undo(action) => catalog.action(*action).await?.map(|action| action.summary),
            _ => None,
        };
        let mut records = Vec::new();
        for id in confirm::records_of(edit) {
            records.extend(
                catalog
                    .record(id)
                    .await?
                    .and_then(|found| Some(found.stored?.record)),
            );
        }
        let proposal = Proposal {
            wording: confirm::wording(context, edit, undone.as_ref()),
            records: &records,
            dry_run,
        };
        Ok(Html(confirm::page(context, &self.form, &proposal).render(context)).into_response())
    }

    /// Those of the actions that this editor may see. Only administrators see changes to accounts.
    pub async fn visible(&self, mut actions: Vec<Action>) -> HttpResult<Vec<Action>> {
        if !self.account().is_admin {
            let ids = Vec::from_iter(actions.iter().map(|action| action.id));
            let hidden = self.state.catalog.changing_accounts(&ids).await?;
            actions.retain(|action| !hidden.contains(&action.id));
        }
        Ok(actions)
    }

    /// What the page's URL says was just done. Editors hear of their own new password too.
    async fn just_done(&self) -> HttpResult<Option<Option<Action>>> {
        let id = parameter(&self.context, "done").and_then(|id| id.parse().ok());
        let Some(id) = id.filter(|_| self.context.is_signed_in) else {
            return Ok(None);
        };
        Ok(match self.state.catalog.action(id).await? {
            Some(action) if action.actor != self.account().name => {
                self.visible(vec![action]).await?.pop().map(Some)
            }
            own => Some(own),
        })
    }

    pub async fn show(
        self,
        draw: impl FnOnce(&PageContext, &Form, &Index) -> HttpResult<Page> + Send + 'static,
    ) -> HttpResult {
        let done = self.just_done().await?;
        let AdminRequest {
            state,
            mut context,
            form,
            refusal,
            ..
        } = self;
        context.query = context
            .query
            .split('&')
            .filter(|pair| !pair.starts_with("done="))
            .collect::<Vec<_>>()
            .join("&");
        let status = match refusal {
            None if form.faults.is_empty() => StatusCode::OK,
            Some(Refusal::Unsent) => StatusCode::OK,
            None => StatusCode::UNPROCESSABLE_ENTITY,
            Some(Refusal::Overtaken) => StatusCode::CONFLICT,
            Some(Refusal::TooManySignIns) => StatusCode::TOO_MANY_REQUESTS,
            Some(Refusal::DiskFull) => StatusCode::INSUFFICIENT_STORAGE,
        };
        state
            .compute(move |index| {
                let page = draw(&context, &form, index)?;
                let page = if let Some(action) = done {
                    page.prepend(history::outcome(&context, action.as_ref()))
                } else {
                    page
                };
                Ok((status, Html(page.render(&context))).into_response())
            })
            .await
    }
}
