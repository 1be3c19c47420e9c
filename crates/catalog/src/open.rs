//! Opens a catalogue: checks the database, migrates it, and sets up the connection pool.

use std::sync::Arc;

use sqlx::postgres::PgPoolOptions;
use sqlx::{ConnectOptions, Connection};
use tokio::sync::Semaphore;

use crate::database::ACQUIRE_TIMEOUT;
use crate::{Catalog, Database, Error, Result, schema};

const CONNECTIONS: u32 = 12;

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
                // JIT compilation takes longer than any of the catalogue's queries does.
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
            authority_cache: Arc::default(),
        })
    }
}
