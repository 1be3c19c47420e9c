//! Login sessions, and the limits on failed attempts to sign in.

use std::time::Duration;

use bmj_model::Account;

use crate::accounts::key_of;
use crate::{Catalog, Result, digest};

impl Catalog {
    /// The hash to check a password against; `None` for an unknown or disabled account.
    pub async fn password_hash(&self, name: &str) -> Result<Option<String>> {
        let found = self.credentials(name).await?;
        Ok(found.and_then(|(hash, is_disabled)| (!is_disabled).then_some(hash)))
    }

    /// The account's password hash, and whether the account is disabled; `None` for an unknown one.
    pub async fn credentials(&self, name: &str) -> Result<Option<(String, bool)>> {
        let query = sqlx::query!(
            "SELECT password_hash, is_disabled FROM accounts WHERE key = $1",
            key_of(name)
        );
        let row = query.fetch_optional(&self.pool).await?;
        Ok(row.map(|row| (row.password_hash, row.is_disabled)))
    }

    /// Returns whether another attempt to sign in is allowed. The attempt is counted as failed
    /// until [`Catalog::start_login`] clears it.
    ///
    /// The limit for one name from one IP address is low. The limit for a name from all addresses
    /// is much higher, so that a stranger cannot easily lock an editor out.
    pub async fn may_try_password(&self, name: &str, client_ip: &str) -> Result<bool> {
        let mut transaction = self.pool.begin().await?;
        sqlx::query!("LOCK failed_sign_ins IN EXCLUSIVE MODE")
            .execute(&mut *transaction)
            .await?;
        sqlx::query!("DELETE FROM failed_sign_ins WHERE at < now() - interval '15 minutes'")
            .execute(&mut *transaction)
            .await?;
        let attempt = sqlx::query!(
            "INSERT INTO failed_sign_ins (account, address, at)
             SELECT $1, $2, now() FROM failed_sign_ins
             HAVING count(*) FILTER (WHERE account = $1 AND address = $2) < 5
                AND count(*) FILTER (WHERE address = $2) < 30
                AND count(*) FILTER (WHERE account = $1) < 50",
            digest(key_of(name)),
            client_ip,
        );
        let counted = attempt.execute(&mut *transaction).await?;
        transaction.commit().await?;
        Ok(counted.rows_affected() == 1)
    }

    /// Signs an account in under `token`, unless the password has changed since `password_hash` was
    /// checked.
    pub async fn start_login(
        &self,
        name: &str,
        password_hash: &str,
        client_ip: &str,
        token: &str,
        lifetime: Duration,
    ) -> Result<()> {
        sqlx::query!(
            "WITH expired AS (DELETE FROM logins WHERE expires < now()),
                  forgiven AS (DELETE FROM failed_sign_ins WHERE account = $5 AND address = $6)
             INSERT INTO logins (token, account, expires)
             SELECT $1, key, now() + make_interval(secs => $2) FROM accounts
             WHERE key = $3 AND password_hash = $4",
            digest(token),
            lifetime.as_secs_f64(),
            key_of(name),
            password_hash,
            digest(key_of(name)),
            client_ip,
        )
        .execute(&self.pool)
        .await?;
        Ok(())
    }

    /// The account that is signed in with this token, unless the login has expired.
    pub async fn signed_in(&self, token: &str) -> Result<Option<Account>> {
        let query = sqlx::query_as!(
            Account,
            "SELECT name, is_admin, is_disabled FROM logins JOIN accounts ON key = account
             WHERE token = $1 AND expires > now() AND NOT is_disabled",
            digest(token),
        );
        Ok(query.fetch_optional(&self.pool).await?)
    }

    /// Signs out.
    pub async fn end_login(&self, token: &str) -> Result<()> {
        sqlx::query!("DELETE FROM logins WHERE token = $1", digest(token))
            .execute(&self.pool)
            .await?;
        Ok(())
    }
}
