//! The private PostgreSQL cluster in the data folder. Commands share it, and the last one to end
//! stops it.
//!
//! The processes coordinate through three file locks, which the system releases even after a crash.
//! Every command holds a shared lock on `users.lock`, a command that starts or stops the cluster
//! holds `control.lock`, and PostgreSQL itself holds `server.lock`.

mod home;
mod programs;

use std::fs::{self, File};
use std::io;
use std::path::Path;
use std::process::Stdio;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use bmj_model::Message;
use home::ClusterFolder;
pub use home::give_away;
use rustix::process::{Pid, Signal};
use sqlx::postgres::PgConnectOptions;

const USER: &str = "bmj";
const PORT: u16 = 5432;
/// Recovery after a crash in a large import can take a while.
const START_STOP_TIMEOUT: Duration = Duration::from_secs(300);
const SETTINGS: [&str; 6] = [
    "listen_addresses=",
    "unix_socket_permissions=0700",
    "log_checkpoints=off",
    // Failed statements are not logged, because they can contain what users typed.
    "log_min_error_statement=panic",
    "wal_level=minimal",
    "max_wal_senders=0",
];

/// A handle on the private PostgreSQL cluster of a data folder. The cluster runs while any process
/// has such a handle.
pub struct Cluster {
    home: ClusterFolder,
    users: File,
    has_left: AtomicBool,
}

enum Failure {
    Explained(Message),
    System(io::Error),
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Failure {
        Failure::System(error)
    }
}

impl Failure {
    fn message(self, folder: &Path) -> Message {
        match self {
            Failure::Explained(message) => message,
            Failure::System(error) => Message::new("error-data-folder")
                .with("path", folder.display())
                .with("cause", error),
        }
    }
}

impl Cluster {
    /// Starts to use the cluster, first creating and starting it if necessary.
    pub fn join(data_dir: &Path) -> Result<Cluster, Message> {
        let joined = ClusterFolder::open(data_dir).and_then(|home| {
            let users = home.file("users.lock")?;
            users.lock_shared()?;
            Ok(Cluster {
                home,
                users,
                has_left: AtomicBool::new(false),
            })
        });
        let cluster = joined.map_err(|error| Failure::System(error).message(data_dir))?;
        cluster.keep_running()?;
        Ok(cluster)
    }

    /// How to connect to the cluster through its socket.
    pub fn options(&self) -> Result<PgConnectOptions, Message> {
        let socket = self
            .home
            .socket_folder()
            .map_err(|error| Failure::System(error).message(&self.home.path))?;
        let options = PgConnectOptions::new_without_pgpass()
            .socket(socket)
            .port(PORT)
            .ssl_mode(sqlx::postgres::PgSslMode::Disable);
        Ok(options.username(USER).database("postgres"))
    }

    /// Starts PostgreSQL if it is not running, and waits until it answers.
    pub fn keep_running(&self) -> Result<(), Message> {
        self.start()
            .map_err(|failure| failure.message(&self.home.path))
    }

    fn start(&self) -> Result<(), Failure> {
        let control = self.home.file("control.lock")?;
        control.lock()?;
        if self.has_left.load(Ordering::SeqCst) {
            return Ok(());
        }
        let (since, mut started) = (Instant::now(), false);
        loop {
            let server = self.home.file("server.lock")?;
            let is_running = server.try_lock().is_err();
            if is_running && self.is_ready() {
                return Ok(());
            } else if (started && !is_running) || since.elapsed() > START_STOP_TIMEOUT {
                return Err(self.failure());
            } else if !is_running {
                self.launch(server)?;
                started = true;
            }
            std::thread::sleep(Duration::from_millis(10));
        }
    }

    fn failure(&self) -> Failure {
        Failure::Explained(
            Message::new("error-postgres-start")
                .with("cause", self.home.last_error())
                .with("log", self.home.path.join("log").display()),
        )
    }

