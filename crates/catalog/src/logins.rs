//! Who is signed in, and who has failed to.

use std::time::Duration;

use bmj_model::Account;

use crate::accounts::key_of;
use crate::{Catalog, Result, digest};

impl Catalog {
    pub async fn password_hash(&self, name: &str) -> Result<Option<String>> {
        let query = sqlx::query_scalar("SELECT password_hash FROM accounts WHERE key = $1 AND NOT is_disabled");
        Ok(query.bind(key_of(name)).fetch_optional(&self.pool).await?)
    }

    /// Counts the attempt as failed until a login starts, and returns whether it may go ahead.
    ///
    /// One address gets few tries at one name. A name alone gets many more, so that a stranger cannot easily lock
    /// an editor out.
    pub async fn may_try_password(&self, name: &str, address: &str) -> Result<bool> {
        const ATTEMPT: &str = "
            INSERT INTO failed_sign_ins SELECT $1, $2, now() FROM failed_sign_ins
            HAVING count(*) FILTER (WHERE account = $1 AND address = $2) < 5
               AND count(*) FILTER (WHERE address = $2) < 30 AND count(*) FILTER (WHERE account = $1) < 50";
        let mut transaction = self.pool.begin().await?;
        sqlx::raw_sql("LOCK failed_sign_ins IN EXCLUSIVE MODE; DELETE FROM failed_sign_ins WHERE at < now() - interval '15 minutes'")
            .execute(&mut *transaction)
            .await?;
        let counted = sqlx::query(ATTEMPT).bind(digest(key_of(name))).bind(address).execute(&mut *transaction).await?;
        transaction.commit().await?;
        Ok(counted.rows_affected() == 1)
    }

    /// Starts none if the password has changed since `password_hash` was checked.
    pub async fn start_login(
        &self,
        name: &str,
        password_hash: &str,
        address: &str,
        token: &str,
        lifetime: Duration,
    ) -> Result<()> {
        const START: &str = "
            WITH expired AS (DELETE FROM logins WHERE expires < now()),
                 forgiven AS (DELETE FROM failed_sign_ins WHERE account = $5 AND address = $6)
            INSERT INTO logins SELECT $1, key, now() + make_interval(secs => $2) FROM accounts WHERE key = $3 AND password_hash = $4";
        let query =
            sqlx::query(START).bind(digest(token)).bind(lifetime.as_secs_f64()).bind(key_of(name)).bind(password_hash);
        query.bind(digest(key_of(name))).bind(address).execute(&self.pool).await?;
        Ok(())
    }

    pub async fn signed_in(&self, token: &str) -> Result<Option<Account>> {
        let sql = "SELECT name, is_admin FROM logins JOIN accounts ON key = account WHERE token = $1 AND expires > now() AND NOT is_disabled";
        let row = sqlx::query_as(sql).bind(digest(token)).fetch_optional(&self.pool).await?;
        Ok(row.map(|(name, is_admin)| Account { name, is_admin, is_disabled: false }))
    }

    pub async fn end_login(&self, token: &str) -> Result<()> {
        sqlx::query("DELETE FROM logins WHERE token = $1").bind(digest(token)).execute(&self.pool).await?;
        Ok(())
    }
}
