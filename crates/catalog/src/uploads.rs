//! Uploaded files, between the upload and the end of their import.

use bmj_model::{Message, UploadProgress};
use sqlx::types::Json;

use crate::{Catalog, Result};

impl Catalog {
    /// A connection for a file's content. It is closed afterwards, because its buffers stay as large
    /// as the file, and a pool of such connections would fill the memory.
    async fn connection_for_a_file(&self) -> Result<sqlx::pool::PoolConnection<sqlx::Postgres>> {
        let mut connection = self.pool.acquire().await?;
        connection.close_on_drop();
        Ok(connection)
    }

    /// Keeps an uploaded file, and returns its number. Uploads older than a day, and all but the
    /// last fifty, are forgotten.
    pub async fn keep_upload(&self, name: &str, content: &[u8]) -> Result<i64> {
        let query = sqlx::query_scalar!(
            "WITH forgotten AS (
                 DELETE FROM uploads
                 WHERE heard_of < now() - interval '1 day' OR id <= (SELECT max(id) - 50 FROM uploads)
             )
             INSERT INTO uploads (name, content, progress, heard_of) VALUES ($1, $2, $3, now())
             RETURNING id",
            name,
            content,
            Json(UploadProgress::Waiting) as _, );
        let mut connection = self.connection_for_a_file().await?;
        Ok(query.fetch_one(&mut *connection).await?)
    }

    /// An uploaded file's name and the progress of its import. An import that has reported nothing
    /// for 30 seconds counts as interrupted.
    pub async fn upload(&self, id: i64) -> Result<Option<(String, UploadProgress)>> {
        let query = sqlx::query!(
            r#"SELECT name, progress AS "progress: Json<UploadProgress>",
                      heard_of < now() - interval '30 seconds' AS "is_silent!"
               FROM uploads WHERE id = $1"#,
            id,
        );
        Ok(query
            .fetch_optional(&self.pool)
            .await?
            .map(|row| match row.progress.0 {
                UploadProgress::Storing { .. } if row.is_silent => (
                    row.name,
                    UploadProgress::Failed(Message::new("error-import-interrupted")),
                ),
                progress => (row.name, progress),
            }))
    }

    /// An uploaded file's bytes; empty once the file is stored or forgotten.
    pub async fn upload_content(&self, id: i64) -> Result<Vec<u8>> {
        let query = sqlx::query_scalar!("SELECT content FROM uploads WHERE id = $1", id);
        let mut connection = self.connection_for_a_file().await?;
        Ok(query
            .fetch_optional(&mut *connection)
            .await?
            .unwrap_or_default())
    }

    /// Marks a waiting upload as being stored. False when someone else has confirmed it already.
    pub async fn start_upload(&self, id: i64) -> Result<bool> {
        let query = sqlx::query!(
            "UPDATE uploads SET progress = $2, heard_of = now() WHERE id = $1 AND progress = $3",
            id,
            Json(UploadProgress::Storing { done: 0, total: 1 }) as _,
            Json(UploadProgress::Waiting) as _,
        );
        Ok(query.execute(&self.pool).await?.rows_affected() == 1)
    }

    /// Records the progress of an upload's import, and drops the file's content once it is stored.
    pub async fn report_upload(&self, id: i64, progress: &UploadProgress) -> Result<()> {
        sqlx::query!(
            "UPDATE uploads
             SET progress = $2, heard_of = now(), content = CASE WHEN $3 THEN '' ELSE content END
             WHERE id = $1 AND progress ? 'Storing'",
            id,
            Json(progress) as _,
            matches!(progress, UploadProgress::Stored { .. }),
        )
        .execute(&self.pool)
        .await?;
        Ok(())
    }
}
