//! Reads the renumberings of drafts from the history.

use std::collections::BTreeMap;

use bmj_model::{Renumbering, Renumberings};
use sqlx::PgConnection;
use sqlx::types::Json;

use crate::Result;

/// A map from each moved record's old number to its new number.
pub type Moves = BTreeMap<u32, u32>;

/// Loads the renumberings after this action.
pub async fn since(connection: &mut PgConnection, action: i64) -> Result<Renumberings> {
    let rows = sqlx::query!(
        r#"SELECT key::int AS "volume!", after AS "moves!: Json<Moves>" FROM revisions
           WHERE subject = 'numbering' AND action > $1 ORDER BY action"#,
        action,
    );
    let rows = rows.fetch_all(connection).await?.into_iter();
    Ok(Renumberings::new(
        rows.map(|row| Renumbering::new(row.volume.cast_unsigned(), row.moves.0))
            .collect(),
    ))
}

/// Whether the public has ever seen an address of this volume.
pub async fn were_published(connection: &mut PgConnection, volume: u32) -> Result<bool> {
    let query = sqlx::query_scalar!(
        r#"SELECT EXISTS (SELECT FROM records WHERE volume = $1 AND was_published) AS "were_published!""#,
        volume.cast_signed(),
    );
    Ok(query.fetch_one(connection).await?)
}
