//! Streams a file to the client while it is being written, so that the whole file is never in
//! memory.

use std::io::{self, BufWriter, Write};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use axum::body::{Body, Bytes};
use axum::http::header;
use axum::response::IntoResponse;
use futures_util::{StreamExt, stream};
use tokio::runtime::Handle;
use tokio::sync::{Semaphore, SemaphorePermit, mpsc};

use super::error::{HttpError, HttpResult};

const CHUNK_BYTES: usize = 64 << 10;
/// How long a download waits to start, and then for a client that has stopped reading.
const STALL_TIMEOUT: Duration = Duration::from_secs(15);
/// A client that takes longer than this to accept a chunk is dropped if another download is
/// waiting.
const SLOW_CLIENT: Duration = Duration::from_millis(500);

/// Limits how many downloads run at once. Each has a thread, which mostly waits for its client.
static SLOTS: Semaphore = Semaphore::const_new(64);
/// How many downloads are waiting for a slot.
static WAITING: AtomicUsize = AtomicUsize::new(0);
/// Limits how many downloads use the processor at once. A permit is held while a chunk is made, but
/// not while it is sent.
static WORKERS: Semaphore = Semaphore::const_new(4);

/// Counts a download as waiting, for as long as it lives.
struct Waiting;

impl Drop for Waiting {
    fn drop(&mut self) {
        WAITING.fetch_sub(1, Ordering::Relaxed);
    }
}

async fn slot() -> HttpResult<SemaphorePermit<'static>> {
    if let Ok(slot) = SLOTS.try_acquire() {
        return Ok(slot);
    }
    WAITING.fetch_add(1, Ordering::Relaxed);
    let _waiting = Waiting;
    let slot = tokio::time::timeout(STALL_TIMEOUT, SLOTS.acquire()).await;
    slot.ok().and_then(Result::ok).ok_or_else(HttpError::busy)
}

struct Sender {
    chunks: mpsc::Sender<HttpResult<Bytes>>,
    worker: Option<SemaphorePermit<'static>>,
}

impl Sender {
    async fn enqueue(&mut self, chunk: HttpResult<Bytes>) -> Option<()> {
        self.worker = None;
        let since = Instant::now();
        loop {
            match tokio::time::timeout(SLOW_CLIENT, self.chunks.reserve()).await {
                Ok(room) => break room.ok()?.send(chunk),
                Err(_)
                    if since.elapsed() > STALL_TIMEOUT || WAITING.load(Ordering::Relaxed) > 0 =>
                {
                    return None;
                }
                Err(_) => {}
            }
        }
        self.worker = WORKERS.acquire().await.ok();
        Some(())
    }

    fn send(&mut self, chunk: HttpResult<Bytes>) -> io::Result<()> {
        // `block_in_place` is needed because a backup calls this from inside a future.
        let sent = tokio::task::block_in_place(|| Handle::current().block_on(self.enqueue(chunk)));
        sent.ok_or_else(|| io::ErrorKind::BrokenPipe.into())
    }
}

impl Write for Sender {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.send(Ok(Bytes::copy_from_slice(bytes)))
            .map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Sends what `make` writes as a file. A failure before the first chunk gives an error page. A
/// later failure breaks the connection, so that a part of the file is not taken for the whole.
/// `name` must have only ASCII letters, digits, dots and hyphens.
pub async fn send(
    name: String,
    media_type: &'static str,
    make: impl FnOnce(&mut dyn Write) -> HttpResult<()> + Send + 'static,
) -> HttpResult {
    let (slot, worker) = (slot().await?, WORKERS.acquire().await.ok());
    let (sender, mut chunks) = mpsc::channel(2);
    let making = tokio::task::spawn_blocking(move || {
        let mut out = BufWriter::with_capacity(
            CHUNK_BYTES,
            Sender {
                chunks: sender,
                worker,
            },
        );
        let outcome = make(&mut out).and_then(|()| Ok(out.flush()?));
        let (mut sender, _unsent) = out.into_parts();
        drop(slot);
        outcome.map_err(|error| sender.send(Err(error))).is_ok()
    });
    let first = chunks.recv().await.transpose()?;
    let broken = || io::Error::other("the download failed");
    let rest = stream::poll_fn(move |context| chunks.poll_recv(context))
        .map(move |chunk| chunk.map_err(|_| broken()));
    let end = stream::once(async move {
        if making.await.unwrap_or(false) {
            Ok(Bytes::new())
        } else {
            Err(broken())
        }
    });
    let headers = [
        (header::CONTENT_TYPE, media_type.to_owned()),
        (
            header::CONTENT_DISPOSITION,
            format!("attachment; filename=\"{name}\""),
        ),
    ];
    Ok((
        headers,
        [("x-robots-tag", "noindex")],
        Body::from_stream(stream::iter(first.map(Ok)).chain(rest).chain(end)),
    )
        .into_response())
}
