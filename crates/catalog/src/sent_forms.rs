//! Remembers the forms that have been sent, so that each acts once, on whichever server it arrives.

use std::time::Duration;

use crate::{Catalog, Result};

const POLL_INTERVAL: Duration = Duration::from_millis(50);

impl Catalog {
    /// Claims the form with this digest, which the caller then carries out and ends with
    /// [`Catalog::end_form`]. If the form has acted already, this returns the URL that it led to.
    ///
    /// While another request has the claim, this waits. A claim ends by itself after two minutes,
    /// because its server may have stopped.
    pub async fn claim_form(&self, digest: &str) -> Result<Option<String>> {
        loop {
            let claim = sqlx::query!(
                "INSERT INTO sent_forms (digest, at) VALUES ($1, now()) ON CONFLICT (digest) DO UPDATE SET at = now()
                 WHERE sent_forms.location IS NULL AND sent_forms.at < now() - interval '2 minutes'",
                digest,
            );
            if claim.execute(&self.pool).await?.rows_affected() == 1 {
                return Ok(None);
            }
            let location =
                sqlx::query_scalar!("SELECT location FROM sent_forms WHERE digest = $1", digest);
            if let Some(location) = location.fetch_optional(&self.pool).await?.flatten() {
                return Ok(Some(location));
            }
            tokio::time::sleep(POLL_INTERVAL).await;
        }
    }

    /// Notes where a claimed form has led. `None` means that the form did not act, so it may be sent
    /// again. A form is remembered for 30 days.
    pub async fn end_form(&self, digest: &str, location: Option<&str>) -> Result<()> {
        let query = sqlx::query!(
            "WITH forgotten AS (
                 DELETE FROM sent_forms WHERE at < now() - interval '30 days' OR (digest = $1 AND $2::text IS NULL)
             )
             UPDATE sent_forms SET location = $2 WHERE digest = $1 AND $2 IS NOT NULL",
            digest,
            location,
        );
        query.execute(&self.pool).await?;
        Ok(())
    }
}
