//! The threads that search and draw pages.

use std::io;
use std::sync::Arc;
use std::time::Duration;

use tokio::runtime::{Builder, Runtime};
use tokio::sync::Semaphore;

use super::error::{HttpError, HttpResult};

/// How long a request waits for a thread.
const QUEUE_TIMEOUT: Duration = Duration::from_secs(10);

/// A fixed number of threads with a queue, so that heavy load costs time but not memory.
#[derive(Clone)]
struct Pool {
    permits: Arc<Semaphore>,
    /// There is one thread for each permit. Tokio's shared pool would start many more threads, each
    /// with its own heap.
    threads: &'static Runtime,
}

impl Pool {
    fn new(size: usize) -> io::Result<Pool> {
        let threads = Builder::new_current_thread()
            .max_blocking_threads(size)
            .build()?;
        Ok(Pool {
            permits: Arc::new(Semaphore::new(size)),
            // The runtime is leaked, because dropping it blocks, and Tokio forbids that on its
            // worker threads.
            threads: Box::leak(Box::new(threads)),
        })
    }
}

/// Editors have a pool of their own. Their work can take seconds, and goes on after the browser has
/// given up on it, so a few keystrokes could otherwise take every thread from the readers.
#[derive(Clone)]
pub struct Workers {
    for_readers: Pool,
    for_editors: Pool,
}

impl Workers {
    /// `size` is the number of threads in each pool.
    pub fn new(size: usize) -> io::Result<Workers> {
        Ok(Workers {
            for_readers: Pool::new(size)?,
            for_editors: Pool::new(size)?,
        })
    }

    pub async fn run<T: Send + 'static>(
        &self,
        is_for_an_editor: bool,
        work: impl FnOnce() -> HttpResult<T> + Send + 'static,
    ) -> HttpResult<T> {
        let pool = if is_for_an_editor {
            &self.for_editors
        } else {
            &self.for_readers
        };
        let permit = tokio::time::timeout(QUEUE_TIMEOUT, pool.permits.clone().acquire_owned())
            .await
            .map_err(|_| HttpError::busy())?;
        let outcome = pool.threads.spawn_blocking(move || (work(), permit).0);
        outcome.await.map_err(HttpError::internal)?
    }
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc;

    use super::Workers;

    #[tokio::test]
    async fn a_reader_is_served_while_editors_hold_all_their_threads() {
        let workers = Workers::new(1).expect("two pools");
        let (sender, receiver) = mpsc::channel();
        // The editor's work starts first, and ends only when the reader's has run.
        let (editor, reader) = tokio::join!(
            workers.run(true, move || Ok(receiver.recv())),
            workers.run(false, move || Ok(sender.send(()))),
        );
        assert!(matches!((editor, reader), (Ok(Ok(())), Ok(Ok(())))));
    }
}
