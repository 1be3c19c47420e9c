use std::fs::File;
use std::io::{BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::{Duration, Instant};

use rustix::process::{Pid, Signal, kill_process};
use serde_json::Value;
use tempfile::TempDir;

pub fn sample(name: &str) -> String {
    format!("{}/../samples/{name}", env!("CARGO_MANIFEST_DIR"))
}

pub fn encoded(pairs: &[(&str, &str)]) -> String {
    form_urlencoded::Serializer::new(String::new())
        .extend_pairs(pairs)
        .finish()
}

/// Waits until the condition holds. The deadline is there only to end a test that would hang.
pub fn eventually(what: &str, mut holds: impl FnMut() -> bool) {
    let since = Instant::now();
    while !holds() {
        assert!(since.elapsed() < Duration::from_secs(60), "never: {what}");
        std::thread::sleep(Duration::from_millis(20));
    }
}

pub fn signal(pid: u32, signal: Signal) {
    kill_process(
        Pid::from_raw(pid.cast_signed()).expect("a process id"),
        signal,
    )
    .ok();
}

pub struct Ran {
    pub ok: bool,
    pub out: String,
    pub err: String,
}

/// An installation with its own data folder. The folder's path has a space and Cyrillic in it, and
/// is too long for a Unix socket.
pub struct Install {
    pub root: TempDir,
    pub data_dir: PathBuf,
    pub environment: Vec<(&'static str, String)>,
}

impl Install {
    pub fn new() -> Install {
        let root = tempfile::tempdir().expect("a folder");
        Install {
            data_dir: root.path().join("мои податоци ".repeat(6)),
            root,
            environment: Vec::new(),
        }
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_bmj"));
        command
            .env_remove("DATABASE_URL")
            .env("BMJ_DATA_DIR", &self.data_dir)
            .envs(self.environment.clone());
        command
            .current_dir(self.root.path())
            .args(arguments)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command
    }

    pub fn run_with_input(&self, arguments: &[&str], input: &str) -> Ran {
        let mut child = self.command(arguments).spawn().expect("bmj starts");
        child
            .stdin
            .take()
            .expect("a pipe")
            .write_all(input.as_bytes())
            .ok();
        let output = child.wait_with_output().expect("bmj ends");
        let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
        Ran {
            ok: output.status.success(),
            out: text(&output.stdout),
            err: text(&output.stderr),
        }
    }

    pub fn run(&self, arguments: &[&str]) -> Ran {
        self.run_with_input(arguments, "")
    }

    pub fn succeed(&self, arguments: &[&str]) -> String {
        let ran = self.run(arguments);
        assert!(ran.ok, "{arguments:?}: {}", ran.err);
        ran.out
    }

    /// Runs a command that must fail with a one-line message, and returns the message.
    pub fn fail(&self, arguments: &[&str]) -> String {
        let ran = self.run(arguments);
        assert!(
            !ran.ok && ran.err.lines().count() == 1,
            "{arguments:?}: {}",
            ran.err
        );
        ran.err
    }

    pub fn write<'a>(&self, name: &'a str, content: impl AsRef<[u8]>) -> &'a str {
        std::fs::write(self.root.path().join(name), content).expect("a file is written");
        name
    }

    pub fn serve(&self, flags: &[&str]) -> Server {
        let log = File::options()
            .create(true)
            .append(true)
            .open(self.root.path().join("server.log"))
            .expect("a log");
        let mut child = self
            .command(&[&["serve", "--listen", "127.0.0.1:0"], flags].concat())
            .stderr(log)
            .spawn()
            .expect("bmj starts");
        let mut output = BufReader::new(child.stdout.take().expect("a pipe"));
        let mut line = String::new();
        output.read_line(&mut line).expect("a line");
        let url = line
            .find("http://")
            .map(|at| line[at..].trim().trim_end_matches('/').to_owned());
        let server = Server {
            client: Client::new(&url.unwrap_or_else(|| panic!("{}", self.log()))),
            child,
            output,
        };
        eventually("healthy", || server.get("/healthz").status == 200);
        server
    }

    pub fn log(&self) -> String {
        std::fs::read_to_string(self.root.path().join("server.log")).unwrap_or_default()
    }

    pub fn postgres_pid(&self) -> Option<u32> {
        std::fs::read_to_string(self.data_dir.join("postgres/data/postmaster.pid"))
            .ok()?
            .lines()
            .next()?
            .parse()
            .ok()
    }

    pub fn postgres_is_running(&self) -> bool {
        File::open(self.data_dir.join("postgres/server.lock"))
            .is_ok_and(|lock| lock.try_lock().is_err())
    }

    /// A `psql` command that connects to the database directly. A bmj process must be running.
    pub fn psql(&self) -> Command {
        let mut psql = Command::new("psql");
        let socket = self.root.path().join("socket");
        std::os::unix::fs::symlink(self.data_dir.join("postgres"), &socket).ok();
        psql.args(["-qX", "-U", "bmj", "-p", "5432", "-d", "postgres", "-h"])
            .arg(socket);
        psql
    }

    pub fn sql(&self, statements: &str) {
        assert!(
            self.psql()
                .args(["-c", statements])
                .status()
                .expect("psql runs")
                .success()
        );
    }

    pub fn index_files(&self) -> Vec<PathBuf> {
        let inside = |folder: PathBuf| {
            folder
                .read_dir()
                .into_iter()
                .flatten()
                .flatten()
                .map(|entry| entry.path())
        };
        let files: Vec<PathBuf> = inside(self.data_dir.join("index"))
            .flat_map(inside)
            .collect();
        assert!(!files.is_empty());
        files
    }

    /// Another install that uses this one's database through `DATABASE_URL`.
    pub fn guest(&self) -> Install {
        let mut guest = Install::new();
        let socket = guest.root.path().join("socket");
        std::os::unix::fs::symlink(self.data_dir.join("postgres"), &socket).expect("a link");
        guest.environment.push((
            "DATABASE_URL",
            format!(
                "postgres://bmj@localhost:5432/postgres?host={}",
                Path::display(&socket)
            ),
        ));
        guest
    }
}

