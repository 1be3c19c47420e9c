//! Limits how many requests run at once and how long each may take. Requests over the limit are
//! refused.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use axum::extract::{Request, State};
use axum::http::StatusCode;
use axum::middleware::Next;
use bmj_app::admin_routes::needs_login;
use bmj_model::Message;

use super::client::ClientIp;
use super::error::{HttpError, HttpResult};

const MOST_REQUESTS: usize = 256;

/// The limit for one client, so that a crawler leaves room for everyone else.
const MOST_OF_ONE_CLIENT: usize = 128;

/// Editors' requests may take longer, because an upload can be slow and an undo can change every
/// record.
const EDITOR_TIMEOUT: Duration = Duration::from_secs(30 * 60);

/// A refusal is delayed, so that clients that retry at once do not keep the server busy with
/// refusing them.
const REFUSAL_DELAY: Duration = Duration::from_millis(500);

/// How many requests each client has under way.
type InFlight = HashMap<String, usize>;

pub struct Admission {
    timeout: Duration,
    in_flight: Mutex<InFlight>,
}

struct Permit<'a> {
    admission: &'a Admission,
    client: String,
}

impl Admission {
    pub fn new(timeout: Duration) -> Arc<Admission> {
        Arc::new(Admission {
            timeout,
            in_flight: Mutex::default(),
        })
    }

    fn in_flight(&self) -> MutexGuard<'_, InFlight> {
        self.in_flight
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
    }

    fn enter(&self, client: String) -> HttpResult<Permit<'_>> {
        let mut in_flight = self.in_flight();
        if in_flight.get(&client) >= Some(&MOST_OF_ONE_CLIENT) {
            return Err(HttpError::new(
                StatusCode::TOO_MANY_REQUESTS,
                Message::new("error-too-many-requests"),
            ));
        } else if in_flight.values().sum::<usize>() >= MOST_REQUESTS {
            return Err(HttpError::busy());
        }

        *in_flight.entry(client.clone()).or_default() += 1;
        Ok(Permit {
            admission: self,
            client,
        })
    }
}

impl Drop for Permit<'_> {
    fn drop(&mut self) {
        let mut in_flight = self.admission.in_flight();

        if let Some(more @ 2..) = in_flight.remove(&self.client) {
            in_flight.insert(std::mem::take(&mut self.client), more - 1);
        }
    }
}

pub async fn admit(
    State(admission): State<Arc<Admission>>,
    request: Request,
    next: Next,
) -> HttpResult {
    let (path, client) = (request.uri().path(), request.extensions().get::<ClientIp>());
    // Health checks bypass the limits, so that a busy server is not restarted. So do assets,
    // because the page that says "busy" needs its styles.
    let is_cheap = path == "/healthz" || path.starts_with("/assets/");
    let permit = client
        .filter(|_| !is_cheap)
        .map(|client| admission.enter(client.0.clone()));
    if let Some(Err(refusal)) = permit {
        tokio::time::sleep(REFUSAL_DELAY).await;
        return Err(refusal);
    }
    let timeout = if needs_login(path) {
        EDITOR_TIMEOUT.max(admission.timeout)
    } else {
        admission.timeout
    };
    let timed_out = |_| {
        HttpError::new(
            StatusCode::SERVICE_UNAVAILABLE,
            Message::new("error-timeout"),
        )
    };
    tokio::time::timeout(timeout, next.run(request))
        .await
        .map_err(timed_out)
}
