//! Reads and writes the authorities: volumes, classes, periodicals, persons, concepts and site
//! settings. Each has a small table whose columns are the fields of its type.

use std::collections::BTreeMap;

use bmj_model::{
    Authorities, Class, Concept, Dismissal, EntityKind, Periodical, Person, SiteSettings, Volume,
};
use serde::Serialize;
use serde_json::Value;
use sqlx::PgConnection;
use sqlx::types::Json;

use crate::Result;
use crate::digest::digest;

/// A row of an authority table. Its key identifies it both in that table and in the history.
pub trait Authority: Serialize + Sync {
    const KIND: EntityKind;

    fn key(&self) -> String;
}

macro_rules! authorities {
    ($($kind:ident($this:ident: $type:ty) => $key:expr;)+) => {
        $(impl Authority for $type {
            const KIND: EntityKind = EntityKind::$kind;

            fn key(&self) -> String {
                let $this = self;
                $key
            }
        })+
    };
}

authorities! {
    Volume(volume: Volume) => volume.number.to_string();
    Class(class: Class) => class.id().to_string();
    Periodical(periodical: Periodical) => periodical.abbreviation.clone();
    Person(person: Person) => person.name.clone();
    Concept(concept: Concept) => concept.name.clone();
    Site(_site: SiteSettings) => "site".to_owned();
    Dismissal(dismissal: Dismissal) => digest(dismissal.pair().join("\n"));
}

/// Reads all volumes, classes, periodicals, persons and settings in one query.
pub async fn load(connection: &mut PgConnection) -> Result<Authorities> {
    let row = sqlx::query!(
        r#"SELECT (SELECT to_json(t) FROM site t) AS "site: Json<SiteSettings>",
                  (SELECT json_agg(t) FROM volumes t) AS "volumes: Json<Vec<Volume>>",
                  (SELECT json_agg(t) FROM classes t) AS "classes: Json<Vec<Class>>",
                  (SELECT json_agg(t) FROM periodicals t) AS "periodicals: Json<Vec<Periodical>>",
                  (SELECT json_agg(to_jsonb(t) - 'key') FROM concepts t)
                      AS "concepts: Json<Vec<Concept>>",
                  (SELECT json_object_agg(number, left(in_utc(at), 10)) FROM volumes v, actions WHERE id = (
                      SELECT min(action) FROM revisions r WHERE r.key = v.key AND subject = 'volume'
                  )) AS "entered: Json<BTreeMap<u32, String>>",
                  (SELECT json_agg(t) FROM persons t) AS "persons: Json<Vec<Person>>""#
    );
    let row = row.fetch_one(&mut *connection).await?;
    let mut authorities = Authorities::new(
        row.site.unwrap_or_default().0,
        row.volumes.unwrap_or_default().0,
        row.classes.unwrap_or_default().0,
        row.periodicals.unwrap_or_default().0,
        row.persons.unwrap_or_default().0,
    );
    authorities.entered = row.entered.unwrap_or_default().0;
    let concepts = row.concepts.unwrap_or_default().0.into_iter();
    authorities
        .concepts
        .extend(concepts.map(|concept| (concept.key(), concept)));
    let drafts = Vec::from_iter(authorities.drafts());
    for (subject, key, value) in brought_by(connection, &drafts).await? {
        let current = match subject {
            EntityKind::Person => serde_json::json!(authorities.person(&key)),
            _ => serde_json::json!(authorities.periodicals.get(&key)),
        };
        authorities
            .only_in_drafts
            .extend((current == value).then_some((subject, key)));
    }
    Ok(authorities)
}

/// Returns the persons and periodicals that files have added when they were imported into these
/// volumes, each with its key and as it was added.
pub async fn brought_by(
    connection: &mut PgConnection,
    volumes: &[u32],
) -> Result<Vec<(EntityKind, String, Value)>> {
    if volumes.is_empty() {
        return Ok(Vec::new());
    }
    let rows = sqlx::query!(
        r#"SELECT subject, key, after AS "after!" FROM revisions JOIN actions ON id = action
           WHERE subject IN ('person', 'periodical') AND before IS NULL AND summary->>'key' = 'action-import'
               AND summary->'args' @> ANY($1)"#,
        &Vec::from_iter(
            volumes
                .iter()
                .map(|volume| serde_json::json!([["volume", volume.to_string()]]))
        ),
    );
    let rows = rows.fetch_all(connection).await?.into_iter();
    Ok(rows
        .filter_map(|row| Some((EntityKind::from_word(&row.subject)?, row.key, row.after)))
        .collect())
}

/// Reads one authority as it was after `action`.
pub async fn version_at(
    connection: &mut PgConnection,
    subject: EntityKind,
    key: &str,
    action: i64,
) -> Result<Option<Value>> {
    let query = sqlx::query_scalar!(
        "SELECT after FROM revisions WHERE subject = $1 AND key = $2 AND action <= $3 ORDER BY action DESC LIMIT 1",
        subject.word(),
        key,
        action,
    );
    Ok(query.fetch_optional(connection).await?.flatten())
}

