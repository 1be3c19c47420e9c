//! Finds the edits that were made after a preview, and that confirming it would overwrite.

use std::collections::BTreeMap;

use bmj_model::{RecordId, differing_fields, merge_changes};
use serde_json::json;

use crate::Result;
use crate::writer::Writer;

/// Returns the changed records whose edits after action `previewed` this action would overwrite, each
/// with the fields at stake. A deletion overwrites all fields.
pub async fn overwritten(
    writer: &mut Writer,
    previewed: i64,
) -> Result<BTreeMap<RecordId, Vec<String>>> {
    let query = sqlx::query_scalar!(
        "SELECT DISTINCT key FROM revisions WHERE action > $1 AND subject = 'record'",
        previewed
    );
    let mut overwritten = BTreeMap::new();
    for id in query
        .fetch_all(writer.connection())
        .await?
        .iter()
        .filter_map(|key| key.parse().ok())
    {
        let Some(Some(result)) = writer.changed_records().get(&id).cloned() else {
            continue;
        };
        let latest = writer.stored_at(id, writer.action).await?;
        let Some((seen, latest)) = writer.stored_at(id, previewed).await?.zip(latest) else {
            continue;
        };
        let [seen, latest, changed] = [&seen, &latest, &result].map(|it| json!(it.record));
        // The later edit is intact if making it again on the result would change nothing.
        let (again, conflicts) = merge_changes(&seen, &changed, &latest);
        let mut fields = Vec::from_iter(conflicts.into_iter().map(|it| it.field));
        let lost = if result.is_live() {
            [&changed, &again]
        } else {
            [&seen, &latest]
        };
        let is_changed = |field: &&str| !result.is_live() || changed[*field] != latest[*field];
        fields.extend(
            differing_fields(lost[0], lost[1])
                .filter(|it| *it != "warnings")
                .filter(is_changed)
                .map(str::to_owned),
        );
        fields.sort();
        fields.dedup();
        overwritten.extend((!fields.is_empty()).then_some((id, fields)));
    }
    Ok(overwritten)
}
