//! The editors' accounts.

use bmj_model::{Account, EntityKind, Message};
use serde_json::json;
use sqlx::PgConnection;

use crate::writer::Writer;
use crate::{Catalog, Result, authority, digest, error};

const MAX_NAME_LENGTH: usize = 64;

/// What can be done to an account: create it, give it a password, or change its rights.
pub enum AccountChange {
    Add {
        password_hash: String,
        is_admin: bool,
    },
    Password(String),
    Admin(bool),
    Disabled(bool),
}

/// The key under which an account is stored. Names are compared without regard to case.
pub fn key_of(name: &str) -> String {
    name.trim().to_lowercase().replace('\0', "")
}

async fn change(writer: &mut Writer, name: &str, change: AccountChange) -> Result<Message> {
    let key = key_of(name);
    let before = authority::get(writer.connection(), EntityKind::Account, &key).await?;
    let refusal = |key: &'static str| error::refusal(Message::new(key).with("name", name), "name");
    let is_new_password = matches!(change, AccountChange::Password(_));
    let ends_logins = is_new_password || matches!(change, AccountChange::Disabled(true));
    let connection = writer.connection();
    let (query, summary) = match change {
        AccountChange::Add { .. } if before.is_some() => return refusal("error-account-exists"),
        AccountChange::Add { .. }
            if key.is_empty()
                || name.chars().count() > MAX_NAME_LENGTH
                || name.contains(char::is_control) =>
        {
            return refusal("error-account-name");
        }
        AccountChange::Add {
            password_hash,
            is_admin,
        } => (
            sqlx::query!(
                "INSERT INTO accounts (key, name, password_hash, is_admin, is_disabled)
                 VALUES ($1, $2, $3, $4, false)",
                key,
                name.trim(),
                password_hash,
                is_admin
            ),
            "action-add-account",
        ),
        _ if before.is_none() => return refusal("error-no-such-account"),
        AccountChange::Password(hash) => (
            sqlx::query!(
                "UPDATE accounts SET password_hash = $2 WHERE key = $1",
                key,
                hash
            ),
            "action-password",
        ),
        AccountChange::Admin(is) => (
            sqlx::query!("UPDATE accounts SET is_admin = $2 WHERE key = $1", key, is),
            "action-change-account",
        ),
        AccountChange::Disabled(is) => (
            sqlx::query!(
                "UPDATE accounts SET is_disabled = $2 WHERE key = $1",
                key,
                is
            ),
            "action-change-account",
        ),
    };
    query.execute(&mut *connection).await?;
    sqlx::query!("DELETE FROM invitations")
        .execute(&mut *connection)
        .await?;
    if ends_logins {
        sqlx::query!("DELETE FROM logins WHERE account = $1", key)
            .execute(&mut *connection)
            .await?;
        sqlx::query!(
            "DELETE FROM failed_sign_ins WHERE account = $1",
            digest(&key)
        )
        .execute(connection)
        .await?;
    }
    let mut after = authority::get(writer.connection(), EntityKind::Account, &key).await?;
    if let Some(after) = after.as_mut().filter(|_| is_new_password) {
        after["new_password"] = json!(true);
    }
    writer.log(EntityKind::Account, &key, before, after);
    Ok(Message::new(summary).with("name", name))
}

async fn is_invited(connection: &mut PgConnection, token: &str) -> Result<bool> {
    let query = sqlx::query_scalar!(
        r#"SELECT EXISTS (SELECT FROM invitations WHERE token = $1)
              AND NOT EXISTS (SELECT FROM accounts) AS "is_invited!""#,
        digest(token),
    );
    Ok(query.fetch_one(connection).await?)
}

impl Catalog {
    /// Every account, in the order of the names.
    pub async fn accounts(&self) -> Result<Vec<Account>> {
        let query = sqlx::query_as!(
            Account,
            "SELECT name, is_admin, is_disabled FROM accounts ORDER BY key"
        );
        Ok(query.fetch_all(&self.pool).await?)
    }

    /// Creates or changes an account, as one action. Setting a password or disabling the account
    /// signs it out everywhere.
    pub async fn change_account(
        &self,
        actor: &str,
        name: &str,
        wanted: AccountChange,
    ) -> Result<Option<i64>> {
        // The command line (an empty actor) may remove the last administrator, because it can
        // always add another.
        let changes_rights = matches!(wanted, AccountChange::Admin(_) | AccountChange::Disabled(_))
            && !actor.is_empty();
        let mut writer = self.begin(actor).await?;
        // The actor may have lost the administrator's role while waiting for the write lock.
        let has_no_right = sqlx::query_scalar!(
            r#"SELECT EXISTS (
                   SELECT FROM accounts WHERE key = $1 AND (is_disabled OR NOT is_admin)
               ) AS "has_no_right!""#,
            key_of(actor),
        );
        if key_of(actor) != key_of(name) && has_no_right.fetch_one(writer.connection()).await? {
            return Err(crate::Error::AdministratorsOnly);
        }
        let summary = change(&mut writer, name, wanted).await?;
        // One active administrator must remain, or nobody could manage the accounts.
        let has_one = sqlx::query_scalar!(
            r#"SELECT EXISTS (SELECT FROM accounts WHERE is_admin AND NOT is_disabled) AS "has_one!""#
        );
        if changes_rights && !has_one.fetch_one(writer.connection()).await? {
            return Err(Message::new("error-last-administrator").into());
        }
        writer.commit(summary).await
    }

    /// Stores a token that lets its holder create the first administrator. Returns false, and
    /// stores nothing, if an account exists already.
    pub async fn invite(&self, token: &str) -> Result<bool> {
        let query = sqlx::query!(
            "INSERT INTO invitations (token) SELECT $1 WHERE NOT EXISTS (SELECT FROM accounts)",
            digest(token)
        );
        Ok(query.execute(&self.pool).await?.rows_affected() == 1)
    }

    /// Whether the token still lets its holder create the first administrator.
    pub async fn is_invited(&self, token: &str) -> Result<bool> {
        is_invited(&mut *self.pool.acquire().await?, token).await
    }

    /// Creates the first administrator.
    pub async fn accept_invitation(
        &self,
        token: &str,
        name: &str,
        password_hash: String,
    ) -> Result<()> {
        let mut writer = self.begin(name).await?;
        if !is_invited(writer.connection(), token).await? {
            return Err(Message::new("error-invitation").into());
        }
        let summary = change(
            &mut writer,
            name,
            AccountChange::Add {
                password_hash,
                is_admin: true,
            },
        )
        .await?;
        writer.commit(summary).await.map(drop)
    }
}
