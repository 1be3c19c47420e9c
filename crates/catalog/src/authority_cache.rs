//! Keeps the authorities of one position of the change log, so that requests share one copy.
//!
//! Only a transaction that has written nothing fills the cache, so it never holds a change that may still be rolled back. A restore
//! gives the catalogue a new identity, which is part of the position.

use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use bmj_model::{Authorities, Position};
use sqlx::PgConnection;

use crate::{Result, authority};

#[derive(Default)]
pub struct AuthorityCache(Mutex<Option<Arc<Cached>>>);

pub struct Cached {
    position: Position,
    pub all: Arc<Authorities>,
    published: OnceLock<Arc<Authorities>>,
}

impl Cached {
    /// The authorities without the draft volumes and their classes.
    pub fn published(&self) -> Arc<Authorities> {
        let without_drafts = || Arc::new(self.all.without_drafts(|_, _| true));
        self.published.get_or_init(without_drafts).clone()
    }
}

impl AuthorityCache {
    fn latest(&self) -> MutexGuard<'_, Option<Arc<Cached>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The authorities at `position`. If they are not cached, they are loaded through `snapshot`,
    /// which must see exactly that position.
    pub async fn at(
        &self,
        position: &Position,
        snapshot: &mut PgConnection,
    ) -> Result<Arc<Cached>> {
        let latest = self.latest().clone();
        if let Some(cached) = latest.filter(|cached| cached.position == *position) {
            return Ok(cached);
        }
        let loaded = Arc::new(Cached {
            position: position.clone(),
            all: Arc::new(authority::load(snapshot).await?),
            published: OnceLock::new(),
        });
        *self.latest() = Some(loaded.clone());
        Ok(loaded)
    }
}
