//! Removes the warning about an unknown class from the records whose class has just been added.

use super::Writer;
use crate::{Result, records};

impl Writer {
    /// Does nothing unless this action has added a class, and has flushed it.
    pub async fn accept_added_classes(&mut self) -> Result<()> {
        let warned = sqlx::query_scalar!(
            "SELECT stored::text FROM records WHERE volume::text IN (
                 SELECT split_part(key, '/', 1) FROM revisions
                 WHERE action = $1 AND subject = 'class' AND before IS NULL
             ) AND doubtful AND stored #>> '{record,warnings}' LIKE '%unknown-class%'",
            self.action,
        );
        let warned = records::decode_all(warned.fetch_all(self.connection()).await?)?;

        let authorities = self.authorities()?;
        for mut stored in warned {
            // The imported version loses the warning too, because this is no correction by an editor.
            stored.record.accept_known_classes(&authorities);
            if let Some(imported) = &mut stored.imported {
                imported.accept_known_classes(&authorities);
            }
            self.put_record(stored);
        }
        self.flush().await
    }
}
