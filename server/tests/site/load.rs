//! The server under too many requests and with clients that stall, and its request log.

use std::io::{Read, Write};
use std::net::TcpStream;

use serde_json::Value;

use crate::editor::PASSWORD;
use crate::support::{Install, Server, eventually};

fn connect(server: &Server, sent: &str) -> TcpStream {
    let mut stream = TcpStream::connect(server.url.trim_start_matches("http://")).unwrap();
    stream
        .set_read_timeout(Some(std::time::Duration::from_secs(60)))
        .unwrap();
    stream.write_all(sent.as_bytes()).unwrap();
    stream
}

/// Opens requests that stay in flight, because their bodies never come.
fn stalled(server: &Server, client: &str, count: usize) -> Vec<TcpStream> {
    let head = format!(
        "POST /oai HTTP/1.1\r\nHost: x\r\nX-Forwarded-For: {client}\r\nContent-Length: 9\r\n\r\n"
    );
    (0..count).map(|_| connect(server, &head)).collect()
}

/// Adds stalled requests until a request from `probe` gets this status. A fixed number is not
/// enough, because the probe itself can take a stalled request's slot.
fn crowd(server: &Server, client: &str, probe: &str, status: u16) -> Vec<TcpStream> {
    let mut crowd = stalled(server, client, 128);
    eventually("refused", || {
        crowd.extend(stalled(server, client, 1));
        server.with("x-forwarded-for", probe).get("/").status == status
    });
    crowd
}

#[test]
fn a_crowd_is_shed_and_one_client_leaves_room_for_others() {
    let install = Install::new();
    let server = install.serve(&["--demo", "--trusted-proxy", "127.0.0.1", "--timeout", "600"]);
    let status = |client: &str| {
        server
            .with("x-forwarded-for", client)
            .get("/search?q=recnik")
            .status
    };
    let first = crowd(&server, "192.0.2.1", "192.0.2.1", 429);
    assert_eq!(status("192.0.2.2"), 200);
    let of_the_api = |client: &str| {
        let reply = server
            .with("x-forwarded-for", client)
            .get("/api/v1/volumes");
        (
            reply.status,
            reply.header("access-control-allow-origin").to_owned(),
        )
    };
    assert_eq!(of_the_api("192.0.2.1"), (429, "*".to_owned()));
    let second = crowd(&server, "192.0.2.2", "192.0.2.3", 503);
    assert_eq!(of_the_api("192.0.2.3"), (503, "*".to_owned()));
    assert_eq!(
        (
            server.get("/").header("retry-after"),
            server.get("/healthz").status
        ),
        ("5", 200)
    );
    drop((first, second));
    eventually("room again", || status("192.0.2.1") == 200);
}

#[test]
fn a_forwarded_address_is_not_believed_unless_the_proxy_is_trusted() {
    let install = Install::new();
    let server = install.serve(&["--timeout", "600"]);
    let _crowd = crowd(&server, "192.0.2.1", "192.0.2.1", 429);
    assert_eq!(
        server.with("x-forwarded-for", "192.0.2.2").get("/").status,
        429
    );
}

#[test]
fn a_request_that_stalls_is_ended() {
    let install = Install::new();
    let server = install.serve(&["--timeout", "1"]);
    let answer = |mut stream: TcpStream| {
        let mut text = String::new();
        stream.read_to_string(&mut text).map(|_| text).unwrap()
    };
    assert_eq!(answer(connect(&server, "GET / HTTP/1.1\r\nHo")), "");
    assert!(answer(stalled(&server, "", 1).remove(0)).starts_with("HTTP/1.1 503"));
}

#[test]
fn the_log_is_json_without_secrets() {
    let install = Install::new();
    install.add_account("ana", &[]);
    let server = install.serve(&["--demo", "--log-requests"]);
    let editor = server.sign_in("ana");
    server.try_password(PASSWORD, PASSWORD);
    editor.get("/admin/setup?token=secret");
    let (log, cookie) = (install.log(), &editor.client.headers[0].1);
    let lines: Vec<Value> = log
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    assert!(lines.iter().any(|line| line["path"] == "/admin/login"
        && line["status"] == 303
        && line["client"] == "127.0.0.1"));
    for secret in [
        PASSWORD,
        "secret",
        &editor.csrf,
        cookie.rsplit('=').next().unwrap(),
    ] {
        assert!(!log.contains(secret), "{secret}");
    }
}
