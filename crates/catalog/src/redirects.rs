//! The addresses whose records have been merged or moved, and where they lead.

use std::collections::{BTreeMap, BTreeSet};

use bmj_model::RecordId;
use sqlx::PgConnection;

use crate::Result;
use crate::records::id_of;

pub struct Redirect {
    pub target: RecordId,
    pub is_target_live: bool,
    /// Whether the target has no record at all, not even a deleted one.
    pub is_target_empty: bool,
    pub was_published: bool,
    /// The last action that changed this address or its target.
    pub action: i64,
}

/// All redirects, by their own addresses.
pub struct Redirects(pub BTreeMap<RecordId, Redirect>);

impl Redirects {
    pub async fn load(connection: &mut PgConnection) -> Result<Redirects> {
        let rows = sqlx::query!(
            r#"SELECT r.volume, r.number, r.was_published, target AS "target!",
                      t.live IS TRUE AS "is_target_live!", t.stored IS NULL AS "is_target_empty!",
                      greatest(r.action, t.action) AS "action!"
               FROM records r
               CROSS JOIN LATERAL (SELECT r.stored #>> '{standing,merged_into}') AS l (target)
               LEFT JOIN records t ON t.volume = split_part(target, '/', 1)::int
                                  AND t.number = split_part(target, '/', 2)::int
               WHERE NOT r.live AND target IS NOT NULL"#
        );
        let all = rows
            .fetch_all(connection)
            .await?
            .into_iter()
            .filter_map(|row| {
                let redirect = Redirect {
                    target: row.target.parse().ok()?,
                    is_target_live: row.is_target_live,
                    is_target_empty: row.is_target_empty,
                    was_published: row.was_published,
                    action: row.action,
                };
                Some((id_of(row.volume, row.number), redirect))
            });
        Ok(Redirects(all.collect()))
    }

    /// Returns the redirects that a reader follows from this address. A circle is followed once.
    pub fn path(&self, id: RecordId) -> impl Iterator<Item = &Redirect> {
        let mut visited = BTreeSet::new();
        std::iter::successors(self.0.get(&id), |it| self.0.get(&it.target))
            .take_while(move |it| visited.insert(it.target))
    }
}
