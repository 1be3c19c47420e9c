//! What is stored, and how did it change? All SQL is here, and so is the private database.

mod accounts;
mod authority;
mod backup;
mod cluster;
mod edit;
mod error;
mod follow;
mod harvest;
mod history;
mod import;
mod links;
mod logins;
mod queue;
mod records;
mod reports;
mod schema;
mod unsent;
mod upgrade;
mod uploads;
mod writer;

use std::sync::Arc;
use std::time::Duration;

use bmj_model::Message;
use sha2::{Digest, Sha256};
use sqlx::postgres::{PgConnectOptions, PgPoolOptions};
use sqlx::{AssertSqlSafe, ConnectOptions, Connection, PgConnection, PgPool};
use tokio::sync::Semaphore;

pub use accounts::AccountChange;
pub use backup::Backup;
pub use cluster::{Cluster, give_away};
pub use edit::Request;
pub use error::{Error, Result};
pub use follow::{Listener, Snapshot};
pub use import::Import;
pub use records::Found;

const CONNECTIONS: u32 = 12;
/// How long a request waits for a connection before the database counts as down.
const ACQUIRE_TIMEOUT: Duration = Duration::from_secs(3);

/// The SHA-256 of the bytes, in hexadecimal.
pub fn digest(bytes: impl AsRef<[u8]>) -> String {
    hex::encode(Sha256::digest(bytes))
}

/// PostgreSQL allows a user and a port without a host, as in `postgres://ana@/bmj?host=/run`, and
/// URLs do not. Such parts become parameters.
fn with_a_readable_host(url: &str) -> String {
    let Some((scheme, rest)) = url.split_once("://") else {
        return url.to_owned();
    };
    let (authority, rest) = rest.split_at(rest.find(['/', '?']).unwrap_or(rest.len()));
    let (login, place) = authority.rsplit_once('@').unwrap_or(("", authority));
    if !place.is_empty() && !place.starts_with(':') {
        return url.to_owned();
    }
    let (path, query) = rest.split_once('?').unwrap_or((rest, ""));
    let (user, password) = login.split_once(':').unwrap_or((login, ""));
    let parts = [
        ("user", user),
        ("password", password),
        ("port", place.trim_start_matches(':')),
    ];
    let parts = parts.into_iter().filter(|(_, value)| !value.is_empty());
    let parts = parts
        .map(|(name, value)| format!("{name}={}&", value.replace('+', "%2B").replace('&', "%26")));
    format!("{scheme}://{path}?{}{query}", parts.collect::<String>())
}

/// Where the catalogue is.
#[derive(Clone)]
pub struct Database {
    options: PgConnectOptions,
    cluster: Option<Arc<Cluster>>,
}

impl Database {
    /// The database at a PostgreSQL URL, such as `DATABASE_URL`. It does not connect yet.
    pub fn at_url(url: &str) -> Result<Database> {
        let options = Some(url)
            .filter(|url| url.starts_with("postgres"))
            .and_then(|url| with_a_readable_host(url).parse().ok());
        Ok(Database {
            options: options.ok_or(Message::new("error-database-url"))?,
            cluster: None,
        })
    }

    /// The database in the data folder's own cluster.
    pub fn private(cluster: Arc<Cluster>) -> Result<Database> {
        Ok(Database {
            options: cluster.options()?,
            cluster: Some(cluster),
        })
    }

    /// A new, empty database of this name on the same server.
    pub async fn sibling(&self, name: &str) -> Result<Database> {
        let mut connection = self.connect().await?;
        let quoted = name.replace('"', "\"\"");
        for sql in [
            format!("DROP DATABASE IF EXISTS \"{quoted}\" WITH (FORCE)"),
            format!("CREATE DATABASE \"{quoted}\" TEMPLATE template0"),
        ] {
            sqlx::raw_sql(AssertSqlSafe(sql))
                .execute(&mut connection)
                .await?;
        }
        Ok(Database {
            options: self.options.clone().database(name),
            cluster: self.cluster.clone(),
        })
    }

    /// What tells this catalogue from any other. `None` while the database is empty.
    pub async fn identity(&self) -> Result<Option<String>> {
        let mut connection = self.connect().await?;
        let identity = match schema::applied(&mut connection).await?[..] {
            [] => None,
            _ => Some(follow::position(&mut connection).await?.identity),
        };
        connection.close().await?;
        Ok(identity)
    }

    async fn connect(&self) -> Result<PgConnection> {
        let unreachable = |cause: String| {
            let place = format!("{}:{}", self.options.get_host(), self.options.get_port());
            Message::new("error-database-unreachable")
                .with("place", place)
                .with("cause", cause)
        };
        let connected = tokio::time::timeout(2 * ACQUIRE_TIMEOUT, self.options.connect()).await;
        Ok(connected
            .map_err(|late| unreachable(late.to_string()))?
            .map_err(|error| unreachable(error.to_string()))?)
    }
}

/// The stored bibliography, through which all its records are read and changed.
#[derive(Clone)]
pub struct Catalog {
    pool: PgPool,
    database: Arc<Database>,
    /// Writers wait here for their turn, so that they leave the connections to readers.
    writers: Arc<Semaphore>,
    starts_drafts: bool,
}

impl Catalog {
    /// Connects, and brings the schema up to date.
    pub async fn open(database: &Database) -> Result<Catalog> {
        let mut connection = database.connect().await?;
        let encoding =
            sqlx::query_scalar!(r#"SELECT current_setting('server_encoding') AS "name!""#);
        let encoding = encoding.fetch_one(&mut connection).await?;
        if encoding != "UTF8" {
            return Err(Error::NotUtf8(encoding));
        }
        schema::migrate_to(schema::VERSION, &mut connection).await?;
        connection.close().await?;
        let options = database.options.clone().disable_statement_logging();
        let pool = PgPoolOptions::new()
            .max_connections(CONNECTIONS)
            .acquire_timeout(ACQUIRE_TIMEOUT)
            .after_connect(|connection, _| {
                // Compiling a query takes longer than any of ours runs.
                Box::pin(async move {
                    sqlx::raw_sql("SET jit = off")
                        .execute(connection)
                        .await
                        .map(drop)
                })
            });
        Ok(Catalog {
            pool: pool.connect_lazy_with(options),
            database: Arc::new(database.clone()),
            writers: Arc::new(Semaphore::new(1)),
            starts_drafts: false,
        })
    }

    /// The same catalogue, in which a volume that an import or an edit makes is a draft.
    #[must_use]
    pub fn starting_drafts(self) -> Catalog {
        Catalog {
            starts_drafts: true,
            ..self
        }
    }

    /// Where it is stored, for backups and restores.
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
