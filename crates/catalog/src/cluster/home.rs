//! The folder of the private cluster, and the user that it runs as.

use std::fs::{self, File};
use std::io;
use std::os::fd::AsRawFd;
use std::os::unix::fs::{DirBuilderExt, MetadataExt};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command};

/// The folder `postgres` in the data folder, which holds the private cluster.
pub struct ClusterFolder {
    pub path: PathBuf,
    handle: File,
    /// PostgreSQL refuses to run as root, so root runs it as this user and group.
    owner: Option<(u32, u32)>,
}

fn unprivileged_user() -> (u32, u32) {
    const NOBODY: u32 = 65_534;
    let id = |flag: &str| {
        String::from_utf8(
            Command::new("id")
                .args([flag, "postgres"])
                .output()
                .ok()?
                .stdout,
        )
        .ok()?
        .trim()
        .parse()
        .ok()
    };
    id("-u").zip(id("-g")).unwrap_or((NOBODY, NOBODY))
}

/// Changes the owner and group of a file, or of a folder and everything in it.
pub fn give_away(path: &Path, (user, group): (u32, u32)) -> io::Result<()> {
    if fs::symlink_metadata(path)?.is_dir() {
        fs::read_dir(path)?.try_for_each(|entry| give_away(&entry?.path(), (user, group)))?;
    }
    std::os::unix::fs::lchown(path, Some(user), Some(group))
}

impl ClusterFolder {
    /// Opens the folder, creating it if necessary. When run as root, it also makes sure that an
    /// unprivileged user owns the folder.
    pub fn open(data_dir: &Path) -> io::Result<ClusterFolder> {
        let path = std::path::absolute(data_dir.join("postgres"))?;
        fs::create_dir_all(data_dir)?;
        fs::DirBuilder::new()
            .recursive(true)
            .mode(0o700)
            .create(&path)?;
        let mut owner = None;
        if rustix::process::geteuid().is_root() {
            let of = |path: &Path| {
                fs::metadata(path)
                    .map(|found| Some((found.uid(), found.gid())).filter(|(user, _)| *user != 0))
            };
            owner = of(&path)?;
            // Root owns the folder if it is new, or if root copied it here.
            if owner.is_none() {
                let user = of(data_dir)?.unwrap_or_else(unprivileged_user);
                give_away(&path, user)?;
                owner = Some(user);
            }
        }
        Ok(ClusterFolder {
            handle: File::open(&path)?,
            path,
            owner,
        })
    }

    /// A short path to the folder. The real path may not work, because a socket's path is limited
    /// to about 100 bytes, and PostgreSQL's user cannot enter `/root`.
    fn short_path(&self, descriptor: &impl AsRawFd) -> io::Result<PathBuf> {
        let through_descriptor = PathBuf::from(format!("/proc/self/fd/{}", descriptor.as_raw_fd()));
        if through_descriptor.is_dir() {
            return Ok(through_descriptor);
        }
        let folder = self.handle.metadata()?;
        let link = std::env::temp_dir().join(format!("bmj-{}-{}", folder.dev(), folder.ino()));
        if fs::read_link(&link).ok().as_ref() != Some(&self.path) {
            fs::remove_file(&link).ok();
            std::os::unix::fs::symlink(&self.path, &link)?;
        }
        Ok(link)
    }

    /// The path by which this process reaches the folder of PostgreSQL's socket.
    pub fn socket_folder(&self) -> io::Result<PathBuf> {
        self.short_path(&self.handle)
    }

    /// Opens or creates a file in the folder, for appending, and gives it to the cluster's user.
    pub fn file(&self, name: &str) -> io::Result<File> {
        let file = File::options()
            .create(true)
            .append(true)
            .open(self.path.join(name))?;
        if let Some((user, group)) = self.owner {
            std::os::unix::fs::fchown(&file, Some(user), Some(group))?;
        }
        Ok(file)
    }

    /// Starts a program as the cluster's user. `arrange` gets the path by which the program reaches
    /// this folder.
    pub fn spawn(
        &self,
        program: &Path,
        arrange: impl FnOnce(&mut Command, &Path),
    ) -> io::Result<Child> {
        // The child process inherits a duplicated descriptor, but not `self.handle` itself.
        let inherited = rustix::io::dup(&self.handle)?;
        let log = self.file("log")?;
        let mut command = Command::new(program);
        // The program gets its own process group, so that Ctrl-C on this command does not stop a
        // server that another command is using.
        command
            .env_clear()
            .env("PATH", "/usr/bin:/bin")
            .current_dir("/")
            .process_group(0)
            .stdout(log.try_clone()?)
            .stderr(log);
        if let Some((user, group)) = self.owner {
            command.uid(user).gid(group);
        }
        arrange(&mut command, &self.short_path(&inherited)?);
        command.spawn()
    }

    /// The last error in PostgreSQL's log, or else the log's last line.
    pub fn last_error(&self) -> String {
        let log = String::from_utf8_lossy(&fs::read(self.path.join("log")).unwrap_or_default())
            .into_owned();
        let last_error = log.lines().rev().find(|line| {
            ["FATAL", "PANIC", "error"]
                .iter()
                .any(|word| line.contains(word))
        });
        last_error
            .or(log.lines().last())
            .unwrap_or_default()
            .to_owned()
    }
}
