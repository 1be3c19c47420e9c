//! Volumes, classes, periodicals, persons and the site: small tables whose columns are their types' fields.

use bmj_model::{Authorities, Class, Dismissal, Periodical, Person, Site, Subject, Volume};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;
use sqlx::{AssertSqlSafe, PgConnection};

use crate::Result;

pub trait Authority: Serialize + DeserializeOwned + Sync {
    const SUBJECT: Subject;

    fn key(&self) -> String;
}

macro_rules! authorities {
    ($($name:ident($this:ident) => $key:expr;)+) => {
        $(impl Authority for $name {
            const SUBJECT: Subject = Subject::$name;

            fn key(&self) -> String {
                let $this = self;
                $key
            }
        })+
    };
}

authorities! {
    Volume(volume) => volume.number.to_string();
    Class(class) => class.id().to_string();
    Periodical(periodical) => periodical.abbreviation.clone();
    Person(person) => person.name.clone();
    Site(_site) => "site".to_owned();
    Dismissal(dismissal) => crate::digest(dismissal.pair().join("\n"));
}

pub fn table(subject: Subject) -> &'static str {
    match subject {
        Subject::Record => "records",
        Subject::Volume => "volumes",
        Subject::Class => "classes",
        Subject::Periodical => "periodicals",
        Subject::Person => "persons",
        Subject::Site => "site",
        Subject::Dismissal => "dismissals",
        Subject::Account => "accounts",
    }
}

pub async fn all<A: Authority>(connection: &mut PgConnection) -> Result<Vec<A>> {
    let sql = format!("SELECT to_json(t)::text FROM {} t", table(A::SUBJECT));
    let rows: Vec<String> = sqlx::query_scalar(AssertSqlSafe(sql)).fetch_all(connection).await?;
    Ok(rows.iter().map(|row| serde_json::from_str(row)).collect::<serde_json::Result<_>>()?)
}

pub async fn load(connection: &mut PgConnection) -> Result<Authorities> {
    let site = all(connection).await?.pop().unwrap_or_default();
    Ok(Authorities::new(
        site,
        all(connection).await?,
        all(connection).await?,
        all(connection).await?,
        all(connection).await?,
    ))
}

pub async fn get(connection: &mut PgConnection, subject: Subject, key: &str) -> Result<Option<Value>> {
    let sql = format!("SELECT to_jsonb(t) - 'key' - 'password_hash' FROM {} t WHERE key = $1", table(subject));
    Ok(sqlx::query_scalar(AssertSqlSafe(sql)).bind(key).fetch_optional(connection).await?)
}

pub async fn set(connection: &mut PgConnection, subject: Subject, key: &str, value: Option<&Value>) -> Result<()> {
    let table = table(subject);
    sqlx::query(AssertSqlSafe(format!("DELETE FROM {table} WHERE key = $1")))
        .bind(key)
        .execute(&mut *connection)
        .await?;
    if let Some(value) = value {
        let sql = format!(
            "INSERT INTO {table} SELECT * FROM jsonb_populate_record(NULL::{table}, $2 || jsonb_build_object('key', $1))"
        );
        sqlx::query(AssertSqlSafe(sql)).bind(key).bind(value).execute(connection).await?;
    }
    Ok(())
}
