//! The parts of migrations that SQL cannot do.

mod batches;
mod fields;
mod labels;
mod match_keys;

use std::ops::RangeInclusive;

use sqlx::PgConnection;

use crate::{Result, public_versions};

/// Completes the migrations to these versions of the schema.
pub async fn run(versions: RangeInclusive<i64>, connection: &mut PgConnection) -> Result<()> {
    if versions.contains(&3) {
        fields::fill_new_fields(connection).await?;
    }
    if versions.contains(&6) {
        match_keys::fill(connection).await?;
        let labels = labels::infer_from_history(connection).await?;
        public_versions::refresh(connection, &labels, None).await?;
    }
    Ok(())
}
