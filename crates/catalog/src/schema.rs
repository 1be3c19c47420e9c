//! The migrations, which are inside the binary.

use bmj_model::Message;
use sqlx::migrate::{MigrateError, Migration, MigrationType, Migrator};
use sqlx::{Connection, PgConnection, SqlSafeStr};

use crate::{Database, Result, follow, upgrade, writer};

const MIGRATIONS: &[(&str, &str)] = &[
    (
        "catalogue",
        include_str!("../../../migrations/0001_catalogue.sql"),
    ),
    (
        "editors",
        include_str!("../../../migrations/0002_editors.sql"),
    ),
    (
        "fields and constraints",
        include_str!("../../../migrations/0003_fields_and_constraints.sql"),
    ),
    (
        "thesaurus",
        include_str!("../../../migrations/0004_thesaurus.sql"),
    ),
    (
        "drafts and reports",
        include_str!("../../../migrations/0005_drafts_and_reports.sql"),
    ),
    (
        "identities",
        include_str!("../../../migrations/0006_identities.sql"),
    ),
];

/// The schema that this release works with: the number of its last migration.
pub const VERSION: i64 = MIGRATIONS.len() as i64;

/// The tables that a backup contains.
pub const BACKED_UP_TABLES: &[&str] = &[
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
    "concepts",
    "reports",
    "label_changes",
];

/// The tables that a backup leaves out and a restore creates anew. `identity` is dropped first
/// because snapshots lock it first, which avoids a deadlock.
pub const TRANSIENT_TABLES: &[&str] = &[
    "identity",
    "_sqlx_migrations",
    "logins",
    "invitations",
    "failed_sign_ins",
    "uploads",
    "unsent_forms",
    "reporters",
    "sent_forms",
];

/// Migrates the schema up to `version`, in one transaction.
pub async fn migrate_to(version: i64, connection: &mut PgConnection) -> Result<()> {
    // With nothing to migrate, the write lock is not taken, so that a command need not wait for a
    // running import.
    if applied(connection).await?.len() as i64 >= version {
        return run_migrations(version, connection).await;
    }
    let mut transaction = connection.begin().await?;
    writer::lock(&mut transaction).await?;
    let before = applied(&mut transaction).await?.len() as i64;
    run_migrations(version, &mut transaction).await?;
    upgrade::run(before + 1..=version, &mut transaction).await?;
    Ok(transaction.commit().await?)
}

async fn run_migrations(version: i64, connection: &mut PgConnection) -> Result<()> {
    let migrations = MIGRATIONS
        .iter()
        .zip(1..=version)
        .map(|((name, sql), version)| {
            Migration::new(
                version,
                (*name).into(),
                MigrationType::Simple,
                sql.into_sql_str(),
                false,
            )
        });
    match Migrator::with_migrations(migrations.collect())
        .set_locking(false)
        .run_direct(None, connection, false)
        .await
    {
        Ok(()) => Ok(()),
        Err(MigrateError::VersionMissing(_)) => Err(Message::new("error-database-newer").into()),
        Err(MigrateError::Execute(error) | MigrateError::ExecuteMigration(error, _)) => {
            Err(error.into())
        }
        Err(other) => Err(Message::new("error-database").with("cause", other).into()),
    }
}

/// The versions of the applied migrations, in order. The list is empty for a new database.
pub async fn applied(connection: &mut PgConnection) -> Result<Vec<i64>> {
    let exists =
        sqlx::query_scalar!(r#"SELECT to_regclass('_sqlx_migrations') IS NOT NULL AS "exists!""#);
    if !exists.fetch_one(&mut *connection).await? {
        return Ok(Vec::new());
    }
    Ok(
        sqlx::query_scalar!("SELECT version FROM _sqlx_migrations ORDER BY version")
            .fetch_all(connection)
            .await?,
    )
}

impl Database {
    /// The unique id of the catalogue in this database, or `None` if the database is empty.
    pub async fn identity(&self) -> Result<Option<String>> {
        let mut connection = self.connect().await?;
        let identity = match applied(&mut connection).await?[..] {
            [] => None,
            _ => Some(follow::position(&mut connection).await?.identity),
        };
        connection.close().await?;
        Ok(identity)
    }

    /// Whether the database holds a catalogue of an earlier release, which opening would migrate.
    pub async fn is_outdated(&self) -> Result<bool> {
        let mut connection = self.connect().await?;
        // A catalogue without actions does not count, because another command may be creating it.
        let is_outdated = (1..VERSION).contains(&(applied(&mut connection).await?.len() as i64))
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
        let created = MIGRATIONS
            .iter()
            .flat_map(|(_, sql)| sql.split("CREATE TABLE ").skip(1));
        for table in created.filter_map(|rest| rest.split(' ').next()) {
            assert!(
                BACKED_UP_TABLES.contains(&table) != TRANSIENT_TABLES.contains(&table),
                "{table}"
            );
        }
    }
}
