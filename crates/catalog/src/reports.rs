//! Readers' reports, from their arrival until an editor has dealt with them.

use bmj_model::{Report, limits};

use crate::{Catalog, Result};

impl Catalog {
    /// Stores a report. Returns false, and stores nothing, if this client's hourly limit or the
    /// site's daily limit is reached.
    pub async fn keep_report(&self, report: &Report, client: &str) -> Result<bool> {
        let mut transaction = self.pool.begin().await?;
        // The lock keeps simultaneous reports from exceeding the limits.
        sqlx::query!("LOCK reporters IN EXCLUSIVE MODE")
            .execute(&mut *transaction)
            .await?;
        let kept = sqlx::query!(
            "WITH forgotten AS (DELETE FROM reporters WHERE at < now() - interval '1 hour'),
             admitted AS (
                 INSERT INTO reporters (client, at) SELECT $1, now()
                 WHERE (SELECT count(*) FROM reporters WHERE client = $1 AND at >= now() - interval '1 hour') < $2
                     AND (SELECT count(*) FROM reports WHERE at >= now() - interval '1 day') < $3
                 RETURNING at
             )
             INSERT INTO reports (id, at, record, reference, text, contact, is_done)
             SELECT (SELECT coalesce(max(id), 0) + 1 FROM reports), at, $4, $5, $6, $7, false FROM admitted",
            client,
            limits::REPORTS_AN_HOUR,
            limits::REPORTS_A_DAY,
            report.record.map(|id| id.to_string()),
            report.reference,
            report.text,
            report.contact,
        );
        let is_kept = kept.execute(&mut *transaction).await?.rows_affected() == 1;
        transaction.commit().await?;
        Ok(is_kept)
    }

    /// The ids of the open reports, oldest first, or with `are_done` of the closed ones, newest
    /// first.
    pub async fn report_ids(&self, are_done: bool) -> Result<Vec<i64>> {
        let query = sqlx::query_scalar!(
            "SELECT id FROM reports WHERE is_done = $1 ORDER BY CASE WHEN $1 THEN -id ELSE id END",
            are_done
        );
        Ok(query.fetch_all(&self.pool).await?)
    }

    /// The reports with these numbers, in their order.
    pub async fn reports(&self, ids: &[i64]) -> Result<Vec<Report>> {
        let rows = sqlx::query!(
            r#"SELECT id, in_utc(at) AS "at!", record, reference, text, contact, is_done
               FROM reports WHERE id = ANY($1) ORDER BY array_position($1, id)"#,
            ids,
        );
        let reports = rows
            .fetch_all(&self.pool)
            .await?
            .into_iter()
            .map(|row| Report {
                id: row.id,
                at: row.at,
                record: row.record.and_then(|id| id.parse().ok()),
                reference: row.reference,
                text: row.text,
                contact: row.contact,
                is_done: row.is_done,
            });
        Ok(reports.collect())
    }

    /// Takes reports out of the queue, or puts them back.
    pub async fn set_reports_done(&self, ids: &[i64], are_done: bool) -> Result<()> {
        sqlx::query!(
            "UPDATE reports SET is_done = $2 WHERE id = ANY($1)",
            ids,
            are_done
        )
        .execute(&self.pool)
        .await?;
        Ok(())
    }
}
