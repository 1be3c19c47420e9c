//! Lets in a bounded number of requests, each for a bounded time. The rest are refused.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use axum::extract::{Request, State};
use axum::http::StatusCode;
use axum::middleware::Next;
use bmj_model::Message;

use super::admin;
use super::client::Address;
use super::failure::{Answer, Failure};

const MOST_REQUESTS: usize = 256;

/// So that one crawler leaves room for everyone else.
const MOST_OF_ONE_CLIENT: usize = 128;

/// An upload can come over a slow line, and an undo can reach every record.
const FOR_EDITORS: Duration = Duration::from_secs(30 * 60);

/// Clients that ask again at once would otherwise leave no time for anything but refusing them.
const BEFORE_REFUSAL: Duration = Duration::from_millis(500);

/// How many requests each client has under way.
type Inside = HashMap<String, usize>;

pub struct Admission {
    timeout: Duration,
    inside: Mutex<Inside>,
}

struct Place<'a> {
    admission: &'a Admission,
    client: String,
}

impl Admission {
    pub fn new(timeout: Duration) -> Arc<Admission> {
        Arc::new(Admission { timeout, inside: Mutex::default() })
    }

    fn inside(&self) -> MutexGuard<'_, Inside> {
        self.inside.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn enter(&self, client: String) -> Answer<Place<'_>> {
        let mut inside = self.inside();
        if inside.get(&client) >= Some(&MOST_OF_ONE_CLIENT) {
            return Err(Failure::new(StatusCode::TOO_MANY_REQUESTS, Message::new("error-too-many-requests")));
        } else if inside.values().sum::<usize>() >= MOST_REQUESTS {
            return Err(Failure::busy());
        }

        *inside.entry(client.clone()).or_default() += 1;
        Ok(Place { admission: self, client })
    }
}

impl Drop for Place<'_> {
    fn drop(&mut self) {
        let mut inside = self.admission.inside();

        if let Some(more @ 2..) = inside.remove(&self.client) {
            inside.insert(std::mem::take(&mut self.client), more - 1);
        }
    }
}

pub async fn admit(State(admission): State<Arc<Admission>>, request: Request, next: Next) -> Answer {
    let (path, client) = (request.uri().path(), request.extensions().get::<Address>());
    // A busy site is not an ill one, and its refusal needs its styles.
    let is_cheap = path == "/healthz" || path.starts_with("/assets/");
    let place = client.filter(|_| !is_cheap).map(|client| admission.enter(client.0.clone()));
    if let Some(Err(refusal)) = place {
        tokio::time::sleep(BEFORE_REFUSAL).await;
        return Err(refusal);
    }
    let timeout = if admin::needs_login(path) { FOR_EDITORS.max(admission.timeout) } else { admission.timeout };
    let late = |_| Failure::new(StatusCode::SERVICE_UNAVAILABLE, Message::new("error-timeout"));
    tokio::time::timeout(timeout, next.run(request)).await.map_err(late)
}
