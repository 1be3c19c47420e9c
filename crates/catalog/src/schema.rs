//! The migrations, which are inside the binary.

use bmj_model::Message;
use sqlx::migrate::{MigrateError, Migration, MigrationType, Migrator};
use sqlx::{PgConnection, SqlSafeStr};

use crate::Result;

const MIGRATIONS: &[(&str, &str)] = &[
    ("catalogue", include_str!("../../../migrations/0001_catalogue.sql")),
    ("editors", include_str!("../../../migrations/0002_editors.sql")),
];

pub const VERSION: i64 = MIGRATIONS.len() as i64;

pub async fn migrate_to(version: i64, connection: &mut PgConnection) -> Result<()> {
    let migrations = MIGRATIONS.iter().zip(1..=version).map(|((name, sql), version)| {
        Migration::new(version, (*name).into(), MigrationType::Simple, sql.into_sql_str(), false)
    });
    match Migrator::with_migrations(migrations.collect()).run_direct(None, connection, false).await {
        Ok(()) => Ok(()),
        Err(MigrateError::VersionMissing(_)) => Err(Message::new("error-database-newer").into()),
        Err(MigrateError::Execute(error) | MigrateError::ExecuteMigration(error, _)) => Err(error.into()),
        Err(other) => Err(Message::new("error-database").with("cause", other).into()),
    }
}
