//! What can go wrong in the catalogue, and what a person is told about it.

use bmj_model::Message;

/// The result of any work with the catalogue.
pub type Result<T> = std::result::Result<T, Error>;

/// Why the catalogue refused something, or failed to do it.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The request was refused for the reason in the message, and nothing has changed.
    #[error(transparent)]
    Refused(#[from] Message),
    /// Someone else changed the same thing after the editor loaded the form.
    #[error("it was changed meanwhile")]
    Overtaken,
    /// The edit would change something that only an administrator may change.
    #[error("only an administrator may do that")]
    AdministratorsOnly,
    /// The database has this encoding, which would damage the text.
    #[error("the database's encoding is {0}")]
    NotUtf8(String),
    #[error(transparent)]
    Database(#[from] sqlx::Error),
    /// Writing a backup failed.
    #[error(transparent)]
    Output(#[from] std::io::Error),
    #[error("stored data cannot be read: {0}")]
    Unreadable(#[from] serde_json::Error),
}

/// Refuses an edit with `message`, which is shown beside the form field named `field`.
pub fn refusal<T>(message: Message, field: &str) -> Result<T> {
    Err(message.with("field", field).into())
}

impl Error {
    fn code(&self) -> Option<String> {
        let Error::Database(error) = self else {
            return None;
        };
        error.as_database_error()?.code().map(Into::into)
    }

    /// Whether PostgreSQL is down, restarting or too busy, so that trying later can help.
    pub fn is_unavailable(&self) -> bool {
        use sqlx::Error::{Io, PoolClosed, PoolTimedOut, Tls};
        matches!(
            self,
            Error::Database(Io(_) | Tls(_) | PoolTimedOut | PoolClosed)
        ) || self
            .code()
            .is_some_and(|code| code.starts_with("08") || code.starts_with("57") || code == "53300")
    }

    /// Whether PostgreSQL has run out of disk space.
    pub fn is_disk_full(&self) -> bool {
        self.code().is_some_and(|code| code == "53100")
    }

    /// What to tell the person whose request failed.
    pub fn message(&self) -> Message {
        match self {
            Error::Refused(message) => message.clone(),
            Error::NotUtf8(name) => Message::new("error-database-encoding").with("name", name),
            Error::Overtaken => Message::new("error-overtaken"),
            Error::AdministratorsOnly => Message::new("error-administrators-only"),
            Error::Output(cause) => Message::new("error-backup-not-written").with("cause", cause),
            _ if self.is_disk_full() => Message::new("error-disk-full"),
            _ if self.is_unavailable() => Message::new("error-database-down"),
            _ => Message::new("error-database").with("cause", self),
        }
    }
}
