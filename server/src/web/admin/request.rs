//! A request that has passed the guard, with its form, and the showing of its page.

use std::time::Duration;

use axum::http::StatusCode;
use axum::http::request::Parts;
use axum::response::{Html, IntoResponse, Redirect, Response};
use bmj_app::admin::unsaved::SEEN_AT;
use bmj_app::admin::{Form, history};
use bmj_app::admin_routes::AccountRole;
use bmj_app::{Editor, Page, PageContext};
use bmj_catalog::{Error, Rebased};
use bmj_model::{Account, Action, Message};
use bmj_search::Index;

use super::{csrf, form_body};
use crate::web::error::HttpResult;
use crate::web::routes::parameter;
use crate::web::{AppState, client};

/// How long a save waits for the index, so that the next page's search shows the change.
const INDEXING_TIMEOUT: Duration = Duration::from_secs(20);

#[derive(Clone)]
pub struct AdminRequest {
    pub state: AppState,
    pub context: PageContext,
    /// The values that were sent, and the errors that were found in them.
    pub form: Form,
    /// The uploaded file, if the form has one.
    pub file: Option<form_body::File>,
    /// Whether the form was sent to be carried out. The guard has then checked its token.
    pub is_post: bool,
    /// Whether the request came over HTTPS.
    pub is_secure: bool,
    /// The token in the login cookie. It is empty if there is no such cookie.
    pub login: String,
    pub client_ip: String,
    /// The first reason for showing the form again that has its own HTTP status.
    pub refusal: Option<Refusal>,
    /// The merge with another editor's change, if the form has been filled with one.
    pub rebased: Option<Rebased>,
}

/// A reason for showing a form again, other than a wrong value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Refusal {
    /// Another editor has changed the same item since the form was opened.
    Overtaken,
    TooManySignIns,
    DiskFull,
    /// The form came without a login or with a stale token, and is shown again for the editor to send.
    Unsent,
    /// The editor's choices in a preview leave nothing to store. That is a step on the way, and no error.
    NothingChosen,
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
            rebased: None,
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

    /// The command of the button that was pressed.
    pub fn command(&self) -> &str {
        self.form.get("do")
    }

    /// The id of the last action at the time when the form was first drawn.
    pub fn seen(&self) -> Option<i64> {
        self.form.get("seen").parse().ok()
    }

    /// The time of the action that the form has seen. A restored catalogue can give that action's id to
    /// another.
    pub async fn time_of_seen(&self) -> HttpResult<String> {
        let action = self
            .state
            .catalog
            .action(self.seen().unwrap_or(self.position()))
            .await?;
        Ok(action.map(|action| action.at).unwrap_or_default())
    }

    pub fn add_defaults(&mut self, defaults: Form) {
        self.form = std::mem::take(&mut self.form).or(defaults);
    }

    pub async fn wait_for_index(&self, action: Option<i64>) {
        self.state
            .wait_for_index(|position| Some(position.action) >= action, INDEXING_TIMEOUT)
            .await;
    }

    /// Waits for the index, and redirects to `url` with the parameter that makes the page say what
    /// was done.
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

    /// Returns the value of a success. An error that the editor can act on is added to the form's
    /// errors and gives `None`. Any other error fails the request.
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

    /// Keeps the actions that this editor may see. Only administrators see changes to accounts.
    pub async fn visible(&self, mut actions: Vec<Action>) -> HttpResult<Vec<Action>> {
        if !self.account().is_admin {
            let ids = Vec::from_iter(actions.iter().map(|action| action.id));
            let hidden = self.state.catalog.changing_accounts(&ids).await?;
            actions.retain(|action| !hidden.contains(&action.id));
        }
        Ok(actions)
    }

    /// The action that the URL's parameter `done` names. `Some(None)` means that a save changed
    /// nothing. An editor's own action is shown even if it changed an account, as a new password
    /// does.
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

    /// Draws the page, with the notice of what was just done. The status tells whether the form was
    /// refused, and why.
    pub async fn show(
        mut self,
        draw: impl FnOnce(&PageContext, &Form, &Index) -> HttpResult<Page> + Send + 'static,
    ) -> HttpResult {
        let done = self.just_done().await?;
        if self.context.is_signed_in {
            let time = self.time_of_seen().await?;
            self.form.set(SEEN_AT, time);
        }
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
            Some(Refusal::Unsent | Refusal::NothingChosen) => StatusCode::OK,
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
