//! Accepts TCP connections, with limits on their number and on how long they may stall.

use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use axum::extract::ConnectInfo;
use hyper::server::conn::http1;
use hyper::service::{Service, service_fn};
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::server::graceful::GracefulShutdown;
use hyper_util::service::TowerToHyperService;
use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::Semaphore;
use tokio_io_timeout::TimeoutStream;

const MOST_CONNECTIONS: usize = 2_048;
const MOST_BEING_REFUSED: usize = 1_024;
const OPEN_FILES: u64 = 8_192;
const LARGEST_HEAD: usize = 72 << 10;
const REFUSAL: &[u8] =
    b"HTTP/1.1 503 Service Unavailable\r\nretry-after: 5\r\nconnection: close\r\ncontent-length: 0\r\n\r\n";

/// Raises the limit on open files, which on many systems is below the number of connections that
/// the server accepts.
fn raise_open_files_limit() {
    let Rlimit { current, maximum } = getrlimit(Resource::Nofile);
    if current.is_some_and(|current| current < OPEN_FILES) {
        setrlimit(
            Resource::Nofile,
            Rlimit {
                current: Some(OPEN_FILES.min(maximum.unwrap_or(u64::MAX))),
                maximum,
            },
        )
        .ok();
    }
}

async fn refuse(mut stream: TcpStream) -> std::io::Result<()> {
    stream.write_all(REFUSAL).await?;
    // The request is read to its end. Closing with unread data would reset the connection before
    // the client sees the answer.
    while stream.read(&mut [0; 512]).await? > 0 {}
    Ok(())
}

/// Serves until `stopping` completes, and then finishes the requests under way.
pub async fn serve(
    listener: TcpListener,
    router: Router,
    timeout: Duration,
    stopping: impl Future<Output = ()>,
) {
    raise_open_files_limit();
    let [connections, refusals] =
        [MOST_CONNECTIONS, MOST_BEING_REFUSED].map(|most| Arc::new(Semaphore::new(most)));
    let (shutdown, mut stopping, mut http) = (
        GracefulShutdown::new(),
        pin!(stopping),
        http1::Builder::new(),
    );
    http.timer(TokioTimer::new())
        .header_read_timeout(timeout)
        .max_buf_size(LARGEST_HEAD);
    loop {
        let accepted = tokio::select! {
            accepted = listener.accept() => accepted,
            () = &mut stopping => break,
        };
        let Ok((stream, peer)) = accepted else {
            // The likely cause is a lack of file descriptors, which passes when connections close.
            tokio::time::sleep(Duration::from_millis(20)).await;
            continue;
        };
        let Ok(permit) = connections.clone().try_acquire_owned() else {
            if let Ok(permit) = refusals.clone().try_acquire_owned() {
                tokio::spawn(async move {
                    (
                        tokio::time::timeout(Duration::from_secs(1), refuse(stream)).await,
                        permit,
                    )
                });
            }
            continue;
        };
        stream.set_nodelay(true).ok();
        let mut stream = TimeoutStream::new(stream);
        stream.set_write_timeout(Some(timeout));
        let router = TowerToHyperService::new(router.clone());
        let service = service_fn(move |mut request: hyper::Request<_>| {
            request.extensions_mut().insert(ConnectInfo(peer));
            router.call(request)
        });
        let connection =
            shutdown.watch(http.serve_connection(TokioIo::new(Box::pin(stream)), service));
        tokio::spawn(async move { (connection.await, permit) });
    }
    drop(listener);
    shutdown.shutdown().await;
}
