//! The migrations, which are inside the binary.

use bmj_model::Message;
use sqlx::migrate::{MigrateError, Migration, MigrationType, Migrator};
use sqlx::{Connection, PgConnection, SqlSafeStr};

use crate::{Database, Result, follow};

const MIGRATIONS: &[(&str, &str)] = &[
    ("catalogue", include_str!("../../../migrations/0001_catalogue.sql")),
    ("editors", include_str!("../../../migrations/0002_editors.sql")),
];

pub const VERSION: i64 = MIGRATIONS.len() as i64;

/// What a backup holds.
pub const KEPT_TABLES: &[&str] = &[
    "actions",
    "revisions",
    "records",
    "volumes",
    "classes",
    "periodicals",
    "persons",
    "site",
    "accounts",
    "dismissals",
];

/// What starts anew after a restore. `identity` is first, because snapshots lock it first.
pub const PASSING_TABLES: &[&str] =
    &["identity", "_sqlx_migrations", "logins", "invitations", "failed_sign_ins", "uploads"];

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

/// 0 for a database that has no catalogue yet.
pub async fn stored_version(connection: &mut PgConnection) -> Result<i64> {
    let exists: bool =
        sqlx::query_scalar("SELECT to_regclass('_sqlx_migrations') IS NOT NULL").fetch_one(&mut *connection).await?;
    let sql = if exists { "SELECT coalesce(max(version), 0) FROM _sqlx_migrations" } else { "SELECT 0::bigint" };
    Ok(sqlx::query_scalar(sql).fetch_one(connection).await?)
}

impl Database {
    /// Whether opening it would migrate a catalogue of an earlier release.
    pub async fn is_outdated(&self) -> Result<bool> {
        let mut connection = self.connect().await?;
        // An empty one may be halfway through its creation by another command.
        let is_outdated = (1..VERSION).contains(&stored_version(&mut connection).await?)
            && follow::position(&mut connection).await?.action > 0;
        connection.close().await?;
        Ok(is_outdated)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn backups_know_every_table() {
        let created = MIGRATIONS.iter().flat_map(|(_, sql)| sql.split("CREATE TABLE ").skip(1));
        for table in created.filter_map(|rest| rest.split(' ').next()) {
            assert!(KEPT_TABLES.contains(&table) != PASSING_TABLES.contains(&table), "{table}");
        }
    }
}