/// Reads one authority or account, as the JSON that a revision holds.
pub async fn get(
    connection: &mut PgConnection,
    subject: EntityKind,
    key: &str,
) -> Result<Option<Value>> {
    let query = sqlx::query_scalar!(
        "SELECT CASE $1::text
             WHEN 'volume' THEN (SELECT to_jsonb(t) FROM volumes t WHERE key = $2)
             WHEN 'class' THEN (SELECT to_jsonb(t) FROM classes t WHERE key = $2)
             WHEN 'periodical' THEN (SELECT to_jsonb(t) FROM periodicals t WHERE key = $2)
             WHEN 'person' THEN (SELECT to_jsonb(t) FROM persons t WHERE key = $2)
             WHEN 'site' THEN (SELECT to_jsonb(t) FROM site t WHERE key = $2)
             WHEN 'dismissal' THEN (SELECT to_jsonb(t) FROM dismissals t WHERE key = $2)
             WHEN 'concept' THEN (SELECT to_jsonb(t) FROM concepts t WHERE key = $2)
             WHEN 'account' THEN (SELECT to_jsonb(t) FROM accounts t WHERE key = $2)
         END - 'key' - 'password_hash'",
        subject.word(),
        key,
    );
    Ok(query.fetch_one(connection).await?)
}

/// Stores one authority under its key, or removes it if `value` is `None`. Records, accounts and
/// renumberings are ignored, because they are written elsewhere.
pub async fn set(
    connection: &mut PgConnection,
    subject: EntityKind,
    key: &str,
    value: Option<&Value>,
) -> Result<()> {
    let (delete, insert) = match subject {
        EntityKind::Volume => (
            sqlx::query!("DELETE FROM volumes WHERE key = $1", key),
            sqlx::query!(
                "INSERT INTO volumes (key, number, title, period, fingerprint, is_draft)
                 SELECT $1, number, title, period, fingerprint, is_draft FROM jsonb_populate_record(NULL::volumes, $2)",
                key,
                value,
            ),
        ),
        EntityKind::Class => (
            sqlx::query!("DELETE FROM classes WHERE key = $1", key),
            sqlx::query!(
                "INSERT INTO classes (key, volume, code, name, name_en)
                 SELECT $1, volume, code, name, name_en
                 FROM jsonb_populate_record(NULL::classes, $2)",
                key,
                value,
            ),
        ),
        EntityKind::Periodical => (
            sqlx::query!("DELETE FROM periodicals WHERE key = $1", key),
            sqlx::query!(
                "INSERT INTO periodicals (key, abbreviation, title, issn)
                 SELECT $1, abbreviation, title, issn
                 FROM jsonb_populate_record(NULL::periodicals, $2)",
                key,
                value,
            ),
        ),
        EntityKind::Person => (
            sqlx::query!("DELETE FROM persons WHERE key = $1", key),
            sqlx::query!(
                "INSERT INTO persons (key, name, aliases, born, died, wikidata, viaf, orcid, conor)
                 SELECT $1, name, aliases, born, died, wikidata, viaf, orcid, conor
                 FROM jsonb_populate_record(NULL::persons, $2)",
                key,
                value,
            ),
        ),
        EntityKind::Site => (
            sqlx::query!("DELETE FROM site WHERE key = $1", key),
            sqlx::query!(
                "INSERT INTO site (key, name_mk, name_en, about_mk, about_en, contact, email,
                         base_url, provider, rights)
                 SELECT $1, name_mk, name_en, about_mk, about_en, contact, email,
                         base_url, provider, rights
                 FROM jsonb_populate_record(NULL::site, $2)",
                key,
                value,
            ),
        ),
        EntityKind::Dismissal => (
            sqlx::query!("DELETE FROM dismissals WHERE key = $1", key),
            sqlx::query!(
                "INSERT INTO dismissals (key, first, second)
                 SELECT $1, first, second
                 FROM jsonb_populate_record(NULL::dismissals, $2)",
                key,
                value,
            ),
        ),
        EntityKind::Concept => (
            sqlx::query!("DELETE FROM concepts WHERE key = $1", key),
            sqlx::query!(
                "INSERT INTO concepts (key, name, en, mk, de, ru, pl, sh, bg, fr, is_off)
                 SELECT $1, name, en, mk, de, ru, pl, sh, bg, fr, is_off
                 FROM jsonb_populate_record(NULL::concepts, $2)",
                key,
                value,
            ),
        ),
        EntityKind::Record | EntityKind::Account | EntityKind::Numbering => return Ok(()),
    };
    delete.execute(&mut *connection).await?;
    if value.is_some() {
        insert.execute(connection).await?;
    }
    Ok(())
}
