//! Chooses and opens the data folder, the database and the index that a command works with.

use std::os::unix::fs::MetadataExt;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use anyhow::Result;
use bmj_catalog::{Catalog, Cluster, Database};
use bmj_model::Message;
use bmj_search::IndexDirectory;
use tokio::sync::Notify;

use super::arguments::Options;
use super::location;
use crate::backups;

#[derive(Default)]
enum ClusterUse {
    #[default]
    NotJoined,
    Joined(Arc<Cluster>),
    Left,
}

/// Why a command opens the catalogue. The purpose affects which database is chosen, and whether a
/// missing one is created.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Serve,
    Backup,
    Restore,
    Other,
}

pub struct Session {
    pub data_dir: PathBuf,
    database_url: Option<String>,
    cluster: Mutex<ClusterUse>,
    pub stopping: Notify,
}

fn default_data_dir() -> PathBuf {
    let chosen = std::env::var_os("XDG_DATA_HOME")
        .filter(|folder| !folder.is_empty())
        .map(PathBuf::from);
    chosen
        .or_else(|| Some(std::env::home_dir()?.join(".local/share")))
        .unwrap_or_default()
        .join("bmj")
}

impl Session {
    pub fn new(options: Options) -> Session {
        Session {
            data_dir: options.data_dir.unwrap_or_else(default_data_dir),
            database_url: options.database_url.filter(|url| !url.is_empty()),
            cluster: Mutex::default(),
            stopping: Notify::new(),
        }
    }

    fn own_database(&self) -> Result<Database> {
        let mut hold = self.cluster.lock().unwrap_or_else(PoisonError::into_inner);
        let cluster = match &*hold {
            ClusterUse::NotJoined => Arc::new(Cluster::join(&self.data_dir)?),
            ClusterUse::Joined(cluster) => cluster.clone(),
            ClusterUse::Left => anyhow::bail!("interrupted"),
        };
        *hold = ClusterUse::Joined(cluster.clone());
        Ok(Database::private(cluster)?)
    }

    /// The database that belongs to the data folder, regardless of `DATABASE_URL`.
    fn folders_database(&self, purpose: Purpose) -> Result<Database> {
        let folder = &self.data_dir;
        let has_own = location::has_own_database(folder);
        let refusal = |key| Err(Message::new(key).with("path", folder.display()).into());
        match location::remembered_url(folder)? {
            // `bmj serve` without `DATABASE_URL` uses the folder's private database if there is
            // one, even if an external one is remembered.
            Some(url) if !(has_own && purpose == Purpose::Serve) => Ok(Database::at_url(&url)?),
            _ if has_own || purpose == Purpose::Restore => self.own_database(),
            _ if folder.join("index").exists() => refusal("error-catalogue-elsewhere"),
            _ if purpose == Purpose::Backup => refusal("error-no-catalogue"),
            _ => self.own_database(),
        }
    }

    /// The database at `DATABASE_URL`, or else the data folder's. The URL is refused while a server
    /// uses this folder with another catalogue.
    pub async fn database(&self, purpose: Purpose) -> Result<Database> {
        let Some(url) = &self.database_url else {
            return self.folders_database(purpose);
        };
        let (database, noted) = (
            Database::at_url(url)?,
            location::remembered_url(&self.data_dir)?,
        );
        let has_another = noted
            .as_ref()
            .map_or(location::has_own_database(&self.data_dir), |noted| {
                noted != url
            });
        if has_another
            && !self.index_folder(0)?.is_ours()
            && database.identity().await?
                != self.folders_database(Purpose::Other)?.identity().await?
        {
            return Err(Message::new("error-serves-another")
                .with("path", self.data_dir.display())
                .into());
        }
        Ok(database)
    }

    /// Records which database the data folder is used with. `bmj serve` always does so; other
    /// commands do only if the folder has no database yet.
    fn remember_database(&self, purpose: Purpose) -> Result<()> {
        let folder = &self.data_dir;
        let has_own = location::has_own_database(folder);
        let is_first = !has_own && location::remembered_url(folder)?.is_none();
        let noted = match self.database_url.as_deref() {
            Some(url) if purpose == Purpose::Serve || is_first => {
                location::remember_url(folder, Some(url))
            }
            None if purpose == Purpose::Serve && has_own => location::remember_url(folder, None),
            _ => Ok(()),
        };
        // Only `bmj serve` fails if the URL cannot be saved, so that other commands work without a
        // writable data folder.
        Ok(noted.or_else(|cause| {
            if purpose == Purpose::Serve {
                Err(location::url_file_error(folder, cause))
            } else {
                Ok(())
            }
        })?)
    }

    pub async fn catalog(&self) -> Result<Catalog> {
        self.catalog_for(Purpose::Other).await
    }

    /// Opens the catalogue, after a backup if it has to be upgraded.
    pub async fn catalog_for(&self, purpose: Purpose) -> Result<Catalog> {
        let database = self.database(purpose).await?;
        if database.is_outdated().await? {
            let kept = backups::keep_before("upgrade", &database, &self.data_dir).await?;
            super::report(format!(
                "Upgrading the catalogue. A backup of it is kept in {}",
                kept.display()
            ));
        }
        let catalog = Catalog::open(&database).await?;
        self.remember_database(purpose)?;
        Ok(catalog)
    }

    pub fn index_folder(&self, slot: usize) -> Result<IndexDirectory, Message> {
        let unusable = |cause| {
            Message::new("error-data-folder")
                .with("path", self.data_dir.display())
                .with("cause", cause)
        };
        IndexDirectory::at(&self.data_dir, slot).map_err(unusable)
    }

    /// After a command has run as root, makes the data folder's owner own the new files too, so
    /// that the service can still use them.
    fn restore_ownership(&self) -> std::io::Result<()> {
        let folder = self.data_dir.metadata()?;
        if !rustix::process::geteuid().is_root() || folder.uid() == 0 {
            return Ok(());
        }
        let is_ours = |name: &str| {
            name == backups::FOLDER
                || name == location::URL_FILE
                || name == "index"
                || name == "index.lock"
                || name.starts_with("index-")
        };
        let mut ours = self
            .data_dir
            .read_dir()?
            .flatten()
            .filter(|entry| is_ours(&entry.file_name().to_string_lossy()));
        ours.try_for_each(|entry| {
            bmj_catalog::give_away(&entry.path(), (folder.uid(), folder.gid()))
        })
    }

    /// Stops the private database, unless another command is using it.
    pub fn leave(&self) {
        self.restore_ownership().ok();
        if let ClusterUse::Joined(cluster) = std::mem::replace(
            &mut *self.cluster.lock().unwrap_or_else(PoisonError::into_inner),
            ClusterUse::Left,
        ) {
            cluster.leave();
        }
    }
}
