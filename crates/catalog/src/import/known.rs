//! Collects the names that help the parser to read references, and parses a volume's stored lines
//! again.

use std::sync::Arc;

use bmj_ingest::Context;
use bmj_model::{Authorities, ImportPlan, Message, Record};
use sqlx::PgConnection;

use super::choices::{Choices, Import};
use super::works;
use crate::blocking::run_blocking;
use crate::{Catalog, Result, follow};

/// The parser learns names, periodicals, publishers and places from at most this many records, the
/// most recently changed.
const MAX_RECORDS: i64 = 20_000;

/// Builds the parser's context from the stored records. From `reparsed_volume` it uses only records
/// that editors have corrected, because the others may hold the old parser's mistakes.
async fn context(
    connection: &mut PgConnection,
    authorities: Arc<Authorities>,
    reparsed_volume: u32,
) -> Result<Context> {
    let records = sqlx::query_scalar!(
        r#"SELECT ((stored->'record') - '{text,extra,annotation,title}'::text[])::text AS "record!"
           FROM records WHERE live AND NOT doubtful AND (volume <> $1 OR stored ? 'imported')
           ORDER BY action DESC, volume, number LIMIT $2"#,
        reparsed_volume.cast_signed(),
        MAX_RECORDS,
    );
    let records = records.fetch_all(connection).await?;
    run_blocking(move || {
        let mut known = Context::new(authorities.periodicals.values(), []);
        for record in records {
            known.learn(&serde_json::from_str::<Record>(&record)?);
        }
        Ok(known)
    })
    .await
}

async fn plan(
    connection: &mut PgConnection,
    authorities: Arc<Authorities>,
    volume: u32,
) -> Result<ImportPlan> {
    if !authorities.volumes.contains_key(&volume) {
        return Err(Message::new("error-no-such-volume")
            .with("volume", volume)
            .into());
    }
    let known = context(connection, authorities, volume).await?;
    let works = works::fetch(connection, &[volume], &[], works::Earlier::None).await?;
    let stored = Vec::from_iter(
        works
            .into_iter()
            .filter(|work| !work.is_undone)
            .map(|work| work.stored),
    );
    let position = follow::position(connection).await?.action;
    run_blocking(move || {
        Ok(ImportPlan {
            position,
            ..bmj_reconcile::reparse(volume, &stored, known)
        })
    })
    .await
}

impl Catalog {
    /// The catalogue's persons, periodicals, publishers and places, for reading references.
    pub async fn known(&self) -> Result<Context> {
        let mut snapshot = self.snapshot().await?;
        let authorities = self.authorities_at(&mut snapshot).await?;
        context(&mut snapshot.transaction, authorities, 0).await
    }

    /// Previews what parsing the volume's original lines again would change.
    pub async fn plan_reparse(&self, volume: u32) -> Result<ImportPlan> {
        let mut snapshot = self.snapshot().await?;
        let authorities = self.authorities_at(&mut snapshot).await?;
        plan(&mut snapshot.transaction, authorities, volume).await
    }

    /// Parses the volume's original lines again, as one action. Only the fields of `choices` that
    /// resolve conflicts are used.
    pub async fn reparse(
        &self,
        actor: &str,
        volume: u32,
        choices: &Import,
    ) -> Result<(ImportPlan, Option<i64>)> {
        self.reparse_with(actor, volume, choices.clone(), Choices::default())
            .await
    }

    /// Like [`Catalog::reparse`], with the conflicts that are decided field by field.
    pub async fn reparse_with(
        &self,
        actor: &str,
        volume: u32,
        mut import: Import,
        mut choices: Choices,
    ) -> Result<(ImportPlan, Option<i64>)> {
        let mut writer = self.begin(actor).await?;
        super::choices::follow_renumberings(&mut writer, &mut import, &mut choices).await?;
        let authorities = writer.authorities()?;
        let plan = plan(writer.connection(), authorities, volume).await?;
        let summary = Message::new("action-reparse");
        let action =
            super::commit_plan(writer, &plan, &import, &choices, summary, &|_, _| {}).await?;
        Ok((plan, action))
    }
}
