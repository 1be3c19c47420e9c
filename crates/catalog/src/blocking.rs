//! Keeps long computations off the async threads.

use crate::Result;

/// Runs `work` on a thread for blocking tasks. Work on a whole file takes seconds, and would
/// otherwise delay readers' requests.
pub async fn run_blocking<T: Send + 'static>(
    work: impl FnOnce() -> Result<T> + Send + 'static,
) -> Result<T> {
    match tokio::task::spawn_blocking(work).await {
        Ok(outcome) => outcome,
        Err(error) if error.is_panic() => std::panic::resume_unwind(error.into_panic()),
        Err(_) => Err(sqlx::Error::PoolClosed.into()),
    }
}
