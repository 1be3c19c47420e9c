//! What all requests share.

use std::net::IpAddr;
use std::sync::Arc;
use std::time::Duration;

use axum::http::StatusCode;
use axum::response::Html;
use bmj_app::{Page, Visit};
use bmj_catalog::Catalog;
use bmj_model::{Message, Position};
use bmj_search::Index;
use tokio::runtime::{Builder, Runtime};
use tokio::sync::Semaphore;

use super::failure::{Answer, Failure};
use crate::follower::Latest;

/// How long a request waits for the index while the server starts.
const PATIENCE: Duration = Duration::from_secs(5);

#[derive(Clone)]
pub struct Site {
    pub catalog: Catalog,
    pub trusted_proxies: Arc<[IpAddr]>,
    latest: Latest,
    /// Searching and drawing take turns, so that a crowd costs time but not memory.
    turns: Arc<Semaphore>,
    /// A thread for each turn. The shared pool would grow to many more, each with a heap of its own.
    threads: &'static Runtime,
}

impl Site {
    pub fn new(catalog: Catalog, latest: Latest, trusted_proxies: Vec<IpAddr>) -> std::io::Result<Site> {
        let cores = std::thread::available_parallelism().map_or(2, usize::from);
        // Never dropped: that would block, and may not happen on a thread that answers connections.
        let threads = Box::leak(Box::new(Builder::new_current_thread().max_blocking_threads(2 * cores).build()?));
        Ok(Site {
            catalog,
            trusted_proxies: trusted_proxies.into(),
            latest,
            turns: Arc::new(Semaphore::new(2 * cores)),
            threads,
        })
    }

    pub fn index_now(&self) -> Option<Arc<Index>> {
        self.latest.borrow().clone()
    }

    pub async fn index(&self) -> Answer<Arc<Index>> {
        if self.latest.borrow().is_none() {
            self.wait_for_index(|_| true, PATIENCE).await;
        }
        self.index_now().ok_or(Failure::new(StatusCode::SERVICE_UNAVAILABLE, Message::new("error-starting")))
    }

    /// Returns whether the index came far enough in time.
    pub async fn wait_for_index(&self, is_far_enough: impl Fn(&Position) -> bool, patience: Duration) -> bool {
        let mut latest = self.latest.clone();
        let reached = latest.wait_for(|index| index.as_ref().is_some_and(|index| is_far_enough(&index.position)));
        tokio::time::timeout(patience, reached).await.is_ok_and(|outcome| outcome.is_ok())
    }

    /// Runs work with the index off the threads that answer connections.
    pub async fn compute<T: Send + 'static>(
        &self,
        work: impl FnOnce(&Index) -> Answer<T> + Send + 'static,
    ) -> Answer<T> {
        let index = self.index().await?;
        let turn = tokio::time::timeout(2 * PATIENCE, self.turns.clone().acquire_owned())
            .await
            .map_err(|_| Failure::busy())?;
        let outcome = self.threads.spawn_blocking(move || (work(&index), turn).0);
        outcome.await.map_err(Failure::internal)?
    }

    pub async fn page(
        &self,
        mut visit: Visit,
        draw: impl FnOnce(&Visit, &Index) -> Answer<Page> + Send + 'static,
    ) -> Answer<Html<String>> {
        self.compute(move |index| {
            visit.authorities = index.authorities.clone();
            Ok(Html(draw(&visit, index)?.render(&visit)))
        })
        .await
    }
}
