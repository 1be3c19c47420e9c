//! Stores the bibliography and its history in PostgreSQL. All SQL is in this crate, and so is the
//! code that runs a private PostgreSQL cluster in the data folder.

mod accounts;
mod authority;
mod authority_cache;
mod backup;
mod blocking;
mod cluster;
mod database;
mod digest;
mod edit;
mod error;
mod follow;
mod harvest;
mod history;
mod import;
mod integrity;
mod labels;
mod links;
mod logins;
mod match_keys;
mod open;
mod printed_numbers;
mod public_versions;
mod queue;
mod records;
mod redirects;
mod released;
mod renumbering;
mod reports;
mod schema;
mod sent_forms;
mod unsent;
mod upgrade;
mod uploads;
mod writer;

use std::sync::Arc;

use sqlx::PgPool;
use tokio::sync::Semaphore;

pub use accounts::AccountChange;
pub use backup::Backup;
pub use cluster::{Cluster, give_away};
pub use database::Database;
pub use digest::digest;
pub use edit::{Consent, Preview, Rebased, Request};
pub use error::{Error, Result};
pub use follow::{Listener, Snapshot};
pub use import::{Choices, Import};
pub use records::Found;

/// The stored bibliography, through which all its records are read and changed.
#[derive(Clone)]
pub struct Catalog {
    pool: PgPool,
    database: Arc<Database>,
    /// Writers queue here before they take a connection, so that waiting writers do not use up the
    /// pool.
    writers: Arc<Semaphore>,
    starts_drafts: bool,
    pub(crate) authority_cache: Arc<crate::authority_cache::AuthorityCache>,
}

impl Catalog {
    /// Makes every volume that an import or an edit creates through this handle start as a draft.
    #[must_use]
    pub fn starting_drafts(self) -> Catalog {
        Catalog {
            starts_drafts: true,
            ..self
        }
    }

    /// The database that holds the catalogue, for backups and restores.
    pub fn database(&self) -> &Database {
        &self.database
    }

    /// Starts the private database again if it has stopped.
    pub async fn revive(&self) -> Result<()> {
        let Some(cluster) = self.database.cluster.clone() else {
            return Ok(());
        };
        Ok(tokio::task::spawn_blocking(move || cluster.keep_running())
            .await
            .unwrap_or(Ok(()))?)
    }
}
