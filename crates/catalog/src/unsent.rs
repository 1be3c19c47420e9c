//! Forms that were submitted after a login expired, kept until the editor signs in again.

use crate::{Catalog, Result, digest};

impl Catalog {
    /// Stores a form under `token`. Anyone can submit a form, so storage is limited to one day, to
    /// the last 20 forms of an IP address, and to the last 200 in all.
    pub async fn keep_unsent_form(&self, token: &str, client_ip: &str, form: &str) -> Result<()> {
        let query = sqlx::query!(
            "WITH forgotten AS (
                 DELETE FROM unsent_forms WHERE at < now() - interval '1 day' OR token IN (
                     (SELECT token FROM unsent_forms WHERE client = $2 ORDER BY at DESC OFFSET 19)
                     UNION (SELECT token FROM unsent_forms ORDER BY at DESC OFFSET 199)
                 )
             )
             INSERT INTO unsent_forms (token, client, form, at) VALUES ($1, $2, $3, now())",
            digest(token),
            client_ip,
            form,
        );
        query.execute(&self.pool).await?;
        Ok(())
    }

    /// The form that was kept under this token.
    pub async fn unsent_form(&self, token: &str) -> Result<Option<String>> {
        let query = sqlx::query_scalar!(
            "SELECT form FROM unsent_forms WHERE token = $1",
            digest(token)
        );
        Ok(query.fetch_optional(&self.pool).await?)
    }
}