impl Drop for Install {
    fn drop(&mut self) {
        if let Some(pid) = self.postgres_pid().filter(|_| self.postgres_is_running()) {
            signal(pid, Signal::QUIT);
        }
    }
}

pub struct Server {
    pub client: Client,
    pub child: Child,
    pub output: BufReader<ChildStdout>,
}

impl Server {
    /// Stops the server with a signal, and returns whether it exited with success.
    pub fn stop(&mut self, with: Signal) -> bool {
        if self.child.try_wait().is_ok_and(|status| status.is_none()) {
            signal(self.child.id(), with);
        }
        self.child.wait().is_ok_and(|status| status.success())
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.stop(Signal::TERM);
    }
}

impl std::ops::Deref for Server {
    type Target = Client;

    fn deref(&self) -> &Client {
        &self.client
    }
}

pub struct Reply {
    pub status: u16,
    pub headers: ureq::http::HeaderMap,
    pub body: String,
    pub bytes: Vec<u8>,
}

impl Reply {
    pub fn header(&self, name: &str) -> &str {
        self.headers
            .get(name)
            .and_then(|value| value.to_str().ok())
            .unwrap_or_default()
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.body)
            .unwrap_or_else(|_| panic!("{}: {}", self.status, self.body))
    }

    /// Each text that stands between the two marks.
    pub fn between<'a>(&'a self, start: &'a str, end: &'a str) -> impl Iterator<Item = String> {
        self.body
            .split(start)
            .skip(1)
            .filter_map(move |rest| Some(rest.split_once(end)?.0.replace("&amp;", "&")))
    }
}

#[derive(Clone)]
pub struct Client {
    pub url: String,
    pub headers: Vec<(&'static str, String)>,
    agent: ureq::Agent,
}

impl Client {
    pub fn new(url: &str) -> Client {
        let config = ureq::Agent::config_builder()
            .http_status_as_error(false)
            .max_redirects(0)
            .proxy(None);
        Client {
            url: url.to_owned(),
            headers: Vec::new(),
            agent: config
                .timeout_global(Some(Duration::from_secs(90)))
                .build()
                .into(),
        }
    }

    pub fn with(&self, name: &'static str, value: &str) -> Client {
        let mut client = self.clone();
        client.headers.retain(|(other, _)| *other != name);
        client.headers.push((name, value.to_owned()));
        client
    }

    pub fn send(&self, method: &str, path: &str, body: &[u8]) -> Reply {
        self.try_send(method, path, body)
            .unwrap_or_else(|error| panic!("{method} {path} got no whole answer: {error:?}"))
    }

    /// Like [`Client::send`], for a test that expects the connection to break.
    pub fn try_send(&self, method: &str, path: &str, body: &[u8]) -> Result<Reply, ureq::Error> {
        let request = ureq::http::Request::builder()
            .method(method)
            .uri(format!("{}{path}", self.url));
        let request = self.headers.iter().fold(request, |request, (name, value)| {
            request.header(*name, value)
        });
        let sent = if method == "GET" {
            self.agent.run(request.body(()).expect("a request"))
        } else {
            self.agent.run(request.body(body).expect("a request"))
        };
        let (head, body) = sent?.into_parts();
        let mut bytes = Vec::new();
        body.into_reader().read_to_end(&mut bytes)?;
        Ok(Reply {
            status: head.status.as_u16(),
            headers: head.headers,
            body: String::from_utf8_lossy(&bytes).into_owned(),
            bytes,
        })
    }

    pub fn get(&self, path: &str) -> Reply {
        self.send("GET", path, &[])
    }

    /// The ids that a search finds, sorted.
    pub fn found(&self, field: &str, words: &str) -> String {
        let answer = self
            .get(&format!(
                "/api/v1/search?{}",
                encoded(&[("q", words), ("field", field), ("sort", "number")])
            ))
            .json();
        let hits = answer["hits"]
            .as_array()
            .unwrap_or_else(|| panic!("{answer}"));
        hits.iter()
            .filter_map(|hit| hit["id"].as_str())
            .collect::<Vec<_>>()
            .join(" ")
    }

    pub fn total(&self) -> u64 {
        self.get("/api/v1/search?limit=0").json()["total"]
            .as_u64()
            .expect("a total")
    }
}

/// Invented articles, all of which have the word `mark` in their titles.
pub fn volume(mark: &str, records: usize) -> String {
    (1..=records)
        .map(|n| format!("{n} Петров, П.: Членот {mark} {n}. – МЈ 4, 1953, 1–2.\n"))
        .collect()
}
