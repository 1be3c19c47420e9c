//! The location of the PostgreSQL database, and single connections to it.

use std::sync::Arc;
use std::time::Duration;

use bmj_model::Message;
use sqlx::postgres::PgConnectOptions;
use sqlx::{AssertSqlSafe, ConnectOptions, PgConnection};

use crate::{Cluster, Result};

/// How long a request waits for a connection before the database counts as down.
pub const ACQUIRE_TIMEOUT: Duration = Duration::from_secs(3);

/// Moves the user, password and port of a URL without a host into its query. PostgreSQL accepts
/// `postgres://ana@/bmj?host=/run`, but the URL parser does not.
fn with_login_as_parameters(url: &str) -> String {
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

/// The connection details of the database that holds a catalogue.
#[derive(Clone)]
pub struct Database {
    pub(crate) options: PgConnectOptions,
    pub(crate) cluster: Option<Arc<Cluster>>,
}

impl Database {
    /// The database at a PostgreSQL URL, such as `DATABASE_URL`. It does not connect yet.
    pub fn at_url(url: &str) -> Result<Database> {
        let options = Some(url)
            .filter(|url| url.starts_with("postgres"))
            .and_then(|url| with_login_as_parameters(url).parse().ok());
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

    /// Creates an empty database of this name on the same server, dropping any that exists.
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

    pub(crate) async fn connect(&self) -> Result<PgConnection> {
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
