//! The deprecated names that programs written for an earlier release still use.

use bmj_model::Done;

use crate::{Catalog, Request, Result};

impl Catalog {
    /// The former name of [`Catalog::dry_run`].
    #[deprecated(note = "renamed to `dry_run`")]
    pub async fn rehearse(&self, request: Request<'_>) -> Result<Done> {
        self.dry_run(request).await
    }
}
