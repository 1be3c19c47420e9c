//! Passwords and tokens.

use std::sync::LazyLock;

use anyhow::{Result, anyhow};
use argon2::Argon2;
use argon2::password_hash::phc::PasswordHash;
use argon2::password_hash::{PasswordHasher, PasswordVerifier};
use bmj_model::Message;
use subtle::ConstantTimeEq;
use tokio::sync::Semaphore;

/// Limits how many passwords are hashed at once, because each hash takes 19 MB and a core.
static HASHING_PERMITS: Semaphore = Semaphore::const_new(2);

/// The hash that is checked for an unknown name, so that the response time does not reveal which
/// accounts exist.
static DUMMY_HASH: LazyLock<String> = LazyLock::new(|| argon2id(&token()).unwrap_or_default());

pub fn token() -> String {
    let mut bytes = [0; 32];
    getrandom::fill(&mut bytes).expect("the system has a source of randomness");
    hex::encode(bytes)
}

pub fn are_equal(one: &str, other: &str) -> bool {
    one.as_bytes().ct_eq(other.as_bytes()).into()
}

fn argon2id(password: &str) -> Result<String> {
    Argon2::default()
        .hash_password(password.as_bytes())
        .map(|hash| hash.to_string())
        .map_err(|error| anyhow!("{error}"))
}

async fn run_limited<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Result<T> {
    let permit = HASHING_PERMITS.acquire().await?;
    Ok(tokio::task::spawn_blocking(move || (work(), permit).0).await?)
}

pub fn check_strength(password: &str) -> Result<(), Message> {
    if (8..=256).contains(&password.chars().count()) {
        Ok(())
    } else {
        Err(Message::new("error-password-length"))
    }
}

/// Hashes a password. It is normalised to composed Unicode first, because keyboards differ in how
/// they encode accented letters.
pub async fn hash(password: &str) -> Result<String> {
    let password = bmj_text::composed(password);
    run_limited(move || argon2id(&password)).await?
}

pub async fn verify(password: &str, hash: Option<String>) -> Result<bool> {
    let password = bmj_text::composed(password);
    run_limited(move || {
        let parsed = PasswordHash::new(hash.as_ref().unwrap_or(LazyLock::force(&DUMMY_HASH)));
        parsed.is_ok_and(|parsed| {
            Argon2::default()
                .verify_password(password.as_bytes(), &parsed)
                .is_ok()
        }) && hash.is_some()
    })
    .await
}