    fn pid_file(&self) -> Vec<String> {
        fs::read_to_string(self.home.path.join("data/postmaster.pid"))
            .unwrap_or_default()
            .lines()
            .map(str::to_owned)
            .collect()
    }

    fn socket_name() -> String {
        format!(".s.PGSQL.{PORT}")
    }

    fn is_ready(&self) -> bool {
        let connect = |folder: std::path::PathBuf| {
            std::os::unix::net::UnixStream::connect(folder.join(Self::socket_name()))
        };
        self.pid_file()
            .last()
            .is_some_and(|status| status.trim() == "ready")
            && self.home.socket_folder().and_then(connect).is_ok()
    }

    fn launch(&self, server_lock: File) -> Result<(), Failure> {
        let data = self.home.path.join("data");
        let version = fs::read_to_string(data.join("PG_VERSION"))
            .ok()
            .and_then(|text| text.trim().parse().ok());
        let programs = programs::find(version).map_err(Failure::Explained)?;
        fs::rename(
            self.home.path.join("log"),
            self.home.path.join("log.previous"),
        )
        .ok();
        if !data.exists() {
            self.create(&programs, &server_lock)?;
        }
        // Holding `server.lock` proves that no server is running, so these files are stale even if
        // another process has reused the process id in them.
        fs::remove_file(data.join("postmaster.pid")).ok();
        fs::remove_file(self.home.path.join(format!("{}.lock", Self::socket_name()))).ok();
        let mut server = self
            .home
            .spawn(&programs.join("postgres"), |command, home| {
                command
                    .arg("-D")
                    .arg(home.join("data"))
                    .arg("-k")
                    .arg(home)
                    .args(["-p", &PORT.to_string()]);
                command
                    .args(SETTINGS.iter().flat_map(|setting| ["-c", setting]))
                    .stdin(server_lock);
            })?;
        std::thread::spawn(move || server.wait());
        Ok(())
    }

    /// Creates the cluster under a temporary name and then renames it, so that an interruption
    /// leaves no half-made cluster.
    fn create(&self, programs: &Path, server_lock: &File) -> Result<(), Failure> {
        let unfinished = self.home.path.join("data.new");
        fs::remove_dir_all(&unfinished).ok();
        let lock = Stdio::from(server_lock.try_clone()?);
        let mut initdb = self.home.spawn(&programs.join("initdb"), |command, home| {
            command
                .arg("-D")
                .arg(home.join("data.new"))
                .args([
                    "-U",
                    USER,
                    "-A",
                    "trust",
                    "-E",
                    "UTF8",
                    "--locale=C",
                    "--data-checksums",
                ])
                .stdin(lock);
        })?;
        if !initdb.wait()?.success() {
            return Err(self.failure());
        }
        fs::rename(unfinished, self.home.path.join("data"))?;
        Ok(File::open(&self.home.path)?.sync_all()?)
    }

    /// Stops PostgreSQL unless another process is using it.
    pub fn leave(&self) {
        if !self.has_left.swap(true, Ordering::SeqCst)
            && let Err(error) = self.stop_if_last()
        {
            tracing::warn!(%error, "the private database could not be stopped");
        }
    }

    fn stop_if_last(&self) -> io::Result<()> {
        let control = self.home.file("control.lock")?;
        control.lock()?;
        self.users.unlock()?;
        let server = self.home.file("server.lock")?;
        if self.users.try_lock().is_err() || server.try_lock().is_ok() {
            return self.users.unlock();
        }
        if let Some(pid) = self
            .pid_file()
            .first()
            .and_then(|pid| pid.parse().ok())
            .and_then(Pid::from_raw)
        {
            rustix::process::kill_process(pid, Signal::INT).ok();
        }
        let since = Instant::now();
        while server.try_lock().is_err() && since.elapsed() < START_STOP_TIMEOUT {
            std::thread::sleep(Duration::from_millis(5));
        }
        self.users.unlock()
    }
}

impl Drop for Cluster {
    fn drop(&mut self) {
        self.leave();
    }
}
