//! The editors' accounts.

use bmj_model::{Account, Message, Subject};
use serde_json::json;

use crate::writer::Writer;
use crate::{Catalog, Result, authority, digest};

const LONGEST_NAME: usize = 64;

pub enum AccountChange {
    Add { password_hash: String, is_admin: bool },
    Password(String),
    Admin(bool),
    Disabled(bool),
}

pub fn key_of(name: &str) -> String {
    name.trim().to_lowercase().replace('\0', "")
}

async fn change(writer: &mut Writer, name: &str, change: AccountChange) -> Result<Message> {
    let key = key_of(name);
    let before = authority::get(writer.connection(), Subject::Account, &key).await?;
    let refusal = |key: &'static str| Err(Message::new(key).with("name", name).with("field", "name").into());
    let is_new_password = matches!(change, AccountChange::Password(_));
    let ends_logins = is_new_password || matches!(change, AccountChange::Disabled(true));
    let (query, summary) = match change {
        AccountChange::Add { .. } if before.is_some() => return refusal("error-account-exists"),
        AccountChange::Add { .. }
            if key.is_empty() || name.chars().count() > LONGEST_NAME || name.contains(char::is_control) =>
        {
            return refusal("error-account-name");
        }
        AccountChange::Add { password_hash, is_admin } => {
            let query = sqlx::query("INSERT INTO accounts VALUES ($1, $2, $3, $4, false)");
            (query.bind(&key).bind(name.trim()).bind(password_hash).bind(is_admin), "action-add-account")
        }
        _ if before.is_none() => return refusal("error-no-such-account"),
        AccountChange::Password(hash) => (
            sqlx::query("UPDATE accounts SET password_hash = $2 WHERE key = $1").bind(&key).bind(hash),
            "action-password",
        ),
        AccountChange::Admin(is) => (
            sqlx::query("UPDATE accounts SET is_admin = $2 WHERE key = $1").bind(&key).bind(is),
            "action-change-account",
        ),
        AccountChange::Disabled(is) => (
            sqlx::query("UPDATE accounts SET is_disabled = $2 WHERE key = $1").bind(&key).bind(is),
            "action-change-account",
        ),
    };
    query.execute(writer.connection()).await?;
    sqlx::query("DELETE FROM invitations").execute(writer.connection()).await?;
    if ends_logins {
        sqlx::query("DELETE FROM logins WHERE account = $1").bind(&key).execute(writer.connection()).await?;
        sqlx::query("DELETE FROM failed_sign_ins WHERE account = $1")
            .bind(digest(&key))
            .execute(writer.connection())
            .await?;
    }
    let mut after = authority::get(writer.connection(), Subject::Account, &key).await?;
    if let Some(after) = after.as_mut().filter(|_| is_new_password) {
        after["new_password"] = json!(true);
    }
    writer.log(Subject::Account, &key, before, after).await?;
    Ok(Message::new(summary).with("name", name))
}

impl Catalog {
    pub async fn accounts(&self) -> Result<Vec<Account>> {
        let rows: Vec<(String, bool, bool)> =
            sqlx::query_as("SELECT name, is_admin, is_disabled FROM accounts ORDER BY key")
                .fetch_all(&self.pool)
                .await?;
        Ok(rows.into_iter().map(|(name, is_admin, is_disabled)| Account { name, is_admin, is_disabled }).collect())
    }

    /// A new password, like disabling, ends the account's logins.
    pub async fn change_account(&self, actor: &str, name: &str, wanted: AccountChange) -> Result<Option<i64>> {
        let mut writer = self.begin(actor).await?;
        let summary = change(&mut writer, name, wanted).await?;
        // Otherwise the last administrator could lock everyone out.
        let sql = "SELECT EXISTS (SELECT FROM accounts WHERE is_admin AND NOT is_disabled) OR $1 <> $2";
        if !sqlx::query_scalar(sql).bind(key_of(actor)).bind(key_of(name)).fetch_one(writer.connection()).await?
            && summary.key == "action-change-account"
        {
            return Err(Message::new("error-last-administrator").into());
        }
        writer.commit(summary).await
    }

    /// Keeps the token if there is no account yet, and says whether it did.
    pub async fn invite(&self, token: &str) -> Result<bool> {
        let query = sqlx::query("INSERT INTO invitations SELECT $1 WHERE NOT EXISTS (SELECT FROM accounts)");
        Ok(query.bind(digest(token)).execute(&self.pool).await?.rows_affected() == 1)
    }

    pub async fn is_invited(&self, token: &str) -> Result<bool> {
        Ok(sqlx::query_scalar(IS_INVITED).bind(digest(token)).fetch_one(&self.pool).await?)
    }

    /// Creates the first administrator.
    pub async fn accept_invitation(&self, token: &str, name: &str, password_hash: String) -> Result<()> {
        let mut writer = self.begin(name).await?;
        if !sqlx::query_scalar(IS_INVITED).bind(digest(token)).fetch_one(writer.connection()).await? {
            return Err(Message::new("error-invitation").into());
        }
        let summary = change(&mut writer, name, AccountChange::Add { password_hash, is_admin: true }).await?;
        writer.commit(summary).await.map(drop)
    }
}

const IS_INVITED: &str =
    "SELECT EXISTS (SELECT FROM invitations WHERE token = $1) AND NOT EXISTS (SELECT FROM accounts)";
