//! Uploaded files, between the upload and the end of their import.

use bmj_model::{Message, UploadProgress};
use sqlx::types::Json;

use crate::{Catalog, Result};

impl Catalog {
    pub async fn keep_upload(&self, name: &str, content: &[u8]) -> Result<i64> {
        const KEEP: &str = "
            WITH forgotten AS (DELETE FROM uploads WHERE heard_of < now() - interval '1 day' OR id <= (SELECT max(id) - 50 FROM uploads))
            INSERT INTO uploads (name, content, progress, heard_of) VALUES ($1, $2, $3, now()) RETURNING id";
        Ok(sqlx::query_scalar(KEEP)
            .bind(name)
            .bind(content)
            .bind(Json(UploadProgress::Waiting))
            .fetch_one(&self.pool)
            .await?)
    }

    /// Its name, and how far it has come.
    pub async fn upload(&self, id: i64) -> Result<Option<(String, UploadProgress)>> {
        let sql = "SELECT name, progress, heard_of < now() - interval '30 seconds' FROM uploads WHERE id = $1";
        let row = sqlx::query_as(sql).bind(id).fetch_optional(&self.pool).await?;
        Ok(row.map(|(name, Json(progress), is_silent)| match progress {
            UploadProgress::Storing { .. } if is_silent => {
                (name, UploadProgress::Failed(Message::new("error-import-interrupted")))
            }
            progress => (name, progress),
        }))
    }

    pub async fn upload_content(&self, id: i64) -> Result<Vec<u8>> {
        Ok(sqlx::query_scalar("SELECT content FROM uploads WHERE id = $1")
            .bind(id)
            .fetch_optional(&self.pool)
            .await?
            .unwrap_or_default())
    }

    /// False when someone else has confirmed it already.
    pub async fn start_upload(&self, id: i64) -> Result<bool> {
        let query =
            sqlx::query("UPDATE uploads SET progress = $2, heard_of = now() WHERE id = $1 AND progress = $3").bind(id);
        let query = query.bind(Json(UploadProgress::Storing { done: 0, total: 1 })).bind(Json(UploadProgress::Waiting));
        Ok(query.execute(&self.pool).await?.rows_affected() == 1)
    }

    pub async fn report_upload(&self, id: i64, progress: &UploadProgress) -> Result<()> {
        let sql = "UPDATE uploads SET progress = $2, heard_of = now(), content = CASE WHEN $3 THEN '' ELSE content END
                   WHERE id = $1 AND progress ? 'Storing'";
        sqlx::query(sql)
            .bind(id)
            .bind(Json(progress))
            .bind(matches!(progress, UploadProgress::Stored { .. }))
            .execute(&self.pool)
            .await?;
        Ok(())
    }
}
