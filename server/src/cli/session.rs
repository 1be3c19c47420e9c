//! A command's hold on the data folder and the database.

use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use anyhow::Result;
use bmj_catalog::{Catalog, Cluster, Database};
use bmj_model::Message;
use bmj_search::Folder;
use tokio::sync::Notify;

use super::arguments::Options;

#[derive(Default)]
enum Hold {
    #[default]
    NotYet,
    On(Arc<Cluster>),
    Over,
}

pub struct Session {
    pub data_dir: PathBuf,
    database_url: Option<String>,
    cluster: Mutex<Hold>,
    pub stopping: Notify,
}

fn default_data_dir() -> PathBuf {
    let chosen = std::env::var_os("XDG_DATA_HOME").filter(|folder| !folder.is_empty()).map(PathBuf::from);
    chosen.or_else(|| Some(std::env::home_dir()?.join(".local/share"))).unwrap_or_default().join("bmj")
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

    pub fn database(&self) -> Result<Database> {
        if let Some(url) = &self.database_url {
            return Ok(Database::at_url(url)?);
        }
        let mut hold = self.cluster.lock().unwrap_or_else(PoisonError::into_inner);
        let cluster = match &*hold {
            Hold::NotYet => Arc::new(Cluster::join(&self.data_dir)?),
            Hold::On(cluster) => cluster.clone(),
            Hold::Over => anyhow::bail!("interrupted"),
        };
        *hold = Hold::On(cluster.clone());
        Ok(Database::private(cluster)?)
    }

    pub async fn catalog(&self) -> Result<Catalog> {
        Ok(Catalog::open(&self.database()?).await?)
    }

    pub fn index_folder(&self, slot: usize) -> Result<Folder, Message> {
        let unusable =
            |cause| Message::new("error-data-folder").with("path", self.data_dir.display()).with("cause", cause);
        Folder::at(&self.data_dir, slot).map_err(unusable)
    }

    /// Stops the private database, unless another command is using it.
    pub fn leave(&self) {
        if let Hold::On(cluster) =
            std::mem::replace(&mut *self.cluster.lock().unwrap_or_else(PoisonError::into_inner), Hold::Over)
        {
            cluster.leave();
        }
    }
}
