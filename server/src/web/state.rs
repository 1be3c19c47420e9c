//! What all requests share.

use std::net::IpAddr;
use std::sync::Arc;
use std::time::Duration;

use axum::http::StatusCode;
use axum::response::Html;
use bmj_app::{Page, PageContext};
use bmj_catalog::{Catalog, Found};
use bmj_model::{Message, Position, RecordId};
use bmj_search::Index;

use super::error::{HttpError, HttpResult};
use super::workers::Workers;
use crate::follower::{Follower, Latest};

/// How long a request waits for the index while the server starts.
const STARTUP_TIMEOUT: Duration = Duration::from_secs(5);

#[derive(Clone)]
pub struct AppState {
    pub catalog: Catalog,
    pub trusted_proxies: Arc<[IpAddr]>,
    /// The public index, and the editors' index, which includes the drafts.
    latest: [Latest; 2],
    /// Whether the request comes from an editor whose login is verified.
    sees_drafts: bool,
    workers: Workers,
}

impl AppState {
    pub fn new(
        catalog: Catalog,
        follower: &Follower,
        trusted_proxies: Vec<IpAddr>,
    ) -> std::io::Result<AppState> {
        let cores = std::thread::available_parallelism().map_or(2, usize::from);
        Ok(AppState {
            catalog,
            trusted_proxies: trusted_proxies.into(),
            latest: [follower.latest(), follower.latest_for_editors()],
            sees_drafts: false,
            workers: Workers::new(2 * cores)?,
        })
    }

    /// The state for an editor who is signed in. Only this state sees drafts, and a volume that is
    /// made through it is a draft.
    pub fn for_an_editor(self) -> AppState {
        AppState {
            sees_drafts: true,
            catalog: self.catalog.starting_drafts(),
            ..self
        }
    }

    fn latest(&self) -> &Latest {
        &self.latest[usize::from(self.sees_drafts)]
    }

    pub fn has_drafts(&self) -> bool {
        self.latest[1]
            .borrow()
            .as_ref()
            .is_some_and(|index| index.authorities.drafts().next().is_some())
    }

    /// What is stored at an address. A draft's records are found only for an editor.
    pub async fn stored_at(&self, id: RecordId) -> HttpResult<Option<Found>> {
        Ok(if self.sees_drafts {
            self.catalog.record(id).await?
        } else {
            self.catalog.published_record(id).await?
        })
    }

    pub fn index_now(&self) -> Option<Arc<Index>> {
        self.latest().borrow().clone()
    }

    pub async fn index(&self) -> HttpResult<Arc<Index>> {
        if self.latest().borrow().is_none() {
            self.wait_for_index(|_| true, STARTUP_TIMEOUT).await;
        }
        self.index_now().ok_or(HttpError::new(
            StatusCode::SERVICE_UNAVAILABLE,
            Message::new("error-starting"),
        ))
    }

    /// Waits until the index's position satisfies `is_far_enough`. Returns false after `timeout`.
    pub async fn wait_for_index(
        &self,
        is_far_enough: impl Fn(&Position) -> bool,
        timeout: Duration,
    ) -> bool {
        let mut latest = self.latest().clone();
        let reached = latest.wait_for(|index| {
            index
                .as_ref()
                .is_some_and(|index| is_far_enough(&index.position))
        });
        tokio::time::timeout(timeout, reached)
            .await
            .is_ok_and(|outcome| outcome.is_ok())
    }

    /// Runs `work` with the index on a blocking thread, so that other connections are not held up.
    pub async fn compute<T: Send + 'static>(
        &self,
        work: impl FnOnce(&Index) -> HttpResult<T> + Send + 'static,
    ) -> HttpResult<T> {
        let index = self.index().await?;
        self.work(move || work(&index)).await
    }

    /// Like [`AppState::compute`], for work that needs no index.
    pub async fn work<T: Send + 'static>(
        &self,
        work: impl FnOnce() -> HttpResult<T> + Send + 'static,
    ) -> HttpResult<T> {
        self.workers.run(self.sees_drafts, work).await
    }

    pub async fn page(
        &self,
        mut context: PageContext,
        draw: impl FnOnce(&PageContext, &Index) -> HttpResult<Page> + Send + 'static,
    ) -> HttpResult<Html<String>> {
        self.compute(move |index| {
            context.authorities = index.authorities.clone();
            Ok(Html(draw(&context, index)?.render(&context)))
        })
        .await
    }
}
