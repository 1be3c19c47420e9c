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
use tokio::runtime::{Builder, Runtime};
use tokio::sync::Semaphore;

use super::error::{HttpError, HttpResult};
use crate::follower::{Follower, Latest};

/// How long a request waits for the index while the server starts.
const STARTUP_TIMEOUT: Duration = Duration::from_secs(5);

/// How long a request waits for a thread to search and draw with.
const QUEUE_TIMEOUT: Duration = Duration::from_secs(10);

#[derive(Clone)]
pub struct AppState {
    pub catalog: Catalog,
    pub trusted_proxies: Arc<[IpAddr]>,
    /// The public's index, and the editors', which has the drafts too.
    latest: [Latest; 2],
    /// Set for a request of an editor whose login is checked.
    sees_drafts: bool,
    /// Bounds the searching and drawing, so that a crowd costs time but not memory.
    permits: Arc<Semaphore>,
    /// A thread for each permit. The shared pool would grow to many more, each with a heap of its
    /// own.
    threads: &'static Runtime,
}

impl AppState {
    pub fn new(
        catalog: Catalog,
        follower: &Follower,
        trusted_proxies: Vec<IpAddr>,
    ) -> std::io::Result<AppState> {
        let cores = std::thread::available_parallelism().map_or(2, usize::from);
        // Never dropped: that would block, and may not happen on a thread that answers connections.
        let threads = Box::leak(Box::new(
            Builder::new_current_thread()
                .max_blocking_threads(2 * cores)
                .build()?,
        ));
        Ok(AppState {
            catalog,
            trusted_proxies: trusted_proxies.into(),
            latest: [follower.latest(), follower.latest_for_editors()],
            sees_drafts: false,
            permits: Arc::new(Semaphore::new(2 * cores)),
            threads,
        })
    }

    /// The only way to the drafts, in the index and at records' addresses. An editor's new volume is one.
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

    /// What is stored at an address, as far as this request may know.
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

    /// Returns whether the index came far enough in time.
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

    /// Runs work with the index off the threads that answer connections.
    pub async fn compute<T: Send + 'static>(
        &self,
        work: impl FnOnce(&Index) -> HttpResult<T> + Send + 'static,
    ) -> HttpResult<T> {
        let index = self.index().await?;
        self.work(move || work(&index)).await
    }

    /// The same for work that needs no index.
    pub async fn work<T: Send + 'static>(
        &self,
        work: impl FnOnce() -> HttpResult<T> + Send + 'static,
    ) -> HttpResult<T> {
        let permit = tokio::time::timeout(QUEUE_TIMEOUT, self.permits.clone().acquire_owned())
            .await
            .map_err(|_| HttpError::busy())?;
        let outcome = self.threads.spawn_blocking(move || (work(), permit).0);
        outcome.await.map_err(HttpError::internal)?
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
