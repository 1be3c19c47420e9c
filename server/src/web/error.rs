//! The error of a request, and the HTTP status of each kind of error.
//!
//! An error that the visitor can correct is a 4xx that names the cause. An unreachable database is
//! a 503. Any other error is logged, and the visitor gets no details. The middleware draws the
//! error as a page, or as JSON in the API.

use std::fmt::Display;
use std::io;

use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use bmj_model::Message;

pub type HttpResult<T = Response> = Result<T, HttpError>;

#[derive(Clone, Debug)]
pub struct HttpError {
    pub status: StatusCode,
    pub message: Message,
}

/// A failure in the API.
#[derive(serde::Serialize, utoipa::ToSchema)]
#[schema(as = Error)]
pub struct ErrorJson<'a> {
    pub error: String,
    /// Stays the same when the wording changes.
    pub code: &'a str,
}

impl HttpError {
    pub fn new(status: StatusCode, message: Message) -> HttpError {
        HttpError { status, message }
    }

    pub fn no_such_page() -> HttpError {
        HttpError::new(StatusCode::NOT_FOUND, Message::new("error-no-such-page"))
    }

    pub fn forbidden(key: &'static str) -> HttpError {
        HttpError::new(StatusCode::FORBIDDEN, Message::new(key))
    }

    pub fn busy() -> HttpError {
        HttpError::new(StatusCode::SERVICE_UNAVAILABLE, Message::new("error-busy"))
    }

    pub fn internal(cause: impl Display) -> HttpError {
        tracing::error!(%cause, "a request failed");
        HttpError::new(
            StatusCode::INTERNAL_SERVER_ERROR,
            Message::new("error-internal"),
        )
    }

    /// The translation key of the error page's heading.
    pub fn title(&self) -> &'static str {
        match self.status {
            StatusCode::NOT_FOUND => "status-not-found",
            StatusCode::FORBIDDEN => "status-forbidden",
            StatusCode::GONE => "status-gone",
            StatusCode::SERVICE_UNAVAILABLE | StatusCode::TOO_MANY_REQUESTS => "status-unavailable",
            status if status.is_client_error() => "status-bad-request",
            _ => "status-failed",
        }
    }
}

impl IntoResponse for HttpError {
    fn into_response(self) -> Response {
        (self.status, axum::Extension(self)).into_response()
    }
}

impl From<Message> for HttpError {
    fn from(message: Message) -> HttpError {
        HttpError::new(StatusCode::BAD_REQUEST, message)
    }
}

impl From<bmj_catalog::Error> for HttpError {
    fn from(error: bmj_catalog::Error) -> HttpError {
        match error {
            bmj_catalog::Error::Refused(message) => message.into(),
            bmj_catalog::Error::AdministratorsOnly => {
                HttpError::new(StatusCode::FORBIDDEN, error.message())
            }
            bmj_catalog::Error::Output(error) => error.into(),
            _ if error.is_disk_full() => {
                HttpError::new(StatusCode::INSUFFICIENT_STORAGE, error.message())
            }
            _ if error.is_unavailable() => {
                HttpError::new(StatusCode::SERVICE_UNAVAILABLE, error.message())
            }
            _ => HttpError::internal(error),
        }
    }
}

impl From<bmj_search::Error> for HttpError {
    fn from(error: bmj_search::Error) -> HttpError {
        match error {
            bmj_search::Error::Refused(message) => message.into(),
            _ => HttpError::internal(error),
        }
    }
}

impl From<io::Error> for HttpError {
    fn from(error: io::Error) -> HttpError {
        // A broken pipe means that the client has left, so it is not logged as the server's error.
        if error.kind() == io::ErrorKind::BrokenPipe {
            HttpError::busy()
        } else {
            HttpError::internal(error)
        }
    }
}

impl From<bmj_export::Error> for HttpError {
    fn from(error: bmj_export::Error) -> HttpError {
        match error {
            bmj_export::Error::Refused(message) => message.into(),
            bmj_export::Error::System(error) => error.into(),
        }
    }
}
